package view

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/widget"
)

var sizes = [][2]float64{{1280, 720}, {1440, 900}, {820, 1180}, {390, 844}}

func eachSize(t *testing.T, test func(u *user)) {
	for _, size := range sizes {
		t.Run(fmt.Sprint(size), func(t *testing.T) { test(visit(t, hosttest.New(size[0], size[1]))) })
	}
}

// inspect finds what a lecturer would wince at: controls that overlap, leave
// the screen or are too small for a finger, text on text, and missing glyphs.
func (u *user) inspect(where string) {
	u.Helper()
	controls := []string{"button", "tab", "radio", "slider", "textbox", "menuitem", "checkbox", "gridcell", "treeitem"}
	screen, ids := widget.Rect{W: u.viewport.W, H: u.viewport.H}, map[string]bool{}
	var seen []host.Node
	for _, n := range u.browser.Mirror.Nodes {
		box := widget.Rect(n.Box)
		if ids[n.ID] {
			u.Errorf("%s: two nodes have the ID %q", where, n.ID)
		}
		if ids[n.ID] = true; box.Meet(screen) != box {
			u.Errorf("%s: %s %q is off the screen, at %v", where, n.Role, n.Name, box)
		}
		if !slices.Contains(controls, n.Role) {
			continue
		}
		if u.u.Touch && box.W < 43 && n.Role != "gridcell" {
			u.Errorf("%s: %s %q is only %v wide", where, n.Role, n.Name, box.W)
		}
		for _, other := range seen {
			if !box.Meet(widget.Rect(other.Box)).Empty() {
				u.Errorf("%s: %q overlaps %q", where, n.Name, other.Name)
			}
		}
		seen = append(seen, n)
	}
	u.inspectText(where)
}

func (u *user) inspectText(where string) {
	u.Helper()
	type line struct {
		text string
		box  widget.Rect
	}
	var lines []line
	clip := u.u.Screen
	for _, op := range u.frame.Ops {
		switch {
		case op.Kind == widget.OpClip:
			clip = op.Rect
		case op.Kind == widget.OpBox && op.Width == 0 && op.Colour.A > 200: // covers what is under it
			lines = slices.DeleteFunc(lines, func(l line) bool { return !l.box.Meet(op.Rect).Meet(clip).Empty() })
		case op.Kind == widget.OpText:
			for _, r := range op.Text {
				if !op.Face.Has(r) {
					u.Errorf("%s: the font lacks %q, in %q", where, r, op.Text)
				}
			}
			box := widget.Rect{X: op.From.X, Y: op.From.Y - 0.68*op.Face.Size, W: op.Face.Width(op.Text), H: 0.68 * op.Face.Size}.Inset(0.5, 0).Meet(clip)
			for _, other := range lines {
				if !box.Meet(other.box).Empty() && op.Text != "·" && other.text != "·" && len(strings.Trim(op.Text, "●■▲✕")) > 0 {
					u.Errorf("%s: %q is written over %q", where, op.Text, other.text)
				}
			}
			lines = append(lines, line{op.Text, box})
		}
	}
}

// inspectPanes also looks behind each tab, on a screen that has the panes behind tabs.
func (u *user) inspectPanes(where string) {
	u.Helper()
	u.inspect(where)
	for _, n := range slices.Clone(u.browser.Mirror.Nodes) {
		if n.Role == "tab" && n.Parent != "Parts" {
			u.send(host.Event{Kind: host.Activate, Node: n.ID})
			u.inspect(where + ", " + n.Name)
		}
	}
}

func TestEveryExampleLooksRight(t *testing.T) {
	eachSize(t, func(u *user) {
		for _, e := range app.Examples() {
			u.example(e.Name)
			steps := u.app.Player.Run.Steps
			for _, step := range []int{0, 2, steps / 3, steps/2 + 1, 3 * steps / 4, steps - 3, steps - 1} {
				u.seek(step)
				u.inspectPanes(fmt.Sprintf("%s at step %d", e.Name, step))
			}
		}
	})
}

