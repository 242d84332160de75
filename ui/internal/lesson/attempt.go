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

// Attempt is an exercise as it is on screen, with what is said about it.
type Attempt struct {
	exercise.Exercise
	Seed uint64
	// Worked plays the worked solution, while that is on screen in place of the student's answer.
	Worked *stepper.Stepper

	remark *sheet.Remark
	mood   Mood
	hints  int
	moves  []sheet.Move
}

// Fault says why an answer is wrong, or is empty if it is right. It goes by the same check as the verdict on the page.
func (a *Attempt) Fault(answer sheet.Answer) string {
	if remark := a.Check(answer); remark != nil {
		return remark.What + " " + remark.Why
	}
	return ""
}

func (a *Attempt) say(mood Mood, what, why string) {
	a.remark = &sheet.Remark{}
	a.remark.What = what
	a.remark.Why = why
	a.mood = mood
}

// judge says what it makes of an answer, and reports whether that is right.
func (a *Attempt) judge(answer sheet.Answer) bool {
	a.remark, a.mood = a.Check(answer), Wrong
	if a.remark == nil {
		moves := a.Solution()
		a.remark, a.mood = moves[len(moves)-1].Remark, Right
	}
	return a.mood == Right
}

// forgetVerdict is for an answer that has changed. A hint still holds.
func (a *Attempt) forgetVerdict() {
	if a.mood != Neutral || a.hints == 0 {
		a.remark, a.mood = nil, Neutral
	}
}

// Hint shows the next hint, or after the last one the first again.
func (a *Attempt) Hint() {
	hints := a.Hints()
	next := a.hints % len(hints)
	title := "Another hint"
	if next == 0 {
		title = "A hint"
	}
	a.say(Neutral, title, hints[next])
	a.hints++
}

// work opens the worked solution.
func (a *Attempt) work(now func() time.Time) {
	a.moves = a.Solution()
	a.Worked = stepper.New(solution(len(a.moves)), now)
}

// shown is what stands on the sheet, given the student's answer, and the remark on it. The remark may be nil.
func (a *Attempt) shown(answer sheet.Answer) (sheet.Answer, *sheet.Remark, Mood) {
	switch {
	case a.Worked == nil:
		return answer, a.remark, a.mood
	case a.Worked.Shown() == 0:
		return nil, nil, Neutral
	}
	played := a.moves[:a.Worked.Shown()]
	return exercise.Worked(played), played[len(played)-1].Remark, Neutral
}

// solution is so many moves as a stepper sees them, after a step that shows the empty sheet.
type solution int

func (s solution) Steps() int                         { return int(s) + 1 }
func (solution) After(step int) int                   { return step + 1 }
func (solution) Before(step int) int                  { return step - 1 }
func (solution) Onward(step int) (time.Duration, int) { return 4 * stepper.Beat, step + 1 }
func (solution) Show(step int) (int, bool)            { return step, true }
