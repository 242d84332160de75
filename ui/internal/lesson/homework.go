package lesson

import (
	"strings"

	"github.com/goccy/go-json"

	"repsets/ui/internal/app"
)

const studentKey = "repsets.student"

// NeedsName reports whether the lesson is homework that has no student yet.
func (r *Runner) NeedsName() bool { return r.lesson.Homework && r.Student() == "" && !r.lecturing }

// LastName is the one that was typed last in this browser.
func (r *Runner) LastName() string { return r.store.get(studentKey) }

// Student is the one whose homework is on screen, or empty.
func (r *Runner) Student() string { return r.notebook.student }

// SetName goes on with the homework as a student, with the answers that this browser has of theirs.
func (r *Runner) SetName(name string) {
	r.notebook.student = strings.TrimSpace(name)
	if r.resumed && len(r.notebook.responses()) == 0 { // The progress was somebody else's.
		r.Index = 0
	}
	r.store.set(studentKey, r.Student())
	r.enter(true)
}

// Unanswered lists the steps that ask something and have no answer.
func (r *Runner) Unanswered() []int {
	var open []int
	keys, responses := r.lesson.Keys(), r.notebook.responses()
	for i := range r.lesson.Steps {
		if _, answered := responses[keys[i]]; r.lesson.Steps[i].Asks() && !answered {
			open = append(open, i)
		}
	}
	return open
}

// SaveHandIn downloads the answers, and returns the file's name.
func (r *Runner) SaveHandIn() string {
	l := r.lesson
	handIn := HandIn{Version: handInVersion, Lesson: l.ID, Title: l.Title, Name: r.Student(), Saved: r.now().UnixMilli(), Answers: r.notebook.responses()}
	data, err := json.Marshal(&handIn)
	if err != nil {
		r.app.Notices.Complain("The hand-in was not saved", err)
		return ""
	}
	name := app.FileName(handIn.Name+" "+handIn.Title, ".handin.json")
	r.app.Host.Files.Save(name, "application/json", data)
	r.progress.note(l.ID, Progress{Step: r.Index, Done: true})
	return name
}

// Review shows a step with a student's answer to it, which cannot be changed. fault is what marking has found.
func (r *Runner) Review(l *Lesson, index int, handIn *HandIn, fault string) {
	r.begin(l, index, newStore(nil, nil))
	r.reviewed = &fault
	r.notebook.student = handIn.Name
	key := l.Keys()[index]
	r.notebook.put(key, entry{Response: handIn.Answers[key], Checked: true})
	r.enter(true)
}

// Reviewing reports whether the answer on screen is from a hand-in.
func (r *Runner) Reviewing() bool { return r.reviewed != nil }
