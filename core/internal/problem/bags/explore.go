package bags

import (
	"repsets/core/graph"
	"repsets/core/internal/problem"
)

// Explorer searches from the start for a better solution than the record, until that is optimal or the budget is spent.
type Explorer func(budget *Budget)

// Turns prepares the task's search of g. Each turn starts afresh, from the best solution so far, and gives up after that much work.
func (t Task) Turns(run *problem.Run, g *graph.Graph, improved func(Solution)) (turn func(work int64) Solution) {
	record := &Record{improved: improved}
	explore := t.Search(run, g, record)
	return func(work int64) Solution {
		budget := &Budget{run: run, left: work}
		explore(budget)
		if budget.left < 0 {
			return Solution{GaveUp: true}
		}
		return record.Solution
	}
}

// Budget is what a search may still spend, in the units of Run.Tick.
type Budget struct {
	run  *problem.Run
	left int64
}

// Spend pays for a step, and reports whether that may be taken.
func (b *Budget) Spend(work int) bool {
	b.run.Tick(work)
	b.left -= int64(work)
	return b.left >= 0
}

// Record is the best solution so far.
type Record struct {
	Solution
	improved func(Solution)
}

// Offer makes a solution the record, if it is lighter. The record keeps taken, which must be rising.
func (r *Record) Offer(weight graph.Weight, taken []int) {
	if !r.Found || weight < r.Weight {
		r.Solution = Solution{Found: true, Weight: weight, Taken: taken}
		r.improved(r.Solution)
	}
}

// Count is the size of the record, for a problem that counts vertices, or else none.
func (r *Record) Count(none int) int {
	if !r.Found {
		return none
	}
	return len(r.Taken)
}
