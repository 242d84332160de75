package canvas

import (
	"cmp"
	"math"
	"slices"
	"time"

	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// bagTravel is how long the bag's shape takes to go from one node to the next.
const bagTravel = 450 * time.Millisecond

// bagState is the bag as it was last shown, and the one before it.
type bagState struct {
	vertices, before []int
	since            time.Time
}

// paintDone shades what the run is done with. It reaches the rest of the graph only through the bag.
func (c *Canvas) paintDone() {
	look, u := c.subject.Look, c.ui
	if len(look.Bag) == 0 || len(look.Done.Vertices) > mostPlaced {
		return
	}
	reach, shade := c.camera.radius()*1.45+3, theme.Mix(u.Theme.Well, u.Theme.Faint, 0.3)
	for _, e := range look.Done.Edges {
		if slices.Contains(look.Done.Vertices, e[0]) || slices.Contains(look.Done.Vertices, e[1]) {
			u.Line(c.screen[e[0]], c.screen[e[1]], math.Round(1.5*reach), shade)
		}
	}
	for _, v := range look.Done.Vertices {
		u.Disc(c.screen[v], reach, shade)
	}
}

// paintBag draws the bag as one shape: around its vertices if no other lies among them, and otherwise as bands between them.
func (c *Canvas) paintBag() {
	points := c.bagPoints()
	if len(points) == 0 {
		return
	}
	u, reach := c.ui, math.Round(c.camera.radius()*1.45+3)
	outline := hull(points)
	whole := !c.swallows(outline, reach)
	width, links := 2*reach, [][]widget.Point{append(slices.Clone(outline), outline[0])}
	if !whole || len(points) == 1 {
		width, links = math.Round(reach*1.1), c.bridges(points)
	}
	// All rims come first, so that the parts merge into one shape.
	for _, layer := range []struct {
		grow   float64
		colour theme.Colour
	}{{1.5, u.Theme.Current.Ink}, {0, u.Theme.Current.Soft}} {
		for _, link := range links {
			u.Stroke(link, width+2*layer.grow, 0, layer.colour)
			for _, joint := range link {
				u.Disc(joint, width/2+layer.grow, layer.colour)
			}
		}
		for _, at := range points {
			u.Disc(at, reach+layer.grow, layer.colour)
		}
	}
	for i := 2; whole && i < len(outline); i++ {
		u.Triangle(outline[0], outline[i-1], outline[i], u.Theme.Current.Soft)
	}
}

// bagPoints is where the bag's corners are. After a change, those that enter spread out from the old bag, and those that leave draw back into the new.
func (c *Canvas) bagPoints() []widget.Point {
	b := &c.bag
	if !slices.Equal(b.vertices, c.subject.Look.Bag) {
		*b = bagState{c.subject.Look.Bag, b.vertices, c.ui.Now}
	}
	gone := func(v int) bool { return v >= len(c.screen) }
	progress := 1.0
	if len(b.before) > 0 && len(b.vertices) > 0 && !slices.ContainsFunc(b.before, gone) {
		progress = widget.Between(c.ui.Elapsed(b.since, bagTravel), 0, 1)
	}
	var points []widget.Point
	for _, v := range b.vertices {
		if progress == 1 {
			points = append(points, c.screen[v])
		} else {
			points = append(points, c.nearest(b.before, v).Towards(c.screen[v], progress))
		}
	}
	for _, v := range b.before {
		if progress < 1 && !slices.Contains(b.vertices, v) {
			points = append(points, c.screen[v].Towards(c.nearest(b.vertices, v), progress))
		}
	}
	return points
}

func (c *Canvas) nearest(among []int, v int) widget.Point {
	distance := func(w int) float64 { return c.screen[w].Sub(c.screen[v]).Length() }
	return c.screen[slices.MinFunc(among, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) })]
}

// swallows reports whether the outline, grown by reach, would take in a vertex that is not the bag's.
func (c *Canvas) swallows(outline []widget.Point, reach float64) bool {
	for v, at := range c.screen {
		if slices.Contains(c.bag.vertices, v) {
			continue
		}
		inside := len(outline) > 2
		for i, a := range outline {
			b := outline[(i+1)%len(outline)]
			if distanceToSegment(at, a, b) < reach+c.camera.radius()/2 && !slices.Contains(c.movingOut(), v) {
				return true
			}
			inside = inside && turn(a, b, at) > 0
		}
		if inside && !slices.Contains(c.movingOut(), v) {
			return true
		}
	}
	return false
}

// movingOut is the vertices of the bag before, while the shape is still on its way from there.
func (c *Canvas) movingOut() []int {
	if c.ui.Still || c.ui.Now.Sub(c.bag.since) >= bagTravel {
		return nil
	}
	return c.bag.before
}

// bridges joins the points by the shortest tree, each link bending round any vertex that is not the bag's.
func (c *Canvas) bridges(points []widget.Point) [][]widget.Point {
	var links [][]widget.Point
	reached, rest := points[:1:1], slices.Clone(points[1:])
	for len(rest) > 0 {
		var best []widget.Point
		least, taken := math.Inf(1), 0
		for i, to := range rest {
			for _, from := range reached {
				if link, cost := c.bridge(from, to); cost < least {
					best, least, taken = link, cost, i
				}
			}
		}
		links = append(links, best)
		reached = append(reached, rest[taken])
		rest = slices.Delete(rest, taken, taken+1)
	}
	return links
}

func (c *Canvas) bridge(from, to widget.Point) (link []widget.Point, cost float64) {
	length, clearance := to.Sub(from).Length(), 2*c.camera.radius()
	if len(c.screen) > mostPlaced {
		return []widget.Point{from, to}, length
	}
	for v, at := range c.screen {
		if !slices.Contains(c.bag.vertices, v) && !slices.Contains(c.movingOut(), v) && distanceToSegment(at, from, to) < clearance {
			away := to.Sub(from).Unit().Normal()
			if turn(from, to, at) < 0 {
				away = away.Times(-1)
			}
			return widget.Curve(from, from.Towards(to, 0.5).Add(away.Times(2.6*clearance)), to), 2 * length
		}
	}
	return []widget.Point{from, to}, length
}

// turn is positive if p lies on one side of the line from a to b, and negative on the other.
func turn(a, b, p widget.Point) float64 { return (b.X-a.X)*(p.Y-a.Y) - (b.Y-a.Y)*(p.X-a.X) }

// hull is the corners of the smallest convex shape around the points, in the order that makes every turn positive.
func hull(points []widget.Point) []widget.Point {
	sorted := slices.SortedFunc(slices.Values(points), func(a, b widget.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	if len(sorted) < 3 {
		return sorted
	}
	var corners []widget.Point
	for range 2 { // One side is walked from the left, and the other back.
		start := len(corners)
		for _, p := range sorted {
			for len(corners) >= start+2 && turn(corners[len(corners)-2], corners[len(corners)-1], p) <= 0 {
				corners = corners[:len(corners)-1]
			}
			corners = append(corners, p)
		}
		corners = corners[:len(corners)-1]
		slices.Reverse(sorted)
	}
	return corners
}
