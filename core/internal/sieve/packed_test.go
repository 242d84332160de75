package sieve

import (
	"math/rand/v2"
	"testing"

	"repsets/core/field"
)

// The primes give three lanes and two, and the largest of each kind leaves no room to spare in a lane.
func TestAPackedBasisKeepsWhatAPlainOneDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var packed packedBasis
	var plain field.Basis
	for _, prime := range []uint32{3, 11, 211, 283, 293, 1009, 13367} {
		f := field.AtLeast(prime)
		if !packs(f) {
			t.Fatalf("%v is not packed", f)
		}
		for _, dimension := range []int{1, 7, 48, 125} {
			packed.Reset(f, dimension)
			plain.Reset(f, dimension, false)
			seen := [][]uint64{make([]uint64, dimension)}
			for range 3 * dimension {
				v := make([]uint64, dimension)
				for range 4 {
					f.AddScaled(v, seen[random.IntN(len(seen))], random.Uint64N(f.Order()))
				}
				if random.IntN(2) == 0 {
					v[random.IntN(dimension)] = random.Uint64N(f.Order())
				}
				seen = append(seen, v)
				if packed.Add(v) != plain.Add(v) || packed.Rank() != plain.Rank() {
					t.Fatalf("over %v, in dimension %d, the rank is %d and not %d", f, dimension, packed.Rank(), plain.Rank())
				}
			}
		}
	}
}
