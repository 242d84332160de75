package sieve

import (
	"slices"

	"repsets/core/field"
	"repsets/internal/subset"
)

// Wedge computes all the p×p minors of matrices of rank rows and p columns. The
// minors come in the lexicographic order of their sets of rows.
type Wedge struct {
	// Matrix holds the columns. The caller fills it, and Minors overwrites it.
	Matrix [][]uint64

	meter   Meter
	field   *field.Field
	rank, p int

	// gather[j][r] lists the sets of j+1 rows that hold row r, each with what is left without r.
	gather     [][][]term
	from, to   []uint64
	kernel     [][]uint64
	pivots     []int
	oddRowSums []bool // of each set of p rows
}

// term is one summand of a Laplace expansion along the last column.
type term struct {
	minor, smaller int32
	negative       bool
}

// smallRank is the rank up to which the product of all the columns costs less than the inverses that finding the kernel takes.
const smallRank = 6

// NewWedge prepares for matrices of one shape.
func NewWedge(meter Meter, f *field.Field, rank, p int) *Wedge {
	// The product is taken of the p columns, or else of the kernel's.
	side := p
	if rank > smallRank {
		side = min(p, rank-p)
	}
	longest := subset.Count(rank, min(side, rank/2))
	// Each minor has a term of 12 bytes for each of its rows, at each smaller size, and 17 bytes besides.
	meter.Reserve(subset.Times(longest, int64(side*side*12+17)))
	w := &Wedge{meter: meter, field: f, rank: rank, p: p, Matrix: newMatrix(p, rank)}
	for j := range side {
		w.gather = append(w.gather, expansion(rank, j+1))
	}
	w.from = make([]uint64, longest)
	w.to = make([]uint64, longest)
	if side < p {
		w.kernel = newMatrix(rank-p, rank)
		for rows := range subset.All(rank, p) {
			w.oddRowSums = append(w.oddRowSums, oddSum(rows))
		}
	}
	return w
}

func newMatrix(columns, rank int) [][]uint64 {
	matrix := make([][]uint64, columns)
	for j := range matrix {
		matrix[j] = make([]uint64, rank)
	}
	return matrix
}

func oddSum(rows []int) (odd bool) {
	for _, r := range rows {
		odd = odd != (r%2 == 1)
	}
	return odd
}

// expansion lists, for each row, the terms in which it enters the minors of the given size.
func expansion(rank, size int) [][]term {
	terms := make([][]term, rank)
	minor := int32(0)
	for rows := range subset.All(rank, size) {
		for at, r := range rows {
			terms[r] = append(terms[r], term{minor: minor, negative: (size-1-at)%2 == 1})
		}
		minor++
	}
	// Taking r out of the sets that hold it keeps their order.
	next := make([]int, rank)
	smaller := int32(0)
	for rows := range subset.All(rank, size-1) {
		for r := range rank {
			if len(rows) > 0 && rows[0] == r {
				rows = rows[1:]
				continue
			}
			terms[r][next[r]].smaller = smaller
			next[r]++
		}
		smaller++
	}
	return terms
}

// Minors is the vector of w.Matrix, in memory that the next call reuses.
func (w *Wedge) Minors() []uint64 {
	if w.kernel == nil {
		return w.product(w.Matrix, 1)
	}
	// On its way to p > rank/2 columns the product would pass through C(rank,
	// rank/2) coordinates. So it is taken of the kernel's rank−p columns, whose
	// minors are those of the matrix at the other rows, up to a sign and a factor.
	factor := w.findKernel()
	minors := w.product(w.kernel, factor)
	slices.Reverse(minors)
	for i, odd := range w.oddRowSums {
		if odd {
			minors[i] = w.field.Neg(minors[i])
		}
	}
	return minors
}

// smallPrimes bounds the primes for which a sum of products fits in a word, and so is reduced only once.
const smallPrimes = 1 << 24

// product is factor times the wedge product of the columns, taken one column at a time.
func (w *Wedge) product(columns [][]uint64, factor uint64) []uint64 {
	f := w.field
	small := f.Order() == f.Characteristic() && f.Order() < smallPrimes
	from, to := w.from[:1], w.to
	from[0] = factor
	for j, column := range columns {
		to = to[:subset.Count(w.rank, j+1)]
		clear(to)
		for r, x := range column {
			if x == 0 {
				continue
			}
			if small {
				addTerms(to, from, w.gather[j][r], x, f.Order()-x)
			} else {
				w.addTerms(to, from, w.gather[j][r], x)
			}
		}
		if order := f.Order(); small {
			for i := range to {
				to[i] %= order
			}
		}
		from, to = to, from
	}
	return from
}

func addTerms(to, from []uint64, terms []term, x, minusX uint64) {
	for _, t := range terms {
		c := x
		if t.negative {
			c = minusX
		}
		to[t.minor] += c * from[t.smaller]
	}
}

func (w *Wedge) addTerms(to, from []uint64, terms []term, x uint64) {
	f, minusX := w.field, w.field.Neg(x)
	for _, t := range terms {
		c := x
		if t.negative {
			c = minusX
		}
		if y := from[t.smaller]; y != 0 {
			to[t.minor] = f.Add(to[t.minor], f.Mul(y, c))
		}
	}
}

// findKernel fills w.kernel with a basis of the vectors orthogonal to w.Matrix's
// columns, and returns the factor between its minors and the matrix's.
func (w *Wedge) findKernel() uint64 {
	f := w.field
	factor := w.reduceColumns()
	if factor == 0 {
		return 0
	}
	free := 0
	for r := range w.rank {
		if slices.Contains(w.pivots, r) {
			continue
		}
		clear(w.kernel[free])
		w.kernel[free][r] = 1
		for j, pivot := range w.pivots {
			w.kernel[free][pivot] = f.Neg(w.Matrix[j][r])
		}
		free++
	}
	if oddSum(w.pivots) {
		return f.Neg(factor)
	}
	return factor
}

// reduceColumns turns the rows w.pivots of w.Matrix into the identity, by column
// operations, and returns the minor that was there; 0 if the columns are dependent.
func (w *Wedge) reduceColumns() uint64 {
	f, columns := w.field, w.Matrix
	determinant := uint64(1)
	w.pivots = w.pivots[:0]
	for r := 0; r < w.rank && len(w.pivots) < w.p; r++ {
		w.meter.Tick(w.p * w.rank / 64)
		j := len(w.pivots)
		found := slices.IndexFunc(columns[j:], func(column []uint64) bool { return column[r] != 0 })
		if found < 0 {
			continue
		}
		if found > 0 {
			columns[j], columns[j+found] = columns[j+found], columns[j]
			determinant = f.Neg(determinant)
		}
		determinant = f.Mul(determinant, columns[j][r])
		f.AddScaled(columns[j][r:], columns[j][r:], f.Add(f.Inv(columns[j][r]), f.Neg(1)))
		for i, other := range columns {
			if i != j {
				f.AddScaled(other[r:], columns[j][r:], f.Neg(other[r]))
			}
		}
		w.pivots = append(w.pivots, r)
	}
	if len(w.pivots) < w.p {
		return 0
	}
	return determinant
}
