// Package sepcoll builds separating collections (section 4 of the paper).
//
// An n-p-q-separating collection is a family of subsets of 0 … n−1 such that for
// every A of p elements and every B of q others, some set contains A and avoids
// B. χ(A) is the sets that contain A, and χ′(B) those that avoid B, so the two
// always meet. With no demand on how quickly χ is found, the same thing is called
// a lopsided universal family.
//
// A set that takes each element with probability x separates a given pair with
// probability xᵖ(1−x)^q, so a collection needs about the inverse of that many
// sets, and χ(A) about (1−x)^−q. The size is least at x = p/(p+q); a lower x
// gives more sets but a smaller χ(A). The extremes are [AllSets] and
// [AllComplements].
//
// [Greedy] and [Random] build a collection from nothing. [Hashed] and [Split]
// build one from smaller ones, by any other [Construction].
// [Collection.Unseparated] checks the definition, whatever the construction.
package sepcoll

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"repsets/internal/subset"
)

// DefaultMemory is the budget of a construction that names none.
const DefaultMemory = 256 << 20

// ErrTooLarge is wrapped by the error for work that is past a memory budget or out of reach.
var ErrTooLarge = errors.New("too large")

// Params says what collection is wanted.
type Params struct {
	N, P   int
	Q      int     // lowered to N − P, since no larger B exists
	X      float64 // between 0 and 1; P/(P+Q) if 0
	Seed   uint64
	Memory int64 // bytes; DefaultMemory if 0
}

// Construction builds a collection. The same Params give the same sets on every platform.
type Construction func(ctx context.Context, params Params) (*Collection, error)

// settled checks the parameters and fills in their defaults.
func (p Params) settled() (Params, error) {
	switch {
	case p.N < 0 || p.P < 0 || p.Q < 0:
		return p, fmt.Errorf("n, p and q are %d, %d and %d, but none may be negative", p.N, p.P, p.Q)
	case p.P > p.N:
		return p, fmt.Errorf("p is %d, but there are only n = %d elements", p.P, p.N)
	case !(p.X >= 0 && p.X < 1):
		return p, fmt.Errorf("x is %v, but must lie between 0 and 1", p.X)
	}
	p.Q, p.Memory = min(p.Q, p.N-p.P), cmp.Or(p.Memory, DefaultMemory)
	if p.X == 0 && p.P > 0 {
		p.X = float64(p.P) / float64(p.P+p.Q)
	}
	return p, nil
}

// Pairs is the number of pairs (A, B) to separate, or math.MaxInt64 if there are more.
func (p Params) Pairs() int64 {
	return subset.Times(subset.Count(p.N, p.P), subset.Count(p.N-p.P, min(p.Q, p.N-p.P)))
}

// Formula is the paper's size x⁻ᵖ(1−x)^−q and degrees (1−x)^−q and x⁻ᵖ, without
// the factors of lower order. It is all zeros for parameters that are not valid.
func (p Params) Formula() Measures {
	p, err := p.settled()
	if err != nil {
		return Measures{}
	}
	m := Measures{Degree: 1 / subset.Power(1-p.X, p.Q), DegreePrime: 1 / subset.Power(p.X, p.P)}
	m.Size = m.Degree * m.DegreePrime
	return m
}

// fit fails unless that many sets, with extra bytes for each, are within the budget.
func (p Params) fit(sets, extra int64) error {
	if subset.Times(sets/64+1, int64(p.N)*8+64*extra+8) > p.Memory || p.N > int(p.Memory/8) {
		return fmt.Errorf("a collection of %.3g or more sets over %d elements is %w for the memory; lower n, p or q, or move x towards p/(p+q)",
			float64(sets), p.N, ErrTooLarge)
	}
	return nil
}

// Collection is a family of sets, numbered from 0 in the order they were built.
// It never changes, so goroutines may share it.
type Collection struct {
	params     Params
	size       int
	live       []uint64 // the sets that have not been removed
	incidence  []uint64 // for each element, the bitset of the sets that contain it
	errorBound float64
	origins    []Origin
	hash       *HashFamily
}

// Pair is two disjoint sets, of p and of q elements.
type Pair struct{ A, B []int }

