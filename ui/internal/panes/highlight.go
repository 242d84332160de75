package panes

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
)

// spot is a partial solution that the step puts on show, in a role.
type spot struct {
	role      trace.Role
	legend    string
	candidate *trace.Candidate
}

// spots is what the step, or the user's trial, or the mouse, is about; and the Y that goes with it.
func (s *Panes) spots() (spots []spot, y trace.Y, yLegend string) {
	p := s.p
	add := func(role trace.Role, legend string, c *trace.Candidate) {
		if c != nil {
			spots = append(spots, spot{role, legend, c})
		}
	}
	y, yLegend = p.Trial.Y, "your Y"
	pointed := s.u.PointedAt(candidateTopic)
	switch o, audit := p.Trial.Outcome, p.Pruner.Audit; {
	case pointed >= 0 && (pointed != p.Index || p.Pruner.On):
		add(trace.RoleCurrent, "pointed at", p.Run.Cached(p.Cell, pointed))
	case audit != nil && !audit.Representative:
		y, yLegend = audit.Y, "Y"
		add(trace.RoleDropped, "left without a stand-in", p.Run.Candidate(p.Cell, audit.Victim))
	case p.Pruner.On:
	case p.Trial.Shown:
		if o != nil {
			add(canvas.RoleStandIn, "the kept one", o.StandIn)
			add(trace.RoleCurrent, "best of all", o.Best)
		}
	case p.Kind != player.Judge:
	case p.Quiz.Asking || s.verdictIn() == 0:
		add(trace.RoleCurrent, "candidate", p.Candidate)
	case p.Candidate.Verdict == trace.Kept:
		add(trace.RoleKept, "kept", p.Candidate)
		if p.Trial.Empty() {
			y, yLegend = trace.Y{Elements: p.Candidate.Witness}, "its witness Y"
		}
	default:
		add(trace.RoleDropped, "dropped", p.Candidate)
		if example, standIn, ok := p.Example(); ok && p.Trial.Empty() {
			y, yLegend = trace.Y{Elements: example}, "a Y"
			add(canvas.RoleStandIn, "its stand-in", p.Run.Cached(p.Cell, standIn))
		} else if o != nil {
			add(canvas.RoleStandIn, "kept for your Y", o.StandIn)
		}
	}
	return spots, y, yLegend
}

func (s *Panes) picture() trace.Picture {
	switch {
	case !s.p.Live():
	case s.p.InCell():
		return s.p.Head.Picture
	case s.p.Kind == player.Scene:
		return s.p.Shown.Picture
	}
	return trace.Picture{}
}

// GraphLook is the highlights on the graph at the step on screen.
func (s *Panes) GraphLook(t *theme.Theme, g *graph.Graph) *canvas.Look {
	look, p := canvas.NewLook(t, g), s.p
	picture := s.picture()
	look.Add(picture.Graph...)
	look.Tag(picture.Tags...)
	if !p.Live() {
		return look
	}
	if !p.Run.Outline.OfPattern {
		s.markTree(look)
	}
	if cell := s.u.PointedAt(cellTopic); cell >= 0 && cell < len(p.Run.Outline.Cells) {
		if head := p.Run.Head(cell); head != nil {
			look.Add(trace.Mark{Role: canvas.RolePointed, Shape: trace.Shape{Vertices: subjectOf(head, g.N())}})
		}
	}
	if !p.InCell() {
		return look
	}
	spots, y, yLegend := s.spots()
	for _, spot := range spots {
		c, shape := spot.candidate, spot.candidate.Shape
		if spot.role == canvas.RoleStandIn {
			look.Add(trace.Mark{Role: spot.role, Shape: shape, Legend: spot.legend})
			continue
		}
		if c == p.Candidate && len(c.Parents) == 2 {
			look.Add(trace.Mark{Role: trace.RoleFirst, Shape: c.Parents[0].Shape, Legend: "left half"},
				trace.Mark{Role: trace.RoleSecond, Shape: c.Parents[1].Shape, Legend: "right half"})
			if spot.role == trace.RoleKept {
				spot.role = canvas.RoleKeptLine
			}
		}
		look.Add(trace.Mark{Role: spot.role, Shape: shape, Legend: spot.legend})
		look.Tag(c.Tags...)
		switch {
		case c != p.Candidate:
		case len(c.Parents) == 1:
			look.Grow(shape, c.Parents[0].Shape)
		default:
			look.Grow(shape)
		}
	}
	look.Add(trace.Mark{Role: trace.RoleY, Shape: trace.Shape{Vertices: y.Elements, Edges: y.Edges}, Legend: yLegend})
	if p.Trial.Drawing {
		look.Add(trace.Mark{Role: trace.RoleY, Shape: trace.Shape{Vertices: []int{p.Trial.Pending}}})
	}
	return look
}

