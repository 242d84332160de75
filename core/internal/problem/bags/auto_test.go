package bags_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	dominating "repsets/core/internal/problem/cds"
	feedback "repsets/core/internal/problem/fvs"
	"repsets/core/internal/problem/hamilton"
	"repsets/core/internal/tracetest"
	"repsets/core/solve"
)

// question is a problem, and whether its graph is directed.
type question struct {
	name     string
	directed bool
}

func questions() []question {
	return []question{{cycle, false}, {cycle, true}, {path, false}, {path, true}, {fvs, false}, {cds, false}}
}

// request has weights that are all the same, mostly tied, or too fine for the search's costs to tell apart.
func (q question) request(rng *rand.Rand, n, m int) solve.Request {
	if q.directed {
		m *= 2
	}
	g := graph.Random(n, m, q.directed, rng.Uint64())
	kind := rng.IntN(4)
	for i := range g.Edges {
		small := graph.Weight(rng.IntN(5))
		g.Edges[i].W = []graph.Weight{graph.One, small * graph.One, graph.Weight(rng.IntN(50)), small<<50 + graph.Weight(rng.IntN(9))}[kind]
	}
	return solve.Request{Problem: q.name, Graph: g}
}

func bruteForce(req solve.Request) graph.Weight {
	if req.Problem == cycle || req.Problem == path {
		return byWalks(req)
	}
	return bySubsets(req)
}

// bySearch takes that route whatever the width, and starts with turns that are too short.
func bySearch(t *testing.T, req solve.Request, reduce bool) graph.Weight {
	t.Helper()
	task, other := map[string]bags.Task{fvs: feedback.Task(), cds: dominating.Task()}[req.Problem]
	if !other {
		task = hamilton.Task(req.Graph, req.Problem == path)
	}
	run, g := problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil), req.Graph
	if reduce {
		g = task.Reduce(run, g)
	}
	turn := task.Turns(run, g, func(bags.Solution) {})
	solution := turn(1)
	for work := int64(100); solution.GaveUp; work *= 4 {
		solution = turn(work)
	}
	if !solution.Found {
		return none
	}
	return solution.Weight
}

func TestReductionsAndSearchesAgainstBruteForce(t *testing.T) {
	for _, q := range questions() {
		rng := rand.New(rand.NewPCG(7, 7))
		for range 400 {
			n := 2 + rng.IntN(8)
			req := q.request(rng, n, rng.IntN(3*n))
			want := bruteForce(req)
			if whole, reduced := bySearch(t, req, false), bySearch(t, req, true); whole != want || reduced != want {
				t.Fatalf("%s on %+v gives %v, and reduced %v; want %v", q.name, req.Graph, whole, reduced, want)
			}
		}
	}
}

func TestSearchesAgreeWithLinearBeyondBruteForce(t *testing.T) {
	for _, q := range questions() {
		rng := rand.New(rand.NewPCG(8, 8))
		found := 0
		for range 25 {
			n := 14 + rng.IntN(6)
			req := q.request(rng, n, 2*n+rng.IntN(4))
			req.Graph.Edges = slices.DeleteFunc(req.Graph.Edges, func(e graph.Edge) bool { return q.directed && (e.U-e.V+n+5)%n > 10 })
			for v := range n * rng.IntN(2) {
				req.Graph.Edges = append(req.Graph.Edges, graph.Edge{U: v, V: (v + 1) % n, W: 3 * graph.One})
			}
			req.Graph.Simplify()
			want := value(run(t, req, solve.Linear, solve.Options{}))
			if got := bySearch(t, req, true); got != want {
				t.Fatalf("%s on %+v gives %v, want %v", q.name, req.Graph, got, want)
			}
			if want != none {
				found++
			}
		}
		if found < 5 {
			t.Errorf("%+v has only %d solutions", q, found)
		}
	}
}

