package view

import (
	"slices"
	"strings"
	"testing"
	"time"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/widget"
)

// untitledLink is the link of a path through the named vertices, which has no title and no positions.
func untitledLink(t *testing.T, names ...string) string {
	t.Helper()
	edges := []string{`{"u":0,"v":1,"w":1}`, `{"u":1,"v":2,"w":1}`, `{"u":2,"v":3,"w":1}`}[:len(names)-1]
	d, err := document.Decode([]byte(`{"repsets":1,"problem":"path","k":1,"graph":{"labels":["` + strings.Join(names, `","`) + `"],"edges":[` + strings.Join(edges, ",") + `]}}`))
	if err != nil {
		t.Fatal(err)
	}
	return document.Link(d)
}

// expectShelf compares the vertices of the user's stored drawings, in any order.
func (u *user) expectShelf(want ...string) {
	u.Helper()
	u.wait(time.Second)
	var got []string
	for _, slot := range u.app.Shelf.Slots() {
		d, err := u.app.Shelf.Read(slot.Key)
		if err != nil {
			u.Fatal(err)
		}
		if slot.Keep {
			got = append(got, strings.Join(d.Graph.Labels, ""))
		}
	}
	if slices.Sort(got); !slices.Equal(got, want) {
		u.Fatalf("the shelf has %q, want %q", got, want)
	}
}

func (u *user) reopenRecent(part string) {
	u.Helper()
	u.press("File", "Recent drawings…")
	for _, n := range u.browser.Mirror.Nodes {
		if strings.Contains(n.Name, part) && !strings.HasPrefix(n.Name, "Delete") {
			u.press(n.Name)
			return
		}
	}
	u.Fatalf("no recent drawing has %q in its name", part)
}

func TestUndoAcrossAnUntitledLinkKeepsBothDrawingsOnce(t *testing.T) {
	u := newUser(t)
	u.follow(untitledLink(t, "p", "q", "r"))
	u.follow(untitledLink(t, "x", "y", "z"))
	for _, button := range []string{"Undo", "Redo", "Undo", "Undo", "Redo", "Redo"} {
		u.press(button)
		u.expectShelf("pqr", "xyz")
	}
	u.press("File", "Rename…")
	u.fill("Name", "Mine")
	u.press("Rename", "Undo")
	if title := u.app.Desk.Title(); title != "Untitled" {
		t.Errorf("the other link is now called %q", title)
	}
	u.expectShelf("pqr", "xyz")
}

func TestAnUnchangedGraphGetsNoSecondEntry(t *testing.T) {
	link := untitledLink(t, "p", "q", "r")
	for name, again := range map[string]func(u *user){
		"the link again": func(u *user) { u.follow(link) },
		"the link in a new tab": func(u *user) {
			other := u.reopen(false)
			other.follow(link)
			other.wait(time.Second)
		},
		"Back":            func(u *user) { u.travel(-1) },
		"another k":       func(u *user) { u.reopenRecent("Untitled"); u.press("Increase k") },
		"another method":  func(u *user) { u.reopenRecent("3 vertices"); u.press("Linear") },
		"another problem": func(u *user) { u.reopenRecent("3 vertices"); u.press("Problem", "k-Tree") },
		"an edit that is undone": func(u *user) {
			u.reopenRecent("3 vertices")
			u.press("vertex p", "Delete")
			u.expectShelf("pqr", "qr")
			u.press("Undo")
		},
	} {
		t.Run(name, func(t *testing.T) {
			u := newUser(t)
			u.follow(link)
			u.example("path-first")
			again(u)
			u.expectShelf("pqr")
		})
	}
	u := newUser(t)
	for range 3 {
		u.openFile("ring.txt", "a b\nb c\nc d\nd e\ne a\na c\n")
		u.expectShelf("abcde")
	}
}

func TestADrawingThatIsLaidOutAfterAReloadKeepsItsEntry(t *testing.T) {
	b := hosttest.New(1280, 720)
	b.Hash = untitledLink(t, "p", "q", "r")
	u := &user{t, New(b.Host(), b.Now), b} // No worker has answered yet.
	u.reopen(false).expectShelf("pqr")
}

func TestTabsThatShareAnEntryKeepTheirOwnWork(t *testing.T) {
	first := newUser(t)
	first.follow(untitledLink(t, "p", "q", "r", "s"))
	first.wait(time.Second)
	second := first.reopen(false)
	second.press("Increase k")
	second.expectShelf("pqrs")
	first = first.reopen(true)
	first.wait(time.Second)
	if mine, latest := first.app.Desk.Doc.K, first.reopen(false).app.Desk.Doc.K; mine != 1 || latest != 2 {
		t.Errorf("the first tab has k = %d and a new one k = %d, want 1 and 2", mine, latest)
	}
	first.press("vertex p", "Delete")
	first.expectShelf("pqrs", "qrs")
	second = second.killed()
	if d := second.app.Desk.Doc; d.K != 2 || d.Graph.N() != 4 {
		t.Errorf("the second tab has k = %d and the vertices %v", d.K, d.Graph.Labels)
	}
	second.press("vertex s", "Delete")
	second.expectShelf("pqr", "pqrs", "qrs")
}

func TestBackBringsTheQuestionOfALinkThatSharesItsEntry(t *testing.T) {
	u := newUser(t)
	link := untitledLink(t, "p", "q", "r")
	u.follow(link)
	u.press("Increase k")
	u.example("path-first")
	u.example("cycle-first")
	u.follow(link)
	if u.travel(-2); u.app.Desk.Doc.K != 2 || !u.has("vertex p") {
		t.Errorf("Back has come to %s with k = %d", u.drawn(), u.app.Desk.Doc.K)
	}
}

func TestARecentDrawingHasAPicture(t *testing.T) {
	eachSize(t, func(u *user) {
		u.follow(untitledLink(t, "p", "q", "r", "s"))
		u.browser.Local.Values["repsets.drawing.BAD"] = "nonsense"
		fileDialogs{u.shell}.showRecent()
		u.send(host.Event{Kind: host.Resize})
		u.inspect("Recent drawings")
		entry := slices.IndexFunc(u.browser.Mirror.Nodes, func(n host.Node) bool { return strings.HasPrefix(n.Name, "Untitled") })
		box, edges := widget.Rect(u.browser.Mirror.Nodes[entry].Box), 0
		for _, op := range u.frame.Ops {
			switch {
			case op.Kind == widget.OpText && op.Text == "Recent drawings": // What came before is under the dialog.
				edges = 0
			case op.Kind == widget.OpLine && !box.Meet(op.From.Times(u.u.Zoom).Around(1, 1)).Empty():
				edges++
			}
		}
		if edges != 3 {
			u.Errorf("the entry of a path on four vertices shows %d edges", edges)
		}
	})
}

// killed loads the page again in the same tab, after it has gone without warning.
func (u *user) killed() *user {
	b := hosttest.New(1280, 720)
	b.Local = u.browser.Local
	b.Session = u.browser.Session
	b.Hash = u.browser.Hash
	b.Params = u.browser.Params
	b.Clock = u.browser.Clock.Add(time.Minute)
	return visit(u.T, b)
}
