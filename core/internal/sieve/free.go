package sieve

import (
	"math/bits"
	"slices"
)

// freeSets is the sets of a collection that nobody has taken.
type freeSets struct {
	bits      []uint64
	count     int
	incidence [][]uint64  // of each element, in step with bits
	packed    [2][]uint64 // where incidence lies after tidying, by turns
	left      []int
	operands  [][]uint64
}

func (f *freeSets) reset(r *round) {
	f.fill(r.Len())
	f.incidence = f.incidence[:0]
	known := len(r.names.global)
	if r.whole {
		known = r.Params().N
	}
	for e := range known {
		f.incidence = append(f.incidence, r.Incidence(e))
	}
}

func (f *freeSets) fill(count int) {
	f.count = count
	f.bits = f.bits[:0]
	for ; count > 0; count -= 64 {
		f.bits = append(f.bits, 1<<min(count, 64)-1)
	}
}

// take removes the free sets that contain a, and reports whether there were any. Unless it is nil, note hears of each.
func (f *freeSets) take(r *round, a []int32, note func(set int)) bool {
	f.operands = f.operands[:0]
	for _, e := range a {
		if e := r.element(e); e >= 0 {
			f.operands = append(f.operands, f.incidence[e])
		}
	}
	// Six elements leave so few sets that the others can be looked at word by word.
	first := [6][]uint64{f.bits, f.bits, f.bits, f.bits, f.bits, f.bits}
	others := f.operands[copy(first[:], f.operands):]
	before := f.count
	for w := nextCommon(f.bits, &first, 0); w < len(f.bits); w = nextCommon(f.bits, &first, w+1) {
		word := f.bits[w] & first[0][w] & first[1][w] & first[2][w] & first[3][w] & first[4][w] & first[5][w]
		for _, other := range others {
			word &= other[w]
		}
		f.bits[w] &^= word
		f.count -= bits.OnesCount64(word)
		for ; note != nil && word != 0; word &= word - 1 {
			note(64*w + bits.TrailingZeros64(word))
		}
	}
	return f.count < before
}

// nextCommon finds, from word w on, the first in which free and all the bitsets meet. It gives len(free) if there is none.
func nextCommon(free []uint64, bitsets *[6][]uint64, w int) int {
	n := len(free)
	a, b, c, d, e, f := bitsets[0][:n], bitsets[1][:n], bitsets[2][:n], bitsets[3][:n], bitsets[4][:n], bitsets[5][:n]
	for ; uint(w) < uint(n); w++ {
		if free[w]&a[w]&b[w]&c[w]&d[w]&e[w]&f[w] != 0 {
			return w
		}
	}
	return n
}

// tidy squeezes the taken sets out of the bitsets, once they are the great
// majority and enough lookups remain to repay it. Most sets go to the first few
// candidates, so the rest are judged against a fraction of the collection.
func (f *freeSets) tidy(meter Meter, lookups int) {
	const (
		fewestWords = 4
		mostPerWord = 16 // Squeezing then shortens the bitsets to a quarter.
		bitCost     = 8  // Moving one bit costs as much as intersecting so many words.
	)
	if len(f.bits) < fewestWords || f.count > mostPerWord*len(f.bits) || lookups*len(f.bits) < bitCost*f.count*len(f.incidence) {
		return
	}
	f.left = appendOnes(f.left[:0], f.bits, 0)
	f.fill(f.count)
	words := len(f.bits)
	meter.Reserve(int64(words*len(f.incidence)) * 8)
	f.packed[0], f.packed[1] = extend(f.packed[1][:0], words*len(f.incidence)), f.packed[0]
	for e, old := range f.incidence {
		packed := f.packed[0][e*words:][:words]
		for w := range packed {
			var word uint64
			for _, set := range slices.Backward(f.left[64*w : min(64*w+64, f.count)]) {
				word = word<<1 | old[uint(set)/64]>>(uint(set)%64)&1
			}
			packed[w] = word
		}
		f.incidence[e] = packed
		meter.Tick(f.count / 8)
	}
}
