package lesson

import (
	"slices"
	"strings"
	"time"

	"repsets/internal/exercise"
	"repsets/ui/internal/app"
	"repsets/ui/internal/stepper"
)

// Runner takes the student through one lesson at a time.
type Runner struct {
	Index  int
	Answer string // typed or chosen
	// Passed says that the step's task is done, and Remark what became of the last attempt.
	Passed bool
	Remark string
	// Opened lists the lessons that came from files.
	Opened []*Lesson
	// Attempt is nil unless the step is an exercise. Running says that the solver's run of it is on screen.
	Attempt *Attempt
	Running bool

	now      func() time.Time
	app      *app.App
	lesson   *Lesson
	desk     *app.Desk // The step's document is on it.
	entered  func(*Step)
	progress record[Progress]
	stage    stage
	cell     int  // that the step went to, or −1
	checking bool // an attempt waits for the worker

	skill  *exercise.Skill
	scores record[Score]
	scored bool   // The exercise on screen has been counted.
	drawn  uint64 // It counts the exercises of the practice, so that two in one instant differ.
}

// stage is how far a step has been set up.
type stage int

const (
	ready stage = iota
	awaitingRun
	awaitingStep
)

// NewRunner returns a runner that is in no lesson, and that opens the lessons which come as files.
// entered hears of each step as it begins.
func NewRunner(a *app.App, now func() time.Time, entered func(*Step)) *Runner {
	r := &Runner{app: a, now: now, entered: entered}
	r.progress = record[Progress]{storage: a.Host.Local, key: progressKey, merge: furthest}
	r.scores = record[Score]{storage: a.Host.Local, key: practiceKey, merge: latest}
	a.Files.OfferFirst(r.openFile)
	return r
}

// openFile starts the lesson in a file, and reports whether the file meant to be one.
func (r *Runner) openFile(name string, data []byte) bool {
	if !Is(data) {
		return false
	}
	l, err := Parse(data)
	if err != nil {
		r.app.Notices.Complain(name+" was not opened", err)
		return true
	}
	r.Opened = append(slices.DeleteFunc(r.Opened, func(old *Lesson) bool { return old.ID == l.ID }), l)
	r.Start(l)
	return true
}

// Lesson is the one on screen, or nil. Whatever turns to another desk has ended it.
func (r *Runner) Lesson() *Lesson {
	if r.app.Desk != r.desk {
		return nil
	}
	return r.lesson
}

// SetAnswer notes what the student has typed or chosen.
func (r *Runner) SetAnswer(answer string) { r.Answer = answer }

// Step is the one on screen.
func (r *Runner) Step() *Step { return &r.lesson.Steps[r.Index] }

// All is the progress in every lesson, by its ID.
func (r *Runner) All() map[string]Progress { return r.progress.all() }

// Guided reports whether the screen shows only what the step asks for.
func (r *Runner) Guided() bool { return r.Lesson() != nil && r.Step().guided() }

// Stepper is what the student can step through. It is nil where there is nothing.
func (r *Runner) Stepper() *stepper.Stepper {
	switch {
	case r.Running:
		return r.desk.Stepper()
	case r.Attempt != nil:
		return r.Attempt.Worked
	case r.Step().guided() && r.Step().Until == nil:
		return nil
	}
	return r.desk.Stepper()
}

// Start begins a lesson where the student left it, or from the top if it was finished.
func (r *Runner) Start(l *Lesson) {
	r.lesson = l
	r.skill = nil
	r.Index = 0
	if p := r.All()[l.ID]; !p.Done && p.Step > 0 && p.Step < len(l.Steps) {
		r.Index = p.Step
	}
	r.enter(true)
}

// Leave ends the lesson, and brings back what was on screen before it.
func (r *Runner) Leave() { r.app.LeaveLesson() }

// Back goes to the step before.
func (r *Runner) Back() {
	r.Index = max(r.Index-1, 0)
	r.enter(true)
}

// Reset sets the step up again, for a student who has wandered off.
func (r *Runner) Reset() { r.enter(true) }

