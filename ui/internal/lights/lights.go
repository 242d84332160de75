// Package lights says what the step on screen highlights: on the graph, on the
// pattern, and among the elements of a matroid.
package lights

import (
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/widget"
)

// spot is a partial solution that the step puts on show, in a role.
type spot struct {
	role   trace.Role
	legend string
	piece  *trace.Piece
	// from, if not nil, is the part that it grows out of.
	from *trace.Shape
}

// show is all that a step highlights over its backdrop. It has at most three kinds of highlight.
type show struct {
	spots   []spot
	y       trace.Y
	yLegend string
	// set is a set of the separating collection, or nil.
	set *trace.Column
	// sliding, if not nil, is a swap whose kept set is on its way into the dropped one's place.
	sliding *trace.Swap
}

func (sh *show) add(role trace.Role, legend string, piece *trace.Piece) {
	if piece != nil {
		sh.spots = append(sh.spots, spot{role: role, legend: legend, piece: piece})
	}
}

// These are the shares of a swap's clock at which the kept set starts to slide, and is in place.
const slideStart, slideEnd = 0.35, 0.85

// Progress runs from 0 to 1 while the highlights of the step on screen grow or slide into place.
func Progress(s *stage.Stage) float64 {
	switch p := s.P; {
	case p.Closer.Lens == player.SwapLens:
		return widget.Between(s.Clock(), slideStart, slideEnd)
	case p.Kind == player.Judge:
		return widget.Between(s.VerdictClock(), 0, 0.25)
	case p.Gathering():
		return widget.Between(s.Clock(), 0.25, 0.75)
	}
	return widget.Between(s.Clock(), 0, 1)
}

func backdrop(s *stage.Stage) trace.Picture {
	switch p := s.P; {
	case s.Desk.Solver.Salvaged() != nil:
		return s.Desk.Solver.Best.Picture
	case !p.Live():
	case p.InCell():
		return p.Head.Picture
	case p.Scene != nil:
		return p.Scene.Picture
	}
	return trace.Picture{}
}

func showOf(s *stage.Stage) (sh show) {
	p := s.P
	if !p.Live() || !p.InCell() {
		return sh
	}
	switch pointed, swap := s.U.PointedAt(stage.CandidateTopic), p.Swap().Value; {
	case pointed >= 0 && (p.Kind != player.Judge || pointed != p.Index || p.Choice.On):
		role := trace.RoleCurrent
		if p.ShowsCases() { // A case sets a kept one beside the dropped one.
			role = canvas.RoleStandIn
			sh.add(trace.RoleDropped, "dropped", candidate(p, p.Index))
		}
		sh.add(role, "candidate "+strconv.Itoa(pointed+1), candidate(p, pointed))
		sh.y, sh.yLegend = p.Trial.Y, "your Y"
	case swap != nil:
		sh.swap(s, swap)
	case p.Closer.Lens == player.EntryLens:
		sh.add(trace.RoleCurrent, "A", candidate(p, p.Closer.Index))
		sh.y, sh.yLegend = *p.Closer.Y, "Y"
	case p.Pruning():
		sh.verdict(s)
	case p.Gathering():
		sh.move(s)
	}
	return sh
}

func candidate(p *player.Player, i int) *trace.Piece {
	return player.PieceOf(p.Run.Candidate(p.Cell, i), i)
}

// move lights the set that travels or is pointed at, and what it gains.
func (sh *show) move(s *stage.Stage) {
	g, i := s.P.Sources, s.U.PointedAt(stage.MoveTopic)
	if i < 0 || i >= len(g.Moves) {
		i = s.P.Travelling()
	}
	if i < 0 && len(g.Moves) == 1 {
		i = 0
	}
	if i < 0 || len(g.Moves[i].From) == 0 {
		return
	}
	move := &g.Moves[i]
	source := func(k int) *trace.Piece { return &g.Sources[move.From[k].Family].Pieces[move.From[k].Piece] }
	if len(move.From) == 2 {
		sh.add(trace.RoleFirst, "left", source(0))
		sh.add(trace.RoleSecond, "right", source(1))
		return
	}
	sh.add(canvas.RoleStandIn, "kept before", source(0))
	gain := spot{trace.RoleCurrent, "gained", &trace.Piece{Shape: move.Gained, Tags: move.Made.Tags, Set: move.Made.Set}, nil}
	if move.Reason != "" {
		gain.role, gain.legend = trace.RoleDropped, move.Reason
	}
	if i == s.P.Travelling() {
		gain.from = &source(0).Shape
	}
	sh.spots = append(sh.spots, gain)
}

