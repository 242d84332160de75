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
// forests, the weights and the way back to a solution. Read solve.go first: it has
// the recurrence, whose two halves are in gather.go and prune.go.
package bags

import "repsets/core/treedec"

// Node is a node of the nice decomposition, as rules see it.
type Node struct {
	treedec.Node
	Index int
	// Slots is the bag, without ★.
	Slots Slots
	// V is the vertex that is introduced or forgotten; U and V are the ends of an edge.
	U, V Slots
	// Complete says that every vertex of the graph is in the bag or has been forgotten.
	Complete bool
	// These vertices of the bag have at least one, and at least two, edges still to come.
	OneLeft, TwoLeft Slots
}

func (at *Node) arity() int {
	switch at.Kind {
	case treedec.Leaf:
		return 0
	case treedec.Join:
		return 2
	}
	return 1
}

// Move leads the partial solutions of a cell to the state To, at the node above.
//
// Those that it would give a cycle are left behind. So are those in which it
// would cut a component off, by leaving it no open vertex.
type Move struct {
	To State
	// Take adds the node's edge to the solution, at its weight, or the vertex that it forgets, at weight 1.
	Take bool
	// Connect connects the ends of the node's edge, or the vertex that it forgets to ★.
	Connect bool
	// Finish completes a solution. All that was open must now be one
	// component, which may have a cycle, and To has nothing open.
	Finish bool
}

// Fault is why a problem rules a move out. It is a few words, with %s for the vertex at fault.
type Fault string

// refusal is a move that the rules rule out.
type refusal struct {
	Move
	fault   Fault
	culprit Slots
}

// Moves collects the moves from one state.
type Moves struct {
	allowed []Move
	// A run has no use for the refusals, so they are listed only when explain is set.
	explain bool
	refused []refusal
}

// Add offers a move.
func (m *Moves) Add(move Move) { m.allowed = append(m.allowed, move) }

// AddUnless offers a move, unless some vertices have the fault.
func (m *Moves) AddUnless(move Move, fault Fault, culprits Slots) {
	if culprits == 0 {
		m.Add(move)
	} else if m.explain {
		m.refused = append(m.refused, refusal{move, fault, culprits & -culprits})
	}
}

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

// list replaces the moves by those that the rules give a state, at a node that is no join.
func (m *Moves) list(rules Rules, at *Node, s State) {
	m.allowed = m.allowed[:0]
	m.refused = m.refused[:0]
	switch at.Kind {
	case treedec.Introduce:
		rules.Introduce(at, s, m)
	case treedec.IntroduceEdge:
		rules.Edge(at, s, m)
	case treedec.Forget:
		rules.Forget(at, s, m)
	default:
		m.Add(Move{})
	}
}

// Goal says what a solution makes of the forests.
type Goal uint8

// The goals.
const (
	Tree      Goal = iota // They become one tree.
	Tour                  // They become one cycle.
	Connected             // They become one component, so cycles do no harm.
	Acyclic               // They get no cycle, so components may be cut off.
)

// Problem is all that the driver needs to know of a problem, short of its Rules.
type Problem struct {
	Goal Goal
	// Star says that the bags also hold ★.
	Star bool
	// Closed is about how many marks other than Open a vertex can have, from 0 to 2. It is used for estimates.
	Closed func(v int) int
	Words  Words
}
