package panes

import (
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/trace"
)

func TestTheWindowHoldsItsCentreAndNothingOverlaps(t *testing.T) {
	for seed := range uint64(2000) {
		rng := rand.New(rand.NewPCG(seed, 0))
		nodes := make([]trace.Node, 1+rng.IntN(40))
		for i := range nodes {
			if nodes[i].Parent = i + 1 + rng.IntN(4); nodes[i].Parent >= len(nodes) {
				nodes[i].Parent = -1
			}
		}
		centre, levels, columns := rng.IntN(len(nodes)), 1+rng.IntN(8), 2+rng.IntN(4)
		boxes := newFold(nodes).around(centre, levels, columns)
		if !slices.ContainsFunc(boxes, func(b box) bool { return b.node == centre && b.folded == 0 }) {
			t.Fatalf("seed %d: node %d is not in %+v", seed, centre, boxes)
		}
		for i, a := range boxes {
			if a.level >= levels || a.left < 0 || a.right > 1.0001 || a.right-a.left < 0.999/float64(columns) {
				t.Fatalf("seed %d: %+v does not fit %d levels and %d columns", seed, a, levels, columns)
			}
			for _, b := range boxes[:i] {
				if a.level == b.level && min(a.right, b.right)-max(a.left, b.left) > 1e-9 {
					t.Fatalf("seed %d: %+v overlaps %+v", seed, a, b)
				}
			}
		}
	}
}
