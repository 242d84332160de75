package view

import (
	"strings"
	"testing"
	"time"

	"repsets/internal/exercise"
	"repsets/ui/host"
	"repsets/ui/internal/lesson"
)

// These tests hold that one mode is on at a time, and that every button works in every state that shows it.

func TestSeeItRunFollowsARightAnswer(t *testing.T) {
	u := newUser(t)
	runs := 0
	for _, skill := range exercise.Skills() {
		u.press("Lessons", skill.Title)
		for range skill.Kinds {
			u.solveSheet()
			if u.press("Check my answer"); u.has("See it run") {
				runs++
				u.press("See it run", "Next step", "Back to the sheet")
				u.expect("status", "✓ Right")
			}
			u.press("Try a new one")
		}
	}
	if runs == 0 {
		t.Error("no exercise offers its run")
	}
}

func TestMarkAndTryYTakeTheClicksInTurn(t *testing.T) {
	u := newUser(t)
	u.example("steiner-tree-first")
	u.toDrop(false)
	before := len(u.app.Desk.Doc.Terminals)
	u.press("Try your own Y", "Mark terminals", "vertex c")
	if got := len(u.app.Desk.Doc.Terminals); got != before+1 || u.has("Clear Y") {
		t.Errorf("a click during Mark leaves %d terminals of %d", got, before)
	}
	u.toDrop(false)
	if u.press("Try your own Y"); u.has("Done picking") {
		t.Error("Mark stays on during Try Y")
	}
}

func (u *user) doubleClick(name string) {
	u.Helper()
	at := u.at(name)
	u.drag(at)
	const apart, busy = 150 * time.Millisecond, time.Second // The first click has kept the page busy.
	u.wait(apart + busy)
	u.send(host.Event{Kind: host.PointerDown, X: at.X, Y: at.Y, Age: busy}, host.Event{Kind: host.PointerUp, X: at.X, Y: at.Y, Age: busy})
}

func TestADoubleClickPressesOnlyWhatItsFirstClickHas(t *testing.T) {
	u := newUser(t)
	u.press("Predict")
	u.doubleClick("Keep")
	if !u.has("Next question") || u.app.Desk.Player.Quiz.Asked != 1 {
		t.Errorf("after Keep the page says %q", u.says("status"))
	}
	u.doubleClick("Next question")
	u.expect("status", "keep or drop?")

	u.press("Examples")
	u.doubleClick("A first path")
	if u.app.Desk.Doc.Note == "" {
		t.Error("the second click has changed the example")
	}
	if u.doubleClick("Next step"); u.app.Desk.Player.Step != 2 {
		t.Errorf("two quick presses of Next step lead to step %d", u.app.Desk.Player.Step)
	}

	u.press("Lessons", "Proving a keep and a drop")
	u.solveSheet()
	u.doubleClick("Check my answer")
	u.expect("status", "✓ Right")
	u.openFile("l.json", `{"repsets_lesson": 2, "id": "x", "title": "X", "steps": [{"text": "a", "example": "path-first"}, {"text": "b"}, {"text": "c"}, {"text": "d"}]}`)
	u.doubleClick("Continue")
	u.expect("heading", "· 2 of")
}

func TestAnOpenQuestionStaysOpen(t *testing.T) {
	for name, detour := range map[string]func(u *user) *user{
		"a reload":       (*user).reload,
		"another method": func(u *user) *user { u.press("Linear"); return u },
		"a column": func(u *user) *user {
			u.press(u.all("columnheader", "")[0].Name)
			return u
		},
		"the same step": func(u *user) *user { u.seek(u.app.Desk.Player.Step); return u },
		"a method that drops nothing, and a reload": func(u *user) *user { u.press("None"); return u.reload() },
		"the Lab":              func(u *user) *user { u.press("Lab", "Solve"); return u },
		"a link, and a reload": func(u *user) *user { u.press("Share"); return arrive(t, u.link()).reload() },
	} {
		u := newUser(t)
		u.press("Predict")
		question, _, _ := strings.Cut(u.says("status"), "?")
		if u.has("Try your own Y") || u.has("Be the pruner") {
			t.Error("Predict offers a mode that shows its verdicts")
		}
		u = detour(u)
		if p := u.app.Desk.Player; !strings.HasPrefix(u.says("status"), question) || p.Decided() > p.Index {
			t.Errorf("after %s the page says %q", name, u.says("status"))
		}
	}
}

