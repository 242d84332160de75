package panes

import (
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
)

func within(part, whole []int) bool {
	return !slices.ContainsFunc(part, func(v int) bool { return !slices.Contains(whole, v) })
}

// TestFoldedBagsAreADecomposition folds the nice decompositions of random graphs, and checks the result against the definition.
func TestFoldedBagsAreADecomposition(t *testing.T) {
	for seed := range uint64(60) {
		g, tracer := graph.Random(4+int(seed%9), 4+int(seed%13), false, seed), new(trace.Tracer)
		request := solve.Request{Problem: "feedback-vertex-set", Method: solve.Linear, Graph: g}
		if _, err := solve.Solve(t.Context(), request, solve.Options{Tracer: tracer}); err != nil {
			t.Fatal(err)
		}
		nodes := tracer.Outline().Tree
		tree := newBagTree(nodes)
		for i, node := range nodes {
			if b := tree.bags[tree.bagOf[i]]; !within(node.Bag, b.vertices) || !slices.Contains(b.nodes, i) {
				t.Fatalf("seed %d: node %d has the bag %v, but is folded into %v", seed, i, node.Bag, b.vertices)
			}
		}
		tops, places := make([]int, g.N()), map[[2]float64]bool{}
		for _, b := range tree.bags {
			var above []int
			if b.parent >= 0 {
				above = tree.bags[b.parent].vertices
				if within(b.vertices, above) || within(above, b.vertices) {
					t.Fatalf("seed %d: the neighbours %v and %v could be one bag", seed, b.vertices, above)
				}
			}
			for _, v := range b.vertices {
				if !slices.Contains(above, v) {
					tops[v]++
				}
			}
			places[[2]float64{float64(b.depth), b.lane}] = true
		}
		if slices.Min(tops) != 1 || slices.Max(tops) != 1 || len(places) != len(tree.bags) {
			t.Fatalf("seed %d: the vertices have %v subtrees of bags, and %d bags have %d places", seed, tops, len(tree.bags), len(places))
		}
	}
}
