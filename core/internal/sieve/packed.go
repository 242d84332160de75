package sieve

import (
	"slices"

	"repsets/core/field"
)

// modulus finds residues without dividing, which is several times faster.
type modulus struct{ prime, inverse uint64 }

func newModulus(prime uint64) modulus { return modulus{prime, 1 << 32 / prime} }

func (m modulus) of(x uint64) uint64 {
	if x>>32 != 0 {
		return x % m.prime
	}
	x -= (x * m.inverse >> 32) * m.prime // The quotient is too low by at most 1.
	return min(x, x-m.prime)
}

func (m modulus) reduce(numbers []uint64) {
	for i, x := range numbers {
		numbers[i] = m.of(x)
	}
}

const (
	// mostFresh is how many rows wait before they are settled.
	mostFresh = 24
	// shortestPacked is the dimension from which packing repays its cost.
	shortestPacked = 48
)

// packs reports whether two entries of f fit in a word, each with room to add up mostFresh products.
func packs(f *field.Field) bool {
	return f.Order() > 2 && f.Order() == f.Characteristic() && f.Order() < 1<<16 && termsIn(32, f.Order()) >= mostFresh
}

// termsIn is how many products can be added to a residue in a lane of that many bits.
func termsIn(width uint, prime uint64) int { return int((1<<width - prime) / (prime * prime)) }

// packedBasis is a [field.Basis] for a small prime. Its entries lie side by side in the
// lanes of a word, so one multiplication scales two or three of them.
//
// A settled row is 1 at its own pivot and 0 at those of the other settled rows, so only the free
// coordinates are stored. Clearing a new pivot from all those rows means reducing every lane
// again. So new rows wait as fresh ones, in echelon form, and are then cleared together.
type packedBasis struct {
	modulus
	field *field.Field
	lanes int
	width uint // of a lane, in bits
	terms int  // how many rows can be added before a lane overflows

	free   []int    // the coordinates that the rows store
	words  int      // in a row
	rows   []uint64 // the settled ones, and then the fresh ones
	pivots []int    // of each settled row, as a coordinate
	fresh  []int    // the pivot of each fresh row, as a place in free

	sum, entries, factors []uint64
}

// Reset empties the basis, for vectors of the given dimension over f, and keeps its memory.
func (b *packedBasis) Reset(f *field.Field, dimension int) {
	b.modulus = newModulus(f.Order())
	b.field = f
	b.lanes = 3
	if termsIn(64/3, b.prime) < mostFresh {
		b.lanes = 2
	}
	b.width = uint(64 / b.lanes)
	b.terms = termsIn(b.width, b.prime)
	b.rows = b.rows[:0]
	b.pivots = b.pivots[:0]
	b.fresh = b.fresh[:0]
	b.free = b.free[:0]
	for coordinate := range dimension {
		b.free = append(b.free, coordinate)
	}
	b.words = b.wordsFor(dimension)
	b.sum = extend(b.sum[:0], b.words)
	b.entries = extend(b.entries[:0], b.words*b.lanes)
}

func (b *packedBasis) wordsFor(entries int) int { return (entries + b.lanes - 1) / b.lanes }

// Rank is the number of vectors kept.
func (b *packedBasis) Rank() int { return len(b.pivots) + len(b.fresh) }

// Add keeps v if it is independent of the vectors kept so far, and reports whether it is.
func (b *packedBasis) Add(v []uint64) bool {
	sum, entries := b.sum[:b.words], b.entries[:len(b.free)]
	for at, coordinate := range b.free {
		entries[at] = v[coordinate]
	}
	b.pack(sum, entries)
	for first := 0; first < len(b.pivots); first += b.terms {
		b.factors = b.factors[:0]
		for _, pivot := range b.pivots[first:min(first+b.terms, len(b.pivots))] {
			b.factors = append(b.factors, b.prime-v[pivot])
		}
		addRows(sum, b.rows[first*b.words:], b.factors)
		b.reduceLanes(sum)
	}
	for j, at := range b.fresh {
		addRow(sum, b.row(len(b.pivots)+j), b.prime-b.entry(sum, at))
	}
	b.unpack(sum)
	at := slices.IndexFunc(entries, func(x uint64) bool { return x != 0 })
	if at < 0 {
		return false
	}
	scale := b.field.Inv(entries[at])
	for i, x := range entries {
		entries[i] = b.of(x * scale)
	}
	b.pack(sum, entries)
	b.rows = append(b.rows, sum...)
	b.fresh = append(b.fresh, at)
	if len(b.fresh) == mostFresh || 2*len(b.fresh) >= len(b.free) {
		b.settle()
	}
	return true
}

