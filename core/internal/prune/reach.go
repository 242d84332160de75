package prune

import (
	"fmt"
	"slices"

	"repsets/core/internal/problem"
	"repsets/internal/subset"
)

// WithinReach refuses cells of p-sets with Ys of q elements, if the method's
// memory for them follows from p and q alone and is too much. cause starts the message: "with k = 20".
func (pr *Pruner) WithinReach(p, q int, cause string) error {
	const bytesPerSet = 1 << 10
	if !pr.Method.Bulky || subset.Count(p+q, p) <= pr.run.Memory/bytesPerSet {
		return nil
	}
	return &problem.LimitError{Cause: fmt.Sprintf("%s a cell may need C(%d, %d) sets, too many for the method %s in %d MB of memory; %s",
		cause, p+q, p, pr.Method.Title, pr.run.Memory>>20, pr.run.Advice)}
}

// Foresee stops the run at once if the collection that it names cannot prune cells of p-sets,
// of whose elements at least shared are the same throughout a cell.
func (pr *Pruner) Foresee(p, q, shared int) {
	if pr.config.Method == problem.Separating && pr.config.Collection != problem.CheapestCollection {
		pr.setting.Collections.Foresee(p, q, shared)
	}
}

// mostTries bounds the search of [Given.CheckVectors].
const mostTries = 128

// CheckVectors refuses a family whose vectors cannot fit in memory, before the
// work of building and truncating a matrix. Their length depends on the rank, so
// it adds elements to the first set for as long as that stays independent. It
// lets pass what a short search cannot prove.
func (g Given) CheckVectors(run *problem.Run) error {
	p := g.P() - g.Shared()
	tooLong := func(q int) bool { return subset.Times(subset.Count(p+q, p), 16) > run.Memory }
	if g.Independent == nil || !tooLong(min(g.Q, mostTries)) {
		return nil
	}
	set := slices.Clone(g.Sets[0])
	for e := 0; e < g.Universe; e += g.Universe/mostTries + 1 {
		run.Tick(len(set) * len(set))
		if slices.Contains(set, e) || !g.Independent(append(set, e)) {
			continue
		}
		set = append(set, e)
		if q := len(set) - g.P(); tooLong(q) {
			return &problem.LimitError{Cause: fmt.Sprintf("the vector of one set has at least C(%d, %d) coordinates, which need more than %d MB of memory; %s",
				p+q, p, run.Memory>>20, run.Advice)}
		}
	}
	return nil
}

// Shared counts the elements that are in every set, which vectors and collections leave out.
func (g Given) Shared() (n int) {
	uses := make([]int, g.Universe)
	for _, set := range g.Sets {
		for _, e := range set {
			uses[e]++
			if uses[e] == len(g.Sets) {
				n++
			}
		}
	}
	return n
}
