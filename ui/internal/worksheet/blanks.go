package worksheet

import (
	"fmt"
	"slices"
	"strings"

	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
	"repsets/ui/host"
	"repsets/ui/internal/prose"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// field is a blank that is typed, and where it lies before the tables are magnified.
type field struct {
	cell sheet.Cell
	box  widget.Rect
}

func blankID(c sheet.Cell) string { return "sheet/blank/" + c.ID }

func (b *Board) press(c sheet.Cell, option string) {
	b.active = c.ID
	b.Write(c.ID, c.Pressed(b.Answer, option))
}

func (b *Board) drawBlank(c sheet.Cell, r widget.Rect) {
	switch c.Kind {
	case sheet.Number:
		b.fields = append(b.fields, field{c, r})
	case sheet.Walk:
		b.drawWalk(c, r)
	case sheet.One, sheet.Some:
		b.drawOptions(c, r)
	default:
		on := b.Answer.Is(c.ID)
		label := map[bool]string{true: "✓"}[on]
		if c.Kind == sheet.Bit {
			label = map[bool]string{false: "0", true: "1"}[on]
		}
		node := host.Node{ID: blankID(c), Role: "checkbox", Name: c.Text, On: on}
		b.drawChip(c, r, node, prose.Plain(label), func() { b.press(c, "") })
	}
}

// drawChip draws something that is on or off.
func (b *Board) drawChip(c sheet.Cell, r widget.Rect, node host.Node, label prose.Text, press func()) {
	u, t, hue := b.u, b.u.Theme, b.hueOf(c.Role)
	node.State, node.TabStop, node.Disabled = "checked", true, b.Write == nil
	fill, border, ink := t.Panel, t.Edge, t.Ink
	switch {
	case node.On:
		fill, border, ink = hue.Ink, hue.Ink, t.OnInk
	case node.Disabled:
		border, ink = t.Border, t.Muted
	case u.Hovered(node.ID):
		fill, border = hue.Soft, hue.Ink
	}
	u.Card(r, 6, fill, border)
	text := label.Line(theme.Lead)
	text.Draw(u, r.Centre().Sub(widget.Point{X: text.W / 2, Y: text.H / 2}), ink)
	u.Add(widget.Region{Node: node, Rect: r, Click: press, Topic: b.topic(c)})
}

func (b *Board) drawOptions(c sheet.Cell, r widget.Rect) {
	group, role := "group", "checkbox"
	if c.Kind == sheet.One {
		group, role = "radiogroup", "radio"
	}
	b.u.Add(widget.Region{Node: host.Node{ID: blankID(c), Role: group, Name: c.Text}, Rect: r, Passive: true})
	across, width := b.across(c, r.W+2*padding), b.chipWidth(c)
	for i, option := range c.Options {
		box := widget.Rect{X: r.X + float64(i%across)*(width+chipGap), Y: r.Y + float64(i/across)*(b.chip()+chipGap), W: width, H: b.chip()}
		label := prose.Formulas(option)
		node := host.Node{
			ID: fmt.Sprint(blankID(c), "/option/", i), Parent: blankID(c), Role: role, Name: c.Text + ": " + label.String(),
			On: slices.Contains(b.Answer.List(c.ID), option),
		}
		b.drawChip(c, box, node, label, func() { b.press(c, option) })
	}
}

// drawWalk shows the vertices so far. Pressing it sends the clicks in the figure there.
func (b *Board) drawWalk(c sheet.Cell, r widget.Rect) {
	u, t, vertices := b.u, b.u.Theme, b.Answer.List(c.ID)
	undo := widget.Button{ID: blankID(c) + "/undo", Name: c.Text + ": take the last vertex back", Label: "⌫", Disabled: b.Write == nil || len(vertices) == 0}
	undo.Do = func() { b.press(c, vertices[len(vertices)-1]) }
	side := r.CutRight(undo.Width(u))
	r.CutRight(chipGap)
	text, ink := strings.Join(vertices, english.Link(b.Figure.Directed)), t.Ink
	active := b.Write != nil && b.active == c.ID
	u.Card(r, 6, t.Panel, t.Edge)
	if active {
		u.Outline(r, 6, 2, t.Current.Ink)
	}
	if text == "" && b.Write != nil {
		text, ink = map[bool]string{false: "click here to draw", true: "now click vertices"}[active], t.Muted
	}
	u.Text(r.Inset(7, 0), text, theme.Lead.Shrink(text, r.W-14, 9), ink, widget.Left)
	u.Add(widget.Region{
		Node: host.Node{ID: blankID(c), Role: "button", Name: c.Text, Hint: text, State: "pressed", On: active, TabStop: true, Disabled: b.Write == nil},
		Rect: r, Topic: b.topic(c), Click: func() { b.active = c.ID },
	})
	undo.Draw(u, side)
}

// longestNumber is more than any blank needs.
const longestNumber = 24

func (b *Board) drawField(c sheet.Cell, r widget.Rect) {
	u, text := b.u, b.Answer[c.ID]
	if b.Write == nil {
		u.Card(r, 6, u.Theme.Panel, u.Theme.Border)
		u.Text(r, text, theme.Title, u.Theme.Ink, widget.Centre)
		u.Note(blankID(c)+"/text", "note", c.Text+": "+text, r)
		return
	}
	widget.Field{ID: blankID(c), Name: c.Text, Value: text, Centred: true, Enter: b.Enter, Change: func(typed string) {
		typed = string([]rune(typed)[:min(len([]rune(typed)), longestNumber)])
		if typed != b.Answer[c.ID] {
			b.active = c.ID
			b.Write(c.ID, typed)
		}
	}}.Draw(u, r)
}
