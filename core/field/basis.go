package field

// Basis is a growing set of independent vectors over any field. Call [Basis.Reset] first.
//
// Its rows are fully reduced: each is 1 at its own pivot and 0 at the others, so
// only the free coordinates are stored, and a test gets cheaper as the basis
// fills up. The room that the pivots leave holds the row's coefficients in terms
// of the kept vectors, that of kept vector j in place dimension−1−j.
type Basis struct {
	field     *Field
	dimension int
	explain   bool
	// Modulo a small prime, sums of products cannot overflow, and are reduced only when they are looked at.
	lazy bool

	rows   []uint64
	pivots []int
	free   []int // the other coordinates, in the order that the rows have them

	last    []uint64 // the row that the last Add worked on
	residue []uint64

	bits   BitBasis // stands in for the rows over GF(2)
	packed []uint64
}

// Reset empties the basis, for vectors of the given dimension over f, and keeps
// its memory. With explain it also tracks what [Basis.Combination] needs.
func (b *Basis) Reset(f *Field, dimension int, explain bool) {
	b.field, b.dimension, b.explain = f, dimension, explain
	b.residue = resize(b.residue, dimension)
	if b.binary() {
		b.bits.Reset(dimension, explain)
		b.packed = resize(b.packed, Words(dimension))
		return
	}
	p, terms := float64(f.prime), float64(dimension+1)
	b.lazy = f.degree == 1 && terms*terms*p*p*p < 1<<63
	b.rows, b.pivots = b.rows[:0], b.pivots[:0]
	b.last, b.free = resize(b.last, dimension), resize(b.free, dimension)
	for i := range b.free {
		b.free[i] = i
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
	b.eliminate(v)
	first := -1
	for at, coordinate := range b.free {
		if b.last[at] != 0 && (first < 0 || coordinate < b.free[first]) {
			first = at
		}
	}
	if first >= 0 {
		b.keep(first)
	}
	return first >= 0
}

// width is how much of each row is in use.
func (b *Basis) width() int {
	if b.explain {
		return b.dimension
	}
	return len(b.free)
}

func (b *Basis) row(i int) []uint64 { return b.rows[i*b.dimension:][:b.width()] }

// eliminate sets b.last to v less the rows that clear it at every pivot.
func (b *Basis) eliminate(v []uint64) {
	f, last := b.field, b.last[:b.width()]
	clear(last)
	for at, coordinate := range b.free {
		last[at] = v[coordinate]
	}
	for i, pivot := range b.pivots {
		b.subtract(last, b.row(i), v[pivot])
	}
	if b.lazy {
		for at := range last {
			last[at] %= f.prime
		}
	}
}

// subtract takes c × src from dst.
func (b *Basis) subtract(dst, src []uint64, c uint64) {
	switch p := b.field.prime; {
	case c == 0:
	case b.lazy:
		accumulate(dst, src, p-1-(c-1)%p)
	default:
		b.field.AddScaled(dst, src, b.field.Neg(c))
	}
}

// keep makes a row of b.last, with the free coordinate in place at as its pivot.
func (b *Basis) keep(at int) {
	clear(b.residue)
	for i, coordinate := range b.free {
		b.residue[coordinate] = b.last[i]
	}
	// The last free coordinate moves to the pivot's place, and leaves its own to the new coefficient.
	f, end, rank := b.field, len(b.free)-1, len(b.pivots)
	scale := f.Inv(b.last[at])
	b.pivots = append(b.pivots, b.free[at])
	b.last[at], b.free[at] = b.last[end], b.free[end]
	b.last[end], b.free = 1, b.free[:end]
	b.rows = append(b.rows, make([]uint64, b.dimension)...)
	f.AddScaled(b.row(rank), b.last[:b.width()], scale)
	for i := range rank {
		row := b.rows[i*b.dimension:]
		entry := row[at]
		row[at] = row[end]
		row[end] = 0
		b.subtract(row, b.row(rank), entry)
	}
}

// Residue is what elimination left of the vector that Add has just kept, and
// the first coordinate at which that is not 0. The next Add overwrites it.
func (b *Basis) Residue() (residue []uint64, pivot int) {
	if !b.binary() {
		return b.residue, b.pivots[len(b.pivots)-1]
	}
	packed, pivot := b.bits.Residue()
	for i := range b.residue {
		b.residue[i] = packed[i/64] >> (i % 64) & 1
	}
	return b.residue, pivot
}

// Combination writes the vector that Add has just refused in terms of the kept
// vectors: it gives a coefficient for each, in the order they were kept. For a
// vector that Add has just kept, the coefficients before its own give it less
// its residue. It is nil unless the basis was Reset with explain.
func (b *Basis) Combination() []uint64 {
	if !b.explain {
		return nil
	}
	coefficients := make([]uint64, b.Rank())
	if b.binary() {
		for _, j := range b.bits.Combination() {
			coefficients[j] = 1
		}
		return coefficients
	}
	for j := range coefficients {
		coefficients[j] = b.field.Neg(b.last[b.dimension-1-j])
	}
	return coefficients
}
