package view

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"repsets/internal/exercise"
	"repsets/internal/exercise/exercisetest"
	"repsets/ui/host"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/widget"
)

func (u *user) refresh() { u.send(host.Event{Kind: host.Resize}) }

// openStep goes to a step of a lesson, as if those before it had been done.
func (u *user) openStep(l *lesson.Lesson, index int) {
	u.lessons.Start(l)
	u.lessons.Index = index
	u.lessons.Reset()
	u.refresh()
}

// eachStep opens every step of the course in turn.
func (u *user) eachStep(visit func(where string, step *lesson.Step)) {
	for _, l := range lesson.BuiltIn() {
		for i := range l.Steps {
			u.openStep(l, i)
			visit(fmt.Sprintf("%s, step %d", l.ID, i+1), u.lessons.Step())
		}
	}
}

// eachMoment shows all that the step on screen can show: its hints, its worked solution, and every step of its run.
func (u *user) eachMoment(visit func()) {
	visit()
	if a := u.lessons.Attempt; a != nil && a.Worked == nil {
		for range a.Hints() {
			u.press("Hint")
			visit()
		}
		u.lessons.ShowSolution()
		u.refresh()
		visit()
	}
	for u.has("Next step") && !u.node("Next step").Disabled {
		u.press("Next step")
		visit()
	}
}

func (u *user) enter(inputs []exercisetest.Input) {
	u.Helper()
	for _, input := range inputs {
		if input.Role == "textbox" {
			u.fill(input.Name, input.Text)
		} else {
			u.press(input.Name)
		}
	}
}

func (u *user) onScreen() string {
	var texts []string
	for _, op := range u.frame.Ops {
		if op.Kind == widget.OpText {
			texts = append(texts, op.Text)
		}
	}
	return strings.ReplaceAll(strings.Join(texts, " "), "\u00a0", " ")
}

func TestTheCourseCanBeFinishedAndAsksEveryKind(t *testing.T) {
	u := newUser(t)
	u.press("Lessons")
	asked := map[string]bool{}
	for _, l := range lesson.BuiltIn() {
		u.press(l.Title)
		for i, step := range l.Steps {
			if e := step.Exercise; e != nil && !e.Worked {
				asked[e.Kind] = true
				u.enter(exercisetest.Solution(u.lessons.Attempt))
				u.press("Check my answer")
				u.expect("status", "✓ Right")
			}
			u.press(map[bool]string{false: "Continue", true: "Finish"}[i == len(l.Steps)-1])
		}
		if hint := u.node(l.Title).Hint; !strings.HasPrefix(hint, "Finished") {
			t.Errorf("%s says %q", l.ID, hint)
		}
	}
	for _, kind := range exercise.Kinds() {
		if !asked[kind] {
			t.Errorf("no lesson asks for %s", kind)
		}
	}
}

// rotePlayers press what they can without reading. Each is given the blanks on screen, and says which to press.
func rotePlayers() map[string]func(n host.Node) bool {
	named := func(word string) func(host.Node) bool {
		return func(n host.Node) bool { return strings.Contains(n.Name, word) }
	}
	r := rand.New(rand.NewPCG(3, 4))
	return map[string]func(host.Node) bool{
		"always Keep": named("Keep"), "always Drop": named("Drop"),
		"the first option": func(n host.Node) bool { return n.Parent == "" || n.ID == n.Parent+"/option/0" },
		"arbitrary clicks": func(host.Node) bool { return r.IntN(3) == 0 },
	}
}

