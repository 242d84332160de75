package worksheet

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
	"repsets/ui/host"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/chart"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// pictures lists what stands beside the tables. Those must have been drawn first.
func (b *Board) pictures() []func(widget.Rect) {
	var pictures []func(widget.Rect)
	if b.Figure != nil {
		pictures = append(pictures, b.drawFigure)
	}
	if b.Tree != nil {
		pictures = append(pictures, b.drawTree)
	}
	if b.Remark != nil && b.Remark.Plot != nil {
		pictures = append(pictures, b.drawPlot)
	}
	return pictures
}

// highlights is the marks of the remark, or else of the cell that is pointed at, or else of the blank that is being filled.
func (b *Board) highlights() []trace.Mark {
	if b.Remark != nil && len(b.Remark.Marks) > 0 {
		return b.Remark.Marks
	}
	if i := b.u.PointedAt(cellTopic); i >= 0 && i < len(b.marks) {
		return b.marks[i]
	}
	for _, c := range b.Blanks() {
		if c.ID == b.active && (c.Options != nil || len(b.Answer) > 0) && (b.Remark == nil || b.Solved) {
			return c.Marks
		}
	}
	return nil
}

// taker is the blank to which a click on a vertex or edge of that name goes: the active one if it can take that, or else the first that can.
func (b *Board) taker(name string) (sheet.Cell, bool) {
	takers := slices.DeleteFunc(b.Blanks(), func(c sheet.Cell) bool { return c.Kind == sheet.One || !slices.Contains(c.Options, name) })
	if len(takers) == 0 || b.Write == nil {
		return sheet.Cell{}, false
	}
	return takers[max(slices.IndexFunc(takers, func(c sheet.Cell) bool { return c.ID == b.active }), 0)], true
}

func (b *Board) pick(name string) {
	if c, ok := b.taker(name); ok {
		b.press(c, name)
	}
}

func (b *Board) drawFigure(r widget.Rect) {
	u, f := b.u, b.Figure
	look := canvas.NewLook(u.Theme, &f.Graph)
	look.Add(f.Marks...)
	look.Add(b.highlights()...)
	if look.Squares = f.Terminals; len(f.Terminals) > 0 {
		look.Legend = append(look.Legend, canvas.Key{Text: "terminal", Vertex: &canvas.VertexLook{}, Square: true})
	}
	s := canvas.Subject{Name: "Graph", Drawing: &f.Drawing, Look: look, Progress: 1, Fixed: true}
	switch {
	case f.EdgeNames != nil:
		s.EdgeText = f.EdgeName
	case f.Weighted:
		s.EdgeText = func(i int) string { return f.Edges[i].W.String() }
	}
	if slices.ContainsFunc(f.Labels, func(name string) bool { _, ok := b.taker(name); return ok }) {
		s.PickVertex = func(v int) { b.pick(f.Labels[v]) }
	}
	for i := range f.Edges {
		if _, ok := b.taker(f.EdgeName(i)); ok {
			s.PickEdge = func(i int) { b.pick(f.EdgeName(i)) }
		}
	}
	legend := r.CutBottom(34)
	b.canvas.Show(u, r, s)
	b.canvas.Footer(u, legend)
}

// drawTree draws each bag as a box, where its vertices lie in the graph.
func (b *Board) drawTree(r widget.Rect) {
	u, t, tree := b.u, b.u.Theme, b.Tree
	face := font.Face{Size: widget.Clamp(min(r.W/22, r.H/18), 12, 17), Bold: true}
	places := spread(tree.Positions, r.Inset(face.Size*3, face.Size*1.8))
	for _, e := range tree.Edges {
		u.Line(places[e.U], places[e.V], 2.5, t.Edge)
	}
	for i, at := range places {
		box := at.Around(max(face.Width(tree.Contents[i]), face.Width("a b c"))+14, face.Line()+18)
		u.Card(box, 8, t.Well, t.Edge)
		if b.lit(tree.Labels[i]) {
			u.Fill(box, 8, b.Hue.Soft)
			u.Outline(box, 8, 2.5, b.Hue.Ink)
		}
		u.Add(widget.Region{Node: host.Node{ID: "sheet/bag/" + strconv.Itoa(i), Role: "note", Text: b.describeBag(i)}, Rect: box, Passive: true})
		u.Text(box.CutTop(15).Moved(widget.Point{Y: 2}), tree.Labels[i], theme.Tiny, t.Muted, widget.Centre)
		u.Text(box.CutTop(face.Line()), tree.Contents[i], face, t.Ink, widget.Centre)
	}
}

func (b *Board) describeBag(i int) string {
	var links []string
	for _, arc := range b.Tree.Around()[i] {
		links = append(links, b.Tree.Labels[arc.To])
	}
	return fmt.Sprintf("%s holds %s, and is linked to %s", b.Tree.Labels[i], b.Tree.Contents[i], english.List(links, "and"))
}

// spread stretches some points over r, but no further than a few boxes need.
func spread(points []graph.Point, r widget.Rect) []widget.Point {
	low, high := widget.Point(points[0]), widget.Point(points[0])
	for _, p := range points {
		low = widget.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = widget.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	const mostStretch = 1.8
	stretch := widget.Point{X: min(r.W/max(high.X-low.X, 1), mostStretch), Y: min(r.H/max(high.Y-low.Y, 1), mostStretch)}
	var places []widget.Point
	for _, p := range points {
		offset := widget.Point(p).Sub(low.Towards(high, 0.5))
		places = append(places, r.Centre().Add(widget.Point{X: offset.X * stretch.X, Y: offset.Y * stretch.Y}))
	}
	return places
}

func (b *Board) drawPlot(r widget.Rect) {
	plot := b.Remark.Plot
	// A curve that runs away at its ends would flatten the part that matters.
	top := 1000 * slices.Min(plot.Values)
	series := chart.Series{Values: plot.Values, Colour: b.u.Theme.Ink, Marker: "●"}
	chart.Chart{Title: plot.Title, Labels: plot.Labels, Cursor: plot.Cursor, Top: top, Series: []chart.Series{series}}.Draw(b.u, r)
}
