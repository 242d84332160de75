package view

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"
)

// task is a step of the homework: how the lecturer records it, and how it is answered rightly and wrongly.
type task struct{ set, right, wrong func(u *user) }

func inExample(name string, step int, title string) func(*user) {
	return func(u *user) {
		u.example(name)
		u.seek(step)
		u.record(title, title)
	}
}

func guessing(right bool) func(*user) {
	return func(u *user) {
		for range 3 {
			kept := u.app.Desk.Player.Candidate.Verdict == "kept"
			u.press(map[bool]string{true: "Keep", false: "Drop"}[kept == right], "Next question")
		}
	}
}

func tasks() []task {
	const inCell = 8
	return []task{
		{inExample("path-first", 0, "Choose an option"), pressing("this"), pressing("that")},
		{inExample("reduce-bollobas", inCell, "Type how many are kept"), typing("6"), typing("5")},
		{inExample("reduce-bollobas", inCell, "Be the pruner"), pressing("{a, b", "{a, c", "{a, d", "{b, c", "{b, d", "{c, d"), pressing("{a, b")},
		{inExample("reduce-bollobas", inCell, "Find a Y"), pressing("element a"), pressing("element f")},
		{inExample("reduce-weighted", 0, "Predict verdicts"), guessing(true), guessing(false)},
		{inExample("path-two-hubs", 0, "Edit until there is a solution"), pressing("Decrease k"), pressing("Increase k")},
		{func(u *user) {
			u.press("Lab", "Bench", "Collections")
			u.record("break", "Break the collection")
		}, pressing("set 1", "Remove set"), pressing("a in A")},
		{func(u *user) { u.press("Go to the lesson", "Add a practice exercise", "Join two tables") }, (*user).solveSheet, func(u *user) {
			page := u.lessons.Attempt.Sheet(nil)
			u.fill(page.Blanks()[0].Text, "999")
		}},
	}
}

// setHomework records every task, and returns the link.
func setHomework(u *user) string {
	u.press("File", "New lesson")
	for _, task := range tasks() {
		task.set(u)
	}
	u.press("Share a link")
	return u.link()
}

func (u *user) beginAs(name string) {
	u.fill("Your name", name)
	u.press("Begin")
}

// handIn does the homework in a fresh profile, with the answers that right says.
func handIn(t *testing.T, link, name string, right func(i int) bool) string {
	u := arrive(t, link)
	u.beginAs(name)
	for i, task := range tasks() {
		map[bool]func(*user){true: task.right, false: task.wrong}[right(i)](u)
		if i%3 > 0 { // An answer counts whether or not it was checked.
			u.press("Check my answer")
			if u.lessons.Passed != right(i) {
				t.Fatalf("%s is told %q at step %d", name, u.lessons.Remark, i+1)
			}
		}
		for _, onward := range []string{"Continue", "Go on", "Hand in…"} {
			if u.has(onward) {
				u.press(onward)
				break
			}
		}
	}
	u.press("Save the hand-in")
	_, file := u.download()
	return string(file)
}

func (u *user) drop(files ...string) {
	for i := 0; i < len(files); i += 2 {
		u.openFile(files[i], files[i+1])
	}
	u.wait(time.Second)
}

func (u *user) marksCSV() string {
	u.press("Export CSV")
	_, data := u.download()
	return strings.TrimPrefix(string(data), "\ufeff")
}

func TestEveryKindOfAnswerIsMarkedAgain(t *testing.T) {
	u := newUser(t)
	link := setHomework(u)
	odd := handIn(t, link, "=Ann", func(i int) bool { return i%2 == 1 })
	even := handIn(t, link, "007", func(i int) bool { return i%2 == 0 })
	// A step that has been moved since keeps its answers.
	u.added = nil
	u.u.Rewind("editor")
	u.refresh()
	u.press("Move step 1 down", "Mark hand-ins")
	forged := strings.Replace(strings.Replace(odd, "=Ann", "Copy Cat", 1), `"answers"`, `"right":8,"score":8,"answers"`, 1)
	u.drop("a.json", odd, "b.json", even, "c.json", forged)
	const want = "name,file,step 1,step 2,step 3,step 4,step 5,step 6,step 7,step 8,right,of\n" +
		"'007,b.json,0,1,1,0,1,0,1,0,4,8\n'=Ann,a.json,1,0,0,1,0,1,0,1,4,8\nCopy Cat,c.json,1,0,0,1,0,1,0,0,3,8\n"
	if got := u.marksCSV(); got != want {
		t.Errorf("the marks are\n%s", got)
	}
	u.inspect("the marks")
	for step, shows := range map[int]string{2: "“that”", 3: "defeats", 4: "Y = {a}", 5: "0 right so far", 6: "k", 8: "Right"} {
		mark := map[bool]string{true: "right", false: "wrong"}[step > 2 && step%2 == 0]
		u.press(fmt.Sprintf("=Ann, Step %d: %s", step, mark))
		if !strings.Contains(u.onScreen(), shows) || u.has("Check my answer") {
			t.Errorf("step %d opens as %s", step, u.onScreen())
		}
		u.inspect(fmt.Sprint("the answer at step ", step))
		u.press("Back to the marks")
	}
}

