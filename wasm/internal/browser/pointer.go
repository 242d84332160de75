//go:build js && wasm

package browser

import (
	"syscall/js"
	"time"

	"repsets/ui/host"
)

// The DOM numbers a mouse's buttons thus. The middle and side buttons do nothing here.
const (
	mainButton      = 0
	secondaryButton = 2
)

func (w *window) pointerEvent(kind host.EventKind, e js.Value) host.Event {
	age := global.Get("performance").Call("now").Float() - e.Get("timeStamp").Float()
	return host.Event{
		Age:  time.Duration(age * float64(time.Millisecond)),
		Kind: kind, Pointer: e.Get("pointerId").Int(), X: e.Get("clientX").Float(), Y: e.Get("clientY").Float(),
		Touch: byTouch(e), Shift: e.Get("shiftKey").Bool(),
		Secondary: e.Get("button").Int() == secondaryButton || w.mac && e.Get("ctrlKey").Bool(),
	}
}

func byTouch(e js.Value) bool { return e.Get("pointerType").String() == "touch" }

func (w *window) watchPointer() {
	listen(w.root, "pointerdown", w.pointerDown)
	for _, event := range []string{"mousedown", "touchend", "contextmenu"} {
		listen(w.root, event, func(e js.Value) {
			if !isField(e.Get("target")) && e.Get("cancelable").Bool() {
				e.Call("preventDefault")
			}
		})
	}
	listen(w.root, "pointermove", func(e js.Value) {
		if !byTouch(e) || !w.embed.yields() {
			w.emit(w.pointerEvent(host.PointerMove, e))
		}
	})
	listen(w.root, "pointerup", func(e js.Value) {
		w.lifted = e.Get("timeStamp").Float()
		w.emit(w.pointerEvent(host.PointerUp, e))
	})
	for _, event := range []string{"pointercancel", "pointerleave"} {
		listen(w.root, event, func(e js.Value) { w.emit(w.pointerEvent(host.PointerCancel, e)) })
	}
	listen(w.root, "click", func(e js.Value) {
		if e.Get("detail").Int() == 0 || e.Get("timeStamp").Float()-w.lifted > 700 {
			w.emit(host.Event{Kind: host.Activate, Node: idOf(e.Get("target"))})
		}
	})
	listen(w.root, "wheel", w.wheel)
}

func (w *window) pointerDown(e js.Value) {
	button := e.Get("button").Int()
	if isField(e.Get("target")) || button != mainButton && button != secondaryButton {
		return
	}
	// A click leaves no control focused, so that the arrows and space go on stepping.
	e.Call("preventDefault")
	focus(w.root)
	_ = try(func() { w.root.Call("setPointerCapture", e.Get("pointerId")) }) // fails for a made-up pointer
	w.emit(w.pointerEvent(host.PointerDown, e))
}

func (w *window) wheel(e js.Value) {
	pinch := e.Get("ctrlKey").Bool()
	if isField(e.Get("target")) || w.embed.yields() && !pinch {
		return
	}
	unit := [...]float64{1, 32, w.viewport.H}[e.Get("deltaMode").Int()%3] // pixels, lines, pages
	used := w.emit(host.Event{
		Kind: host.Wheel, X: e.Get("clientX").Float(), Y: e.Get("clientY").Float(),
		DX: unit * e.Get("deltaX").Float(), DY: unit * e.Get("deltaY").Float(),
		Shift: e.Get("shiftKey").Bool(), Ctrl: pinch,
	})
	if used {
		e.Call("preventDefault")
	}
}
