package tracetest

import (
	"fmt"
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// mostYs is how many of a cell's Ys are tried.
const mostYs = 20_000

// cell is a replay under test.
type cell struct {
	trace.Replay
	*Watched
	t          testing.TB
	index      int
	candidates []trace.Candidate
	kept       []int
	ys         []trace.Y
}

func (c *cell) failf(format string, args ...any) {
	c.t.Helper()
	req := c.Request
	c.t.Fatalf("%s by %s, in %s: %s\nk = %d, on %v, %v, %v", req.Problem, req.Method, c.Head.Title, fmt.Sprintf(format, args...), req.K, req.Graph, req.Pattern, req.Matroids)
}

func (w *Watched) checkCell(t testing.TB, index int) {
	t.Helper()
	c := &cell{Replay: w.Replay(index), Watched: w, t: t, index: index}
	w.cells = append(w.cells, c)
	c.checkCandidates()
	for y := range c.Ys {
		c.ys = append(c.ys, y)
		if len(c.ys) == mostYs {
			break
		}
	}
	if !slices.Equal(c.Rejudged, c.kept) {
		c.failf("the run kept %v, and the plain method keeps %v", c.kept, c.Rejudged)
	}
	c.checkHead()
	c.checkBlocks()
	c.checkRepresents()
	c.checkPlantedDrop()
	c.checkGathering()
	c.checkGrids()
	for _, i := range c.some(trace.Dropped) {
		c.checkSwap(i)
		c.checkCases(i)
	}
	for _, i := range c.some(trace.Duplicate) {
		c.checkSwap(i)
	}
}

// some gives the candidates with a verdict, or only the first and the last of them unless the watch is thorough.
func (c *cell) some(verdict trace.Verdict) []int {
	with := slices.DeleteFunc(subset.First(len(c.candidates)), func(i int) bool { return c.candidates[i].Verdict != verdict })
	if c.thorough || len(with) <= 2 {
		return with
	}
	return []int{with[0], with[len(with)-1]}
}

func (c *cell) checkCandidates() {
	counts := c.Outline().Cells[c.index]
	duplicates := 0
	for i := range counts.Candidates {
		a := c.Candidate(i)
		c.candidates = append(c.candidates, a)
		switch a.Verdict {
		case trace.Kept:
			c.kept = append(c.kept, i)
		case trace.Dropped:
			c.Drops++
		case trace.Duplicate:
			duplicates++
		}
		if i > 0 && c.better(a.Weight, c.candidates[i-1].Weight) {
			c.failf("%s is better than the candidate before it", a.Label)
		}
		c.checkShape(c.t, a.Shape)
		for _, parent := range a.Parents {
			if parent.Cell >= c.index || !slices.Contains(c.Head.Sources, parent.Cell) {
				c.failf("%s comes from cell %d, which is not among %v", a.Label, parent.Cell, c.Head.Sources)
			}
		}
		if a.Vector != nil && (len(a.Vector.Minors) != len(c.Head.Space.Minors) || len(a.Vector.Columns) != len(a.Set)+len(a.Forest)) {
			c.failf("%s has the vector %+v in the space %+v", a.Label, a.Vector, c.Head.Space)
		}
	}
	if len(c.kept) != counts.Kept || duplicates != counts.Duplicates {
		c.failf("%d are kept and %d are duplicates, but the outline has %+v", len(c.kept), duplicates, counts)
	}
	c.Steps += 1 + counts.Candidates
}

func (c *cell) better(a, b graph.Weight) bool {
	if family := c.Request.Family; family != nil && family.Keep == "max" {
		return a > b
	}
	return a < b
}

// ofSets reports whether the candidates are sets, of vertices or of a matroid's elements.
func (c *cell) ofSets() bool {
	return c.Head.Ask == trace.AskVertices || c.Head.Ask == trace.AskElements
}

// fits works out a mark of the matrix. For sets it owes nothing to the cell. Other
// problems test their own definition, and here it is taken from the replay.
func (c *cell) fits(i int, y trace.Y) bool {
	if !c.ofSets() {
		return c.Fits(y)(i)
	}
	set := c.candidates[i].Set
	if c.Head.Ask == trace.AskVertices {
		return !meet(set, y.Elements)
	}
	for m, spec := range c.Request.Matroids {
		rest := y.Elements
		if len(y.Parts) > 0 {
			rest = y.Parts[m].Elements
		}
		if !spec.Independent(slices.Concat(set, rest)) {
			return false
		}
	}
	return true
}

func meet(a, b []int) bool {
	return slices.ContainsFunc(a, func(e int) bool { return slices.Contains(b, e) })
}

// first is the first of some candidates that fits y, or −1.
func (c *cell) first(among []int, y trace.Y) int {
	fits := func(i int) bool { return c.fits(i, y) }
	if !c.ofSets() {
		fits = c.Fits(y)
	}
	if at := slices.IndexFunc(among, fits); at >= 0 {
		return among[at]
	}
	return -1
}

// defeats reports whether some candidate fits y that is better than every chosen one that does.
func (c *cell) defeats(y trace.Y, chosen []int) bool {
	best, server := c.first(subset.First(len(c.candidates)), y), c.first(chosen, y)
	return best >= 0 && (server < 0 || c.better(c.candidates[best].Weight, c.candidates[server].Weight))
}

func (c *cell) checkHead() {
	c.countHighlights(c.Head.Picture)
	if c.Head.Meaning == "" || c.Head.YMeaning == "" {
		c.failf("the head does not say what the cell and its Ys are: %+v", c.Head)
	}
	if c.Head.Method == "none" && c.Head.Limit != "" {
		c.failf("nothing is pruned, yet the limit is %q", c.Head.Limit)
	}
	if limit, stated := lastNumber(c.Head.Limit); stated && len(c.kept) > limit {
		c.failf("%d are kept, past the limit %s", len(c.kept), c.Head.Limit)
	}
	// Only a separating collection has a limit of its own.
	if limit, stated := lastNumber(c.Head.Limit); stated && c.Head.Method != "separating" && int64(limit) != c.Head.Bound {
		c.failf("the limit is %s, but the bound is %d", c.Head.Limit, c.Head.Bound)
	}
	family := c.Kept()
	if family.Cell != c.index || family.Count != len(c.kept) || len(family.Pieces) != min(len(c.kept), trace.MaxPieces) {
		c.failf("its contents are %+v", family)
	}
	for at, piece := range family.Pieces {
		c.checkPiece(piece, c.kept[at])
	}
}

func (c *cell) checkPiece(piece trace.Piece, i int) {
	a := c.candidates[i]
	if piece.Index != i || piece.Label != a.Label || piece.Weight != a.Weight || piece.Verdict != a.Verdict {
		c.failf("%+v is not candidate %d, %+v", piece, i, a)
	}
}

func (c *cell) checkRepresents() {
	if len(c.ys) == 0 {
		c.failf("it has no Y")
	}
	if c.ofSets() && len(c.ys) < mostYs {
		c.checkYsOfSets()
	}
	for _, y := range c.ys {
		if c.defeats(y, c.kept) {
			c.failf("Y = %v defeats the kept sets", y)
		}
	}
	audit, err := c.Audit(c.kept)
	if err != nil || !audit.Representative {
		c.failf("the kept sets fail the audit: %+v, %v", audit, err)
	}
}

// checkYsOfSets makes sure that no Y is missing: each set of q elements is listed, unless it completes no candidate.
func (c *cell) checkYsOfSets() {
	listed := map[string]bool{}
	for _, y := range c.ys {
		listed[fmt.Sprint(y.Elements)] = true
	}
	var universe int
	if c.Head.Ask == trace.AskVertices {
		universe = c.Request.Graph.N()
	} else {
		universe = c.Request.Matroids[0].Len()
	}
	if len(listed) != len(c.ys) {
		c.failf("a Y is listed twice")
	}
	for y := range subset.All(universe, c.Head.Q) {
		if listed[fmt.Sprint(y)] {
			continue
		}
		dependent := slices.ContainsFunc(c.Request.Matroids, func(s matroid.Spec) bool { return !s.Independent(y) })
		if !meet(y, c.usedByAll()) && (c.Head.Ask == trace.AskVertices || !dependent) {
			c.failf("Y = %v is not listed", y)
		}
	}
}

// usedByAll lists the vertices that every candidate's partial solution has.
func (c *cell) usedByAll() []int {
	return slices.DeleteFunc(slices.Clone(c.candidates[0].Shape.Vertices), func(v int) bool {
		return slices.ContainsFunc(c.candidates, func(a trace.Candidate) bool { return !slices.Contains(a.Shape.Vertices, v) })
	})
}

// checkPlantedDrop takes away the last kept set. The audit must object just if some Y needs it.
func (c *cell) checkPlantedDrop() {
	if len(c.kept) == 0 || len(c.ys) == mostYs {
		return
	}
	fewer := c.kept[:len(c.kept)-1]
	unsound := slices.ContainsFunc(c.ys, func(y trace.Y) bool { return c.defeats(y, fewer) })
	audit, err := c.Audit(fewer)
	if err != nil || audit.Sampled == 0 && audit.Representative == unsound {
		c.failf("without its last kept set the audit is %+v, %v", audit, err)
	}
	if audit.Representative {
		return
	}
	if !c.defeats(audit.Y, fewer) || !c.fits(audit.Victim, audit.Y) {
		c.failf("%+v does not defeat %v", audit, fewer)
	}
	c.Planted++
}

// lastNumber reads the 10 of "C(5, 2) = 10".
func lastNumber(text string) (n int, found bool) {
	start := len(text)
	for start > 0 && text[start-1] != ' ' {
		start--
	}
	if start > 0 && text[start-2] != '=' {
		return 0, false
	}
	_, err := fmt.Sscanf(text[start:], "%d", &n)
	return n, err == nil
}
