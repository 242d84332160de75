package document

import (
	"bytes"
	"compress/flate"
	_ "embed"
	"encoding/base64"
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/graphio"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/core/treedec"
)

// These two are frozen: users hold files and links like them, which must open for ever.
var (
	//go:embed testdata/v1.json
	frozenFile string
	//go:embed testdata/v1.link
	frozenLink string
)

func frozen() *Document {
	points := func(xy ...float64) (at []graph.Point) {
		for i := 0; i < len(xy); i += 2 {
			at = append(at, graph.Point{X: xy[i], Y: xy[i+1]})
		}
		return at
	}
	edges := []graph.Edge{{U: 0, V: 1, W: 3 * graph.One / 2}, {U: 1, V: 2, W: 8_000_000_000*graph.One + 1}}
	return &Document{
		Version: 1, Title: "Every field", Note: "Zoë’s <graph> & more",
		Problem: "cheap-path", Method: solve.Witness, K: 2, X: 0.4, Seed: math.MaxUint64, Step: 7,
		Graph:         Drawing{graph.Graph{Directed: true, Labels: []string{"a", "b", "χ"}, Edges: edges}, points(0, -1.25, 110, 0, 55, 95)},
		Pattern:       Drawing{graph.Graph{Directed: true, Labels: []string{"p", "q"}, Edges: []graph.Edge{{U: 1, W: graph.One}}}, points(1, 2, 3, 4)},
		Terminals:     []int{2, 0},
		Decomposition: &treedec.Decomposition{Bags: [][]int{{0, 1}, {1, 2}}, Edges: [][2]int{{0, 1}}},
		Order:         []int{2, 1}, Heuristic: "min-fill",
		Lab: Lab{
			Families: Matroids{
				Specs: []matroid.Spec{{Kind: "graphic", Edges: [][2]int{{0, 1}, {1, 2}, {2, 0}}}},
				Names: []string{"e", "f", "g"}, Positions: [][]graph.Point{points(0, 0, 100, 0, 50, 80)},
			},
			Family: solve.Family{Sets: [][]int{{0}, {1}, {2}}, Weights: []graph.Weight{3 * graph.One, graph.One / 2, 0}, Q: 1, Keep: "max"},
			Search: Matroids{Specs: []matroid.Spec{
				{Kind: "uniform", Size: 3, Rank: 2},
				{Kind: "partition", Classes: [][]int{{0, 1}, {2}}, Capacities: []int{1, 1}},
				{Kind: "linear", Prime: math.MaxInt32, Rows: [][]int64{{1, 0, -1}, {0, 1, 1}}},
			}},
			Blocks:     [][]int{{0}, {2}},
			Collection: Collection{Open: true, N: 8, P: 2, Q: 3, X: 0.25, Construction: "verified", S: 2, A: []int{0, 7}, B: []int{1}, Removed: []int{4}},
		},
	}
}

func TestVersion1StillOpens(t *testing.T) {
	for _, text := range []string{frozenFile, frozenLink, "https://example.org/a.b/#" + strings.TrimSpace(frozenLink) + ")."} {
		if got, err := Open([]byte(text), ""); err != nil || got.Kind != KindDocument || !reflect.DeepEqual(got.Document, frozen()) {
			t.Errorf("%.20q opens as %+v, %v", text, got, err)
		}
	}
}

func TestRoundTrips(t *testing.T) {
	for _, want := range []*Document{frozen(), {Version: 1}, {Version: 1, Decomposition: &treedec.Decomposition{}}} {
		data, err := Encode(want)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Decode(data); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s decodes as %+v, %v", data, got, err)
		}
		if got, err := FromLink("#" + Link(want)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("the link of %s gives %+v, %v", data, got, err)
		}
	}
}

// walk visits v and everything inside it.
func walk(v reflect.Value, name string, visit func(v reflect.Value, name string)) {
	visit(v, name)
	switch v.Kind() {
	case reflect.Pointer:
		walk(v.Elem(), name, visit)
	case reflect.Struct:
		for field, value := range v.Fields() {
			walk(value, v.Type().Name()+"."+field.Name, visit)
		}
	case reflect.Slice:
		for i := range v.Len() {
			walk(v.Index(i), name, visit)
		}
	}
}

