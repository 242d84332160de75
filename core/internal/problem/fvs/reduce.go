package fvs

import (
	"maps"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/internal/subset"
)

// reduce takes away the edge of each vertex that has one. A vertex with two edges lies on no cycle that its
// neighbours miss, so it is bypassed, unless that would double an edge. The vertices that go are left isolated.
func reduce(run *problem.Run, g *graph.Graph) *graph.Graph {
	run.Reserve(int64(100*g.N() + 64*len(g.Edges)))
	around := make([]map[int]bool, g.N())
	for v := range around {
		around[v] = map[int]bool{}
	}
	for _, e := range g.Edges {
		around[e.U][e.V] = true
		around[e.V][e.U] = true
	}
	for queue := subset.First(g.N()); len(queue) > 0; queue = queue[1:] {
		run.Tick(16)
		v := queue[0]
		if len(around[v]) > 2 {
			continue
		}
		ends := slices.Sorted(maps.Keys(around[v]))
		if len(ends) == 2 {
			if around[ends[0]][ends[1]] {
				continue
			}
			around[ends[0]][ends[1]] = true
			around[ends[1]][ends[0]] = true
		}
		for _, u := range ends {
			delete(around[u], v)
		}
		clear(around[v])
		queue = append(queue, ends...)
	}
	reduced := &graph.Graph{Labels: g.Labels}
	for v := range around {
		for _, u := range slices.Sorted(maps.Keys(around[v])) {
			if v < u {
				reduced.Edges = append(reduced.Edges, graph.Edge{U: v, V: u, W: graph.One})
			}
		}
	}
	return reduced
}
