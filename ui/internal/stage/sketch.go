package stage

import (
	"slices"

	"repsets/core/trace"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const (
	// mostSketched is the largest bag whose forests are drawn. On a larger one they go by their labels.
	mostSketched = 8
	sketchRadius = 9
	sketchPitch  = 22
	// SketchHeight leaves room for the arches above the vertices.
	SketchHeight = 36
)

var sketchFace = font.Face{Size: 12}

// Sketch draws the partial solutions of one cell: as a row of the bag's
// vertices with an arch for each connection, or where they have no bag, by their labels.
type Sketch struct {
	u *widget.UI
	// vertices is nil where labels are used.
	vertices []trace.Status
}

// Sketch returns one that shows a cell's whole state, with the vertices that the forests do not lie on greyed out.
func (s *Stage) Sketch(state []trace.Status) Sketch { return NewSketch(s.U, state) }

// NewSketch is like [Stage.Sketch], for a bag that belongs to no run.
func NewSketch(u *widget.UI, state []trace.Status) Sketch {
	tooWide := func(v trace.Status) bool { return sketchFace.Width(v.Name) > 2*sketchRadius }
	if len(state) == 0 || len(state) > mostSketched || slices.ContainsFunc(state, tooWide) {
		return Sketch{u: u}
	}
	return Sketch{u, state}
}

// OpenSketch returns one that shows only the vertices that the forests lie on.
func (s *Stage) OpenSketch(state []trace.Status) Sketch {
	return s.Sketch(slices.DeleteFunc(slices.Clone(state), func(v trace.Status) bool { return !v.Open }))
}

// Drawn reports whether the sketch is a picture and not a label.
func (k Sketch) Drawn() bool { return k.vertices != nil }

// Width is the room that a piece takes.
func (k Sketch) Width(label string) float64 {
	if k.Drawn() {
		return float64(len(k.vertices)-1)*sketchPitch + 2*sketchRadius + 2
	}
	return theme.Body.Width(label)
}

// Draw draws a piece from the left of r.
func (k Sketch) Draw(r widget.Rect, piece *trace.Piece, ink theme.Colour) {
	if !k.Drawn() {
		k.write(r, piece.Label, ink)
		return
	}
	k.Arches(r, piece.Forest, ink)
	k.Vertices(r, float64(ink.A)/255)
}

// write puts a label that is too long for legible type on two lines, where there is room for them.
func (k Sketch) write(r widget.Rect, label string, ink theme.Colour) {
	small := font.Face{Size: 10}
	if lines := small.Wrap(label, r.W); len(lines) == 2 && r.H >= 22 {
		r = r.Centre().Around(r.W, 22)
		k.u.Text(r.CutTop(11), lines[0], small, ink, widget.Left)
		k.u.Text(r, lines[1], small, ink, widget.Left)
		return
	}
	k.u.Text(r, label, theme.Body.Shrink(label, r.W, 8), ink, widget.Left)
}

func (k Sketch) point(r widget.Rect, place int) widget.Point {
	bottom := r.Centre().Y + min(r.H, SketchHeight)/2
	return widget.Point{X: r.X + sketchRadius + 1 + float64(place)*sketchPitch, Y: bottom - sketchRadius - 2}
}

// Arches draws some connections.
func (k Sketch) Arches(r widget.Rect, edges [][2]int, ink theme.Colour) {
	room := min(r.H, SketchHeight) - 2*sketchRadius - 3
	for _, e := range edges {
		i, j := k.place(e[0]), k.place(e[1])
		if i < 0 || j < 0 {
			continue
		}
		lift := widget.Point{Y: -sketchRadius}
		a, b := k.point(r, i).Add(lift), k.point(r, j).Add(lift)
		// Longer arches rise higher, so that none hides another.
		rise := room * (1 - 0.5/float64(max(i-j, j-i, 1)))
		k.u.Stroke(widget.Curve(a, a.Towards(b, 0.5).Add(widget.Point{Y: -2 * rise}), b), 2, 0, ink)
	}
}

func (k Sketch) place(vertex int) int {
	return slices.IndexFunc(k.vertices, func(v trace.Status) bool { return v.Vertex == vertex })
}

// Vertices draws the row of vertices.
func (k Sketch) Vertices(r widget.Rect, opacity float64) {
	for place, v := range k.vertices {
		at := k.point(r, place)
		DrawStatus(k.u, at, v, opacity)
		if !v.Open && v.Tag != "" && r.H >= SketchHeight-6 {
			k.u.Label(at.Add(widget.Point{Y: -sketchRadius - 6}), v.Tag, font.Face{Size: 10}, theme.Fade(k.u.Theme.Muted, opacity))
		}
	}
}

// DrawStatus draws one vertex of a bag: with a rim if the forests lie on it, and otherwise grey.
func DrawStatus(u *widget.UI, at widget.Point, v trace.Status, opacity float64) {
	t := u.Theme
	ink := t.Muted
	if v.Open {
		ink = t.Ink
		u.Disc(at, sketchRadius, theme.Fade(t.Panel, opacity))
		u.Ring(at, sketchRadius, 1.25, theme.Fade(t.Ink, opacity))
	} else {
		u.Disc(at, sketchRadius, theme.Fade(t.Faint, 0.7*opacity))
	}
	u.Label(at, v.Name, sketchFace, theme.Fade(ink, opacity))
}
