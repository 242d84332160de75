package sieve

import (
	"math/bits"
	"slices"
)

func eachOne(words []uint64, visit func(i int)) {
	for w, word := range words {
		for ; word != 0; word &= word - 1 {
			visit(64*w + bits.TrailingZeros64(word))
		}
	}
}

// freeSets is the sets of a collection that nobody has taken.
type freeSets struct {
	bits      []uint64
	count     int
	incidence [][]uint64 // of each element, in step with bits
	chi       []uint64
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
	f.chi = extend(f.chi[:0], len(f.bits))
}

// take removes and returns the free sets that contain a, or nil if there are none.
func (f *freeSets) take(r *round, a []int32) []uint64 {
	f.operands = append(f.operands[:0], f.bits)
	for _, e := range a {
		if e := r.element(e); e >= 0 {
			f.operands = append(f.operands, f.incidence[e])
		}
	}
	chi := f.chi
	if !intersect(chi, f.operands) {
		return nil
	}
	for w, word := range chi {
		f.bits[w] &^= word
		f.count -= bits.OnesCount64(word)
	}
	return chi
}

// intersect sets dst to the intersection of the bitsets, four at a time, and reports whether that has a member.
func intersect(dst []uint64, bitsets [][]uint64) bool {
	from, last := bitsets[0], len(bitsets)-1
	for i := 0; i == 0 || i < last; i += 3 {
		if !and(dst, from, bitsets[min(i+1, last)], bitsets[min(i+2, last)], bitsets[min(i+3, last)]) {
			return false
		}
		from = dst
	}
	return true
}

func and(dst, a, b, c, d []uint64) bool {
	a, b, c, d = a[:len(dst)], b[:len(dst)], c[:len(dst)], d[:len(dst)]
	var some uint64
	w := 0
	// A turn takes four words, since in WebAssembly the turn costs more than the work.
	for ; w+4 <= len(dst); w += 4 {
		to, a, b, c, d := (*[4]uint64)(dst[w:]), (*[4]uint64)(a[w:]), (*[4]uint64)(b[w:]), (*[4]uint64)(c[w:]), (*[4]uint64)(d[w:])
		x0, x1, x2, x3 := a[0]&b[0]&c[0]&d[0], a[1]&b[1]&c[1]&d[1], a[2]&b[2]&c[2]&d[2], a[3]&b[3]&c[3]&d[3]
		to[0], to[1], to[2], to[3] = x0, x1, x2, x3
		some |= x0 | x1 | x2 | x3
	}
	for ; w < len(dst); w++ {
		dst[w] = a[w] & b[w] & c[w] & d[w]
		some |= dst[w]
	}
	return some != 0
}

// tidy squeezes the taken sets out of the bitsets, once they are the great
// majority and enough lookups remain to repay it. Most sets go to the first few
// candidates, so the rest are judged against a fraction of the collection.
func (f *freeSets) tidy(meter Meter, lookups int) {
	const (
		fewestWords = 4  // One turn of [and] takes as many.
		mostPerWord = 16 // Squeezing then shortens the bitsets to a quarter.
		bitCost     = 8  // Moving one bit costs as much as intersecting so many words.
	)
	if len(f.bits) < fewestWords || f.count > mostPerWord*len(f.bits) || lookups*len(f.bits) < bitCost*f.count*len(f.incidence) {
		return
	}
	f.left = f.left[:0]
	eachOne(f.bits, func(set int) { f.left = append(f.left, set) })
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
