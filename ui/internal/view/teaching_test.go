package view

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"repsets/core/document"
	"repsets/internal/exercise/exercisetest"
	"repsets/ui/host"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/widget"
)

// record adds what is on screen to the open draft, with a text and perhaps a task.
func (u *user) record(text, task string) {
	u.Helper()
	u.press("Add this step")
	u.fill("Text", text)
	if task != "" {
		u.press("Task", task)
	}
	if task == "Choose an option" {
		u.fill("Question", "Which?")
		u.fill("Options, one on each line", "this\nthat\n")
	}
	u.press("Add")
	if u.has("Add") {
		u.Fatalf("the step is refused: %s", u.says("alert"))
	}
}

func (u *user) texts() string {
	var texts []string
	for _, step := range u.author.Draft.Steps {
		texts = append(texts, step.Text)
	}
	return strings.Join(texts, " ")
}

func (u *user) link() string {
	_, fragment, _ := strings.Cut(u.node("Link").Field.Value, "#")
	u.keys("Escape")
	return fragment
}

// arrive opens a link in a fresh profile.
func arrive(t *testing.T, fragment string) *user {
	b := hosttest.New(1280, 720)
	b.Hash = fragment
	return visit(t, b)
}

func TestALessonIsRecordedReorderedAndKept(t *testing.T) {
	u := newUser(t)
	u.press("File", "New lesson")
	u.fill("Title", "Week <3>")
	u.press("Add steps from Solve")
	u.toDrop(false)
	said := u.says("status")
	u.record("one", "")
	u.press("Lab")
	u.record("two", "Choose an option")
	u.press("Bench", "Collections")
	u.record("three", "Find the fastest x")
	u.press("Go to the lesson", "Move step 3 up", "Delete step 1", "Edit step 1")
	u.fill("Text", "[[no such term]]")
	u.press("Save")
	u.expect("alert", "no such term")
	u.fill("Text", "3")
	u.press("Save")
	if got := u.texts(); got != "3 two" {
		t.Errorf("the steps are %q", got)
	}
	u.keys("Ctrl+z", "Ctrl+z")
	u = u.reopen(true)
	u.press("Go to the lesson")
	if got := u.texts(); got != "one three two" {
		t.Errorf("after undo and a reload, the steps are %q", got)
	}
	u.press("Save as a file")
	name, file := u.download()
	u.press("Share a link")
	byFile := newUser(t)
	byFile.openFile(name, string(file))
	for _, student := range []*user{arrive(t, u.link()), byFile} {
		student.expect("heading", "Week <3> · 1 of 3")
		student.expect("status", said)
	}
}

func TestAStepCanBeGivenAnotherPicture(t *testing.T) {
	u := newUser(t)
	u.press("File", "New lesson", "Add steps from Solve")
	u.record("kept", "Choose an option")
	u.press("Go to the lesson", "Edit step 1", "Change the picture…", "Decrease k", "Use for step 1", "Save")
	if step := u.author.Draft.Steps[0]; len(u.author.Draft.Steps) != 1 || step.Text != "kept" || len(step.Task.Options) != 2 || step.Shown().K != 4 {
		t.Errorf("the lesson has %+v", u.author.Draft.Steps)
	}
}

func TestEveryBuiltInLessonCanBeCopiedAndReversed(t *testing.T) {
	u := newUser(t)
	for _, l := range lesson.Shipped() {
		u.press("Lessons", "New lesson", l.Title)
		if err := u.author.Change(func(l *lesson.Lesson) { slices.Reverse(l.Steps) }); err != nil || u.author.Draft.ID == l.ID {
			t.Fatalf("the copy of %s has the ID %s: %v", l.ID, u.author.Draft.ID, err)
		}
		for i, step := range l.Steps {
			copied := u.author.Draft.Steps[len(l.Steps)-1-i]
			if step.Exercise == nil && document.Link(step.Shown()) != document.Link(copied.Shown()) {
				t.Errorf("step %d of %s shows something else once it has been moved", i+1, l.ID)
			}
		}
		u.author.Discard()
		u.listLessons()
		u.refresh()
	}
}

func TestTwoTabsLoseNoVersionOfALesson(t *testing.T) {
	u := newUser(t)
	u.press("File", "New lesson")
	other := u.reopen(false)
	other.press("Lessons", "Untitled lesson")
	other.fill("Title", "Theirs")
	u.fill("Title", "Mine")
	u.expect("alert", "Another tab")
	third := u.reopen(false)
	if third.press("Lessons"); !third.has("Theirs") || !third.has("Mine") {
		t.Error("a version is lost")
	}
}

func TestALessonThatCannotBeStoredSaysSo(t *testing.T) {
	u := newUser(t)
	u.press("File", "New lesson")
	u.browser.Local.Refuse = host.ErrFull
	u.fill("Title", "Mine")
	u.expect("alert", "not autosaved")
	u.press("Save")
	if _, file := u.download(); !strings.Contains(string(file), `"Mine"`) {
		t.Errorf("the file is %s", file)
	}
}

