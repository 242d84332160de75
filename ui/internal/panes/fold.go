package panes

import (
	"slices"

	"repsets/core/trace"
)

// fold cuts a window out of a forest of any size.
type fold struct {
	nodes    []trace.Node
	children [][]int // of each node, and last the roots
	size     []int   // of each subtree
	height   []int   // in nodes
	boxes    []box
	path     []int // from the centre up to the top of the window
	levels   int
}

// box is a node in the window, or a stub for the nodes that are folded away behind it.
type box struct {
	node, folded int
	parent       int // index among the boxes, or −1
	level        int
	left, right  float64 // its share of the width, within 0 … 1
}

func newFold(nodes []trace.Node) *fold {
	n := len(nodes)
	f := &fold{nodes: nodes, children: make([][]int, n+1), size: make([]int, n+1), height: make([]int, n+1)}
	for i := range nodes { // children come before their parents
		f.size[i]++
		f.height[i]++
		parent := f.parent(i)
		f.children[parent] = append(f.children[parent], i)
		f.size[parent], f.height[parent] = f.size[parent]+f.size[i], max(f.height[parent], f.height[i])
	}
	return f
}

// parent hangs the roots on one more node, which is never drawn.
func (f *fold) parent(i int) int {
	if f.nodes[i].Parent < 0 {
		return len(f.nodes)
	}
	return f.nodes[i].Parent
}

// around lays out the window of so many levels and columns that has the centre in it.
func (f *fold) around(centre, levels, columns int) []box {
	f.boxes, f.path, f.levels = nil, []int{centre}, levels
	// Climb while the centre keeps room for what is under it.
	below, spare := min(f.height[centre], max(levels-3, (levels+1)/2)), columns-min(max(len(f.children[centre]), 1), 2)
	top := centre
	for top < len(f.nodes) {
		parent := f.parent(top)
		if spare -= min(len(f.children[parent])-1, 1); spare < 0 || parent < len(f.nodes) && len(f.path)+below+min(f.nodes[parent].Parent+1, 1) > levels {
			break
		}
		top, f.path = parent, append(f.path, parent)
	}
	switch {
	case top == len(f.nodes):
		f.spread(top, box{parent: -1, right: 1}, columns)
	case f.nodes[top].Parent >= 0 && levels > 2:
		f.boxes = append(f.boxes, box{node: f.nodes[top].Parent, folded: len(f.nodes) - f.size[top], parent: -1, right: 1})
		f.place(box{node: top, level: 1, right: 1}, columns)
	default:
		f.place(box{node: top, parent: -1, right: 1}, columns)
	}
	return f.boxes
}

// place adds a node, or a stub for its subtree if its children would not fit.
func (f *fold) place(b box, columns int) {
	children := f.children[b.node]
	full := len(children) > 0 && b.level == f.levels-1
	if full && !slices.Contains(f.path, b.node) {
		b.folded = f.size[b.node]
	}
	if f.boxes = append(f.boxes, b); !full {
		f.spread(b.node, box{parent: len(f.boxes) - 1, level: b.level + 1, left: b.left, right: b.right}, columns)
	}
}

// spread shares the slot among a node's children, the one on the way to the centre first.
func (f *fold) spread(node int, slot box, columns int) {
	shown, rest := slices.Clone(f.children[node]), []int(nil)
	if len(shown) > columns {
		keep := columns - 1
		if i := slices.IndexFunc(shown, func(c int) bool { return slices.Contains(f.path, c) }); i >= 0 {
			keep = max(keep, 1)
			shown[0], shown[i] = shown[i], shown[0]
		}
		shown, rest = shown[:keep], shown[keep:]
	}
	shares, used := make([]int, len(shown)), min(len(shown)+min(len(rest), 1), columns)
	for i, child := range shown {
		shares[i] = 1
		if slices.Contains(f.path, child) {
			shares[i] += min(f.breadth(child, f.levels-slot.level)-1, columns-used)
			used += shares[i] - 1
		}
	}
	for i, child := range shown {
		more := min(f.breadth(child, f.levels-slot.level)-shares[i], columns-used)
		shares[i], used = shares[i]+more, used+more
	}
	width := (slot.right - slot.left) / float64(max(used, 1))
	for i, child := range shown {
		slot.node, slot.right = child, slot.left+width*float64(shares[i])
		f.place(slot, shares[i])
		slot.left = slot.right
	}
	if len(rest) > 0 && len(shown) < columns {
		slot.node, slot.right = rest[0], slot.left+width
		for _, child := range rest {
			slot.folded += f.size[child]
		}
		f.boxes = append(f.boxes, slot)
	}
}

// breadth is how many columns a subtree takes within so many levels.
func (f *fold) breadth(node, levels int) int {
	total := 0
	for _, child := range f.children[node] {
		if levels > 1 {
			total += f.breadth(child, levels-1)
		}
	}
	return max(total, 1)
}
