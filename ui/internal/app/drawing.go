package app

import (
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
