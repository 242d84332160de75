package check_test

import (
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/cds"
	"repsets/core/internal/problem/fvs"
	"repsets/core/internal/problem/hamilton"
)

func TestVerifiersRefuseWrongWitnesses(t *testing.T) {
	// A square a–b–c–d, with e hanging from d.
	g := &graph.Graph{Labels: []string{"a", "b", "c", "d", "e"}}
	for _, e := range [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 0}, {3, 4}} {
		g.Edges = append(g.Edges, graph.Edge{U: e[0], V: e[1], W: graph.One})
	}
	for _, c := range []struct {
		def      problem.Solver
		vertices []int
		want     string
	}{
		{hamilton.Cycle(), []int{0, 1, 2, 3}, "no cycle through all 5"},
		{hamilton.Cycle(), []int{0, 1, 2, 3, 4}, "no edge joins"},
		{hamilton.Path(), []int{0, 1, 2, 3, 0}, "repeated"},
		{hamilton.Path(), []int{0, 1, 2, 3, 4}, "worth 4, not 0"},
		{fvs.Solver(), []int{4}, "a cycle is left"},
		{fvs.Solver(), []int{0}, "worth 1, not 0"},
		{cds.Solver(), []int{}, `"a" has no neighbour`},
		{cds.Solver(), []int{1, 3}, "not connected"},
		{cds.Solver(), []int{2, 3}, "worth 2, not 0"},
	} {
		err := c.def.Verify(&problem.Request{Graph: g}, problem.Answer{Vertices: c.vertices})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v: got %v, want %s", c.vertices, err, c.want)
		}
	}
}
