package view

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"repsets/internal/exercise/exercisetest"
	"repsets/ui/host"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/widget"
)

// These tests hold that an answer has one home: it outlasts Back, a reload and a second tab, and the page says of it what the marks say.

// reload loads the tab's address again, with its history.
func (u *user) reload() *user {
	u.send(host.Event{Kind: host.Hide})
	b := hosttest.New(u.viewport.W, u.viewport.H)
	b.Local = u.browser.Local
	b.Session = u.browser.Session
	b.History = slices.Clone(u.browser.History)
	b.Entry = u.browser.Entry
	b.Hash = u.browser.Hash
	b.Clock = u.browser.Clock.Add(time.Second)
	return visit(u.T, b)
}

// secondTab opens a link in another tab of the same browser.
func (u *user) secondTab(fragment string) *user {
	b := hosttest.New(1280, 720)
	b.Local = u.browser.Local
	b.Hash = fragment
	return visit(u.T, b)
}

// homeworkOf has a lecturer record some steps as homework, and a student begin it.
func homeworkOf(t *testing.T, steps ...func(*user)) (lecturer, student *user, link string) {
	lecturer = newUser(t)
	lecturer.press("File", "New lesson", "Homework, with a name and a hand-in")
	for _, record := range steps {
		record(lecturer)
	}
	lecturer.press("Go to the lesson", "Share a link")
	link = lecturer.link()
	student = arrive(t, link)
	student.beginAs("Ann")
	return lecturer, student, link
}

func (u *user) saveHandIn() string {
	u.Helper()
	for !u.has("Hand in…") {
		if u.has("Go on") {
			u.press("Go on")
		} else {
			u.press("Continue")
		}
	}
	u.press("Hand in…", "Save the hand-in", "Close")
	_, file := u.download()
	return string(file)
}

func (u *user) expectMarks(want string) {
	u.Helper()
	if got := u.marksCSV(); !strings.HasSuffix(got, "Ann,a.json,"+want+"\n") {
		u.Errorf("the marks are\n%swant %s", got, want)
	}
}

func (u *user) markOne(handIn, want string) {
	u.Helper()
	u.press("Mark hand-ins")
	u.drop("a.json", handIn)
	u.expectMarks(want)
}

func choiceOf(right string) func(*user) {
	return func(u *user) {
		u.example("path-first")
		u.press("Add this step", "Task", "Choose an option")
		u.fill("Question", "Which?")
		u.fill("Options, one on each line", "this\nthat")
		u.fill("right option", right)
		u.press("Add")
	}
}

var (
	pruning  = inExample("reduce-bollobas", 8, "Be the pruner")
	counting = inExample("reduce-bollobas", 8, "Type how many are kept")
	tickAll  = pressing("{a, b", "{a, c", "{a, d", "{b, c", "{b, d", "{c, d")
)

func TestTwinTasksKeepTheirMarksWhenMovedOrDeleted(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, choiceOf("1"), choiceOf("2"), choiceOf("2"))
	student.press("this", "Go on", "that", "Go on", "this")
	lecturer.markOne(student.saveHandIn(), "1,1,0,2,3")
	for _, change := range [][2]string{{"Move step 3 up", "1,0,1,2,3"}, {"Delete step 1", "0,1,1,2"}} {
		lecturer.travel(-1)
		lecturer.press(change[0], "Mark hand-ins")
		lecturer.wait(time.Second)
		lecturer.expectMarks(change[1])
	}
}

// The keys in this hand-in are those that 5c3b325 gave the two tasks, which it told apart by their order.
func TestReleasedTwinsKeepTheirMarksWhenMoved(t *testing.T) {
	const step = `{"text": "?", "example": "path-first", "task": {"kind": "choice", "ask": "?", "options": ["this", "that"], "right": %d}}`
	const handIn = `{"repsets_handin":1,"lesson":"twins","title":"Twins","name":"Ann","saved":1,"answers":{"22d9je2a41f1j":{"text":"this","option":1},"22d9je2a41f1j+":{"text":"that","option":2}}}`
	u := newUser(t)
	u.openFile("l.json", fmt.Sprintf(`{"repsets_lesson": 2, "id": "twins", "title": "Twins", "homework": true, "steps": [`+step+`,`+step+`]}`, 1, 2))
	u.press("Lessons", "New lesson", "Twins", "Move step 2 up")
	u.markOne(handIn, "1,1,2,2")
}

