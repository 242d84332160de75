package steiner

import (
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// unitGrid is side × side vertices, row by row.
func unitGrid(side int) *graph.Graph {
	g := &graph.Graph{}
	for v := range side * side {
		g.Labels = append(g.Labels, graph.Name(v))
		if v%side > 0 {
			g.Edges = append(g.Edges, graph.Edge{U: v - 1, V: v, W: graph.One})
		}
		if v >= side {
			g.Edges = append(g.Edges, graph.Edge{U: v - side, V: v, W: graph.One})
		}
	}
	return g
}

func TestWidthRouteKeepsToItsLimits(t *testing.T) {
	run := problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil)
	route, _ := planWidthRoute(run, unitGrid(6), []int{0, 5, 30, 35}, treedec.Options{}, treedec.Thorough)
	const want = 15 * graph.One // three sides
	free := route.lightest(run, 0, 0)
	if !free.Found || free.Weight != want {
		t.Fatalf("got %+v, want weight %v", free, want)
	}
	if got := route.lightest(run, want+1, free.Work); got.Weight != want || got.Work >= free.Work {
		t.Errorf("just above the optimum: got %+v after %+v", got, free)
	}
	if got := route.lightest(run, want, 0); got.Found || got.GaveUp {
		t.Errorf("below the optimum: got %+v", got)
	}
	if got := route.lightest(run, 0, free.Work-1); got.Found || !got.GaveUp {
		t.Errorf("short of the work: got %+v", got)
	}
	if route, width := planWidthRoute(run, unitGrid(17), []int{0}, treedec.Options{}, 0); route != nil || width < 17 {
		t.Errorf("a grid of side 17 got a plan of width %d", width)
	}
}

func TestVerifyRefusesWrongTrees(t *testing.T) {
	req := &problem.Request{Graph: unitGrid(3), Terminals: []int{0, 4}}
	for want, edges := range map[string][][2]int{
		"no edge joins":           {{0, 4}},
		"close a cycle":           {{0, 1}, {1, 4}, {4, 3}, {3, 0}},
		"not one tree":            {{0, 1}, {1, 4}, {7, 8}},
		`misses the terminal "e"`: {{0, 1}},
		"worth 2, not 0":          {{0, 1}, {1, 4}},
	} {
		if err := verify(req, problem.Answer{Edges: edges}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
