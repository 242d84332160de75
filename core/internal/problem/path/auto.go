package path

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// The routes that the method auto reports.
const (
	routeCounting = "counting vertices"
	routeDive     = "depth-first search"
	routeSearch   = "branch and bound"
	routeTolls    = "branch and bound with tolls"
	routeTable    = "bounded dynamic program"
)

// effort is the work of the searches' first turn, and the most for their last. Each turn is four times the one before.
type effort struct{ first, last int }

// usualEffort lets the searches spend a fraction of what the table would take.
func (in instance) usualEffort() effort {
	table := subset.Times(int64(in.size()), subset.Count(in.k+1, (in.k+1)/2))
	return effort{first: 1<<18 + 4*in.pass(), last: 4*fewestRaises*in.pass() + int(min(max(table, 1<<22), 1<<28))}
}

// pass is the work of bounding all walks once.
func (in instance) pass() int { return min(in.k*in.size(), mostWalkWork) }

// auto tries ever stronger exact ways, of which only the last is sure to finish.
func (in instance) auto(effort effort) (answer problem.Answer, route string) {
	best := newRecord(in.Program, in.k)
	best.improved = func(path []int, weight graph.Weight) {
		in.run.Offer(func() problem.Answer { return in.found(path, weight, "") })
	}
	if dived := dive(in.out, in.k); dived != nil {
		best.offer(dived, in.weigh(dived))
		if !in.Weighted {
			return in.conclude(best, "One depth-first search ran into it, "+sayNoTable), routeDive
		}
	} else if largest := largestComponent(in.in, in.out); largest <= in.k {
		cause := fmt.Sprintf("it needs %d vertices, and the largest component has %d", in.k+1, largest)
		return in.none(cause, "A path stays within one component, and never repeats a vertex.", nil), routeCounting
	}
	plain := newSearch(newWalks(in.Program, in.k), best)
	tolled := plain.walks
	for work := effort.first; work <= effort.last; work *= 4 {
		in.run.Report(float64(work)/float64(4*effort.last), "searching")
		if in.explore(plain, work) {
			return in.conclude(best, "The search settled it, "+sayNoTable), routeSearch
		}
		if rounds := 2 * work / in.pass(); rounds >= fewestRaises {
			if tolled == plain.walks {
				tolled = newWalks(in.Program, in.k)
			}
			tolled.raiseTolls(best, rounds)
			if tolled.allTolls > 0 && in.explore(newSearch(tolled, best), work) {
				return in.conclude(best, "The search settled it, "+sayNoTable), routeTolls
			}
		}
	}
	in.fillBounded(best, plain.walks, tolled)
	return in.conclude(best, in.sayPruning()), routeTable
}

const sayNoTable = "so no table was needed. Choose another method to watch one being filled."

// fillBounded runs the dynamic program on just the paths that might beat the record.
// A stand-in for part of a best path is part of a best path too, so it passes any true bound.
func (in instance) fillBounded(best *record, plain, tolled *walks) {
	limit := best.limit
	in.promising = func(path []int32, v int, weight graph.Weight) bool {
		return plain.boundAfter(path, v, weight) <= limit && tolled.boundAfter(path, v, weight) <= limit
	}
	in.Narration.WhyMissing = "No kept path needs to match it: its lower bound shows that it cannot improve on the search."
	in.Narration.Promise = "Whichever vertices finish this path into one that improves on the search, a kept path does as well."
	last := in.fill(in.Start(subset.First(in.graph.N()), nil), in.k+1)
	if last.P > in.k {
		path, weight := last.lightest()
		best.offer(subset.Convert[int](path), weight)
		in.TraceBack(last, path, in.answerLine())
	}
}

// explore gives a search its turn, and records what came of it.
func (in instance) explore(s *search, work int) (finished bool) {
	finished = s.explore(work)
	if !in.run.Trace.On() {
		return finished
	}
	best := s.best.path
	say := trace.Say{What: in.saySearch(s.tried, finished, best, s.best.weight)}
	switch {
	case s.allTolls > 0:
		say.Why = "This time walks pay a toll at the vertices that they like to repeat, which tightens the bound."
	case in.Weighted:
		say.Why = "It drops a path once even the cheapest walk onwards cannot beat the best so far."
	default:
		say.Why = "It drops a path once not even a walk of the remaining length sets out from its end."
	}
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
		return search + " has found nothing yet."
	case !finished:
		return fmt.Sprintf("%s has got down to weight %v, but is not done.", search, weight)
	case best == nil:
		return fmt.Sprintf("%s rules out every path of %s.", search, edges(in.k))
	case in.Weighted:
		return fmt.Sprintf("%s finds weight %v, and rules out anything cheaper.", search, weight)
	}
	return fmt.Sprintf("%s finds one of %s.", search, edges(in.k))
}

func (in instance) conclude(best *record, why string) problem.Answer {
	if best.path == nil {
		return in.none("every shorter path runs into a dead end", why, nil)
	}
	return in.found(best.path, best.weight, why)
}
