package subgraph

import (
	"slices"

	"repsets/core/graph"
)

// sides lists, rising, the vertices after and before each vertex. Where
// directions do not count, both are all its neighbours.
type sides struct {
	after, before [][]int32
	directed      bool
}

func sidesOf(g *graph.Graph, directed bool) sides {
	if directed {
		return sides{neighbours(g.Out()), neighbours(g.In()), true}
	}
	around := neighbours(g.Around())
	return sides{around, around, false}
}

func neighbours(adjacency graph.Adjacency) [][]int32 {
	lists := make([][]int32, len(adjacency))
	for v, arcs := range adjacency {
		list := make([]int32, len(arcs))
		for i, arc := range arcs {
			list[i] = int32(arc.To)
		}
		slices.Sort(list)
		lists[v] = slices.Compact(list)
	}
	return lists
}

func (s sides) joins(u, v int) bool {
	_, found := slices.BinarySearch(s.after[u], int32(v))
	return found
}

// tie is an edge of the pattern, between a vertex being placed and an earlier one.
type tie struct {
	earlier int  // its place in the order
	back    bool // the edge runs towards the earlier one
}

// ties lists, for each vertex of order, its edges to those before it.
func (s sides) ties(order []int) [][]tie {
	ties := make([][]tie, len(order))
	for i, x := range order {
		for j, y := range order[:i] {
			if s.joins(y, x) {
				ties[i] = append(ties[i], tie{j, false})
			}
			if s.directed && s.joins(x, y) {
				ties[i] = append(ties[i], tie{j, true})
			}
		}
	}
	return ties
}

// placer gives images to pattern vertices, one after another.
type placer struct {
	*instance
	order  []int
	ties   [][]tie
	image  []int32 // of each vertex of order
	budget int64   // of images to try
}

func (in *instance) newPlacer(order []int, budget int64) *placer {
	return &placer{in, order, in.guest.ties(order), make([]int32, len(order)), budget}
}

// extend calls visit for each way to place order[i:], given the images before
// that. It reports whether it got through them all: visit may stop it by
// returning false, and so may the budget.
func (p *placer) extend(i int, visit func() bool) bool {
	if i == len(p.order) {
		return visit()
	}
	try := func(v int32) bool {
		p.run.Tick(1 + i/4)
		p.budget--
		return p.budget >= 0 && (!p.place(i, v) || p.extend(i+1, visit))
	}
	if len(p.ties[i]) == 0 {
		for v := range p.graph.N() {
			if !try(int32(v)) {
				return false
			}
		}
		return true
	}
	fewest := p.along(p.ties[i][0])
	for _, l := range p.ties[i][1:] {
		if choices := p.along(l); len(choices) < len(fewest) {
			fewest = choices
		}
	}
	return !slices.ContainsFunc(fewest, func(v int32) bool { return !try(v) })
}

// along lists the images that a tie allows.
func (p *placer) along(l tie) []int32 {
	if l.back {
		return p.host.before[p.image[l.earlier]]
	}
	return p.host.after[p.image[l.earlier]]
}

// place makes v the image of order[i], if it is free and has all the edges to earlier images.
func (p *placer) place(i int, v int32) bool {
	x := p.order[i]
	if p.byDegree && (len(p.host.after[v]) < len(p.guest.after[x]) || len(p.host.before[v]) < len(p.guest.before[x])) {
		return false
	}
	for _, l := range p.ties[i] {
		if _, found := slices.BinarySearch(p.along(l), v); !found {
			return false
		}
	}
	p.image[i] = v
	return !slices.Contains(p.image[:i], v)
}
