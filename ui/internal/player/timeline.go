package player

import (
	"sort"

	"repsets/core/trace"
)

// Kind says what a step shows.
type Kind int

// The kinds of step. Those from Open to Store are a cell's, in that order.
const (
	Intro    Kind = iota // The question, before anything has happened.
	Scene                // Scene number Position.Index.
	WayBack              // Step Position.Index of tracing the answer back.
	Open                 // The cell's sources, before any set has moved.
	Move                 // One of the first sets on its way; Position.Index counts them.
	Gathered             // All the other sets on their way.
	Judge                // The verdict on candidate Position.Index.
	Store                // The kept sets on their way into the table.
)

// mostSingleMoves is how many sets of a cell travel alone. That shows the rule, and the others then go together.
const mostSingleMoves = 3

// Position is where a step lies in the outline.
type Position struct {
	Kind Kind
	Step int
	// Cell is the cell being filled. At other steps it is the number of cells filled so far.
	Cell  int
	Index int
}

// InCell reports whether the step belongs to a cell.
func (p Position) InCell() bool { return p.Kind >= Open }

// Gathering reports whether the step belongs to a cell's first phase.
func (p Position) Gathering() bool { return p.Kind >= Open && p.Kind <= Gathered }

// Bookmark names a step in a way that lasts when steps are added. Step counts
// only the question, the scenes, each cell's Gathered and the verdicts, and
// Offset is how far the step lies from that one.
type Bookmark struct{ Step, Offset int }

// Timeline numbers the steps of an outline. Finding one takes O(log n).
type Timeline struct {
	outline      *trace.Outline
	Steps        int
	cellStart    []int
	sceneStart   []int
	wayBackStart int
	rowStart     []int // The first cell of each row, and then the number of cells.
	// These are the bookmark steps of each cell's Gathered and of each scene.
	cellMark, sceneMark []int
}

// NewTimeline takes time linear in the outline.
func NewTimeline(o *trace.Outline) *Timeline {
	t := &Timeline{outline: o, Steps: 1}
	mark := 1
	for cell := 0; ; cell++ {
		for scene := len(t.sceneStart); scene < len(o.Scenes) && o.Scenes[scene] == cell; scene++ {
			if scene == len(o.Scenes)-1 {
				t.wayBackStart = t.Steps
				t.Steps += o.WayBack
			}
			t.sceneStart = append(t.sceneStart, t.Steps)
			t.sceneMark = append(t.sceneMark, mark)
			t.Steps++
			mark++
		}
		row := len(o.Rows)
		if cell < len(o.Cells) {
			row = o.Cells[cell].Row
		}
		for len(t.rowStart) <= row {
			t.rowStart = append(t.rowStart, cell)
		}
		if cell == len(o.Cells) {
			return t
		}
		t.cellStart = append(t.cellStart, t.Steps)
		t.cellMark = append(t.cellMark, mark)
		t.Steps = t.EndOf(cell) + 1
		mark += 1 + o.Cells[cell].Candidates
	}
}

// HasCandidate reports whether the run has such a cell, and the cell such a candidate.
func (t *Timeline) HasCandidate(cell, candidate int) bool {
	return cell >= 0 && cell < len(t.outline.Cells) && candidate >= 0 && candidate < t.outline.Cells[cell].Candidates
}

// SingleMoves is how many Move steps a cell has. One with a single candidate has neither those nor an Open.
func (t *Timeline) SingleMoves(cell int) int {
	return max(min(t.outline.Cells[cell].Candidates-1, mostSingleMoves), 0)
}

// StartOf is the first step of a cell.
func (t *Timeline) StartOf(cell int) int { return t.cellStart[cell] }

// GatheredOf is the step at which a cell has all its candidates.
func (t *Timeline) GatheredOf(cell int) int {
	if moves := t.SingleMoves(cell); moves > 0 {
		return t.StartOf(cell) + 1 + moves
	}
	return t.StartOf(cell)
}

// VerdictOf is the step that judges a candidate.
func (t *Timeline) VerdictOf(cell, candidate int) int { return t.GatheredOf(cell) + 1 + candidate }

// EndOf is the last step of a cell, which stores it.
func (t *Timeline) EndOf(cell int) int { return t.VerdictOf(cell, t.outline.Cells[cell].Candidates) }

