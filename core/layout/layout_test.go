package layout

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"repsets/core/graph"
)

func only(g *graph.Graph, _ []graph.Point) *graph.Graph { return g }

func vecs(points []graph.Point) []vec {
	at := make([]vec, len(points))
	for v, p := range points {
		at[v] = vec{p.X, p.Y}
	}
	return at
}

func medianEdge(g *graph.Graph, at []vec) float64 {
	var lengths []float64
	for _, e := range g.Edges {
		lengths = append(lengths, at[e.U].minus(at[e.V]).length())
	}
	return median(lengths)
}

func checkApart(t *testing.T, at []vec) {
	t.Helper()
	for v, p := range at {
		for u, q := range at[:v] {
			if d := p.minus(q).length(); !(d >= 38) {
				t.Fatalf("vertices %d and %d are %v apart", u, v, d)
			}
		}
	}
}

func TestSmallGraphsAreClear(t *testing.T) {
	graphs := []*graph.Graph{{}, only(graph.Star(40)), only(graph.Complete(5)), only(graph.Complete(14)), only(graph.Complete(50))}
	for seed := range uint64(24) {
		n := 1 + 2*int(seed)
		graphs = append(graphs, graph.Random(n, n*(1+int(seed)%5)/2, seed%2 == 0, seed))
	}
	for _, g := range graphs {
		t.Run(fmt.Sprint(g.N(), "/", len(g.Edges)), func(t *testing.T) {
			at := vecs(Auto(g, 1))
			checkApart(t, at)
			for _, e := range g.Edges {
				for v, p := range at {
					if d := toSegment(p, at[e.U], at[e.V], 100); v != e.U && v != e.V && d < 23 {
						t.Fatalf("vertex %d is %v from the edge %v", v, d, e)
					}
				}
			}
		})
	}
}

func TestPlanarShapesHaveNoCrossings(t *testing.T) {
	for _, g := range []*graph.Graph{only(graph.Grid(4, 6)), only(graph.Grid(30, 40)), only(graph.Cycle(17)), only(graph.Path(9)), graph.Tree(25, 1)} {
		at := vecs(Auto(g, 0))
		if length := medianEdge(g, at); math.Abs(length-graph.EdgeLength) > 15 {
			t.Errorf("%d vertices: the median edge is %v long", g.N(), length)
		}
		for i, e := range g.Edges {
			for _, f := range g.Edges[:i] {
				if crosses(at[e.U], at[e.V], at[f.U], at[f.V]) {
					t.Fatalf("%d vertices: %v crosses %v", g.N(), e, f)
				}
			}
		}
	}
}

func TestLargeGraphsDoNotOverlap(t *testing.T) {
	for _, g := range []*graph.Graph{only(graph.Star(1500)), graph.Random(1500, 900, false, 1), graph.Random(1500, 9000, true, 1)} {
		checkApart(t, vecs(Auto(g, 0)))
	}
}

func TestTheSeedDecides(t *testing.T) {
	g := graph.Random(14, 24, false, 3)
	if !slices.Equal(Auto(g, 5), Auto(g, 5)) || slices.Equal(Auto(g, 5), Auto(g, 6)) {
		t.Error("the drawing should depend on the seed, and on nothing else")
	}
}

func TestNormalise(t *testing.T) {
	g, want := graph.Grid(3, 4)
	tiny := slices.Clone(want)
	for v, p := range want {
		tiny[v] = graph.Point{X: p.X/1000 - 7, Y: p.Y/1000 + 2}
	}
	if got := Normalise(g, tiny); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	tiny[11] = tiny[0]
	checkApart(t, vecs(Normalise(g, tiny)))
	tiny[3].X = math.NaN()
	for _, useless := range [][]graph.Point{nil, make([]graph.Point, g.N()), tiny} {
		if got := Normalise(g, useless); !slices.Equal(got, Auto(g, 0)) {
			t.Errorf("%v should give the automatic layout, not %v", useless, got)
		}
	}
}
