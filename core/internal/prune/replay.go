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

// Story is what only the problem knows about a cell.
type Story struct {
	// Head needs no Method, P, Q, Bound, Collections or Space. Its Note and
	// Promise have defaults. With an empty Ask the cell takes no Y.
	Head     trace.Head
	Noun     string // "path"
	Weighted bool
	// Name is the label of an element.
	Name func(e int) string
	// Describe gives the Label, Shape, Tags and Parents of set i of the batch.
	Describe func(i int) trace.Candidate

	// Reserved lists elements that every partial solution of the cell uses, so that no Y may.
	Reserved []int
	// Best, if not nil, finds the best of all the cell's partial solutions that
	// fit y, with its Label, Weight, Set and Shape, or nil if none does. It may
	// take standIn, unless that is nil, as a bound. Without it, a challenge
	// looks only among the cell's candidates.
	Best func(y []int, standIn *trace.Candidate) *trace.Candidate
	// Excuse says why the best may have no stand-in, where the problem
	// discards partial solutions by other means than pruning.
	Excuse string
}

// cell is a batch that has been pruned again, with its evidence. Candidates are
// numbered in the order of judging, and those that are not duplicates also have
// a place in the family that the sieve saw.
type cell struct {
	*Row
	Story
	batch  *Batch
	sieve  sieve.Sieve
	sorted []entry
	place  []int // of each candidate, or of its twin
	index  []int // of the candidate in each place
	kept   []int // places
}

// Replay prunes b as [Row.Prune] did, and gives the verdicts with their
// evidence. It keeps b, and leaves the run's statistics alone.
func (r *Row) Replay(b *Batch, story Story) trace.Replay {
	var s sorter
	s.order(b, r.pruner)
	c := &cell{Row: r, Story: story, batch: b, sieve: r.sieve(true), sorted: s.sorted, place: make([]int, b.Len())}
	s.dropDuplicates(b, c.place)
	for i, place := range c.place {
		if place == len(c.index) {
			c.index = append(c.index, i)
		}
	}
	c.kept = r.sift(c.sieve, b, s.distinct, nil)
	replay := trace.Replay{Head: c.head(), Candidate: c.candidate}
	if story.Head.Ask != "" {
		replay.Challenge, replay.Audit = c.challenge, c.audit
	}
	return replay
}

func (c *cell) head() trace.Head {
	head := c.Head
	head.Method, head.P, head.Q, head.Bound = string(c.pruner.method()), c.P, c.Q, c.Bound()
	head.Note = cmp.Or(head.Note, fmt.Sprintf("p = %d, q = %d", c.P, c.Q))
	head.Promise = cmp.Or(head.Promise, c.promise())
	if c.sieve != nil {
		c.sieve.Describe(&head)
	}
	return head
}

func (c *cell) promise() string {
	kept := "a kept " + c.Noun
	if c.Weighted {
		kept += " that " + c.noWorse()
	}
	switch {
	case c.pruner.method() == problem.None:
		return fmt.Sprintf("Only a %s on the very same %s as a kept one is dropped.", c.Noun, c.elements(2))
	case c.Q == 0:
		return fmt.Sprintf("Nothing remains to be added, so %s is all that is needed.", kept)
	case c.Q == 1:
		return fmt.Sprintf("Whichever %s finishes this %s, %s %s it too.", c.elements(1), c.Noun, kept, c.fitVerb())
	default:
		return fmt.Sprintf("Whichever %d %s finish this %s, %s %s them too.", c.Q, c.elements(c.Q), c.Noun, kept, c.fitVerb())
	}
}

func (c *cell) noWorse() string {
	if c.pruner.Heaviest {
		return "weighs no less"
	}
	return "costs no more"
}

// elements is the word for n elements of a Y.
func (c *cell) elements(n int) string {
	if c.Head.Ask == trace.AskElements {
		return Plural(n, "element", "elements")
	}
	return Plural(n, "vertex", "vertices")
}

func (c *cell) set(i int) []int32 { return c.batch.Set(int(c.sorted[i].index)) }

func (c *cell) candidate(i int) trace.Candidate {
	in, place := int(c.sorted[i].index), c.place[i]
	candidate := c.Describe(in)
	candidate.Weight, candidate.Set = c.batch.Weight(in), subset.Convert[int](c.set(i))
	if c.index[place] != i {
		candidate.Verdict, candidate.Twin = trace.Duplicate, c.index[place]
		return candidate
	}
	candidate.Verdict = trace.Dropped
	if _, kept := slices.BinarySearch(c.kept, place); kept {
		candidate.Verdict = trace.Kept
	}
	if c.sieve != nil {
		c.sieve.Explain(place, c.index, &candidate)
	}
	return candidate
}
