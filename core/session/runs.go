package session

import (
	"repsets/core/solve"
	"repsets/core/trace"
)

// The questions about runs. All but Solve, Measure and Count are about the run that Solve made last.
const (
	Solve     Op[solve.Request, Solved]        = "solve"
	Measure   Op[solve.Request, Sizes]         = "measure"
	Count     Op[solve.Request, solve.Stats]   = "count"
	Describe  Op[int, trace.Scene]             = "scene"
	Turn      Op[PageRef, Page]                = "page"
	Challenge Op[CellChallenge, trace.Outcome] = "challenge"
	Audit     Op[CellChoice, trace.Audit]      = "audit"
	Gather    Op[int, trace.Gathering]         = "gather"
	Contents  Op[int, trace.Family]            = "contents"
	Grid      Op[CellView, trace.Grid]         = "grid"
	Entry     Op[CellCandidate, trace.Entry]   = "entry"
	Cases     Op[CellCandidate, trace.Case]    = "cases"
	Swap      Op[CellCandidate, trace.Swap]    = "swap"
	WayBack   Op[int, trace.Scene]             = "way back"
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

// CellView asks for part of a cell's matrix.
type CellView struct {
	Cell int            `json:"cell"`
	View trace.GridView `json:"view"`
}

// CellCandidate names a candidate and, where the question takes one, a Y.
type CellCandidate struct {
	Cell      int      `json:"cell"`
	Candidate int      `json:"candidate"`
	Y         *trace.Y `json:"y,omitempty"`
}

// PageSize is how many candidates a Page holds.
const PageSize = 64

// SizesOf sums up an outline.
func SizesOf(outline *trace.Outline, stats solve.Stats) Sizes {
	sizes := Sizes{Rows: make([]RowSize, len(outline.Rows)), Kept: stats.Kept}
	for _, cell := range outline.Cells {
		row := &sizes.Rows[cell.Row]
		row.Largest = max(row.Largest, cell.Kept)
		row.Total += cell.Kept
	}
	return sizes
}
