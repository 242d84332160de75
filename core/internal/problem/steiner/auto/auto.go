// Package auto is the method Auto for Steiner Tree: it shrinks the graph until a
// dynamic program is cheap, and most graphs vanish before that.
//
// The techniques, cheapest first, are all exact:
//
//   - exchange arguments delete and contract edges, and cut vertices split the
//     graph into blocks (package reduce);
//   - heuristics find a light tree (package primal), and a lower bound either
//     proves it lightest or deletes the edges that no lighter tree can use
//     (package bound);
//   - a dynamic program finishes what is narrow ([ByWidth]) or has few terminals
//     (package subsets);
//   - branching on a vertex splits what is neither.
//
// Bounds and branching get only a share of the work that the dynamic program is
// expected to need, so at a fixed width the time stays near linear in the graph.
package auto

import (
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/internal/problem/steiner/auto/primal"
)

// Result is a lightest tree, if the terminals are connected, and how it was found.
type Result struct {
	Found  bool
	Weight graph.Weight
	Edges  []int // indices into the request's graph, in rising order
	Route  string
	Line   int // of the trace's pseudocode, for the last scene
}

// Fits reports whether [Solve] can take g. It cannot where the weights, in units
// of their greatest common divisor, add up to more than 2^60.
func Fits(g *graph.Graph) bool {
	unit := problem.Grain(g)
	total := graph.Weight(0)
	for _, e := range g.Edges {
		total = total.Plus(e.W / unit)
	}
	return total <= network.MaxTotal
}

// Solve answers a request that has a terminal, a graph that [Fits] and, if any,
// a valid decomposition. The result depends on nothing but the request.
// The trees that it finds on the way are offered to the run, as answer words them.
func Solve(run *problem.Run, req *problem.Request, byWidth ByWidth, answer func(Result) problem.Answer) Result {
	shared := &solver{
		Meter: &network.Meter{Run: run}, random: rand.New(rand.NewPCG(req.Seed, 0x57e1)),
		byWidth: byWidth, edges: len(req.Graph.Edges),
	}
	unit := problem.Grain(req.Graph)
	s := search{solver: shared, best: network.None(), stop: unlimited, outermost: true}
	s.improved = func(tree network.Tree) {
		run.Offer(func() problem.Answer { return answer(resultOf(req, tree)) })
	}
	g := load(s.Meter, req, unit)
	s.ranked = rank(g, req.Decomposition)
	s.story = newStory(run, req, unit, g)
	for e := range g.Edges {
		// An edge that costs nothing may as well be taken, and then all weights are positive.
		if g.Edges[e].W == 0 && !g.Edges[e].Gone() {
			g.Contract(e)
		}
	}
	s.solve(g)

	result := resultOf(req, s.best)
	result.Route = s.route.String()
	if result.Found { // The search's own figure is the one to verify. Only a tree on the way may get lighter by tidying.
		result.Weight = graph.Weight(s.best.W) * unit
	}
	return result
}

func resultOf(req *problem.Request, tree network.Tree) Result {
	result := Result{Found: tree.W < network.Far, Line: lineAnswer}
	if result.Found {
		result.Edges = tidy(req, tree.Inputs())
	}
	for _, e := range result.Edges {
		result.Weight += req.Graph.Edges[e].W
	}
	return result
}

// load makes the net of a request, with weights in that unit.
func load(meter *network.Meter, req *problem.Request, unit graph.Weight) *network.Net {
	meter.Reserve(network.BytesEach * (req.Graph.N() + len(req.Graph.Edges)))
	g := network.New(req.Graph.N())
	g.Edges = make([]network.Edge, 0, len(req.Graph.Edges))
	for i, e := range req.Graph.Edges {
		g.Add(e.U, e.V, int64(e.W/unit), i)
	}
	for _, t := range req.Terminals {
		g.Require(t)
	}
	return g
}

// tidy drops the edges of weight 0 that were contracted and then not needed.
func tidy(req *problem.Request, inputs []int) []int {
	forest := network.New(req.Graph.N())
	all := make([]int, len(inputs))
	for i, input := range inputs {
		forest.Add(req.Graph.Edges[input].U, req.Graph.Edges[input].V, 0, input)
		all[i] = i
	}
	for _, t := range req.Terminals {
		forest.Require(t)
	}
	edges := forest.Solution(primal.Trim(forest, all)).Inputs()
	slices.Sort(edges)
	return edges
}
