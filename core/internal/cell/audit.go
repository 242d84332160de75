package cell

import (
	"iter"
	"math/rand/v2"
	"slices"

	"repsets/core/trace"
)

// An audit answers within about a second. That allows so many Ys, and so many tests of a candidate against one.
const (
	mostAuditedYs  = 200_000
	mostAuditTests = 4_000_000
)

// auditor looks for a Y that defeats a choice of candidates.
type auditor struct {
	*opened
	chosen, others []int
	tried, tests   int
}

// audit says whether the candidates keep represent the cell. It tries every Y if it can, and otherwise a sample.
func (c *opened) audit(keep []int) (trace.Audit, error) {
	a := auditor{opened: c, chosen: slices.Compact(slices.Sorted(slices.Values(keep)))}
	for _, i := range a.chosen {
		if err := c.check(i); err != nil {
			return trace.Audit{}, err
		}
	}
	for _, i := range c.distinct {
		if _, found := slices.BinarySearch(a.chosen, i); !found {
			a.others = append(a.others, i)
		}
	}
	if len(a.others) == 0 {
		return trace.Audit{Representative: true}, nil
	}
	if c.Ys.Count <= mostAuditedYs {
		audit, settled := a.try(c.Ys.All)
		if settled {
			return audit, nil
		}
	}
	audit, _ := a.try(a.sample)
	if audit.Representative {
		audit.Sampled = max(a.tried, 1)
	}
	return audit, nil
}

// try tests one Y after another. The audit is settled if one defeats the choice, or if the budget lasts for them all.
func (a *auditor) try(ys iter.Seq[trace.Y]) (audit trace.Audit, settled bool) {
	lastY := a.tried + mostAuditedYs
	lastTest := a.tests + mostAuditTests
	for y := range ys {
		if a.tried >= lastY || a.tests >= lastTest {
			return trace.Audit{Representative: true}, false
		}
		if victim := a.victim(y); victim >= 0 {
			return trace.Audit{Y: y, Victim: victim}, true
		}
	}
	return trace.Audit{Representative: true}, true
}

// victim is a candidate that fits y and is better than every chosen one that does, or −1.
func (a *auditor) victim(y trace.Y) int {
	a.tried++
	fits := a.Ys.Fits(y)
	counted := func(i int) bool {
		a.tests++
		return fits(i)
	}
	others := a.others
	if server := a.first(a.chosen, counted); server >= 0 {
		others = a.betterThan(others, server)
	}
	return a.first(others, counted)
}

// betterThan is the start of a rising list of candidates, as far as they are strictly better than candidate i.
func (c *opened) betterThan(candidates []int, i int) []int {
	end, _ := slices.BinarySearchFunc(candidates, i, func(j, i int) int {
		if c.better(c.Weights[j], c.Weights[i]) {
			return -1
		}
		return 1
	})
	return candidates[:end]
}

const (
	// sampleSize is lower than mostAuditedYs, since drawing a Y takes longer than listing one.
	sampleSize = 10_000
	// mostDraws is how many Ys are drawn against one candidate. Further draws mostly repeat those.
	mostDraws = 256
)

// sample yields Ys that fit the candidates left out, an equal share for each.
func (a *auditor) sample(yield func(trace.Y) bool) {
	size := min(mostAuditTests/(len(a.chosen)+1), sampleSize)
	share := max(size/len(a.others), 1)
	for _, i := range a.others {
		ys := take(a.near(i), share)
		if a.Ys.Draw != nil {
			ys = take(a.draws(i, a.rivals(i)), min(share, mostDraws))
		}
		for y := range ys {
			if !yield(y) {
				return
			}
		}
	}
}

// rivals lists the chosen candidates that are as good as candidate i.
func (a *auditor) rivals(i int) []int {
	return slices.DeleteFunc(slices.Clone(a.chosen), func(j int) bool { return a.better(a.Weights[i], a.Weights[j]) })
}

// near yields every Y that candidate i fits, and perhaps others.
func (c *opened) near(i int) iter.Seq[trace.Y] {
	if c.Ys.Near == nil {
		return c.Ys.All
	}
	return c.Ys.Near(i)
}

// draws yields without end the problem's guesses at a Y that fits candidate i and none of its rivals.
func (c *opened) draws(i int, rivals []int) iter.Seq[trace.Y] {
	return func(yield func(trace.Y) bool) {
		random := rand.New(rand.NewPCG(uint64(c.index), uint64(i)))
		for yield(c.Ys.Draw(i, rivals, random)) {
			c.table.run.Tick(fitWork * len(rivals))
		}
	}
}

// take yields the first n of ys, where n is at least 1.
func take(ys iter.Seq[trace.Y], n int) iter.Seq[trace.Y] {
	return func(yield func(trace.Y) bool) {
		taken := 0
		for y := range ys {
			taken++
			if !yield(y) || taken == n {
				return
			}
		}
	}
}
