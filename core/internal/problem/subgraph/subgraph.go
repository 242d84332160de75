// Package subgraph finds a copy of a pattern in a graph (k-Tree and k-Subgraph
// Isomorphism in the paper). The copy need not be induced.
//
// It walks a nice tree decomposition of the pattern, leaves first. At a node,
// each pattern vertex is forgotten, in the bag, or still to come, and no edge
// joins a forgotten vertex to one that is to come. So once the images of the bag
// are fixed, the rest of a copy asks only one thing of the p forgotten vertices:
// that their images stay clear of its own q. A cell is a node and an image of its
// bag, and it keeps a q-representative family of the forgotten vertices' images.
//
// For a pattern of k vertices and width t there are O(k·n^(t+1)) cells of at
// most C(k, p) sets each.
package subgraph

import (
	"errors"
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
)

// Tree solves "tree".
func Tree() problem.Solver {
	return solver(checkTree)
}

// Any solves "subgraph".
func Any() problem.Solver {
	return solver(func(*graph.Graph) error { return nil })
}

func solver(check func(pattern *graph.Graph) error) problem.Solver {
	return problem.Solver{
		Solve: func(run *problem.Run, req *problem.Request) (problem.Answer, error) {
			if err := check(req.Pattern); err != nil {
				return problem.Answer{}, err
			}
			return solve(run, req)
		},
		Verify: verify,
	}
}

// mostVertices is the largest pattern.
const mostVertices = 1000

// instance is one request being solved.
type instance struct {
	run            *problem.Run
	graph, pattern *graph.Graph
	host, guest    sides // of the graph and of the pattern
	drawn          sides // of the graph, for pictures, where its directions do not count
	pruner         *prune.Pruner
	plan           *plan
	byDegree       bool // a vertex is no image for a pattern vertex of higher degree
}

func solve(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	g, pattern := req.Graph, req.Pattern
	directed := g.Directed && pattern.Directed
	in := &instance{run: run, graph: g, pattern: pattern, host: sidesOf(g, directed), guest: sidesOf(pattern, directed)}
	if g.Directed && !directed && run.Trace != nil {
		in.drawn = sidesOf(g, true)
	}
	in.pruner = prune.New(run, prune.Config{Method: req.Method, Universe: g.N(), Collection: req.Collection, X: req.X, Seed: req.Seed, Steps: 2 * pattern.N()})
	switch {
	case pattern.N() > g.N():
		in.begin()
		return in.tooFewVertices(), nil
	case pattern.N() > mostVertices:
		return problem.Answer{}, &problem.LimitError{Cause: fmt.Sprintf("the pattern has %d vertices, and the limit is %d; use a smaller pattern", pattern.N(), mostVertices)}
	}
	in.plan = in.bestPlan()
	if req.Balance > 0 {
		in.balance(req.Balance)
	} else {
		in.begin()
	}
	if req.Method == problem.Auto {
		return in.auto(), nil
	}
	for _, s := range in.plan.steps {
		in.pruner.Foresee(len(s.forgotten), in.toCome(s), 0)
		if err := in.pruner.WithinReach(len(s.forgotten), in.toCome(s), fmt.Sprintf("with a pattern of %d vertices", pattern.N())); err != nil {
			return problem.Answer{}, err
		}
	}
	return in.byTable(), nil
}

// byTable fills the table, node by node.
func (in *instance) byTable() problem.Answer {
	in.run.UseWidth(in.plan.width)
	tables := make([]*table, len(in.plan.steps))
	take := func(step int) *table {
		if step < 0 {
			return in.unit()
		}
		t := tables[step]
		tables[step] = nil
		return t
	}
	for i, s := range in.plan.steps {
		in.showIntroductions(i)
		tables[i] = in.fill(i, take(s.left), take(s.right))
		if tables[i].cells() == 0 {
			return in.stuck(s)
		}
	}
	last := tables[len(tables)-1]
	in.traceBack(last)
	return in.found(last.mapping(in.pattern.N()), in.sayPruning())
}

// checkTree refuses a pattern that is no tree when its directions are ignored.
func checkTree(pattern *graph.Graph) error {
	around := pattern.Around()
	reachedBy := slices.Repeat([]int{-1}, pattern.N()) // an edge
	queue := []int{0}
	refuse := func(format string, u, v int) error {
		return problem.Refuse("the pattern is not a tree: "+format+"; Subgraph Isomorphism takes any pattern", pattern.Labels[u], pattern.Labels[v]).
			Offer(problem.Fix{Label: "Solve it as a subgraph", Problem: "subgraph"})
	}
	for i := 0; i < len(queue); i++ {
		for _, arc := range around[queue[i]] {
			switch {
			case arc.Edge == reachedBy[queue[i]]:
			case arc.To == 0 || reachedBy[arc.To] >= 0:
				return refuse("the edge between %q and %q closes a cycle", queue[i], arc.To)
			default:
				reachedBy[arc.To] = arc.Edge
				queue = append(queue, arc.To)
			}
		}
	}
	if apart := slices.Index(reachedBy[1:], -1); apart >= 0 {
		return refuse("no path joins %q and %q", 0, apart+1)
	}
	return nil
}

func verify(req *problem.Request, a problem.Answer) error {
	g, pattern := req.Graph, req.Pattern
	if len(a.Mapping) != pattern.N() || a.Value != graph.Weight(pattern.N())*graph.One {
		return fmt.Errorf("%d of the pattern's %d vertices are mapped, with the value %v", len(a.Mapping), pattern.N(), a.Value)
	}
	images := slices.Compact(slices.Sorted(slices.Values(a.Mapping)))
	if len(images) != pattern.N() || images[0] < 0 || images[len(images)-1] >= g.N() {
		return errors.New("the images are not distinct vertices of the graph")
	}
	adjacent := g.Around()
	if pattern.Directed {
		adjacent = g.Out()
	}
	for _, e := range pattern.Edges {
		if _, found := adjacent.Find(a.Mapping[e.U], a.Mapping[e.V]); !found {
			return fmt.Errorf("the pattern's edge from %q to %q has no image", pattern.Labels[e.U], pattern.Labels[e.V])
		}
	}
	return nil
}
