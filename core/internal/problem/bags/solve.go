package bags

import (
	"cmp"
	"fmt"
	"math"
	"sync/atomic"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
)

// Options says how a plan is run.
type Options struct {
	// Method is Linear, None, or Auto, which is Linear but prunes only where that pays and uses every worker.
	Method problem.Method
	// Below, if not 0, leaves out the solutions that weigh that much or more.
	Below graph.Weight
	// Budget, if not 0, is the work after which to give up, in the units of Run.Tick.
	Budget int64
}

// Solution is the lightest solution, if there is one.
type Solution struct {
	Found  bool
	Weight graph.Weight
	// Taken lists the indices of its edges, or its vertices, in rising order.
	Taken []int
	// GaveUp says that the budget ran out, so nothing is known.
	GaveUp bool
	// Work is in the units of the budget.
	Work int64

	// emptyAt is the node at which the last partial solution died.
	emptyAt *Node
}

// Solve fills the tables, leaves first, and gives the lightest solution. With
// pruning it takes 2^O(w) n time at width w.
func (p *Plan) Solve(run *problem.Run, rules Rules, opt Options) Solution {
	defer func(advice string) { run.Advice = advice }(run.Advice)
	width := p.UsedWidth()
	run.Advice = fmt.Sprintf("the width is %d: %s", width, run.Advice)
	run.UseWidth(width)

	s := p.newSolver(run, rules, opt)
	s.recordPlan()
	solution := s.solve()
	solution.Work = s.work
	s.recordWayBack(solution)
	return solution
}

// SolveUnwatched is [Plan.Solve] with nothing recorded in the trace.
func (p *Plan) SolveUnwatched(run *problem.Run, rules Rules, opt Options) Solution {
	tracer := run.Trace
	defer func() { run.Trace = tracer }()
	run.Trace = nil
	return p.Solve(run, rules, opt)
}

// solve is the recurrence. Each node of the decomposition comes after its children.
func (s *solver) solve() Solution {
	for i := range s.Nodes {
		st := s.begin(&s.Nodes[i])
		s.agenda.draw(s.run, s.rules, st, s.Budget-s.work)
		s.work += s.agenda.work
		if s.work > s.Budget {
			return Solution{GaveUp: true}
		}
		tab := s.fillTable(st)
		if len(tab.cells) == 0 {
			return Solution{emptyAt: st.Node}
		}
		s.store(st, tab)
	}
	// The root's bag is empty, so it has one state and one forest.
	best := s.waiting[0].cells[0].entries[0]
	return Solution{Found: true, Weight: best.weight, Taken: s.sets.elements(best)}
}

// fillCell gives what a cell keeps of its recipes' candidates. That is valid until the next call.
func (w *worker) fillCell(run *problem.Run, st *step, recipes []recipe) []entry {
	forests := w.gather(run, st, recipes)
	if w.Method == problem.None || st.passesOn(recipes) {
		return forests
	}
	return w.reducer.reduce(run, forests, recipes[0].To.With(Open), st.slack(w.Method))
}

// solver is one walk up the tree.
type solver struct {
	*Plan
	Options
	run    *problem.Run
	rules  Rules
	agenda agenda
	work   int64
	// waiting holds the tables of the subtrees whose parents are still to come.
	waiting []*table
	sets    *sets
	coords  *coordinates
	workers []*worker
	// claimed counts the cells of the agenda that workers have taken on.
	claimed atomic.Int64
	// rows holds what the trace remembers of each node, for as long as it was recording.
	// filled is the row that is being made.
	table  *cell.Table
	rows   []row
	filled row
	// doing names the work in reports of progress.
	doing string
}

func (p *Plan) newSolver(run *problem.Run, rules Rules, opt Options) *solver {
	opt.Below = cmp.Or(opt.Below, math.MaxInt64)
	opt.Budget = cmp.Or(opt.Budget, math.MaxInt64)
	if opt.Method == problem.Auto && run.Trace.On() {
		opt.Method = problem.Linear // A trace shows a verdict on every candidate.
	}
	s := &solver{Plan: p, Options: opt, run: run, rules: rules, sets: newSets(), table: cell.NewTable(run)}
	s.coords = newCoordinates(min(p.Width()+2, slots))
	s.doing = fmt.Sprintf("filling the tables at width %d", p.UsedWidth())
	s.workers = []*worker{s.newWorker()}
	for opt.Method == problem.Auto && len(s.workers) < run.Workers {
		s.workers = append(s.workers, s.newWorker())
	}
	return s
}

// begin starts on a node, whose children's tables are the last that wait.
func (s *solver) begin(at *Node) *step {
	s.run.Report(float64(at.Index)/float64(len(s.Nodes)), s.doing)
	return s.newStep(at, s.waiting[len(s.waiting)-at.arity():])
}

// store lets a node's table wait in place of its children's, whose memory is used again.
func (s *solver) store(st *step, tab *table) {
	for _, child := range st.from[:st.arity()] {
		s.release(child)
	}
	s.waiting = append(s.waiting[:len(s.waiting)-st.arity()], tab)
	if !s.run.Trace.On() {
		s.sets.collect(s.waiting)
	}
}
