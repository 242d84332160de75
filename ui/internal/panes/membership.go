package panes

import (
	"fmt"
	"slices"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// membership is the evidence of the witness method, and the view of methods that
// have none: each set as dots under the elements, with the step's Y shaded.
type membership struct {
	*Panes
	elements []int
	pitch    float64
	y        []int
}

func (s *Panes) newMembership(columns widget.Rect) *membership {
	m := &membership{Panes: s, pitch: 22}
	_, y, _ := s.spots()
	m.y = y.Elements
	if ask := s.p.Head.Ask; ask != trace.AskVertices && ask != trace.AskElements {
		return m
	}
	for e := range min(s.p.Run.Ground(), 40) {
		m.elements, m.pitch = append(m.elements, e), max(m.pitch, theme.Small.Width(s.p.Run.Element(e))+6)
	}
	if float64(len(m.elements))*m.pitch > columns.W || len(m.elements) < s.p.Run.Ground() {
		m.elements = nil
	}
	return m
}

func (*membership) above(*widget.Rect) {}
func (*membership) below(*widget.Rect) {}

func (m *membership) heading(r widget.Rect) {
	t := m.u.Theme
	for _, e := range m.elements {
		face, ink := theme.Small, t.Muted
		if slices.Contains(m.y, e) {
			face.Bold, ink = true, t.Y.Ink
		}
		m.u.Label(r.CutLeft(m.pitch).Centre(), m.p.Run.Element(e), face, ink)
	}
	if r.CutLeft(12); m.p.Head.Method == string(solve.Witness) && !m.p.Pruner.On && r.W > 70 {
		m.u.Text(r, "evidence", theme.Small, t.Muted, widget.Left)
	}
}

func (m *membership) row(r widget.Rect, _ int, c *trace.Candidate, decided bool) {
	u, t, ink := m.u, m.u.Theme, m.u.Theme.Edge
	if decided && c.Verdict == trace.Kept {
		ink = t.Kept.Ink
	}
	for _, e := range m.elements {
		slot := r.CutLeft(m.pitch)
		if slices.Contains(m.y, e) {
			u.Fill(slot.Inset(2, 0), 0, theme.Fade(t.Y.Band, 0.45))
		}
		if slices.Contains(c.Set, e) {
			u.Disc(slot.Centre(), 5, ink)
		} else {
			u.Disc(slot.Centre(), 1, t.Faint)
		}
	}
	text, ink := "", t.Muted
	switch r.CutLeft(12); {
	case !decided || r.W < 70:
	case c.Verdict == trace.Duplicate:
		text = fmt.Sprintf("as row %d", c.Twin+1)
	case m.p.Head.Method != string(solve.Witness):
	case c.Verdict == trace.Kept && c.Remark == "":
		text, ink = "Y = "+words.Set(m.p.Run.Elements(c.Witness)), t.Y.Ink
	case c.Verdict == trace.Dropped:
		text = "no Y needs it"
	}
	u.Text(r, text, theme.Body.Shrink(text, r.W, 11), ink, widget.Left)
}
