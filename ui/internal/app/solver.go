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
	// Withheld says that the run was not even started, because it never ended the last time. It counts as cancelled.
	Withheld bool
	// Best is the best solution that the run has found, if it is unfinished.
	Best *session.Best

	desk   *Desk
	queued bool // The document has changed since the worker was last asked.
	shown  time.Duration
}

// start solves a document that has just come on screen, unless its last run in this tab never ended.
// A lesson has no room for that question, so its runs always start.
func (s *Solver) start() {
	desk := s.desk
	desk.runNote.end()
	if desk.inLesson || !desk.runNote.unended(desk.Doc) {
		s.Rerun()
		return
	}
	*s = Solver{Cancelled: true, Withheld: true, desk: desk}
	desk.Comparison.reset()
	desk.Player.Clear()
	desk.Builder.clear()
}

// excuse takes back the note of a run that is short so far. It is written again if the run turns out to be long.
func (s *Solver) excuse() {
	if !s.long() {
		s.desk.runNote.erase()
	}
}

func (s *Solver) long() bool { return s.desk.now().Sub(s.Started) > shortRun }

func (s *Solver) noteIfLong() {
	if s.Running && s.long() {
		s.desk.runNote.write()
	}
}

// noteRun notes the run that is being sent, in place of the one before.
func (s *Solver) noteRun() {
	desk := s.desk
	desk.runNote.end()
	if desk.inLesson {
		return
	}
	desk.runNote.key = runKey(desk.Doc)
	if !desk.Embedded { // The embeds of a page share their storage and start together, so theirs waits until it is long.
		desk.runNote.write()
	}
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
	s.desk.runNote.end()
}

// tick sends a queued request once the worker is free, and reports when the time on show has changed.
func (s *Solver) tick() bool {
	elapsed := s.desk.now().Sub(s.Started)
	if s.queued && (!s.desk.runner.Busy() || elapsed > patience) {
		s.send()
	}
	s.noteIfLong()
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
	s.noteRun()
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
	s.noteIfLong() // A hidden page gets no ticks.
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
	s.desk.runNote.end()
	s.Failure = failure
	if failure == nil {
		s.Best = nil
	} else {
		s.desk.Player.Clear()
		s.desk.Builder.clear()
	}
	return failure == nil
}
