package canvas

import (
	"cmp"
	"math"
	"slices"

	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// paint goes from the bottom up: areas, bands, edges, vertices, labels.
func (c *Canvas) paint() {
	u, s := c.ui, &c.subject
	if s.Drawing.N() == 0 {
		box := c.camera.view.Centre().Around(min(c.camera.view.W-20, 290), 60)
		for i, line := range theme.Lead.Wrap(s.Empty, box.W) {
			u.Text(widget.Rect{X: box.X, Y: box.Y + float64(i)*22, W: box.W, H: 22}, line, theme.Lead, u.Theme.Muted, widget.Centre)
		}
	}
	c.receding = s.Drawing.N() > crowd && s.Look.stands()
	c.paintDone()
	c.paintBag()
	c.paintAreas()
	if s.Figure != nil {
		s.Figure(c.figure())
		return
	}
	edges := c.visibleEdges()
	// In a crowd the highlights go over all that is plain. Otherwise their bands go under the edges.
	if c.receding {
		c.paintPlainEdges(edges)
		c.paintVertices(func(look *VertexLook) bool { return !look.lit() })
	}
	for _, e := range edges {
		for k, band := range e.look.Bands {
			from, to := e.grown(s.Progress)
			u.Stroke(e.route.between(from, to), c.bandWidth()*(1+0.55*float64(len(e.look.Bands)-1-k)), 0, band)
		}
	}
	if c.selected.kind == anEdge {
		u.Stroke(c.edgeRoute(c.selected.index).between(0, 1), 9, 0, theme.Fade(u.Theme.Ink, 0.3))
	}
	if !c.receding {
		c.paintPlainEdges(edges)
	}
	for _, e := range edges {
		c.paintMarkedEdge(e)
	}
	c.paintSlides()
	if c.pulling {
		u.Stroke([]widget.Point{c.screen[c.source], c.reach}, 2.5, 6, u.Theme.Current.Ink)
	}
	c.paintVertices(func(look *VertexLook) bool { return look.lit() || !c.receding })
	c.paintLabels()
	c.paintEdgeLabels()
	c.paintTags()
	if c.boxing {
		u.Fill(c.box(), 0, theme.Fade(u.Theme.Current.Ink, 0.1))
		u.DashedBox(c.box(), 1.5, u.Theme.Current.Ink)
	}
	if u.Focused(c.ID) {
		c.paintCursor()
	}
}

// crowd is the number of vertices past which what is not highlighted fades, so that what is stands out.
const crowd = 24

func (c *Canvas) bandWidth() float64 { return max(c.camera.radius()*0.72, 8) }

func (c *Canvas) paintAreas() {
	reach := c.camera.radius()*1.45 + 3
	for pass := range 2 { // all rims first, so that areas which touch merge into one
		for v, at := range c.screen {
			look := c.subject.Look.Vertices[v]
			if look == nil || look.Area.Ink.A == 0 || slices.Contains(c.subject.Look.Bag, v) {
				continue
			}
			c.ui.Disc(at, reach+1.5*float64(1-pass), [2]theme.Colour{look.Area.Ink, look.Area.Soft}[pass])
		}
	}
}

// markedEdge is an edge with a highlight. Its index is −1 if the graph lacks it.
type markedEdge struct {
	index   int
	route   route
	look    *EdgeLook
	forward bool // it grows the way its route runs
}

// grown is the part of the edge that its highlight has reached.
func (e markedEdge) grown(progress float64) (from, to float64) {
	switch {
	case !e.look.Growing:
		return 0, 1
	case e.forward:
		return 0, progress
	}
	return 1 - progress, 1
}

func (c *Canvas) visibleEdges() []markedEdge {
	s, d := &c.subject, c.subject.Drawing
	if s.EdgeLook == nil && len(s.Look.Edges) == 0 {
		return nil
	}
	var edges []markedEdge
	inGraph := make(map[[2]int]bool, len(s.Look.Edges))
	for i, e := range d.Edges {
		look := s.Look.Edges[d.Key(e.U, e.V)]
		if s.EdgeLook != nil {
			look = s.EdgeLook(i)
		}
		if look != nil {
			edges, inGraph[d.Key(e.U, e.V)] = append(edges, markedEdge{i, c.edgeRoute(i), look, look.From == e.U}), true
		}
	}
	for _, key := range s.Look.Extra {
		if look := s.Look.Edges[key]; !inGraph[key] && min(key[0], key[1]) >= 0 && max(key[0], key[1]) < len(c.screen) {
			edges = append(edges, markedEdge{-1, c.route(key[0], key[1], c.clearance(key[0], key[1])), look, look.From == key[0]})
		}
	}
	return edges
}

// clearance is how far an edge that the graph lacks must bend to miss the vertices on its way.
func (c *Canvas) clearance(u, v int) float64 {
	for w, at := range c.screen {
		if w != u && w != v && distanceToSegment(at, c.screen[u], c.screen[v]) < c.camera.radius()+3 {
			return 3*c.camera.radius() + c.screen[u].Sub(c.screen[v]).Length()/8
		}
	}
	return 0
}

// paintPlainEdges draws every edge that no stroke of a highlight replaces.
func (c *Canvas) paintPlainEdges(marked []markedEdge) {
	t, width := c.ui.Theme, widget.Clamp(c.camera.radius()/9, 1, 2)
	for i, e := range c.subject.Drawing.Edges {
		colour := t.Edge
		if c.receding {
			colour = theme.Mix(t.Edge, t.Faint, 0.7)
		}
		if len(marked) > 0 && marked[0].index == i {
			look := marked[0].look
			marked = marked[1:]
			if look.Stroke.A > 0 && !(look.Growing && c.subject.Progress < 1) {
				continue
			}
			if look.Faint {
				colour = t.Faint
			}
		}
		if !c.subject.Drawing.Directed && c.bends[i] == 0 {
			c.ui.Line(c.screen[e.U], c.screen[e.V], width, colour)
		} else {
			c.strokeEdge(c.edgeRoute(i), 0, 1, width, false, colour)
		}
	}
}

func (c *Canvas) paintMarkedEdge(e markedEdge) {
	scale := min(c.camera.radius()/fullRadius+0.2, 1)
	if from, to := e.grown(c.subject.Progress); e.look.Stroke.A > 0 {
		c.strokeEdge(e.route, from, to, max(e.look.Width*scale, min(e.look.Width, 3)), e.look.Dashed, e.look.Stroke)
	}
	if e.look.Mine {
		r := e.route
		if e.index >= 0 || r.straight {
			r.control, r.straight = r.control.Add(r.to.Sub(r.from).Unit().Normal().Times(1.7*c.camera.radius())), false
		}
		c.ui.Stroke(r.between(0, 1), 8*scale, 0, c.ui.Theme.Y.Soft)
		c.strokeEdge(r, 0, 1, 3*scale, true, c.ui.Theme.Y.Ink)
	}
}

// strokeEdge ends an arc in an arrowhead at the rim of its head.
func (c *Canvas) strokeEdge(r route, from, to, width float64, dashed bool, colour theme.Colour) {
	if radius := c.camera.radius(); c.subject.Drawing.Directed && radius >= 4 {
		base := r.short(radius + math.Round(radius*0.45+1.6*width+1))
		if to >= 1 {
			c.ui.Arrow(r.at(base), r.at(r.short(radius)), colour)
		}
		to = max(min(to, base+0.01), from)
	}
	dash := 0.0
	if dashed {
		dash = 2*width + 1
	}
	c.ui.Stroke(r.between(from, to), width, dash, colour)
}

func (c *Canvas) paintVertices(wanted func(*VertexLook) bool) {
	s, u, radius := &c.subject, c.ui, c.camera.radius()
	view, plain := c.camera.view.Inset(-2*radius, -2*radius), &VertexLook{}
	squares := slices.Sorted(slices.Values(s.Look.Squares))
	for v, at := range c.screen {
		look := cmp.Or(s.Look.Vertices[v], plain)
		if !view.Contains(at) || !wanted(look) {
			continue
		}
		_, square := slices.BinarySearch(squares, v)
		if c.chosen(part{aVertex, v}) || c.pulling && c.source == v {
			u.Disc(at, radius+6, theme.Fade(u.Theme.Ink, 0.3))
		}
		switch {
		case look.lit():
			paintVertex(u, at, max(radius, min(2*radius, 6)), look, square)
		case c.receding && look.Stroke.A == 0 && !square:
			faded := *look
			faded.Stroke = theme.Mix(u.Theme.Edge, u.Theme.Faint, 0.45)
			paintVertex(u, at, radius, &faded, square)
		default:
			paintVertex(u, at, radius, look, square)
		}
	}
}

// paintVertex draws a vertex without its label, on the canvas or in the legend.
func paintVertex(u *widget.UI, at widget.Point, radius float64, look *VertexLook, square bool) {
	t := u.Theme
	if reach := radius*1.3 + 2; look.Halo.Ink.A > 0 {
		u.Disc(at, reach, look.Halo.Soft)
		if look.Dashed {
			u.DashedRing(at, reach, 2, look.Halo.Ink)
		} else {
			u.Ring(at, reach, 2, look.Halo.Ink)
		}
	}
	if radius < 5 && !square {
		u.Disc(at, radius, cmp.Or(look.Stroke, t.Ink))
		return
	}
	box, corner := at.Around(2*radius, 2*radius), radius
	if square {
		box, corner = box.Inset(radius/12, radius/12), radius/4
	}
	u.Fill(box, corner, cmp.Or(look.Fill, t.Panel))
	u.Outline(box, corner, widget.Clamp(radius/9, 1.25, 2), cmp.Or(look.Stroke, t.Ink))
}

func (c *Canvas) paintCursor() {
	at, gap := c.cursorOnScreen(), c.camera.radius()+4
	for _, d := range []widget.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}} {
		c.ui.Line(at.Add(d.Times(gap)), at.Add(d.Times(gap+9)), 3, c.ui.Theme.Current.Ink)
	}
}
