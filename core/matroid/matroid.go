// Package matroid represents matroids by matrices.
//
// A matroid says which sets of its elements are independent. In a linear one the
// elements are the columns of a matrix, and independent means linearly so. That
// one form covers the sets of at most r elements ([Uniform]), the sets with a
// quota from each class ([Partition]) and the forests of a graph ([Graphic]),
// and it is closed under [DirectSum] and, with high probability, under
// [Matroid.Truncate].
//
// A [Spec] is a matroid as a file describes it, and [Represent] turns it into a
// matrix over a fitting field.
package matroid

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/field"
	"repsets/internal/english"
)

// The largest matroid: its elements, and the entries of its matrix (256 MB).
const (
	MaxElements = 2_000_000
	MaxEntries  = 1 << 25
)

// ErrTooLarge is wrapped by the error for a matrix of more than MaxEntries entries.
var ErrTooLarge = errors.New("is too large to hold")

// Matroid is the columns of a matrix whose rows are independent. It never
// changes, so goroutines may share it.
type Matroid struct {
	field      *field.Field
	size, rank int
	entries    []uint64 // column by column
	errorBound float64
}

// zero makes a matrix of zeros.
func zero(f *field.Field, size, rank int) (*Matroid, error) {
	if rank > 0 && size > MaxEntries/rank {
		return nil, fmt.Errorf("the matroid's matrix of %d rows and %d columns %w", rank, size, ErrTooLarge)
	}
	return &Matroid{field: f, size: size, rank: rank, entries: make([]uint64, size*rank)}, nil
}

// Field is the field of the matrix.
func (m *Matroid) Field() *field.Field { return m.field }

// Len is the number of elements, which are numbered from 0.
func (m *Matroid) Len() int { return m.size }

// Rank is the size of the largest independent sets, and the number of rows.
func (m *Matroid) Rank() int { return m.rank }

// Column is the vector of element e. The caller must not change it.
func (m *Matroid) Column(e int) []uint64 { return m.entries[e*m.rank : (e+1)*m.rank : (e+1)*m.rank] }

// ErrorBound is the chance that truncation has made a given set dependent that
// should be independent. It never makes a dependent set independent.
func (m *Matroid) ErrorBound() float64 { return m.errorBound }

// Independent reports whether set lists distinct elements with independent
// columns. It takes O(|set|² × Rank).
func (m *Matroid) Independent(set []int) bool {
	var basis field.Basis
	basis.Reset(m.field, m.rank, false)
	return !slices.ContainsFunc(set, func(e int) bool { return e < 0 || e >= m.size || !basis.Add(m.Column(e)) })
}

// DirectSum puts matroids side by side: the elements of each are numbered on from
// those of the one before, and a set is independent when its share of each is.
// Their fields must be one field, or that and its prime field.
func DirectSum(parts ...*Matroid) (*Matroid, error) {
	f, size, rank := field.AtLeast(2), 0, 0
	for _, part := range parts {
		if part.field.Order() > f.Order() {
			f = part.field
		}
		size, rank = size+part.size, rank+part.rank
	}
	sum, err := zero(f, size, rank)
	if err != nil {
		return nil, err
	}
	column, row := 0, 0
	for i, part := range parts {
		if order := part.field.Order(); order != f.Order() && order != f.Characteristic() {
			return nil, fmt.Errorf("the %s matroid is over %v and another over %v, but a direct sum needs one field", english.Ordinal(i), part.field, f)
		}
		for e := range part.size {
			copy(sum.Column(column + e)[row:], part.Column(e))
		}
		column, row = column+part.size, row+part.rank
		sum.errorBound = min(sum.errorBound+part.errorBound, 1)
	}
	return sum, nil
}

// Truncate keeps only the independent sets of at most rank elements. If there
// are larger ones, it multiplies the matrix by a random one over
// [field.Field.Large], which spoils a given set with probability at most
// rank/order (Schwartz and Zippel). It takes O(Len × Rank × rank).
func (m *Matroid) Truncate(ctx context.Context, rank int, seed uint64) (*Matroid, error) {
	if rank < 0 {
		return nil, fmt.Errorf("a matroid cannot be truncated to rank %d", rank)
	}
	if rank >= m.rank {
		return m, nil
	}
	f, random := m.field.Large(), rand.New(rand.NewPCG(seed, uint64(rank)))
	t := &Matroid{field: f, size: m.size, rank: rank, entries: make([]uint64, m.size*rank)}
	t.errorBound = min(m.errorBound+float64(rank)/float64(f.Order()), 1)
	image := make([]uint64, rank) // of one unit vector
	for row := range m.rank {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for i := range image {
			image[i] = random.Uint64N(f.Order())
		}
		for e := range m.size {
			f.AddScaled(t.Column(e), image, m.Column(e)[row])
		}
	}
	return t, nil
}