func TestAVerdictThatHasBeenSeenIsNotAskedFor(t *testing.T) {
	u := newUser(t)
	u.press("Predict")
	p := u.app.Desk.Player
	question, cell := p.Step, p.Cell
	u.seek(p.Run.VerdictOf(cell, p.Run.Outline.Cells[cell].Candidates-1) + 1)
	u.seek(question)
	if u.has("Keep") {
		t.Errorf("after the cell has been seen whole, the page says %q", u.says("status"))
	}
	u.press("Next question")
	if !u.has("Keep") || p.Cell <= cell {
		t.Errorf("the next question is %q", u.says("status"))
	}
}

func TestADoubleClickThatEndsTheLecturePressesNothingElse(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "Give the lecture")
	u.doubleClick("Stop presenting")
	if dialogs := u.all("dialog", ""); u.presenting || len(dialogs) > 0 {
		t.Errorf("presenting is %v, and the dialogs are %v", u.presenting, dialogs)
	}
}

func TestAVerdictIsNotShownWhileTheRunIsMadeAgain(t *testing.T) {
	u := newUser(t)
	u.press("Predict")
	u.browser.Handle(host.Event{Kind: host.Activate, Node: u.node("Linear").ID})
	if p := u.app.Desk.Player; p.Live() || p.Decided() > p.Index {
		t.Errorf("%d verdicts are on screen at candidate %d", p.Decided(), p.Index+1)
	}
}

func TestALinkMadeBetweenTwoQuestionsOpensOnItsStep(t *testing.T) {
	u := newUser(t)
	u.press("Predict", "Keep")
	for range 12 {
		step := u.node("Step").Range.Text
		u.press("Share")
		reader := arrive(t, u.link())
		if got := reader.node("Step").Range.Text; got != step || !reader.has("Stop predicting") {
			t.Errorf("a link made at %s opens at %s", step, got)
		}
		u.press("Next step")
	}
}

func TestTheEditorRefusesATaskThatCannotBePassed(t *testing.T) {
	type attempt struct{ example, task, field, count, refusal string }
	const mostSets, ruledOut = "most sets (0: as many as the run keeps)", "first candidates to rule out"
	for _, a := range []attempt{
		{"path-two-hubs", "Type the answer's value", "", "", "has no solution"},
		{"path-two-hubs", "Edit until there is none", "", "", "nothing to do"},
		{"path-first", "Edit until there is a solution", "", "", "nothing to do"},
		{"feedback-vertex-set-first", "Edit until there is none", "", "", "a solution on every input"},
		{"equivalent-graph-first", "Edit until there is none", "", "", "a solution on every input"},
		{"reduce-weighted", "Edit until there is none", "", "", "a solution on every input"},
		{"steiner-tree-first", "Edit until there is none", "", "", ""},
		{"tree-first", "Edit until there is none", "", "", ""},
		{"matroid-blocks-first", "Edit until there is none", "", "", ""},
		{"reduce-weighted", "Predict verdicts", "must be right", "99", "so 99 cannot be right"},
		{"long-cycle-far", "Predict verdicts", "", "", "nothing to ask"},
		{"reduce-bollobas", "Be the pruner", mostSets, "5", "No choice of 5 sets"},
		{"reduce-bollobas", "Be the pruner", mostSets, "6", ""},
		{"reduce-bollobas", "Find a Y", ruledOut, "6", "no such Y"},
		{"reduce-bollobas", "Find a Y", ruledOut, "5", ""},
		{"hamiltonian-cycle-first", "Find an elimination order", "most width", "1", "The narrowest order"},
		{"hamiltonian-cycle-first", "Find an elimination order", "most width", "4", ""},
		{"hamiltonian-cycle-first", "Find an elimination order", "most width", "50", "nothing to do"},
	} {
		u := newUser(t)
		u.press("File", "New lesson")
		u.example(a.example)
		u.seek(2)
		u.press("Add this step", "Task", a.task)
		if a.field != "" {
			u.fill(a.field, a.count)
		}
		u.press("Add")
		added := len(u.author.Draft.Steps) == 1
		if said := u.says("alert"); added != (a.refusal == "") || !strings.Contains(said, a.refusal) {
			t.Errorf("%+v: added is %v, and the form says %q", a, added, said)
		}
	}
}

