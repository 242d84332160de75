package auto

import (
	"strconv"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/steiner/auto/bound"
	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/internal/problem/steiner/auto/primal"
	"repsets/core/internal/problem/steiner/auto/subsets"
	"repsets/core/treedec"
)

// ByWidth plans the dynamic program over a tree decomposition of g, and spends
// at most effort on improving the decomposition. Where that stays too wide, the
// program has only its Width.
type ByWidth func(run *problem.Run, g *graph.Graph, terminals []int, opt treedec.Options, effort int64) Program

// Program is a dynamic program that is ready to run.
type Program struct {
	Width int
	Work  int64 // This is an estimate from above.
	// Lightest looks for the lightest tree that weighs less than below, and gives
	// up after that budget of work. It leaves the trace alone.
	Lightest func(run *problem.Run, below graph.Weight, budget int64) Outcome
}

// Outcome is what a [Program] found.
type Outcome struct {
	Found  bool
	Edges  []int // indices into the graph's edges
	GaveUp bool
	Work   int64
}

// plan is the cheaper of the two dynamic programs for a net.
type plan struct {
	width int   // The best decomposition found has this width.
	work  int64 // The expected work is unlimited if neither program is within reach.
	// finish runs it, and reports whether it settled the net within the budget.
	finish func(budget int64) bool
}

// plan looks at a compact net, which must then stay unchanged until the plan is
// finished or dropped. It spends at most about effort on a better decomposition.
func (s *search) plan(g *network.Net, effort int64) plan {
	plain := &graph.Graph{Labels: make([]string, g.N()), Edges: make([]graph.Edge, len(g.Edges))}
	for v := range plain.Labels {
		plain.Labels[v] = strconv.Itoa(v)
	}
	for i, e := range g.Edges {
		plain.Edges[i] = graph.Edge{U: e.End[0], V: e.End[1], W: graph.Weight(e.W)}
	}
	opt := treedec.Options{Seed: s.random.Uint64()}
	if s.ranked && !s.guessing {
		opt.Start = s.inherited(g, plain)
	}
	program := s.byWidth(s.Run, plain, g.Terminals(), opt, effort)
	s.Spent += planWork*int64(g.N()+g.M) + min(effort, program.Work)/2

	if work := min(program.Work, unlimited/candidateWork) * candidateWork; program.Lightest != nil && work < subsetsWork(g) {
		return plan{program.Width, work, func(budget int64) bool { return s.byProgram(g, program, budget) }}
	}
	return plan{program.Width, subsetsWork(g), func(budget int64) bool { return s.bySubsets(g, budget) }}
}

const (
	planWork      = 100 // Finding a decomposition takes this much for each vertex and edge.
	candidateWork = 3   // A Program takes this much for each candidate.
)

// byProgram runs the program over a decomposition. Giving up uses all of the search's budget.
func (s *search) byProgram(g *network.Net, program Program, budget int64) (settled bool) {
	out := program.Lightest(s.Run, graph.Weight(s.limit(g)), max(1, budget))
	s.Spent += out.Work
	if out.GaveUp {
		s.Spent = max(s.Spent, s.stop)
		return false
	}
	if out.Found {
		s.offer(g, out.Edges)
	}
	s.tellWidth(g, program.Width)
	return true
}

// With more terminals than mostForSubsets, the pairs of their subsets are too many to count on.
const mostForSubsets = 18

// subsetsWork is what the program over terminal subsets would spend if it could drop nothing.
func subsetsWork(g *network.Net) int64 {
	if g.K > mostForSubsets {
		return unlimited
	}
	sets := int64(1) << (g.K - 1)
	return sets*20*int64(g.N()+g.M) + sets*sets/16*int64(g.N())
}

// bySubsets runs the program over terminal subsets on a compact net of at most [fewTerminals].
func (s *search) bySubsets(g *network.Net, budget int64) (settled bool) {
	dual := bound.Ascend(s.Meter, g, s.anyTerminal(g), min(subsetsWork(g)/4, ascentBudget(g)))
	s.offer(g, primal.Grow(s.Meter, g, dual.Root, dual.Reduced))
	tree, settled := subsets.Solve(s.Meter, g, dual, s.limit(g), budget)
	if tree != nil {
		s.offer(g, tree)
	}
	if settled {
		s.tellSubsets(g)
	}
	return settled
}
