package hamilton

import (
	"cmp"
	"math"
	"slices"

	"repsets/core/internal/problem/bags"
)

// oneTree is Held and Karp's bound. A cycle is a spanning tree of all vertices but the last, and two
// edges at that one, so it costs no less than the cheapest such "1-tree". A toll on each vertex adds the
// same to every cycle, but not to every 1-tree. Raising the tolls where the tree forks tightens the bound.
type oneTree struct {
	costs []int64

	bound  int64
	edges  []int
	has    []bool // by edge
	degree []int

	sorted []priced
	// Kruskal's algorithm hangs the smaller component under the larger, and notes the place in sorted of the edge that did so.
	parent, size, joined []int
	// lastPrice is that of the dearer edge at the last vertex.
	lastPrice int64
	best      []int64 // the tolls of the best bound
}

// priced is an edge at its cost with the tolls of its ends. One that is taken comes before all others.
type priced struct {
	price int64
	edge  int
}

const (
	forced = math.MinInt64 / 4
	// smallCost is about a hundredth of the dearest edge's.
	smallCost = 1 << (costBits - 7)
	// mostToll keeps all sums within 64 bits.
	mostToll = 1 << 45
)

func newOneTree(n int, costs []int64) *oneTree {
	return &oneTree{
		costs: costs, has: make([]bool, len(costs)), degree: make([]int, n),
		parent: make([]int, n), size: make([]int, n), joined: make([]int, n), best: make([]int64, n),
	}
}

// raise adjusts the tolls for some rounds, and leaves the best of them and their tree.
// It reports false if no cycle costs as little as the limit, or the budget is spent.
func (t *oneTree) raise(c *ring, tolls []int64, limit int64, rounds int, budget *bags.Budget) bool {
	t.sorted = t.sorted[:0]
	for e, fate := range c.fates {
		if fate != banned {
			t.sorted = append(t.sorted, priced{edge: e})
		}
	}
	best, halvings, stalled := int64(math.MinInt64), 0, 0
	for range rounds {
		if !budget.Spend(8*len(t.sorted)) || !t.span(c, tolls) || t.bound > limit {
			return false
		}
		if t.isCycle() {
			return true
		}
		stalled++
		if t.bound > best {
			best = t.bound
			stalled = 0
			copy(t.best, tolls)
		} else if stalled >= 2+rounds/32 {
			halvings++
			stalled = 0
		}
		if halvings > 14 {
			break
		}
		// The aim lies just past the limit. A few rounds have no time to recover from long steps, so they aim lower.
		aim := limit + smallCost
		if rounds < rootRounds {
			aim = min(aim, best+max(best, 0)/16+8*smallCost)
		}
		t.step(tolls, 2*(aim-t.bound)>>halvings)
	}
	copy(tolls, t.best)
	return t.span(c, tolls)
}

// step moves the tolls along the excess degrees, by as much as would raise the bound by that gain if the tree stayed.
func (t *oneTree) step(tolls []int64, gain int64) {
	squares := 0
	for _, d := range t.degree {
		squares += (d - 2) * (d - 2)
	}
	for v, d := range t.degree {
		tolls[v] = max(-mostToll, min(tolls[v]+gain/int64(squares)*int64(d-2), mostToll))
	}
}

func (t *oneTree) isCycle() bool { return slices.Max(t.degree) == 2 }

// span finds the cheapest 1-tree that has all the taken edges, and reports whether there is one.
func (t *oneTree) span(c *ring, tolls []int64) bool {
	t.sort(c, tolls)
	for _, e := range t.edges {
		t.has[e] = false
	}
	t.edges = t.edges[:0]
	t.bound = 0
	for v := range t.parent {
		t.parent[v], t.size[v], t.joined[v], t.degree[v] = v, 1, len(t.sorted), 0
		t.bound -= 2 * tolls[v]
	}
	last := len(t.parent) - 1
	for at, p := range t.sorted {
		u, v := c.edges[p.edge].U, c.edges[p.edge].V
		switch {
		case max(u, v) == last && t.degree[last] < 2:
			t.lastPrice = p.price
		case max(u, v) == last || !t.unite(u, v, at):
			continue
		}
		t.edges = append(t.edges, p.edge)
		t.has[p.edge] = true
		t.degree[u]++
		t.degree[v]++
		t.bound += t.costs[p.edge] + tolls[u] + tolls[v]
		if len(t.edges) == len(t.parent) {
			return true
		}
	}
	return false
}

func (t *oneTree) sort(c *ring, tolls []int64) {
	for i, p := range t.sorted {
		t.sorted[i].price = t.costs[p.edge] + tolls[c.edges[p.edge].U] + tolls[c.edges[p.edge].V]
		if c.fates[p.edge] == taken {
			t.sorted[i].price = forced
		}
	}
	slices.SortFunc(t.sorted, func(a, b priced) int { return cmp.Compare(a.price, b.price) })
}

func (t *oneTree) unite(u, v, at int) bool {
	for t.parent[u] != u {
		u = t.parent[u]
	}
	for t.parent[v] != v {
		v = t.parent[v]
	}
	if u == v {
		return false
	}
	if t.size[u] > t.size[v] {
		u, v = v, u
	}
	t.parent[u] = v
	t.size[v] += t.size[u]
	t.joined[u] = at
	return true
}

// banDear bans each edge that would lift the bound past the limit if the tree had to have it.
func (t *oneTree) banDear(c *ring, limit int64) {
	for _, p := range t.sorted {
		if !t.has[p.edge] && t.bound+p.price-t.replaced(c.edges[p.edge].U, c.edges[p.edge].V) > limit {
			c.ban(p.edge)
		}
	}
}

// replaced is the price of the dearest edge of the tree that one between u and v could take the place of.
func (t *oneTree) replaced(u, v int) int64 {
	if max(u, v) == len(t.parent)-1 {
		return t.lastPrice
	}
	at := 0
	for u != v {
		if t.joined[u] > t.joined[v] {
			u, v = v, u
		}
		at = t.joined[u]
		u = t.parent[u]
	}
	return t.sorted[at].price
}
