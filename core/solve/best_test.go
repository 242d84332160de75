package solve_test

import (
	"context"
	"errors"
	"testing"

	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
)

// Each of these takes far longer to prove than to find a solution for, and is cancelled as soon as it has one.
func TestACancelledRunHasGivenItsBestSolution(t *testing.T) {
	weighted := func(n, m int, directed bool, heaviest int) *graph.Graph {
		g := graph.Random(n, m, directed, 1)
		g.RandomWeights(heaviest, 1)
		return g
	}
	cube := &graph.Graph{}
	var terminals []int
	for v := range 256 {
		cube.Labels = append(cube.Labels, graph.Name(v))
		for bit := 1; bit <= v; bit *= 2 {
			if v&bit != 0 {
				cube.Edges = append(cube.Edges, graph.Edge{U: v ^ bit, V: v, W: graph.One})
			}
		}
		if v%3 == 0 {
			terminals = append(terminals, v)
		}
	}
	for _, req := range []solve.Request{
		{Problem: "feedback-vertex-set", Graph: weighted(300, 1500, false, 1)},
		{Problem: "connected-dominating-set", Graph: weighted(300, 1500, false, 1)},
		{Problem: "hamiltonian-cycle", Graph: weighted(600, 6000, false, 999)},
		{Problem: "cheap-path", K: 150, Graph: weighted(300, 1500, false, 999)},
		{Problem: "steiner-tree", Graph: cube, Terminals: terminals},
		{Problem: "equivalent-graph", Graph: weighted(3000, 12000, true, 9)},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		var best *solve.Result
		result, err := solve.Solve(ctx, req, solve.Options{Tracer: &trace.Tracer{}, Best: func(better *solve.Result, picture trace.Picture) {
			if best != nil && *better.Value > *best.Value || len(picture.Graph) == 0 {
				t.Errorf("%s goes from %+v to %+v, with the picture %v", req.Problem, best, better, picture)
			}
			best = better
			cancel()
		}})
		cancel()
		if result != nil || !errors.Is(err, context.Canceled) || best == nil || !best.Unproved || best.Vertices == nil && best.Edges == nil {
			t.Errorf("%s gives %+v and %v, after %+v", req.Problem, result, err, best)
		}
	}
}
