package bags_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"repsets/core/graph"
	"repsets/core/internal/problem/bags/check"
	"repsets/core/internal/tracetest"
	"repsets/core/solve"
	"repsets/core/trace"
)

// seen is what the traces of one problem have shown.
type seen struct {
	drops, swaps int
	reasons      []string
}

func TestTraces(t *testing.T) {
	for name, reasons := range map[string][]string{
		steiner: {"closes a cycle", "cuts b off"},
		cycle:   {"closes a cycle", "b lacks edges", "b is full"},
		path:    {"closes a cycle", "b lacks edges", "b is full"},
		fvs:     {"closes a cycle"},
		cds:     {"cuts b off", "b not dominated"},
	} {
		rng := rand.New(rand.NewPCG(6, 6))
		var all seen
		all.watch(t, example(t, name+"-first").Request(), solve.Auto)
		for i := range 8 {
			n := 2 + rng.IntN(6)
			req := request(rng, name, random(rng, n, 3*n))
			if i == 0 {
				req = aroundHubs(rng, name)
			}
			all.watch(t, req, []solve.Method{solve.Linear, solve.Auto, solve.None}[i%3])
		}
		if all.drops == 0 || all.swaps == 0 {
			t.Errorf("%s has %d drops and %d whole swaps", name, all.drops, all.swaps)
		}
		for _, reason := range reasons {
			if !slices.Contains(all.reasons, reason) {
				t.Errorf("%s never says %q", name, reason)
			}
		}
	}
}

// watch holds every step of a run against the definitions.
func (s *seen) watch(t *testing.T, req solve.Request, method solve.Method) {
	t.Helper()
	tracer := &trace.Tracer{}
	watched := run(t, req, method, solve.Options{Tracer: tracer})
	unwatched := run(t, req, method, solve.Options{})
	if value(watched) != value(unwatched) || method != solve.Auto && watched.Stats.Kept != unwatched.Stats.Kept {
		t.Fatalf("%s: watching changes %+v to %+v", req.Problem, unwatched, watched)
	}
	if method != solve.Auto { // Unwatched, Auto may find another of several lightest solutions.
		req.Method = method
		if w := tracetest.Watch(t, req); w.Highlights > 3 {
			t.Errorf("%s has a picture with %d kinds of highlight", req.Problem, w.Highlights)
		}
	}
	checkScenes(t, tracer, req.Graph.N())
	checkTrail(t, tracer, watched)
	for c := range tracer.Outline().Cells {
		s.checkCell(t, req, tracer, c)
	}
}

// aroundHubs has hubs that each connect some of four other vertices, which makes many forests on those.
func aroundHubs(rng *rand.Rand, name string) solve.Request {
	pairs := [][2]int{{0, 4}, {1, 4}, {2, 4}, {3, 4}, {0, 5}, {1, 5}, {2, 5}, {3, 5}, {0, 6}, {1, 6}, {2, 7}, {3, 7}, {1, 7}}
	req := request(rng, name, build(rng, 8, 9, pairs))
	req.Order = []int{4, 5, 6, 7}
	return req
}

func checkSay(t *testing.T, say trace.Say) {
	t.Helper()
	if say.What == "" || say.Why == "" || utf8.RuneCountInString(say.What) > 110 || utf8.RuneCountInString(say.Why) > 150 {
		t.Fatalf("narration %q is missing or too long", say)
	}
	if strings.Contains(say.What+say.Why, "★") && !strings.Contains(say.Why, "extra vertex ★") {
		t.Fatalf("narration %q does not say what ★ is", say)
	}
}

func checkScenes(t *testing.T, tracer *trace.Tracer, n int) {
	t.Helper()
	outline := tracer.Outline()
	if len(outline.Cells) == 0 || slices.ContainsFunc(outline.Code, func(line string) bool { return utf8.RuneCountInString(line) > 52 }) {
		t.Fatalf("%d cells, pseudocode %q", len(outline.Cells), outline.Code)
	}
	for i := range outline.Scenes {
		scene := tracer.Describe(i)
		checkSay(t, scene.Say)
		if i < n && len(scene.Tree) != i+1 {
			t.Fatalf("scene %d has %d bags", i, len(scene.Tree))
		}
	}
}

