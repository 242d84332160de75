package equivalent_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/cell/celltest"
	"repsets/core/internal/tracetest"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// branching reports whether the arcs are a tree of paths out of the root that covers the vertices, or with side 1 into it.
func branching(arcs [][2]int, vertices []int, root, side int) bool {
	parent := map[int]int{}
	for _, arc := range arcs {
		parent[arc[1-side]] = arc[side]
	}
	for _, v := range vertices {
		for steps := 0; v != root; steps++ {
			next, found := parent[v]
			if !found || steps == len(vertices) {
				return false
			}
			v = next
		}
	}
	return len(arcs) == len(vertices)-1
}

// rests tries every set of arcs, and lists those that make a branching with some candidate.
func rests(g *graph.Graph, candidates []trace.Candidate, vertices []int, root, side int) (all [][][2]int) {
	for chosen := range subset.All(len(g.Edges), len(vertices)-1-len(candidates[0].Set)) {
		var arcs [][2]int
		for _, i := range chosen {
			arcs = append(arcs, [2]int{g.Edges[i].U, g.Edges[i].V})
		}
		if slices.ContainsFunc(candidates, func(c trace.Candidate) bool {
			return branching(slices.Concat(c.Shape.Edges, arcs), vertices, root, side)
		}) {
			all = append(all, arcs)
		}
	}
	return all
}

// strongDigraph has a cycle through all its vertices.
func strongDigraph(random *rand.Rand, n, m int) *graph.Graph {
	g := randomDigraph(random, n, m)
	for v := range n {
		g.Edges = append(g.Edges, graph.Edge{U: v, V: (v + 1) % n, W: graph.One})
	}
	g.Simplify()
	return g
}

func TestKeptSetsServeEveryPairOfBranchings(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	drops := 0
	for range 8 {
		g := strongDigraph(random, 5, 10+random.IntN(8))
		w := tracetest.Watch(t, solve.Request{Problem: name, Method: solve.Linear, Graph: g})
		drops += w.Drops
		for c, counts := range w.Outline().Cells {
			checkEveryY(t, g, w.Replay(c), counts)
		}
	}
	if drops == 0 {
		t.Error("no set was dropped")
	}
}

func checkEveryY(t *testing.T, g *graph.Graph, replay trace.Replay, counts trace.Cell) {
	t.Helper()
	var candidates []trace.Candidate
	for i := range counts.Candidates {
		candidates = append(candidates, replay.Candidate(i))
	}
	vertices := subset.First(g.N())
	root := replay.Head.Picture.Tags[0].Vertex
	unlisted := 0
	ins := rests(g, candidates, vertices, root, 1)
	for _, out := range rests(g, candidates, vertices, root, 0) {
		for _, in := range ins {
			claims := replay.Fits(trace.Y{Parts: []trace.Y{{Edges: out}, {Edges: in}}})
			var fitting []trace.Candidate
			for i, c := range candidates {
				fits := branching(slices.Concat(c.Shape.Edges, out), vertices, root, 0) && branching(slices.Concat(c.Shape.Edges, in), vertices, root, 1)
				if fits != claims(i) {
					t.Fatalf("%s with %v and %v: fits is %v", c.Label, out, in, !fits)
				}
				if fits {
					fitting = append(fitting, c)
				}
			}
			if len(fitting) == 0 {
				continue
			}
			unlisted++
			if !slices.ContainsFunc(fitting, func(c trace.Candidate) bool { return c.Verdict == trace.Kept && c.Weight == fitting[0].Weight }) {
				t.Fatalf("in %v, nothing stands in for %s with %v and %v", g, fitting[0].Label, out, in)
			}
		}
	}
	for y := range replay.Ys {
		if slices.ContainsFunc(subset.First(len(candidates)), replay.Fits(y)) {
			unlisted--
		}
	}
	if unlisted != 0 {
		t.Fatalf("in %v, %s lists %d Ys too few", g, replay.Head.Title, unlisted)
	}
}

func TestASwapLeavesAnEquivalentGraph(t *testing.T) {
	swaps := 0
	for _, example := range []string{"-first", "-weighted"} {
		w := tracetest.Example(t, name+example)
		for c, counts := range w.Outline().Cells {
			for i := range counts.Candidates {
				swap, err := w.Replay(c).Swap(i, nil)
				if err != nil || !swap.Whole {
					continue
				}
				swaps++
				checkEquivalent(t, w.Request.Graph, slices.Concat(swap.Rest.Edges, swap.Dropped.Shape.Edges), swap.Before)
				checkEquivalent(t, w.Request.Graph, slices.Concat(swap.Rest.Edges, swap.Kept.Shape.Edges), swap.After)
			}
		}
	}
	if swaps < 2 {
		t.Errorf("only %d dropped sets have a whole solution", swaps)
	}
}

func checkEquivalent(t *testing.T, g *graph.Graph, arcs [][2]int, want graph.Weight) {
	t.Helper()
	chosen := 0
	var weight graph.Weight
	for i, e := range g.Edges {
		if slices.Contains(arcs, [2]int{e.U, e.V}) {
			chosen |= 1 << i
			weight += e.W
		}
	}
	if weight != want || closure(g, chosen) != closure(g, -1) {
		t.Errorf("%v weighs %v, and is no solution of weight %v", arcs, weight, want)
	}
}

// Only with two paths and a vertex to spare do the two graphic matroids need more sets than one does.
func TestLargerCellsPassTheirAudits(t *testing.T) {
	g := graph.Random(6, 30, true, 1)
	g.RandomWeights(50, 1)
	tracer := &trace.Tracer{}
	if _, err := solve.Solve(t.Context(), solve.Request{Problem: name, Method: solve.Linear, Graph: g}, solve.Options{Tracer: tracer}); err != nil {
		t.Fatal(err)
	}
	if exposed := celltest.Exposed(t, tracer); exposed > 0 {
		t.Errorf("%d cells fail their audit", exposed)
	}
}