func TestBeThePrunerHasOneCheckAndItsTicksCount(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, pruning)
	tickAll(student)
	if student.has("Check") {
		t.Error("the footer has a Check of its own")
	}
	student.press("Done", "Be the pruner")
	if ticked := slices.DeleteFunc(student.all("checkbox", "{"), func(n host.Node) bool { return !n.On }); len(ticked) != 6 {
		t.Errorf("%d ticks are back after the tool was put away", len(ticked))
	}
	student.press("Done")
	lecturer.markOne(student.saveHandIn(), "1,1,1")
	student.press("Check my answer")
	student.expect("alert", "✓ Right")
}

func TestAPassedPredictionStaysPassed(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, inExample("reduce-weighted", 0, "Predict verdicts"), choiceOf("1"))
	guessing(true)(student)
	student.press("Check my answer", "Continue", "Lesson back")
	student.expect("alert", "✓ Right")
	student.press("Keep")
	lecturer.markOne(student.saveHandIn(), "1,,1,2")
}

func TestGuessesAddUpOverSeveralVisits(t *testing.T) {
	_, student, _ := homeworkOf(t, inExample("reduce-weighted", 0, "Predict verdicts"))
	for i := range 3 {
		if score := student.notes("score"); !slices.Equal(score, []string{fmt.Sprintf("Score: %d / %[1]d", i)}) {
			t.Errorf("visit %d begins with %q", i+1, score)
		}
		if student.app.Desk.Player.Candidate.Verdict == "kept" {
			student.press("Keep")
		} else {
			student.press("Drop")
		}
		student = student.reload()
	}
	student.press("Check my answer")
	student.expect("alert", "✓ Right")
}

func TestTwoTabsShareOneHomework(t *testing.T) {
	lecturer, first, link := homeworkOf(t, choiceOf("1"), counting, choiceOf("2"))
	second := first.secondTab(link + ".2")
	second.press("Begin")
	first.press("this")
	second.fill("Your answer", "6")
	first.press("Go on")
	if got := first.node("Your answer").Field.Value; got != "6" {
		t.Errorf("the first tab shows %q for the second's answer", got)
	}
	first.press("Check my answer")
	second.send(host.Event{Kind: host.Stored})
	second.expect("alert", "✓ Right")
	second.press("Continue", "that")
	lecturer.markOne(first.saveHandIn(), "1,1,1,3,3")
}

func TestAClearedAnswerStaysCleared(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, choiceOf("1"), choiceOf("1"))
	student.press("this", "Go on", "this", "Lesson back", "Reset the step")
	student = student.reload()
	if student.node("this").On {
		t.Error("the answer is back")
	}
	lecturer.markOne(student.saveHandIn(), ",1,1,2")
}

func TestAClearedSheetCanBeBroughtBack(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "Proving a keep and a drop")
	back := u.node("Lesson back").Box
	if u.keys("f"); u.presenting {
		t.Error("a letter typed at a sheet starts a presentation")
	}
	u.solveSheet()
	u.press("Check my answer", "Reset the step", "Bring it back")
	u.expect("status", "✓ Right")
	u.press("Reset the step", "Reset the step", "Bring it back")
	u.expect("status", "✓ Right")
	if u.press("Continue"); u.node("Lesson back").Box != back || u.has("Reset the step") {
		t.Error("Back has moved at a step without Clear")
	}
}

func TestAReloadKeepsTheNameTheAnswerAndItsVerdict(t *testing.T) {
	_, u, _ := homeworkOf(t, choiceOf("1"), counting)
	u.press("that", "Check my answer", "Go on")
	field := u.node("Your answer").ID
	u.send(host.Event{Kind: host.Focus, Node: field}, host.Event{Kind: host.TextChange, Node: field, Text: "6"})
	u = u.reload()
	u.press("Check my answer")
	u = u.reload()
	u.expect("heading", "2 of 2 · Ann")
	u.expect("alert", "✓ Right")
	u.press("Lesson back")
	u.expect("alert", "✕ Not yet")
	if u.press("this"); u.says("alert") != "" {
		t.Errorf("the verdict on another answer stays: %s", u.says("alert"))
	}
}

