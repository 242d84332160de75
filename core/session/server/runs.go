package server

import (
	"context"
	"errors"
	"runtime"
	"time"

	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
)

const (
	runMemory     = 1 << 30
	measureMemory = 256 << 20
	measureTime   = 4 * time.Second
)

var (
	errNoSuchStep = errors.New("the run has no such step")
	errTakesNoY   = errors.New("this cell takes no Y")
)

func (s *Server) serveRuns() {
	serve(s, session.Solve, s.solve)
	serve(s, session.Measure, measure)
	serve(s, session.Describe, s.describe)
	serve(s, session.Turn, s.page)
	serve(s, session.Challenge, func(c session.CellChallenge) (trace.Outcome, error) {
		if err := s.open(c.Cell); err != nil {
			return trace.Outcome{}, err
		}
		if s.replay.Challenge == nil {
			return trace.Outcome{}, errTakesNoY
		}
		return s.replay.Challenge(c.Y)
	})
	serve(s, session.Audit, func(c session.CellChoice) (trace.Audit, error) {
		if err := s.open(c.Cell); err != nil {
			return trace.Audit{}, err
		}
		if s.replay.Audit == nil {
			return trace.Audit{}, errTakesNoY
		}
		return s.replay.Audit(c.Keep)
	})
}

func (s *Server) solve(req solve.Request) (session.Solved, error) {
	s.tracer, s.replay = nil, nil
	if s.large { // a budget is counted from the live heap, which the last run must have left
		runtime.GC()
	}
	s.large = true
	tracer, progress := new(trace.Tracer), &session.Progress{}
	result, err := solve.Solve(context.Background(), req, solve.Options{
		Memory: runMemory, Tracer: tracer,
		Progress: func(done float64, doing string) {
			progress.Done, progress.Doing = done, doing
			tell(s, session.Progressed, progress)
		},
		Warn: func(warning string) {
			progress.Warning = warning
			tell(s, session.Progressed, progress)
		},
	})
	if err != nil {
		return session.Solved{}, err
	}
	s.tracer, s.large = tracer, result.Stats.Candidates > 100_000
	return session.Solved{Result: *result, Outline: *tracer.Outline()}, nil
}

// measure makes a short run for comparison, and keeps nothing of it.
func measure(req solve.Request) (session.Sizes, error) {
	ctx, cancel := context.WithTimeout(context.Background(), measureTime)
	defer cancel()
	var tracer trace.Tracer
	result, err := solve.Solve(ctx, req, solve.Options{Memory: measureMemory, Tracer: &tracer})
	if err != nil {
		return session.Sizes{}, err
	}
	return session.SizesOf(tracer.Outline(), result.Stats), nil
}

func (s *Server) describe(scene int) (trace.Scene, error) {
	if s.tracer == nil || scene < 0 || scene >= len(s.tracer.Outline().Scenes) {
		return trace.Scene{}, errNoSuchStep
	}
	return s.tracer.Describe(scene), nil
}

func (s *Server) open(cell int) error {
	if s.tracer == nil || cell < 0 || cell >= len(s.tracer.Outline().Cells) {
		return errNoSuchStep
	}
	if s.replay == nil || s.cell != cell {
		s.replay = nil
		s.replay, s.cell = new(s.tracer.Replay(cell)), cell
	}
	return nil
}

func (s *Server) page(ref session.PageRef) (session.Page, error) {
	if err := s.open(ref.Cell); err != nil {
		return session.Page{}, err
	}
	page := session.Page{Head: s.replay.Head}
	end := min((ref.Number+1)*session.PageSize, s.tracer.Outline().Cells[ref.Cell].Candidates)
	for i := max(ref.Number, 0) * session.PageSize; i < end; i++ {
		page.Candidates = append(page.Candidates, s.replay.Candidate(i))
	}
	return page, nil
}
