package auto

import (
	"math"

	"repsets/core/internal/problem/steiner/auto/bound"
	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/internal/problem/steiner/auto/primal"
)

func (s *search) anyTerminal(g *network.Net) int { return g.Terminals()[s.random.IntN(g.K)] }

// ascentWork is the budget of an ascent for each edge. It is far more than one
// usually needs, and only keeps the worst case linear in the net.
const ascentWork = 400

func ascentBudget(g *network.Net) int64 { return ascentWork * int64(g.M) }

// ascend bounds a compact net by dual ascent from two roots, and deletes the
// edges that this rules out. It reports whether it settled the net.
func (s *search) ascend(g *network.Net) (settled bool) {
	var duals []*bound.Dual
	for stop := s.Spent + ascentBudget(g); len(duals) < 2 && s.Spent < stop; {
		d := bound.Ascend(s.Meter, g, s.anyTerminal(g), ascentBudget(g))
		s.offer(g, primal.Grow(s.Meter, g, d.Root, d.Reduced))
		s.offer(g, primal.Grow(s.Meter, g, d.Root, g.Weights()))
		if d.Bound() >= s.limit(g) {
			s.tellBound(ascent, g, d.Bound())
			return true
		}
		duals = append(duals, d)
	}
	edges := g.M
	for _, d := range duals {
		barred := make([]bool, 2*len(g.Edges))
		d.Hopeless(s.Meter, g, s.limit(g), barred)
		deleteBarred(g, barred)
	}
	if g.M < edges {
		s.tellBound(ascent, g, duals[0].Bound())
	}
	return false
}

// deleteBarred deletes the edges that are barred in both directions.
func deleteBarred(g *network.Net, barred []bool) {
	for e := range g.Edges {
		if barred[2*e] && barred[2*e+1] && !g.Edges[e].Gone() {
			g.Delete(e)
		}
	}
}

// relax bounds a node's compact net by the linear program, until that settles
// it, rules out half its edges, stalls or has spent budget. It deletes those
// edges if they are enough to be worth a new round of reductions.
func (s *search) relax(n *node, budget int64) (settled bool) {
	g := n.net
	start := s.Spent
	r := bound.Relax(s.Meter, g, s.anyTerminal(g), s.random, ascentBudget(g))
	var (
		lower     climb
		barred    int
		nextGuess = firstGuess
	)
	for stalled := false; !stalled && 2*barred <= g.M && s.Spent-start < budget; {
		r.Improve(4 * ascentBudget(g))
		r.Improve(4 * ascentBudget(g))
		d := r.Certify(ascentBudget(g))
		lower.add(math.Ldexp(float64(d.Value), -d.Shift), d.Bound())
		tree := primal.Grow(s.Meter, g, d.Root, discounted(g, r, d.Shift))
		s.offer(g, tree)

		stalled = lower.stalled(s.limit(g))
		if lower.bound < s.limit(g) && !s.guessing && (stalled || len(lower.values) >= nextGuess) {
			s.guess(g, r, tree, (s.Spent-start)/2)
			stalled = lower.stalled(s.limit(g))
			nextGuess = len(lower.values) * 3 / 2
		}
		if lower.bound >= s.limit(g) {
			s.tellBound(relaxation, g, lower.bound)
			return true
		}
		barred = d.Hopeless(s.Meter, g, s.limit(g), r.Barred)
		s.report(g, lower.bound)
	}
	n.pivot = leastSure(g, r)
	if barredShare*barred > g.M {
		deleteBarred(g, r.Barred)
		s.tellBound(relaxation, g, lower.bound)
	}
	return false
}

// Deleting barred edges throws the linear program's progress away, so it is
// done only where more than one edge in barredShare is barred.
const barredShare = 30

// usedInGuess is how much of an edge the linear program must use for a guess to
// include it. The program has not converged, so less than that is taken for noise.
const usedInGuess = 0.05

// firstGuess is the look at which a bound that is still climbing first gets a guess.
const firstGuess = 6

// climb is the history of a lower bound.
type climb struct {
	values []float64 // Each look adds the best value so far.
	bound  int64     // This is the best of all, rounded up.
}

func (c *climb) add(value float64, bound int64) {
	if len(c.values) > 0 {
		value = max(value, c.values[len(c.values)-1])
	}
	c.values = append(c.values, value)
	c.bound = max(c.bound, bound)
}

// stalled reports whether the last few looks gained little of what the bound still lacks.
func (c *climb) stalled(limit int64) bool {
	const looks, little = 4, 0.2
	last := len(c.values) - 1
	return last >= looks && c.values[last]-c.values[last-looks] < little*(float64(limit-1)-c.values[last])
}

// discounted makes each arc as much shorter as the linear program uses it.
func discounted(g *network.Net, r *bound.Relaxation, shift int) []int64 {
	length := g.Weights()
	for a, w := range length {
		length[a] = int64(float64(w<<shift) * (1 - r.Use(a)))
	}
	return length
}

// guess searches just the edges that the linear program uses, with a tree to
// connect them. They are few, and nearly always hold a lightest tree.
func (s *search) guess(g *network.Net, r *bound.Relaxation, tree []int, budget int64) {
	inTree := make([]bool, len(g.Edges))
	for _, e := range tree {
		inTree[e] = true
	}
	var edges []int
	for e := range g.Edges {
		if inTree[e] || r.Use(2*e)+r.Use(2*e+1) > usedInGuess {
			edges = append(edges, e)
		}
	}
	part := g.Part(edges)
	part.Paid = g.Paid
	inner := search{solver: s.solver, best: s.best, stop: s.Spent + min(budget, s.left()), guessing: true, improved: s.improved}
	inner.solve(part)
	s.best = inner.best
}

// leastSure is the non-terminal that the linear program comes nearest to half
// using, with a preference for one where the tree forks.
func leastSure(g *network.Net, r *bound.Relaxation) int {
	pivot := -1
	most := -1.0
	for v, arcs := range g.Adj {
		in, out := 0.0, 0.0
		for _, a := range arcs {
			in += r.Use(a.ID ^ 1)
			out += r.Use(a.ID)
		}
		if doubt := max(0, min(in, 1-in)) * (1 + out); doubt > most && !g.Terminal[v] {
			pivot = v
			most = doubt
		}
	}
	return pivot
}
