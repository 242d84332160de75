package subset

import (
	"math"
	"slices"
	"testing"
)

func TestAllListsCountSetsInOrder(t *testing.T) {
	for n := range 8 {
		for k := -1; k <= n+1; k++ {
			var last []int
			var count int64
			for set := range All(n, k) {
				if count > 0 && slices.Compare(last, set) >= 0 || !slices.IsSorted(set) {
					t.Fatalf("%v follows %v", set, last)
				}
				last, count = slices.Clone(set), count+1
			}
			if count != Count(n, k) {
				t.Errorf("%d subsets of size %d in %d, but Count says %d", count, k, n, Count(n, k))
			}
		}
	}
}

func TestCountsStickAtTheLargestInteger(t *testing.T) {
	got := []int64{Count(66, 33), Count(67, 33), Count(1<<40, 1<<39), Times(1<<32, 1<<31), Times(1<<40, 1<<40, 0)}
	if want := []int64{7219428434016265740, math.MaxInt64, math.MaxInt64, math.MaxInt64, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAtAgreesWithAll(t *testing.T) {
	for k := range 7 {
		place := int64(0)
		for set := range All(6, k) {
			if got := At(6, k, place); !slices.Equal(got, set) {
				t.Fatalf("set %d of size %d is %v, not %v", place, k, set, got)
			}
			place++
		}
	}
}
