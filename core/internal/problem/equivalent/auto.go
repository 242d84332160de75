package equivalent

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"repsets/core/graph"
	"repsets/core/internal/components"
	"repsets/core/internal/problem"
	"repsets/internal/subset"
)

const (
	// The search looks at this many arcs before the table takes over.
	patience = 1 << 25
	// A part of more vertices than mostForTable is too large for the table, so the search gets lastPatience.
	mostForTable = 20
	lastPatience = 1 << 30
)

// Thinning costs a search for strong components for each arc, so only one branch
// in thinEvery tries it.
const thinEvery = 16

// auto searches by branch and bound, and fills the table only if that takes too long.
func (p *part) auto() solution {
	m := len(p.own.Edges)
	everything := subset.First(len(p.own.Edges))
	s := &search{
		part: p, out: p.own.Out(), best: solution{everything, weigh(p.own, everything)}, budget: lastPatience,
		taken: make([]bool, m), banned: make([]bool, m), tight: make([]bool, m), reduced: make([]graph.Weight, m),
	}
	s.cover = s.newCover()
	small := p.own.N() <= mostForTable
	if small {
		s.budget = p.patience
	}
	s.branch(0)
	settled := s.work <= s.budget
	if !settled && !small {
		p.run.Must(&problem.LimitError{Cause: fmt.Sprintf(
			"the strong part around %q, with %d vertices and %d arcs, is too hard to settle: its best weight is at least %v and at most %v; %s",
			p.own.Labels[0], p.own.N(), m, s.floor, s.best.weight, p.run.Advice)})
	}
	p.showSearch(s.best, s.nodes, settled)
	if settled {
		return s.best
	}
	return p.byTable(s.best)
}

// search rests on one fact: a strong set of arcs crosses every cut in both directions.
type search struct {
	*part
	out          graph.Adjacency
	best         solution
	floor        graph.Weight // This is the first lower bound.
	work, budget int64
	nodes        int

	taken, banned []bool
	reduced       []graph.Weight // The cuts of the last bound have left this much of each arc's weight.
	tight         []bool         // They have left nothing of these arcs.
	cover         *cover
	strong        components.Strong
	crossing      [][]int // Component c is entered by the arcs of list 2c, and left by those of list 2c+1.
	open          [][]int
}

func (s *search) spend(work int) bool {
	s.work += int64(work)
	s.run.Tick(work)
	return s.work <= s.budget
}

// branch looks for better solutions that have the taken arcs, of the given
// weight, and no banned ones. It tries each arc of a cut that they do not cross yet.
func (s *search) branch(weight graph.Weight) {
	bound := s.ascend(weight)
	s.nodes++
	if s.nodes == 1 {
		s.floor = min(bound, s.best.weight)
	}
	if s.work > s.budget || bound >= s.best.weight {
		return
	}
	if bound == weight || s.nodes%thinEvery == 1 {
		s.run.Report(float64(s.work)/float64(s.budget), "searching")
		s.thin()
		if bound >= s.best.weight {
			return
		}
	}
	var bans []int
	for i, extra := range s.reduced {
		if !s.banned[i] && bound.Plus(extra) >= s.best.weight {
			s.banned[i] = true
			bans = append(bans, i)
		}
	}
	if cuts := s.cuts(s.taken); len(cuts) > 0 {
		cut := slices.Clone(cuts[0])
		slices.SortStableFunc(cut, func(i, j int) int {
			return cmp.Or(cmp.Compare(s.reduced[i], s.reduced[j]), s.cover.unmatched(i)-s.cover.unmatched(j))
		})
		for _, i := range cut {
			s.taken[i] = true
			s.branch(weight + s.own.Edges[i].W)
			s.taken[i] = false
			s.banned[i] = true
			bans = append(bans, i)
		}
	}
	for _, i := range bans {
		s.banned[i] = false
	}
}

