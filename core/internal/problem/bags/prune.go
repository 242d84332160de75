package bags

import (
	"slices"

	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// reducer cuts a cell down to a representative family. It reuses its memory.
type reducer struct {
	minors minors
	basis  field.BitBasis
	bySize []entry
	sorter sorter
}

// Two different vectors over GF(2) are always independent, so two forests need no test.
const surelyIndependent = 2

// reduce keeps, lightest first, each forest whose vector is independent of those
// kept with as many edges. It leaves alone the sizes that have no more than slack
// times their bound. The forests must be different, and entries is overwritten.
func (r *reducer) reduce(run *problem.Run, entries []entry, open Slots, slack int) []entry {
	if len(entries) <= surelyIndependent {
		return entries
	}
	var count [slots]int32
	for _, e := range entries {
		count[e.forest.edges()%slots]++
	}
	k := open.Len()
	var crowded uint
	for p := range k {
		if int(count[p]) > max(surelyIndependent, slack*r.minors.dimension(k, p)) {
			crowded |= 1 << p
		}
	}
	if crowded == 0 {
		return entries
	}

	r.minors.on(open.all())
	rest := r.groupBySize(entries, count)
	kept := entries[:0]
	for p := range k {
		same := rest[:count[p]]
		rest = rest[count[p]:]
		if crowded>>p&1 != 0 {
			same = r.lightestBasis(run, same, r.minors.dimension(k, p))
		}
		kept = append(kept, same...)
	}
	return kept
}

// lightestBasis keeps a lightest basis of the vectors of forests of one size.
func (r *reducer) lightestBasis(run *problem.Run, entries []entry, dimension int) []entry {
	r.sorter.lightestFirst(entries)
	r.basis.Reset(dimension, false)
	kept := entries[:0]
	for _, e := range entries {
		run.Tick(10 + dimension/16)
		if r.basis.Add(r.minors.of(e.forest)) {
			kept = append(kept, e)
		}
		if len(kept) == dimension {
			break
		}
	}
	return kept
}

func (r *reducer) groupBySize(entries []entry, count [slots]int32) []entry {
	next := count
	countsToStarts(next[:])
	r.bySize = slices.Grow(r.bySize[:0], len(entries))[:len(entries)]
	for _, e := range entries {
		p := e.forest.edges() % slots
		r.bySize[next[p]] = e
		next[p]++
	}
	return r.bySize
}

// Auto waits for a node that forgets a vertex, where the vectors are half as long.
// It prunes sooner only where the forests number mostSlack times their bound.
const mostSlack = 4

// slack is how many times their bound the forests of a size may number before they are pruned.
func (st *step) slack(method problem.Method) int {
	switch {
	case method != problem.Auto:
		return 0
	case st.goal == Tour: // Pairings span far less than the bound, so it says nothing of them.
		return 0
	case st.Kind == treedec.Forget:
		return 1
	}
	return mostSlack
}
