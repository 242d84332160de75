package hamilton

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
)

// search takes or bans an edge at a time, under the bound of [oneTree].
type search struct {
	graph  *graph.Graph
	record *bags.Record
	budget *bags.Budget
	random *rand.Rand
	tree   *oneTree

	// An edge costs its weight in grains, times 2^shift and rounded down. That leaves the tolls room to be fine.
	grain graph.Weight
	shift int
	// most is what the dearest cycle could cost.
	most int64
}

// costBits is the size of the dearest edge's cost.
const costBits = 36

// The tolls get that many rounds at the root, and then that many more after each choice.
const rootRounds, laterRounds = 300, 20

func (r rules) newSearch(run *problem.Run, g *graph.Graph, record *bags.Record) bags.Explorer {
	root, possible := r.newRing(g)
	s := &search{graph: g, record: record, grain: problem.Grain(g), random: rand.New(rand.NewPCG(1, 1))}
	heaviest := graph.Weight(1)
	for _, e := range g.Edges {
		heaviest = max(heaviest, e.W)
	}
	s.shift = costBits - bits.Len64(uint64(heaviest/s.grain))
	s.most = int64(g.N()) * s.cost(heaviest)
	costs := make([]int64, len(root.edges))
	for i, e := range root.edges {
		costs[i] = s.cost(e.W)
	}
	s.tree = newOneTree(len(root.around), costs)
	possible = possible && !root.crowded(run)
	return func(budget *bags.Budget) {
		s.budget = budget
		if possible {
			s.branch(root.clone(), make([]int64, len(root.around)), rootRounds)
		}
	}
}

func (s *search) cost(w graph.Weight) int64 {
	if s.shift < 0 {
		return int64(w/s.grain) >> -s.shift
	}
	return int64(w/s.grain) << s.shift
}

// limit is the most that a cycle may cost, and still beat the record.
func (s *search) limit() int64 {
	if !s.record.Found {
		return s.most
	}
	return s.cost(s.record.Weight - s.grain)
}

func (s *search) branch(c *ring, tolls []int64, rounds int) {
	for ; c.settle(); rounds = laterRounds {
		if c.length == len(c.around) {
			s.offer(func(e int) bool { return c.fates[e] == taken })
			return
		}
		if !s.tree.raise(c, tolls, s.limit(), rounds, s.budget) {
			return
		}
		if s.tree.isCycle() {
			s.offer(func(e int) bool { return s.tree.has[e] })
		}
		if s.tree.bound > s.limit() {
			return
		}
		e := s.choose(c)
		s.tree.banDear(c, s.limit())
		if !c.settle() {
			return
		}
		if c.fates[e] != undecided {
			continue
		}
		if with := c.clone(); with.take(e) {
			s.branch(with, slices.Clone(tolls), laterRounds)
		}
		c.ban(e)
	}
}

func (s *search) offer(inCycle func(e int) bool) {
	var edges []int
	var weight graph.Weight
	for i, e := range s.graph.Edges {
		if inCycle(i) {
			edges = append(edges, i)
			weight += e.W
		}
	}
	s.record.Offer(weight, edges)
}

// choose picks an undecided edge of the tree. Until there is a record, it goes where the fewest edges are left, which
// soon finds a cycle. After that it prefers a vertex at which the tree forks, where a choice raises the bound most.
func (s *search) choose(c *ring) (chosen int) {
	least := 1 << 30
	for _, e := range s.tree.edges {
		if c.fates[e] != undecided {
			continue
		}
		u, v := c.edges[e].U, c.edges[e].V
		score := 64*min(c.left[u], c.left[v]) + 4*max(c.left[u], c.left[v]) + s.random.IntN(4)
		if s.record.Found && max(s.tree.degree[u], s.tree.degree[v]) > 2 {
			score -= 1 << 20
		}
		if score < least {
			chosen, least = e, score
		}
	}
	return chosen
}
