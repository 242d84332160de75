package blocks

import (
	"fmt"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/matroid"
	"repsets/internal/english"
)

// check refuses matroids that do not go together, and bad blocks where blocks are given.
func check(req *problem.Request, given bool) error {
	switch specs := req.Matroids; {
	case len(specs) == 0:
		return problem.Refuse("there is no matroid to choose from")
	case given && len(specs) > 1:
		return problem.Refuse("Independent Blocks needs one matroid, and has %d", len(specs)).
			Offer(problem.Fix{Label: "Keep only the first matroid", Matroids: specs[:1:1]})
	}
	for m, spec := range req.Matroids {
		if err := spec.Validate(); err != nil && len(req.Matroids) == 1 {
			return problem.Refuse("%v", err)
		} else if err != nil {
			return problem.Refuse("in %s, %v", prune.MatroidName(m), err)
		}
	}
	if err := checkGround(req.Matroids); err != nil {
		return err
	}
	if given {
		return checkBlocks(req)
	}
	return checkField(req.Matroids)
}

func checkGround(specs []matroid.Spec) error {
	n := specs[0].Len()
	other := slices.IndexFunc(specs, func(s matroid.Spec) bool { return s.Len() != n })
	if other < 0 && n == 0 {
		return problem.Refuse("the matroid is empty: it has no elements")
	} else if other < 0 {
		return nil
	}
	err := problem.Refuse("matroid M1 has %s and %s has %d, but all must have the same ground set", elements(n), prune.MatroidName(other), specs[other].Len())
	for _, s := range specs {
		n = min(n, s.Len())
	}
	if n == 0 {
		return err
	}
	fix := problem.Fix{Label: fmt.Sprintf("Keep the first %s of each", elements(n))}
	for _, s := range specs {
		fix.Matroids = append(fix.Matroids, restrict(s, n))
	}
	return err.Offer(fix)
}

// restrict is s on its first n elements.
func restrict(s matroid.Spec, n int) matroid.Spec {
	part := matroid.Spec{Kind: s.Kind, Prime: s.Prime}
	switch s.Kind {
	case matroid.KindUniform:
		part.Size = n
		part.Rank = min(s.Rank, n)
	case matroid.KindGraphic:
		part.Edges = slices.Clone(s.Edges[:n])
	case matroid.KindLinear:
		for _, row := range s.Rows {
			part.Rows = append(part.Rows, slices.Clone(row[:n]))
		}
	case matroid.KindPartition:
		for i, class := range s.Classes {
			class = slices.DeleteFunc(slices.Clone(class), func(e int) bool { return e >= n })
			if len(class) > 0 {
				part.Classes = append(part.Classes, class)
				part.Capacities = append(part.Capacities, s.Capacities[i])
			}
		}
	}
	return part
}

func isMatrix(s matroid.Spec) bool { return s.Kind == matroid.KindLinear }

func checkField(specs []matroid.Spec) error {
	first := slices.IndexFunc(specs, isMatrix)
	other := slices.IndexFunc(specs, func(s matroid.Spec) bool { return isMatrix(s) && s.Prime != specs[first].Prime })
	if other < 0 {
		return nil
	}
	prime := specs[first].Prime
	fix := problem.Fix{Label: fmt.Sprintf("Read every matrix modulo %d", prime), Matroids: slices.Clone(specs)}
	for m, s := range specs {
		if isMatrix(s) {
			fix.Matroids[m].Prime = prime
		}
	}
	return problem.Refuse("matroid %s is over GF(%d) and %s over GF(%d), but all must be over one field",
		prune.MatroidName(first), prime, prune.MatroidName(other), specs[other].Prime).Offer(fix)
}

// checkBlocks names the first block that is at fault, and offers to remove all that are.
func checkBlocks(req *problem.Request) error {
	if len(req.Blocks) == 0 {
		return problem.Refuse("there are no blocks; group the elements into blocks of one size")
	}
	c := blockChecker{req: req, model: usualBlock(req.Blocks), owner: make([]int, req.Matroids[0].Len())}
	var first *problem.InputError
	var sound [][]int
	for b, block := range req.Blocks {
		switch err := c.add(b); {
		case err == nil:
			sound = append(sound, block)
		case first == nil:
			first = err
		}
	}
	if first == nil {
		return nil
	}
	if faulty := len(req.Blocks) - len(sound); len(sound) > 0 {
		return first.Offer(problem.Fix{Label: english.Plural(faulty, "Remove that block", fmt.Sprintf("Remove the %d blocks at fault", faulty)), Blocks: sound})
	}
	return first
}

// usualBlock is the first block of the commonest size above 0.
func usualBlock(blocks [][]int) int {
	count, usual := map[int]int{}, 0
	for _, block := range blocks {
		count[len(block)]++
	}
	count[0] = 0
	for b, block := range blocks {
		if count[len(block)] > count[len(blocks[usual])] {
			usual = b
		}
	}
	return usual
}

type blockChecker struct {
	req   *problem.Request
	model int   // a block of the right size
	owner []int // one more than the sound block that holds each element
}

func (c *blockChecker) add(b int) *problem.InputError {
	block := slices.Sorted(slices.Values(c.req.Blocks[b]))
	nth := english.Ordinal(b)
	if len(block) == 0 {
		return problem.Refuse("the %s block is empty", nth)
	}
	for at, e := range block {
		switch {
		case e < 0 || e >= len(c.owner):
			return problem.Refuse("the %s block holds element %d, but there are %d elements, numbered from 0", nth, e, len(c.owner))
		case at > 0 && e == block[at-1]:
			return problem.Refuse("the %s block holds element %s twice", nth, name(c.req, e))
		case c.owner[e] != 0:
			return problem.Refuse("the %s block overlaps the %s in element %s, but blocks must be disjoint", nth, english.Ordinal(c.owner[e]-1), name(c.req, e))
		}
	}
	if size := len(c.req.Blocks[c.model]); len(block) != size {
		return problem.Refuse("the %s block has %s and the %s has %d, but all blocks must be of one size", nth, elements(len(block)), english.Ordinal(c.model), size)
	}
	for _, e := range block {
		c.owner[e] = b + 1
	}
	return nil
}
