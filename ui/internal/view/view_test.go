package view

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/player"
	"repsets/ui/internal/widget"
)

func TestEveryEditCanBeUndoneAndRedone(t *testing.T) {
	u := newUser(t)
	corner := widget.Point{X: 40, Y: 120}
	states := []*document.Document{u.app.Desk.Doc.Clone()}
	for _, edit := range []struct {
		name string
		do   func()
	}{
		{"add a vertex", func() { u.drag(corner) }},
		{"add an edge", func() { u.drag(u.at("vertex i"), u.at("vertex b")) }},
		{"weigh it", func() { u.press("edge i–b", "Edit weight"); u.fill("Weight of edge i–b", "2,5") }},
		{"rename", func() { u.press("vertex i", "Rename"); u.fill("Name of vertex i", "<home>") }},
		{"move", func() { u.press("Move"); u.drag(corner, widget.Point{X: 50, Y: 160}, widget.Point{X: 60, Y: 200}) }},
		{"delete an edge", func() { u.press("edge d–e"); u.keys("Delete") }},
		{"delete a vertex", func() { u.press("vertex a", "Delete") }},
		{"direct", func() { u.press("Graph menu", "Directed") }},
		{"lay out", func() { u.press("Graph menu", "Automatic layout") }},
		{"change k", func() { u.press("Decrease k") }},
		{"open an example", func() { u.example("cycle-first") }},
	} {
		if edit.do(); reflect.DeepEqual(u.app.Desk.Doc, states[len(states)-1]) {
			t.Fatalf("%s changed nothing", edit.name)
		}
		states = append(states, u.app.Desk.Doc.Clone())
	}
	if d := states[5]; d.Graph.Labels[8] != "<home>" || d.Graph.Edges[15].W != 5*graph.One/2 {
		t.Errorf("after the first edits the graph is %v", d.Graph.Graph)
	}
	same := func(i int) {
		if !reflect.DeepEqual(u.app.Desk.Doc.Clone(), states[i]) {
			t.Fatalf("the document is not as it was after %d edits", i)
		}
	}
	for i := len(states) - 2; i >= 0; i-- {
		u.keys("Ctrl+z")
		same(i)
	}
	for i := 1; i < len(states); i++ {
		u.keys("Ctrl+y")
		same(i)
	}
}

func TestBadInputIsNamedAndTheDrawingStays(t *testing.T) {
	for _, c := range []struct {
		name, says string
		do         func(u *user)
	}{
		{"negative weight", "negative", func(u *user) { u.press("edge a–b", "Edit weight"); u.fill("Weight of edge a–b", "-3") }},
		{"name in use", "already called", func(u *user) { u.press("vertex a", "Rename"); u.fill("Name of vertex a", "b") }},
		{"parallel edge", "already joined", func(u *user) { u.drag(u.at("vertex a"), u.at("vertex b")) }},
		{"malformed file", "line 2", func(u *user) { u.openFile("g.txt", "a b 1\nb c -4\n") }},
		{"newer document", "newer version", func(u *user) { u.openFile("d.json", `{"repsets": 99, "problem": "path"}`) }},
		{"huge file", "64 MB", func(u *user) { u.send(host.Event{Kind: host.File, Text: "big", Size: 1 << 30}) }},
		{"wrong decomposition", "bad.td", func(u *user) { u.openFile("bad.td", "s td 1 2 8\nb 1 1 2\n") }},
		{"broken link", "link", func(u *user) { u.browser.Hash = "v1.nonsense"; u.send(host.Event{Kind: host.Navigate}) }},
		{"broken lesson", "step 1", func(u *user) {
			u.openFile("l.json", `{"repsets_lesson": 1, "id": "x", "title": "X", "steps": [{"text": "hi", "example": "none"}]}`)
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			u := newUser(t)
			before := u.app.Desk.Doc
			c.do(u)
			if u.expect("alert", c.says); u.app.Desk.Doc != before {
				t.Error("the document has changed")
			}
		})
	}
}

