package cds

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
)

// search grows a connected set. It takes the neighbour of the set that dominates most of the rest, and then does without that.
type search struct {
	around graph.Adjacency
	record *bags.Record
	budget *bags.Budget

	set, banned []int
	barred      []bool // It is in one of those two, or needless.
	// covers counts the members of the set that each vertex is or is next to, and gain its neighbours that have none.
	covers, gain []int
	waiting      int

	queue, shared []int
	// offer is the largest gain next to each waiting vertex, and byGain counts the vertices with each gain.
	offer, byGain []int
}

func newSearch(run *problem.Run, g *graph.Graph, record *bags.Record) bags.Explorer {
	n := g.N()
	s := &search{
		around: g.Around(), record: record, waiting: n,
		covers: make([]int, n), gain: make([]int, n), shared: make([]int, n), offer: make([]int, n), byGain: make([]int, n),
	}
	s.barred = needless(run, s.around)
	loneliest := 0
	for v, arcs := range s.around {
		s.gain[v] = len(arcs)
		if len(arcs) < len(s.around[loneliest]) {
			loneliest = v
		}
	}
	// One of these must dominate it.
	firsts := []int{loneliest}
	for _, arc := range s.around[loneliest] {
		firsts = append(firsts, arc.To)
	}
	slices.SortStableFunc(firsts, func(u, v int) int { return s.gain[v] - s.gain[u] })
	return func(budget *bags.Budget) {
		s.budget = budget
		for _, v := range firsts {
			if !s.barred[v] {
				s.try(v)
			}
		}
		s.lift(0)
	}
}

// try searches with v in the set, and leaves it banned.
func (s *search) try(v int) {
	s.ban(v)
	s.set = append(s.set, v)
	s.cover(v, 1)
	s.branch()
	s.cover(v, -1)
	s.set = s.set[:len(s.set)-1]
}

func (s *search) branch() {
	if s.waiting == 0 {
		s.record.Offer(graph.Weight(len(s.set))*graph.One, slices.Sorted(slices.Values(s.set)))
		return
	}
	before := len(s.banned)
	for s.budget.Spend(6 * len(s.around)) {
		v, needed := s.survey()
		if v < 0 || len(s.set)+needed >= s.record.Count(len(s.around)+1) {
			break
		}
		s.try(v)
		s.banLesser(v)
	}
	s.lift(before)
}

// banLesser bans each neighbour of the set that would dominate nothing more than v, which has been tried, and could take its place.
func (s *search) banLesser(v int) {
	clear(s.shared)
	for _, arc := range s.around[v] {
		if s.covers[arc.To] > 0 {
			continue
		}
		for _, other := range s.around[arc.To] {
			u := other.To
			s.shared[u]++
			if s.shared[u] == s.gain[u] && s.covers[u] > 0 && !s.barred[u] {
				s.ban(u)
			}
		}
	}
}

func (s *search) ban(v int) {
	s.barred[v] = true
	s.banned = append(s.banned, v)
}

// lift takes back all bans but the first ones.
func (s *search) lift(kept int) {
	for _, v := range s.banned[kept:] {
		s.barred[v] = false
	}
	s.banned = s.banned[:kept]
}

// cover counts v in or, with a change of −1, out.
func (s *search) cover(v, change int) {
	s.count(v, change)
	for _, arc := range s.around[v] {
		s.count(arc.To, change)
	}
}

func (s *search) count(v, change int) {
	before := s.covers[v]
	s.covers[v] += change
	if before > 0 && s.covers[v] > 0 {
		return
	}
	s.waiting -= change
	for _, arc := range s.around[v] {
		s.gain[arc.To] -= change
	}
}

// survey goes outwards from the set through the vertices that may still join it. It gives the most useful
// one next to the set, or −1 if some vertex is out of reach, and a number of vertices that must still be added.
func (s *search) survey() (best, needed int) {
	best = -1
	s.queue = s.queue[:0]
	for v, covers := range s.covers {
		s.offer[v] = 0
		if covers > 0 && !s.barred[v] && s.gain[v] > 0 {
			s.queue = append(s.queue, v)
			if best < 0 || s.gain[v] > s.gain[best] {
				best = v
			}
		}
	}
	clear(s.byGain)
	// Beyond the neighbours of those, a vertex is reached by way of a waiting one, which it then cannot gain.
	adjacent := len(s.queue)
	for _, v := range s.queue[:adjacent] {
		s.visit(v, s.gain[v])
	}
	near := len(s.queue)
	for _, v := range s.queue[adjacent:near] {
		s.visit(v, s.gain[v])
	}
	for i := near; i < len(s.queue); i++ {
		s.visit(s.queue[i], s.gain[s.queue[i]]-1)
	}
	// Each waiting vertex pays its share of the most useful vertex that could dominate it.
	const whole = 1 << 30
	shares := 0
	for v, covers := range s.covers {
		switch {
		case covers > 0:
		case s.offer[v] == 0:
			return -1, 0
		default:
			shares += whole / s.offer[v]
		}
	}
	return best, max((shares-1)/whole+1, s.fewestByGain())
}

// visit notes what v could add, and queues the waiting neighbours that it is the first to reach.
func (s *search) visit(v, gain int) {
	if gain == 0 {
		return
	}
	s.byGain[gain]++
	for _, arc := range s.around[v] {
		if u := arc.To; s.covers[u] == 0 {
			if s.offer[u] == 0 && !s.barred[u] {
				s.queue = append(s.queue, u)
			}
			s.offer[u] = max(s.offer[u], gain)
		}
	}
}

// fewestByGain is how many of the largest gains it takes to add up to the waiting vertices.
func (s *search) fewestByGain() (needed int) {
	left := s.waiting
	for gain := len(s.byGain) - 1; gain > 0 && left > 0; gain-- {
		taken := min(s.byGain[gain], (left+gain-1)/gain)
		needed += taken
		left -= taken * gain
	}
	return needed
}
