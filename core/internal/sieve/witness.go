package sieve

import (
	"slices"

	"repsets/core/trace"
	"repsets/internal/subset"
)

// witness is the sieve of Monien and Marx, for uniform matroids. It keeps A when
// some Y of at most q elements avoids A and meets every set kept so far.
//
// The kept sets and their witnesses are a skew Bollobás system, so at most
// C(p+q, p) sets stay. A search takes O(p^q) steps at worst. One that outlasts
// the sieve's patience keeps its set, which is safe but may pass the bound.
type witness struct {
	kept    hitter
	common  []int32
	explain bool
	found   map[int][]int // the witness of each kept set; nil where the search gave up
}

// newWitness makes a sieve whose searches give up after patience steps.
func newWitness(meter Meter, patience int, explain bool) *witness {
	return &witness{kept: hitter{meter: meter, patience: patience}, explain: explain}
}

// Sift implements [Sieve].
func (w *witness) Sift(f Family, stage Stage, kept []int) []int {
	w.common = f.Common(w.common[:0])
	w.kept.reset(f.P, w.common)
	if w.explain {
		w.found = map[int][]int{}
	}
	dropsInARow := 0
	for i := range f.Len() {
		a := f.Set(i)
		answer := w.kept.hit(a, stage.Q)
		if answer != impossible {
			w.record(i, answer)
			w.kept.add(a)
			kept = append(kept, i)
			dropsInARow = 0
			continue
		}
		dropsInARow++
		if dropsInARow == dropsBeforeClosing && w.kept.hit(nil, stage.Q) == impossible {
			break // No Y at all meets every kept set, so no later set has a witness.
		}
	}
	return kept
}

// dropsBeforeClosing is how many drops in a row make it worth asking whether all the rest will be drops.
const dropsBeforeClosing = 24

func (w *witness) record(i int, answer outcome) {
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

// Describe implements [Explainer]. It takes back the limit if a search gave up.
func (w *witness) Describe(head *trace.Head) {
	for _, y := range w.found {
		if y == nil {
			head.Limit = ""
		}
	}
}

// Explain implements [Explainer].
func (w *witness) Explain(i int, _ []int, c *trace.Candidate) {
	y, kept := w.found[i]
	c.Witness = y
	if kept && y == nil {
		c.Remark = "The search for a witness Y ran too long, and keeping a set is always safe."
	}
}
