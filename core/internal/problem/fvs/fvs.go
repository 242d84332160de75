// Package fvs finds a smallest set of vertices that meets every cycle, by dynamic
// programming over a tree decomposition.
//
// What stays is an induced forest. The state is Z, the vertices of the bag that
// stay, and a partial solution's forest says which of them are already connected.
// The rest of the graph fits it just when their union is still a forest, which is
// independence in the graphic matroid.
package fvs

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
)

// Solver solves "feedback-vertex-set".
func Solver() problem.Solver { return problem.Solver{Solve: Task().Solve, Verify: verify} }

// Task is the problem with all that solves it.
func Task() bags.Task {
	return bags.Task{
		Problem: bags.Problem{Goal: bags.Acyclic, Closed: func(int) int { return 1 }, Words: words()},
		Rules:   rules{}, Reduce: reduce, Search: newSearch, Answer: answer,
		Reductions: "A vertex with one edge is on no cycle. One with two is no better than its neighbours, so its edges merge into one.",
		Bound:      "It removes or keeps a vertex at a time, and turns back once even the largest degrees cannot take enough edges away.",
	}
}

const (
	removed bags.Mark = 0
	stays             = bags.Open
)

// rules is the recurrence. A removed vertex is paid for when it is forgotten, which happens once.
type rules struct{}

func (rules) Introduce(at *bags.Node, z bags.State, moves *bags.Moves) {
	moves.Add(bags.Move{To: z.Set(at.V, removed)})
	moves.Add(bags.Move{To: z.Set(at.V, stays)})
}

func (rules) Edge(at *bags.Node, z bags.State, moves *bags.Moves) {
	moves.Add(bags.Move{To: z, Connect: z.Of(at.U) == stays && z.Of(at.V) == stays})
}

func (rules) Forget(at *bags.Node, z bags.State, moves *bags.Moves) {
	moves.Add(bags.Move{To: z.Set(at.V, 0), Take: z.Of(at.V) == removed})
}

func (rules) Key(_ *bags.Node, z bags.State, _ int) bags.State { return z }

func (rules) Join(_ *bags.Node, z, _ bags.State) (bags.Move, bool) { return bags.Move{To: z}, true }
