package lesson

import (
	"fmt"
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/subset"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/player"
	"repsets/ui/internal/words"
)

const (
	// mostSubfamilies is how many choices of what to keep are tried one by one.
	mostSubfamilies = 500
	// mostExact is the most vertices for which the narrowest decomposition is looked for.
	mostExact = 16
)

// Vet looks for an answer to a step's task, so that a lecturer sets none that cannot be passed.
// done hears what is wrong with the task, or an empty text.
func (j *Judge) Vet(step *Step, done func(fault string)) {
	j.inquiries.add(func() (string, error) { return j.vet(step) }, done)
}

func (j *Judge) vet(step *Step) (string, error) {
	task := step.Task
	if task.Kind == Choice {
		return "", nil
	}
	e, err := j.load(step, step.document)
	if err != nil && task.Kind == Answer { // The student may be meant to mend this input.
		return "", nil
	}
	onCollection := slices.Contains([]string{Break, BestX, WorstSplit}, task.Kind) || task.Of == "separators"
	switch {
	case err != nil:
		return "", fmt.Errorf("this step cannot be run: %w", err)
	case onCollection != (e.Built != nil):
		return "That task does not suit this picture. Choose another.", nil
	case task.Edits() && task.fault(&e) == "":
		return "The picture does what the task asks already, so a student would have nothing to do.", nil
	case onCollection:
		return "", nil
	}
	switch task.Kind {
	case Number:
		return vetNumber(task, &e), nil
	case Predict:
		return j.vetPredict(step, e.Run)
	case Answer:
		return j.vetAnswer(step)
	case Order:
		return j.vetOrder(step)
	}
	return j.vetInCell(step, &e)
}

const needsCell = "That task needs a step inside a cell of the table."

func vetNumber(task *Task, e *evidence) string {
	switch _, known := quantities()[task.Of](e); {
	case known:
		return ""
	case task.Of == "value":
		return "This input has no solution, so there is no value to type."
	}
	return needsCell
}

// vetPredict counts the questions that Predict asks from the step on.
func (j *Judge) vetPredict(step *Step, run *player.Run) (string, error) {
	opening, _ := step.stretch(run)
	wanted, questions := max(step.Task.Count, 1), 0
	for c, cell := range run.Outline.Cells {
		for i := 0; i < cell.Candidates && player.Drops(cell) > 0 && questions < wanted; i++ {
			if run.VerdictOf(c, i) <= opening {
				continue
			}
			page, err := j.page(c, i)
			if err != nil {
				return "", err
			}
			if player.IsQuestion(cell, &page.Head, i, &page.Candidates[i%session.PageSize]) {
				questions++
			}
		}
	}
	switch {
	case questions == 0:
		return "Predict has nothing to ask from this step on.", nil
	case questions < wanted:
		return fmt.Sprintf("Predict has only %s from this step on, so %d cannot be right.", words.Count(questions, "question"), wanted), nil
	}
	return "", nil
}

// vetAnswer tries an input so poor that every problem which can fail does fail on it.
func (j *Judge) vetAnswer(step *Step) (string, error) {
	if step.Task.Found {
		return "", nil
	}
	d := step.document.Clone()
	d.Graph = document.Drawing{Graph: graph.Graph{Directed: d.Graph.Directed, Labels: []string{"a", "b"}}}
	d.Pattern = edit.AsPattern(graph.Star(4))
	d.Pattern.Directed = d.Graph.Directed
	d.Terminals = []int{0, 1}
	d.Order = nil
	d.Decomposition = nil
	for _, matroid := range d.Lab.Search.Specs {
		d.K = max(d.K, matroid.Len())
	}
	d.K += 3
	if e, err := j.load(step, d); err == nil && e.Run.Result.Found {
		return e.Run.Info.Title + " has a solution on every input, so no edit can pass.", nil
	}
	return "", nil
}

func (j *Judge) vetOrder(step *Step) (string, error) {
	d := step.document.Clone()
	d.Method = solve.Linear // Auto may answer without a decomposition.
	d.Order = nil
	d.Decomposition = nil
	d.Heuristic = ""
	if d.Graph.N() <= mostExact {
		d.Heuristic = treedec.Exact
	}
	e, err := j.load(step, d)
	switch {
	case err != nil:
		return "", err
	case len(e.Run.Outline.Tree) == 0 || !e.Run.Info.Uses(solve.UsesDecomposition):
		return "That task needs a run over a tree decomposition.", nil
	case width(e.Run) > step.Task.Count:
		return fmt.Sprintf("The narrowest order that RepSets finds has width %d. Allow at least that.", width(e.Run)), nil
	}
	return "", nil
}

// vetInCell is for the tasks that are done with Try Y or Be the pruner.
func (j *Judge) vetInCell(step *Step, e *evidence) (string, error) {
	if e.Place < 0 {
		return needsCell, nil
	}
	page, err := j.page(e.Place, 0)
	switch cell := e.Run.Outline.Cells[e.Place]; {
	case err != nil:
		return "", err
	case page.Head.Ask == "":
		return "This cell takes neither a Y nor a choice of what to keep.", nil
	case step.Task.Kind == Dodge:
		return j.vetDodge(step.Task, e.Place, cell)
	case step.Task.Count == 0 || step.Task.Count >= cell.Kept: // The run's own choice will do.
		return "", nil
	default:
		return j.vetPrune(step.Task, e.Place, cell)
	}
}

func (j *Judge) represents(cell int, keep []int) (bool, error) {
	audit, err := ask(&j.inquiries, session.Audit, session.CellChoice{Cell: cell, Keep: keep})
	return err == nil && audit.Representative, err
}

// vetDodge uses that the best candidates come first. So a Y defeats the first few exactly if it fits none of them, but a later one.
func (j *Judge) vetDodge(task *Task, index int, cell trace.Cell) (string, error) {
	first := min(max(task.Count, 1), cell.Candidates)
	if enough, err := j.represents(index, subset.First(first)); !enough {
		return "", err
	}
	if first == 1 {
		return "RepSets finds no such Y: the first candidate fits every Y that a later one fits.", nil
	}
	return fmt.Sprintf("RepSets finds no such Y: the first %d candidates serve every Y that a later one fits.", first), nil
}

// vetPrune tries every choice of the allowed size if those are few. Otherwise it drops one candidate after another while it can.
func (j *Judge) vetPrune(task *Task, index int, cell trace.Cell) (string, error) {
	if subset.Count(cell.Candidates, task.Count) <= mostSubfamilies {
		for keep := range subset.All(cell.Candidates, task.Count) {
			if enough, err := j.represents(index, keep); enough || err != nil {
				return "", err
			}
		}
		return fmt.Sprintf("No choice of %s represents this cell. Allow more.", words.Count(task.Count, "set")), nil
	}
	keep := subset.First(cell.Candidates)
	for i := cell.Candidates - 1; i >= 0 && len(keep) > task.Count; i-- {
		fewer := slices.Delete(slices.Clone(keep), i, i+1)
		enough, err := j.represents(index, fewer)
		if err != nil {
			return "", err
		}
		if enough {
			keep = fewer
		}
	}
	if len(keep) > task.Count {
		return fmt.Sprintf("The smallest choice that RepSets finds has %d sets. Allow at least that many.", len(keep)), nil
	}
	return "", nil
}
