package app

import (
	"repsets/core/graph"
	"repsets/core/session"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/shelf"
)

// firstLayout is the seed for a drawing that comes without positions. It never changes, so a file that is opened twice gives one drawing.
const firstLayout = 1

// Layouts finds positions for a desk's drawings.
type Layouts struct {
	desk    *Desk
	version int
	excerpt excerpts
}

// Version changes whenever a drawing has been replaced or laid out, after which a view fits it to its pane again.
func (l *Layouts) Version() int { return l.version }

// Refit changes the version.
func (l *Layouts) Refit() { l.version++ }

// LayOut finds new positions for a drawing, as an edit of the user's.
func (l *Layouts) LayOut(part edit.Part) {
	l.lay(&part.Of(l.desk.Doc).Graph, uint64(l.version), func(positions []graph.Point) { l.desk.Do(edit.LayOut(part, positions)) })
}

// lay asks for positions for a graph, and gives them to done unless the document has changed meanwhile.
func (l *Layouts) lay(g *graph.Graph, seed uint64, done func([]graph.Point)) {
	doc := l.desk.Doc
	question := session.Layout{Graph: g, Seed: seed}
	remote.Ask(l.desk.helper, session.Lay, question, func(positions *[]graph.Point, failure *session.Failure) {
		switch {
		case failure != nil:
			l.desk.Notices.Complain("The graph was not laid out", failure)
		case l.desk.Doc == doc:
			l.Refit()
			done(*positions)
		}
	})
}

// placeNewDrawings finds positions for the drawings that have none. That is no edit of the user's, so it is not in the history.
func (l *Layouts) placeNewDrawings() {
	for _, part := range []edit.Part{edit.TheGraph, edit.ThePattern} {
		drawing := part.Of(l.desk.Doc)
		if len(drawing.Positions) < drawing.N() && session.Drawable(&drawing.Graph) {
			l.lay(&drawing.Graph, firstLayout, func(positions []graph.Point) {
				drawing.Positions = positions
				l.desk.autosave.touch(shelf.Replaced)
			})
		}
	}
}
