package sepcoll

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"repsets/internal/subset"
)

func constructions() map[string]Construction {
	return map[string]Construction{
		"greedy": Greedy, "random": Random(1e-9), "all sets": AllSets, "all complements": AllComplements, "lopsided": Lopsided,
		"hashed": Hashed(Greedy, 0), "hashed tightly": Hashed(Greedy, 6), "hashed random": Hashed(Random(1e-9), 6),
		"split by default": Split(Greedy, 0), "split in ones": Split(Greedy, 1), "split in twos": Split(Greedy, 2),
		"split in threes": Split(AllSets, 3), "the paper's chain": Hashed(Split(Hashed(Greedy, 0), 2), 0),
	}
}

func build(t *testing.T, construction Construction, params Params) *Collection {
	t.Helper()
	c, err := construction(t.Context(), params)
	if err != nil {
		t.Fatalf("%+v: %v", params, err)
	}
	return c
}

func TestEveryConstructionSeparates(t *testing.T) {
	for name, construction := range constructions() {
		for _, n := range []int{0, 1, 3, 7, 10} {
			for p := range min(n, 3) + 1 {
				for q := range 4 {
					params := Params{N: n, P: p, Q: q, X: []float64{0, 0.3, 0.6}[(n+p+q)%3], Seed: uint64(n)}
					if missed, err := build(t, construction, params).Unseparated(t.Context()); missed != nil || err != nil {
						t.Fatalf("%s, %+v: misses %v, %v", name, params, missed, err)
					}
				}
			}
		}
	}
}

func TestEveryGreedySetIsNeeded(t *testing.T) {
	c := build(t, Greedy, Params{N: 8, P: 4, Q: 2})
	if c.Len() > 50 {
		t.Errorf("%d sets are too many to read", c.Len())
	}
	for i := range c.Len() {
		missed, err := c.Without(i).Unseparated(t.Context())
		if err != nil || missed == nil {
			t.Fatalf("without set %d: %v, %v", i, missed, err)
		}
		set := c.Set(i)
		outside := func(e int) bool { return !slices.Contains(set, e) }
		if slices.ContainsFunc(missed.A, outside) || len(slices.DeleteFunc(missed.B, outside)) > 0 {
			t.Errorf("set %v does not separate %v, which its removal leaves", set, missed)
		}
		if made := c.Origin(i).For; c.Separating(made.A, made.B)[0] != i {
			t.Errorf("set %d is not the first to separate %v", i, made)
		}
	}
	gains, err := c.Gains(t.Context())
	var total int64
	for _, gain := range gains {
		total += gain
	}
	if err != nil || total != c.Params().Pairs() || slices.Contains(gains, 0) {
		t.Errorf("gains %v, %v, for %d pairs", gains, err, c.Params().Pairs())
	}
}

func TestOriginsRebuildTheirSets(t *testing.T) {
	params := Params{N: 11, P: 2, Q: 3}
	for _, c := range []*Collection{build(t, Hashed(Greedy, 7), params), build(t, Split(Greedy, 2), params)} {
		for i := range c.Len() {
			origin, set := c.Origin(i), []int{}
			for _, part := range origin.Parts {
				for e := part.From; e < part.To; e++ {
					inner := e - part.From
					if c.Hash() != nil {
						inner = c.Hash().Apply(origin.Function, e)
					}
					if part.Inner.Has(part.Set, inner) {
						set = append(set, e)
					}
				}
			}
			if !slices.Equal(set, c.Set(i)) {
				t.Fatalf("set %d is %v, but its origin gives %v", i, c.Set(i), set)
			}
		}
	}
}

