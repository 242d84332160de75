package treedec

import "math/bits"

// pairSet is a hash set of pairs of distinct vertices. It answers for a vertex
// of any degree in O(1), and several times faster than a map.
type pairSet struct {
	keys  []uint64 // 0 where empty; a power of two of them
	count int
}

func newPairSet(room int) pairSet {
	return pairSet{keys: make([]uint64, 2<<bits.Len(uint(room)))}
}

func pairKey(a, b int32) uint64 { return uint64(min(a, b))<<32 | uint64(max(a, b)) }

// work is the cost of a look-up, which is more once the set has outgrown the cache.
func (s *pairSet) work() int64 { return 1 + int64(min(len(s.keys)>>19, 4)) }

// find gives the place that holds key, or would.
func (s *pairSet) find(key uint64) *uint64 {
	mask := uint64(len(s.keys) - 1)
	i := key * 0x9e3779b97f4a7c15 >> bits.LeadingZeros64(mask)
	for s.keys[i] != key && s.keys[i] != 0 {
		i = (i + 1) & mask
	}
	return &s.keys[i]
}

func (s *pairSet) has(a, b int32) bool { return *s.find(pairKey(a, b)) != 0 }

// add reports whether the pair is new.
func (s *pairSet) add(a, b int32) bool {
	place := s.find(pairKey(a, b))
	if *place != 0 {
		return false
	}
	*place = pairKey(a, b)
	if s.count++; 2*s.count > len(s.keys) {
		old := s.keys
		s.keys = make([]uint64, 2*len(old))
		for _, key := range old {
			if key != 0 {
				*s.find(key) = key
			}
		}
	}
	return true
}
