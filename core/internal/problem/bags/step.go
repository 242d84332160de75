package bags

import (
	"repsets/core/graph"
	"repsets/core/treedec"
)

// entry is a partial solution. It has taken set ∪ plus.
type entry struct {
	forest    partition
	weight    graph.Weight
	set, plus setID
}

// family is a cell of a table: the partial solutions of one state.
type family struct {
	state   State
	entries []entry
}

// table is the cells of one node. None is empty.
type table struct {
	cells   []family
	entries int
	// slabs is the memory that the table has borrowed from each worker.
	slabs [][][]entry
}

// step is a node with the tables that it starts from.
type step struct {
	*Node
	goal Goal
	from [2]*table
	// A move's Take adds this element, at this weight.
	element setID
	weight  graph.Weight
	// A move's Connect connects these two slots, whose numbers are u and v.
	ends Slots
	u, v int
}

func (p *Plan) newStep(at *Node, children []*table) *step {
	st := &step{Node: at, goal: p.Goal}
	copy(st.from[:], children)
	switch at.Kind {
	case treedec.Leaf:
		st.from[0] = &table{cells: []family{{entries: []entry{{forest: apart}}}}}
	case treedec.IntroduceEdge:
		st.element = only(at.Edge)
		st.weight = p.Graph.Edges[at.Edge].W
		st.ends = at.U | at.V
	case treedec.Forget:
		st.element = only(at.Vertex)
		st.weight = graph.One
		st.ends = at.V | Star
	}
	st.u = st.ends.first()
	st.v = (st.ends & (st.ends - 1)).first()
	return st
}

// fate is what a move does to one partial solution.
type fate uint8

const (
	goesOn      fate = iota
	closesCycle      // It would get a cycle that no solution may have.
	cutsOff          // One of its components would lose its last open vertex.
	fallsApart       // It would be finished in more than one piece.
)

// extend applies a move to a partial solution whose forest lies on open.
func (st *step) extend(e entry, open Slots, move Move) (entry, fate) {
	if move.Take {
		e.weight += st.weight
		e.plus = st.element
	}
	if move.Connect {
		if e.forest.together(st.u, st.v) && !st.allowsCycles(move) {
			return e, closesCycle
		}
		e.forest = e.forest.connect(st.u, st.v)
		open |= st.ends
	}
	var result fate
	e.forest, result = st.close(e.forest, open, move)
	return e, result
}

// glue unites two partial solutions whose forests lie within open.
func (st *step) glue(a, b entry, open Slots, move Move) (entry, fate) {
	e := entry{a.forest.union(b.forest), a.weight + b.weight, a.set, b.set}
	if e.forest.edges() < a.forest.edges()+b.forest.edges() && !st.allowsCycles(move) {
		return e, closesCycle
	}
	var result fate
	e.forest, result = st.close(e.forest, open, move)
	return e, result
}

func (st *step) allowsCycles(move Move) bool { return move.Finish || st.goal == Connected }

// close takes out of a forest the slots that a move leaves no longer open.
func (st *step) close(forest partition, open Slots, move Move) (partition, fate) {
	if move.Finish && !forest.connects(open) {
		return forest, fallsApart
	}
	if move.Finish {
		return apart, goesOn
	}
	for closed := open &^ move.To.With(Open); closed != 0; closed &= closed - 1 {
		var attached bool
		forest, attached = forest.leave(closed.first())
		if !attached && st.goal != Acyclic {
			return forest, cutsOff
		}
	}
	return forest, goesOn
}
