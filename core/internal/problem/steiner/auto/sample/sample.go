// Package sample gives the tests of the method Auto seeded instances, and their
// optima by a plain dynamic program that shares nothing with it.
package sample

import (
	"context"
	"iter"
	"math/bits"
	"math/rand/v2"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/steiner/auto/network"
)

// Meter belongs to a new, untraced run.
func Meter() *network.Meter {
	return &network.Meter{Run: problem.NewRun(context.Background(), problem.Limits{Memory: 1 << 30}, nil)}
}

func vertices(n int) *graph.Graph {
	g := &graph.Graph{}
	for v := range n {
		g.Labels = append(g.Labels, graph.Name(v))
	}
	return g
}

// Request has 30 to 60 vertices and 1 to 8 terminals. Its graph is a random one,
// a strip of a grid, or a band, and may be disconnected. Its weights are small
// integers, with ties and zeros, or heavier at the terminals, which defeats most reductions.
func Request(seed uint64) *problem.Request {
	r := rand.New(rand.NewPCG(seed, 1))
	n := 30 + r.IntN(31)
	req := &problem.Request{Problem: "steiner-tree", Seed: seed, Graph: vertices(n), Terminals: r.Perm(n)[:min(1+r.IntN(12), 8)]}
	surcharge := make([]int, n)
	span := [][3]int{{1, 1, 0}, {0, 3, 0}, {1, 3, 0}, {1, 100, 0}, {90, 110, 100}, {1, 9, 1000}}[r.IntN(6)]
	for _, t := range req.Terminals {
		surcharge[t] = span[2]
	}
	shape := r.IntN(3)
	side := 2 + r.IntN(5)
	degree := 2 + r.IntN(6)
	for v := range n {
		for u := range v {
			var joined bool
			switch shape {
			case 0:
				joined = r.IntN(n) < degree
			case 1:
				joined = (v-u == side || v-u == 1 && v%side != 0) && r.IntN(12) > 0
			default:
				joined = v-u <= side && r.IntN(3) > 0
			}
			if joined {
				w := span[0] + r.IntN(span[1]-span[0]+1) + surcharge[u] + surcharge[v]
				req.Graph.Edges = append(req.Graph.Edges, graph.Edge{U: u, V: v, W: graph.Weight(w)})
			}
		}
	}
	return req
}

// Hypercube has edges of weight 1, and every other vertex as a terminal.
func Hypercube(dimension int) *problem.Request {
	req := &problem.Request{Problem: "steiner-tree", Graph: vertices(1 << dimension)}
	for v := range 1 << dimension {
		if bits.OnesCount(uint(v))%2 == 0 {
			req.Terminals = append(req.Terminals, v)
			for b := range dimension {
				req.Graph.Edges = append(req.Graph.Edges, graph.Edge{U: v, V: v ^ 1<<b, W: 1})
			}
		}
	}
	return req
}

// Net is the request as it stands.
func Net(req *problem.Request) *network.Net {
	g := network.New(req.Graph.N())
	for i, e := range req.Graph.Edges {
		g.Add(e.U, e.V, int64(e.W), i)
	}
	for _, t := range req.Terminals {
		g.Require(t)
	}
	return g
}

// Nets yields, for those of the first seeds that have one, a compact net with
// positive weights and several terminals.
func Nets(seeds uint64) iter.Seq2[uint64, *network.Net] {
	return func(yield func(uint64, *network.Net) bool) {
		for seed := range seeds {
			req := Request(seed)
			for i := range req.Graph.Edges {
				req.Graph.Edges[i].W = max(req.Graph.Edges[i].W, 1)
			}
			if g := Net(req).Compact(Meter()); g != nil && g.K > 1 && g.K < g.N() && !yield(seed, g) {
				return
			}
		}
	}
}

// Optimum is what g has paid plus the weight of its lightest tree, or
// network.Far if it has none, by Dreyfus and Wagner's program.
func Optimum(g *network.Net) int64 {
	terminals := g.Terminals()
	table := make([][]int64, 1<<(len(terminals)-1))
	for set := range table {
		row := make([]int64, g.N())
		for v := range row {
			row[v] = network.Far
			if set == 0 || set&(set-1) == 0 && v == terminals[1+bits.TrailingZeros(uint(set))] {
				row[v] = 0
			}
			for part := (set - 1) & set; part > set^part; part = (part - 1) & set {
				row[v] = min(row[v], table[part][v]+table[set^part][v])
			}
		}
		for changed := true; changed; {
			changed = false
			for u, arcs := range g.Adj {
				for _, a := range arcs {
					if row[u]+a.W < row[a.To] {
						row[a.To] = row[u] + a.W
						changed = true
					}
				}
			}
		}
		table[set] = row
	}
	return min(g.Paid.W+table[len(table)-1][terminals[0]], network.Far)
}

// CheckTree fails the test unless the edges are one tree of that weight through
// the request's terminals, with no other leaf.
func CheckTree(t *testing.T, req *problem.Request, edges []int, weight int64) {
	t.Helper()
	parts := network.NewSets(req.Graph.N())
	degree := make([]int, req.Graph.N())
	for _, i := range edges {
		e := req.Graph.Edges[i]
		weight, degree[e.U], degree[e.V] = weight-int64(e.W), degree[e.U]+1, degree[e.V]+1
		if !parts.Union(e.U, e.V) {
			t.Fatalf("seed %d: edge %d closes a cycle", req.Seed, i)
		}
	}
	if weight != 0 {
		t.Fatalf("seed %d: the edges' weight is out by %d", req.Seed, weight)
	}
	for _, v := range req.Terminals {
		degree[v] = 2
	}
	for v, d := range degree {
		if d == 1 || d > 0 && parts.Find(v) != parts.Find(req.Terminals[0]) {
			t.Fatalf("seed %d: vertex %d is a needless leaf, or not connected", req.Seed, v)
		}
	}
}
