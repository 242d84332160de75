package bags

import "math/bits"

// sorter is a stable bucket sort by weight. BenchmarkSort sets it against a sort by comparisons.
type sorter struct {
	scratch []entry
	// ends holds the ends of the buckets, for each level of the recursion.
	ends []int32
}

// Up to fewEntries, insertion is faster than making buckets.
const fewEntries = 16

func (s *sorter) lightestFirst(entries []entry) {
	s.spread(entries)
	for i := 1; i < len(entries); i++ {
		e := entries[i]
		j := i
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
		low = min(low, e.weight)
		high = max(high, e.weight)
	}
	if low == high {
		return
	}
	shift := max(bits.Len64(uint64(high-low))-bits.Len(uint(len(entries))), 0) & 63
	base := len(s.ends)
	buckets := int((high-low)>>shift) + 1
	s.ends = append(s.ends, make([]int32, buckets)...)
	ends := s.ends[base:]
	for _, e := range entries {
		ends[(e.weight-low)>>shift]++
	}
	countsToStarts(ends)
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

// countsToStarts turns the sizes of consecutive groups into the places where they start.
func countsToStarts(counts []int32) {
	total := int32(0)
	for i, count := range counts {
		counts[i] = total
		total += count
	}
}
