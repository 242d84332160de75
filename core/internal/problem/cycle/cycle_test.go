package cycle_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/tracetest"
	"repsets/core/solve"
)

// lengths lists the length of every cycle, once for each way round.
func lengths(g *graph.Graph) (all []int) {
	out := g.Out()
	var grow func(path []int)
	grow = func(path []int) {
		for _, arc := range out[path[len(path)-1]] {
			if arc.To == path[0] && (g.Directed || len(path) > 2) {
				all = append(all, len(path))
			} else if arc.To > path[0] && !slices.Contains(path, arc.To) {
				grow(append(path, arc.To))
			}
		}
	}
	for v := range out {
		grow([]int{v})
	}
	return all
}

func randomRequests(random *rand.Rand, most int) []solve.Request {
	n, k, directed := 1+random.IntN(most), 2+random.IntN(5), random.IntN(3) > 0
	m := n + random.IntN(n/2+2)
	if directed {
		m += random.IntN(n)
	}
	g := graph.Random(n, m, directed, random.Uint64())
	var requests []solve.Request
	for _, name := range []string{"cycle", "long-cycle"} {
		for _, method := range tracetest.Methods(name) {
			requests = append(requests, solve.Request{Problem: name, Method: method, K: k, Graph: g})
		}
	}
	return requests
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 300 {
		requests := randomRequests(random, 16)
		all := lengths(requests[0].Graph)
		for _, req := range requests {
			if req.Method == solve.Separating && round%10 != 0 {
				continue // Building its collections takes most of the time.
			}
			want := slices.ContainsFunc(all, func(length int) bool { return length == req.K || length > req.K && req.Problem == "long-cycle" })
			if got := tracetest.Solve(t, req); got.Found != want {
				t.Fatalf("%s by %s, k = %d, on %v: %s", req.Problem, req.Method, req.K, req.Graph, got.Summary)
			}
		}
	}
}

func TestTracesHoldTogether(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	swaps := map[string]int{}
	for range 25 {
		for _, req := range randomRequests(random, 9) {
			swaps[req.Problem] += tracetest.Watch(t, req).Swaps
		}
	}
	dense, _ := graph.Complete(7)
	for _, name := range []string{"cycle", "long-cycle"} {
		swaps[name] += tracetest.Watch(t, solve.Request{Problem: name, Method: solve.Witness, K: 4, Graph: dense}).Swaps
		if swaps[name] == 0 {
			t.Errorf("no drop in %s was shown as a swap in a whole cycle", name)
		}
	}
}

// hubs joins a few vertices to all the many others, so that there are very many
// paths and no cycle of more than twice the few. One more edge spoils the parity.
func hubs(few, many int) *graph.Graph {
	g := graph.Random(few+many, 0, false, 0)
	g.Edges = append(g.Edges, graph.Edge{U: 0, V: 1})
	for hub := range few {
		for v := range many {
			g.Edges = append(g.Edges, graph.Edge{U: hub, V: few + v})
		}
	}
	return g
}

func TestAutoFillsTheTableWhereASearchDrowns(t *testing.T) {
	for _, name := range []string{"cycle", "long-cycle"} {
		got := tracetest.Solve(t, solve.Request{Problem: name, K: 7, Graph: hubs(3, 40)})
		if got.Found || got.Route != "search, then dynamic program" {
			t.Errorf("%s: %s by %s", name, got.Summary, got.Route)
		}
	}
}

func TestAKBeyondReachIsRefusedAtOnce(t *testing.T) {
	for _, method := range []solve.Method{solve.Linear, solve.Separating} {
		_, err := solve.Solve(t.Context(), solve.Request{Problem: "long-cycle", Method: method, K: 20, Graph: graph.Random(200, 600, true, 1)}, solve.Options{})
		if _, limit := errors.AsType[*solve.LimitError](err); !limit || !strings.Contains(err.Error(), "C(40, 20)") {
			t.Errorf("%s: got %v", method, err)
		}
	}
}

func TestANoSaysWhy(t *testing.T) {
	ring, _ := graph.Cycle(5)
	line, _ := graph.Path(5)
	for want, req := range map[string]solve.Request{
		"a cycle has at least 3":     {Problem: "cycle", K: 2, Graph: ring},
		"the graph has only 5":       {Problem: "long-cycle", K: math.MaxInt, Graph: ring},
		"no kept path closes":        {Problem: "cycle", K: 4, Graph: ring},
		"no part of the graph can h": {Problem: "long-cycle", K: 2, Graph: line},
	} {
		req.Method = solve.Witness
		if got := tracetest.Watch(t, req).Result; got.Found || !strings.Contains(got.Summary, want) {
			t.Errorf("got %q, want %q", got.Summary, want)
		}
	}
}

func TestExamplesShowWhatTheyPromise(t *testing.T) {
	for name, found := range map[string]bool{"cycle-first": true, "cycle-none": false, "long-cycle-first": true} {
		if w := tracetest.Example(t, name); w.Result.Found != found || w.Drops == 0 {
			t.Errorf("%s drops %d paths and says: %s", name, w.Drops, w.Result.Summary)
		}
	}
	w := tracetest.Example(t, "long-cycle-far")
	long := slices.DeleteFunc(lengths(w.Request.Graph), func(length int) bool { return length < w.Request.K })
	if len(long) != 1 || long[0] <= 2*w.Request.K || !w.Result.Found {
		t.Errorf("the long cycles of long-cycle-far have %v vertices, and it says: %s", long, w.Result.Summary)
	}
	for _, legend := range []string{"the start", "the kept path", "reached by the search", "the way back"} {
		if !slices.Contains(w.Legends(), legend) {
			t.Errorf("long-cycle-far never shows %s", legend)
		}
	}
}

func TestACellSaysWhatItsPathsNeed(t *testing.T) {
	ring, _ := graph.Cycle(9)
	for problem, want := range map[string]string{
		"cycle":      "Each still needs 2 more vertices",
		"long-cycle": "It must leave room for the next 6 vertices",
	} {
		say := tracetest.Watch(t, solve.Request{Problem: problem, Method: solve.Witness, K: 4, Graph: ring}).Replay(0).Head.Say
		if !strings.Contains(say.Why, want) || !strings.HasPrefix(say.What, "Start with the edge into") {
			t.Errorf("%s says %q, want %q", problem, say, want)
		}
	}
}

func TestEveryCollectionAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for round := range 40 {
		n := 3 + random.IntN(6)
		req := solve.Request{Problem: []string{"cycle", "long-cycle"}[round%2], Method: solve.Separating, K: 2 + random.IntN(3)}
		req.Graph = graph.Random(n, n+random.IntN(2*n), random.IntN(3) > 0, random.Uint64())
		want := slices.ContainsFunc(lengths(req.Graph), func(length int) bool { return length == req.K || length > req.K && req.Problem == "long-cycle" })
		for _, req.Collection = range tracetest.Collections() {
			if got := tracetest.Watch(t, req).Result; got.Found != want {
				t.Fatalf("%s by %s, k = %d, on %v: %s", req.Problem, req.Collection, req.K, req.Graph, got.Summary)
			}
		}
	}
}
