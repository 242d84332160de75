package sieve

import (
	"fmt"
	"math"

	"repsets/core/internal/problem"
	"repsets/core/sepcoll"
	"repsets/internal/english"
)

// Foresee stops the run if the collection that the user has named cannot fit, for sets of p elements of which some are shared by all.
func (c *Collections) Foresee(p, q, shared int) {
	q = min(q, c.Universe-p)
	if p <= shared || q <= 0 {
		return
	}
	switch c.Name {
	case problem.GreedyCollection:
		c.foreseeGreedy(p, q)
	case problem.RandomCollection:
		d := draw{p: p - shared, q: q}
		params := c.paramsOf(d, d.p+d.q)
		sets := randomSize(params, c.certainty(d))
		c.mustFit(d, "would have "+english.Roughly(sets)+" sets", sets*float64(params.N+8)/8)
	default:
		c.blocksFor(draw{p: p - shared, q: q})
	}
}

func (c *Collections) foreseeGreedy(p, q int) {
	if !listable(c.Universe, p, q, sepcoll.MaxGreedyPairs) {
		pairs := english.Roughly(float64(sepcoll.Params{N: c.Universe, P: p, Q: q}.Pairs()))
		c.refuse(draw{p: p, q: q}, fmt.Sprintf("would have to list %s pairs over %d elements, and its limits are %s pairs and %d elements",
			pairs, c.Universe, english.Roughly(sepcoll.MaxGreedyPairs), sepcoll.MaxGreedyElements))
	}
}

// blocksFor gives the collection for a family if that is one of blocks, and otherwise nil. Its p leaves out the common elements.
func (c *Collections) blocksFor(d draw) blocks {
	if d.p == 0 || d.q == 0 {
		return nil // One set is enough.
	}
	switch c.Name {
	case problem.HashedCollection:
		return c.hashedFor(d)
	case problem.SplitCollection:
		return c.splitFor(d)
	case problem.CheapestCollection:
		if c.splitIsCheaper(d) {
			return c.splitFor(d)
		}
	default:
	}
	return nil
}

// splitHandicap is how many words of a random collection's size cost as much as one word of a split one's work.
// The scan reads few of those words, and in order, and its smaller collection lets fewer sets through to the next row.
const splitHandicap = 64

func (c *Collections) splitIsCheaper(d draw) bool {
	params := c.paramsOf(d, d.p+d.q)
	scan := float64(d.p) * randomSize(params, c.certainty(d)) / 64
	// Even one block has to make its lists.
	if scan < float64(splitHandicap*d.p*c.certainty(d)) {
		return false
	}
	s := c.sizedSplit(d)
	return s.blocks > 0 && s.unions()/8 < float64(c.Memory) && splitHandicap*s.work() < scan
}

func (c *Collections) splitFor(d draw) *split {
	s := c.sizedSplit(d)
	if c.certainty(d) > mostCertainty {
		c.refuse(d, "cannot bound its error for so many Ys")
	}
	c.mustFit(d, "would have "+english.Roughly(s.unions())+" sets or more in each block", s.unions()/8)
	return s
}

func (c *Collections) sizedSplit(d draw) *split {
	c.lock.Lock()
	defer c.lock.Unlock()
	if c.split == nil {
		c.split = map[draw]*split{}
	}
	if c.split[d] == nil {
		c.split[d] = newSplit(c.paramsOf(d, d.p+d.q), min(c.certainty(d), mostCertainty))
	}
	return c.split[d]
}

func (c *Collections) hashedFor(d draw) *hashed {
	c.lock.Lock()
	defer c.lock.Unlock()
	d.stage = 0 // Nothing in it is random, so all rows may share it.
	if c.hashed == nil {
		c.hashed = map[draw]*hashed{}
	}
	if c.hashed[d] == nil {
		bytesPerSet := int64(4*d.p + 12)
		h := newHashed(c.Meter, c.paramsOf(d, c.Universe), c.Memory/bytesPerSet)
		c.mustFit(d, "would have "+english.Roughly(float64(h.size))+" sets or more, and a cell may keep a candidate for each", float64(h.size)*float64(bytesPerSet))
		c.hashed[d] = h
	}
	return c.hashed[d]
}

// mustFit stops the run if a collection needs more bytes than it has.
func (c *Collections) mustFit(d draw, size string, bytes float64) {
	if bytes > float64(c.Memory) {
		c.refuse(d, fmt.Sprintf("%s; that takes %s MB, and the run has %s MB", size, english.Roughly(math.Ceil(bytes/(1<<20))), english.Roughly(float64(c.Memory>>20))))
	}
}

func (c *Collections) refuse(d draw, cause string) {
	c.Meter.Must(&problem.LimitError{Cause: fmt.Sprintf("the %s collection for p = %d and q = %d %s; choose another collection, or %s", c.Name, d.p, d.q, cause, c.Advice)})
}