// subjectOf is the vertices that a cell is about.
func subjectOf(head *trace.Head, n int) []int {
	vertices := slices.DeleteFunc(slices.Clone(head.Bag), func(v int) bool { return v >= n })
	for _, m := range head.Picture.Graph {
		if m.Role == trace.RoleAnchor && len(head.Bag) == 0 {
			vertices = append(vertices, m.Shape.Vertices...)
		}
	}
	return vertices
}

// markTree lights the bag that is pointed at, and gives each kind of node its own movement.
func (s *Panes) markTree(look *canvas.Look) {
	if nodes, i := s.nodes(), s.u.PointedAt(nodeTopic); i >= 0 && i < len(nodes) {
		look.Add(trace.Mark{Role: canvas.RolePointed, Shape: trace.Shape{Vertices: nodes[i].Bag}})
	}
	node := s.node()
	if node == nil || s.p.Kind != player.Gather {
		return
	}
	if first, _ := s.p.Run.CellsOf(s.p.Run.Outline.Cells[s.p.Cell].Row); first != s.p.Cell {
		return
	}
	switch node.Kind {
	case trace.Leaf, trace.Join:
		for _, v := range node.Bag {
			look.Pass(v, true)
		}
	case trace.IntroduceEdge:
		look.Grow(trace.Walk(node.About, false))
	default:
		for _, v := range node.About {
			look.Pass(v, node.Kind == trace.Introduce)
		}
	}
}

// PatternLook is the highlights on the pattern. A vertex of it is lit while the embedding on show gives it an image.
func (s *Panes) PatternLook(pattern *graph.Graph) *canvas.Look {
	look := canvas.NewLook(s.u.Theme, pattern)
	look.Add(s.picture().Pattern...)
	if !s.p.Live() {
		return look
	}
	embed := func(role trace.Role, tags []trace.Tag) {
		var shape trace.Shape
		for _, tag := range tags {
			if v := slices.Index(pattern.Labels, tag.Text); v >= 0 {
				shape.Vertices = append(shape.Vertices, v)
				look.Tag(trace.Tag{Vertex: v, Text: s.p.Run.Vertex(tag.Vertex)})
			}
		}
		look.Add(trace.Mark{Role: role, Shape: shape})
	}
	embed("", s.picture().Tags)
	if s.markTree(look); s.p.InCell() {
		spots, _, _ := s.spots()
		for _, spot := range spots {
			if spot.role != canvas.RoleStandIn {
				embed(spot.role, spot.candidate.Tags)
			}
		}
	}
	return look
}

// ElementRoles is the highlights on a matroid's elements, for a run that has no graph. An element may have several.
func (s *Panes) ElementRoles() map[int][]trace.Role {
	roles := map[int][]trace.Role{}
	mark := func(role trace.Role, elements []int) {
		for _, e := range elements {
			roles[e] = append(roles[e], role)
		}
	}
	mark(trace.RoleKept, s.picture().Elements)
	if s.p.Live() && s.p.InCell() {
		spots, y, _ := s.spots()
		for _, spot := range spots {
			mark(spot.role, spot.candidate.Set)
		}
		mark(trace.RoleY, y.Elements)
	}
	return roles
}
