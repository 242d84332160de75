package wander

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"time"

	"pgregory.net/rapid"

	"repsets/ui/host"
)

// visitor has one or two tabs of a browser open, and works in the first.
type visitor struct {
	*tab
	other *tab
	// near matches the IDs of the controls that most moves go to.
	near *regexp.Regexp
	// touched, if set, hears of each control just before it is used.
	touched func(host.Node)
	moves   uint64
}

// pick draws one of so many evenly. The draws of rapid itself favour small numbers.
func (v *visitor) pick(t *rapid.T, count int) int {
	v.moves++
	return rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "pick"), v.moves)).IntN(count)
}

// slow matches the controls that start seconds of work.
var slow = regexp.MustCompile(`^(export/(pdf|gif|PNG)|charts)`)

// control draws one that is on screen. No action calls t.Skip, since rapid would replay a failure without what that action had done.
func (v *visitor) control(t *rapid.T, among *regexp.Regexp) (n host.Node, ok bool) {
	controls := v.nodes(func(n host.Node) bool {
		pressable := n.TabStop || n.Role == "option" || n.Role == "columnheader"
		return pressable && !n.Disabled && !slow.MatchString(n.ID) && (v.covered() || among.MatchString(n.ID))
	})
	if len(controls) == 0 {
		return n, false
	}
	n = controls[v.pick(t, len(controls))]
	t.Logf("takes the %s %q", n.Role, n.Name)
	if v.touched != nil {
		v.touched(n)
	}
	return n, true
}

func (v *visitor) use(t *rapid.T, among *regexp.Regexp) {
	n, ok := v.control(t, among)
	if !ok {
		return
	}
	if n.Role != "textbox" {
		v.click(n)
		return
	}
	texts := []string{"", "0", "2", "3", "6", "2.5", "x", "a b\nb c", "<b>"}
	text := texts[v.pick(t, len(texts))]
	t.Logf("types %q", text)
	v.fill(n, text)
}

// doubleClick holds that a second click does not press what the first has put under the pointer.
func (v *visitor) doubleClick(t *rapid.T) {
	n, ok := v.control(t, v.near)
	if !ok || n.Role == "textbox" { // The browser takes a click in a field.
		return
	}
	v.click(n)
	now, still := v.named(n.Name)
	seen := v.text("narration") + v.text("lesson/title") + v.verdict()
	v.tapAfter(150*time.Millisecond, n)
	if after := v.text("narration") + v.text("lesson/title") + v.verdict(); (!still || now.ID != n.ID) && after != seen {
		t.Fatalf("a double click on %q has replaced %q by %q", n.Name, seen, after)
	}
}

// verdict is "right" or "wrong" if a lesson says so of the answer on screen, and otherwise empty.
func (p *tab) verdict() string {
	for _, said := range []string{p.text("lesson/remark"), p.text("narration")} {
		switch {
		case strings.HasPrefix(said, "✓ Right."):
			return "right"
		case strings.HasPrefix(said, "✕ Not yet."):
			return "wrong"
		}
	}
	return ""
}

// work is what the user has on screen and would miss, by what each part is.
func (p *tab) work() map[string]string {
	work := map[string]string{}
	if p.offers("Stop presenting") { // A lecture keeps no answers, and a reload ends a presentation.
		return work
	}
	work["the step of the lesson"] = p.text("lesson/words")
	work["the verdict"] = p.verdict()
	if p.offers("Keep") && p.text("lesson/title") == "" {
		work["the open question"] = p.text("narration")
	}
	if p.offers("Share") && p.text("lesson/title") == "" {
		work["the drawing"] = p.drawing()
	}
	if _, worked := p.named("Next step"); worked && !p.offers("Share") { // The sheet shows a solution, and not the user's answer.
		return work
	}
	for _, n := range p.Mirror.Nodes {
		answers := strings.HasPrefix(n.ID, "sheet/blank/") || strings.HasPrefix(n.ID, "lesson/option/") || n.ID == "lesson/answer"
		if answers && (n.Role == "textbox" || n.Role == "checkbox" || n.Role == "radio" || n.Role == "button" && n.Hint == "") {
			work[n.Role+" "+n.Name] = fmt.Sprint(n.Field.Value, " ", n.On)
		}
	}
	return work
}

// survives holds that a detour, which reports whether it could be taken, leaves the work on screen as it was.
func (v *visitor) survives(what string, detour func() bool) func(*rapid.T) {
	return func(t *rapid.T) {
		v.uncover()
		before := v.work()
		if !detour() {
			return
		}
		after := v.work()
		for _, part := range slices.Sorted(maps.Keys(before)) {
			if before[part] != "" && after[part] != before[part] {
				t.Fatalf("after %s, %s is %q, but was %q", what, part, after[part], before[part])
			}
		}
	}
}

// nameAgain answers the question for the student's name, if the page asks that again.
func (v *visitor) nameAgain() { v.pressAny("Begin") }

func (v *visitor) reload() bool {
	v.send(host.Event{Kind: host.Hide})
	v.tab = v.again(v.Local)
	v.nameAgain()
	return true
}

func (v *visitor) backAndForward() bool {
	if !v.travel(-1) {
		return false
	}
	v.travel(1)
	v.nameAgain()
	return true
}

func (v *visitor) excursion() bool {
	entry := v.Entry
	if !v.pressAny("Lab") || v.Entry == entry {
		return false
	}
	v.travel(-1)
	v.nameAgain()
	return true
}

func (v *visitor) duplicateTab() bool {
	v.send(host.Event{Kind: host.Hide})
	v.other = v.tab
	v.tab = v.again(v.Local)
	v.nameAgain()
	return true
}

func (v *visitor) switchTabs(*rapid.T) {
	if v.other == nil {
		return
	}
	v.send(host.Event{Kind: host.Hide})
	v.tab, v.other = v.other, v.tab
	v.Clock = v.other.Clock
	v.send(host.Event{Kind: host.Hide})
}

// tellOtherTab does what the browser does after a write to its storage.
func (v *visitor) tellOtherTab() {
	if v.other != nil {
		v.other.send(host.Event{Kind: host.Stored})
	}
}

var anything = regexp.MustCompile(``)

// actions is what every visitor does. An action that is listed several times is taken more often.
func (v *visitor) actions() map[string]func(*rapid.T) {
	near := func(t *rapid.T) { v.use(t, v.near) }
	return map[string]func(*rapid.T){
		"near 1": near, "near 2": near, "near 3": near, "near 4": near, "near 5": near,
		"any control":  func(t *rapid.T) { v.use(t, anything) },
		"double click": v.doubleClick,
		"key": func(t *rapid.T) {
			keys := []string{"ArrowRight", "ArrowLeft", "End", "Home", "Escape", "k", "d", "Ctrl+z", "Ctrl+y", "PageDown"}
			key := keys[v.pick(t, len(keys))]
			t.Logf("presses %s", key)
			if v.touched != nil {
				v.touched(host.Node{})
			}
			v.key(key)
		},
		"reload":           v.survives("a reload", v.reload),
		"back and forward": v.survives("Back and Forward", v.backAndForward),
		"excursion":        v.survives("a look at the Lab", v.excursion),
		"second tab":       v.survives("opening a second tab", v.duplicateTab),
		"switch tabs":      v.switchTabs,
		"":                 func(*rapid.T) { v.tellOtherTab() },
	}
}
