package canvas

import (
	"slices"

	"repsets/core/trace"
	"repsets/ui/internal/widget"
)

// slide is an edge on its way from one place to another. A vertex is an edge with both ends the same.
type slide struct{ from, to [2]int }

// Slide has the shape to come out of the shape from: what they share stays, and each other part sets out from one that it replaces.
func (l *Look) Slide(from, to trace.Shape) {
	loops := func(vertices []int) (edges [][2]int) {
		for _, v := range vertices {
			edges = append(edges, [2]int{v, v})
		}
		return edges
	}
	l.pair(from.Edges, to.Edges)
	l.pair(loops(from.Vertices), loops(to.Vertices))
}

func (l *Look) pair(from, to [][2]int) {
	within := func(edges [][2]int) func([2]int) bool {
		return func(e [2]int) bool { return slices.Contains(edges, e) || slices.Contains(edges, [2]int{e[1], e[0]}) }
	}
	leaving := slices.DeleteFunc(slices.Clone(from), within(to))
	used := 0
	for _, e := range to {
		start := e
		if !within(from)(e) && len(leaving) > 0 {
			start = leaving[used%len(leaving)]
			used++
		}
		l.slides = append(l.slides, slide{start, e})
	}
}

func (c *Canvas) paintSlides() {
	u, hue, radius := c.ui, c.ui.Theme.Kept, c.camera.radius()
	for _, s := range c.subject.Look.slides {
		if slices.Max([]int{s.from[0], s.from[1], s.to[0], s.to[1]}) >= len(c.screen) {
			continue
		}
		end := func(k int) widget.Point { return c.screen[s.from[k]].Towards(c.screen[s.to[k]], c.subject.Progress) }
		if s.to[0] == s.to[1] {
			u.Disc(end(0), radius+5, hue.Ink)
			u.Disc(end(0), radius+3, hue.Band)
			continue
		}
		u.Line(end(0), end(1), c.bandWidth(), hue.Band)
		u.Line(end(0), end(1), 3, hue.Ink)
	}
}
