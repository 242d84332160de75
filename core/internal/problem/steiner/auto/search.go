package auto

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sort"

	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/internal/problem/steiner/auto/primal"
	"repsets/core/internal/problem/steiner/auto/reduce"
)

// unlimited is a budget that no run can spend.
const unlimited = 1 << 60

// fewTerminals is the most at which the program over their subsets gets an early
// try. On a sparse graph it usually drops so much that it beats the linear program.
const fewTerminals = 24

// solver is what all the searches of a run share.
type solver struct {
	*network.Meter
	random  *rand.Rand
	byWidth ByWidth
	ranked  bool // the nets' ranks are an elimination order worth trying

	route  route
	story  *story  // nil unless the run is traced
	edges  int     // of the input
	warned bool    // that the width is beyond reach
	done   float64 // the share of them that the outermost search is rid of
}

// search looks for the lightest tree of one net. The blocks of a net, its
// branches, and guesses at where its tree lies get searches of their own.
//
// A step need keep a lightest tree in the net only if that is lighter than best.
// So a net may lose all its trees, and that is how best is proved optimal.
type search struct {
	*solver
	best      network.Tree
	stop      int64 // the reading of the meter at which to give up
	outermost bool
	guessing  bool // within a guess, which makes no guesses of its own
}

// node is a net on its way through [search.narrow].
type node struct {
	net   *network.Net
	plan  plan
	pivot int // the non-terminal that the bounds are least sure of
}

func (s *search) left() int64 { return s.stop - s.Spent }

// limit is the weight that a tree of g must stay under to improve on best.
func (s *search) limit(g *network.Net) int64 { return s.best.W - g.Paid.W }

// offer makes a tree of g the best, if it is lighter.
func (s *search) offer(g *network.Net, edges []int) {
	if g.Weigh(edges) < s.limit(g) {
		s.best = g.Solution(edges)
	}
}

// solve uses g up. It reports whether best is now optimal, which it is unless the budget ran out.
func (s *search) solve(g *network.Net) bool {
	start, root := s.Spent, node{net: g}
	if s.narrow(&root, true) {
		return true
	}
	if s.left() <= 0 {
		return false
	}
	// The bounds have stalled, so a better decomposition is worth a longer look.
	if better := s.plan(root.net, min(s.Spent-start, s.left())); better.work < root.plan.work {
		root.plan = better
	}
	if s.outermost && !s.warned {
		s.Run.Advice = fmt.Sprintf("the graph as a whole shrinks only to width %d with %d terminals: %s", root.plan.width, root.net.K, s.Run.Advice)
	}
	if root.plan.work >= s.left() {
		return s.branch(root, s.left())
	}
	// Branching has no useful bound on its time, but a dynamic program has. So
	// branching goes first, for a part of the time that the program would take.
	return s.branch(root, root.plan.work/4) || root.plan.finish(s.left())
}

// warnOfWidth says, once and before the long part of the run, that no dynamic program can finish it.
func (s *search) warnOfWidth(n *node) {
	if s.warned {
		return
	}
	wide := fmt.Sprintf("after the reductions the graph has width %d and %d terminals", n.plan.width, n.net.K)
	s.warned, s.Run.Advice = true, wide+": "+s.Run.Advice
	if s.Run.Warn != nil {
		s.Run.Warn(wide + ", which is beyond the dynamic programs; auto goes on with bounds and branching, and may not finish")
	}
}

// branch tries the pivot of a narrowed node as a terminal and then deleted,
// depth first, and reports whether it finished within the budget.
func (s *search) branch(root node, budget int64) bool {
	s.tellBranching(root.net)
	inner := search{solver: s.solver, best: s.best, stop: s.Spent + budget, guessing: s.guessing}
	defer func() { s.best = inner.best }()

	for waiting := s.split(root); len(waiting) > 0; {
		last := len(waiting) - 1
		next := node{net: waiting[last]}
		switch waiting = slices.Delete(waiting, last, last+1); {
		case inner.narrow(&next, false):
		case inner.left() > 0:
			waiting = append(waiting, s.split(next)...)
		default:
			return false
		}
	}
	return true
}

func (s *search) split(n node) []*network.Net {
	with, without := n.net.Clone(s.Meter), n.net.Clone(s.Meter)
	with.Require(n.pivot)
	without.Isolate(n.pivot)
	return []*network.Net{without, with}
}

// narrow shrinks a node's net by the cheapest technique that still bites, and
// hands it to a dynamic program once it has spent half of what that should cost.
// It reports whether the net is settled: it holds no tree lighter than best.
// Otherwise, if any budget is left, the net is compact and has a plan and a pivot.
func (s *search) narrow(n *node, trySubsets bool) (settled bool) {
	start := s.Spent
	for ascentBites := true; ; {
		if n.net = s.simplify(n.net); n.net == nil {
			return true
		}
		g, edges := n.net, n.net.M
		switch {
		case s.left() <= 0:
			return false
		case subsetsWork(g) <= ascentBudget(g):
			return s.bySubsets(g, s.left())
		case ascentBites:
			if s.ascend(g) {
				return true
			}
			ascentBites = 10*g.M <= 9*edges
			continue
		}
		if trySubsets && g.K <= fewTerminals {
			if s.bySubsets(g, min(s.left(), 2*ascentBudget(g))) {
				return true
			}
			trySubsets = false
		}

		if n.plan = s.plan(g, (s.Spent-start)/3); s.outermost && n.plan.work >= unlimited {
			s.warnOfWidth(n)
		}
		share := func() int64 { return min(n.plan.work/2-(s.Spent-start), s.left()) }
		switch {
		case share() > 0 && s.relax(n, share()):
			return true
		case g.M < edges:
		case share() <= 0 && s.left() > 0:
			return n.plan.finish(s.left())
		default:
			return false
		}
	}
}

// simplify reduces g, and solves and pays for all its blocks but the largest.
// It returns a compact net that has a non-terminal, or nil if g is settled.
func (s *search) simplify(g *network.Net) *network.Net {
	for {
		if g = reduce.All(s.Meter, g); g == nil || s.limit(g) <= 0 {
			s.tellExhausted()
			return nil
		}
		s.tellShrunk(reductions, g)
		if g.K == 1 {
			s.offer(g, nil)
			return nil
		}
		blocks := reduce.Blocks(s.Meter, g)
		if g.K == g.N() {
			s.offer(g, primal.Span(s.Meter, g, g.Terminal))
			return nil
		}
		if len(blocks[0]) == g.M {
			return g
		}
		// The others have at most half the edges, so searches nest only log m deep.
		sort.SliceStable(blocks, func(i, j int) bool { return len(blocks[i]) > len(blocks[j]) })
		paid := g.Paid
		for _, block := range blocks[1:] {
			part := search{solver: s.solver, best: network.None(), stop: s.stop, guessing: s.guessing}
			if !part.solve(g.Part(block)) {
				return g
			}
			paid = paid.Plus(part.best)
		}
		g = g.Part(blocks[0])
		g.Paid = paid
		s.tellShrunk(splitting, g)
	}
}
