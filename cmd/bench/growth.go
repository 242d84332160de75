package main

import (
	"fmt"
	"strconv"
	"time"

	"repsets/cmd/bench/internal/inputs"
)

// growth raises k until each method reaches a cap.
func growth(b *bench) {
	caps := limits{100 * time.Second, 2 * gigabyte}
	methods := []string{"auto", "witness", "separating", "linear", "none"}
	file := b.writeGraph("graph", inputs.Weighted(200, 800, 1))
	b.say("`cheap-path` on a random graph of 200 vertices and 800 edges. Each cell has the seconds and, in brackets, the largest family.")
	end := b.table(append([]string{"k", "value", "C(k+1, ⌊(k+1)/2⌋)"}, methods...)...)
	curves := make([]curve, len(methods))
	for k := 4; k <= 12; k++ {
		in := &instance{name: fmt.Sprintf("cheap-path, k = %d", k), problem: "cheap-path", file: file, flags: withK(k)}
		cells := make([]string, len(methods))
		for i, method := range methods {
			if !curves[i].stopped {
				cells[i] = curves[i].add(k, b.solve(in, method, caps))
			}
		}
		b.row(append([]string{strconv.Itoa(k), in.want, strconv.Itoa(middleBinomial(k + 1))}, cells...)...)
	}
	end()
	b.say("Growth per unit of k, fitted to the last %d runs of each method that filled a table. The time leaves out starting and reading.", fitted)
	end = b.table("method", "time", "counted work", "candidates", "largest family", "the paper's time")
	for i, c := range curves {
		b.row(methods[i], lastGrowth(c.seconds), lastGrowth(c.work), lastGrowth(c.candidates), lastGrowth(c.largest), "2.619×")
	}
	end()
}

// curve is the runs of one method.
type curve struct {
	seconds, candidates, largest, work []point
	stopped                            bool
}

// add takes in a run, and gives its cell of the table.
func (c *curve) add(k int, r run) string {
	if c.stopped = r.ending != answered; c.stopped {
		return r.time()
	}
	stats := r.result.Stats
	if stats.Candidates == 0 {
		return r.time() + " (no table)"
	}
	c.seconds = append(c.seconds, point{float64(k), stats.Seconds})
	c.candidates = append(c.candidates, point{float64(k), float64(stats.Candidates)})
	c.work = append(c.work, point{float64(k), float64(stats.Work)})
	c.largest = append(c.largest, point{float64(k), float64(stats.LargestFamily)})
	return fmt.Sprintf("%s (%d)", r.time(), stats.LargestFamily)
}

// fitted is how many runs a growth is fitted to.
const fitted = 4

func lastGrowth(points []point) string {
	return factor(growthPerUnit(points[max(len(points)-fitted, 0):]))
}

func middleBinomial(n int) int {
	c := 1
	for i := range n / 2 {
		c = c * (n - i) / (i + 1)
	}
	return c
}
