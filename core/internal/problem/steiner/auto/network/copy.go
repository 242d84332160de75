package network

// Compact returns a simple, connected copy of g without gone edges: the part
// that holds the terminals. It returns nil if they lie in different parts.
// Vertices are numbered breadth first, so neighbours lie close in memory.
// It takes O(n + m).
func (g *Net) Compact(meter *Meter) *Net {
	meter.Reserve(BytesEach * (g.N() + g.M))
	meter.Spend(6 * (g.N() + g.M))
	order, place := g.reach()
	h := g.shell(order, func(v int) int { return len(g.Adj[v]) })
	if h.K < g.K {
		return nil
	}
	h.Paid = g.Paid
	lightest := make([]int, len(order)) // 1 + the lightest edge from the vertex in hand
	for u, old := range order {
		for _, a := range g.Adj[old] {
			if v := place[a.To]; v > u && (lightest[v] == 0 || a.W < g.Edges[lightest[v]-1].W) {
				lightest[v] = a.Edge() + 1
			}
		}
		for _, a := range g.Adj[old] {
			if v := place[a.To]; lightest[v] == a.Edge()+1 {
				h.add(u, v, a.W, g.Edges[a.Edge()].trail)
				lightest[v] = 0
			}
		}
	}
	return h
}

// BytesEach is about what a net needs for each vertex or edge.
const BytesEach = 96

// reach lists the vertices that the first terminal reaches, and gives the place of each in the list.
func (g *Net) reach() (order, place []int) {
	place = make([]int, g.N())
	for v := range place {
		place[v] = -1
		if order == nil && g.Terminal[v] {
			order = append(make([]int, 0, g.N()), v)
			place[v] = 0
		}
	}
	for i := 0; i < len(order); i++ {
		for _, a := range g.Adj[order[i]] {
			if place[a.To] < 0 {
				place[a.To] = len(order)
				order = append(order, a.To)
			}
		}
	}
	return order, place
}

// shell copies the vertices, in that order, with room for their arcs.
func (g *Net) shell(vertices []int, degree func(v int) int) *Net {
	h := New(len(vertices))
	total := 0
	for _, v := range vertices {
		total += degree(v)
	}
	arcs := make([]Arc, total)
	h.Edges = make([]Edge, 0, total/2)
	for i, v := range vertices {
		h.Adj[i] = arcs[:0:degree(v)]
		arcs = arcs[degree(v):]
		h.Rank[i] = g.Rank[v]
		if g.Terminal[v] {
			h.Require(i)
		}
	}
	return h
}

// Part returns the net of just these edges and their ends, with nothing paid.
// It takes time linear in their number.
func (g *Net) Part(edges []int) *Net {
	var vertices, degree []int
	place := make(map[int]int, len(edges))
	for _, e := range edges {
		for _, v := range g.Edges[e].End {
			if _, seen := place[v]; !seen {
				place[v] = len(vertices)
				vertices = append(vertices, v)
				degree = append(degree, 0)
			}
			degree[place[v]]++
		}
	}
	h := g.shell(vertices, func(v int) int { return degree[place[v]] })
	for _, e := range edges {
		edge := &g.Edges[e]
		h.add(place[edge.End[0]], place[edge.End[1]], edge.W, edge.trail)
	}
	return h
}

// Clone returns a copy with the same numbers for vertices and edges.
func (g *Net) Clone(meter *Meter) *Net {
	meter.Reserve(BytesEach * (g.N() + g.M))
	all := make([]int, g.N())
	for v := range all {
		all[v] = v
	}
	h := g.shell(all, func(v int) int { return len(g.Adj[v]) })
	for v, arcs := range g.Adj {
		h.Adj[v] = append(h.Adj[v], arcs...)
	}
	h.Edges = append(h.Edges, g.Edges...)
	h.M = g.M
	h.Paid = g.Paid
	return h
}