func TestRotePlayersPassNoTask(t *testing.T) {
	u := newUser(t)
	for name, wanted := range rotePlayers() {
		u.eachStep(func(where string, step *lesson.Step) {
			if step.Exercise == nil || step.Exercise.Worked {
				return
			}
			for range 3 { // A press may open further blanks.
				for _, n := range slices.Clone(u.browser.Mirror.Nodes) {
					if (n.Role == "radio" || n.Role == "checkbox" || strings.HasPrefix(n.Name, "vertex")) && !n.On && wanted(n) {
						u.browser.Handle(host.Event{Kind: host.Activate, Node: n.ID})
					}
				}
				u.keys("k", "d", "ArrowRight", " ", "End")
				u.press("Check my answer")
				if u.lessons.Passed || u.has("Continue") {
					t.Fatalf("%s passes %s", name, where)
				}
			}
		})
	}
	for _, l := range lesson.BuiltIn() {
		if !slices.ContainsFunc(l.Steps, func(s lesson.Step) bool { return s.Exercise != nil && !s.Exercise.Worked }) {
			t.Errorf("%s can be finished without a task", l.ID)
		}
	}
}

// A term is explained by the step that sets it in bold.
func TestNoWordComesBeforeItsExplanation(t *testing.T) {
	waiting := map[string]*regexp.Regexp{}
	for _, term := range lesson.Glossary() {
		waiting[term.Term] = regexp.MustCompile(`(?i)(^|[^\pL])` + regexp.QuoteMeta(term.Term) + `s?($|[^\pL])`)
	}
	// The student knows linear independence, and what it is for a set to have a size, to take something or to join two vertices.
	for _, known := range []string{"independent", "family", "size", "takes", "work", "join", "entry"} {
		delete(waiting, known)
	}
	for _, never := range []string{`\^`, `_`, `\$`, `GF\(`, `min-fill`, `\bZ\b`, `χ`} {
		waiting[never] = regexp.MustCompile(never)
	}
	waiting["“ab | c”"] = regexp.MustCompile(` \| `)
	u := newUser(t)
	u.eachStep(func(where string, step *lesson.Step) {
		for _, span := range u.lessons.Lesson().Read(step.Text) {
			if span.Bold {
				delete(waiting, span.Term)
			}
		}
		if strings.Contains(step.Text, "“ab | c” for") {
			delete(waiting, "“ab | c”")
		}
		u.eachMoment(func() {
			for term, pattern := range waiting {
				if pattern.MatchString(u.onScreen()) {
					t.Errorf("%s shows %q unexplained, while it says %q", where, term, u.says("status"))
					delete(waiting, term)
				}
			}
		})
	})
}

func TestAStepHasOneInstructionAndOnlyItsOwnControls(t *testing.T) {
	u := newUser(t)
	u.eachStep(func(where string, step *lesson.Step) {
		checks := 0
		for _, n := range u.browser.Mirror.Nodes {
			own := regexp.MustCompile(`^(parts|help|lesson|sheet|step/(previous|next|play)$|graph/vertex)`).MatchString(n.ID)
			if n.TabStop && !n.Disabled && n.Role != "group" && !own {
				t.Errorf("%s has the %s %q", where, n.Role, n.Name)
			}
			if strings.HasPrefix(n.Name, "Check") {
				checks++
			}
		}
		if asks := step.Exercise != nil && !step.Exercise.Worked; asks != (checks == 1) || checks > 1 {
			t.Errorf("%s has %d Checks", where, checks)
		}
	})
}

func TestEveryStepLooksRight(t *testing.T) {
	eachSize(t, func(u *user) {
		u.eachStep(func(where string, _ *lesson.Step) {
			u.inspectPanes(where)
			u.eachMoment(func() {
				u.inspect(where)
				if text := u.onScreen(); strings.Contains(strings.NewReplacer(", …", "").Replace(text), "…") {
					u.Errorf("%s has cut text: %s", where, text)
				}
			})
		})
	})
}

