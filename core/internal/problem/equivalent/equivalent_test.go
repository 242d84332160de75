package equivalent_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/tracetest"
	"repsets/core/solve"
	"repsets/core/trace"
)

const name = "equivalent-graph"

// closure gives, as bits, what each vertex reaches by the chosen arcs.
func closure(g *graph.Graph, chosen int) (reach [9]uint16) {
	for i, e := range g.Edges {
		reach[e.U] |= uint16(chosen>>i&1) << e.V
	}
	for middle := range reach {
		reach[middle] |= 1 << middle
		for u := range reach {
			if reach[u]>>middle&1 != 0 {
				reach[u] |= reach[middle]
			}
		}
	}
	return reach
}

func bruteForce(g *graph.Graph) graph.Weight {
	best, all := graph.MaxWeight, closure(g, -1)
	for chosen := range 1 << len(g.Edges) {
		var weight graph.Weight
		for i, e := range g.Edges {
			weight += graph.Weight(chosen>>i&1) * e.W
		}
		if weight < best && closure(g, chosen) == all {
			best = weight
		}
	}
	return best
}

// randomDigraph has weights of 1, or small ones with many ties and zeros, or large ones.
func randomDigraph(random *rand.Rand, n, m int) *graph.Graph {
	g := graph.Random(n, m, true, random.Uint64())
	if below := []int{0, 3, 100}[random.IntN(3)]; below > 0 {
		for i := range g.Edges {
			g.Edges[i].W = graph.Weight(random.IntN(below)) * graph.One
		}
	}
	return g
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		g := randomDigraph(random, 1+random.IntN(8), 5+random.IntN(11))
		want := bruteForce(g)
		for _, method := range tracetest.Methods(name) {
			if got := tracetest.Solve(t, solve.Request{Problem: name, Method: method, Graph: g}); *got.Value != want {
				t.Fatalf("%s on %v: got %v, want %v", method, g, got.Value, want)
			}
		}
	}
}

func TestTheSearchAndTheTableAgreeBeyondBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var dropped int64
	for round := range 120 {
		n := 7 + round%6
		g := randomDigraph(random, n, 24+random.IntN(12))
		table := tracetest.Solve(t, solve.Request{Problem: name, Method: solve.Linear, Graph: g})
		if search := tracetest.Solve(t, solve.Request{Problem: name, Graph: g}); *search.Value != *table.Value {
			t.Fatalf("on %v the search gives %v, and the table %v", g, search.Value, table.Value)
		}
		dropped += table.Stats.Candidates - table.Stats.Kept
	}
	if dropped < 1000 {
		t.Errorf("only %d sets were dropped, so pruning was hardly tested", dropped)
	}
}

func TestArcsBetweenManyComponents(t *testing.T) {
	g, _ := graph.Path(3000)
	g.Directed = true
	random := rand.New(rand.NewPCG(5, 6))
	for u := range g.N() - 2 {
		g.Edges = append(g.Edges, graph.Edge{U: u, V: u + 2 + random.IntN(g.N()-u-2)})
	}
	if got := tracetest.Solve(t, solve.Request{Problem: name, Graph: g}); len(*got.Edges) != g.N()-1 {
		t.Errorf("a path with shortcuts keeps %d arcs, not its own %d", len(*got.Edges), g.N()-1)
	}
}

func TestALargeTreeOfOppositeArcsKeepsThemAll(t *testing.T) {
	g := graph.Tree(5000, 1)
	for _, e := range g.Edges {
		g.Directed, g.Edges = true, append(g.Edges, graph.Edge{U: e.V, V: e.U, W: e.W})
	}
	if got := tracetest.Solve(t, solve.Request{Problem: name, Graph: g}); len(*got.Edges) != len(g.Edges) {
		t.Error(got.Summary)
	}
}

func TestEveryCellStandsUpToAnyY(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	standIns := 0
	for round := range 12 {
		g := randomDigraph(random, 5, 9+round)
		w := tracetest.Watch(t, solve.Request{Problem: name, Method: tracetest.Methods(name)[round%3], Graph: g})
		for i, cell := range w.Outline().Cells {
			standIns += checkAudits(t, w.Replay(i), cell)
		}
	}
	if standIns == 0 {
		t.Error("no dropped set was ever challenged")
	}
}

// checkAudits takes from the audit a Y for each candidate in turn, and counts the dropped sets that a kept one stood in for.
func checkAudits(t *testing.T, replay trace.Replay, cell trace.Cell) (standIns int) {
	t.Helper()
	var earlier []int
	for i := range cell.Candidates {
		audit, err := replay.Audit(earlier)
		if err != nil {
			t.Fatal(err)
		}
		earlier = append(earlier, i)
		if audit.Representative {
			continue
		}
		victim := replay.Candidate(audit.Victim)
		outcome, err := replay.Challenge(audit.Y)
		if victim.Verdict != trace.Kept || err != nil || outcome.Index != audit.Victim {
			t.Fatalf("%s: %v defeats the first %d in favour of %+v, but gives %+v, %v", replay.Head.Title, audit.Y, i, victim, outcome, err)
		}
		if outcome.Best.Verdict == trace.Dropped {
			standIns++
		}
	}
	return standIns
}

func TestABadYIsRefusedAndAShortOneIsExplained(t *testing.T) {
	replay := tracetest.Example(t, name+"-first").Replay(0)
	for want, arc := range map[string][2]int{"b→a is not an arc inside": {1, 0}, "there are 9": {0, 9}} {
		if _, err := replay.Challenge(trace.Y{Edges: [][2]int{arc}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", arc, err, want)
		}
	}
	if outcome, err := replay.Challenge(trace.Y{Edges: [][2]int{{0, 1}}}); err != nil || !strings.Contains(outcome.Say.Why, "misses d, e, f") {
		t.Errorf("got %+v, %v", outcome, err)
	}
}

func TestATableBeyondReachIsRefusedAtOnce(t *testing.T) {
	for _, n := range []int{40, 5000} {
		g, _ := graph.Path(n)
		g.Directed, g.Edges = true, append(g.Edges, graph.Edge{U: n - 1, V: 0, W: graph.One})
		_, err := solve.Solve(t.Context(), solve.Request{Problem: name, Method: solve.Linear, Graph: g}, solve.Options{})
		if _, limit := errors.AsType[*solve.LimitError](err); !limit {
			t.Errorf("a ring of %d by linear: got %v", n, err)
		}
		if got := tracetest.Solve(t, solve.Request{Problem: name, Graph: g}); len(*got.Edges) != n {
			t.Errorf("a ring of %d by auto: %s", n, got.Summary)
		}
	}
}

func TestExamplesShowWhatTheyPromise(t *testing.T) {
	for slug, want := range map[string]graph.Weight{"-first": 11, "-weighted": 11, "-detours-first": 18} {
		w := tracetest.Example(t, name+slug)
		if *w.Result.Value != want*graph.One || w.Drops == 0 {
			t.Errorf("%s drops %d sets and says: %s", slug, w.Drops, w.Result.Summary)
		}
		if w.Highlights > 3 {
			t.Errorf("%s has a picture with %d kinds of highlight", slug, w.Highlights)
		}
		for _, legend := range []string{"the root", "common arcs", "out-branching", "in-branching", "the arcs that go"} {
			if !slices.Contains(w.Legends(), legend) {
				t.Errorf("%s never shows %s", slug, legend)
			}
		}
	}
}
