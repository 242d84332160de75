package panes

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// vectors is the evidence of the linear method: the matroid's matrix, each
// candidate's minors, and what elimination leaves of the current one.
type vectors struct {
	*Panes
	layout   listLayout
	area     widget.Rect
	space    *trace.Space
	from, to int // the coordinates on show
	pitch    float64
	numbered bool             // their rows make names that are too long
	lit      *trace.Candidate // whose columns are lit in the matrix
	pointed  int              // the coordinate whose rows are, or −1
}

func (s *Panes) newVectors(area widget.Rect, l listLayout) *vectors {
	p := s.p
	v := &vectors{Panes: s, layout: l, area: area, space: p.Head.Space, pitch: 24, pointed: s.u.PointedAt(minorTopic)}
	v.lit = cmp.Or(p.Run.Cached(p.Cell, s.u.PointedAt(candidateTopic)), p.Candidate, p.Run.Cached(p.Cell, 0))
	if v.pointed < 0 {
		v.pointed = s.minor
	}
	count := len(v.space.Minors)
	if v.pointed >= count {
		v.pointed = -1
	}
	for k := range count {
		v.pitch = max(v.pitch, font.Face{Size: 10}.Width(v.name(k))+4)
	}
	if v.numbered = v.pitch > 48; v.numbered {
		v.pitch = 26
	}
	if float64(count)*(v.pitch+4)+90 < area.W {
		v.pitch += 4
	}
	room := max(int(area.W/v.pitch), 2)
	if v.to = count; count > room || int64(count) < v.space.Dimension {
		room-- // for the ellipsis
		if c := p.Candidate; c != nil && c.Vector != nil {
			first := max(slices.IndexFunc(c.Vector.Minors, func(x uint64) bool { return x != 0 }), 0)
			if c.Verdict == trace.Kept && c.Vector.Pivot < int64(count) && p.Decided() > p.Index {
				first = int(c.Vector.Pivot)
			}
			v.from = first / room * room
		}
		if s.minor >= 0 && s.minor < count {
			v.from = s.minor / room * room
		}
		v.to = min(v.from+room, count)
	}
	return v
}

func (v *vectors) rowNames(k int) []string {
	names := make([]string, len(v.space.Minors[k]))
	for i, row := range v.space.Minors[k] {
		names[i] = v.space.Rows[row]
	}
	return names
}

// name heads a coordinate: the rows of its minor.
func (v *vectors) name(k int) string {
	if v.numbered {
		return strconv.Itoa(k + 1)
	}
	names, glue := v.rowNames(k), ""
	if slices.ContainsFunc(names, func(name string) bool { return utf8.RuneCountInString(name) > 1 }) {
		glue = ","
	}
	return cmp.Or(strings.Join(names, glue), "∅")
}

func (v *vectors) slot(k int, r widget.Rect) widget.Rect {
	return widget.Rect{X: v.area.X + float64(k-v.from)*v.pitch, Y: r.Y, W: v.pitch, H: r.H}
}

// entry writes a field element, or ∗ for one that is not 0 and too long to show.
func entry(x uint64) string {
	if x > 999 {
		return "∗"
	}
	return strconv.FormatUint(x, 10)
}

// above draws the matrix, with the lit candidate's columns and the pointed minor's rows picked out.
func (v *vectors) above(r *widget.Rect) {
	u, t, rank := v.u, v.u.Theme, len(v.space.Rows)
	height := widget.Clamp(math.Floor((r.H-2*headHeight-30-5*v.layout.height)/float64(rank+1)), 12, 17)
	if need := max(float64(rank+1)*height+4, 54); r.H-need >= 3*v.layout.height+headHeight+30 {
		v.drawMatrix(r.CutTop(need), height)
	} else if r.H > 3*v.layout.height+70 {
		u.Text(r.CutTop(20).Inset(2, 0), v.caption(), theme.Small.Shrink(v.caption(), r.W-4, 10), t.Muted, widget.Left)
	}
}

