// Package tracetest solves requests for tests, and checks that their traces hold together.
package tracetest

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"unicode/utf8"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/core/trace"
)

// Solve answers a request that must be sound.
func Solve(t testing.TB, req solve.Request) *solve.Result {
	t.Helper()
	return run(t, req, nil)
}

func run(t testing.TB, req solve.Request, tracer *trace.Tracer) *solve.Result {
	t.Helper()
	result, err := solve.Solve(t.Context(), req, solve.Options{Tracer: tracer})
	if err != nil {
		t.Fatalf("%s by %s, k = %d, on %v, %v, %v: %v", req.Problem, req.Method, req.K, req.Graph, req.Pattern, req.Matroids, err)
	}
	return result
}

// Methods lists the methods of a problem, Auto first.
func Methods(problem string) []solve.Method {
	info, _ := solve.Lookup(problem)
	return info.Methods
}

// Collections lists those that a request can name.
func Collections() []solve.Collection {
	return []solve.Collection{solve.GreedyCollection, solve.RandomCollection, solve.SplitCollection, solve.HashedCollection}
}

// Watched is a traced run.
type Watched struct {
	*trace.Tracer
	Request solve.Request
	Result  *solve.Result
	Drops   int // candidates that were dropped, other than duplicates
	Steps   int
	// Planted counts the unsound drops that were planted, and caught.
	Planted int
	// Products counts the candidates whose χ was shown as a product of two lists or more.
	Products int
	// Swaps counts the drops for which a whole solution was found.
	Swaps int
	// Footprints counts the kept sets that the scenes list on the way back.
	Footprints int
	// Highlights is the most kinds of highlight that the graph wears in one picture.
	Highlights int

	cells    []*cell
	thorough bool
}

// Example watches a document of assets/examples. It needs a test that runs in core/internal/problem/NAME.
func Example(t testing.TB, name string) *Watched {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("../../../../assets/examples", name+".json"))
	if err != nil {
		t.Fatal(err)
	}
	doc, err := document.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	w := Watch(t, doc.Request())
	for _, say := range w.Says() {
		if utf8.RuneCountInString(say.What) > 90 || utf8.RuneCountInString(say.Why) > 150 {
			t.Errorf("%s says too much at once: %q", name, say)
		}
	}
	return w
}

// Watch solves a request with and without a trace, and checks every step of the
// trace and every answer that its cells give. It tries every Y of every cell,
// unless a cell has more than [mostYs].
func Watch(t testing.TB, req solve.Request) *Watched {
	t.Helper()
	return watch(t, req, false)
}

// WatchThoroughly is [Watch] with a grid for every candidate, and a swap and a proof for every drop.
func WatchThoroughly(t testing.TB, req solve.Request) *Watched {
	t.Helper()
	return watch(t, req, true)
}

func watch(t testing.TB, req solve.Request, thorough bool) *Watched {
	t.Helper()
	w := &Watched{Tracer: &trace.Tracer{}, Request: req, thorough: thorough}
	w.Result = run(t, req, w.Tracer)
	plain := Solve(t, req)
	// Where nobody watches, Auto may put off some of its pruning.
	if plain.Summary != w.Result.Summary || plain.Method != solve.Auto && plain.Stats.Kept != w.Result.Stats.Kept {
		t.Fatalf("%s by %s gives %+v when watched, and otherwise %+v", req.Problem, req.Method, w.Result, plain)
	}
	outline := w.Outline()
	if len(outline.Code) == 0 || len(outline.Code) > 6 || slices.ContainsFunc(outline.Code, func(line string) bool { return utf8.RuneCountInString(line) > 52 }) {
		t.Fatalf("the pseudocode of %s by %s does not fit its pane: %q", req.Problem, req.Method, outline.Code)
	}
	for i := range outline.Scenes {
		scene := w.Describe(i)
		ragged := slices.ContainsFunc(scene.Facts, func(row []string) bool { return len(row) != len(scene.Facts[0]) })
		if scene.Say.What == "" || scene.Line >= len(outline.Code) || ragged {
			t.Fatalf("scene %d of %s is malformed: %+v", i, req.Problem, scene)
		}
		for _, mark := range scene.Picture.Graph {
			if mark.Role != trace.RoleFill {
				w.checkShape(t, mark.Shape)
			}
		}
		w.countHighlights(scene.Picture)
		w.Footprints += len(scene.Trail)
		w.Steps++
	}
	for i := range outline.Cells {
		w.checkCell(t, i)
	}
	w.checkWayBack(t)
	return w
}

func (w *Watched) countHighlights(picture trace.Picture) {
	roles := map[trace.Role]bool{}
	for _, mark := range picture.Graph {
		roles[mark.Role] = true
	}
	w.Highlights = max(w.Highlights, len(roles))
}

// checkShape makes sure that a shape lies in the graph.
func (w *Watched) checkShape(t testing.TB, shape trace.Shape) {
	t.Helper()
	if len(shape.Edges) == 0 {
		return
	}
	out := w.Request.Graph.Out()
	for _, e := range shape.Edges {
		if _, found := out.Find(e[0], e[1]); !found {
			t.Fatalf("%s shows the edge %v, which %v lacks", w.Request.Problem, e, w.Request.Graph)
		}
	}
}

// Says is the narration of every scene, and then of every cell.
func (w *Watched) Says() (says []trace.Say) {
	for i := range w.Outline().Scenes {
		says = append(says, w.Describe(i).Say)
	}
	for i := range w.Outline().Cells {
		says = append(says, w.Replay(i).Head.Say)
	}
	return says
}

// Legends lists the legends of the scenes' marks on the graph.
func (w *Watched) Legends() (legends []string) {
	for i := range w.Outline().Scenes {
		for _, mark := range w.Describe(i).Picture.Graph {
			legends = append(legends, mark.Legend)
		}
	}
	return legends
}
