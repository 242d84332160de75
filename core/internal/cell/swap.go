package cell

import (
	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/trace"
)

// Rest is a solution less the candidate that it passes through.
type Rest struct {
	Shape  trace.Shape
	Weight graph.Weight
	// Y is all that the cell can tell of it.
	Y trace.Y
	// Suits, if not nil, reports whether it makes a solution of a candidate that fits Y. If it is nil, it always does.
	Suits func(i int) bool
}

// swap shows a solution through a candidate that was not kept, and the set that takes its place.
func (c *opened) swap(i int, given *trace.Y) (trace.Swap, error) {
	if err := c.check(i); err != nil {
		return trace.Swap{}, err
	}
	if c.verdicts[i] == trace.Kept {
		return trace.Swap{}, problem.Refuse("candidate %d was kept, so nothing has to take its place", i+1)
	}
	var wanted *trace.Y
	if given != nil {
		y, err := c.Ys.Check(*given)
		if err != nil {
			return trace.Swap{}, err
		}
		if c.Ys.Fits(y)(i) {
			wanted = &y
		}
	}
	swap, found := c.wholeSwap(i, wanted)
	if !found && wanted != nil {
		swap, found = c.wholeSwap(i, nil)
	}
	if !found {
		swap = c.partialSwap(i, wanted)
	}
	swap.Say = c.saySwap(swap)
	return swap, nil
}

func (c *opened) wholeSwap(i int, y *trace.Y) (swap trace.Swap, found bool) {
	if c.Complete == nil {
		swap = c.partialSwap(i, y)
		swap.Whole = swap.Kept.Index >= 0
		return swap, true
	}
	rest, found := c.Complete(i, y)
	if !found {
		return trace.Swap{}, false
	}
	swap = c.exchange(i, rest)
	swap.Whole = true
	return swap, swap.Kept.Index >= 0
}

// partialSwap makes do with a Y that candidate i fits.
func (c *opened) partialSwap(i int, y *trace.Y) trace.Swap {
	if y != nil {
		return c.exchange(i, Rest{Y: *y})
	}
	if ys, _ := c.fitting(i); len(ys) > 0 {
		return c.exchange(i, Rest{Y: ys[0]})
	}
	if c.Ys.Draw != nil {
		for y := range take(c.draws(i, nil), mostDraws) {
			if c.Ys.Fits(y)(i) {
				return c.exchange(i, Rest{Y: y})
			}
		}
	}
	return trace.Swap{Y: trace.GridColumn{Server: -1}, Dropped: c.piece(i), Kept: trace.Piece{Index: -1}}
}

// exchange puts candidate i's twin in its place if that was kept, and otherwise the first kept candidate that suits the rest.
func (c *opened) exchange(i int, rest Rest) trace.Swap {
	swap := trace.Swap{
		Rest: rest.Shape, Y: c.column(rest.Y),
		Dropped: c.piece(i), Kept: trace.Piece{Index: -1},
		Before: c.Weights[i] + rest.Weight,
	}
	standIn, isDuplicate := c.twins[i]
	if !isDuplicate || c.verdicts[standIn] != trace.Kept {
		fits := c.Ys.Fits(rest.Y)
		standIn = c.first(c.kept, func(j int) bool { return fits(j) && (rest.Suits == nil || rest.Suits(j)) })
	}
	if standIn >= 0 {
		swap.Kept = c.piece(standIn)
		swap.After = c.Weights[standIn] + rest.Weight
	}
	return swap
}
