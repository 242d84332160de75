// Package cds finds a smallest connected set of vertices that every other vertex
// has a neighbour in, by dynamic programming over a tree decomposition.
//
// The state says of each vertex of the bag whether it is chosen, already has a
// chosen neighbour, or still waits for one. A partial solution's forest says
// which chosen vertices of the bag are connected. Whatever connects it contains
// a forest that completes it to a tree, so the graphic matroid decides what to keep.
package cds

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
)

// Solver solves "connected-dominating-set".
func Solver() problem.Solver { return problem.Solver{Solve: Task().Solve, Verify: verify} }

// Task is the problem with all that solves it.
func Task() bags.Task {
	return bags.Task{
		Problem: bags.Problem{Goal: bags.Connected, Closed: func(int) int { return 2 }, Words: words()},
		Rules:   rules{}, Reduce: reduce, Search: newSearch, Answer: answer,
		Reductions: "A vertex is not needed if a neighbour dominates all that it does. An edge between two such vertices can go.",
		Bound:      "It grows a connected set a vertex at a time, and turns back once even the most useful vertices cannot dominate the rest in time.",
	}
}

const (
	waiting   bags.Mark = 0
	chosen              = bags.Open
	dominated bags.Mark = 2
)

// rules is the recurrence. A chosen vertex is paid for when it is forgotten, which happens once.
type rules struct{}

func (rules) Introduce(at *bags.Node, s bags.State, moves *bags.Moves) {
	offer(at, bags.Move{To: s.Set(at.V, waiting)}, moves)
	offer(at, bags.Move{To: s.Set(at.V, chosen)}, moves)
}

func (rules) Edge(at *bags.Node, s bags.State, moves *bags.Moves) {
	ends := at.U | at.V
	others := ends &^ s.With(chosen)
	if others != ends {
		s = s.Set(others, dominated)
	}
	offer(at, bags.Move{To: s, Connect: others == 0}, moves)
}

// Forget lets the last chosen vertex go only when no vertex is still to come, since that would stay undominated.
func (rules) Forget(at *bags.Node, s bags.State, moves *bags.Moves) {
	last := s.With(chosen) == at.V && at.Complete
	move := bags.Move{To: s.Set(at.V, 0), Take: s.Of(at.V) == chosen, Finish: last}
	moves.AddUnless(move, undominated, at.V&^(s.With(chosen)|s.With(dominated)))
}

func (rules) Key(_ *bags.Node, s bags.State, _ int) bags.State { return bags.Marked(s.With(chosen), 0) }

func (rules) Join(at *bags.Node, left, right bags.State) (bags.Move, bool) {
	s := left.Set(right.With(dominated), dominated)
	return bags.Move{To: s}, stranded(at, s) == 0
}

// stranded is the waiting vertices that have no edge still to come.
func stranded(at *bags.Node, s bags.State) bags.Slots {
	return at.Slots &^ (s.With(chosen) | s.With(dominated)) &^ at.OneLeft
}

func offer(at *bags.Node, move bags.Move, moves *bags.Moves) {
	moves.AddUnless(move, undominated, stranded(at, move.To))
}
