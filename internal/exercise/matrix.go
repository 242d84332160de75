package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// fitting is a grid of some sets of edges against some Ys.
func (g graphic) fitting(sets, ys []set) grid {
	e := grid{
		page:  sheet.Sheet{Figure: g.figure()},
		entry: func(i, j int) (bool, *sheet.Remark) { return g.meeting(sets[i], ys[j]) },
		name:  func(i, j int) string { return g.name(sets[i]) + " fits " + g.name(ys[j]) },
	}
	for _, a := range sets {
		e.rows = append(e.rows, g.cell(a))
	}
	for _, y := range ys {
		e.columns = append(e.columns, g.yCell(y))
	}
	return e
}

// poseNoCycle asks which sets of edges fit which Ys. Some fail only by a cycle.
func poseNoCycle(r *rand.Rand) Exercise {
	g, ok := randomGraphic(r)
	pairs := shuffled(r, g.pairs())
	sets, ys := pairs[:3], pairs[3:7]
	cycles := 0
	for _, a := range sets {
		for _, y := range ys {
			cycles += bit(!a.meets(y) && !g.fits(a, y))
		}
	}
	e := g.fitting(sets, ys)
	if !ok || cycles < 2 || !e.mixed() {
		return nil
	}
	e.page.Ask = "Tick each box where the set of edges fits that Y."
	e.title, e.corner, e.kind = "Three sets against four Ys", "set", sheet.Tick
	e.hints = []string{"First rule out the boxes where a letter occurs in both.", "For the others, trace the four edges in the graph, and look for a cycle."}
	e.end = say("A set can fail a Y without sharing an edge with it.", "So comparing letters is no longer enough to prune.")
	return e
}

// poseMatrix asks for the matrix of a graph.
func poseMatrix(r *rand.Rand) Exercise {
	g, ok := randomGraphic(r)
	if !ok {
		return nil
	}
	e := grid{
		page:  sheet.Sheet{Ask: "Write the graph's matrix: click an entry to turn it from 0 to 1.", Figure: g.figure()},
		title: "A column for each edge", corner: "vertex", kind: sheet.Bit, columns: headings(g.edgeNames...),
		name:  func(i, j int) string { return fmt.Sprintf("Row %d, edge %s", i+1, g.edgeNames[j]) },
		hints: []string{"Go edge by edge, and put a 1 in the rows of its two ends.", "Vertex 5 has no row, so an edge that ends there has only one 1."},
		end: say("Columns are linearly independent just when their edges have no cycle.",
			"Along a cycle each vertex occurs twice, so the columns add up to 0. Without one, some row is that of a leaf, and has a single 1."),
	}
	for _, v := range g.rows {
		e.rows = append(e.rows, text(g.Labels[v]))
	}
	e.entry = func(i, j int) (bool, *sheet.Remark) {
		edge := g.Edges[j]
		ends := english.List(setOf(edge.U, edge.V).names(g.Labels), "and")
		reason := say(fmt.Sprintf("The edge %s joins %s.", g.edgeNames[j], ends), fmt.Sprintf("So its column has a %d in row %d.", g.entry(i, j), i+1))
		return g.entry(i, j) == 1, reason.Showing(g.mark(trace.RoleCurrent, setOf(j), "edge "+g.edgeNames[j]), markSet(trace.RoleAnchor, setOf(g.rows[i]), "this row"))
	}
	return e
}

// matrix shows the columns of some edges.
func (g graphic) matrix(title string, edges set) sheet.Table {
	table := headed(title, slices.Concat([]string{"row"}, edges.names(g.edgeNames))...)
	for i, name := range g.Names(g.rows) {
		line := headings(name)
		for _, j := range edges.elements() {
			line = append(line, figure(g.entry(i, j)).As(idOf("matrix", i, j)))
		}
		table.Add(line...)
	}
	return table
}

// poseMinors asks for the vectors of two sets.
func poseMinors(r *rand.Rand) Exercise {
	g, ok := randomGraphic(r)
	sets := shuffled(r, g.pairs())[:2]
	if !ok || g.vector(sets[0]).size() < 3 || g.vector(sets[1]).size() < 2 || g.vector(sets[0]) == g.vector(sets[1]) {
		return nil
	}
	rowsOf := func(k int) string { return english.List(g.rowNames(g.coordinates()[k]), "and") }
	e := grid{
		page:  sheet.Sheet{Ask: "Write the vector of each set: its minor on each pair of rows, modulo 2.", Figure: g.figure(), Tables: []sheet.Table{g.matrix("The matrix", everything(len(g.Edges)))}},
		title: "The vectors", corner: "rows", kind: sheet.Bit, rows: []sheet.Cell{g.cell(sets[0]), g.cell(sets[1])}, columns: g.coordinateHeads(),
		name: func(i, k int) string { return g.name(sets[i]) + " on rows " + rowsOf(k) },
		hints: []string{
			"Cover all of the matrix but the set's two columns and the two rows. That leaves a 2 × 2 matrix.",
			"Modulo 2, its determinant is 1 just when neither of its rows is all 0 and they differ.",
		},
		end: say("A set of 2 edges has become a vector of 6 bits.", "That vector is all we need to know of it."),
	}
	e.entry = func(i, k int) (bool, *sheet.Remark) {
		rows, one := g.coordinates()[k], g.vector(sets[i]).has(k)
		m := g.square(sets[i], rows)
		reason := say(fmt.Sprintf("The minor of %s on rows %s is %d.", g.name(sets[i]), rowsOf(k), bit(one)),
			fmt.Sprintf("The four lit entries give %d·%d − %d·%d, and modulo 2 the sign does not matter.", m[0], m[3], m[1], m[2]))
		for _, row := range rows.elements() {
			for _, edge := range sets[i].elements() {
				reason.Lighting(idOf("matrix", row, edge))
			}
		}
		return one, reason.Showing(g.markOwn(sets[i]))
	}
	return e
}
