package bags

import (
	"math/bits"

	"repsets/core/field"
)

// The graphic matroid on k vertices is represented over GF(2) by the incidence
// matrix less the first vertex's row. The vector of a forest with p edges lists
// its p×p minors, one for each set of p rows. No determinant is needed: a minor
// is 1 just when the vertices outside its rows are one from each component.

// coordinates numbers the sets of rows, those of each size from 0.
type coordinates struct {
	place  []uint16 // of a set of rows, among those of its size in rising order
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
	vector []uint64
	ones   []uint16
}

// of gives the vector of a forest on the slots of ground, whose order is that of
// the rows. It takes time linear in the vector's words and ones.
func (m *minors) of(forest partition, ground []int) []uint64 {
	words := field.Words(m.dimension(len(ground), forest.edges()))
	if cap(m.vector) < words {
		m.vector = make([]uint64, words)
	}
	vector := m.vector[:words]
	clear(vector)

	// Start with the first vertex of each component outside the rows. Each other
	// vertex can trade places with it, except in the component of the missing row.
	var first, trades [slots]uint16 // by block, as sets of vertices
	var rows, blocks uint16
	for i, slot := range ground {
		b, vertex := forest.block(slot), uint16(1)<<i
		if first[b] == 0 {
			first[b] = vertex
			continue
		}
		rows |= vertex
		if first[b] != 1 {
			trades[b] |= vertex
			blocks |= 1 << b
		}
	}
	ones := append(m.ones[:0], rows)
	for ; blocks != 0; blocks &= blocks - 1 {
		b, before := bits.TrailingZeros16(blocks), ones
		for rest := trades[b]; rest != 0; rest &= rest - 1 {
			trade := first[b] | rest&-rest
			for _, rows := range before {
				ones = append(ones, rows^trade)
			}
		}
	}
	for _, rows := range ones {
		at := m.place[rows>>1]
		vector[at/64] |= 1 << (at % 64)
	}
	m.ones = ones
	return vector
}