func TestASheetNeedsNoScrollingOnAProjector(t *testing.T) {
	u := newUser(t)
	fits := func(where string) {
		answer := exercise.Worked(u.lessons.Attempt.Solution())
		inputs := exercisetest.Inputs(u.lessons.Attempt, answer)
		u.enter(inputs)
		if u.u.Shows("sheet/scroll/y") || u.u.Shows("sheet/scroll/x") {
			t.Errorf("%s has a scroll bar", where)
		}
	}
	u.eachStep(func(where string, step *lesson.Step) {
		if step.Exercise != nil && !step.Exercise.Worked {
			fits(where)
		}
	})
	for _, skill := range exercise.Skills() {
		u.lessons.Practise(skill)
		for range 12 {
			u.refresh()
			fits(fmt.Sprint(u.lessons.Step().Exercise))
			u.press("Check my answer", "Try a new one")
		}
	}
}

func TestAWorkedSolutionInALessonIsFollowedByANewExercise(t *testing.T) {
	u := newUser(t)
	u.openStep(lesson.BuiltIn()[2], 0)
	seen := exercisetest.Solution(u.lessons.Attempt)
	u.press("Check my answer", "Witness: a", "Check my answer")
	if u.has("Show me") {
		t.Error("the solution is offered after one miss")
	}
	u.press("Check my answer", "Show me")
	u.keys("End")
	if u.lessons.Passed {
		t.Error("watching the solution passes the task")
	}
	u.press("Try a new one")
	u.enter(seen)
	u.press("Check my answer")
	u.expect("status", "Not yet")
}

func TestPracticeCountsWhatIsRightAtTheFirstCheck(t *testing.T) {
	const title = "Prove a keep or a drop"
	u := newUser(t)
	u.press("Lessons", title)
	first := u.lessons.Attempt.Seed
	u.press("Check my answer", "Hint") // An empty sheet does not count.
	u.enter(exercisetest.Solution(u.lessons.Attempt))
	u.press("Check my answer", "Try a new one")
	u.expect("heading", "1 of 1 right")
	if u.lessons.Attempt.Seed == first {
		t.Error("the second exercise is the first again")
	}
	u.press("Verdict: Keep", "Check my answer")
	u.enter(exercisetest.Solution(u.lessons.Attempt))
	u.press("Check my answer", "Try a new one", "Show me")
	u.expect("heading", "1 of 3 right")
	u = u.reopen(true)
	u.press("Lessons")
	if hint := u.node(title).Hint; !strings.Contains(hint, "1 of 3 right") {
		t.Errorf("after a reload, the skill says %q", hint)
	}
}

func TestTheRunOfAnExerciseStaysWithinItsCell(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "List a cell's candidates")
	if u.has("See it run") {
		t.Error("the run is offered while it would give the answer away")
	}
	cell := u.lessons.Attempt.Exercise.(exercise.Runnable).Run().Cell
	u.press("Show me", "See it run")
	for _, key := range []string{"Home", "ArrowLeft", "End", "ArrowRight"} {
		u.keys(key)
		if p := u.app.Desk.Player; !p.InCell() || p.Run.CellName(p.Cell) != cell {
			t.Errorf("%s leaves %s for step %d", key, cell, p.Step)
		}
	}
	u.expect("status", "Store")
}

func TestOnlyAFirstVisitOffersTheCourse(t *testing.T) {
	u := newUser(t)
	u.press("Start the course")
	u.expect("heading", "Too many paths, and too few · 1 of")
	u.press("Continue", "Solve")
	if u.has("Start the course") || u.reopen(true).has("Start the course") {
		t.Error("the course is offered to somebody who has begun it")
	}
}

// oldCourse is the lessons as the first release had them.
func oldCourse(t *testing.T) map[string]string {
	t.Helper()
	files, _ := filepath.Glob("testdata/lessons-v1/*.json")
	course := map[string]string{}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		course[strings.TrimSuffix(filepath.Base(file), ".json")] = string(data)
	}
	return course
}

func TestEveryOldLessonKeepsItsID(t *testing.T) {
	for name := range oldCourse(t) {
		if !slices.ContainsFunc(lesson.BuiltIn(), func(l *lesson.Lesson) bool { return l.ID == name[2:] }) {
			t.Errorf("the progress in %s is lost", name)
		}
	}
}