// Origin says where a set came from. The caller must not change it.
type Origin struct {
	// For is the pair that [Greedy] made the set for, which no earlier set separates.
	For *Pair
	// Function is the index in [Collection.Hash] of the function under which the
	// set of a [Hashed] collection is the preimage of Parts[0].
	Function int
	// Parts has one entry for a Hashed set, and one for each interval of a [Split] one.
	Parts []Part
}

// Part is a set of an inner collection. In a [Split] collection, the inner
// collection's element i stands for From+i, and the interval ends before To.
type Part struct {
	Inner    *Collection
	Set      int
	From, To int
}

func newCollection(p Params, size int) *Collection {
	c := &Collection{params: p, size: size, live: make([]uint64, (size+63)/64)}
	for w := range c.live {
		c.live[w] = 1<<min(size-64*w, 64) - 1
	}
	c.incidence = make([]uint64, p.N*len(c.live))
	return c
}

func (c *Collection) insert(set, e int) { c.Incidence(e)[set/64] |= 1 << (set % 64) }

// Params is what the collection was built for, with the defaults filled in.
func (c *Collection) Params() Params { return c.params }

// Len is the number of sets, counting any that [Collection.Without] has removed.
func (c *Collection) Len() int { return c.size }

// ErrorBound is the chance that a given pair is not separated: 0 where the
// construction guarantees the definition, and 1 once sets have been removed.
func (c *Collection) ErrorBound() float64 { return c.errorBound }

// Hash is the family of functions behind a [Hashed] collection, and otherwise nil.
func (c *Collection) Hash() *HashFamily { return c.hash }

// Origin says where set i came from. It is zero for a random or an extreme collection.
func (c *Collection) Origin(i int) Origin {
	if c.origins == nil {
		return Origin{}
	}
	return c.origins[i]
}

// Incidence is the sets that contain e: set i does when bit i%64 of word i/64 is
// 1. The caller must not change it.
func (c *Collection) Incidence(e int) []uint64 {
	return c.incidence[e*len(c.live) : (e+1)*len(c.live) : (e+1)*len(c.live)]
}

// Has reports whether set i contains e.
func (c *Collection) Has(i, e int) bool { return c.Incidence(e)[i/64]>>(i%64)&1 == 1 }

// Set lists the elements of set i, rising. It takes O(n).
func (c *Collection) Set(i int) []int {
	set := []int{}
	for e := range c.params.N {
		if c.Has(i, e) {
			set = append(set, e)
		}
	}
	return set
}

// Chi is χ(a): the numbers of all the sets that contain a. It takes O(|a| × Len/64).
func (c *Collection) Chi(a []int) []int { return c.Separating(a, nil) }

// ChiPrime is χ′(b): the numbers of all the sets that avoid b. It takes O(|b| × Len/64).
func (c *Collection) ChiPrime(b []int) []int { return c.Separating(nil, b) }

// Separating is χ(a) ∩ χ′(b). No set contains an element outside 0 … n−1.
func (c *Collection) Separating(a, b []int) []int {
	sets := slices.Clone(c.live)
	for _, e := range a {
		if e < 0 || e >= c.params.N {
			return nil
		}
		narrow(sets, sets, c.Incidence(e), containing)
	}
	for _, e := range b {
		if e >= 0 && e < c.params.N {
			narrow(sets, sets, c.Incidence(e), avoiding)
		}
	}
	var numbers []int
	for w, word := range sets {
		for ; word != 0; word &= word - 1 {
			numbers = append(numbers, 64*w+bits.TrailingZeros64(word))
		}
	}
	return numbers
}

// side is a mask that turns an element's incidence into the sets on that side of it.
type side uint64

const (
	containing side = 0
	avoiding        = ^containing
)

func narrow(dst, sets, incidence []uint64, s side) {
	for w, word := range incidence {
		dst[w] = sets[w] & (word ^ uint64(s))
	}
}

// Without is c with the given sets taken out of χ and χ′. The others keep their
// numbers. It ignores numbers that no set has.
func (c *Collection) Without(sets ...int) *Collection {
	rest := *c
	rest.live = slices.Clone(c.live)
	for _, i := range sets {
		if i >= 0 && i < c.size {
			rest.live[i/64] &^= 1 << (i % 64)
			rest.errorBound = 1
		}
	}
	return &rest
}
