package lesson

import (
	"slices"
	"strings"

	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
)

const (
	studentKey    = "repsets.student"
	answersPrefix = "repsets.answers."
)

// NeedsName reports whether the lesson is homework that has no student yet.
func (r *Runner) NeedsName() bool { return r.lesson.Homework && r.work == nil }

// LastName is the one that was typed last in this browser.
func (r *Runner) LastName() string {
	name, _ := r.app.Host.Local.Get(studentKey)
	return name
}

// Student is the one whose homework is on screen, or empty.
func (r *Runner) Student() string {
	if r.work == nil {
		return ""
	}
	return r.work.Name
}

func (r *Runner) workKey() string { return answersPrefix + r.lesson.ID + "." + Canonical(r.work.Name) }

// SetName begins the homework as a student, with the answers that this browser has of theirs.
func (r *Runner) SetName(name string) {
	local := r.app.Host.Local
	r.work = &HandIn{Version: handInVersion, Lesson: r.lesson.ID, Title: r.lesson.Title, Name: strings.TrimSpace(name), Answers: map[string]Response{}}
	if stored, ok := local.Get(r.workKey()); ok {
		if earlier, err := ParseHandIn([]byte(stored)); err == nil {
			r.work.Answers = earlier.Answers
		}
	}
	if len(r.work.Answers) == 0 {
		r.Index = 0
	}
	_ = local.Set(studentKey, r.work.Name) // It only saves typing.
	r.enter(true)
}

// response is what the step on screen has been answered with.
func (r *Runner) response() Response {
	if r.Attempt != nil {
		return Response{Sheet: r.Attempt.answer}
	}
	p, task := r.desk.Player, r.Step().Task
	response := Response{Text: r.Answer, Option: slices.Index(task.Options, r.Answer) + 1}
	switch {
	case task.Kind == "dodge" && !p.Trial.Empty():
		response.Cell, response.Y = p.Cell, new(p.Trial.Y)
	case task.Kind == "prune" && p.Choice.On:
		response.Cell, response.Keep = p.Cell, p.Choice.Keep
	case task.Kind == "predict":
		response.Guesses = p.Quiz.Guesses
	case task.Edits() && (r.desk.History.CanUndo() || r.earlier().Document != nil):
		response.Document, _ = document.Encode(r.desk.Doc) // A desk holds only what can be saved.
	}
	return response
}

// evidence is what the desk knows of that response.
func (r *Runner) evidence() *Evidence {
	p := r.desk.Player
	e := &Evidence{Response: r.response(), Doc: r.desk.Doc, Place: r.cell, Outcome: p.Trial.Outcome, Audit: p.Choice.Audit, Predicted: p.Quiz.Right}
	if p.Live() {
		e.Run = p.Run
	}
	if r.desk.Bench() == edit.Collections && !r.desk.Solver.Running {
		e.Built = r.desk.Builder.Built
	}
	return e
}

// NoteAnswer puts what is on screen into the homework, unless that is nothing.
func (r *Runner) NoteAnswer() {
	if r.work == nil || r.Reviewing() || r.lesson == nil || !r.Step().Asks() {
		return
	}
	response := r.response()
	if response.Empty() {
		return
	}
	r.work.Answers[r.lesson.Keys()[r.Index]] = response
	data, err := json.Marshal(r.work)
	if err == nil {
		err = r.app.Host.Local.Set(r.workKey(), string(data))
	}
	if err != nil && !r.warned {
		r.warned = true
		r.app.Notices.Post(app.Notice{Text: "This browser does not keep your answers. Save your hand-in before you close the page.", Error: true, Lasting: true})
	}
}

// Answered reports whether the homework has an answer to a step.
func (r *Runner) Answered(index int) bool {
	_, answered := r.work.Answers[r.lesson.Keys()[index]]
	return answered
}

// SaveHandIn downloads the answers, and returns the file's name.
func (r *Runner) SaveHandIn() string {
	r.NoteAnswer()
	r.work.Saved = r.now().UnixMilli()
	data, err := json.Marshal(r.work)
	if err != nil {
		r.app.Notices.Complain("The hand-in was not saved", err)
		return ""
	}
	name := app.FileName(r.work.Name+" "+r.work.Title, ".handin.json")
	r.app.Host.Files.Save(name, "application/json", data)
	r.progress.note(r.lesson.ID, Progress{Step: r.Index, Done: true})
	return name
}

// Review shows a step with a student's answer to it, which cannot be changed. fault is what marking has found.
func (r *Runner) Review(l *Lesson, index int, handIn *HandIn, fault string) {
	r.begin(l)
	r.Index, r.work, r.reviewed = index, handIn, &fault
	r.enter(true)
}

// Reviewing reports whether the answer on screen is from a hand-in.
func (r *Runner) Reviewing() bool { return r.reviewed != nil }

// earlier is the answer that the homework has for the step on screen.
func (r *Runner) earlier() Response {
	if r.work == nil {
		return Response{}
	}
	return r.work.Answers[r.lesson.Keys()[r.Index]]
}

// restore puts that answer back into the run, once that is at the step.
func (r *Runner) restore() {
	p, response := r.desk.Player, r.earlier()
	if response.Y != nil && p.CanTry() && p.Cell == response.Cell {
		p.Try(*response.Y)
	}
	for _, i := range response.Keep {
		if p.Choice.On && p.Cell == response.Cell && i >= 0 && i < p.Run.Outline.Cells[p.Cell].Candidates {
			p.Choose(i)
		}
	}
	if !r.Reviewing() {
		return
	}
	if p.Choice.On {
		p.Check()
	}
	if cells := p.Run.Outline.Cells; len(response.Guesses) > 0 {
		if g := response.Guesses[0]; g.Cell >= 0 && g.Cell < len(cells) && g.Candidate >= 0 && g.Candidate < cells[g.Cell].Candidates {
			p.StopQuiz()
			p.Seek(p.Run.VerdictOf(g.Cell, g.Candidate))
		}
	}
}
