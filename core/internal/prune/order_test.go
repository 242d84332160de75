package prune

import (
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/internal/subset"
)

func newRun(t testing.TB) *problem.Run {
	return problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil)
}

// gathered is like a cell of paths: a rising run of weights from each source, and some sets more than once.
func gathered(run *problem.Run, random *rand.Rand, sources, each int) *Batch {
	const p, universe = 6, 14
	b := NewBatch(run, p)
	for range sources {
		weight := graph.Weight(random.IntN(100))
		for range each {
			weight += graph.Weight(random.IntN(3))
			b.Add(weight, subset.Convert[int32](random.Perm(universe)[:p]))
		}
	}
	return b
}

// distinctByMap is the plain way to drop duplicates.
func distinctByMap(b *Batch, order []int) (distinct []int32) {
	seen := map[string]bool{}
	for _, i := range order {
		key := setKey(b.Set(i))
		if !seen[key] {
			seen[key] = true
			distinct = append(distinct, int32(i))
		}
	}
	return distinct
}

func TestTheSorterAgreesWithAStableSortAndAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var s sorter
	for round := range 100 {
		b := gathered(newRun(t), random, random.IntN(9), random.IntN(60))
		heaviest := round%2 == 0
		s.sort(b, heaviest)
		s.dropDuplicates(b)
		if want := distinctByMap(b, cell.Order(b.weights, heaviest)); !slices.Equal(s.distinct, want) {
			t.Fatalf("round %d: got %v, want %v", round, s.distinct, want)
		}
	}
}

func BenchmarkSort(b *testing.B) {
	batch := gathered(newRun(b), rand.New(rand.NewPCG(1, 1)), 8, 100)
	b.Run("merging", func(b *testing.B) {
		var s sorter
		for b.Loop() {
			s.sort(batch, false)
		}
	})
	b.Run("library", func(b *testing.B) {
		for b.Loop() {
			cell.Order(batch.weights, false)
		}
	})
}

func BenchmarkDropDuplicates(b *testing.B) {
	batch := gathered(newRun(b), rand.New(rand.NewPCG(1, 1)), 8, 100)
	b.Run("probing", func(b *testing.B) {
		var s sorter
		s.sort(batch, false)
		for b.Loop() {
			s.dropDuplicates(batch)
		}
	})
	b.Run("map", func(b *testing.B) {
		order := cell.Order(batch.weights, false)
		for b.Loop() {
			distinctByMap(batch, order)
		}
	})
}
