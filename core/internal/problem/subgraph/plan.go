package subgraph

import (
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/subset"
)

// plan is a nice decomposition of the pattern, and the steps that walk it.
//
// Only forget and join nodes have a step, and so a table. A vertex that is
// introduced gets its image at the next step, where its edges narrow the choice,
// and an edge is checked as soon as both its ends have images.
type plan struct {
	tree  []trace.Node
	steps []*step // the last has placed the whole pattern
	width int
	cost  float64
}

// step makes the table of one node from those of up to two earlier steps.
type step struct {
	node        int
	left, right int // −1 for a table that has placed nothing

	// placed lists the pattern vertices whose images the step looks at: left's
	// bag, the rest of right's, and then those that are introduced.
	placed    []int
	gone      int   // the place in placed of the vertex that is forgotten here; −1 at a join
	bag       []int // rising
	forgotten []int // left's, right's, and the one that is forgotten here
}

// attempts is how many elimination orders are compared, for a pattern of up to as many vertices.
const attempts = 48

// bestPlan takes, of several decompositions of least width, the one that looks
// cheapest on a graph of this density. They can differ a hundredfold.
func (in *instance) bestPlan() *plan {
	k, random := in.pattern.N(), rand.New(rand.NewPCG(1, 1))
	simple := in.pattern.Clone()
	simple.Directed = false
	simple.Simplify()
	var best *plan
	for attempt, shuffle := 0, subset.First(k); attempt == 0 || attempt < attempts && k <= attempts; attempt++ {
		e := &treedec.Elimination{Order: in.eliminate(simple, shuffle, attempt == 0)}
		if p := in.planOf(e.Nice(simple)); best == nil || p.width < best.width || p.width == best.width && p.cost < best.cost {
			best = p
		}
		shuffle = random.Perm(k)
	}
	return best
}

// eliminate finds an elimination order with the vertices renumbered, which breaks ties another way.
func (in *instance) eliminate(simple *graph.Graph, number []int, thorough bool) []int {
	shuffled := simple.Clone()
	for i, e := range simple.Edges {
		shuffled.Edges[i].U, shuffled.Edges[i].V = number[e.U], number[e.V]
	}
	options := treedec.Options{Heuristic: treedec.MinFill}
	if thorough {
		options.Heuristic = ""
	}
	e, err := treedec.Eliminate(in.run.Context(), shuffled, options)
	in.run.Must(err)
	for i, v := range e.Order {
		e.Order[i] = slices.Index(number, v)
	}
	return e.Order
}

func (in *instance) planOf(nodes []treedec.Node) *plan {
	p, k := &plan{}, in.pattern.N()
	kinds := map[treedec.Kind]trace.NodeKind{treedec.Leaf: trace.Leaf, treedec.Introduce: trace.Introduce, treedec.Forget: trace.Forget, treedec.Join: trace.Join}
	shown, below := make([]int, len(nodes)), make([]int, len(nodes)) // each node's place in tree, and its highest step
	complete := false
	for i, node := range nodes {
		if node.Kind == treedec.IntroduceEdge {
			shown[i] = shown[node.Children[0]]
			below[i] = below[node.Children[0]]
			continue
		}
		shown[i] = len(p.tree)
		p.width = max(p.width, len(node.Bag)-1)
		p.tree = append(p.tree, trace.Node{Kind: kinds[node.Kind], Bag: node.Bag, Parent: -1})
		if node.Kind == treedec.Introduce || node.Kind == treedec.Forget {
			p.tree[shown[i]].About = []int{node.Vertex}
		}
		sources := [2]int{-1, -1}
		for side, child := range node.Children {
			if child >= 0 {
				p.tree[shown[child]].Parent = shown[i]
				sources[side] = below[child]
			}
		}
		below[i] = sources[0]
		if !complete && (node.Kind == treedec.Forget || node.Kind == treedec.Join) {
			s := p.newStep(node, sources)
			below[i] = len(p.steps)
			p.steps = append(p.steps, s)
			p.cost += in.estimate(p, s)
			complete = len(s.bag)+len(s.forgotten) == k
		}
	}
	return p
}

func (p *plan) newStep(node treedec.Node, sources [2]int) *step {
	s := &step{node: len(p.tree) - 1, left: sources[0], right: sources[1], gone: -1, bag: node.Bag}
	place := func(vertices ...int) {
		for _, x := range vertices {
			if !slices.Contains(s.placed, x) {
				s.placed = append(s.placed, x)
			}
		}
	}
	for _, source := range sources {
		if source >= 0 {
			place(p.steps[source].bag...)
			s.forgotten = append(s.forgotten, p.steps[source].forgotten...)
		}
	}
	if node.Kind == treedec.Forget {
		place(node.Vertex)
		s.gone = slices.Index(s.placed, node.Vertex)
		s.forgotten = append(s.forgotten, node.Vertex)
	}
	place(node.Bag...)
	return s
}

// toCome is the number of pattern vertices that have no image yet after s.
func (in *instance) toCome(s *step) int { return in.pattern.N() - len(s.bag) - len(s.forgotten) }

// estimate is the number of moves and candidates that s would meet if the graph's edges were random.
func (in *instance) estimate(p *plan, s *step) float64 {
	moves := in.expected(s.placed, nil)
	candidates := moves
	for _, source := range []int{s.left, s.right} {
		if source >= 0 {
			from := p.steps[source]
			sets := in.expected(from.forgotten, from.bag)
			moves *= min(sets, 1)
			candidates *= min(sets, float64(subset.Count(len(from.forgotten)+in.toCome(from), len(from.forgotten))))
		}
	}
	return float64(moves) + float64(candidates) // The conversions keep the sum the same on every platform.
}

// expected is the mean number of ways to place the free vertices, once the fixed ones have their images.
func (in *instance) expected(free, fixed []int) float64 {
	n, ways := float64(in.graph.N()), 1.0
	density := float64(len(in.graph.Edges)+1) / (n * n)
	if !in.host.directed {
		density *= 2
	}
	for _, ties := range in.guest.ties(slices.Concat(fixed, free))[len(fixed):] {
		in.run.Tick(len(free))
		ways = min(ways*n, 1e100)
		for range ties {
			ways *= density
		}
	}
	return ways
}
