package blocks

import (
	"errors"
	"fmt"
	"slices"

	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/internal/sieve"
	"repsets/core/matroid"
	"repsets/internal/subset"
)

// newPruner prunes by linear algebra, which is the only method here, or not at all.
func (in *instance) newPruner() *prune.Pruner {
	config := prune.Config{Method: problem.None, Universe: len(in.blockOf), Specs: in.req.Matroids}
	if in.req.Method != problem.None {
		in.run.Must(in.withinReach())
		config.Method = problem.Linear
		config.Matroids = in.represent()
	}
	return prune.New(in.run, config)
}

// errorBound is the chance that truncation has spoilt a given solution.
func (in *instance) errorBound() float64 {
	if in.pruner == nil {
		return 0
	}
	return in.pruner.ErrorBound()
}

// dimension is the length of the vectors of i blocks.
func (in *instance) dimension(i int) int64 {
	return subset.Times(slices.Repeat([]int64{subset.Count(in.k*in.size, i*in.size)}, len(in.oracles))...)
}

// withinReach refuses a table whose largest basis may not fit in the run's memory.
func (in *instance) withinReach() error {
	i := max(in.k/2, 1)
	dimension := in.dimension(i)
	if subset.Times(min(dimension, subset.Count(len(in.blocks), i))+int64(i*in.size), dimension, 8) <= in.run.Memory {
		return nil
	}
	coordinates := fmt.Sprint(dimension)
	if dimension > 1e15 {
		coordinates = "over 10¹⁵"
	}
	return &problem.LimitError{Cause: fmt.Sprintf("with k = %d the vectors have %s coordinates, and a basis of them does not fit in %d MB of memory; %s",
		in.k, coordinates, in.run.Memory>>20, in.run.Advice)}
}

// represent gives each matroid a matrix of rank k × size, all over one field.
// Truncating each on its own keeps the blocks of the direct sum apart.
func (in *instance) represent() []*matroid.Matroid {
	ctx, specs, rank := in.run.Context(), in.req.Matroids, in.k*in.size
	seed := func(m int) uint64 { return in.req.Seed + uint64(m)<<32 }
	factors := make([]*matroid.Matroid, len(specs))
	for m, spec := range specs {
		factors[m] = in.must(matroid.Represent(ctx, rank, seed(m), spec))
	}
	f := in.commonField(factors)
	for m, spec := range specs {
		if factors[m].Field().Order() == f.Order() {
			continue
		}
		switch spec.Kind {
		case matroid.KindUniform:
			factors[m] = in.must(matroid.Uniform(f, spec.Size, rank))
		case matroid.KindPartition:
			factors[m] = in.must(matroid.Partition(f, spec.Classes, spec.Capacities))
		case matroid.KindGraphic:
			factors[m] = in.must(matroid.Graphic(f, spec.Edges))
		case matroid.KindLinear: // Its entries mean the same in f, which extends its field.
		}
		factors[m] = in.must(factors[m].Truncate(ctx, rank, seed(m)))
	}
	return factors
}

// commonField is the largest field that a factor took, or where a given matrix
// sets the characteristic, one of that characteristic that is large enough.
func (in *instance) commonField(factors []*matroid.Matroid) *field.Field {
	largest := sieve.LargestField(factors)
	truncated := slices.ContainsFunc(factors, func(m *matroid.Matroid) bool { return m.ErrorBound() > 0 })
	at := slices.IndexFunc(in.req.Matroids, isMatrix)
	if at < 0 {
		return largest
	}
	given := factors[at].Field()
	if truncated || given.Order() < largest.Order() {
		return given.Large()
	}
	return given
}

func (in *instance) must(m *matroid.Matroid, err error) *matroid.Matroid {
	if errors.Is(err, matroid.ErrTooLarge) {
		err = &problem.LimitError{Cause: err.Error() + "; use a smaller matroid"}
	}
	in.run.Must(err)
	return m
}
