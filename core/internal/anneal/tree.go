package anneal

import (
	"slices"

	"repsets/core/graph"
)

const (
	maxChildren = 200 // a vertex with more stays where it is
	hubDegree   = 24  // a vertex with more is searched, not read
	// joinDiscount is there because a pair in a join is cheaper than all that else befalls an entry of a table.
	joinDiscount = Bit * 3 / 2
)

// tree is an elimination tree that can be rotated.
type tree struct {
	Model
	around   [][]int32 // the graph's neighbours, in rising order
	parent   []int32   // −1 at a root
	children [][]int32
	later    [][]int32 // in no order
	cost     []int32   // of each vertex's bag

	next int32 // where the sweep goes on
	work int64
	// mark[u] ≥ stamp says that a child of the vertex at hand has u, and > that several do.
	mark  []uint64
	stamp uint64
	// What the vertices of a rotation would have after it.
	lowerLater, lowerChildren, upperChildren []int32
}

func newTree(adj graph.Adjacency, model Model, later [][]int) *tree {
	n := len(adj)
	t := &tree{
		Model: model, around: make([][]int32, n), parent: slices.Repeat([]int32{-1}, n),
		children: make([][]int32, n), later: make([][]int32, n), cost: make([]int32, n), mark: make([]uint64, n),
	}
	for v := range int32(n) {
		for _, a := range adj[v] {
			t.around[a.To] = append(t.around[a.To], v)
		}
		for _, u := range later[v] {
			t.later[v] = append(t.later[v], int32(u))
		}
		if len(later[v]) > 0 {
			t.parent[v] = t.later[v][0]
			t.children[t.parent[v]] = append(t.children[t.parent[v]], v)
		}
	}
	for v := range int32(n) {
		t.markLater(t.children[v])
		t.cost[v] = t.price(v, t.later[v])
	}
	return t
}

// clone shares only what never changes.
func (t *tree) clone() *tree {
	return &tree{
		Model: t.Model, around: t.around, parent: slices.Clone(t.parent), cost: slices.Clone(t.cost),
		children: cloneLists(t.children), later: cloneLists(t.later), mark: make([]uint64, len(t.mark)),
	}
}

// cloneLists leaves each list a little room to grow.
func cloneLists(lists [][]int32) [][]int32 {
	const room = 2
	total := 0
	for _, list := range lists {
		total += len(list) + room
	}
	clones, memory := make([][]int32, len(lists)), make([]int32, total)
	for i, list := range lists {
		clones[i], memory = append(memory[:0:len(list)+room], list...), memory[len(list)+room:]
	}
	return clones
}

// markLater marks the later neighbours of some vertices afresh.
func (t *tree) markLater(vertices []int32) {
	t.stamp += 2
	for _, v := range vertices {
		for _, u := range t.later[v] {
			t.mark[u] = min(max(t.mark[u]+1, t.stamp), t.stamp+1)
		}
		t.work += int64(1 + len(t.later[v])/4)
	}
}

// price is the cost of v's bag, once its children have been marked.
func (t *tree) price(v int32, later []int32) int32 {
	if t.Own == nil {
		return Bit * int32(len(later))
	}
	own, shared := t.Own[v], int32(0)
	for _, u := range later {
		own += t.Own[u]
		if t.mark[u] > t.stamp {
			shared += t.Shared[u]
		}
	}
	return own + max(shared-joinDiscount, 0)
}

// try puts v above its parent w, unless that raises the energy by more than is allowed.
func (t *tree) try(v, w int32, energy []int64, allowed int64) {
	t.work += 8
	// The children of v that touch w go with w.
	lower, upper := t.lowerChildren[:0], t.upperChildren[:0]
	upper = append(upper, w)
	for _, c := range t.children[w] {
		if c != v {
			lower = append(lower, c)
		}
	}
	for _, c := range t.children[v] {
		if t.work += 2; slices.Contains(t.later[c], w) {
			lower = append(lower, c)
		} else {
			upper = append(upper, c)
		}
	}
	t.lowerChildren, t.upperChildren = lower, upper
	later := t.lowered(v, w)
	allowed += energy[min(int(t.cost[v]), len(energy)-1)] + energy[min(int(t.cost[w]), len(energy)-1)]
	lowerCost := t.price(w, later)
	if int(lowerCost) >= len(energy) || t.Own != nil && len(later) > t.MaxWidth {
		return
	}
	t.later[w], later = later, t.later[w]
	if t.Own != nil && len(upper) > 1 {
		t.markLater(upper)
	} else {
		t.stamp += 2
	}
	upperCost := t.price(v, later)
	if int(upperCost) >= len(energy) || energy[lowerCost]+energy[upperCost] > allowed {
		t.later[w] = later
		return
	}
	t.later[v], t.lowerLater = later, t.later[v]
	t.cost[v], t.cost[w] = upperCost, lowerCost
	t.rotate(v, w)
}

// lowered gives the later neighbours that w would have just before its child v.
func (t *tree) lowered(v, w int32) []int32 {
	t.markLater(t.lowerChildren)
	hub := len(t.around[w]) > hubDegree
	if !hub {
		for _, u := range t.around[w] {
			t.mark[u] = max(t.mark[u], t.stamp)
		}
	}
	later := t.lowerLater[:0]
	later = append(later, v)
	for _, u := range t.later[w] {
		if t.mark[u] >= t.stamp || hub && t.adjacent(w, u) {
			later = append(later, u)
		}
	}
	t.work += int64(len(t.later[w]) / 4)
	t.lowerLater = later
	return later
}

func (t *tree) adjacent(u, v int32) bool {
	_, found := slices.BinarySearch(t.around[u], v)
	t.work += 2
	return found
}

// rotate relinks the tree as try has worked out.
func (t *tree) rotate(v, w int32) {
	above := t.parent[w]
	if above >= 0 {
		t.children[above][slices.Index(t.children[above], w)] = v
		t.work += int64(len(t.children[above]) / 16)
	}
	t.parent[v], t.parent[w] = above, v
	t.children[v], t.children[w] = append(t.children[v][:0], t.upperChildren...), append(t.children[w][:0], t.lowerChildren...)
	for _, c := range t.lowerChildren {
		t.parent[c] = w
	}
	t.work += 5
}

// order lists the vertices, children before parents.
func (t *tree) order() []int {
	order := make([]int, 0, len(t.parent))
	for v, p := range t.parent {
		if p < 0 {
			order = append(order, v)
		}
	}
	for i := 0; i < len(order); i++ {
		for _, c := range t.children[order[i]] {
			order = append(order, int(c))
		}
	}
	slices.Reverse(order)
	return order
}
