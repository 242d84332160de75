package sieve

import (
	"math/bits"
	"slices"
)

// hitter finds small hitting sets of a growing family, by branching on the
// elements of a set that is not hit yet. Subfamilies are bitsets, so that
// choosing an element strikes out 64 sets at a time.
type hitter struct {
	meter    Meter
	patience int

	// ignored lists the elements that every set has. No solution may use them, so the sets are stored without.
	ignored []int32
	names   renaming
	// sets holds count sets of width elements each, by their numbers in names.
	sets         []int32
	count, width int
	// meets holds for each element the bitset of the sets that have it. A bitset is words long.
	meets []uint64
	words int

	banned  []bool
	bans    []int32  // the banned elements, as a stack
	overlap []uint64 // bitset j: the sets with at least j elements in the set to avoid
	deepest int      // the last bitset of overlap that is not empty
	unhit   []uint64 // a bitset for each level of the search
	chosen  []int32
	steps   int
}

type outcome int

const (
	impossible outcome = iota
	possible
	gaveUp
)

func (h *hitter) reset(p int, ignored []int32) {
	h.names.reset()
	h.ignored = ignored
	h.width = p - len(ignored)
	h.count = 0
	h.words = 1
	h.sets = h.sets[:0]
	h.meets = h.meets[:0]
	h.banned = h.banned[:0]
}

func (h *hitter) add(set []int32) {
	if h.count == h.words*64 {
		h.widen()
	}
	for _, e := range set {
		if slices.Contains(h.ignored, e) {
			continue
		}
		name := h.names.add(e)
		if int(name) == len(h.banned) {
			h.banned = append(h.banned, false)
			h.meets = extend(h.meets, h.words)
		}
		h.sets = append(h.sets, name)
		h.setsWith(name)[h.count/64] |= 1 << (h.count % 64)
	}
	h.count++
}

// widen makes room for 64 more sets in every bitset.
func (h *hitter) widen() {
	old := h.words
	h.words++
	h.meter.Reserve(int64(len(h.meets)) * 8)
	h.meets = extend(h.meets, len(h.banned))
	for e := range slices.Backward(h.banned) {
		copy(h.meets[e*h.words:], h.meets[e*old:(e+1)*old])
		h.meets[e*h.words+old] = 0
	}
}

func (h *hitter) setsWith(e int32) []uint64 { return h.meets[int(e)*h.words:][:h.words] }

func (h *hitter) set(i int) []int32 { return h.sets[i*h.width:][:h.width] }

// hit looks for at most q elements outside avoid that meet every set.
func (h *hitter) hit(avoid []int32, q int) outcome {
	q = min(q, h.count)
	h.unhit = slices.Grow(h.unhit[:0], (q+2)*h.words)[:(q+2)*h.words]
	h.overlap = extend(h.overlap[:0], (h.width+2)*h.words)
	for w := range h.words {
		h.unhit[w] = 1<<min(h.count-w*64, 64) - 1
		h.overlap[w] = h.unhit[w]
	}
	h.deepest = 0
	h.steps = 0
	h.chosen = h.chosen[:0]
	for _, e := range avoid {
		if name := h.names.find(e); name >= 0 {
			h.ban(name)
			h.countOverlap(h.setsWith(name))
		}
	}
	answer := h.search(h.unhit, q)
	h.unban(0)
	h.meter.Tick(len(avoid) * h.words)
	h.meter.Spend(len(avoid) * h.words)
	return answer
}

// countOverlap adds one to the overlap of the given sets.
func (h *hitter) countOverlap(sets []uint64) {
	var top uint64
	for w, with := range sets {
		at := h.deepest*h.words + w
		top |= h.overlap[at] & with
		for ; at >= 0; at -= h.words {
			h.overlap[at+h.words] |= h.overlap[at] & with
		}
	}
	if top != 0 {
		h.deepest++
	}
}

// search hits the sets of levels[:words] with at most q more elements. The rest of levels is scratch.
func (h *hitter) search(levels []uint64, q int) outcome {
	unhit, next := levels[:h.words], levels[h.words:]
	branch, answer := h.pack(unhit, next[:h.words], q)
	if branch < 0 {
		return answer
	}
	h.steps++
	if h.steps > h.patience {
		return gaveUp
	}
	h.meter.Tick(q * h.words * 2)
	h.meter.Spend(q * h.words * 2)
	bans := len(h.bans)
	for _, e := range h.set(branch) {
		if h.banned[e] {
			continue
		}
		for w, with := range h.setsWith(e) {
			next[w] = unhit[w] &^ with
		}
		answer = h.search(next, q-1)
		if answer != impossible {
			h.chosen = append(h.chosen, e)
			break
		}
		h.ban(e) // Every solution with e has now been tried.
	}
	h.unban(bans)
	return answer
}

// pack greedily collects sets of unhit that share no usable element, those
// closest to the set to avoid first. More than q of them cannot all be hit.
// Unless that settles the matter, it returns the one with the fewest choices.
func (h *hitter) pack(unhit, rest []uint64, q int) (branch int, settled outcome) {
	if h.words == 1 {
		return h.packWord(unhit[0], q)
	}
	copy(rest, unhit)
	branch, fewest := -1, h.width+1
	for j := h.deepest; j >= 0; j-- {
		for w, near := range h.overlap[j*h.words:][:h.words] {
			for rest[w]&near != 0 {
				q--
				if q < 0 {
					return -1, impossible
				}
				i := w*64 + bits.TrailingZeros64(rest[w]&near)
				choices := 0
				for _, e := range h.set(i) {
					if !h.banned[e] {
						choices++
						for w, with := range h.setsWith(e) {
							rest[w] &^= with
						}
					}
				}
				if choices == 0 {
					return -1, impossible
				}
				if choices < fewest {
					branch, fewest = i, choices
				}
			}
		}
	}
	if branch < 0 {
		return -1, possible
	}
	return branch, impossible
}

// packWord is pack for up to 64 sets.
func (h *hitter) packWord(rest uint64, q int) (branch int, settled outcome) {
	if rest == 0 {
		return -1, possible
	}
	fewest := h.width + 1
	for j := h.deepest; rest != 0; j-- {
		for near := h.overlap[j]; rest&near != 0; {
			q--
			if q < 0 {
				return -1, impossible
			}
			i := bits.TrailingZeros64(rest & near)
			choices := 0
			for _, e := range h.set(i) {
				if !h.banned[e] {
					choices++
					rest &^= h.meets[e]
				}
			}
			if choices == 0 {
				return -1, impossible
			}
			if choices < fewest {
				branch, fewest = i, choices
			}
		}
	}
	return branch, impossible
}

func (h *hitter) ban(e int32) {
	h.banned[e] = true
	h.bans = append(h.bans, e)
}

// unban lifts all but the first n bans.
func (h *hitter) unban(n int) {
	for _, e := range h.bans[n:] {
		h.banned[e] = false
	}
	h.bans = h.bans[:n]
}

// solution is the hitting set that hit has just found.
func (h *hitter) solution() []int32 {
	y := make([]int32, len(h.chosen))
	for i, name := range h.chosen {
		y[i] = h.names.global[name]
	}
	return y
}
