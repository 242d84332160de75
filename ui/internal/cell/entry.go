package cell

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// entry opens an entry of the grid: its square matrices, their determinants, and the graphs that they come from.
func (c *Pane) entry(r widget.Rect) {
	entry := c.P.Entry().Value
	if entry == nil {
		return
	}
	// The matrices are drawn as large as lets them all be seen at once.
	lines := 0.0
	for _, matrix := range entry.Squares {
		lines += float64(len(matrix.Rows) + 5)
	}
	line := widget.Clamp(math.Floor(min(r.H/lines, r.W/16)), 20, 40)
	width := 0.0
	for i := range entry.Squares {
		width = max(width, newSquare(c, &entry.Squares[i], 0, line).width())
	}
	scroll := widget.Scroll{ID: "entry", Name: "Scroll the matrices"}
	body := func(r *widget.Rect) {
		first := 0
		for i := range entry.Squares {
			newSquare(c, &entry.Squares[i], first, line).draw(r, i)
			first += len(entry.Squares[i].Columns)
		}
	}
	scroll.Content = widget.Point{X: width, Y: c.U.Measure(max(r.W, width), body)}
	c.U.Scroll(r, scroll, func(content widget.Rect) { body(&content) })
}

// square is the columns of A beside those of Y in one matroid's matrix.
type square struct {
	*Pane
	*trace.Square
	// first is the topic of its first column.
	first               int
	margin, pitch, line float64
	face                font.Face
	// side is that of the graph beside it.
	side float64
}

func newSquare(c *Pane, matrix *trace.Square, first int, line float64) *square {
	s := &square{Pane: c, Square: matrix, first: first, line: line, pitch: 1.2 * line, side: max(5.5*line, 130)}
	s.face = font.Face{Size: widget.Clamp(math.Floor(line/2), 13, 18), Bold: true}
	for _, name := range s.Rows {
		s.margin = max(s.margin, s.face.Width(name)+14)
	}
	for _, column := range s.Columns {
		s.pitch = max(s.pitch, s.face.Width(column.Name)+8, s.face.Width(entryText(slices.Max(append(slices.Clip(column.Values), 0))))+8)
	}
	return s
}

func (s *square) result() string { return "determinant " + entryText(s.Determinant) }

func (s *square) width() float64 {
	return max(s.margin+s.pitch*float64(len(s.Columns))+12, theme.Title.Width(s.result()))
}

func (s *square) draw(r *widget.Rect, number int) {
	u, t := s.U, s.U.Theme
	id := "square/" + strconv.Itoa(number)
	if s.Title != "" {
		u.Text(r.CutTop(22), s.Title, theme.Strong, t.Ink, widget.Left)
	}
	u.CutText(r, id+"/origin", s.Origin, theme.Body, t.Muted)
	height := float64(len(s.Rows)+2)*s.line + 30
	beside := len(s.Vertices) > 0 && s.width()+s.side+30 <= r.W
	if beside {
		height = max(height, s.side)
	}
	block := r.CutTop(height)
	matrix := block.CutLeft(s.width())
	u.Add(widget.Region{Node: host.Node{ID: id, Role: "img", Name: "Matrix: " + s.describe()}, Rect: matrix, Passive: true})
	s.drawMatrix(&matrix)
	ink := t.Kept.Ink
	if s.Determinant == 0 {
		ink = t.Dropped.Ink
	}
	u.Text(matrix.CutTop(30), s.result(), theme.Title, ink, widget.Right)
	switch {
	case beside:
		block.CutLeft(30)
		s.drawGraph(block.CutLeft(s.side), id)
	case len(s.Vertices) > 0:
		s.drawGraph(r.CutTop(s.side), id)
	}
	r.CutTop(widget.Gap)
}

func (s *square) describe() string {
	var text strings.Builder
	for _, column := range s.Columns {
		fmt.Fprintf(&text, "%s %v; ", column.Name, column.Values)
	}
	return text.String() + s.result()
}

