package lesson

import (
	"slices"
	"strings"

	"github.com/goccy/go-json"

	"repsets/ui/internal/app"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stepper"
)

const progressKey = "repsets.lessons"

// Progress is how far a student has come in a lesson.
type Progress struct {
	Step int  `json:"step"` // the furthest, from 0
	Done bool `json:"done,omitempty"`
}

// Runner takes the student through one lesson at a time.
type Runner struct {
	Index  int
	Answer string // typed or chosen
	// Passed says that the step's task is done, and Remark what became of the last attempt.
	Passed bool
	Remark string
	// Opened lists the lessons that came from files.
	Opened []*Lesson

	app      *app.App
	lesson   *Lesson
	desk     *app.Desk // The step's document is on it.
	entered  func(*Step)
	made     map[string]Progress // in this tab, which holds even where storage is blocked
	stage    stage
	cell     int  // that the step went to, or −1
	checking bool // an attempt waits for the worker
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
func NewRunner(a *app.App, entered func(*Step)) *Runner {
	r := &Runner{app: a, entered: entered}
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

// All is the progress in every lesson, by its ID. It is read afresh, since another tab may have moved on.
func (r *Runner) All() map[string]Progress {
	all := map[string]Progress{}
	if stored, ok := r.app.Host.Local.Get(progressKey); ok && json.Unmarshal([]byte(stored), &all) != nil || all == nil {
		all = map[string]Progress{}
	}
	for id, p := range r.made {
		all[id] = Progress{max(p.Step, all[id].Step), p.Done || all[id].Done}
	}
	return all
}

func (r *Runner) remember(p Progress) {
	if r.made == nil {
		r.made = map[string]Progress{}
	}
	before := r.made[r.lesson.ID]
	r.made[r.lesson.ID] = Progress{max(p.Step, before.Step), p.Done || before.Done}
	if data, err := json.Marshal(r.All()); err == nil {
		_ = r.app.Host.Local.Set(progressKey, string(data)) // the autosave says when storage fails
	}
}

// Start begins a lesson where the student left it, or from the top if it was finished.
func (r *Runner) Start(l *Lesson) {
	r.lesson = l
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
	case r.Index == len(r.lesson.Steps)-1:
		r.remember(Progress{Step: r.Index, Done: true})
		r.Leave()
	default:
		r.Index++
		r.remember(Progress{Step: r.Index})
		r.enter(r.Step().document != r.lesson.Steps[r.Index-1].document)
	}
}

// enter begins the current step: on a fresh desk if load is set, and otherwise on what the step before has left.
func (r *Runner) enter(load bool) {
	step := r.Step()
	r.Answer = ""
	r.Remark = ""
	r.Passed = step.Task == nil
	r.checking = false
	r.cell = -1
	r.stage = awaitingRun
	if load {
		r.desk = r.app.ShowInLesson(step.document)
	}
	p := r.desk.Player
	p.Pause()
	p.StopQuiz()
	p.Compare(step.Show == "compare")
	r.entered(step)
}

// Tick sets the step up as its run arrives, and judges an attempt once the worker has. It reports whether anything changed.
func (r *Runner) Tick() bool {
	if r.Lesson() == nil || r.desk.Solver.Running || r.desk.Player.Loading() {
		return false
	}
	p, step := r.desk.Player, r.Step()
	switch {
	case r.stage == awaitingRun:
		r.stage = awaitingStep
		if p.Live() && step.Go != nil {
			p.Seek(step.Go.in(p.Run))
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
func (r *Runner) Ready() bool { return r.stage == ready && !r.checking }

// Check has the student's attempt judged.
func (r *Runner) Check() {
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

// in finds the place in a run.
func (pl *Place) in(run *player.Run) int {
	nth := func(count int) int { // from 0
		if pl.Number < 0 {
			return max(count+pl.Number, 0)
		}
		return min(pl.Number, count) - 1
	}
	switch o := &run.Outline; pl.To {
	case "end":
		return stepper.Last
	case "scene":
		return run.StepOfScene(max(nth(len(o.Scenes)), 0))
	case "cell":
		best, most := -1, -1
		for i, c := range o.Cells {
			wanted := pl.Cell == "" || run.CellName(i) == pl.Cell
			if pl.Node != "" {
				wanted = wanted && len(o.Tree) > 0 && o.Tree[o.Rows[c.Row].Node].Kind == pl.Node
			}
			if wanted && c.Candidates-c.Kept > most {
				best, most = i, c.Candidates-c.Kept
			}
		}
		if best >= 0 {
			return run.VerdictOf(best, nth(o.Cells[best].Candidates)) // Just before the first verdict, the cell has been gathered.
		}
	}
	return 0
}
