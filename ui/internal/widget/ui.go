// Package widget is the toolkit that the views are written in.
//
// A view is a function that is called afresh whenever something has changed. It
// paints into a display list and adds a [Region] for everything that can be
// pointed at or read out. Events go to the regions of the last frame, and the
// same regions are published as the mirror. Nothing here knows ebiten or the
// DOM, so the whole screen can be driven by `go test`.
package widget

import (
	"math"
	"time"

	"repsets/ui/host"
	"repsets/ui/internal/theme"
)

// Region is a part of the screen that responds or can be read out. It is in the mirror if it has a Role.
type Region struct {
	host.Node
	Rect Rect

	Click   func()
	Gesture func(Gesture)  // hears the pointer in place of Click, which is left to the keyboard and the mirror
	Key     func(Key) bool // while it has the focus
	Edit    func(text string, done bool)
	// Passive regions let the pointer through to what lies under them.
	Passive bool
	// Once says that a double click counts as one click.
	Once   bool
	Topic  Topic
	Tip    string // shown while it is pointed at
	Cursor string

	scroller *scroller // the innermost one that holds it
	whole    Rect      // before clipping
}

// Topic is the thing that a region stands for, so that other panes can light it up too.
type Topic struct {
	Kind  string
	Index int
}

// UI builds frames and routes events to them.
type UI struct {
	Theme *theme.Theme
	Now   time.Time
	// Touch asks for large targets, and Still for no animation.
	Touch, Still bool
	// Printing is for an export. Of the controls it leaves only those that say how something is set.
	Printing bool
	// Zoom is how many CSS pixels one unit of the layout takes.
	Zoom   float64
	Screen Rect
	// Complain, if set, tells the user why a control has not taken what was typed.
	Complain func(text string)

	ops       []Op
	regions   []Region
	clip      Rect
	within    *scroller
	overlays  []func()
	scrollers map[string]*scroller
	drafts    map[string]string // what is typed in each field and not yet committed
	escape    func()            // closes the topmost overlay
	animating bool

	magnified  bool
	fleeting   bool    // It is that of the dialog that was drawn last.
	overflowed bool    // Something in this frame has to be scrolled.
	paneButton Control // The next pane that is drawn gets it.

	sections    map[string]section
	lastOps     []Op
	lastRegions []Region
	onlyMoving  bool // nothing but the time has changed since the last frame

	pointer   pointerState
	focus     string
	wantFocus string
	wantBlur  bool
	menu      string // the open one
	modal     []layer
	depth     int // modal layers drawn so far in this frame
	tip       tipState
}

// New returns a UI with no frame yet.
func New() *UI {
	return &UI{Zoom: 1, scrollers: map[string]*scroller{}, drafts: map[string]string{}, sections: map[string]section{}}
}

// Frame is what a view produced.
type Frame struct {
	Ops        []Op // valid until the next Build
	Zoom       float64
	Background theme.Colour
	// Animating asks for another frame, and Outdated says that this one has changed what the mouse is over.
	Animating, Outdated bool
}

// Build calls view to make a frame for a page of w × h CSS pixels.
// changed is false if nothing but the time has changed since the last one.
func (u *UI) Build(w, h float64, changed bool, view func()) Frame {
	u.Screen = Rect{W: w / u.Zoom, H: h / u.Zoom}
	pointed := u.Pointed()
	u.ops, u.lastOps, u.regions, u.lastRegions, u.overlays = u.lastOps[:0], u.ops, u.lastRegions[:0], u.regions, nil
	if u.onlyMoving = !changed && len(u.modal) == 0; !u.onlyMoving { // an overlay removes the regions under it
		clear(u.sections)
	}
	u.clip, u.escape, u.animating, u.depth = u.Screen, nil, false, 0
	u.pointer.topic = pointed
	view()
	for len(u.overlays) > 0 { // an overlay may add another
		draw := u.overlays[0]
		u.overlays = u.overlays[1:]
		draw()
	}
	u.closeLayers()
	u.drawFocus()
	u.drawTip()
	return Frame{u.ops, u.Zoom, u.Theme.Page, u.animating, u.rehover()}
}

