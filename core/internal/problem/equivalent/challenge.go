package equivalent

import (
	"fmt"
	"math/bits"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// reached is the vertices that the root reaches by the arcs of set and by those
// of y that enter no vertex which set does. Reversed, it is those that reach the root.
func (c *replay) reached(set []int32, y []int, reversed bool) uint64 {
	arcs, served := append(subset.Convert[int](set), y...), c.heads
	if reversed {
		served = c.tails
	}
	reached := uint64(1) << c.root
	for before := uint64(0); before != reached; {
		c.run.Tick(len(arcs))
		before = reached
		for at, i := range arcs {
			from, to := c.endsOf(i, reversed)
			if reached>>from&1 != 0 && (at < len(set) || served>>to&1 == 0) {
				reached |= 1 << to
			}
		}
	}
	return reached
}

func (c *replay) endsOf(i int, reversed bool) (from, to int) {
	if e := c.own.Edges[i]; reversed {
		return e.V, e.U
	}
	return c.own.Edges[i].U, c.own.Edges[i].V
}

func (c *replay) everyone() uint64 { return 1<<c.own.N() - 1 }

// fits reports whether arcs of y complete a candidate to an out-branching, and to an in-branching.
func (c *replay) fits(place int, y []int) bool {
	return c.reached(c.set(place), y, false) == c.everyone() && c.reached(c.set(place), y, true) == c.everyone()
}

func (c *replay) challenge(given trace.Y) (trace.Outcome, error) {
	y, err := c.arcsOf(given)
	if err != nil {
		return trace.Outcome{}, err
	}
	outcome := trace.Outcome{Index: -1}
	for place, i := range c.order {
		switch kept := c.isKept(place); {
		case !c.fits(place, y):
		case kept && outcome.StandIn == nil:
			outcome.Index, outcome.StandIn = place, new(c.candidate(place))
		case !kept && outcome.Best == nil && (outcome.StandIn == nil || c.batch.Weight(i) == outcome.StandIn.Weight):
			outcome.Best = new(c.candidate(place)) // Of equally good ones, a dropped one shows a stand-in at work.
		}
	}
	const completes = "Y completes %s to both branchings"
	switch {
	case outcome.StandIn == nil:
		outcome.Say = trace.Say{What: "Y completes no set here to both branchings, kept or not.", Why: c.sayMissing(y)}
	case outcome.Best == nil:
		outcome.Best = outcome.StandIn
		outcome.Say = trace.Say{What: fmt.Sprintf(completes+", and it was kept.", outcome.Best.Label), Why: "Whichever arcs you pick, no set that was dropped does better than the kept ones."}
	default:
		outcome.Say = trace.Say{
			What: fmt.Sprintf(completes+", but it was dropped.", outcome.Best.Label),
			Why:  fmt.Sprintf("Nothing is lost: Y completes the kept %s too, at the same weight.", outcome.StandIn.Label),
		}
	}
	return outcome, nil
}

// sayMissing tells what y lacks to complete the first candidate.
func (c *replay) sayMissing(y []int) string {
	label, root := c.label(c.set(0), c.ends), c.own.Labels[c.root]
	if missing := c.everyone() &^ c.reached(c.set(0), y, false); missing != 0 {
		return fmt.Sprintf("With %s, the out-branching from %s misses %s. Add arcs that enter %s.", label, root, c.list(missing, ", "), c.list(missing&^c.heads, ", "))
	}
	missing := c.everyone() &^ c.reached(c.set(0), y, true)
	return fmt.Sprintf("With %s, the in-branching to %s misses %s. Add arcs that leave %s.", label, root, c.list(missing, ", "), c.list(missing&^c.tails, ", "))
}

// arcsOf finds the given arcs in the component.
func (c *replay) arcsOf(given trace.Y) ([]int, error) {
	var y []int
	for _, pair := range given.Edges {
		if min(pair[0], pair[1]) < 0 || max(pair[0], pair[1]) >= c.graph.N() {
			return nil, problem.Refuse("Y has an arc from vertex %d to %d, but there are %d, numbered from 0", pair[0], pair[1], c.graph.N())
		}
		i := slices.IndexFunc(c.edges, func(i int) bool { return c.graph.Edges[i].U == pair[0] && c.graph.Edges[i].V == pair[1] })
		if i < 0 {
			return nil, problem.Refuse("%s→%s is not an arc inside the component %s: pick arcs that are", c.graph.Labels[pair[0]], c.graph.Labels[pair[1]], c.name())
		}
		y = append(y, i)
	}
	return y, nil
}

// mostAuditSteps bounds an audit, which tries one pair of branchings after another.
const mostAuditSteps = 200_000

func (c *replay) audit(keep []int) (trace.Audit, error) {
	for _, place := range keep {
		if place < 0 || place >= len(c.order) {
			return trace.Audit{}, problem.Refuse("there is no candidate %d: the cell has %d, numbered from 0", place, len(c.order))
		}
	}
	a := auditor{replay: c}
	for victim, i := range c.order {
		// The sieve has shown that its own choice covers for what it dropped.
		if slices.Contains(keep, victim) || !c.isKept(victim) && !slices.ContainsFunc(c.evidence[victim].Sum, func(t trace.Term) bool { return !slices.Contains(keep, t.Candidate) }) {
			continue
		}
		a.victim = c.set(victim)
		a.rivals = slices.DeleteFunc(slices.Clone(keep), func(place int) bool { return c.batch.Weight(c.order[place]) > c.batch.Weight(i) })
		if y := a.defeat(nil, false, make([]bool, len(c.edges))); y != nil {
			slices.Sort(y)
			return trace.Audit{Y: trace.Y{Edges: c.mark("", "", slices.Compact(y))[0].Shape.Edges}, Victim: victim}, nil
		}
		if a.steps > mostAuditSteps {
			return trace.Audit{}, &problem.LimitError{Cause: "there are too many branchings to try them all; use a smaller graph"}
		}
	}
	return trace.Audit{Representative: true}, nil
}

// auditor looks for a Y that completes the victim and none of its rivals.
type auditor struct {
	*replay
	victim []int32
	rivals []int
	steps  int
}

// defeat grows y, by arcs that are not barred, to the victim's out-branching and
// then its in-branching. A rival that fits y fits every larger set too.
func (a *auditor) defeat(y []int, reversed bool, barred []bool) []int {
	if a.steps++; a.steps > mostAuditSteps || slices.ContainsFunc(a.rivals, func(place int) bool { return a.fits(place, y) }) {
		return nil
	}
	reached, served := a.reached(a.victim, y, reversed), a.heads
	switch done := bits.OnesCount64(reached) == a.own.N(); {
	case done && reversed:
		return y
	case done:
		return a.defeat(y, true, barred)
	case reversed:
		served = a.tails
	}
	barred = slices.Clone(barred)
	for i := range a.edges {
		if from, to := a.endsOf(i, reversed); !barred[i] && reached>>from&1 != 0 && (reached|served)>>to&1 == 0 {
			if found := a.defeat(append(slices.Clip(y), i), reversed, barred); found != nil {
				return found
			}
			barred[i] = true
		}
	}
	return nil
}
