package view

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/ui/host"
	"repsets/ui/internal/widget"
)

// drawn is the graph on one line.
func (u *user) drawn() string {
	g := &u.app.Desk.Doc.Graph
	text := strings.Join(g.Labels, " ") + ":"
	for _, e := range g.Edges {
		text += fmt.Sprint(" ", g.Labels[e.U], map[bool]string{false: "-", true: ">"}[g.Directed], g.Labels[e.V], "=", e.W)
	}
	return text
}

func (u *user) expectGraph(want string) {
	u.Helper()
	if got := u.drawn(); got != want {
		u.Fatalf("the graph is %s, want %s", got, want)
	}
}

func (u *user) positionOf(name string) graph.Point {
	g := &u.app.Desk.Doc.Graph
	return g.Positions[slices.Index(g.Labels, name)]
}

// typeIn types a key at a time over what a field has, from where the two differ.
func (u *user) typeIn(name, text string) {
	field := u.node(name)
	same := 0
	for same < min(len(text), len(field.Field.Value)) && text[same] == field.Field.Value[same] {
		same++
	}
	for end := same; end <= len(text); end++ {
		u.send(host.Event{Kind: host.TextChange, Node: field.ID, Text: text[:end]})
	}
	u.send(host.Event{Kind: host.TextCommit, Node: field.ID, Text: text}, host.Event{Kind: host.Focus})
}

func (u *user) shiftDrag(from, to widget.Point) {
	event := func(kind host.EventKind, p widget.Point) host.Event {
		return host.Event{Kind: kind, X: p.X, Y: p.Y, Shift: true}
	}
	u.send(event(host.PointerDown, from), event(host.PointerMove, to), event(host.PointerUp, to))
}

func withTriangle(t *testing.T) *user {
	u := newUser(t)
	u.openFile("abc.txt", "a b 1\nb c 2\nc a 3\n")
	return u
}

func TestTheTextAndTheDrawingFollowEachOther(t *testing.T) {
	u := withTriangle(t)
	b := u.positionOf("b")
	u.press("Edit as text")
	u.typeIn("Graph as text", "a b 1\nb cat 2.5\ncat-dog 4\nlone")
	u.expectGraph("a b cat dog lone: a-b=1 b-cat=2.5 cat-dog=4")
	if u.positionOf("b") != b {
		t.Error("a vertex has moved")
	}
	u.drag(u.at("vertex lone"), u.at("vertex a"))
	if got := u.node("Graph as text").Field.Value; got != "a b 1\nb cat 2.5\ncat dog 4\nlone a 1\n" {
		t.Errorf("the text is %q", got)
	}
	u.keys("Ctrl+z", "Ctrl+z")
	u.expectGraph("a b cat dog: a-b=1 b-cat=2.5 cat-dog=4")
	u.keys("Ctrl+z", "Ctrl+z")
	u.expectGraph("a b c: a-b=1 b-c=2 c-a=3")
	if got := u.node("Graph as text").Field.Value; got != "a b 1\nb c 2\nc a 3\n" {
		t.Errorf("after Undo the text is %q", got)
	}
	u.typeIn("Graph as text", "\"x y\" -> a\nb <-> a: 2")
	u.expectGraph("a b x y: x y>a=1 b>a=2 a>b=2")
}

func TestAFaultyLineIsMarkedAndLosesNothing(t *testing.T) {
	for line, why := range map[string]string{"b c heavy": "not a number", "b a": "on line 1 already", "b b": "two different ends", "b c 1 2": "two names"} {
		u := withTriangle(t)
		u.press("Edit as text")
		u.fill("Graph as text", "a b 1\n"+line+"\nc a 3\nc d 5")
		u.expect("alert", why)
		u.expectGraph("a b c d: a-b=1 c-a=3 c-d=5 b-c=2")
		if marked := u.node("Graph as text").Field.Marked; marked != 2 {
			t.Errorf("line %d is marked", marked)
		}
		u.drag(u.at("vertex d"), u.at("vertex a"))
		if field := u.node("Graph as text").Field; !strings.HasSuffix(field.Value, "d a 1\n"+line+"\n") || field.Marked != 6 {
			t.Errorf("after drawing the field is %+v", field)
		}
	}
}

func TestTypingOnWhatWasDrawnOrClicked(t *testing.T) {
	u := withTriangle(t)
	corner := widget.Rect(u.node("Graph editor").Box).Inset(25, 25)
	finish := func(field, begun, text string) {
		if got := u.node(field).Field; got.Value != begun || !got.Begun {
			t.Fatalf("the field is %+v", got)
		}
		u.fill(field, text)
	}
	u.drag(u.at("vertex a"), widget.Point{X: corner.X, Y: corner.Y})
	u.keys("4")
	finish("Weight of edge a–d", "4", "42")
	u.drag(widget.Point{X: corner.Right(), Y: corner.Bottom()})
	u.keys("f")
	finish("Name of vertex e", "f", "far")
	u.press("edge b–c")
	u.keys("7")
	finish("Weight of edge b–c", "7", "7")
	u.press("vertex b")
	u.keys("Z")
	finish("Name of vertex b", "Z", "Z")
	u.expectGraph("a Z c d far: a-Z=1 Z-c=7 c-a=3 a-d=42")
	for _, vertices := range []int{5, 6} { // The first click only lets go of Z.
		if u.drag(widget.Point{X: corner.X, Y: corner.Bottom()}); u.app.Desk.Doc.Graph.N() != vertices {
			t.Errorf("there are %d vertices, want %d", u.app.Desk.Doc.Graph.N(), vertices)
		}
	}
	u.press("Last step")
	if u.keys("f"); !u.presenting {
		t.Error("a key still goes to the vertex after a click elsewhere")
	}
}

