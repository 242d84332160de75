package path

import (
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/trace"
)

// clustered has cheap edges at a few hubs, and dear ones, perhaps none, elsewhere.
func clustered(random *rand.Rand, scale graph.Weight) *graph.Graph {
	n, hubs := 30+random.IntN(31), 2+random.IntN(3)
	if random.IntN(3) == 0 {
		hubs = n
	}
	g := &graph.Graph{Directed: random.IntN(3) == 0}
	for v := range n {
		g.Labels = append(g.Labels, graph.Name(v))
	}
	for range n + random.IntN(n) {
		e := graph.Edge{U: random.IntN(hubs), V: random.IntN(n), W: graph.Weight(random.IntN(20)) * scale}
		if random.IntN(2) == 0 {
			e.U, e.V = e.V, e.U
		}
		g.Edges = append(g.Edges, e)
	}
	for range random.IntN(3) * n / 8 {
		g.Edges = append(g.Edges, graph.Edge{U: random.IntN(n), V: random.IntN(n), W: graph.Weight(100+random.IntN(50)) * scale})
	}
	g.Simplify()
	return g
}

func start(t *testing.T, req *problem.Request, weighted bool, tracer *trace.Tracer) instance {
	t.Helper()
	return newInstance(problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, tracer), req, weighted)
}

func TestEveryRouteAgreesWithThePlainProgram(t *testing.T) {
	random, routes := rand.New(rand.NewPCG(1, 1)), map[string]int{}
	for round := range 300 {
		scale := []graph.Weight{1, graph.One, graph.MaxWeight / 1500}[round%3]
		req, weighted := problem.Request{Method: problem.Witness, K: 3 + random.IntN(7), Graph: clustered(random, scale)}, round%5 > 0
		want := start(t, &req, weighted, nil).plain()
		req.Method = problem.Auto
		pass := start(t, &req, weighted, nil).pass()
		for _, effort := range []effort{{1, 0}, {50, 200}, {fewestRaises * pass / 2, fewestRaises * pass}} {
			var tracer trace.Tracer
			got, route := start(t, &req, weighted, &tracer).auto(effort)
			if got.Found != want.Found || got.Value != want.Value || got.Found && verify(&req, got, weighted) != nil {
				t.Fatalf("round %d, by %s: got %+v, want %+v", round, route, got, want)
			}
			routes[route]++
			if scenes := tracer.Outline().WayBack; scenes > 0 {
				trail := tracer.DescribeWayBack(scenes - 1).Trail
				if len(trail) != req.K || !slices.Equal(trail[0].Piece.Set, got.Vertices) {
					t.Fatalf("round %d: the way back of %v is %+v", round, got.Vertices, trail)
				}
				routes["a way back"]++
			}
			if cells := tracer.Outline().Cells; len(cells) > 0 {
				last := len(cells) - 1
				if c := tracer.Replay(last).Candidate(cells[last].Candidates - 1); len(c.Set) != cells[last].Row+2 {
					t.Fatalf("round %d: the last cell replays as %+v", round, c)
				}
			}
		}
	}
	for _, route := range []string{routeDive, routeSearch, routeTolls, routeTable, "a way back"} {
		if routes[route] == 0 {
			t.Errorf("no case took the route %q: %v", route, routes)
		}
	}
}

func TestBoundsHoldWithTollsAndWithAShortTable(t *testing.T) {
	random, raised := rand.New(rand.NewPCG(2, 2)), 0
	for round := range 100 {
		req := problem.Request{Method: problem.Witness, K: 4 + random.IntN(5), Graph: clustered(random, graph.One)}
		in := start(t, &req, true, nil)
		want := in.plain()
		short, tolled := newWalks(in.Program, in.k), newWalks(in.Program, in.k)
		short.from = short.from[:1+round%4]
		if tolled.raiseTolls(newRecord(in.Program, in.k), 200); tolled.allTolls > 0 {
			raised++
		}
		for _, bounds := range []*walks{short, tolled} {
			best := newRecord(in.Program, in.k)
			if newSearch(bounds, best).explore(1<<20) && (best.path != nil != want.Found || best.weight != want.Value) {
				t.Fatalf("round %d: got %+v, want %+v", round, best, want)
			}
		}
	}
	if raised < 20 {
		t.Errorf("tolls were raised in only %d cases", raised)
	}
}

func TestFindAgreesWithASearchOfAllTheEnds(t *testing.T) {
	const n = 7
	for filled := range 1 << n {
		var row Row
		for v := range n {
			if filled>>v&1 == 1 {
				row.Ends = append(row.Ends, v)
			}
		}
		for v := range n {
			want, wantFound := slices.BinarySearch(row.Ends, v)
			if at, found := row.find(v); at != want || found != wantFound {
				t.Fatalf("%d in %v: got %d, %v", v, row.Ends, at, found)
			}
		}
	}
}
