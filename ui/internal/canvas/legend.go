package canvas

import (
	"strconv"
	"strings"

	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// Footer fills the strip under the drawing: the actions on the selection if there is one, or else the legend.
func (c *Canvas) Footer(u *widget.UI, r widget.Rect) {
	actions := c.actions()
	switch {
	case len(actions) > 0 && !u.Focused(c.ID):
		var bar widget.Bar
		for i, action := range actions {
			button := widget.Button{ID: c.ID + "/action/" + strconv.Itoa(i), Label: action.Label, Do: action.Do}
			if bar = append(bar, button); bar.Width(u) > r.W {
				bar = bar[:len(bar)-1] // the context menu has them all
			}
		}
		bar.Draw(u, r.CutBottom(u.Unit()))
	case u.Focused(c.ID):
		u.Paragraph(r.Inset(2, -1), keyboardLegend, theme.Tiny, u.Theme.Muted)
	case c.canType(c.fresh) && len(c.subject.Look.Legend) <= 1: // A run that is being looked at needs its legend.
		hint := map[partKind]string{aVertex: "Type now to name it.", anEdge: "Type a number now to set its weight."}[c.fresh.kind]
		u.Text(r.Inset(2, 0), hint, theme.Small, u.Theme.Current.Ink, widget.Left)
	default:
		legend(u, r.Inset(2, 0), c.subject.Look.Legend)
		var texts []string
		for _, key := range c.subject.Look.Legend {
			texts = append(texts, key.Text)
		}
		u.Note(c.ID+"/legend", "note", strings.Join(texts, "; "), r)
	}
}

// Busy reports whether the footer is needed for the selection or the keyboard.
func (c *Canvas) Busy() bool { return c.ui != nil && (len(c.actions()) > 0 || c.ui.Focused(c.ID)) }

// ToolChoice is the control that picks the tool.
func (c *Canvas) ToolChoice(name string) widget.Choice {
	return widget.Choice{ID: c.ID + "/tool", Name: name, Options: []widget.Button{
		{Label: "Draw", On: c.Tool == Draw, Tip: "Click for a vertex, drag for an edge", Do: func() { c.Tool = Draw }},
		{Label: "Move", On: c.Tool == Move, Tip: "Drag vertices, or the whole view", Do: func() { c.Tool = Move }},
	}}
}

// legend takes the largest type in which all keys fit, on as many lines as r has room for.
func legend(u *widget.UI, r widget.Rect, keys []Key) {
	const lineHeight = 16
	var face font.Face
	var lines [][]Key
	for face.Size = 13; ; face.Size-- {
		lines = wrapKeys(keys, face, r.W)
		if float64(len(lines))*lineHeight <= r.H || face.Size == 10 {
			break
		}
	}
	lines = lines[:min(len(lines), int(r.H/lineHeight))]
	r = r.Centre().Around(r.W, float64(len(lines))*lineHeight)
	for _, keys := range lines {
		line := r.CutTop(lineHeight)
		for _, k := range keys {
			sample(u, line.CutLeft(k.sampleWidth()), k)
			line.CutLeft(5)
			line.CutLeft(u.Text(line, k.Text, face, u.Theme.Muted, widget.Left).W + keyGap)
		}
	}
}

const keyGap = 11

func (k Key) sampleWidth() float64 {
	if k.Edge != nil {
		return 24
	}
	return 17
}

func wrapKeys(keys []Key, face font.Face, width float64) (lines [][]Key) {
	left := 0.0
	for _, k := range keys {
		needed := k.sampleWidth() + 5 + face.Width(k.Text)
		if needed > left {
			lines = append(lines, nil)
			left = width
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], k)
		left -= needed + keyGap
	}
	return lines
}

func sample(u *widget.UI, r widget.Rect, k Key) {
	if k.Edge == nil {
		radius := 6.5
		if k.Vertex.Halo.Ink.A > 0 || k.Vertex.Area.Ink.A > 0 {
			radius = 5
		}
		if k.Done {
			u.Disc(r.Centre(), 8, theme.Mix(u.Theme.Well, u.Theme.Faint, 0.3))
			radius = 5
		}
		if area := k.Vertex.Area; area.Ink.A > 0 {
			u.Disc(r.Centre(), 7.5, area.Ink)
			u.Disc(r.Centre(), 6.5, area.Soft)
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
		u.Stroke(ends, k.Edge.Width, 2*k.Edge.Width+1.5, k.Edge.Stroke)
	case k.Edge.Faint:
		u.Stroke(ends, 2, 0, u.Theme.Faint)
	default:
		u.Stroke(ends, k.Edge.Width, 0, k.Edge.Stroke)
	}
}
