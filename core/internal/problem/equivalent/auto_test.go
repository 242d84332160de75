package equivalent

import (
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/trace"
)

func TestTheTableFinishesWhatTheSearchLeaves(t *testing.T) {
	tabled := 0
	for seed := range uint64(60) {
		g := graph.Random(8, 24, true, seed)
		g.RandomWeights(1+int(seed%3)*5, seed)
		var want graph.Weight
		for _, budget := range []int64{patience, 0, 100, 300, 600, 1200} {
			tracer := &trace.Tracer{}
			in := &instance{run: problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, tracer), graph: g, method: problem.Auto, patience: budget}
			answer, err := in.solve()
			if budget == patience {
				want = answer.Value
			}
			if err != nil || answer.Value != want || verify(&problem.Request{Graph: g}, answer) != nil {
				t.Fatalf("%v with a budget of %d: got %v, %v, want %v", g, budget, answer.Value, err, want)
			}
			for i := range tracer.Outline().Scenes {
				if tracer.Describe(i).Say.What == "" {
					t.Fatalf("%v with a budget of %d: scene %d says nothing", g, budget, i)
				}
			}
			if in.tabled {
				tabled++
			}
		}
	}
	if tabled < 100 {
		t.Errorf("the table took over only %d times", tabled)
	}
}

func TestTheVerifierMissesNoLostArc(t *testing.T) {
	for seed := range uint64(100) {
		g := graph.Random(9, 8+int(seed%16), true, seed)
		req := &problem.Request{Graph: g, Method: problem.Auto}
		answer, _ := solve(problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil), req)
		for i, e := range answer.Edges {
			less := problem.Answer{Value: answer.Value - graph.One, Edges: slices.Delete(slices.Clone(answer.Edges), i, i+1)}
			if verify(req, less) == nil {
				t.Fatalf("in %v, the answer passes without its arc %v", g, e)
			}
		}
	}
}
