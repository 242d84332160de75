package lesson

import (
	"reflect"

	"repsets/internal/exercise"
	"repsets/internal/exercise/sheet"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
)

// Exercise is a step that the student works on a sheet.
type Exercise struct {
	Kind string `json:"kind"`
	Seed uint64 `json:"seed,omitempty"`
	// Personal mixes the student's name into the seed.
	Personal bool `json:"personal,omitempty"`
	// Worked shows the worked solution, and asks nothing.
	Worked bool `json:"worked,omitempty"`
	// Then follows the right answer.
	Then string `json:"then,omitempty"`
}

// For poses the exercise that a student gets.
func (e *Exercise) For(student string) *Attempt { return e.instance(student, 0) }

// instance poses that exercise, or with a number above 0 another of its kind.
func (e *Exercise) instance(student string, number uint64) *Attempt {
	seed := e.Seed
	if e.Personal {
		seed ^= digest(Canonical(student))
	}
	posed, err := exercise.New(e.Kind, seed+number)
	if err != nil {
		panic(err) // A lesson's kinds were checked when it was read.
	}
	return &Attempt{Exercise: posed, Seed: seed + number}
}

// Reminder is the text with which the course first sets a kind of exercise.
func Reminder(kind string) string {
	for _, l := range BuiltIn() {
		for _, step := range l.Steps {
			if step.Exercise != nil && step.Exercise.Kind == kind {
				return step.Text
			}
		}
	}
	return ""
}

// missesBeforeSolution is how often a student must have tried, in a lesson, before the worked solution is offered.
const missesBeforeSolution = 2

// enterSheet puts the step's exercise on screen as the student has left it. The desk behind it has its run, if it has one.
func (r *Runner) enterSheet(e *Exercise) {
	r.Attempt = e.instance(r.Student(), r.entry.Instance)
	d := app.FirstExample(edit.Graphs)
	if runnable, ok := r.Attempt.Exercise.(exercise.Runnable); ok {
		d = runnable.Run().Document
	}
	r.desk = r.app.ShowInLesson(d)
	r.desk.Sealed = true
	switch {
	case e.Worked:
		r.Attempt.work(r.now)
	case r.entry.Revealed:
		r.playSolution()
	case r.entry.Checked:
		r.Passed = r.Attempt.judge(r.entry.Sheet)
	}
}

// Sheet is what stands on the sheet, and the remark on it. The remark may be nil.
func (r *Runner) Sheet() (sheet.Answer, *sheet.Remark, Mood) { return r.Attempt.shown(r.entry.Sheet) }

// Write fills a blank of the sheet.
func (r *Runner) Write(id, text string) {
	r.respond(Response{Sheet: r.entry.Sheet.With(sheet.Answer{id: text})})
}

func (r *Runner) checkSheet() {
	if r.entry.Empty() { // That is no miss.
		r.Attempt.say(Neutral, "The sheet is still empty.", "Fill it in, and then check it. A hint may help you start.")
		return
	}
	r.Passed = r.Attempt.judge(r.entry.Sheet)
	r.entry.Checked = true
	if !r.Passed {
		r.entry.Misses++
	}
	r.score(r.Passed)
	r.save()
}

// OffersSolution reports whether the student may have the exercise worked.
func (r *Runner) OffersSolution() bool {
	switch {
	case r.Attempt.Worked != nil || r.Student() != "":
		return false
	case r.skill != nil:
		return true
	}
	return !r.Passed && r.entry.Misses >= missesBeforeSolution
}

// ShowSolution works the exercise. Unless it has been passed, it then no longer counts.
func (r *Runner) ShowSolution() {
	r.entry.Revealed = !r.Passed
	r.score(false)
	r.save()
	r.playSolution()
}

func (r *Runner) playSolution() {
	r.Attempt.work(r.now)
	r.Attempt.Worked.Next()
}

// Another replaces the exercise by a new one, as far as its kind has several.
func (r *Runner) Another() {
	if r.skill != nil {
		r.PractiseNumber(*r.skill, r.drawNumber(r.skill))
		return
	}
	const tries = 12
	seen, number := r.Attempt.Sheet(nil), r.entry.Instance
	for range tries {
		number++
		if !reflect.DeepEqual(r.Step().Exercise.instance(r.Student(), number).Sheet(nil), seen) {
			break
		}
	}
	r.entry = entry{Instance: number}
	r.save()
	r.enter(true)
}

// OffersRun reports whether the solver can be watched doing the exercise, which would give an open one away.
func (r *Runner) OffersRun() bool {
	_, runnable := r.Attempt.Exercise.(exercise.Runnable)
	return runnable && (r.Reviewing() || r.skill != nil && (r.Passed || r.Attempt.Worked != nil))
}

// ShowRun puts that run on screen in place of the sheet, or takes it away.
func (r *Runner) ShowRun(on bool) {
	if steps := r.Stepper(); steps != nil {
		steps.Pause()
	}
	r.Running = on
}