func (s *square) hue(column trace.SquareColumn) theme.Hue {
	if column.OfY {
		return s.U.Theme.Y
	}
	return s.U.Theme.Current
}

func (s *square) drawMatrix(r *widget.Rect) {
	u, t := s.U, s.U.Theme
	block := r.CutTop(float64(len(s.Rows)+2) * s.line)
	names := block.CutLeft(s.margin)
	names.CutTop(2 * s.line)
	for _, name := range s.Rows {
		u.Text(names.CutTop(s.line).Inset(7, 0), name, font.Face{Size: s.face.Size}, t.Muted, widget.Right)
	}
	bars := widget.Rect{X: block.X, Y: block.Y + 2*s.line, W: s.pitch*float64(len(s.Columns)) + 8, H: block.H - 2*s.line}
	u.Fill(widget.Rect{X: bars.X, Y: bars.Y, W: 2, H: bars.H}, 0, t.Ink)
	u.Fill(widget.Rect{X: bars.Right() - 2, Y: bars.Y, W: 2, H: bars.H}, 0, t.Ink)
	block.CutLeft(4)
	for i, column := range s.Columns {
		slot, hue := block.CutLeft(s.pitch), s.hue(column)
		owner := slot.CutTop(s.line)
		if i == 0 || column.OfY != s.Columns[i-1].OfY {
			u.Text(owner.Inset(4, 0), map[bool]string{false: "A", true: "Y"}[column.OfY], s.face, hue.Ink, widget.Left)
		}
		fill := hue.Soft
		if u.PointedAt(stage.ElementTopic) == s.first+i {
			fill = hue.Band
		}
		u.Fill(slot.Inset(1, 0), 4, fill)
		u.Add(widget.Region{
			Node: host.Node{ID: "element/" + strconv.Itoa(s.first+i), Role: "note", Name: "column " + column.Name},
			Rect: slot, Topic: widget.Topic{Kind: stage.ElementTopic, Index: s.first + i},
		})
		u.Label(slot.CutTop(s.line).Centre(), column.Name, s.face, hue.Ink)
		for _, x := range column.Values {
			ink := t.Ink
			if x == 0 {
				ink = t.Muted
			}
			u.Label(slot.CutTop(s.line).Centre(), entryText(x), font.Face{Size: s.face.Size, Bold: x != 0}, ink)
		}
	}
}

// drawGraph draws the graph whose edges the columns are, with its vertices on a circle.
func (s *square) drawGraph(r widget.Rect, id string) {
	u, t := s.U, s.U.Theme
	u.Add(widget.Region{Node: host.Node{ID: id + "/graph", Role: "img", Name: "The graph of the columns, on " + strings.Join(s.Vertices, ", ")}, Rect: r, Passive: true})
	at := func(v int) widget.Point {
		sin, cos := math.Sincos(2 * math.Pi * float64(v) / float64(len(s.Vertices)))
		return r.Centre().Add(widget.Point{X: sin, Y: -cos}.Times(s.side/2 - 18))
	}
	for i, column := range s.Columns {
		a, b := at(column.Ends[0]), at(column.Ends[1])
		width, dash, control := 3.0, 0.0, a.Towards(b, 0.5)
		if column.OfY { // It bends, so that it shows beside an edge of A between the same vertices.
			dash = 6
			control = control.Add(b.Sub(a).Unit().Normal().Times(22))
		}
		if u.PointedAt(stage.ElementTopic) == s.first+i {
			width = 6
		}
		u.Stroke(widget.Curve(a, control, b), width, dash, s.hue(column).Ink)
	}
	for v, name := range s.Vertices {
		u.Disc(at(v), 13, t.Panel)
		u.Ring(at(v), 13, 1.5, t.Ink)
		u.Label(at(v), name, theme.Strong.Shrink(name, 22, 8), t.Ink)
	}
}
