package session

import (
	"context"
	"errors"
	"time"

	"repsets/core/solve"
	"repsets/core/trace"
)

// The questions about runs. All but Solve and Measure are about the run that Solve made last.
const (
	Solve     Op[solve.Request, Solved]        = "solve"
	Measure   Op[solve.Request, Sizes]         = "measure"
	Describe  Op[int, trace.Scene]             = "scene"
	Turn      Op[PageRef, Page]                = "page"
	Challenge Op[CellChallenge, trace.Outcome] = "challenge"
	Audit     Op[CellChoice, trace.Audit]      = "audit"
)

const (
	// PageSize is how many candidates a Page holds.
	PageSize = 64

	runMemory     = 1 << 30
	measureMemory = 256 << 20
	measureTime   = 4 * time.Second
)

// Solved is a finished run.
type Solved struct {
	Result  solve.Result  `json:"result"`
	Outline trace.Outline `json:"outline"`
}

// Sizes is how large a run's families were, row by row.
type Sizes struct {
	Rows []RowSize `json:"rows"`
	Kept int64     `json:"kept"`
}

// RowSize is the size of a row's largest family, and of all its families together.
type RowSize struct {
	Largest int `json:"largest"`
	Total   int `json:"total"`
}

// PageRef names the candidates of a cell from Number × PageSize on.
type PageRef struct {
	Cell   int `json:"cell"`
	Number int `json:"number"`
}

// Page is part of a cell.
type Page struct {
	Head       trace.Head        `json:"head"`
	Candidates []trace.Candidate `json:"candidates"`
}

// CellChallenge tries a Y on a cell.
type CellChallenge struct {
	Cell int     `json:"cell"`
	Y    trace.Y `json:"y"`
}

// CellChoice is the candidates of a cell that somebody would keep.
type CellChoice struct {
	Cell int   `json:"cell"`
	Keep []int `json:"keep"`
}

var (
	errNoSuchStep = errors.New("the run has no such step")
	errTakesNoY   = errors.New("this cell takes no Y")
)

func (s *Session) serveRuns() {
	serve(s, Solve, s.solve)
	serve(s, Measure, measure)
	serve(s, Describe, s.describe)
	serve(s, Turn, s.page)
	serve(s, Challenge, func(c CellChallenge) (trace.Outcome, error) {
		if err := s.open(c.Cell); err != nil {
			return trace.Outcome{}, err
		}
		if s.replay.Challenge == nil {
			return trace.Outcome{}, errTakesNoY
		}
		return s.replay.Challenge(c.Y)
	})
	serve(s, Audit, func(c CellChoice) (trace.Audit, error) {
		if err := s.open(c.Cell); err != nil {
			return trace.Audit{}, err
		}
		if s.replay.Audit == nil {
			return trace.Audit{}, errTakesNoY
		}
		return s.replay.Audit(c.Keep)
	})
}

func (s *Session) solve(req solve.Request) (Solved, error) {
	s.tracer, s.replay = nil, nil // the last run's memory is not to count against this one
	tracer := new(trace.Tracer)
	result, err := solve.Solve(context.Background(), req, solve.Options{
		Memory: runMemory, Tracer: tracer,
		Progress: func(done float64, doing string) { s.tell(Progressed, &Progress{done, doing}) },
	})
	if err != nil {
		return Solved{}, err
	}
	s.tracer = tracer
	return Solved{*result, *tracer.Outline()}, nil
}

// measure makes a short run for comparison, and keeps nothing of it.
func measure(req solve.Request) (Sizes, error) {
	ctx, cancel := context.WithTimeout(context.Background(), measureTime)
	defer cancel()
	var tracer trace.Tracer
	result, err := solve.Solve(ctx, req, solve.Options{Memory: measureMemory, Tracer: &tracer})
	if err != nil {
		return Sizes{}, err
	}
	return SizesOf(tracer.Outline(), result.Stats), nil
}

// SizesOf sums up an outline.
func SizesOf(outline *trace.Outline, stats solve.Stats) Sizes {
	sizes := Sizes{Rows: make([]RowSize, len(outline.Rows)), Kept: stats.Kept}
	for _, cell := range outline.Cells {
		row := &sizes.Rows[cell.Row]
		row.Largest, row.Total = max(row.Largest, cell.Kept), row.Total+cell.Kept
	}
	return sizes
}

func (s *Session) describe(scene int) (trace.Scene, error) {
	if s.tracer == nil || scene < 0 || scene >= len(s.tracer.Outline().Scenes) {
		return trace.Scene{}, errNoSuchStep
	}
	return s.tracer.Describe(scene), nil
}

func (s *Session) open(cell int) error {
	if s.tracer == nil || cell < 0 || cell >= len(s.tracer.Outline().Cells) {
		return errNoSuchStep
	}
	if s.replay == nil || s.cell != cell {
		s.replay = nil
		s.replay, s.cell = new(s.tracer.Replay(cell)), cell
	}
	return nil
}

func (s *Session) page(ref PageRef) (Page, error) {
	if err := s.open(ref.Cell); err != nil {
		return Page{}, err
	}
	page := Page{Head: s.replay.Head}
	end := min((ref.Number+1)*PageSize, s.tracer.Outline().Cells[ref.Cell].Candidates)
	for i := max(ref.Number, 0) * PageSize; i < end; i++ {
		page.Candidates = append(page.Candidates, s.replay.Candidate(i))
	}
	return page, nil
}
