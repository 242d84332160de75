package auto

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/internal/problem/steiner/auto/sample"
	"repsets/core/trace"
	"repsets/core/treedec"
)

// tooWide leaves all the work to this package.
func tooWide(*problem.Run, *graph.Graph, []int, treedec.Options, int64) Program {
	return Program{Width: 99}
}

func TestSolveMatchesDreyfusWagner(t *testing.T) {
	for seed := range uint64(400) {
		req := sample.Request(seed)
		for i := range req.Graph.Edges {
			req.Graph.Edges[i].W *= 250
		}
		got := Solve(sample.Meter().Run, req, tooWide, nil)
		if want := sample.Optimum(sample.Net(req)); got.Found != (want < network.Far) || got.Found && int64(got.Weight) != want {
			t.Fatalf("seed %d: got %+v, want weight %d", seed, got, want)
		}
		if got.Found {
			sample.CheckTree(t, req, got.Edges, int64(got.Weight))
		}
	}
}

func newSearch(seed uint64, g *network.Net) *search {
	shared := &solver{Meter: sample.Meter(), random: rand.New(rand.NewPCG(seed, 0)), byWidth: tooWide, edges: g.M}
	return &search{solver: shared, best: network.None(), stop: unlimited}
}

// Each step must leave the optimum in best or in the net.
func TestEachStepKeepsTheOptimum(t *testing.T) {
	steps := map[string]func(s *search, g *network.Net) (settled bool){
		"ascend":  (*search).ascend,
		"relax":   func(s *search, g *network.Net) bool { return s.relax(&node{net: g}, unlimited) },
		"hurried": func(s *search, g *network.Net) bool { return s.relax(&node{net: g}, 20_000) },
		"subsets": func(s *search, g *network.Net) bool { return s.bySubsets(g, unlimited) },
		"branch": func(s *search, g *network.Net) bool {
			pivot := s.random.IntN(g.N())
			for g.Terminal[pivot] {
				pivot = s.random.IntN(g.N())
			}
			return s.branch(node{net: g, pivot: pivot}, unlimited)
		},
	}
	for seed, g := range sample.Nets(200) {
		want := sample.Optimum(g)
		for name, step := range steps {
			s := newSearch(seed, g)
			h := g.Clone(s.Meter)
			settled := step(s, h)
			got := s.best.W
			if !settled {
				got = min(got, sample.Optimum(h))
			}
			if got != want {
				t.Fatalf("seed %d: %s leaves %d, want %d", seed, name, got, want)
			}
		}
	}
}

func TestSearchOutOfBudgetClaimsNothing(t *testing.T) {
	gaveUp := 0
	for seed, g := range sample.Nets(200) {
		want := sample.Optimum(g)
		s := newSearch(seed, g)
		s.stop = 1 << (8 + seed%10)
		if proved := s.solve(g); s.best.W < want || proved && s.best.W != want {
			t.Fatalf("seed %d: weight %d, proved %v, but the optimum is %d", seed, s.best.W, proved, want)
		} else if !proved {
			gaveUp++
		}
	}
	if gaveUp == 0 {
		t.Error("no search ran out of budget")
	}
}

// The relaxation is weak on hypercubes, so only branching can finish them
// here. The 16 terminals of this one need 5 more vertices, and so 20 edges.
func TestHypercubeBranches(t *testing.T) {
	got := Solve(sample.Meter().Run, sample.Hypercube(5), tooWide, nil)
	if got.Weight != 20 || !strings.Contains(got.Route, "branching") {
		t.Errorf("got weight %d by %q, want 20 by branching", got.Weight, got.Route)
	}
	if again := Solve(sample.Meter().Run, sample.Hypercube(5), tooWide, nil); !reflect.DeepEqual(got, again) {
		t.Errorf("a second run gave %+v, the first %+v", again, got)
	}
}

func TestCancelStopsAHopelessRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	run := problem.NewRun(ctx, problem.Limits{Memory: 1 << 30, Progress: func(float64, string) { cancel() }}, nil)
	if err := problem.Guard(func() { Solve(run, sample.Hypercube(9), tooWide, nil) }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the run cancelled at its first report", err)
	}
}

func TestHeavyWeights(t *testing.T) {
	for seed := range uint64(100) {
		req := sample.Request(seed)
		var total graph.Weight
		for _, e := range req.Graph.Edges {
			total += e.W + 1
		}
		for i := range req.Graph.Edges {
			e := &req.Graph.Edges[i]
			e.W = e.W*(network.MaxTotal/total) + graph.Weight(i%2)
		}
		if !Fits(req.Graph) {
			t.Fatalf("seed %d: weights that add up to at most 2^60 do not fit", seed)
		}
		if got, want := Solve(sample.Meter().Run, req, tooWide, nil), sample.Optimum(sample.Net(req)); got.Found && int64(got.Weight) != want {
			t.Fatalf("seed %d: got %d, want %d", seed, got.Weight, want)
		}
	}
	path := &graph.Graph{Labels: []string{"a", "b", "c"}, Edges: []graph.Edge{{U: 0, V: 1, W: 4e18}, {U: 1, V: 2, W: 4e18}}}
	if !Fits(path) {
		t.Error("equal weights do not fit")
	}
	if path.Edges[0].W++; Fits(path) {
		t.Error("coprime weights that add up to 8e18 fit")
	}
}

func TestTraceTellsTheSameRun(t *testing.T) {
	lines := map[int]bool{}
	for seed := range uint64(100) {
		req := sample.Request(seed)
		if seed == 0 {
			req = sample.Hypercube(5)
		}
		run := sample.Meter().Run
		run.Trace = &trace.Tracer{}
		if got, want := Solve(run, req, tooWide, nil), Solve(sample.Meter().Run, req, tooWide, nil); !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: traced %+v, untraced %+v", seed, got, want)
		}
		for i := range run.Trace.Outline().Scenes {
			scene := run.Trace.Describe(i)
			lines[scene.Line] = true
			if err := checkScene(req.Graph, scene); err != nil {
				t.Fatalf("seed %d, scene %d: %v", seed, i, err)
			}
		}
	}
	for line := range lineAnswer {
		if !lines[line] {
			t.Errorf("no scene was about line %d", line)
		}
	}
}

func checkScene(g *graph.Graph, scene trace.Scene) error {
	if what, why := utf8.RuneCountInString(scene.Say.What), utf8.RuneCountInString(scene.Say.Why); what == 0 || what > 90 || why > 150 {
		return fmt.Errorf("the narration %q is empty or too long", scene.Say)
	}
	around := g.Around()
	for _, mark := range scene.Picture.Graph {
		for _, e := range mark.Shape.Edges {
			if _, ok := around.Find(e[0], e[1]); !ok {
				return fmt.Errorf("%v is not an edge of the input", e)
			}
		}
	}
	return nil
}
