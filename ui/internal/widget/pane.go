package widget

import (
	"repsets/ui/host"
	"repsets/ui/internal/theme"
)

// WithPaneButton calls draw, and gives the pane that it draws one more button in its corner.
func (u *UI) WithPaneButton(button Control, draw func()) {
	u.paneButton = button
	draw()
	u.paneButton = nil
}

// Pane draws a titled card with tools at its top right, and returns the room
// left inside. The note is shown between them as far as it fits.
func (u *UI) Pane(r Rect, id, title, note string, tools Bar) Rect {
	height := 26.0
	if u.Printing {
		tools = nil
	}
	if len(tools) > 0 {
		height = u.Unit()
	}
	head, body := u.Panel(r, host.Node{ID: "pane/" + id, Name: title, Hint: note}, height)
	switch w := tools.Width(u); {
	case len(tools) == 0:
	case w+min(theme.Title.Width(title), 116)+Gap <= head.W:
		tools.Draw(u, head.CutRight(w))
		head.CutRight(Gap + 2)
	case w <= head.W && u.Touch: // On a small screen the pane's tab already names it.
		tools.Draw(u, head.CutRight(w))
		return body
	default:
		u.CutBar(&body, tools)
	}
	written := u.Text(head.Inset(2, 0), title, theme.Title.Shrink(title, head.W-4, 13), u.Theme.Ink, Left)
	head.CutLeft(written.W + 16)
	if face := theme.Small.Shrink(note, head.W, 12); face.Width(note) <= head.W {
		u.Text(head, note, face, u.Theme.Muted, Right)
	}
	return body
}

// Panel is a pane whose heading the caller draws. It returns a strip of that height for it, and the room under it.
func (u *UI) Panel(r Rect, node host.Node, height float64) (head, body Rect) {
	u.Card(r, 10, u.Theme.Panel, u.Theme.Border)
	node.Role = "region"
	u.Add(Region{Node: node, Rect: r, Passive: true})
	body = r.Inset(12, 8)
	head = body.CutTop(height)
	body.CutTop(4)
	if button := u.paneButton; button != nil && !u.Printing {
		u.paneButton = nil
		head.W += 6 // The button reaches into the margin.
		button.Draw(u, head.CutRight(button.Width(u)))
		head.CutRight(4)
	}
	return head, body
}