func TestAnswersThatTheReleaseStoredAreShown(t *testing.T) {
	_, u, link := homeworkOf(t, counting)
	l := u.lessons.Lesson()
	u.browser.Local.Values["repsets.answers."+l.ID+".bo"] = fmt.Sprintf(`{"repsets_handin":1,"lesson":%q,"title":"T","name":"Bo","saved":0,"answers":{%q:{"text":"5"}}}`, l.ID, l.Keys()[0])
	u.follow(link)
	u.beginAs("BO")
	if got := u.node("Your answer").Field.Value; got != "5" {
		t.Errorf("the answer is %q", got)
	}
}

func TestWithoutStorageAnswersLastForTheVisit(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, choiceOf("1"), choiceOf("2"))
	student.browser.Local.Refuse = host.ErrFull
	student.press("this")
	student.expect("alert", "does not keep your answers")
	student.press("Go on", "that")
	lecturer.markOne(student.saveHandIn(), "1,1,2,2")
}

func TestThePageJudgesAnEditForTheProblemOfItsTask(t *testing.T) {
	for presses, want := range map[int]string{0: "0,0,1", 5: "1,1,1"} {
		lecturer, student, _ := homeworkOf(t, inExample("path-first", 0, "Edit until there is none"))
		for range presses {
			student.press("Increase k")
		}
		student.press("Problem", "Feedback Vertex Set")
		if !strings.Contains(student.onScreen(), "This task is about k-Path") {
			t.Error("the page does not say which problem counts")
		}
		student.press("Check my answer")
		if passed := student.lessons.Passed; passed != (want[0] == '1') {
			t.Errorf("with k raised %d times the student reads %q", presses, student.lessons.Remark)
		}
		lecturer.markOne(student.saveHandIn(), want)
	}
}

func TestHomeworkIsJudgedOnTheInputThatWasSet(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, counting)
	student.press("Decrease q")
	student.fill("Your answer", "6")
	if !strings.Contains(student.onScreen(), "does not count") {
		t.Error("the page does not say that the change does not count")
	}
	student.press("Check my answer")
	student.expect("alert", "✓ Right")
	lecturer.markOne(student.saveHandIn(), "1,1,1")
}

func TestOutsideHomeworkATaskIsJudgedOnTheInputOnScreen(t *testing.T) {
	u := newUser(t)
	u.openFile("l.json", `{"repsets_lesson": 2, "id": "x", "title": "X", "steps": [
		{"text": "Lower k to 2.", "example": "path-first", "task": {"kind": "number", "of": "value", "ask": "?"}}]}`)
	u.fill("k", "2")
	u.fill("Your answer", "2")
	u.press("Check my answer")
	u = u.reload()
	u.expect("alert", "✓ Right")
	if k := u.app.Desk.Doc.K; k != 2 {
		t.Errorf("after a reload k is %d", k)
	}
}

func TestAStudentsClickerGivesNothingAway(t *testing.T) {
	_, student, _ := homeworkOf(t, choiceOf("1"), choiceOf("2"))
	student.keys("f", "PageDown")
	if student.lessons.Index != 1 || student.lessons.Passed {
		t.Errorf("Page Down has led to step %d, which says %q", student.lessons.Index+1, student.lessons.Remark)
	}
}

func TestALectureStartsBlankAndLeavesTheLecturersAnswersAlone(t *testing.T) {
	lecturer, _, _ := homeworkOf(t, choiceOf("1"))
	for range 2 {
		lecturer.press("Present")
		if lecturer.node("that").On {
			t.Error("the lecture shows the answer of the last one")
		}
		lecturer.press("that", "Stop presenting")
	}
}

func TestASolvedSheetIsThereAfterBackAndAReload(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "Proving a keep and a drop")
	u.solveSheet()
	u.press("Check my answer")
	solved := u.picture()
	u.press("Continue", "Lesson back")
	for when, u := range map[string]*user{"Back": u, "a reload": u.reload()} {
		if got := u.picture(); got != solved {
			t.Errorf("after %s the step is\n%s\nbut was\n%s", when, got, solved)
		}
	}
}

func TestEveryStepOfAFinishedLessonIsWithinReach(t *testing.T) {
	l := lesson.BuiltIn()[2]
	u := newUser(t)
	u.press("Lessons", l.Title, "Steps of the lesson")
	if steps := u.all("menuitem", ""); !steps[1].Disabled || u.has("Go on") {
		t.Error("a newcomer can skip the first exercise")
	}
	// This is all that the releases have stored of a finished lesson.
	u.browser.Local.Values["repsets.lessons"] = fmt.Sprintf(`{%q:{"step":%d,"done":true}}`, l.ID, len(l.Steps)-1)
	u.keys("Escape")
	u.press("Go on", "Steps of the lesson")
	steps := u.all("menuitem", "")
	u.press(steps[len(steps)-1].Name)
	u.expect("heading", fmt.Sprintf("%d of %[1]d", len(l.Steps)))
}

