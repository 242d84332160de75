package prune

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
)

// sorter puts batches in the order of judging, in memory that it reuses.
type sorter struct {
	sorted, spare []entry
	runs          []int
	slots         []slot
	distinct      []int32
}

type entry struct {
	key   graph.Weight
	index int32
}

type slot struct {
	hash  uint32
	place int32 // This is one more than the set's place in distinct, so 0 marks a free slot.
}

// bytesToSort is the most that a sorter and a sieve spend on each candidate.
const bytesToSort = 2*16 + 4*8 + 4 + 8

// readableTie is the longest run of equal weights that stays in the order it was gathered in.
const readableTie = 32

// shuffleTies shuffles long runs of equal weights, always in the same way. Sets
// gathered one after another are alike, and a sieve that meets varied sets first
// keeps several times fewer.
func shuffleTies(sorted []entry) {
	var random rand.PCG
	for from, to := 0, 0; from < len(sorted); from = to {
		for to < len(sorted) && sorted[to].key == sorted[from].key {
			to++
		}
		if to-from <= readableTie {
			continue
		}
		tie := sorted[from:to]
		for i := range tie {
			j, _ := bits.Mul64(random.Uint64(), uint64(i+1))
			tie[i], tie[j] = tie[j], tie[i]
		}
	}
}

// sort orders the sets by weight, and equal ones as they were added. It merges
// the rising runs of b, of which there is usually one for each source cell.
func (s *sorter) sort(b *Batch, heaviestFirst bool) {
	if b.Len() > cap(s.sorted) {
		b.run.Reserve(int64(b.Len()) * bytesToSort)
	}
	s.sorted = slices.Grow(s.sorted[:0], b.Len())
	s.runs = s.runs[:0]
	for i, key := range b.weights {
		if heaviestFirst {
			key = -key
		}
		if i == 0 || key < s.sorted[i-1].key {
			s.runs = append(s.runs, i)
		}
		s.sorted = append(s.sorted, entry{key, int32(i)})
	}
	s.spare = slices.Grow(s.spare[:0], b.Len())[:b.Len()]
	for len(s.runs) > 1 {
		b.run.Tick(b.Len())
		count := len(s.runs)
		s.runs = append(s.runs, b.Len(), b.Len())
		for r := 0; r < count; r += 2 {
			from, middle, to := s.runs[r], s.runs[r+1], s.runs[r+2]
			merge(s.spare[from:to], s.sorted[from:middle], s.sorted[middle:to])
			s.runs[r/2] = from
		}
		s.sorted, s.spare = s.spare, s.sorted
		s.runs = s.runs[:(count+1)/2]
	}
}

func merge(into, left, right []entry) {
	i, j := 0, 0
	for i < len(left) && j < len(right) {
		if right[j].key < left[i].key {
			into[i+j] = right[j]
			j++
		} else {
			into[i+j] = left[i]
			i++
		}
	}
	copy(into[i+j:], left[i:])
	copy(into[len(left)+j:], right[j:])
}

// dropDuplicates lists in s.distinct the first copy of each sorted set. It probes
// a table of its own, since a map would need a sorted copy of each set as its key.
func (s *sorter) dropDuplicates(b *Batch) {
	size := 2 << bits.Len(uint(b.Len()))
	s.slots = append(s.slots[:0], make([]slot, size)...)
	s.distinct = s.distinct[:0]
	for _, e := range s.sorted {
		b.run.Tick(2)
		set := b.Set(int(e.index))
		hash := hashSet(set)
		at := int(hash) & (size - 1)
		for s.slots[at].place != 0 && (s.slots[at].hash != hash || !sameSet(set, b.Set(int(s.distinct[s.slots[at].place-1])))) {
			at = (at + 1) & (size - 1)
		}
		if s.slots[at].place == 0 {
			s.distinct = append(s.distinct, e.index)
			s.slots[at] = slot{hash, int32(len(s.distinct))}
		}
	}
}

// hashSet is the same in whatever order the elements come.
func hashSet(set []int32) uint32 {
	var sum uint64
	for _, e := range set {
		x := uint64(e+1) * 0x9e3779b97f4a7c15
		sum += (x ^ x>>29) * 0xbf58476d1ce4e5b9
	}
	return uint32(sum >> 32)
}

func sameSet(a, b []int32) bool {
	for i, e := range a {
		if b[i] != e && !slices.Contains(b, e) {
			return false
		}
	}
	return true
}
