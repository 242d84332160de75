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
// In a directed graph the state also says whether the one arc of a loose end enters or leaves it.
package hamilton

import (
	"repsets/core/graph"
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

func (r rules) solver() problem.Solver {
	return problem.Solver{Verify: r.verify, Solve: func(run *problem.Run, req *problem.Request) (problem.Answer, error) {
		return Task(req.Graph, r.isPath()).Solve(run, req)
	}}
}

// Task is the search for a path or a cycle in g.
func Task(g *graph.Graph, path bool) bags.Task {
	r := rules{lone: g.N() == 1, directed: g.Directed}
	if path {
		r.star = bags.Star
	}
	closed := 1
	if r.directed {
		closed = 2
	}
	return bags.Task{
		Problem: bags.Problem{Goal: bags.Tour, Star: r.isPath(), Closed: func(int) int { return closed }, Words: r.words()},
		Rules:   r, Reduce: r.reduce, Search: r.newSearch, Answer: r.answer,
		Reductions: "A vertex with just two edges needs both, and one with two needed edges loses the rest. If one is left short, no edge is of use.",
		Bound:      "It takes or leaves an edge at a time, and turns back once even the lightest spanning tree cannot lead to a lighter " + r.noun() + ".",
	}
}

// rules is the recurrence. A mark is a degree, or else bags.OpenTail, which is a degree of 1 too.
type rules struct {
	// star is empty for a cycle.
	star bags.Slots
	// lone says that the graph is one vertex, which is a path with no edges.
	lone     bool
	directed bool
}

func (r rules) isPath() bool { return r.star != 0 }

func (r rules) Introduce(at *bags.Node, d bags.State, moves *bags.Moves) {
	r.offer(at, bags.Move{To: d}, moves)
}

func (r rules) Edge(at *bags.Node, d bags.State, moves *bags.Moves) {
	r.offer(at, bags.Move{To: d}, moves)
	r.raise(at, bags.Move{To: d, Take: true}, at.U, at.V, moves)
}

func (r rules) Forget(at *bags.Node, d bags.State, moves *bags.Moves) {
	rest := d.Set(at.V, 0)
	switch {
	case d.Of(at.V) == 2 || r.lone && r.isPath():
		moves.Add(bags.Move{To: rest})
	case d.Of(at.V) == 1 && r.isPath(): // The path ends here.
		r.raise(at, bags.Move{To: rest}, 0, r.star, moves)
	case d.Of(at.V) == bags.OpenTail && r.isPath(): // It begins here.
		r.raise(at, bags.Move{To: rest}, r.star, 0, moves)
	default:
		moves.AddUnless(bags.Move{To: rest}, tooFew, at.V)
	}
}

// raise offers a move with one more edge, which raises the degrees of its ends in the bag.
func (r rules) raise(at *bags.Node, move bags.Move, tail, head bags.Slots, moves *bags.Moves) {
	move.Connect = true
	edge := bags.Marked(tail|head, 0)
	if r.directed {
		edge = bags.Marked(tail|head, tail)
	}
	sum, full := r.add(move.To, edge)
	if full != 0 {
		moves.AddUnless(move, tooMany, full)
		return
	}
	move.To = sum
	move.Finish = r.finished(at, move.To)
	r.offer(at, move, moves)
}

func (r rules) Join(at *bags.Node, left, right bags.State) (bags.Move, bool) {
	sum, full := r.add(left, right)
	return bags.Move{To: sum, Finish: r.finished(at, sum)}, full == 0 && r.stranded(at, sum) == 0
}

// Key uses that, in a cycle, a vertex with no edges to come has degrees that add up to 2.
func (r rules) Key(at *bags.Node, d bags.State, side int) bags.State {
	if r.isPath() {
		return 0
	}
	spent := at.Slots &^ at.OneLeft
	twos := done(d)
	if side == 1 {
		twos = ^(d.With(1) | d.With(2))
	}
	return bags.Marked(d.With(1)&spent, twos&spent)
}

// add sums two lists of degrees, and gives the vertices that get too many edges.
func (r rules) add(a, b bags.State) (sum bags.State, full bags.Slots) {
	a1, a2, b1, b2 := a.With(1), a.With(2), b.With(1), b.With(2)
	if r.directed { // An arc leaves a vertex if its mark has the bit 2, and enters it if the two bits differ.
		return a ^ b, a2&b2 | (a1^a2)&(b1^b2)
	}
	return bags.Marked(a1^b1, a2|b2|a1&b1), a2&(b1|b2) | b2&a1
}

// done is the vertices of degree 2.
func done(d bags.State) bags.Slots { return d.With(2) &^ d.With(1) }

// finished reports whether every vertex has degree 2, so that the cycle may close.
func (r rules) finished(at *bags.Node, d bags.State) bool {
	return at.Complete && done(d) == at.Slots|r.star
}

// stranded is the vertices whose degrees the edges still to come cannot raise to 2.
// It is empty if the edges to ★ can make up for that.
func (r rules) stranded(at *bags.Node, d bags.State) bags.Slots {
	ones := d.With(1) & at.Slots
	zeros := at.Slots &^ (d.With(1) | d.With(2))
	lackOne := ones&^at.OneLeft | zeros&^at.TwoLeft
	lackTwo := zeros &^ at.OneLeft
	if r.isPath() && lackOne.Len()+lackTwo.Len() <= 2-(d.With(1)&r.star).Len()-2*(done(d)&r.star).Len() {
		return 0
	}
	return lackOne
}

func (r rules) offer(at *bags.Node, move bags.Move, moves *bags.Moves) {
	moves.AddUnless(move, tooFew, r.stranded(at, move.To))
}
