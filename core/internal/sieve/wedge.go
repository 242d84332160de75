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
	modulus modulus
	rank, p int

	// expansions[j] has the j+1 terms of each minor of that size, one minor after another.
	expansions [][]term
	signed     []uint64 // a column, and then its negative
	from, to   []uint64
	kernel     [][]uint64
	pivots     []int
	oddRowSums []bool // of each set of p rows
}

// term is one summand of a Laplace expansion along the last column.
type term struct {
	entry   int32 // in the signed column
	smaller int32 // the minor without that entry's row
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
	// Each minor has a term of 8 bytes for each of its rows, at each smaller size, and 17 bytes besides.
	meter.Reserve(subset.Times(longest, int64(side*side*8+17)))
	w := &Wedge{meter: meter, field: f, modulus: newModulus(f.Order()), rank: rank, p: p, Matrix: newMatrix(p, rank)}
	for j := range side {
		w.expansions = append(w.expansions, expansion(rank, j+1))
	}
	w.signed = make([]uint64, 2*rank)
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

// expansion lists the terms of the minors of the given size.
func expansion(rank, size int) []term {
	// Taking a row out of the sets that hold it keeps their order. So without[r]
	// lists the smaller sets that lack r in the order that they are needed.
	without := make([][]int32, rank)
	smaller := int32(0)
	for rows := range subset.All(rank, size-1) {
		for r := range rank {
			if len(rows) > 0 && rows[0] == r {
				rows = rows[1:]
			} else {
				without[r] = append(without[r], smaller)
			}
		}
		smaller++
	}
	terms := make([]term, 0, int64(size)*subset.Count(rank, size))
	for rows := range subset.All(rank, size) {
		for at, r := range rows {
			terms = append(terms, term{entry: int32(r + (size-1-at)%2*rank), smaller: without[r][0]})
			without[r] = without[r][1:]
		}
	}
	return terms
}

// Cost is the number of multiplications in [Wedge.Minors].
func (w *Wedge) Cost() (cost int) {
	for _, terms := range w.expansions {
		cost += len(terms)
	}
	return cost + len(w.kernel)*w.p*w.p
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

// smallPrimes bounds the primes for which a sum of products fits in a word, and so is reduced only now and then.
const smallPrimes = 1 << 24

// product is factor times the wedge product of the columns, taken one column at a time.
func (w *Wedge) product(columns [][]uint64, factor uint64) []uint64 {
	f := w.field
	small := f.Order() == f.Characteristic() && f.Order() < smallPrimes
	from, to := w.from[:1], w.to
	from[0] = factor
	largest := factor // No minor is larger.
	for j, column := range columns {
		for r, x := range column {
			w.signed[r] = x
			w.signed[w.rank+r] = f.Neg(x)
		}
		to = to[:len(w.expansions[j])/(j+1)]
		if small {
			expandWhole(to, from, w.signed, w.expansions[j])
			largest *= uint64(j+1) * f.Order()
			if j == len(columns)-1 || largest >= 1<<32/(uint64(j+2)*f.Order()) {
				w.modulus.reduce(to)
				largest = f.Order()
			}
		} else {
			expand(f, to, from, w.signed, w.expansions[j])
		}
		from, to = to, from
	}
	return from
}

// expand works out each minor in to from the smaller ones in from.
func expand(f *field.Field, to, from, signed []uint64, terms []term) {
	size := len(terms) / len(to)
	for i := range to {
		to[i] = 0
		for _, t := range terms[i*size:][:size] {
			if x, y := signed[t.entry], from[t.smaller]; x != 0 && y != 0 {
				to[i] = f.Add(to[i], f.Mul(x, y))
			}
		}
	}
}

// expandWhole is expand in whole numbers. It takes two minors at a time, so that neither waits for its own sum.
//
//go:noinline
func expandWhole(to, from, signed []uint64, terms []term) {
	size := len(terms) / len(to)
	for i, j := 0, len(to)-1; i <= j; i, j = i+1, j-1 {
		var first, second uint64
		others := terms[j*size:][:size]
		for at, t := range terms[i*size:][:size] {
			first += signed[t.entry] * from[t.smaller]
			second += signed[others[at].entry] * from[others[at].smaller]
		}
		to[i], to[j] = first, second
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
