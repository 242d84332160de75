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
	"slices"
	"sort"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/components"
	"repsets/core/internal/problem"
)

// Solver solves "equivalent-graph".
func Solver() problem.Solver { return problem.Solver{Solve: solve, Verify: verify} }

// instance is one request being solved.
type instance struct {
	run      *problem.Run
	graph    *graph.Graph
	method   problem.Method
	weighted bool
	// patience is the search's budget on a part that is small enough for the table.
	patience int64
	strong   components.Strong
	// chosen lists the arcs of the answer so far.
	chosen []int
	// The rest of it is the arcs between the components, and those that the part at hand and the waiting ones will keep.
	crossing []int
	waiting  []*part
	// tabled says that some part has had a table.
	tabled bool

	table *cell.Table
	// explained says that the trace has shown the matroids one by one.
	explained bool
	// winners holds the best completion of each part, where the trace has its common arcs.
	winners []completion
}

// part is a strong subgraph of two or more vertices that can be thinned on its own.
type part struct {
	*instance
	own *graph.Graph
	// These are the numbers that its vertices, in rising order, and its arcs have in the whole graph.
	vertices, edges []int
	root            int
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
	in.crossing = in.between()
	in.table = cell.NewTable(in.run)
	in.begin()
	in.showComponents()
	for i, p := range parts {
		in.waiting = parts[i+1:]
		best := solution{weight: graph.MaxWeight + 1}
		if in.method == problem.Auto {
			best = p.auto()
		} else {
			best = p.byTable(best)
		}
		in.chosen = append(in.chosen, p.inWhole(best.arcs)...)
	}
	in.showBetween(in.crossing)
	in.chosen = append(in.chosen, in.crossing...)
	in.showWayBack()
	return in.found(in.chosen), nil
}

// parts lists the components that have arcs, by their first vertices. Auto
// splits them further at their cut vertices, which no cycle crosses.
func (in *instance) parts() []*part {
	inner := &graph.Graph{Directed: true, Labels: in.graph.Labels}
	var edges, group []int
	for i, e := range in.graph.Edges {
		if c := in.strong.Of[e.U]; c == in.strong.Of[e.V] {
			inner.Edges = append(inner.Edges, e)
			edges = append(edges, i)
			group = append(group, c)
		}
	}
	if in.method == problem.Auto {
		group, _ = components.Blocks(inner)
	}
	grouped := make([][]int, in.graph.N())
	for at, i := range edges {
		grouped[group[at]] = append(grouped[group[at]], i)
	}
	var parts []*part
	for _, edges := range grouped {
		if edges != nil {
			parts = append(parts, in.newPart(edges))
		}
	}
	sort.SliceStable(parts, func(i, j int) bool { return parts[i].vertices[0] < parts[j].vertices[0] })
	return parts
}

func (in *instance) newPart(edges []int) *part {
	in.run.Tick(16 * len(edges))
	p := &part{instance: in, edges: edges}
	for _, i := range edges {
		p.vertices = append(p.vertices, in.graph.Edges[i].U)
	}
	slices.Sort(p.vertices)
	p.vertices = slices.Compact(p.vertices)
	p.own = &graph.Graph{Directed: true, Labels: in.graph.Names(p.vertices)}
	degree := make([]int, len(p.vertices))
	for _, i := range edges {
		e := in.graph.Edges[i]
		e.U, _ = slices.BinarySearch(p.vertices, e.U)
		e.V, _ = slices.BinarySearch(p.vertices, e.V)
		p.own.Edges = append(p.own.Edges, e)
		degree[e.U]++
		degree[e.V]++
	}
	p.root = slices.Index(degree, slices.Max(degree)) // No common arc touches the root, so this leaves the fewest to choose from.
	return p
}

func weigh(g *graph.Graph, arcs []int) (total graph.Weight) {
	for _, arc := range arcs {
		total += g.Edges[arc].W
	}
	return total
}
