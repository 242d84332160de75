package app

import (
	"time"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/remote"
)

// patience is how long an outdated run may go on. Waiting for a short one is
// quicker than starting a new worker.
const patience = 80 * time.Millisecond

// Solver is the state of the run that follows the document.
type Solver struct {
	Running   bool
	Started   time.Time
	Progress  session.Progress
	Failure   *session.Failure // why the last run gave no answer
	Cancelled bool

	worker *remote.Worker
	queued bool // the document has changed since the worker was last asked
	shown  time.Duration
}

// Rerun solves the document again.
func (a *App) Rerun() {
	s := &a.Solver
	if !s.Running { // the worker may still be fetching a step of the last run, and gets its patience for that too
		s.Started = a.now()
	}
	s.Running, s.Failure, s.Cancelled, s.Progress, s.queued = true, nil, false, session.Progress{}, true
	a.compare.reset()
	a.tickSolver()
}

// Cancel stops the run. The document stays as it is.
func (a *App) Cancel() {
	s := &a.Solver
	s.worker.Stop()
	s.worker.Start()
	s.Running, s.queued, s.Cancelled = false, false, true
	a.Player.Clear()
	a.Built = nil
}

// tickSolver sends a queued request once the worker is free, and reports when the time on show has changed.
func (a *App) tickSolver() bool {
	s := &a.Solver
	elapsed := a.now().Sub(s.Started)
	if s.queued && (!s.worker.Busy() || elapsed > patience) {
		if s.worker.Busy() {
			s.worker.Stop()
		}
		if s.queued, s.Started = false, a.now(); a.Bench() == Collections {
			a.build()
		} else {
			a.solve()
		}
	}
	before := s.shown
	s.shown = elapsed.Truncate(250 * time.Millisecond)
	return s.Running && s.shown != before
}

func (a *App) solve() {
	s, doc, info := &a.Solver, a.Doc, a.Info
	req := doc.Request()
	if !info.Uses(solve.UsesDecomposition) {
		req.Decomposition = nil // it can be as large as the graph
	}
	remote.Ask(s.worker, session.Solve, req, func(solved *session.Solved, failure *session.Failure) {
		if a.finished(failure) {
			a.Player.Load(solved, doc, info, s.worker)
		}
	})
}

// finished reports whether the worker's reply is an answer, and one for the document as it now is.
func (a *App) finished(failure *session.Failure) bool {
	s := &a.Solver
	if s.queued {
		a.tickSolver()
		return false
	}
	if s.Running, s.Failure = false, failure; failure != nil {
		a.Player.Clear()
		a.Built = nil
	}
	return failure == nil
}

// Apply makes the change that a refusal offered.
func (a *App) Apply(fix *solve.Fix) {
	a.Set(func(d *document.Document) {
		if fix.Problem != "" {
			setProblem(d, fix.Problem)
		}
		if fix.Method != "" {
			d.Method = fix.Method
		}
		if fix.K != 0 {
			d.K = fix.K
		}
		if fix.FlipDirection {
			editor.Main(d).FlipDirection()
		}
		if fix.OwnDecomposition {
			d.Decomposition, d.Order = nil, nil
		}
		if m := Matroids(d); fix.Matroids != nil {
			m.Specs, m.Positions = fix.Matroids, nil
		}
		if fix.Blocks != nil {
			d.Lab.Blocks = fix.Blocks
		}
	})
}
