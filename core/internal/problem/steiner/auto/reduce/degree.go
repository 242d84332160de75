package reduce

import "repsets/core/internal/problem/steiner/auto/network"

// degrees applies the tests that look only around one vertex, until none applies.
//
// A lightest tree has no leaf that is not a terminal. So a non-terminal of
// degree 1 goes, and one of degree 2 is passed through or not at all: its two
// edges become one. A terminal is tried by [nearestVertex].
func degrees(meter *network.Meter, g *network.Net) {
	queue := make([]int, g.N())
	queued := make([]bool, g.N())
	for v := range queue {
		queue[v] = v
		queued[v] = true
	}
	wake := func(v int) {
		if !queued[v] {
			queue = append(queue, v)
			queued[v] = true
		}
	}
	wakeAround := func(v int) {
		for _, a := range g.Adj[v] {
			wake(a.To)
		}
	}
	for len(queue) > 0 && g.K > 1 {
		v := queue[0]
		queue = queue[1:]
		queued[v] = false
		meter.Spend(2)
		switch degree := len(g.Adj[v]); {
		case degree == 0 || degree > network.Hub:
		case g.Terminal[v]:
			if a, ok := nearestVertex(g, v); ok {
				wakeAround(v)
				if len(g.Adj[a.To]) <= network.Hub {
					wakeAround(a.To)
				}
				wake(g.Contract(a.Edge()))
				meter.Spend(4 * degree)
			}
		case degree == 1:
			wakeAround(v)
			g.Isolate(v)
		case degree == 2:
			wakeAround(v)
			g.Bypass(v)
		}
	}
	if g.K == 1 {
		g.Isolate(g.Terminals()[0])
	}
}

// nearestVertex returns the lightest arc at terminal t, if some lightest tree uses it.
//
// That is so when the arc starts a path to another terminal that is no longer
// than t's second lightest edge. A tree without the arc leaves t for that
// terminal by an edge at least as heavy, and the path can take its place.
func nearestVertex(g *network.Net, t int) (network.Arc, bool) {
	first := g.Adj[t][0]
	second := network.Far
	for _, a := range g.Adj[t][1:] {
		if a.W < first.W || a.W == first.W && g.Terminal[a.To] {
			first, a = a, first
		}
		second = min(second, a.W)
	}
	if g.Terminal[first.To] || second == network.Far {
		return first, true
	}
	onward := g.Adj[first.To]
	for _, a := range onward[:min(len(onward), network.Hub)] {
		if a.To != t && g.Terminal[a.To] && first.W+a.W <= second {
			return first, true
		}
	}
	return first, false
}
