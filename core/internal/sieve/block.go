package sieve

import (
	"math/bits"

	"repsets/core/trace"
)

// blocks is a separating collection that is never written out.
//
// It is a list of blocks. A block cuts the universe into a few parts, and has a few sets
// on each. It stands for all the unions of one set from each part. A union contains A just
// when each of its sets contains the elements of A in that part, so within a block χ(A) is
// the product of one short list for each part.
type blocks interface {
	describe() trace.Collection
	// before counts the sets of the blocks before one.
	before(index int) int
	// load fills b with a block, as far as that concerns the given elements.
	load(b *block, index int, elements []int32)
}

// block knows an element by its place among those that it was loaded for.
type block struct {
	sizes []int    // how many sets each part has
	words int      // in a bitset of one part's sets
	part  []int    // of each element
	sets  []uint64 // for each element, the bitset of its part's sets that contain it

	// In a hashed collection, the function gives each element a value, and part j has the values from cuts[j] up to cuts[j+1].
	function     int
	values, cuts []int
}

// reset makes room for that many elements, once the sizes are known.
func (b *block) reset(elements int) {
	b.words = 1
	for _, size := range b.sizes {
		b.words = max(b.words, (size+63)/64)
	}
	b.part = extend(b.part[:0], elements)
	b.sets = extend(b.sets[:0], elements*b.words)
}

func (b *block) setsWith(e int) []uint64 { return b.sets[e*b.words:][:b.words] }

// unions is the number of sets that the block stands for.
func (b *block) unions() int {
	count := 1
	for _, size := range b.sizes {
		count *= size
	}
	return count
}

// lists is a bitset of sets for each part of a block, one after another.
type lists []uint64

func (b *block) listOf(l lists, part int) []uint64 { return l[part*b.words:][:b.words] }

// everySet lists all the sets of each part.
func (b *block) everySet(l lists) lists {
	l = l[:0]
	for _, size := range b.sizes {
		for w := range b.words {
			l = append(l, 1<<min(max(size-64*w, 0), 64)-1)
		}
	}
	return l
}

// containing strikes from the lists each set that lacks one of the elements of its part.
func (b *block) containing(l lists, elements []int32) {
	if b.words == 1 { // This is the usual case, and worth a loop of its own.
		for _, e := range elements {
			l[b.part[e]] &= b.sets[e]
		}
		return
	}
	for _, e := range elements {
		list := b.listOf(l, b.part[e])
		for w, word := range b.setsWith(int(e)) {
			list[w] &= word
		}
	}
}

func (b *block) anyEmpty(l lists) bool {
	for ; len(l) > 0; l = l[b.words:] {
		var all uint64
		for _, word := range l[:b.words] {
			all |= word
		}
		if all == 0 {
			return true
		}
	}
	return false
}

// count is the number of unions in the product of the lists.
func (b *block) count(l lists) int {
	count := 1
	for part := range b.sizes {
		count *= ones(b.listOf(l, part))
	}
	return count
}

func ones(words []uint64) (n int) {
	for _, word := range words {
		n += bits.OnesCount64(word)
	}
	return n
}
