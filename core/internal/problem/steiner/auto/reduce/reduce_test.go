package reduce

import (
	"testing"

	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/internal/problem/steiner/auto/sample"
)

func TestEachReductionKeepsTheOptimum(t *testing.T) {
	tests := map[string]func(*network.Meter, *network.Net){
		"degrees": degrees, "shortLinks": shortLinks, "bottlenecks": bottlenecks, "detours": detours,
		"All": func(meter *network.Meter, g *network.Net) { *g = *All(meter, g) },
	}
	meter, bit := sample.Meter(), map[string]int{}
	for seed, g := range sample.Nets(600) {
		want := sample.Optimum(g)
		for name, test := range tests {
			h := g.Clone(meter)
			test(meter, h)
			if h.M < g.M {
				bit[name]++
			}
			if got := sample.Optimum(h); got != want {
				t.Fatalf("seed %d: %s changes the optimum from %d to %d", seed, name, want, got)
			}
		}
	}
	for name := range tests {
		if bit[name] < 50 {
			t.Errorf("%s shrank only %d nets", name, bit[name])
		}
	}
}

func TestBlocksAddUp(t *testing.T) {
	split := 0
	for seed, g := range sample.Nets(600) {
		want, got := sample.Optimum(g), int64(0)
		blocks := Blocks(sample.Meter(), g)
		for _, block := range blocks {
			if part := g.Part(block); len(block) > 1 && len(Blocks(sample.Meter(), part)) > 1 {
				t.Fatalf("seed %d: a block has a cut vertex", seed)
			} else {
				got += sample.Optimum(part)
			}
		}
		if got != want {
			t.Fatalf("seed %d: the blocks add up to %d, want %d", seed, got, want)
		}
		split += min(len(blocks)-1, 1)
	}
	if split < 50 {
		t.Errorf("only %d nets were split", split)
	}
}

// Between two hubs the local steps leave parallel edges, and must stay linear.
func TestTwoHubs(t *testing.T) {
	const n = 20_000
	g := network.New(n)
	for v := 2; v < n; v++ {
		g.Add(0, v, int64(1+(v+500)%1000), 2*v)
		g.Add(1, v, 7, 2*v+1)
	}
	g.Require(0)
	g.Require(1)
	if g = All(sample.Meter(), g); g.K != 1 || g.Paid.W != 8 {
		t.Errorf("%d terminals are left and %d is paid, want 1 and 8", g.K, g.Paid.W)
	}
}
