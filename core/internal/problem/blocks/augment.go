package blocks

import (
	"fmt"
	"slices"

	"repsets/core/internal/problem"
)

// byAugmenting intersects two matroids in polynomial time, as Edmonds and Lawler
// do: a greedy choice, and then exchanges that each gain one element. It makes
// O(k²n) tests of independence.
func (in *instance) byAugmenting() problem.Answer {
	var chosen []int
	for e := range in.blocks {
		if len(chosen) < in.k && in.independent(append(chosen, e)) {
			chosen = append(chosen, e)
		}
	}
	for len(chosen) < in.k && in.augment(&chosen) {
		in.run.Report(float64(len(chosen))/float64(in.k), "exchanging elements")
	}
	slices.Sort(chosen)
	const why = "With only two matroids, exchanges always lead to a largest set, so no table was needed."
	answer := in.none(fmt.Sprintf("the largest has %d", len(chosen)), why, chosen)
	if len(chosen) == in.k {
		answer = in.found(chosen, why)
	}
	answer.Route = "augmenting paths"
	return answer
}

// augment looks, breadth first, for a shortest chain: an element that the first
// matroid takes, one that must then go for the second matroid, one that the first
// takes in its place, and so on to one that the second takes too.
func (in *instance) augment(chosen *[]int) bool {
	const unseen, start = -2, -1
	set := *chosen
	before, inside := slices.Repeat([]int{unseen}, len(in.blocks)), make([]bool, len(in.blocks))
	for _, e := range set {
		inside[e] = true
	}
	var trial []int
	allows := func(m, leaving, entering int) bool {
		trial = append(slices.DeleteFunc(append(trial[:0], set...), func(e int) bool { return e == leaving }), entering)
		return in.independentIn(m, trial)
	}
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		entering := from != start && !inside[from]
		for e := range before {
			if before[e] != unseen || inside[e] != entering || entering && !allows(1, e, from) || !entering && !allows(0, from, e) {
				continue
			}
			before[e] = from
			queue = append(queue, e)
			if inside[e] || !allows(1, start, e) {
				continue
			}
			for ; e != start; e = before[e] {
				inside[e] = !inside[e]
				set = append(set, e)
			}
			*chosen = slices.DeleteFunc(set, func(e int) bool { return !inside[e] })
			return true
		}
	}
	return false
}
