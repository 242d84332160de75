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
	// largeRun is the number of candidates from which a run leaves enough garbage to matter to the next one's budget.
	largeRun = 100_000
)

var (
	errNoSuchStep = errors.New("the run has no such step")
	errNeedsY     = errors.New("an entry of the matrix needs a Y")
)

func (s *Server) serveRuns() {
	serve(s, session.Solve, s.solve)
	serve(s, session.Measure, measure)
	serve(s, session.Count, count)
	serve(s, session.Describe, s.describe)
	serve(s, session.WayBack, s.wayBack)
	serve(s, session.Turn, s.page)
	serve(s, session.Contents, s.contents)
	serve(s, session.Gather, func(cell int) (trace.Gathering, error) {
		return ask(s, cell, func(r *trace.Replay) (trace.Gathering, error) { return r.Gathering(), nil })
	})
	serve(s, session.Challenge, func(c session.CellChallenge) (trace.Outcome, error) {
		return ask(s, c.Cell, func(r *trace.Replay) (trace.Outcome, error) { return r.Challenge(c.Y) })
	})
	serve(s, session.Audit, func(c session.CellChoice) (trace.Audit, error) {
		return ask(s, c.Cell, func(r *trace.Replay) (trace.Audit, error) { return r.Audit(c.Keep) })
	})
	serve(s, session.Grid, func(c session.CellView) (trace.Grid, error) {
		return ask(s, c.Cell, func(r *trace.Replay) (trace.Grid, error) { return r.Grid(c.View) })
	})
	serve(s, session.Entry, func(c session.CellCandidate) (trace.Entry, error) {
		if c.Y == nil {
			return trace.Entry{}, errNeedsY
		}
		return ask(s, c.Cell, func(r *trace.Replay) (trace.Entry, error) { return r.Entry(c.Candidate, *c.Y) })
	})
	serve(s, session.Cases, func(c session.CellCandidate) (trace.Case, error) {
		return ask(s, c.Cell, func(r *trace.Replay) (trace.Case, error) { return r.Cases(c.Candidate) })
	})
	serve(s, session.Swap, func(c session.CellCandidate) (trace.Swap, error) {
		return ask(s, c.Cell, func(r *trace.Replay) (trace.Swap, error) { return r.Swap(c.Candidate, c.Y) })
	})
}

// ask opens a cell and puts a question to it.
func ask[Answer any](s *Server, cell int, question func(r *trace.Replay) (Answer, error)) (Answer, error) {
	if err := s.open(cell); err != nil {
		var none Answer
		return none, err
	}
	return question(s.replay)
}

func (s *Server) solve(req solve.Request) (session.Solved, error) {
	s.tracer = nil
	s.replay = nil
	if s.large { // a budget is counted from the live heap, which the last run must have left
		runtime.GC()
	}
	s.large = true
	tracer, progress := new(trace.Tracer), &session.Progress{}
	result, err := solve.Solve(context.Background(), req, solve.Options{
		Memory: runMemory, Tracer: tracer,
		Progress: func(done float64, doing string) {
			progress.Done = done
			progress.Doing = doing
			tell(s, session.Progressed, progress)
		},
		Warn: func(warning string) {
			progress.Warning = warning
			tell(s, session.Progressed, progress)
		},
		Best: func(result *solve.Result, picture trace.Picture) {
			tell(s, session.Progressed, &session.Progress{Best: &session.Best{Result: result, Picture: picture}})
		},
	})
	if err != nil {
		return session.Solved{}, err
	}
	s.tracer = tracer
	s.large = result.Stats.Candidates > largeRun
	return session.Solved{Result: *result, Outline: *tracer.Outline()}, nil
}

// shortRun is a run for comparison. Nothing of it is kept.
func shortRun(req solve.Request, tracer *trace.Tracer) (solve.Stats, error) {
	ctx, cancel := context.WithTimeout(context.Background(), measureTime)
	defer cancel()
	result, err := solve.Solve(ctx, req, solve.Options{Memory: measureMemory, Tracer: tracer})
	if err != nil {
		return solve.Stats{}, err
	}
	return result.Stats, nil
}

func measure(req solve.Request) (session.Sizes, error) {
	var tracer trace.Tracer
	stats, err := shortRun(req, &tracer)
	if err != nil {
		return session.Sizes{}, err
	}
	return session.SizesOf(tracer.Outline(), stats), nil
}

func count(req solve.Request) (solve.Stats, error) { return shortRun(req, nil) }

func (s *Server) describe(scene int) (trace.Scene, error) {
	if s.tracer == nil || scene < 0 || scene >= len(s.tracer.Outline().Scenes) {
		return trace.Scene{}, errNoSuchStep
	}
	return s.tracer.Describe(scene), nil
}

func (s *Server) wayBack(scene int) (trace.Scene, error) {
	if s.tracer == nil || scene < 0 || scene >= s.tracer.Outline().WayBack {
		return trace.Scene{}, errNoSuchStep
	}
	return s.tracer.DescribeWayBack(scene), nil
}

func (s *Server) hasCell(cell int) bool {
	return s.tracer != nil && cell >= 0 && cell < len(s.tracer.Outline().Cells)
}

// contents lists a cell's kept sets. The page asks that of any cell it points at, so the open one stays open.
func (s *Server) contents(cell int) (trace.Family, error) {
	if !s.hasCell(cell) {
		return trace.Family{}, errNoSuchStep
	}
	if s.replay != nil && s.cell == cell {
		return s.replay.Kept(), nil
	}
	return s.tracer.Replay(cell).Kept(), nil
}

func (s *Server) open(cell int) error {
	if !s.hasCell(cell) {
		return errNoSuchStep
	}
	if s.replay == nil || s.cell != cell {
		s.replay = nil
		s.replay = new(s.tracer.Replay(cell))
		s.cell = cell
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
