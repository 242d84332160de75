//go:build js && wasm

package browser

import (
	"math"
	"syscall/js"
)

// embed lets a reader scroll past the page where it is a frame in another. The wheel and
// a finger's swipe become ours with a click or a tap, until the mouse leaves or the focus does.
type embed struct {
	framed       bool
	engaged      bool
	root         js.Value
	downX, downY float64 // The last press was here.
}

// swipeSlop is how far a finger must move, in CSS pixels, for its direction to count.
const swipeSlop = 10

// embedStyle lifts the rules by which a page in a window of its own keeps all scrolling to itself.
const embedStyle = `
html { overscroll-behavior: auto; }
#mirror:not(.engaged), #mirror:not(.engaged) :not(input, textarea) { touch-action: pan-y; }`

func newEmbed(root js.Value) *embed {
	m := &embed{root: root, framed: !global.Get("top").Equal(global)}
	if !m.framed {
		return m
	}
	sheet := global.Get("CSSStyleSheet").New()
	sheet.Call("replaceSync", embedStyle)
	document.Set("adoptedStyleSheets", global.Get("Array").Call("of", sheet))

	listen(root, "pointerdown", func(e js.Value) { m.downX, m.downY = e.Get("clientX").Float(), e.Get("clientY").Float() })
	// A swipe that scrolls ends in pointercancel, so it engages nothing.
	listen(root, "pointerup", func(js.Value) { m.engage(true) })
	listen(root, "pointermove", func(e js.Value) {
		across, down := math.Abs(e.Get("clientX").Float()-m.downX), math.Abs(e.Get("clientY").Float()-m.downY)
		if byTouch(e) && across > max(down, swipeSlop) { // The browser scrolls for no sideways drag.
			m.engage(true)
		}
	})
	listen(root, "pointerleave", func(e js.Value) {
		if !byTouch(e) { // A finger leaves each time it is lifted.
			m.engage(false)
		}
	})
	listen(global, "blur", func(js.Value) { m.engage(false) })
	return m
}

func (m *embed) engage(on bool) {
	m.engaged = on
	m.root.Get("classList").Call("toggle", "engaged", on)
}

// yields reports whether the wheel and swipes belong to the page around this one.
func (m *embed) yields() bool {
	return m.framed && !m.engaged && !document.Get("fullscreenElement").Truthy()
}
