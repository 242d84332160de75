package tracetest

import (
	"slices"
	"testing"

	"repsets/core/trace"
)

// checkGathering makes sure that each candidate is made by exactly one move, from the kept sets that it names as its parents.
func (c *cell) checkGathering() {
	g := c.Gathering()
	for _, source := range g.Sources {
		for at, piece := range source.Pieces {
			if source.Cell >= 0 {
				from := c.cells[source.Cell]
				from.checkPiece(piece, from.kept[at])
			}
		}
	}
	own := g.Targets[g.Own]
	if own.Cell != c.index || own.Count != len(c.candidates) {
		c.failf("its own target is %+v", own)
	}
	if len(g.Sources) == 0 && len(c.candidates) == 1 && len(c.candidates[0].Parents) == 0 {
		return // This is a leaf of a decomposition, whose one candidate is made from nothing.
	}
	made := make([]int, len(c.candidates))
	moved := map[trace.Place]bool{}
	for _, move := range g.Moves {
		if move.Say.What == "" || move.Say.Why == "" || (move.Reason == "") != (move.Made.Index >= 0) {
			c.failf("the move %+v is malformed", move)
		}
		for _, place := range move.From {
			moved[place] = true
		}
		if move.Reason == "" && move.Target == g.Own {
			made[move.Made.Index]++
			c.checkPiece(move.Made, move.Made.Index)
			c.checkParents(g, move)
			c.checkShape(c.t, move.Gained)
		}
	}
	for i, times := range made {
		if times > 1 || times == 0 && g.Omitted == 0 {
			c.failf("%s is made by %d moves", c.candidates[i].Label, times)
		}
	}
	for family, source := range g.Sources {
		for piece := range source.Pieces {
			if !moved[trace.Place{Family: family, Piece: piece}] {
				c.failf("nothing becomes of %s of %s", source.Pieces[piece].Label, source.Title)
			}
		}
	}
}

func (c *cell) checkParents(g trace.Gathering, move trace.Move) {
	parents := c.candidates[move.Made.Index].Parents
	inCells := slices.DeleteFunc(slices.Clone(move.From), func(p trace.Place) bool { return g.Sources[p.Family].Cell < 0 })
	same := slices.EqualFunc(inCells, parents, func(p trace.Place, parent trace.Parent) bool {
		source := g.Sources[p.Family]
		return source.Cell == parent.Cell && source.Pieces[p.Piece].Label == parent.Label
	})
	if !same {
		c.failf("%s has the parents %+v, but is made by %+v", move.Made.Label, parents, move)
	}
}

// checkWayBack makes sure that the way back goes from kept sets to their parents, leaves out none, and grows the answer.
func (w *Watched) checkWayBack(t testing.TB) {
	t.Helper()
	count := w.Outline().WayBack
	var waiting []trace.Parent
	var last trace.Scene
	for at := range count {
		last = w.DescribeWayBack(at)
		w.Footprints += len(last.Trail)
		step := last.Trail[len(last.Trail)-1]
		c := w.cells[step.Cell]
		c.checkPiece(step.Piece, step.Piece.Index)
		if step.Piece.Verdict != trace.Kept || len(last.Trail) != min(at+1, trace.MaxPieces) || last.Say.What == "" {
			c.failf("scene %d of the way back is %+v", at, last)
		}
		if len(waiting) > 0 {
			found := slices.IndexFunc(waiting, func(p trace.Parent) bool { return p.Cell == step.Cell && p.Label == step.Piece.Label })
			if found < 0 {
				c.failf("the way back reaches %s, and not one of %+v", step.Piece.Label, waiting)
			}
			waiting = slices.Delete(waiting, found, found+1)
		}
		waiting = append(waiting, c.candidates[step.Piece.Index].Parents...)
	}
	if len(waiting) > 0 {
		t.Fatalf("the way back of %s never reaches %+v", w.Request.Problem, waiting)
	}
	if count > 0 && w.cells[0].ofSets() {
		w.checkGrown(t, last.Picture)
	}
}

// checkGrown compares the last picture of the way back with that of the answer.
func (w *Watched) checkGrown(t testing.TB, grown trace.Picture) {
	t.Helper()
	answer := w.Describe(len(w.Outline().Scenes) - 1).Picture
	if !slices.Equal(keptEdges(grown), keptEdges(answer)) || !slices.Equal(sorted(grown.Elements), sorted(answer.Elements)) {
		t.Fatalf("the way back of %s grows %+v, and the answer is %+v", w.Request.Problem, grown, answer)
	}
}

func sorted(set []int) []int { return slices.Sorted(slices.Values(set)) }

// keptEdges lists the edges that a picture marks as kept, each once and without its direction.
func keptEdges(picture trace.Picture) (edges [][2]int) {
	for _, mark := range picture.Graph {
		for _, e := range mark.Shape.Edges {
			if mark.Role == trace.RoleKept {
				edges = append(edges, [2]int{min(e[0], e[1]), max(e[0], e[1])})
			}
		}
	}
	slices.SortFunc(edges, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return slices.Compact(edges)
}
