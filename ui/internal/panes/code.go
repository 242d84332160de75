package panes

import (
	"strconv"
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const codeLine = 22

// Code is the pane that shows the pseudocode, with the current line.
type Code struct{ *stage.Stage }

// Height is what it would like to have.
func (c Code) Height() float64 {
	lines := 5
	if c.P.Run != nil {
		lines = max(len(c.P.Run.Outline.Code), 5)
	}
	return 46 + float64(lines)*codeLine
}

// Draw fills r.
func (c Code) Draw(r widget.Rect, tools widget.Bar) {
	u, p := c.U, c.P
	r = u.Pane(r, "code", "Algorithm", "", tools)
	if p.Run == nil || len(p.Run.Outline.Code) == 0 {
		c.Vacant(r, "code", "The answer needed no dynamic program.")
		return
	}
	code, current := p.Run.Outline.Code, -1
	switch {
	case p.Scene != nil:
		current = p.Scene.Line
	case p.Gathering():
		current = p.Head.GatherLine
	case p.InCell():
		current = p.Head.JudgeLine
	}
	// A tall pane, as on a projector, gets larger type; a narrow one smaller, and then wrapped lines.
	face := theme.Body
	face.Size = widget.Clamp(float64(int(r.H/float64(len(code))/2.2)), 14, 24)
	for _, line := range code {
		face = face.Shrink(strings.ReplaceAll(line, "  ", "    "), r.W-10, 12)
	}
	rows, total := make([]widget.Rect, len(code)), 0.0
	for i, line := range code {
		indent := float64(len(line)-len(strings.TrimLeft(line, " ")))*face.Size*0.6 + 7
		rows[i] = widget.Rect{X: indent, Y: total, W: r.W + 4 - indent, H: widget.Height(strings.TrimLeft(line, " "), face, r.W+4-indent)}
		total += rows[i].H
	}
	pad := widget.Clamp((r.H-total)/float64(len(code))/2, 0, face.Size/4)
	scroll := widget.Scroll{ID: "code/scroll/" + c.Desk.Doc.Problem, Name: "Pseudocode", Content: widget.Point{Y: total}}
	if current >= 0 && current < len(code) {
		scroll.Follow = rows[current]
	}
	u.Scroll(r.Inset(-4, 0), scroll, func(content widget.Rect) {
		for i, line := range code {
			row, text, ink := content.CutTop(rows[i].H+2*pad), strings.TrimLeft(line, " "), u.Theme.Ink
			if i == current {
				u.Fill(row, 5, u.Theme.Current.Soft)
				u.Fill(widget.Rect{X: row.X, Y: row.Y, W: 3, H: row.H}, 1, u.Theme.Current.Ink)
				ink = u.Theme.Current.Ink
			}
			u.Add(widget.Region{Node: host.Node{ID: "code/" + strconv.Itoa(i), Role: "code", Text: text, State: "current", On: i == current}, Rect: row, Passive: true})
			u.Paragraph(widget.Rect{X: row.X + rows[i].X, Y: row.Y + pad, W: rows[i].W, H: rows[i].H}, text, face, ink)
		}
	})
}
