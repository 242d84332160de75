package widget

import (
	"cmp"
	"slices"
	"strconv"

	"repsets/ui/host"
	"repsets/ui/internal/theme"
)

// layer is an open menu or dialog, and where the focus was before it opened.
type layer struct{ id, opener string }

// overlay draws something on top of the frame that takes all input until it is
// closed. Only live regions stay in the mirror under it.
func (u *UI) overlay(id string, shade theme.Colour, dismiss, draw func()) {
	u.overlays = append(u.overlays, func() {
		u.regions = slices.DeleteFunc(u.regions, func(r Region) bool { return r.Role != "status" && r.Role != "alert" })
		u.Fill(u.Screen, 0, shade)
		u.Add(Region{Node: host.Node{ID: id + "/outside"}, Rect: u.Screen, Click: dismiss, Cursor: "default"})
		u.escape, u.fleeting = dismiss, false
		draw()
		if u.depth == len(u.modal) || u.modal[u.depth].id != id {
			opener := u.focus
			if u.depth < len(u.modal) { // one overlay has given way to another
				opener = u.modal[u.depth].opener
			}
			u.modal = append(u.modal[:u.depth], layer{id, opener})
			if i := slices.IndexFunc(u.regions, func(r Region) bool { return r.TabStop }); i >= 0 && opener != "" && u.find(u.wantFocus) == nil {
				u.Focus(u.regions[i].ID)
			}
		}
		u.depth++
	})
}

// closeLayers hands the focus back from overlays that this frame no longer has.
func (u *UI) closeLayers() {
	if u.depth < len(u.modal) {
		if u.find(u.wantFocus) == nil {
			u.Focus(u.modal[u.depth].opener)
		}
		u.modal = u.modal[:u.depth]
	}
}

// Item is a line of a menu. One without Do is a heading.
type Item struct {
	Label, Detail string
	Do            func()
	Checkable, On bool
	Disabled      bool
}

// Menu is a button that opens a list of items.
type Menu struct {
	Button
	Items func() []Item
}

// Draw implements Control.
func (m Menu) Draw(u *UI, r Rect) {
	m.opener(u).Draw(u, r)
	m.popup(u, r)
}

func (m Menu) opener(u *UI) Button {
	id, b := "menu/"+m.ID, m.Button
	b.State, b.On, b.Do = "expanded", u.menu == id, func() { u.OpenMenu(id) }
	return b
}

func (m Menu) popup(u *UI, anchor Rect) {
	u.Popup("menu/"+m.ID, cmp.Or(m.Name, m.Label), anchor, m.Items)
}

// OpenMenu opens the popup with that id.
func (u *UI) OpenMenu(id string) {
	u.menu = id
	u.Rewind(id + "/list")
}

// Popup shows a menu beside anchor while it is the open one.
func (u *UI) Popup(id, name string, anchor Rect, items func() []Item) {
	if u.menu != id {
		return
	}
	u.overlay(id, theme.Colour{}, func() { u.menu = "" }, func() {
		list, row, width := items(), u.Target(30), max(anchor.W, 150)
		for _, item := range list {
			width = max(width, theme.Strong.Width(item.Label)+theme.Small.Width(item.Detail)+64)
		}
		box := Rect{W: min(width, u.Screen.W-16), H: min(float64(len(list))*row+12, u.Screen.H-16)}
		box.X = Clamp(anchor.X, 8, u.Screen.W-box.W-8)
		if box.Y = anchor.Bottom() + 4; box.Bottom() > u.Screen.H-8 && anchor.Y > box.H+12 {
			box.Y = anchor.Y - box.H - 4
		}
		box.Y = min(box.Y, u.Screen.H-8-box.H)
		u.sheet(box, host.Node{ID: id, Role: "menu", Name: name})
		u.Scroll(box.Inset(8, 6), Scroll{ID: id + "/list", Content: Point{Y: float64(len(list)) * row}}, func(content Rect) {
			for i, item := range list {
				u.item(id, id+"/"+strconv.Itoa(i), content.CutTop(row), item)
			}
		})
	})
}

