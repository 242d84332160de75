package widget

import (
	"math"

	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
)

// Pill is a small round button, for a choice that should not draw the eye from what it is about.
type Pill Button

// PillHeight is the height of a row of pills.
func (u *UI) PillHeight() float64 { return u.Target(26) }

// Width implements Control.
func (b Pill) Width(u *UI) float64 {
	return u.Target(math.Ceil(font.Face{Size: 13, Bold: true}.Width(b.Label) + 18))
}

// Draw implements Control.
func (b Pill) Draw(u *UI, r Rect) {
	if u.Printing && !b.On {
		return
	}
	t := u.Theme
	r.H = min(r.H, u.PillHeight())
	fill, ink := t.Well, t.Ink
	switch {
	case b.Disabled:
		ink = t.Edge
	case b.On:
		fill, ink = t.Current.Ink, t.OnInk
	case u.Hovered(b.ID):
		fill, ink = t.Current.Soft, t.Current.Ink
	}
	shape := r.Centre().Around(r.W, min(r.H, 34))
	u.Fill(shape, shape.H/2, fill)
	if !b.On {
		u.Outline(shape, shape.H/2, 1, t.Border)
	}
	u.Text(r.Inset(4, 0), b.Label, font.Face{Size: 13, Bold: b.On}.Shrink(b.Label, r.W-8, 10), ink, Centre)
	u.Add(Button(b).region(r))
}

// PillMenu is a [Menu] whose button is a pill.
type PillMenu Menu

// Width implements Control.
func (m PillMenu) Width(u *UI) float64 { return Pill(m.Button).Width(u) }

// Draw implements Control.
func (m PillMenu) Draw(u *UI, r Rect) {
	Pill(Menu(m).opener(u)).Draw(u, r)
	Menu(m).popup(u, r)
}

// TextMenu is a [Menu] that opens from a line of text, such as a heading.
type TextMenu struct {
	Button
	Text  string
	Face  font.Face
	Items func() []Item
}

// Draw puts the text at the left of r.
func (m TextMenu) Draw(u *UI, r Rect) {
	menu := Menu{m.Button, m.Items}
	r.W = min(r.W, m.Face.Width(m.Text)+1)
	if u.Hovered(m.ID) {
		u.Fill(r.Inset(-4, 0), 5, u.Theme.Current.Soft)
	}
	u.Text(r, m.Text, m.Face, u.Theme.Current.Ink, Left)
	u.Add(menu.opener(u).region(r))
	menu.popup(u, r)
}

// Icon is a button with no frame. Without a label it is drawn as four corners, the sign for "fill the room".
type Icon Button

// Width implements Control.
func (Icon) Width(u *UI) float64 { return u.Target(22) }

// Draw implements Control.
func (b Icon) Draw(u *UI, r Rect) {
	ink := u.Theme.Muted
	if u.Hovered(b.ID) {
		ink = u.Theme.Current.Ink
		u.Fill(r.Centre().Around(22, 22), 5, u.Theme.Current.Soft)
	}
	u.Label(r.Centre(), b.Label, theme.Lead, ink)
	if b.Label == "" {
		for _, d := range []Point{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}} {
			corner := r.Centre().Add(d.Times(5.5))
			u.Stroke([]Point{corner.Add(Point{X: -4 * d.X}), corner, corner.Add(Point{Y: -4 * d.Y})}, 1.5, 0, ink)
		}
	}
	u.Add(Button(b).region(r))
}

// Divider is the gap between two panes, which can be dragged.
type Divider struct {
	ID, Name string
	// Upright says that it stands between two columns.
	Upright bool
	// Share is where it is, as a fraction of Whole, and Move hears where it should be.
	Share float64
	Whole Rect
	Move  func(share float64)
	Reset func()
}

// dividerStep is how far an arrow key moves a divider.
const dividerStep = 0.03

// Draw puts the divider in the gap r.
func (d Divider) Draw(u *UI, r Rect) {
	if u.Printing {
		return
	}
	grip, cursor := r.Centre().Around(34, 3), "row-resize"
	if d.Upright {
		grip, cursor = r.Centre().Around(3, 34), "col-resize"
	}
	ink := u.Theme.Faint
	if u.Hovered(d.ID) {
		ink = u.Theme.Current.Ink
	}
	u.Fill(grip, 1, ink)
	u.Add(Region{
		Node: host.Node{ID: d.ID, Role: "separator", Name: d.Name, TabStop: true, Range: host.Range{Max: 100, Now: math.Round(100 * d.Share)}},
		Rect: r, Cursor: cursor, Gesture: d.gesture, Key: d.key,
	})
}

func (d Divider) gesture(g Gesture) {
	switch {
	case g.Kind == Tap && g.Twice:
		d.Reset()
	case g.Kind != Drag:
	case d.Upright:
		d.Move((g.At.X - d.Whole.X) / d.Whole.W)
	default:
		d.Move((g.At.Y - d.Whole.Y) / d.Whole.H)
	}
}

func (d Divider) key(k Key) bool {
	along := k.Arrow().Y
	if d.Upright {
		along = k.Arrow().X
	}
	switch {
	case k.Name == "Enter":
		d.Reset()
	case along != 0:
		d.Move(d.Share + along*dividerStep)
	default:
		return false
	}
	return true
}
