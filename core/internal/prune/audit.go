package prune

import (
	"cmp"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/internal/sieve"
	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// audit says whether the candidates keep represent all the cell's candidates.
func (c *cell) audit(keep []int) (trace.Audit, error) {
	keep = slices.Compact(slices.Sorted(slices.Values(keep)))
	for _, i := range keep {
		if i < 0 || i >= len(c.sorted) {
			return trace.Audit{}, problem.Refuse("there is no candidate %d: %s has %d, numbered from 0", i, c.Head.Title, len(c.sorted))
		}
	}
	if c.pruner.Independent != nil {
		return c.auditInMatroid(keep)
	}
	asGood := 0 // keep[:asGood] are no worse than the victim
	for _, victim := range c.index {
		for asGood < len(keep) && c.sorted[keep[asGood]].key <= c.sorted[victim].key {
			asGood++
		}
		if _, chosen := slices.BinarySearch(keep, victim); chosen {
			continue
		}
		if y, found := c.defeat(victim, keep[:asGood]); found {
			slices.Sort(y)
			return trace.Audit{Y: trace.Y{Elements: y}, Victim: victim}, nil
		}
	}
	return trace.Audit{Representative: true}, nil
}

// defeat looks for a Y that fits the victim and none of its rivals.
func (c *cell) defeat(victim int, rivals []int) ([]int, bool) {
	family := sieve.Family{P: c.P, Elements: c.batch.elements}
	for _, i := range rivals {
		family.Order = append(family.Order, c.sorted[i].index)
	}
	y, found := sieve.Hit(c.pruner.run, family, c.set(victim), c.Q)
	return subset.Convert[int](y), found
}

// mostFitTests bounds an audit that has to try one Y after another.
const mostFitTests = 2_000_000

// auditInMatroid tries every Y, the small ones first, unless linear algebra vouches for keep.
func (c *cell) auditInMatroid(keep []int) (trace.Audit, error) {
	if c.spans(keep) {
		return trace.Audit{Representative: true}, nil
	}
	tests := 0
	for size := range min(c.Q, c.pruner.Universe) + 1 {
		for y := range subset.All(c.pruner.Universe, size) {
			if tests++; tests > mostFitTests {
				return trace.Audit{}, &problem.LimitError{Cause: "there are too many Y to try them all; lower q, or use a smaller matroid"}
			}
			if !c.pruner.Independent(y) {
				continue
			}
			fits := func(i int) bool { tests++; return c.fits(i, y) }
			best := slices.IndexFunc(c.index, fits)
			if best < 0 {
				continue
			}
			victim, rival := c.index[best], slices.IndexFunc(keep, fits)
			if rival < 0 || c.sorted[keep[rival]].key > c.sorted[victim].key {
				return trace.Audit{Y: trace.Y{Elements: slices.Clone(y)}, Victim: victim}, nil
			}
		}
	}
	return trace.Audit{Representative: true}, nil
}

// spans reports whether every candidate's vector is a combination of those of
// keep that are no worse. That is enough to represent it, but not needed.
func (c *cell) spans(keep []int) bool {
	if c.pruner.method() != problem.Linear {
		return false
	}
	order := slices.Concat(keep, c.index)
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(c.sorted[i].key, c.sorted[j].key) })
	family := sieve.Family{P: c.P, Elements: c.batch.elements}
	for _, i := range order {
		family.Order = append(family.Order, c.sorted[i].index)
	}
	basis := sieve.NewLinear(c.pruner.run, c.pruner.matroid(c.P+c.Q), false).Sift(family, c.Q, nil)
	return !slices.ContainsFunc(basis, func(place int) bool { return !slices.Contains(keep, order[place]) })
}
