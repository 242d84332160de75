package wander

import (
	"regexp"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"repsets/internal/exercise"
	"repsets/internal/exercise/exercisetest"
	"repsets/ui/internal/lesson"
)

// enterSolution does the exercise on screen, if it is that one and its sheet is open.
func (p *tab) enterSolution(e exercise.Exercise) {
	for _, input := range exercisetest.Solution(e) {
		switch n, ok := p.named(input.Name); {
		case !ok || n.Disabled:
			return
		case input.Role == "textbox":
			p.fill(n, input.Text)
		case !n.On || input.Role == "button":
			p.click(n)
		}
	}
}

var (
	stepNumber     = regexp.MustCompile(` · (\d+) of \d+( ·|$)`)
	exerciseNumber = regexp.MustCompile(`\d+`)
	// inLesson matches the controls of a lesson, and those of a run that its tasks are done with.
	inLesson = regexp.MustCompile(`^(lesson/(next|skip|back|reset|hint|solution|run|option|answer)|sheet/blank|quiz|response|predict|cell/(try|choose)|step/(next|previous)$|parameter|undo|problem)`)
)

// step is the index of the lesson's step that is on screen, or −1.
func (p *tab) step() int {
	match := stepNumber.FindStringSubmatch(p.text("lesson/title"))
	if match == nil {
		return -1
	}
	number, _ := strconv.Atoi(match[1]) // The pattern allows only digits.
	return number - 1
}

// backAndOn goes to the step before and comes back, without solving anything.
func (v *visitor) backAndOn() bool {
	step := v.step()
	if !v.pressAny("Lesson back") {
		return false
	}
	if !v.pressAny("Continue", "Go on") || v.step() != step {
		v.t.Fatalf("there is no way on from step %d, where the student has been", step)
	}
	return true
}

func TestLessons(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := rapid.SampledFrom(lesson.BuiltIn()).Draw(t, "lesson")
		v := &visitor{tab: arrive(t, ""), near: inLesson}
		v.press("Lessons", l.Title)
		solve := func(*rapid.T) {
			v.uncover()
			if step := v.step(); step >= 0 && step < len(l.Steps) && l.Steps[step].Exercise != nil && v.verdict() != "right" {
				v.enterSolution(l.Steps[step].Exercise.For(""))
			}
			v.pressAny("Check my answer", "Continue")
		}
		actions := v.actions()
		actions["solve 1"] = solve
		actions["solve 2"] = solve
		actions["solve 3"] = solve
		actions["back and on"] = v.survives("going a step back and on again", v.backAndOn)
		t.Repeat(actions)
	})
}

func TestPractice(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		skill := rapid.SampledFrom(exercise.Skills()).Draw(t, "skill")
		v := &visitor{tab: arrive(t, ""), near: inLesson}
		v.press("Lessons", skill.Title)
		solve := func(*rapid.T) {
			v.uncover()
			field, _ := v.named("Number of the exercise")
			number, err := strconv.ParseUint(exerciseNumber.FindString(field.Field.Value+" "+v.text("lesson/title")), 10, 64)
			if err != nil {
				return
			}
			posed := lesson.Exercise{Kind: skill.Kinds[number%uint64(len(skill.Kinds))], Seed: number}
			v.enterSolution(posed.For(""))
			v.pressAny("Check my answer")
		}
		actions := v.actions()
		actions["solve 1"] = solve
		actions["solve 2"] = solve
		t.Repeat(actions)
	})
}
