package subgraph

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/treedec"
)

// separator is the set W of the paper's Lemma 5.8, in a tree of k vertices that hangs from a leaf.
// It has at most 2c vertices. Each piece that is left without them has fewer than k/c, and touches one or two of them.
type separator struct {
	order    []int // of all the vertices, each before its children
	children [][]int
	inW      []bool
	// lower is the highest vertex of W in each vertex's subtree, or −1.
	lower []int
}

func newSeparator(tree *graph.Graph, c int) *separator {
	k, around := tree.N(), tree.Around()
	s := &separator{children: make([][]int, k), inW: make([]bool, k), lower: slices.Repeat([]int{-1}, k)}
	root := slices.IndexFunc(around, func(arcs []graph.Arc) bool { return len(arcs) <= 1 })
	s.hang(around, root, -1)
	uncut := make([]int, k) // what is left of each vertex's subtree
	for _, v := range slices.Backward(s.order) {
		uncut[v] = 1
		branchesOfW := 0
		for _, child := range s.children[v] {
			uncut[v] += uncut[child]
			if s.lower[child] >= 0 {
				s.lower[v] = s.lower[child]
				branchesOfW++
			}
		}
		large := uncut[v]*min(c, k) >= k
		if large {
			uncut[v] = 0
		}
		// With every least common ancestor in W, no piece has two vertices of W below it.
		if large || branchesOfW >= 2 || v == root {
			s.inW[v] = true
			s.lower[v] = v
		}
	}
	return s
}

func (s *separator) hang(around graph.Adjacency, v, parent int) {
	s.order = append(s.order, v)
	for _, arc := range around[v] {
		if arc.To != parent {
			s.children[v] = append(s.children[v], arc.To)
			s.hang(around, arc.To, v)
		}
	}
}

// vertices lists W from the root down.
func (s *separator) vertices() []int {
	return slices.DeleteFunc(slices.Clone(s.order), func(v int) bool { return !s.inW[v] })
}

// pieces lists the components of the tree without W.
func (s *separator) pieces() (pieces [][]int) {
	for _, w := range s.vertices() {
		for _, child := range s.children[w] {
			if !s.inW[child] {
				pieces = append(pieces, s.pieceFrom(child, nil))
			}
		}
	}
	return pieces
}

func (s *separator) pieceFrom(v int, piece []int) []int {
	piece = append(piece, v)
	for _, child := range s.children[v] {
		if !s.inW[child] {
			piece = s.pieceFrom(child, piece)
		}
	}
	return piece
}

// nice is the recurrence of Lemma 5.10 as a nice decomposition. Its spine goes down W. Each piece
// is a branch, which is joined to the spine on its own, so one side of every join lies within a piece.
func (s *separator) nice() []treedec.Node {
	b := &branches{separator: s}
	spine := -1
	for _, w := range s.vertices() {
		spine = b.forget(b.surround(spine, w), w)
	}
	return b.nodes
}

// branches makes the nodes in the order of the walk. Its methods return the top of what they have made; −1 stands for nothing yet.
type branches struct {
	*separator
	nodes []treedec.Node
}

// surround joins to top whatever hangs from v outside W, and then brings v and its children in W into the bag.
func (b *branches) surround(top, v int) int {
	needed := []int{v}
	for _, child := range b.children[v] {
		switch {
		case b.inW[child]:
			needed = append(needed, child)
		case top < 0:
			top = b.branch(child, v)
		default:
			left := b.introduce(top, v, b.lower[child])
			bag := b.nodes[left].Bag
			right := b.introduce(b.branch(child, v), bag...)
			top = b.add(treedec.Node{Kind: treedec.Join, Bag: bag, Children: [2]int{left, right}})
		}
	}
	return b.introduce(top, needed...)
}

// branch forgets the part of a piece from v down. Its bag has v's parent, and the vertex of W below v if there is one.
func (b *branches) branch(v, parent int) int {
	return b.forget(b.introduce(b.surround(-1, v), parent), v)
}

// introduce adds the vertices that the bag lacks, and passes over −1.
func (b *branches) introduce(top int, vertices ...int) int {
	if top < 0 {
		top = b.add(treedec.Node{Kind: treedec.Leaf, Children: [2]int{-1, -1}})
	}
	for _, v := range vertices {
		bag := b.nodes[top].Bag
		if at, found := slices.BinarySearch(bag, v); !found && v >= 0 {
			top = b.add(treedec.Node{Kind: treedec.Introduce, Vertex: v, Bag: slices.Insert(slices.Clone(bag), at, v), Children: [2]int{top, -1}})
		}
	}
	return top
}

func (b *branches) forget(top, v int) int {
	bag := slices.DeleteFunc(slices.Clone(b.nodes[top].Bag), func(u int) bool { return u == v })
	return b.add(treedec.Node{Kind: treedec.Forget, Vertex: v, Bag: bag, Children: [2]int{top, -1}})
}

func (b *branches) add(node treedec.Node) int {
	b.nodes = append(b.nodes, node)
	return len(b.nodes) - 1
}
