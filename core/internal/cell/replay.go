package cell

import (
	"fmt"
	"slices"

	"repsets/core/trace"
)

// replayed is a cell whose candidates have been judged again.
type replayed struct {
	*opened
	head   trace.Head
	judge  Judge   // nil if only duplicates were dropped
	linear *linear // the judge, if it is that one
}

func (c *opened) replay() trace.Replay {
	r := &replayed{opened: c, head: c.Head()}
	r.head.Title = c.Title
	r.head.Bag = c.Bag
	r.head.State = c.State
	r.head.Verb = c.Ys.Verb
	rejudged := c.distinct
	if c.Judge == nil {
		r.head.Limit = ""
	} else {
		r.judge = c.Judge()
		r.linear, _ = r.judge.(*linear)
		rejudged = r.judge.Sift(c.distinct)
		r.judge.Describe(&r.head)
	}
	if r.head.Promise == "" {
		r.head.Promise = r.promise()
	}
	return trace.Replay{
		Head:      r.head,
		Candidate: r.candidate,
		Rejudged:  rejudged,
		Ys:        c.Ys.All,
		Fits:      c.Ys.Fits,
		Challenge: r.challenge,
		Audit:     r.audit,
		Gathering: r.gathering,
		Kept:      func() trace.Family { return c.family(c.kept, trace.MaxPieces) },
		Grid:      r.grid,
		Entry:     r.entry,
		Cases:     r.cases,
		Swap:      r.swap,
	}
}

func (r *replayed) candidate(i int) trace.Candidate {
	c := r.Describe(i)
	c.Weight = r.Weights[i]
	c.Verdict = r.verdicts[i]
	c.Twin = r.twins[i]
	if c.Verdict == trace.Duplicate && r.Repeats != "" {
		c.Remark = fmt.Sprintf("Candidate %d %s", c.Twin+1, r.Repeats)
	}
	if r.judge != nil {
		r.judge.Explain(i, &c)
	}
	return c
}

// fitWork is about the work of one test of a candidate against a Y, in the units of [problem.Run.Tick].
const fitWork = 8

// first is the first of some candidates that passes the test, or −1.
func (c *opened) first(candidates []int, fits func(i int) bool) int {
	for _, i := range candidates {
		c.table.run.Tick(fitWork)
		if fits(i) {
			return i
		}
	}
	return -1
}

// keptBefore lists the kept candidates that were judged before candidate i.
func (c *opened) keptBefore(i int) []int {
	end, _ := slices.BinarySearch(c.kept, i)
	return c.kept[:end]
}

// column names y, and finds the kept candidate that serves it.
func (c *opened) column(y trace.Y) trace.GridColumn {
	label, names := c.Ys.Name(y)
	return trace.GridColumn{Y: y, Label: label, Names: names, Server: c.first(c.kept, c.Ys.Fits(y))}
}
