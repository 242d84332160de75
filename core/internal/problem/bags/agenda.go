package bags

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// step is a node with the cells that it starts from.
type step struct {
	*Node
	from [2]*table
	// What a Move's Take adds, and the slots that its Link connects.
	element link
	weight  graph.Weight
	ends    Slots
}

func (s *solver) newStep(at *Node, children []*table) *step {
	st := &step{Node: at}
	copy(st.from[:], children)
	switch at.Kind {
	case treedec.Leaf:
		st.from[0] = &table{cells: []cell{{entries: []entry{{forest: apart}}}}}
	case treedec.IntroduceEdge:
		st.element, st.weight, st.ends = ^link(at.Edge), s.Graph.Edges[at.Edge].W, at.U|at.V
	case treedec.Forget:
		st.element, st.weight, st.ends = ^link(at.Vertex), graph.One, at.V|Star
	}
	return st
}

// recipe is one source of a cell's candidates: a move from a cell of each child.
type recipe struct {
	Move
	from [2]int32
}

// agenda applies the rules to one node's states, and groups the moves by where they lead.
type agenda struct {
	states  index
	recipes []recipe // by state
	end     []int32  // of each state's recipes

	drawn  []recipe
	target []int32 // of each drawn recipe
	moves  Moves
	keys   index   // at a join: those of the right child's cells
	chain  []int32 // the next cell with the same key, or −1
	heads  []int32
}

func (a *agenda) recipesOf(c int) []recipe {
	if c == 0 {
		return a.recipes[:a.end[0]]
	}
	return a.recipes[a.end[c-1]:a.end[c]]
}

// The work, in the units of Run.Tick, of a recipe and of a candidate.
const recipeWork, candidateWork = 8, 3

// draw makes the agenda of a step, and gives the work of carrying it out. It may stop short once that passes most.
func (a *agenda) draw(run *problem.Run, rules Rules, st *step, most int64) (work int64) {
	a.states.reset(len(st.from[0].cells))
	a.drawn, a.target, a.end = a.drawn[:0], a.target[:0], a.end[:0]
	if st.Kind == treedec.Join {
		work = a.drawPairs(run, rules, st, most)
	} else {
		work = a.drawMoves(run, rules, st)
	}
	total := int32(0)
	for c, count := range a.end {
		a.end[c], total = total, total+count
	}
	a.recipes = slices.Grow(a.recipes[:0], len(a.drawn))[:len(a.drawn)]
	for i, c := range a.target {
		a.recipes[a.end[c]] = a.drawn[i]
		a.end[c]++
	}
	return work
}

func (a *agenda) drawMoves(run *problem.Run, rules Rules, st *step) (work int64) {
	for i, c := range st.from[0].cells {
		a.moves.list = a.moves.list[:0]
		switch st.Kind {
		case treedec.Introduce:
			rules.Introduce(st.Node, c.state, &a.moves)
		case treedec.IntroduceEdge:
			rules.Edge(st.Node, c.state, &a.moves)
		case treedec.Forget:
			rules.Forget(st.Node, c.state, &a.moves)
		default:
			a.moves.Add(Move{})
		}
		for _, move := range a.moves.list {
			a.add(run, recipe{move, [2]int32{int32(i)}})
			work += recipeWork + candidateWork*int64(len(c.entries))
		}
	}
	return work
}

func (a *agenda) drawPairs(run *problem.Run, rules Rules, st *step, most int64) (work int64) {
	right := st.from[1].cells
	a.keys.reset(len(right))
	a.heads, a.chain = a.heads[:0], slices.Grow(a.chain[:0], len(right))[:len(right)]
	for j, c := range slices.Backward(right) {
		key, fresh := a.keys.add(uint64(rules.Key(st.Node, c.state, 1)))
		if fresh {
			a.heads = append(a.heads, -1)
		}
		a.chain[j], a.heads[key] = a.heads[key], int32(j)
	}
	for i, c := range st.from[0].cells {
		key := a.keys.find(uint64(rules.Key(st.Node, c.state, 0)))
		if key < 0 || work > most {
			continue
		}
		for j := a.heads[key]; j >= 0; j = a.chain[j] {
			run.Tick(1)
			work++
			if move, ok := rules.Join(st.Node, c.state, right[j].state); ok {
				a.add(run, recipe{move, [2]int32{int32(i), j}})
				work += recipeWork + candidateWork*int64(len(c.entries))*int64(len(right[j].entries))
			}
		}
	}
	return work
}

func (a *agenda) add(run *problem.Run, r recipe) {
	if len(a.drawn) == cap(a.drawn) {
		run.Reserve(64 * int64(len(a.drawn))) // for this list and those that grow with it
	}
	c, fresh := a.states.add(uint64(r.To))
	if fresh {
		a.end = append(a.end, 0)
	}
	a.end[c]++
	a.drawn, a.target = append(a.drawn, r), append(a.target, int32(c))
}