func (u *UI) item(menu, id string, r Rect, item Item) {
	t := u.Theme
	if item.Do == nil {
		u.Text(r.Inset(8, 0), item.Label, theme.Strong, t.Muted, Left)
		return
	}
	node := host.Node{ID: id, Parent: menu, Role: "menuitem", Name: item.Label, Hint: item.Detail, Disabled: item.Disabled, TabStop: true}
	if item.Checkable {
		node.State, node.On = "current", item.On
	}
	u.Add(Region{Node: node, Rect: r, Click: func() {
		u.menu = ""
		item.Do()
	}})
	ink := t.Ink
	if item.Disabled {
		ink = t.Edge
	} else if u.Hovered(id) {
		u.Fill(r, 6, t.Current.Soft)
	}
	if tick := r.CutLeft(24); item.On {
		u.Text(tick, "✓", theme.Body, t.Current.Ink, Centre)
	}
	r.CutRight(8)
	r.CutLeft(u.Text(r, item.Label, theme.Body, ink, Left).W + 14)
	if r.W > 70 || r.W >= theme.Small.Width(item.Detail) {
		u.Text(r, item.Detail, theme.Small, t.Muted, Right)
	}
}

func (u *UI) sheet(box Rect, node host.Node) {
	u.Fill(box.Inset(-3, -2).Moved(Point{Y: 3}), 13, theme.Colour{A: 28})
	u.Card(box, 10, u.Theme.Panel, u.Theme.Edge)
	u.Add(Region{Node: node, Rect: box})
}

// Dialog is a titled sheet in the middle of the screen. Its body scrolls.
type Dialog struct {
	ID, Title string
	Width     float64
	Close     func()
	// Body lays the content out from the top of r, by cutting it.
	Body func(r *Rect)
	// Text says that the body has no tab stops, so that the keyboard must be able to scroll it.
	Text bool
	// Stays says that a click outside does not close it.
	Stays bool
	// Fleeting says that Page Up and Page Down close it, as a presenter has no other keys.
	Fleeting bool
}

// Dialog shows d over the frame.
func (u *UI) Dialog(d Dialog) {
	id := "dialog/" + d.ID
	u.overlay(id, theme.Colour{A: 110}, d.Close, func() {
		if d.Stays {
			u.Add(Region{Node: host.Node{ID: id + "/around"}, Rect: u.Screen, Click: func() {}, Cursor: "default"})
		}
		u.fleeting = d.Fleeting
		width := min(d.Width, u.Screen.W-16)
		height := u.Measure(width-36, d.Body)
		box := u.Screen.Centre().Around(width, min(height+u.Unit()+42, u.Screen.H-16))
		u.sheet(box, host.Node{ID: id, Role: "dialog", Name: d.Title})
		box = box.Inset(18, 14)
		head := box.CutTop(u.Unit())
		box.CutTop(10)
		closer := head.CutRight(u.Unit() + 2)
		u.Text(head, d.Title, theme.Headline, u.Theme.Ink, Left)
		scroll := Scroll{ID: id + "/body", Content: Point{Y: height}}
		if d.Text {
			scroll.Name = d.Title
		}
		u.Scroll(box, scroll, func(content Rect) { d.Body(&content) })
		Button{ID: id + "/close", Name: "Close", Label: "✕", Do: d.Close}.Draw(u, closer)
	})
}

// Measure is the height that body cuts off a column of that width. Nothing that it draws is kept.
func (u *UI) Measure(width float64, body func(r *Rect)) float64 {
	const plenty = 1e7
	ops, overlays, clip := len(u.ops), len(u.overlays), u.clip
	r := Rect{W: width, H: plenty}
	u.clip = Rect{X: -plenty}
	body(&r)
	u.ops, u.overlays, u.clip = u.ops[:ops], u.overlays[:overlays], clip
	return plenty - r.H
}

// Column shows what body lays out from the top down, and scrolls it if view is too short.
func (u *UI) Column(view Rect, sc Scroll, body func(r *Rect)) {
	sc.Content = Point{Y: u.Measure(view.W, body)}
	u.Scroll(view, sc, func(content Rect) { body(&content) })
}
