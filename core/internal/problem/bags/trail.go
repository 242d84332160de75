package bags

import (
	"math"
	"slices"

	"repsets/core/internal/problem"
)

// link names a set of edges or vertices: the empty set if 0, the one element ^l
// if negative, and otherwise a union that the trail holds.
type link int32

// trail is the way back to the witnesses. Partial solutions share their parts,
// so each costs eight bytes whatever its size.
type trail struct {
	// pages holds the unions. Each refers only to earlier ones, and the first is not used.
	pages  []*[pageSize][2]link
	length link
	fixed  link // the unions before this one never move
	limit  int  // the length at which to look for unions that are not needed
	moved  []link
}

const pageSize = 1 << 12

func newTrail() *trail { return &trail{length: 1, fixed: 1, limit: 1 << 18} }

func (t *trail) union(l link) *[2]link { return &t.pages[uint32(l)/pageSize][uint32(l)%pageSize] }

// commit gives each of a table's entries a single link.
func (t *trail) commit(run *problem.Run, tab *table) {
	if int(t.length)+tab.entries > math.MaxInt32 {
		run.Must(&problem.LimitError{Cause: "the tables have outgrown 2³¹ partial solutions; " + run.Advice})
	}
	for _, c := range tab.cells {
		for (int(t.length)+len(c.entries))/pageSize >= len(t.pages) {
			run.Reserve(8 * pageSize)
			t.pages = append(t.pages, new([pageSize][2]link))
		}
		for i := range c.entries {
			switch e := &c.entries[i]; {
			case e.plus == 0:
			case e.set == 0:
				e.set, e.plus = e.plus, 0
			default:
				*t.union(t.length) = [2]link{e.set, e.plus}
				e.set, e.plus = t.length, 0
				t.length++
			}
		}
	}
}

// collect frees the unions that no entry of the tables needs, once there are
// enough for that to cost O(1) each.
func (t *trail) collect(tables []*table) {
	entries := 0
	for _, tab := range tables {
		entries += tab.entries
	}
	if int(t.length) < t.limit+4*entries {
		return
	}
	t.moved = append(t.moved[:0], make([]link, t.length)...)
	moved := t.moved // first 1 where needed, then the new place
	eachSet(tables, func(l *link) { moved[max(*l, 0)] = 1 })
	for l := t.length - 1; l >= t.fixed; l-- {
		if moved[l] != 0 {
			u := t.union(l)
			moved[max(u[0], 0)], moved[max(u[1], 0)] = 1, 1
		}
	}
	follow := func(l *link) {
		if *l >= t.fixed {
			*l = moved[*l]
		}
	}
	next := t.fixed
	for l := t.fixed; l < t.length; l++ {
		if moved[l] != 0 {
			u := t.union(next)
			*u, moved[l] = *t.union(l), next
			follow(&u[0])
			follow(&u[1])
			next++
		}
	}
	eachSet(tables, follow)
	t.length, t.limit = next, max(t.limit, 3*int(next))
}

func eachSet(tables []*table, visit func(*link)) {
	for _, tab := range tables {
		for _, c := range tab.cells {
			for i := range c.entries {
				visit(&c.entries[i].set)
			}
		}
	}
}

// elements lists what an entry has taken, in rising order.
func (t *trail) elements(e entry) []int {
	elements := []int{}
	for stack := []link{e.set, e.plus}; len(stack) > 0; {
		l := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if l < 0 {
			elements = append(elements, int(^l))
		} else if l > 0 {
			stack = append(stack, t.union(l)[:]...)
		}
	}
	slices.Sort(elements)
	return elements
}