func TestKeysLeaveAHiddenSelectionAlone(t *testing.T) {
	u := visit(t, hosttest.New(390, 844))
	u.press("vertex a", "Table")
	if u.keys("Delete"); u.app.Desk.Doc.Graph.N() != 8 {
		t.Error("a vertex was deleted behind its tab")
	}
	u = newUser(t)
	u.example("reduce-graphic")
	u.press("matroid edge 1–2", "Bench", "Collections")
	u.keys("Delete")
	if u.press("Bench", "Families"); len(u.app.Desk.Doc.Lab.Families.Specs[0].Edges) != 8 {
		t.Error("an edge was deleted on another bench")
	}
}

func TestRefusalsOfferTheirFix(t *testing.T) {
	u := newUser(t)
	u.press("Problem", "Minimum Equivalent Graph")
	u.expect("status", "needs a directed graph")
	u.press("Make it directed", "Last step")
	u.expect("status", "arcs")
	u.press("File", "New graph")
	u.expect("status", "empty")
}

func TestAnEditKeepsThePlaceInTheRun(t *testing.T) {
	u := newUser(t)
	u.press("p = 4, e: not filled yet", "Prune", "Next step", "Linear")
	if p := u.app.Desk.Player; p.Head.Title != "D[4, e]" || p.Index != 1 || p.Head.Method != "linear" {
		t.Errorf("the page is at %s, candidate %d, by %s", p.Head.Title, p.Index, p.Head.Method)
	}
	u.press("Last step", "Decrease k")
	u.expect("status", "path of 4 edges")
}

func TestAnOutdatedRunIsStoppedOnlyIfItIsSlow(t *testing.T) {
	u := newUser(t)
	more := host.Event{Kind: host.Activate, Node: u.node("Increase k").ID}
	u.wait(time.Minute)
	u.send(host.Event{Kind: host.KeyDown, Key: "End"}, more, more) // while a step is being fetched
	if u.browser.Stopped != 0 || u.app.Desk.Player.Run.Doc.K != 7 {
		t.Fatalf("%d workers were stopped, and the run has k = %d", u.browser.Stopped, u.app.Desk.Player.Run.Doc.K)
	}
	u.browser.Handle(more)
	u.browser.Clock = u.browser.Clock.Add(time.Second)
	u.send(more)
	if u.browser.Stopped != 1 || u.app.Desk.Player.Run.Doc.K != 9 {
		t.Fatalf("%d workers were stopped, and the run has k = %d", u.browser.Stopped, u.app.Desk.Player.Run.Doc.K)
	}
}

func TestPredictHidesTheVerdictAndKeepsScore(t *testing.T) {
	u := newUser(t)
	p, right := u.app.Desk.Player, 0
	u.press("Predict")
	for i := range 12 {
		u.expect("status", "keep or drop?")
		if p.Index == 0 || p.Candidate.Verdict == trace.Duplicate || !u.has(p.Run.Describe(player.PieceOf(p.Candidate, p.Index))) {
			t.Fatalf("step %d is trivial, or gives its verdict away", p.Step)
		}
		if p.Candidate.Verdict == trace.Kept {
			right++
		}
		u.keys("k")
		if p.Quiz.Right != right || p.Quiz.Asked != i+1 {
			t.Fatalf("the score is %d of %d, want %d of %d", p.Quiz.Right, p.Quiz.Asked, right, i+1)
		}
		u.press("Next question")
	}
	u.press("Stop predicting", "None", "Predict")
	u.expect("status", "nothing to predict")
}

func TestBeThePrunerAndTryY(t *testing.T) {
	u := newUser(t)
	u.example("reduce-bollobas")
	u.press("Next step", "Be the pruner", "{a, b} (weight 1)", "Check")
	u.expect("status", "defeats your choice")
	u.press("{a, c} (weight 1)", "{a, d} (weight 1)", "{b, c} (weight 1)", "{b, d} (weight 1)", "{c, d} (weight 1)", "Check")
	u.expect("status", "Representative")
	u.press("Try your own Y", "element a", "element b", "element c")
	u.expect("status", "Y = {b, c}") // a full Y gives up its oldest
	u.expect("status", "{a, d}")
}

