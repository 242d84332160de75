package panes

import (
	"strconv"
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const codeLine = 22

// CodeHeight is what the pseudocode pane would like to have.
func (s *Panes) CodeHeight() float64 {
	lines := 5
	if s.p.Run != nil {
		lines = max(len(s.p.Run.Outline.Code), 5)
	}
	return 46 + float64(lines)*codeLine
}

// Code shows the pseudocode with the current line.
func (s *Panes) Code(r widget.Rect) {
	u, p := s.u, s.p
	r = u.Pane(r, "code", "Algorithm", "", nil)
	if p.Run == nil || len(p.Run.Outline.Code) == 0 {
		s.vacant(r, "code", "The answer needed no dynamic program.")
		return
	}
	code, current := p.Run.Outline.Code, -1
	switch p.Kind {
	case player.Scene:
		current = p.Shown.Line
	case player.Gather:
		current = p.Head.GatherLine
	case player.Judge:
		current = p.Head.JudgeLine
	default:
	}
	// A tall pane, as on a projector, gets larger type; a narrow one smaller, and then wrapped lines.
	face := theme.Body
	face.Size = widget.Clamp(float64(int(r.H/float64(len(code))/2.2)), 14, 24)
	for _, line := range code {
		face = face.Shrink(strings.ReplaceAll(line, "  ", "    "), r.W-10, 12)
	}
	pad := widget.Clamp((r.H/float64(len(code))-face.Line())/2, 0, face.Size/4)
	for i, line := range code {
		text := strings.TrimLeft(line, " ")
		indent := float64(len(line)-len(text)) * face.Size * 0.6
		row, ink := r.CutTop(widget.Height(text, face, r.W-indent-4)+2*pad), u.Theme.Ink
		if i == current {
			u.Fill(row.Inset(-4, 0), 5, u.Theme.Current.Soft)
			u.Fill(widget.Rect{X: row.X - 4, Y: row.Y, W: 3, H: row.H}, 1, u.Theme.Current.Ink)
			ink = u.Theme.Current.Ink
		}
		u.Add(widget.Region{Node: host.Node{ID: "code/" + strconv.Itoa(i), Role: "code", Text: text, State: "current", On: i == current}, Rect: row, Passive: true})
		row.CutLeft(indent + 3)
		u.Paragraph(row.Inset(0, pad), text, face, ink)
	}
}
