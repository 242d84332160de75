// Package sheet describes an exercise as it is shown: a picture, and tables with
// blanks to fill. The page draws any sheet, and knows no exercise by name.
//
// Every text may hold formulas between dollar signs.
package sheet

import (
	"repsets/core/document"
	"repsets/core/trace"
)

// Sheet is an exercise with the student's answer so far.
type Sheet struct {
	// Ask is the one instruction.
	Ask    string
	Figure *Figure
	Tree   *Tree
	Tables []Table
	// Grows says that an answer may open further blanks, so that room must be left for them.
	Grows bool
}

// Figure is a graph, or just some elements.
type Figure struct {
	document.Drawing
	Weighted bool
	// EdgeNames, if not nil, labels the edges. Blanks then know an edge by that name, and otherwise by its ends.
	EdgeNames []string
	Terminals []int
	// Marks lie under those of a cell or a remark.
	Marks []trace.Mark
}

// EdgeName is the option that stands for an edge.
func (f *Figure) EdgeName(i int) string {
	if f.EdgeNames != nil {
		return f.EdgeNames[i]
	}
	return f.Labels[f.Edges[i].U] + "–" + f.Labels[f.Edges[i].V]
}

// Tree is a tree of bags. Its labels name them, and a remark lights a bag by that name.
type Tree struct {
	document.Drawing
	Contents []string
}

// Table has rows of cells, which line up in columns.
type Table struct {
	Title string
	Rows  [][]Cell
}

// Add appends a row.
func (t *Table) Add(cells ...Cell) { t.Rows = append(t.Rows, cells) }

// Blanks lists the cells that the student fills, in reading order.
func (s *Sheet) Blanks() []Cell {
	var blanks []Cell
	for _, table := range s.Tables {
		for _, row := range table.Rows {
			for _, c := range row {
				if c.Kind >= Tick {
					blanks = append(blanks, c)
				}
			}
		}
	}
	return blanks
}

// Remark is something said about a sheet, with all that it cites.
type Remark struct {
	trace.Say
	// Lit holds the IDs of cells and the names of bags.
	Lit   []string
	Marks []trace.Mark
	Plot  *Plot
}

// Lighting adds cells or bags to the remark.
func (r *Remark) Lighting(ids ...string) *Remark {
	r.Lit = append(r.Lit, ids...)
	return r
}

// Showing adds marks to it.
func (r *Remark) Showing(marks ...trace.Mark) *Remark {
	r.Marks = append(r.Marks, marks...)
	return r
}

// Plot is a curve on a logarithmic scale.
type Plot struct {
	Title  string
	Labels []string
	Values []float64
	// Cursor is the index to mark, which may lie between two.
	Cursor float64
}

// Move is a step of a worked solution: what it says, and what it writes in the blanks.
type Move struct {
	*Remark
	Writes Answer
}
