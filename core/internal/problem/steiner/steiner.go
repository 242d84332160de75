// Package steiner finds the lightest tree through a set of terminals, by dynamic
// programming over a tree decomposition.
//
// The state is the paper's Z, the vertices of the bag that the tree will use. A
// partial solution is a forest that reaches every forgotten terminal, and each of
// whose components has a vertex in Z, through which it can still be connected.
package steiner

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
)

// Solver solves "steiner-tree".
func Solver() problem.Solver { return problem.Solver{Solve: solve, Verify: verify} }

func solve(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	if len(req.Terminals) == 0 {
		return problem.Answer{}, problem.Refuse("there are no terminals: mark the vertices that the tree must connect")
	}
	if req.Method != problem.Auto || bags.Watched(run, req) {
		return solvePlainly(run, req)
	}
	if err := bags.Check(req); err != nil {
		return problem.Answer{}, err
	}
	return solveAuto(run, req)
}

// solvePlainly runs the dynamic program and nothing else.
func solvePlainly(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	in := newInstance(req.Graph, req.Terminals)
	plan, err := bags.Choose(run, in.problem(), req)
	if err != nil {
		return problem.Answer{}, err
	}
	return answer(run, req, plan, plan.Solve(run, in.rules(plan), bags.Options{Method: req.Method})), nil
}

const (
	unused bags.Mark = 0
	used             = bags.Open
)

// rules is the recurrence. Z = ∅ means that the tree has not begun or, once a
// terminal has been forgotten, that it is finished.
type rules struct {
	instance
	// forgotten counts the terminals that are forgotten at or below each node.
	forgotten []int32
}

func (r *rules) Introduce(at *bags.Node, z bags.State, moves *bags.Moves) {
	if !r.terminal[at.Vertex] {
		moves.Add(bags.Move{To: z})
	}
	finished := z == 0 && r.forgotten[at.Index] > 0
	if !finished {
		moves.Add(bags.Move{To: z.Set(at.V, used)})
	}
}

func (r *rules) Edge(at *bags.Node, z bags.State, moves *bags.Moves) {
	moves.Add(bags.Move{To: z})
	if z.Of(at.U) == used && z.Of(at.V) == used {
		moves.Add(bags.Move{To: z, Take: true, Connect: true})
	}
}

func (r *rules) Forget(at *bags.Node, z bags.State, moves *bags.Moves) {
	last := z.With(used) == at.V && int(r.forgotten[at.Index]) == len(r.terminals)
	moves.Add(bags.Move{To: z.Set(at.V, unused), Finish: last})
}

func (r *rules) Key(_ *bags.Node, z bags.State, _ int) bags.State { return z }

func (r *rules) Join(_ *bags.Node, z, _ bags.State) (bags.Move, bool) { return bags.Move{To: z}, true }
