package lesson

import (
	"repsets/internal/exercise"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/player"
)

// stage is how far a step has been set up.
type stage int

const (
	ready stage = iota
	awaitingRun
	awaitingStep
)

// enter begins the current step. Without fresh, it goes on with the desk as the step before has left it, unless it has an answer to show.
func (r *Runner) enter(fresh bool) {
	r.clicks = 0
	r.fromBehind = false
	r.load()
	r.recall(fresh || !r.entry.Empty())
	r.entered(r.Step())
}

// recall sets the step up with the answer that has been loaded, on a new desk if fresh is set.
func (r *Runner) recall(fresh bool) {
	step := r.Step()
	r.judge.cancel()
	r.verdict = verdict{Passed: !step.Asks()}
	r.stage = awaitingRun
	r.Attempt = nil
	r.Running = false
	switch {
	case step.Exercise != nil:
		r.enterSheet(step.Exercise)
	case fresh:
		plain := *r.input
		plain.Mode = "" // It is entered once the run is at its step.
		r.desk = r.app.ShowInLesson(&plain)
		r.desk.Sealed = step.guided()
	}
	r.watch = watch{}
	if step.Task != nil {
		r.watch.document = encode(r.desk.Doc)
		r.recallVerdict(step.Task)
	}
	p := r.desk.Player
	p.Pause()
	p.StopQuiz()
	p.ChartsWork = step.Show == "work"
	p.Compare(step.Show == "compare" || p.ChartsWork)
	p.SetStride(map[string]player.Stride{"cell": player.ByCell, "row": player.ByRow}[step.By])
}

// Tick sets the step up as its run arrives, and reports whether anything changed.
func (r *Runner) Tick() bool {
	if r.Lesson() == nil {
		return false
	}
	p, step := r.desk.Player, r.Step()
	switch {
	case r.judge.Tick():
	case r.walk():
	case r.Attempt != nil && r.Attempt.Worked != nil && r.Attempt.Worked.Tick():
	case r.desk.Solver.Running || p.Loading():
		return false
	case r.stage == awaitingRun:
		r.stage = awaitingStep
		r.openRun(step)
	case r.stage == awaitingStep && (p.Settled() || !p.Live()):
		r.stage = ready
		if p.Live() {
			r.setUp(step)
		}
		r.landAtEnd()
	default:
		return false
	}
	return true
}

// openRun goes to where the step says, and keeps the run within what the step is about.
func (r *Runner) openRun(step *Step) {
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
		if at, ok := r.placeOfAnswer(p.Run); ok {
			p.Seek(at)
		} else if step.Go != nil || step.Task != nil && r.strayed() {
			p.Seek(first)
		}
	}
}

// placeOfAnswer is the step of the run at which the answer can be seen, if that is not where the lesson's step opens.
func (r *Runner) placeOfAnswer(run *player.Run) (at int, ok bool) {
	e := &r.entry
	switch {
	case r.Reviewing() && len(e.Guesses) > 0 && run.HasCandidate(e.Guesses[0].Cell, e.Guesses[0].Candidate):
		return run.VerdictOf(e.Guesses[0].Cell, e.Guesses[0].Candidate), true
	case e.Y == nil && len(e.Keep) == 0 || !run.HasCandidate(e.Cell, 0):
	case e.Cell != r.Step().cellIn(run):
		return run.GatheredOf(e.Cell), true
	}
	return 0, false
}

// setUp turns on the tool that the task or the document asks for, with the answer in it. It turns off any that was left on.
func (r *Runner) setUp(step *Step) {
	p, kind := r.desk.Player, ""
	if step.Task != nil {
		kind = step.Task.Kind
	}
	p.StopQuiz()
	p.StopTrying()
	switch {
	case r.Reviewing() && kind == Predict: // The lecturer wants to see the verdicts, and not to be asked for them.
	case startTool(kind, p):
		if _, on := readTool(kind, p); on {
			writeTool(kind, p, &r.entry.Response)
		}
		if r.entry.Checked && len(p.Choice.Keep) > 0 {
			p.Check()
		}
		r.watch.tool, r.watch.toolOn = readTool(kind, p)
	case !step.guided():
		p.Enter(step.document.Mode)
	}
}