func TestOwnEliminationOrder(t *testing.T) {
	u := newUser(t)
	u.example("steiner-tree-first")
	u.press("Elimination order", "My own order", "vertex a")
	u.expect("status", "Eliminate a")
	u.press("vertex e", "Done picking", "Mark terminals", "vertex c")
	if note := u.app.Desk.Player.Run.Outline.Note; !strings.Contains(note, "your order") || len(u.app.Desk.Doc.Terminals) != 6 {
		t.Errorf("the run is %q with the terminals %v", note, u.app.Desk.Doc.Terminals)
	}
}

func TestTypedSetsThatAreRefusedStayInTheField(t *testing.T) {
	u := newUser(t)
	u.press("Lab")
	u.fill("Sets", "a b : 1\na a : 2\n")
	u.expect("alert", `Line 2: "a" is there twice`)
	if got := u.node("Sets").Field.Value; got != "a b : 1\na a : 2\n" {
		t.Errorf("the field holds %q", got)
	}
	u.fill("Sets", "{a, b} : 1\n\na c : 2.5\n")
	if f := u.app.Desk.Doc.Lab.Family; !reflect.DeepEqual(f.Sets, [][]int{{0, 1}, {0, 2}}) || f.Weights[1].String() != "2.5" {
		t.Errorf("the family is %v", f)
	}
	u.fill("Sets", "a b\nc\n")
	u.expect("status", "size")
}

func TestExportsKeepLabelsAsText(t *testing.T) {
	u := newUser(t)
	u.openFile("odd.csv", "source,target\n<b>,=1+1\n=1+1,a_b\n")
	u.fill("k", "2")
	u.press("Last step", "File", exportItem, "SVG", "File", exportItem, "TikZ", "File", "Table as CSV", "File", "GraphML", "File", "Save")
	for name, want := range map[string]string{"odd.svg": "&lt;b&gt;", "odd.tex": `a\_b`, "odd.csv": "'=1+1", "odd.graphml": "&lt;b&gt;", "odd.repsets.json": `"repsets"`} {
		if got := string(u.browser.Downloads[name]); !strings.Contains(got, want) {
			t.Errorf("%s lacks %s:\n%s", name, want, got)
		}
	}
}

// reopen loads the page again in the same tab, or in a new one.
func (u *user) reopen(sameTab bool) *user {
	b := hosttest.New(1280, 720)
	if b.Local, b.Clock = u.browser.Local, u.browser.Clock.Add(time.Minute); sameTab {
		u.send(host.Event{Kind: host.Hide})
		b.Session = u.browser.Session
	}
	return visit(u.T, b)
}

func TestAutosaveKeepsEachTabsDrawing(t *testing.T) {
	first := newUser(t)
	first.press("vertex a", "Delete")
	first.wait(time.Second)
	second := first.reopen(false)
	second.press("vertex b", "Delete")
	second.wait(time.Second)
	first.press("vertex c", "Delete", "Next step", "Next step")
	for u, want := range map[*user]string{first.reopen(true): "b d e f g h", second.reopen(true): "c d e f g h"} {
		if got := strings.Join(u.app.Desk.Doc.Graph.Labels, " "); got != want {
			t.Errorf("after a reload the vertices are %s, want %s", got, want)
		}
	}
	if step := first.reopen(true).app.Desk.Player.Step; step != 2 {
		t.Errorf("after a reload the step is %d, want 2", step)
	}
}

func TestOpeningSomethingElseKeepsTheDrawing(t *testing.T) {
	for name, open := range map[string]func(u *user){
		"example": func(u *user) { u.example("path-first") },
		"file":    func(u *user) { u.openFile("g.txt", "x y\n") },
		"link": func(u *user) {
			u.browser.Hash = document.Link(app.FindExample("path-first"))
			u.send(host.Event{Kind: host.Navigate})
		},
		"lesson": func(u *user) { u.press("Lessons", "Long cycles") },
	} {
		t.Run(name, func(t *testing.T) {
			u := newUser(t)
			u.press("vertex a", "Delete")
			open(u)
			u = u.reopen(true)
			u.press("File", "Recent drawings…")
			for _, n := range u.browser.Mirror.Nodes {
				if strings.Contains(n.Name, "7 vertices, 11 edges") && !strings.HasPrefix(n.Name, "Delete") {
					u.press(n.Name)
				}
			}
			if got := strings.Join(u.app.Desk.Doc.Graph.Labels, ""); got != "bcdefgh" {
				t.Errorf("the recent drawing has the vertices %s", got)
			}
		})
	}
}

