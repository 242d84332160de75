package tracetest

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"repsets/core/field"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// The widths of a phone's grid and of a desktop's.
const (
	narrow = 5
	wide   = 40
)

// checkGrids checks grids of both widths, for candidates of each verdict.
func (c *cell) checkGrids() {
	var every []trace.GridColumn
	for _, focus := range slices.Concat(c.some(trace.Kept), c.some(trace.Dropped), c.some(trace.Duplicate)) {
		for _, width := range []int{narrow, wide} {
			grid, err := c.Grid(trace.GridView{Focus: focus, Width: width})
			if err != nil || len(grid.Columns) > width+1 {
				c.failf("the grid of width %d is %+v, %v", width, grid, err)
			}
			c.checkMarks(grid)
			c.checkScope(grid, focus)
			if c.Head.Space != nil {
				c.checkEntries(grid, focus)
			}
			if grid.Scope != trace.EveryY {
				continue
			}
			if every != nil && !reflect.DeepEqual(every, grid.Columns) {
				c.failf("the columns depend on the focus: %+v and %+v", every, grid.Columns)
			}
			every = grid.Columns
		}
	}
}

func rowOf(grid trace.Grid, i int) int {
	return slices.IndexFunc(grid.Rows, func(row trace.GridRow) bool { return row.Piece.Index == i })
}

func (c *cell) checkMarks(grid trace.Grid) {
	for at, column := range grid.Columns {
		if column.Server != c.first(c.kept, column.Y) || column.Server >= 0 && rowOf(grid, column.Server) < 0 || column.Label == "" {
			c.failf("the column %+v has the wrong server, or no row for it", column)
		}
		for _, row := range grid.Rows {
			if row.Fits[at] != c.fits(row.Piece.Index, column.Y) {
				c.failf("the mark of %s at %s is wrong", row.Piece.Label, column.Label)
			}
		}
	}
	for _, row := range grid.Rows {
		c.checkPiece(row.Piece, row.Piece.Index)
	}
}

// checkScope makes sure that the grid has the Ys that it claims to have, and the focus's witness.
func (c *cell) checkScope(grid trace.Grid, focus int) {
	marks := 0
	for _, fits := range grid.Rows[rowOf(grid, focus)].Fits {
		if fits {
			marks++
		}
	}
	fitting := 0
	for _, y := range c.ys {
		if c.fits(focus, y) {
			fitting++
		}
	}
	listed := len(c.ys) < mostYs
	switch {
	case listed && grid.Total >= 0 && grid.Total != int64(len(c.ys)), listed && grid.Fitting >= 0 && grid.Fitting != int64(fitting):
		c.failf("the grid counts %d Ys and %d that fit, and there are %d and %d", grid.Total, grid.Fitting, len(c.ys), fitting)
	case grid.Scope == trace.EveryY && len(grid.Columns) < len(c.ys), grid.Scope != trace.SomeY && marks < fitting:
		c.failf("a grid of the scope %s lacks some Ys: %+v", grid.Scope, grid.Columns)
	case marks == 0 && fitting > 0:
		c.failf("the grid has no Y that candidate %d fits: %+v", focus, grid.Columns)
	}
	witness := c.candidates[focus].Witness
	if witness != nil && !slices.ContainsFunc(grid.Columns, func(y trace.GridColumn) bool { return slices.Equal(y.Y.Elements, witness) && y.Server == focus }) {
		c.failf("the witness %v is not among %+v", witness, grid.Columns)
	}
}

// Field is the field that a space names.
func Field(t testing.TB, space *trace.Space) *field.Field {
	t.Helper()
	prime, degree := uint64(0), 1
	fmt.Sscanf(space.Field, "GF(%d^%d)", &prime, &degree) //nolint:errcheck // A prime field has no exponent.
	f, err := field.Extension(prime, degree)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// checkEntries checks the determinants, and does the elimination again.
func (c *cell) checkEntries(grid trace.Grid, focus int) {
	f := Field(c.t, c.Head.Space)
	for at, column := range grid.Columns {
		if column.Coordinate && at > 0 && !grid.Columns[at-1].Coordinate {
			c.failf("the coordinates do not lead the columns")
		}
		for _, row := range grid.Rows {
			if c.ofSets() && row.Entries[at] != 0 != row.Fits[at] {
				c.failf("%s has the entry %d at %s", row.Piece.Label, row.Entries[at], column.Label)
			}
		}
	}
	left := slices.Clone(grid.Rows[rowOf(grid, focus)].Entries)
	c.checkEntry(f, focus, grid.Columns[0].Y, left[0])
	c.checkEntry(f, focus, grid.Columns[len(left)-1].Y, left[len(left)-1])
	var terms []trace.Term
	for _, step := range grid.Elimination {
		if step.More > 0 {
			return
		}
		f.AddScaled(left, grid.Rows[rowOf(grid, step.Candidate)].Entries, f.Neg(step.Coefficient))
		if !slices.Equal(left, step.Left) || step.Candidate >= focus || c.candidates[step.Candidate].Verdict != trace.Kept {
			c.failf("the step %+v of candidate %d should leave %v", step, focus, left)
		}
		terms = append(terms, step.Term)
	}
	a := c.candidates[focus]
	zero := slices.Max(left) == 0
	if a.Verdict == trace.Kept && zero || a.Verdict == trace.Dropped && (!zero || !slices.Equal(terms, a.Vector.Sum)) {
		c.failf("%s is %s, and %+v leaves %v", a.Label, a.Verdict, terms, left)
	}
	c.checkCoordinates(f, grid)
}

// checkCoordinates makes sure that the coordinates, if all are there, decide the other columns: those add nothing to the rank.
func (c *cell) checkCoordinates(f *field.Field, grid trace.Grid) {
	count := int(c.Head.Space.Dimension)
	if count > len(grid.Columns) || !grid.Columns[count-1].Coordinate {
		return
	}
	var leading, whole field.Basis
	leading.Reset(f, count, false)
	whole.Reset(f, len(grid.Columns), false)
	for _, row := range grid.Rows {
		if leading.Add(row.Entries[:count]) != whole.Add(row.Entries) {
			c.failf("the coordinates do not decide the row of %s", row.Piece.Label)
		}
	}
}

// largestExpanded is the largest square whose determinant is worked out again, which takes n! steps.
const largestExpanded = 6

func (c *cell) checkEntry(f *field.Field, i int, y trace.Y, want uint64) {
	entry, err := c.Entry(i, y)
	if err != nil || entry.Value != want || entry.Say.What == "" {
		c.failf("the entry of candidate %d at %v is %d in the grid, and by itself %+v, %v", i, y, want, entry, err)
	}
	for _, square := range entry.Squares {
		var columns [][]uint64
		for _, column := range square.Columns {
			columns = append(columns, column.Values)
		}
		n := len(square.Rows)
		if len(columns) != n || n <= largestExpanded && Minor(f, columns, subset.First(n)) != square.Determinant {
			c.failf("the square %+v has the wrong determinant", square)
		}
	}
}

// Minor is the determinant of some columns at as many rows, by expansion along the first column.
func Minor(f *field.Field, columns [][]uint64, rows []int) uint64 {
	if len(rows) == 0 {
		return 1
	}
	var sum uint64
	for i, row := range slices.Backward(rows) {
		term := f.Mul(columns[0][row], Minor(f, columns[1:], slices.Delete(slices.Clone(rows), i, i+1)))
		sum = f.Add(term, f.Neg(sum))
	}
	return sum
}