// Next goes on, once the task is done. After the last step it ends the lesson.
func (r *Runner) Next() {
	switch {
	case !r.Passed:
	case r.skill != nil:
		r.practiseOn()
	case r.Index == len(r.lesson.Steps)-1:
		r.progress.note(r.lesson.ID, Progress{Step: r.Index, Done: true})
		r.Leave()
	default:
		r.Index++
		r.progress.note(r.lesson.ID, Progress{Step: r.Index})
		before := &r.lesson.Steps[r.Index-1]
		r.enter(r.Step().document != before.document || before.guided() || r.Step().guided())
	}
}

// enter begins the current step: on a fresh desk if load is set, and otherwise on what the step before has left.
func (r *Runner) enter(load bool) {
	step := r.Step()
	r.Answer = ""
	r.Remark = ""
	r.Passed = step.Task == nil && (step.Exercise == nil || step.Exercise.Worked)
	r.checking = false
	r.cell = -1
	r.stage = awaitingRun
	r.Attempt = nil
	r.Running = false
	switch e := step.Exercise; {
	case e != nil:
		r.attempt(pose(e.Kind, e.Seed))
		if e.Worked {
			r.Attempt.Work(r.now)
		}
	case load:
		r.desk = r.app.ShowInLesson(step.document)
		r.desk.Sealed = step.guided()
	}
	p := r.desk.Player
	p.Pause()
	p.StopQuiz()
	p.Compare(step.Show == "compare")
	r.entered(step)
}

// Tick sets the step up as its run arrives, and judges an attempt once the worker has. It reports whether anything changed.
func (r *Runner) Tick() bool {
	if r.Lesson() == nil {
		return false
	}
	p, step := r.desk.Player, r.Step()
	switch {
	case r.Attempt != nil && r.Attempt.Worked != nil && r.Attempt.Worked.Tick():
	case r.desk.Solver.Running || p.Loading():
		return false
	case r.stage == awaitingRun:
		r.stage = awaitingStep
		if p.Live() {
			r.goTo(step)
		}
	case r.stage == awaitingStep && (p.Settled() || !p.Live()):
		r.stage = ready
		if p.Live() {
			r.setUp(step)
		}
	case r.checking && (!p.Choice.On || p.Choice.Audit != nil || p.Choice.Refusal != "") && !p.Trial.Waiting():
		r.checking = false
		r.judge(step.Task)
	default:
		return false
	}
	return true
}

// goTo opens the run where the step says, and keeps it within what the step is about.
func (r *Runner) goTo(step *Step) {
	p := r.desk.Player
	if r.Attempt != nil {
		if runnable, ok := r.Attempt.Exercise.(exercise.Runnable); ok {
			first, last, opening := stretchOf(runnable.Run(), p.Run)
			p.Confine(first, last)
			p.Seek(opening)
		}
		return
	}
	opening := 0
	if step.Go != nil {
		opening = step.Go.in(p.Run)
		p.Seek(opening)
	}
	if step.Until != nil {
		p.Confine(opening, step.Until.in(p.Run))
	}
}

// setUp turns on the tool that the task needs, and turns off any that the step before has left on.
func (r *Runner) setUp(step *Step) {
	p, kind := r.desk.Player, ""
	if p.InCell() {
		r.cell = p.Cell
	}
	if step.Task != nil {
		kind = step.Task.Kind
	}
	p.StopTrying()
	switch kind {
	case "dodge":
		p.StartTrial()
	case "prune":
		p.StartChoice()
	case "predict":
		p.StartQuiz()
	}
}

// Ready reports whether the step has been set up, and no attempt is waiting to be judged.
func (r *Runner) Ready() bool {
	return r.Attempt != nil && !r.Running || r.stage == ready && !r.checking
}

// Check has the student's attempt judged.
func (r *Runner) Check() {
	if r.Attempt != nil {
		r.checkSheet()
		return
	}
	if p := r.desk.Player; p.Choice.On && p.Choice.Audit == nil {
		p.Check()
	}
	r.checking, r.Remark = r.Step().Task != nil, ""
}

func (r *Runner) judge(t *Task) {
	fault := judges()[t.Kind](r, t)
	r.Passed = fault == ""
	r.Remark = strings.TrimSpace("Not yet. " + fault + " " + t.Hint)
	if r.Passed {
		r.Remark = strings.TrimSpace("Right. " + t.Then)
	}
}
