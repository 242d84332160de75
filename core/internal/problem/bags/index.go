package bags

import (
	"math/bits"
	"slices"
)

// index numbers keys in the order it first sees them. It is a hash table that,
// unlike a map, is emptied at the cost of its next use and not of its largest.
// BenchmarkIndex sets it against a map.
type index struct {
	keys []uint64
	// A place holds one more than the number of a key, or 0 if it is free.
	places []int32
	shift  int
}

// Multiplying by 2⁶⁴ over the golden ratio spreads keys that differ little over the high bits.
const goldenRatio = 0x9e3779b97f4a7c15

// reset empties the index, and makes room for about that many keys.
func (x *index) reset(room int) {
	x.keys = x.keys[:0]
	x.resize(4 << bits.Len(uint(room)))
}

func (x *index) resize(size int) {
	x.places = slices.Grow(x.places[:0], size)[:size]
	clear(x.places)
	x.shift = bits.LeadingZeros64(uint64(size - 1))
	for i, key := range x.keys {
		*x.place(key) = int32(i + 1)
	}
}

func (x *index) place(key uint64) *int32 {
	hash := (key ^ key>>29) * goldenRatio
	for i := int(hash >> (x.shift & 63)); ; i = (i + 1) & (len(x.places) - 1) {
		if at := &x.places[i]; *at == 0 || x.keys[*at-1] == key {
			return at
		}
	}
}

// find gives a key's number, or −1.
func (x *index) find(key uint64) int { return int(*x.place(key)) - 1 }

// add gives a key's number, and reports whether the key is new.
func (x *index) add(key uint64) (int, bool) {
	at := x.place(key)
	if *at != 0 {
		return int(*at) - 1, false
	}
	x.keys = append(x.keys, key)
	*at = int32(len(x.keys))
	if 3*len(x.keys) > len(x.places) { // Past a third full, the searches get long.
		x.resize(4 * len(x.places))
	}
	return len(x.keys) - 1, true
}