func TestALinkKeepsTheModeAndHidesTheVerdicts(t *testing.T) {
	for mode, says := range map[string]string{"Predict": "keep or drop?", "Be the pruner": "Tick the", "Try your own Y": "Pick up to"} {
		u := newUser(t)
		u.toDrop(false)
		u.press(mode)
		asked := u.says("status")
		u.press("Share")
		student := arrive(t, u.link())
		student.expect("status", says)
		student.expect("status", asked)
		p := student.app.Desk.Player
		if mode != "Predict" && strings.Contains(student.onScreen(), "✓ keep") || p.Decided() > p.Index {
			t.Errorf("%s opens with %d verdicts on screen", mode, p.Decided())
		}
	}
}

func (u *user) travel(by int) {
	u.browser.Entry += by
	u.send(host.Event{Kind: host.Return})
}

func TestBackAndForwardMoveBetweenPlaces(t *testing.T) {
	u := newUser(t)
	where := func() string {
		part, _ := u.part()
		if u.listing {
			return part
		}
		return fmt.Sprint(part, u.app.Desk.Title(), u.app.Desk.Doc.Graph.N(), u.says("heading"), u.app.Desk.Player.Step)
	}
	var places []string
	for _, move := range []func(){
		func() { u.press("vertex a", "Delete", "Next step") }, func() { u.example("path-first"); u.seek(9) }, func() { u.press("Lab") },
		func() { u.press("Lessons") }, func() { u.press("Long cycles", "Continue") }, func() { u.example("steiner-tree-first") },
	} {
		move()
		places = append(places, where())
	}
	u.wait(time.Second)
	slots := len(u.app.Shelf.Slots())
	if len(u.browser.History) != len(places) {
		t.Fatalf("the history is %q", u.browser.History)
	}
	for _, by := range []int{-1, -1, -1, -1, -1, 1, 1, -2, 4, 1} {
		if u.travel(by); where() != places[u.browser.Entry] {
			t.Errorf("entry %d is %q, want %q", u.browser.Entry, where(), places[u.browser.Entry])
		}
	}
	if u.wait(time.Second); len(u.browser.History) != len(places) || len(u.app.Shelf.Slots()) > slots+2 {
		t.Errorf("travelling has left %d entries and %d drawings", len(u.browser.History), len(u.app.Shelf.Slots()))
	}
}

func TestADrawingKeepsItsNameThroughUndoAndAReload(t *testing.T) {
	u := newUser(t)
	u.press("Increase k", "File", "Rename…")
	u.fill("Name", " <My> graph ")
	u.press("Rename", "Undo")
	u = u.reopen(true)
	if slots := u.app.Shelf.Slots(); u.app.Desk.Title() != "<My> graph" || u.app.Desk.Doc.K != 5 || len(slots) != 1 {
		t.Errorf("the drawing is %q with k = %d, among %+v", u.app.Desk.Title(), u.app.Desk.Doc.K, slots)
	}
}

var projectors = [][2]float64{{1024, 768}, {1280, 720}, {1920, 1080}}

// click presses Page Down until the lecture ends, and calls visit at each picture.
func (u *user) click(key string, visit func()) {
	for before := ""; before != u.onScreen(); u.keys(key) {
		before = u.onScreen()
		visit()
	}
}

func TestTheLectureRunsByClickerAndReadsFromTheBack(t *testing.T) {
	for _, size := range projectors {
		u := visit(t, hosttest.New(size[0], size[1]))
		u.press("Lessons", "Give the lecture")
		pictures := map[int]int{}
		u.click("PageDown", func() {
			where := fmt.Sprintf("step %d at %v", u.lessons.Index+1, size)
			pictures[u.lessons.Index]++
			u.inspect(where)
			if u.u.Shows("sheet/scroll/y") || u.u.Shows("sheet/scroll/x") || u.u.Shows(lessonTextID+"/y") {
				t.Errorf("%s must be scrolled", where)
			}
			for _, op := range u.frame.Ops {
				badge := slices.Contains([]string{"✓", "✕", "Y"}, op.Text) // It only repeats what a colour says.
				if share := op.Face.Size * u.frame.Zoom / size[0]; op.Kind == widget.OpText && share < 0.01 && !badge {
					t.Errorf("%s has %q at %.1f%% of the width", where, op.Text, 100*share)
					break
				}
			}
		})
		for i, step := range lesson.Lecture().Steps {
			if walks := step.Until != nil || step.Exercise != nil; pictures[i] == 0 || walks != (pictures[i] > 1) {
				t.Errorf("step %d has %d pictures", i+1, pictures[i])
			}
		}
		u.click("PageUp", func() {})
		if u.lessons.Index != 0 || !u.presenting {
			t.Errorf("Page Up ends at step %d", u.lessons.Index+1)
		}
	}
}