func TestARepeatedOptionIsRefused(t *testing.T) {
	u := newUser(t)
	u.press("File", "New lesson", "Add steps from Solve", "Add this step", "Task", "Choose an option")
	u.fill("Question", "Which?")
	u.fill("Options, one on each line", "no\nno\nyes\nperhaps")
	u.fill("right option", "3")
	u.press("Add")
	u.expect("alert", "Options 1 and 2 are both “no”")
}

func TestPreviewOpensItsStepOfHomework(t *testing.T) {
	u, _, _ := homeworkOf(t, choiceOf("1"), choiceOf("1"), choiceOf("2"))
	u.press("Preview step 3")
	u.beginAs("Lecturer")
	u.expect("heading", "3 of 3")
}

func TestWhatIsBeingTypedSurvivesAReload(t *testing.T) {
	typing := func(u *user, name, text string) *user {
		id := u.node(name).ID
		u.send(host.Event{Kind: host.Focus, Node: id}, host.Event{Kind: host.TextChange, Node: id, Text: text})
		return u.reload()
	}
	u := typing(newUser(t), "k", "3")
	if k := u.app.Desk.Doc.K; k != 3 {
		t.Errorf("k is %d", k)
	}
	u.press("File", "New lesson")
	u = typing(u, "Title", "Week 4")
	u.expect("status", "Editing Week 4")
	u.press("Add steps from Solve", "Add this step", "Task", "Type the answer's value")
	u = typing(u, "Text", "Half a sen")
	u.press("Add")
	if step := u.author.Draft.Steps[0]; step.Text != "Half a sen" || step.Task.Of != "value" || step.Shown().K != 3 {
		t.Errorf("the step is %+v", step)
	}
	if u.reload().has("Text") {
		t.Error("the form comes back after it has been saved")
	}
}

func TestANumberThatIsNotTakenIsExplained(t *testing.T) {
	for text, want := range map[string]string{"2.5": "“2.5” is not a whole number, so k stays 5.", "0": "so it is now 1."} {
		u := newUser(t)
		u.fill("k", text)
		u.expect("alert", want)
	}
}

func TestALectureOutlastsFullScreen(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "Give the lecture", "Show the QR code")
	u.browser.FullScreen = false
	u.send(host.Event{Kind: host.LeftFullscreen})
	if u.has("QR code") || !u.has("Stop presenting") {
		t.Fatal("the Esc that the browser took has not closed just the code")
	}
	u.inspect("a lecture in a window")
	if u.press("Full screen"); !u.browser.FullScreen || u.has("Full screen") {
		t.Error("there is no way back to full screen")
	}
	u.lessons.GoTo(5)
	u.refresh()
	if u = u.reload(); !u.has("Stop presenting") || u.lessons.Lesson() != lesson.Lecture() || u.lessons.Index != 5 {
		t.Error("a reload ends the lecture")
	}
}

func TestTheStoragePromptWaitsForTheEndOfAPresentation(t *testing.T) {
	u := newUser(t)
	u.press("Present", "Increase k")
	if u.wait(time.Second); u.browser.Local.Asked {
		t.Error("the page asks during the presentation")
	}
	if u.press("Stop presenting"); !u.browser.Local.Asked {
		t.Error("the page never asks")
	}
}

func TestALinkOf2000CharactersGetsAWarning(t *testing.T) {
	u := newUser(t)
	for length, warned := range map[int]bool{1999: false, 2000: true} {
		sharing{u.shell}.show(strings.Repeat("x", length), "", "")
		if u.refresh(); strings.Contains(u.onScreen(), "cut short") != warned {
			t.Errorf("at %d characters the warning is not %v", length, warned)
		}
	}
}
