package canvas

import (
	"cmp"
	"slices"

	"repsets/core/document"
	"repsets/ui/internal/export"
)

// Figure is a drawing with its highlights, for export.
func Figure(d *document.Drawing, look *Look, weighted bool) export.Figure {
	t := look.theme
	f := export.Figure{Directed: d.Directed, Weighted: weighted}
	for v, label := range d.Labels {
		l := cmp.Or(look.Vertices[v], &VertexLook{})
		f.Vertices = append(f.Vertices, export.Vertex{
			Label: label, Tag: l.Tag, At: d.Positions[v], Square: slices.Contains(look.Squares, v),
			Fill: cmp.Or(l.Fill, t.Panel), Stroke: cmp.Or(l.Stroke, t.Ink), Text: cmp.Or(l.Text, t.Ink),
			Halo: cmp.Or(l.Halo.Ink, l.Area.Ink), HaloDashed: l.Dashed,
		})
	}
	drawn := map[[2]int]bool{}
	add := func(u, v int, label string) {
		l := cmp.Or(look.Edges[d.Key(u, v)], &EdgeLook{})
		e := export.Edge{U: u, V: v, Label: label, Stroke: cmp.Or(l.Stroke, t.Edge), Width: l.Width, Dashed: l.Dashed}
		switch {
		case l.Mine:
			e.Stroke, e.Width, e.Dashed = t.Y.Ink, 3, true
		case l.Faint:
			e.Stroke = t.Faint
		}
		if len(l.Bands) > 0 {
			e.Band = l.Bands[len(l.Bands)-1]
		}
		f.Edges, drawn[d.Key(u, v)] = append(f.Edges, e), true
	}
	for _, e := range d.Edges {
		add(e.U, e.V, e.W.String())
	}
	for _, key := range look.Extra {
		if !drawn[key] && max(key[0], key[1]) < d.N() {
			add(key[0], key[1], "")
		}
	}
	return f
}
