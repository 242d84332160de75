package canvas

import (
	"math"

	"repsets/core/graph"
	"repsets/ui/internal/widget"
)

const (
	minZoom, maxZoom = 0.02, 6
	fullRadius       = 19
)

// camera maps a drawing's points to the screen.
type camera struct {
	view   widget.Rect
	centre widget.Point // the point of the drawing in the middle of the view
	zoom   float64
	// held says that the user has placed it, so that it no longer follows the size of the view.
	held bool
	dots bool // vertices are small, and their labels go beside them
}

func (c *camera) toScreen(p graph.Point) widget.Point {
	return widget.Point{X: (p.X-c.centre.X)*c.zoom + c.view.X + c.view.W/2, Y: (p.Y-c.centre.Y)*c.zoom + c.view.Y + c.view.H/2}
}

// toDrawing rounds to whole units, which keeps saved files and links short.
func (c *camera) toDrawing(p widget.Point) graph.Point {
	q := p.Sub(c.view.Centre()).Times(1 / c.zoom).Add(c.centre)
	return graph.Point{X: math.Round(q.X), Y: math.Round(q.Y)}
}

// radius is that of a vertex on screen. It shrinks more slowly than the drawing, so that labels stay legible.
func (c *camera) radius() float64 {
	r := fullRadius * widget.Clamp(1.75*c.zoom, 0, math.Sqrt(math.Sqrt(c.zoom)))
	if c.dots {
		return math.Floor(widget.Clamp(r*0.6, 2, 9) + 0.5)
	}
	return math.Floor(widget.Clamp(r, 2, 24) + 0.5)
}

func (c *camera) fit(points []graph.Point) {
	c.centre, c.zoom, c.held = widget.Point{}, 1, false
	if len(points) == 0 {
		return
	}
	low, high := points[0], points[0]
	for _, p := range points {
		low, high = graph.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, graph.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	c.centre = widget.Point(low).Towards(widget.Point(high), 0.5)
	for range 2 { // the margin depends on the radius, and that on the zoom
		margin := 3*c.radius() + 12
		sides := 0.0
		if c.dots {
			margin, sides = margin+14, 30
		}
		c.zoom = widget.Clamp(min((c.view.W-margin-sides)/max(high.X-low.X, 1), (c.view.H-margin)/max(high.Y-low.Y, 1)), minZoom, 1.6)
	}
}

func (c *camera) pan(by widget.Point) { c.centre, c.held = c.centre.Sub(by.Times(1/c.zoom)), true }

// scale zooms about a point of the screen.
func (c *camera) scale(about widget.Point, factor float64) {
	offset, before := about.Sub(c.view.Centre()), c.zoom
	c.zoom = widget.Clamp(c.zoom*factor, minZoom, maxZoom)
	c.centre, c.held = c.centre.Add(offset.Times(1/before-1/c.zoom)), true
}

// reveal pans as little as brings a point of the screen well into view.
func (c *camera) reveal(p widget.Point) {
	inner := c.view.Inset(c.radius()+6, c.radius()+6)
	if inside := (widget.Point{X: widget.Clamp(p.X, inner.X, inner.Right()), Y: widget.Clamp(p.Y, inner.Y, inner.Bottom())}); inside != p {
		c.pan(inside.Sub(p))
	}
}
