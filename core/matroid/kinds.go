package matroid

import (
	"context"
	"fmt"
	"slices"

	"repsets/core/field"
	"repsets/internal/english"
)

// Uniform is the matroid in which any rank of size elements are independent. Its
// matrix is Vandermonde's, with the column 1, x, x², … for x = 1 … size, so the
// field needs size elements, unless rank ≤ 1 or rank ≥ size.
func Uniform(f *field.Field, size, rank int) (*Matroid, error) {
	if err := (Spec{Kind: KindUniform, Size: size, Rank: rank}).Validate(); err != nil {
		return nil, err
	}
	if f.Order() < uint64(orderFor(size, rank)) {
		return nil, fmt.Errorf("%v is too small for a uniform matroid of rank %d on %d elements", f, rank, size)
	}
	m, err := zero(f, size, min(rank, size))
	if err != nil {
		return nil, err
	}
	for e := range size {
		if rank >= size {
			m.Column(e)[e] = 1
			continue
		}
		x, power := uint64(e+1)%f.Order(), uint64(1)
		for row := range rank {
			m.Column(e)[row], power = power, f.Mul(power, x)
		}
	}
	return m, nil
}

// orderFor is the least order of a field over which [Uniform] works.
func orderFor(size, rank int) int {
	if rank <= 1 || rank >= size {
		return 2
	}
	return size
}

// Partition is the matroid whose independent sets have at most capacities[i]
// elements of classes[i]. The classes hold each of 0 … n−1 once. Each class is a
// [Uniform] matroid, and needs the field that that does.
func Partition(f *field.Field, classes [][]int, capacities []int) (*Matroid, error) {
	spec := Spec{Kind: KindPartition, Classes: classes, Capacities: capacities}
	if err := spec.Validate(); err != nil {
		return nil, err
	}
	m, err := zero(f, spec.Len(), spec.partitionRank())
	if err != nil {
		return nil, err
	}
	row := 0
	for i, class := range classes {
		part, err := Uniform(f, len(class), capacities[i])
		if err != nil {
			return nil, fmt.Errorf("in the %s class, %w", english.Ordinal(i), err)
		}
		for j, e := range class {
			copy(m.Column(e)[row:], part.Column(j))
		}
		row += part.rank
	}
	return m, nil
}

// Graphic is the matroid of the forests of a graph, whose elements are the
// edges; loops and parallel edges are allowed. Any field will do. An edge's
// column has 1 at one end and −1 at the other, and the rows are the vertices in
// rising order, without one of each component.
func Graphic(f *field.Field, edges [][2]int) (*Matroid, error) {
	if err := (Spec{Kind: KindGraphic, Edges: edges}).Validate(); err != nil {
		return nil, err
	}
	rows := spanning(edges).notRoots()
	m, err := zero(f, len(edges), len(rows))
	if err != nil {
		return nil, err
	}
	for e, ends := range edges {
		for side, sign := range []uint64{1, f.Neg(1)} {
			if row, found := slices.BinarySearch(rows, ends[side]); found {
				m.Column(e)[row] = f.Add(m.Column(e)[row], sign)
			}
		}
	}
	return m, nil
}

// Linear is the matroid of the columns of a matrix over f. It leaves out each row
// that depends on those above it, in O(rows² × columns).
func Linear(ctx context.Context, f *field.Field, rows [][]uint64) (*Matroid, error) {
	size, err := width(rows)
	if err != nil {
		return nil, err
	}
	var basis field.Basis
	basis.Reset(f, size, false)
	var independent [][]uint64
	for i, row := range rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if e := slices.IndexFunc(row, func(x uint64) bool { return x >= f.Order() }); e >= 0 {
			return nil, fmt.Errorf("the %s row has %d in its %s column, which is not an element of %v", english.Ordinal(i), row[e], english.Ordinal(e), f)
		}
		if basis.Add(row) {
			independent = append(independent, row)
		}
	}
	m, err := zero(f, size, len(independent))
	if err != nil {
		return nil, err
	}
	for i, row := range independent {
		for e, x := range row {
			m.Column(e)[i] = x
		}
	}
	return m, nil
}

// width is the length of every row.
func width[T any](rows [][]T) (int, error) {
	if len(rows) == 0 {
		return 0, nil
	}
	for i, row := range rows {
		if len(row) != len(rows[0]) {
			return 0, fmt.Errorf("the %s row of the matrix has %d entries, but the 1st has %d", english.Ordinal(i), len(row), len(rows[0]))
		}
	}
	if size := len(rows[0]); size > MaxEntries/len(rows) {
		return 0, fmt.Errorf("the matroid's matrix of %d rows and %d columns %w", len(rows), size, ErrTooLarge)
	}
	return len(rows[0]), nil
}

// forest is a union-find structure over any vertex numbers. Roots have no entry.
type forest map[int]int

func spanning(edges [][2]int) forest {
	f := forest{}
	for _, e := range edges {
		f.join(e)
	}
	return f
}

func (f forest) root(v int) int {
	for {
		parent, found := f[v]
		if !found {
			return v
		}
		if grandparent, found := f[parent]; found {
			f[v], parent = grandparent, grandparent
		}
		v = parent
	}
}

// join adds an edge, unless it would close a cycle.
func (f forest) join(edge [2]int) bool {
	u, v := f.root(edge[0]), f.root(edge[1])
	if u != v {
		f[min(u, v)] = max(u, v)
	}
	return u != v
}

func (f forest) notRoots() []int {
	vertices := make([]int, 0, len(f))
	for v := range f {
		vertices = append(vertices, v)
	}
	slices.Sort(vertices)
	return vertices
}
