// Package hamilton finds the lightest cycle or path through all the vertices, by
// dynamic programming over a tree decomposition.
//
// The state gives each vertex of the bag its degree so far: 0, 1 or 2. A partial
// solution is disjoint paths that pass through every forgotten vertex, and its
// forest pairs up their ends, the vertices of degree 1. The rest of a cycle pairs
// them up too, and less any one pair it completes the forest to a spanning tree,
// so the graphic matroid decides what to keep.
//
// A path is a cycle through one more vertex, ★, that is adjacent to all at no cost.
package hamilton

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
)

// Cycle solves "hamiltonian-cycle".
func Cycle() problem.Solver {
	return rules{}.solver()
}

// Path solves "hamiltonian-path".
func Path() problem.Solver {
	return rules{star: bags.Star}.solver()
}

func (r rules) solver() problem.Solver { return problem.Solver{Solve: r.solve, Verify: r.verify} }

func (r rules) solve(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	p := bags.Problem{Goal: bags.Tour, Star: r.isPath(), Closed: func(int) int { return 1 }, Words: r.words()}
	plan, err := bags.Choose(run, p, req)
	if err != nil {
		return problem.Answer{}, err
	}
	r.lone = req.Graph.N() == 1
	return r.answer(run, req, plan, plan.Solve(run, r, bags.Options{Method: req.Method})), nil
}

// rules is the recurrence. A mark is a degree.
type rules struct {
	// star is empty for a cycle.
	star bags.Slots
	// lone says that the graph is one vertex, which is a path with no edges.
	lone bool
}

func (r rules) isPath() bool { return r.star != 0 }

func (r rules) Introduce(at *bags.Node, d bags.State, moves *bags.Moves) {
	r.offer(at, bags.Move{To: d}, moves)
}

func (r rules) Edge(at *bags.Node, d bags.State, moves *bags.Moves) {
	r.offer(at, bags.Move{To: d}, moves)
	r.raise(at, bags.Move{To: d, Take: true}, at.U|at.V, moves)
}

func (r rules) Forget(at *bags.Node, d bags.State, moves *bags.Moves) {
	rest := d.Set(at.V, 0)
	switch {
	case d.Of(at.V) == 2 || r.lone && r.isPath():
		moves.Add(bags.Move{To: rest})
	case d.Of(at.V) == 1 && r.isPath(): // The path ends here.
		r.raise(at, bags.Move{To: rest}, r.star, moves)
	default:
		moves.AddUnless(bags.Move{To: rest}, tooFew, at.V)
	}
}

// raise offers a move with one more edge, which raises the degrees of its ends in the bag.
func (r rules) raise(at *bags.Node, move bags.Move, ends bags.Slots, moves *bags.Moves) {
	move.Connect = true
	if full := ends & move.To.With(2); full != 0 {
		moves.AddUnless(move, tooMany, full)
		return
	}
	move.To, _ = add(move.To, bags.Marked(ends, 0))
	move.Finish = r.finished(at, move.To)
	r.offer(at, move, moves)
}

func (r rules) Join(at *bags.Node, left, right bags.State) (bags.Move, bool) {
	sum, ok := add(left, right)
	return bags.Move{To: sum, Finish: r.finished(at, sum)}, ok && r.stranded(at, sum) == 0
}

// Key uses that, in a cycle, a vertex with no edges to come has degrees that add up to 2.
func (r rules) Key(at *bags.Node, d bags.State, side int) bags.State {
	if r.isPath() {
		return 0
	}
	spent := at.Slots &^ at.OneLeft
	twos := d.With(2)
	if side == 1 {
		twos = ^(d.With(1) | d.With(2))
	}
	return bags.Marked(d.With(1)&spent, twos&spent)
}

// add sums two lists of degrees, and reports whether none passes 2.
func add(a, b bags.State) (bags.State, bool) {
	a1, a2, b1, b2 := a.With(1), a.With(2), b.With(1), b.With(2)
	return bags.Marked(a1^b1, a2|b2|a1&b1), a2&(b1|b2) == 0 && b2&a1 == 0
}

// finished reports whether every vertex has degree 2, so that the cycle may close.
func (r rules) finished(at *bags.Node, d bags.State) bool {
	return at.Complete && d.With(2) == at.Slots|r.star
}

// stranded is the vertices whose degrees the edges still to come cannot raise to 2.
// It is empty if the edges to ★ can make up for that.
func (r rules) stranded(at *bags.Node, d bags.State) bags.Slots {
	ones := d.With(1) & at.Slots
	zeros := at.Slots &^ (d.With(1) | d.With(2))
	lackOne := ones&^at.OneLeft | zeros&^at.TwoLeft
	lackTwo := zeros &^ at.OneLeft
	if r.isPath() && lackOne.Len()+lackTwo.Len() <= 2-int(d.Of(r.star)) {
		return 0
	}
	return lackOne
}

func (r rules) offer(at *bags.Node, move bags.Move, moves *bags.Moves) {
	moves.AddUnless(move, tooFew, r.stranded(at, move.To))
}
