package reduce_test

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"repsets/core/matroid"
	"repsets/core/solve"
)

func TestALoweredQIsSaid(t *testing.T) {
	triples := combin.Combinations(6, 3)
	uniform := func(rank int) matroid.Spec { return matroid.Spec{Kind: matroid.KindUniform, Size: 6, Rank: rank} }
	triangles := matroid.Spec{Kind: matroid.KindGraphic, Edges: [][2]int{{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}}}
	classes := matroid.Spec{Kind: matroid.KindPartition, Classes: [][]int{{0}, {1, 2, 3}}, Capacities: []int{3, 1}}
	twinRows := matroid.Spec{Kind: matroid.KindLinear, Prime: 5, Rows: [][]int64{{1, 0, 1, 1}, {1, 0, 1, 1}, {0, 1, 1, 2}}}
	for _, c := range []struct {
		spec          matroid.Spec
		sets          [][]int
		q             int
		summary, says string
	}{
		{uniform(6), triples, 3, "The whole family of 20 sets is kept, for q = 3.", ""},
		{uniform(5), triples, 3, "10 of the 20 sets represent the whole family, for q = 2.", "q is lowered from 3 to 2: the matroid has rank 5, so no larger Y fits a set of 3"},
		{uniform(6), triples, 4, "for q = 3.", "q is lowered from 4 to 3: the matroid has only 6 elements, so no larger Y fits a set of 3"},
		{triangles, [][]int{{0, 1}}, 3, "for q = 2.", "q is lowered from 3 to 2: the matroid has rank 4, so no larger Y fits a set of 2"},
		{classes, [][]int{{1}}, 3, "for q = 1.", "q is lowered from 3 to 1: the matroid has rank 2, so no larger Y fits a set of 1"},
		{twinRows, [][]int{{1}}, 2, "for q = 1.", "q is lowered from 2 to 1: the matroid has rank 2, so no larger Y fits a set of 1"},
		{uniform(2), nil, 3, "The family is empty, so there is nothing to keep.", ""},
	} {
		var warnings []string
		req := solve.Request{Problem: "reduce", Matroids: []matroid.Spec{c.spec}, Family: &solve.Family{Sets: slices.Clone(c.sets), Q: c.q}}
		result, err := solve.Solve(t.Context(), req, solve.Options{Warn: func(w string) { warnings = append(warnings, w) }})
		if err != nil {
			t.Fatal(err)
		}
		if !strings.HasSuffix(result.Summary, c.summary) || strings.Join(warnings, "|") != c.says {
			t.Errorf("%v with q = %d gives %q and %q, want %q and %q", c.spec, c.q, result.Summary, warnings, c.summary, c.says)
		}
	}
}
