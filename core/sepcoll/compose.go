package sepcoll

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"math/bits"
	"slices"

	"repsets/internal/subset"
)

// Hashed is universe reduction. It builds one inner collection over a few
// values, (p+q)² of them if values is 0, and takes the preimage of each inner set
// under each function of a [PerfectHash] family. One function keeps the elements
// of A ∪ B apart, and the inner collection separates their images. A set that
// comes up twice is listed once.
func Hashed(inner Construction, values int) Construction {
	return func(ctx context.Context, params Params) (*Collection, error) {
		return unlessTrivial(ctx, params, func(p Params) (*Collection, error) {
			small, k := p, p.P+p.Q
			small.N = min(p.N, cmp.Or(values, int(subset.Times(int64(k), int64(k)))))
			hash, err := PerfectHash(ctx, p.N, k, small.N, p.Seed)
			if err != nil {
				return nil, err
			}
			if err := p.fitBuilder(subset.Times(int64(hash.Len()), p.fewestSets()), 1); err != nil {
				return nil, err
			}
			base, err := inner(ctx, small)
			if err != nil {
				return nil, err
			}
			return preimages(ctx, p, hash, base)
		})
	}
}

// fewestSets is C(p+q, p): each way to part p+q elements into A and B needs a set of its own.
func (p Params) fewestSets() int64 { return subset.Count(p.P+p.Q, p.P) }

func preimages(ctx context.Context, p Params, hash *HashFamily, base *Collection) (*Collection, error) {
	if err := p.fitBuilder(subset.Times(int64(hash.Len()), int64(base.Len())), 1); err != nil {
		return nil, err
	}
	b, image := newBuilder(p), make([]int, p.N)
	for function := range hash.Len() {
		for e := range image {
			image[e] = hash.Apply(function, e)
		}
		for i := range base.Len() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for e, value := range image {
				b.put(e, base.Has(i, value))
			}
			b.finishSet(function, []Part{{Inner: base, Set: i, To: p.N}})
		}
	}
	c := b.collection(base.errorBound)
	c.hash = hash
	return c, nil
}

// Split is the splitting lemma. However A ∪ B lies, the universe can be cut into
// intervals that hold s of its elements each, and the last the remainder. For
// every such cut and every way to share p among the intervals, Split takes all
// unions of one set from an inner collection on each interval. A set that comes
// up twice is listed once.
//
// If s is 0 it is the paper's ⌊log₂²(p+q)⌋, which makes a single interval for
// 4 ≤ p+q ≤ 16.
func Split(inner Construction, s int) Construction {
	return func(ctx context.Context, params Params) (*Collection, error) {
		if s < 0 {
			return nil, fmt.Errorf("s is %d, but each part needs at least one element", s)
		}
		return unlessTrivial(ctx, params, func(p Params) (*Collection, error) {
			log := math.Log2(float64(p.P + p.Q))
			sp := splitter{ctx: ctx, Params: p, build: inner, inner: map[[3]int]*Collection{}}
			sp.s = min(cmp.Or(s, int(log*log)), p.P+p.Q)
			return sp.split()
		})
	}
}

type splitter struct {
	Params
	ctx   context.Context
	s     int
	build Construction
	inner map[[3]int]*Collection // by n, p and q
	held  int64                  // bytes in inner, which may have half the budget
	err   error
}

func (sp *splitter) split() (*Collection, error) {
	parts := (sp.P + sp.Q + sp.s - 1) / sp.s
	cuts := subset.Count(sp.N-sp.P-sp.Q+parts-1, parts-1)
	if err := sp.fitBuilder(subset.Times(cuts, sp.fewestSets()), parts); err != nil {
		return nil, err
	}
	// The hardest inner collection comes first, so that one out of reach is refused before the rest are made.
	ofA := min(max(sp.s/2, sp.s-sp.Q), sp.P)
	sp.innerFor(sp.N-(sp.P+sp.Q-sp.s), ofA, sp.s-ofA)
	var total int64
	for plan := range sp.plans() {
		unions := int64(1)
		for _, part := range plan {
			unions = subset.Times(unions, int64(part.Inner.Len()))
		}
		total = subset.Plus(total, unions)
		if err := sp.fitBuilder(total, parts); err != nil {
			return nil, err
		}
	}
	b, errorBound := newBuilder(sp.Params), 0.0
	for plan := range sp.plans() {
		errorBound = max(errorBound, sp.addUnions(b, plan))
	}
	if sp.err != nil {
		return nil, sp.err
	}
	return b.collection(min(errorBound, 1)), nil
}

