package panes

import (
	"slices"

	"repsets/core/trace"
	"repsets/ui/internal/editor"
)

// bag is a bag of a decomposition that no neighbour contains. It stands for all the nice nodes around it that hold only part of it.
type bag struct {
	vertices []int
	nodes    []int // They are in the order of the run.
	parent   int   // It is −1 at a root.
	children []int
	// depth counts from the root. Leaves have the lanes 0, 1, 2 and so on, and any other bag is midway between its children.
	depth int
	lane  float64
}

// bagTree is a decomposition with every bag folded into a neighbour that contains it.
type bagTree struct {
	nodes        []trace.Node
	bags         []bag
	bagOf        []int // For each node.
	depth, lanes int
}

// newBagTree folds a nice decomposition. One that is still being made is left as it is, since each step is about one of its bags.
func newBagTree(nodes []trace.Node) *bagTree {
	t := &bagTree{nodes: nodes, bagOf: make([]int, len(nodes))}
	// top is the highest node that each node has been folded with so far, and largest the bag of those.
	top, largest := make([]int, len(nodes)), make([][]int, len(nodes))
	for i, node := range nodes {
		top[i], largest[i] = i, node.Bag
	}
	for i, node := range nodes { // Children come before their parents.
		switch parent := node.Parent; {
		case parent < 0 || node.Kind == trace.Eliminate:
		case editor.Holds(largest[i], largest[parent]):
			top[i], largest[parent] = parent, largest[i]
		case editor.Holds(largest[parent], largest[i]):
			top[i] = parent
		}
	}
	for i, node := range slices.Backward(nodes) {
		if top[i] != i {
			t.bagOf[i] = t.bagOf[top[i]]
			continue
		}
		t.bagOf[i] = len(t.bags)
		t.add(largest[i], node.Parent)
	}
	for i := range nodes {
		b := &t.bags[t.bagOf[i]]
		b.nodes = append(b.nodes, i)
	}
	for i, b := range t.bags {
		if b.parent < 0 {
			t.assignLanes(i)
		}
	}
	return t
}

// add hangs a new bag under that of a node, or makes it a root.
func (t *bagTree) add(vertices []int, parentNode int) {
	b := bag{vertices: vertices, parent: -1}
	if parentNode >= 0 {
		b.parent = t.bagOf[parentNode]
		b.depth = t.bags[b.parent].depth + 1
		// Bags are made from the last node down, so this keeps children in the order of the run.
		t.bags[b.parent].children = slices.Insert(t.bags[b.parent].children, 0, len(t.bags))
	}
	t.depth = max(t.depth, b.depth)
	t.bags = append(t.bags, b)
}

func (t *bagTree) assignLanes(i int) {
	b := &t.bags[i]
	if len(b.children) == 0 {
		b.lane = float64(t.lanes)
		t.lanes++
		return
	}
	for _, child := range b.children {
		t.assignLanes(child)
	}
	b.lane = (t.bags[b.children[0]].lane + t.bags[b.children[len(b.children)-1]].lane) / 2
}
