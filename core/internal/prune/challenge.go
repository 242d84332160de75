package prune

import (
	"cmp"
	"fmt"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/internal/sieve"
	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// challenge sets the best partial solution that fits y beside the best kept one that does.
func (c *cell) challenge(given trace.Y) (trace.Outcome, error) {
	y := slices.Compact(slices.Sorted(slices.Values(given.Elements)))
	if err := c.checkY(y); err != nil {
		return trace.Outcome{}, err
	}
	outcome := trace.Outcome{Index: -1}
	if at := slices.IndexFunc(c.kept, func(place int) bool { return c.fits(c.index[place], y) }); at >= 0 {
		outcome.Index = c.index[c.kept[at]]
		outcome.StandIn = new(c.candidate(outcome.Index))
	}
	best := c.bestCandidate(y)
	outcome.Best = c.bestOfAll(y, best, outcome.StandIn)
	if s, ok := c.sieve.(*sieve.Separating); ok {
		c.separate(s, y, best, &outcome)
	}
	outcome.Say = c.sayOutcome(y, outcome)
	return outcome, nil
}

// separate adds the set of the collection that contains the best and avoids y.
// Whoever took that set is the reason for a drop, and so the stand-in to show.
func (c *cell) separate(s *sieve.Separating, y []int, best int, o *trace.Outcome) {
	place := -1
	if best >= 0 && o.Best.Weight == c.batch.Weight(int(c.sorted[best].index)) {
		place = c.place[best]
	}
	o.Avoiding, o.Separator = s.Separate(place, subset.Convert[int32](y), c.index)
	if o.Separator == nil {
		return
	}
	if taker := c.candidate(o.Separator.TakenBy); taker.Verdict == trace.Kept {
		o.Index, o.StandIn = o.Separator.TakenBy, &taker
	}
}

func (c *cell) checkY(y []int) error {
	for _, e := range y {
		if e < 0 || e >= c.pruner.Universe {
			return problem.Refuse("Y holds %s %d, but there are %d, numbered from 0", c.elements(1), e, c.pruner.Universe)
		}
		if slices.Contains(c.Reserved, e) {
			return problem.Refuse("every %s of %s uses %s, so Y cannot: pick other %s", c.Noun, c.Head.Title, c.Name(e), c.elements(2))
		}
	}
	switch {
	case len(y) > 0 && c.Q == 0:
		return problem.Refuse("q is 0 in %s: nothing remains to be added, so Y must be empty", c.Head.Title)
	case len(y) > c.Q:
		return problem.Refuse("Y has %d %s, but %s answers only for up to q = %d: take %d away",
			len(y), c.elements(len(y)), c.Head.Title, c.Q, len(y)-c.Q)
	}
	return nil
}

// fits reports whether y completes candidate i.
func (c *cell) fits(i int, y []int) bool {
	c.pruner.run.Tick(c.P)
	if c.pruner.Independent != nil {
		return c.pruner.Independent(append(subset.Convert[int](c.set(i)), y...))
	}
	return !slices.ContainsFunc(c.set(i), func(e int32) bool { return slices.Contains(y, int(e)) })
}

func (c *cell) fitVerb() string {
	if c.pruner.Independent != nil {
		return "fits"
	}
	return "avoids"
}

// bestCandidate is the best candidate that fits y, or −1. Of equally good ones it
// prefers one that was dropped, which shows a stand-in at work.
func (c *cell) bestCandidate(y []int) int {
	first := -1
	for place, i := range c.index {
		if first >= 0 && c.sorted[i].key != c.sorted[first].key {
			break
		}
		_, kept := slices.BinarySearch(c.kept, place)
		if (first < 0 || !kept) && c.fits(i, y) {
			if first = i; !kept {
				break
			}
		}
	}
	return first
}

// bestOfAll is the given candidate, unless the problem knows a better partial solution that fits y.
func (c *cell) bestOfAll(y []int, candidate int, standIn *trace.Candidate) *trace.Candidate {
	var best *trace.Candidate
	if candidate >= 0 {
		best = new(c.candidate(candidate))
	}
	if c.Best == nil {
		return best
	}
	if other := c.Best(y, standIn); other != nil && (best == nil || c.better(other, best)) {
		other.Verdict, other.Remark = trace.Dropped, "It was never a candidate here: it, or a part of it, went earlier."
		return other
	}
	return best
}

func (c *cell) better(a, b *trace.Candidate) bool {
	return a.Weight != b.Weight && a.Weight > b.Weight == c.pruner.Heaviest
}

func (c *cell) sayOutcome(y []int, o trace.Outcome) trace.Say {
	named, verb := "Y = "+Braces(y, c.Name), c.fitVerb()
	if c.pruner.Independent != nil && !c.pruner.Independent(y) {
		return trace.Say{
			What: fmt.Sprintf("%s is dependent, so no %s fits it.", named, c.Noun),
			Why:  "To fit, a set must share no element with Y, and the two together must be independent.",
		}
	}
	if o.Best == nil {
		return trace.Say{
			What: fmt.Sprintf("No %s of %s %s %s, kept or not.", c.Noun, c.Head.Title, verb, named),
			Why:  fmt.Sprintf("This Y completes nothing here, so no kept %s has to answer for it.", c.Noun),
		}
	}
	best := fmt.Sprintf("%s %s %s", o.Best.Label, verb, named)
	if c.Weighted {
		best = fmt.Sprintf("The best %s that %s %s is %s (weight %v)", c.Noun, verb, named, o.Best.Label, o.Best.Weight)
	}
	switch {
	case o.StandIn == nil || c.better(o.Best, o.StandIn):
		return trace.Say{
			What: best + ".",
			Why:  cmp.Or(c.Excuse, fmt.Sprintf("No kept %s does as well: a random choice has failed this Y. Try another seed.", c.Noun)),
		}
	case sameSet(subset.Convert[int32](o.Best.Set), subset.Convert[int32](o.StandIn.Set)):
		return trace.Say{
			What: best + ", and it was kept.",
			Why:  fmt.Sprintf("Whichever Y you pick, no %s that was dropped does better than the kept ones.", c.Noun),
		}
	case c.Weighted:
		return trace.Say{
			What: best + ".",
			Why:  fmt.Sprintf("It was dropped, and nothing is lost: the kept %s %s Y too, at the same weight.", o.StandIn.Label, verb),
		}
	default:
		return trace.Say{
			What: best + ", but was dropped.",
			Why:  fmt.Sprintf("Nothing is lost: the kept %s %s Y too.", o.StandIn.Label, verb),
		}
	}
}