// drawMatrix fills block with the matrix, in rows of that height, and a caption.
func (v *vectors) drawMatrix(block widget.Rect, height float64) {
	u, t, rank, pitch, margin := v.u, v.u.Theme, len(v.space.Rows), 22.0, 22.0
	for _, name := range v.space.Rows {
		margin = max(margin, min(font.Face{Size: 12}.Width(name)+8, 70))
	}
	columns, lit, names := v.matrix(int((block.W - 140 - margin) / pitch))
	for _, name := range names {
		pitch = max(pitch, min(font.Face{Size: 10, Bold: true}.Width(name)+5, (block.W-140-margin)/float64(len(columns))))
	}
	if len(columns) == 0 || float64(rank+1)*height > block.H {
		u.Paragraph(block.Inset(2, 4), v.caption(), theme.Small, t.Muted)
		return
	}
	width := float64(len(columns))*pitch + margin
	if !v.layout.stacked {
		width = max(width, block.Right()-v.area.X+margin)
	}
	grid := block.CutRight(width)
	u.Add(widget.Region{Node: host.Node{ID: "matrix", Role: "img", Name: "Matrix: " + v.caption()}, Rect: grid, Passive: true})
	face, labels := font.Face{Size: min(height-1, 12)}, grid.CutLeft(margin)
	for row, name := range v.space.Rows {
		u.Text(widget.Rect{X: labels.X, Y: grid.Y + float64(row+1)*height, W: margin - 5, H: height}, name, face, t.Muted, widget.Right)
	}
	for k, column := range columns {
		slot, ink := grid.CutLeft(pitch), t.Muted
		if lit[k] {
			u.Fill(widget.Rect{X: slot.X + 1, Y: slot.Y, W: pitch - 2, H: float64(rank+1)*height + 1}, 4, t.Current.Soft)
			ink = t.Ink
		}
		u.Text(slot.CutTop(height), names[k], font.Face{Size: face.Size, Bold: true}.Shrink(names[k], pitch-3, 8), ink, widget.Centre)
		for row, x := range column {
			cell, ink := slot.CutTop(height), ink
			if lit[k] && v.pointed >= 0 && slices.Contains(v.space.Minors[v.pointed], row) {
				u.Fill(cell.Inset(1, 0), 2, t.Current.Ink)
				ink = t.OnInk
			}
			u.Text(cell, entry(x), face.Shrink(entry(x), pitch-2, 8), ink, widget.Centre)
		}
	}
	block = block.Inset(2, 0)
	if block.H > 75 {
		u.Text(block.CutTop(20), "Matrix over "+v.space.Field, theme.Strong.Shrink("Matrix over "+v.space.Field, block.W, 11), t.Ink, widget.Left)
	}
	u.Paragraph(block, v.caption(), font.Face{Size: 12}, t.Muted)
}

// matrix is the whole matrix if it fits in so many columns, and else the lit candidate's columns alone.
func (v *vectors) matrix(room int) (columns [][]uint64, lit []bool, names []string) {
	run, c := v.p.Run, v.lit
	if c == nil || c.Vector == nil {
		c = &trace.Candidate{Vector: &trace.Vector{}}
	}
	if whole := v.space.Matrix; len(whole) > 0 && len(whole) <= room {
		for e := range whole {
			lit, names = append(lit, slices.Contains(c.Set, e)), append(names, run.Element(e))
		}
		return whole, lit, names
	}
	columns = c.Vector.Columns[:min(len(c.Vector.Columns), max(room, 1))]
	for k := range columns {
		name := ""
		if len(c.Forest) == len(c.Vector.Columns) {
			name = run.Vertex(c.Forest[k][0]) + run.Vertex(c.Forest[k][1])
		} else if len(c.Set) == len(c.Vector.Columns) {
			name = run.Element(c.Set[k])
		}
		lit, names = append(lit, true), append(names, name)
	}
	return columns, lit, names
}

func (v *vectors) caption() string {
	if v.pointed >= 0 && v.lit != nil && v.lit.Vector != nil && v.pointed < len(v.lit.Vector.Minors) {
		return fmt.Sprintf("On the rows %s, the determinant for %s is %d.", words.Set(v.rowNames(v.pointed)), v.lit.Label, v.lit.Vector.Minors[v.pointed])
	}
	return fmt.Sprintf("A vector is %s over %s. Point at one to see its rows.", words.Count(v.space.Dimension, "minor"), v.space.Field)
}

