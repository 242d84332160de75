package canvas

import (
	"math"

	"repsets/ui/internal/widget"
)

// project works out where the vertices are on screen, and how far each edge bends away from those parallel to it.
func (c *Canvas) project() {
	d := c.subject.Drawing
	c.screen, c.bends = c.screen[:0], c.bends[:0]
	for _, p := range d.Positions {
		c.screen = append(c.screen, c.camera.toScreen(p))
	}
	c.bends = append(c.bends, make([]float64, len(d.Edges))...)
	if !d.Directed && c.subject.EdgeLook == nil || c.camera.radius() < 8 {
		return
	}
	bundles := make(map[[2]int][]int, len(d.Edges))
	for i, e := range d.Edges {
		key := [2]int{min(e.U, e.V), max(e.U, e.V)}
		bundles[key] = append(bundles[key], i)
	}
	for _, bundle := range bundles {
		for k, i := range bundle {
			c.bends[i] = (float64(k) - float64(len(bundle)-1)/2) * 2.9 * c.camera.radius()
			if d.Edges[i].U > d.Edges[i].V {
				c.bends[i] = -c.bends[i]
			}
		}
	}
}

// route is an edge on screen: a quadratic curve between two vertices' centres.
type route struct {
	from, control, to widget.Point
	straight          bool
}

func (c *Canvas) route(u, v int, bend float64) route {
	a, b := c.screen[u], c.screen[v]
	r := route{from: a, control: a.Towards(b, 0.5), to: b, straight: bend == 0}
	if bend != 0 {
		r.control = r.control.Add(b.Sub(a).Unit().Normal().Times(bend))
	}
	return r
}

func (c *Canvas) edgeRoute(i int) route {
	e := c.subject.Drawing.Edges[i]
	return c.route(e.U, e.V, c.bends[i])
}

func (r route) at(t float64) widget.Point {
	return r.from.Towards(r.control, t).Towards(r.control.Towards(r.to, t), t)
}

// between samples the part of the route from t0 to t1.
func (r route) between(t0, t1 float64) []widget.Point {
	if r.straight {
		return []widget.Point{r.at(t0), r.at(t1)}
	}
	points := make([]widget.Point, 11)
	for i := range points {
		points[i] = r.at(t0 + (t1-t0)*float64(i)/10)
	}
	return points
}

// short is the t that lies that far before the end.
func (r route) short(distance float64) float64 {
	t := 1 - distance/max(2*r.to.Sub(r.control).Length(), 1)
	if !r.straight { // one correction, since a curve slows towards its middle
		t = 1 - (1-t)*distance/max(r.to.Sub(r.at(t)).Length(), 1)
	}
	return max(t, 0)
}

// labelAt is the middle of an edge, or beside it where another edge has the same middle, as diagonals do.
func (c *Canvas) labelAt(i int) widget.Point {
	r, edges := c.edgeRoute(i), c.subject.Drawing.Edges
	middle := r.at(0.5)
	if len(edges) > 80 {
		return middle
	}
	for _, t := range []float64{0.5, 0.35, 0.65, 0.27, 0.73} {
		at, free := r.at(t), true
		for j := 0; j < len(edges) && free; j++ {
			free = j == i || c.bends[j] != 0 || distanceToSegment(at, c.screen[edges[j].U], c.screen[edges[j].V]) > 9
		}
		if free {
			return at
		}
	}
	return middle
}

func distanceToSegment(p, a, b widget.Point) float64 {
	d, q := b.Sub(a), p.Sub(a)
	t := widget.Clamp((q.X*d.X+q.Y*d.Y)/(d.X*d.X+d.Y*d.Y+1e-9), 0, 1)
	return q.Sub(d.Times(t)).Length()
}

// hit is the nearest vertex within reach of p, or else the nearest edge.
func (c *Canvas) hit(p widget.Point) part {
	best, nearest := part{}, max(c.camera.radius()+3, c.ui.Target(0)/2, 7)
	for v, at := range c.screen {
		if d := at.Sub(p).Length(); d <= nearest {
			best, nearest = part{aVertex, v}, d
		}
	}
	if best.kind != nothing {
		return best
	}
	nearest = math.Max(8, c.ui.Target(0)/3)
	for i := range c.subject.Drawing.Edges {
		points := c.edgeRoute(i).between(0, 1)
		for k := 1; k < len(points); k++ {
			if d := distanceToSegment(p, points[k-1], points[k]); d < nearest {
				best, nearest = part{anEdge, i}, d
			}
		}
	}
	return best
}

// anchor is where a part's label is.
func (c *Canvas) anchor(p part) widget.Point {
	if p.kind == aVertex {
		return c.screen[p.index]
	}
	return c.labelAt(p.index)
}
