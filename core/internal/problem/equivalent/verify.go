package equivalent

import (
	"fmt"
	"slices"
	"sort"

	"repsets/core/graph"
	"repsets/core/internal/problem"
)

// verify checks that the answer's arcs lead from the tail to the head of every arc that went.
func verify(req *problem.Request, a problem.Answer) error {
	g := req.Graph
	chosen := make(map[[2]int]bool, len(a.Edges))
	for _, e := range a.Edges {
		chosen[e] = true
	}
	kept := make([][]int, g.N())
	var gone []graph.Edge
	count := 0
	var weight graph.Weight
	for _, e := range g.Edges {
		if chosen[[2]int{e.U, e.V}] {
			kept[e.U] = append(kept[e.U], e.V)
			count++
			weight += e.W
		} else {
			gone = append(gone, e)
		}
	}
	if count != len(a.Edges) || weight != a.Value {
		return fmt.Errorf("the graph has %d of the %d arcs, and they weigh %v, not %v", count, len(a.Edges), weight, a.Value)
	}
	if e, lost := firstLost(kept, gone); lost {
		return fmt.Errorf("%q no longer reaches %q", g.Labels[e.U], g.Labels[e.V])
	}
	return nil
}

// firstLost finds an arc of gone whose tail does not reach its head. It spreads a
// bit from each of 64 heads at a time, backwards along the arcs, in an order that
// settles an acyclic graph in one pass.
func firstLost(next [][]int, gone []graph.Edge) (graph.Edge, bool) {
	sort.SliceStable(gone, func(i, j int) bool { return gone[i].V < gone[j].V })
	arcs := byFinishing(next)
	reaches := make([]uint64, len(next))
	for len(gone) > 0 {
		clear(reaches)
		end := 0
		for ; end < len(gone) && gone[end].V/64 == gone[0].V/64; end++ {
			reaches[gone[end].V] = 1 << (gone[end].V % 64)
		}
		batch := gone[:end]
		for pass := 0; len(batch) > 0; pass++ {
			changed := spread(reaches, arcs, pass%2 == 1)
			batch = slices.DeleteFunc(batch, func(e graph.Edge) bool { return reaches[e.U]>>(e.V%64)&1 != 0 })
			if !changed && len(batch) > 0 {
				return batch[0], true
			}
		}
		gone = gone[end:]
	}
	return graph.Edge{}, false
}

func spread(reaches []uint64, arcs [][2]int32, reversed bool) bool {
	var gained uint64
	for i, arc := range arcs {
		if reversed {
			arc = arcs[len(arcs)-1-i]
		}
		gained |= reaches[arc[1]] &^ reaches[arc[0]]
		reaches[arc[0]] |= reaches[arc[1]]
	}
	return gained != 0
}

// byFinishing lists the arcs in the order in which a depth-first search is done with them.
func byFinishing(next [][]int) (arcs [][2]int32) {
	seen := make([]bool, len(next))
	done := make([]int, len(next))
	for root := range next {
		seen[root] = true
		for path := []int{root}; len(path) > 0; {
			u := path[len(path)-1]
			if done[u] == len(next[u]) {
				path = path[:len(path)-1]
			} else if v := next[u][done[u]]; seen[v] {
				arcs = append(arcs, [2]int32{int32(u), int32(v)})
				done[u]++
			} else {
				seen[v] = true
				path = append(path, v)
			}
		}
	}
	return arcs
}
