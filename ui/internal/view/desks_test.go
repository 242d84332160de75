package view

import (
	"os"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/player"
)

func (u *user) follow(link string) {
	u.Helper()
	u.browser.Hash = link
	u.send(host.Event{Kind: host.Navigate})
}

func TestALessonLeavesSolveAndTheLabAlone(t *testing.T) {
	u := newUser(t)
	u.press("Lab", "Increase q")
	lab := u.picture()
	u.press("Solve", "vertex a", "Delete", "Next step")
	solve := u.picture()
	for title, act := range map[string]func(){
		"4-trade-off":      func() { u.press("x") },
		"1-too-many-paths": func() { u.press("Decrease k", "Graph menu", "Clear") },
		"2-representing":   func() { u.fill("Sets", "a b\n") },
	} {
		u.openFile("lesson.json", oldCourse(t)[title])
		act()
		u.press("Solve")
		if got := u.picture(); got != solve {
			t.Errorf("after the lesson %q, Solve has changed from\n%s\nto\n%s", title, solve, got)
		}
		u.press("Lab")
		if got := u.picture(); got != lab {
			t.Errorf("after the lesson %q, the Lab has changed from\n%s\nto\n%s", title, lab, got)
		}
	}
}

func TestAReloadBringsBackSolveAndTheLab(t *testing.T) {
	u := newUser(t)
	u.press("vertex a", "Delete", "Lab")
	u.fill("Sets", "a b : 1\nc d : 7\n")
	for _, sameTab := range []bool{true, false} {
		u.wait(time.Second)
		again := u.reopen(sameTab)
		again.press("Lab")
		sets := again.node("Sets").Field.Value
		again.press("Solve")
		if sets != "a b : 1\nc d : 7\n" || again.has("vertex a") || !again.has("vertex b") {
			t.Errorf("in the same tab: %v. The sets are %q, and the vertices %v", sameTab, sets, again.app.Desk.Doc.Graph.Labels)
		}
	}
}

func TestALinkHoldsOnlyWhatIsOnScreen(t *testing.T) {
	u := newUser(t)
	shared := func() *document.Document {
		u.press("Share", "Close")
		d, err := document.FromLink(u.browser.Clipboard)
		if err != nil {
			t.Fatal(err)
		}
		return d
	}
	u.press("Lab", "Increase q", "Bench", "Collections", "Bench", "Matroid Intersection")
	if d := shared(); d.Graph.N() > 0 || len(d.Lab.Family.Sets) > 0 || d.Lab.Collection.N > 0 || len(d.Lab.Search.Specs) == 0 {
		t.Errorf("the link of an intersection holds %+v", d)
	}
	u.press("Solve")
	if d := shared(); !reflect.DeepEqual(d.Lab, document.Lab{}) || d.Graph.N() != 8 {
		t.Errorf("the link of a graph holds %+v", d.Lab)
	}
}

func TestNoModeCarriesOverIntoAnotherExample(t *testing.T) {
	u := newUser(t)
	u.press("Predict", "Keep", "Compare")
	u.example("path-first")
	if u.node("Predict").On || u.node("Compare").On || u.has("Stop predicting") {
		t.Error("Predict or Compare is still on")
	}
	u.press("Predict")
	if q := u.app.Desk.Player.Quiz; q.Asked != 0 {
		t.Errorf("the score starts at %d of %d", q.Right, q.Asked)
	}

	u.example("reduce-weighted")
	sets := u.node("Sets").Field.Value
	u.fill("Sets", "a z\n")
	u.press("element a")
	u.example("reduce-weighted")
	if got := u.node("Sets").Field.Value; got != sets || u.node("element a").On {
		t.Errorf("the example opens with the text %q, or with an element picked", got)
	}
}

func TestADrawingKeepsItsNameWhenAMatroidProblemIsChosen(t *testing.T) {
	u := newUser(t)
	u.press("File", "New graph", "Graph editor", "Problem", "Matroid Intersection", "File", "Recent drawings…")
	var untitled []string
	for _, n := range u.browser.Mirror.Nodes {
		if strings.HasPrefix(n.Name, "Untitled") {
			untitled = append(untitled, n.Name)
		}
	}
	if len(untitled) != 1 || !strings.HasPrefix(untitled[0], "Untitled · 1 vertex, 0 edges") {
		t.Errorf("the drawing is listed as %q", untitled)
	}
}

func testdata(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(data))
}

// Version 1 kept Solve and the Lab in one document. Each part must arrive, from a link and from the autosave.
func TestAVersion1DocumentWithTwoBenchesOpensWhole(t *testing.T) {
	link := testdata(t, "v1-two-benches.link")
	d, err := document.FromLink(link)
	if err != nil {
		t.Fatal(err)
	}
	body, err := document.Encode(d)
	if err != nil {
		t.Fatal(err)
	}
	slot := `{"title":"Mine","size":"7 vertices","saved":1600000000000,"stamp":"AAAA","keep":true}` + "\n" + string(body)
	linked, stored := hosttest.New(1280, 720), hosttest.New(1280, 720)
	linked.Hash = link
	stored.Local.Values["repsets.drawing.OLD"] = slot
	stored.Session.Values["repsets.tab"] = "own repsets.drawing.OLD"
	for _, b := range []*hosttest.Browser{linked, stored} {
		u := visit(t, b)
		for range 2 {
			u.press("Solve")
			u.expect("status", "to b: 10 candidates")
			u.press("Lab")
			if sets := u.node("Sets").Field.Value; sets != "a b : 1\nc d : 7\n" {
				t.Errorf("the Lab has the sets %q", sets)
			}
			u = u.reopen(true)
		}
	}
	if stored.Local.Values["repsets.drawing.OLD"] != slot {
		t.Error("the stored whole has been written over")
	}
}

// The file was written by version 1 of the page, before the steps that gather and store were added.
func TestAVersion1LinkOpensOnTheSameMoment(t *testing.T) {
	kinds := map[player.Kind]string{player.Intro: "intro", player.Scene: "scene", player.Gathered: "gathered", player.Judge: "verdict"}
	u := newUser(t)
	for _, line := range strings.Split(testdata(t, "v1-steps.txt"), "\n")[1:] {
		fields := strings.Fields(line)
		d := app.FindExample(fields[0])
		step, err := strconv.Atoi(fields[1])
		if d == nil || err != nil {
			t.Fatalf("%q names no step of an example", line)
		}
		d.Step = step
		u.follow(document.Link(d))
		p := u.app.Desk.Player
		got := []string{kinds[p.Kind], strconv.Itoa(p.Cell), strconv.Itoa(p.Index), "-"}
		if c := p.Candidate; c != nil {
			got = append(got[:3], c.Weight.String(), string(c.Verdict))
		}
		if !reflect.DeepEqual(got, fields[2:]) {
			t.Errorf("step %d of %s opens at %v, want %v", step, fields[0], got, fields[2:])
		}
	}
}

func TestALinkOpensOnEveryKindOfStep(t *testing.T) {
	sender, receiver := newUser(t), newUser(t)
	sender.example("cheap-path-first")
	steps := sender.app.Desk.Player.Run.Steps
	for _, step := range []int{0, 1, 2, 4, 5, 6, 9, 10, steps - 4, steps - 2, steps - 1} {
		sender.seek(step)
		receiver.follow(sender.app.Desk.Link(false))
		if got, want := receiver.node("Step").Range.Text, sender.node("Step").Range.Text; got != want || receiver.says("status") != sender.says("status") {
			t.Errorf("a link made at %s opens at %s", want, got)
		}
	}
}