// StepOfScene is the step that shows a scene.
func (t *Timeline) StepOfScene(scene int) int { return t.sceneStart[scene] }

// CellsOf is the half-open range of a row's cells.
func (t *Timeline) CellsOf(row int) (first, end int) { return t.rowStart[row], t.rowStart[row+1] }

// At finds a step.
func (t *Timeline) At(step int) Position {
	begun := sort.SearchInts(t.cellStart, step+1)
	scene := sort.SearchInts(t.sceneStart, step)
	switch {
	case step == 0:
		return Position{}
	case scene < len(t.sceneStart) && t.sceneStart[scene] == step:
		return Position{Scene, step, begun, scene}
	case step >= t.wayBackStart && step < t.wayBackStart+t.outline.WayBack:
		return Position{WayBack, step, begun, step - t.wayBackStart}
	}
	cell := begun - 1
	switch gathered := t.GatheredOf(cell); {
	case step == t.EndOf(cell):
		return Position{Store, step, cell, 0}
	case step > gathered:
		return Position{Judge, step, cell, step - gathered - 1}
	case step == gathered:
		return Position{Gathered, step, cell, 0}
	case step == t.StartOf(cell):
		return Position{Open, step, cell, 0}
	}
	return Position{Move, step, cell, step - t.StartOf(cell) - 1}
}

// Bookmark names a step.
func (t *Timeline) Bookmark(step int) Bookmark {
	p := t.At(step)
	switch p.Kind {
	case Intro:
		return Bookmark{}
	case Scene:
		return Bookmark{Step: t.sceneMark[p.Index]}
	case WayBack:
		return Bookmark{t.sceneMark[len(t.sceneMark)-1], p.Index - t.outline.WayBack}
	case Judge:
		return Bookmark{Step: t.cellMark[p.Cell] + 1 + p.Index}
	case Store:
		return Bookmark{t.cellMark[p.Cell] + t.outline.Cells[p.Cell].Candidates, 1}
	default:
		return Bookmark{t.cellMark[p.Cell], step - t.GatheredOf(p.Cell)}
	}
}

// Find is the step that a bookmark names, or the nearest that there is.
func (t *Timeline) Find(b Bookmark) int {
	step := t.Steps - 1
	scene := sort.SearchInts(t.sceneMark, b.Step)
	cell := sort.SearchInts(t.cellMark, min(b.Step, 1<<50)+1) - 1
	switch {
	case b.Step <= 0:
		step = 0
	case scene < len(t.sceneMark) && t.sceneMark[scene] == b.Step:
		step = t.sceneStart[scene]
	case cell >= 0 && b.Step-t.cellMark[cell] <= t.outline.Cells[cell].Candidates:
		step = t.GatheredOf(cell) + b.Step - t.cellMark[cell]
	}
	return step + max(min(b.Offset, t.Steps-1-step), -step)
}

// span is the first and last step of the unit of that stride which holds the step.
func (t *Timeline) span(step int, by Stride) (first, last int) {
	p := t.At(step)
	switch {
	case p.InCell() && by == ByCell:
		return t.StartOf(p.Cell), t.EndOf(p.Cell)
	case p.InCell() && by == ByRow:
		from, end := t.CellsOf(t.outline.Cells[p.Cell].Row)
		return t.StartOf(from), t.EndOf(end - 1)
	}
	return step, step
}

// Next is the next stop after step. A cell or row is shown as it ends, when it is stored.
func (t *Timeline) Next(step int, by Stride) int {
	_, last := t.span(min(step+1, t.Steps-1), by)
	return last
}

// Previous is the last stop before step.
func (t *Timeline) Previous(step int, by Stride) int {
	first, _ := t.span(step, by)
	return max(first-1, 0)
}

// RowStarts is the step at which each row with cells begins, or nil if there are more than most.
func (t *Timeline) RowStarts(most int) []int {
	if len(t.outline.Rows) > most {
		return nil
	}
	var steps []int
	for row := range t.outline.Rows {
		if first, end := t.CellsOf(row); first < end {
			steps = append(steps, t.StartOf(first))
		}
	}
	return steps
}
