package widget

import "repsets/ui/internal/theme"

// Triangle paints a filled triangle. Its sides are not smoothed, so lines should cover them.
func (u *UI) Triangle(a, b, c Point, colour theme.Colour) {
	u.ops = append(u.ops, Op{Kind: OpTriangle, From: a, To: b, Rect: Rect{X: c.X, Y: c.Y}, Colour: colour})
}

// DashedBox paints the outline of a place that is still empty.
func (u *UI) DashedBox(r Rect, width float64, c theme.Colour) {
	r = r.Inset(width/2, width/2)
	corners := []Point{{r.X, r.Y}, {r.Right(), r.Y}, {r.Right(), r.Bottom()}, {r.X, r.Bottom()}, {r.X, r.Y}}
	u.Stroke(corners, width, 6, c)
}

// Route paints a line through the points with an arrowhead at its end.
func (u *UI) Route(points []Point, width, dash float64, c theme.Colour) {
	last := len(points) - 1
	tip := points[last]
	base := tip.Sub(tip.Sub(points[last-1]).Unit().Times(6 + 2*width))
	for last > 1 && points[last-1].Sub(tip).Length() < base.Sub(tip).Length() {
		last--
	}
	u.Stroke(append(points[:last:last], base), width, dash, c)
	u.Arrow(base, tip, c)
}

// Swerve samples a curve that leaves a and reaches b going level.
func Swerve(a, b Point) []Point {
	middle := a.Towards(b, 0.5)
	first := Curve(a, Point{(a.X + middle.X) / 2, a.Y}, middle)
	second := Curve(middle, Point{(middle.X + b.X) / 2, b.Y}, b)
	var points []Point
	for i, p := range append(first, second[1:]...) {
		if i%2 == 0 {
			points = append(points, p)
		}
	}
	return points
}
