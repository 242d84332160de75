package app

import (
	"math"
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
)

// MostFocus is the most vertices that an excerpt should be asked to hold.
const MostFocus = 40

// A ring takes so many of those, and an excerpt has so many neighbours around them.
const (
	mostInRing     = 24
	mostNeighbours = 14
)

// Excerpt is the part of a graph too large to draw that lies around some of its vertices.
type Excerpt struct {
	document.Drawing
	Index map[int]int // of each vertex of the graph that it has
	Whole []int       // the inverse
}

type excerpts struct {
	of      *document.Document
	around  graph.Adjacency
	current *Excerpt
	laying  bool
}

// Surroundings is an excerpt of the graph that holds the vertices. Until that
// has been laid out it is the one before, or nil.
func (l *Layouts) Surroundings(focus []int) *Excerpt {
	e, doc := &l.excerpt, l.desk.Doc
	if e.of != doc {
		*e = excerpts{of: doc, around: doc.Graph.Around()}
	}
	if len(focus) == 0 && e.current == nil {
		focus = []int{0}
	}
	if e.laying || e.current != nil && e.current.holds(focus) {
		return e.current
	}
	next := excerptOf(&doc.Graph.Graph, e.around, focus)
	if len(focus) <= mostInRing {
		e.current = next.inRing(len(focus))
		l.Refit()
		return e.current
	}
	e.laying = true
	l.lay(&next.Graph, uint64(l.version), func(positions []graph.Point) {
		next.Positions = positions
		e.current = next
		e.laying = false
	})
	return e.current
}

func (e *Excerpt) holds(vertices []int) bool {
	return !slices.ContainsFunc(vertices, func(v int) bool {
		_, ok := e.Index[v]
		return !ok
	})
}

// inRing places the first n vertices, the focus, in order on a ring, and the others outside their neighbours there.
// A path or a cycle reads best so, and stays in place from one step to the next.
func (e *Excerpt) inRing(n int) *Excerpt {
	radius := max(float64(n)*21, 60)
	on := func(turn, r float64) graph.Point {
		sin, cos := math.Sincos(2 * math.Pi * turn / float64(n))
		return graph.Point{X: -1.45 * r * cos, Y: -r * sin}
	}
	e.Positions = make([]graph.Point, e.N())
	outer := make([][]int, n)
	for _, edge := range e.Edges {
		if v := max(edge.U, edge.V); v >= n {
			outer[min(edge.U, edge.V)] = append(outer[min(edge.U, edge.V)], v)
		}
	}
	for v, neighbours := range outer {
		e.Positions[v] = on(float64(v), radius)
		for i, w := range neighbours {
			e.Positions[w] = on(float64(v)+(float64(i)+0.5)/float64(len(neighbours))-0.5, radius+max(radius/3, 85))
		}
	}
	return e
}

// excerptOf takes the focus with the edges inside it, and a few neighbours of each vertex in turn.
func excerptOf(g *graph.Graph, around graph.Adjacency, focus []int) *Excerpt {
	e := &Excerpt{Index: map[int]int{}}
	e.Directed = g.Directed
	add := func(v int) bool {
		_, known := e.Index[v]
		if !known {
			e.Index[v], e.Whole, e.Labels = e.N(), append(e.Whole, v), append(e.Labels, g.Labels[v])
		}
		return !known
	}
	link := func(edge int) {
		whole := g.Edges[edge]
		e.Edges = append(e.Edges, graph.Edge{U: e.Index[whole.U], V: e.Index[whole.V], W: whole.W})
	}
	for _, v := range focus {
		add(v)
	}
	inner := slices.Clone(e.Whole)
	for _, v := range inner {
		for _, arc := range around[v] {
			if _, ok := e.Index[arc.To]; ok && v < arc.To {
				link(arc.Edge)
			}
		}
	}
	for range max(1, 10/len(inner)) {
		for _, v := range inner {
			for _, arc := range around[v] {
				if e.N() < len(inner)+mostNeighbours && add(arc.To) {
					link(arc.Edge)
					break
				}
			}
		}
	}
	return e
}
