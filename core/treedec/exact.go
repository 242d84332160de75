package treedec

import (
	"math/bits"
	"slices"
)

// MaxExact is the most vertices that the exact search orders.
const MaxExact = 20

// exact lowers the width by one for as long as some order allows it. The graph
// that is left after eliminating a set does not depend on the order within the
// set, so each set is tried once: O(2ⁿ n²) at worst.
func (s *search) exact() {
	first, rest := s.best.Order[:len(s.first)], s.best.Order[len(s.first):]
	f := newFilled(s, false)
	floor := 0
	for _, v := range first {
		floor = max(floor, len(s.best.Later[v]))
	}
	if floor >= s.score.width {
		return
	}
	for _, v := range first {
		f.eliminate(int32(v))
	}
	var adj smallGraph
	for i, u := range rest {
		for j, v := range rest {
			if i != j && f.edges.has(int32(u), int32(v)) {
				adj[i] |= 1 << j
			}
		}
	}
	// A set that fails at one width fails at every lower one.
	x := exhaustive{failed: make([]bool, 1<<len(rest))}
	for s.score.width > floor && s.ctx.Err() == nil {
		x.width, x.backwards = s.score.width-1, nil
		if !x.finish(&adj, 1<<len(rest)-1) {
			return
		}
		order := slices.Clone(first)
		for _, i := range slices.Backward(x.backwards) {
			order = append(order, rest[i])
		}
		s.offer(follow(s.adj, order, 0), Exact)
	}
}

// smallGraph gives each vertex's neighbours as bits.
type smallGraph [MaxExact]uint32

type exhaustive struct {
	width     int
	failed    []bool // by the set of vertices left
	backwards []int  // the order found
}

// finish reports whether the vertices left can be eliminated within the width.
func (x *exhaustive) finish(adj *smallGraph, left uint32) bool {
	if left == 0 {
		return true
	}
	for choices := left; choices != 0; choices &= choices - 1 {
		v := bits.TrailingZeros32(choices)
		if bits.OnesCount32(adj[v]) > x.width || x.failed[left&^(1<<v)] {
			continue
		}
		next, fill := *adj, uint32(0)
		for around := adj[v]; around != 0; around &= around - 1 {
			u := bits.TrailingZeros32(around)
			next[u] = (adj[u] | adj[v]) &^ (1<<u | 1<<v)
			fill |= next[u] &^ adj[u]
		}
		if x.finish(&next, left&^(1<<v)) {
			x.backwards = append(x.backwards, v)
			return true
		}
		if fill == 0 { // what failed was a subgraph, so no other choice can do better
			break
		}
	}
	x.failed[left] = true
	return false
}
