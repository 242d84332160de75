package steiner

import (
	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	"repsets/core/internal/problem/steiner/auto"
	"repsets/core/trace"
	"repsets/core/treedec"
)

// solveAuto is the method Auto, for a request with terminals and, if any, a valid
// decomposition. One that says how to eliminate the vertices gets what it asks for.
func solveAuto(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	if len(req.Order) > 0 || req.Heuristic != "" || !auto.Fits(req.Graph) {
		return solvePlainly(run, req)
	}
	answer := func(result auto.Result) problem.Answer { return autoAnswer(run, req, result) }
	return answer(auto.Solve(run, req, byWidth, answer)), nil
}

func autoAnswer(run *problem.Run, req *problem.Request, result auto.Result) problem.Answer {
	a := problem.Answer{Found: result.Found, Value: result.Weight, Route: result.Route, Scene: trace.Scene{Line: result.Line}}
	if !result.Found {
		a.Scene.Say.What = noTree
		return a
	}
	tree := bags.EdgeShape(req.Graph, result.Edges, req.Terminals...)
	a.Edges = tree.Edges
	a.Scene.Say = trace.Say{
		What: sayTree(req, result.Weight, tree),
		Why:  "Every shortcut was exact, so no lighter tree was lost. Choose the method Linear to watch the dynamic program instead.",
	}
	if run.Trace != nil {
		a.Scene.Picture.Graph = []trace.Mark{{Role: trace.RoleKept, Shape: tree, Legend: "Steiner tree"}}
	}
	return a
}

// byWidth is this package's dynamic program as an [auto.ByWidth].
func byWidth(run *problem.Run, g *graph.Graph, terminals []int, opt treedec.Options, effort int64) auto.Program {
	route, width := planWidthRoute(run, g, terminals, opt, effort)
	if route == nil {
		return auto.Program{Width: width}
	}
	return auto.Program{Width: width, Work: route.plan.Work,
		Lightest: func(run *problem.Run, below graph.Weight, budget int64) auto.Outcome {
			s := route.lightest(run, below, budget)
			return auto.Outcome{Found: s.Found, Edges: s.Taken, GaveUp: s.GaveUp, Work: s.Work}
		}}
}
