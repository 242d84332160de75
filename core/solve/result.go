package solve

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
)

// Result is an answer in the labels of its request. Which of Vertices, Edges,
// Mapping and Chosen holds the witness depends on the problem; it is nil only
// when nothing was found.
type Result struct {
	Problem string        `json:"problem"`
	Method  Method        `json:"method"`
	Route   string        `json:"route,omitempty"` // the way that Auto took
	Found   bool          `json:"found"`
	Value   *graph.Weight `json:"value,omitempty"`

	Vertices *[]string         `json:"vertices,omitempty"`
	Edges    *[][2]string      `json:"edges,omitempty"`
	Mapping  map[string]string `json:"mapping,omitempty"`
	Chosen   *[]int            `json:"chosen,omitempty"`

	Summary    string  `json:"summary"`     // the answer as a sentence
	ErrorBound float64 `json:"error_bound"` // the chance that a "no" or an optimum is wrong
	Stats      Stats   `json:"stats"`
	// Width is that of the widest tree decomposition whose tables were filled, and so the one that
	// goes with Stats. For a pattern it is the pattern's. It is nil if the run used no decomposition.
	Width *int `json:"width,omitempty"`
	// Unproved marks the best solution of a run that has not finished. A better one may exist.
	Unproved bool `json:"unproved,omitempty"`
}

// unproved takes back all that a result says of being optimal.
func (r *Result) unproved() *Result {
	r.Unproved = true
	r.Route = ""
	r.ErrorBound = 1
	r.Summary = fmt.Sprintf("The best solution found has the value %v. It is not proved optimal.", *r.Value)
	return r
}

func newResult(req *Request, a problem.Answer, run *problem.Run) *Result {
	r := &Result{
		Problem: req.Problem, Method: req.Method, Route: a.Route, Found: a.Found,
		Summary: a.Scene.Say.What, ErrorBound: a.ErrorBound, Stats: run.Stats, Width: run.Width,
	}
	if !a.Found {
		return r
	}
	r.Value = &a.Value
	if a.Vertices != nil {
		r.Vertices = new(req.Graph.Names(a.Vertices))
	}
	if a.Edges != nil {
		edges := make([][2]string, len(a.Edges))
		for i, e := range a.Edges {
			edges[i] = [2]string{req.Graph.Labels[e[0]], req.Graph.Labels[e[1]]}
		}
		r.Edges = &edges
	}
	if a.Mapping != nil {
		r.Mapping = make(map[string]string, len(a.Mapping))
		for u, v := range a.Mapping {
			r.Mapping[req.Pattern.Labels[u]] = req.Graph.Labels[v]
		}
	}
	if a.Chosen != nil {
		r.Chosen = &a.Chosen
	}
	return r
}
