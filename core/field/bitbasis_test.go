package field

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestBitBasisExplainsEveryVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var explained, plain BitBasis
	for _, dimension := range []int{0, 1, 5, 64, 65, 300, 7} {
		explained.Reset(dimension, true)
		plain.Reset(dimension, false)
		var kept [][]uint64
		var pivots []int
		for range 4 * dimension {
			v := make([]uint64, Words(dimension))
			for range 3 {
				i := random.IntN(dimension)
				v[i/64] ^= 1 << (i % 64)
			}
			independent := explained.Add(v)
			if plain.Add(v) != independent {
				t.Fatalf("dimension %d: explaining changes a verdict", dimension)
			}
			if independent {
				residue, pivot := explained.Residue()
				one := func(i int) bool { return residue[i/64]>>(i%64)&1 == 1 }
				if !one(pivot) || slices.ContainsFunc(pivots, one) {
					t.Fatalf("dimension %d: residue %x with pivot %d after pivots %v", dimension, residue, pivot, pivots)
				}
				kept, pivots = append(kept, v), append(pivots, pivot)
				continue
			}
			sum := make([]uint64, len(v))
			for _, i := range explained.Combination() {
				xor(sum, kept[i])
			}
			if !slices.Equal(sum, v) {
				t.Fatalf("dimension %d: the combination gives %x, want %x", dimension, sum, v)
			}
		}
		if explained.Rank() != len(kept) {
			t.Errorf("dimension %d: rank %d after keeping %d", dimension, explained.Rank(), len(kept))
		}
	}
}

func TestBitBasisReusesItsMemory(t *testing.T) {
	var b BitBasis
	v := make([]uint64, 1)
	allocations := testing.AllocsPerRun(5, func() {
		b.Reset(64, false)
		for i := range 64 {
			v[0] = 1 << i
			b.Add(v)
		}
	})
	if allocations != 0 {
		t.Errorf("%v allocations, want none", allocations)
	}
}
