package lesson

import (
	"time"

	"repsets/internal/exercise"
	"repsets/internal/exercise/sheet"
	"repsets/ui/internal/stepper"
)

// Mood says what kind of remark is on screen.
type Mood int

// The moods.
const (
	Neutral Mood = iota // A hint, or a step of the worked solution.
	Wrong
	Right
)

// Attempt is the student's work on one exercise.
type Attempt struct {
	exercise.Exercise
	Seed uint64
	// Misses counts the wrong answers that have been checked.
	Misses int
	Passed bool
	// Worked plays the worked solution, while that is on screen in place of the student's answer.
	Worked *stepper.Stepper

	answer sheet.Answer
	remark *sheet.Remark
	hints  int
	hinted bool
	moves  []sheet.Move
}

// Write fills a blank. What was said of the answer before no longer holds, but a hint does.
func (a *Attempt) Write(id, text string) {
	a.answer = a.answer.With(sheet.Answer{id: text})
	if !a.hinted {
		a.remark = nil
	}
}

// Begun reports whether anything has been written.
func (a *Attempt) Begun() bool { return len(a.answer) > 0 }

// Judge checks the answer. An empty sheet is no miss.
func (a *Attempt) Judge() {
	a.hinted = false
	if !a.Begun() {
		a.remark = &sheet.Remark{}
		a.remark.What = "The sheet is still empty."
		a.remark.Why = "Fill it in, and then check it. A hint may help you start."
		return
	}
	a.remark = a.Check(a.answer)
	a.Passed = a.remark == nil
	if !a.Passed {
		a.Misses++
		return
	}
	moves := a.Solution()
	a.remark = moves[len(moves)-1].Remark
}

// Hint shows the next hint, or after the last one the first again.
func (a *Attempt) Hint() {
	hints := a.Hints()
	a.hinted = true
	a.remark = &sheet.Remark{}
	a.remark.What = map[bool]string{true: "A hint", false: "Another hint"}[a.hints%len(hints) == 0]
	a.remark.Why = hints[a.hints%len(hints)]
	a.hints++
}

// Work opens the worked solution.
func (a *Attempt) Work(now func() time.Time) {
	a.moves = a.Solution()
	a.Worked = stepper.New(solution(len(a.moves)), now)
}

// Shown is the answer and the remark on screen. The remark may be nil.
func (a *Attempt) Shown() (sheet.Answer, *sheet.Remark, Mood) {
	switch {
	case a.Worked != nil && a.Worked.Shown() == 0:
		return nil, nil, Neutral
	case a.Worked != nil:
		played := a.moves[:a.Worked.Shown()]
		return exercise.Worked(played), played[len(played)-1].Remark, Neutral
	case a.Passed:
		return a.answer, a.remark, Right
	case a.hinted || !a.Begun():
		return a.answer, a.remark, Neutral
	}
	return a.answer, a.remark, Wrong
}

// solution is so many moves as a stepper sees them, after a step that shows the empty sheet.
type solution int

func (s solution) Steps() int                         { return int(s) + 1 }
func (solution) After(step int) int                   { return step + 1 }
func (solution) Before(step int) int                  { return step - 1 }
func (solution) Onward(step int) (time.Duration, int) { return 4 * stepper.Beat, step + 1 }
func (solution) Show(step int) (int, bool)            { return step, true }
