package subgraph

import (
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/trace"
)

// The fewest and the most images that the search tries before the table takes over.
const (
	leastPatience = 1 << 18
	mostPatience  = 1 << 28
)

// auto searches for about as long as the table would take, and then fills the table.
func (in *instance) auto() problem.Answer {
	in.byDegree = true
	p := in.newPlacer(in.searchOrder(nil), int64(min(leastPatience+in.plan.cost*2, mostPatience)))
	var mapping []int
	finished := p.extend(0, func() bool {
		mapping = make([]int, len(p.order))
		for i, x := range p.order {
			mapping[x] = int(p.image[i])
		}
		return false
	})
	var answer problem.Answer
	switch {
	case mapping != nil:
		answer = in.found(mapping, "A short search that places one vertex after another found it, so no table was needed.")
	case finished:
		answer = in.none("every way to place it gets stuck", "There were few enough ways for a search to try them all, so no table was needed.")
	default:
		in.run.Trace.Scene(func() trace.Scene {
			return trace.Scene{Title: "A search first", Say: trace.Say{
				What: "A short search found no copy, and could not try every way to place one.",
				Why:  "The table takes over. It prunes by Witness, and never maps a vertex to one of lower degree.",
			}}
		})
		answer = in.byTable()
		answer.Route = "search, then dynamic program"
		return answer
	}
	answer.Route = "search"
	return answer
}

// searchOrder lists the pattern's vertices, the given ones first. After those it takes
// the vertex with the most edges to those before it, and of such one of the
// highest degree, so that a wrong start fails early. It takes O(k²).
func (in *instance) searchOrder(first []int) []int {
	k := in.pattern.N()
	score, order := make([]int, k), make([]int, 0, k)
	for x := range score {
		score[x] = len(in.guest.after[x]) + len(in.guest.before[x])
	}
	for i := range k {
		x := slices.Index(score, slices.Max(score))
		if i < len(first) {
			x = first[i]
		}
		order = append(order, x)
		score[x] = -1
		for _, y := range slices.Concat(in.guest.after[x], in.guest.before[x]) {
			if score[y] >= 0 {
				score[y] += 2 * k
			}
		}
	}
	return order
}
