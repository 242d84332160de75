package field

import (
	"math/bits"
	"slices"
)

// BitBasis is a growing set of independent vectors over GF(2). A vector is
// packed in words: coordinate i is bit i%64 of word i/64. Call
// [BitBasis.Reset] first.
//
// The rows are held fully reduced, so that no row has a 1 at another's pivot.
// A vector then needs just the rows at whose pivots it has a 1, which makes a
// sparse vector cheap to test.
type BitBasis struct {
	words  int // in a vector
	stride int // in a row: a vector and, when explaining, the kept vectors that add up to it
	rank   int
	rows   []uint64
	pivots []uint64 // the coordinates that are some row's pivot
	rowAt  []int32  // the row of each pivot
	last   []uint64 // the row that the last Add worked on
	pivot  int
}

// Words is the length of a packed vector with that many coordinates.
func Words(dimension int) int { return (dimension + 63) / 64 }

// Reset empties the basis, for vectors of the given dimension. With explain it
// also tracks what [BitBasis.Combination] needs, at twice the cost. Reset and
// Add allocate only to outgrow the memory of earlier uses.
func (b *BitBasis) Reset(dimension int, explain bool) {
	b.words = Words(dimension)
	b.stride = b.words
	if explain {
		b.stride *= 2
	}
	b.rank, b.rows = 0, b.rows[:0]
	b.pivots = resize(b.pivots, b.words)
	b.last = resize(b.last, b.stride)
	b.rowAt = resize(b.rowAt, dimension)
	clear(b.pivots)
}

// Rank is the number of vectors kept.
func (b *BitBasis) Rank() int { return b.rank }

// Add keeps v if it is independent of the vectors kept so far, and reports
// whether it is. It leaves v unchanged, and takes O(Rank × len(v)).
func (b *BitBasis) Add(v []uint64) bool {
	row := b.last
	clear(row[copy(row, v[:b.words]):])
	for w, pivots := range b.pivots {
		for ones := v[w] & pivots; ones != 0; ones &= ones - 1 {
			at := int(b.rowAt[w*64+bits.TrailingZeros64(ones)]) * b.stride
			xor(row[w:], b.rows[at+w:at+b.stride])
		}
	}
	for w, word := range row[:b.words] {
		if word != 0 {
			b.keep(w, bits.TrailingZeros64(word))
			return true
		}
	}
	return false
}

// keep makes a row of b.last, whose first 1 is the given bit of word w.
func (b *BitBasis) keep(w, bit int) {
	if b.stride > b.words {
		b.last[b.words+b.rank/64] |= 1 << (b.rank % 64)
	}
	for at := 0; at < len(b.rows); at += b.stride {
		if b.rows[at+w]>>bit&1 != 0 {
			xor(b.rows[at+w:at+b.stride], b.last[w:])
		}
	}
	b.pivot = w*64 + bit
	b.pivots[w] |= 1 << bit
	b.rowAt[b.pivot] = int32(b.rank)
	b.rows = append(b.rows, b.last...)
	b.rank++
}

// Residue is what elimination left of the vector that Add has just kept, and
// the first coordinate at which that is 1. The next Add overwrites it.
func (b *BitBasis) Residue() (residue []uint64, pivot int) { return b.last[:b.words], b.pivot }

// Combination lists the kept vectors, numbered from 0 in the order they were
// kept, whose sum is the vector that Add has just refused, or the residue of one
// that it has just kept. It is empty unless the basis was Reset with explain.
func (b *BitBasis) Combination() []int {
	var kept []int
	for w, ones := range b.last[b.words:] {
		for ; ones != 0; ones &= ones - 1 {
			kept = append(kept, w*64+bits.TrailingZeros64(ones))
		}
	}
	return kept
}

func xor(dst, src []uint64) {
	src = src[:len(dst)]
	for len(dst) >= 4 && len(src) >= 4 {
		dst[0] ^= src[0]
		dst[1] ^= src[1]
		dst[2] ^= src[2]
		dst[3] ^= src[3]
		dst, src = dst[4:], src[4:]
	}
	for i, word := range src {
		dst[i] ^= word
	}
}

// resize gives s the length n, with whatever contents it had.
func resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }
