package widget

import "time"

// Elapsed runs evenly from 0 at start to 1 after length, and keeps frames coming until then.
func (u *UI) Elapsed(start time.Time, length time.Duration) float64 {
	passed := u.Now.Sub(start)
	if u.Still || passed >= length {
		return 1
	}
	u.animating = true
	return max(float64(passed)/float64(length), 0)
}

// Between is the part of an animation that runs while t goes from start to end. It sets out and arrives gently.
func Between(t, start, end float64) float64 {
	t = Clamp((t-start)/(end-start), 0, 1)
	return t * t * (3 - 2*t)
}

// Towards is r at t = 0 and s at t = 1.
func (r Rect) Towards(s Rect, t float64) Rect {
	return Rect{r.X + (s.X-r.X)*t, r.Y + (s.Y-r.Y)*t, r.W + (s.W-r.W)*t, r.H + (s.H-r.H)*t}
}

// Within moves r as little as brings it into bounds.
func (r Rect) Within(bounds Rect) Rect {
	return Rect{Clamp(r.X, bounds.X, bounds.Right()-r.W), Clamp(r.Y, bounds.Y, bounds.Bottom()-r.H), r.W, r.H}
}

// Above calls draw after all panes, with no clip. It is for what crosses from one pane into another.
func (u *UI) Above(draw func()) { u.overlays = append(u.overlays, draw) }
