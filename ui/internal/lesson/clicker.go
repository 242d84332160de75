package lesson

import (
	"fmt"
	"strings"

	"repsets/ui/internal/edit"
	"repsets/ui/internal/stepper"
)

// Give begins a lesson in front of a class. It starts with no answers and keeps none, and homework asks for no name.
func (r *Runner) Give(l *Lesson, index int) {
	r.begin(l, index, newStore(nil, nil))
	r.lecturing = true
	r.enter(true)
}

// Lecturing reports whether the lesson was begun by Give.
func (r *Runner) Lecturing() bool { return r.lecturing }

// StopLecturing leaves the lesson on screen as a student has it.
func (r *Runner) StopLecturing() {
	if r.lecturing && r.Lesson() != nil {
		r.lecturing = false
		r.notebook.store = r.store
		if r.Step().Asks() {
			r.enter(true)
		}
	}
}

// Click is a press of a presenter's clicker, forwards by 1 or back by −1. It walks the
// run or the worked solution inside a step, and then the steps. It gives away a number or an option, and passes other tasks by.
// In a student's homework it gives nothing away.
func (r *Runner) Click(by int) {
	r.clicks += by
	r.walk()
}

// walk takes one of the clicks that wait, unless the step is still being set up.
func (r *Runner) walk() bool {
	if r.clicks == 0 || r.Attempt == nil && (r.stage != ready || r.desk.Solver.Running) {
		return false
	}
	by := min(max(r.clicks, -1), 1)
	r.clicks -= by
	if a := r.Attempt; a != nil && a.Worked == nil && by > 0 && r.mayGiveAway() {
		a.work(r.now)
	}
	steps, first, last := r.walked()
	at := first
	if steps != nil {
		at, _ = steps.Wanted()
	}
	switch next := r.Index + by; {
	case by > 0 && at < first && !steps.Held(): // The way back from elsewhere in the run could take hundreds of clicks.
		steps.Seek(first)
	case by > 0 && steps != nil && (at < last || steps.Held()):
		steps.Next()
	case by > 0 && r.mayGiveAway() && r.Solution() != "":
		r.giveAway(r.Step().Task, r.Solution())
	case by < 0 && at > last && first < last:
		steps.Seek(last)
	case by < 0 && steps != nil && at > first && first < last:
		steps.Previous()
	case next >= 0 && next < len(r.lesson.Steps) && !r.Reviewing():
		waiting := r.clicks
		r.GoTo(next)
		r.clicks, r.fromBehind = waiting, by < 0
		r.landAtEnd()
	}
	return true
}

func (r *Runner) mayGiveAway() bool { return !r.Passed && r.Student() == "" }

func (r *Runner) giveAway(task *Task, solution string) {
	r.judge.cancel()
	remark := fmt.Sprintf("%s The answer is “%s”. %s", task.Ask, solution, task.Then)
	r.verdict = verdict{Passed: true, Remark: strings.TrimSpace(remark), givenAway: solution}
}

// walked is what the clicker moves within the step, and how far. It is nil if there is nothing.
func (r *Runner) walked() (steps *stepper.Stepper, first, last int) {
	steps = r.Stepper()
	switch p := r.desk.Player; {
	case steps == nil || steps.Steps() == 0:
		return nil, 0, 0
	case r.Attempt != nil || r.desk.Bench() == edit.Collections && r.Step().Until != nil:
		first, last = steps.Range()
	case p.Live():
		first, last = r.Step().stretch(p.Run)
	}
	return steps, first, last
}

// landAtEnd shows the end of a step that the clicker has come back to, as soon as that is set up.
func (r *Runner) landAtEnd() {
	if !r.fromBehind || r.Attempt == nil && r.stage != ready {
		return
	}
	r.fromBehind = false
	if a := r.Attempt; a != nil && a.Worked == nil && r.mayGiveAway() {
		a.work(r.now)
	}
	if steps, first, last := r.walked(); steps != nil && first < last {
		steps.Seek(last)
	}
}

// Resume comes back to the step as it was left for another desk.
func (r *Runner) Resume() {
	if r.Step().Panes != nil || r.Running { // Such a run has to be confined again.
		r.GoTo(r.Index)
		return
	}
	r.app.ResumeLesson(r.desk)
	r.entered(r.Step())
	r.Follow()
}

// Solution is the number or the option that the step asks for, or empty.
func (r *Runner) Solution() string {
	if r.Step().Task == nil {
		return ""
	}
	e := &evidence{Doc: r.desk.Doc, Place: -1}
	if p := r.desk.Player; p.Live() {
		e.Run = p.Run
		e.Place = r.Step().cellIn(p.Run)
	}
	if r.desk.Bench() == edit.Collections && !r.desk.Solver.Running {
		e.Built = r.desk.Builder.Built
	}
	return r.Step().Task.solution(e)
}
