// Package graph holds simple weighted graphs, directed or not.
//
// Vertices are the integers 0 … n−1 and carry a label. A Graph is plain data:
// algorithms take an [Adjacency] from it and leave it unchanged.
package graph

import (
	"errors"
	"fmt"
	"slices"
)

// The largest graph that a reader accepts.
const (
	MaxVertices = 200_000
	MaxEdges    = 2_000_000
)

// Graph has distinct labels, no loops and no parallel edges. In a directed
// graph, two opposite arcs are not parallel.
type Graph struct {
	Directed bool     `json:"directed,omitempty"`
	Labels   []string `json:"labels"`
	Edges    []Edge   `json:"edges"`
}

// Edge joins U and V, and runs from U to V in a directed graph.
type Edge struct {
	U int    `json:"u"`
	V int    `json:"v"`
	W Weight `json:"w"`
}

// Point is a position in a drawing, with y growing downwards. An edge of about
// 100 units looks right.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// N is the number of vertices.
func (g *Graph) N() int { return len(g.Labels) }

// Clone returns a copy that shares no memory with g.
func (g *Graph) Clone() *Graph {
	return &Graph{g.Directed, slices.Clone(g.Labels), slices.Clone(g.Edges)}
}

// Weighted reports whether some edge weighs other than 1.
func (g *Graph) Weighted() bool {
	return slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.W != One })
}

// Names gives the labels of the vertices, in the same order.
func (g *Graph) Names(vertices []int) []string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = g.Labels[v]
	}
	return names
}

// Key is the same for two pairs just when they name the same edge of g.
func (g *Graph) Key(u, v int) [2]int {
	if !g.Directed && u > v {
		return [2]int{v, u}
	}
	return [2]int{u, v}
}

// Validate names the first way in which g is not what [Graph] promises. It takes O(n + m).
func (g *Graph) Validate() error {
	if g.N() > MaxVertices || len(g.Edges) > MaxEdges {
		return errTooLarge
	}
	labels := make(map[string]bool, g.N())
	for _, label := range g.Labels {
		if labels[label] {
			return fmt.Errorf("two vertices have the label %q", label)
		}
		labels[label] = true
	}
	for i, e := range g.Edges {
		switch {
		case min(e.U, e.V) < 0 || max(e.U, e.V) >= g.N():
			return fmt.Errorf("edge %d joins vertices %d and %d, but there are %d vertices, numbered from 0", i, e.U, e.V, g.N())
		case e.U == e.V:
			return fmt.Errorf("edge %d is a loop at %q", i, g.Labels[e.U])
		case e.W < 0 || e.W > MaxWeight:
			return fmt.Errorf("edge %d weighs %v, which is not between 0 and %v", i, e.W, MaxWeight)
		}
	}
	var err error
	g.eachRepeat(func(first, _ int32) {
		if e := g.Edges[first]; err == nil {
			err = fmt.Errorf("two edges join %q and %q", g.Labels[e.U], g.Labels[e.V])
		}
	})
	return err
}

var errTooLarge = errors.New("the graph is past the limit of 200,000 vertices and 2,000,000 edges")

// Arc is an edge as one of its ends sees it.
type Arc struct {
	To   int // the other end
	Edge int // index into Graph.Edges
	W    Weight
}

// Adjacency lists the arcs at each vertex, in the order of Graph.Edges.
type Adjacency [][]Arc

// Out lists the edges by which each vertex can be left. It takes O(n + m).
func (g *Graph) Out() Adjacency { return g.adjacency(true, !g.Directed) }

// In lists the edges by which each vertex can be entered. It takes O(n + m).
func (g *Graph) In() Adjacency { return g.adjacency(!g.Directed, true) }

// Around lists the edges at each vertex, whichever way they run. It takes O(n + m).
func (g *Graph) Around() Adjacency { return g.adjacency(true, true) }

func (g *Graph) adjacency(forward, backward bool) Adjacency {
	next := make([]int32, g.N()+1) // the place of each vertex's next arc; small, so as to stay in the cache
	for _, e := range g.Edges {
		if forward {
			next[e.U+1]++
		}
		if backward {
			next[e.V+1]++
		}
	}
	for v := range g.N() {
		next[v+1] += next[v]
	}
	lists, arcs := make(Adjacency, g.N()), make([]Arc, next[g.N()])
	for v := range lists {
		lists[v] = arcs[next[v]:next[v+1]:next[v+1]]
	}
	for i, e := range g.Edges {
		if forward {
			arcs[next[e.U]] = Arc{e.V, i, e.W}
			next[e.U]++
		}
		if backward {
			arcs[next[e.V]] = Arc{e.U, i, e.W}
			next[e.V]++
		}
	}
	return lists
}

// Find returns the arc from u to v, in time linear in u's degree.
func (a Adjacency) Find(u, v int) (Arc, bool) {
	for _, arc := range a[u] {
		if arc.To == v {
			return arc, true
		}
	}
	return Arc{}, false
}

// Simplify drops loops and merges parallel edges into the lightest, which takes
// the place of the first. It returns how many edges went for each reason, and takes O(n + m).
func (g *Graph) Simplify() (loops, parallel int) {
	var repeats [][2]int32
	g.eachRepeat(func(first, again int32) { repeats = append(repeats, [2]int32{first, again}) })
	isLoop := func(e Edge) bool { return e.U == e.V }
	if len(repeats) == 0 && !slices.ContainsFunc(g.Edges, isLoop) {
		return 0, 0
	}
	simple := slices.Clone(g.Edges) // A copy of g may share them.
	for _, r := range repeats {
		first, again := &simple[r[0]], &simple[r[1]]
		first.W, again.U = min(first.W, again.W), again.V
	}
	simple = slices.DeleteFunc(simple, isLoop)
	loops, g.Edges = len(g.Edges)-len(simple)-len(repeats), simple
	return loops, len(repeats)
}

// eachRepeat visits each edge, loops aside, that joins the same vertices as an
// earlier one. It sorts the edges into buckets by one end, and marks the other ends.
func (g *Graph) eachRepeat(visit func(first, again int32)) {
	n := g.N()
	for _, e := range g.Edges {
		n = max(n, e.U+1, e.V+1)
	}
	next := make([]int32, n+1) // the place of each bucket's next edge
	for _, e := range g.Edges {
		next[g.Key(e.U, e.V)[0]+1]++
	}
	for u := range n {
		next[u+1] += next[u]
	}
	type end struct{ vertex, edge int32 }
	buckets := make([]end, len(g.Edges))
	for i, e := range g.Edges {
		key := g.Key(e.U, e.V)
		buckets[next[key[0]]] = end{int32(key[1]), int32(i)}
		next[key[0]]++
	}
	seen, start := make([]int32, n), int32(0) // one more than the place where a vertex was marked
	for u, stop := range next[:n] {
		for at := start; at < stop; at++ {
			if v := buckets[at].vertex; seen[v] <= start {
				seen[v] = at + 1
			} else if int(v) != u {
				visit(buckets[seen[v]-1].edge, buckets[at].edge)
			}
		}
		start = stop
	}
}

// Name is the default label of vertex i: a, b, … z, aa, ab, …
func Name(i int) string {
	last := string(rune('a' + i%26))
	if i < 26 {
		return last
	}
	return Name(i/26-1) + last
}