// plans yields each cut with each sharing of p, as parts at their first sets.
func (sp *splitter) plans() iter.Seq[[]Part] {
	return func(yield func([]Part) bool) { sp.extend(nil, 0, sp.P, sp.Q, yield) }
}

// extend goes on from a plan for the elements before from, with p and q still to be placed.
func (sp *splitter) extend(plan []Part, from, p, q int, yield func([]Part) bool) bool {
	if sp.err = cmp.Or(sp.err, sp.ctx.Err()); sp.err != nil {
		return false
	}
	if p+q == 0 {
		return yield(plan)
	}
	here := min(sp.s, p+q)
	shortest, longest := from+here, sp.N-(p+q-here)
	if here == p+q {
		shortest = sp.N
	}
	for to := shortest; to <= longest; to++ {
		for ofA := max(here-q, 0); ofA <= min(here, p); ofA++ {
			part := Part{Inner: sp.innerFor(to-from, ofA, here-ofA), From: from, To: to}
			if !sp.extend(append(plan, part), to, p-ofA, q-(here-ofA), yield) {
				return false
			}
		}
	}
	return true
}

func (sp *splitter) innerFor(n, p, q int) *Collection {
	key := [3]int{n, p, q}
	if sp.inner[key] == nil {
		params := sp.Params
		params.N, params.P, params.Q, params.Memory = n, p, q, max(sp.Memory/2-sp.held, 1)
		if sp.inner[key], sp.err = sp.build(sp.ctx, params); sp.err == nil {
			sp.held += int64(len(sp.inner[key].incidence)) * 8
		}
	}
	return sp.inner[key]
}

// addUnions counts through the sets of the parts like an odometer, and returns the plan's chance of failure.
func (sp *splitter) addUnions(b *builder, plan []Part) (errorBound float64) {
	for wheel := 0; wheel >= 0 && sp.err == nil; sp.err = sp.ctx.Err() {
		for _, part := range plan {
			for e := part.From; e < part.To; e++ {
				b.put(e, part.Inner.Has(part.Set, e-part.From))
			}
		}
		b.finishSet(0, plan)
		for wheel = len(plan) - 1; wheel >= 0; wheel-- {
			if plan[wheel].Set++; plan[wheel].Set < plan[wheel].Inner.Len() {
				break
			}
			plan[wheel].Set = 0
		}
	}
	for _, part := range plan {
		errorBound += part.Inner.errorBound
	}
	return errorBound
}

// builder collects distinct sets, one element at a time.
type builder struct {
	params  Params
	next    []byte // a bitset
	sets    []string
	seen    map[string]bool
	origins []Origin
}

// fitBuilder is fit for sets that go through a builder.
func (p Params) fitBuilder(sets int64, parts int) error {
	return p.fit(sets, int64(p.N/8+32*parts+128))
}

func newBuilder(p Params) *builder {
	return &builder{params: p, next: make([]byte, (p.N+7)/8), seen: map[string]bool{}}
}

func (b *builder) put(e int, member bool) {
	if member {
		b.next[e/8] |= 1 << (e % 8)
	}
}

func (b *builder) finishSet(function int, parts []Part) {
	if !b.seen[string(b.next)] {
		set := string(b.next)
		b.seen[set], b.sets = true, append(b.sets, set)
		b.origins = append(b.origins, Origin{Function: function, Parts: slices.Clone(parts)})
	}
	clear(b.next)
}

func (b *builder) collection(errorBound float64) *Collection {
	c := newCollection(b.params, len(b.sets))
	c.origins, c.errorBound = b.origins, errorBound
	for i, set := range b.sets {
		for at := range len(set) {
			for ones := set[at]; ones != 0; ones &= ones - 1 {
				c.insert(i, 8*at+bits.TrailingZeros8(ones))
			}
		}
	}
	return c
}
