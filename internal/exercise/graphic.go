package exercise

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"repsets/core/document"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// graphic is a graph of five vertices whose edges are the elements. Two sets of two edges fit if they make a tree.
type graphic struct {
	document.Drawing
	edgeNames []string
	// rows lists the vertices that have a row in the matrix, which are all but one.
	rows []int
	// onBag says that the edges are all the pairs of a bag, so that none is drawn until a set holds it.
	onBag bool
}

// randomGraphic numbers its vertices and letters its edges. It reports false if the graph falls apart.
func randomGraphic(r *rand.Rand) (graphic, bool) {
	g := graphic{Drawing: ring(5), rows: []int{0, 1, 2, 3}, edgeNames: everything(6).letters()}
	g.Labels = numbered("%d", 5)
	hub := r.IntN(5) // Chords from one vertex do not cross.
	pairs := [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {0, 4}, {hub, (hub + 2) % 5}, {hub, (hub + 3) % 5}}
	for _, pair := range shuffled(r, pairs)[:len(g.edgeNames)] {
		join(&g.Drawing, pair[0], pair[1], 1)
	}
	return g, connected(&g.Graph)
}

// bagGraphic has the star at its first vertex as its first four edges.
func bagGraphic() graphic {
	g := graphic{Drawing: ring(5), rows: []int{1, 2, 3, 4}, onBag: true}
	for _, pair := range subsets(5, 2) {
		join(&g.Drawing, pair.first(), lastOf(pair), 1)
		g.edgeNames = append(g.edgeNames, strings.Join(pair.letters(), "–"))
	}
	return g
}

func (g graphic) spec() matroid.Spec {
	return matroid.Spec{Kind: matroid.KindGraphic, Edges: endsOf(&g.Graph, everything(len(g.Edges)))}
}

func (g graphic) figure() *sheet.Figure {
	if g.onBag {
		return elements(g.N())
	}
	return &sheet.Figure{Drawing: g.Drawing, EdgeNames: g.edgeNames}
}

func (g graphic) name(edges set) string {
	return english.Braces(edges.elements(), func(i int) string { return g.edgeNames[i] })
}

func (g graphic) mark(role trace.Role, edges set, legend string) trace.Mark {
	return trace.Mark{Role: role, Shape: trace.Shape{Edges: endsOf(&g.Graph, edges)}, Legend: legend}
}

func (g graphic) markOwn(edges set) trace.Mark {
	return g.mark(trace.RoleCurrent, edges, g.name(edges))
}

func (g graphic) markY(y set) trace.Mark { return g.mark(trace.RoleY, y, "Y = "+g.name(y)) }

func (g graphic) cell(edges set) sheet.Cell { return text(g.name(edges)).Showing(g.markOwn(edges)) }

func (g graphic) yCell(y set) sheet.Cell { return text(g.name(y)).In(trace.RoleY).Showing(g.markY(y)) }

func (g graphic) pairs() []set { return subsets(len(g.Edges), 2) }

func (g graphic) fits(a, y set) bool { return !a.meets(y) && g.spec().Independent((a | y).elements()) }

// meeting says whether a fits y, and draws the tree or what spoils it.
func (g graphic) meeting(a, y set) (fits bool, reason *sheet.Remark) {
	misfit := fmt.Sprintf("%s does not fit %s.", g.name(a), g.name(y))
	switch cycle := onCycles(&g.Graph, a|y); {
	case g.fits(a, y):
		reason = say(fmt.Sprintf("%s fits %s.", g.name(a), g.name(y)), "Together they make a tree on all five vertices.")
		return true, reason.Showing(g.mark(trace.RoleKept, a, "fits"), g.markY(y))
	case a.meets(y):
		reason = say(misfit, fmt.Sprintf("Both hold the edge %s.", g.edgeNames[(a&y).first()]))
	default:
		reason = say(misfit, fmt.Sprintf("The edges %s close a cycle.", english.List(cycle.names(g.edgeNames), "and")))
	}
	return false, reason.Showing(g.markOwn(a), g.markY(y))
}

// entry is the matrix's, in the column of an edge and the row of that index.
func (g graphic) entry(row, edge int) int {
	return bit(setOf(g.Edges[edge].U, g.Edges[edge].V).has(g.rows[row]))
}

// coordinates lists the pairs of rows, as sets of their indices.
func (g graphic) coordinates() []set { return subsets(len(g.rows), 2) }

func (g graphic) rowNames(rows set) []string { return rows.names(g.Names(g.rows)) }

// square is the four entries of a pair of edges on a pair of rows, row by row.
func (g graphic) square(a, rows set) [4]int {
	i, j := rows.elements(), a.elements()
	return [4]int{g.entry(i[0], j[0]), g.entry(i[0], j[1]), g.entry(i[1], j[0]), g.entry(i[1], j[1])}
}

// vector is the indices of the coordinates at which a pair's minor is 1.
func (g graphic) vector(a set) set {
	var ones set
	for k, rows := range g.coordinates() {
		m := g.square(a, rows)
		ones |= set((m[0]*m[3]+m[1]*m[2])%2) << k
	}
	return ones
}

// star is the Y for which a coordinate stands on a bag: the star's edges to the vertices of the other rows.
func (g graphic) star(rows set) set { return everything(len(g.rows)) &^ rows }

// coordinateHeads names the coordinates by their rows, or on a bag by their Ys.
func (g graphic) coordinateHeads() []sheet.Cell {
	var heads []sheet.Cell
	for _, rows := range g.coordinates() {
		head := headings(strings.Join(g.rowNames(rows), ", "))[0]
		if g.onBag {
			head = g.yCell(g.star(rows))
			head.Text = strings.Join(g.star(rows).names(g.edgeNames), "\n")
		}
		heads = append(heads, head)
	}
	return heads
}

// withStar puts an edge from each row's vertex to the last vertex before the graph's own edges. Their columns are the identity.
func (g graphic) withStar() graphic {
	starred, last := g, g.N()-1
	starred.Edges, starred.edgeNames = nil, nil
	for _, v := range g.rows {
		join(&starred.Drawing, v, last, 1)
		starred.edgeNames = append(starred.edgeNames, g.Labels[v]+"–"+g.Labels[last])
	}
	starred.Edges = append(starred.Edges, g.Edges...)
	starred.edgeNames = append(starred.edgeNames, g.edgeNames...)
	return starred
}

// runOn has the solver prune some pairs, and opens on the last.
//
// The solver turns the columns of the first spanning tree that it meets into the identity.
// Its matrix and its vectors are those of the sheet only if the edges begin with the star, as they do on a bag.
func (g graphic) runOn(sets ...set) Run {
	shown := g
	if !g.onBag {
		shown = g.withStar()
	}
	f := family{n: len(shown.Edges), p: 2, q: 2}
	for _, s := range sets {
		f.sets = append(f.sets, s<<(len(shown.Edges)-len(g.Edges)))
	}
	return Run{Document: f.document(solve.Linear, shown.spec(), shown.edgeNames), Candidate: len(sets)}
}