func TestHashFamiliesArePerfect(t *testing.T) {
	for _, size := range [][3]int{{12, 3, 3}, {20, 4, 16}, {60, 2, 3}, {70, 3, 7}, {30, 4, 13}} {
		n, k, values := size[0], size[1], size[2]
		greedy, err := PerfectHash(t.Context(), n, k, values, 1)
		if err != nil {
			t.Fatal(err)
		}
		families := []*HashFamily{greedy}
		if values > k*(k-1) {
			families = append(families, algebraicHash(n, k, values))
		}
		for i, h := range families {
			for set := range subset.All(n, k) {
				if function := h.Injective(set); function < 0 || h.Apply(function, set[k-1]) >= values {
					t.Fatalf("family %d for %v fails on %v", i, size, set)
				}
			}
		}
	}
}

func TestLopsidedReachesPastGreedy(t *testing.T) {
	c := build(t, Lopsided, Params{N: 150, P: 2, Q: 1})
	if missed, err := c.Unseparated(t.Context()); missed != nil || err != nil || c.ErrorBound() != 0 {
		t.Errorf("misses %v, %v, with error bound %v", missed, err, c.ErrorBound())
	}
}

func TestRandomSetsHaveTheirDensityAndNumber(t *testing.T) {
	params := Params{N: 40, P: 3, Q: 4, X: 0.3, Seed: 5}
	c := build(t, Random(1.0/(1<<30)), params)
	if miss := math.Pow(1-1/params.Formula().Size, float64(c.Len())); miss > c.ErrorBound() || c.ErrorBound() != 1.0/(1<<30) {
		t.Errorf("%d sets miss with probability %g, and claim %g", c.Len(), miss, c.ErrorBound())
	}
	if density := count(c.incidence) / float64(c.Len()*params.N); math.Abs(density-0.3) > 0.005 {
		t.Errorf("density %v, want 0.3", density)
	}
	params.N = 90
	if larger := build(t, Random(1.0/(1<<30)), params); !slices.Equal(larger.Incidence(39), c.Incidence(39)) {
		t.Error("an element's sets depend on n")
	}
}

func TestALowerXTradesSizeForDegree(t *testing.T) {
	measure := func(x float64) Measures {
		m, err := build(t, Greedy, Params{N: 12, P: 3, Q: 3, X: x}).Measure(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		return m
	}
	if low, middle := measure(0.1), measure(0.5); low.Size <= middle.Size || low.Degree >= middle.Degree {
		t.Errorf("x = 0.1 gives %+v and x = 0.5 gives %+v", low, middle)
	}
}

func TestBadOrHugeRequestsAreRefused(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, construction := range constructions() {
		for want, params := range map[string]Params{"negative": {N: 3, P: 1, Q: -1}, "only n = 2": {N: 2, P: 3}} {
			if _, err := construction(t.Context(), params); !strings.Contains(fmt.Sprint(err), want) {
				t.Errorf("%s, %+v: got %v, want %q", name, params, err, want)
			}
		}
		if _, err := construction(t.Context(), Params{N: 100_000, P: 30, Q: 30}); err == nil || !errors.Is(err, ErrTooLarge) && !strings.HasPrefix(name, "hashed") {
			t.Errorf("%s: a huge collection gives %v", name, err)
		}
		if _, err := construction(cancelled, Params{N: 9, P: 2, Q: 2}); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: a cancelled context gives %v", name, err)
		}
	}
}

func TestAHopelessCompositionBuildsNoInnerCollection(t *testing.T) {
	built := 0
	inner := func(ctx context.Context, p Params) (*Collection, error) {
		c, err := Greedy(ctx, p)
		if err == nil {
			built++
		}
		return c, err
	}
	for _, c := range []struct {
		build  Construction
		params Params
	}{
		{Split(inner, 0), Params{N: 1000, P: 10, Q: 10}},
		{Split(inner, 2), Params{N: 100, P: 2, Q: 2}},
		{Hashed(inner, 0), Params{N: 1_000_000, P: 2, Q: 2}},
	} {
		if _, err := c.build(t.Context(), c.params); !errors.Is(err, ErrTooLarge) || built > 0 {
			t.Errorf("%+v gives %v after %d inner collections", c.params, err, built)
		}
	}
}
