package reduce

import "repsets/core/internal/problem/steiner/auto/network"

// Blocks splits a compact net at its cut vertices. It returns the edges of each
// block that a tree must cross, and makes terminals of the cut vertices that
// have terminals on two sides. It takes O(n + m).
//
// A tree passes through such a vertex, and what it does on one side has no
// bearing on the other. So the lightest tree is the union of the blocks' own.
func Blocks(meter *network.Meter, g *network.Net) [][]int {
	meter.Spend(2 * (g.N() + g.M))
	type frame struct {
		v, next   int
		firstEdge int // where the edge into v lies in pending
	}
	var (
		blocks  [][]int
		pending []int
		root    = g.Terminals()[0]
		number  = make([]int, g.N()) // in depth-first order, from 1
		low     = make([]int, g.N()) // the least number that v's subtree has an edge to
		needed  = make([]bool, g.N())
		count   = 1
	)
	number[root] = count
	for stack := []frame{{v: root}}; ; {
		top := &stack[len(stack)-1]
		v := top.v
		if top.next < len(g.Adj[v]) {
			a := g.Adj[v][top.next]
			top.next++
			switch {
			case number[a.To] == 0:
				count++
				number[a.To] = count
				low[a.To] = count
				needed[a.To] = g.Terminal[a.To]
				stack = append(stack, frame{v: a.To, firstEdge: len(pending)})
			case number[a.To] < number[v]:
				low[v] = min(low[v], number[a.To])
				pending = append(pending, a.Edge())
			}
			continue
		}
		if v == root {
			return blocks
		}
		stack = stack[:len(stack)-1]
		parent := stack[len(stack)-1].v
		low[parent] = min(low[parent], low[v])
		needed[parent] = needed[parent] || needed[v]
		if low[v] >= number[parent] {
			if needed[v] {
				g.Require(parent)
				blocks = append(blocks, append([]int(nil), pending[top.firstEdge:]...))
			}
			pending = pending[:top.firstEdge]
		}
	}
}
