package reduce

import "repsets/core/internal/problem/steiner/auto/network"

// shortLinks contracts edges that are much the best way out of a terminal's region.
//
// The region of a terminal is the vertices nearest to it. Let e be the lightest
// edge that leaves it, and P the shortest path through e to the terminal of the
// region beyond. A tree without e joins the two terminals across some other
// edge that leaves the region. If all of those weigh at least as much as P, then
// P can take that edge's place, so some lightest tree uses e.
func shortLinks(meter *network.Meter, g *network.Net) {
	distance, region := g.Nearest(meter, g.Terminals(), g.Weights(), network.FromSources)
	type exits struct {
		edge, beyond        int
		first, second, path int64
	}
	out := make([]exits, g.N())
	for t := range out {
		out[t].first, out[t].second = network.Far, network.Far
	}
	for u, arcs := range g.Adj {
		for _, a := range arcs {
			switch x := &out[region[u]]; {
			case region[u] == region[a.To]:
			case a.W < x.first:
				*x = exits{a.Edge(), region[a.To], a.W, x.first, distance[u] + a.W + distance[a.To]}
			default:
				x.second = min(x.second, a.W)
			}
		}
	}
	// An exchange must not give up an edge that an earlier one brought in.
	entered := make([]bool, g.N())
	for t, x := range out {
		if x.first < network.Far && x.path <= x.second && !entered[t] && !g.Edges[x.edge].Gone() {
			entered[x.beyond] = true
			g.Require(g.Contract(x.edge))
		}
	}
}
