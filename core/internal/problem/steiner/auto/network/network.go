// Package network holds a Steiner Tree instance while it is being cut down.
//
// A [Net] is always a minor of the input. Each of its edges remembers the input
// edges that it stands for, and the net remembers the edges that it has already
// paid for, so a tree of the net is at once a solution of the input.
package network

// MaxTotal bounds the sum of a net's weights, so that a few distances can be
// added without a thought for overflow.
const MaxTotal = 1 << 60

// Far exceeds every distance, and three of it still fit in an int64.
const Far int64 = 1 << 61

// Edge is an undirected edge of positive weight. Edge e has the arcs 2e, from
// End[0] to End[1], and 2e+1, back; so a^1 is the reverse of arc a.
type Edge struct {
	End   [2]int
	W     int64
	trail *trail
	slot  [2]int32 // where each end lists it; −1 once deleted
}

// Gone reports whether the edge has been deleted or contracted.
func (e *Edge) Gone() bool { return e.slot[0] < 0 }

// Arc is an edge as its tail sees it.
type Arc struct {
	To, ID int
	W      int64
}

// Edge is the index of the arc's edge.
func (a Arc) Edge() int { return a.ID >> 1 }

// Net is a graph with terminals. While it is being changed it may have parallel
// edges and isolated vertices, which [Net.Compact] clears away.
type Net struct {
	Adj      [][]Arc
	Edges    []Edge
	Terminal []bool
	// Rank orders the vertices for elimination. A merged vertex takes the later
	// rank, so the order is never wider than the decomposition that it came from.
	Rank []int
	K    int  // the number of terminals
	M    int  // the number of edges that are not gone
	Paid Tree // the contracted edges
}

// New makes a net of n vertices, with no edges or terminals.
func New(n int) *Net {
	return &Net{Adj: make([][]Arc, n), Terminal: make([]bool, n), Rank: make([]int, n)}
}

// N is the number of vertices.
func (g *Net) N() int { return len(g.Adj) }

// Tail is the vertex that arc a leaves.
func (g *Net) Tail(a int) int { return g.Edges[a>>1].End[a&1] }

// Head is the vertex that arc a enters.
func (g *Net) Head(a int) int { return g.Tail(a ^ 1) }

// Terminals lists the terminals in increasing order.
func (g *Net) Terminals() []int {
	list := make([]int, 0, g.K)
	for v, is := range g.Terminal {
		if is {
			list = append(list, v)
		}
	}
	return list
}

// Weights lists the weight of each arc.
func (g *Net) Weights() []int64 {
	weights := make([]int64, 2*len(g.Edges))
	for a := range weights {
		weights[a] = g.Edges[a>>1].W
	}
	return weights
}

// Require makes v a terminal.
func (g *Net) Require(v int) {
	if !g.Terminal[v] {
		g.Terminal[v] = true
		g.K++
	}
}

// Add joins u and v by an edge that stands for the input's edge of that index.
func (g *Net) Add(u, v int, w int64, input int) { g.add(u, v, w, &trail{input: input}) }

func (g *Net) add(u, v int, w int64, t *trail) {
	g.Edges = append(g.Edges, Edge{End: [2]int{u, v}, W: w, trail: t})
	g.link(len(g.Edges) - 1)
}

func (g *Net) link(e int) {
	edge := &g.Edges[e]
	for side, v := range edge.End {
		edge.slot[side] = int32(len(g.Adj[v]))
		g.Adj[v] = append(g.Adj[v], Arc{edge.End[side^1], 2*e + side, edge.W})
	}
	g.M++
}

// Delete removes edge e in O(1). It reorders the arcs at both ends.
func (g *Net) Delete(e int) {
	edge := &g.Edges[e]
	for side, v := range edge.End {
		arcs := g.Adj[v]
		last := arcs[len(arcs)-1]
		arcs[edge.slot[side]] = last
		g.Edges[last.Edge()].slot[last.ID&1] = edge.slot[side]
		g.Adj[v] = arcs[:len(arcs)-1]
	}
	edge.slot[0] = -1
	g.M--
}

// Isolate deletes the edges at v.
func (g *Net) Isolate(v int) {
	for len(g.Adj[v]) > 0 {
		g.Delete(g.Adj[v][0].Edge())
	}
}

// Contract pays for edge e and merges its ends into the vertex that it returns,
// a terminal if either was. It takes time linear in the smaller degree.
func (g *Net) Contract(e int) int {
	g.Paid = g.Paid.Plus(Tree{g.Edges[e].W, g.Edges[e].trail})
	keep, lose := g.Edges[e].End[0], g.Edges[e].End[1]
	if len(g.Adj[keep]) < len(g.Adj[lose]) {
		keep, lose = lose, keep
	}
	for len(g.Adj[lose]) > 0 {
		a := g.Adj[lose][0]
		g.Delete(a.Edge())
		if a.To != keep {
			g.Edges[a.Edge()].End[a.ID&1] = keep
			g.relink(a.Edge())
		}
	}
	if g.Terminal[lose] {
		g.Terminal[lose] = false
		g.K--
		g.Require(keep)
	}
	g.Rank[keep] = max(g.Rank[keep], g.Rank[lose])
	return keep
}

// Bypass replaces the two edges at v by one that is as long as both.
func (g *Net) Bypass(v int) {
	a, b := g.Adj[v][0], g.Adj[v][1]
	g.Isolate(v)
	if a.To == b.To {
		return
	}
	if g.Rank[a.To] < g.Rank[b.To] {
		a, b = b, a
	}
	g.Rank[a.To] = max(g.Rank[a.To], g.Rank[v])
	both := join(g.Edges[a.Edge()].trail, g.Edges[b.Edge()].trail)
	g.Edges[a.Edge()] = Edge{End: [2]int{a.To, b.To}, W: a.W + b.W, trail: both, slot: [2]int32{-1}}
	g.relink(a.Edge())
}

// Hub is the degree above which local steps do not scan a vertex's arcs, which
// keeps each of them O(1).
const Hub = 48

// relink puts the deleted edge e back, and keeps only the lighter of two
// parallel edges unless both ends are hubs.
func (g *Net) relink(e int) {
	u, v := g.Edges[e].End[0], g.Edges[e].End[1]
	if len(g.Adj[u]) > len(g.Adj[v]) {
		u, v = v, u
	}
	for _, a := range g.Adj[u][:min(len(g.Adj[u]), Hub)] {
		if a.To == v {
			if a.W <= g.Edges[e].W {
				return
			}
			g.Delete(a.Edge())
			break
		}
	}
	g.link(e)
}
