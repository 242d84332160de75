package main

import (
	"strconv"
	"time"

	"repsets/cmd/bench/internal/inputs"
	"repsets/core/graph"
)

// contest sets a method that prunes against none.
type contest struct {
	problem, input, method string
	flags                  []string
	graph                  *graph.Graph
}

func contests() []contest {
	random, sparse := inputs.Weighted(200, 800, 1), inputs.Weighted(2000, 2200, 1)
	band := func(n, width, m int) *graph.Graph {
		g := inputs.Band(n, width, m, 1)
		g.RandomWeights(100, 1)
		return g
	}
	strong := func(n, m int) *graph.Graph {
		g := inputs.Strong(n, m, 1)
		g.RandomWeights(20, 1)
		return g
	}
	return []contest{
		{"cheap-path", "200 vertices, 800 edges, k = 5", "witness", withK(5), random},
		{"cheap-path", "the same", "separating", withK(5), random},
		{"cheap-path", "the same", "linear", withK(5), random},
		{"cheap-path", "2,000 vertices, 2,200 edges, k = 8", "witness", withK(8), sparse},
		{"cheap-path", "the same", "separating", withK(8), sparse},
		{"cheap-path", "the same", "linear", withK(8), sparse},
		{"steiner-tree", "width 3", "linear", nil, band(10_000, 3, 20_000)},
		{"steiner-tree", "width 9, dense", "linear", nil, band(60, 9, 450)},
		{"hamiltonian-cycle", "width 8, sparse", "linear", nil, band(1000, 8, 1800)},
		{"hamiltonian-cycle", "width 9, dense", "linear", nil, band(60, 9, 450)},
		{"feedback-vertex-set", "width 9", "linear", nil, band(200, 9, 600)},
		{"connected-dominating-set", "width 7", "linear", nil, band(200, 7, 700)},
		{"equivalent-graph", "14 vertices, 35 arcs", "linear", nil, strong(14, 35)},
		{"equivalent-graph", "9 vertices, 60 arcs", "linear", nil, strong(9, 60)},
	}
}

func pruning(b *bench) {
	caps := limits{5 * time.Second, 2 * gigabyte}
	b.say("Each method beside `none`, which drops only duplicates. Where the gain is below 1×, pruning does not pay. A short run is the quickest of up to three.")
	defer b.table("problem", "input", "method", "s", "none's s", "gain", "kept", "none's kept", "MB", "none's MB")()
	var last *graph.Graph
	var in *instance
	var plain run
	for _, c := range contests() {
		if c.graph != last {
			last, in = c.graph, &instance{name: c.problem + ", " + c.input, problem: c.problem, flags: c.flags, file: b.writeFor(c.problem, c.graph)}
			plain = quickest(func() run { return b.solve(in, "none", caps) })
		}
		pruned := quickest(func() run { return b.solve(in, c.method, caps) })
		gain, _ := ratios(pruned, plain)
		b.row(c.problem, c.input, c.method, pruned.time(), plain.time(), factor(gain), kept(pruned), kept(plain), pruned.megabytes(), plain.megabytes())
	}
}

func kept(r run) string {
	if r.ending != answered {
		return ""
	}
	return strconv.FormatInt(r.result.Stats.Kept, 10)
}
