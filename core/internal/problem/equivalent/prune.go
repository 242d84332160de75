package equivalent

import (
	"cmp"
	"math/bits"
	"slices"

	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
)

// reducer prunes one cell after another in the two graphic matroids, over GF(2).
//
// A set of arcs that form disjoint paths has a minor of 1 at the rows that are
// left when one vertex is taken from each path, and of 0 elsewhere. Call that
// vector g. In the two matroids together the set's vector is g ⊗ g, which is far
// too long to write out. But the g of one cell span a space of small dimension r,
// and r of the coordinates determine the rest. So g ⊗ g is determined by the
// products of two of those, r(r+1)/2 bits with just the same dependences.
type reducer struct {
	*part
	// order lists the candidates, lightest first.
	order []int
	kept  []int

	// A pick takes one vertex from each path of a set. Those of the candidate in
	// place i of the order are picks[starts[i]:starts[i+1]].
	picks  []uint64
	starts []int
	// all lists the distinct picks in rising order. They are the coordinates of g.
	all []uint64
	// axes lists the r of them that determine the rest.
	axes   []uint64
	vector []uint64
	basis  field.BitBasis
}

// reduce returns the candidates to keep, lightest first. The next call overwrites them.
func (r *reducer) reduce(b *prune.Batch, at ends) []int {
	r.sort(b)
	if r.method == problem.None || b.Len() <= 1 {
		return r.order
	}
	r.listPicks(b, at)
	r.findAxes()
	if len(r.axes) == b.Len() {
		return r.order // The g are independent already.
	}
	dimension := r.dimension()
	r.run.Reserve(int64(b.Len()+1) * int64(dimension) / 4)
	r.basis.Reset(dimension, false)
	r.kept = r.kept[:0]
	for place, i := range r.order {
		r.run.Tick(dimension/8 + r.basis.Rank()*dimension/512)
		if r.basis.Add(r.square(place)) {
			r.kept = append(r.kept, i)
		}
	}
	return r.kept
}

func (r *reducer) sort(b *prune.Batch) {
	r.order = r.order[:0]
	for i := range b.Len() {
		r.order = append(r.order, i)
	}
	slices.SortFunc(r.order, func(i, j int) int { return cmp.Or(cmp.Compare(b.Weight(i), b.Weight(j)), i-j) })
}

func (r *reducer) dimension() int { return len(r.axes) * (len(r.axes) + 1) / 2 }

func (r *reducer) listPicks(b *prune.Batch, at ends) {
	r.picks = r.picks[:0]
	r.starts = append(r.starts[:0], 0)
	for _, i := range r.order {
		first := len(r.picks)
		r.picks = append(r.picks, 0)
		for origins := at.tails &^ at.heads; origins != 0; origins &= origins - 1 {
			path := r.pathFrom(bits.TrailingZeros64(origins), b.Set(i), at.tails)
			end := len(r.picks)
			r.run.Reserve(int64(end-first) * int64(bits.OnesCount64(path)) * 64)
			for rest := path & (path - 1); rest != 0; rest &= rest - 1 {
				for _, pick := range r.picks[first:end] {
					r.picks = append(r.picks, pick|rest&-rest)
				}
			}
			for j := first; j < end; j++ {
				r.picks[j] |= path & -path
			}
		}
		r.starts = append(r.starts, len(r.picks))
	}
	r.all = append(r.all[:0], r.picks...)
	slices.Sort(r.all)
	r.all = slices.Compact(r.all)
}

// findAxes eliminates the candidates' g, and takes the pivots.
func (r *reducer) findAxes() {
	r.axes = r.axes[:0]
	r.basis.Reset(len(r.all), false)
	for place := range r.order {
		r.clear(len(r.all))
		for _, pick := range r.picks[r.starts[place]:r.starts[place+1]] {
			at, _ := slices.BinarySearch(r.all, pick)
			r.vector[at/64] |= 1 << (at % 64)
		}
		r.run.Tick(len(r.vector) * (8 + len(r.axes)/8))
		if r.basis.Add(r.vector) {
			_, pivot := r.basis.Residue()
			r.axes = append(r.axes, r.all[pivot])
		}
	}
}

// square is g ⊗ g at the pairs of axes (0,0), (1,0), (1,1), (2,0), …
func (r *reducer) square(place int) []uint64 {
	r.clear(r.dimension())
	ones := make([]int, 0, 64)
	for a, axis := range r.axes {
		if !slices.Contains(r.picks[r.starts[place]:r.starts[place+1]], axis) {
			continue
		}
		ones = append(ones, a)
		for _, b := range ones {
			at := a*(a+1)/2 + b
			r.vector[at/64] |= 1 << (at % 64)
		}
	}
	return r.vector
}

func (r *reducer) clear(dimension int) {
	r.vector = append(r.vector[:0], make([]uint64, field.Words(dimension))...)
}
