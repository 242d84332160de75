//go:build js && wasm

package browser

import (
	"fmt"
	"image"
	"math"
	"syscall/js"

	"repsets/ui/host"
	"repsets/wasm/internal/browser/port"
)

// window hears all input on the mirror, which covers the canvas. ebiten gets
// none, so the browser keeps every key that the application does not use.
type window struct {
	*mirror
	handle   func(host.Event) bool
	viewport host.Viewport
	cursor   string
	lifted   float64 // the time stamp of the last pointerup
	painted  bool
}

const (
	darkQuery  = "(prefers-color-scheme: dark)"
	stillQuery = "(prefers-reduced-motion: reduce)"
	touchQuery = "(pointer: coarse)"
)

func newWindow() *window {
	w := &window{mirror: newMirror(document.Call("getElementById", "mirror")), lifted: math.Inf(-1)}
	canvas := document.Call("querySelector", "canvas")
	canvas.Call("removeAttribute", "tabindex")
	canvas.Call("setAttribute", "aria-hidden", "true")
	w.measure()
	w.watchPointer()
	w.watchKeys()
	w.watchPage(canvas)
	return w
}

func (w *window) Listen(handle func(host.Event) bool) { w.handle = handle }

// emit drops the events that the browser fires in answer to our own changes to the mirror.
func (w *window) emit(e host.Event) bool { return w.handle != nil && !w.publishing && w.handle(e) }

func (w *window) Viewport() host.Viewport {
	// Not every browser has an event for a change of scale alone, so it is looked up each time.
	if global.Get("devicePixelRatio").Float() != w.viewport.Scale {
		w.measure()
		global.Call("setTimeout", global.Get("dispatchEvent").Call("bind", global, global.Get("Event").New("resize")))
	}
	return w.viewport
}

func (w *window) measure() {
	matches := func(query string) bool { return global.Call("matchMedia", query).Get("matches").Bool() }
	page := document.Get("documentElement")
	w.viewport = host.Viewport{
		W: page.Get("clientWidth").Float(), H: page.Get("clientHeight").Float(), Scale: global.Get("devicePixelRatio").Float(),
		Dark: matches(darkQuery), ReducedMotion: matches(stillQuery), Touch: matches(touchQuery),
	}
}

func (w *window) watchPage(canvas js.Value) {
	on := func(target js.Value, event string, kind host.EventKind) {
		listen(target, event, func(js.Value) {
			w.measure()
			w.emit(host.Event{Kind: kind})
		})
	}
	on(global, "resize", host.Resize)
	for _, query := range []string{darkQuery, stillQuery, touchQuery} {
		on(global.Call("matchMedia", query), "change", host.Resize)
	}
	on(global, "hashchange", host.Navigate)
	on(global, "repsets-update", host.UpdateReady)
	on(global, "pagehide", host.Hide)
	on(document, "visibilitychange", host.Hide)
	on(canvas, "webglcontextlost", host.Hide) // ebiten reloads the page
	listen(document, "fullscreenchange", func(js.Value) {
		if !document.Get("fullscreenElement").Truthy() {
			w.emit(host.Event{Kind: host.LeftFullscreen})
		}
	})
}

func pointerEvent(kind host.EventKind, e js.Value) host.Event {
	return host.Event{
		Kind: kind, Pointer: e.Get("pointerId").Int(), X: e.Get("clientX").Float(), Y: e.Get("clientY").Float(),
		Touch: e.Get("pointerType").String() == "touch", Secondary: e.Get("button").Int() == 2, Shift: e.Get("shiftKey").Bool(),
	}
}

