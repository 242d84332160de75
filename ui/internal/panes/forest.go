package panes

import (
	"slices"

	"repsets/core/trace"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const (
	forestPitch  = 29
	forestRadius = 10
	mostDrawn    = 8 // vertices of a bag; larger forests go by their labels
)

func forestWidth(vertices int) float64 { return float64(max(vertices, 1)) * forestPitch }

func (s *Panes) drawsForests() bool {
	return s.p.Head.Ask == trace.AskForest && len(s.p.Head.Bag) <= mostDrawn
}

func forestPoint(r widget.Rect, k float64) widget.Point {
	return widget.Point{X: r.X + forestRadius + 2 + k*forestPitch, Y: r.Bottom() - forestRadius - 4}
}

// forest draws the bag's vertices in a row, with an arch for each edge.
func (s *Panes) forest(r widget.Rect, bag []int, edges [][2]int, ink theme.Colour, opacity float64) {
	s.arches(r, bag, edges, theme.Fade(ink, opacity))
	if len(bag) == 0 {
		s.u.Label(forestPoint(r, 0), "∅", theme.Lead, theme.Fade(ink, opacity))
	}
	for k, v := range bag {
		s.bagVertex(forestPoint(r, float64(k)), v, opacity)
	}
}

func (s *Panes) arches(r widget.Rect, bag []int, edges [][2]int, ink theme.Colour) {
	for _, e := range edges {
		i, j := float64(slices.Index(bag, e[0])), float64(slices.Index(bag, e[1]))
		if min(i, j) < 0 {
			continue
		}
		lift := widget.Point{Y: -forestRadius}
		a, b := forestPoint(r, i).Add(lift), forestPoint(r, j).Add(lift)
		top := a.Towards(b, 0.5).Add(widget.Point{Y: -min(10+7*max(i-j, j-i), 2*(r.H-2*forestRadius-7))})
		s.u.Stroke(widget.Curve(a, top, b), 2, 0, ink)
	}
}

func (s *Panes) bagVertex(at widget.Point, v int, opacity float64) {
	u, name := s.u, s.p.Run.Vertex(v)
	u.Disc(at, forestRadius, theme.Fade(u.Theme.Panel, opacity))
	u.Ring(at, forestRadius, 1.25, theme.Fade(u.Theme.Muted, opacity))
	u.Text(at.Around(2*forestRadius+4, 14), name, font.Face{Size: 12}.Shrink(name, 2*forestRadius-2, 8), theme.Fade(u.Theme.Ink, opacity), widget.Centre)
}

// derivation shows how the candidate comes from its parents. At a join the two
// halves slide onto each other; a vertex drops in when introduced and lifts out
// when forgotten.
func (s *Panes) derivation(r widget.Rect) {
	u, t, p, node := s.u, s.u.Theme, s.p, s.node()
	u.Fill(r.Inset(0, 3), 7, t.Well)
	r = r.Inset(8, 7)
	c := p.Candidate
	if pointed := p.Run.Cached(p.Cell, s.u.PointedAt(candidateTopic)); pointed != nil {
		c = pointed
	}
	if c == nil || node == nil || len(c.Parents) == 0 {
		u.Paragraph(r.Inset(0, 6), "A forest records which vertices of the bag the partial solution already connects.", theme.Small, t.Muted)
		return
	}
	grown, bag := 1.0, p.Head.Bag
	if c == p.Candidate {
		grown = s.Growth()
	}
	before := s.parentBag(node, c)
	if float64(len(c.Parents))*(forestWidth(len(before))+26)+forestWidth(len(bag))+30 > r.W {
		u.Paragraph(r.Inset(0, 6), derivationText(c), theme.Small, t.Muted)
		return
	}
	u.Note("derivation", "paragraph", derivationText(c), r)
	inks, slots := []theme.Colour{t.Muted}, make([]widget.Rect, len(c.Parents))
	if len(c.Parents) == 2 {
		inks = []theme.Colour{t.First.Ink, t.Second.Ink}
	}
	for i, parent := range c.Parents {
		slots[i] = r.CutLeft(forestWidth(len(before)))
		s.forest(slots[i], before, parent.Forest, inks[i], 1)
		sign := "+"
		if i == len(c.Parents)-1 {
			sign = "→"
		}
		gap := r.CutLeft(26)
		u.Label(widget.Point{X: gap.X + 10, Y: forestPoint(gap, 0).Y}, sign, theme.Lead, t.Muted)
	}
	result := r.CutLeft(forestWidth(len(bag)) + 8)
	if len(c.Parents) == 2 { // the glued forest is both halves' arches on one bag
		for i, parent := range c.Parents {
			s.arches(slots[i].Moved(widget.Point{X: (result.X - slots[i].X) * grown}), bag, parent.Forest, inks[i])
		}
	} else {
		s.arches(result, bag, c.Forest, theme.Fade(t.Ink, grown))
	}
	for k, v := range bag {
		at, opacity := forestPoint(result, float64(k)), 1.0
		if !slices.Contains(before, v) {
			at.Y, opacity = at.Y-20*(1-grown), grown
		}
		s.bagVertex(at, v, opacity)
	}
	for k, v := range before {
		if !slices.Contains(bag, v) && grown < 1 {
			s.bagVertex(forestPoint(result, float64(k)).Add(widget.Point{Y: -20 * grown}), v, 1-grown)
		}
	}
	if len(bag) == 0 {
		s.forest(result, nil, nil, t.Ink, grown)
	}
	if text := s.nodeText(node); theme.Small.Width(text) < r.W {
		u.Text(r, text, theme.Small, t.Muted, widget.Right)
	}
}

// parentBag is the vertices that the candidate's parents have their forests on.
func (s *Panes) parentBag(node *trace.Node, c *trace.Candidate) []int {
	if parent := c.Parents[0].Cell; parent >= 0 && node.Kind != trace.Join {
		if head := s.p.Run.Head(parent); head != nil {
			return head.Bag
		}
	}
	return s.p.Head.Bag
}

func derivationText(c *trace.Candidate) string {
	if len(c.Parents) == 2 {
		return "Gluing " + c.Parents[0].Label + " to " + c.Parents[1].Label + " gives " + c.Label + "."
	}
	return "From " + c.Parents[0].Label + " comes " + c.Label + "."
}
