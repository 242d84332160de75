package prune

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/field"
	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/sieve"
	"repsets/core/matroid"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// reduced is a matroid's matrix, row-reduced until the columns of a basis are the identity.
//
// Then a set's minor at some rows is, up to its sign, its determinant with the
// elements of the basis at the other rows. So each coordinate of a vector is a real Y.
type reduced struct {
	*matroid.Matroid
	basis   []int
	span    field.Basis
	columns map[int][]uint64
	wedge   *sieve.Wedge
}

// reduce takes a basis that starts with the shared elements, and has no other reserved one.
func (s *sets) reduce(m *matroid.Matroid) *reduced {
	r := &reduced{Matroid: m, columns: map[int][]uint64{}}
	r.span.Reset(m.Field(), m.Rank(), true)
	offer := func(e int) {
		s.run.Tick(m.Rank() * m.Rank() / 8)
		if r.span.Add(m.Column(e)) {
			r.basis = append(r.basis, e)
		}
	}
	for _, e := range s.shared() {
		offer(e)
	}
	for e := 0; e < m.Len() && len(r.basis) < m.Rank(); e++ {
		if !slices.Contains(s.story.Reserved, e) {
			offer(e)
		}
	}
	r.wedge = sieve.NewWedge(s.run, m.Field(), len(r.basis), s.P)
	return r
}

// column writes element e in terms of the basis.
func (r *reduced) column(e int) []uint64 {
	if r.columns[e] == nil {
		r.span.Add(r.Column(e))
		r.columns[e] = r.span.Combination()
	}
	return r.columns[e]
}

// space is the vectors of a cell. With several matroids, a vector is the tensor product of one in each.
type space struct {
	*sets
	factors []*reduced
	product sieve.Tensor
	// The first rows belong to the shared elements, so a minor without them is 0.
	// The minors with them come first, and a factor's vector is just those.
	shared, width int
}

func (s *sets) vectors() cell.Vectors {
	matroids := s.pruner.matroids(s.P + s.Q)
	v := &space{sets: s, shared: len(s.shared())}
	v.product.Field = sieve.LargestField(matroids)
	for _, m := range matroids {
		v.factors = append(v.factors, s.reduce(m))
	}
	v.width = int(subset.Count(s.P+s.Q-v.shared, s.Q))
	return cell.Vectors{
		Field: v.product.Field, Space: v.describe(),
		Vector: v.vector, Columns: v.columns, Coordinate: v.coordinate, Det: v.det, Squares: v.squares,
	}
}

func (v *space) vector(i int) []uint64 {
	vector := []uint64{1}
	for _, m := range v.factors {
		for j, e := range v.Set(i) {
			copy(m.wedge.Matrix[j], m.column(int(e)))
		}
		vector = v.product.Of(vector, m.wedge.Minors()[:v.width])
	}
	return vector
}

// column is an element's columns in all the matroids, one above the other.
func (v *space) column(e int) []uint64 {
	column := []uint64{}
	for _, m := range v.factors {
		column = append(column, m.column(e)...)
	}
	return column
}

func (v *space) columns(i int) (columns [][]uint64) {
	for _, e := range v.set(i) {
		columns = append(columns, v.column(e))
	}
	return columns
}

// rows lists, for each matroid, the rows of the minor in coordinate k.
func (v *space) rows(k int) [][]int {
	rows := make([][]int, len(v.factors))
	for m := range slices.Backward(rows) {
		rows[m] = subset.At(v.P+v.Q, v.P, int64(k%v.width))
		k /= v.width
	}
	return rows
}

func (v *space) coordinate(k int) trace.Y {
	var parts [][]int
	for m, rows := range v.rows(k) {
		var part []int
		for r, e := range v.factors[m].basis {
			if !slices.Contains(rows, r) {
				part = append(part, e)
			}
		}
		parts = append(parts, part)
	}
	return inParts(parts)
}

// square reports whether the sets and y have as many elements together as each matrix has rows.
func (v *space) square(y trace.Y) bool {
	for m, factor := range v.factors {
		if v.P+len(part(y, m)) != len(factor.basis) {
			return false
		}
	}
	return true
}

func (v *space) det(y trace.Y) func(i int) uint64 {
	if !v.square(y) {
		return nil
	}
	f := v.product.Field
	return func(i int) uint64 {
		product := uint64(1)
		for m, factor := range v.factors {
			var columns [][]uint64
			for _, e := range append(v.set(i), part(y, m)...) {
				columns = append(columns, factor.column(e))
			}
			product = f.Mul(product, cell.Determinant(f, columns))
		}
		return product
	}
}

