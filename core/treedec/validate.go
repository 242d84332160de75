package treedec

import (
	"fmt"
	"slices"

	"repsets/core/graph"
)

// Validate names the first condition that keeps d from being a tree
// decomposition of g. It counts bags from 1, as a .td file does, and takes time
// about linear in the sizes of d and g.
func (d *Decomposition) Validate(g *graph.Graph) error {
	if err := d.checkBags(g); err != nil {
		return err
	}
	if err := d.checkEdges(); err != nil {
		return err
	}
	downwards, parent := d.rooted()
	if b := slices.Index(parent, -2); b >= 0 {
		return fmt.Errorf("the bags do not form a tree: no path leads from bag 1 to bag %d", b+1)
	}
	if len(d.Edges) >= max(len(d.Bags), 1) {
		return fmt.Errorf("the bags do not form a tree: %d edges on %d bags close a cycle", len(d.Edges), len(d.Bags))
	}

	holders := make([][]int, g.N()) // the bags of each vertex, in rising order
	for b, bag := range d.Bags {
		for _, v := range bag {
			holders[v] = append(holders[v], b)
		}
	}
	holds := func(b, v int) bool {
		_, found := slices.BinarySearch(holders[v], b)
		return found
	}
	// The bags of a vertex are connected just when only one has a parent without it.
	top := slices.Repeat([]int{-1}, g.N())
	for _, b := range downwards {
		for _, v := range d.Bags[b] {
			switch {
			case top[v] < 0:
				top[v] = b
			case !holds(parent[b], v):
				return fmt.Errorf("the bags that hold %q are not connected: it is in bags %d and %d, but not in bag %d between them",
					g.Labels[v], top[v]+1, b+1, parent[b]+1)
			}
		}
	}
	if v := slices.Index(top, -1); v >= 0 {
		return fmt.Errorf("vertex %q is in no bag", g.Labels[v])
	}
	// Two subtrees meet just when one contains the other's top.
	for _, e := range g.Edges {
		if !holds(top[e.U], e.V) && !holds(top[e.V], e.U) {
			return fmt.Errorf("no bag holds both ends of the edge between %q and %q", g.Labels[e.U], g.Labels[e.V])
		}
	}
	return nil
}

func (d *Decomposition) checkBags(g *graph.Graph) error {
	seenIn := make([]int, g.N())
	for b, bag := range d.Bags {
		for _, v := range bag {
			if v < 0 || v >= g.N() {
				return fmt.Errorf("bag %d holds a vertex that the graph lacks: number %d of %d, counting from 1", b+1, v+1, g.N())
			}
			if seenIn[v] == b+1 {
				return fmt.Errorf("bag %d holds %q twice", b+1, g.Labels[v])
			}
			seenIn[v] = b + 1
		}
	}
	return nil
}

func (d *Decomposition) checkEdges() error {
	for _, e := range d.Edges {
		if min(e[0], e[1]) < 0 || max(e[0], e[1]) >= len(d.Bags) {
			return fmt.Errorf("an edge of the tree joins bags %d and %d, but there are %d bags", e[0]+1, e[1]+1, len(d.Bags))
		}
	}
	return nil
}
