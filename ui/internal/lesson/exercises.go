package lesson

import (
	"fmt"
	"math/rand/v2"
	"reflect"

	"repsets/internal/exercise"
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
func (e *Exercise) For(student string) *Attempt {
	if !e.Personal {
		return pose(e.Kind, e.Seed)
	}
	return pose(e.Kind, e.Seed^digest(Canonical(student)))
}

// missesBeforeSolution is how often a student must have tried, in a lesson, before the worked solution is offered.
const missesBeforeSolution = 2

// Practise begins an endless run of exercises.
func (r *Runner) Practise(skill exercise.Skill) {
	r.begin(nil)
	r.skill = &skill
	r.practiseOn()
}

// Skill is the one that is being practised, or nil.
func (r *Runner) Skill() *exercise.Skill { return r.skill }

// Scores has the score of every skill, by its ID.
func (r *Runner) Scores() map[string]Score { return r.scores.all() }

func (r *Runner) practiseOn() {
	kinds := r.skill.Kinds
	kind := kinds[max(r.Scores()[r.skill.ID].Tried, 0)%len(kinds)]
	r.drawn++
	const seeds = 100_000 // The title has the seed, so that an exercise can be talked about.
	posed := &Exercise{Kind: kind, Seed: rand.NewPCG(uint64(r.now().UnixMicro()), r.drawn).Uint64() % seeds}
	r.lesson = &Lesson{Version: Version, Title: fmt.Sprintf("%s, no. %d", r.skill.Title, posed.Seed), Steps: []Step{{Exercise: posed, Text: Reminder(kind)}}}
	r.scored = false
	r.enter(true)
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

// score counts an exercise of the practice, unless it has been counted.
func (r *Runner) score(right bool) {
	if r.skill == nil || r.scored {
		return
	}
	r.scored = true
	score := r.Scores()[r.skill.ID]
	score.Tried++
	if right {
		score.Right++
	}
	r.scores.note(r.skill.ID, score)
}

func pose(kind string, seed uint64) *Attempt {
	e, err := exercise.New(kind, seed)
	if err != nil {
		panic(err) // A lesson's kinds were checked when it was read.
	}
	return &Attempt{Exercise: e, Seed: seed}
}

// attempt puts an exercise on screen. The desk behind it has its run, if it has one.
func (r *Runner) attempt(a *Attempt) {
	r.Attempt = a
	r.Running = false
	r.stage = awaitingRun
	d := app.FirstExample(edit.Graphs)
	if runnable, ok := a.Exercise.(exercise.Runnable); ok {
		d = runnable.Run().Document
	}
	r.desk = r.app.ShowInLesson(d)
	r.desk.Sealed = true
}

func (r *Runner) checkSheet() {
	r.Attempt.Judge()
	r.Passed = r.Attempt.Passed
	if r.Attempt.Begun() {
		r.score(r.Passed)
	}
	r.NoteAnswer()
}

// OffersSolution reports whether the student may have the exercise worked.
func (r *Runner) OffersSolution() bool {
	return r.Attempt.Worked == nil && (r.skill != nil || r.work == nil && !r.Passed && r.Attempt.Misses >= missesBeforeSolution)
}

// ShowSolution works the exercise, which then no longer counts.
func (r *Runner) ShowSolution() {
	r.score(false)
	r.Attempt.Work(r.now)
	r.Attempt.Worked.Next()
}

// Another replaces the exercise by a new one, as far as its kind has several.
func (r *Runner) Another() {
	if r.skill != nil {
		r.practiseOn()
		return
	}
	const tries = 12
	old := r.Attempt
	next := old
	for range tries {
		next = pose(r.Step().Exercise.Kind, next.Seed+1)
		if !reflect.DeepEqual(next.Sheet(nil), old.Sheet(nil)) {
			break
		}
	}
	r.attempt(next)
}

// OffersRun reports whether the solver can be watched doing the exercise, which would give an open one away.
func (r *Runner) OffersRun() bool {
	_, runnable := r.Attempt.Exercise.(exercise.Runnable)
	return runnable && (r.Reviewing() || r.skill != nil && (r.Passed || r.Attempt.Worked != nil))
}

// ShowRun puts that run on screen in place of the sheet, or takes it away.
func (r *Runner) ShowRun(on bool) {
	r.Stepper().Pause()
	r.Running = on
}
