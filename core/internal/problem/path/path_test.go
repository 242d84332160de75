package path_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/tracetest"
	"repsets/core/solve"
	"repsets/core/trace"
)

const noPath = graph.Weight(math.MaxInt64)

// randomGraph has about m edges, with whole weights below heaviest.
func randomGraph(random *rand.Rand, n, m, heaviest int, directed bool) *graph.Graph {
	g := &graph.Graph{Directed: directed}
	for v := range n {
		g.Labels = append(g.Labels, graph.Name(v))
	}
	for range m {
		g.Edges = append(g.Edges, graph.Edge{U: random.IntN(n), V: random.IntN(n), W: graph.Weight(random.IntN(heaviest)) * graph.One})
	}
	g.Simplify()
	return g
}

// lightestInto tries every path of p vertices that ends in v and avoids used.
func lightestInto(in graph.Adjacency, p, v int, used []int) graph.Weight {
	if p == 1 {
		return 0
	}
	best := noPath
	for _, arc := range in[v] {
		if !slices.Contains(used, arc.To) {
			best = min(best, lightestInto(in, p-1, arc.To, append(used, v)).Plus(arc.W))
		}
	}
	return best
}

func value(t testing.TB, req solve.Request, opt solve.Options) graph.Weight {
	t.Helper()
	result, err := solve.Solve(t.Context(), req, opt)
	if err != nil {
		t.Fatalf("%s by %s, k = %d, on %v: %v", req.Problem, req.Method, req.K, req.Graph, err)
	}
	if !result.Found {
		return noPath
	}
	return *result.Value
}

func methods() []solve.Method {
	info, _ := solve.Lookup("path")
	return info.Methods
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		n, k := 1+random.IntN(10), 1+random.IntN(7)
		g := randomGraph(random, n, random.IntN(3*n), 1+random.IntN(9), random.IntN(3) == 0)
		want := map[string]graph.Weight{"path": noPath, "cheap-path": noPath}
		for v := range n {
			want["cheap-path"] = min(want["cheap-path"], lightestInto(g.In(), k+1, v, nil))
		}
		if want["cheap-path"] != noPath {
			want["path"] = graph.Weight(k) * graph.One
		}
		for name, want := range want {
			for _, method := range methods() {
				if got := value(t, solve.Request{Problem: name, Method: method, K: k, Graph: g}, solve.Options{}); got != want {
					t.Fatalf("%s by %s, k = %d, on %v: got %v, want %v", name, method, k, g, got, want)
				}
			}
		}
	}
}

func TestEveryCellStandsUpToAnyY(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for round := range 6 {
		n, k := 7+2*round, 3+round%3
		g := randomGraph(random, n, 3*n, 6, round%2 == 0)
		for _, method := range methods()[1:] {
			tracer := tracetest.Watch(t, solve.Request{Problem: "cheap-path", Method: method, K: k, Graph: g})
			for i, cell := range tracer.Outline().Cells {
				replay := tracer.Replay(i)
				y := slices.DeleteFunc(random.Perm(n), func(v int) bool { return v == cell.Column })[:replay.Head.Q]
				want := lightestInto(g.In(), replay.Head.P, cell.Column, slices.Clone(y))
				outcome, err := replay.Challenge(trace.Y{Elements: y})
				if err != nil || weightOf(outcome.Best) != want || weightOf(outcome.StandIn) != want {
					t.Fatalf("%s, %s, Y = %v: got %+v, %v, want weight %v", method, replay.Head.Title, y, outcome, err, want)
				}
			}
		}
	}
}

func weightOf(c *trace.Candidate) graph.Weight {
	if c == nil {
		return noPath
	}
	return c.Weight
}

func TestABadYIsRefusedWithItsCause(t *testing.T) {
	var tracer trace.Tracer
	g := randomGraph(rand.New(rand.NewPCG(5, 6)), 6, 40, 5, false)
	value(t, solve.Request{Problem: "path", Method: solve.Witness, K: 3, Graph: g}, solve.Options{Tracer: &tracer})
	for want, y := range map[string][]int{
		"every path of D[2, a] uses a": {0},
		"up to q = 2: take 1 away":     {1, 2, 3},
		"there are 6":                  {6},
	} {
		if _, err := tracer.Replay(0).Challenge(trace.Y{Elements: y}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("Y = %v: got %v, want %q", y, err, want)
		}
	}
}

func TestANoSaysWhy(t *testing.T) {
	star := &graph.Graph{Labels: []string{"a", "b", "c", "d"}, Edges: []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}}}
	for k, want := range map[int]string{
		3:           "the longest one found has 2 edges",
		4:           "it needs 5 vertices, and the graph has 4",
		math.MaxInt: "and the graph has 4",
	} {
		result, err := solve.Solve(t.Context(), solve.Request{Problem: "path", Method: solve.Witness, K: k, Graph: star}, solve.Options{})
		if err != nil || result.Found || !strings.Contains(result.Summary, want) {
			t.Errorf("k = %d: got %+v, %v, want %q", k, result, err, want)
		}
	}
}