func (v *vectors) heading(r widget.Rect) {
	u := v.u
	u.Add(widget.Region{Node: host.Node{ID: "minors"}, Rect: r, Gesture: func(g widget.Gesture) {
		if k := v.from + int((g.At.X-r.X)/v.pitch); g.Kind == widget.Tap && k == v.minor {
			v.minor = -1
		} else if g.Kind == widget.Tap || g.Kind == widget.Drag {
			v.minor = widget.Clamp(k, v.from, v.to-1)
		}
	}})
	for k := v.from; k < v.to; k++ {
		slot, ink := v.slot(k, r), u.Theme.Muted
		if k == v.pointed {
			u.Fill(slot, 4, u.Theme.Current.Soft)
			ink = u.Theme.Current.Ink
		}
		u.Text(slot, v.name(k), font.Face{Size: 12}.Shrink(v.name(k), v.pitch-4, 9), ink, widget.Centre)
		u.Add(widget.Region{
			Node: host.Node{ID: "minor/" + strconv.Itoa(k), Role: "note", Name: "minor " + v.name(k)},
			Rect: slot, Passive: true, Topic: widget.Topic{Kind: minorTopic, Index: k},
		})
	}
	if int64(v.to-v.from) < v.space.Dimension {
		u.Text(v.slot(v.to, r), "…", theme.Body, u.Theme.Muted, widget.Centre)
	}
}

// numbers draws a vector, with the coordinate pivot outlined.
func (v *vectors) numbers(r widget.Rect, values []uint64, pivot int64) {
	u, t := v.u, v.u.Theme
	for k := v.from; k < v.to; k++ {
		var x uint64
		if k < len(values) {
			x = values[k]
		}
		box, fill, ink := v.slot(k, r).Centre().Around(min(v.pitch-3, 28), min(r.H-6, 25)), theme.Fade(t.Faint, 0.35), t.Muted
		if x != 0 && v.space.Binary {
			fill, ink = t.Ink, t.Panel
		} else if x != 0 {
			fill, ink = theme.Fade(t.Faint, 0.9), t.Ink
		}
		u.Fill(box, 4, fill)
		u.Text(box, entry(x), theme.Small.Shrink(entry(x), box.W-2, 9), ink, widget.Centre)
		if int64(k) == pivot {
			u.Outline(box.Inset(-2, -2), 6, 2, t.Kept.Ink)
		} else if k == v.pointed {
			u.Outline(box.Inset(-1, -1), 5, 1.5, t.Current.Ink)
		}
	}
}

func (v *vectors) row(r widget.Rect, i int, c *trace.Candidate, decided bool) {
	if c.Vector == nil || !decided && i != v.p.Index {
		return
	}
	v.numbers(r, c.Vector.Minors, -1)
	if r.CutLeft(float64(v.to-v.from)*v.pitch + 8); decided && c.Verdict == trace.Dropped && r.W > 50 {
		text := "= " + player.Sum(c.Vector.Sum, "row ")
		if theme.Small.Width(text) > r.W {
			text = "= " + player.Sum(c.Vector.Sum, "#")
		}
		v.u.Text(r, text, theme.Small, v.u.Theme.Dropped.Ink, widget.Left)
	}
}

// below shows what is left of the current vector once the kept ones have been subtracted.
func (v *vectors) below(r *widget.Rect) {
	if r.H < 2*v.layout.height+headHeight+30 {
		return
	}
	u, p, strip := v.u, v.p, r.CutBottom(30)
	u.Fill(strip.CutTop(1), 0, u.Theme.Border)
	c, text := p.Candidate, "left after elimination"
	switch {
	case c == nil || c.Vector == nil || c.Verdict == trace.Duplicate || p.Decided() <= p.Index:
	case c.Verdict == trace.Kept:
		v.numbers(strip, c.Vector.Residue, c.Vector.Pivot)
		text += ": a new pivot"
	default:
		v.numbers(strip, nil, -1)
		text += ": nothing"
	}
	label := strip.CutLeft(v.area.X-strip.X).Inset(4, 0)
	if u.Note("elimination", "paragraph", text, label); v.layout.stacked {
		text = "left"
	}
	u.Text(label, text, theme.Small.Shrink(text, label.W, 10), u.Theme.Muted, widget.Left)
}
