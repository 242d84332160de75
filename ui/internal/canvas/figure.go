package canvas

import (
	"cmp"
	"slices"

	"repsets/core/graph"
	"repsets/ui/internal/export"
)

// figure is the vertices and edges as they would be painted.
func (c *Canvas) figure() export.Figure {
	d, look, t := c.subject.Drawing, c.subject.Look, c.ui.Theme
	f := export.Figure{Directed: d.Directed, Radius: c.camera.radius()}
	for v, label := range d.Labels {
		l := cmp.Or(look.Vertices[v], &VertexLook{})
		f.Vertices = append(f.Vertices, export.Vertex{
			Label: label, Tag: l.Tag, At: graph.Point(c.screen[v]), Square: slices.Contains(look.Squares, v),
			Fill: cmp.Or(l.Fill, t.Panel), Stroke: cmp.Or(l.Stroke, t.Ink), Text: cmp.Or(l.Text, t.Ink), Halo: l.Halo.Ink, HaloDashed: l.Dashed,
		})
	}
	add := func(e export.Edge, inGraph bool) {
		l := cmp.Or(look.Edges[d.Key(e.U, e.V)], &EdgeLook{})
		e.Stroke, e.Width, e.Dashed = cmp.Or(l.Stroke, t.Edge), cmp.Or(l.Width, 2), l.Dashed
		if l.Faint {
			e.Stroke = t.Faint
		}
		if len(l.Bands) > 0 {
			e.Band = l.Bands[len(l.Bands)-1]
		}
		if inGraph || !l.plain() {
			f.Edges = append(f.Edges, e)
		}
		if l.Mine {
			f.Edges = append(f.Edges, export.Edge{U: e.U, V: e.V, Stroke: t.Y.Ink, Width: 3, Dashed: true, Bent: true})
		}
	}
	drawn := map[[2]int]bool{}
	for i, e := range d.Edges {
		edge := export.Edge{U: e.U, V: e.V, Bent: c.bends[i] != 0}
		if c.subject.EdgeText != nil {
			edge.Label = c.subject.EdgeText(i)
		}
		add(edge, true)
		drawn[d.Key(e.U, e.V)] = true
	}
	for _, key := range look.Extra {
		if !drawn[key] && min(key[0], key[1]) >= 0 && max(key[0], key[1]) < d.N() {
			add(export.Edge{U: key[0], V: key[1], Bent: c.clearance(key[0], key[1]) > 0}, false)
		}
	}
	return f
}
