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
	unions [][2]link // each refers only to earlier ones; the first is not used
	fixed  int       // those before this one never move
	limit  int       // the length at which to look for unions that are not needed
}

func newTrail() *trail { return &trail{unions: make([][2]link, 1), fixed: 1, limit: 1 << 18} }

// commit gives each of a table's entries a single link.
func (t *trail) commit(run *problem.Run, tab *table) {
	if need := len(t.unions) + tab.entries; need > cap(t.unions) {
		if need > math.MaxInt32 {
			run.Must(&problem.LimitError{Cause: "the tables have outgrown 2³¹ partial solutions; " + run.Advice})
		}
		run.Reserve(12 * int64(need))
		t.unions = slices.Grow(t.unions, tab.entries+need/2)
	}
	for _, c := range tab.cells {
		for i := range c.entries {
			switch e := &c.entries[i]; {
			case e.plus == 0:
			case e.set == 0:
				e.set, e.plus = e.plus, 0
			default:
				t.unions = append(t.unions, [2]link{e.set, e.plus})
				e.set, e.plus = link(len(t.unions)-1), 0
			}
		}
	}
}

// collect frees the unions that no entry of the tables needs, once there are
// enough for that to cost O(1) each.
func (t *trail) collect(tables []*table) {
	if len(t.unions) < t.limit {
		return
	}
	moved := make([]link, len(t.unions)) // first 1 where needed, then the new place
	entries := 0
	eachSet(tables, func(l *link) { moved[max(*l, 0)] = 1; entries++ })
	for i := len(t.unions) - 1; i >= t.fixed; i-- {
		if moved[i] != 0 {
			moved[max(t.unions[i][0], 0)], moved[max(t.unions[i][1], 0)] = 1, 1
		}
	}
	follow := func(l *link) {
		if int(*l) >= t.fixed {
			*l = moved[*l]
		}
	}
	next := t.fixed
	for i := t.fixed; i < len(t.unions); i++ {
		if moved[i] != 0 {
			t.unions[next], moved[i] = t.unions[i], link(next)
			follow(&t.unions[next][0])
			follow(&t.unions[next][1])
			next++
		}
	}
	eachSet(tables, follow)
	t.unions, t.limit = t.unions[:next], max(t.limit, 3*next+2*entries)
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
			stack = append(stack, t.unions[l][:]...)
		}
	}
	slices.Sort(elements)
	return elements
}
