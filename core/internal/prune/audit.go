package prune

import (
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
