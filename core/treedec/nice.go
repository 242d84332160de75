package treedec

import (
	"cmp"
	"slices"

	"repsets/core/graph"
)

// Kind says what a node of a nice decomposition does.
type Kind uint8

// The kinds of node.
const (
	Leaf          Kind = iota // has an empty bag
	Introduce                 // adds Vertex to its child's bag
	IntroduceEdge             // adds Edge, whose ends are in the bag
	Forget                    // takes Vertex out of its child's bag, after all its edges
	Join                      // has two children with its own bag
)

// Node is a node of a nice decomposition.
type Node struct {
	Kind     Kind
	Vertex   int    // for Introduce and Forget
	Edge     int    // for IntroduceEdge: an index into the graph's Edges
	Bag      []int  // in rising order; nodes may share it
	Children [2]int // −1 where there is none
}

// Nice gives the nice form of d, which must be a decomposition of g.
//
// Each subtree is a run of consecutive nodes that ends in its root, so the last
// node is the root of all, and its bag is empty. Every edge is introduced once
// and every vertex forgotten once. A vertex enters a bag only when an edge or a
// join needs it, so each bag fits inside one of d's. The larger child of a join
// comes first, so a walk in order has only O(log n) subtrees waiting.
//
// At width w there are O(wn) nodes.
func (d *Decomposition) Nice(g *graph.Graph) []Node { return nice(g, d.order(g.N())) }

// Nice is like [Decomposition.Nice], and keeps to e's own elimination tree.
func (e *Elimination) Nice(g *graph.Graph) []Node { return nice(g, e.Order) }

func nice(g *graph.Graph, order []int) []Node {
	adj := g.Around()
	place := make([]int, g.N())
	for i, v := range order {
		place[v] = i
	}
	b := builder{nodes: make([]Node, 0, 4*g.N()+len(g.Edges))}
	waiting := make([][]int, g.N()) // for each vertex, the subtrees that must meet before it is forgotten
	var components []int
	for _, v := range order {
		top := b.introduce(b.joinAll(waiting[v]), v)
		// Edges within the bag come first, while the bag is small.
		for _, inBag := range []bool{true, false} {
			bag := b.nodes[top].Bag
			for _, a := range adj[v] {
				if _, found := slices.BinarySearch(bag, a.To); found == inBag && place[a.To] > place[v] {
					top = b.introduce(top, a.To)
					top = b.add(Node{Kind: IntroduceEdge, Edge: a.Edge, Bag: b.nodes[top].Bag}, top, -1)
				}
			}
		}
		bag := slices.DeleteFunc(slices.Clone(b.nodes[top].Bag), func(u int) bool { return u == v })
		top = b.add(Node{Kind: Forget, Vertex: v, Bag: bag}, top, -1)
		if len(bag) == 0 {
			components = append(components, top)
			continue
		}
		parent := slices.MinFunc(bag, func(x, y int) int { return cmp.Compare(place[x], place[y]) })
		waiting[parent] = append(waiting[parent], top)
	}
	b.joinAll(components)
	return b.inWalkOrder()
}

// builder makes nodes, children first. Its methods return the top of the subtree that they made.
type builder struct{ nodes []Node }

func (b *builder) add(node Node, left, right int) int {
	node.Children = [2]int{left, right}
	b.nodes = append(b.nodes, node)
	return len(b.nodes) - 1
}

// introduce adds the vertices that top's bag lacks.
func (b *builder) introduce(top int, vertices ...int) int {
	for _, v := range vertices {
		bag := b.nodes[top].Bag
		if i, found := slices.BinarySearch(bag, v); !found {
			top = b.add(Node{Kind: Introduce, Vertex: v, Bag: slices.Concat(bag[:i], []int{v}, bag[i:])}, top, -1)
		}
	}
	return top
}

// joinAll joins the subtrees, those with small bags first so that few joins are large.
func (b *builder) joinAll(tops []int) int {
	if len(tops) == 0 {
		return b.add(Node{Kind: Leaf}, -1, -1)
	}
	slices.SortStableFunc(tops, func(x, y int) int { return cmp.Compare(len(b.nodes[x].Bag), len(b.nodes[y].Bag)) })
	left := tops[0]
	for _, right := range tops[1:] {
		left = b.introduce(left, b.nodes[right].Bag...)
		right = b.introduce(right, b.nodes[left].Bag...)
		left = b.add(Node{Kind: Join, Bag: b.nodes[left].Bag}, left, right)
	}
	return left
}

// inWalkOrder renumbers the nodes as Nice promises.
func (b *builder) inWalkOrder() []Node {
	size := make([]int, len(b.nodes))
	for i := range b.nodes {
		c := &b.nodes[i].Children
		if c[1] >= 0 && size[c[1]] > size[c[0]] {
			c[0], c[1] = c[1], c[0]
		}
		size[i] = 1
		for _, child := range c {
			if child >= 0 {
				size[i] += size[child]
			}
		}
	}
	nodes, place := make([]Node, len(b.nodes)), make([]int, len(b.nodes))
	place[len(place)-1] = len(place) - 1
	for i, node := range slices.Backward(b.nodes) {
		next := place[i] - 1
		for side := 1; side >= 0; side-- {
			if child := node.Children[side]; child >= 0 {
				place[child], node.Children[side] = next, next
				next -= size[child]
			}
		}
		nodes[place[i]] = node
	}
	return nodes
}
