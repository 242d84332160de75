package sieve

import (
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/sepcoll"
)

// separating is the sieve of the paper's section 4, for uniform matroids. It
// keeps A when some set of a separating collection contains A and is still free,
// and then A takes all such sets.
//
// If A avoids Y, some F of the collection contains A and avoids Y. Whoever took F
// came no later than A, lies within F, and so avoids Y too. No more sets stay than
// the collection has. While that halves the family, the sieve goes over it again
// with a collection on just the elements that are left.
type separating struct {
	collections *Collections
	stage       int
	explain     bool

	family Family
	rounds []*round // only the first count are in use
	count  int
	free   freeSets

	// product has sifted the family, in place of the rounds, if inBlocks.
	product  product
	inBlocks bool
	common   []int32
}

func newSeparating(setting Setting, explain bool) *separating {
	return &separating{collections: setting.Collections, explain: explain, product: product{meter: setting.Meter, explain: explain}}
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

// Sift implements [Sieve].
func (s *separating) Sift(f Family, stage Stage, kept []int) []int {
	s.family = f
	s.stage = stage.Number
	s.count = 0
	s.inBlocks = false
	if f.Len() == 0 {
		return kept
	}
	q := min(stage.Q, s.collections.Universe-f.P)
	s.common = f.Common(s.common[:0])
	if collection := s.collections.blocksFor(draw{stage: s.stage, p: f.P - len(s.common), q: q}); collection != nil {
		return s.siftInBlocks(collection, kept)
	}
	return s.siftInRounds(q, kept)
}

func (s *separating) siftInBlocks(collection blocks, kept []int) []int {
	s.inBlocks = true
	before := len(kept)
	kept = s.product.sift(s.family, collection, s.common, kept)
	if len(kept)-before < s.family.Len() && collection.describe().ErrorBound > 0 {
		s.collections.byChance.Store(true)
	}
	return kept
}

func (s *separating) siftInRounds(q int, kept []int) []int {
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
		if dropped && next.ErrorBound() > 0 {
			s.collections.byChance.Store(true)
		}
		last = next
		s.count++
	}
	return append(kept, last.kept...)
}

// nextRound starts a round on what last has kept, or on the whole family.
func (s *separating) nextRound(last *round) *round {
	if s.count == len(s.rounds) {
		s.rounds = append(s.rounds, &round{})
	}
	r := s.rounds[s.count]
	r.whole = false
	r.common = nil
	r.input = r.input[:0]
	r.kept = r.kept[:0]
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
func (s *separating) choose(r, last *round, q int) bool {
	c, p := s.collections, s.family.P
	n := min(len(r.names.global)+q, c.Universe)
	exact := last != nil && last.ErrorBound() == 0
	var mostPairs int64 = mostPairsOfUniverse
	if c.Name == problem.GreedyCollection {
		mostPairs = sepcoll.MaxGreedyPairs
	}
	switch {
	case c.Name != problem.CheapestCollection && c.Name != problem.GreedyCollection:
		s.draw(r, q)
	case last == nil && c.Universe <= sepcoll.MaxGreedyElements && listable(c.Universe, p, q, mostPairs):
		r.Collection = c.greedy(c.Universe, p, q)
		r.whole = true
	case exact && n >= last.Params().N:
		return false
	case listable(n, p, q, mostPairsOfFamily):
		r.Collection = c.greedy(n, p, q)
	case exact:
		return false
	default:
		s.draw(r, q)
	}
	return true
}

// draw gives r a random collection. Where one set is enough, that is all it has.
func (s *separating) draw(r *round, q int) {
	r.common = s.common
	r.Collection = s.collections.drawn(draw{s.stage, s.count, s.family.P - len(r.common), q}, len(r.names.global))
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
func (s *separating) pass(r *round) {
	meter, free := s.collections.Meter, &s.free
	free.reset(r)
	var i int
	var note func(set int)
	if s.explain {
		meter.Reserve(int64(r.Len()) * 8)
		r.takenBy = slices.Repeat([]int{-1}, r.Len())
		note = func(set int) { r.takenBy[set] = i }
	}
	for done := range r.input {
		i = r.input[done]
		meter.Tick(1 + len(free.bits)*s.family.P/16)
		meter.Spend(len(free.bits) * s.family.P)
		if !free.take(r, s.family.Set(i), note) {
			continue
		}
		r.kept = append(r.kept, i)
		if !s.explain {
			free.tidy(meter, (len(r.input)-done)*s.family.P)
		}
		if free.count == 0 {
			break
		}
	}
}
