package prune

import (
	"fmt"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/internal/subset"
)

// mostTries bounds the search of [Given.CheckVectors].
const mostTries = 128

// CheckVectors refuses a family whose vectors cannot fit in memory, before the
// work of building and truncating a matrix. Their length depends on the rank, so
// it adds elements to the first set for as long as that stays independent. It
// lets pass what a short search cannot prove.
func (g Given) CheckVectors(run *problem.Run) error {
	p := g.P() - g.shared()
	tooLong := func(q int) bool { return subset.Times(subset.Count(p+q, p), 16) > run.Memory }
	if g.Independent == nil || !tooLong(min(g.Q, mostTries)) {
		return nil
	}
	set := slices.Clone(g.Sets[0])
	for e := 0; e < g.Universe; e += g.Universe/mostTries + 1 {
		if run.Tick(len(set) * len(set)); slices.Contains(set, e) || !g.Independent(append(set, e)) {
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

// shared counts the elements that are in every set, which the vectors leave out.
func (g Given) shared() (n int) {
	uses := make([]int, g.Universe)
	for _, set := range g.Sets {
		for _, e := range set {
			if uses[e]++; uses[e] == len(g.Sets) {
				n++
			}
		}
	}
	return n
}
