// Package equivalent finds the lightest set of arcs with which every vertex still
// reaches all that it reached before (Minimum Equivalent Graph in the paper).
//
// Between strong components the choice is forced. Inside one, fix a root: a set
// of arcs is strong just when it holds an out-branching (a tree of paths from the
// root) and an in-branching (a tree of paths to it). Either alone is easy to find.
// The hard part is the set F of arcs that they share, which is paid for once.
//
// A branching is a set of n−1 arcs that is independent in two matroids: it has no
// cycle, and no two of its arcs have the same head (or tail). So F is independent
// in four, and the rest of the branchings, X and Y, complete it to a basis of
// their direct sum. A min-representative family holds an F′ that X and Y complete
// too, and w(F′) + w(X) + w(Y) ≤ w(F) + w(X) + w(Y), which is the optimum. It is
// therefore enough to complete each kept set as cheaply as can be, by Edmonds'
// algorithm, and take the best.
package equivalent

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/components"
	"repsets/core/internal/problem"
)

// Definition is the problem "equivalent-graph".
func Definition() problem.Definition {
	return problem.Definition{
		Info: problem.Info{
			Name: "equivalent-graph", Title: "Minimum Equivalent Graph", Asks: "the lightest arc set with the same reachability",
			Inputs: problem.UsesGraph | problem.UsesWeights, Direction: problem.OnlyDirected,
			Methods: []problem.Method{problem.Auto, problem.Linear, problem.None},
		},
		Solve:  solve,
		Verify: verify,
	}
}

// instance is one request being solved.
type instance struct {
	run       *problem.Run
	graph     *graph.Graph
	method    problem.Method
	weighted  bool
	patience  int64 // of the search, on a part that is small enough for the table
	strong    components.Strong
	tabled    bool // some component has had a table
	explained bool // the trace has shown the matroids one by one
}

// part is a strong component of two or more vertices, as a graph of its own.
type part struct {
	*instance
	own      *graph.Graph
	vertices []int // in the whole graph
	edges    []int
	root     int
}

// solution is a strong set of a part's arcs.
type solution struct {
	arcs   []int
	weight graph.Weight
}

func solve(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	in := &instance{run: run, graph: req.Graph, method: req.Method, weighted: req.Graph.Weighted(), patience: patience}
	return in.solve()
}

func (in *instance) solve() (problem.Answer, error) {
	in.strong.Find(in.graph.Out(), nil)
	parts := in.parts()
	for _, p := range parts {
		if in.method != problem.Auto && !p.withinReach() {
			return problem.Answer{}, p.tooLarge()
		}
	}
	in.begin()
	in.showComponents()
	var arcs []int
	for _, p := range parts {
		best := solution{weight: graph.MaxWeight + 1}
		if in.method == problem.Auto {
			best = p.auto()
		} else {
			best = p.byTable(best)
		}
		for _, arc := range best.arcs {
			arcs = append(arcs, p.edges[arc])
		}
	}
	between := in.between()
	in.showBetween(between)
	return in.found(append(arcs, between...)), nil
}

// parts lists the components that have arcs, by their first vertices.
func (in *instance) parts() []*part {
	g := in.graph
	var parts []*part
	partOf, local := make([]*part, in.strong.Count), make([]int, g.N())
	for c, members := range in.strong.Members() {
		if len(members) > 1 {
			partOf[c] = &part{instance: in, own: &graph.Graph{Directed: true, Labels: g.Names(members)}, vertices: members}
			parts = append(parts, partOf[c])
		}
		for i, v := range members {
			local[v] = i
		}
	}
	for i, e := range g.Edges {
		if p := partOf[in.strong.Of[e.U]]; in.strong.Of[e.U] == in.strong.Of[e.V] {
			p.edges, p.own.Edges = append(p.edges, i), append(p.own.Edges, graph.Edge{U: local[e.U], V: local[e.V], W: e.W})
		}
	}
	for _, p := range parts {
		around := p.own.Around()
		for v := range around {
			if len(around[v]) > len(around[p.root]) {
				p.root = v // No common arc touches the root, so this leaves the fewest to choose from.
			}
		}
	}
	slices.SortFunc(parts, func(a, b *part) int { return a.vertices[0] - b.vertices[0] })
	return parts
}

func weigh(g *graph.Graph, arcs []int) (total graph.Weight) {
	for _, arc := range arcs {
		total += g.Edges[arc].W
	}
	return total
}

// verify checks that the answer's arcs lead from the tail to the head of every arc that went.
func verify(req *problem.Request, a problem.Answer) error {
	g := req.Graph
	chosen := make(map[[2]int]bool, len(a.Edges))
	for _, e := range a.Edges {
		chosen[e] = true
	}
	kept, gone := make([][]int, g.N()), make([][]int, g.N())
	count, weight := 0, graph.Weight(0)
	for _, e := range g.Edges {
		if chosen[[2]int{e.U, e.V}] {
			kept[e.U], count, weight = append(kept[e.U], e.V), count+1, weight+e.W
		} else {
			gone[e.U] = append(gone[e.U], e.V)
		}
	}
	if count != len(a.Edges) || weight != a.Value {
		return fmt.Errorf("the graph has %d of the %d arcs, and they weigh %v, not %v", count, len(a.Edges), weight, a.Value)
	}
	seenFrom := slices.Repeat([]int{-1}, g.N())
	var queue []int
	for u, heads := range gone {
		queue = append(queue[:0], u)
		next := 0
		for _, v := range heads {
			for ; seenFrom[v] != u; next++ {
				if next == len(queue) {
					return fmt.Errorf("%q no longer reaches %q", g.Labels[u], g.Labels[v])
				}
				for _, w := range kept[queue[next]] {
					if seenFrom[w] != u {
						seenFrom[w], queue = u, append(queue, w)
					}
				}
			}
		}
	}
	return nil
}
