package sieve_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/internal/sieve"
	"repsets/core/internal/tracetest"
	"repsets/internal/subset"
)

func newRun(t testing.TB) *problem.Run {
	return problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil)
}

// The ranks lie on both sides of the one from which wide matrices go by their kernels.
func TestAWedgeGivesEveryMinor(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, f := range []*field.Field{field.AtLeast(2), field.AtLeast(7), field.AtLeast(3).Large()} {
		for rank := 5; rank <= 8; rank++ {
			for p := range min(rank, 6) + 1 {
				wedge := sieve.NewWedge(newRun(t), f, rank, p)
				var columns [][]uint64
				for _, column := range wedge.Matrix {
					for r := range column {
						column[r] = random.Uint64N(f.Order())
					}
					columns = append(columns, slices.Clone(column))
				}
				var want []uint64
				for rows := range subset.All(rank, p) {
					want = append(want, tracetest.Minor(f, columns, rows))
				}
				if got := wedge.Minors(); !slices.Equal(got, want) {
					t.Fatalf("over %v the minors of %v are %v, not %v", f, columns, want, got)
				}
			}
		}
	}
}

// BenchmarkMethods prunes 2,000 sets of 5 out of 30 elements, with q = 4.
func BenchmarkMethods(b *testing.B) {
	for _, method := range sieve.Methods() {
		b.Run(method.Title, func(b *testing.B) {
			run := newRun(b)
			random := rand.New(rand.NewPCG(1, 1))
			batch := prune.NewBatch(run, 5)
			for range 2000 {
				batch.Add(0, subset.Convert[int32](random.Perm(30)[:5]))
			}
			row := prune.New(run, prune.Config{Method: method.Name, Universe: 30}).Row(5, 4)
			for b.Loop() {
				row.Prune(batch)
			}
		})
	}
}
