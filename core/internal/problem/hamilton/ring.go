package hamilton

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
)

// ring is any of the problems as the search for a cycle in an undirected graph, with what is known of that cycle.
//
// A path gets the vertex ★. In a directed graph each vertex becomes two, joined by an edge that
// must be taken: its arcs enter the first, and leave from the second.
type ring struct {
	// edges starts with those of the problem's graph, in their order.
	edges  []graph.Edge
	around graph.Adjacency

	fates []fate
	// left counts each vertex's edges that are not banned, and taken those that are taken.
	left, taken []int
	// far is the other end of the path of taken edges that ends in a vertex.
	far     []int
	length  int // the edges taken
	changed []int
}

type fate uint8

const (
	undecided fate = iota
	taken
	banned
)

// newRing reports false if it is plain at once that there is no cycle.
func (r rules) newRing(g *graph.Graph) (*ring, bool) {
	n, edges := g.N(), slices.Clone(g.Edges)
	if r.isPath() {
		for v := range n {
			edges = append(edges, graph.Edge{U: n, V: v})
			if r.directed {
				edges = append(edges, graph.Edge{U: v, V: n})
			}
		}
		n++
	}
	needed := len(edges)
	if r.directed {
		for i := range edges {
			edges[i].U += n
		}
		for v := range n {
			edges = append(edges, graph.Edge{U: v, V: v + n})
		}
		n *= 2
	}
	whole := graph.Graph{Labels: make([]string, n), Edges: edges}
	c := &ring{edges: edges, around: whole.Around(), fates: make([]fate, len(edges)), taken: make([]int, n)}
	for v, arcs := range c.around {
		c.left = append(c.left, len(arcs))
		c.far = append(c.far, v)
		c.changed = append(c.changed, v)
	}
	for e := needed; e < len(edges); e++ {
		c.take(e)
	}
	return c, c.settle()
}

func (c *ring) clone() *ring {
	other := *c
	other.fates = slices.Clone(c.fates)
	other.left = slices.Clone(c.left)
	other.taken = slices.Clone(c.taken)
	other.far = slices.Clone(c.far)
	other.changed = nil
	return &other
}

func (c *ring) ban(e int) {
	edge := c.edges[e]
	c.fates[e] = banned
	c.left[edge.U]--
	c.left[edge.V]--
	c.changed = append(c.changed, edge.U, edge.V)
}

// take adds an undecided edge and bans the one that would close its path too soon. It reports whether the edge can be added.
func (c *ring) take(e int) bool {
	u, v := c.edges[e].U, c.edges[e].V
	if c.taken[u] == 2 || c.taken[v] == 2 || c.far[u] == v && c.length < len(c.around)-1 {
		return false
	}
	c.fates[e] = taken
	c.taken[u]++
	c.taken[v]++
	c.length++
	c.changed = append(c.changed, u, v)
	u, v = c.far[u], c.far[v]
	c.far[u], c.far[v] = v, u
	for _, arc := range c.around[u] {
		if arc.To == v && c.fates[arc.Edge] == undecided && c.length < len(c.around)-1 {
			c.ban(arc.Edge)
		}
	}
	return true
}

// settle takes both edges of a vertex that has two left, and bans the others of one that has two taken.
// It reports whether a cycle is still possible.
func (c *ring) settle() bool {
	for len(c.changed) > 0 {
		v := c.changed[len(c.changed)-1]
		c.changed = c.changed[:len(c.changed)-1]
		if c.left[v] < 2 {
			return false
		}
		if c.left[v] == c.taken[v] || c.left[v] > 2 && c.taken[v] < 2 {
			continue
		}
		for _, arc := range c.around[v] {
			switch {
			case c.fates[arc.Edge] != undecided:
			case c.taken[v] == 2:
				c.ban(arc.Edge)
			case !c.take(arc.Edge):
				return false
			}
		}
	}
	return true
}

// reduce takes away the edges that settling bans. If that shows that there is no solution, it takes them all.
func (r rules) reduce(run *problem.Run, g *graph.Graph) *graph.Graph {
	run.Reserve(int64(200 * (g.N() + len(g.Edges))))
	reduced := &graph.Graph{Directed: g.Directed, Labels: g.Labels}
	c, possible := r.newRing(g)
	for i, e := range g.Edges {
		if possible && c.fates[i] != banned {
			reduced.Edges = append(reduced.Edges, e)
		}
	}
	return reduced
}
