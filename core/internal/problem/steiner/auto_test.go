package steiner

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/steiner/auto"
	"repsets/core/internal/problem/steiner/auto/sample"
	"repsets/core/treedec"
)

// agreeWithLinear solves req by Auto with one worker and with two, and by Linear.
func agreeWithLinear(t *testing.T, req problem.Request) {
	t.Helper()
	answer := func(method problem.Method, workers int) problem.Answer {
		req.Method = method
		a, err := solve(problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30, Workers: workers}, nil), &req)
		if err == nil && a.Found {
			err = verify(&req, a)
		}
		if err != nil {
			t.Fatalf("seed %d, %s: %v", req.Seed, method, err)
		}
		return a
	}
	want := answer(problem.Linear, 1)
	for workers := 1; workers <= 2; workers++ {
		got := answer(problem.Auto, workers)
		if got.Found != want.Found || got.Value != want.Value {
			t.Fatalf("seed %d: auto gives %v by %s, linear %v", req.Seed, got.Value, got.Route, want.Value)
		}
	}
}

// These have too many terminals for Dreyfus and Wagner's program.
func TestAutoAgreesWithLinear(t *testing.T) {
	for seed := range uint64(300) {
		req := sample.Request(seed)
		d, err := treedec.Decompose(t.Context(), req.Graph, treedec.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if d.Width() > 6 {
			continue
		}
		if seed%2 == 0 {
			req.Decomposition = d
		}
		r, n := rand.New(rand.NewPCG(seed, 2)), req.Graph.N()
		req.Terminals = r.Perm(n)[:n/(1+r.IntN(4))]
		agreeWithLinear(t, *req)
	}
}

// A program that claims to cost nothing takes over as soon as dual ascent stops biting.
func TestAutoFinishesByWidth(t *testing.T) {
	finished := 0
	for seed := range uint64(40) {
		req := strip(seed, 4, 200, 50)
		width := 4 // of a sweep
		if seed%2 == 0 {
			req.Decomposition, _ = treedec.Decompose(t.Context(), req.Graph, treedec.Options{})
			width = req.Decomposition.Width()
		}
		eager := func(run *problem.Run, g *graph.Graph, terminals []int, opt treedec.Options, effort int64) auto.Program {
			if opt.Start.Validate(g) != nil || opt.Start.Width() > width {
				t.Fatalf("seed %d: the input's decomposition was spoilt on the way", seed)
			}
			program := byWidth(run, g, terminals, opt, effort)
			program.Work = 0
			return program
		}
		run := sample.Meter().Run
		got := auto.Solve(run, &req, eager, nil)
		req.Method = problem.Linear
		want, err := solve(sample.Meter().Run, &req)
		if err != nil || got.Weight != want.Value {
			t.Fatalf("seed %d: auto gives %v, linear %v and error %v", seed, got.Weight, want.Value, err)
		}
		sample.CheckTree(t, &req, got.Edges, int64(got.Weight))
		if strings.Contains(got.Route, "at width") {
			finished++
			if run.Width == nil || *run.Width > width+2 || !strings.Contains(got.Route, fmt.Sprint("at width ", *run.Width)) {
				t.Errorf("seed %d: the route is %q, from a decomposition of width %d, and the run notes %v", seed, got.Route, width, run.Width)
			}
		}
	}
	if finished < 10 {
		t.Errorf("only %d runs reached the dynamic program", finished)
	}
}

// strip is a grid of n vertices, side of them across, with nearly equal weights.
func strip(seed uint64, side, n, terminals int) problem.Request {
	r := rand.New(rand.NewPCG(seed, 3))
	req := problem.Request{Seed: seed, Graph: &graph.Graph{}, Terminals: r.Perm(n)[:terminals]}
	for v := range n {
		req.Graph.Labels = append(req.Graph.Labels, graph.Name(v))
		if v%side > 0 {
			req.Graph.Edges = append(req.Graph.Edges, graph.Edge{U: v - 1, V: v, W: graph.Weight(20 + r.IntN(3))})
		}
		if v >= side {
			req.Graph.Edges = append(req.Graph.Edges, graph.Edge{U: v - side, V: v, W: graph.Weight(20 + r.IntN(3))})
		}
	}
	return req
}

func TestAutoOnALongStrip(t *testing.T) { agreeWithLinear(t, strip(1, 3, 6000, 750)) }

func TestAutoWithWeightsNearTheLimit(t *testing.T) {
	g := &graph.Graph{Labels: []string{"a", "b", "c"}, Edges: []graph.Edge{{U: 0, V: 1, W: 2e18 + 1}, {U: 1, V: 2, W: 2e18}, {U: 0, V: 2, W: 4e18 + 2}}}
	agreeWithLinear(t, problem.Request{Graph: g, Terminals: []int{0, 2}})
}
