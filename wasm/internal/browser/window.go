//go:build js && wasm

package browser

import (
	"fmt"
	"image"
	"math"
	"strings"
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
	mac      bool
	embed    *embed
}

const (
	darkQuery  = "(prefers-color-scheme: dark)"
	stillQuery = "(prefers-reduced-motion: reduce)"
	touchQuery = "(pointer: coarse)"
)

func newWindow() *window {
	w := &window{mirror: newMirror(document.Call("getElementById", "mirror")), lifted: math.Inf(-1)}
	w.mac = strings.HasPrefix(global.Get("navigator").Get("platform").String(), "Mac")
	w.embed = newEmbed(w.root)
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
	on(global, "popstate", host.Return)
	on(global, "repsets-update", host.UpdateReady)
	on(global, "storage", host.Stored)
	on(global, "pagehide", host.Hide)
	on(document, "visibilitychange", host.Hide)
	on(canvas, "webglcontextlost", host.Hide) // ebiten reloads the page
	listen(document, "fullscreenchange", func(js.Value) {
		if !document.Get("fullscreenElement").Truthy() {
			w.emit(host.Event{Kind: host.LeftFullscreen})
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
