package inputs

import (
	"bytes"
	"cmp"
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/graphio"
	"repsets/core/treedec"
)

func TestGraphsAreSimpleAndOfTheSizeAsked(t *testing.T) {
	for i, g := range []*graph.Graph{
		Weighted(20, 37, 1), Network(20, 37, 1), Band(20, 4, 37, 1), Layered(20, 37, 4, 1),
		Strong(20, 37, 1), Bipartite(4, 16, 37, 1), TwoTree(20, 37, 1),
	} {
		if err := g.Validate(); err != nil || g.N() != 20 || len(g.Edges) != 37 {
			t.Errorf("graph %d has %d vertices and %d edges: %v", i, g.N(), len(g.Edges), err)
		}
	}
}

func TestNarrowGraphsHaveTheirWidth(t *testing.T) {
	for seed := range uint64(5) {
		for _, g := range []*graph.Graph{Band(14, 3, 32, seed), Narrow(14, 3, seed)} {
			if d, err := treedec.Decompose(t.Context(), g, treedec.Options{Heuristic: "exact"}); err != nil || d.Width() > 3 {
				t.Errorf("seed %d gives %v, %v", seed, d, err)
			}
		}
	}
}

func TestAShuffledCopyIsTheSameGraph(t *testing.T) {
	describe := func(g *graph.Graph) []string {
		facts := g.Names(Terminals(g))
		for _, e := range g.Edges {
			facts = append(facts, g.Labels[e.U]+" "+g.Labels[e.V]+" "+e.W.String())
		}
		return facts
	}
	g := Hubs(4, 40, 1)
	want, got := describe(g), describe(Shuffled(g, 1))
	if slices.Equal(got, want) || !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) || Terminals(g) == nil {
		t.Errorf("got %v, want %v in another order", got, want)
	}
}

func TestFilesHoldWhatWasAsked(t *testing.T) {
	check := func(name string, text *bytes.Buffer, written error, n, m int) {
		t.Helper()
		file, err := graphio.Read(text.Bytes(), graphio.Options{})
		if err := cmp.Or(written, err); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if file.Graph.N() != n || len(file.Graph.Edges) < m || len(file.Graph.Edges) > m+n%2 {
			t.Errorf("%s has %d vertices and %d edges", name, file.Graph.N(), len(file.Graph.Edges))
		}
		text.Reset()
	}
	var text bytes.Buffer
	for _, f := range Formats() {
		if check(f.Name, &text, f.Write(&text, 50, 400, false), 50, 400); !f.Counted {
			check(f.Name, &text, f.Write(&text, 50, 400, true), 51, 400) // The extra vertex may bring an edge.
		}
	}
	check("matrix", &text, Matrix(&text, 50, 401), 50, 401)
}
