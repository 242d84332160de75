package matroid_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"repsets/core/internal/matroidtest"
	"repsets/core/matroid"
	"repsets/internal/subset"
)

func TestTheMatrixAgreesWithTheDefinition(t *testing.T) {
	random, kinds := rand.New(rand.NewPCG(1, 1)), matroidtest.Kinds()
	for round := range 200 {
		prime := []int64{2, 3, 101, 1<<31 - 1}[random.IntN(4)]
		left := matroidtest.Random(random, kinds[round%4], 1+random.IntN(6), prime)
		right := matroidtest.Random(random, kinds[round/4%4], random.IntN(4), prime)
		rank := random.IntN(9)
		m, err := matroid.Represent(t.Context(), rank, 1, left, right)
		if err != nil {
			t.Fatal(err)
		}
		largest := 0
		for size := range m.Len() + 1 {
			for set := range subset.All(left.Len()+right.Len(), size) {
				var inLeft, inRight []int
				for _, e := range set {
					if e < left.Len() {
						inLeft = append(inLeft, e)
					} else {
						inRight = append(inRight, e-left.Len())
					}
				}
				want := size <= rank && left.Independent(inLeft) && right.Independent(inRight)
				if m.Independent(set) != want {
					t.Fatalf("%+v ⊕ %+v at rank %d over %v: %v is independent: want %v", left, right, rank, m.Field(), set, want)
				}
				if want {
					largest = size
				}
			}
		}
		if m.Rank() != largest || m.ErrorBound() > 1e-12 {
			t.Fatalf("%+v ⊕ %+v: rank %d, want %d; error bound %g", left, right, m.Rank(), largest, m.ErrorBound())
		}
	}
}

func TestBadSpecsAreRefusedWithTheirCause(t *testing.T) {
	binary := matroid.Spec{Kind: "linear", Prime: 2, Rows: [][]int64{{1}}}
	for want, specs := range map[string][]matroid.Spec{
		`no kind of matroid "vector"`:         {{Kind: "vector"}},
		"neither may be negative":             {{Kind: "uniform", Size: 3, Rank: -1}},
		"past the limit":                      {{Kind: "uniform", Size: 1 << 40, Rank: 1}},
		"too large to hold":                   {{Kind: "uniform", Size: 1 << 20, Rank: 99}},
		"a capacity for each class":           {{Kind: "partition", Classes: [][]int{{0}}}},
		"in both the 1st class and the 2nd":   {{Kind: "partition", Classes: [][]int{{0}, {0}}, Capacities: []int{1, 1}}},
		"holds element 5":                     {{Kind: "partition", Classes: [][]int{{0, 5}}, Capacities: []int{1}}},
		"the 1st edge joins 0 and -1":         {{Kind: "graphic", Edges: [][2]int{{0, -1}}}},
		"the modulus 6 is not prime":          {{Kind: "linear", Prime: 6}},
		"the modulus -3 is not prime":         {{Kind: "linear", Prime: -3}},
		"the 2nd row of the matrix has 1":     {{Kind: "linear", Prime: 2, Rows: [][]int64{{1, 0}, {1}}}},
		"the 2nd matroid: it is over GF(3) a": {binary, {Kind: "linear", Prime: 3, Rows: [][]int64{{1}}}},
	} {
		if _, err := matroid.Represent(t.Context(), 99, 0, specs...); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%+v: got %v, want %q", specs, err, want)
		}
	}
}

func TestRepeatedAndUnknownElementsAreDependent(t *testing.T) {
	spec := matroid.Spec{Kind: matroid.KindUniform, Size: 4, Rank: 3}
	m, _ := matroid.Represent(t.Context(), 3, 0, spec)
	for _, set := range [][]int{{1, 1}, {4}, {-1}} {
		if spec.Independent(set) || m.Independent(set) {
			t.Errorf("%v is independent", set)
		}
	}
}

func TestTruncationStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := matroid.Represent(ctx, 1, 0, matroid.Spec{Kind: matroid.KindGraphic, Edges: [][2]int{{0, 1}, {1, 2}}})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
