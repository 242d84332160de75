package solve_test

import (
	"os"
	"path/filepath"
	"testing"

	"repsets/core/document"
	"repsets/core/internal/tracetest"
	"repsets/core/solve"
	"repsets/core/trace"
)

func TestEveryExampleHoldsUnderEveryMethod(t *testing.T) {
	files, err := filepath.Glob("../../assets/examples/*.json")
	if err != nil {
		t.Fatal(err)
	}
	planted := map[string]int{}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		doc, err := document.Decode(data)
		if err != nil {
			t.Fatal(err)
		}
		req := doc.Request()
		for _, req.Method = range tracetest.Methods(req.Problem) {
			if _, err := solve.Solve(t.Context(), req, solve.Options{}); err != nil && req.Problem == "reduce" {
				continue // Not every method takes every matroid.
			}
			w := tracetest.WatchThoroughly(t, req)
			if w.Result.Found && len(w.Outline().Cells) > 1 && w.Footprints == 0 {
				t.Errorf("%s by %s has no way back", file, req.Method)
			}
			if w.Highlights > trace.MaxHighlights {
				t.Errorf("%s by %s has a picture with %d kinds of highlight", file, req.Method, w.Highlights)
			}
			planted[req.Problem] += w.Planted
		}
	}
	for _, info := range solve.Problems() {
		if planted[info.Name] == 0 {
			t.Errorf("no unsound drop was planted and caught in %s", info.Name)
		}
	}
}
