package solve

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/internal/english"
)

// check makes the refusals that follow from a problem's Info alone.
func check(info Info, req *Request) error {
	if err := checkMethod(info, req.Method); err != nil {
		return err
	}
	if !(req.X >= 0 && req.X < 1) {
		return problem.Refuse("x is %v, but must lie between 0 and 1", req.X)
	}
	if err := req.Collection.Validate(); err != nil {
		return err
	}
	if !info.Uses(UsesBalance) {
		req.Balance = 0
	} else if req.Balance < 0 {
		return problem.Refuse("c is %d, but the separators need c ≥ 1", req.Balance)
	}
	if info.Uses(UsesGraph) {
		if err := checkGraph(info, req); err != nil {
			return err
		}
	}
	if info.Uses(UsesK) && req.K < info.MinK {
		return problem.Refuse("k is %d, but %s needs k ≥ %d", req.K, info.Title, info.MinK).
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

// checkMethod refuses a method that the problem lacks. One that does not exist at all was mistyped, so the refusal spells out the names.
func checkMethod(info Info, name Method) error {
	if slices.Contains(info.Methods, name) {
		return nil
	}
	titleOf := map[Method]string{}
	var titles []string
	for _, method := range Methods() {
		titleOf[method.Name] = method.Title
		if slices.Contains(info.Methods, method.Name) {
			titles = append(titles, method.Title)
		}
	}
	fix := Fix{Label: "Use " + titleOf[info.Methods[1]], Method: info.Methods[1]}
	if title, exists := titleOf[name]; exists {
		return problem.Refuse("%s has no method %s; it has %s", info.Title, title, english.List(titles, "and")).Offer(fix)
	}
	return problem.Refuse("%s has no method %.40q; it has %s", info.Title, name, list(info.Methods)).Offer(fix)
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
		return problem.Refuse("%s needs an undirected graph, and this one is directed", info.Title).
			Offer(Fix{Label: "Make it undirected", FlipDirection: true})
	case info.Direction == problem.OnlyDirected && !req.Graph.Directed:
		return problem.Refuse("%s needs a directed graph, and this one is undirected", info.Title).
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
