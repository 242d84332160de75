package sieve

import (
	"math/bits"
	"slices"

	"repsets/core/sepcoll"
)

// Separating is the sieve of the paper's section 4, for uniform matroids. It
// keeps A when some set of a separating collection contains A and is still free,
// and then A takes all such sets.
//
// If A avoids Y, some F of the collection contains A and avoids Y. Whoever took F
// came no later than A, lies within F, and so avoids Y too. No more sets stay than
// the collection has. While that halves the family, the sieve goes over it again
// with a collection on just the elements that are left.
type Separating struct {
	collections *Collections
	stage       int
	explain     bool

	family Family
	rounds []*round // only the first count are in use
	count  int
	free   freeSets
}

// round is one pass over the family.
type round struct {
	*sepcoll.Collection
	// Unless the collection is over the whole universe, it is over names' numbers
	// and q spare ones, which stand for all other elements.
	whole bool
	names renaming
	// A random collection leaves out the elements that all the sets share, and each
	// of its sets is taken to hold them. That makes it 1/x times smaller for each.
	common []int32

	input, kept []int // places in the family
	takenBy     []int // for each set of the collection, a place or −1; only to explain
}

// NewSeparating makes a sieve. Sieves of different stages draw independent random collections.
func NewSeparating(collections *Collections, stage int, explain bool) *Separating {
	return &Separating{collections: collections, stage: stage, explain: explain}
}

// SetStage moves the sieve to another stage.
func (s *Separating) SetStage(stage int) { s.stage = stage }

// Sift implements [Sieve].
func (s *Separating) Sift(f Family, q int, kept []int) []int {
	s.family, s.count = f, 0
	if f.Len() == 0 {
		return kept
	}
	q = min(q, s.collections.Universe-f.P)
	var last *round
	for last == nil || len(last.kept) > 1 && 2*len(last.kept) <= len(last.input) {
		next := s.nextRound(last)
		if !s.choose(next, last, q) {
			break
		}
		s.pass(next)
		dropped := len(next.kept) < len(next.input)
		if last != nil && !dropped {
			break
		}
		s.collections.Gambled = s.collections.Gambled || dropped && next.ErrorBound() > 0
		last, s.count = next, s.count+1
	}
	return append(kept, last.kept...)
}

// nextRound starts a round on what last has kept, or on the whole family.
func (s *Separating) nextRound(last *round) *round {
	if s.count == len(s.rounds) {
		s.rounds = append(s.rounds, &round{})
	}
	r := s.rounds[s.count]
	r.whole, r.common, r.input, r.kept = false, r.common[:0], r.input[:0], r.kept[:0]
	if last != nil {
		r.input = append(r.input, last.kept...)
	} else {
		for i := range s.family.Len() {
			r.input = append(r.input, i)
		}
	}
	r.names.reset()
	for _, i := range r.input {
		for _, e := range s.family.Set(i) {
			r.names.add(e)
		}
	}
	return r
}

// choose gives r its collection, a verified one if it can. It reports false where
// another round could gain nothing, or would put chance into an exact sieving.
func (s *Separating) choose(r, last *round, q int) bool {
	c, p := s.collections, s.family.P
	n := min(len(r.names.global)+q, c.Universe)
	exact := last != nil && last.ErrorBound() == 0
	switch {
	case last == nil && c.Universe <= sepcoll.MaxGreedyElements && listable(c.Universe, p, q, mostPairsOfUniverse):
		r.Collection, r.whole = c.greedy(c.Universe, p, q), true
	case exact && n >= last.Params().N:
		return false
	case listable(n, p, q, mostPairsOfFamily):
		r.Collection = c.greedy(n, p, q)
	case exact:
		return false
	default:
		r.common = s.family.Common(r.common)
		r.Collection = c.drawn(draw{s.stage, s.count, p - len(r.common), q}, len(r.names.global))
	}
	return true
}

// element is e as the round's collection knows it, or −1 if it does not.
func (r *round) element(e int32) int {
	switch {
	case r.whole:
		return int(e)
	case slices.Contains(r.common, e):
		return -1
	}
	return int(r.names.find(e))
}

// pass lets each set of the round's input take the free sets that contain it.
func (s *Separating) pass(r *round) {
	meter, free := s.collections.Meter, &s.free
	free.reset(r)
	if s.explain {
		meter.Reserve(int64(r.Len()) * 8)
		r.takenBy = slices.Repeat([]int{-1}, r.Len())
	}
	for done, i := range r.input {
		meter.Tick(1 + len(free.bits)*s.family.P/16)
		taken := free.take(r, s.family.Set(i))
		if taken == nil {
			continue
		}
		if r.kept = append(r.kept, i); s.explain {
			eachOne(taken, func(set int) { r.takenBy[set] = i })
		} else {
			free.tidy(meter, (len(r.input)-done)*s.family.P)
		}
		if free.count == 0 {
			break
		}
	}
}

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
	f.count, f.bits = count, f.bits[:0]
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
	for ; w+4 <= len(dst); w += 4 { // four words a turn, since in WebAssembly the turn costs more than the work
		to, a, b, c, d := (*[4]uint64)(dst[w:]), (*[4]uint64)(a[w:]), (*[4]uint64)(b[w:]), (*[4]uint64)(c[w:]), (*[4]uint64)(d[w:])
		x0, x1, x2, x3 := a[0]&b[0]&c[0]&d[0], a[1]&b[1]&c[1]&d[1], a[2]&b[2]&c[2]&d[2], a[3]&b[3]&c[3]&d[3]
		to[0], to[1], to[2], to[3], some = x0, x1, x2, x3, some|x0|x1|x2|x3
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
	if len(f.bits) < 4 || f.count > 16*len(f.bits) || lookups*len(f.bits) < 8*f.count*len(f.incidence) {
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
