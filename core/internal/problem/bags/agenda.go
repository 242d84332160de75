package bags

import (
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// recipe is one source of a cell's candidates: a move from a cell of each child.
type recipe struct {
	Move
	from [2]int32
}

// agenda applies the rules to one node's states, and groups the moves by where they lead.
type agenda struct {
	// The recipes are grouped by the state that they lead to, and end has the end of each group.
	recipes []recipe
	end     []int32
	// work estimates what it takes to carry them out.
	work int64

	// The recipes are first drawn in any order, each with the number of its target among the states.
	states index
	drawn  []recipe
	target []int32
	moves  Moves

	// At a join, the right child's cells are in a list for each of their keys.
	// A list starts at first, goes on by next, and ends with −1.
	keys        index
	first, next []int32
}

func (a *agenda) cells() int { return len(a.end) }

func (a *agenda) recipesOf(c int) []recipe {
	if c == 0 {
		return a.recipes[:a.end[0]]
	}
	return a.recipes[a.end[c-1]:a.end[c]]
}

const (
	// A recipe and a candidate each take this much work, in the units of Run.Tick.
	recipeWork    = 8
	candidateWork = 3
	// A recipe takes this many bytes in the agenda's lists, with room for them to grow.
	recipeBytes = 64
)

// draw makes the agenda of a step. It may stop short once its work passes most.
func (a *agenda) draw(run *problem.Run, rules Rules, st *step, most int64) {
	a.states.reset(len(st.from[0].cells))
	a.drawn = a.drawn[:0]
	a.target = a.target[:0]
	a.end = a.end[:0]
	a.work = 0
	if st.Kind == treedec.Join {
		a.drawPairs(run, rules, st, most)
	} else {
		a.drawMoves(run, rules, st)
	}
	countsToStarts(a.end)
	a.recipes = slices.Grow(a.recipes[:0], len(a.drawn))[:len(a.drawn)]
	for i, c := range a.target {
		a.recipes[a.end[c]] = a.drawn[i]
		a.end[c]++
	}
}

func (a *agenda) drawMoves(run *problem.Run, rules Rules, st *step) {
	for i, c := range st.from[0].cells {
		a.moves.list(rules, st.Node, c.state)
		for _, move := range a.moves.allowed {
			a.add(run, recipe{move, [2]int32{int32(i)}}, int64(len(c.entries)))
		}
	}
}

func (a *agenda) drawPairs(run *problem.Run, rules Rules, st *step, most int64) {
	right := st.from[1].cells
	a.keys.reset(len(right))
	a.first = a.first[:0]
	a.next = slices.Grow(a.next[:0], len(right))[:len(right)]
	for j, c := range slices.Backward(right) {
		key, fresh := a.keys.add(uint64(rules.Key(st.Node, c.state, 1)))
		if fresh {
			a.first = append(a.first, -1)
		}
		a.next[j] = a.first[key]
		a.first[key] = int32(j)
	}
	for i, c := range st.from[0].cells {
		key := a.keys.find(uint64(rules.Key(st.Node, c.state, 0)))
		if key < 0 || a.work > most {
			continue
		}
		for j := a.first[key]; j >= 0; j = a.next[j] {
			run.Tick(1)
			a.work++
			if move, ok := rules.Join(st.Node, c.state, right[j].state); ok {
				a.add(run, recipe{move, [2]int32{int32(i), j}}, int64(len(c.entries))*int64(len(right[j].entries)))
			}
		}
	}
}

func (a *agenda) add(run *problem.Run, r recipe, candidates int64) {
	if len(a.drawn) == cap(a.drawn) {
		run.Reserve(recipeBytes * int64(len(a.drawn)))
	}
	c, fresh := a.states.add(uint64(r.To))
	if fresh {
		a.end = append(a.end, 0)
	}
	a.end[c]++
	a.drawn = append(a.drawn, r)
	a.target = append(a.target, int32(c))
	a.work += recipeWork + candidateWork*candidates
}
