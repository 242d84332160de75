package steiner

import (
	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	"repsets/core/treedec"
)

// instance is a graph with at least one terminal.
type instance struct {
	graph     *graph.Graph
	terminals []int
	terminal  []bool
}

func newInstance(g *graph.Graph, terminals []int) instance {
	in := instance{g, terminals, make([]bool, g.N())}
	for _, t := range terminals {
		in.terminal[t] = true
	}
	return in
}

func (in instance) problem() bags.Problem {
	closed := func(v int) int {
		if in.terminal[v] {
			return 0
		}
		return 1
	}
	return bags.Problem{Goal: bags.Tree, Closed: closed, Words: in.words()}
}

func (in instance) rules(plan *bags.Plan) *rules {
	return &rules{in, plan.Forgotten(func(v int) bool { return in.terminal[v] })}
}

// widthRoute is the dynamic program as a route of the method Auto, planned for one instance.
type widthRoute struct {
	instance
	// The plan's Work estimates the cost.
	plan *bags.Plan
}

// planWidthRoute looks for a decomposition of g, which may start from opt.Start,
// for at most the given effort. It gives nil where the width is beyond reach.
// There must be a terminal, and none may repeat.
func planWidthRoute(run *problem.Run, g *graph.Graph, terminals []int, opt treedec.Options, effort int64) (route *widthRoute, width int) {
	in := newInstance(g, terminals)
	plan, width, err := bags.Search(run, in.problem(), g, opt, effort)
	run.Must(err)
	if plan == nil {
		return nil, width
	}
	return &widthRoute{in, plan}, plan.UsedWidth()
}

// lightest finds the lightest tree that weighs less than below, or gives up after
// that budget of work; 0 lifts either limit. It records nothing in the trace.
func (w *widthRoute) lightest(run *problem.Run, below graph.Weight, budget int64) bags.Solution {
	return w.plan.SolveUnwatched(run, w.rules(w.plan), bags.Options{Method: problem.Auto, Below: below, Budget: budget})
}
