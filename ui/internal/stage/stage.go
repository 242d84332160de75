// Package stage is what all the panes of one desk share: the toolkit, the step
// on screen, its clock, and where things were drawn that others point to.
package stage

import (
	"time"

	"repsets/core/trace"
	"repsets/ui/internal/app"
	"repsets/ui/internal/export"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// These are the kinds of thing that light up in every pane when they are pointed at in one.
const (
	CandidateTopic = "candidate" // A candidate of the cell on screen.
	MoveTopic      = "move"      // A move of its gathering.
	ColumnTopic    = "column"    // A column of its grid.
	SetTopic       = "set"       // A set of its separating collection.
	ElementTopic   = "element"   // A column of the open entry's squares, counted through all of them.
	NodeTopic      = "node"      // A node of the decomposition.
	VertexTopic    = "graph"     // A vertex of the graph; a canvas uses its own id.
	PatternTopic   = "pattern"   // A vertex of the pattern.
)

// Stage is one desk as it is being drawn.
type Stage struct {
	U    *widget.UI
	Desk *app.Desk
	P    *player.Player
	// TableSlot is where the table shows the cell on screen. It is empty while no table does.
	TableSlot widget.Rect
	// Locked says that no drawing may be changed.
	Locked bool
	// Figure, if set, is given each graph in place of its being painted.
	Figure func(export.Figure)
}

// New returns the stage of a desk.
func New(u *widget.UI, desk *app.Desk) *Stage { return &Stage{U: u, Desk: desk, P: desk.Player} }

// These are the natural lengths of the animations. Input never waits for them.
const (
	briefly   = 450 * time.Millisecond
	crossing  = 1000 * time.Millisecond // One thing crosses the pane.
	streaming = 2200 * time.Millisecond // Many do.
	perTerm   = 550 * time.Millisecond  // One row is subtracted.
	swapping  = 2400 * time.Millisecond
)

// Clock runs from 0 to 1 while the step on screen, or what the user has opened on it, comes in.
func (s *Stage) Clock() float64 {
	p := s.P
	switch p.Closer.Lens {
	case player.MoveLens:
		return s.U.Elapsed(p.Closer.Since, crossing)
	case player.SwapLens:
		return s.U.Elapsed(p.Closer.Since, swapping)
	case player.NoLens:
		return s.U.Elapsed(p.Motion(s.naturalLength()))
	default:
		return 1
	}
}

// VerdictClock is Clock for the verdict on screen, which a lens does not start again.
func (s *Stage) VerdictClock() float64 {
	if s.P.Closer.Lens != player.NoLens || s.P.Trial.Shown || s.P.Choice.On {
		return 1
	}
	return s.Clock()
}

func (s *Stage) naturalLength() time.Duration {
	p := s.P
	switch p.Kind {
	case player.Move, player.Store:
		return crossing
	case player.Gathered:
		if len(p.Singles) == 0 {
			return crossing
		}
		return streaming
	case player.Judge:
		if terms := p.Subtractions(); terms > 0 {
			return briefly + perTerm*time.Duration(min(terms, 6))
		}
		return crossing
	default:
		return briefly
	}
}

// VerdictIn runs from 0 to 1 as the verdict appears, which it does after its evidence.
func (s *Stage) VerdictIn() float64 { return widget.Between(s.VerdictClock(), 0.75, 0.95) }

// Hue is the colour of a verdict.
func (s *Stage) Hue(v trace.Verdict) theme.Hue {
	if v == trace.Kept {
		return s.U.Theme.Kept
	}
	return s.U.Theme.Dropped
}

// Vacant fills a pane that has nothing to show with a line that says why.
func (s *Stage) Vacant(r widget.Rect, id, text string) {
	if s.P.Run == nil {
		text = "This fills in once there is a run."
	}
	r = r.Inset(2, 2)
	s.U.Paragraph(r, text, theme.Body, s.U.Theme.Muted)
	s.U.Note(id+"/vacant", "paragraph", text, r)
}

// ActiveSet is the set of the separating collection that is pointed at, or else was clicked, or else separates the user's Y.
func (s *Stage) ActiveSet() *trace.Column {
	p := s.P
	index := s.U.PointedAt(SetTopic)
	if index < 0 && p.Closer.Lens == player.SetLens {
		index = p.Closer.Index
	}
	if index < 0 {
		return p.Separator()
	}
	for _, set := range p.Sets() {
		if set.Index == index {
			return &set
		}
	}
	return nil
}
