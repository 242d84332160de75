package reduce

import (
	"cmp"
	"slices"

	"repsets/core/internal/problem/steiner/auto/network"
)

// The two tests here rest on one fact. Take another walk between the ends of an
// edge e, and cut it into stretches at its terminals. Deleting e splits a tree
// in two, and one of the stretches joins the halves again. So if no stretch is
// longer than e, some lightest tree avoids e; if all are shorter, every one does.

// bottlenecks tries, for all edges at once, the walk that goes to the nearest
// terminal at either end and between those along a lightest spanning tree of
// the terminals. It takes O(m log m).
func bottlenecks(meter *network.Meter, g *network.Net) {
	distance, region := g.Nearest(meter, g.Terminals(), g.Weights(), network.FromSources)
	type measured struct {
		length int64
		edge   int
	}
	var stretches, suspects []measured
	for e := range g.Edges {
		edge := &g.Edges[e]
		if edge.Gone() {
			continue
		}
		u, v := edge.End[0], edge.End[1]
		if region[u] != region[v] {
			stretches = append(stretches, measured{distance[u] + edge.W + distance[v], e})
		}
		if max(distance[u], distance[v]) < edge.W {
			suspects = append(suspects, measured{edge.W, e})
		}
	}
	meter.Spend(10 * (len(stretches) + len(suspects)))
	shorter := func(a, b measured) int { return cmp.Compare(a.length, b.length) }
	slices.SortFunc(stretches, shorter)
	slices.SortFunc(suspects, shorter)

	joined := network.NewSets(g.N())
	for _, s := range suspects {
		for ; len(stretches) > 0 && stretches[0].length < s.length; stretches = stretches[1:] {
			end := g.Edges[stretches[0].edge].End
			joined.Union(region[end[0]], region[end[1]])
		}
		if end := g.Edges[s.edge].End; joined.Find(region[end[0]]) == joined.Find(region[end[1]]) {
			g.Delete(s.edge)
		}
	}
}

// detourArcs is how many arcs the search from each end of an edge may scan.
const detourArcs = 64

// detours looks for a walk near each edge in turn, in O(1) for each.
func detours(meter *network.Meter, g *network.Net) {
	s := detourSearch{g: g}
	for side := range s.stretch {
		s.stretch[side] = make([]int64, g.N())
		s.seenFor[side] = make([]int, g.N())
	}
	for e := range g.Edges {
		if g.Edges[e].Gone() {
			continue
		}
		if s.from(e, 0) || s.from(e, 1) {
			g.Delete(e)
		}
		meter.Spend(2 + s.scanned/2)
		s.scanned = 0
	}
}

type detourSearch struct {
	g *network.Net
	// stretch[side][v] is the length since the last terminal of a walk from that
	// end of the edge to v. It holds where seenFor[side][v] is 1 + the edge.
	stretch [2][]int64
	seenFor [2][]int
	heap    network.Heap
	scanned int
}

// from searches from one end of e, and reports whether it met the other end's search.
func (s *detourSearch) from(e, side int) bool {
	g := s.g
	limit := s.g.Edges[e].W
	mine := s.stretch[side]
	seen := s.seenFor[side]
	start, goal := g.Edges[e].End[side], g.Edges[e].End[side^1]
	mine[start] = 0
	seen[start] = e + 1
	s.heap = s.heap[:0]
	s.heap.Push(0, start)
	for left := detourArcs; len(s.heap) > 0 && left > 0; {
		d, u := s.heap.Pop()
		if d > mine[u] {
			continue
		}
		arcs := g.Adj[u][:min(len(g.Adj[u]), left)]
		left -= len(arcs)
		s.scanned += len(arcs)
		for _, a := range arcs {
			v := a.To
			via := d + a.W
			if via > limit || a.Edge() == e {
				continue
			}
			if v == goal || s.seenFor[side^1][v] == e+1 && via+s.stretch[side^1][v] <= limit {
				return true
			}
			if g.Terminal[v] {
				via = 0
			}
			if seen[v] != e+1 || via < mine[v] {
				mine[v] = via
				seen[v] = e + 1
				s.heap.Push(via, v)
			}
		}
	}
	return false
}