func TestASelectionMovesCopiesAndGoes(t *testing.T) {
	u := withTriangle(t)
	u.shiftDrag(u.at("vertex a").Sub(widget.Point{X: 24, Y: 24}), u.at("vertex a").Add(widget.Point{X: 24, Y: 24}))
	u.shiftDrag(u.at("vertex b"), u.at("vertex b"))
	a, b, c := u.positionOf("a"), u.positionOf("b"), u.positionOf("c")
	u.drag(u.at("vertex b"), u.at("vertex b").Add(widget.Point{X: 20}))
	if by := u.positionOf("b").X - b.X; by <= 0 || fmt.Sprintf("%.3f", u.positionOf("a").X-a.X) != fmt.Sprintf("%.3f", by) || u.positionOf("c") != c {
		t.Errorf("the vertices are at %v", u.app.Desk.Doc.Graph.Positions)
	}
	u.keys("Ctrl+c")
	u.openFile("The pasted text", u.browser.Clipboard)
	u.expectGraph("a b c d e: a-b=1 b-c=2 c-a=3 d-e=1")
	u.keys("Delete", "Ctrl+a")
	u.press("Duplicate")
	u.expectGraph("a b c d e f: a-b=1 b-c=2 c-a=3 d-e=1 e-f=2 f-d=3")
	for range 8 { // Three weights may come out as they were, but not eight times.
		if u.press("Random weights"); !strings.HasSuffix(u.drawn(), "d-e=1 e-f=2 f-d=3") {
			break
		}
	}
	if got := u.drawn(); !strings.Contains(got, "a-b=1 b-c=2 c-a=3") || strings.HasSuffix(got, "d-e=1 e-f=2 f-d=3") {
		t.Errorf("the graph is %s", got)
	}
	u.keys("Ctrl+a", "Ctrl+x")
	u.expectGraph(":")
	u.openFile("The pasted text", u.browser.Clipboard)
	if !strings.HasPrefix(u.drawn(), "a b c d e f: a-b=1") {
		t.Errorf("the graph is %s", u.drawn())
	}
}

func TestAFileThatNeedsAChoiceIsPreviewed(t *testing.T) {
	eachSize(t, func(u *user) {
		before := u.drawn()
		u.openFile("lists.txt", "0 1 2\n1 2 3\n2 3\n")
		u.inspect("the preview")
		if u.drawn() != before || u.node("Open as an edge list").Hint != "4 vertices, 3 edges, weighing 6" {
			u.Errorf("the graph is %s, and the card says %q", u.drawn(), u.node("Open as an edge list").Hint)
		}
		u.press("Open as adjacency lists")
		u.expectGraph("0 1 2 3: 0-1=1 0-2=1 1-2=1 1-3=1 2-3=1")
		u.openFile("comma.csv", `a,b,"1,234"`)
		u.press("Open with 1,234 as 1234")
		u.expectGraph("a b: a-b=1234")
		u.openFile("plain.txt", "a-b, b-c")
		u.expectGraph("a b c: a-b=1 b-c=1")
		u.press("Graph menu", "Edit as text")
		u.inspect("the text")
	})
}

func TestTheLabTakesTheUsersNames(t *testing.T) {
	u := newUser(t)
	u.example("reduce-bollobas")
	lab := func() string {
		l := u.app.Desk.Doc.Lab
		return fmt.Sprint(l.Families.Names, l.Families.Specs[0].Size, l.Family.Sets)
	}
	u.typeIn("Sets", "{10,2}, {2,3}\n{a,3}")
	if got := lab(); got != "[a 2 3 10 e f] 6 [[3 1] [1 2] [0 2]]" {
		t.Errorf("got %s", got)
	}
	u.fill("Sets", "p q r s\nt u v w")
	if got := lab(); got != "[p q r s t u v w] 8 [[0 1 2 3] [4 5 6 7]]" {
		t.Errorf("got %s", got)
	}
	u.example("reduce-graphic")
	names := make([]string, u.app.Desk.Doc.Lab.Families.Specs[0].Len())
	for e := range names {
		names[e] = fmt.Sprint("road", e)
	}
	u.press("Rename the elements")
	u.fill("Names of the elements", "x x")
	u.expect("alert", "twice")
	u.typeIn("Names of the elements", "only")
	if got := u.app.Desk.Doc.Lab.Families.Names; got[0] != "only" || len(got) != len(names) {
		t.Errorf("the names are %q", got)
	}
	u.fill("Names of the elements", strings.Join(names, " "))
	if sets := u.node("Sets").Field.Value; !strings.HasPrefix(sets, "road") {
		t.Errorf("the sets are %q", sets)
	}
}
