// Package treedec makes and checks tree decompositions.
//
// A tree decomposition of a graph is a tree of bags of vertices, in which every
// vertex and every edge lies in some bag, and the bags that hold any one vertex
// are connected. Each bag then separates the graph, so a dynamic program that
// walks the tree need only remember what happens on one bag.
//
// Decompositions come from elimination orders. To eliminate a vertex, join its
// neighbours to each other (the new edges are its fill) and take it away; the
// vertex and those neighbours are its bag. Some order gives the least width
// there is, the treewidth, and [Eliminate] looks for it.
//
// Arcs count as edges throughout. Nothing here recurses deeply.
package treedec

import (
	"context"
	"slices"

	"repsets/core/graph"
)

// Decomposition is a tree whose nodes are bags of vertices.
type Decomposition struct {
	Bags  [][]int  `json:"bags"`
	Edges [][2]int `json:"edges"` // pairs of indices into Bags
}

// Width is the size of the largest bag, less one.
func (d *Decomposition) Width() int {
	largest := 0
	for _, bag := range d.Bags {
		largest = max(largest, len(bag))
	}
	return largest - 1
}

// Decompose gives the decomposition of the order that [Eliminate] finds.
func Decompose(ctx context.Context, g *graph.Graph, opt Options) (*Decomposition, error) {
	e, err := Eliminate(ctx, g, opt)
	if err != nil {
		return nil, err
	}
	return e.Decomposition(), nil
}

// Elimination is an order of all the vertices, and what eliminating them in that order does.
type Elimination struct {
	Order []int
	// Later[v] lists the neighbours that v has when its turn comes, in Order.
	// The first is v's parent in the elimination tree.
	Later [][]int
	// By names what found the order: a heuristic, "local search", or "given" for Options.Start.
	By string
}

// Width is the width of e's decomposition.
func (e *Elimination) Width() int {
	width := -1
	for _, later := range e.Later {
		width = max(width, len(later))
	}
	return width
}

// Decomposition has a bag for each vertex, except where another bag contains
// it. The first bag holds the last vertex. It takes time linear in its size.
func (e *Elimination) Decomposition() *Decomposition {
	heir := make([]int, len(e.Order)) // 1 + a child whose bag contains the vertex's own
	for _, v := range e.Order {
		if later := e.Later[v]; len(later) > 0 && len(later) > len(e.Later[later[0]]) {
			heir[later[0]] = v + 1
		}
	}
	d := &Decomposition{Bags: [][]int{}, Edges: [][2]int{}}
	bagOf := make([]int, len(e.Order))
	for _, v := range slices.Backward(e.Order) {
		later := e.Later[v]
		if len(later) > 0 && heir[later[0]] == v+1 {
			bagOf[v] = bagOf[later[0]]
			d.Bags[bagOf[v]] = append(d.Bags[bagOf[v]], v)
			continue
		}
		bagOf[v] = len(d.Bags)
		d.Bags = append(d.Bags, append([]int{v}, later...))
		switch {
		case len(later) > 0:
			d.Edges = append(d.Edges, [2]int{bagOf[v], bagOf[later[0]]})
		case bagOf[v] > 0: // another component
			d.Edges = append(d.Edges, [2]int{bagOf[v], 0})
		}
	}
	for _, bag := range d.Bags {
		slices.Sort(bag)
	}
	return d
}

// rooted hangs the tree from its first bag. It lists the bags that can be
// reached, parents first, and gives each one's parent: −1 for the root and −2
// for those out of reach.
func (d *Decomposition) rooted() (downwards, parent []int) {
	if len(d.Bags) == 0 {
		return nil, nil
	}
	tree := graph.Graph{Labels: make([]string, len(d.Bags)), Edges: make([]graph.Edge, len(d.Edges))}
	for i, e := range d.Edges {
		tree.Edges[i] = graph.Edge{U: e[0], V: e[1]}
	}
	around := tree.Around()
	parent = slices.Repeat([]int{-2}, len(d.Bags))
	downwards, parent[0] = []int{0}, -1
	for i := 0; i < len(downwards); i++ {
		for _, a := range around[downwards[i]] {
			if parent[a.To] == -2 {
				parent[a.To] = downwards[i]
				downwards = append(downwards, a.To)
			}
		}
	}
	return downwards, parent
}

// order lists the n vertices as a walk up the tree sees the last of them.
// Eliminating in that order makes only bags that fit inside d's.
func (d *Decomposition) order(n int) []int {
	order, seen := make([]int, 0, n), make([]bool, n)
	downwards, _ := d.rooted()
	for _, b := range downwards {
		for _, v := range slices.Backward(d.Bags[b]) {
			if !seen[v] {
				seen[v] = true
				order = append(order, v)
			}
		}
	}
	slices.Reverse(order)
	return order
}

// follow eliminates the vertices in the given order. A vertex's later
// neighbours are its own and its children's, so this takes time about linear in
// the size of the bags. The last `clique` vertices are taken to be all adjacent.
func follow(adj graph.Adjacency, order []int, clique int) *Elimination {
	n := len(order)
	place := make([]int, n)
	for i, v := range order {
		place[v] = i
	}
	e := &Elimination{Order: order, Later: make([][]int, n)}
	child, sibling, seenBy := make([]int, n), make([]int, n), make([]int, n) // each 1 + a vertex
	var places []int
	for i, v := range order {
		if i >= n-clique {
			e.Later[v] = order[i+1:]
			continue
		}
		places = places[:0]
		meet := func(u int) {
			if place[u] > i && seenBy[u] != v+1 {
				seenBy[u] = v + 1
				places = append(places, place[u])
			}
		}
		for _, a := range adj[v] {
			meet(a.To)
		}
		for c := child[v]; c != 0; c = sibling[c-1] {
			for _, u := range e.Later[c-1] {
				meet(u)
			}
		}
		if len(places) == 0 {
			continue
		}
		slices.Sort(places)
		later := make([]int, len(places))
		for j, p := range places {
			later[j] = order[p]
		}
		e.Later[v] = later
		sibling[v], child[later[0]] = child[later[0]], v+1
	}
	return e
}
