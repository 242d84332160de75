package equivalent

import (
	"cmp"
	"math/bits"
	"slices"

	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/trace"
)

// sieve prunes one cell after another in the two graphic matroids, over GF(2).
//
// A set of arcs that form disjoint paths has a minor of 1 at the rows that are
// left when one vertex is taken from each path, and of 0 elsewhere. Call that
// vector g. In the two matroids together the set's vector is g ⊗ g, which is far
// too long to write out. But the g of one cell span a space of small dimension r,
// and r of the coordinates determine the rest. So g ⊗ g is determined by the
// products of two of those, r(r+1)/2 bits with just the same dependences.
type sieve struct {
	*part
	explain bool

	order []int // the candidates, lightest first
	kept  []int

	picks  []uint64 // for one candidate after another, the ways to take a vertex from each path
	starts []int    // of each candidate's picks
	all    []uint64 // the distinct picks, rising: the coordinates of g
	axes   []uint64 // the r of them that determine the rest
	vector []uint64
	basis  field.BitBasis

	evidence []trace.Vector // by place in order
}

// prune returns the candidates to keep, lightest first. The next call overwrites them.
func (s *sieve) prune(b *prune.Batch, at ends) []int {
	s.order, s.kept = s.order[:0], s.kept[:0]
	for i := range b.Len() {
		s.order = append(s.order, i)
	}
	slices.SortFunc(s.order, func(i, j int) int { return cmp.Or(cmp.Compare(b.Weight(i), b.Weight(j)), i-j) })
	if s.method == problem.None || b.Len() == 1 && !s.explain {
		return s.order
	}
	s.listPicks(b, at)
	if s.findAxes(); len(s.axes) == b.Len() && !s.explain {
		return s.order // The g are independent already.
	}
	dimension := s.dimension()
	s.run.Reserve(int64(b.Len()+1) * int64(dimension) / 4)
	s.basis.Reset(dimension, s.explain)
	for place, i := range s.order {
		s.run.Tick(dimension/8 + s.basis.Rank()*dimension/512)
		independent := s.basis.Add(s.square(place))
		if independent {
			s.kept = append(s.kept, i)
		}
		if s.explain {
			s.record(independent)
		}
	}
	return s.kept
}

func (s *sieve) dimension() int { return len(s.axes) * (len(s.axes) + 1) / 2 }

func (s *sieve) listPicks(b *prune.Batch, at ends) {
	s.picks, s.starts = s.picks[:0], append(s.starts[:0], 0)
	for _, i := range s.order {
		first := len(s.picks)
		s.picks = append(s.picks, 0)
		for origins := at.tails &^ at.heads; origins != 0; origins &= origins - 1 {
			path, end := s.pathFrom(bits.TrailingZeros64(origins), b.Set(i), at.tails), len(s.picks)
			s.run.Reserve(int64(end-first) * int64(bits.OnesCount64(path)) * 64)
			for rest := path & (path - 1); rest != 0; rest &= rest - 1 {
				for _, pick := range s.picks[first:end] {
					s.picks = append(s.picks, pick|rest&-rest)
				}
			}
			for j := first; j < end; j++ {
				s.picks[j] |= path & -path
			}
		}
		s.starts = append(s.starts, len(s.picks))
	}
	s.all = append(s.all[:0], s.picks...)
	slices.Sort(s.all)
	s.all = slices.Compact(s.all)
}

// findAxes eliminates the candidates' g, and takes the pivots.
func (s *sieve) findAxes() {
	s.axes = s.axes[:0]
	s.basis.Reset(len(s.all), false)
	for place := range s.order {
		s.clear(len(s.all))
		for _, pick := range s.picks[s.starts[place]:s.starts[place+1]] {
			at, _ := slices.BinarySearch(s.all, pick)
			s.vector[at/64] |= 1 << (at % 64)
		}
		if s.run.Tick(len(s.vector) * (8 + len(s.axes)/8)); s.basis.Add(s.vector) {
			_, pivot := s.basis.Residue()
			s.axes = append(s.axes, s.all[pivot])
		}
	}
}

// square is g ⊗ g at the pairs of axes (0,0), (1,0), (1,1), (2,0), …
func (s *sieve) square(place int) []uint64 {
	s.clear(s.dimension())
	ones := make([]int, 0, 64)
	for a, axis := range s.axes {
		if !slices.Contains(s.picks[s.starts[place]:s.starts[place+1]], axis) {
			continue
		}
		ones = append(ones, a)
		for _, b := range ones {
			at := a*(a+1)/2 + b
			s.vector[at/64] |= 1 << (at % 64)
		}
	}
	return s.vector
}

func (s *sieve) clear(dimension int) {
	s.vector = append(s.vector[:0], make([]uint64, field.Words(dimension))...)
}

// record notes why the last vector was kept or dropped.
func (s *sieve) record(kept bool) {
	v := trace.Vector{Minors: s.unpack(s.vector)}
	if kept {
		residue, pivot := s.basis.Residue()
		v.Residue, v.Pivot = s.unpack(residue), int64(pivot)
	} else {
		for _, at := range s.basis.Combination() {
			v.Sum = append(v.Sum, trace.Term{Candidate: slices.Index(s.order, s.kept[at]), Coefficient: 1})
		}
	}
	s.evidence = append(s.evidence, v)
}

func (s *sieve) unpack(vector []uint64) []uint64 {
	shown := make([]uint64, min(s.dimension(), trace.MaxCoordinates))
	for at := range shown {
		shown[at] = vector[at/64] >> (at % 64) & 1
	}
	return shown
}
