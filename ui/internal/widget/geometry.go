package widget

import (
	"math"

	"repsets/core/graph"
)

// Point is a position on screen, in the units of the layout.
type Point graph.Point

// Add is p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub is p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times is p scaled by f.
func (p Point) Times(f float64) Point { return Point{p.X * f, p.Y * f} }

// Length is the distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Towards is p at t = 0 and q at t = 1.
func (p Point) Towards(q Point, t float64) Point { return p.Add(q.Sub(p).Times(t)) }

// Unit is p at length 1, or the origin if p is.
func (p Point) Unit() Point { return p.Times(1 / larger(p.Length(), 1e-9)) }

// Normal is p turned by a right angle.
func (p Point) Normal() Point { return Point{p.Y, -p.X} }

// Around is the w × h rectangle centred on p.
func (p Point) Around(w, h float64) Rect { return Rect{p.X - w/2, p.Y - h/2, w, h} }

// Rect is a rectangle. Layout cuts strips off one until nothing is left.
type Rect struct{ X, Y, W, H float64 }

// Right is the x of the right side.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom is the y of the lower side.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Centre is the middle.
func (r Rect) Centre() Point { return Point{r.X + r.W/2, r.Y + r.H/2} }

// Empty reports whether r has no area.
func (r Rect) Empty() bool { return r.W <= 0 || r.H <= 0 }

// Contains reports whether p lies in r.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.X && p.X < r.Right() && p.Y >= r.Y && p.Y < r.Bottom()
}

// Inset moves the sides inwards, or outwards by negative amounts.
func (r Rect) Inset(dx, dy float64) Rect {
	return Rect{r.X + dx, r.Y + dy, larger(r.W-2*dx, 0), larger(r.H-2*dy, 0)}
}

// Moved is r shifted by d.
func (r Rect) Moved(d Point) Rect { return Rect{r.X + d.X, r.Y + d.Y, r.W, r.H} }

// Meet is the intersection.
func (r Rect) Meet(s Rect) Rect {
	x, y := larger(r.X, s.X), larger(r.Y, s.Y)
	return Rect{x, y, larger(smaller(r.Right(), s.Right())-x, 0), larger(smaller(r.Bottom(), s.Bottom())-y, 0)}
}

// smaller and larger are min and max for the code that runs for every shape.
// The built-in ones mind NaN, which in WebAssembly makes each a call.
func smaller(a, b float64) float64 {
	if a < b {
		return a
	}
	return b
}

func larger(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// sees reports whether the box between two corners, grown by reach, meets r.
func (r *Rect) sees(x0, y0, x1, y1, reach float64) bool {
	return x1+reach > r.X && x0-reach < r.X+r.W && y1+reach > r.Y && y0-reach < r.Y+r.H
}

// CutTop removes a strip of height h from r, and returns it.
func (r *Rect) CutTop(h float64) Rect {
	strip := Rect{r.X, r.Y, r.W, smaller(h, r.H)}
	r.Y, r.H = r.Y+strip.H, r.H-strip.H
	return strip
}

// CutBottom removes a strip of height h from r, and returns it.
func (r *Rect) CutBottom(h float64) Rect {
	h = smaller(h, r.H)
	r.H -= h
	return Rect{r.X, r.Bottom(), r.W, h}
}

// CutLeft removes a strip of width w from r, and returns it.
func (r *Rect) CutLeft(w float64) Rect {
	strip := Rect{r.X, r.Y, smaller(w, r.W), r.H}
	r.X, r.W = r.X+strip.W, r.W-strip.W
	return strip
}

// CutRight removes a strip of width w from r, and returns it.
func (r *Rect) CutRight(w float64) Rect {
	w = smaller(w, r.W)
	r.W -= w
	return Rect{r.Right(), r.Y, w, r.H}
}

// Clamp is x held between low and high; low wins if they cross.
func Clamp[T int | float64](x, low, high T) T {
	if x > high {
		x = high
	}
	if x >= low {
		return x
	}
	return low
}
