//go:build js && wasm

package browser

import (
	"syscall/js"

	"repsets/ui/host"
	"repsets/wasm/internal/browser/keyboard"
)

func (w *window) watchKeys() {
	listen(global, "keydown", w.keyDown)
	listen(w.root, "input", func(e js.Value) { w.emitText(host.TextChange, e.Get("target")) })
	listen(w.root, "focusin", func(e js.Value) { w.emit(host.Event{Kind: host.Focus, Node: idOf(e.Get("target"))}) })
	listen(w.root, "focusout", func(e js.Value) {
		w.emitText(host.TextCommit, e.Get("target"))
		if !e.Get("relatedTarget").Truthy() && !document.Get("activeElement").Equal(e.Get("target")) {
			w.emit(host.Event{Kind: host.Focus})
		}
	})
}

func (w *window) emitText(kind host.EventKind, field js.Value) {
	if isField(field) {
		w.emit(host.Event{Kind: kind, Node: idOf(field), Text: w.typed(field)})
	}
}

func (w *window) keyDown(e js.Value) {
	if !e.Get("key").Truthy() { // Autofill sends a keydown that is no key's.
		return
	}
	key, ok := keyboard.Press{
		Key: e.Get("key").String(), Code: e.Get("code").String(),
		KeyCode: e.Get("keyCode").Int(), Composing: e.Get("isComposing").Truthy(),
		Shift: e.Get("shiftKey").Bool(), Ctrl: e.Get("ctrlKey").Bool(), Meta: e.Get("metaKey").Bool(),
		Alt: e.Get("altKey").Bool(), AltGraph: e.Call("getModifierState", "AltGraph").Bool(), Mac: w.mac,
	}.Event()
	switch target := e.Get("target"); {
	case !ok:
	case key.Key == "Enter" && target.Get("tagName").String() == "INPUT":
		e.Call("preventDefault")
		w.emitText(host.TextCommit, target)
		if document.Get("activeElement").Equal(target) { // Committing may have closed the field.
			w.emit(key)
		}
	case w.emit(key):
		e.Call("preventDefault")
	}
}