func TestEveryNarrationFitsAndHasItsGlyphs(t *testing.T) {
	u := newUser(t)
	for _, e := range app.Examples() {
		u.example(e.Name)
		for _, method := range u.app.Info.Methods {
			u.app.Set(func(d *document.Document) { d.Method = method })
			if u.settle(); u.app.Solver.Failure != nil { // such as witness in a graphic matroid
				continue
			}
			steps := u.app.Player.Run.Steps
			for step := steps - 1; step >= 0; step -= 1 + steps/25 {
				u.seek(step)
				where := fmt.Sprintf("%s by %s at step %d", e.Name, method, step)
				u.inspectText(where)
				shown := ""
				for _, op := range u.frame.Ops {
					shown += op.Text
				}
				squeeze := strings.NewReplacer(" ", "").Replace
				if say := u.says("status"); len(say) < 12 || !strings.Contains(squeeze(shown), squeeze(say)) {
					t.Errorf("%s: the narration %q is not on screen whole", where, say)
				}
			}
		}
	}
}

func TestDialogsLessonsAndPresentationLookRight(t *testing.T) {
	eachSize(t, func(u *user) {
		for name, open := range map[string]func(){
			"examples": u.showExamples, "generator": u.showGenerator, "share": u.showShare, "recent": u.showRecent, "paste": u.showPaste,
			"keys": u.showKeys, "glossary": u.showGlossary, "options": func() { u.askFileOptions(app.Incoming{Name: "a.csv"}) },
		} {
			open()
			u.send(host.Event{Kind: host.Resize})
			u.inspect(name)
			u.keys("Escape")
		}
		u.press("File")
		u.inspect("the File menu")
		u.keys("Escape", "f")
		u.seek(150)
		u.inspectPanes("presenting")
		u.keys("Escape")
		u.press("Lessons")
		u.inspect("the list of lessons")
		for _, l := range lesson.BuiltIn() {
			u.lessons.Start(l)
			for i := range l.Steps {
				u.send(host.Event{Kind: host.Resize})
				u.inspectPanes(fmt.Sprintf("%s, step %d", l.ID, i+1))
				u.lessons.Passed = true
				u.lessons.Next()
			}
		}
	})
}

// TestMonkey presses, drags and types at random. Whatever comes of that, the page must not break, and its document must stay one that can be saved.
func TestMonkey(t *testing.T) {
	keys := []string{"ArrowRight", "ArrowRight", "ArrowLeft", "ArrowDown", "End", "Home", " ", "Enter", "Delete", "Escape", "e", "n", "t", "y", "k", "r", "Ctrl+z", "Ctrl+y"}
	texts := []string{"", "0", "3", "5", "-1", "2.5", "x", "a b\nb c", "a b : 2\nc", "1 0\n0 1", "<b>"}
	eachSize(t, func(u *user) {
		rng := rand.New(rand.NewPCG(uint64(u.viewport.W), monkeySeed))
		for move := range monkeyMoves {
			if move%60 == 0 {
				u.example(app.Examples()[rng.IntN(len(app.Examples()))].Name)
				u.seek(rng.IntN(60))
			}
			nodes := u.browser.Mirror.Nodes
			n, other := nodes[rng.IntN(len(nodes))], nodes[rng.IntN(len(nodes))]
			at := widget.Point{X: n.Box.X + rng.Float64()*n.Box.W, Y: n.Box.Y + rng.Float64()*n.Box.H}
			switch roll := rng.IntN(10); {
			case n.Role == "textbox":
				text := texts[rng.IntN(len(texts))]
				u.send(host.Event{Kind: host.TextChange, Node: n.ID, Text: text}, host.Event{Kind: host.TextCommit, Node: n.ID, Text: text})
			case roll < 4:
				u.drag(at)
			case roll == 4:
				u.drag(at, widget.Rect(other.Box).Centre())
			case roll == 5: // several things before any worker has answered
				u.send(host.Event{Kind: host.PointerMove, X: at.X, Y: at.Y}, host.Event{Kind: host.Activate, Node: n.ID},
					host.Event{Kind: host.KeyDown, Key: keys[rng.IntN(12)]}, host.Event{Kind: host.Activate, Node: other.ID})
			case roll == 6:
				u.send(host.Event{Kind: host.PointerMove, X: at.X, Y: at.Y})
			default:
				if n.TabStop {
					u.send(host.Event{Kind: host.Focus, Node: n.ID})
				}
				u.keys(keys[rng.IntN(len(keys))])
			}
			u.wait(300 * time.Millisecond)
			if _, err := document.Encode(u.app.Doc); err != nil {
				u.Fatalf("move %d: %v", move, err)
			}
			if strings.Contains(u.says("status"), "A fault") {
				u.Fatalf("move %d: %s", move, u.says("status"))
			}
		}
	})
}

const (
	monkeySeed  = 1
	monkeyMoves = 1500
)