func TestCloneSharesNothing(t *testing.T) {
	original := frozen()
	// The frozen document has none of these.
	original.Offset, original.Mode = -2, "predict"
	original.Collection, original.Balance = solve.SplitCollection, 2
	original.Lab.Families.OwnRank = true
	used, memory := map[string]bool{}, map[uintptr]bool{}
	refers := func(v reflect.Value) bool {
		return (v.Kind() == reflect.Slice || v.Kind() == reflect.Pointer) && !v.IsNil()
	}
	walk(reflect.ValueOf(original), "", func(v reflect.Value, name string) {
		if used[name] = used[name] || !v.IsZero(); refers(v) {
			memory[v.Pointer()] = true
		}
	})
	for name, set := range used {
		if !set {
			t.Errorf("the test document leaves out %s", name)
		}
	}
	clone := original.Clone()
	walk(reflect.ValueOf(clone), "", func(v reflect.Value, name string) {
		if refers(v) && memory[v.Pointer()] {
			t.Errorf("the clone shares %s", name)
		}
	})
	if !reflect.DeepEqual(clone, original) {
		t.Errorf("the clone is %+v", clone)
	}
}

func TestDecodeRefuses(t *testing.T) {
	for _, c := range [][3]string{
		{`"repsets": 1,`, ``, "not a RepSets document"},
		{`"k": 2`, `"k": "two"`, "line 3"},
		{`"k": 2`, `"k": -2`, "k is -2"},
		{`"step": 7`, `"step": -1`, "step is -1"},
		{`"x": 0.4`, `"x": 4`, "x is 4"},
		{`"w": 1.5`, `"w": -1.5`, "negative"},
		{`"v": 2`, `"v": 3`, "in the graph, edge 1"},
		{`"p", "q"`, `"p", "p"`, "in the pattern, two vertices"},
		{`, {"x": 55, "y": 95}`, ``, "2 positions for 3 vertices"},
		{`"x": 55`, `"x": 1e300`, "too far out"},
		{`"terminals": [2, 0]`, `"terminals": [3]`, "terminal 3"},
		{`"order": [2, 1]`, `"order": [1, 1]`, "listed twice"},
		{`"bags": [[0, 1], [1, 2]]`, `"bags": [[0, 1], [-1]]`, "vertex -1"},
		{`"edges": [[0, 1]]`, `"edges": [[0, 2]]`, "bag 2"},
		{`[2, 0]]}]`, `[3, 0]]}]`, "in matroid 1, vertex 3"},
		{`"size": 3`, `"size": 4000000000`, "the size"},
		{`"uniform"`, `"gammoid"`, "the kind"},
		{`"capacities": [1, 1]`, `"capacities": [1]`, "1 capacities for 2 classes"},
		{`[0, 1, 1]`, `[0]`, "row 2"},
		{`[3, 0.5, 0]`, `[3]`, "1 weights for 3 sets"},
		{`"a": [0, 7]`, `"a": [8]`, "in the collection, element 8"},
	} {
		if _, err := Decode([]byte(strings.Replace(frozenFile, c[0], c[1], 1))); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s gives %v, want %q", c[1], err, c[2])
		}
	}
}

func TestNewerVersions(t *testing.T) {
	for _, text := range []string{`{"graph": "of another shape", "repsets": 2}`, "https://example.org/#v2.anything"} {
		if _, err := Open([]byte(text), ""); !errors.Is(err, ErrNewer) {
			t.Errorf("%s gives %v", text, err)
		}
	}
}

func TestBadLinks(t *testing.T) {
	var bomb bytes.Buffer
	w, _ := flate.NewWriter(&bomb, flate.BestSpeed)
	_, _ = w.Write(make([]byte, graphio.MaxBytes+1))
	w.Close()
	for link, want := range map[string]string{
		"":               "holds no",
		"#section-2":     "holds no",
		frozenLink[:200]: "cut short",
		"v1.!!":          "damaged",
		"v1." + base64.RawURLEncoding.EncodeToString(bomb.Bytes()): "64 MB",
	} {
		if _, err := FromLink(link); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q gives %v, want %q", link, err, want)
		}
	}
}

func FuzzOpen(f *testing.F) {
	f.Add([]byte(frozenFile))
	f.Add([]byte(frozenLink))
	f.Add([]byte(`{"matroid": {"kind": "graphic", "edges": [[0, 1]]}, "sets": [[0]], "weights": [1], "q": 0}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		opened, err := Open(data, "")
		if err != nil || opened == nil || opened.Document.Graph.N() > 1000 {
			return
		}
		saved, err := Encode(opened.Document)
		if err == nil {
			_, err = Decode(saved)
		}
		if err != nil {
			t.Fatalf("%q opens, but cannot be saved and opened again: %v", data, err)
		}
	})
}

func TestANumberThatIsNoIntegerIsNamed(t *testing.T) {
	for _, number := range []string{"2.5", "18446744073709551629"} {
		_, err := Open([]byte(`{"matroids": [{"kind": "linear", "prime": `+number+`}]}`), "")
		if err == nil || !strings.Contains(err.Error(), `"prime" must be a whole number`) || !strings.HasSuffix(err.Error(), number) {
			t.Errorf("%s gives %v", number, err)
		}
	}
}
