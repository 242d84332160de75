package cell

import (
	"maps"
	"slices"

	"repsets/core/trace"
)

// grid gives the part of the matrix that explains the verdict on one candidate.
func (r *replayed) grid(view trace.GridView) (trace.Grid, error) {
	if err := r.check(view.Focus); err != nil {
		return trace.Grid{}, err
	}
	focus := r.candidate(view.Focus)
	grid, err := r.chooseColumns(view, focus)
	if err != nil {
		return trace.Grid{}, err
	}
	var terms []trace.Term
	if r.linear != nil && focus.Verdict != trace.Duplicate {
		terms = r.linear.terms(view.Focus)
	}
	for _, i := range r.chooseRows(view.Focus, focus, grid.Columns, terms) {
		grid.Rows = append(grid.Rows, trace.GridRow{Piece: r.piece(i)})
	}
	for _, column := range grid.Columns {
		fits := r.Ys.Fits(column.Y)
		for at := range grid.Rows {
			row := &grid.Rows[at]
			row.Fits = append(row.Fits, fits(row.Piece.Index))
		}
	}
	if r.linear != nil {
		r.linear.eliminate(&grid, view.Focus, terms)
	}
	return grid, nil
}

// chooseRows lists the candidates around the focus, and those that its evidence or a column cites.
func (r *replayed) chooseRows(at int, focus trace.Candidate, columns []trace.GridColumn, terms []trace.Term) []int {
	// The rows before the focus explain its verdict, so they get most of the room.
	const after = trace.MaxPieces / 8
	end := min(max(at+1+after, trace.MaxPieces), len(r.Weights))
	rows := map[int]bool{}
	for i := max(end-trace.MaxPieces, 0); i < end; i++ {
		rows[i] = true
	}
	for _, column := range columns {
		rows[column.Server] = true
	}
	for _, term := range terms[:min(len(terms), trace.MaxPieces)] {
		rows[term.Candidate] = true
	}
	if focus.Verdict == trace.Duplicate {
		rows[focus.Twin] = true
	}
	if focus.Chi != nil {
		for _, set := range focus.Chi.Columns {
			rows[set.TakenBy] = true
		}
	}
	delete(rows, -1)
	return slices.Sorted(maps.Keys(rows))
}

// eliminate fills in the grid's entries, and takes the terms away from the row of the focus, one at a time.
func (l *linear) eliminate(grid *trace.Grid, focus int, terms []trace.Term) {
	dets := make([]func(i int) uint64, len(grid.Columns))
	for at := range grid.Columns {
		dets[at] = l.Det(grid.Columns[at].Y)
		grid.Columns[at].NoEntries = dets[at] == nil
	}
	entries := func(i int) []uint64 {
		row := make([]uint64, len(dets))
		for at, det := range dets {
			if det != nil {
				row[at] = det(i)
			}
		}
		return row
	}
	for at := range grid.Rows {
		grid.Rows[at].Entries = entries(grid.Rows[at].Piece.Index)
	}
	left := entries(focus)
	for _, term := range terms {
		left = slices.Clone(left)
		l.Field.AddScaled(left, entries(term.Candidate), l.Field.Neg(term.Coefficient))
		if len(grid.Elimination) < trace.MaxPieces {
			grid.Elimination = append(grid.Elimination, trace.Subtraction{Term: term, Left: left})
			continue
		}
		last := &grid.Elimination[trace.MaxPieces-1]
		last.Left = left
		last.More++
	}
}

// entry works out det(A, Y) for candidate i.
func (r *replayed) entry(i int, given trace.Y) (trace.Entry, error) {
	if err := r.check(i); err != nil {
		return trace.Entry{}, err
	}
	if r.linear == nil {
		return trace.Entry{}, errNoVectors
	}
	y, err := r.Ys.Check(given)
	if err != nil {
		return trace.Entry{}, err
	}
	f := r.linear.Field
	entry := trace.Entry{Squares: r.linear.Squares(i, y)}
	if len(entry.Squares) > 0 {
		entry.Value = 1
	}
	for at := range entry.Squares {
		square := &entry.Squares[at]
		var columns [][]uint64
		for _, column := range square.Columns {
			columns = append(columns, column.Values)
		}
		square.Determinant = Determinant(f, columns)
		entry.Value = f.Mul(entry.Value, square.Determinant)
	}
	entry.Say = r.sayEntry(i, y, entry)
	return entry, nil
}
