package subsets

import (
	"testing"

	"repsets/core/internal/problem/steiner/auto/bound"
	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/internal/problem/steiner/auto/sample"
)

func TestSolve(t *testing.T) {
	for seed, g := range sample.Nets(300) {
		meter, optimum := sample.Meter(), sample.Optimum(g)
		dual := bound.Ascend(meter, g, g.Terminals()[int(seed)%g.K], int64(seed%3)*1000)
		for _, limit := range []int64{optimum + 1, network.Far} {
			tree, finished := Solve(meter, g, dual, limit, 1<<40)
			if !finished || g.Weigh(tree) != optimum {
				t.Fatalf("seed %d, limit %d: weight %d, finished %v; want %d", seed, limit, g.Weigh(tree), finished, optimum)
			}
			if part := g.Part(tree); part.K != g.K || part.N() != len(tree)+1 || part.Compact(meter) == nil {
				t.Fatalf("seed %d: %v is no tree through the terminals", seed, tree)
			}
		}
		if tree, finished := Solve(meter, g, dual, optimum, 1<<40); tree != nil || !finished {
			t.Fatalf("seed %d: below the optimum it found %v, finished %v", seed, tree, finished)
		}
		if _, finished := Solve(meter, g, dual, network.Far, 1); finished {
			t.Fatalf("seed %d: it finished without a budget", seed)
		}
	}
}
