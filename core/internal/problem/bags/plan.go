package bags

import (
	"math"

	"repsets/core/graph"
	"repsets/core/treedec"
)

// Plan is a nice decomposition of a graph, made ready for one problem.
type Plan struct {
	Problem
	Graph *graph.Graph
	Nodes []Node
	// Work estimates the candidates of a run, were every cell as full as pruning
	// allows. Sparse graphs need far fewer.
	Work int64

	// slot has the number of each vertex's slot.
	slot   []uint8
	origin origin
}

// MaxWidth is the widest decomposition that a plan can follow: a forest has to fit in one word.
func (p Problem) MaxWidth() int {
	if p.Star {
		return slots - 2
	}
	return slots - 1
}

// NewPlan prepares a nice decomposition of g. It gives nil if that is wider than MaxWidth.
func NewPlan(p Problem, g *graph.Graph, nice []treedec.Node) *Plan {
	plan := &Plan{Problem: p, Graph: g, Nodes: make([]Node, len(nice)), slot: make([]uint8, g.N())}
	for i := len(nice) - 1; i >= 0; i-- {
		if len(nice[i].Bag) > p.MaxWidth()+1 {
			return nil
		}
		at := &plan.Nodes[i]
		at.Node = nice[i]
		at.Index = i
		for _, v := range at.Bag {
			at.Slots |= plan.slotOf(v)
		}
		switch at.Kind {
		case treedec.Forget: // On the way down, this is where the vertex appears.
			plan.slot[at.Vertex] = uint8((^at.Slots).first() % slots)
			at.V = plan.slotOf(at.Vertex)
		case treedec.Introduce:
			at.V = plan.slotOf(at.Vertex)
		case treedec.IntroduceEdge:
			at.U = plan.slotOf(g.Edges[at.Edge].U)
			at.V = plan.slotOf(g.Edges[at.Edge].V)
		}
	}
	for i, forgotten := range plan.Forgotten(func(int) bool { return true }) {
		plan.Nodes[i].Complete = int(forgotten)+len(nice[i].Bag) == g.N()
	}
	plan.countEdges()
	return plan
}

func (p *Plan) slotOf(v int) Slots { return 1 << p.slot[v] }

// Forgotten counts, for each node, the vertices of some kind that are forgotten at it or below it.
func (p *Plan) Forgotten(counts func(v int) bool) []int32 {
	forgotten := make([]int32, len(p.Nodes))
	for i := range p.Nodes {
		at := &p.Nodes[i]
		for _, c := range at.Children {
			if c >= 0 {
				forgotten[i] += forgotten[c]
			}
		}
		if at.Kind == treedec.Forget && counts(at.Vertex) {
			forgotten[i]++
		}
	}
	return forgotten
}

// edgeCounts says how many of its edges each slot has seen.
type edgeCounts [slots]int32

// countEdges finds what each node has left, and adds up the Work.
func (p *Plan) countEdges() {
	degree := make([]int32, p.Graph.N())
	for _, e := range p.Graph.Edges {
		degree[e.U]++
		degree[e.V]++
	}
	var stack []edgeCounts
	for i := range p.Nodes {
		at := &p.Nodes[i]
		var other edgeCounts
		switch at.Kind {
		case treedec.Leaf:
			stack = append(stack, edgeCounts{})
		case treedec.Join:
			other = stack[len(stack)-1]
			stack = stack[:len(stack)-1]
		}
		seen := &stack[len(stack)-1]
		p.Work = min(p.Work+p.estimate(at, degree, seen, &other), math.MaxInt64/2)
		switch at.Kind {
		case treedec.IntroduceEdge:
			seen[at.U.first()]++
			seen[at.V.first()]++
		case treedec.Forget:
			seen[at.V.first()] = 0
		}
		for _, v := range at.Bag {
			slot := p.slot[v]
			seen[slot] += other[slot]
			if degree[v] > seen[slot] {
				at.OneLeft |= 1 << slot
			}
			if degree[v] > seen[slot]+1 {
				at.TwoLeft |= 1 << slot
			}
		}
	}
}

// estimate is the candidates of one node. An open vertex doubles the forests
// of each child in which it has an edge, and a join pairs them up.
func (p *Plan) estimate(at *Node, degree []int32, left, right *edgeCounts) int64 {
	candidates := int64(1)
	for _, v := range at.Bag {
		a, b := left[p.slot[v]], right[p.slot[v]]
		if p.Goal == Tour && !p.Star && !p.Graph.Directed {
			candidates *= degreePairs(a, b, degree[v]-a-b)
		} else {
			candidates *= int64(p.Closed(v)) + 1<<(min(a, 1)+min(b, 1))
		}
	}
	if at.Kind == treedec.Join {
		return candidates/4 + 1
	}
	return candidates/2 + 1
}

// degreePairs counts the degrees that a vertex of a cycle can have in two
// children, given its edges in each and those to come. It is at least 1.
func degreePairs(left, right, toCome int32) (pairs int64) {
	for a := range min(left, 2) + 1 {
		pairs += int64(max(min(right, 2-a)-max(2-a-toCome, 0)+1, 0))
	}
	return max(pairs, 1)
}
