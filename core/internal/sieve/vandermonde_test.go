package sieve

import (
	"math/rand/v2"
	"testing"

	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/matroid"
	"repsets/internal/subset"
)

func TestProductsOfCoefficientsAreDependentJustWhenMinorsAre(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	run := problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil)
	dependent := 0
	for range 200 {
		n := 3 + random.IntN(11)
		rank := 2 + random.IntN(min(n-2, 7))
		p := 1 + random.IntN(rank)
		f := field.AtLeast(uint32(n))
		m, err := matroid.Uniform(f, n, rank)
		if err != nil {
			t.Fatal(err)
		}
		powers, wedge, shared := newVandermonde(m), NewWedge(run, f, rank, p), random.IntN(p)
		var short, long field.Basis
		short.Reset(f, int(subset.Count(rank-shared, p-shared)), false)
		long.Reset(f, int(subset.Count(rank, p)), false)
		for range 60 {
			set := subset.Convert[int32](subset.First(shared))
			for _, e := range random.Perm(n - shared)[:p-shared] {
				set = append(set, int32(shared+e))
			}
			for j, e := range set {
				copy(wedge.Matrix[j], m.Column(int(e)))
			}
			want := long.Add(wedge.Minors())
			if short.Add(powers.vector(set, set[:shared], rank-p)) != want {
				t.Fatalf("over %v at rank %d, with %d shared, %v is judged wrongly", f, rank, shared, set)
			}
			if !want {
				dependent++
			}
		}
	}
	if dependent == 0 {
		t.Error("no set was dependent")
	}
}

func TestOnlyPowersOfDistinctPointsAreTakenForAVandermondeMatrix(t *testing.T) {
	for want, matrices := range map[bool][][][]uint64{
		true:  {{{1, 1, 1}, {0, 2, 3}, {0, 4, 2}}},
		false: {{{1, 1, 1}, {0, 2, 3}, {0, 4, 1}}, {{1, 1, 1}, {2, 2, 3}}, {{2, 1, 1}, {0, 2, 3}}},
	} {
		for _, rows := range matrices {
			m, err := matroid.Linear(t.Context(), field.AtLeast(7), rows)
			if err != nil || newVandermonde(m) != nil != want {
				t.Errorf("%v is not judged %v: %v", rows, want, err)
			}
		}
	}
}
