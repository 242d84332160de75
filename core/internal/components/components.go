// Package components splits a graph into its strong components or its blocks.
// Both searches are Tarjan's, with a stack of their own in place of recursion.
package components

import (
	"slices"

	"repsets/core/graph"
)

// Strong is the strong components of a graph: the classes of vertices that can
// reach each other. They are numbered so that no arc leads to a higher number.
type Strong struct {
	Count int
	Of    []int // the component of each vertex

	low, waiting []int
	stack        []frame
}

// frame is a vertex on the path of a depth-first search.
type frame struct {
	vertex int
	number int // in the order of discovery, from 1
	next   int // arc to try
	via    int // the edge that led here
}

// Find replaces s by the strong components of the arcs whose Edge is usable, or
// of all arcs if usable is nil. It takes O(n + m), and reuses s's memory.
func (s *Strong) Find(out graph.Adjacency, usable []bool) {
	s.Count, s.Of, s.low = 0, slices.Grow(s.Of[:0], len(out))[:len(out)], slices.Grow(s.low[:0], len(out))[:len(out)]
	for v := range out {
		s.Of[v], s.low[v] = -1, 0
	}
	seen := 0
	enter := func(v int) {
		seen++
		s.low[v], s.waiting, s.stack = seen, append(s.waiting, v), append(s.stack, frame{vertex: v, number: seen})
	}
	for root := range out {
		if s.low[root] == 0 {
			enter(root)
		}
		for len(s.stack) > 0 {
			top := &s.stack[len(s.stack)-1]
			if top.next == len(out[top.vertex]) {
				s.leave()
				continue
			}
			switch arc := out[top.vertex][top.next]; {
			case usable != nil && !usable[arc.Edge] || s.Of[arc.To] >= 0:
				top.next++
			case s.low[arc.To] == 0:
				enter(arc.To) // The arc is looked at again on the way back.
			default:
				s.low[top.vertex] = min(s.low[top.vertex], s.low[arc.To])
				top.next++
			}
		}
	}
}

// leave steps back, and closes a component if the vertex left reaches no earlier one.
func (s *Strong) leave() {
	top := s.stack[len(s.stack)-1]
	s.stack = s.stack[:len(s.stack)-1]
	if s.low[top.vertex] < top.number {
		return
	}
	for s.Of[top.vertex] < 0 {
		last := len(s.waiting) - 1
		s.Of[s.waiting[last]], s.waiting = s.Count, s.waiting[:last]
	}
	s.Count++
}

// Members lists the vertices of each component, rising.
func (s *Strong) Members() [][]int {
	members := make([][]int, s.Count)
	for v, c := range s.Of {
		members[c] = append(members[c], v)
	}
	return members
}

// Blocks splits the edges, whichever way they run, into blocks: two edges share
// one when a cycle passes through both. It gives the block of each edge and the
// number of vertices in each block, in O(n + m).
func Blocks(g *graph.Graph) (of, sizes []int) {
	around := g.Around()
	number, low, parent := make([]int, g.N()), make([]int, g.N()), make([]int, g.N())
	var order []int
	var stack []frame
	enter := func(v, from, via int) {
		order, stack = append(order, v), append(stack, frame{vertex: v, via: via})
		number[v], low[v], parent[v] = len(order), len(order), from
	}
	for root := range around {
		if number[root] == 0 {
			enter(root, -1, -1)
		}
		for len(stack) > 0 {
			top := &stack[len(stack)-1]
			v := top.vertex
			if top.next == len(around[v]) {
				if stack = stack[:len(stack)-1]; parent[v] >= 0 {
					low[parent[v]] = min(low[parent[v]], low[v])
				}
				continue
			}
			arc := around[v][top.next]
			if top.next++; number[arc.To] == 0 {
				enter(arc.To, v, arc.Edge)
			} else if arc.Edge != top.via {
				low[v] = min(low[v], number[arc.To])
			}
		}
	}
	above := make([]int, g.N()) // the block of the edge to each vertex's parent
	for _, v := range order {
		switch p := parent[v]; {
		case p < 0:
		case low[v] >= number[p]:
			above[v], sizes = len(sizes), append(sizes, 2)
		default:
			above[v] = above[p]
			sizes[above[v]]++
		}
	}
	of = make([]int, len(g.Edges))
	for i, e := range g.Edges {
		if of[i] = above[e.U]; number[e.V] > number[e.U] {
			of[i] = above[e.V]
		}
	}
	return of, sizes
}
