package cell

import (
	"slices"

	"repsets/core/trace"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/widget"
)

const (
	// abreast is about how many sets are under way at once. More would hide each other.
	abreast = 2.5
	// leastFlight is the share of a step's animation under which a set would seem to jump.
	leastFlight = 0.12
)

// progress says for each move of the gathering on screen how far it has come: 0 before it sets out, and 1 once it is over.
// settled is the same for the end of the step's animation.
func (c *Pane) progress() (now, settled []float64) {
	p, clock := c.P, c.Clock()
	moves := p.Sources.Moves
	now = make([]float64, len(moves))
	settled = make([]float64, len(moves))
	var streaming []int
	for i, move := range moves {
		single := slices.Index(p.Singles, i)
		switch {
		case i == p.Travelling():
			now[i], settled[i] = widget.Between(clock, 0.1, 1), 1
		case move.Target != p.Sources.Own, single >= 0 && (p.Kind == player.Gathered || p.Kind == player.Move && single <= p.Index):
			now[i], settled[i] = 1, 1
		case p.Kind == player.Gathered:
			now[i], settled[i] = 1, 1
			streaming = append(streaming, i)
		}
	}
	if p.Travelling() >= 0 {
		return now, settled
	}
	later := float64(len(streaming) - 1)
	flight := max(abreast/(abreast+later), leastFlight)
	for rank, i := range streaming {
		start := (1 - flight) * float64(rank) / max(later, 1)
		now[i] = widget.Between(clock, start, start+flight)
	}
	return now, settled
}

// moveRegion makes a region replay a move when it is clicked, and light it on the graph when it is pointed at.
func (c *Pane) moveRegion(region widget.Region, move int) widget.Region {
	if move >= 0 {
		region.Topic = widget.Topic{Kind: stage.MoveTopic, Index: move}
		region.Click = func() { c.P.Look(player.MoveLens, move) }
	}
	return region
}

// movesKey walks through the moves with the up and down arrows.
func (c *Pane) movesKey(k widget.Key) bool {
	by := int(k.Arrow().Y)
	if by == 0 || !c.P.Gathering() || len(c.P.Sources.Moves) == 0 {
		return false
	}
	c.P.Look(player.MoveLens, widget.Clamp(c.P.Travelling()+by, 0, len(c.P.Sources.Moves)-1))
	return true
}

func pieceAt(families []trace.Family, at trace.Place) *trace.Piece {
	return &families[at.Family].Pieces[at.Piece]
}
