package represent

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/core/internal/matroidtest"
	"repsets/core/internal/problem"
	"repsets/core/matroid"
	"repsets/internal/subset"
)

// randomFamily has each independent p-set with the given chance.
func randomFamily(random *rand.Rand, spec matroid.Spec, p int, chance float64) Family {
	var f Family
	for set := range subset.All(spec.Len(), p) {
		if random.Float64() < chance && spec.Independent(set) {
			f.Sets, f.Weights = append(f.Sets, slices.Clone(set)), append(f.Weights, random.Int64N(9))
		}
	}
	return f
}

// mustRepresent tries every Y.
func mustRepresent(t *testing.T, spec matroid.Spec, kept, all Family, q int, heaviest bool) {
	t.Helper()
	independent := spec.Oracle()
	best := func(f Family, y []int) int64 {
		best := int64(-1)
		for i, set := range f.Sets {
			if w := f.Weights[i]; (best < 0 || w != best && w > best == heaviest) && independent(slices.Concat(set, y)) {
				best = w
			}
		}
		return best
	}
	for size := range q + 1 {
		for y := range subset.All(spec.Len(), size) {
			if best(kept, y) != best(all, y) {
				t.Fatalf("in %+v, Y = %v defeats %v as a stand-in for %v", spec, y, kept, all)
			}
		}
	}
}

func TestUniformMethodsRepresent(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 120 {
		n, p, q, chance := 1+random.IntN(9), random.IntN(5), random.IntN(5), 0.7
		if round%12 == 0 { // Too many pairs for a verified collection.
			n, p, q, chance = 24, 3, 2, 0.3
		}
		spec := matroid.Spec{Kind: matroid.KindUniform, Size: n, Rank: n}
		f, opt := randomFamily(random, spec, p, chance), Options{Max: round%2 == 1, X: float64(round%5) / 6, Seed: uint64(round)}
		byWitness, err := Witness(t.Context(), f, q, opt)
		if err != nil || int64(len(byWitness.Kept)) > subset.Count(p+q, p) || byWitness.ErrorBound != 0 {
			t.Fatalf("witness, p = %d, q = %d: %+v, %v", p, q, byWitness, err)
		}
		bySeparating, err := Separating(t.Context(), f, q, opt)
		if err != nil || bySeparating.ErrorBound > 1e-9 || bySeparating.ErrorBound > 0 != (n == 24) {
			t.Fatalf("separating, n = %d, p = %d, q = %d: %+v, %v", n, p, q, bySeparating, err)
		}
		mustRepresent(t, spec, f.Pick(byWitness.Kept), f, q, opt.Max)
		mustRepresent(t, spec, f.Pick(bySeparating.Kept), f, q, opt.Max)
	}
}

func TestLinearRepresentsInEveryKindOfMatroid(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for round := range 200 {
		spec := matroidtest.Random(random, matroidtest.Kinds()[round%4], 4+random.IntN(5), []int64{2, 3, 101}[round%3])
		m, err := matroid.Represent(t.Context(), spec.Len(), 0, spec)
		if err != nil {
			t.Fatal(err)
		}
		p, q, opt := random.IntN(4), random.IntN(4), Options{Max: random.IntN(2) == 1}
		f := randomFamily(random, spec, p, 0.7)
		result, err := Linear(t.Context(), m, f, q, opt)
		if err != nil || int64(len(result.Kept)) > subset.Count(p+q, p) || result.ErrorBound > 1e-6 {
			t.Fatalf("%+v, p = %d, q = %d: %+v, %v", spec, p, q, result, err)
		}
		mustRepresent(t, spec, f.Pick(result.Kept), f, q, opt.Max)
	}
}

func TestRepresentationSurvivesAProduct(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for round := range 24 {
		spec := matroidtest.Random(random, matroidtest.Kinds()[round%4], 9, 5)
		m, _ := matroid.Represent(t.Context(), 4, 0, spec)
		a, b := randomFamily(random, spec, 1, 0.8), randomFamily(random, spec, 2, 0.8)
		keptA, errA := Linear(t.Context(), m, a, 3, Options{})
		keptB, errB := Linear(t.Context(), m, b, 2, Options{})
		kept, errKept := Product(t.Context(), m, a.Pick(keptA.Kept), b.Pick(keptB.Kept), Options{})
		all, errAll := Product(t.Context(), m, a, b, Options{})
		if err := errors.Join(errA, errB, errKept, errAll); err != nil {
			t.Fatal(err)
		}
		mustRepresent(t, spec, kept, all, 1, false)
	}
}

func TestOperations(t *testing.T) {
	ctx := t.Context()
	a := Family{Sets: [][]int{{1, 0}, {2}}, Weights: []int64{1, 2}}
	b := Family{Sets: [][]int{{0, 1}, {1}}, Weights: []int64{10, 20}}
	check := func(want string) func(Family, error) {
		return func(got Family, err error) {
			if err != nil || fmt.Sprint(got) != want {
				t.Errorf("got %v, %v, want %s", got, err, want)
			}
		}
	}
	check("{[[0 1 2] [1 2]] [12 22]}")(Product(ctx, nil, a, b, Options{}))
	check("{[[0 1] [0 1 2] [1 2]] [11 12 22]}")(Compose(ctx, a, b, Options{}))
	check("{[[0 1] [2] [1]] [10 2 20]}")(Union(ctx, a, b, Options{Max: true}))
	check("{[[0 1 2] [2]] [1 2]}")(Plus(ctx, a, []int{2}, Options{}))
	check("{[[3 4]] []}")(Plus(ctx, Family{Sets: [][]int{{4}}}, []int{3}, Options{}))
}

func TestLimits(t *testing.T) {
	wide := Family{Sets: [][]int{subset.First(60)[:30], subset.First(60)[30:]}}
	m, _ := matroid.Represent(t.Context(), 60, 0, matroid.Spec{Kind: matroid.KindUniform, Size: 60, Rank: 60})
	_, errLinear := Linear(t.Context(), m, wide, 30, Options{})
	_, errSeparating := Separating(t.Context(), wide, 30, Options{})
	for _, err := range []error{errLinear, errSeparating} {
		if limit := new(problem.LimitError); !errors.As(err, &limit) || !strings.Contains(limit.Cause, "lower q") {
			t.Errorf("got %v, want a limit of memory", err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Witness(ctx, wide, 1, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v after cancelling", err)
	}
}

func TestSeparatingPrunesWithTheNamedCollection(t *testing.T) {
	var family Family
	for e := range 12 {
		family.Sets = append(family.Sets, []int{e, (e + 1) % 12}, []int{e, (e + 5) % 12})
	}
	for name, exact := range map[string]bool{"greedy": true, "random": false, "split": false, "hashed": true} {
		result, err := Separating(t.Context(), family, 1, Options{Collection: name, X: 0.8})
		if err != nil || len(result.Kept) == len(family.Sets) || result.ErrorBound == 0 != exact {
			t.Errorf("%s gives %+v, %v", name, result, err)
		}
	}
	if _, err := Separating(t.Context(), family, 1, Options{Collection: "other"}); err == nil {
		t.Error("an unknown collection was accepted")
	}
}
