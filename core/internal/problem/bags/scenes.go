package bags

import (
	"fmt"
	"slices"

	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/english"
)

const (
	// A graph of more vertices than this is eliminated, and a longer solution traced back, in a few large strides.
	maxShownSingly = 60
	strides        = 8
	// A scene's table has at most maxFacts rows, and a sentence has room to name maxNamedFills edges.
	maxFacts      = 200
	maxNamedFills = 3
)

// recordPlan begins the trace, and shows the decomposition being made.
func (s *solver) recordPlan() {
	tracer := s.run.Trace
	if !tracer.On() {
		return
	}
	tracer.Begin(trace.Heading{Code: s.code(), Table: s.Words.Table, Noun: "forest", Weighted: true, Tree: s.tree(), Note: s.Note()})
	switch n := s.Graph.N(); {
	case s.origin.given != nil:
		tracer.Scene(s.givenScene)
	case n <= maxShownSingly:
		for i := range n {
			tracer.Scene(func() trace.Scene { return s.eliminationScene(i) })
		}
	default:
		for i := 1; i <= strides; i++ {
			tracer.Scene(func() trace.Scene { return s.strideScene(n * i / strides) })
		}
	}
	tracer.Scene(s.niceScene)
}

func (p *Plan) set(vertices []int) string {
	return english.Braces(vertices, func(v int) string { return p.Graph.Labels[v] })
}

func (p *Plan) givenScene() trace.Scene {
	bags := p.origin.given.Bags
	scene := trace.Scene{
		Say: trace.Say{
			What: fmt.Sprintf("The given decomposition has %s and width %d.", english.Counted(len(bags), "bag", "bags"), p.Width()),
			Why:  "It has been checked: every vertex and edge is in some bag, and the bags that hold any one vertex are connected.",
		},
		Line: lineDecompose, Title: "Bags", Facts: [][]string{{"bag", "vertices"}},
	}
	for i, bag := range bags[:min(len(bags), maxFacts)] {
		scene.Facts = append(scene.Facts, []string{fmt.Sprint(i + 1), list(p.Graph, bag, " ")})
	}
	return scene
}

// eliminationBag is a vertex with its later neighbours, in rising order.
func (p *Plan) eliminationBag(v int) []int {
	return slices.Sorted(slices.Values(append([]int{v}, p.origin.elimination.Later[v]...)))
}

// eliminationForest is the bags of the first vertices to go. A bag gets its parent when that goes too.
func (p *Plan) eliminationForest(done int) []trace.Node {
	e := p.origin.elimination
	forest := make([]trace.Node, done)
	place := slices.Repeat([]int{-1}, p.Graph.N())
	for i, v := range slices.Backward(e.Order[:done]) {
		forest[i] = trace.Node{Kind: trace.Eliminate, About: []int{v}, Bag: p.eliminationBag(v), Parent: -1}
		place[v] = i
		if later := e.Later[v]; len(later) > 0 {
			forest[i].Parent = place[later[0]]
		}
	}
	return forest
}

// fills lists the edges that each of the first vertices adds when it goes.
func (p *Plan) fills(done int) [][][2]int {
	adjacent := make(map[[2]int]bool)
	for _, e := range p.Graph.Edges {
		adjacent[[2]int{min(e.U, e.V), max(e.U, e.V)}] = true
	}
	fills := make([][][2]int, done)
	for i, v := range p.origin.elimination.Order[:done] {
		later := slices.Sorted(slices.Values(p.origin.elimination.Later[v]))
		for j, a := range later {
			for _, b := range later[j+1:] {
				if pair := [2]int{a, b}; !adjacent[pair] {
					adjacent[pair] = true
					fills[i] = append(fills[i], pair)
				}
			}
		}
	}
	return fills
}

// eliminated is some vertices with all their edges.
func (p *Plan) eliminated(vertices []int) trace.Mark {
	gone := make([]bool, p.Graph.N())
	for _, v := range vertices {
		gone[v] = true
	}
	shape := trace.Shape{Vertices: vertices}
	for _, e := range p.Graph.Edges {
		if gone[e.U] || gone[e.V] {
			shape.Edges = append(shape.Edges, [2]int{e.U, e.V})
		}
	}
	return trace.Mark{Role: trace.RolePast, Shape: shape, Legend: "eliminated"}
}

