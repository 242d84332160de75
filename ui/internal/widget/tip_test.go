package widget

import (
	"testing"

	"repsets/ui/host"
)

// footer has Predict at the bottom of the screen, with Keep and Drop just above it.
func footer(u *UI) {
	Button{ID: "Keep", Label: "Keep", Tip: "Key K"}.Draw(u, Rect{600, 520, 90, 32})
	Button{ID: "Drop", Label: "Drop"}.Draw(u, Rect{696, 520, 90, 32})
	Button{ID: "Try", Label: "Try"}.Draw(u, Rect{554, 560, 90, 32})
	Button{ID: "Predict", Label: "Predict", Tip: "Guess each verdict before it is shown"}.Draw(u, Rect{650, 560, 90, 32})
}

func (p *page) tip() (tip host.Node, shown bool) {
	for _, n := range p.mirror.Nodes {
		if n.Role == "tooltip" {
			return n, true
		}
	}
	return host.Node{}, false
}

func (p *page) expectTip(when string, want bool) {
	p.Helper()
	if _, shown := p.tip(); shown != want {
		p.Errorf("%s, a tip is shown: %v", when, shown)
	}
}

func TestATipGoesWithAnyInputUntilTheMouseMovesOn(t *testing.T) {
	for name, act := range map[string]func(p *page){
		"a key":     func(p *page) { p.key("x") },
		"a click":   func(p *page) { p.click("Predict") },
		"the wheel": func(p *page) { p.point(host.Wheel, "Predict") },
	} {
		p := show(t, footer)
		p.point(host.PointerMove, "Predict")
		p.expectTip("at once", false)
		p.wait()
		p.expectTip("after a rest", true)
		act(p)
		p.expectTip("after "+name, false)
		p.point(host.PointerMove, "Predict")
		p.wait()
		p.expectTip("long after "+name, false)
		p.point(host.PointerMove, "Keep")
		p.wait()
		p.expectTip("on the next control after "+name, true)
	}
}

func TestATipThatWasAskedForGoesWithAKey(t *testing.T) {
	for key, reachesPage := range map[string]bool{"ArrowRight": true, "Escape": false} {
		p := show(t, footer)
		p.u.ShowTip(p.named("Predict").ID)
		p.build()
		p.expectTip("when asked for", true)
		p.key(key)
		p.expectTip("after "+key, false)
		if len(p.shortcuts) > 0 != reachesPage {
			t.Errorf("after %s the page heard %q", key, p.shortcuts)
		}
	}
}

func TestATipCoversNoControl(t *testing.T) {
	for _, name := range []string{"Predict", "Keep"} {
		p := show(t, footer)
		p.point(host.PointerMove, name)
		p.wait()
		tip, shown := p.tip()
		if !shown {
			t.Fatalf("%s has no tip", name)
		}
		for _, n := range p.mirror.Nodes {
			if n.Role == "button" && !Rect(n.Box).Meet(Rect(tip.Box)).Empty() {
				t.Errorf("the tip of %s covers %s", name, n.Name)
			}
		}
	}
}
