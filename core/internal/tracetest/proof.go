package tracetest

import (
	"slices"

	"repsets/core/trace"
)

func (c *cell) checkSwap(i int) {
	swap, err := c.Swap(i, nil)
	if err != nil || swap.Say.What == "" {
		c.failf("the swap of candidate %d is %+v, %v", i, swap, err)
	}
	c.checkPiece(swap.Dropped, i)
	if swap.Kept.Index < 0 {
		if slices.ContainsFunc(c.ys, func(y trace.Y) bool { return c.fits(i, y) }) {
			c.failf("nothing takes the place of %s, which fits some Y", swap.Dropped.Label)
		}
		return
	}
	a := c.candidates[i]
	rightOne := swap.Kept.Verdict == trace.Kept
	if a.Verdict == trace.Duplicate && c.candidates[a.Twin].Verdict == trace.Kept {
		rightOne = swap.Kept.Index == a.Twin
	}
	if !rightOne || !c.fits(i, swap.Y.Y) || !c.fits(swap.Kept.Index, swap.Y.Y) ||
		c.better(swap.Before, swap.After) || swap.Before-swap.After != a.Weight-swap.Kept.Weight {
		c.failf("the swap %+v is wrong", swap)
	}
	if !swap.Whole {
		return
	}
	c.Swaps++
	c.checkShape(c.t, swap.Rest)
	if c.Head.Ask == trace.AskVertices {
		c.checkWhole(swap.Dropped.Shape, swap.Rest)
		c.checkWhole(swap.Kept.Shape, swap.Rest)
	}
}

// checkWhole makes sure that a part and the rest have as many vertices and edges as a solution, and its degrees.
func (c *cell) checkWhole(part, rest trace.Shape) {
	degree := map[int]int{}
	for _, v := range slices.Concat(part.Vertices, rest.Vertices) {
		degree[v] = 0
	}
	edges := slices.Concat(part.Edges, rest.Edges)
	for _, e := range edges {
		degree[e[0]]++
		degree[e[1]]++
	}
	count := map[int]int{}
	for _, d := range degree {
		count[d]++
	}
	req, n := c.Request, len(degree)
	whole := n == len(part.Vertices)+len(rest.Vertices)
	switch req.Problem {
	case "path", "cheap-path":
		whole = whole && n == req.K+1 && count[1] == 2 && count[2] == n-2
	case "cycle", "long-cycle":
		whole = whole && count[2] == n && (n == req.K || n > req.K && req.Problem == "long-cycle")
	default:
		whole = whole && n == req.Pattern.N() && len(edges) == len(req.Pattern.Edges)
	}
	if !whole {
		c.failf("%+v and %+v make no solution", part, rest)
	}
}

// checkCases follows the proof for each Y that the dropped set fits, until it reaches a kept set that fits too.
func (c *cell) checkCases(i int) {
	root, err := c.Cases(i)
	if err != nil {
		if c.Head.Ask == trace.AskVertices {
			c.failf("candidate %d has no proof by cases: %v", i, err)
		}
		return
	}
	for _, y := range c.ys {
		if !c.fits(i, y) {
			continue
		}
		at := root
		for !at.Cut && !c.fits(at.Kept.Index, y) {
			next := slices.IndexFunc(at.Branches, func(b trace.Case) bool { return slices.Contains(y.Elements, b.Element) })
			if next < 0 {
				c.failf("the cases of candidate %d leave out Y = %v at %+v", i, y, at)
			}
			at = at.Branches[next]
		}
		if at.Kept.Index >= i || at.Kept.Verdict != trace.Kept {
			c.failf("a case of candidate %d rests on %+v", i, at.Kept)
		}
	}
}
