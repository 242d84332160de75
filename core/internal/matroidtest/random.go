// Package matroidtest makes small matroids for tests.
package matroidtest

import (
	"math/rand/v2"

	"repsets/core/matroid"
)

// Kinds lists every kind of matroid.
func Kinds() []matroid.Kind {
	return []matroid.Kind{matroid.KindUniform, matroid.KindPartition, matroid.KindGraphic, matroid.KindLinear}
}

// Random is a matroid of n elements, which may have loops and parallel elements.
// A linear one is over GF(prime).
func Random(random *rand.Rand, kind matroid.Kind, n int, prime int64) matroid.Spec {
	s := matroid.Spec{Kind: kind}
	switch kind {
	case matroid.KindUniform:
		s.Size, s.Rank = n, random.IntN(n+2)
	case matroid.KindPartition:
		s.Classes = make([][]int, 3)
		for e := range n {
			class := random.IntN(3)
			s.Classes[class] = append(s.Classes[class], e)
		}
		s.Capacities = []int{random.IntN(3), 1 + random.IntN(3), 2}
	case matroid.KindGraphic:
		for range n {
			s.Edges = append(s.Edges, [2]int{random.IntN(6), random.IntN(6)})
		}
	case matroid.KindLinear:
		s.Prime, s.Rows = prime, make([][]int64, 2+random.IntN(5))
		for i := range s.Rows {
			for range n {
				s.Rows[i] = append(s.Rows[i], random.Int64N(4)-1)
			}
		}
	}
	return s
}
