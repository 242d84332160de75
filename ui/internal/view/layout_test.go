package view

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/hosttest"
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
		if ids[n.ID] || n.ID == "" || n.ID == n.Name {
			u.Errorf("%s: %s %q needs an ID of its own, and has %q", where, n.Role, n.Name, n.ID)
		}
		if ids[n.ID] = true; box.Meet(screen) != box {
			u.Errorf("%s: %s %q is off the screen, at %v", where, n.Role, n.Name, box)
		}
		if !slices.Contains(controls, n.Role) {
			continue
		}
		scrolledOff := (u.u.Shows(lessonTextID+"/x") || u.u.Shows("marks/table/x")) && box.Right() > screen.W-30
		if u.u.Touch && box.W < 43 && !scrolledOff && n.Role != "gridcell" && n.Role != "treeitem" {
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
		if n.Role == "tab" && n.Parent != "parts" {
			u.send(host.Event{Kind: host.Activate, Node: n.ID})
			u.inspect(where + ", " + n.Name)
		}
	}
}

func TestEveryExampleLooksRight(t *testing.T) {
	eachSize(t, func(u *user) {
		for _, e := range app.Examples() {
			u.example(e.Name)
			steps := u.app.Desk.Player.Run.Steps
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
		for _, method := range u.app.Desk.Info.Methods {
			u.app.Desk.Do(edit.SetMethod(method))
			if u.settle(); u.app.Desk.Solver.Failure != nil { // such as witness in a graphic matroid
				continue
			}
			steps := u.app.Desk.Player.Run.Steps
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
		files := fileDialogs{u.shell}
		for name, open := range map[string]func(){
			"examples": gallery{u.shell}.show, "generator": gallery{u.shell}.showGenerator, "keys": help{u.shell}.showKeys, "glossary": help{u.shell}.showGlossary,
			"share": sharing{u.shell}.showStep, "rename": files.showRename, "export": u.exports.show, "recent": files.showRecent, "paste": files.showPaste, "options": func() { files.askOptions(app.Incoming{Name: "a.csv"}) },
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
	})
}
