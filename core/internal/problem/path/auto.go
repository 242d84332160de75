package path

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// The routes that the method auto reports.
const (
	routeCounting = "counting vertices"
	routeDive     = "depth-first search"
	routeSearch   = "branch and bound"
	routeTolls    = "branch and bound with tolls"
	routeTable    = "bounded dynamic program"
)

// effort is the work that each shortcut may spend before the next takes over.
type effort struct{ search, tolls, searchWithTolls int }

// usualEffort grows with the graph, and is a fraction of a second on a small one.
func (in instance) usualEffort() effort {
	pass := min(in.k, 64) * in.size()
	return effort{search: 1<<18 + 4*pass, tolls: 1<<24 + 32*pass, searchWithTolls: 1<<23 + 8*pass}
}

// auto tries ever stronger exact ways, of which only the last is sure to finish.
func (in instance) auto(effort effort) (answer problem.Answer, route string) {
	dived := dive(in.out, in.k)
	if dived != nil && !in.Weighted {
		return in.found(dived, 0, "One depth-first search ran into it, so no table was needed. Choose another method to watch one being filled."), routeDive
	}
	if dived == nil {
		if largest := largestComponent(in.in, in.out); largest <= in.k {
			cause := fmt.Sprintf("it needs %d vertices, and the largest component has %d", in.k+1, largest)
			return in.none(cause, "A path stays within one component, and never repeats a vertex.", nil), routeCounting
		}
	}
	s := newSearch(in.Program, in.k)
	if dived != nil {
		s.offer(dived)
	}
	if in.explore(s, effort.search, "It drops a path once even the cheapest walk onwards cannot beat the best so far.") {
		return in.conclude(s, sayNoTable), routeSearch
	}
	s.raiseTolls(s.limit, s.limit+s.grain, effort.tolls)
	if in.explore(s, effort.searchWithTolls, "This time walks pay a toll at the vertices that they like to repeat, which tightens the bound.") {
		return in.conclude(s, sayNoTable), routeTolls
	}
	in.admit = s.promising
	in.Telling.Excuse = "No kept path needs to match it: its lower bound shows that it cannot improve on the search."
	in.Telling.Promise = "Whichever vertices finish this path into one that improves on the search, a kept path does as well."
	if last := in.fill(in.Start(subset.First(in.graph.N()), nil), in.k+1); last.P > in.k {
		path, _ := last.lightest()
		s.offer(subset.Convert[int](path))
	}
	return in.conclude(s, in.sayPruning()), routeTable
}

const sayNoTable = "The search settled it, so no table was needed. Choose another method to watch one being filled."

// explore runs the search, and records what came of it.
func (in instance) explore(s *search, work int, why string) (finished bool) {
	in.run.Report(0, "searching")
	s.tried = 0
	finished = s.explore(work)
	if !in.run.Trace.On() {
		return finished
	}
	if !in.Weighted && s.allTolls == 0 {
		why = "It drops a path once not even a walk of the remaining length sets out from its end."
	}
	say, best := trace.Say{What: in.saySearch(s.tried, finished, s.best, s.bestWeight), Why: why}, s.best
	in.run.Trace.Scene(func() trace.Scene {
		return in.scene("Shortcut", say, shortcutLine, trace.Mark{Role: trace.RoleCurrent, Legend: "the best so far"}, best)
	})
	return finished
}

func (in instance) saySearch(tried int, finished bool, best []int, weight graph.Weight) string {
	search := fmt.Sprintf("A search of %d partial paths", tried)
	if tried <= 1 {
		search = "A search"
	}
	switch {
	case !finished && best == nil:
		return search + " finds nothing, and gives up."
	case !finished:
		return fmt.Sprintf("%s gets down to weight %v, and gives up.", search, weight)
	case best == nil:
		return fmt.Sprintf("%s rules out every path of %s.", search, edges(in.k))
	case in.Weighted:
		return fmt.Sprintf("%s finds weight %v, and rules out anything cheaper.", search, weight)
	}
	return fmt.Sprintf("%s finds one of %s.", search, edges(in.k))
}

func (in instance) conclude(s *search, why string) problem.Answer {
	if s.best == nil {
		return in.none("every shorter path runs into a dead end", why, nil)
	}
	return in.found(s.best, s.bestWeight, why)
}
