package blocks_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/core/internal/matroidtest"
	"repsets/core/internal/tracetest"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/subset"
)

const (
	intersection = "matroid-intersection"
	union        = "matroid-blocks"
)

func randomRequest(random *rand.Rand) solve.Request {
	n, prime := 4+random.IntN(7), []int64{2, 3, 101, 1<<31 - 1}[random.IntN(4)]
	spec := func() matroid.Spec { return matroidtest.Random(random, matroidtest.Kinds()[random.IntN(4)], n, prime) }
	req := solve.Request{Problem: intersection, K: 1 + random.IntN(3), Seed: random.Uint64(), Matroids: []matroid.Spec{spec()}}
	if size := random.IntN(5); size == 1 || size == 2 {
		req.Problem, req.Blocks = union, slices.Collect(slices.Chunk(random.Perm(n)[:n/size*size], size))
		return req
	}
	for range random.IntN(3) {
		req.Matroids = append(req.Matroids, spec())
	}
	return req
}

func independent(req solve.Request, set []int) bool {
	return !slices.ContainsFunc(req.Matroids, func(s matroid.Spec) bool { return !s.Independent(set) })
}

func bruteForce(req solve.Request) bool {
	blocks := req.Blocks
	if blocks == nil {
		blocks = slices.Collect(slices.Chunk(subset.First(req.Matroids[0].Len()), 1))
	}
	for chosen := range subset.All(len(blocks), req.K) {
		var set []int
		for _, b := range chosen {
			set = append(set, blocks[b]...)
		}
		if independent(req, set) {
			return true
		}
	}
	return false
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		req := randomRequest(random)
		want := bruteForce(req)
		for _, req.Method = range tracetest.Methods(req.Problem) {
			if got := tracetest.Solve(t, req); got.Found != want || got.ErrorBound > 1e-8 {
				t.Fatalf("%+v: %s, with the error bound %v", req, got.Summary, got.ErrorBound)
			}
		}
	}
}

func TestAugmentingAgreesWithTheTable(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	for range 200 {
		edges, colours := make([][2]int, 11), make([][]int, 6)
		for e := range edges {
			colour := random.IntN(6)
			edges[e], colours[colour] = [2]int{random.IntN(6), random.IntN(6)}, append(colours[colour], e)
		}
		req := solve.Request{Problem: intersection, K: 4 + random.IntN(2), Matroids: []matroid.Spec{
			{Kind: matroid.KindGraphic, Edges: edges}, {Kind: matroid.KindPartition, Classes: colours, Capacities: slices.Repeat([]int{1}, 6)},
		}}
		auto := tracetest.Solve(t, req)
		if req.Method = solve.Linear; tracetest.Solve(t, req).Found != auto.Found || auto.ErrorBound != 0 {
			t.Fatalf("%+v: %+v", req, auto)
		}
	}
}

func TestEveryCellStandsUpToEveryY(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	standIns := 0
	for round := range 150 {
		req := randomRequest(random)
		req.Method = []solve.Method{solve.Linear, solve.Linear, solve.Linear, solve.None, solve.Auto}[round%5]
		w := tracetest.Watch(t, req)
		for i := range w.Outline().Cells {
			replay := w.Replay(i)
			for y := range subset.All(req.Matroids[0].Len(), replay.Head.Q) {
				outcome, err := replay.Challenge(trace.Y{Elements: y})
				if err != nil || outcome.Best != nil && (outcome.StandIn == nil || !independent(req, slices.Concat(outcome.StandIn.Set, y))) {
					t.Fatalf("%+v, %s, Y = %v: got %+v, %v", req, replay.Head.Title, y, outcome, err)
				}
				if outcome.Best != nil && outcome.Best.Verdict == trace.Dropped {
					standIns++
				}
			}
		}
	}
	if standIns < 100 {
		t.Errorf("only %d dropped sets were challenged", standIns)
	}
}