func TestDirectedToursByEveryMethod(t *testing.T) {
	for _, name := range []string{cycle, path} {
		rng := rand.New(rand.NewPCG(9, 9))
		for i := range 250 {
			n := 1 + rng.IntN(8)
			req := question{name, true}.request(rng, n, rng.IntN(3*n))
			want := byWalks(req)
			for _, req.Method = range tracetest.Methods(name) {
				if got := value(tracetest.Solve(t, req)); got != want {
					t.Fatalf("%s by %s on %+v gives %v, want %v", name, req.Method, req.Graph, got, want)
				}
			}
			if req.Method = solve.Linear; i%10 == 0 && n < 7 {
				tracetest.Watch(t, req)
			}
		}
	}
}

func TestPruningDirectedToursLosesNothing(t *testing.T) {
	rng := rand.New(rand.NewPCG(10, 10))
	var pruned, unpruned int64
	for range 6 {
		req := question{cycle, true}.request(rng, 16, 45)
		plain, linear := run(t, req, solve.None, solve.Options{}), run(t, req, solve.Linear, solve.Options{})
		if value(linear) != value(plain) || value(plain) != bySearch(t, req, true) {
			t.Fatalf("on %+v linear gives %v, and none %v", req.Graph, value(linear), value(plain))
		}
		pruned += linear.Stats.Kept
		unpruned += plain.Stats.Kept
	}
	if pruned >= unpruned {
		t.Errorf("%d are kept with pruning, and %d without", pruned, unpruned)
	}
}

func TestCrowdedVerticesAreANoWithoutBranching(t *testing.T) {
	g := graph.Random(36, 0, false, 0)
	for u := range 17 {
		for v := 17; v < g.N(); v++ {
			g.Edges = append(g.Edges, graph.Edge{U: u, V: v})
		}
	}
	g.RandomWeights(9, 1)
	run := problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil)
	for _, isPath := range []bool{false, true} {
		if got := hamilton.Task(g, isPath).Turns(run, g, nil)(0); got.Found || got.GaveUp {
			t.Errorf("with two vertices more on one side: %+v", got)
		}
	}
}

func TestAutoSaysWhichRouteItTook(t *testing.T) {
	complete, _ := graph.Complete(17)
	ring, _ := graph.Cycle(40)
	withTail := complete.Clone()
	withTail.Labels = append(withTail.Labels, "tail")
	withTail.Edges = append(withTail.Edges, graph.Edge{U: 0, V: 17, W: graph.One})
	for _, c := range []struct {
		name  string
		g     *graph.Graph
		value graph.Weight
		route string
	}{
		{cycle, ring, 40, "dynamic program at width 2"},
		{cycle, complete, 17, "branch and bound"},
		{path, complete, 16, "branch and bound"},
		{fvs, withTail, 15, "reductions, then branch and bound"},
		{cds, complete, 1, "reductions, then dynamic program at width 1"},
	} {
		got := tracetest.Watch(t, solve.Request{Problem: c.name, Graph: c.g, Tabled: c.name == path}) // That is too wide for tables all the same.
		if r := got.Result; value(r) != c.value*graph.One || r.Route != c.route || r.Unproved {
			t.Errorf("%s on %d vertices gives %+v", c.name, c.g.N(), r)
		}
	}
	if r := tracetest.Solve(t, solve.Request{Problem: cycle, Graph: withTail}); r.Found || !strings.HasPrefix(r.Route, "reductions") {
		t.Errorf("with a vertex of degree 1: %+v", r)
	}
}

func TestANamedMethodIsWarnedOfTheWidthBeforeItsTables(t *testing.T) {
	complete, _ := graph.Complete(14)
	var said string
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := solve.Solve(ctx, solve.Request{Problem: cds, Method: solve.Linear, Graph: complete}, solve.Options{Warn: func(warning string) {
		said = warning
		cancel()
	}})
	if err == nil || !strings.Contains(said, "width 13") {
		t.Errorf("the warning is %q, and the error %v", said, err)
	}
}
