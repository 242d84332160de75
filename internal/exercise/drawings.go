package exercise

import (
	"math"
	"math/rand/v2"
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/internal/exercise/sheet"
)

// pitch is the length of an edge in a drawing.
const pitch = 130

// ring draws n lettered vertices on a circle, clockwise from the top, with no edges.
func ring(n int) document.Drawing {
	d := document.Drawing{Graph: graph.Graph{Labels: everything(n).letters()}}
	radius := max(pitch*float64(n)/7, pitch)
	for v := range n {
		sin, cos := math.Sincos(2 * math.Pi * float64(v) / float64(n))
		d.Positions = append(d.Positions, graph.Point{X: math.Round(radius * sin), Y: math.Round(-radius * cos)})
	}
	return d
}

// elements is the figure for sets of n letters.
func elements(n int) *sheet.Figure { return &sheet.Figure{Drawing: ring(n)} }

func join(d *document.Drawing, u, v, weight int) {
	d.Edges = append(d.Edges, graph.Edge{U: u, V: v, W: graph.Weight(weight) * graph.One})
}

func weightOf(e graph.Edge) int { return int(e.W / graph.One) }

// mesh draws a grid of two rows with a diagonal in each square, and keeps so many of those edges. No two of them cross.
func mesh(r *rand.Rand, columns, edges int) document.Drawing {
	const rows = 2
	d := document.Drawing{Graph: graph.Graph{Labels: everything(rows * columns).letters()}}
	var pairs [][2]int
	for v := range rows * columns {
		row, column := v/columns, v%columns
		d.Positions = append(d.Positions, graph.Point{X: float64(column * pitch), Y: float64(row * pitch)})
		right, below := column+1 < columns, row+1 < rows
		if right {
			pairs = append(pairs, [2]int{v, v + 1})
		}
		if below {
			pairs = append(pairs, [2]int{v, v + columns})
		}
		if right && below {
			pairs = append(pairs, oneOf(r, [2]int{v, v + columns + 1}, [2]int{v + 1, v + columns}))
		}
	}
	for _, i := range slices.Sorted(slices.Values(r.Perm(len(pairs))[:edges])) {
		join(&d, pairs[i][0], pairs[i][1], 1+r.IntN(9))
	}
	return d
}

// edgeBetween is the index of the edge or arc from u to v, or −1.
func edgeBetween(g *graph.Graph, u, v int) int {
	return slices.IndexFunc(g.Edges, func(e graph.Edge) bool { return g.Key(e.U, e.V) == g.Key(u, v) })
}

// endsOf lists the ends of some of a graph's edges.
func endsOf(g *graph.Graph, edges set) [][2]int {
	var pairs [][2]int
	for _, i := range edges.elements() {
		pairs = append(pairs, [2]int{g.Edges[i].U, g.Edges[i].V})
	}
	return pairs
}

// reach is the vertices to which the edges lead from those of start.
func reach(start set, edges [][2]int) set {
	for {
		before := start
		for _, e := range edges {
			if ends := setOf(e[:]...); start.meets(ends) {
				start |= ends
			}
		}
		if start == before {
			return start
		}
	}
}

// connected reports whether the graph is in one piece.
func connected(g *graph.Graph) bool {
	return reach(setOf(0), endsOf(g, everything(len(g.Edges)))) == everything(g.N())
}

// onCycles keeps those of some edges whose ends stay connected without them.
func onCycles(g *graph.Graph, edges set) set {
	var cyclic set
	for _, i := range edges.elements() {
		if e := g.Edges[i]; reach(setOf(e.U), endsOf(g, edges&^setOf(i))).has(e.V) {
			cyclic |= setOf(i)
		}
	}
	return cyclic
}
