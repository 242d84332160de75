package treedec

import (
	"context"
	"fmt"
	"math/rand/v2"

	"repsets/core/graph"
	"repsets/core/internal/anneal"
)

// The heuristics.
const (
	MinFill   = "min-fill"   // eliminate a vertex that needs the fewest fill edges
	MinDegree = "min-degree" // eliminate a vertex with the fewest neighbours
	Exact     = "exact"      // search all orders of up to MaxExact vertices
)

// Thorough is an Effort of a few seconds, for when the decomposition is itself the answer.
const Thorough = 300_000_000

// Options says how to look for an elimination order. The zero value makes one quick pass.
type Options struct {
	// Heuristic is MinFill, MinDegree, Exact, or empty for the best of them and of a local search.
	Heuristic string
	// First lists vertices to eliminate before all others, in that order.
	First []int
	// Start, if not nil, is a decomposition of the graph to improve on. It cannot be combined with First.
	Start *Decomposition
	// Effort is the work to spend on restarts and local search after the
	// first pass, in units of some ten nanoseconds.
	Effort int64
	Seed   uint64
	// WidthOnly ends the search once a lower bound shows that the width is least, however many bags are large.
	// If the context ends first, the best order so far is given in place of the context's error.
	WidthOnly bool
}

// Eliminate looks for an order of small width and, at that width, with few large
// bags. The result depends only on g and opt.
//
// At a fixed width a pass takes O(n log n). A pass that finds the graph far too
// wide for that, with bags of hundreds, leaves the remaining vertices in one bag.
func Eliminate(ctx context.Context, g *graph.Graph, opt Options) (*Elimination, error) {
	if err := opt.check(g); err != nil {
		return nil, err
	}
	s := &search{ctx: ctx, adj: g.Around(), first: opt.First, rng: rand.New(rand.NewPCG(opt.Seed, 0x7d))}
	rules := []string{MinFill, MinDegree}
	if opt.Heuristic == MinFill || opt.Heuristic == MinDegree {
		rules = []string{opt.Heuristic}
	}
	if opt.Start != nil {
		s.offer(follow(s.adj, opt.Start.order(g.N()), 0), "given")
	}
	for _, rule := range rules {
		s.greedy(rule, false)
	}

	if opt.WidthOnly && s.within(opt.Effort+s.work) {
		s.floor = s.lowerBound()
	}

	exact := len(rules) > 1 && g.N()-len(opt.First) <= MaxExact
	local := len(rules) > 1 && !exact && len(opt.First) == 0
	restarts := opt.Effort
	if local {
		restarts /= 8
	}
	s.work = 0
	for i := 0; s.within(restarts) && i < g.N()*8; i++ {
		s.greedy(rules[i%len(rules)], true)
	}
	switch {
	case exact && s.score.width > s.floor:
		s.exact()
	case local:
		s.improve(opt.Effort)
	}
	if opt.Heuristic == Exact {
		s.best.By = Exact
	}
	if err := ctx.Err(); err != nil && !opt.WidthOnly {
		return nil, err
	}
	return s.best, nil
}

func (opt Options) check(g *graph.Graph) error {
	switch opt.Heuristic {
	case "", MinFill, MinDegree:
	case Exact:
		if left := g.N() - len(opt.First); left > MaxExact {
			return fmt.Errorf("the exact search takes up to %d vertices, not %d; use %s", MaxExact, left, MinFill)
		}
	default:
		return fmt.Errorf("there is no heuristic %q; there are %s, %s and %s", opt.Heuristic, MinFill, MinDegree, Exact)
	}
	seen := make([]bool, g.N())
	for _, v := range opt.First {
		if v < 0 || v >= g.N() {
			return fmt.Errorf("the elimination order names vertex %d, but there are %d vertices, numbered from 0", v, g.N())
		}
		if seen[v] {
			return fmt.Errorf("the elimination order names %q twice", g.Labels[v])
		}
		seen[v] = true
	}
	switch {
	case opt.Start == nil:
		return nil
	case len(opt.First) > 0:
		return fmt.Errorf("a search cannot both start from a decomposition and eliminate %q first", g.Labels[opt.First[0]])
	}
	return opt.Start.Validate(g)
}

// search holds the best order so far.
type search struct {
	ctx   context.Context
	adj   graph.Adjacency
	first []int
	rng   *rand.Rand
	work  int64

	best  *Elimination
	score score
	floor int // a width that is known to be least, or 0
}

// within reports whether to go on. At width 2 or less there is little to gain.
func (s *search) within(effort int64) bool {
	return s.work < effort && s.score.width > max(s.floor, 2) && s.ctx.Err() == nil
}

// maxImproved is the greatest width that is worth a local search.
const maxImproved = 120

// improve spends the rest of the effort on a local search.
func (s *search) improve(effort int64) {
	if !s.within(effort) || s.score.width > maxImproved {
		return
	}
	local := anneal.Search{Graph: s.adj, Random: s.rng, Effort: effort - s.work, Floor: s.floor}
	if order := local.Improve(s.ctx, s.best.Later); order != nil {
		s.offer(follow(s.adj, order, 0), "local search")
	}
}

func (s *search) offer(e *Elimination, by string) {
	sc := scoreOf(e.Later)
	if s.best == nil || sc.less(s.score) {
		s.best, s.score, e.By = e, sc, by
	}
}

// score ranks orders by their width, and then by the size of a dynamic program's tables.
type score struct {
	width int
	bulk  uint64 // Σ 3^|bag|, on a scale that the width sets
}

func (a score) less(b score) bool { return a.width < b.width || a.width == b.width && a.bulk < b.bulk }

func scoreOf(later [][]int) score {
	var sc score
	for _, l := range later {
		sc.width = max(sc.width, len(l))
	}
	var size [16]uint64
	for i, power := len(size)-1, uint64(1); i >= 0; i, power = i-1, power*3 {
		size[i] = power
	}
	for _, l := range later {
		sc.bulk += size[min(sc.width-len(l), len(size)-1)]
	}
	return sc
}