func TestTheFiguresOfTheLecture(t *testing.T) {
	u := newUser(t)
	u.present(lesson.Lecture(), 0)
	for i := range lesson.Lecture().Steps {
		u.lessons.GoTo(i)
		u.refresh()
		var want []float64
		switch p := u.app.Desk.Player; i + 1 {
		case 3:
			want = []float64{float64(u.app.Desk.Doc.Graph.N())}
			for _, most := range u.fullest()[:4] {
				want = append(want, float64(most))
			}
			want = append(want, 100)
		case 13:
			want = []float64{float64(p.Run.Outline.Cells[0].Kept)}
		case 19:
			_, base := slowestRow()
			want = []float64{base}
		case 24:
			want = []float64{2, float64(p.Run.Outline.Cells[p.Cell].Kept)}
		}
		if got := quoted(u.lessons.Step()); !slices.Equal(got, want) {
			t.Errorf("step %d quotes %v, but the figures are %v", i+1, got, want)
		}
	}
}

func TestAPresentationHasItsSettingsAtHandAndIgnoresStrayClicks(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "Give the lecture", "Increase k", "Method", "Separating", "x", "Problem", "k-Path", "Examples", "A first path")
	for _, name := range []string{"cheap-path-first", "tree-first", "reduce-graphic"} {
		u.example(name)
		before := document.Link(u.app.Desk.Doc)
		for _, n := range slices.Clone(u.browser.Mirror.Nodes) {
			if box := widget.Rect(n.Box); n.Role == "application" || n.Role == "option" && strings.Contains(n.Name, "vertex") {
				u.drag(box.Centre())
				u.keys("Delete")
				u.drag(box.Centre(), box.Centre().Add(widget.Point{X: 30, Y: 30}))
			}
		}
		if document.Link(u.app.Desk.Doc) != before {
			t.Errorf("clicks have changed %s", name)
		}
	}
	u.example("cheap-path-first")
	u.press("Edit", "vertex a", "Delete")
	if u.app.Desk.Doc.Graph.N() != 7 {
		t.Error("Edit does not allow a change")
	}
	u.press("Back to the lesson")
	if !u.presenting || u.lessons.Lesson() != lesson.Lecture() {
		t.Error("the lecture has been left")
	}
}

func TestTheQRCodeOpensTheStep(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "New lesson", lesson.Lecture().Title)
	for _, l := range []*lesson.Lesson{lesson.Lecture(), u.author.Draft} {
		u.present(l, 0)
		for _, index := range []int{1, 6, 9} {
			u.lessons.GoTo(index)
			u.refresh()
			said := u.says("status")
			u.press("Show the QR code")
			_, fragment, _ := strings.Cut(u.node("QR code").Hint, "#")
			arrive(t, fragment).expect("status", said)
			u.keys("PageDown")
			if u.has("QR code") || u.lessons.Index != index {
				t.Fatal("the clicker does not just close the code")
			}
		}
	}
}

func TestPAndQRaiseN(t *testing.T) {
	u := newUser(t)
	u.press("Lab", "Bench", "Collections")
	u.fill("p", "5")
	u.fill("q", "4")
	if c := u.app.Desk.Doc.Lab.Collection; c.P != 5 || c.Q != 4 || c.N != 9 {
		t.Errorf("got %+v", c)
	}
}

func (u *user) solveSheet() { u.enter(exercisetest.Solution(u.lessons.Attempt)) }

func TestAnExcursionLeavesTheStepAsItWas(t *testing.T) {
	u := newUser(t)
	u.present(lesson.Lecture(), 0)
	for _, index := range []int{5, 6} {
		u.lessons.GoTo(index)
		u.refresh()
		u.keys("PageDown", "PageDown")
		said := u.says("status")
		u.example("tree-first")
		u.press("Back to the lesson")
		u.expect("status", said)
		if u.keys("PageDown"); u.says("status") == said {
			t.Errorf("the clicker does not go on in step %d", index+1)
		}
	}
}

func TestTheClickerComesBackFromElsewhereInTheRun(t *testing.T) {
	u := newUser(t)
	u.press("Lessons", "Give the lecture")
	slide := u.says("status")
	u.keys("Home", "PageDown")
	u.expect("status", slide)
	if u.keys("PageDown"); u.lessons.Index != 1 {
		t.Errorf("the clicker is at step %d", u.lessons.Index+1)
	}

	// The second step walks one cell.
	p := u.app.Desk.Player
	cell := p.Cell
	u.keys("End", "PageUp")
	if !p.InCell() || p.Cell != cell {
		t.Errorf("a click back from the end of the run leads to %q", u.says("status"))
	}
}

func TestTheClickerGivesAnAnswerAway(t *testing.T) {
	u := newUser(t)
	setHomework(u)
	u.close()
	u.present(u.author.Draft, 0)
	u.keys("PageDown")
	u.expect("alert", "The answer is “this”")
	u.keys("PageDown", "PageDown")
	u.expect("alert", "The answer is “6”")
	u.press("Stop presenting")
	u.expect("status", "Editing")
}

func TestAPreviewLeadsBackToTheEditor(t *testing.T) {
	u := newUser(t)
	u.press("File", "New lesson", "Add a practice exercise", "Join two tables", "Preview", "Back to the editor", "Preview", "Lessons", "Untitled lesson", "Undo")
	u.expect("status", "with 0 steps")
}
