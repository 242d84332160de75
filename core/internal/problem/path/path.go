// Package path finds a path of k edges, or the lightest one (k-Path and Short
// Cheap Tour in the paper).
//
// The plain dynamic program keeps, for each p and v, every path of p vertices
// that ends in v, and there may be n^p of them. But all that the rest of a
// solution asks of such a path is to stay clear of its own q = k+1−p vertices.
// A q-representative family of the paths' vertex sets therefore does as well,
// and has at most C(k+1, p) members, however large the graph is.
//
// [Program] is that recurrence, which the problems about cycles use too.
package path

import (
	"errors"
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/internal/subset"
)

// Any solves "path".
func Any() problem.Solver {
	return solver(false)
}

// Cheapest solves "cheap-path".
func Cheapest() problem.Solver {
	return solver(true)
}

func solver(weighted bool) problem.Solver {
	return problem.Solver{
		Solve: func(run *problem.Run, req *problem.Request) (problem.Answer, error) {
			return solve(run, req, weighted), nil
		},
		Verify: func(req *problem.Request, a problem.Answer) error { return verify(req, a, weighted) },
	}
}

// instance is one request being solved.
type instance struct {
	*Program
	k int
}

func newInstance(run *problem.Run, req *problem.Request, weighted bool) instance {
	g, k := req.Graph, req.K
	pruner := prune.New(run, prune.Config{Method: req.Method, Universe: g.N(), Collection: req.Collection, X: req.X, Seed: req.Seed, Steps: k})
	in := instance{NewProgram(run, g, pruner, min(k, g.N())+1), k}
	in.Weighted = weighted
	in.begin()
	return in
}

func solve(run *problem.Run, req *problem.Request, weighted bool) (answer problem.Answer) {
	in := newInstance(run, req, weighted)
	route := routeCounting
	switch {
	case in.k >= in.graph.N():
		answer = in.tooFewVertices()
	case req.Method == problem.Auto:
		answer, route = in.auto(in.usualEffort())
	default:
		answer = in.plain()
	}
	if req.Method == problem.Auto {
		answer.Route = route
	}
	return answer
}

// plain fills the table from every vertex, which stands in for the paper's extra vertex s.
func (in instance) plain() problem.Answer {
	in.Foresee(in.k+1, 1)
	last := in.fill(in.Start(subset.First(in.graph.N()), nil), in.k+1)
	path, weight := last.lightest()
	if last.P <= in.k {
		return in.onlyShorter(subset.Convert[int](path))
	}
	in.TraceBack(last, path, in.answerLine())
	return in.found(subset.Convert[int](path), weight, in.sayPruning())
}

func verify(req *problem.Request, a problem.Answer, weighted bool) error {
	if len(a.Vertices) != req.K+1 {
		return fmt.Errorf("the path has %d vertices, not %d", len(a.Vertices), req.K+1)
	}
	position := make(map[int]int, len(a.Vertices))
	for i, v := range a.Vertices {
		position[v] = i
	}
	if len(position) != len(a.Vertices) {
		return errors.New("the path repeats a vertex")
	}
	edges, value := 0, graph.Weight(0)
	for _, e := range req.Graph.Edges {
		from, hasU := position[e.U]
		to, hasV := position[e.V]
		if hasU && hasV && (to == from+1 || !req.Graph.Directed && from == to+1) {
			edges++
			value += e.W
		}
	}
	if !weighted {
		value = graph.Weight(edges) * graph.One
	}
	if edges != req.K || value != a.Value {
		return fmt.Errorf("the graph has %d of the path's %d edges, and they give the value %v, not %v", edges, req.K, value, a.Value)
	}
	return nil
}
