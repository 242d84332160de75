package bound

import (
	"math"
	"math/bits"

	"repsets/core/internal/problem/steiner/auto/network"
)

// finestShift gives prices enough binary places that rounding thousands of them loses almost nothing.
const finestShift = 24

// Certify turns the present prices into a [Dual], for the trees that use no
// barred arc. It rounds them to integers, lowers those that overcharge an arc,
// and wins back what it can by an ascent that spends at most about budget.
// The result is valid whatever the floating-point prices were.
func (r *Relaxation) Certify(budget int64) *Dual {
	var total int64
	for e := range r.g.Edges {
		total += r.g.Edges[e].W
	}
	d := &Dual{Root: r.root, Reduced: r.g.Weights()}
	d.Shift = max(0, min(finestShift, bits.Len64(network.MaxTotal)-1-bits.Len64(uint64(total))))
	for a := range d.Reduced {
		d.Reduced[a] <<= d.Shift
	}

	// Prices and reduced costs are kept within the total weight, so nothing overflows.
	room := total << d.Shift
	prices := make([]int64, len(r.cuts))
	charge := func(i int, y int64) {
		y = min(y, room-d.Value)
		prices[i] += y
		d.Value += y
		for _, a := range r.cuts[i].arcs {
			d.Reduced[a] -= y
		}
	}
	slack := func(c *cut) int64 {
		r.meter.Spend(2 + len(c.arcs)/3)
		least := network.Far
		for _, a := range c.arcs {
			least = min(least, d.Reduced[a])
		}
		return least
	}
	for i, c := range r.cuts {
		if y := math.Ldexp(c.y/r.rho, d.Shift); y > 0 {
			charge(i, int64(min(y, network.MaxTotal)))
		}
	}
	for i, c := range r.cuts {
		if s := slack(c); s < 0 {
			charge(i, max(s, -prices[i]))
		}
	}
	for i, c := range r.cuts {
		if s := slack(c); s > 0 {
			charge(i, s)
		}
	}
	d.ascend(r.meter, r.g, budget, nil)
	return d
}
