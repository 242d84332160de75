package subgraph

import (
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/internal/problem"
)

const testVertices = 2000

// randomRecords has two vertices to sort by, and then its own number.
func randomRecords(t testing.TB, count int) records {
	random := rand.New(rand.NewPCG(1, 1))
	r := records{run: problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil), width: 3}
	for i := range count {
		r.add(nil, random.Int32N(testVertices), random.Int32N(3), int32(i))
	}
	return r
}

func byComparison(r records) []int32 {
	tuples := slices.Collect(slices.Chunk(r.data, r.width))
	slices.SortFunc(tuples, slices.Compare)
	return slices.Concat(tuples...)
}

func TestRecordsSortStably(t *testing.T) {
	r := randomRecords(t, 10_000)
	want := byComparison(r)
	r.sort([]int{0, 1}, testVertices)
	if !slices.Equal(r.data, want) {
		t.Error("the two sorts disagree")
	}
}

func BenchmarkSortRecords(b *testing.B) {
	unsorted := randomRecords(b, 100_000)
	b.Run("counting", func(b *testing.B) {
		for b.Loop() {
			r := unsorted
			r.data = slices.Clone(r.data)
			r.sort([]int{0, 1}, testVertices)
		}
	})
	b.Run("library", func(b *testing.B) {
		for b.Loop() {
			byComparison(unsorted)
		}
	})
}
