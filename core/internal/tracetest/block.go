package tracetest

import (
	"slices"

	"repsets/core/trace"
)

// checkBlocks works out again, from the sets alone, what the trace says of each χ(A) that is a product.
func (c *cell) checkBlocks() {
	for i, a := range c.candidates {
		if a.Chi == nil || a.Chi.Block == nil {
			continue
		}
		block := a.Chi.Block
		if len(block.Parts) > 1 {
			c.Products++
		}
		unions := c.unionsOf(a.Set, block)
		if len(unions) != len(block.Takers) || len(unions) > a.Chi.Size {
			c.failf("%s has %d unions in %+v", a.Label, len(unions), a.Chi)
		}
		for at, union := range unions {
			first := slices.IndexFunc(c.candidates, func(b trace.Candidate) bool { return within(b.Set, union) })
			if first != block.Takers[at] || c.candidates[first].Verdict != trace.Kept {
				c.failf("candidate %d is the first inside %v, which is union %d of %+v", first, union, at, block)
			}
		}
		if slices.Contains(block.Takers, i) != (a.Verdict == trace.Kept) {
			c.failf("%s is %s, and its block is %+v", a.Label, a.Verdict, block)
		}
	}
}

// unionsOf checks how a set is cut into the parts of a block, and writes out the product of their lists.
func (c *cell) unionsOf(set []int, block *trace.Block) [][]int {
	unions, cut := [][]int{block.Shared}, block.Shared
	for _, part := range block.Parts {
		cut = slices.Concat(cut, part.Elements)
		if slices.ContainsFunc(part.Values, func(v int) bool { return v < part.From || v >= part.To }) || len(part.Sets) != min(part.Listed, trace.MaxListed) {
			c.failf("%v has the part %+v", set, part)
		}
		var longer [][]int
		for _, union := range unions {
			for _, listed := range part.Sets {
				if !within(part.Elements, listed.Members) || meet(union, listed.Members) {
					c.failf("%v has the part %+v after %v", set, part, union)
				}
				longer = append(longer, slices.Concat(union, listed.Members))
			}
		}
		unions = longer
	}
	if len(cut) != len(set) || !within(set, cut) {
		c.failf("%v is cut into %+v", set, block)
	}
	return unions
}

func within(a, b []int) bool {
	return !slices.ContainsFunc(a, func(e int) bool { return !slices.Contains(b, e) })
}
