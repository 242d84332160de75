package network

// trail is a set of input edges: one edge, or the union of two trails. Trails
// never change, so nets share them and a union takes O(1).
type trail struct {
	left, right *trail
	input       int
}

func join(a, b *trail) *trail {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	}
	return &trail{left: a, right: b}
}

// Tree is a set of input edges with their weight: a solution, or part of one.
type Tree struct {
	W     int64
	trail *trail
}

// None stands for no solution, and is heavier than any.
func None() Tree { return Tree{W: Far} }

// Plus is the union of two disjoint sets of edges.
func (t Tree) Plus(u Tree) Tree { return Tree{t.W + u.W, join(t.trail, u.trail)} }

// Inputs lists the indices of t's edges in the input.
func (t Tree) Inputs() []int {
	var inputs []int
	for stack := []*trail{t.trail}; len(stack) > 0; {
		top := stack[len(stack)-1]
		switch stack = stack[:len(stack)-1]; {
		case top == nil:
		case top.left == nil:
			inputs = append(inputs, top.input)
		default:
			stack = append(stack, top.left, top.right)
		}
	}
	return inputs
}

// Solution is what g has paid for, and these edges of g.
func (g *Net) Solution(edges []int) Tree {
	t := g.Paid
	for _, e := range edges {
		t = t.Plus(Tree{g.Edges[e].W, g.Edges[e].trail})
	}
	return t
}

// Weigh adds up the weights of these edges.
func (g *Net) Weigh(edges []int) (w int64) {
	for _, e := range edges {
		w += g.Edges[e].W
	}
	return w
}

// Open is all the input's edges that g's edges stand for.
func (g *Net) Open() (all Tree) {
	for _, e := range g.Edges {
		if !e.Gone() {
			all = all.Plus(Tree{e.W, e.trail})
		}
	}
	return all
}