func (v *space) squares(i int, y trace.Y) (squares []trace.Square) {
	if !v.square(y) {
		return nil
	}
	for m, factor := range v.factors {
		spec := v.spec(m)
		square := trace.Square{Origin: v.sayOrigin(spec, factor), Rows: english.Names(factor.basis, v.story.Name)}
		if len(v.factors) > 1 {
			square.Title = MatroidName(m)
		}
		for at, e := range append(v.set(i), part(y, m)...) {
			column := trace.SquareColumn{Name: v.story.Name(e), OfY: at >= v.P, Values: factor.column(e)}
			if v.story.OfVertices {
				column.Shape.Vertices = []int{e}
			}
			if spec.Kind == matroid.KindGraphic {
				column.Ends = v.addEdge(&square, spec.Edges[e])
			}
			square.Columns = append(square.Columns, column)
		}
		squares = append(squares, square)
	}
	return squares
}

// addEdge gives the places of an edge's ends among a square's vertices, which it adds if they are new.
func (v *space) addEdge(square *trace.Square, edge [2]int) (ends [2]int) {
	for side, vertex := range edge {
		name := v.vertexName(vertex)
		if !slices.Contains(square.Vertices, name) {
			square.Vertices = append(square.Vertices, name)
		}
		ends[side] = slices.Index(square.Vertices, name)
	}
	return ends
}

// vertexName names a vertex of a graphic matroid's graph by a letter, unless the elements have the letters.
func (v *space) vertexName(vertex int) string {
	for e := range min(v.pruner.config.Universe, mostColumnsShown) {
		if name := v.story.Name(e); len(name) == 1 && name != strconv.Itoa(e) {
			return strconv.Itoa(vertex + 1)
		}
	}
	return graph.Name(vertex)
}

func (v *space) spec(m int) matroid.Spec {
	if !v.inMatroids() {
		return matroid.Spec{Kind: matroid.KindUniform}
	}
	return v.pruner.config.Specs[m]
}

func (v *space) sayOrigin(spec matroid.Spec, factor *reduced) string {
	origin := "The columns are those of the given matrix."
	switch spec.Kind {
	case matroid.KindUniform:
		origin = fmt.Sprintf("Each element is given a column of a Vandermonde matrix, in which any %d columns are independent.", factor.Rank())
	case matroid.KindPartition:
		origin = "Each class has as many rows of its own as its capacity, and its columns are 0 elsewhere."
	case matroid.KindGraphic:
		origin = "An edge's column starts with 1 at one end and −1 at the other, so the columns of a cycle are dependent."
	}
	if factor.ErrorBound() > 0 {
		origin += fmt.Sprintf(" The rows are mixed at random into %d.", factor.Rank())
	}
	return fmt.Sprintf("%s Row operations then turn the columns of %s into the identity.", origin, english.Braces(factor.basis, v.story.Name))
}

// mostColumnsShown is the largest ground set whose whole matrix goes into a trace.
const mostColumnsShown = 64

func (v *space) describe() *trace.Space {
	f := v.product.Field
	described := &trace.Space{Field: f.String(), Binary: f.Order() == 2, Dimension: 1, Rows: []string{}}
	for m, factor := range v.factors {
		described.Dimension = subset.Times(described.Dimension, int64(v.width))
		for _, name := range english.Names(factor.basis, v.story.Name) {
			if len(v.factors) > 1 {
				name = MatroidName(m) + "·" + name
			}
			described.Rows = append(described.Rows, name)
		}
	}
	for k := range int(min(described.Dimension, trace.MaxCoordinates)) {
		minor := []int{}
		for m, rows := range v.rows(k) {
			for _, r := range rows {
				minor = append(minor, m*(v.P+v.Q)+r)
			}
		}
		described.Minors = append(described.Minors, minor)
	}
	if n := v.pruner.config.Universe; n <= mostColumnsShown {
		for e := range n {
			described.Matrix = append(described.Matrix, v.column(e))
		}
	}
	return described
}

// MatroidName names one of several matroids. It counts from 1, in a way that cannot be taken for an index.
func MatroidName(m int) string { return fmt.Sprint("M", m+1) }