// ascend raises a lower bound by Wong's dual ascent. Some arc of a cut must be
// paid for, so the least weight left in it is added to the bound and taken from
// all its arcs, until the arcs with nothing left are strong.
func (s *search) ascend(bound graph.Weight) graph.Weight {
	for i, e := range s.own.Edges {
		s.reduced[i] = e.W
		if s.taken[i] {
			s.reduced[i] = 0
		}
	}
	sum, possible := s.cover.price()
	if !possible {
		return s.best.weight
	}
	for i := range s.tight {
		s.tight[i] = s.reduced[i] == 0 && !s.banned[i]
	}
	for bound += sum; bound < s.best.weight && s.work <= s.budget; {
		cuts := s.cuts(s.tight)
		if len(cuts) == 0 {
			break
		}
		for _, cut := range cuts {
			if len(cut) == 0 {
				return s.best.weight
			}
			least := graph.MaxWeight
			for _, i := range cut {
				least = min(least, s.reduced[i])
			}
			for _, i := range cut {
				s.reduced[i] -= least
				s.tight[i] = s.reduced[i] == 0
			}
			bound += least
		}
	}
	return bound
}

// cuts finds the strong components of the given arcs that none of them enters, or
// none leaves, and lists for each the arcs that could. Short lists come first.
func (s *search) cuts(have []bool) [][]int {
	s.spend(len(s.out) + len(have))
	s.strong.Find(s.out, have)
	if s.strong.Count == 1 {
		return nil
	}
	for len(s.crossing) < 2*s.strong.Count {
		s.crossing = append(s.crossing, nil)
	}
	crossing := s.crossing[:2*s.strong.Count]
	for c := range crossing {
		crossing[c] = crossing[c][:0]
	}
	for i, e := range s.own.Edges {
		if from, to := s.strong.Of[e.U], s.strong.Of[e.V]; from != to && !s.banned[i] {
			crossing[2*to], crossing[2*from+1] = append(crossing[2*to], i), append(crossing[2*from+1], i)
		}
	}
	s.open = s.open[:0]
	for _, cut := range crossing {
		if !slices.ContainsFunc(cut, func(i int) bool { return have[i] }) {
			s.open = append(s.open, cut)
		}
	}
	sort.SliceStable(s.open, func(i, j int) bool { return len(s.open[i]) < len(s.open[j]) })
	return s.open
}

// thin makes a solution of the tight arcs, by dropping those that it can do
// without: the heaviest first, and those of the matching last.
func (s *search) thin() {
	var arcs []int
	leaving := make([]int, len(s.out))
	entering := make([]int, len(s.out))
	for i, e := range s.own.Edges {
		if s.tight[i] {
			arcs = append(arcs, i)
			leaving[e.U]++
			entering[e.V]++
		}
	}
	slices.SortStableFunc(arcs, func(i, j int) int {
		return cmp.Or(s.cover.unmatched(j)-s.cover.unmatched(i), cmp.Compare(s.own.Edges[j].W, s.own.Edges[i].W))
	})
	arcs = slices.DeleteFunc(arcs, func(i int) bool {
		e := s.own.Edges[i]
		if s.taken[i] || leaving[e.U] == 1 || entering[e.V] == 1 || !s.spend(len(s.tight)) {
			return false
		}
		s.tight[i] = false
		s.strong.Find(s.out, s.tight)
		if s.strong.Count > 1 {
			s.tight[i] = true
			return false
		}
		leaving[e.U]--
		entering[e.V]--
		return true
	})
	if weight := weigh(s.own, arcs); weight < s.best.weight {
		s.best = solution{arcs, weight}
		s.offer(arcs)
	}
}

// offer makes a whole solution of some arcs of the part, by keeping all those of the parts that wait.
func (p *part) offer(arcs []int) {
	chosen, waiting := p.chosen, p.waiting
	p.run.Offer(func() problem.Answer {
		whole := slices.Concat(chosen, p.inWhole(arcs), p.crossing)
		for _, later := range waiting {
			whole = append(whole, later.edges...)
		}
		return p.found(whole)
	})
}
