package blocks

import (
	"fmt"
	"slices"

	"repsets/core/internal/prune"
	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// cell is a batch that a tensor has pruned again, with its evidence.
type cell struct {
	*tensor
	batch    *prune.Batch
	plain    trace.Replay // of the same candidates, all kept
	name     func(e int) string
	kept     []int
	residues []trace.Vector
}

func (c *cell) candidate(i int) trace.Candidate {
	candidate, vector := c.plain.Candidate(i), c.product(c.batch.Set(i))
	candidate.Vector = &trace.Vector{Minors: shown(vector)}
	for _, e := range candidate.Set {
		candidate.Vector.Columns = append(candidate.Vector.Columns, c.column(e))
	}
	if at, kept := slices.BinarySearch(c.kept, i); kept {
		candidate.Vector.Residue, candidate.Vector.Pivot = c.residues[at].Residue, c.residues[at].Pivot
		return candidate
	}
	candidate.Verdict = trace.Dropped
	c.basis.Add(vector) // The kept vectors are independent, so there is only the one combination.
	for at, coefficient := range c.basis.Combination() {
		if coefficient != 0 {
			candidate.Vector.Sum = append(candidate.Vector.Sum, trace.Term{Candidate: c.kept[at], Coefficient: coefficient})
		}
	}
	return candidate
}

// challenge prefers to show a dropped set that fits y, beside the kept one that stands in for it.
func (c *cell) challenge(y trace.Y) (trace.Outcome, error) {
	outcome, err := c.plain.Challenge(y)
	if err != nil || outcome.Best == nil {
		return outcome, err
	}
	given := slices.Compact(slices.Sorted(slices.Values(y.Elements)))
	outcome = trace.Outcome{Index: -1}
	for i := 0; i < c.batch.Len() && (outcome.Best == nil || outcome.StandIn == nil); i++ {
		switch _, kept := slices.BinarySearch(c.kept, i); {
		case !c.pruner.Independent(append(subset.Convert[int](c.batch.Set(i)), given...)):
		case kept && outcome.StandIn == nil:
			outcome.Index, outcome.StandIn = i, new(c.candidate(i))
		case !kept && outcome.Best == nil:
			outcome.Best = new(c.candidate(i))
		}
	}
	say := func(fate, why string) trace.Say {
		return trace.Say{What: fmt.Sprintf("%s fits Y = %s in every matroid, %s.", outcome.Best.Label, prune.Braces(given, c.name), fate), Why: why}
	}
	switch {
	case outcome.StandIn == nil:
		outcome.Say = say("but was dropped", "No kept set fits: the random truncation has failed this Y. Try another seed.")
	case outcome.Best == nil:
		outcome.Best = outcome.StandIn
		outcome.Say = say("and it was kept", "Whichever Y you pick, if any set fits it, a kept one does.")
	default:
		outcome.Say = say("but was dropped", fmt.Sprintf("Nothing is lost: the kept %s fits Y too.", outcome.StandIn.Label))
	}
	return outcome, nil
}

// audit tries every Y, unless keep holds the sets that linear algebra vouches for.
func (c *cell) audit(keep []int) (trace.Audit, error) {
	inRange := !slices.ContainsFunc(keep, func(i int) bool { return i < 0 || i >= c.batch.Len() })
	if inRange && !slices.ContainsFunc(c.kept, func(i int) bool { return !slices.Contains(keep, i) }) {
		return trace.Audit{Representative: true}, nil
	}
	return c.plain.Audit(keep)
}
