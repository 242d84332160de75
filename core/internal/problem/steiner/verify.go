package steiner

import (
	"errors"
	"fmt"

	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags/check"
)

func verify(req *problem.Request, a problem.Answer) error {
	weight, err := check.Weigh(req.Graph, a.Edges)
	if err != nil {
		return err
	}
	parts := check.NewParts(req.Graph.N())
	for _, e := range a.Edges {
		if !parts.Unite(e[0], e[1]) {
			return errors.New("the edges close a cycle")
		}
	}
	if parts.Size(req.Terminals[0]) != len(a.Edges)+1 {
		return errors.New("the edges are not one tree at the first terminal")
	}
	for _, t := range req.Terminals {
		if !parts.Together(t, req.Terminals[0]) {
			return fmt.Errorf("the tree misses the terminal %q", req.Graph.Labels[t])
		}
	}
	return check.Value(a, weight)
}
