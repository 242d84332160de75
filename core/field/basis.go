package field

import "slices"

// Basis is a growing set of independent vectors over any field. Call [Basis.Reset] first.
type Basis struct {
	field     *Field
	dimension int
	explain   bool

	rows   []uint64 // the residue of each kept vector
	pivots []int    // each row's first coordinate that is not 0; later rows have 0 there
	scales []uint64 // −1 over each row's entry at its pivot
	// steps[j][i] is the multiple of row i that elimination added to kept vector j.
	steps [][]uint64

	last      []uint64 // what the last Add left of its vector
	lastSteps []uint64

	bits   BitBasis // stands in for all the above over GF(2)
	packed []uint64
}

// Reset empties the basis, for vectors of the given dimension over f, and keeps
// its memory. With explain it also tracks what [Basis.Combination] needs.
func (b *Basis) Reset(f *Field, dimension int, explain bool) {
	b.field, b.dimension, b.explain = f, dimension, explain
	b.rows, b.pivots, b.scales, b.steps = b.rows[:0], b.pivots[:0], b.scales[:0], b.steps[:0]
	b.last = resize(b.last, dimension)
	if b.binary() {
		b.bits.Reset(dimension, explain)
		b.packed = resize(b.packed, Words(dimension))
	}
}

func (b *Basis) binary() bool { return b.field.order == 2 }

// Rank is the number of vectors kept.
func (b *Basis) Rank() int {
	if b.binary() {
		return b.bits.Rank()
	}
	return len(b.pivots)
}

// Add keeps v if it is independent of the vectors kept so far, and reports
// whether it is. It leaves v unchanged, and takes O(Rank × len(v)).
func (b *Basis) Add(v []uint64) bool {
	if b.binary() {
		clear(b.packed)
		for i, bit := range v {
			b.packed[i/64] |= bit << (i % 64)
		}
		return b.bits.Add(b.packed)
	}
	copy(b.last, v)
	b.lastSteps = resize(b.lastSteps, len(b.pivots))
	b.eliminate()
	pivot := slices.IndexFunc(b.last, func(x uint64) bool { return x != 0 })
	if pivot < 0 {
		return false
	}
	b.rows, b.pivots = append(b.rows, b.last...), append(b.pivots, pivot)
	b.scales = append(b.scales, b.field.Neg(b.field.Inv(b.last[pivot])))
	if b.explain {
		b.steps = append(b.steps, slices.Clone(b.lastSteps))
	}
	return true
}

// eliminate clears b.last at every pivot.
func (b *Basis) eliminate() {
	f := b.field
	// Modulo a small prime, all the steps together cannot overflow, so one reduction at the end will do.
	lazy := f.degree == 1 && f.prime < 1<<18 && len(b.pivots) < 1<<27
	for i, pivot := range b.pivots {
		row, entry := b.rows[i*b.dimension+pivot:(i+1)*b.dimension], b.last[pivot]
		if lazy {
			entry %= f.prime
		}
		switch b.lastSteps[i] = f.Mul(b.scales[i], entry); {
		case entry == 0:
		case lazy:
			accumulate(b.last[pivot:], row, b.lastSteps[i])
		default:
			f.AddScaled(b.last[pivot:], row, b.lastSteps[i])
		}
	}
	if lazy {
		for i := range b.last {
			b.last[i] %= f.prime
		}
	}
}

// Residue is what elimination left of the vector that Add has just kept, and
// the first coordinate at which that is not 0. The next Add overwrites it.
func (b *Basis) Residue() (residue []uint64, pivot int) {
	if !b.binary() {
		return b.last, b.pivots[len(b.pivots)-1]
	}
	packed, pivot := b.bits.Residue()
	for i := range b.last {
		b.last[i] = packed[i/64] >> (i % 64) & 1
	}
	return b.last, pivot
}

// Combination writes the vector that Add has just refused in terms of the kept
// vectors: it gives a coefficient for each, in the order they were kept. It is
// nil unless the basis was Reset with explain, and takes O(Rank²).
func (b *Basis) Combination() []uint64 {
	if !b.explain {
		return nil
	}
	coefficients := make([]uint64, b.Rank())
	if b.binary() {
		for _, i := range b.bits.Combination() {
			coefficients[i] = 1
		}
		return coefficients
	}
	// The vector is minus the rows that were added to it, and row j is kept vector j plus earlier rows.
	b.field.AddScaled(coefficients, b.lastSteps, b.field.Neg(1))
	for j, steps := range slices.Backward(b.steps) {
		b.field.AddScaled(coefficients, steps, coefficients[j])
	}
	return coefficients
}
