package hamilton

import (
	"fmt"

	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags/check"
	"repsets/core/trace"
)

func (r rules) verify(req *problem.Request, a problem.Answer) error {
	if _, err := check.Members(req.Graph, a.Vertices); err != nil {
		return err
	}
	shortest := 3
	if req.Graph.Directed {
		shortest = 2
	}
	if n := len(a.Vertices); n != req.Graph.N() || !r.isPath() && n < shortest {
		return fmt.Errorf("%d vertices are no %s through all %d", n, r.noun(), req.Graph.N())
	}
	weight, err := check.Weigh(req.Graph, trace.Walk(a.Vertices, !r.isPath()).Edges)
	if err != nil {
		return err
	}
	return check.Value(a, weight)
}
