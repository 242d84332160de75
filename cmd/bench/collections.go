package main

import (
	"fmt"
	"strconv"
	"time"

	"repsets/cmd/bench/internal/inputs"
	"repsets/core/graph"
)

// collections raises k until each separating collection reaches a cap. The small graph is there for greedy, which takes no large one.
func collections(b *bench) {
	b.collectionsOn(200, 800)
	b.collectionsOn(20, 80)
}

func (b *bench) collectionsOn(n, m int) {
	const lastK = 14
	caps := limits{100 * time.Second, 2 * gigabyte}
	names := []string{"greedy", "random", "split", "hashed"}
	file := b.writeGraph("graph", inputs.Weighted(n, m, 1))
	b.say("`cheap-path` on a random graph of %d vertices and %d edges. Each cell has the seconds and, in brackets, the counted work.", n, m)
	end := b.table(append([]string{"k", "value"}, names...)...)
	curves := make([]curve, len(names))
	for k, running := 2, true; k <= lastK && running; k++ {
		in := &instance{problem: "cheap-path", file: file}
		cells := make([]string, len(names))
		running = false
		for i, name := range names {
			if curves[i].stopped {
				continue
			}
			in.name = fmt.Sprintf("cheap-path on %d vertices, k = %d, with %s", n, k, name)
			in.flags = append(withK(k), "--collection", name)
			r := b.solve(in, "separating", caps)
			curves[i].add(k, r)
			cells[i] = timeAndWork(r)
			running = running || !curves[i].stopped
		}
		b.row(append([]string{strconv.Itoa(k), in.want}, cells...)...)
	}
	end()
	b.say("Growth per unit of k, fitted to the last %d runs of each collection.", fitted)
	end = b.table("collection", "time", "counted work", "the paper's time")
	for i, c := range curves {
		b.row(names[i], lastGrowth(c.seconds), lastGrowth(c.work), "2.619×")
	}
	end()
}

func timeAndWork(r run) string {
	if r.ending != answered {
		return r.time()
	}
	return fmt.Sprintf("%s (%.1e)", r.time(), float64(r.result.Stats.Work))
}

// balanced sets the paper's separators against the narrowest decomposition of the same tree.
func balanced(b *bench) {
	caps := limits{30 * time.Second, 2 * gigabyte}
	b.say("`tree` by `witness`, for random trees of 10 vertices in a random graph of 200 vertices and 600 edges. Each cell has the seconds and, in brackets, the counted work.")
	end := b.table("tree", "narrowest", "c = 2", "c = 3", "c = 4")
	for seed := uint64(1); seed <= 3; seed++ {
		in := b.embedding(graph.Tree(10, seed), graph.Random(200, 600, false, seed), "")
		in.problem = "tree"
		flags, cells := in.flags, []string{strconv.FormatUint(seed, 10)}
		for _, c := range []string{"0", "2", "3", "4"} {
			in.name = fmt.Sprintf("tree %d with c = %s", seed, c)
			in.flags = append([]string{"--balanced", c}, flags...)
			cells = append(cells, timeAndWork(b.solve(&in, "witness", caps)))
		}
		b.row(cells...)
	}
	end()
}