func TestFilesThatCannotBeMarkedAreNamed(t *testing.T) {
	u := newUser(t)
	link := setHomework(u)
	good := handIn(t, link, "Ann Lee", func(int) bool { return true })
	u.press("Solve")
	u.drop(
		"good.json", good, "cut.json", good[:len(good)/2], "notes.txt", "a b\n", "empty.json", "",
		"again.json", strings.Replace(good, "Ann Lee", " ann  LEE", 1),
		"other.json", strings.Replace(good, `"lesson":"`, `"lesson":"x`, 1),
		"future.json", strings.Replace(good, `"repsets_handin":1`, `"repsets_handin":2`, 1),
		"wild.json", strings.NewReplacer("Ann Lee", "Wild", `"keep":[0`, `"cell":99,"keep":[-7`, `"elements":[0`, `"elements":[77`, `"candidate":`, `"candidate":-`, `"repsets":1`, `"repsets":0`).Replace(good),
	)
	u.expect("status", "2 hand-ins marked, and 6 files skipped")
	for _, want := range []string{
		"cut.json was skipped: it is damaged", "notes.txt was skipped: it is not a hand-in", "empty.json was skipped", "again.json was skipped: it is a duplicate",
		"other.json was skipped: it is for another lesson", "future.json was skipped: it comes from a newer",
	} {
		if !strings.Contains(u.onScreen(), want) {
			t.Errorf("the page does not say %q", want)
		}
	}
	if got := u.marksCSV(); !strings.Contains(got, "Ann Lee,good.json,1,1,1,1,1,1,1,1,8,8\nWild,wild.json,1,1,0,0,0,0,0,0,2,8") {
		t.Errorf("the marks are\n%s", got)
	}
	for step := 3; step <= 8; step++ {
		u.press(fmt.Sprintf("Wild, Step %d: wrong", step), "Back to the marks")
	}
}

// The files are frozen: what a student has saved or been sent with this version must work in every later one.
func TestAStoredHandInIsStillMarkedRight(t *testing.T) {
	link, err := os.ReadFile("testdata/homework-link.txt")
	if err != nil {
		t.Fatal(err)
	}
	file, err := os.ReadFile("testdata/homework.handin.json")
	if err != nil {
		t.Fatal(err)
	}
	u := arrive(t, string(link))
	u.drop("ann.json", string(file))
	if got := u.marksCSV(); !strings.HasSuffix(got, ",25,25\n") {
		t.Errorf("the marks are\n%s", got)
	}
}

func TestTheLecturersPagesLookRight(t *testing.T) {
	link := setHomework(newUser(t))
	file := handIn(t, link, "Ann", func(int) bool { return true })
	eachSize(t, func(u *user) {
		u.follow(link)
		u.inspect("the name")
		u.beginAs("Ann")
		u.inspectPanes("the homework")
		u.author.Copy(u.lessons.Lesson())
		for name, show := range map[string]func(){
			"the list": u.listLessons, "the editor": func() { u.turnTo(editorLeaf) }, "a step's form": func() { u.editStep(0) },
			"the marks": func() { u.drop("a.json", file, "b.json", "") }, "recording": func() { u.example("path-first") },
		} {
			u.close()
			show()
			u.refresh()
			u.inspect(name)
		}
	})
}

func TestARewordedOptionKeepsItsMarks(t *testing.T) {
	u := newUser(t)
	link := setHomework(u)
	right := handIn(t, link, "Ann", func(int) bool { return true })
	wrong := handIn(t, link, "Bo", func(int) bool { return false })
	for _, change := range [][2]string{{"$2^5$\n$\\binom{5}{3}$", "1"}, {"that\nthis", "2"}} {
		u.editStep(0)
		u.refresh()
		u.fill("Options, one on each line", change[0])
		u.fill("right option", change[1])
		u.press("Save", "Mark hand-ins")
		u.class.Clear()
		u.drop("a.json", right, "b.json", wrong)
		if got := u.marksCSV(); !strings.Contains(got, "Ann,a.json,1,") || !strings.Contains(got, "Bo,b.json,0,") {
			t.Errorf("with the options %q the marks are\n%s", change[0], got)
		}
	}
	u.press("Bo, Step 2: wrong")
	if want := "The student answered “5”. Right is “6”."; !strings.Contains(u.onScreen(), want) {
		t.Errorf("the page does not say %q", want)
	}
}
