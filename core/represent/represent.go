// Package represent computes representative families (sections 3 and 4 of the paper).
//
// Say that a set A fits a set Y when they are disjoint and their union is
// independent in a matroid. A subfamily q-represents a family of p-sets when, for
// every Y of at most q elements that some set of the family fits, a kept set fits
// Y too, and weighs no more. However large the family, C(p+q, p) sets are enough.
// A dynamic program may therefore prune each table to that size, if all that it
// will ask of a partial solution is to fit the rest.
//
// [Witness] and [Separating] work in the uniform matroid, where to fit is to be
// disjoint, and [Linear] in any linear one. Representation survives [Union] and,
// with q lowered by the size of the other factor, [Product].
//
// Bad input is refused with a *solve.InputError. Running past ctx's deadline or
// the memory budget gives a *solve.LimitError, and cancelling ctx its error.
package represent

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/matroid"
)

// DefaultMemory is the budget of a call that names none.
const DefaultMemory = 1 << 30

// Family is a list of sets. Elements are numbered from 0, below [matroid.MaxElements].
type Family struct {
	Sets    [][]int
	Weights []int64 // one for each set and none negative, or empty for all 0
}

// Options says how a family is reduced. The zero value is ready to use.
type Options struct {
	Max    bool    // a kept set must weigh no less, in place of no more
	X      float64 // the density of separating collections; p/(p+q), for the smallest, if 0
	Seed   uint64
	Memory int64 // bytes; DefaultMemory if 0
	// Collection is the one that [Separating] prunes with: "greedy", "random", "split" or "hashed", or empty for the cheapest.
	Collection string
}

// Result is a representative subfamily.
type Result struct {
	Kept       []int   // indices into Family.Sets, best weight first and then as given
	ErrorBound float64 // the chance that some Y defeats it
}

// Witness keeps a set when some Y avoids it and meets every set kept before. It
// makes no error, and keeps at most C(p+q, p) sets unless a search for Y outlasts
// a million steps; then it keeps the set. Each search takes O(p^q) steps at worst.
func Witness(ctx context.Context, f Family, q int, opt Options) (Result, error) {
	return reduce(ctx, problem.Witness, nil, f, q, opt)
}

// Separating keeps a set when it lies in a set of a separating collection that no
// earlier one does, and repeats that while the family halves. Small collections
// are verified. Larger ones are random, with t = O(q log n + 30)/(xᵖ(1−x)^q)
// sets, and fail with probability 2⁻³⁰. It keeps at most t sets, and spends
// O(p × t/64) on each. [Options] can name another collection.
func Separating(ctx context.Context, f Family, q int, opt Options) (Result, error) {
	return reduce(ctx, problem.Separating, nil, f, q, opt)
}

// Linear keeps a set when the vector of its p×p minors is independent of those
// kept before. It keeps at most C(p+q, p) sets, and spends O(C(p+q, p)²) field
// operations on each. It makes no error unless m's rank is above p+q, so that m
// has to be truncated at random, or m has been.
func Linear(ctx context.Context, m *matroid.Matroid, f Family, q int, opt Options) (Result, error) {
	if m == nil {
		return Result{}, problem.Refuse("the method Linear needs a matroid")
	}
	return reduce(ctx, problem.Linear, m, f, q, opt)
}

func reduce(ctx context.Context, method problem.Method, m *matroid.Matroid, f Family, q int, opt Options) (Result, error) {
	if !(opt.X >= 0 && opt.X < 1) {
		return Result{}, problem.Refuse("x is %v, but must lie between 0 and 1", opt.X)
	}
	collection := problem.Collection(opt.Collection)
	if err := collection.Validate(); err != nil {
		return Result{}, err
	}
	var result Result
	err := within(ctx, opt.Memory, "lower q or the size of the sets", func(run *problem.Run) {
		given := f.given(m, q)
		run.Must(given.Check(run))
		config := prune.Config{Method: method, Universe: given.Universe, Heaviest: opt.Max, InOrder: true, Collection: collection, X: opt.X, Seed: opt.Seed, EveryY: true}
		p := given.P()
		rank := p + min(q, given.Universe-p)
		if m != nil {
			run.Must(given.CheckVectors(run))
			truncated, err := m.Truncate(ctx, rank, opt.Seed)
			run.Must(err)
			config.Matroids = []*matroid.Matroid{truncated}
			rank = truncated.Rank()
		}
		pruner := prune.New(run, config)
		pruner.Foresee(p, rank-p, given.Shared())
		result.Kept = slices.Clone(pruner.Row(p, rank-p).Prune(given.Batch(run)))
		result.ErrorBound = pruner.ErrorBound()
	})
	return result, err
}

// within calls job in a run of its own.
func within(ctx context.Context, memory int64, advice string, job func(run *problem.Run)) error {
	run := problem.NewRun(ctx, problem.Limits{Memory: cmp.Or(memory, DefaultMemory), Advice: advice}, nil)
	return problem.Guard(func() {
		run.Must(ctx.Err())
		job(run)
	})
}

// given is f in m or, without one, over the elements up to the largest in f. No other element of a Y can matter.
func (f Family) given(m *matroid.Matroid, q int) prune.Given {
	given := prune.Given{Sets: f.Sets, Q: q, Name: strconv.Itoa}
	for _, w := range f.Weights {
		given.Weights = append(given.Weights, graph.Weight(w))
	}
	if m != nil {
		given.Universe = m.Len()
		given.Independent = m.Independent
		return given
	}
	for _, set := range f.Sets {
		for _, e := range set {
			given.Universe = max(given.Universe, min(e, matroid.MaxElements-1)+1)
		}
	}
	return given
}