func (p *Plan) eliminationScene(i int) trace.Scene {
	order := p.origin.elimination.Order
	fills := p.fills(i + 1)
	v := order[i]
	gone := order[:i]
	standing := slices.DeleteFunc(slices.Concat(fills...), func(e [2]int) bool {
		return slices.Contains(gone, e[0]) || slices.Contains(gone, e[1])
	})
	scene := trace.Scene{
		Say: p.sayElimination(i, fills[i]), Line: lineDecompose,
		Picture: trace.Picture{Graph: []trace.Mark{
			p.eliminated(gone),
			{Role: trace.RoleBag, Shape: trace.Shape{Vertices: p.eliminationBag(v)}, Legend: "bag"},
			{Role: trace.RoleFill, Shape: trace.Shape{Edges: standing}, Legend: "fill edge"},
		}, Tags: []trace.Tag{{Vertex: v, Text: "goes"}}},
		Title: "Elimination order", Facts: [][]string{{"vertex", "bag", "fill edges"}},
		Tree: p.eliminationForest(i + 1), Nodes: []int{i},
	}
	for j, u := range order[:i+1] {
		fill := "none"
		if len(fills[j]) > 0 {
			fill = english.Join(edgeNames(p.Graph, fills[j]), ", ")
		}
		scene.Facts = append(scene.Facts, []string{p.Graph.Labels[u], list(p.Graph, p.eliminationBag(u), " "), fill})
	}
	return scene
}

func (p *Plan) sayElimination(i int, fill [][2]int) trace.Say {
	e := p.origin.elimination
	v := e.Order[i]
	label := p.Graph.Labels[v]
	what := fmt.Sprintf("Eliminate %s: its bag is %s, and it needs no fill edge.", label, p.set(p.eliminationBag(v)))
	if len(fill) > 0 {
		added := english.List(edgeNames(p.Graph, fill), "and")
		if len(fill) > maxNamedFills {
			added = fmt.Sprint(len(fill), " fill edges")
		}
		what = fmt.Sprintf("Eliminate %s: its bag is %s, and it adds %s.", label, p.set(p.eliminationBag(v)), added)
	}
	why := "A vertex leaves with its neighbours as its bag, and fill edges join them so that they share a later bag too. "
	switch {
	case len(e.Later[v]) == 0:
		why = fmt.Sprintf("%s has no neighbour left, so its bag is a root. The largest bag has %d, which makes the width %d.", label, p.Width()+1, p.Width())
	case i < p.origin.byHand:
		why += "You chose this one."
	case e.By == treedec.MinFill:
		why += "No vertex needs fewer."
	case e.By == treedec.MinDegree:
		why += "No vertex has fewer neighbours."
	default:
		why += "A search chose this order."
	}
	return trace.Say{What: what, Why: why}
}

func (p *Plan) strideScene(done int) trace.Scene {
	e := p.origin.elimination
	var count [slots + 1]int
	widest := e.Order[0]
	for _, v := range e.Order[:done] {
		count[len(e.Later[v])+1]++
		if len(e.Later[v]) >= len(e.Later[widest]) {
			widest = v
		}
	}
	scene := trace.Scene{
		Say: trace.Say{
			What: fmt.Sprintf("Eliminate %d of the %d vertices: the largest bag so far has %d.", done, p.Graph.N(), len(e.Later[widest])+1),
			Why:  "Each vertex leaves with its neighbours as its bag, and fill edges join them so that they share a later bag too.",
		},
		Line: lineDecompose,
		Picture: trace.Picture{Graph: []trace.Mark{
			p.eliminated(e.Order[:done]),
			{Role: trace.RoleBag, Shape: trace.Shape{Vertices: p.eliminationBag(widest)}, Legend: "largest bag"},
		}},
		Title: "Bags so far", Facts: [][]string{{"size", "bags"}},
		Tree: p.eliminationForest(done), Nodes: []int{slices.Index(e.Order, widest)},
	}
	for size, bags := range count {
		if bags > 0 {
			scene.Facts = append(scene.Facts, []string{fmt.Sprint(size), fmt.Sprint(bags)})
		}
	}
	return scene
}

func (p *Plan) niceScene() trace.Scene {
	var count [treedec.Join + 1]int
	for i := range p.Nodes {
		count[p.Nodes[i].Kind]++
	}
	return trace.Scene{
		Say: trace.Say{
			What: fmt.Sprintf("Make the tree nice: %d nodes, each of which does one small thing.", len(p.Nodes)),
			Why:  "A bag separates the graph below it from the rest, so a table need only say what each partial solution does in the bag.",
		},
		Line: lineDecompose, Title: "Nice tree decomposition",
		Facts: [][]string{
			{"node", "count", "what it does"},
			{"leaf", fmt.Sprint(count[treedec.Leaf]), "starts with an empty bag"},
			{"introduce", fmt.Sprint(count[treedec.Introduce]), "adds a vertex to the bag"},
			{"edge", fmt.Sprint(count[treedec.IntroduceEdge]), "adds an edge within the bag"},
			{"forget", fmt.Sprint(count[treedec.Forget]), "takes a vertex out for good"},
			{"join", fmt.Sprint(count[treedec.Join]), "glues two branches"},
		},
	}
}