func (w *window) watchPointer() {
	listen(w.root, "pointerdown", func(e js.Value) {
		if isField(e.Get("target")) {
			return
		}
		// A click leaves no control focused, so that the arrows and space go on stepping.
		e.Call("preventDefault")
		focus(w.root)
		_ = try(func() { w.root.Call("setPointerCapture", e.Get("pointerId")) }) // fails for a made-up pointer
		w.emit(pointerEvent(host.PointerDown, e))
	})
	for _, event := range []string{"mousedown", "touchend", "contextmenu"} {
		listen(w.root, event, func(e js.Value) {
			if !isField(e.Get("target")) && e.Get("cancelable").Bool() {
				e.Call("preventDefault")
			}
		})
	}
	listen(w.root, "pointermove", func(e js.Value) { w.emit(pointerEvent(host.PointerMove, e)) })
	listen(w.root, "pointerup", func(e js.Value) {
		w.lifted = e.Get("timeStamp").Float()
		w.emit(pointerEvent(host.PointerUp, e))
	})
	for _, event := range []string{"pointercancel", "pointerleave"} {
		listen(w.root, event, func(e js.Value) { w.emit(pointerEvent(host.PointerCancel, e)) })
	}
	listen(w.root, "click", func(e js.Value) {
		if e.Get("detail").Int() == 0 || e.Get("timeStamp").Float()-w.lifted > 700 {
			w.emit(host.Event{Kind: host.Activate, Node: idOf(e.Get("target"))})
		}
	})
	listen(w.root, "wheel", func(e js.Value) {
		unit := [...]float64{1, 32, w.viewport.H}[e.Get("deltaMode").Int()%3] // pixels, lines, pages
		if !isField(e.Get("target")) && w.emit(host.Event{
			Kind: host.Wheel, X: e.Get("clientX").Float(), Y: e.Get("clientY").Float(),
			DX: unit * e.Get("deltaX").Float(), DY: unit * e.Get("deltaY").Float(),
			Shift: e.Get("shiftKey").Bool(), Ctrl: e.Get("ctrlKey").Bool(),
		}) {
			e.Call("preventDefault")
		}
	})
}

func (w *window) watchKeys() {
	text := func(kind host.EventKind, field js.Value) {
		if isField(field) {
			w.emit(host.Event{Kind: kind, Node: idOf(field), Text: w.typed(field)})
		}
	}
	listen(global, "keydown", func(e js.Value) {
		key, target := e.Get("key").String(), e.Get("target")
		switch {
		case e.Get("isComposing").Truthy() || e.Get("altKey").Truthy() && len(key) > 1:
		case key == "Enter" && target.Get("tagName").String() == "INPUT":
			if text(host.TextCommit, target); document.Get("activeElement").Equal(target) {
				w.emit(host.Event{Kind: host.KeyDown, Key: key})
			}
			e.Call("preventDefault")
		case w.emit(host.Event{Kind: host.KeyDown, Key: key, Shift: e.Get("shiftKey").Truthy(), Ctrl: e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy()}):
			e.Call("preventDefault")
		}
	})
	listen(w.root, "input", func(e js.Value) { text(host.TextChange, e.Get("target")) })
	listen(w.root, "focusin", func(e js.Value) { w.emit(host.Event{Kind: host.Focus, Node: idOf(e.Get("target"))}) })
	listen(w.root, "focusout", func(e js.Value) {
		text(host.TextCommit, e.Get("target"))
		if !e.Get("relatedTarget").Truthy() && !document.Get("activeElement").Equal(e.Get("target")) {
			w.emit(host.Event{Kind: host.Focus})
		}
	})
}

func (w *window) Point(cursor string) {
	if cursor != w.cursor {
		w.cursor = cursor
		w.root.Get("style").Set("cursor", cursor)
	}
}

func (*window) Fullscreen(on bool) {
	ignore := func(js.Value, bool) {} // an iframe may refuse; the large type still applies
	switch page := document.Get("documentElement"); {
	case on && page.Get("requestFullscreen").Truthy():
		await(page.Call("requestFullscreen"), ignore)
	case !on && document.Get("fullscreenElement").Truthy():
		await(document.Call("exitFullscreen"), ignore)
	}
}

func newCanvas(w, h int) js.Value {
	canvas := document.Call("createElement", "canvas")
	canvas.Set("width", w)
	canvas.Set("height", h)
	return canvas
}

func (*window) Glyph(r rune, em float64) *image.Alpha {
	size, baseline := int(1.5*em)+1, int(1.1*em)
	pen := newCanvas(size, size).Call("getContext", "2d")
	pen.Set("font", fmt.Sprintf("%.1fpx sans-serif", em))
	pen.Call("fillText", string(r), 0, baseline, em)
	pixels := port.Bytes(pen.Call("getImageData", 0, 0, size, size).Get("data"))
	ink := image.NewAlpha(image.Rect(0, -baseline, size, size-baseline))
	for i := range ink.Pix {
		ink.Pix[i] = pixels[4*i+3]
	}
	return ink
}

func (w *window) Measure(ms float64) {
	if !w.painted {
		w.painted = true
		document.Call("getElementById", "loading").Set("hidden", true)
	}
	if frames := boot.Get("frames"); frames.Call("push", ms).Int() > 2000 {
		frames.Call("splice", 0, 1000)
	}
}
