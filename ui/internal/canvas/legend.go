package canvas

import (
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// Footer fills the strip under the drawing: the actions on the selection if there is one, or else the legend.
func (c *Canvas) Footer(u *widget.UI, r widget.Rect) {
	actions := c.actions()
	switch {
	case len(actions) > 0 && !u.Focused(c.ID):
		var bar widget.Bar
		for _, action := range actions {
			button := widget.Button{ID: c.ID + "/" + action.Label, Label: action.Label, Do: action.Do}
			if bar = append(bar, button); bar.Width(u) > r.W {
				bar = bar[:len(bar)-1] // the context menu has them all
			}
		}
		bar.Draw(u, r)
	case u.Focused(c.ID):
		u.Paragraph(r.Inset(2, -1), keyboardLegend, theme.Tiny, u.Theme.Muted)
	default:
		legend(u, r.Inset(2, 0), c.subject.Look.Legend)
	}
}

// Busy reports whether the footer is needed for the selection or the keyboard.
func (c *Canvas) Busy() bool { return c.ui != nil && (len(c.actions()) > 0 || c.ui.Focused(c.ID)) }

// ToolChoice is the control that picks the tool.
func (c *Canvas) ToolChoice(name string) widget.Choice {
	return widget.Choice{Name: name, Options: []widget.Button{
		{Label: "Draw", On: c.Tool == Draw, Tip: "Click for a vertex, drag for an edge", Do: func() { c.Tool = Draw }},
		{Label: "Move", On: c.Tool == Move, Tip: "Drag vertices, or the whole view", Do: func() { c.Tool = Move }},
	}}
}

// legend uses two lines where one is too short, and leaves out what fits on neither.
func legend(u *widget.UI, r widget.Rect, keys []Key) {
	face, total := theme.Small, 0.0
	width := func(k Key) float64 {
		if k.Edge != nil {
			return 32 + face.Width(k.Text)
		}
		return 24 + face.Width(k.Text)
	}
	for _, k := range keys {
		total += width(k) + 12
	}
	lines := []widget.Rect{r}
	if total-12 > r.W {
		face.Size, r = 12, r.Centre().Around(r.W, 36)
		lines = []widget.Rect{r.CutTop(18), r}
	}
	for _, k := range keys {
		if width(k) > lines[0].W && len(lines) > 1 {
			lines = lines[1:]
		}
		if width(k) > lines[0].W {
			continue
		}
		slot := lines[0].CutLeft(width(k) + 12)
		sample(u, slot.CutLeft(width(k)-face.Width(k.Text)-6), k)
		slot.CutLeft(6)
		u.Text(slot.Inset(-0.5, 0), k.Text, face, u.Theme.Muted, widget.Left)
	}
}

func sample(u *widget.UI, r widget.Rect, k Key) {
	if k.Edge == nil {
		radius := 7.0
		if k.Vertex.Halo.Ink.A > 0 || k.Vertex.Area.Ink.A > 0 {
			radius = 5
		}
		if area := k.Vertex.Area; area.Ink.A > 0 {
			u.Disc(r.Centre(), 9, area.Ink)
			u.Disc(r.Centre(), 8, area.Soft)
			return
		}
		paintVertex(u, r.Centre(), radius, k.Vertex, k.Square)
		return
	}
	ends := []widget.Point{{X: r.X, Y: r.Centre().Y}, {X: r.Right(), Y: r.Centre().Y}}
	for _, band := range k.Edge.Bands {
		u.Fill(r.Centre().Around(r.W, 11), 5, band)
	}
	switch {
	case k.Edge.Mine:
		u.Stroke(ends, 3, 6, u.Theme.Y.Ink)
	case k.Edge.Dashed:
		u.Stroke(ends, k.Edge.Width, 9.5, k.Edge.Stroke)
	case k.Edge.Faint:
		u.Stroke(ends, 2, 0, u.Theme.Faint)
	default:
		u.Stroke(ends, k.Edge.Width, 0, k.Edge.Stroke)
	}
}
