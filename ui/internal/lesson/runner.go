package lesson

import (
	"time"

	"repsets/core/document"
	"repsets/internal/exercise"
	"repsets/ui/internal/app"
	"repsets/ui/internal/stepper"
)

const openedPrefix = "repsets.opened."

// Runner takes the student through one lesson at a time.
type Runner struct {
	Index int
	verdict
	// Opened has the lessons that came from files and links.
	Opened *Library
	// Attempt is nil unless the step is an exercise. Running says that the solver's run of it is on screen.
	Attempt *Attempt
	Running bool

	now     func() time.Time
	app     *app.App
	entered func(*Step)
	lesson  *Lesson
	desk    *app.Desk // The step's document is on it.
	stage   stage

	store    *store
	warned   bool // The student has been told that the answers are not kept.
	notebook notebook
	// entry is what the notebook has under key for the step on screen, and input the document that it is judged on.
	key   string
	entry entry
	input *document.Document
	watch watch
	judge *Judge

	progress record[Progress]
	resumed  bool // The step was taken from the progress, and not asked for.

	skill  *exercise.Skill
	scores record[Score]
	drawn  uint64 // It counts the exercises of the practice, so that two in one instant differ.

	reviewed *string // It is what marking has said of the answer on screen.

	lecturing  bool
	clicks     int // These presses of the clicker wait for the step to be set up.
	fromBehind bool
}

// NewRunner returns a runner that is in no lesson. entered hears of each step as it begins.
func NewRunner(a *app.App, now func() time.Time, entered func(*Step)) *Runner {
	r := &Runner{app: a, now: now, entered: entered, Opened: OpenLibrary(a.Host.Local, openedPrefix), judge: NewJudge(a.Spare(), now)}
	r.store = newStore(a.Host.Local, r.warnOfLoss)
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

// Step is the one on screen.
func (r *Runner) Step() *Step { return &r.lesson.Steps[r.Index] }

// AtLast reports whether that is the lesson's last.
func (r *Runner) AtLast() bool { return r.Index == len(r.lesson.Steps)-1 }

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

// begin turns to a step of a lesson, whose answers are kept in a store.
func (r *Runner) begin(l *Lesson, index int, answers *store) {
	r.judge.Stop()
	r.lesson = l
	r.Index = index
	r.notebook = notebook{store: answers, lesson: l}
	r.skill = nil
	r.reviewed = nil
	r.resumed = false
	r.lecturing = false
}

// Start begins a lesson where the student left it, or from the top if it was finished.
func (r *Runner) Start(l *Lesson) {
	index := 0
	if p := r.All()[l.ID]; !p.Done && p.Step > 0 && p.Step < len(l.Steps) {
		index = p.Step
	}
	r.StartAt(l, index)
	r.resumed = true
}

// StartAt begins a lesson at a step.
func (r *Runner) StartAt(l *Lesson, index int) {
	r.begin(l, index, r.store)
	r.enter(true)
}

// Leave ends the lesson, and brings back what was on screen before it.
func (r *Runner) Leave() {
	r.judge.Stop()
	r.app.LeaveLesson()
}

// GoTo jumps to a step.
func (r *Runner) GoTo(index int) {
	r.Index = index
	if r.Student() != "" && !r.Reviewing() {
		r.noteProgress(false)
	}
	r.enter(true)
}

// Back goes to the step before.
func (r *Runner) Back() { r.GoTo(max(r.Index-1, 0)) }

// Reached reports whether the student may jump to a step: in homework to any, and otherwise to one that they have been at.
// The step after the last stands for the end of the lesson.
func (r *Runner) Reached(index int) bool {
	if r.skill != nil {
		return false
	}
	p := r.All()[r.lesson.ID]
	return r.Student() != "" || p.Done || index <= max(p.Step, r.Index)
}

// Next goes on, once the task is done or if the student has been further before. After the last step it ends the lesson.
func (r *Runner) Next() {
	switch {
	case !r.Passed && !r.Reached(r.Index+1):
	case r.AtLast():
		r.noteProgress(true)
		r.Leave()
	default:
		before := r.Step()
		r.Index++
		r.noteProgress(false)
		r.enter(r.Step().document != before.document || before.guided() || r.Step().guided() || r.lesson.Homework)
	}
}

func (r *Runner) noteProgress(done bool) {
	r.progress.note(r.lesson.ID, Progress{Step: r.Index, Done: done})
}

// Ready reports whether the step has been set up, and no answer is waiting to be judged.
func (r *Runner) Ready() bool {
	return r.Attempt != nil && !r.Running || r.stage == ready && !r.judge.Busy()
}
