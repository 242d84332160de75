package player

import (
	"cmp"
	"slices"

	"repsets/core/trace"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/method"
)

// Method is the one that pruned the cell on screen.
func (p *Player) Method() *method.Method { return p.method }

// Pruning reports whether the cell on screen shows its verdicts, which it also does while the user tries something on it.
func (p *Player) Pruning() bool {
	return p.Kind == Judge || p.InCell() && (p.Trial.Shown || p.Choice.On)
}

// Focus is the candidate that the grid is about.
func (p *Player) Focus() int {
	switch outcome, audit := p.Trial.Outcome, p.Choice.Audit; {
	case audit != nil && !audit.Representative:
		return audit.Victim
	case p.Kind == Judge:
		return p.Index
	case outcome != nil && outcome.StandIn != nil:
		return outcome.Index
	}
	return 0
}

// chosenY is the Y that the user, or something that the user has opened, has put forward. It is nil if there is none.
func (p *Player) chosenY() *trace.Y {
	switch swap, audit := p.Swap().Value, p.Choice.Audit; {
	case swap != nil && swap.Kept.Index >= 0:
		return &swap.Y.Y
	case audit != nil && !audit.Representative:
		return &audit.Y
	case p.Trial.Outcome != nil:
		return &p.Trial.Y
	}
	return nil
}

// Grid is the matrix of the cell on screen, around the focus and with the chosen Y. It is nil until one has been fetched.
func (p *Player) Grid() *trace.Grid {
	wanted := p.Run.grid(p.Cell, p.Focus(), p.chosenY()).Value
	if grid := cmp.Or(wanted, p.grid); grid != nil {
		return grid
	}
	return p.Run.grid(p.Cell, 0, nil).Value
}

// Example is the column of the grid that the step talks about.
type Example struct {
	// Column is nil where there is none, and otherwise number Index of the grid's.
	Column *trace.GridColumn
	Index  int
	// StandIn is the kept candidate that serves the column in place of the focus, if there is one.
	StandIn *trace.GridRow
	// Set, under a separating collection, contains the focus and avoids the column. StandIn took it.
	Set *trace.Column
}

// Example picks the chosen Y if there is one. Otherwise, for a kept candidate it
// picks a Y that it serves. For a dropped one it picks the rest of a whole solution,
// and failing that the Y whose stand-in comes last.
func (p *Player) Example() Example {
	if !p.Pruning() || p.Grid() == nil {
		return Example{}
	}
	grid := p.Grid()
	column := -1
	if y := p.chosenY(); y != nil {
		column = slices.IndexFunc(grid.Columns, func(c trace.GridColumn) bool { return sameY(c.Y, *y) })
	}
	judged := p.Kind == Judge && !p.Asking() && !p.Hides() && !p.ShowsCases()
	if judged && !p.Trial.Shown && !p.illustrates(grid, column) {
		column = p.bestColumn(grid)
	}
	if column < 0 {
		return Example{}
	}
	example := Example{Column: &grid.Columns[column], Index: column}
	if judged && p.Candidate.Verdict != trace.Kept && p.illustrates(grid, column) {
		example.StandIn = p.standIn(grid, column)
		example.Set = p.between(example.Column.Y)
		if example.Set != nil && p.Swap().Value == nil {
			example.StandIn = RowOf(grid, example.Set.TakenBy)
		}
	}
	return example
}

// illustrates reports whether a column shows why the candidate on screen got its verdict.
func (p *Player) illustrates(grid *trace.Grid, column int) bool {
	row := RowOf(grid, p.Index)
	if column < 0 || row == nil || !row.Fits[column] {
		return false
	}
	if len(row.Entries) > 0 && row.Entries[column] == 0 { // The algebra says nothing of a Y that makes no square with it.
		return false
	}
	return p.Candidate.Verdict != trace.Kept || grid.Columns[column].Server == p.Index
}

func (p *Player) bestColumn(grid *trace.Grid) int {
	witness := trace.Y{Elements: p.Candidate.Witness}
	best := -1
	for i, column := range grid.Columns {
		switch {
		case !p.illustrates(grid, i):
		case grid.Solution != nil && sameY(column.Y, *grid.Solution):
			return i
		case len(witness.Elements) > 0 && sameY(column.Y, witness):
			return i
		case best < 0 || tellsMore(column, grid.Columns[best]):
			best = i
		}
	}
	return best
}

// tellsMore prefers a Y that is the same in every matroid, since no solution has another, and then a later server.
func tellsMore(a, b trace.GridColumn) bool {
	if len(a.Y.Parts) != len(b.Y.Parts) {
		return len(a.Y.Parts) < len(b.Y.Parts)
	}
	return a.Server > b.Server
}

// standIn is the row that the evidence for the drop on screen offers for a column.
func (p *Player) standIn(grid *trace.Grid, column int) *trace.GridRow {
	if swap := p.Swap().Value; swap != nil {
		return RowOf(grid, swap.Kept.Index)
	}
	if twin := RowOf(grid, p.Candidate.Twin); p.Candidate.Verdict == trace.Duplicate && twin != nil && twin.Piece.Verdict == trace.Kept {
		return twin
	}
	if vector := p.Candidate.Vector; vector != nil {
		for _, term := range vector.Sum {
			if row := RowOf(grid, term.Candidate); row != nil && row.Fits[column] {
				return row
			}
		}
	}
	return RowOf(grid, grid.Columns[column].Server)
}

// mostListed is the largest universe over which the sets of a collection list all their members.
const mostListed = 64

// between is a set of the collection that contains the dropped candidate on screen and avoids y, or nil.
func (p *Player) between(y trace.Y) *trace.Column {
	if chi := p.Candidate.Chi; chi != nil && p.Run.Ground() <= mostListed && p.Candidate.Verdict == trace.Dropped {
		for i, set := range chi.Columns {
			if set.TakenBy >= 0 && editor.Avoids(set.Members, y.Elements) {
				return &chi.Columns[i]
			}
		}
	}
	return nil
}

// sameY ignores the order of elements and of edges.
func sameY(a, b trace.Y) bool {
	return sameSet(a.Elements, b.Elements) && sameSet(a.Edges, b.Edges) && slices.EqualFunc(a.Parts, b.Parts, sameY)
}

func sameSet[T comparable](a, b []T) bool {
	return len(a) == len(b) && !slices.ContainsFunc(a, func(x T) bool { return !slices.Contains(b, x) })
}

// Cited lists the candidates that the step on screen rests on, the most important first.
func (p *Player) Cited() []int {
	var cited []int
	cite := func(i int) {
		if i >= 0 && !slices.Contains(cited, i) {
			cited = append(cited, i)
		}
	}
	if outcome := p.Trial.Outcome; outcome != nil && outcome.StandIn != nil {
		cite(outcome.Index)
	}
	if standIn := p.Example().StandIn; standIn != nil {
		cite(standIn.Piece.Index)
	}
	if p.Trial.Shown || !p.Discarding() {
		return cited
	}
	if p.Candidate.Verdict == trace.Duplicate {
		cite(p.Candidate.Twin)
		return cited
	}
	for _, i := range p.Method().Grounds(p.verdict()) {
		cite(i)
	}
	return cited
}
