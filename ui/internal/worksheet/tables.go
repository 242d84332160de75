package worksheet

import (
	"fmt"
	"slices"
	"strings"

	"repsets/internal/exercise/sheet"
	"repsets/ui/host"
	"repsets/ui/internal/prose"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// cellTopic is the kind of topic of a cell that shows itself in the figure.
const cellTopic = "sheet"

// drawPage draws the tables from a corner of the screen.
func (b *Board) drawPage(p page, corner widget.Point) {
	magnifier := widget.Magnifier{Origin: corner, Factor: p.factor}
	b.fields = b.fields[:0]
	b.u.Magnify(magnifier, func() {
		for i, t := range p.tables {
			at, size := corner.Add(t.corner), t.size()
			b.drawTable(fmt.Sprint("sheet/table/", i), t, widget.Rect{X: at.X, Y: at.Y, W: size.X, H: size.Y})
		}
	})
	for _, f := range b.fields {
		b.drawField(f.cell, magnifier.ToScreen(f.box))
	}
}

func (b *Board) drawTable(id string, t placed, r widget.Rect) {
	u := b.u
	if t.Title != "" {
		title, box := prose.Formulas(t.Title), r.CutTop(titleHeight)
		title.Line(theme.Strong).Draw(u, widget.Point{X: box.X + padding, Y: box.Y}, u.Theme.Ink)
		u.Note(id, "paragraph", title.String(), box)
	}
	headed := t.Rows[0][0].Kind == sheet.Heading
	for i, row := range t.Rows {
		line := r.CutTop(t.heights[i])
		if headed && i > 0 {
			u.Fill(widget.Rect{X: line.X, Y: line.Y, W: sum(t.widths), H: 1}, 0, u.Theme.Border)
		}
		for j, c := range row {
			b.drawCell(fmt.Sprint(id, "/", i, "/", j), c, line.CutLeft(t.widths[j]), t.centred(j))
		}
	}
}

// centred reports whether a column holds only narrow things, which look best in its middle.
func (t placed) centred(column int) bool {
	return !slices.ContainsFunc(t.Rows[1:], func(row []sheet.Cell) bool {
		if column >= len(row) {
			return false
		}
		c := row[column]
		return c.Kind != sheet.Tick && c.Kind != sheet.Bit && c.Kind != sheet.Number && (c.Kind > sheet.Heading || len([]rune(c.Text)) > 3)
	}) && len(t.Rows) > 1
}

// topic notes a cell's marks, so that pointing at it can show them.
func (b *Board) topic(c sheet.Cell) widget.Topic {
	if len(c.Marks) == 0 {
		return widget.Topic{}
	}
	b.marks = append(b.marks, c.Marks)
	return widget.Topic{Kind: cellTopic, Index: len(b.marks) - 1}
}

func (b *Board) drawCell(id string, c sheet.Cell, slot widget.Rect, centred bool) {
	u := b.u
	if b.lit(c.ID) {
		u.Fill(slot, 8, b.Hue.Soft)
		u.Outline(slot, 8, 2, b.Hue.Ink)
	}
	size := b.cellSize(c, slot.W)
	box := widget.Rect{X: slot.X, Y: slot.Centre().Y - size.Y/2, W: size.X, H: size.Y}
	if centred {
		box.X = slot.Centre().X - size.X/2
	}
	box = box.Inset(padding, padding)
	switch c.Kind {
	case sheet.Text, sheet.Heading:
		text := b.textOf(c, slot.W)
		corner := widget.Point{X: box.X + padding, Y: box.Y}
		if centred {
			corner.X = box.Centre().X - text.W/2
		}
		text.Draw(u, corner, b.inkOf(c))
	case sheet.Members:
		b.drawMembers(c, box)
	case sheet.Forest:
		sketch := stage.NewSketch(u, c.State)
		sketch.Arches(box.Inset(padding, 0), c.Edges, u.Theme.Ink)
		sketch.Vertices(box.Inset(padding, 0), 1)
	default:
		b.drawBlank(c, box)
		return
	}
	if c.Text != "" {
		u.Add(widget.Region{Node: host.Node{ID: id, Role: "note", Text: prose.Formulas(c.Text).String()}, Rect: slot, Passive: true, Topic: b.topic(c)})
	}
}

func (b *Board) inkOf(c sheet.Cell) theme.Colour {
	switch {
	case c.Role != "":
		return b.hueOf(c.Role).Ink
	case c.Kind == sheet.Heading:
		return b.u.Theme.Muted
	}
	return b.u.Theme.Ink
}

// drawMembers gives each letter a column of its own, so that sets can be compared at a glance.
func (b *Board) drawMembers(c sheet.Cell, r widget.Rect) {
	u, pitch := b.u, b.memberPitch()
	for _, letter := range c.Options {
		at := r.CutLeft(pitch).Centre().Add(widget.Point{X: -chipGap / 2.0})
		if !slices.Contains(strings.Fields(c.Text), letter) {
			u.Disc(at, 1.5, u.Theme.Faint)
			continue
		}
		u.Disc(at, 11.5, b.hueOf(c.Role).Band)
		u.Label(at, letter, theme.Lead, u.Theme.Ink)
	}
}
