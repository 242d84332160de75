package widget

import (
	"testing"

	"repsets/ui/host"
)

// The clock stands still in this test, so every click comes soon enough to be the second of a pair.
func TestTwoClicksWithSomethingBetweenThemAreNoDoubleClick(t *testing.T) {
	cases := []struct {
		name    string
		between func(p *page)
		want    int
	}{
		{"nothing", func(*page) {}, 1},
		{"typing", func(p *page) { p.typeIn("5") }, 2},
		{"a click on the background", func(p *page) {
			p.send(host.Event{Kind: host.PointerDown, X: 700, Y: 500})
			p.send(host.Event{Kind: host.PointerUp, X: 700, Y: 500})
		}, 2},
	}
	for _, c := range cases {
		checks := 0
		p := show(t, func(u *UI) {
			Field{ID: "field", Name: "k"}.Draw(u, Rect{10, 10, 200, 32})
			Button{ID: "check", Label: "Check", Once: true, Do: func() { checks++ }}.Draw(u, Rect{10, 60, 100, 32})
		})
		p.click("Check")
		c.between(p)
		p.click("Check")
		if checks != c.want {
			t.Errorf("with %s between the clicks, the button was pressed %d times, want %d", c.name, checks, c.want)
		}
	}
}
