package app_test

import (
	"slices"
	"strings"
	"testing"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/app"
)

// instructive reports whether a cell drops a set that is no duplicate, and keeps sets that each serve a Y first.
func instructive(replay trace.Replay, counts trace.Cell) bool {
	var kept []int
	dropped := false
	for i := range counts.Candidates {
		switch replay.Candidate(i).Verdict {
		case trace.Kept:
			kept = append(kept, i)
		case trace.Dropped:
			dropped = true
		}
	}
	if !dropped {
		return false
	}
	servers := map[int]bool{}
	for y := range replay.Ys {
		if at := slices.IndexFunc(kept, replay.Fits(y)); at >= 0 {
			servers[at] = true
		}
	}
	return len(servers) > 1
}

func TestEachProblemOpensWithAnExampleThatPrunes(t *testing.T) {
	examples := app.Examples()
	for _, info := range solve.Problems() {
		at := slices.IndexFunc(examples, func(e app.Example) bool { return e.Problem == info.Name })
		if at < 0 {
			t.Fatalf("%s has no example", info.Title)
		}
		tracer := &trace.Tracer{}
		if _, err := solve.Solve(t.Context(), examples[at].Request(), solve.Options{Tracer: tracer}); err != nil {
			t.Fatal(err)
		}
		found := false
		for c, counts := range tracer.Outline().Cells {
			found = found || instructive(tracer.Replay(c), counts)
		}
		if !found {
			t.Errorf("%s has no cell in which a set is dropped and several kept ones share the Ys", examples[at].Name)
		}
	}
}

func TestEachExampleHasACaptionOfOneSentence(t *testing.T) {
	for _, e := range app.Examples() {
		if e.Title == "" || !strings.HasSuffix(e.Note, ".") || strings.Contains(e.Note, ". ") {
			t.Errorf("%s has the title %q and the caption %q", e.Name, e.Title, e.Note)
		}
	}
}
