package equivalent

import (
	"cmp"
	"slices"
)

// sweep is how many components' reachability is worked out at once.
const sweep = 1024

// between chooses the arcs between components: the lightest one from a component
// to another, unless a way leads there through a third. It takes O(m·c/64) for c components.
func (in *instance) between() []int {
	g := in.graph
	of := in.strong.Of
	var crossing []int
	for i, e := range g.Edges {
		if of[e.U] != of[e.V] {
			crossing = append(crossing, i)
		}
	}
	// Arcs lead to lower numbers, so in this order each comes after all that could replace it.
	slices.SortFunc(crossing, func(i, j int) int {
		a, b := g.Edges[i], g.Edges[j]
		return cmp.Or(of[a.U]-of[b.U], of[b.V]-of[a.V], cmp.Compare(a.W, b.W), i-j)
	})
	ends := make([][2]int32, len(crossing))
	for at, i := range crossing {
		ends[at] = [2]int32{int32(of[g.Edges[i].U]), int32(of[g.Edges[i].V])}
	}
	in.run.Reserve(int64(in.strong.Count) * sweep / 8)
	reach := make([][sweep / 64]uint64, in.strong.Count) // The bits stand for the components low … low+sweep−1.
	var chosen []int
	for low := 0; low < len(reach); low += sweep {
		in.run.Report(float64(low)/float64(len(reach)), "arcs between components")
		in.run.Tick(len(ends) + len(reach))
		clear(reach[low:])
		for at, e := range ends {
			from := &reach[e[0]]
			to := int(e[1]) - low
			if to < 0 || to < sweep && from[to/64]>>(to%64)&1 != 0 {
				continue
			}
			if to < sweep {
				from[to/64] |= 1 << (to % 64)
				chosen = append(chosen, crossing[at])
			}
			for w, word := range &reach[e[1]] {
				from[w] |= word
			}
		}
	}
	slices.Sort(chosen)
	return chosen
}
