package fvs

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
)

// search removes or keeps a vertex of the largest degree, and after each choice draws all the simple consequences.
type search struct {
	around  graph.Adjacency
	record  *bags.Record
	budget  *bags.Budget
	removed []int
	// levels[d] is the graph as it stands after d choices to remove.
	levels [][]vertex

	touched  []int // the vertices whose degrees have fallen
	seen     []bool
	byDegree []int
}

// vertex is what has become of one.
type vertex struct {
	// tree is free, gone, or else names the tree of kept vertices that this one is in.
	tree   int32
	degree int32 // among those that are not gone
}

const (
	free = -1
	gone = -2 // It has been removed, or is on no cycle.
)

func newSearch(_ *problem.Run, g *graph.Graph, record *bags.Record) bags.Explorer {
	s := &search{around: g.Around(), record: record, seen: make([]bool, g.N()), byDegree: make([]int, g.N())}
	return func(budget *bags.Budget) {
		s.budget = budget
		s.removed = s.removed[:0]
		start := make([]vertex, g.N())
		for v := range start {
			start[v] = vertex{free, int32(len(s.around[v]))}
			s.touched = append(s.touched, v)
		}
		s.branch(start, 0)
	}
}

func (s *search) branch(now []vertex, depth int) {
	if depth == len(s.levels) {
		s.levels = append(s.levels, make([]vertex, len(now)))
	}
	for s.budget.Spend(3 * len(now)) {
		s.settle(now)
		v, needed := s.survey(now)
		if len(s.removed)+needed >= s.record.Count(len(now)+1) {
			return
		}
		if v < 0 {
			s.record.Offer(graph.Weight(len(s.removed))*graph.One, slices.Sorted(slices.Values(s.removed)))
			return
		}
		next, before := s.levels[depth], len(s.removed)
		copy(next, now)
		s.remove(next, v)
		s.branch(next, depth+1)
		s.removed = s.removed[:before]
		s.touched = s.touched[:0]
		s.keep(now, v)
	}
}

// settle lets go of the vertices with one edge, and keeps those with two: another vertex of any cycle through one does as well.
func (s *search) settle(now []vertex) {
	for len(s.touched) > 0 {
		v := s.touched[len(s.touched)-1]
		s.touched = s.touched[:len(s.touched)-1]
		switch {
		case now[v].tree == gone:
		case now[v].degree <= 1:
			s.detach(now, v)
		case now[v].degree == 2 && now[v].tree == free:
			s.keep(now, v)
		}
	}
}

func (s *search) detach(now []vertex, v int) {
	now[v].tree = gone
	for _, arc := range s.around[v] {
		now[arc.To].degree--
		if now[arc.To].degree <= 2 {
			s.touched = append(s.touched, arc.To)
		}
	}
}

func (s *search) remove(now []vertex, v int) {
	s.removed = append(s.removed, v)
	s.detach(now, v)
}

// keep makes one tree of v and the trees next to it, and removes each vertex that has two edges into that.
func (s *search) keep(now []vertex, v int) {
	clear(s.seen)
	now[v].tree = int32(v)
	s.spread(now, v, int32(v))
}

func (s *search) spread(now []vertex, v int, tree int32) {
	for _, arc := range s.around[v] {
		switch u := arc.To; {
		case now[u].tree == gone, now[u].tree == tree:
		case now[u].tree != free:
			now[u].tree = tree
			s.spread(now, u, tree)
		case s.seen[u]:
			s.remove(now, u)
		default:
			s.seen[u] = true
		}
	}
}

// survey finds a free vertex of the largest degree, or −1, and a number of vertices that must still be removed.
// A forest has fewer edges than vertices, and to remove a vertex of degree d makes up for d − 1 of the excess.
func (s *search) survey(now []vertex) (largest, needed int) {
	largest = -1
	vertices, ends := 0, 0
	for v, it := range now {
		if it.tree == gone {
			continue
		}
		vertices++
		ends += int(it.degree)
		if it.tree == free {
			s.byDegree[it.degree]++
			if largest < 0 || it.degree > now[largest].degree {
				largest = v
			}
		}
	}
	if largest < 0 {
		return largest, 0
	}
	excess := ends/2 - vertices + 1
	for degree := int(now[largest].degree); degree > 1; degree-- {
		taken := min(s.byDegree[degree], max(excess+degree-2, 0)/(degree-1))
		needed += taken
		excess -= taken * (degree - 1)
		s.byDegree[degree] = 0
	}
	return largest, needed
}
