package graphio

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"repsets/core/graph"
	"repsets/core/treedec"
)

func drawFile(t *rapid.T) *File {
	awkward := []string{" ", "a b", " a", `"`, `a"b`, `\`, "\\\n", `\N`, "#x", "%", "//", "a,b", "a;b", "a\tb", "a\nb", "<b>&amp;", "-", "->", "{}",
		"source", "target", "graph", "node", "c", "p", "END", "é", "日本", "\ufffd", "0", "01", "1.5", "a", "b"}
	labels := rapid.SliceOfDistinct(rapid.SampledFrom(awkward), rapid.ID).Draw(t, "labels")
	g := graph.Random(len(labels), rapid.IntRange(0, 12).Draw(t, "m"), rapid.Bool().Draw(t, "directed"), rapid.Uint64().Draw(t, "seed"))
	copy(g.Labels, labels)
	f := &File{Graph: g}
	weighted, placed := rapid.Bool().Draw(t, "weighted"), rapid.Bool().Draw(t, "placed")
	for i := 0; weighted && i < len(g.Edges); i++ {
		g.Edges[i].W = graph.Weight(rapid.OneOf(rapid.Int64Range(0, int64(graph.MaxWeight)), rapid.Just[int64](1_234_000_000)).Draw(t, "weight"))
	}
	for v := range labels {
		if placed {
			f.Positions = append(f.Positions, graph.Point{X: rapid.Float64Range(-1e6, 1e6).Draw(t, "x"), Y: float64(v)})
		}
		if rapid.IntRange(0, 9).Draw(t, "terminal") == 9 {
			f.Terminals = append(f.Terminals, v)
		}
	}
	return f
}

func TestEveryFormatReadsBack(t *testing.T) {
	for _, format := range Formats() {
		t.Run(format.Name, rapid.MakeCheck(func(t *rapid.T) {
			want := drawFile(t)
			var data bytes.Buffer
			if err := Write(&data, want, format.Name); err != nil {
				t.Fatal(err)
			}
			got, err := Read(data.Bytes(), Options{})
			if err != nil {
				t.Fatalf("%v in\n%s", err, &data)
			}
			if format.Name == "edges" || format.Name == "gr" {
				want.Positions = nil
			}
			if g, h := got.Graph, want.Graph; g.Directed != h.Directed || !slices.Equal(g.Labels, h.Labels) || !slices.Equal(g.Edges, h.Edges) ||
				!slices.Equal(got.Terminals, want.Terminals) || !slices.Equal(got.Positions, want.Positions) || got.Notices != nil {
				t.Fatalf("got %q %q\nwant %q\nfrom\n%s", show(got), got.Notices, show(want), &data)
			}
		}))
	}
}

func TestDecompositionsFollowNumericLabels(t *testing.T) {
	const td = "s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"
	for labels, want := range map[string][][]int{"3 1 2": {{1, 2}, {0, 2}}, "3 1 4": {{0, 1}, {1, 2}}} {
		g := &graph.Graph{Labels: strings.Fields(labels)}
		d, err := ReadDecomposition([]byte("c first\n"+td), g)
		if err != nil || !reflect.DeepEqual(d, &treedec.Decomposition{Bags: want, Edges: [][2]int{{0, 1}}}) {
			t.Fatalf("labels %s: got %v, %v", labels, d, err)
		}
		var data bytes.Buffer
		if err := WriteDecomposition(&data, d, g); err != nil || !IsDecomposition(data.Bytes()) {
			t.Fatalf("wrote %q, %v", &data, err)
		}
		if again, err := ReadDecomposition(data.Bytes(), g); err != nil || !reflect.DeepEqual(again, d) {
			t.Errorf("labels %s: read back %v, %v", labels, again, err)
		}
	}
	if IsDecomposition([]byte("s td 3\ns t 1")) {
		t.Error("an edge list is no decomposition")
	}
}

func TestTreeEdgesNameTheSmallerBagFirst(t *testing.T) {
	g, _ := graph.Path(4)
	d := &treedec.Decomposition{Bags: [][]int{{0, 1}, {1, 2}, {2, 3}}, Edges: [][2]int{{1, 0}, {1, 2}}}
	var alone, inGraph bytes.Buffer
	if err := WriteDecomposition(&alone, d, g); err != nil {
		t.Fatal(err)
	}
	if err := Write(&inGraph, &File{Graph: g, Decomposition: d}, "gr"); err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{alone.String(), inGraph.String()} {
		if !strings.Contains(text, "b 3 3 4\n1 2\n2 3\n") {
			t.Errorf("want the edges 1 2 and 2 3 in\n%s", text)
		}
	}
}

func TestDOTHidesHeavyWeightsFromGraphviz(t *testing.T) {
	for edges, want := range map[string]string{
		"a b 2.5\nb c 7":         "[weight=2.5, label=2.5]",
		"a b 300000000\nb c 7":   "[Weight=7, label=7]",
		"a b 600000\nb c 600000": "[Weight=600000, label=600000]",
	} {
		f, err := Read([]byte(edges), Options{})
		if err != nil {
			t.Fatal(err)
		}
		var data bytes.Buffer
		if err := Write(&data, f, "dot"); err != nil {
			t.Fatal(err)
		}
		if !strings.Contains(data.String(), want) {
			t.Errorf("want %s in\n%s", want, &data)
		}
	}
}

func TestMalformedDecompositions(t *testing.T) {
	g, _ := graph.Path(3)
	for text, want := range map[string]string{
		"":                              "no header",
		"b 1 1":                         "line 1: the header",
		"s td 1 3 4":                    "graph of 4 vertices",
		"s td 9999999 3 3":              "limit",
		"s td 2 3 3\nb 1 1 2 3":         "bag 2 is missing",
		"s td 1 2 3\nb 1 1 2 3":         "line 2: bag 1 is larger",
		"s td 1 3 3\nb 1 1 2":           "largest bag has 3",
		"s td 1 3 3\nb 1 1 2 4":         `vertex "4"`,
		"s td 1 3 3\nb 1 1 2 2":         "a vertex twice",
		"s td 2 1 3\nb 1 1\nb 1 2":      "listed twice",
		"s td 2 1 3\nb 1 1\nb 2\n1 3":   `line 4: bag "3"`,
		"s td 2 1 3\nb 1 1\n1 2\n2 1\n": "one edge too many",
	} {
		if _, err := ReadDecomposition([]byte(text), g); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}
