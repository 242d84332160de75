package lights

import (
	"slices"
	"strconv"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
)

// Graph is the highlights on the graph at the step on screen.
func Graph(s *stage.Stage, t *theme.Theme, g *graph.Graph) *canvas.Look {
	p, look, picture := s.P, canvas.NewLook(t, g), backdrop(s)
	look.Add(picture.Graph...)
	look.Tag(picture.Tags...)
	if !p.Live() {
		return look
	}
	if !p.Run.Outline.OfPattern {
		pointAtBag(s, look)
	}
	if p.Kind == player.WayBack {
		growBack(p, look)
	}
	sh := showOf(s)
	if p.Gathering() && len(sh.spots) == 0 && len(p.Head.State) > 0 { // Until one set is on show, the node's own vertex or edge is.
		look.Add(trace.Mark{Role: trace.RoleAnchor, Shape: trace.Walk(p.Nodes()[p.Node()].About, false)})
	}
	if sh.set != nil {
		look.Add(trace.Mark{Role: canvas.RoleSet, Shape: trace.Shape{Vertices: sh.set.Members}, Legend: "set " + strconv.Itoa(sh.set.Index+1)})
	}
	for _, spot := range sh.spots {
		look.Add(trace.Mark{Role: spot.role, Shape: spot.piece.Shape, Legend: spot.legend})
		if spot.role != canvas.RoleGhost && (spot.role != canvas.RoleStandIn || p.Gathering()) {
			look.Tag(spot.piece.Tags...)
		}
		if spot.from != nil {
			look.Grow(spot.piece.Shape, *spot.from)
		}
	}
	if sh.sliding != nil {
		look.Slide(sh.sliding.Dropped.Shape, sh.sliding.Kept.Shape)
	}
	look.Add(trace.Mark{Role: trace.RoleY, Shape: flat(sh.y), Legend: sh.yLegend})
	if p.Trial.Drawing {
		look.Add(trace.Mark{Role: trace.RoleY, Shape: trace.Shape{Vertices: []int{p.Trial.Pending}}})
	}
	if column := pointedElement(s); column != nil {
		look.Add(trace.Mark{Role: canvas.RolePointed, Shape: column.Shape})
	}
	return look
}

// growBack has the part that this step of the way back adds spread out from the part before it.
func growBack(p *player.Player, look *canvas.Look) {
	var before []trace.Shape
	for _, mark := range p.Run.Retraced(p.Index - 1).Graph {
		if mark.Role == trace.RoleKept {
			before = append(before, mark.Shape)
		}
	}
	for _, mark := range p.Scene.Picture.Graph {
		if mark.Role == trace.RoleKept {
			look.Grow(mark.Shape, before...)
		}
	}
}

// pointAtBag rings the vertices of the bag that is pointed at in the decomposition.
func pointAtBag(s *stage.Stage, look *canvas.Look) {
	if nodes, i := s.P.Nodes(), s.U.PointedAt(stage.NodeTopic); i >= 0 && i < len(nodes) {
		look.Add(trace.Mark{Role: canvas.RolePointed, Shape: trace.Shape{Vertices: nodes[i].Bag}})
	}
}

// pointedElement is the column of the open entry that is pointed at, or nil.
func pointedElement(s *stage.Stage) *trace.SquareColumn {
	i := s.U.PointedAt(stage.ElementTopic)
	if i < 0 || s.P.Closer.Lens != player.EntryLens || s.P.Entry().Value == nil {
		return nil
	}
	for _, square := range s.P.Entry().Value.Squares {
		if i < len(square.Columns) {
			return &square.Columns[i]
		}
		i -= len(square.Columns)
	}
	return nil
}

// Pattern is the highlights on the pattern. A vertex of it is lit while the embedding on show gives it an image.
func Pattern(s *stage.Stage, pattern *graph.Graph) *canvas.Look {
	look, picture := canvas.NewLook(s.U.Theme, pattern), backdrop(s)
	look.Add(picture.Pattern...)
	if !s.P.Live() {
		return look
	}
	embed := func(role trace.Role, tags []trace.Tag) {
		var shape trace.Shape
		for _, tag := range tags {
			if v := slices.Index(pattern.Labels, tag.Text); v >= 0 {
				shape.Vertices = append(shape.Vertices, v)
				look.Tag(trace.Tag{Vertex: v, Text: s.P.Run.Vertex(tag.Vertex)})
			}
		}
		look.Add(trace.Mark{Role: role, Shape: shape})
	}
	embed("", picture.Tags)
	pointAtBag(s, look)
	for _, spot := range showOf(s).spots {
		if spot.role != canvas.RoleStandIn && spot.role != canvas.RoleGhost {
			embed(spot.role, spot.piece.Tags)
		}
	}
	return look
}

// Elements is the highlights on a matroid's elements, for a run that has no graph.
type Elements struct {
	// Roles may have several for one element.
	Roles map[int][]trace.Role
	// From and To, in a swap, are the dropped set and the kept one that is sliding into its place.
	From, To []int
}

// OnElements finds them for the step on screen.
func OnElements(s *stage.Stage) Elements {
	e := Elements{Roles: map[int][]trace.Role{}}
	mark := func(role trace.Role, elements []int) {
		for _, element := range elements {
			e.Roles[element] = append(e.Roles[element], role)
		}
	}
	mark(trace.RoleKept, backdrop(s).Elements)
	sh := showOf(s)
	if sh.set != nil {
		mark(canvas.RoleSet, sh.set.Members)
	}
	for _, spot := range sh.spots {
		mark(spot.role, spot.piece.Set)
	}
	mark(trace.RoleY, flat(sh.y).Vertices)
	if sh.sliding != nil {
		e.From, e.To = sh.sliding.Dropped.Set, sh.sliding.Kept.Set
	}
	return e
}