// verdict lights the candidate, the Y that the narration cites, and the kept set that serves it.
func (sh *show) verdict(s *stage.Stage) {
	p, example := s.P, s.P.Example()
	if example.Column != nil {
		sh.y, sh.yLegend = example.Column.Y, "Y = "+example.Column.Label
	}
	focus := candidate(p, p.Focus())
	switch outcome, audit := p.Trial.Outcome, p.Choice.Audit; {
	case audit != nil && !audit.Representative:
		sh.add(trace.RoleDropped, "left without a stand-in", focus)
	case p.Choice.On:
	case p.Trial.Shown:
		sh.y, sh.yLegend = p.Trial.Y, "your Y"
		if outcome != nil {
			sh.add(canvas.RoleStandIn, "best kept", player.PieceOf(outcome.StandIn, outcome.Index))
			sh.add(trace.RoleCurrent, "best of all", player.PieceOf(outcome.Best, -1))
		}
	case p.Asking() || s.VerdictIn() == 0:
		sh.spots = append(sh.spots, spot{trace.RoleCurrent, "candidate", player.PieceOf(p.Candidate, p.Index), &trace.Shape{}})
	case p.Candidate.Verdict == trace.Kept:
		sh.add(trace.RoleKept, "kept", focus)
	default:
		sh.add(trace.RoleDropped, "dropped", player.PieceOf(p.Candidate, p.Index))
		if example.StandIn != nil {
			sh.add(canvas.RoleStandIn, "its stand-in", &example.StandIn.Piece)
		}
	}
	sh.point(s)
}

// point lets a column or a set that is pointed at take the place of the step's own Y and stand-in.
func (sh *show) point(s *stage.Stage) {
	grid, column := s.P.Grid(), s.U.PointedAt(stage.ColumnTopic)
	switch sh.set = s.ActiveSet(); {
	case grid != nil && column >= 0 && column < len(grid.Columns) && (s.P.Example().Column == nil || column != s.P.Example().Index):
		sh.y, sh.yLegend = grid.Columns[column].Y, "Y = "+grid.Columns[column].Label
		sh.spots = sh.spots[:min(len(sh.spots), 1)]
	case sh.set != nil && s.P.Trial.Shown:
		sh.spots = sh.spots[min(len(sh.spots), 1):]
	case sh.set != nil:
		sh.y = trace.Y{}
		sh.spots = sh.spots[:min(len(sh.spots), 1)]
	}
}

// swap lights a whole solution: first through the dropped set, and then through the kept one.
func (sh *show) swap(s *stage.Stage, swap *trace.Swap) {
	sh.y, sh.yLegend = swap.Y.Y, "Y"
	if swap.Whole && len(swap.Rest.Edges)+len(swap.Rest.Vertices) > 0 {
		sh.y.Edges, sh.y.Parts, sh.yLegend = nil, nil, ""
		sh.add(canvas.RoleRest, "the rest", &trace.Piece{Shape: swap.Rest})
	}
	switch clock := s.Clock(); {
	case clock < slideStart || swap.Kept.Index < 0:
		sh.add(trace.RoleDropped, "dropped", &swap.Dropped)
	case clock < slideEnd:
		sh.add(canvas.RoleGhost, "dropped", &swap.Dropped)
		sh.sliding = swap
	default:
		sh.add(canvas.RoleGhost, "dropped", &swap.Dropped)
		sh.add(trace.RoleKept, "in its place", &swap.Kept)
	}
}

// flat is a Y's elements and edges, through all its parts.
func flat(y trace.Y) trace.Shape {
	shape := trace.Shape{Vertices: y.Elements, Edges: y.Edges}
	for _, part := range y.Parts {
		shape.Vertices = slices.Concat(shape.Vertices, part.Elements)
		shape.Edges = slices.Concat(shape.Edges, part.Edges)
	}
	return shape
}
