package lesson

import (
	"strings"
	"time"

	"repsets/internal/exercise"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stepper"
)

const openedPrefix = "repsets.opened."

// Runner takes the student through one lesson at a time.
type Runner struct {
	Index  int
	Answer string // typed or chosen
	// Passed says that the step's task is done, and Remark what became of the last attempt.
	Passed bool
	Remark string
	// Opened has the lessons that came from files and links.
	Opened *Library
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

	work     *HandIn // It is nil unless the lesson is somebody's homework.
	reviewed *string // It is what marking has said of the answer on screen.
	warned   bool    // The student has been told that the answers are not kept.

	clicks     int // These presses of the clicker wait for the step to be set up.
	fromBehind bool
}

// stage is how far a step has been set up.
type stage int

const (
	ready stage = iota
	awaitingRun
	awaitingStep
)

// NewRunner returns a runner that is in no lesson. entered hears of each step as it begins.
func NewRunner(a *app.App, now func() time.Time, entered func(*Step)) *Runner {
	r := &Runner{app: a, now: now, entered: entered, Opened: OpenLibrary(a.Host.Local, openedPrefix)}
	r.progress = record[Progress]{storage: a.Host.Local, key: progressKey, merge: furthest}
	r.scores = record[Score]{storage: a.Host.Local, key: practiceKey, merge: latest}
	return r
}

// Receive keeps a lesson that has come as a file or a link, and reports whether a reload will still have it.
func (r *Runner) Receive(l *Lesson) bool {
	return IsShipped(l) || !r.app.Embedded && r.Opened.Put(l) == nil
}

// Lesson is the one on screen, or nil. Whatever turns to another desk has ended it.
func (r *Runner) Lesson() *Lesson {
	if r.app.Desk != r.desk {
		return nil
	}
	return r.lesson
}

// Left is the lesson that was last on screen, or nil.
func (r *Runner) Left() *Lesson { return r.lesson }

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

func (r *Runner) begin(l *Lesson) {
	r.NoteAnswer()
	r.lesson, r.Index = l, 0
	r.skill, r.work, r.reviewed = nil, nil, nil
}

// Start begins a lesson where the student left it, or from the top if it was finished.
func (r *Runner) Start(l *Lesson) {
	if p := r.All()[l.ID]; !p.Done && p.Step > 0 && p.Step < len(l.Steps) {
		r.StartAt(l, p.Step)
		return
	}
	r.StartAt(l, 0)
}

// StartAt begins a lesson at a step.
func (r *Runner) StartAt(l *Lesson, index int) {
	r.begin(l)
	r.Index = index
	r.enter(true)
}

// Leave ends the lesson, and brings back what was on screen before it.
func (r *Runner) Leave() {
	r.NoteAnswer()
	r.app.LeaveLesson()
}

// Back goes to the step before.
func (r *Runner) Back() { r.GoTo(max(r.Index-1, 0)) }

// Reset sets the step up again, and forgets what was answered there.
func (r *Runner) Reset() {
	if r.work != nil && !r.Reviewing() {
		delete(r.work.Answers, r.lesson.Keys()[r.Index])
	}
	r.enter(true)
}

// Next goes on, once the task is done or if it is homework. After the last step it ends the lesson.
func (r *Runner) Next() {
	r.NoteAnswer()
	switch {
	case !r.Passed && r.work == nil:
	case r.skill != nil:
		r.practiseOn()
	case r.Index == len(r.lesson.Steps)-1:
		r.progress.note(r.lesson.ID, Progress{Step: r.Index, Done: true})
		r.Leave()
	default:
		before := r.Step()
		r.Index++
		r.progress.note(r.lesson.ID, Progress{Step: r.Index})
		r.enter(r.Step().document != before.document || before.guided() || r.Step().guided() || r.work != nil)
	}
}

