package bags

import "math/bits"

// Slots is a set of a bag's vertices. A vertex keeps one slot for as long as it
// is in a bag, so nothing has to be renumbered from one node to the next.
type Slots uint16

// Star is the slot of ★, an extra vertex that is in every bag if a problem asks for it.
const Star Slots = 1 << (slots - 1)

// There are as many slots as a [partition] has digits.
const slots = 16

// Len is the size of the set.
func (s Slots) Len() int { return bits.OnesCount16(uint16(s)) }

func (s Slots) first() int { return bits.TrailingZeros16(uint16(s)) }

// all lists the numbers of the slots, in rising order.
func (s Slots) all() []int {
	numbers := make([]int, 0, slots)
	for rest := s; rest != 0; rest &= rest - 1 {
		numbers = append(numbers, rest.first())
	}
	return numbers
}

// Mark is what a state says of one vertex, in two bits. A problem gives them their meanings.
type Mark uint8

// Open marks the vertices that the forests lie on.
const Open Mark = 1

// OpenTail is a second kind of open vertex, for a tour in a directed graph.
// An arc leaves it, and none enters it yet. At a vertex that is marked Open, it is the other way round.
const OpenTail Mark = 3

// State gives each slot a mark. Slots that are not in use have the mark 0.
type State uint32

// Marked is the state with those marks 1 and 2.
func Marked(ones, twos Slots) State { return State(ones) | State(twos)<<slots }

// With gives the slots that have the mark m, which is 1 or 2. Those marked OpenTail have both.
func (s State) With(m Mark) Slots { return Slots(s >> (slots * (m - 1))) }

// Of is the mark of the vertex v.
func (s State) Of(v Slots) (m Mark) {
	if s.With(1)&v != 0 {
		m |= 1
	}
	if s.With(2)&v != 0 {
		m |= 2
	}
	return m
}

// Set gives the vertices v the mark m, which is 0, 1 or 2.
func (s State) Set(v Slots, m Mark) State {
	s &^= Marked(v, v)
	if m == 0 {
		return s
	}
	return s | State(v)<<(slots*(m-1))
}
