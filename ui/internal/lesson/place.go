package lesson

import (
	"cmp"
	"fmt"
	"slices"

	"repsets/core/document"
	"repsets/core/trace"
	"repsets/internal/exercise"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stepper"
)

// Place is a step of the run.
type Place struct {
	To string `json:"to"` // "start", "end", "scene", "cell", or "here" for the cell at which the document opens
	// Cell names the cell as "row, column". Without it, the one that drops most is taken, among those of the Node kind if that is set.
	Cell string         `json:"cell,omitempty"`
	Node trace.NodeKind `json:"node,omitempty"`
	// Number is the candidate or the scene, from 1; or from the end, if negative.
	Number int `json:"number,omitempty"`
	// Phase is "open" for the first step of the cell, or "store" for its last.
	Phase string `json:"phase,omitempty"`
}

func (pl *Place) validate() error {
	switch {
	case pl == nil:
	case !slices.Contains([]string{"start", "end", "scene", "cell", "here"}, pl.To):
		return fmt.Errorf(`"to" is %q, but must be start, end, scene, cell or here`, pl.To)
	case !slices.Contains([]string{"", "open", "store"}, pl.Phase):
		return fmt.Errorf(`"phase" is %q, but must be open or store`, pl.Phase)
	}
	return nil
}

// nth is the index that Number gives among so many.
func (pl *Place) nth(count int) int {
	if pl.Number < 0 {
		return max(count+pl.Number, 0)
	}
	return min(pl.Number, count) - 1
}

// in finds the place in a run.
func (pl *Place) in(run *player.Run) int {
	switch cell, opening := pl.cellIn(run), run.At(run.Find(bookmarkOf(run.Doc))); {
	case pl.To == "here" && pl.Phase == "store" && opening.InCell():
		return run.EndOf(opening.Cell)
	case pl.To == "here":
		return opening.Step
	case pl.To == "end":
		return stepper.Last
	case pl.To == "scene":
		return run.StepOfScene(max(pl.nth(len(run.Outline.Scenes)), 0))
	case pl.To != "cell" || cell < 0:
		return 0
	case pl.Phase == "open":
		return run.StartOf(cell)
	case pl.Phase == "store":
		return run.EndOf(cell)
	default: // Just before the first verdict, the cell has been gathered.
		return run.VerdictOf(cell, pl.nth(run.Outline.Cells[cell].Candidates))
	}
}

func bookmarkOf(d *document.Document) player.Bookmark {
	return player.Bookmark{Step: d.Step, Offset: d.Offset}
}

// stretch is the step of a run at which the lesson's step opens, and the last that it is about.
func (s *Step) stretch(run *player.Run) (first, last int) {
	first = min(cmp.Or(s.Go, &Place{To: "here"}).in(run), run.Steps-1)
	if s.Until == nil {
		return first, first
	}
	return first, min(s.Until.in(run), run.Steps-1)
}

// cellIn is the cell of a run at which the step opens, or −1 if it does not say.
func (s *Step) cellIn(run *player.Run) int {
	first, _ := s.stretch(run)
	if at := run.At(first); at.InCell() {
		return at.Cell
	}
	return -1
}

// cellIn is −1 if the run has no such cell.
func (pl *Place) cellIn(run *player.Run) int {
	o := &run.Outline
	best, most := -1, -1
	for i, c := range o.Cells {
		wanted := pl.Cell == "" || run.CellName(i) == pl.Cell
		if pl.Node != "" {
			wanted = wanted && len(o.Tree) > 0 && o.Tree[o.Rows[c.Row].Node].Kind == pl.Node
		}
		if wanted && c.Candidates-c.Kept > most {
			best, most = i, c.Candidates-c.Kept
		}
	}
	return best
}

// stretchOf is the steps of a run that do an exercise, and the one among them to open on.
func stretchOf(where exercise.Run, run *player.Run) (first, last, opening int) {
	from := (&Place{Cell: where.Cell}).cellIn(run)
	end := from + 1
	if where.Node != 0 {
		from, end = run.CellsOf(run.RowOfNode(where.Node))
	}
	first, last = run.StartOf(from), run.EndOf(end-1)
	if where.Candidate == 0 {
		return first, last, first
	}
	return run.VerdictOf(from, 0), last, run.VerdictOf(from, where.Candidate-1)
}
