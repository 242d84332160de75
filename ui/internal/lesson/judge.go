package lesson

import (
	"slices"
	"time"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/player"
	"repsets/ui/internal/remote"
)

// mostGuesses is how many predictions of one answer are looked at.
const mostGuesses = 1000

// Judge says whether a response does a task. The student's page and marking both ask it, and it
// looks at nothing but the step and the response, so the two always agree.
type Judge struct {
	inquiries inquiries
	// loaded is the evidence of the document that the worker holds, and pages what has been fetched of its run.
	loaded evidence
	pages  map[session.PageRef]*session.Page
}

// NewJudge returns a judge that has the worker to itself.
func NewJudge(worker *remote.Worker, now func() time.Time) *Judge {
	return &Judge{inquiries: inquiries{worker: worker, now: now}}
}

// Mark judges a response to a step with a task, on the input as [Step.Edited] gives it.
// done hears why the response falls short, or an empty text if it does not.
func (j *Judge) Mark(step *Step, response Response, done func(fault string)) {
	j.check(step, response, step.Edited, done)
}

// check is like Mark, for any rule about which input a response is judged on.
func (j *Judge) check(step *Step, response Response, input func(*Response) (*document.Document, error), done func(fault string)) {
	j.inquiries.add(func() (string, error) {
		d, err := input(&response)
		if err != nil {
			return "", err
		}
		fault, err := j.fault(step, d, response)
		if err != nil { // The worker may have died, and lost its run.
			j.loaded = evidence{}
		}
		return fault, err
	}, done)
}

// Busy reports whether somebody waits for a judgement.
func (j *Judge) Busy() bool { return len(j.inquiries.queue) > 0 }

// Tick gives up on a response that takes too long, and reports whether it has.
func (j *Judge) Tick() bool {
	if !j.inquiries.overdue() {
		return false
	}
	j.inquiries.interrupt()
	j.loaded = evidence{}
	j.inquiries.advance()
	return true
}

// Stop ends the worker. No judgement that has been asked for is given.
func (j *Judge) Stop() {
	j.inquiries.interrupt()
	j.inquiries.forget()
	j.loaded = evidence{}
}

// cancel is like Stop, but leaves an idle worker ready for the next question.
func (j *Judge) cancel() {
	if j.Busy() {
		j.Stop()
	}
}

func (j *Judge) fault(step *Step, d *document.Document, response Response) (string, error) {
	task := step.Task
	if task.Kind == Choice {
		return task.fault(&evidence{Response: response}), nil
	}
	e, err := j.load(step, d)
	if err != nil {
		return "", err
	}
	e.Response = response
	switch {
	case e.Run == nil:
	case task.Kind == Dodge && e.Y != nil:
		e.Outcome, err = ask(&j.inquiries, session.Challenge, session.CellChallenge{Cell: e.Cell, Y: *e.Y})
	case task.Kind == Prune && len(e.Keep) > 0:
		e.Audit, err = ask(&j.inquiries, session.Audit, session.CellChoice{Cell: e.Cell, Keep: e.Keep})
	case task.Kind == Predict:
		e.Predicted, err = j.countRight(e.Guesses)
	}
	if err != nil {
		return "", err
	}
	return task.fault(&e), nil
}

// load has the worker run a document, unless it holds that already.
func (j *Judge) load(step *Step, d *document.Document) (evidence, error) {
	if d != j.loaded.Doc {
		j.loaded = evidence{}
		j.pages = map[session.PageRef]*session.Page{}
		loaded, err := j.run(step, d)
		if err != nil {
			return evidence{}, err
		}
		j.loaded = loaded
	}
	e := j.loaded
	e.Place = -1
	if e.Run != nil {
		e.Place = step.cellIn(e.Run)
	}
	return e, nil
}

func (j *Judge) run(step *Step, d *document.Document) (evidence, error) {
	if edit.BenchOf(d) == edit.Collections {
		built, err := ask(&j.inquiries, session.Build, session.Bench{Collection: d.Lab.Collection, Seed: d.Seed})
		if err != nil {
			return evidence{}, err
		}
		return evidence{Doc: d, Built: &app.Built{Built: *built, Of: d.Lab.Collection}}, nil
	}
	request := d.Request()
	request.Tabled = !step.Task.Edits() && app.OpensInTable(d) // The cells must be those that the student has seen.
	solved, err := ask(&j.inquiries, session.Solve, request)
	if err != nil {
		return evidence{}, err
	}
	info, _ := solve.Lookup(d.Problem) // The run has succeeded.
	return evidence{Doc: d, Run: player.NewRun(solved, d, info)}, nil
}

// page is the part of a cell of the loaded run that has a candidate.
func (j *Judge) page(cell, candidate int) (*session.Page, error) {
	ref := session.PageRef{Cell: cell, Number: candidate / session.PageSize}
	if j.pages[ref] == nil {
		page, err := ask(&j.inquiries, session.Turn, ref)
		if err != nil {
			return nil, err
		}
		j.pages[ref] = page
	}
	return j.pages[ref], nil
}

// countRight adds up the right guesses. Only the first guess at each candidate counts.
func (j *Judge) countRight(guesses []player.Guess) (int, error) {
	right := 0
	for i, g := range guesses[:min(len(guesses), mostGuesses)] {
		page, err := j.page(g.Cell, g.Candidate)
		if err != nil {
			return 0, err
		}
		at := g.Candidate % session.PageSize
		again := slices.ContainsFunc(guesses[:i], func(old player.Guess) bool { return old.Cell == g.Cell && old.Candidate == g.Candidate })
		if !again && at >= 0 && at < len(page.Candidates) && g.Matches(&page.Candidates[at]) {
			right++
		}
	}
	return right, nil
}
