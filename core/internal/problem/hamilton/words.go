package hamilton

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/core/treedec"
)

func (r rules) noun() string {
	if r.isPath() {
		return "path"
	}
	return "cycle"
}

func (r rules) words() bags.Words {
	return bags.Words{
		Table: "H[t, degrees]",
		Each:  "for each node t, leaves first, and degrees 0, 1, 2:",
		Last:  "answer ← the lightest " + r.noun() + " at the root",
		Cell: func(v bags.View) (string, string) {
			degrees := v.Spell("⁰", "¹", "²")
			return degrees, "degrees " + degrees
		},
		Why:   r.why,
		Shape: func(v bags.View, taken []int) trace.Shape { return bags.EdgeShape(v.Graph, taken) },
	}
}

func (r rules) why(at bags.Site) string {
	switch at.Kind {
	case treedec.Introduce:
		return fmt.Sprintf("%s has no edges yet, so it enters with degree 0 and the paths pass on as they are.", at.V)
	case treedec.IntroduceEdge:
		if at.MarkU == 0 || at.MarkV == 0 {
			return fmt.Sprintf("Taking the edge would give both %s and %s a degree above 0, so here it is left out.", at.U, at.V)
		}
		return fmt.Sprintf("The edge is left out, or taken by paths in which %s and %s had one edge less. No cycle may close before it has every vertex.", at.U, at.V)
	case treedec.Forget:
		if r.isPath() {
			return fmt.Sprintf("%s gets no more edges. It must have degree 2, or degree 1 and be an end of the path, which ties it to ★.", at.V)
		}
		return fmt.Sprintf("%s gets no more edges, so only the paths in which it already has degree 2 go on.", at.V)
	case treedec.Join:
		return "The degrees from the two branches add up, and paths that share an end become one. No cycle may close before it has every vertex."
	}
	if r.isPath() {
		return "A cell lists ways to cover the forgotten vertices with paths. An extra vertex ★ will join the two ends, and make the path a cycle."
	}
	return "A cell fixes each bag vertex's degree, and lists ways to cover the forgotten vertices with paths. A forest pairs up their ends."
}

func (r rules) answer(run *problem.Run, req *problem.Request, plan *bags.Plan, solution bags.Solution) problem.Answer {
	g := req.Graph
	if !solution.Found {
		return plan.Answer(run, req, solution, trace.Say{What: fmt.Sprintf("No %s passes through every vertex exactly once.", r.noun())})
	}
	tour := walk(g, solution.Taken)
	names := g.Names(tour)
	if !r.isPath() {
		names = append(names, names[0])
	}
	say := trace.Say{
		What: fmt.Sprintf("The lightest Hamiltonian %s is %s, of weight %v.", r.noun(), prune.Join(names, "–", 14), solution.Weight),
		Why:  fmt.Sprintf("Every set of paths that was dropped had a stand-in that weighed no more, so no lighter %s was lost.", r.noun()),
	}
	a := plan.Answer(run, req, solution, say, trace.Mark{Role: trace.RoleKept, Shape: trace.Walk(tour, !r.isPath()), Legend: "Hamiltonian " + r.noun()})
	a.Vertices = tour
	return a
}

// walk lists the vertices along the edges of a Hamiltonian cycle or path.
func walk(g *graph.Graph, edges []int) []int {
	only := graph.Graph{Labels: g.Labels}
	for _, e := range edges {
		only.Edges = append(only.Edges, g.Edges[e])
	}
	around := only.Around()
	tour := []int{max(slices.IndexFunc(around, func(arcs []graph.Arc) bool { return len(arcs) < 2 }), 0)}
	for previous := -1; len(tour) < g.N(); {
		v := tour[len(tour)-1]
		next := around[v][0].To
		if next == previous {
			next = around[v][1].To
		}
		tour, previous = append(tour, next), v
	}
	return tour
}
