package widget

import (
	"math"
	"slices"
	"time"

	"repsets/ui/host"
)

// GestureKind says what the pointer did.
type GestureKind int

// The gestures. A Press is followed by a Tap, a Hold, or Drags and a Drop; a
// Cancel can end it at any time.
const (
	Press GestureKind = iota
	Tap
	Hold // a long press, or the secondary button
	Drag
	Drop
	Cancel
	Zoom // the wheel or a pinch: scale by Factor about At, then move by Delta
)

// Gesture is what the pointer did in a region.
type Gesture struct {
	Kind         GestureKind
	At, Start    Point
	Delta        Point // since the last Drag or Zoom
	Factor       float64
	Shift, Twice bool // Twice marks the second tap of a double click
}

const (
	holdDelay   = 550 * time.Millisecond
	holdTicks   = 12
	doubleClick = 400 * time.Millisecond
)

type contact struct {
	id int
	at Point
}

type pointerState struct {
	mouse    Point
	hasMouse bool
	hover    string
	topic    Topic

	contacts []contact
	target   Region // where the first contact came down
	start    Point
	since    time.Time
	touch    bool
	dragging bool
	spent    bool // a hold or a pinch has used the press up
	ticks    int  // since the press

	lastTap tap
}

// tap is a press and a release that made no drag.
type tap struct {
	time time.Time
	// at is in CSS pixels, since the first click of a pair may change the zoom.
	at Point
	// clicked is the control that it has pressed. It has no Click if the tap went to a drawing.
	clicked Region
}

// pairsWith reports whether the next tap would be the second of a double click.
func (t *tap) pairsWith(next tap) bool {
	return next.time.Sub(t.time) < doubleClick && next.at.Sub(t.at).Length() < 10
}

// replacedBy reports whether the control that was pressed has given way to something that the user has not had time to see.
func (t *tap) replacedBy(r *Region) bool {
	was := &t.clicked
	return was.Click != nil && (was.Once || was.ID != r.ID || was.Name != r.Name)
}

func (p *pointerState) down() bool { return len(p.contacts) > 0 }

// Dragging reports whether a pointer is being dragged.
func (u *UI) Dragging() bool { return u.pointer.down() && u.pointer.dragging }

// Cursor is the CSS cursor for what is under the mouse.
func (u *UI) Cursor() string {
	r := u.find(u.pointer.hover)
	switch {
	case r == nil || r.Disabled:
		return "default"
	case r.Cursor != "":
		return r.Cursor
	case r.Click != nil:
		return "pointer"
	}
	return "default"
}

// topmost is the last region at p that ok accepts.
func (u *UI) topmost(p Point, ok func(*Region) bool) *Region {
	for i := range slices.Backward(u.regions) {
		if r := &u.regions[i]; r.Rect.Contains(p) && ok(r) {
			return r
		}
	}
	return nil
}

func solid(r *Region) bool { return !r.Passive }

// rehover finds what the mouse is over, and reports whether that has changed.
func (u *UI) rehover() bool {
	p, id := &u.pointer, ""
	if p.hasMouse && !u.Dragging() {
		if r := u.topmost(p.mouse, func(r *Region) bool { return solid(r) || r.Topic.Kind != "" || r.Tip != "" }); r != nil {
			id = r.ID
		}
	}
	if id == p.hover {
		return false
	}
	p.hover, u.tip.since = id, u.Now
	return true
}

// Tick fires what waits on the clock, and reports whether a new frame is needed.
func (u *UI) Tick() bool {
	p := &u.pointer
	// Counting ticks as well as time lets a move or a lift that slow frames have delayed come first.
	if p.ticks++; p.down() && p.touch && !p.dragging && !p.spent && p.target.Gesture != nil && u.Now.Sub(p.since) >= holdDelay && p.ticks >= holdTicks {
		u.hold()
		return true
	}
	return u.tipped() != u.tip.drawn
}

func (u *UI) hold() {
	u.pointer.spent = true
	u.send(Gesture{Kind: Hold, At: u.pointer.start})
}

// send gives a gesture to the pressed region, as the latest frame has it.
func (u *UI) send(g Gesture) {
	p := &u.pointer
	if r := u.find(p.target.ID); r != nil {
		p.target = *r
	}
	if g.Start = p.start; p.target.Gesture != nil && !p.target.Disabled {
		p.target.Gesture(g)
	}
}

// tapOf says when and where the user made an event. A double click stays one even if its first click keeps the page busy for long.
func (u *UI) tapOf(e host.Event) tap { return tap{time: u.Now.Add(-e.Age), at: Point{e.X, e.Y}} }

