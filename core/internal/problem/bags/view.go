package bags

import (
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/core/treedec"
)

// bag lists a node's vertices, and then ★ if the problem has it.
func (p *Plan) bag(at *Node) []int {
	if p.Star {
		return append(slices.Clip(at.Bag), p.Graph.N())
	}
	return at.Bag
}

// slotNumber is the slot of a vertex or of ★.
func (p *Plan) slotNumber(v int) int {
	if v == p.Graph.N() {
		return Star.first()
	}
	return int(p.slot[v])
}

// view shows a state of a node. Only a shape needs the past, which takes long to find.
func (p *Plan) view(at *Node, state State, past trace.Shape) View {
	v := View{Graph: p.Graph, Bag: p.bag(at), Past: past}
	for _, u := range v.Bag {
		v.Marks = append(v.Marks, state.Of(1<<p.slotNumber(u)))
	}
	return v
}

// past is the vertices forgotten and the edges introduced at a node or below it.
func (p *Plan) past(at *Node) (past trace.Shape) {
	for i, owed := at.Index, 1; owed > 0; i-- {
		below := &p.Nodes[i]
		owed += below.arity() - 1
		switch below.Kind {
		case treedec.Forget:
			past.Vertices = append(past.Vertices, below.Vertex)
		case treedec.IntroduceEdge:
			past.Edges = append(past.Edges, ends(p.Graph, below.Edge))
		}
	}
	slices.Sort(past.Vertices)
	return past
}

// about is the vertex or the two ends that a node acts on.
func (p *Plan) about(at *Node) []int {
	switch at.Kind {
	case treedec.Introduce, treedec.Forget:
		return []int{at.Vertex}
	case treedec.IntroduceEdge:
		e := ends(p.Graph, at.Edge)
		return e[:]
	}
	return nil
}

// drawForest gives a forest's label, like "ad | bc", and a path through each of its blocks.
func (p *Plan) drawForest(forest partition, open []int) (label string, edges [][2]int) {
	if len(open) == 0 {
		return "∅", nil
	}
	var labels []string
	for _, block := range p.blocks(forest, open) {
		labels = append(labels, list(p.Graph, block, spacer(p.Graph, open)))
		edges = append(edges, trace.Walk(block, false).Edges...)
	}
	return strings.Join(labels, " | "), edges
}

// blocks groups some vertices by what a forest connects, and otherwise keeps their order.
func (p *Plan) blocks(forest partition, vertices []int) (blocks [][]int) {
	for _, v := range vertices {
		at := slices.IndexFunc(blocks, func(block []int) bool { return forest.together(p.slotNumber(block[0]), p.slotNumber(v)) })
		if at < 0 {
			at = len(blocks)
			blocks = append(blocks, nil)
		}
		blocks[at] = append(blocks[at], v)
	}
	return blocks
}

// owed is the weight of the bag's own vertices, which an entry pays only when they are forgotten.
func (p *Plan) owed(view View) graph.Weight {
	if p.Words.Counted == nil {
		return 0
	}
	return graph.Weight(len(view.With(*p.Words.Counted))) * graph.One
}

// draw shows a partial solution of a state.
func (s *solver) draw(view View, e entry) trace.Piece {
	piece := trace.Piece{Weight: e.weight + s.owed(view), Shape: s.Words.Shape(view, s.sets.elements(e))}
	piece.Label, piece.Forest = s.drawForest(e.forest, view.With(Open))
	return piece
}

// picture shows the bag between the part of the graph below it and the part to come.
func (p *Plan) picture(at *Node, view View) trace.Picture {
	seen := make([]bool, p.Graph.N())
	introduced := make(map[[2]int]bool, len(view.Past.Edges))
	for _, v := range slices.Concat(view.Past.Vertices, at.Bag) {
		seen[v] = true
	}
	for _, e := range view.Past.Edges {
		introduced[e] = true
	}
	var future trace.Shape
	for v, seen := range seen {
		if !seen {
			future.Vertices = append(future.Vertices, v)
		}
	}
	for i := range p.Graph.Edges {
		if e := ends(p.Graph, i); !introduced[e] {
			future.Edges = append(future.Edges, e)
		}
	}
	picture := trace.Picture{Graph: []trace.Mark{
		{Role: trace.RoleFuture, Shape: future, Legend: "still to come"},
		{Role: trace.RolePast, Shape: view.Past, Legend: "forgotten"},
		{Role: trace.RoleBag, Shape: trace.Shape{Vertices: at.Bag}, Legend: "bag"},
	}}
	for i, v := range at.Bag {
		if text := p.Words.Marks[view.Marks[i]].Tag; text != "" {
			picture.Tags = append(picture.Tags, trace.Tag{Vertex: v, Text: text})
		}
	}
	return picture
}

// tree is the nice decomposition, for the outline.
func (p *Plan) tree() []trace.Node {
	kinds := [...]trace.NodeKind{
		treedec.Leaf: trace.Leaf, treedec.Introduce: trace.Introduce, treedec.IntroduceEdge: trace.IntroduceEdge,
		treedec.Forget: trace.Forget, treedec.Join: trace.Join,
	}
	tree := make([]trace.Node, len(p.Nodes))
	for i := range p.Nodes {
		at := &p.Nodes[i]
		tree[i] = trace.Node{Kind: kinds[at.Kind], About: p.about(at), Bag: at.Bag, Parent: -1}
		for _, c := range at.Children[:at.arity()] {
			tree[c].Parent = i
		}
	}
	return tree
}
