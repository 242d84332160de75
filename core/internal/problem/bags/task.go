package bags

import (
	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// Task is a problem with its recurrence, and with what Auto uses where the tables would be large.
type Task struct {
	Problem
	Rules Rules
	// Reduce gives a graph on the same vertices, each of whose best solutions is one of g's too.
	Reduce func(run *problem.Run, g *graph.Graph) *graph.Graph
	// Search prepares a branch and bound, which tells the record of what it finds.
	Search func(run *problem.Run, g *graph.Graph, record *Record) Explorer
	// Reductions and Bound say in a sentence or two how those work.
	Reductions, Bound string
	Answer            func(Outcome) problem.Answer
}

const (
	// A plan is cheap if its Work is at most cheapWork, and cheapWorkEach more for each vertex and edge.
	cheapWork, cheapWorkEach = 1 << 21, 512
	// firstBudget is that of the search's first turn. Each turn gets four times as much as the one before.
	firstBudget = 1 << 17
	// mostSearched is the most vertices for a search, whose memory is quadratic in them.
	mostSearched = 5000
)

// Solve answers a request by its method.
func (t Task) Solve(run *problem.Run, req *problem.Request) (problem.Answer, error) {
	if req.Method != problem.Auto {
		plan, err := Choose(run, t.Problem, req)
		if err != nil {
			return problem.Answer{}, err
		}
		return t.plainly(run, req, plan), nil
	}
	s, err := begin(run, t.Problem, req)
	if err != nil {
		return problem.Answer{}, err
	}
	if s.cheap() || req.Tabled {
		s.improve(treedec.Thorough)
		if s.best != nil {
			return t.plainly(run, req, s.best), nil
		}
	}
	return t.byShortcuts(run, req, s)
}

func (s *searcher) cheap() bool {
	return s.best != nil && s.best.Work <= cheapWork+cheapWorkEach*int64(s.graph.N()+len(s.graph.Edges))
}

// plainly runs the dynamic program on the graph as it is.
func (t Task) plainly(run *problem.Run, req *problem.Request, plan *Plan) problem.Answer {
	solution := plan.Solve(run, t.Rules, Options{Method: req.Method})
	return t.Answer(Outcome{Solution: solution, Request: req, Graph: req.Graph, run: run, plan: plan})
}

// byShortcuts reduces the graph, and then lets the search and the hunt for a decomposition take turns.
// The tables are filled once their estimate is small beside what the search would get next.
func (t Task) byShortcuts(run *problem.Run, req *problem.Request, s *searcher) (problem.Answer, error) {
	o := Outcome{Request: req, Graph: t.Reduce(run, req.Graph), run: run}
	if o.reduced() {
		own, err := newSearcher(run, t.Problem, o.Graph, treedec.Options{Seed: req.Seed})
		run.Must(err)
		if s.best == nil || own.best != nil && own.best.Work <= s.best.Work {
			s = own
		}
	}
	o.Graph = s.graph // A given decomposition may beat all those of the reduced graph.
	t.showReductions(o)
	if t.search(&o, s) {
		t.showSearch(o, s.width())
		return t.Answer(o), nil
	}
	plan, err := s.finish()
	if err != nil {
		return problem.Answer{}, err
	}
	o.Solution = plan.SolveUnwatched(run, t.Rules, Options{Method: problem.Auto})
	o.plan, o.unwatched = plan, true
	return t.Answer(o), nil
}

// search reports whether branch and bound has settled the problem, and then leaves the solution in o.
func (t Task) search(o *Outcome, s *searcher) bool {
	run, n := o.run, o.Graph.N()
	if n > mostSearched || s.cheap() {
		return false
	}
	turn := t.Turns(run, o.Graph, func(best Solution) {
		unproved := *o
		unproved.Solution = best
		run.Offer(func() problem.Answer { return t.Answer(unproved) })
	})
	// The more vertices there are, the less likely the search is to win, and the smaller its share.
	share := int64(max(2, n/16))
	for work := int64(firstBudget); s.best == nil || s.best.Work/share > work; work = min(4*work, 1<<60) {
		run.Report(0, "searching by branch and bound, since the graph is wide")
		if solution := turn(work); !solution.GaveUp {
			o.Solution = solution
			return true
		}
		s.improve(min(work/4, treedec.Thorough))
	}
	return false
}