func (u *UI) press(e host.Event, at Point) {
	p := &u.pointer
	if !e.Touch {
		p.contacts = p.contacts[:0] // a release outside the window may never have come
	}
	p.contacts = append(p.contacts, contact{e.Pointer, at})
	if len(p.contacts) > 1 {
		u.send(Gesture{Kind: Cancel})
		p.spent, p.dragging = true, true
		return
	}
	p.target, p.start, p.since, p.touch = Region{}, at, u.Now, e.Touch
	p.dragging, p.spent, p.ticks = false, false, 0
	u.hideTip()
	if r := u.topmost(at, solid); r != nil {
		p.target = *r
	}
	if e.Secondary {
		u.hold()
		return
	}
	if !p.lastTap.pairsWith(u.tapOf(e)) {
		p.lastTap = tap{}
	}
	if p.lastTap.replacedBy(&p.target) {
		p.spent = true
		return
	}
	u.send(Gesture{Kind: Press, At: at, Shift: e.Shift})
}

func (u *UI) move(e host.Event, at Point) bool {
	p := &u.pointer
	i := slices.IndexFunc(p.contacts, func(c contact) bool { return c.id == e.Pointer })
	if i < 0 {
		arrived := u.rehover()
		if arrived {
			u.tip.hidden = false
		}
		return arrived
	}
	before := p.contacts[i].at
	p.contacts[i].at = at
	slop := 4.0
	if p.touch {
		slop = 9
	}
	switch {
	case len(p.contacts) == 2:
		other := p.contacts[1-i].at
		u.send(Gesture{
			Kind: Zoom, At: before.Towards(other, 0.5), Delta: at.Sub(before).Times(0.5),
			Factor: max(at.Sub(other).Length(), 1) / max(before.Sub(other).Length(), 1),
		})
	case p.spent || !p.dragging && at.Sub(p.start).Length() < slop:
		return false
	default:
		if !p.dragging {
			p.dragging, before = true, p.start
		}
		if s := p.target.scroller; p.target.Gesture == nil && s != nil {
			s.move(before.Sub(at))
		}
		u.send(Gesture{Kind: Drag, At: at, Delta: at.Sub(before), Shift: e.Shift})
	}
	return true
}

func (u *UI) release(e host.Event, at Point) {
	p := &u.pointer
	i := slices.IndexFunc(p.contacts, func(c contact) bool { return c.id == e.Pointer })
	if i < 0 {
		return
	}
	p.contacts = slices.Delete(p.contacts, i, i+1)
	switch {
	case p.spent:
	case e.Kind == host.PointerCancel:
		u.send(Gesture{Kind: Cancel})
	case p.target.Gesture == nil:
		scrolled := p.dragging && p.target.scroller != nil
		if r := u.find(p.target.ID); r != nil && !scrolled && r.Rect.Inset(-4, -4).Contains(at) {
			p.lastTap = u.tapOf(e)
			p.lastTap.clicked = *r
			u.click(r)
		}
	case p.dragging:
		u.send(Gesture{Kind: Drop, At: at, Shift: e.Shift})
	default:
		twice := p.lastTap.pairsWith(u.tapOf(e))
		p.lastTap = u.tapOf(e)
		u.send(Gesture{Kind: Tap, At: at, Shift: e.Shift, Twice: twice})
	}
}

func (u *UI) click(r *Region) {
	if r.Click != nil && !r.Disabled {
		r.Click()
	}
}

// wheel zooms a drawing or scrolls an area. A turn that moves nothing is left to the page around an embed.
func (u *UI) wheel(e host.Event, at Point) bool {
	u.hideTip()
	r := u.topmost(at, solid)
	switch {
	case r == nil:
		return false
	case r.Role == "application":
		speed := 0.0015
		if e.Ctrl { // a pinch on a touchpad
			speed = 0.01
		}
		r.Gesture(Gesture{Kind: Zoom, At: at, Factor: math.Exp(-Clamp(e.DY*speed, -0.4, 0.4)), Delta: Point{X: -e.DX}})
		return true
	case r.scroller != nil && !e.Ctrl:
		d := Point{e.DX, e.DY}.Times(1 / u.Zoom)
		if e.Shift || r.scroller.limit.Y == 0 {
			d = Point{X: d.X + d.Y}
		}
		before := r.scroller.offset
		r.scroller.move(d)
		return r.scroller.offset != before
	}
	return false
}