// star gives triples of which each has a 0 in some place, so that no four are disjoint.
func star(n int) []matroid.Spec {
	random, specs := rand.New(rand.NewPCG(5, 6)), make([]matroid.Spec, 3)
	for m := range specs {
		specs[m] = matroid.Spec{Kind: matroid.KindPartition, Classes: make([][]int, 12), Capacities: slices.Repeat([]int{1}, 12)}
		for e := range n {
			class := (1 + random.IntN(11)) * min((e+m)%3, 1)
			specs[m].Classes[class] = append(specs[m].Classes[class], e)
		}
	}
	return specs
}

func TestANoAfterTruncationCarriesItsErrorBound(t *testing.T) {
	for n, method := range map[int]solve.Method{40: solve.Linear, 400: solve.Auto} {
		got := tracetest.Solve(t, solve.Request{Problem: intersection, Method: method, K: 4, Matroids: star(n)})
		if got.Found || got.ErrorBound == 0 || got.ErrorBound > 1e-15 || got.Stats.LargestFamily > 6*6*6 {
			t.Errorf("%d elements by %s: %+v", n, method, got)
		}
	}
}

func TestVectorsBeyondReachAreRefusedAtOnce(t *testing.T) {
	_, err := solve.Solve(t.Context(), solve.Request{Problem: intersection, Method: solve.Linear, K: 10, Matroids: star(100)}, solve.Options{})
	if _, limit := errors.AsType[*solve.LimitError](err); !limit || !strings.Contains(err.Error(), "16003008 coordinates") {
		t.Errorf("got %v", err)
	}
}

func TestBadInputIsRefusedAndTheFixMendsIt(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	four := []matroid.Spec{{Kind: matroid.KindUniform, Size: 4, Rank: 4}}
	unequal := slices.Clone(four)
	for _, kind := range matroidtest.Kinds() {
		unequal = append(unequal, matroidtest.Random(random, kind, 7, 5))
	}
	fields := []matroid.Spec{matroidtest.Random(random, matroid.KindLinear, 4, 2), matroidtest.Random(random, matroid.KindLinear, 4, 3)}
	for want, req := range map[string]solve.Request{
		"the 2nd block overlaps the 1st in element 1":    {Problem: union, Matroids: four, Blocks: [][]int{{0, 1}, {1, 2}, {2, 3}}},
		"the 1st block has 2 elements and the 2nd has 1": {Problem: union, Matroids: four, Blocks: [][]int{{0, 1}, {2}, {3}}},
		"the 2nd block holds element 4, but":             {Problem: union, Matroids: four, Blocks: [][]int{{0}, {4}}},
		"the 1st block holds element 2 twice":            {Problem: union, Matroids: four, Blocks: [][]int{{2, 2}, {0, 1}}},
		"the 1st block is empty":                         {Problem: union, Matroids: four, Blocks: [][]int{{}, {}, {0}}},
		"needs one matroid":                              {Problem: union, Matroids: unequal, Blocks: [][]int{{0}}},
		"M1 has 4 elements and M2 has 7":                 {Problem: intersection, Matroids: unequal},
		"M1 is over GF(2) and M2 over GF(3)":             {Problem: intersection, Matroids: fields},
	} {
		req.K = 1
		_, err := solve.Solve(t.Context(), req, solve.Options{})
		refusal, ok := errors.AsType[*solve.InputError](err)
		if !ok || !strings.Contains(refusal.Cause, want) || refusal.Fix == nil {
			t.Errorf("got %v, want %q and a fix", err, want)
			continue
		}
		if refusal.Fix.Blocks != nil {
			req.Blocks = refusal.Fix.Blocks
		} else {
			req.Matroids = refusal.Fix.Matroids
		}
		tracetest.Solve(t, req)
	}
}

func TestExamplesShowWhatTheyPromise(t *testing.T) {
	for name, found := range map[string]bool{intersection + "-matching": true, intersection + "-rainbow": true, union + "-pairs": true, union + "-none": false} {
		if w := tracetest.Example(t, name); w.Result.Found != found || w.Drops == 0 {
			t.Errorf("%s drops %d sets and says: %s", name, w.Drops, w.Result.Summary)
		}
	}
}
