package cell

import (
	"slices"

	"repsets/core/trace"
)

// Ref names a kept set: the one in that place among the kept sets of a cell, in the order of judging.
type Ref struct {
	Cell  int // its index in the trace
	Place int
}

// Origin is how a candidate was made.
type Origin struct {
	// From lists the kept sets that it was made from, as far as they lie in cells.
	From []Ref
	// Gain says what it adds to them, "the edge d–f (2)", and Gained draws that. Both may be empty.
	Gain   string
	Gained trace.Shape
	// Tags are shown on the graph from then on.
	Tags []trace.Tag
	// Elements lists what it adds, where there is no graph.
	Elements []int
}

// wayBack follows an answer from the cells that hold it to those that it was made from.
type wayBack struct {
	table   *Table
	line    int
	waiting []Ref // a stack
	steps   []step
}

// step is a cell on the way back.
type step struct {
	trace.Footprint
	origin Origin
	say    trace.Say
}

// WayBack adds the scenes that trace an answer back from the kept sets that it
// ends in. There is one for each cell on the way, and the caller counts those,
// so that no cell is opened until a scene is shown. line is the answer's line of the pseudocode.
func (t *Table) WayBack(cells, line int, ends ...Ref) {
	w := &wayBack{table: t, line: line, waiting: slices.Clone(ends)}
	slices.Reverse(w.waiting)
	t.run.Trace.WayBack(cells, w.scene)
}

// advance takes one more step, depth first.
func (w *wayBack) advance() {
	last := len(w.waiting) - 1
	ref := w.waiting[last]
	c := w.table.open(ref.Cell)
	i := c.kept[ref.Place]
	origin := c.Origin(i)
	footprint := trace.Footprint{Cell: ref.Cell, Title: c.Title, Bag: c.Bag, Piece: c.piece(i), Gain: origin.Gain}
	w.steps = append(w.steps, step{footprint, origin, c.sayFootprint(footprint, origin)})
	w.waiting = w.waiting[:last]
	for _, from := range slices.Backward(origin.From) {
		w.waiting = append(w.waiting, from)
	}
}

func (w *wayBack) scene(at int) trace.Scene {
	for len(w.steps) <= at {
		w.advance()
	}
	current := w.steps[at]
	scene := trace.Scene{Title: "The way back", Line: w.line, Say: current.say}
	var grown trace.Shape
	for i, s := range w.steps[:at+1] {
		grown.Vertices = append(grown.Vertices, s.origin.Gained.Vertices...)
		grown.Edges = append(grown.Edges, s.origin.Gained.Edges...)
		scene.Picture.Tags = append(scene.Picture.Tags, s.origin.Tags...)
		scene.Picture.Elements = append(scene.Picture.Elements, s.origin.Elements...)
		if at-i < trace.MaxPieces {
			scene.Trail = append(scene.Trail, s.Footprint)
		}
	}
	slices.Sort(grown.Vertices)
	grown.Vertices = slices.Compact(grown.Vertices)
	for _, mark := range []trace.Mark{
		{Role: trace.RoleBag, Shape: trace.Shape{Vertices: current.Bag}, Legend: "the bag"},
		{Role: trace.RoleKept, Shape: grown, Legend: "the answer so far"},
		{Role: trace.RoleAnchor, Shape: trace.Shape{Edges: current.origin.Gained.Edges}},
	} {
		if len(mark.Shape.Vertices)+len(mark.Shape.Edges) > 0 {
			scene.Picture.Graph = append(scene.Picture.Graph, mark)
		}
	}
	outline := w.table.run.Trace.Outline()
	if len(outline.Tree) > 0 {
		scene.Nodes = []int{outline.Rows[outline.Cells[current.Cell].Row].Node}
	}
	return scene
}
