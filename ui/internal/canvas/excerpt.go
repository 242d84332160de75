package canvas

import (
	"slices"

	"repsets/core/graph"
)

// Marked lists up to most of the highlighted vertices: first those on
// highlighted edges, each next to one before it, so that a path comes in its
// own order and the start of a large tree is connected.
func (l *Look) Marked(most int) []int {
	var marked, starts, others []int
	next, seen := map[int][]int{}, map[int]bool{}
	for _, key := range l.Extra {
		if e := l.Edges[key]; !e.plain() {
			starts, next[key[0]], next[key[1]] = append(starts, e.tail), append(next[key[0]], key[1]), append(next[key[1]], key[0])
		}
	}
	for v, look := range l.Vertices {
		if look.lit() || look.Halo.Ink.A > 0 || look.Area.Ink.A > 0 {
			others = append(others, v)
		}
	}
	slices.Sort(others)
	stack := slices.Concat(starts, others)
	slices.Reverse(stack)
	for len(stack) > 0 && len(marked) < most {
		v := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; !seen[v] && v >= 0 && v < l.graph.N() {
			seen[v], marked, stack = true, append(marked, v), append(stack, next[v]...)
		}
	}
	return marked
}

// Within is the look on an excerpt g, which holds vertex v of the whole graph at index[v].
func (l *Look) Within(g *graph.Graph, index map[int]int) *Look {
	part := NewLook(l.theme, g)
	part.Legend = l.Legend
	for v, i := range index {
		if look := l.Vertices[v]; look != nil {
			part.Vertices[i] = look
		}
	}
	within := func(vertices []int) (indices []int) {
		for _, v := range vertices {
			if i, ok := index[v]; ok {
				indices = append(indices, i)
			}
		}
		return indices
	}
	part.Squares = within(l.Squares)
	part.Bag = within(l.Bag)
	for _, key := range l.Extra {
		u, hasU := index[key[0]]
		if v, hasV := index[key[1]]; hasU && hasV {
			look := part.edge([2]int{u, v})
			*look = *l.Edges[key]
			look.From = index[look.From]
		}
	}
	return part
}
