package bags

import (
	"math/bits"
	"slices"

	"repsets/core/field"
	"repsets/core/internal/cell"
	"repsets/core/trace"
	"repsets/internal/english"
)

// In a trace the vectors of all the sizes that occur lie side by side. The minor
// at some rows is det(A, Y), where Y ties each other row's vertex to the first one.

func (o *opened) vectors() cell.Vectors {
	m := minors{coordinates: o.coords}
	ground := make([]int, len(o.open))
	for i, v := range o.open {
		ground[i] = o.slotNumber(v)
	}
	m.on(ground)
	rows := o.rowSets()
	return cell.Vectors{
		Field: field.AtLeast(2), Space: o.space(rows), Packed: true,
		Vector: func(i int) []uint64 { return m.of(o.candidates[i].forest) },
		Block: func(i int) (first, count int) {
			p := o.candidates[i].forest.edges()
			return o.offset(p), o.coords.dimension(len(o.open), p)
		},
		Columns: func(i int) (columns [][]uint64) {
			for _, e := range o.edgesOf(i) {
				columns = append(columns, o.column(e))
			}
			return columns
		},
		Coordinate: func(k int) trace.Y { return o.star(rows[k]) },
		Det:        o.det,
		Squares:    o.squares,
	}
}

// offset counts the coordinates of the sizes below p.
func (o *opened) offset(p int) (coordinates int) {
	for _, size := range o.sizes {
		if size < p {
			coordinates += o.coords.dimension(len(o.open), size)
		}
	}
	return coordinates
}

// rowSets gives the rows of each coordinate, as bits.
func (o *opened) rowSets() (rows []uint) {
	for _, p := range o.sizes {
		for set := range uint(1) << o.rank() {
			if bits.OnesCount(set) == p {
				rows = append(rows, set)
			}
		}
	}
	return rows
}

// star is the Y that ties to the first open vertex each vertex that has none of the rows.
func (o *opened) star(rows uint) (y trace.Y) {
	for row := range o.rank() {
		if rows>>row&1 == 0 {
			y.Edges = append(y.Edges, [2]int{o.open[0], o.open[row+1]})
		}
	}
	return y
}

func (o *opened) names() []string { return english.Names(o.open, o.brief().Name) }

func (o *opened) rowNames() []string { return o.names()[len(o.open)-o.rank():] }

func (o *opened) space(rows []uint) *trace.Space {
	space := &trace.Space{Field: "GF(2)", Binary: true, Dimension: int64(len(rows)), Rows: o.rowNames()}
	for _, set := range rows[:min(len(rows), trace.MaxCoordinates)] {
		space.Minors = append(space.Minors, Slots(set).all())
	}
	return space
}

func (o *opened) edgesOf(i int) [][2]int {
	_, edges := o.drawForest(o.candidates[i].forest, o.open)
	return edges
}

// column is an edge's column of the incidence matrix, less the first vertex's row.
func (o *opened) column(e [2]int) []uint64 {
	column := make([]uint64, len(o.open))
	column[slices.Index(o.open, e[0])] = 1
	column[slices.Index(o.open, e[1])] = 1
	return column[1:]
}

// inMatrix is the part of y that stands in a determinant. The rest of a tour
// leaves its last edge out, because a cycle less one edge is a tree.
func (o *opened) inMatrix(y trace.Y) trace.Y {
	if o.Goal == Tour && len(y.Edges) > 0 && o.completion(y).pairsUp {
		y.Edges = y.Edges[:len(y.Edges)-1]
	}
	return y
}

// det uses that a square incidence matrix has the determinant 1 just when its edges are a spanning tree.
func (o *opened) det(y trace.Y) func(i int) uint64 {
	y = o.inMatrix(y)
	if !slices.Contains(o.sizes, o.rank()-len(y.Edges)) {
		return nil
	}
	edges := o.completion(y)
	return func(i int) uint64 {
		connected, acyclic := o.unite(i, edges)
		return uint64(oneIf(connected && acyclic))
	}
}

func (o *opened) squares(i int, y trace.Y) []trace.Square {
	own := o.edgesOf(i)
	edges := slices.Concat(own, o.inMatrix(y).Edges)
	if len(edges) != o.rank() {
		return nil
	}
	square := trace.Square{Origin: o.sayMatrix(len(edges) < len(own)+len(y.Edges)), Rows: o.rowNames(), Vertices: o.names()}
	for at, name := range edgeNames(o.Graph, edges) {
		e := edges[at]
		square.Columns = append(square.Columns, trace.SquareColumn{
			Name: name, OfY: at >= len(own), Values: o.column(e),
			Ends:  [2]int{slices.Index(o.open, e[0]), slices.Index(o.open, e[1])},
			Shape: o.inGraph(e),
		})
	}
	return []trace.Square{square}
}

// inGraph draws a connection between two open vertices. The graph has no ★, so of one to ★ it draws the other end.
func (o *opened) inGraph(e [2]int) trace.Shape {
	return trace.Walk(slices.DeleteFunc(e[:], func(v int) bool { return v == o.Graph.N() }), false)
}
