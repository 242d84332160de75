// Package bags runs a dynamic program over a nice tree decomposition, and prunes
// its tables in the graphic matroid.
//
// Below a node lies a part of the graph that meets the rest only in the node's
// bag. All that the rest can tell about a partial solution in that part is its
// state, a mark on each vertex of the bag, and which of the bag's open vertices
// it connects. Those connections are a forest on the open vertices. A table has
// a cell for each state, and in it the lightest partial solution for each forest.
//
// On k vertices there are about kᵏ forests that connect differently. But forests
// are the independent sets of the graphic matroid, and whatever completes a
// solution is one more forest, so a representative family will do. Of the
// forests with p edges it keeps at most C(k−1, p), and 2ᵏ⁻¹ in all.
//
// A problem gives its [Rules], which speak only of states. This package keeps the
// forests, the weights and the way back to a witness.
package bags

import (
	"math/bits"

	"repsets/core/treedec"
)

// Slots is a set of a bag's vertices. A vertex keeps one slot for as long as it
// is in a bag, so nothing has to be renumbered from one node to the next.
type Slots uint16

// Star is the slot of ★, an extra vertex that is in every bag if a problem asks for it.
const Star Slots = 1 << (slots - 1)

const slots = 16

// Len is the size of the set.
func (s Slots) Len() int { return bits.OnesCount16(uint16(s)) }

func (s Slots) first() int { return bits.TrailingZeros16(uint16(s)) }

// Mark is what a state says of one vertex: 0, 1 or 2. A problem gives them their meanings.
type Mark uint8

// Open marks the vertices that the forests lie on.
const Open Mark = 1

// State gives each slot a mark. Slots that are not in use have the mark 0.
type State uint32

// Marked is the state with those marks 1 and 2.
func Marked(ones, twos Slots) State { return State(ones) | State(twos)<<slots }

// With gives the slots that have the mark m, which is 1 or 2.
func (s State) With(m Mark) Slots { return Slots(s >> (slots * (m - 1))) }

// Of is the mark of the vertex v.
func (s State) Of(v Slots) Mark {
	switch {
	case s.With(1)&v != 0:
		return 1
	case s.With(2)&v != 0:
		return 2
	}
	return 0
}

// Set gives the vertices v the mark m.
func (s State) Set(v Slots, m Mark) State {
	s &^= Marked(v, v)
	if m == 0 {
		return s
	}
	return s | State(v)<<(slots*(m-1))
}

// Node is a node of the nice decomposition, as rules see it.
type Node struct {
	treedec.Node
	Index int
	Slots Slots // the bag, without ★
	// V is the vertex that is introduced or forgotten; U and V are the ends of an edge.
	U, V Slots
	// Complete says that every vertex of the graph is in the bag or has been forgotten.
	Complete bool
	// The vertices of the bag that have at least one, and at least two, edges still to come.
	OneLeft, TwoLeft Slots
}

// Move leads the partial solutions of a cell to the state To, at the node above.
//
// Those that it would give a cycle are left behind. So are those in which it
// would cut a component off, by leaving it no open vertex.
type Move struct {
	To State
	// Take adds the node's edge to the solution, at its weight, or the vertex that it forgets, at weight 1.
	Take bool
	// Link connects the ends of the node's edge, or the vertex that it forgets to ★.
	Link bool
	// Finish completes a solution. All that was open must now be one
	// component, which may have a cycle, and To has nothing open.
	Finish bool
}

// Moves collects the moves from one state.
type Moves struct{ list []Move }

// Add offers a move.
func (m *Moves) Add(move Move) { m.list = append(m.list, move) }

// Rules is a problem's recurrence. A leaf has the state 0, with the empty
// partial solution. Whatever reaches the root is a solution.
type Rules interface {
	Introduce(at *Node, s State, moves *Moves)
	Edge(at *Node, s State, moves *Moves)
	Forget(at *Node, s State, moves *Moves)
	// Join is asked only about states that have the same Key.
	Join(at *Node, left, right State) (Move, bool)
	// Key is what two states must agree on to be joined; side is 0 for the left and 1 for the right.
	Key(at *Node, s State, side int) State
}

// Goal says what a solution makes of the forests.
type Goal uint8

// The goals.
const (
	Tree      Goal = iota // one tree
	Tour                  // one cycle
	Connected             // one component, so cycles do no harm
	Acyclic               // no cycle, so components may be cut off
)

// Problem is all that the driver needs to know of a problem, short of its Rules.
type Problem struct {
	Goal Goal
	Star bool // the bags also hold ★
	// Closed is about how many marks other than Open a vertex can have, from 0 to 2. It is used for estimates.
	Closed func(v int) int
	Words  Words
}
