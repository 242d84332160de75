package widget

import (
	"testing"

	"repsets/ui/host"
)

func TestAWheelThatScrollsNothingIsLeftToTheBrowser(t *testing.T) {
	p := show(t, func(u *UI) {
		u.Scroll(Rect{0, 0, 200, 100}, Scroll{ID: "list", Content: Point{Y: 150}}, func(Rect) {})
	})
	for i, turn := range []struct {
		down float64
		used bool
	}{{-60, false}, {60, true}, {60, false}, {-60, true}} {
		if used := p.send(host.Event{Kind: host.Wheel, X: 50, Y: 50, DY: turn.down}); used != turn.used {
			t.Errorf("turn %d, of %v, is used: %v", i, turn.down, used)
		}
	}
}
