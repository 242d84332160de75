package sieve

import (
	"iter"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/sepcoll"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// hashed is the paper's chain of constructions, in which nothing is left to chance.
//
// Some function of a perfect family keeps the elements of A ∪ B apart among (p+q)² values.
// Some cut of those values into intervals gives each interval s of the elements, and the last the rest.
// For the right count of A's elements in each, a verified collection on the interval separates them.
// So there is a block for every function, every cut and every way to share p among the intervals.
type hashed struct {
	params sepcoll.Params
	hash   *sepcoll.HashFamily
	values int
	s      int
	inner  map[[3]int]*sepcoll.Collection // by n, p and q
	plans  [][]interval
	size   int64
}

// interval is the values from the end of the one before up to end, and the collection on them.
type interval struct {
	end   int
	inner *sepcoll.Collection
}

// mostInInterval is the largest s. The collections for more elements take too long to verify.
const mostInInterval = 4

// longestOwn is the longest interval that gets a collection of just its length. Longer ones share one.
const longestOwn = 12

// newHashed builds the collection if it has no more than most sets. Otherwise all it gives is a size that it would reach.
func newHashed(meter Meter, params sepcoll.Params, most int64) *hashed {
	k := params.P + params.Q
	h := &hashed{params: params, s: min((k+1)/2, mostInInterval), inner: map[[3]int]*sepcoll.Collection{}}
	h.values = int(min(int64(params.N), subset.Times(int64(k), int64(k))))
	borders := (k - 1) / h.s
	// Each cut needs a set for each way to part the k elements into A and B.
	h.size = subset.Times(subset.Count(h.values-k+borders, borders), subset.Count(k, params.P))
	if h.size > subset.Times(most, 1<<10) {
		return h
	}
	var err error
	h.hash, err = sepcoll.PerfectHash(meter.Context(), params.N, k, h.values, params.Seed)
	meter.Must(err)
	h.size = subset.Times(int64(h.hash.Len()), h.count(meter, map[rest]int64{}, rest{0, params.P, params.Q}))
	if h.size <= most {
		h.extend(meter, nil, rest{0, params.P, params.Q})
	}
	return h
}

// rest is where a plan's next interval starts, and how many elements of A and of B it has still to place.
type rest struct{ from, p, q int }

// next yields each interval that can come next, with what that leaves.
func (h *hashed) next(meter Meter, r rest) iter.Seq2[interval, rest] {
	return func(yield func(interval, rest) bool) {
		here := min(h.s, r.p+r.q)
		later := r.p + r.q - here
		shortest := r.from + here
		if later == 0 {
			shortest = h.values
		}
		for end := shortest; end <= h.values-later; end++ {
			for p := max(here-r.q, 0); p <= min(here, r.p); p++ {
				meter.Tick(8)
				if !yield(interval{end, h.innerFor(meter, end-r.from, p, here-p)}, rest{end, r.p - p, r.q - (here - p)}) {
					return
				}
			}
		}
	}
}

// count is the number of unions in all the ways to finish a plan.
func (h *hashed) count(meter Meter, known map[rest]int64, r rest) int64 {
	if r.p+r.q == 0 {
		return 1
	}
	if known[r] == 0 {
		for first, after := range h.next(meter, r) {
			known[r] = subset.Plus(known[r], subset.Times(int64(first.inner.Len()), h.count(meter, known, after)))
		}
	}
	return known[r]
}

// extend adds all the ways to finish a plan.
func (h *hashed) extend(meter Meter, plan []interval, r rest) {
	if r.p+r.q == 0 {
		h.plans = append(h.plans, plan)
		return
	}
	for first, after := range h.next(meter, r) {
		h.extend(meter, append(slices.Clip(plan), first), after)
	}
}

// innerFor is a verified collection on at least n values. Where their pairs are too many to list, they are hashed once more.
func (h *hashed) innerFor(meter Meter, n, p, q int) *sepcoll.Collection {
	if n > longestOwn {
		n = h.values
	}
	key := [3]int{n, p, q}
	if h.inner[key] == nil {
		build := sepcoll.Greedy
		if !listable(n, p, q, mostPairsOfUniverse) {
			build = sepcoll.Hashed(sepcoll.Greedy, 0)
		}
		built, err := build(meter.Context(), sepcoll.Params{N: n, P: p, Q: q, X: h.params.X, Seed: h.params.Seed})
		meter.Must(err)
		h.inner[key] = built
	}
	return h.inner[key]
}

func (h *hashed) describe() trace.Collection {
	collection := trace.Collection{
		Name: string(problem.HashedCollection), Blocks: h.hash.Len() * len(h.plans), Size: int(h.size),
		X: h.params.X, Verified: true,
	}
	if h.values < h.params.N {
		collection.Functions = h.hash.Len()
	}
	return collection
}

func (h *hashed) before(index int) int {
	count := index / len(h.plans) * int(h.size) / h.hash.Len()
	for _, plan := range h.plans[:index%len(h.plans)] {
		unions := 1
		for _, part := range plan {
			unions *= part.inner.Len()
		}
		count += unions
	}
	return count
}

func (h *hashed) load(b *block, index int, elements []int32) {
	plan := h.plans[index%len(h.plans)]
	b.function = index / len(h.plans)
	b.sizes = b.sizes[:0]
	b.cuts = append(b.cuts[:0], 0)
	for _, part := range plan {
		b.sizes = append(b.sizes, part.inner.Len())
		b.cuts = append(b.cuts, part.end)
	}
	b.reset(len(elements))
	b.values = b.values[:0]
	for name, e := range elements {
		value := h.hash.Apply(b.function, int(e))
		part := 0
		for value >= plan[part].end {
			part++
		}
		b.values = append(b.values, value)
		b.part[name] = part
		copy(b.setsWith(name), plan[part].inner.Incidence(value-b.cuts[part]))
	}
}