func TestStorageThatFailsGetsANotice(t *testing.T) {
	for says, err := range map[string]error{"full": host.ErrFull, "blocks": errors.New("SecurityError")} {
		b := hosttest.New(1280, 720)
		b.Local.Refuse = err
		u := visit(t, b)
		u.press("Increase k")
		u.wait(time.Second)
		u.expect("alert", says)
	}
}

// The slot is frozen: what this version stores must open in every later one.
const storedSlot = `{"title":"Mine","size":"2 vertices, 1 edge","saved":1700000000000,"stamp":"AAAA","keep":true}
{"repsets":1,"title":"Mine","problem":"path","k":1,"graph":{"labels":["p","q"],"edges":[{"u":0,"v":1,"w":1}],"positions":[{"x":0,"y":0},{"x":100,"y":0}]}}`

func TestStoredVersions(t *testing.T) {
	b := hosttest.New(1280, 720)
	b.Local.Values["repsets.drawing.OLD"], b.Local.Values["repsets.lessons"] = storedSlot, `{"long-cycles":{"step":2},"steiner":{"step":4,"done":true}}`
	u := visit(t, b)
	if !u.has("edge p–q") {
		t.Error("the version-1 autosave has not opened")
	}
	u.press("Lessons")
	if hint := u.node("Long cycles").Hint; !strings.HasPrefix(hint, "Go on at step 3") {
		t.Errorf("the lesson says %q", hint)
	}

	b, newer := hosttest.New(1280, 720), strings.Replace(storedSlot, `"repsets":1`, `"repsets":2`, 1)
	b.Local.Values["repsets.drawing.NEW"] = newer
	u = visit(t, b)
	u.expect("alert", "newer version")
	u.press("Increase k")
	if u.wait(time.Second); b.Local.Values["repsets.drawing.NEW"] != newer {
		t.Error("the newer autosave has been touched")
	}
}

func TestEmbeddedPageHasNoHeaderAndStoresNothing(t *testing.T) {
	b := hosttest.New(960, 540)
	b.Params, b.Hash = map[string]string{"compact": ""}, document.Link(app.FindExample("cycle-first"))
	u := visit(t, b)
	u.press("Last step")
	u.wait(time.Second)
	if u.inspectPanes("embedded"); u.has("File") || len(b.Local.Values) > 0 || b.Hash == "" {
		t.Errorf("the page has a header, has stored %v, or has lost its link", b.Local.Values)
	}
}

func TestAnIdlePageMakesNoFrames(t *testing.T) {
	b := hosttest.New(1280, 720)
	b.View.ReducedMotion = false
	u := &user{t, New(b.Host(), b.Now), b}
	u.settle()
	b.Handle(host.Event{Kind: host.KeyDown, Key: "ArrowRight"})
	b.Work()
	if frame, _ := u.Frame(); !frame.Animating {
		t.Error("a step is not animated")
	}
	for range 5 { // a frame that copies the panes at rest is the same as one drawn afresh
		b.Clock = b.Clock.Add(90 * time.Millisecond)
		frame, _ := u.Frame()
		copied := slices.Clone(frame.Ops)
		u.dirty = true
		if frame, _ = u.Frame(); !slices.Equal(copied, frame.Ops) {
			t.Error("a frame of the animation differs from the same frame drawn whole")
		}
	}
	u.wait(time.Second)
	b.Clock = b.Clock.Add(time.Minute)
	if _, fresh := u.Frame(); fresh {
		t.Error("an idle page has made a frame")
	}
}
