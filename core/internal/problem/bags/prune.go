package bags

import (
	"math/bits"
	"slices"

	"repsets/core/field"
	"repsets/core/internal/problem"
)

// pruner cuts a cell down to a representative family. It reuses its memory.
type pruner struct {
	minors minors
	basis  field.BitBasis
	bySize []entry
	sorter sorter
}

// prune keeps, lightest first, each forest whose vector is independent of those
// kept with as many edges. It leaves alone the sizes that have no more than slack
// times their bound. The forests must be different, and entries is overwritten.
func (pr *pruner) prune(run *problem.Run, entries []entry, open Slots, slack int) []entry {
	// Two different vectors over GF(2) are always independent.
	const surelyIndependent = 2
	if len(entries) <= surelyIndependent {
		return entries
	}
	var count [slots]int
	for _, e := range entries {
		count[e.forest.edges()%slots]++
	}
	k := open.Len()
	var crowded uint
	for p := range k {
		if count[p] > max(surelyIndependent, slack*pr.minors.dimension(k, p)) {
			crowded |= 1 << p
		}
	}
	if crowded == 0 {
		return entries
	}

	ground := make([]int, 0, slots)
	for ; open != 0; open &= open - 1 {
		ground = append(ground, open.first())
	}
	pr.minors.on(ground)
	rest, kept := pr.groupBySize(entries, count), entries[:0]
	for p := range k {
		family := rest[:count[p]]
		if rest = rest[count[p]:]; crowded>>p&1 != 0 {
			family = pr.represent(run, family, pr.minors.dimension(k, p))
		}
		kept = append(kept, family...)
	}
	return kept
}

// represent keeps a lightest basis of the vectors of forests of one size.
func (pr *pruner) represent(run *problem.Run, family []entry, dimension int) []entry {
	pr.sorter.lightestFirst(family)
	pr.basis.Reset(dimension, false)
	kept := family[:0]
	for _, e := range family {
		run.Tick(10 + dimension/16)
		if pr.basis.Add(pr.minors.of(e.forest)) {
			if kept = append(kept, e); len(kept) == dimension {
				break
			}
		}
	}
	return kept
}

func (pr *pruner) groupBySize(entries []entry, count [slots]int) []entry {
	var next [slots]int
	for p := 1; p < slots; p++ {
		next[p] = next[p-1] + count[p-1]
	}
	pr.bySize = slices.Grow(pr.bySize[:0], len(entries))[:len(entries)]
	for _, e := range entries {
		p := e.forest.edges() % slots
		pr.bySize[next[p]] = e
		next[p]++
	}
	return pr.bySize
}

// sorter is a stable bucket sort by weight. Comparisons would take a third of the time of pruning.
type sorter struct {
	scratch []entry
	ends    []int32 // of the buckets, for each level of the recursion
}

const fewEntries = 16

func (s *sorter) lightestFirst(entries []entry) {
	s.spread(entries)
	for i := 1; i < len(entries); i++ {
		e, j := entries[i], i
		for ; j > 0 && entries[j-1].weight > e.weight; j-- {
			entries[j] = entries[j-1]
		}
		entries[j] = e
	}
}

// spread leaves each entry within fewEntries of its place. Each level of its recursion uses up five bits of the weights.
func (s *sorter) spread(entries []entry) {
	if len(entries) <= fewEntries {
		return
	}
	low, high := entries[0].weight, entries[0].weight
	for _, e := range entries {
		low, high = min(low, e.weight), max(high, e.weight)
	}
	if low == high {
		return
	}
	shift := max(bits.Len64(uint64(high-low))-bits.Len(uint(len(entries))), 0) & 63
	base, buckets := len(s.ends), int((high-low)>>shift)+1
	s.ends = append(s.ends, make([]int32, buckets)...)
	ends, total := s.ends[base:], int32(0)
	for _, e := range entries {
		ends[(e.weight-low)>>shift]++
	}
	for b, count := range ends {
		ends[b], total = total, total+count
	}
	s.scratch = append(s.scratch[:0], entries...)
	for _, e := range s.scratch {
		end := &ends[(e.weight-low)>>shift]
		entries[*end] = e
		*end++
	}
	start := int32(0)
	for _, end := range ends {
		if end-start > fewEntries {
			s.spread(entries[start:end])
		}
		start = end
	}
	s.ends = s.ends[:base]
}
