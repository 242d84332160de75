package app

import (
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/session"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/shelf"
)

// Part picks one of a document's drawings.
type Part func(*document.Document) *document.Drawing

// TheGraph is the Part that the problem is about.
func TheGraph(d *document.Document) *document.Drawing { return &d.Graph }

// ThePattern is the Part that is looked for in the graph.
func ThePattern(d *document.Document) *document.Drawing { return &d.Pattern }

// Lay asks for positions for a graph, and gives them to done unless the document has changed meanwhile.
func (a *App) Lay(g *graph.Graph, done func([]graph.Point)) {
	doc := a.Doc
	remote.Ask(a.helper, session.Lay, session.Layout{Graph: g, Seed: uint64(a.Arrangements)}, func(positions *[]graph.Point, failure *session.Failure) {
		switch {
		case failure != nil:
			a.Complain("The graph was not laid out", failure)
		case a.Doc == doc:
			a.Arrangements++
			done(*positions)
		}
	})
}

// place finds positions for the drawings that have none. That is no edit of the user's, so it is not in the history.
func (a *App) place() {
	for _, part := range []Part{TheGraph, ThePattern} {
		if d := part(a.Doc); len(d.Positions) < d.N() && session.Drawable(&d.Graph) {
			a.Lay(&d.Graph, func(positions []graph.Point) {
				d.Positions = positions
				a.touch(shelf.Stepped)
			})
		}
	}
}

// NewGraph opens a drawing under the problem on screen. The one before stays among the recent drawings.
func (a *App) NewGraph(title string, drawing document.Drawing) {
	a.Show(Graphs)
	d := a.Doc.Clone()
	d.Title, d.Note, d.Step, d.Graph, d.Terminals, d.Decomposition, d.Order = title, "", 0, drawing, nil, nil, nil
	a.open(d, shelf.Replaced)
}

// The size of an excerpt: so many vertices of interest, and so many neighbours around them.
const (
	mostFocus      = 120
	mostNeighbours = 22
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
func (a *App) Surroundings(focus []int) *Excerpt {
	e, g := &a.excerpt, &a.Doc.Graph.Graph
	if e.of != a.Doc {
		*e = excerpts{of: a.Doc, around: g.Around()}
	}
	if len(focus) == 0 && e.current == nil {
		focus = []int{0}
	}
	focus = focus[:min(len(focus), mostFocus)]
	missing := e.current == nil || slices.ContainsFunc(focus, func(v int) bool { _, ok := e.current.Index[v]; return !ok })
	if missing && !e.laying {
		next := excerptOf(g, e.around, focus)
		e.laying = true
		a.Lay(&next.Graph, func(positions []graph.Point) { next.Positions, e.current, e.laying = positions, next, false })
	}
	return e.current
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
	for range max(2, 12/len(inner)) {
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
