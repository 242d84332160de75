package auto

import (
	"cmp"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/treedec"
)

// rank gives the input's vertices an elimination order, which the nets carry
// through their contractions, and reports whether it is narrow enough to be of use.
func rank(g *network.Net, given *treedec.Decomposition) bool {
	const useful = 40
	if given != nil {
		rankByBags(g, given)
		return given.Width() <= useful
	}
	return rankBySweep(g) <= useful/3
}

// rankByBags orders the vertices as d would eliminate them: by the highest bag that
// holds each, deepest first.
func rankByBags(g *network.Net, d *treedec.Decomposition) {
	around := make([][]int, len(d.Bags))
	for _, e := range d.Edges {
		around[e[0]], around[e[1]] = append(around[e[0]], e[1]), append(around[e[1]], e[0])
	}
	seen := make([]bool, len(d.Bags))
	next := g.N()
	seen[0] = true
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for _, v := range d.Bags[queue[0]] {
			if g.Rank[v] == 0 {
				g.Rank[v] = next
				next--
			}
		}
		for _, b := range around[queue[0]] {
			if !seen[b] {
				seen[b] = true
				queue = append(queue, b)
			}
		}
	}
}

// rankBySweep orders the terminals' component breadth first from one of its far
// ends, and returns the most vertices that wait in the queue, which bounds the
// width. On a long, thin graph this beats the greedy heuristics: they start in
// many places at once, and pay where two fronts meet.
func rankBySweep(g *network.Net) (width int) {
	start := g.Terminals()[0]
	for range 3 {
		clear(g.Rank)
		queue := []int{start}
		g.Rank[start] = 1
		width = 0
		for i := 0; i < len(queue); i++ {
			start = queue[i]
			for _, a := range g.Adj[start] {
				if g.Rank[a.To] == 0 {
					queue = append(queue, a.To)
					g.Rank[a.To] = len(queue)
				}
			}
			width = max(width, len(queue)-i-1)
		}
	}
	return width
}

// inherited is the decomposition that g's ranks give.
func (s *search) inherited(g *network.Net, plain *graph.Graph) *treedec.Decomposition {
	order := make([]int, g.N())
	for v := range order {
		order[v] = v
	}
	slices.SortFunc(order, func(u, v int) int { return cmp.Compare(g.Rank[u], g.Rank[v]) })
	d, err := treedec.Decompose(s.Run.Context(), plain, treedec.Options{Heuristic: treedec.MinDegree, First: order})
	s.Run.Must(err)
	return d
}
