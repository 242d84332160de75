package bags

import (
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/english"
)

// A Y is the connections that the rest of a solution makes among the open vertices.
// The rest of a tour pairs them up, in a directed graph each head with a tail.
// For the other goals a cell lists the forests that
// have just enough edges to make a tree with some candidate. No other Y asks more: one
// that connects a candidate holds such a forest, and one that closes no cycle lies in one.

func (o *opened) ys() cell.Ys {
	ys := cell.Ys{
		Fits: o.fits, Verb: o.Goal.fits() + " with",
		All: o.pairings, Count: 1, Draw: o.drawY,
		Check: o.checkY, Name: o.nameY, Hint: o.hint,
		Key: func(y trace.Y) string { return fmt.Sprint(o.completion(y)) },
	}
	if o.Goal == Tour {
		for pairs := len(o.open) / 2; pairs > 1; pairs-- {
			partners := 2*pairs - 1
			if o.Graph.Directed {
				partners = pairs
			}
			ys.Count *= int64(partners)
		}
		return ys
	}
	ys.All = o.forestsFor(o.sizes)
	ys.Count = 0
	for _, p := range o.sizes {
		ys.Count += partitions(max(len(o.open), 1), p+1)
	}
	if o.Goal == Tree {
		ys.Near = func(i int) iter.Seq[trace.Y] { return o.forestsFor([]int{o.candidates[i].forest.edges()}) }
	}
	return ys
}

// completion is all that matters about a Y.
type completion struct {
	forest partition
	// cyclic says that Y has a cycle of its own.
	cyclic bool
	// pairsUp says that Y has one edge at each open vertex, and that each may be part of a tour.
	pairsUp bool
}

func (o *opened) completion(y trace.Y) completion {
	forest := apart
	var touched Slots
	pairs := 2*len(y.Edges) == len(o.open)
	for _, e := range y.Edges {
		u, v := o.slotNumber(e[0]), o.slotNumber(e[1])
		forest = forest.connect(u, v)
		touched |= 1<<u | 1<<v
		pairs = pairs && o.mayPair(e[0], e[1])
	}
	return completion{forest, forest.edges() < len(y.Edges), pairs && touched.Len() == len(o.open)}
}

// mayPair reports whether the rest of a tour can run between two loose ends.
func (o *opened) mayPair(u, v int) bool {
	return !o.Graph.Directed || o.state.Of(1<<o.slotNumber(u)) != o.state.Of(1<<o.slotNumber(v))
}

// unite says whether a candidate and a Y together connect the open vertices, and whether they have no cycle.
func (o *opened) unite(i int, y completion) (connected, acyclic bool) {
	forest := o.candidates[i].forest
	edges := forest.union(y.forest).edges()
	return edges == o.rank(), !y.cyclic && edges == forest.edges()+y.forest.edges()
}

// fits is the definition of each goal.
func (o *opened) fits(given trace.Y) func(i int) bool {
	y := o.completion(given)
	return func(i int) bool {
		connected, acyclic := o.unite(i, y)
		switch o.Goal {
		case Tour:
			return connected && y.pairsUp
		case Connected:
			return connected
		case Acyclic:
			return acyclic
		}
		return connected && acyclic
	}
}

// forestsFor yields the Ys for candidates of those sizes: a forest for each partition into one more block than that.
func (o *opened) forestsFor(sizes []int) iter.Seq[trace.Y] {
	return func(yield func(trace.Y) bool) {
		for _, p := range sizes {
			if !spread(o.open, o.rank()-p, nil, nil, yield) {
				return
			}
		}
	}
}

// spread yields each way to add that many edges, where each vertex either starts
// a block or is tied to the first vertex of one. It reports whether to go on.
func spread(vertices []int, more int, firsts []int, edges [][2]int, yield func(trace.Y) bool) bool {
	if more == 0 {
		return yield(trace.Y{Edges: slices.Clone(edges)})
	}
	if len(vertices) < more {
		return true
	}
	for _, first := range firsts {
		if !spread(vertices[1:], more-1, firsts, append(edges, [2]int{first, vertices[0]}), yield) {
			return false
		}
	}
	return spread(vertices[1:], more, append(slices.Clip(firsts), vertices[0]), edges, yield)
}

// partitions counts the partitions of n things into k blocks.
func partitions(n, k int) int64 {
	var count [slots + 1]int64
	count[0] = 1
	for range n {
		for blocks := k; blocks > 0; blocks-- {
			count[blocks] = count[blocks-1] + int64(blocks)*count[blocks]
		}
		count[0] = 0
	}
	return count[k]
}

// pairings yields each way to pair the open vertices up.
func (o *opened) pairings(yield func(trace.Y) bool) {
	var pair func(vertices []int, edges [][2]int) bool
	pair = func(vertices []int, edges [][2]int) bool {
		if len(vertices) == 0 {
			return yield(trace.Y{Edges: slices.Clone(edges)})
		}
		for i := 1; i < len(vertices); i++ {
			if o.mayPair(vertices[0], vertices[i]) && !pair(slices.Concat(vertices[1:i], vertices[i+1:]), append(edges, [2]int{vertices[0], vertices[i]})) {
				return false
			}
		}
		return true
	}
	pair(o.open, nil)
}

// drawY ties the blocks of a candidate together at random: into a ring for a tour, and otherwise into a tree.
func (o *opened) drawY(i int, _ []int, random *rand.Rand) (y trace.Y) {
	shuffled := slices.Clone(o.open)
	random.Shuffle(len(shuffled), func(a, b int) { shuffled[a], shuffled[b] = shuffled[b], shuffled[a] })
	blocks := o.blocks(o.candidates[i].forest, shuffled)
	for _, block := range blocks {
		if !o.mayPair(block[0], blocks[0][len(blocks[0])-1]) { // All paths must run the same way round.
			slices.Reverse(block)
		}
	}
	for b, block := range blocks {
		if o.Goal == Tour {
			y.Edges = append(y.Edges, [2]int{block[1], blocks[(b+1)%len(blocks)][0]})
		} else if b > 0 {
			earlier := slices.Concat(blocks[:b]...)
			y.Edges = append(y.Edges, [2]int{earlier[random.IntN(len(earlier))], block[0]})
		}
	}
	return y
}

func (o *opened) checkY(y trace.Y) (trace.Y, error) {
	for _, e := range y.Edges {
		if e[0] == e[1] || !slices.Contains(o.open, e[0]) || !slices.Contains(o.open, e[1]) {
			return y, problem.Refuse("each edge of Y must join two of %s, where this cell's forests lie", english.Braces(o.open, o.brief().Name))
		}
	}
	return trace.Y{Edges: y.Edges}, nil
}

func (o *opened) nameY(y trace.Y) (label string, names []string) {
	names = edgeNames(o.Graph, y.Edges)
	switch len(names) {
	case 0:
		return "∅", names
	case 1:
		return names[0], names
	}
	return "{" + english.Join(names, ", ") + "}", names
}

// hint says why y completes nothing.
func (o *opened) hint(given trace.Y) string {
	switch y := o.completion(given); {
	case o.Graph.Directed && !y.pairsUp:
		return "The rest of a cycle leads from the last vertex of each path to the first of one. Other Ys serve only as coordinates."
	case o.Goal == Tour && !y.pairsUp:
		return "The rest of a cycle has exactly one edge at each loose end. Other Ys serve only as coordinates, with a 1 where they make a tree."
	case y.cyclic && o.Goal != Connected:
		return "Y has a cycle of its own, so it is the rest of no solution."
	}
	return ""
}
