package cds

import (
	"errors"
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags/check"
)

func verify(req *problem.Request, a problem.Answer) error {
	g := req.Graph
	member, err := check.Members(g, a.Vertices)
	if err != nil {
		return err
	}
	covered := slices.Clone(member)
	parts := check.NewParts(g.N())
	for _, e := range g.Edges {
		covered[e.U] = covered[e.U] || member[e.V]
		covered[e.V] = covered[e.V] || member[e.U]
		if member[e.U] && member[e.V] {
			parts.Unite(e.U, e.V)
		}
	}
	if v := slices.Index(covered, false); v >= 0 {
		return fmt.Errorf("%q has no neighbour in the set", g.Labels[v])
	}
	if parts.Size(a.Vertices[0]) != len(a.Vertices) {
		return errors.New("the set is not connected")
	}
	return check.Value(a, graph.Weight(len(a.Vertices))*graph.One)
}