func TestClearKeepsTheNewInstance(t *testing.T) {
	u := newUser(t)
	u.openStep(lesson.BuiltIn()[2], 0)
	shown := u.lessons.Attempt.Seed
	u.press("Witness: a", "Check my answer", "Check my answer", "Show me")
	if u = u.reload(); u.has("Check my answer") {
		t.Error("a reload lets the student answer what has just been shown")
	}
	u.press("Try a new one")
	fresh := u.lessons.Attempt.Seed
	u.press("Reset the step")
	if cleared, reloaded := u.lessons.Attempt.Seed, u.reload().lessons.Attempt.Seed; fresh == shown || cleared != fresh || reloaded != fresh {
		t.Errorf("after %d came %d, and then %d on Clear and %d on a reload", shown, fresh, cleared, reloaded)
	}
}

func TestAnExerciseOfThePracticeStaysAndCanBeCalledUp(t *testing.T) {
	const title, field = "Fill the table of a bag", "Number of the exercise"
	u := newUser(t)
	u.press("Lessons", title, "Show me", "Try a new one")
	u.enter(exercisetest.Solution(u.lessons.Attempt)[:1])
	number, blank, begun := u.node(field).Field.Value, u.lessons.Attempt.Sheet(nil).Ask, u.picture()
	u = u.reload()
	reloaded := u.picture()
	u.press("Solve", "Lessons", title)
	if reloaded != begun || u.picture() != begun {
		t.Error("the exercise or its answer has changed")
	}
	friend := newUser(t)
	friend.press("Lessons", title)
	friend.fill(field, number)
	if friend.lessons.Attempt.Sheet(nil).Ask != blank || friend.app.Desk.Link(false) != u.app.Desk.Link(false) {
		t.Errorf("number %s is another exercise for somebody else", number)
	}
	friend.fill(field, "12x")
	friend.expect("alert", "no exercise “12x”")
}

func TestAnExerciseCountsOnceHoweverOftenItIsOpened(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "Prove a keep or a drop", "Verdict: Keep", "Check my answer")
	u = u.reload()
	u.press("Verdict: Drop", "Check my answer")
	u.expect("heading", "0 of 1 right")
}

func TestAnOptionThatIsKnownOnlyByItsPlaceIsPointedOut(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, choiceOf("2"))
	student.press("that")
	handIn := student.saveHandIn()
	for _, c := range []struct {
		options, marks string
		warned         bool
	}{{"new\nthis\nthat.", "1,1,1", false}, {"new\nthis\nthe other", "0,0,1", true}} {
		lecturer.press("Edit step 1")
		lecturer.fill("Options, one on each line", c.options)
		lecturer.fill("right option", "3")
		lecturer.press("Save")
		lecturer.markOne(handIn, c.marks)
		if said := lecturer.says("status"); strings.Contains(said, "At step 1, a chosen option has since been reworded") != c.warned {
			t.Errorf("with %q the page says %q", c.options, said)
		}
		lecturer.travel(-1)
	}
	lecturer.travel(1)
	if lecturer.press("Ann, Step 1: wrong"); !strings.Contains(lecturer.onScreen(), "answered “that”. That now counts as “this”.") {
		t.Errorf("the answer is shown as %s", lecturer.onScreen())
	}
}

func TestTheListStaysPutWhileAChoiceIsMended(t *testing.T) {
	u := newUser(t)
	u.toDrop(false)
	u.browser.View.H = 600 // The list is too long for its pane.
	u.refresh()
	u.press("Be the pruner")
	at := widget.Rect(u.all("checkbox", "")[0].Box).Centre()
	u.send(host.Event{Kind: host.Wheel, X: at.X, Y: at.Y, DY: 1000})
	last := u.all("checkbox", "")[len(u.all("checkbox", ""))-1]
	u.press(last.Name, "Check")
	shown := u.all("checkbox", "")[1]
	if u.press(shown.Name); !u.has(shown.Name) || u.node(shown.Name).Box != shown.Box {
		t.Error("a tick has moved the list")
	}
}

