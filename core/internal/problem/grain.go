package problem

import "repsets/core/graph"

// Grain is the greatest common divisor of the weights, or 1 if all are 0. Any two solutions differ by a multiple of it.
func Grain(g *graph.Graph) (grain graph.Weight) {
	for _, e := range g.Edges {
		for w := e.W; w != 0; {
			grain, w = w, grain%w
		}
	}
	return max(grain, 1)
}
