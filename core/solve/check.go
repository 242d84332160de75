package solve

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
)

// check makes the refusals that follow from a problem's Info alone.
func check(info Info, req *Request) error {
	if !slices.Contains(info.Methods, req.Method) {
		return problem.Refuse("%s has no method %q; it has %s", info.Name, req.Method, list(info.Methods)).
			Offer(Fix{Label: fmt.Sprintf("Use %s", info.Methods[1]), Method: info.Methods[1]})
	}
	if !(req.X >= 0 && req.X < 1) {
		return problem.Refuse("x is %v, but must lie between 0 and 1", req.X)
	}
	if info.Uses(UsesGraph) {
		if err := checkGraph(info, req); err != nil {
			return err
		}
	}
	if info.Uses(UsesK) && req.K < info.MinK {
		return problem.Refuse("k is %d, but %s needs k ≥ %d", req.K, info.Name, info.MinK).
			Offer(Fix{Label: fmt.Sprintf("Set k to %d", info.MinK), K: info.MinK})
	}
	if info.Uses(UsesPattern) {
		if err := checkPresent("pattern", req.Pattern); err != nil {
			return err
		}
	}
	if info.Uses(UsesTerminals) {
		if err := checkTerminals(req); err != nil {
			return err
		}
	}
	if info.Uses(UsesGraph) && info.Uses(UsesWeights) {
		return checkSum(info, req)
	}
	return nil
}

func checkPresent(what string, g *graph.Graph) error {
	if g == nil || g.N() == 0 {
		return problem.Refuse("the %s is empty: it has no vertices", what)
	}
	if err := g.Validate(); err != nil {
		return problem.Refuse("in the %s, %v", what, err)
	}
	return nil
}

func checkGraph(info Info, req *Request) error {
	if err := checkPresent("graph", req.Graph); err != nil {
		return err
	}
	switch {
	case info.Direction == problem.OnlyUndirected && req.Graph.Directed:
		return problem.Refuse("%s needs an undirected graph, and this one is directed", info.Name).
			Offer(Fix{Label: "Make it undirected", FlipDirection: true})
	case info.Direction == problem.OnlyDirected && !req.Graph.Directed:
		return problem.Refuse("%s needs a directed graph, and this one is undirected", info.Name).
			Offer(Fix{Label: "Make it directed", FlipDirection: true})
	}
	return nil
}

// checkTerminals also drops repeats, in a copy.
func checkTerminals(req *Request) error {
	for _, t := range req.Terminals {
		if t < 0 || t >= req.Graph.N() {
			return problem.Refuse("terminal %d is not one of the %d vertices", t, req.Graph.N())
		}
	}
	req.Terminals = slices.Compact(slices.Sorted(slices.Values(req.Terminals)))
	return nil
}

// checkSum refuses weights whose sum over some partial solution could overflow.
func checkSum(info Info, req *Request) error {
	most := req.Graph.N() // edges in a tree, path or cycle
	switch {
	case info.Uses(UsesK):
		most = req.K
	case info.Direction == problem.OnlyDirected:
		most = len(req.Graph.Edges)
	}
	weights := make([]graph.Weight, len(req.Graph.Edges))
	for i, e := range req.Graph.Edges {
		weights[i] = e.W
	}
	if sum(weights) <= graph.MaxWeight {
		return nil
	}
	slices.Sort(weights)
	if sum(weights[max(len(weights)-most, 0):]) > graph.MaxWeight {
		return problem.Refuse("a solution could weigh more than %v, which would overflow; divide all weights by a common factor", graph.MaxWeight)
	}
	return nil
}

func sum(weights []graph.Weight) (total graph.Weight) {
	for _, w := range weights {
		total = total.Plus(w)
	}
	return total
}
