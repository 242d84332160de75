// Package bound proves that no Steiner tree is lighter than some value, and
// deletes the edges that only heavy trees use.
//
// Direct a tree away from a root terminal. It then enters every cut: every set
// of vertices that holds a terminal and not the root. Put a price y ≥ 0 on each
// cut, and charge each arc the prices of the cuts that it enters. If no arc is
// charged more than its weight, every tree weighs at least the sum of the prices
// plus what is left of its arcs' weights, their reduced costs.
//
// [Ascend] finds good prices greedily. A [Relaxation] converges on the best ones.
package bound

import (
	"slices"

	"repsets/core/internal/problem/steiner/auto/network"
)

// Dual is a pricing of cuts that overcharges no arc. Its numbers are exact, in
// units of 2^−Shift of a weight.
type Dual struct {
	Root    int
	Shift   int
	Value   int64   // the sum of the prices
	Reduced []int64 // for each arc
}

// Bound is the least that a tree can weigh, besides what its net has paid.
func (d *Dual) Bound() int64 { return (d.Value + 1<<d.Shift - 1) >> d.Shift }

// Slack is the most reduced cost that a tree lighter than limit can have.
func (d *Dual) Slack(limit int64) int64 {
	return max(-1, min(limit-1, network.MaxTotal>>d.Shift))<<d.Shift - d.Value
}

// Hopeless marks the arcs that no tree lighter than limit uses, and returns how
// many edges have both arcs marked. It takes O(m log n).
//
// A tree through an arc also holds a path from the root to it, and one from it
// on to a terminal, and pays the reduced costs of all three.
func (d *Dual) Hopeless(meter *network.Meter, g *network.Net, limit int64, marked []bool) (edges int) {
	length := slices.Clone(d.Reduced)
	for a := range length {
		if marked[a] || g.Head(a) == d.Root {
			length[a] = network.Far
		}
	}
	leaves := slices.DeleteFunc(g.Terminals(), func(t int) bool { return t == d.Root })
	before, _ := g.Nearest(meter, []int{d.Root}, length, network.FromSources)
	after, _ := g.Nearest(meter, leaves, length, network.ToSources)
	slack := d.Slack(limit)
	for a := range length {
		marked[a] = before[g.Tail(a)]+length[a]+after[g.Head(a)] > slack
		if a&1 == 1 && marked[a] && marked[a^1] {
			edges++
		}
	}
	return edges
}
