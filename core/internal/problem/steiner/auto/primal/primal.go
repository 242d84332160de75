// Package primal finds light Steiner trees quickly, with no promise that they are lightest.
package primal

import (
	"cmp"
	"slices"

	"repsets/core/internal/problem/steiner/auto/network"
)

// Grow builds a tree of a compact net from a root terminal, by joining the
// nearest terminal again and again. Arc a counts as length[a], which lets a
// lower bound point the way. The tree is then rebuilt on the same vertices
// under the true weights.
func Grow(meter *network.Meter, g *network.Net, root int, length []int64) []int {
	distance := make([]int64, g.N())
	from := make([]int, g.N())
	inTree := make([]bool, g.N())
	for v := range distance {
		distance[v] = network.Far
	}
	var heap network.Heap
	distance[root] = 0
	inTree[root] = true
	heap.Push(0, root)
	// A vertex is scanned again when the tree comes nearer, but only so often:
	// that keeps the whole to O(m log n).
	const rescans = 12
	scans := make([]uint8, g.N())
	for missing := g.K - 1; missing > 0; {
		d, u := heap.Pop()
		if d > distance[u] {
			continue
		}
		if g.Terminal[u] && !inTree[u] {
			for v := u; !inTree[v]; v = from[v] {
				distance[v] = 0
				inTree[v] = true
				if g.Terminal[v] {
					missing--
				}
				heap.Push(0, v)
			}
			continue
		}
		meter.Spend(3 + len(g.Adj[u])/2)
		scans[u]++
		for _, a := range g.Adj[u] {
			if via := d + length[a.ID]; via < distance[a.To] && scans[a.To] < rescans {
				distance[a.To] = via
				from[a.To] = u
				heap.Push(via, a.To)
			}
		}
	}
	return Span(meter, g, inTree)
}

// Span is the lightest spanning forest of the chosen vertices, less the
// branches that lead to no terminal. It takes O(m log m).
func Span(meter *network.Meter, g *network.Net, chosen []bool) []int {
	var edges []int
	for e := range g.Edges {
		if end := g.Edges[e].End; chosen[end[0]] && chosen[end[1]] {
			edges = append(edges, e)
		}
	}
	meter.Spend(g.N() + g.M/2 + 10*len(edges))
	slices.SortFunc(edges, func(e, f int) int { return cmp.Compare(g.Edges[e].W, g.Edges[f].W) })
	joined := network.NewSets(g.N())
	edges = slices.DeleteFunc(edges, func(e int) bool { return !joined.Union(g.Edges[e].End[0], g.Edges[e].End[1]) })
	return Trim(g, edges)
}

// Trim removes from a forest the branches that lead to no terminal, in O(n).
func Trim(g *network.Net, forest []int) []int {
	degree, others := make([]int, g.N()), make([]int, g.N()) // the XOR of a vertex's neighbours
	for _, e := range forest {
		u, v := g.Edges[e].End[0], g.Edges[e].End[1]
		degree[u]++
		others[u] ^= v
		degree[v]++
		others[v] ^= u
	}
	for leaf := range degree {
		for v := leaf; degree[v] == 1 && !g.Terminal[v]; v = others[v] {
			degree[v] = 0
			degree[others[v]]--
			others[others[v]] ^= v
		}
	}
	return slices.DeleteFunc(forest, func(e int) bool {
		return degree[g.Edges[e].End[0]] == 0 || degree[g.Edges[e].End[1]] == 0
	})
}
