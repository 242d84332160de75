package graph

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestParseWeight(t *testing.T) {
	for text, want := range map[string]string{
		"3": "3", "+0.250": "0.25", "1.5e-3": "0.0015", ".5": "0.5", "2.": "2", "1E3": "1000", "-0": "0", "0e99999999999": "0",
		"9000000000": "9000000000", "0.0000000005": "0.000000001 rounded", "1e-99999999999": "0 rounded", "1.0000000000": "1",
		"-1": "negative", "9000000000.000000001": "above the limit", "1e99999999999": "above the limit",
		"": "not a number", "NaN": "not a number", "1,5": "not a number", "1e": "not a number", "0x10": "not a number",
	} {
		w, rounded, err := ParseWeight(text)
		got := w.String()
		if rounded {
			got += " rounded"
		}
		if err == nil && got != want || err != nil && (want[0] <= '9' || !strings.Contains(err.Error(), want)) {
			t.Errorf("%q gives %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestWeightsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := Weight(rapid.Int64Range(0, int64(MaxWeight)).Draw(t, "w"))
		if got, rounded, err := ParseWeight(w.String()); got != w || rounded || err != nil {
			t.Fatalf("%v reads back as %v, %v, %v", w, got, rounded, err)
		}
	})
	if MaxWeight.Plus(MaxWeight) != math.MaxInt64 || One.Plus(One) != 2*One {
		t.Error("Plus should add, and stick at the top")
	}
}

func TestAShortWeightReadsAsALongOneDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`[0-9.]{0,11}`).Draw(t, "text")
		got, _, err := ParseWeight(text)
		if want, _, wantErr := ParseWeight("+" + text); got != want || (err == nil) != (wantErr == nil) {
			t.Fatalf("got %v, %v; want %v, %v", got, err, want, wantErr)
		}
	})
}

func TestSimplify(t *testing.T) {
	for directed, want := range map[bool][]Edge{false: {{0, 1, 2}}, true: {{0, 1, 3}, {1, 0, 2}}} {
		g := &Graph{directed, []string{"a", "b"}, []Edge{{0, 1, 5}, {1, 1, 1}, {1, 0, 2}, {0, 1, 3}}}
		if loops, parallel := g.Simplify(); loops != 1 || parallel != 3-len(want) || !slices.Equal(g.Edges, want) {
			t.Errorf("directed %v: %d loops and %d parallel edges leave %v", directed, loops, parallel, g.Edges)
		}
	}
}

func TestSimplifyAgreesWithASearchOfTheEarlierEdges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, vertex := Random(5, 0, rapid.Bool().Draw(t, "directed"), 0), rapid.IntRange(0, 4)
		want, wantLoops, m := []Edge{}, 0, rapid.IntRange(1, 30).Draw(t, "m")
		for range m {
			e := Edge{vertex.Draw(t, "u"), vertex.Draw(t, "v"), Weight(vertex.Draw(t, "w"))}
			g.Edges = append(g.Edges, e)
			switch i := slices.IndexFunc(want, func(f Edge) bool { return g.Key(e.U, e.V) == g.Key(f.U, f.V) }); {
			case e.U == e.V:
				wantLoops++
			case i >= 0:
				want[i].W = min(want[i].W, e.W)
			default:
				want = append(want, e)
			}
		}
		if loops, parallel := g.Simplify(); loops != wantLoops || parallel != m-loops-len(want) || !slices.Equal(g.Edges, want) {
			t.Fatalf("%d loops and %d parallel edges leave %v, want %v", loops, parallel, g.Edges, want)
		}
	})
}

func TestValidate(t *testing.T) {
	for want, edges := range map[string][]Edge{
		"2 vertices": {{0, 2, One}}, "loop": {{1, 1, One}}, "weighs": {{0, 1, -One}}, "two edges": {{0, 1, One}, {1, 0, One}},
	} {
		if err := (&Graph{Labels: []string{"a", "b"}, Edges: edges}).Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gives %v, want %q", edges, err, want)
		}
	}
}

func TestAdjacencyAgreesWithEdges(t *testing.T) {
	for _, directed := range []bool{false, true} {
		g := Random(7, 12, directed, 1)
		out, in := g.Out(), g.In()
		for u := range g.N() {
			for v := range g.N() {
				want := slices.ContainsFunc(g.Edges, func(e Edge) bool { return g.Key(e.U, e.V) == g.Key(u, v) })
				_, forward := out.Find(u, v)
				if _, backward := in.Find(v, u); forward != want || backward != want {
					t.Errorf("directed %v: %d to %d is found %v and %v, want %v", directed, u, v, forward, backward, want)
				}
			}
		}
	}
}

func TestGenerators(t *testing.T) {
	for n := -1; n < 30; n++ {
		size := max(n, 0)
		drawn := func(g *Graph, at []Point) *Graph {
			if len(at) != g.N() {
				t.Errorf("%d positions for %d vertices", len(at), g.N())
			}
			return g
		}
		ring := size
		if n < 3 {
			ring = max(n-1, 0)
		}
		for i, c := range []struct {
			g    *Graph
			n, m int
		}{
			{drawn(Path(n)), size, max(n-1, 0)}, {drawn(Star(n)), size, max(n-1, 0)}, {Tree(n, 1), size, max(n-1, 0)},
			{drawn(Cycle(n)), size, ring}, {drawn(Complete(n)), size, size * (size - 1) / 2}, {drawn(Grid(3, n)), 3 * size, max(5*n-3, 0)},
			{Random(n, 1000, false, 1), size, size * (size - 1) / 2}, {Random(n, 50, true, 1), size, min(50, size*(size-1))},
		} {
			if err := c.g.Validate(); err != nil || c.g.N() != c.n || len(c.g.Edges) != c.m {
				t.Errorf("generator %d at %d: %d vertices, %d edges, %v", i, n, c.g.N(), len(c.g.Edges), err)
			}
		}
	}
}

func TestTheSeedDecides(t *testing.T) {
	generate := func(seed uint64) *Graph {
		g := Random(20, 100, false, seed)
		g.RandomWeights(3, seed)
		return g
	}
	if !reflect.DeepEqual(generate(1), generate(1)) || reflect.DeepEqual(generate(1), generate(2)) {
		t.Error("the graph should depend on the seed, and on nothing else")
	}
	seen := map[Weight]bool{}
	for _, e := range generate(1).Edges {
		seen[e.W] = true
	}
	if !reflect.DeepEqual(seen, map[Weight]bool{One: true, 2 * One: true, 3 * One: true}) {
		t.Errorf("the weights are %v", seen)
	}
}
