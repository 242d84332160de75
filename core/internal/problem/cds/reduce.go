package cds

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
)

// reduce takes away the edges between two needless vertices. Some best solution has none of those vertices, and so no use for those edges.
func reduce(run *problem.Run, g *graph.Graph) *graph.Graph {
	needless := needless(run, g.Around())
	edges := slices.DeleteFunc(slices.Clone(g.Edges), func(e graph.Edge) bool { return needless[e.U] && needless[e.V] })
	return &graph.Graph{Labels: g.Labels, Edges: edges}
}

// needless marks each vertex that has a neighbour which dominates all that it does. Of two that dominate the same, the first stays.
func needless(run *problem.Run, around graph.Adjacency) []bool {
	needless := make([]bool, len(around))
	nextTo := slices.Repeat([]int{-1}, len(around))
	for v, arcs := range around {
		nextTo[v] = v
		for _, arc := range arcs {
			nextTo[arc.To] = v
		}
		for _, arc := range arcs {
			u := arc.To
			if !needless[u] && (len(around[u]) < len(arcs) || len(around[u]) == len(arcs) && u > v) {
				run.Tick(1 + len(around[u])/8)
				needless[u] = !slices.ContainsFunc(around[u], func(other graph.Arc) bool { return nextTo[other.To] != v })
			}
		}
	}
	return needless
}
