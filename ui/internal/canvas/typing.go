package canvas

import (
	"cmp"
	"fmt"
	"unicode"
	"unicode/utf8"

	"repsets/ui/internal/editor"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// canType reports whether the part has a name or a weight that can be edited.
func (c *Canvas) canType(p part) bool {
	s := &c.subject
	switch {
	case s.Edit == nil || p.index < 0 || !c.exists(p):
		return false
	case p.kind == aVertex:
		return s.EdgeLook == nil
	}
	return s.Weighted
}

// fieldID differs from part to part, so that a screen reader announces each field that Tab goes to.
func (c *Canvas) fieldID(p part) string { return fmt.Sprintf("%s/field/%d/%d", c.ID, p.kind, p.index) }

func (c *Canvas) beginTyping() {
	if c.canType(c.selected) {
		c.keyboard = c.ui.Focused(c.ID)
		c.typeAt(c.selected)
	}
}

// typeOver begins a weight with a digit, or a name with a letter or a digit, and reports whether it did.
// While the keyboard's cursor is in the drawing, the letters are commands.
func (c *Canvas) typeOver(key string) bool {
	p := cmp.Or(c.selected, c.fresh)
	r, size := utf8.DecodeRuneInString(key)
	if key != "Shift" {
		c.fresh = part{}
	}
	digit := unicode.IsDigit(r) || r == '.' && p.kind == anEdge
	switch {
	case size != len(key) || !c.exists(p) || c.picking() || !digit && (p.kind == anEdge || !unicode.IsLetter(r) || c.ui.Focused(c.ID)):
		return false
	case c.canType(p):
		c.passing = c.selected != p
		c.keyboard = c.ui.Focused(c.ID)
		c.typeAt(p)
		c.begun = key
		return true
	case p.kind == anEdge && c.subject.Edit != nil && c.subject.EdgeLook == nil:
		c.subject.Tell("This problem takes no weights here. Cheapest k-Path is one that does.")
		return true
	}
	return false
}

func (c *Canvas) typeAt(p part) {
	c.selected, c.typing, c.refused, c.begun = p, true, false, ""
	c.ui.Focus(c.fieldID(p))
}

func (c *Canvas) endTyping() {
	c.typing, c.typed = false, c.ui.Now
	if c.keyboard {
		c.ui.Focus(c.ID)
	}
}

// endPassing lets go of what was selected only to be typed on.
func (c *Canvas) endPassing() {
	if c.passing && !c.typing {
		c.passing, c.selected = false, part{}
	}
}

// typeNext goes on to the next or the previous name or weight. It stops at
// either end, and at text that was refused, so that the reason stays on screen.
func (c *Canvas) typeNext(by int) {
	next := part{c.selected.kind, c.selected.index + by}
	if c.refused || !c.canType(next) {
		c.endTyping()
		return
	}
	if c.keyboard {
		c.placeCursor(c.anchor(next), next)
	} else {
		c.camera.reveal(c.anchor(next))
	}
	c.typeAt(next)
}

// showField lays a text field over the label or weight that is being edited.
func (c *Canvas) showField() {
	if !c.typing {
		return
	}
	u, p, d := c.ui, c.selected, c.subject.Drawing
	field := widget.Field{ID: c.fieldID(p), Centred: true, Cancel: c.endTyping, Tab: c.typeNext}
	if p.kind == aVertex {
		field.Name, field.Value = "Name of "+c.name(p), d.Labels[p.index]
	} else {
		field.Name, field.Value = "Weight of "+c.name(p), d.Edges[p.index].W.String()
	}
	old := field.Value
	field.Value, field.Begun = cmp.Or(c.begun, old), c.begun != ""
	field.Commit = func(text string) {
		c.endTyping()
		if text == old {
			return
		}
		c.edit(func(b editor.Board) error {
			err := c.apply(b, p, text)
			c.refused = err != nil
			return err
		})
	}
	view := c.camera.view
	box := c.anchor(p).Around(widget.Clamp(theme.Body.Width(old)+40, 76, view.W), u.Unit())
	box.X, box.Y = widget.Clamp(box.X, view.X, view.Right()-box.W), widget.Clamp(box.Y, view.Y, view.Bottom()-box.H)
	field.Draw(u, box)
}

// apply makes the text the part's name or weight.
func (c *Canvas) apply(b editor.Board, p part, text string) error {
	if p.kind == aVertex {
		return b.Rename(p.index, text)
	}
	rounded, err := b.SetWeight(p.index, text)
	if rounded {
		c.subject.Tell("The weight was rounded to 9 decimal places.")
	}
	return err
}
