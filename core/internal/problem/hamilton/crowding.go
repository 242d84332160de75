package hamilton

import (
	"slices"

	"repsets/core/internal/problem"
)

// crowded reports whether some vertices want more edges than their neighbours can take, as on the larger side of a bipartite graph.
// Tolls show that only slowly. Here each vertex asks for the edges that it lacks and grants as many, which is a matching problem.
func (c *ring) crowded(run *problem.Run) bool {
	granted, seen := make([][]int, len(c.around)), make([]bool, len(c.around))
	var ask func(u int) bool
	ask = func(u int) bool {
		run.Tick(len(c.around[u]))
		for _, arc := range c.around[u] {
			v := arc.To
			if c.fates[arc.Edge] != undecided || seen[v] || slices.Contains(granted[v], u) {
				continue
			}
			seen[v] = true
			if len(granted[v]) < 2-c.taken[v] {
				granted[v] = append(granted[v], u)
				return true
			}
			if other := slices.IndexFunc(granted[v], ask); other >= 0 {
				granted[v][other] = u
				return true
			}
		}
		return false
	}
	for u, taken := range c.taken {
		for range 2 - taken {
			clear(seen)
			if !ask(u) {
				return true
			}
		}
	}
	return false
}