// Add puts a region on top of those added before, cut to the current clip.
func (u *UI) Add(r Region) {
	r.whole, r.Rect, r.scroller = r.Rect, r.Rect.Meet(u.clip), u.within
	if r.Rect.Empty() {
		return
	}
	if r.Role == "textbox" && r.Rect.H < r.whole.H-1 && !r.Field.Multiline {
		return // a real element cannot be shown in part
	}
	u.regions = append(u.regions, r)
}

// Note adds text that is only there to be read out.
func (u *UI) Note(id, role, text string, r Rect) {
	u.Add(Region{Node: host.Node{ID: id, Role: role, Text: text}, Rect: r, Passive: true})
}

func (u *UI) find(id string) *Region {
	for i := range u.regions {
		if id != "" && u.regions[i].ID == id {
			return &u.regions[i]
		}
	}
	return nil
}

// Mirror is the last frame's regions for the DOM. A request for the focus is passed on once.
func (u *UI) Mirror() host.Mirror {
	t := u.Theme
	m := host.Mirror{Nodes: make([]host.Node, 0, len(u.regions)), Style: host.Style{
		Page: theme.CSS(t.Page), Field: theme.CSS(t.Panel), Ink: theme.CSS(t.Ink),
		Border: theme.CSS(theme.Mix(t.Border, t.Edge, 0.35)), Accent: theme.CSS(t.Current.Ink),
	}}
	css := func(x float64) float64 { return math.Round(x * u.Zoom) }
	for i := range u.regions {
		r := &u.regions[i]
		if r.Role == "" {
			continue
		}
		node := r.Node
		node.Box = host.Box{X: css(r.Rect.X), Y: css(r.Rect.Y), W: css(r.Rect.Right()) - css(r.Rect.X), H: css(r.Rect.Bottom()) - css(r.Rect.Y)}
		node.Field.Size *= u.Zoom
		if node.Hint == "" && r.Tip != node.Name {
			node.Hint = r.Tip
		}
		m.Nodes = append(m.Nodes, node)
		if r.ID == u.wantFocus {
			m.Focus, u.focus = r.ID, r.ID
		}
	}
	m.Blur = u.wantBlur && m.Focus == ""
	u.wantFocus, u.wantBlur = "", false
	if u.find(u.focus) == nil { // the DOM's focus goes with its element
		u.focus = ""
	}
	return m
}

// Unit is the height of a control.
func (u *UI) Unit() float64 {
	if u.Touch {
		return 44
	}
	return 32
}

// Target is the size, or the least that a finger can hit if that is more.
func (u *UI) Target(size float64) float64 {
	if u.Touch {
		return max(size, 44)
	}
	return size
}

// Shows reports whether the last frame has the region.
func (u *UI) Shows(id string) bool { return u.find(id) != nil }

// Hovered reports whether the mouse is over the region.
func (u *UI) Hovered(id string) bool { return u.pointer.hover == id }

// Focused reports whether the region has the keyboard.
func (u *UI) Focused(id string) bool { return u.focus == id }

// Focus gives a region the keyboard when the next mirror is published.
func (u *UI) Focus(id string) { u.wantFocus = id }

// Pointed is the topic under the mouse, or else that of the focused region.
func (u *UI) Pointed() Topic {
	for _, id := range []string{u.pointer.hover, u.focus} {
		if r := u.find(id); r != nil && r.Topic.Kind != "" {
			return r.Topic
		}
	}
	return Topic{}
}

// PointedAt is the index of the topic of that kind which was pointed at when the frame began, or −1.
func (u *UI) PointedAt(kind string) int {
	if u.pointer.topic.Kind != kind {
		return -1
	}
	return u.pointer.topic.Index
}

func (u *UI) drawFocus() {
	if r := u.find(u.focus); r != nil && r.Role != "textbox" {
		u.Outline(r.Rect.Inset(-3, -3), 9, 2.5, u.Theme.Ink)
	}
}
