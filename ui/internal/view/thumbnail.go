package view

import (
	"cmp"
	"math"
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// thumbnail draws a small picture of a document's input: its graph, or else its sets as rows of dots.
func thumbnail(u *widget.UI, r widget.Rect, d *document.Document) {
	info, _ := solve.Lookup(d.Problem)
	matroids := edit.Matroids(d)
	graphic := slices.IndexFunc(matroids.Specs, func(spec matroid.Spec) bool { return spec.Kind == matroid.KindGraphic })
	switch {
	case edit.BenchOf(d) == edit.Collections:
		smallSets(u, r, [][]int{d.Lab.Collection.A, d.Lab.Collection.B}, d.Lab.Collection.N)
	case info.Uses(solve.UsesPattern):
		corner := r.CutRight(r.W * 0.26)
		r.CutRight(8)
		smallGraph(u, r, &d.Graph, nil, u.Theme.Ink)
		smallGraph(u, corner, &d.Pattern, nil, u.Theme.Current.Ink)
	case info.Uses(solve.UsesGraph):
		smallGraph(u, r, &d.Graph, d.Terminals, u.Theme.Ink)
	case graphic >= 0:
		smallGraph(u, r, edit.DrawingOf(matroids, graphic), nil, u.Theme.Ink)
	case info.Uses(solve.UsesFamily):
		smallSets(u, r, d.Lab.Family.Sets, edit.GroundSize(matroids))
	case info.Uses(solve.UsesBlocks):
		smallSets(u, r, d.Lab.Blocks, edit.GroundSize(matroids))
	default:
		var classes [][]int
		for _, spec := range matroids.Specs {
			classes = append(classes, spec.Classes...)
		}
		smallSets(u, r, classes, edit.GroundSize(matroids))
	}
}

// fitted gives the place of each vertex when the drawing fills r.
func fitted(r widget.Rect, d *document.Drawing) func(v int) widget.Point {
	low, high := d.Positions[0], d.Positions[0]
	for _, p := range d.Positions {
		low = graph.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = graph.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	scale := min(r.W/max(high.X-low.X, 1), r.H/max(high.Y-low.Y, 1))
	middle := widget.Point(low).Towards(widget.Point(high), 0.5)
	return func(v int) widget.Point { return widget.Point(d.Positions[v]).Sub(middle).Times(scale).Add(r.Centre()) }
}

// mostLabelled is the most vertices whose names fit in a small picture.
const mostLabelled = 12

// labelledGraph is a small picture with names and weights, if those fit.
func labelledGraph(u *widget.UI, r widget.Rect, d *document.Drawing) {
	if d.N() > mostLabelled {
		smallGraph(u, r, d, nil, u.Theme.Ink)
		return
	}
	at := fitted(r, d)
	tag := func(middle widget.Point, text string, border, ink theme.Colour) {
		text = theme.Tiny.Elide(text, 56)
		box := middle.Around(max(theme.Tiny.Width(text)+6, 18), 18)
		if border.A == 0 {
			box = box.Inset(2, 3)
		}
		u.Card(box, 9, u.Theme.Panel, cmp.Or(border, u.Theme.Panel))
		u.Label(middle, text, theme.Tiny, ink)
	}
	for _, e := range d.Edges {
		from, to := at(e.U), at(e.V)
		u.Line(from, to, 1.25, u.Theme.Edge)
		if way := to.Sub(from).Unit(); d.Directed {
			u.Arrow(to.Sub(way.Times(18)), to.Sub(way.Times(10)), u.Theme.Muted)
		}
	}
	if d.Weighted() && len(d.Edges) <= mostLabelled {
		for _, e := range d.Edges {
			tag(at(e.U).Towards(at(e.V), map[bool]float64{false: 0.5, true: 0.36}[d.Directed]), e.W.String(), theme.Colour{}, u.Theme.Muted)
		}
	}
	for v, label := range d.Labels {
		tag(at(v), label, u.Theme.Ink, u.Theme.Ink)
	}
}

func smallGraph(u *widget.UI, r widget.Rect, d *document.Drawing, terminals []int, ink theme.Colour) {
	if len(d.Positions) == 0 || !session.Drawable(&d.Graph) {
		return
	}
	at := fitted(r, d)
	radius := widget.Clamp(min(r.W, r.H)/math.Sqrt(float64(len(d.Positions)))/4, 0.5, 3) // Many vertices must not run together.
	for _, e := range d.Edges {
		from, to := at(e.U), at(e.V)
		u.Line(from, to, 1, u.Theme.Edge)
		if way := to.Sub(from).Unit(); d.Directed {
			u.Arrow(to.Sub(way.Times(9)), to.Sub(way.Times(3)), u.Theme.Edge)
		}
	}
	for v := range d.Positions {
		if slices.Contains(terminals, v) {
			u.Fill(at(v).Around(8, 8), 0, u.Theme.Current.Ink)
		} else {
			u.Disc(at(v), radius, ink)
		}
	}
}

// These are as many rows and columns as a thumbnail has room for.
const (
	mostSmallSets     = 10
	mostSmallElements = 24
)

func smallSets(u *widget.UI, r widget.Rect, sets [][]int, elements int) {
	sets = sets[:min(len(sets), mostSmallSets)]
	elements = min(elements, mostSmallElements)
	pitch := min(r.W/float64(max(elements, 1)), r.H/float64(max(len(sets), 1)), 16)
	r = r.Centre().Around(pitch*float64(elements), pitch*float64(len(sets)))
	for _, set := range sets {
		line := r.CutTop(pitch)
		for e := range elements {
			if at := line.CutLeft(pitch).Centre(); slices.Contains(set, e) {
				u.Disc(at, min(pitch/2-1, 4), u.Theme.Ink)
			} else {
				u.Disc(at, 1, u.Theme.Edge)
			}
		}
	}
}
