package bags

import (
	"math"
	"slices"

	"repsets/core/internal/problem"
)

// setID names a set of edges or vertices: the empty set if 0, the one element ^id
// if negative, and otherwise a union that [sets] holds.
type setID int32

// only is the set of one element.
func only(element int) setID { return ^setID(element) }

// sets holds what the partial solutions have taken. They share their parts, so
// each costs eight bytes whatever its size.
type sets struct {
	// pages holds the unions. Each refers only to earlier ones, and the first is not used.
	pages  []*[pageSize][2]setID
	length setID
	// The unions before fixed never move, because a trace refers to them.
	fixed setID
	// At the length limit, the unions that are not needed are freed.
	limit int
	moved []setID
}

const (
	// Unions come in pages, so that growing never copies them.
	pageSize = 1 << 12
	// Up to firstLimit the unions take 2 MB, which is not worth collecting.
	firstLimit = 1 << 18
)

func newSets() *sets { return &sets{length: 1, fixed: 1, limit: firstLimit} }

func (s *sets) union(id setID) *[2]setID { return &s.pages[uint32(id)/pageSize][uint32(id)%pageSize] }

// commit gives each of a table's entries a single set.
func (s *sets) commit(run *problem.Run, tab *table) {
	for _, c := range tab.cells {
		s.reserve(run, len(c.entries))
		for i := range c.entries {
			s.merge(&c.entries[i])
		}
	}
}

// reserve makes room for n more unions.
func (s *sets) reserve(run *problem.Run, n int) {
	for (int(s.length)+n)/pageSize >= len(s.pages) {
		if int(s.length)+n+pageSize > math.MaxInt32 {
			run.Must(&problem.LimitError{Cause: "the tables have outgrown 2³¹ partial solutions; " + run.Advice})
		}
		run.Reserve(8 * pageSize)
		s.pages = append(s.pages, new([pageSize][2]setID))
	}
}

// merge moves an entry's plus into its set, which may take one union.
func (s *sets) merge(e *entry) {
	switch {
	case e.plus == 0:
		return
	case e.set == 0:
		e.set = e.plus
	default:
		*s.union(s.length) = [2]setID{e.set, e.plus}
		e.set = s.length
		s.length++
	}
	e.plus = 0
}

// collect frees the unions that no entry of the tables needs, once there are
// enough for that to cost O(1) each.
func (s *sets) collect(tables []*table) {
	entries := 0
	for _, tab := range tables {
		entries += tab.entries
	}
	if int(s.length) < s.limit+4*entries {
		return
	}
	s.moved = append(s.moved[:0], make([]setID, s.length)...)
	moved := s.moved // It first has 1 where a union is needed, and then its new place.
	eachSet(tables, func(id *setID) { moved[max(*id, 0)] = 1 })
	for id := s.length - 1; id >= s.fixed; id-- {
		if moved[id] != 0 {
			u := s.union(id)
			moved[max(u[0], 0)] = 1
			moved[max(u[1], 0)] = 1
		}
	}
	follow := func(id *setID) {
		if *id >= s.fixed {
			*id = moved[*id]
		}
	}
	next := s.fixed
	for id := s.fixed; id < s.length; id++ {
		if moved[id] != 0 {
			u := s.union(next)
			*u = *s.union(id)
			moved[id] = next
			follow(&u[0])
			follow(&u[1])
			next++
		}
	}
	eachSet(tables, follow)
	s.length = next
	s.limit = max(s.limit, 3*int(next))
}

func eachSet(tables []*table, visit func(*setID)) {
	for _, tab := range tables {
		for _, c := range tab.cells {
			for i := range c.entries {
				visit(&c.entries[i].set)
			}
		}
	}
}

// elements lists what an entry has taken, in rising order.
func (s *sets) elements(e entry) []int {
	elements := []int{}
	for stack := []setID{e.set, e.plus}; len(stack) > 0; {
		id := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if id < 0 {
			elements = append(elements, int(^id))
		} else if id > 0 {
			stack = append(stack, s.union(id)[:]...)
		}
	}
	slices.Sort(elements)
	return elements
}
