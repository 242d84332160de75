package anyfile

import (
	"reflect"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/graphio"
	"repsets/core/matroid"
	"repsets/core/solve"
)

func TestOpenTellsFilesApart(t *testing.T) {
	const m = `{"kind": "uniform", "size": 4, "rank": 2}`
	specs := document.Matroids{Specs: []matroid.Spec{{Kind: "uniform", Size: 4, Rank: 2}}}
	for text, want := range map[string]document.Document{
		`{"matroid": ` + m + `, "sets": [[0]], "q": 1}`:     {Problem: "reduce", Lab: document.Lab{Families: specs, Family: solve.Family{Sets: [][]int{{0}}, Q: 1, Keep: "min"}}},
		`{"matroid": ` + m + `, "blocks": [[0]], "k": 1}`:   {Problem: "matroid-blocks", K: 1, Lab: document.Lab{Search: specs, Blocks: [][]int{{0}}}},
		"\ufeff" + `{"matroids": [` + m + `]}`:              {Problem: "matroid-intersection", Lab: document.Lab{Search: specs}},
		`{"nodes": [{"id": "matroid", "repsets": "here"}]}`: {Graph: document.Drawing{Graph: graph.Graph{Labels: []string{"matroid"}, Edges: []graph.Edge{}}}},
		"v1.0;v1.1": {Graph: document.Drawing{Graph: graph.Graph{Labels: []string{"v1.0", "v1.1"}, Edges: []graph.Edge{{V: 1, W: graph.One}}}}},
	} {
		want.Version = document.Version
		if got, err := Open([]byte(text), graphio.Options{}); err != nil || !reflect.DeepEqual(got.Document, &want) {
			t.Errorf("%s opens as %+v, %v", text, got, err)
		}
	}
}
