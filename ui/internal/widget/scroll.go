package widget

import (
	"repsets/ui/host"
	"repsets/ui/internal/theme"
)

type scroller struct {
	id            string
	view          Rect
	offset, limit Point
	followed      Rect
}

func (s *scroller) move(d Point) {
	s.offset = Point{Clamp(s.offset.X+d.X, 0, s.limit.X), Clamp(s.offset.Y+d.Y, 0, s.limit.Y)}
}

// reveal scrolls as little as brings r, given on screen, into view.
func (s *scroller) reveal(r Rect) {
	s.move(Point{
		min(r.X-s.view.X, max(r.Right()-s.view.Right(), 0)),
		min(r.Y-s.view.Y, max(r.Bottom()-s.view.Bottom(), 0)),
	})
}

// Scroll shows part of something larger.
type Scroll struct {
	ID      string
	Content Point // its size
	// Follow, in the content's own coordinates, is brought into view whenever it changes.
	Follow Rect
	// Name makes the area a tab stop that the arrows scroll. It is for content without stops of its own.
	Name string
}

// Scroll calls draw with the rectangle that the whole content has on screen, clipped to view.
func (u *UI) Scroll(view Rect, sc Scroll, draw func(content Rect)) {
	s := u.scrollers[sc.ID]
	if s == nil {
		s = &scroller{id: sc.ID}
		u.scrollers[sc.ID] = s
	}
	resized := s.view.W != view.W || s.view.H != view.H
	s.view, s.limit = view, Point{max(sc.Content.X-view.W, 0), max(sc.Content.Y-view.H, 0)}
	s.move(Point{})
	if (sc.Follow != s.followed || resized) && !sc.Follow.Empty() {
		s.reveal(sc.Follow.Moved(Point{view.X, view.Y}.Sub(s.offset)))
	}
	s.followed = sc.Follow

	outer := u.within
	area := Region{Node: host.Node{ID: sc.ID}, Rect: view}
	if s.limit != (Point{}) {
		u.within = s
		u.overflowed = true
		if sc.Name != "" {
			area.Role, area.Name, area.TabStop = "group", sc.Name, true
			area.Key = func(k Key) bool {
				s.move(k.Arrow().Times(48))
				return k.Arrow() != Point{}
			}
		}
	}
	u.Add(area)
	u.Clip(view, func() {
		draw(Rect{view.X - s.offset.X, view.Y - s.offset.Y, max(sc.Content.X, view.W), max(sc.Content.Y, view.H)})
	})
	u.scrollBars(s)
	u.within = outer
}

// Overflows calls draw, and reports whether any of that has to be scrolled.
func (u *UI) Overflows(draw func()) bool {
	u.overflowed = false
	draw()
	return u.overflowed
}

// Offset is how far the area was scrolled when it was last drawn.
func (u *UI) Offset(id string) Point {
	if s := u.scrollers[id]; s != nil {
		return s.offset
	}
	return Point{}
}

// Rewind scrolls the area back to its start.
func (u *UI) Rewind(id string) { delete(u.scrollers, id) }

// scrollBars lie just outside the view, in the margin that every pane has.
func (u *UI) scrollBars(s *scroller) {
	bar := func(id string, length, offset, limit float64, place func(start, size float64) Rect, along Point) {
		if limit == 0 {
			return
		}
		size := max(length*length/(length+limit), min(28, length/2))
		thumb := place((length-size)*offset/limit, size)
		u.Fill(thumb, 2.5, theme.Fade(u.Theme.Edge, 0.75))
		u.Add(Region{Node: host.Node{ID: s.id + id}, Rect: thumb.Inset(-2, -2), Gesture: func(g Gesture) {
			if g.Kind == Drag {
				s.move(Point{g.Delta.X * along.X, g.Delta.Y * along.Y}.Times(limit / (length - size)))
			}
		}})
	}
	v := s.view
	bar("/y", v.H, s.offset.Y, s.limit.Y, func(start, size float64) Rect { return Rect{v.Right() + 2, v.Y + start, 5, size} }, Point{Y: 1})
	bar("/x", v.W, s.offset.X, s.limit.X, func(start, size float64) Rect { return Rect{v.X + start, v.Bottom() + 2, size, 5} }, Point{X: 1})
}

// Visible is the half-open range of the n equal items, laid from start on, that meet [low, high).
func Visible(start, size float64, n int, low, high float64) (first, end int) {
	return Clamp(int((low-start)/size), 0, n), Clamp(int((high-start)/size)+1, 0, n)
}
