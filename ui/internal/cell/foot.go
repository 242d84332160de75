package cell

import (
	"repsets/ui/host"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// footGap sets the foot off from the candidates.
const footGap = 5

// footRule draws the line over the foot, and cuts it from both its parts.
func (l *lineup) footRule(lead, r *widget.Rect) {
	l.U.Fill(widget.Rect{X: lead.X, Y: r.Y + 2, W: lead.W + r.W, H: 1}, 0, l.U.Theme.Border)
	lead.CutTop(footGap)
	r.CutTop(footGap)
}

// footCaption starts a foot of one line, and says what that line holds if there is room.
func (l *lineup) footCaption(lead widget.Rect, r *widget.Rect, text string) {
	l.footRule(&lead, r)
	l.foldButton(&lead)
	lead = lead.Inset(6, 0)
	if theme.Small.Width(text) <= lead.W {
		l.U.Text(lead, text, theme.Small, l.U.Theme.Muted, widget.Right)
	}
}

// foldButton says how many candidates are folded away, and lists them all when pressed. It cuts its room from the left of r.
func (l *lineup) foldButton(r *widget.Rect) {
	u, id := l.U, "lineup/fold"
	text, name := words.Short(l.count()-len(l.shown))+" more", "List all candidates"
	switch {
	case l.P.Hides():
		return
	case l.memory.unfolded:
		text, name = "fewer", "List only the candidates that matter"
	case len(l.shown) == l.count():
		return
	}
	slot := r.CutLeft(u.Target(theme.Small.Width(text) + 8))
	if l.Desk.Sealed || u.Printing {
		u.Text(slot.Inset(3, 0), text, theme.Small, u.Theme.Muted, widget.Left)
		return
	}
	written := u.Text(slot.Inset(3, 0), text, theme.Small, u.Theme.Current.Ink, widget.Left)
	u.Fill(widget.Rect{X: written.X, Y: written.Centre().Y + 7, W: written.W, H: 1}, 0, u.Theme.Current.Ink)
	u.Add(widget.Region{
		Node: host.Node{ID: id, Role: "button", Name: name, TabStop: true}, Rect: slot, Tip: name,
		Click: func() { l.memory.unfolded = !l.memory.unfolded },
	})
}
