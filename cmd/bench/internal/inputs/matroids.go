package inputs

import (
	"math/rand/v2"
	"slices"

	"repsets/core/matroid"
)

// Partitions gives count matroids on n elements, with random classes of capacity 1.
// If blocked, every element is in the first class of one of them, so no more than
// count elements are independent in all.
func Partitions(count, n, classes int, blocked bool, seed uint64) []matroid.Spec {
	random, specs := rand.New(rand.NewPCG(seed, 9)), make([]matroid.Spec, count)
	for i := range specs {
		s := matroid.Spec{Kind: matroid.KindPartition, Classes: slices.Repeat([][]int{{}}, classes), Capacities: slices.Repeat([]int{1}, classes)}
		for e := range n {
			class := random.IntN(classes)
			if blocked && e%count == i {
				class = 0
			}
			s.Classes[class] = append(s.Classes[class], e)
		}
		specs[i] = s
	}
	return specs
}

// Matrices gives count random matrices with n columns.
func Matrices(count, n, rows int, prime int64, seed uint64) []matroid.Spec {
	random, specs := rand.New(rand.NewPCG(seed, 10)), make([]matroid.Spec, count)
	for i := range specs {
		specs[i] = matroid.Spec{Kind: matroid.KindLinear, Prime: prime, Rows: make([][]int64, rows)}
		for r := range rows {
			for range n {
				specs[i].Rows[r] = append(specs[i].Rows[r], random.Int64N(prime))
			}
		}
	}
	return specs
}
