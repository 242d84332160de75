package lesson

import (
	"fmt"
	"strings"

	"repsets/ui/internal/edit"
	"repsets/ui/internal/stepper"
)

// Click is a press of a presenter's clicker, forwards by 1 or back by −1. It walks the
// run or the worked solution inside a step, and then the steps. It gives away a number or an option, and passes other tasks by.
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
	if a := r.Attempt; a != nil && a.Worked == nil && by > 0 && !a.Passed {
		a.Work(r.now)
	}
	steps, first, last := r.walked()
	at := first
	if steps != nil {
		at, _ = steps.Wanted()
	}
	switch next := r.Index + by; {
	case by > 0 && steps != nil && (at < last || steps.Held()):
		steps.Next()
	case by > 0 && !r.Passed && r.Solution() != "":
		r.Answer, r.Passed = r.Solution(), true
		r.Remark = strings.TrimSpace(fmt.Sprintf("%s The answer is “%s”. %s", r.Step().Task.Ask, r.Answer, r.Step().Task.Then))
	case by < 0 && steps != nil && at > first && first < last:
		steps.Previous()
	case next >= 0 && next < len(r.lesson.Steps):
		waiting := r.clicks
		r.GoTo(next)
		r.clicks, r.fromBehind = waiting, by < 0
		r.landAtEnd()
	}
	return true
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
	if a := r.Attempt; a != nil && a.Worked == nil {
		a.Work(r.now)
	}
	if steps, first, last := r.walked(); steps != nil && first < last {
		steps.Seek(last)
	}
}

// GoTo jumps to a step.
func (r *Runner) GoTo(index int) {
	r.NoteAnswer()
	r.Index = index
	r.enter(true)
}

// Resume comes back to the step as it was left for another desk.
func (r *Runner) Resume() {
	if r.Step().Panes != nil || r.Running { // Such a run has to be confined again.
		r.GoTo(r.Index)
		return
	}
	r.app.ResumeLesson(r.desk)
	r.entered(r.Step())
}

// Solution is the number or the option that the step asks for, or empty.
func (r *Runner) Solution() string {
	if r.Step().Task == nil {
		return ""
	}
	return r.Step().Task.solution(r.evidence())
}
