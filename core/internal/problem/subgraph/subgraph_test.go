package subgraph_test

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

// embeds tries every way to go on from the images so far.
func embeds(pattern *graph.Graph, host graph.Adjacency, images []int) bool {
	for _, e := range pattern.Edges {
		if max(e.U, e.V) == len(images)-1 {
			if _, found := host.Find(images[e.U], images[e.V]); !found {
				return false
			}
		}
	}
	if len(images) == pattern.N() {
		return true
	}
	for v := range host {
		if !slices.Contains(images, v) && embeds(pattern, host, append(images, v)) {
			return true
		}
	}
	return false
}

func hasCopy(req solve.Request) bool {
	if req.Pattern.Directed {
		return embeds(req.Pattern, req.Graph.Out(), nil)
	}
	return embeds(req.Pattern, req.Graph.Around(), nil)
}

func randomRequest(random *rand.Rand, most int) solve.Request {
	n, k := 1+random.IntN(most), 1+random.IntN(7)
	req := solve.Request{Problem: "subgraph", Graph: graph.Random(n, n/2+random.IntN(2*n), random.IntN(2) == 0, random.Uint64())}
	req.Pattern = graph.Random(k, random.IntN(k+4), false, random.Uint64())
	switch random.IntN(4) {
	case 0:
		req.Problem, req.Pattern = "tree", graph.Tree(k, random.Uint64())
		req.Pattern.Directed = random.IntN(2) == 0
	case 1:
		req.Pattern = graph.Random(k, random.IntN(k+2), true, random.Uint64())
	}
	return req
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		req := randomRequest(random, 11)
		want := hasCopy(req)
		for _, req.Method = range tracetest.Methods(req.Problem) {
			if got := tracetest.Solve(t, req); got.Found != want {
				t.Fatalf("%v in %v by %s: %s", req.Pattern, req.Graph, req.Method, got.Summary)
			}
		}
	}
}

func TestTheBalancedPlanAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	found := map[bool]int{}
	for round := range 200 {
		k := 1 + random.IntN(9)
		n := k + random.IntN(3)
		req := solve.Request{Problem: "tree", Balance: 1 + random.IntN(4), Pattern: graph.Tree(k, random.Uint64())}
		req.Graph = graph.Random(n, n-1+random.IntN(n), round%3 == 0, random.Uint64())
		req.Pattern.Directed = round%6 == 0
		want := hasCopy(req)
		found[want]++
		for _, req.Method = range tracetest.Methods(req.Problem) {
			if got := tracetest.Solve(t, req); got.Found != want {
				t.Fatalf("%v in %v by %s, c = %d: %s", req.Pattern, req.Graph, req.Method, req.Balance, got.Summary)
			}
		}
		if round%10 == 0 {
			req.Method = solve.Witness
			tracetest.Watch(t, req)
		}
	}
	if min(found[true], found[false]) < 30 {
		t.Errorf("the answers are too one-sided: %v", found)
	}
}

func TestEveryCollectionAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 50 {
		req := randomRequest(random, 8)
		req.Method = solve.Separating
		for _, req.Collection = range tracetest.Collections() {
			if got := tracetest.Solve(t, req); got.Found != hasCopy(req) {
				t.Fatalf("%v in %v by %s: %s", req.Pattern, req.Graph, req.Collection, got.Summary)
			}
		}
	}
}

func TestTracesHoldTogether(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 40 {
		req := randomRequest(random, 8)
		for _, req.Method = range tracetest.Methods(req.Problem) {
			w := tracetest.Watch(t, req)
			outline := w.Outline()
			for i, cell := range outline.Cells {
				node, c := outline.Tree[outline.Rows[cell.Row].Node], w.Replay(i).Candidate(0)
				if len(c.Tags) != len(c.Set)+len(node.Bag) || (node.Kind == trace.Join) != (len(c.Parents) == 2) {
					t.Fatalf("%v in %v: at %+v, the candidate is %+v", req.Pattern, req.Graph, node, c)
				}
			}
		}
	}
}

func TestAutoFillsTheTableWhereASearchDrowns(t *testing.T) {
	// Every edge touches one of three hubs, so no four edges are disjoint.
	g := graph.Random(60, 0, false, 0)
	for v := 3; v < g.N(); v++ {
		g.Edges = append(g.Edges, graph.Edge{U: 0, V: v}, graph.Edge{U: 1, V: v}, graph.Edge{U: 2, V: v})
	}
	pattern, _ := graph.Path(8)
	if got := tracetest.Solve(t, solve.Request{Problem: "tree", Graph: g, Pattern: pattern}); got.Found || got.Route != "search, then dynamic program" {
		t.Errorf("%s by %s", got.Summary, got.Route)
	}
}

func TestTheLastStepStopsAmongPlentyOfCopies(t *testing.T) {
	g, _ := graph.Complete(40)
	clique, _ := graph.Complete(8)
	if got := tracetest.Watch(t, solve.Request{Problem: "subgraph", Method: solve.Witness, Graph: g, Pattern: clique}).Result; !got.Found {
		t.Error(got.Summary)
	}
}

func TestAPatternBeyondReachIsRefusedAtOnce(t *testing.T) {
	for method, k := range map[solve.Method]int{solve.Linear: 30, solve.Separating: 30, solve.Auto: 1001} {
		_, err := solve.Solve(t.Context(), solve.Request{Problem: "tree", Method: method, Graph: graph.Random(2000, 6000, false, 1), Pattern: graph.Tree(k, 1)}, solve.Options{})
		if _, limit := errors.AsType[*solve.LimitError](err); !limit {
			t.Errorf("%d vertices by %s: got %v", k, method, err)
		}
	}
}

func TestAPatternThatIsNoTreeIsOfferedToSubgraph(t *testing.T) {
	ring, _ := graph.Cycle(4)
	pair := &graph.Graph{Directed: true, Labels: []string{"a", "b"}, Edges: []graph.Edge{{U: 0, V: 1}, {U: 1, V: 0}}}
	for pattern, want := range map[*graph.Graph]string{ring: "closes a cycle", pair: "closes a cycle", graph.Random(2, 0, false, 0): `no path joins "a" and "b"`} {
		_, err := solve.Solve(t.Context(), solve.Request{Problem: "tree", Graph: ring, Pattern: pattern}, solve.Options{})
		if refusal, ok := errors.AsType[*solve.InputError](err); !ok || !strings.Contains(refusal.Cause, want) || refusal.Fix.Problem != "subgraph" {
			t.Errorf("%v: got %v, want %q", pattern, err, want)
		}
	}
}

func TestExamplesShowWhatTheyPromise(t *testing.T) {
	for name, want := range map[string]struct{ found, join bool }{
		"tree-first": {true, true}, "tree-none": {false, true},
		"subgraph-first": {true, true}, "subgraph-bow-tie": {true, false}, "subgraph-none": {false, false},
	} {
		w := tracetest.Example(t, name)
		joins := slices.ContainsFunc(w.Says(), func(say trace.Say) bool { return strings.Contains(say.What, "disjoint") })
		if w.Result.Found != want.found || joins != want.join || w.Drops == 0 || w.Steps > 400 {
			t.Errorf("%s has %d steps, %d drops and joins = %v, and says: %s", name, w.Steps, w.Drops, joins, w.Result.Summary)
		}
	}
}
