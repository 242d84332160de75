// Package subset counts and lists the subsets of a given size.
package subset

import (
	"iter"
	"math"
	"math/bits"
)

// Count is the binomial coefficient C(n, k), or math.MaxInt64 if it is larger than that.
func Count(n, k int) int64 {
	if k < 0 || k > n {
		return 0
	}
	k = min(k, n-k)
	count := uint64(1)
	for i := 1; i <= k; i++ {
		high, low := bits.Mul64(count, uint64(n-k+i))
		if high >= uint64(i) {
			return math.MaxInt64
		}
		count, _ = bits.Div64(high, low, uint64(i))
		if count > math.MaxInt64 {
			return math.MaxInt64
		}
	}
	return int64(count)
}

// Times multiplies counts, and sticks at math.MaxInt64 where * would wrap around.
func Times(counts ...int64) int64 {
	product := uint64(1)
	for _, count := range counts {
		high, low := bits.Mul64(product, uint64(count))
		product = min(low, math.MaxInt64)
		if high != 0 {
			product = math.MaxInt64
		}
	}
	return int64(product)
}

// Plus adds two counts, and likewise sticks at math.MaxInt64.
func Plus(a, b int64) int64 { return a + min(b, math.MaxInt64-a) }

// All yields the k-subsets of 0 … n−1 in lexicographic order, each in the same slice.
func All(n, k int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		if k < 0 || k > n {
			return
		}
		set := First(k)
		for yield(set) {
			i := k - 1
			for i >= 0 && set[i] == n-k+i {
				i--
			}
			if i < 0 {
				return
			}
			set[i]++
			for ; i+1 < k; i++ {
				set[i+1] = set[i] + 1
			}
		}
	}
}

// At is the set that [All] yields in the given place, counted from 0.
func At(n, k int, place int64) []int {
	set := make([]int, 0, k)
	for e := 0; e < n && len(set) < k; e++ {
		with := Count(n-e-1, k-len(set)-1)
		if place < with {
			set = append(set, e)
		} else {
			place -= with
		}
	}
	return set
}

// First is the set 0 … k−1.
func First(k int) []int {
	set := make([]int, k)
	for i := range set {
		set[i] = i
	}
	return set
}

// Convert copies a set into another type of element. The copy is never nil.
func Convert[To, From int | int32](set []From) []To {
	converted := make([]To, len(set))
	for i, e := range set {
		converted[i] = To(e)
	}
	return converted
}