// checkCell holds a cell's evidence against the definitions.
func (s *seen) checkCell(t *testing.T, req solve.Request, tracer *trace.Tracer, index int) {
	t.Helper()
	cell, replay := tracer.Outline().Cells[index], tracer.Replay(index)
	head := replay.Head
	checkSay(t, head.Say)
	var candidates []trace.Candidate
	var kept []int
	for i := range cell.Candidates {
		c := replay.Candidate(i)
		candidates = append(candidates, c)
		checkShape(t, req, head, c)
		for _, p := range c.Parents {
			if !slices.Contains(head.Sources, p.Cell) || tracer.Outline().Tree[tracer.Outline().Rows[tracer.Outline().Cells[p.Cell].Row].Node].Parent != cell.Row {
				t.Fatalf("%s: the parent %+v is not in a child", head.Title, p)
			}
		}
		if head.Space != nil {
			checkVector(t, head.Space, candidates)
		}
		if c.Verdict != trace.Kept && checkSwap(t, req, replay, i) {
			s.swaps++
		}
		switch c.Verdict {
		case trace.Kept:
			kept = append(kept, i)
		case trace.Dropped:
			s.drops++
		case trace.Duplicate:
			if c.Twin >= i || candidates[c.Twin].Label != c.Label {
				t.Fatalf("%s is no duplicate of candidate %d", c.Label, c.Twin)
			}
		}
	}
	if len(kept) != cell.Kept || head.Space != nil && int64(len(kept)) > head.Bound {
		t.Fatalf("%s keeps %d in the replay and %d in the run; the bound is %d", head.Title, len(kept), cell.Kept, head.Bound)
	}
	checkEveryY(t, req.Problem, replay, candidates)
	s.reasons = append(s.reasons, checkMoves(t, tracer, index)...)
}

// checkShape compares a candidate's forest and weight with its part of the graph.
func checkShape(t *testing.T, req solve.Request, head trace.Head, c trace.Candidate) {
	t.Helper()
	n := req.Graph.N()
	actual, drawn := check.NewParts(n+1), check.NewParts(n+1)
	for _, e := range c.Shape.Edges {
		actual.Unite(e[0], e[1])
	}
	for _, e := range c.Forest {
		drawn.Unite(e[0], e[1])
	}
	for _, u := range head.Bag {
		for _, v := range head.Bag {
			if req.Problem != path && actual.Together(u, v) != drawn.Together(u, v) {
				t.Fatalf("%s: %s is not the forest of %v", head.Title, c.Label, c.Shape)
			}
		}
	}
	weight, err := check.Weigh(req.Graph, c.Shape.Edges)
	if req.Problem == cds {
		weight = graph.Weight(len(c.Shape.Vertices)) * graph.One
	}
	if err != nil || req.Problem != fvs && weight != c.Weight {
		t.Fatalf("%s: %v weighs %v, not %v (%v)", head.Title, c.Shape, weight, c.Weight, err)
	}
}

// checkVector takes the last candidate's determinants, and adds up its sum.
func checkVector(t *testing.T, space *trace.Space, candidates []trace.Candidate) {
	t.Helper()
	c := candidates[len(candidates)-1]
	for i, rows := range space.Minors {
		sum := uint64(0)
		for _, term := range c.Vector.Sum {
			sum ^= candidates[term.Candidate].Vector.Minors[i]
		}
		if got := c.Vector.Minors[i]; got != determinant(c.Vector.Columns, rows) || c.Verdict == trace.Dropped && got != sum {
			t.Fatalf("%s: the minor at rows %v is wrong in %+v", c.Label, rows, c.Vector)
		}
	}
}

func determinant(columns [][]uint64, rows []int) (sum uint64) {
	if len(columns) == 0 && len(rows) == 0 {
		return 1
	}
	for i, row := range rows {
		if len(columns) == len(rows) && columns[0][row] == 1 {
			sum ^= determinant(columns[1:], slices.Concat(rows[:i], rows[i+1:]))
		}
	}
	return sum
}
