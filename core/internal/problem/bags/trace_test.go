package bags_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"unicode/utf8"

	"repsets/core/graph"
	"repsets/core/internal/problem/bags/check"
	"repsets/core/solve"
	"repsets/core/trace"
)

func TestTraces(t *testing.T) {
	for _, name := range problems() {
		rng, drops := rand.New(rand.NewPCG(6, 6)), 0
		for i := range 24 {
			n := 2 + rng.IntN(8)
			req, method := request(rng, name, random(rng, n, 4*n)), []solve.Method{solve.Auto, solve.Linear, solve.None}[i%3]
			if i%8 == 0 {
				n, req = 7, aroundHubs(rng, name)
			}
			tracer := &trace.Tracer{}
			watched, unwatched := run(t, req, method, solve.Options{Tracer: tracer}), run(t, req, method, solve.Options{})
			if value(watched) != value(unwatched) || method != solve.Auto && watched.Stats.Kept != unwatched.Stats.Kept {
				t.Fatalf("%s: watching changes %+v to %+v", name, unwatched, watched)
			}
			checkScenes(t, tracer, n)
			for c := range tracer.Outline().Cells {
				drops += checkCell(t, rng, req, tracer, c)
			}
		}
		if drops == 0 {
			t.Errorf("%s never dropped a candidate", name)
		}
	}
}

// aroundHubs has three vertices that each connect two of three others, which makes three forests that add up to 0.
func aroundHubs(rng *rand.Rand, name string) solve.Request {
	req := request(rng, name, build(rng, 7, 9, [][2]int{{0, 3}, {1, 3}, {1, 4}, {2, 4}, {0, 5}, {2, 5}, {0, 6}, {1, 6}, {2, 6}}))
	req.Order = []int{3, 4, 5, 6}
	return req
}

func checkSay(t *testing.T, say trace.Say) {
	t.Helper()
	if say.What == "" || say.Why == "" || utf8.RuneCountInString(say.What) > 110 || utf8.RuneCountInString(say.Why) > 150 {
		t.Fatalf("narration %q is missing or too long", say)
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

// checkCell holds a cell's evidence against the definitions, and counts its drops.
func checkCell(t *testing.T, rng *rand.Rand, req solve.Request, tracer *trace.Tracer, index int) (drops int) {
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
		switch c.Verdict {
		case trace.Kept:
			kept = append(kept, i)
		case trace.Dropped:
			drops++
		case trace.Duplicate:
			if c.Twin >= i || candidates[c.Twin].Label != c.Label {
				t.Fatalf("%s is no duplicate of row %d", c.Label, c.Twin)
			}
		}
	}
	if len(kept) != cell.Kept || head.Space != nil && int64(len(kept)) > head.Bound {
		t.Fatalf("%s keeps %d in the replay and %d in the run; the bound is %d", head.Title, len(kept), cell.Kept, head.Bound)
	}
	if head.Ask != "" && (drops > 0 || rng.IntN(10) == 0) {
		checkAudit(t, rng, replay, candidates, kept)
	}
	return drops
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

// checkAudit has the kept ones pass, and answers the Y that defeats a random choice.
func checkAudit(t *testing.T, rng *rand.Rand, replay trace.Replay, candidates []trace.Candidate, kept []int) {
	t.Helper()
	if audit, err := replay.Audit(kept); err != nil || !audit.Representative {
		t.Fatalf("%s: the kept ones fail their audit: %+v, %v", replay.Head.Title, audit, err)
	}
	if audit, _ := replay.Audit(nil); audit.Representative {
		t.Fatalf("%s: keeping nothing passes the audit", replay.Head.Title)
	}
	audit, err := replay.Audit(rng.Perm(len(candidates))[:len(kept)/2])
	if err != nil || audit.Representative {
		return
	}
	outcome, err := replay.Challenge(audit.Y)
	if err != nil || outcome.StandIn == nil || outcome.StandIn.Weight > candidates[audit.Victim].Weight || !slices.Contains(kept, outcome.Index) {
		t.Fatalf("%s: no kept candidate answers %v: %+v, %v", replay.Head.Title, audit.Y, outcome, err)
	}
	if _, err := replay.Challenge(trace.Y{Edges: [][2]int{{replay.Head.Bag[0], -1}}}); err == nil {
		t.Fatal("a Y outside the bag was accepted")
	}
}