// enter begins the current step: on a fresh desk if load is set, and otherwise on what the step before has left.
func (r *Runner) enter(load bool) {
	step, earlier := r.Step(), r.earlier()
	r.Answer, r.Remark = step.Task.chosen(&earlier), ""
	r.Passed = !step.Asks()
	r.stage, r.cell, r.checking = awaitingRun, -1, false
	r.Attempt, r.Running = nil, false
	r.clicks, r.fromBehind = 0, false
	switch {
	case step.Exercise != nil:
		r.enterSheet(step.Exercise, earlier)
	case load:
		d, err := step.Edited(&earlier)
		if err != nil {
			d = step.document
		}
		plain := *d
		plain.Mode = "" // It is entered once the run is at its step.
		r.desk = r.app.ShowInLesson(&plain)
		r.desk.Sealed = step.guided()
	}
	if r.Reviewing() {
		r.report(step, *r.reviewed)
	}
	p := r.desk.Player
	p.Pause()
	p.StopQuiz()
	p.ChartsWork = step.Show == "work"
	p.Compare(step.Show == "compare" || p.ChartsWork)
	p.SetStride(map[string]player.Stride{"cell": player.ByCell, "row": player.ByRow}[step.By])
	r.entered(step)
}

func (r *Runner) enterSheet(e *Exercise, earlier Response) {
	r.attempt(e.For(r.Student()))
	r.Attempt.answer = earlier.Sheet
	switch {
	case e.Worked:
		r.Attempt.Work(r.now)
	case r.Reviewing():
		r.Attempt.Judge()
	}
}

// Tick sets the step up as its run arrives, and judges an attempt once the worker has. It reports whether anything changed.
func (r *Runner) Tick() bool {
	if r.Lesson() == nil {
		return false
	}
	p, step := r.desk.Player, r.Step()
	switch {
	case r.walk():
	case r.Attempt != nil && r.Attempt.Worked != nil && r.Attempt.Worked.Tick():
	case r.desk.Solver.Running || p.Loading():
		return false
	case r.stage == awaitingRun:
		r.stage = awaitingStep
		r.goTo(step)
	case r.stage == awaitingStep && (p.Settled() || !p.Live()):
		r.stage = ready
		if p.Live() {
			r.setUp(step)
			r.restore()
		}
		r.landAtEnd()
	case r.checking && (!p.Choice.On || p.Choice.Audit != nil || p.Choice.Refusal != "") && !p.Trial.Waiting():
		r.checking = false
		r.judge(step)
	default:
		return false
	}
	return true
}

// goTo opens the run where the step says, and keeps it within what the step is about.
func (r *Runner) goTo(step *Step) {
	switch p := r.desk.Player; {
	case r.desk.Bench() == edit.Collections && step.Until != nil:
		r.desk.Builder.Seek(0)
	case !p.Live():
	case r.Attempt != nil:
		if runnable, ok := r.Attempt.Exercise.(exercise.Runnable); ok {
			first, last, opening := stretchOf(runnable.Run(), p.Run)
			p.Confine(first, last)
			p.Seek(opening)
		}
	default:
		first, last := step.stretch(p.Run)
		if step.guided() {
			p.Confine(first, last)
		}
		if step.Go != nil {
			p.Seek(first)
		}
	}
}

// setUp turns on the tool that the task or the document asks for, and turns off any that the step before has left on.
func (r *Runner) setUp(step *Step) {
	p, kind := r.desk.Player, ""
	if p.InCell() {
		r.cell = p.Cell
	}
	if step.Task != nil {
		kind = step.Task.Kind
	}
	p.StopTrying()
	switch {
	case kind == "dodge":
		p.StartTrial()
	case kind == "prune":
		p.StartChoice()
	case kind == "predict":
		p.StartQuiz()
	case !step.guided():
		p.Enter(step.document.Mode)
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

func (r *Runner) judge(step *Step) {
	if r.work != nil && !step.Task.Edits() && r.desk.History.CanUndo() { // It will be marked on the input as it was set.
		r.report(step, "The input has been changed. Press ↺ to get it back.")
		return
	}
	r.report(step, step.Task.Fault(r.evidence()))
	r.NoteAnswer()
}

func (r *Runner) report(step *Step, fault string) {
	r.Passed = fault == ""
	switch t := step.Task; {
	case t == nil:
	case r.Passed:
		r.Remark = strings.TrimSpace("Right. " + t.Then)
	default:
		r.Remark = strings.TrimSpace("Not yet. " + fault + " " + t.Hint)
	}
}
