package main

import (
	"fmt"
	"math"
	"strconv"
	"time"

	"repsets/cmd/bench/internal/inputs"
	"repsets/core/graph"
)

// mostGrowth is what ten times the input may cost, in time and in memory.
const mostGrowth = 13

// series is one sort of input at two sizes, n and 10n.
type series struct {
	problem, input string
	flags          []string
	n              int
	methods        []string
	make           func(n int) *graph.Graph
}

func allSeries() []series {
	random := func(n int) *graph.Graph { return inputs.Weighted(n, 4*n, 1) }
	band := func(n int) *graph.Graph {
		g := inputs.Band(n, 4, 2*n, 1)
		g.RandomWeights(100, 1)
		return g
	}
	all := []series{
		{"cheap-path", "4n edges, k = 6", withK(6), 5000, []string{"witness", "auto"}, random},
		{"cheap-path", "4n edges, k = 10", withK(10), 20_000, []string{"auto"}, random},
	}
	for _, problem := range []string{"steiner-tree", "hamiltonian-cycle", "hamiltonian-path", "feedback-vertex-set", "connected-dominating-set"} {
		all = append(all, series{problem, "width 4", nil, 5000, []string{"linear", "auto"}, band})
	}
	return all
}

func scaling(b *bench) {
	caps := limits{20 * time.Second, 4 * gigabyte}
	b.say("A short run is the quickest of up to three. The methods must agree; one that is alone must agree with itself on a shuffled copy.")
	defer b.table("problem", "input", "method", "n", "s", "s at 10n", "time", "MB", "MB at 10n", "memory")()
	for _, s := range allSeries() {
		runs := map[string][]run{}
		for _, n := range []int{s.n, 10 * s.n} {
			g := s.make(n)
			in := &instance{name: fmt.Sprintf("%s, %s, n = %d", s.problem, s.input, n), problem: s.problem, flags: s.flags, file: b.writeFor(s.problem, g)}
			for _, method := range s.methods {
				runs[method] = append(runs[method], quickest(func() run { return b.solve(in, method, caps) }))
			}
			if len(s.methods) == 1 {
				in.file = b.writeFor(s.problem, inputs.Shuffled(g, 1))
				b.solve(in, s.methods[0], caps)
			}
		}
		for _, method := range s.methods {
			small, large := runs[method][0], runs[method][1]
			seconds, memory := ratios(small, large)
			b.row(s.problem, s.input, method, strconv.Itoa(s.n), small.time(), large.time(), factor(seconds), small.megabytes(), large.megabytes(), factor(memory))
			b.target(seconds <= mostGrowth && (large.Peak == 0 || memory <= mostGrowth),
				fmt.Sprintf("10× the vertices cost %s by %s, %s, at most %d×", s.problem, method, s.input, mostGrowth),
				"%s the time, %s the memory", factor(seconds), factor(memory))
		}
	}
}

// ratios are NaN unless both runs answered.
func ratios(base, other run) (seconds, memory float64) {
	if base.ending != answered || other.ending != answered {
		return math.NaN(), math.NaN()
	}
	return other.Seconds / base.Seconds, float64(other.Peak) / float64(base.Peak)
}
