package bags

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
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
	Taken  []int // the indices of its edges, or its vertices, in rising order
	GaveUp bool  // the budget ran out, so nothing is known
	Work   int64 // in the units of the budget

	emptyAt *Node // where the last partial solution died
}

// entry is a partial solution. It has taken set ∪ plus.
type entry struct {
	forest    partition
	weight    graph.Weight
	set, plus link
}

// cell is the partial solutions of one state.
type cell struct {
	state      State
	candidates int32 // that the entries were chosen from
	entries    []entry
}

// table is the cells of one node. None is empty.
type table struct {
	cells   []cell
	entries int
	slabs   [][][]entry // what it has borrowed from each sieve
	traced  []int       // the index in the trace of each cell
}

// solver is one walk up the tree.
type solver struct {
	*Plan
	Options
	run     *problem.Run
	rules   Rules
	trail   *trail
	coords  *coordinates
	sieves  []*sieve // one for each worker
	agenda  agenda
	claimed atomic.Int64 // cells of the agenda that workers have taken on
	work    int64
}

// Solve fills the tables, leaves first, and gives the lightest solution. With
// pruning it takes 2^O(w) n time at width w.
func (p *Plan) Solve(run *problem.Run, rules Rules, opt Options) Solution {
	s := p.newSolver(run, rules, opt)
	defer func(advice string) { run.Advice = advice }(run.Advice)
	run.Advice = fmt.Sprintf("the width is %d: %s", p.Width(), run.Advice)
	s.recordPlan()

	doing := fmt.Sprintf("filling the tables at width %d", p.Width())
	var stack []*table // of the subtrees that wait for their parents
	for i := range p.Nodes {
		at := &p.Nodes[i]
		run.Report(float64(i)/float64(len(p.Nodes)), doing)
		waiting := len(stack) - at.arity()
		children := stack[waiting:]
		tab := s.fill(at, children)
		switch {
		case tab == nil:
			return Solution{GaveUp: true, Work: s.work}
		case len(tab.cells) == 0:
			return Solution{Work: s.work, emptyAt: at}
		}
		for _, child := range children {
			s.release(child)
		}
		stack = append(stack[:waiting], tab)
		if !run.Trace.On() {
			s.trail.collect(stack)
		}
	}
	best := stack[0].cells[0].entries[0] // the root's bag is empty, so it has one state and one forest
	solution := Solution{Found: true, Weight: best.weight, Taken: s.trail.elements(best), Work: s.work}
	s.recordWayBack(solution.Taken)
	return solution
}

func (p *Plan) newSolver(run *problem.Run, rules Rules, opt Options) *solver {
	opt.Below, opt.Budget = cmp.Or(opt.Below, math.MaxInt64), cmp.Or(opt.Budget, math.MaxInt64)
	if opt.Method == problem.Auto && run.Trace.On() {
		opt.Method = problem.Linear // a trace shows a verdict on every candidate
	}
	s := &solver{Plan: p, Options: opt, run: run, rules: rules, trail: newTrail()}
	s.coords = newCoordinates(min(p.Width()+2, slots))
	workers := 1
	if opt.Method == problem.Auto {
		workers = run.Workers
	}
	for range workers {
		s.sieves = append(s.sieves, s.newSieve())
	}
	return s
}

func (at *Node) arity() int {
	switch at.Kind {
	case treedec.Leaf:
		return 0
	case treedec.Join:
		return 2
	}
	return 1
}

// parallelFrom is the work in one node that repays waking the other workers.
const parallelFrom = 30_000

// fill makes a node's table from its children's. It gives nil if that would pass the budget.
func (s *solver) fill(at *Node, children []*table) *table {
	st := s.newStep(at, children)
	work := s.agenda.draw(s.run, s.rules, st, s.Budget-s.work)
	if s.work += work; s.work > s.Budget {
		return nil
	}
	tab := &table{cells: make([]cell, len(s.agenda.end)), slabs: make([][][]entry, len(s.sieves))}
	s.claimed.Store(0)
	if len(s.sieves) > 1 && work > parallelFrom {
		s.run.Parallel(func(worker int, own *problem.Run) { s.fillCells(own, worker, st, tab) })
		s.run.Tick(int(min(work, 1<<20)))
	} else {
		s.fillCells(s.run, 0, st, tab)
	}
	tab.cells = slices.DeleteFunc(tab.cells, func(c cell) bool { return len(c.entries) == 0 })
	for _, c := range tab.cells {
		tab.entries += len(c.entries)
	}
	s.trail.commit(s.run, tab)
	s.recordTable(st, tab)
	return tab
}

// fillCells is one worker's part of fill. It claims a few cells of the agenda at a time, until none is left.
func (s *solver) fillCells(run *problem.Run, worker int, st *step, tab *table) {
	sv, stride := s.sieves[worker], len(tab.cells)/256+4
	for end := 0; end < len(tab.cells); {
		end = int(s.claimed.Add(int64(stride)))
		for c := end - stride; c < min(end, len(tab.cells)); c++ {
			recipes := s.agenda.recipesOf(c)
			kept := sv.sift(run, st, recipes)
			run.Count(sv.offered, len(kept))
			run.Tick(recipeWork + len(kept))
			tab.cells[c] = cell{recipes[0].To, int32(sv.offered), sv.store(kept, &tab.slabs[worker], run.Trace.On())}
		}
	}
}

// release hands a table's memory back for the next one.
func (s *solver) release(tab *table) {
	for worker, slabs := range tab.slabs {
		s.sieves[worker].spare = append(s.sieves[worker].spare, slabs...)
	}
}
