package bags

import (
	"math/rand/v2"

	"repsets/core/graph"
	"repsets/core/internal/anneal"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

const (
	// A plan takes about planBytes for each vertex and edge.
	planBytes = 400
	// The first round may spend firstEffort on each vertex and edge, and each further round twice as much as the last.
	firstEffort = 500
)

// Search looks for a decomposition of g for as long as that is cheap beside the
// run that would follow, and for at most the given effort. It gives the plan with
// the least Work and its width; or nil, and the least width that it found.
func Search(run *problem.Run, p Problem, g *graph.Graph, opt treedec.Options, most int64) (best *Plan, width int, err error) {
	s, err := newSearcher(run, p, g, opt)
	if err != nil {
		return nil, 0, err
	}
	s.improve(most)
	return s.best, s.width(), nil
}

type searcher struct {
	run     *problem.Run
	problem Problem
	graph   *graph.Graph
	opt     treedec.Options

	narrowest *treedec.Elimination
	best      *Plan
	// The rounds so far have spent that much, and the next one gets effort. With none, the search is over.
	spent, effort int64
}

// newSearcher makes one quick pass.
func newSearcher(run *problem.Run, p Problem, g *graph.Graph, opt treedec.Options) (*searcher, error) {
	size := int64(g.N() + len(g.Edges))
	run.Reserve(planBytes * size)
	s := &searcher{run: run, problem: p, graph: g, opt: opt, effort: firstEffort * size}
	if err := s.narrow(0); err != nil {
		return nil, err
	}
	if opt.Start != nil {
		found := s.best
		s.best = planGiven(p, g, opt.Start) // The given one wins a tie.
		s.offer(found)
	}
	return s, nil
}

// improve goes on until it has spent that much in all, or as much as it is worth.
func (s *searcher) improve(most int64) {
	free := s.opt.Heuristic == "" && len(s.opt.First) == 0 && s.graph.N() > treedec.MaxExact
	for ; s.effort > 0 && s.spent+s.effort <= min(most, s.worth()); s.effort *= 2 {
		s.spent += s.effort
		s.opt.Seed++
		if !free { // Only restarts can help, and one round has enough of them.
			s.run.Must(s.narrow(min(most, s.worth(), 10*s.effort)))
			s.effort = 0
			return
		}
		s.opt.Start = s.narrowest.Decomposition()
		if s.best == nil {
			s.run.Must(s.narrow(s.effort))
			continue
		}
		s.run.Must(s.narrow(s.effort / 4))
		s.cheapen(s.effort - s.effort/4)
	}
}

// width is that of the best plan or, without one, the least that has been found.
func (s *searcher) width() int {
	switch {
	case s.best != nil:
		return s.best.Width()
	case s.narrowest != nil:
		return s.narrowest.Width()
	}
	return s.opt.Start.Width()
}

// worth is the effort that the search deserves in all.
func (s *searcher) worth() int64 {
	switch over := s.narrowest.Width() - s.problem.MaxWidth(); {
	case s.best != nil:
		return 2 * s.best.Work
	case over > s.problem.MaxWidth()/2: // No search will narrow it enough.
		return 0
	}
	return treedec.Thorough / 4
}

func (s *searcher) offer(plan *Plan) {
	if plan != nil && (s.best == nil || plan.Work < s.best.Work) {
		s.best = plan
	}
}

// eliminate stops the run if that is why it would fail.
func (s *searcher) eliminate(opt treedec.Options) (*treedec.Elimination, error) {
	s.run.Report(0, "looking for a narrow decomposition")
	e, err := treedec.Eliminate(s.run.Context(), s.graph, opt)
	s.run.Tick(1 << 20)
	return e, err
}

// narrow looks for a smaller width.
func (s *searcher) narrow(effort int64) error {
	s.opt.Effort = effort
	e, err := s.eliminate(s.opt)
	if err != nil {
		return err
	}
	if s.narrowest != nil && e.By == "given" { // It found nothing new.
		return nil
	}
	s.narrowest = e
	s.offer(planFound(s.problem, s.graph, e, len(s.opt.First)))
	return nil
}

// cheapen looks for less work. Width is only a rough guide to that: vertices differ
// in how many marks they can have, and a join costs far more than its bag's size says.
func (s *searcher) cheapen(effort int64) {
	from := s.best.origin.elimination
	if from == nil {
		from = s.narrowest
	}
	n := s.graph.N()
	model := anneal.Model{Own: make([]int32, n), Shared: make([]int32, n), MaxWidth: min(max(s.narrowest.Width()+2, from.Width()), s.problem.MaxWidth())}
	log := [...]int32{2: 8, 3: 13, 4: 16, 5: 19, 6: 21} // These logarithms are in eighths, the unit of a model.
	for v := range n {
		closed := s.problem.Closed(v) // The factors are those of Plan.estimate.
		model.Own[v] = log[closed+2]
		model.Shared[v] = log[closed+4] - log[closed+2]
	}
	search := anneal.Search{Graph: s.graph.Around(), Model: model, Random: rand.New(rand.NewPCG(s.opt.Seed, 0xba65)), Effort: effort}
	order := search.Improve(s.run.Context(), from.Later)
	if order == nil {
		return
	}
	e, err := s.eliminate(treedec.Options{Heuristic: treedec.MinDegree, First: order})
	s.run.Must(err)
	e.By = "local search"
	s.offer(planFound(s.problem, s.graph, e, 0))
}