func TestMarksFollowTheLesson(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, choiceOf("1"))
	student.press("this")
	lecturer.press("Edit step 1")
	lecturer.fill("right option", "2")
	lecturer.press("Save")
	lecturer.markOne(student.saveHandIn(), "0,0,1")
	lecturer.travel(-1)
	lecturer.press("Undo")
	lecturer.travel(1)
	lecturer.wait(time.Second)
	lecturer.expectMarks("1,1,1")

	other := lecturer.secondTab("")
	other.press("Lessons", "Untitled lesson", "Edit step 1")
	other.fill("right option", "2")
	other.press("Save")
	lecturer.send(host.Event{Kind: host.Stored})
	lecturer.expectMarks("0,0,1")

	lecturer.press("Ann, Step 1: wrong")
	lecturer.travel(-1)
	lecturer.travel(1)
	lecturer.expect("status", "1 hand-in marked")
}

func TestARightAnswerOutlastsFurtherPlay(t *testing.T) {
	lecturer, student, _ := homeworkOf(t, pruning)
	tickAll(student)
	student.press("Check my answer")
	pressing("{a, b")(student)
	student.expect("alert", "✓ Right")
	lecturer.markOne(student.saveHandIn(), "1,1,1")
}

func TestAnAnswerThatWasChangedAfterItsCheckHasNoVerdict(t *testing.T) {
	_, u, _ := homeworkOf(t, choiceOf("1"))
	u.press("that", "Check my answer", "this")
	if u = u.reload(); u.says("alert") != "" || !u.node("this").On {
		t.Errorf("after a reload the page says %q", u.says("alert"))
	}
}

func TestWorkInAnotherCellOrRunIsNoAnswer(t *testing.T) {
	inTable := func(u *user) {
		u.press("Add steps from Solve")
		u.toDrop(false)
		u.record("prune", "Be the pruner")
	}
	for name, c := range map[string]struct{ record, stray func(*user) }{
		"cell": {inTable, func(u *user) { u.seek(u.app.Desk.Player.Run.GatheredOf(u.app.Desk.Player.Cell + 1)) }},
		"run":  {pruning, pressing("Decrease q")},
	} {
		_, u, _ := homeworkOf(t, c.record)
		u.press(u.all("checkbox", "")[1].Name)
		_, before, _ := strings.Cut(u.saveHandIn(), `"answers"`)
		c.stray(u)
		u.press("Be the pruner")
		u.press(u.all("checkbox", "")[0].Name)
		if !strings.Contains(u.onScreen(), "does not count") {
			t.Errorf("the page does not say that another %s does not count", name)
		}
		if _, after, _ := strings.Cut(u.saveHandIn(), `"answers"`); after != before || !strings.Contains(after, `"keep"`) {
			t.Errorf("a tick in another %s has turned %s into %s", name, before, after)
		}
	}
}

func TestAnotherProblemDoesNotPassAnEditOutsideHomework(t *testing.T) {
	u := newUser(t)
	u.openFile("l.json", `{"repsets_lesson": 2, "id": "x", "title": "X", "steps": [
		{"text": "?", "example": "path-two-hubs", "task": {"kind": "answer", "found": true, "ask": "?"}}]}`)
	u.press("Problem", "Feedback Vertex Set", "Check my answer")
	u.expect("alert", "✕ Not yet")
}

func TestAnswersFromANewerVersionAreSetAside(t *testing.T) {
	const newer = `{"repsets_handin": 2, "answers": {"a": {}}}`
	_, u, _ := homeworkOf(t, choiceOf("1"))
	key := "repsets.answers." + u.lessons.Lesson().ID + ".ann"
	u.browser.Local.Values[key] = newer
	u.press("this")
	if got := u.browser.Local.Values["repsets.unread."+key]; got != newer || !u.reload().node("this").On {
		t.Errorf("what is set aside is %q", got)
	}
}

func TestACheckThatNeverEndsIsGivenUpAndCanBeRepeated(t *testing.T) {
	_, u, _ := homeworkOf(t, counting)
	u.fill("Your answer", "6")
	u.browser.Handle(host.Event{Kind: host.Activate, Node: u.node("Check my answer").ID})
	u.browser.Clock = u.browser.Clock.Add(time.Minute)
	u.Frame() // The worker has not answered meanwhile.
	u.settle()
	u.expect("alert", "too long")
	u.press("Check my answer")
	u.expect("alert", "✓ Right")
}
