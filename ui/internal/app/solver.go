package app

import (
	"time"

	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/remote"
)

const (
	// patience is how long an outdated run may go on. Waiting for a short one is quicker than starting a new worker.
	patience = 80 * time.Millisecond
	// clockTick is how often the time that a slow run has taken is drawn again.
	clockTick = 250 * time.Millisecond
)

// Solver is the state of the run that follows a desk's document.
type Solver struct {
	Running  bool
	Started  time.Time
	Progress session.Progress
	// Failure says why the last run gave no answer.
	Failure   *session.Failure
	Cancelled bool
	// Best is the best solution that the run has found, if it is unfinished.
	Best *session.Best

	desk   *Desk
	queued bool // The document has changed since the worker was last asked.
	shown  time.Duration
}

// Rerun solves the document again.
func (s *Solver) Rerun() {
	started := s.Started
	if !s.Running { // The worker may still be fetching a step of the last run, and gets its patience for that too.
		started = s.desk.now()
	}
	*s = Solver{Running: true, Started: started, desk: s.desk, queued: true}
	s.desk.Comparison.reset()
	s.tick()
}

// Cancel stops the run. The document stays as it is.
func (s *Solver) Cancel() {
	s.desk.runner.Stop()
	s.desk.runner.Start()
	s.abandon()
	s.Cancelled = true
	s.desk.Player.Clear()
	s.desk.Builder.clear()
}

// abandon stops waiting for the run.
func (s *Solver) abandon() {
	s.Running = false
	s.queued = false
}

// tick sends a queued request once the worker is free, and reports when the time on show has changed.
func (s *Solver) tick() bool {
	elapsed := s.desk.now().Sub(s.Started)
	if s.queued && (!s.desk.runner.Busy() || elapsed > patience) {
		s.send()
	}
	before := s.shown
	s.shown = elapsed.Truncate(clockTick)
	return s.Running && s.shown != before
}

func (s *Solver) send() {
	desk, worker := s.desk, s.desk.runner
	if worker.Busy() {
		worker.Stop()
	}
	s.queued = false
	s.Started = desk.now()
	s.Progress = session.Progress{}
	worker.OnProgress = s.hear
	if desk.Bench() == edit.Collections {
		desk.Builder.build()
		return
	}
	doc, info := desk.Doc, desk.Info
	req := doc.Request()
	if !info.Uses(solve.UsesDecomposition) {
		req.Decomposition = nil // It can be as large as the graph.
	}
	req.Tabled = desk.opensInTable
	remote.Ask(worker, session.Solve, req, func(solved *session.Solved, failure *session.Failure) {
		if s.finished(failure) {
			desk.Player.Load(solved, doc, info, worker)
		}
	})
}

func (s *Solver) hear(p session.Progress) {
	switch {
	case s.queued || !s.Running: // It is about an earlier document.
	case p.Best != nil:
		s.Best = p.Best
	default:
		s.Progress = p
	}
}

// Salvaged is the best solution of a run that was cancelled or reached a limit, or nil.
func (s *Solver) Salvaged() *session.Best {
	if s.Cancelled || s.Failure != nil {
		return s.Best
	}
	return nil
}

// finished reports whether the worker's reply is an answer, and one for the document as it now is.
func (s *Solver) finished(failure *session.Failure) bool {
	if s.queued || !s.Running {
		s.tick()
		return false
	}
	s.Running = false
	s.Failure = failure
	if failure == nil {
		s.Best = nil
	} else {
		s.desk.Player.Clear()
		s.desk.Builder.clear()
	}
	return failure == nil
}
