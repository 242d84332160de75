package bags_test

import (
	"os"
	"slices"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
)

func TestExamplesShowWhatTheyPromise(t *testing.T) {
	for file, want := range map[string]struct {
		value   graph.Weight
		dropsAt trace.NodeKind
	}{
		"steiner-tree-first":             {17, trace.Forget},
		"steiner-tree-join":              {11, trace.Join},
		"hamiltonian-cycle-first":        {13, trace.Join},
		"hamiltonian-cycle-none":         {},
		"hamiltonian-path-first":         {17, trace.Join},
		"hamiltonian-path-none":          {},
		"feedback-vertex-set-first":      {2, trace.Join},
		"feedback-vertex-set-bow-tie":    {value: 1},
		"connected-dominating-set-first": {2, trace.Join},
		"connected-dominating-set-ring":  {value: 4},
	} {
		doc := example(t, file)
		tracer := &trace.Tracer{}
		if got := max(value(run(t, doc.Request(), doc.Method, solve.Options{Tracer: tracer})), 0); got != want.value*graph.One {
			t.Errorf("%s gives %v, want %d", file, got, want.value)
		}
		new(seen).watch(t, doc.Request(), doc.Method)
		if kinds := kindsThatDrop(tracer); want.dropsAt != "" && !slices.Contains(kinds, want.dropsAt) {
			t.Errorf("%s drops forests at %v, and none at a %s", file, kinds, want.dropsAt)
		}
	}
}

func kindsThatDrop(tracer *trace.Tracer) (kinds []trace.NodeKind) {
	outline := tracer.Outline()
	for c, cell := range outline.Cells {
		replay := tracer.Replay(c)
		for i := range cell.Candidates {
			if replay.Candidate(i).Verdict == trace.Dropped {
				kinds = append(kinds, outline.Tree[outline.Rows[cell.Row].Node].Kind)
			}
		}
	}
	return kinds
}

func example(t *testing.T, name string) *document.Document {
	t.Helper()
	data, err := os.ReadFile("../../../../assets/examples/" + name + ".json")
	if err != nil {
		t.Fatal(err)
	}
	doc, err := document.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}
