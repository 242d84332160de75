package widget

import (
	"strings"

	"repsets/ui/host"
)

// Key is a key press. Name is the DOM's name for it.
type Key struct {
	Name        string
	Shift, Ctrl bool
}

// Arrow is the direction of an arrow key, or the origin for any other.
func (k Key) Arrow() Point {
	switch k.Name {
	case "ArrowLeft":
		return Point{X: -1}
	case "ArrowRight":
		return Point{X: 1}
	case "ArrowUp":
		return Point{Y: -1}
	case "ArrowDown":
		return Point{Y: 1}
	}
	return Point{}
}

// Handle gives an event to the regions of the last frame, and reports whether
// it was used. A key that no region wants goes to shortcut, unless a menu or
// dialog is open.
func (u *UI) Handle(e host.Event, shortcut func(Key) bool) bool {
	at := Point{e.X / u.Zoom, e.Y / u.Zoom}
	if e.Kind <= host.PointerCancel {
		u.pointer.mouse, u.pointer.hasMouse = at, !e.Touch && e.Kind != host.PointerCancel
	}
	switch e.Kind {
	case host.PointerDown:
		u.press(e, at)
	case host.PointerMove:
		return u.move(e, at)
	case host.PointerUp, host.PointerCancel:
		u.release(e, at)
	case host.Wheel:
		return u.wheel(e, at)
	case host.KeyDown:
		return u.key(Key{e.Key, e.Shift, e.Ctrl}, shortcut)
	case host.Focus:
		u.focus, u.tip.pinned = e.Node, ""
		if r := u.find(e.Node); r != nil && r.scroller != nil && r.scroller.id != r.ID {
			// Showing a little more than the region brings the next tab stop into the mirror.
			r.scroller.reveal(r.whole.Inset(-u.Unit(), -1.5*u.Unit()))
		}
	case host.Activate:
		if r := u.find(e.Node); r != nil {
			u.click(r)
		}
	case host.TextChange:
		// A click in a field is not reported, so only the typing shows that the next click begins afresh.
		u.pointer.lastTap = tap{}
		u.edit(e.Node, e.Text, false)
	case host.TextCommit:
		u.edit(e.Node, e.Text, true)
	default:
		return false
	}
	return true
}

func (u *UI) key(k Key, shortcut func(Key) bool) bool {
	r, pinned := u.find(u.focus), u.tip.pinned != ""
	u.hideTip()
	switch {
	case r != nil && r.Key != nil && !r.Disabled && r.Key(k):
	case k.Name == "Escape" && pinned: // Closing the tip is all that it does.
	case u.escape != nil && (k.Name == "Escape" || u.fleeting && strings.HasPrefix(k.Name, "Page")):
		u.escape()
	case r != nil && r.Role == "textbox":
		return u.keyInField(r, k, shortcut)
	case r != nil && r.Click != nil && (k.Name == "Enter" || k.Name == " "):
		u.click(r)
	case len(u.modal) > 0:
		return u.moveFocus(k)
	default:
		return shortcut(k)
	}
	return true
}

// moveFocus lets the up and down arrows walk the controls of a menu or dialog.
func (u *UI) moveFocus(k Key) bool {
	var stops []*Region
	at := -1
	for i := range u.regions {
		if r := &u.regions[i]; r.TabStop {
			if r.ID == u.focus {
				at = len(stops)
			}
			stops = append(stops, r)
		}
	}
	step := int(k.Arrow().Y)
	if step == 0 || len(stops) == 0 {
		return false
	}
	next := stops[Clamp(at+step, 0, len(stops)-1)].ID
	u.Handle(host.Event{Kind: host.Focus, Node: next}, nil)
	u.Focus(next)
	return true
}
