package bags

import (
	"math/bits"
	"slices"

	"repsets/core/field"
)

// The graphic matroid on k vertices is represented over GF(2) by the incidence
// matrix less the first vertex's row. The vector of a forest with p edges lists
// its p×p minors, one for each set of p rows. No determinant is needed: a minor
// is 1 just when the vertices outside its rows are one from each component.

// coordinates numbers the sets of rows, those of each size from 0.
type coordinates struct {
	// place is where a set of rows comes among those of its size, in rising order.
	place  []uint16
	choose [slots][slots]int
}

func newCoordinates(vertices int) *coordinates {
	c := &coordinates{place: make([]uint16, 1<<max(vertices-1, 0))}
	var next [slots]uint16
	for rows := range c.place {
		size := bits.OnesCount(uint(rows))
		c.place[rows] = next[size]
		next[size]++
	}
	for n := range slots {
		c.choose[n][0] = 1
		for k := 1; k <= n; k++ {
			c.choose[n][k] = c.choose[n-1][k-1] + c.choose[n-1][k]
		}
	}
	return c
}

// dimension is C(k−1, p), the length of the vector of a forest with p edges on k vertices.
func (c *coordinates) dimension(k, p int) int { return c.choose[max(k-1, 0)][p] }

// minors computes vectors, and reuses its memory.
type minors struct {
	*coordinates
	k int
	// vertex gives each slot a bit: 1 for the vertex without a row, then 2, 4, …
	vertex [slots]uint16
	vector []uint64
	ones   []uint16
}

// on says which slots the forests lie on, in the order of the rows.
func (m *minors) on(ground []int) {
	m.k = len(ground)
	for i, slot := range ground {
		m.vertex[slot] = 1 << i
	}
}

// of gives a forest's vector, which is valid until the next call. It takes time linear in its words and ones.
func (m *minors) of(forest partition) []uint64 {
	words := field.Words(m.dimension(m.k, forest.edges()))
	m.vector = slices.Grow(m.vector[:0], words)
	vector := m.vector[:words]
	clear(vector)

	var component [slots]uint16 // These are the vertices of each block.
	var blocks, covered uint16  // These are the blocks with an edge, and their vertices.
	for rest := nonzero(uint64(forest ^ apart)); rest != 0; rest &= rest - 1 {
		slot := bits.TrailingZeros64(rest) / 4 % slots
		b := forest.block(slot)
		component[b] |= m.vertex[slot] | m.vertex[b]
		blocks |= 1 << b
		covered |= component[b]
	}
	// Leave one vertex of each component out of the rows, in every way.
	ones := m.ones[:0]
	ones = append(ones, covered)
	for ; blocks != 0; blocks &= blocks - 1 {
		vertices := component[bits.TrailingZeros16(blocks)%slots]
		before := ones
		if vertices&1 != 0 { // This component has the vertex that is always left out.
			continue
		}
		for rest := vertices & (vertices - 1); rest != 0; rest &= rest - 1 {
			for _, rows := range before {
				ones = append(ones, rows^rest&-rest)
			}
		}
		for i := range before {
			ones[i] ^= vertices & -vertices
		}
	}
	for _, rows := range ones {
		at := m.place[rows>>1]
		vector[at/64] |= 1 << (at % 64)
	}
	m.ones = ones
	return vector
}
