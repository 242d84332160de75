package prune

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// Given is a family as a user gives it, with or without weights.
type Given struct {
	Sets    [][]int
	Weights []graph.Weight
	Q       int

	Universe    int
	Independent func(set []int) bool // nil if every set is
	Name        func(e int) string
}

// P is the size of the sets, and 0 if there are none.
func (g Given) P() int {
	if len(g.Sets) == 0 {
		return 0
	}
	return len(g.Sets[0])
}

// Check refuses all but a family of independent sets of one size.
func (g Given) Check(run *problem.Run) error {
	if g.Q < 0 {
		return problem.Refuse("q is %d, but must be 0 or more", g.Q)
	}
	if len(g.Weights) != 0 && len(g.Weights) != len(g.Sets) {
		return problem.Refuse("there are %s for %s; give a weight for each set, or none",
			english.Counted(len(g.Weights), "weight", "weights"), english.Counted(len(g.Sets), "set", "sets"))
	}
	if i := slices.IndexFunc(g.Weights, func(w graph.Weight) bool { return w < 0 }); i >= 0 {
		return problem.Refuse("the %s set has a negative weight; weights must be 0 or more", english.Ordinal(i))
	}
	for i, set := range g.Sets {
		run.Tick(16 * (1 + len(set)))
		if err := g.checkSet(i, set); err != nil {
			return err
		}
	}
	// This comes last, since it may take an elimination for each set.
	for i, set := range g.Sets {
		run.Tick(len(set) * (16 + len(set)))
		if g.Independent != nil && !g.Independent(set) {
			return problem.Refuse("the %s set, %s, is dependent in the matroid; every set must be independent", english.Ordinal(i), english.Braces(set, g.Name))
		}
	}
	return nil
}

func (g Given) checkSet(i int, set []int) error {
	sorted := slices.Clone(set)
	slices.Sort(sorted)
	for at, e := range sorted {
		if e < 0 || e >= g.Universe {
			return problem.Refuse("the %s set holds element %d, but there are %d elements, numbered from 0", english.Ordinal(i), e, g.Universe)
		}
		if at > 0 && e == sorted[at-1] {
			return problem.Refuse("the %s set holds element %s twice", english.Ordinal(i), g.Name(e))
		}
	}
	if len(set) != g.P() {
		return problem.Refuse("the %s set, %s, has %s, but the 1st has %d; all sets must be of one size",
			english.Ordinal(i), english.Braces(set, g.Name), english.Counted(len(set), "element", "elements"), g.P())
	}
	return nil
}

// Batch holds the sets in the order given, each with its elements rising.
func (g Given) Batch(run *problem.Run) *Batch {
	b := NewBatch(run, g.P())
	b.Grow(len(g.Sets))
	for i, set := range g.Sets {
		var weight graph.Weight
		if len(g.Weights) > 0 {
			weight = g.Weights[i]
		}
		b.Add(weight, subset.Convert[int32](set))
		slices.Sort(b.Set(i))
	}
	return b
}
