package sieve

import (
	"math/bits"

	"repsets/internal/subset"
)

// product is the sieve of [separating] for a collection of blocks.
//
// Who takes a set depends on no other set. So it goes through the blocks one at a time,
// and needs a bit only for each union of the current one.
type product struct {
	meter   Meter
	explain bool

	blocks  blocks
	common  []int32
	names   renaming
	p       int     // elements in a set, without the common ones
	members []int32 // their names, set after set
	keeps   []bool
	tallies []tally // only to explain

	block      block
	every, chi lists
	// taken has a row for each choice of a set in every part but the last, and in that a bit for each set of the last.
	taken       []uint64
	used        []int // the words of taken that are not 0
	rows, spare []int
	work        int // that the meter has yet to hear of
}

// sift appends to kept the places of the sets that take a union. The collection leaves out the common elements.
func (s *product) sift(f Family, collection blocks, common []int32, kept []int) []int {
	s.blocks = collection
	s.common = common
	s.rename(f)
	s.keeps = extend(s.keeps[:0], f.Len())
	if s.explain {
		s.tallies = make([]tally, f.Len())
	}
	for index := range collection.describe().Blocks {
		s.load(index)
		s.free()
		for i := range s.keeps {
			took := s.take(s.listsOf(i))
			if took > 0 {
				s.keeps[i] = true
			}
			if s.explain {
				s.note(i, index, took)
			}
			if s.work > chargedEvery {
				s.charge()
			}
		}
		s.charge()
	}
	for i, keep := range s.keeps {
		if keep {
			kept = append(kept, i)
		}
	}
	return kept
}

// chargedEvery is how much work may be done before the meter hears of it.
const chargedEvery = 1 << 12

func (s *product) charge() {
	s.meter.Tick(1 + s.work/4)
	s.meter.Spend(s.work)
	s.work = 0
}

// rename numbers the common elements first, and then the others.
func (s *product) rename(f Family) {
	s.p = f.P - len(s.common)
	s.names.reset()
	for _, e := range s.common {
		s.names.add(e)
	}
	s.meter.Reserve(int64(f.Len()) * int64(4*s.p))
	s.members = s.members[:0]
	for i := range f.Len() {
		for _, e := range f.Set(i) {
			if name := s.names.add(e); int(name) >= len(s.common) {
				s.members = append(s.members, name)
			}
		}
	}
}

func (s *product) set(i int) []int32 { return s.members[i*s.p:][:s.p] }

func (s *product) load(index int) {
	s.blocks.load(&s.block, index, s.names.global)
	s.every = s.block.everySet(s.every)
	s.meter.Tick(4 * len(s.block.sets))
	s.meter.Spend(len(s.block.sets))
}

// listsOf is χ of set i within the block, in memory that the next call reuses.
func (s *product) listsOf(i int) lists {
	s.chi = append(s.chi[:0], s.every...)
	s.work += s.p * s.block.words
	s.block.containing(s.chi, s.set(i))
	return s.chi
}

// free makes every union of the block free. It clears only what was taken, so a small family costs little.
func (s *product) free() {
	for _, at := range s.used {
		s.taken[at] = 0
	}
	s.used = s.used[:0]
	b := &s.block
	if words := b.unions() / b.sizes[len(b.sizes)-1] * b.words; words > len(s.taken) {
		s.meter.Reserve(subset.Times(int64(words), 8))
		s.taken = make([]uint64, words)
	}
}

// take takes the product of the lists, and counts the unions in it that were still free.
// Each word that it looks at holds one of them or more, so it costs no more than their number.
func (s *product) take(l lists) (took int) {
	b := &s.block
	if b.anyEmpty(l) {
		return 0
	}
	rows := s.rowsOf(l)
	for w, wanted := range b.listOf(l, len(b.sizes)-1) {
		if wanted == 0 {
			continue
		}
		s.work += len(rows)
		for _, row := range rows {
			at := row*b.words + w
			before := s.taken[at]
			if wanted&^before == 0 {
				continue
			}
			if before == 0 {
				s.used = append(s.used, at)
			}
			took += bits.OnesCount64(wanted &^ before)
			s.taken[at] = before | wanted
		}
	}
	return took
}

// rowsOf lists the rows of taken that the product of the lists lies in.
func (s *product) rowsOf(l lists) []int {
	b := &s.block
	s.rows = append(s.rows[:0], 0)
	for part, size := range b.sizes[:len(b.sizes)-1] {
		longer := s.spare[:0]
		for _, row := range s.rows {
			longer = appendOnes(longer, b.listOf(l, part), row*size)
		}
		s.rows, s.spare = longer, s.rows
	}
	return s.rows
}

// appendOnes appends the places of a bitset's ones, counted from first.
func appendOnes(places []int, words []uint64, first int) []int {
	for w, word := range words {
		for ; word != 0; word &= word - 1 {
			places = append(places, first+64*w+bits.TrailingZeros64(word))
		}
	}
	return places
}
