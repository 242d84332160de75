// Package subsets solves Steiner Tree by a dynamic program over sets of terminals,
// which suits graphs of any width that have few of them.
//
// With one terminal set aside as the root, let T[v, S] be the lightest tree that
// joins v to the terminals S (Dreyfus and Wagner):
//
//	T[t, {t}] = 0
//	T[v, S]   = min( T[u, S] + w(u, v),  T[v, S′] + T[v, S ∖ S′] )
//
// Entries are settled lightest first, as by Dijkstra's algorithm, and one that
// cannot be part of a lightest tree is dropped with all that would grow from it.
package subsets

import (
	"math/bits"

	"repsets/core/internal/problem/steiner/auto/bound"
	"repsets/core/internal/problem/steiner/auto/network"
)

// MaxTerminals is the most terminals that a set can hold.
const MaxTerminals = 64

// set holds terminals by their place in Net.Terminals.
type set uint64

type key struct {
	v int
	s set
}

// entry is the lightest tree known for a key.
type entry struct {
	key
	weight  int64
	reduced int64 // the reduced cost of its arcs, directed away from v
	// It is entry left and an edge, or, where edge is −1, entries left and right.
	left, right, edge int32
}

// settled is an entry, with what the loop over a vertex's entries reads most.
type settled struct {
	s     set
	entry int32
}

type table struct {
	g     *network.Net
	meter *network.Meter
	prune *pruner

	entries []entry
	index   map[key]int32
	at      [][]settled
	heap    network.Heap
	offered int
}

// Solve finds the lightest tree of a compact net that weighs less than limit, or
// nil if there is none. It gives up, unfinished, once it has spent budget. The
// net has from 2 to [MaxTerminals] terminals, and dual prices its cuts.
//
// With k terminals there are at most 2^(k−1) entries at a vertex, and each pair
// of them is tried once.
func Solve(meter *network.Meter, g *network.Net, dual *bound.Dual, limit, budget int64) (tree []int, finished bool) {
	stop := meter.Spent + budget
	t := &table{g: g, meter: meter, prune: newPruner(meter, g, dual, limit), index: map[key]int32{}, at: make([][]settled, g.N())}
	defer func() { meter.Run.Count(t.offered, len(t.entries)) }()
	goal := key{v: dual.Root}
	for i, v := range g.Terminals() {
		if v != dual.Root {
			goal.s |= 1 << i
			t.offer(entry{key: key{v, 1 << i}, left: -1, right: -1, edge: -1})
		}
	}
	for len(t.heap) > 0 {
		if meter.Spent > stop {
			return nil, false
		}
		switch weight, i := t.heap.Pop(); {
		case weight > t.entries[i].weight:
		case t.entries[i].key == goal:
			return t.edges(int32(i)), true
		default:
			t.settle(int32(i))
		}
	}
	return nil, true
}

// settle offers all that can be made from entry i and the entries settled before it.
func (t *table) settle(i int32) {
	e := t.entries[i]
	if t.prune.outdone(e) {
		return
	}
	for _, a := range t.g.Adj[e.v] {
		t.offer(entry{key{a.To, e.s}, e.weight + a.W, e.reduced + t.prune.dual.Reduced[a.ID^1], i, -1, int32(a.Edge())})
	}
	for _, other := range t.at[e.v] {
		if other.s&e.s == 0 {
			o := &t.entries[other.entry]
			t.offer(entry{key{e.v, e.s | o.s}, e.weight + o.weight, e.reduced + o.reduced, i, other.entry, -1})
		}
	}
	t.meter.Spend(20 + len(t.at[e.v])/4)
	t.at[e.v] = append(t.at[e.v], settled{e.s, i})
}

func (t *table) offer(e entry) {
	t.offered++
	t.meter.Spend(1)
	if t.prune.tooHeavy(e) {
		return
	}
	t.meter.Spend(2 * bits.Len(uint(len(t.entries)))) // look-ups slow down as the table leaves the caches
	if t.prune.outdone(e) {
		return
	}
	i, known := t.index[e.key]
	switch {
	case !known:
		if len(t.entries) == cap(t.entries) {
			t.meter.Reserve(64 * len(t.entries))
		}
		i = int32(len(t.entries))
		t.index[e.key] = i
		t.entries = append(t.entries, e)
	case e.weight < t.entries[i].weight:
		t.entries[i] = e
	default:
		return
	}
	t.heap.Push(e.weight, int(i))
}

// edges lists the edges of entry i's tree.
func (t *table) edges(i int32) (edges []int) {
	for stack := []int32{i}; len(stack) > 0; {
		e := t.entries[stack[len(stack)-1]]
		switch stack = stack[:len(stack)-1]; {
		case e.edge >= 0:
			edges = append(edges, int(e.edge))
			stack = append(stack, e.left)
		case bits.OnesCount64(uint64(e.s)) > 1:
			stack = append(stack, e.left, e.right)
		}
	}
	return edges
}
