// Package inputs generates what the benchmarks run on. A seed gives the same input everywhere.
package inputs

import (
	"hash/crc32"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
)

// maker is a simple graph that is being built.
type maker struct {
	*graph.Graph
	*rand.Rand
	has map[[2]int]bool
}

func newMaker(n int, directed bool, seed uint64) maker {
	return maker{graph.Random(n, 0, directed, 0), rand.New(rand.NewPCG(seed, 7)), map[[2]int]bool{}}
}

// join adds an edge, unless that would be a loop or a repeat.
func (g maker) join(u, v, weight int) {
	if key := g.Key(u, v); u != v && !g.has[key] {
		g.has[key], g.Edges = true, append(g.Edges, graph.Edge{U: u, V: v, W: graph.Weight(weight) * graph.One})
	}
}

// fill adds the edges that pick offers until there are m, for which it must offer enough.
func (g maker) fill(m int, pick func() (u, v int)) *graph.Graph {
	for len(g.Edges) < m {
		u, v := pick()
		g.join(u, v, 1)
	}
	return g.Graph
}

// Weighted is a random graph with weights from 1 to 1000.
func Weighted(n, m int, seed uint64) *graph.Graph {
	g := graph.Random(n, m, false, seed)
	g.RandomWeights(1000, seed)
	return g
}

// Network grows by preferential attachment, so that a few vertices have high
// degrees, as in a network of proteins. Its weights are decimals up to 1.
func Network(n, m int, seed uint64) *graph.Graph {
	g := newMaker(n, false, seed)
	popular := func() int { e := g.Edges[g.IntN(len(g.Edges))]; return [2]int{e.U, e.V}[g.IntN(2)] }
	g.join(0, 1, 1)
	for v := 2; v < n; v++ {
		g.join(popular(), v, 1)
	}
	g.fill(m, func() (int, int) { return popular(), popular() })
	for i := range g.Edges {
		g.Edges[i].W = graph.One / 1_000_000 * graph.Weight(50_000+g.IntN(950_000))
	}
	return g.Graph
}

// Hubs joins each of n vertices to three of the hubs by cheap edges, and a quarter
// of them to the next by a dear one. A path of more than 2·hubs edges needs a dear
// edge and a walk does not, which defeats bounds that come from walks.
func Hubs(hubs, n int, seed uint64) *graph.Graph {
	g := newMaker(hubs+n, false, seed)
	for v := hubs; v < hubs+n; v++ {
		for _, hub := range g.Perm(hubs)[:min(3, hubs)] {
			g.join(hub, v, 1+g.IntN(20))
		}
		if (v-hubs)%4 == 1 {
			g.join(v-1, v, 200+g.IntN(100))
		}
	}
	return g.Graph
}

// Band has m edges, each between vertices at most width apart, so its treewidth is
// at most that. A Hamiltonian cycle goes up the even vertices and down the odd.
func Band(n, width, m int, seed uint64) *graph.Graph {
	g := newMaker(n, false, seed)
	g.join(0, 1, 1)
	g.join(n-2, n-1, 1)
	for v := 2; v < n; v++ {
		g.join(v-2, v, 1)
	}
	g.fill(m, func() (int, int) {
		u := g.IntN(n)
		return u, min(u+1+g.IntN(width), n-1)
	})
	slices.SortStableFunc(g.Edges, func(e, f graph.Edge) int { return e.V - f.V })
	return g.Graph
}

// Narrow is a connected graph whose decomposition of that width branches. Each
// vertex takes the place of one in a recent bag, and is joined to up to four of
// the others, by weights from 1 to 100.
func Narrow(n, width int, seed uint64) *graph.Graph {
	g := newMaker(n, false, seed)
	bags := [][]int{g.Perm(width + 1)}
	for v := range width {
		g.join(v, v+1, 1+g.IntN(100))
	}
	for v := width + 1; v < n; v++ {
		bag := slices.Clone(bags[len(bags)-1-g.IntN(min(len(bags), 3))])
		g.Shuffle(len(bag), func(i, j int) { bag[i], bag[j] = bag[j], bag[i] })
		for _, u := range bag[1:min(3+g.IntN(3), len(bag))] {
			g.join(u, v, 1+g.IntN(100))
		}
		bag[0], bags = v, append(bags, bag)
	}
	return g.Graph
}

// Terminals picks about a quarter of the vertices by their labels, so a shuffled copy has the same.
func Terminals(g *graph.Graph) (terminals []int) {
	for v, label := range g.Labels {
		if crc32.ChecksumIEEE([]byte(label))>>8%4 == 0 {
			terminals = append(terminals, v)
		}
	}
	return terminals
}

// Shuffled is g with its vertices and edges in another order.
func Shuffled(g *graph.Graph, seed uint64) *graph.Graph {
	random, other := rand.New(rand.NewPCG(seed, 8)), g.Clone()
	place := random.Perm(g.N())
	for v, label := range g.Labels {
		other.Labels[place[v]] = label
	}
	for i, j := range random.Perm(len(g.Edges)) {
		e := g.Edges[i]
		other.Edges[j] = graph.Edge{U: place[e.U], V: place[e.V], W: e.W}
	}
	return other
}

// Layered is a digraph in which every cycle has layers + 1 vertices: it leaves
// the last vertex, passes through each layer, and comes back.
func Layered(n, m, layers int, seed uint64) *graph.Graph {
	g, hub := newMaker(n, true, seed), n-1
	for v := range hub {
		if v%layers == 0 {
			g.join(hub, v, 1)
		}
		if v%layers == layers-1 {
			g.join(v, hub, 1)
		} else if v+1 < hub {
			g.join(v, v+1, 1)
		}
	}
	return g.fill(m, func() (int, int) {
		for {
			if u, v := g.IntN(hub), g.IntN(hub); v%layers == u%layers+1 {
				return u, v
			}
		}
	})
}

// Strong is a directed cycle through all the vertices, and random arcs.
func Strong(n, m int, seed uint64) *graph.Graph {
	g := newMaker(n, true, seed)
	for v := range n {
		g.join(v, (v+1)%n, 1)
	}
	return Shuffled(g.fill(m, func() (int, int) { return g.IntN(n), g.IntN(n) }), seed)
}

// Bipartite has m random edges between two sides of those sizes.
func Bipartite(left, right, m int, seed uint64) *graph.Graph {
	g := newMaker(left+right, false, seed)
	return g.fill(m, func() (int, int) { return g.IntN(left), left + g.IntN(right) })
}

// TwoTree is m of the 2n − 3 edges of a 2-tree, in which each vertex is joined to both ends of an earlier edge.
func TwoTree(n, m int, seed uint64) *graph.Graph {
	g := newMaker(n, false, seed)
	g.join(0, 1, 1)
	for v := 2; v < n; v++ {
		e := g.Edges[g.IntN(len(g.Edges))]
		g.join(e.U, v, 1)
		g.join(e.V, v, 1)
	}
	whole := Shuffled(g.Graph, seed)
	whole.Edges = whole.Edges[:m]
	return whole
}