// settle clears the pivots of the fresh rows from all other rows, and then drops those coordinates.
func (b *packedBasis) settle() {
	settled, rank := len(b.pivots), b.Rank()
	// Going upwards, the fresh rows below are already 0 at each other's pivots.
	for i := rank - 1; i >= 0; i-- {
		row, below := b.row(i), max(i+1, settled)
		b.factors = b.factors[:0]
		for _, at := range b.fresh[below-settled:] {
			b.factors = append(b.factors, b.prime-b.entry(row, at))
		}
		addRows(row, b.rows[below*b.words:], b.factors)
		if i >= settled {
			b.reduceLanes(row)
		}
	}
	for _, at := range b.fresh {
		b.pivots = append(b.pivots, b.free[at])
	}
	slices.Sort(b.fresh)
	words := b.wordsFor(len(b.free) - len(b.fresh))
	for i := range rank {
		b.unpack(b.row(i))
		b.pack(b.rows[i*words:][:words], without(b.entries[:len(b.free)], b.fresh))
	}
	b.free = without(b.free, b.fresh)
	b.fresh = b.fresh[:0]
	b.words = words
	b.rows = b.rows[:rank*words]
}

// without takes the given places, which are rising, out of s. The last entries move into them.
func without[T int | uint64](s []T, places []int) []T {
	for _, at := range slices.Backward(places) {
		s[at] = s[len(s)-1]
		s = s[:len(s)-1]
	}
	return s
}

func (b *packedBasis) row(i int) []uint64 { return b.rows[i*b.words:][:b.words] }

// entry is the residue in a place of a row. Place at lies in lane at/words of word at%words.
func (b *packedBasis) entry(row []uint64, at int) uint64 {
	shift := uint(0)
	for ; at >= len(row); at -= len(row) {
		shift += b.width
	}
	return b.of(row[at] >> (shift & 63) & (1<<(b.width&63) - 1))
}

func (b *packedBasis) pack(row, entries []uint64) {
	entries = entries[copy(row, entries):]
	for shift := b.width; len(entries) > 0; shift += b.width {
		lane := entries[:min(len(row), len(entries))]
		for w, x := range lane {
			row[w] |= x << (shift & 63)
		}
		entries = entries[len(lane):]
	}
}

// unpack sets b.entries to the residues of a row.
func (b *packedBasis) unpack(row []uint64) {
	m, mask := b.modulus, uint64(1)<<b.width-1
	for lane := range b.lanes {
		entries, shift := b.entries[lane*len(row):][:len(row)], uint(lane)*b.width
		for w, word := range row {
			entries[w] = m.of(word >> (shift & 63) & mask)
		}
	}
}

// reduceLanes leaves a residue in every lane of a row.
func (b *packedBasis) reduceLanes(row []uint64) {
	b.unpack(row)
	b.pack(row, b.entries[:len(b.free)])
}

// addRows adds to sum a multiple of each of the first rows. It takes four at a time, which saves loading and storing the sum.
func addRows(sum, rows, factors []uint64) {
	n := len(sum)
	for ; len(factors) >= 4; factors, rows = factors[4:], rows[4*n:] {
		addFour(sum, rows, (*[4]uint64)(factors))
	}
	for i, factor := range factors {
		addRow(sum, rows[i*n:], factor)
	}
}

// addFour is kept apart, so that its loop has all the registers.
//
//go:noinline
func addFour(sum, rows []uint64, factors *[4]uint64) {
	n := len(sum)
	a, b, c, d := rows[:n], rows[n:][:n], rows[2*n:][:n], rows[3*n:][:n]
	fa, fb, fc, fd := factors[0], factors[1], factors[2], factors[3]
	for w := range sum {
		sum[w] += fa*a[w] + fb*b[w] + fc*c[w] + fd*d[w]
	}
}

func addRow(sum, row []uint64, factor uint64) {
	for w, word := range row[:len(sum)] {
		sum[w] += factor * word
	}
}
