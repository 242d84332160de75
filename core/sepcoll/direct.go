package sepcoll

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"repsets/internal/subset"
)

// AllSets is the extreme x → 0: the C(n, p) sets of p elements. χ(A) is A alone.
func AllSets(ctx context.Context, params Params) (*Collection, error) {
	return extreme(ctx, params, containing)
}

// AllComplements is the extreme x → 1: the C(n, q) sets that lack q elements.
// χ′(B) is the complement of B alone.
func AllComplements(ctx context.Context, params Params) (*Collection, error) {
	return extreme(ctx, params, avoiding)
}

func extreme(ctx context.Context, params Params, s side) (*Collection, error) {
	p, err := params.settled()
	if err != nil {
		return nil, err
	}
	size := p.P
	if s == avoiding {
		size = p.Q
	}
	if err := p.fit(subset.Count(p.N, size), 0); err != nil {
		return nil, err
	}
	c, i := newCollection(p, int(subset.Count(p.N, size))), 0
	for set := range subset.All(p.N, size) {
		if i%1024 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		for _, e := range set {
			c.insert(i, e)
		}
		i++
	}
	for e := range p.N {
		narrow(c.Incidence(e), c.live, c.Incidence(e), s)
	}
	return c, nil
}

// unlessTrivial settles the parameters for build. Where p or q is 0, one set is enough.
func unlessTrivial(ctx context.Context, params Params, build func(p Params) (*Collection, error)) (*Collection, error) {
	switch p, err := params.settled(); {
	case err != nil:
		return nil, err
	case p.P == 0:
		return AllSets(ctx, params)
	case p.Q == 0:
		return AllComplements(ctx, params)
	default:
		return build(p)
	}
}

// Random draws sets that take each element with probability x, enough of them to
// miss a given pair with probability at most failure: ln(1/failure)/(xᵖ(1−x)^q),
// with failure rounded down to a power of two. Which sets hold an element does
// not depend on n. It takes O(n × Len/64).
func Random(failure float64) Construction {
	return func(ctx context.Context, params Params) (*Collection, error) {
		if !(failure > 0 && failure < 1) {
			return nil, fmt.Errorf("the chance of failure is %v, but must lie between 0 and 1", failure)
		}
		_, exponent := math.Frexp(failure)
		return unlessTrivial(ctx, params, func(p Params) (*Collection, error) { return draw(ctx, p, 1-exponent) })
	}
}

// draw makes a collection that fails with probability 2^−certainty.
func draw(ctx context.Context, p Params, certainty int) (*Collection, error) {
	size := int64(min(math.Ceil(float64(certainty)*math.Ln2*p.Formula().Size), 1<<62))
	if err := p.fit(size, 0); err != nil {
		return nil, err
	}
	c := newCollection(p, int(size))
	c.errorBound = math.Ldexp(1, -certainty)
	seeds, threshold := rand.NewPCG(p.Seed, uint64(p.P)<<32|uint64(p.Q)), uint64(math.Ldexp(p.X, 64))
	for e := range p.N {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		source := rand.NewPCG(seeds.Uint64(), seeds.Uint64())
		for w, live := range c.live {
			c.Incidence(e)[w] = subset.Toss(source, threshold, math.MaxUint64) & live
		}
	}
	return c, nil
}

// Lopsided builds an n-p-q-lopsided universal family, with no chance of error:
// a collection at x = p/(p+q), whatever params.X is. It takes the first that is
// within reach of [Greedy], its [Hashed] form, and the paper's chain of hashing,
// splitting and hashing again.
func Lopsided(ctx context.Context, params Params) (*Collection, error) {
	params.X = 0
	var err error
	for _, build := range []Construction{Greedy, Hashed(Greedy, 0), Hashed(Split(Hashed(Greedy, 0), 3), 0)} {
		var c *Collection
		if c, err = build(ctx, params); !errors.Is(err, ErrTooLarge) {
			return c, err
		}
	}
	return nil, err
}
