package hamilton

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/english"
)

func (r rules) noun() string {
	if r.isPath() {
		return "path"
	}
	return "cycle"
}

const (
	tooFew  bags.Fault = "%s lacks edges"
	tooMany bags.Fault = "%s is full"
)

func (r rules) words() bags.Words {
	lacking := "Too few edges of %s are still to come, and a cycle needs two at every vertex."
	if r.isPath() {
		lacking = "Too few edges of %s are still to come, and only the path's two ends may have just one."
	}
	words := bags.Words{
		Table: "H[node, degrees]",
		Each:  "for each node, and degrees 0, 1, 2 in its bag:",
		Last:  "answer ← the lightest " + r.noun() + " at the root",
		Marks: [4]bags.MarkWords{{Tag: "0", Words: "of degree 0"}, {Tag: "1", Words: "of degree 1"}, {Tag: "2", Words: "of degree 2"}},
		Faults: map[bags.Fault]trace.Say{
			tooFew:  {What: "%s could not reach degree 2", Why: lacking},
			tooMany: {What: "%s has degree 2 already", Why: "A " + r.noun() + " cannot have a third edge at %s."},
		},
		Cell: func(v bags.View) (string, string) {
			degrees := v.Spell("⁰", "¹", "²")
			return degrees, "degrees " + degrees
		},
		Meaning: r.meaning,
		Why:     r.why,
		Shape:   func(v bags.View, taken []int) trace.Shape { return bags.EdgeShape(v.Graph, taken) },
	}
	if r.directed {
		r.speakOfArcs(&words)
	}
	return words
}

// speakOfArcs tells the two kinds of loose end apart.
func (r rules) speakOfArcs(words *bags.Words) {
	words.Each = "for each node, and arcs in and out in its bag:"
	words.Marks[bags.Open] = bags.MarkWords{Tag: "in", Words: "with an arc in"}
	words.Marks[bags.OpenTail] = bags.MarkWords{Tag: "out", Words: "with an arc out"}
	words.Faults[tooMany] = trace.Say{What: "%s has such an arc already", Why: "A " + r.noun() + " enters %s at most once, and leaves it at most once."}
	words.Cell = func(v bags.View) (string, string) {
		degrees := v.Spell("⁰", "⁻", "²", "⁺")
		return degrees, "degrees " + degrees
	}
}

func (r rules) meaning(v bags.View) string {
	meaning := "paths through every forgotten vertex, with no loose end"
	if len(v.With(1)) > 0 {
		meaning = "paths through every forgotten vertex, with their loose ends at " + v.Set(1)
	}
	if r.isPath() {
		meaning += "; the extra vertex ★ ties the whole path's two ends"
	}
	return meaning
}

func (r rules) why(at bags.Site) string {
	switch at.Kind {
	case treedec.Introduce:
		return fmt.Sprintf("%s has no edges yet, so it enters with degree 0 and the paths pass on as they are.", at.V)
	case treedec.IntroduceEdge:
		if at.MarkU == 0 || at.MarkV == 0 {
			return fmt.Sprintf("Taking the edge would give both %s and %s a degree above 0, so here it is left out.", at.U, at.V)
		}
		return fmt.Sprintf("The edge is left out, or taken by paths in which %s and %s had one edge less.", at.U, at.V)
	case treedec.Forget:
		if r.isPath() {
			return fmt.Sprintf("%s gets no more edges. It must have degree 2, or be an end of the path, tied to ★.", at.V)
		}
		return fmt.Sprintf("%s gets no more edges, so only the paths in which it already has degree 2 go on.", at.V)
	case treedec.Join:
		return "The degrees of the two halves add up, and paths that share an end become one."
	}
	if r.isPath() {
		return "A cell lists ways to cover the forgotten vertices with paths. An extra vertex ★ will tie the two ends, and make the path a cycle."
	}
	return "A cell fixes each bag vertex's degree, and lists ways to cover the forgotten vertices with paths. A forest pairs up their ends."
}

func (r rules) answer(o bags.Outcome) problem.Answer {
	g, solution := o.Graph, o.Solution
	if !solution.Found {
		return o.Answer(trace.Say{What: fmt.Sprintf("No %s passes through every vertex exactly once.", r.noun())})
	}
	tour := walk(g, solution.Taken)
	names := g.Names(tour)
	if !r.isPath() {
		names = append(names, names[0])
	}
	say := trace.Say{
		What: fmt.Sprintf("The lightest Hamiltonian %s is %s, of weight %v.", r.noun(), english.Join(names, english.Link(g.Directed)), solution.Weight),
		Why:  fmt.Sprintf("Every set of paths that was dropped had a stand-in that weighed no more, so no lighter %s was lost.", r.noun()),
	}
	a := o.Answer(say, trace.Mark{Role: trace.RoleKept, Shape: trace.Walk(tour, !r.isPath()), Legend: "Hamiltonian " + r.noun()})
	a.Vertices = tour
	return a
}

// walk lists the vertices along the edges of a Hamiltonian cycle or path.
func walk(g *graph.Graph, edges []int) []int {
	only := graph.Graph{Directed: g.Directed, Labels: g.Labels}
	for _, e := range edges {
		only.Edges = append(only.Edges, g.Edges[e])
	}
	around, inner := only.Out(), 2 // An inner vertex can be entered by that many edges.
	if g.Directed {
		inner = 1
	}
	tour := []int{max(slices.IndexFunc(only.In(), func(arcs []graph.Arc) bool { return len(arcs) < inner }), 0)}
	for previous := -1; len(tour) < g.N(); {
		v := tour[len(tour)-1]
		next := around[v][0].To
		if next == previous {
			next = around[v][1].To
		}
		tour = append(tour, next)
		previous = v
	}
	return tour
}
