package solve_test

import (
	"testing"

	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/subset"
)

var overBags = []string{"steiner-tree", "hamiltonian-cycle", "hamiltonian-path", "feedback-vertex-set", "connected-dominating-set"}

// noWidth stands for a result that has none.
const noWidth = -1

func widthOf(t *testing.T, req solve.Request, tracer *trace.Tracer) int {
	t.Helper()
	result, err := solve.Solve(t.Context(), req, solve.Options{Tracer: tracer})
	if err != nil {
		t.Fatal(err)
	}
	if result.Width == nil {
		return noWidth
	}
	return *result.Width
}

// cliques makes complete graphs of those sizes, with no edge between them. Its treewidth is the largest size less one.
func cliques(sizes ...int) *graph.Graph {
	g := &graph.Graph{}
	for _, size := range sizes {
		first := g.N()
		for v := first; v < first+size; v++ {
			g.Labels = append(g.Labels, graph.Name(v))
			for u := first; u < v; u++ {
				g.Edges = append(g.Edges, graph.Edge{U: u, V: v, W: graph.One})
			}
		}
	}
	return g
}

// chain is a path through n vertices.
func chain(n int) *graph.Graph {
	g := &graph.Graph{Labels: []string{graph.Name(0)}}
	for v := 1; v < n; v++ {
		g.Labels = append(g.Labels, graph.Name(v))
		g.Edges = append(g.Edges, graph.Edge{U: v - 1, V: v, W: graph.One})
	}
	return g
}

func TestTheWidthIsThatOfTheLargestBagInTheTrace(t *testing.T) {
	for seed := range uint64(20) {
		g := graph.Random(9, 6+int(seed), false, seed)
		for _, problem := range overBags {
			var tracer trace.Tracer
			got := widthOf(t, solve.Request{Problem: problem, Method: solve.Linear, Graph: g, Terminals: []int{0, 1}}, &tracer)
			largest := 0
			for _, node := range tracer.Outline().Tree {
				own := 0
				for _, v := range node.Bag {
					if v < g.N() { // The extra vertex of a Hamiltonian path does not count.
						own++
					}
				}
				largest = max(largest, own)
			}
			if got != largest-1 {
				t.Errorf("%s with the seed %d: the width is %d, and the largest bag has %d", problem, seed, got, largest)
			}
		}
	}
}

func TestTheWidthOfKnownGraphs(t *testing.T) {
	oneBag := &treedec.Decomposition{Bags: [][]int{subset.First(6)}}
	for _, c := range []struct {
		name string
		req  solve.Request
		want int
	}{
		{"no edges", solve.Request{Problem: "feedback-vertex-set", Method: solve.None, Graph: cliques(1, 1)}, 0},
		{"the widest of three components", solve.Request{Problem: "feedback-vertex-set", Graph: cliques(2, 5, 3)}, 4},
		{"a given bag that is larger than the run needs", solve.Request{Problem: "hamiltonian-path", Method: solve.Linear, Graph: chain(6), Decomposition: oneBag}, 1},
		{"a pattern", solve.Request{Problem: "subgraph", Method: solve.Witness, Graph: cliques(6), Pattern: cliques(3)}, 2},
		{"a pattern that a search finds", solve.Request{Problem: "subgraph", Graph: cliques(6), Pattern: cliques(3)}, noWidth},
		{"a graph that reductions settle", solve.Request{Problem: "steiner-tree", Graph: cliques(6), Terminals: []int{0, 1}}, noWidth},
		{"a clique that reductions turn into a star", solve.Request{Problem: "connected-dominating-set", Graph: cliques(20)}, 1},
		{"a graph that a search settles", solve.Request{Problem: "hamiltonian-cycle", Graph: cliques(20)}, noWidth},
		{"a table of paths", solve.Request{Problem: "path", Method: solve.Linear, Graph: cliques(4), K: 2}, noWidth},
	} {
		if got := widthOf(t, c.req, nil); got != c.want {
			t.Errorf("%s: the width is %d, want %d", c.name, got, c.want)
		}
	}
}
