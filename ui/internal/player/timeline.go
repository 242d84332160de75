package player

import (
	"sort"

	"repsets/core/trace"
)

// Kind says what a step shows.
type Kind int

// The kinds of step.
const (
	Intro  Kind = iota // the question, before anything has happened
	Scene              // Position.Scene
	Gather             // the candidates of Position.Cell
	Judge              // the verdict on candidate Position.Index of that cell
)

// Position is where a step lies in the outline.
type Position struct {
	Kind  Kind
	Step  int
	Scene int
	// Cell is the cell being filled. At other steps it is the number of cells filled so far.
	Cell  int
	Index int // −1 unless the step judges a candidate
}

// InCell reports whether the step belongs to a cell.
func (p Position) InCell() bool { return p.Kind == Gather || p.Kind == Judge }

// Stride is how far one press moves.
type Stride int

// The strides. Every scene is a stop for all of them.
const (
	ByCandidate Stride = iota
	ByCell
	ByRow
)

func (s Stride) String() string { return [...]string{"candidate", "cell", "row"}[s] }

// Timeline numbers the steps of an outline. Finding one takes O(log n).
type Timeline struct {
	outline    *trace.Outline
	Steps      int
	cellStart  []int
	sceneStart []int
	rowStart   []int // the first cell of each row, and then the number of cells
}

// NewTimeline takes time linear in the outline.
func NewTimeline(o *trace.Outline) *Timeline {
	t := &Timeline{outline: o, Steps: 1}
	for i := 0; ; i++ {
		for len(t.sceneStart) < len(o.Scenes) && o.Scenes[len(t.sceneStart)] == i {
			t.sceneStart = append(t.sceneStart, t.Steps)
			t.Steps++
		}
		row := len(o.Rows)
		if i < len(o.Cells) {
			row = o.Cells[i].Row
		}
		for len(t.rowStart) <= row {
			t.rowStart = append(t.rowStart, i)
		}
		if i == len(o.Cells) {
			return t
		}
		t.cellStart = append(t.cellStart, t.Steps)
		t.Steps += 1 + o.Cells[i].Candidates
	}
}

// At finds a step.
func (t *Timeline) At(step int) Position {
	p := Position{Step: step, Index: -1, Cell: sort.SearchInts(t.cellStart, step+1)}
	if step == 0 {
		return p
	}
	if scene := sort.SearchInts(t.sceneStart, step); scene < len(t.sceneStart) && t.sceneStart[scene] == step {
		p.Kind, p.Scene = Scene, scene
		return p
	}
	p.Cell--
	if p.Kind, p.Index = Judge, step-t.cellStart[p.Cell]-1; p.Index < 0 {
		p.Kind = Gather
	}
	return p
}

// StepOf is the step that judges a candidate of a cell, or gathers them if index is −1.
func (t *Timeline) StepOf(cell, index int) int { return t.cellStart[cell] + 1 + index }

// EndOf is the last step of a cell.
func (t *Timeline) EndOf(cell int) int { return t.StepOf(cell, t.outline.Cells[cell].Candidates-1) }

// CellsOf is the half-open range of a row's cells.
func (t *Timeline) CellsOf(row int) (first, end int) { return t.rowStart[row], t.rowStart[row+1] }

// span is the first and last step of the unit of that stride which holds the step.
func (t *Timeline) span(step int, by Stride) (first, last int) {
	p := t.At(step)
	if !p.InCell() || by == ByCandidate {
		return step, step
	}
	from, end := p.Cell, p.Cell+1
	if by == ByRow {
		from, end = t.CellsOf(t.outline.Cells[p.Cell].Row)
	}
	return t.cellStart[from], t.EndOf(end - 1)
}

// Next is the next stop after step. A cell or row is shown as it ends, with all its verdicts.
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
			steps = append(steps, t.cellStart[first])
		}
	}
	return steps
}

// StepOfScene is the step that shows a scene.
func (t *Timeline) StepOfScene(scene int) int { return t.sceneStart[scene] }
