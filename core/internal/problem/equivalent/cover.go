package equivalent

import (
	"slices"

	"repsets/core/graph"
)

// cover prices the cuts around single vertices as highly as can be, which greedy
// ascent does not. Every vertex needs an arc out and an arc in, and the lightest
// such set follows from a matching of tails to heads, by the Hungarian method.
type cover struct {
	*search
	// leave[u] + enter[v] is never more than the reduced weight of an arc u→v, and
	// is just that on the matching. Neither is above its ceiling, which is the
	// lightest arc there, and an unmatched vertex is at its ceiling.
	leave, enter   []graph.Weight
	ceiling        []graph.Weight // of leave
	arcOut, arcIn  []int          // the matching, or −1
	slack          []graph.Weight
	via, seenFrom  []int
	tails, reached []int
}

func (s *search) newCover() *cover {
	n := len(s.out)
	weights := func() []graph.Weight { return make([]graph.Weight, n) }
	numbers := func() []int { return make([]int, n) }
	return &cover{search: s, leave: weights(), enter: weights(), ceiling: weights(), slack: weights(), arcOut: numbers(), arcIn: numbers(), via: numbers(), seenFrom: numbers()}
}

// price takes the prices from the reduced weights, and returns their sum. It is
// not possible if some vertex has lost all its arcs in or out. It takes O(n(n² + m)) at worst.
func (c *cover) price() (sum graph.Weight, possible bool) {
	const never = graph.MaxWeight + 1
	for v := range c.out {
		c.leave[v] = never
		c.enter[v] = never
		c.ceiling[v] = never
		c.arcOut[v] = -1
		c.arcIn[v] = -1
		c.seenFrom[v] = -1
	}
	for i, e := range c.own.Edges {
		if !c.banned[i] {
			c.ceiling[e.U] = min(c.ceiling[e.U], c.reduced[i])
			c.enter[e.V] = min(c.enter[e.V], c.reduced[i])
		}
	}
	if slices.Contains(c.ceiling, never) || slices.Contains(c.enter, never) {
		return 0, false
	}
	for i, e := range c.own.Edges {
		if !c.banned[i] {
			c.leave[e.U] = min(c.leave[e.U], c.reduced[i]-c.enter[e.V])
		}
	}
	for u := 0; u < len(c.out) && c.spend(1); u++ {
		if c.leave[u] < c.ceiling[u] {
			c.settle(u)
		}
	}
	for i, e := range c.own.Edges {
		c.reduced[i] -= c.leave[e.U] + c.enter[e.V]
	}
	for v := range c.out {
		sum += c.leave[v] + c.enter[v]
	}
	return sum, true
}

// settle grows a tree of alternating paths from the unmatched tail root, and shifts
// prices from its heads to its tails, until it meets an unmatched head or a tail meets its ceiling.
func (c *cover) settle(root int) {
	c.tails = c.tails[:0]
	c.reached = c.reached[:0]
	for u, inTree := root, 0; ; inTree++ { // reached[:inTree] are the heads in the tree
		c.addTail(root, u)
		full := c.tails[0]
		next := -1
		for _, t := range c.tails {
			if c.ceiling[t]-c.leave[t] < c.ceiling[full]-c.leave[full] {
				full = t
			}
		}
		step := c.ceiling[full] - c.leave[full]
		for at := inTree; at < len(c.reached); at++ {
			if v := c.reached[at]; c.slack[v] < step || c.slack[v] == step && c.arcIn[v] < 0 {
				step = c.slack[v]
				next = at
			}
		}
		c.shift(step, inTree)
		if next < 0 {
			if matched := c.arcOut[full]; matched >= 0 {
				c.arcOut[full] = -1
				c.augment(c.own.Edges[matched].V)
			}
			return
		}
		v := c.reached[next]
		if c.arcIn[v] < 0 {
			c.augment(v)
			return
		}
		c.reached[next], c.reached[inTree], u = c.reached[inTree], v, c.own.Edges[c.arcIn[v]].U
	}
}

func (c *cover) addTail(root, u int) {
	c.tails = append(c.tails, u)
	c.spend(len(c.out[u]) + len(c.reached)/4)
	for _, a := range c.out[u] {
		slack := c.reduced[a.Edge] - c.leave[u] - c.enter[a.To]
		known := c.seenFrom[a.To] == root
		if c.banned[a.Edge] || known && slack >= c.slack[a.To] {
			continue
		}
		c.slack[a.To] = slack
		c.via[a.To] = a.Edge
		if !known {
			c.seenFrom[a.To] = root
			c.reached = append(c.reached, a.To)
		}
	}
}

func (c *cover) shift(step graph.Weight, inTree int) {
	if step == 0 {
		return
	}
	for _, t := range c.tails {
		c.leave[t] += step
	}
	for _, v := range c.reached[:inTree] {
		c.enter[v] -= step
	}
	for _, v := range c.reached[inTree:] {
		c.slack[v] -= step
	}
}

// augment matches the head v along the tree's path to it.
func (c *cover) augment(v int) {
	for {
		i := c.via[v]
		u := c.own.Edges[i].U
		before := c.arcOut[u]
		c.arcOut[u] = i
		c.arcIn[v] = i
		if before < 0 {
			return
		}
		v = c.own.Edges[before].V
	}
}

// unmatched is 0 for an arc of the matching, and otherwise 1.
func (c *cover) unmatched(i int) int {
	if c.arcOut[c.own.Edges[i].U] == i {
		return 0
	}
	return 1
}
