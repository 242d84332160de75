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
	seenFrom := make([]int, g.N())
	for u, arcs := range g.Out() {
		for _, a := range arcs {
			if seenFrom[a.To] == u+1 {
				return fmt.Errorf("two edges join %q and %q", g.Labels[u], g.Labels[a.To])
			}
			seenFrom[a.To] = u + 1
		}
	}
	return nil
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
	each := func(visit func(from int, a Arc)) {
		for i, e := range g.Edges {
			if forward {
				visit(e.U, Arc{e.V, i, e.W})
			}
			if backward {
				visit(e.V, Arc{e.U, i, e.W})
			}
		}
	}
	degree, total := make([]int, g.N()), 0
	each(func(from int, _ Arc) { degree[from]++; total++ })
	lists, arcs := make(Adjacency, g.N()), make([]Arc, total)
	for v, d := range degree {
		lists[v], arcs = arcs[:0:d], arcs[d:]
	}
	each(func(from int, a Arc) { lists[from] = append(lists[from], a) })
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
// the place of the first. It returns how many edges went for each reason.
func (g *Graph) Simplify() (loops, parallel int) {
	place := make(map[[2]int]int, len(g.Edges))
	simple := make([]Edge, 0, len(g.Edges))
	for _, e := range g.Edges {
		key := g.Key(e.U, e.V)
		switch i, seen := place[key]; {
		case e.U == e.V:
			loops++
		case seen:
			parallel++
			simple[i].W = min(simple[i].W, e.W)
		default:
			place[key] = len(simple)
			simple = append(simple, e)
		}
	}
	g.Edges = simple
	return loops, parallel
}

// Name is the default label of vertex i: a, b, … z, aa, ab, …
func Name(i int) string {
	last := string(rune('a' + i%26))
	if i < 26 {
		return last
	}
	return Name(i/26-1) + last
}
