package bags

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/english"
)

// Outcome is a solution to a [Task], and how it was found.
type Outcome struct {
	Solution
	Request *problem.Request
	// Graph is the request's or a reduced one. Any edges that the solution takes are numbered as in this.
	Graph *graph.Graph

	run  *problem.Run
	plan *Plan // nil if the search found it
	// unwatched says that the plan's tables are not in the trace.
	unwatched bool
}

// The lines of the pseudocode for the shortcuts.
const (
	lineReduce = iota
	lineTables
	lineSearch
	lineBest
)

func (o Outcome) reduced() bool { return len(o.Graph.Edges) < len(o.Request.Graph.Edges) }

// Answer is the outcome in the given words and picture. The reason that they give is for the plain dynamic program.
func (o Outcome) Answer(say trace.Say, marks ...trace.Mark) problem.Answer {
	if o.plan != nil && !o.unwatched {
		return o.plan.Answer(o.run, o.Request, o.Solution, say, marks...)
	}
	a := problem.Answer{Found: o.Found, Value: o.Weight, Route: "branch and bound", Scene: trace.Scene{Say: say, Line: lineBest}}
	a.Scene.Say.Why = "The search was exact: it ruled out every other choice, so no table was needed."
	if o.plan != nil {
		a.Route = o.plan.route()
		a.Scene.Say.Why = "The dynamic program settled it, off the record. Choose the method Linear to watch its tables."
	}
	if o.reduced() {
		a.Route = "reductions, then " + a.Route
	}
	if o.run.Trace != nil {
		a.Scene.Picture.Graph = marks
	}
	return a
}

func (t Task) showReductions(o Outcome) {
	o.run.Trace.Begin(trace.Heading{Code: []string{
		"simplify the graph by exact reductions",
		"if it is narrow: dynamic program over its bags",
		"else: branch and bound",
		"answer ← the best solution found",
	}})
	if !o.reduced() {
		return
	}
	o.run.Trace.Scene(func() trace.Scene {
		whole, left := o.Request.Graph, o.Graph.Out()
		var gone trace.Shape
		for _, e := range whole.Edges {
			if _, stays := left.Find(e.U, e.V); !stays {
				gone.Edges = append(gone.Edges, [2]int{e.U, e.V})
			}
		}
		what := fmt.Sprintf("Reductions take the graph from %s down to %d.", english.Counted(len(whole.Edges), "edge", "edges"), len(o.Graph.Edges))
		return trace.Scene{
			Say: trace.Say{What: what, Why: t.Reductions}, Line: lineReduce,
			Picture: trace.Picture{Graph: []trace.Mark{{Role: trace.RoleDropped, Shape: gone, Legend: "reduced away"}}},
		}
	})
}

func (t Task) showSearch(o Outcome, width int) {
	o.run.Trace.Scene(func() trace.Scene {
		what := fmt.Sprintf("At width %d the tables would be large, so Auto searches by branch and bound.", width)
		return trace.Scene{Say: trace.Say{What: what, Why: t.Bound}, Line: lineSearch}
	})
}
