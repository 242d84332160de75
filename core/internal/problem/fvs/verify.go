package fvs

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags/check"
)

func verify(req *problem.Request, a problem.Answer) error {
	g := req.Graph
	gone, err := check.Members(g, a.Vertices)
	if err != nil {
		return err
	}
	parts := check.NewParts(g.N())
	for _, e := range g.Edges {
		if !gone[e.U] && !gone[e.V] && !parts.Unite(e.U, e.V) {
			return fmt.Errorf("a cycle is left, through %q and %q", g.Labels[e.U], g.Labels[e.V])
		}
	}
	return check.Value(a, graph.Weight(len(a.Vertices))*graph.One)
}
