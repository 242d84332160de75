package steiner

import (
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// solveAuto is the method Auto, for a request with terminals and, if any, a valid decomposition.
func solveAuto(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	if run.Trace.On() || len(req.Order) > 0 || req.Heuristic != "" {
		return solvePlainly(run, req)
	}
	route, _ := planWidthRoute(run, req.Graph, req.Terminals, treedec.Options{Start: req.Decomposition, Seed: req.Seed}, treedec.Thorough)
	if route == nil {
		return solvePlainly(run, req) // which refuses, with the width
	}
	solution := route.lightest(run, 0, 0)
	return answer(run, req, route.plan, solution), nil
}
