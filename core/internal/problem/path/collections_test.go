package path_test

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"regexp"
	"testing"

	"repsets/core/internal/tracetest"
	"repsets/core/solve"
)

func TestEveryCollectionAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 60 {
		n, k := 2+random.IntN(9), 1+random.IntN(5)
		g := randomGraph(random, n, random.IntN(4*n), 1+random.IntN(9), random.IntN(3) == 0)
		want := noPath
		for v := range n {
			want = min(want, lightestInto(g.In(), k+1, v, nil))
		}
		req := solve.Request{Problem: "cheap-path", Method: solve.Separating, K: k, Graph: g, Seed: random.Uint64()}
		for _, req.Collection = range tracetest.Collections() {
			if got := value(t, req, solve.Options{}); got != want {
				t.Fatalf("%s, k = %d, on %v: got %v, want %v", req.Collection, k, g, got, want)
			}
		}
	}
}

func TestEveryCollectionStandsUpToAnyYAndGivesItsErrorBound(t *testing.T) {
	g := randomGraph(rand.New(rand.NewPCG(9, 10)), 13, 150, 20, false)
	for collection, want := range map[solve.Collection]struct{ exact, product bool }{
		solve.GreedyCollection: {true, false}, solve.RandomCollection: {false, false},
		solve.SplitCollection: {false, true}, solve.HashedCollection: {true, true},
	} {
		w := tracetest.Watch(t, solve.Request{Problem: "cheap-path", Method: solve.Separating, Collection: collection, K: 3, Graph: g})
		if w.Drops == 0 || w.Result.ErrorBound == 0 != want.exact || w.Result.ErrorBound > 0x1p-30 || w.Products > 0 != want.product {
			t.Errorf("%s has %d drops, %d products and the error bound %v", collection, w.Drops, w.Products, w.Result.ErrorBound)
		}
	}
}

func TestACollectionThatCannotFitIsRefusedWithItsSizeBeforeAnyRow(t *testing.T) {
	g := randomGraph(rand.New(rand.NewPCG(1, 1)), 200, 800, 9, false)
	for collection, size := range map[solve.Collection]string{
		solve.GreedyCollection: `list \d.* pairs`, solve.RandomCollection: `\d.* sets; .* MB`,
		solve.SplitCollection: `\d.* sets .* MB`, solve.HashedCollection: `\d.* sets .* MB`,
	} {
		req := solve.Request{Problem: "cheap-path", Method: solve.Separating, Collection: collection, K: 13, X: 0.02, Graph: g}
		_, err := solve.Solve(t.Context(), req, solve.Options{Progress: func(_ float64, doing string) { t.Errorf("%s got as far as %s", collection, doing) }})
		if _, limit := errors.AsType[*solve.LimitError](err); !limit || !regexp.MustCompile("the "+string(collection)+" collection .*"+size).MatchString(err.Error()) {
			t.Errorf("%s: got %v", collection, err)
		}
	}
}

func TestSeveralWorkersGiveWhatOneDoes(t *testing.T) {
	g := randomGraph(rand.New(rand.NewPCG(2, 2)), 60, 240, 5, false)
	for _, req := range []solve.Request{
		{Method: solve.Witness, K: 10}, {Method: solve.Linear, K: 7}, {Method: solve.Separating, K: 6},
		{Method: solve.Separating, Collection: solve.SplitCollection, K: 5}, {Method: solve.Separating, Collection: solve.HashedCollection, K: 3},
	} {
		req.Problem, req.Graph = "cheap-path", g
		var results []*solve.Result
		for _, workers := range []int{1, 3} {
			result, err := solve.Solve(t.Context(), req, solve.Options{Workers: workers})
			if err != nil {
				t.Fatal(err)
			}
			result.Stats.Seconds = 0
			results = append(results, result)
		}
		if !reflect.DeepEqual(results[0], results[1]) || results[0].Stats.Work < 1<<20 {
			t.Errorf("%s %s gives %+v alone, and %+v with three workers", req.Method, req.Collection, results[0], results[1])
		}
	}
}
