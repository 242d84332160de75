package bags

import "math/bits"

// partition says which slots a forest connects, in one word: hexadecimal digit i
// is the smallest slot in i's block. A slot that is not open is a block by itself.
type partition uint64

const (
	apart  partition = 0xfedcba9876543210 // This is the forest with no edges.
	digits uint64    = 0x1111111111111111 // This has the lowest bit of each digit.
)

// block names the block of a slot.
func (p partition) block(slot int) uint64 { return uint64(p) >> (4 * slot & 63) & 15 }

// nonzero has the lowest bit of each digit of x that is not 0.
func nonzero(x uint64) uint64 {
	x |= x >> 2
	return (x | x>>1) & digits
}

// members has the lowest bit of the digit of each slot in the block.
func (p partition) members(block uint64) uint64 { return nonzero(uint64(p)^block*digits) ^ digits }

// edges is the size of the forest.
func (p partition) edges() int { return bits.OnesCount64(nonzero(uint64(p ^ apart))) }

// together reports whether two slots are in one block.
func (p partition) together(u, v int) bool { return p.block(u) == p.block(v) }

// connect merges the blocks of two slots.
func (p partition) connect(u, v int) partition {
	a := p.block(u)
	b := p.block(v)
	return p ^ partition(p.members(max(a, b))*(a^b))
}

// union connects all that either forest connects.
func (p partition) union(q partition) partition {
	for rest := nonzero(uint64(q ^ apart)); rest != 0; rest &= rest - 1 {
		slot := bits.TrailingZeros64(rest) / 4
		p = p.connect(slot, int(q.block(slot)))
	}
	return p
}

// leave takes a slot out of its block, and reports whether anything is left of the block.
func (p partition) leave(slot int) (partition, bool) {
	block := p.block(slot)
	own := uint64(1) << (4 * slot & 63)
	others := p.members(block) &^ own
	if others == 0 {
		return p, false
	}
	heir := uint64(bits.TrailingZeros64(others) / 4)
	return p ^ partition(others*(block^heir)|own*(block^uint64(slot))), true
}

// connects reports whether the open slots are all in one block.
func (p partition) connects(open Slots) bool { return p.edges() >= open.Len()-1 }
