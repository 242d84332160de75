package path_test

import (
	"errors"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
)

func TestMethodsAgreeBeyondBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for round := range 4 {
		req := solve.Request{Problem: "cheap-path", K: 6, Graph: randomGraph(random, 40, 150, 50, round%2 == 0), Seed: uint64(round)}
		want := value(t, req, solve.Options{})
		for _, req.Method = range []solve.Method{solve.Witness, solve.Separating, solve.Linear} {
			var tracer trace.Tracer
			result, err := solve.Solve(t.Context(), req, solve.Options{Tracer: &tracer})
			if err != nil || *result.Value != want || result.ErrorBound > 0 != (req.Method == solve.Separating) {
				t.Fatalf("%s: got %+v, %v, want %v", req.Method, result, err, want)
			}
			outline := tracer.Outline()
			for i, cell := range outline.Cells {
				if req.Method != solve.Separating && int64(cell.Kept) > outline.Rows[cell.Row].Bound {
					t.Fatalf("%s keeps %d in a cell of %+v", req.Method, cell.Kept, outline.Rows[cell.Row])
				}
				if i%13 == 0 {
					checkVerdicts(t, cell, tracer.Replay(i))
				}
			}
		}
	}
}

func TestARunPastItsMemorySaysWhatToLower(t *testing.T) {
	g := randomGraph(rand.New(rand.NewPCG(9, 10)), 80, 2000, 50, false)
	for _, method := range []solve.Method{solve.Separating, solve.Linear, solve.None} {
		_, err := solve.Solve(t.Context(), solve.Request{Problem: "cheap-path", Method: method, K: 70, Graph: g}, solve.Options{Memory: 4 << 20})
		if limit := new(solve.LimitError); !errors.As(err, &limit) || !strings.Contains(limit.Cause, "lower k") {
			t.Errorf("%s: got %v", method, err)
		}
	}
}

// The example's note gives both figures.
func TestTheGreedyTrapSprings(t *testing.T) {
	data, err := os.ReadFile("../../../../assets/examples/cheap-path-greedy-trap.json")
	if err != nil {
		t.Fatal(err)
	}
	doc, err := document.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	req := doc.Request()
	if greedy, best := keepingOne(req.Graph, req.K), value(t, req, solve.Options{}); greedy != 20*graph.One || best != 10*graph.One {
		t.Errorf("keeping one path gives %v and pruning gives %v, want 20 and 10", greedy, best)
	}
}

// keepingOne is the mistaken program that keeps only the cheapest path in each cell.
func keepingOne(g *graph.Graph, k int) graph.Weight {
	paths, weights := make([][]int, g.N()), make([]graph.Weight, g.N())
	for range k {
		longer, heavier := make([][]int, g.N()), slices.Repeat([]graph.Weight{noPath}, g.N())
		for v, arcs := range g.In() {
			for _, arc := range arcs {
				if w := weights[arc.To].Plus(arc.W); w < heavier[v] && !slices.Contains(paths[arc.To], v) {
					longer[v], heavier[v] = append(slices.Clone(paths[arc.To]), arc.To), w
				}
			}
		}
		paths, weights = longer, heavier
	}
	return slices.Min(weights)
}

// checkVerdicts compares the run's verdicts with the plain method's, and audits them.
func checkVerdicts(t *testing.T, cell trace.Cell, replay trace.Replay) {
	t.Helper()
	var kept []int
	for i := range cell.Candidates {
		if replay.Candidate(i).Verdict == trace.Kept {
			kept = append(kept, i)
		}
	}
	if len(kept) != cell.Kept || !slices.Equal(kept, replay.Rejudged) {
		t.Fatalf("%s keeps %v, the plain method %v, and the outline %d", replay.Head.Title, kept, replay.Rejudged, cell.Kept)
	}
	if audit, err := replay.Audit(kept); err != nil || !audit.Representative {
		t.Fatalf("%s by %s fails its audit: %+v, %v", replay.Head.Title, replay.Head.Method, audit, err)
	}
}

// BenchmarkLargeGraph is bound by cache misses, which Program.sources overlaps.
func BenchmarkLargeGraph(b *testing.B) {
	req := solve.Request{Problem: "cheap-path", Method: solve.Witness, K: 6, Graph: randomGraph(rand.New(rand.NewPCG(1, 1)), 50_000, 200_000, 100, false)}
	for b.Loop() {
		value(b, req, solve.Options{})
	}
}
