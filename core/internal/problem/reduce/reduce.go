// Package reduce is pruning with no problem around it: it takes a weighted family
// of independent sets to a q-representative subfamily. Its table has one cell.
package reduce

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/internal/sieve"
	"repsets/core/matroid"
)

// Solver solves "reduce".
func Solver() problem.Solver { return problem.Solver{Solve: solve, Verify: verify} }

// instance is one request being solved.
type instance struct {
	prune.Given
	run    *problem.Run
	req    *problem.Request
	pruner *prune.Pruner
	row    *prune.Row
}

func solve(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	if err := check(req); err != nil {
		return problem.Answer{}, err
	}
	spec, family := req.Matroids[0], req.Family
	in := &instance{run: run, req: req}
	in.Given = prune.Given{Sets: family.Sets, Weights: family.Weights, Q: family.Q, Universe: spec.Len(), Independent: spec.Oracle(), Name: in.name}
	if err := in.Check(run); err != nil {
		return problem.Answer{}, err
	}
	if req.Method == problem.Linear || req.Method == problem.Auto && spec.Kind != matroid.KindUniform {
		if err := in.CheckVectors(run); err != nil {
			return problem.Answer{}, err
		}
	}
	if err := in.prepare(spec); err != nil {
		return problem.Answer{}, err
	}
	if lowered := in.lowering(); lowered != "" && run.Warn != nil {
		run.Warn(lowered)
	}
	kept := append([]int{}, in.row.Prune(in.Batch(run))...)
	in.record()
	answer := problem.Answer{
		Found: true, Chosen: kept, Value: graph.Weight(len(kept)) * graph.One,
		ErrorBound: in.pruner.ErrorBound(), Scene: in.lastScene(kept),
	}
	if req.Method == problem.Auto {
		answer.Route = string(in.pruner.Method.Name)
	}
	return answer, nil
}

func check(req *problem.Request) error {
	switch {
	case req.Family == nil:
		return problem.Refuse("Representative Family needs a family of sets")
	case len(req.Matroids) != 1:
		return problem.Refuse("Representative Family needs one matroid, and has %d", len(req.Matroids))
	case !slices.Contains([]string{"", "min", "max"}, req.Family.Keep):
		return problem.Refuse(`keep is %.40q, but must be "min" or "max"`, req.Family.Keep)
	}
	spec := req.Matroids[0]
	if err := spec.Validate(); err != nil {
		return problem.Refuse("%v", err)
	}
	method, err := sieve.Lookup(req.Method)
	if err != nil {
		return err
	}
	if method.Uniform && spec.Kind != matroid.KindUniform {
		return problem.Refuse("the method %s needs a uniform matroid, and this one is %s; the method Linear takes any", method.Title, spec.Kind).
			Offer(problem.Fix{Label: "Use Linear", Method: problem.Linear})
	}
	return nil
}

// prepare makes the pruner and its row. Where the matroid's rank is below p+q, no
// Y that large fits any set, so q is lowered.
func (in *instance) prepare(spec matroid.Spec) error {
	req, p := in.req, in.P()
	config := prune.Config{
		Method: req.Method, Universe: in.Universe, Heaviest: in.heaviest(), InOrder: true,
		Collection: req.Collection, X: req.X, Seed: req.Seed, EveryY: true,
	}
	rank := p + min(in.Q, in.Universe-p)
	fastest := problem.Witness
	if spec.Kind == matroid.KindUniform {
		rank = min(rank, spec.Rank)
	} else {
		m, err := matroid.Represent(in.run.Context(), rank, req.Seed, spec)
		if errors.Is(err, matroid.ErrTooLarge) {
			return &problem.LimitError{Cause: err.Error() + "; use a smaller matroid"}
		} else if err != nil {
			return err
		}
		config.Specs = req.Matroids
		config.Matroids = []*matroid.Matroid{m}
		rank = m.Rank()
		fastest = problem.Linear
	}
	if req.Method == problem.Auto {
		config.Method = fastest
	}
	in.pruner = prune.New(in.run, config)
	in.pruner.Foresee(p, rank-p, in.Shared())
	in.row = in.pruner.Row(p, rank-p)
	return nil
}

func (in *instance) heaviest() bool { return in.req.Family.Keep == "max" }

func (in *instance) name(e int) string {
	if e < len(in.req.Names) && in.req.Names[e] != "" {
		return in.req.Names[e]
	}
	return strconv.Itoa(e)
}

// verify checks what can be checked in linear time: that distinct sets of the
// family were kept, and among them a best one, which Y = ∅ asks for.
func verify(req *problem.Request, a problem.Answer) error {
	family := req.Family
	kept := make([]bool, len(family.Sets))
	for _, i := range a.Chosen {
		if i < 0 || i >= len(kept) || kept[i] {
			return fmt.Errorf("the set with the index %d is kept twice, or is not in the family", i)
		}
		kept[i] = true
	}
	if a.Value != graph.Weight(len(a.Chosen))*graph.One || len(a.Chosen) == 0 && len(kept) > 0 {
		return fmt.Errorf("%d of %d sets are kept, with the value %v", len(a.Chosen), len(kept), a.Value)
	}
	if len(family.Weights) == 0 {
		return nil
	}
	best := slices.Min(family.Weights)
	if family.Keep == "max" {
		best = slices.Max(family.Weights)
	}
	if family.Weights[a.Chosen[0]] != best {
		return errors.New("no best set is kept")
	}
	return nil
}
