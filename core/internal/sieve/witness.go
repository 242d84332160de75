package sieve

import (
	"slices"

	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// Witness is the sieve of Monien and Marx, for uniform matroids. It keeps A when
// some Y of at most q elements avoids A and meets every set kept so far.
//
// The kept sets and their witnesses are a skew Bollobás system, so at most
// C(p+q, p) sets stay. A search takes O(p^q) steps at worst. One that outlasts
// the sieve's patience keeps its set, which is safe but may pass the bound.
type Witness struct {
	kept    hitter
	common  []int32
	explain bool
	found   map[int][]int // the witness of each kept set; nil where the search gave up
}

// NewWitness makes a sieve whose searches give up after patience steps.
func NewWitness(meter Meter, patience int, explain bool) *Witness {
	return &Witness{kept: hitter{meter: meter, patience: patience}, explain: explain}
}

// Sift implements [Sieve].
func (w *Witness) Sift(f Family, q int, kept []int) []int {
	w.common = f.Common(w.common[:0])
	w.kept.reset(f.P, w.common)
	if w.explain {
		w.found = map[int][]int{}
	}
	drops := 0 // since the last keep
	for i := range f.Len() {
		a := f.Set(i)
		if answer := w.kept.hit(a, q); answer != impossible {
			w.record(i, answer)
			w.kept.add(a)
			kept, drops = append(kept, i), 0
		} else if drops++; drops == dropsBeforeClosing && w.kept.hit(nil, q) == impossible {
			break // No Y at all meets every kept set, so no later set has a witness.
		}
	}
	return kept
}

// dropsBeforeClosing is how many drops in a row make it worth asking whether all the rest will be drops.
const dropsBeforeClosing = 24

func (w *Witness) record(i int, answer outcome) {
	switch {
	case !w.explain:
	case answer == gaveUp:
		w.found[i] = nil
	default:
		y := subset.Convert[int](w.kept.solution())
		slices.Sort(y)
		w.found[i] = y
	}
}

// Describe implements [Sieve].
func (w *Witness) Describe(*trace.Head) {}

// Explain implements [Sieve].
func (w *Witness) Explain(i int, _ []int, c *trace.Candidate) {
	y, kept := w.found[i]
	if c.Witness = y; kept && y == nil {
		c.Remark = "The search for a witness Y ran too long, and keeping a set is always safe."
	}
}

// Hit looks for at most q elements that avoid the set a and meet every set of f.
// It takes O(P^q) steps at worst, and never gives up.
func Hit(meter Meter, f Family, a []int32, q int) (y []int32, found bool) {
	h := hitter{meter: meter, patience: int(^uint(0) >> 1)}
	h.reset(f.P, nil)
	for i := range f.Len() {
		h.add(f.Set(i))
	}
	if h.hit(a, q) == impossible {
		return nil, false
	}
	return h.solution(), true
}
