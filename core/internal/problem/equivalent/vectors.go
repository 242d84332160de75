package equivalent

import (
	"fmt"
	"slices"

	"repsets/core/field"
	"repsets/core/internal/cell"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// The partition matroids cannot tell a cell's sets apart, so det(A, Y) is taken in the two
// graphic ones. A coordinate has a pick for each. It is the Y that ties to the root
// the vertices of that pick, and those that the sets do not touch.

func (o *opened) vectors() cell.Vectors {
	o.reducer.listPicks(o.batch, o.ends)
	o.reducer.findAxes()
	return cell.Vectors{
		Field: field.AtLeast(2), Space: o.space(), Packed: true,
		Vector: o.reducer.square, Columns: o.columns,
		Coordinate: func(k int) trace.Y {
			first, second := o.picks(k)
			return newY(o.star(first, outwards), o.star(second, inwards))
		},
		Det: o.det, Squares: o.squares,
	}
}

// picks gives the two axes of coordinate k, in the order of [reducer.square].
func (o *opened) picks(k int) (first, second uint64) {
	a := 0
	for k > a {
		a++
		k -= a
	}
	return o.reducer.axes[k], o.reducer.axes[a]
}

func (o *opened) star(pick uint64, w way) (pairs [][2]int) {
	untouched := ^(o.tails | o.heads | 1<<o.root)
	for v, vertex := range o.vertices {
		if (pick|untouched)>>v&1 != 0 {
			tail, head := w.along(o.vertices[o.root], vertex)
			pairs = append(pairs, [2]int{tail, head})
		}
	}
	return pairs
}

// space has a row for each vertex that the sets touch, and again for the second graphic matroid.
func (o *opened) space() *trace.Space {
	touched := members(o.tails | o.heads)
	space := &trace.Space{Field: "GF(2)", Binary: true, Dimension: int64(o.reducer.dimension()), Rows: o.own.Names(touched)}
	for _, v := range touched {
		space.Rows = append(space.Rows, o.own.Labels[v]+"′")
	}
	rows := func(pick uint64, offset int) (left []int) {
		for r, v := range touched {
			if pick>>v&1 == 0 {
				left = append(left, offset+r)
			}
		}
		return left
	}
	for k := range min(o.reducer.dimension(), trace.MaxCoordinates) {
		first, second := o.picks(k)
		space.Minors = append(space.Minors, slices.Concat(rows(first, 0), rows(second, len(touched))))
	}
	return space
}

// incidence is the column of an arc, in the rows of some vertices.
func incidence(rows []int, u, v int) []uint64 {
	column := make([]uint64, len(rows))
	for r, vertex := range rows {
		if vertex == u || vertex == v {
			column[r] = 1
		}
	}
	return column
}

func (o *opened) columns(i int) (columns [][]uint64) {
	for _, arc := range o.set(i) {
		e := o.own.Edges[arc]
		columns = append(columns, slices.Repeat(incidence(members(o.tails|o.heads), e.U, e.V), 2))
	}
	return columns
}

func (o *opened) isSquare(y trace.Y) bool {
	return len(y.Parts[outwards].Edges) == o.lacking() && len(y.Parts[inwards].Edges) == o.lacking()
}

// beside lists the arcs of a candidate, and then those of one part of a Y.
func (o *opened) beside(i int, part trace.Y) [][2]int {
	return append(o.pairs(subset.Convert[int](o.set(i))), part.Edges...)
}

// det uses that a square incidence matrix has the determinant 1 just when its arcs, taken either way, connect all the vertices.
func (o *opened) det(y trace.Y) func(i int) uint64 {
	if !o.isSquare(y) {
		return nil
	}
	return func(i int) uint64 {
		for _, part := range y.Parts {
			neighbours := make([]uint64, o.own.N())
			for _, pair := range o.beside(i, part) {
				u, v := o.local(pair)
				neighbours[u] |= 1 << v
				neighbours[v] |= 1 << u
			}
			if o.unreached(neighbours) != 0 {
				return 0
			}
		}
		return 1
	}
}

func (o *opened) squares(i int, y trace.Y) (squares []trace.Square) {
	if !o.isSquare(y) {
		return nil
	}
	rows := others(o.own.N(), []int{o.root})
	origin := fmt.Sprintf("Each arc has a column with a 1 at both its ends. The row of the root %s is left out, as it is the sum of the others.", o.own.Labels[o.root])
	for w, title := range []string{outwards: "Matroid 1: the out-branching", inwards: "Matroid 2: the in-branching"} {
		square := trace.Square{Title: title, Origin: origin, Rows: o.own.Names(rows), Vertices: o.own.Labels}
		pairs := o.beside(i, y.Parts[w])
		for at, name := range o.pairNames(pairs) {
			u, v := o.local(pairs[at])
			square.Columns = append(square.Columns, trace.SquareColumn{
				Name: name, OfY: at >= o.row.size, Values: incidence(rows, u, v), Ends: [2]int{u, v}, Shape: trace.Walk(pairs[at][:], false),
			})
		}
		squares = append(squares, square)
	}
	return squares
}
