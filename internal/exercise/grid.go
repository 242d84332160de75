package exercise

import (
	"slices"

	"repsets/internal/exercise/sheet"
)

// grid is a table of ticks or bits, each of which can be judged alone. Several kinds of exercise are one.
type grid struct {
	// page is the sheet without the grid.
	page  sheet.Sheet
	title string
	kind  sheet.Kind
	// corner heads the first column, which holds the rows' own cells.
	corner        string
	rows, columns []sheet.Cell
	// entry says whether an entry is ticked or 1, and why.
	entry func(i, j int) (holds bool, reason *sheet.Remark)
	// name says what an entry is, to somebody who cannot see the table.
	name  func(i, j int) string
	hints []string
	end   *sheet.Remark
}

func (g grid) Sheet(sheet.Answer) sheet.Sheet {
	table := sheet.Table{Title: g.title}
	table.Add(append(headings(g.corner), g.columns...)...)
	for i, head := range g.rows {
		line := []sheet.Cell{head}
		for j := range g.columns {
			line = append(line, blank(g.kind, idOf("entry", i, j), g.name(i, j)))
		}
		table.Add(line...)
	}
	page := g.page
	page.Tables = append(slices.Clip(page.Tables), table)
	return page
}

func (g grid) Check(a sheet.Answer) *sheet.Remark {
	for i := range g.rows {
		for j := range g.columns {
			if holds, reason := g.entry(i, j); holds != a.Is(idOf("entry", i, j)) {
				return reason.Lighting(idOf("entry", i, j))
			}
		}
	}
	return nil
}

func (g grid) Hints() []string { return g.hints }

func (g grid) Solution() []sheet.Move {
	var moves []sheet.Move
	for i := range g.rows {
		for j := range g.columns {
			holds, reason := g.entry(i, j)
			moves = append(moves, write(idOf("entry", i, j), yesIf(holds), reason))
		}
	}
	return append(moves, sheet.Move{Remark: g.end})
}

// mixed reports whether each row has both values, and no two rows are alike.
func (g grid) mixed() bool {
	seen := map[set]bool{0: true, everything(len(g.columns)): true}
	for i := range g.rows {
		var line set
		for j := range g.columns {
			holds, _ := g.entry(i, j)
			line |= set(bit(holds)) << j
		}
		if seen[line] {
			return false
		}
		seen[line] = true
	}
	return true
}
