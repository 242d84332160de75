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

// Dual ascent is repeated while it deletes at least one edge in ascentShare, so
// that the costs of its rounds fall geometrically.
const ascentShare = 10

// solver is what all the searches of a run share.
type solver struct {
	*network.Meter
	random  *rand.Rand
	byWidth ByWidth
	ranked  bool // The nets' ranks are an elimination order worth trying.

	route  route
	story  *story  // It is nil unless the run is traced.
	warned bool    // The user has heard that the width is beyond reach.
	edges  int     // The input has this many edges.
	done   float64 // The outermost search is rid of this share of them.
}

// search looks for the lightest tree of one net. The blocks of a net, its
// branches, and guesses at where its tree lies get searches of their own.
//
// A step need keep a lightest tree in the net only if that is lighter than best.
// So a net may lose all its trees, and that is how best is proved optimal.
type search struct {
	*solver
	best      network.Tree
	stop      int64 // The search gives up at this reading of the meter.
	outermost bool
	guessing  bool // The search is part of a guess, and so makes no guesses of its own.
	// improved hears of each new best. It is nil in the search of a block, whose trees are no solutions.
	improved func(network.Tree)
}

// node is a net on its way through [search.narrow].
type node struct {
	net   *network.Net
	plan  plan
	pivot int // The bounds are least sure of this non-terminal.
}

func (s *search) left() int64 { return s.stop - s.Spent }

// limit is the weight that a tree of g must stay under to improve on best.
func (s *search) limit(g *network.Net) int64 { return s.best.W - g.Paid.W }

// offer makes a tree of g the best, if it is lighter.
func (s *search) offer(g *network.Net, edges []int) {
	if g.Weigh(edges) >= s.limit(g) {
		return
	}
	s.best = g.Solution(edges)
	if s.improved != nil {
		s.improved(s.best)
	}
}

// solve uses g up. It reports whether best is now optimal, which it is unless the budget ran out.
func (s *search) solve(g *network.Net) bool {
	start := s.Spent
	root := node{net: g}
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
	s.warned = true
	s.Run.Advice = wide + ": " + s.Run.Advice
	if s.Run.Warn != nil {
		s.Run.Warn(wide + ", which is beyond the dynamic programs; auto goes on with bounds and branching, and may not finish")
	}
}

// branch tries the pivot of a narrowed node as a terminal and then deleted,
// depth first, and reports whether it finished within the budget.
func (s *search) branch(root node, budget int64) bool {
	s.tellBranching(root.net)
	inner := search{solver: s.solver, best: s.best, stop: s.Spent + budget, guessing: s.guessing, improved: s.improved}
	defer func() { s.best = inner.best }()

	for waiting := s.split(root); len(waiting) > 0; {
		last := len(waiting) - 1
		next := node{net: waiting[last]}
		waiting = slices.Delete(waiting, last, last+1)
		switch {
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
	with := n.net.Clone(s.Meter)
	without := n.net.Clone(s.Meter)
	with.Require(n.pivot)
	without.Isolate(n.pivot)
	return []*network.Net{without, with}
}

// narrow shrinks a node's net by the cheapest technique that still helps, and
// hands it to a dynamic program once it has spent half of what that should cost.
// It reports whether the net is settled: it holds no tree lighter than best.
// Otherwise, if any budget is left, the net is compact and has a plan and a pivot.
func (s *search) narrow(n *node, trySubsets bool) (settled bool) {
	start := s.Spent
	ascentHelps := true
	for {
		n.net = s.simplify(n.net)
		if n.net == nil {
			return true
		}
		g := n.net
		edges := n.net.M
		switch {
		case s.left() <= 0:
			return false
		case subsetsWork(g) <= ascentBudget(g):
			return s.bySubsets(g, s.left())
		case ascentHelps:
			if s.ascend(g) {
				return true
			}
			ascentHelps = ascentShare*(edges-g.M) >= edges
			continue
		}
		if trySubsets && g.K <= fewTerminals {
			if s.bySubsets(g, min(s.left(), 2*ascentBudget(g))) {
				return true
			}
			trySubsets = false
		}

		n.plan = s.plan(g, (s.Spent-start)/3)
		if s.outermost && n.plan.work >= unlimited {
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
		g = reduce.All(s.Meter, g)
		if g == nil || s.limit(g) <= 0 {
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
