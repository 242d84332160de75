package bags

import (
	"cmp"
	"slices"

	"repsets/core/trace"
	"repsets/core/treedec"
)

// recordTable adds to the trace the row of the table that has just been filled, its smallest states first.
func (s *solver) recordTable(st *step, tab *table) {
	if !s.run.Trace.On() {
		return
	}
	s.run.Trace.Row(trace.Row{Label: s.label(st.Node), Node: st.Index, Bound: 1 << max(len(s.bag(st.Node))-1, 0)})
	s.trail.fixed = s.trail.length

	views, order := make([]View, len(tab.cells)), make([]int, len(tab.cells))
	for i, c := range tab.cells {
		views[i], order[i] = s.view(st.Node, c.state), i
	}
	slices.SortFunc(order, func(i, j int) int {
		x, y := views[i].With(Open), views[j].With(Open)
		return cmp.Or(cmp.Compare(len(x), len(y)), slices.Compare(x, y), slices.Compare(views[i].Marks, views[j].Marks))
	})
	tab.traced = make([]int, len(tab.cells))
	for _, i := range order {
		c := tab.cells[i]
		label, _ := s.Words.Cell(views[i])
		recipes := slices.Clone(s.agenda.recipesOf(s.agenda.states.find(uint64(c.state))))
		tab.traced[i] = s.run.Trace.Cell(
			trace.Cell{Label: label, Candidates: int(c.candidates), Kept: len(c.entries)},
			func() trace.Replay { return s.replay(st, recipes) })
	}
}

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

// view leaves out Past, which takes longer.
func (p *Plan) view(at *Node, state State) View {
	v := View{Graph: p.Graph, Bag: p.bag(at)}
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

// picture shows the bag between the part of the graph below it and the part to come.
func (p *Plan) picture(at *Node, view View) trace.Picture {
	seen, introduced := make([]bool, p.Graph.N()), make(map[[2]int]bool, len(view.Past.Edges))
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
	if about := p.about(at); about != nil {
		picture.Graph = append(picture.Graph, trace.Mark{Role: trace.RoleAnchor, Shape: trace.Walk(about, false)})
	}
	for i, v := range at.Bag {
		if text := p.Words.Tags[view.Marks[i]]; text != "" {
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
