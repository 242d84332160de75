package bags_test

import (
	"testing"

	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
)

// A grid is asked for at every step, so it may not climb far. A swap is asked for by hand, so it may.
func TestOnlyASwapClimbsFar(t *testing.T) {
	for _, c := range []struct {
		rows, columns int
		inGrid        bool
	}{{3, 4, true}, {5, 12, false}} {
		g, _ := graph.Grid(c.rows, c.columns)
		g.RandomWeights(9, 1)
		req := solve.Request{Problem: steiner, Method: solve.Linear, Graph: g, Terminals: []int{0, c.columns - 1, g.N() - 1}}
		var tracer trace.Tracer
		if _, err := solve.Solve(t.Context(), req, solve.Options{Tracer: &tracer}); err != nil {
			t.Fatal(err)
		}
		replay, drop := firstWholeSwap(t, &tracer)
		grid, err := replay.Grid(trace.GridView{Focus: drop, Width: 40})
		if err != nil || (grid.Solution != nil) != c.inGrid {
			t.Errorf("on %d × %d, the grid has the solution %v, and the error %v", c.rows, c.columns, grid.Solution, err)
		}
	}
}

func firstWholeSwap(t *testing.T, tracer *trace.Tracer) (replay trace.Replay, candidate int) {
	t.Helper()
	for i, c := range tracer.Outline().Cells {
		if c.Kept == c.Candidates {
			continue
		}
		replay = tracer.Replay(i)
		if swap, err := replay.Swap(c.Candidates-1, nil); err == nil && swap.Whole {
			return replay, c.Candidates - 1
		}
	}
	t.Fatal("no drop has a whole solution")
	return replay, 0
}
