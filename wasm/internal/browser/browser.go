//go:build js && wasm

// Package browser is all that the application asks of the DOM, behind the
// interfaces of package host.
package browser

import (
	"errors"
	"strings"
	"syscall/js"

	"repsets/ui/host"
	"repsets/wasm/internal/browser/port"
)

var (
	global   = js.Global()
	document = global.Get("document")
	boot     = global.Get("repsets") // what boot.js provides
)

// New returns the page that this program runs in.
func New() host.Host {
	w := newWindow()
	return host.Host{
		Window: w, Address: address{}, Files: newFiles(w), Spawn: spawn,
		Local: newLocalStorage(w), Session: storage("sessionStorage"),
	}
}

// listen adds a listener that may call preventDefault.
func listen(target js.Value, event string, f func(e js.Value)) {
	options := global.Get("Object").New()
	options.Set("passive", false)
	target.Call("addEventListener", event, port.Func(f), options)
}

// await calls done once the promise has settled.
func await(promise js.Value, done func(value js.Value, ok bool)) {
	var kept, broken js.Func
	settle := func(ok bool) js.Func {
		return port.Func(func(value js.Value) {
			kept.Release()
			broken.Release()
			done(value, ok)
		})
	}
	kept, broken = settle(true), settle(false)
	promise.Call("then", kept, broken)
}

// try turns an exception in f into an error.
func try(f func()) (err error) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case js.Error:
			err = errors.New(reason.Get("name").String())
		default:
			panic(reason)
		}
	}()
	f()
	return nil
}

type address struct{}

func location(part string) string { return global.Get("location").Get(part).String() }

func (address) Base() string {
	url := location("href")
	if end := strings.IndexAny(url, "?#"); end >= 0 {
		return url[:end]
	}
	return url
}

func (address) Query(name string) (string, bool) {
	value := global.Get("URLSearchParams").New(location("search")).Call("get", name)
	if value.IsNull() {
		return "", false
	}
	return value.String(), true
}

func (address) Fragment() string { return strings.TrimPrefix(location("hash"), "#") }

func (a address) ClearFragment() {
	// Where a sandbox forbids this, the fragment simply stays.
	_ = try(func() { global.Get("history").Call("replaceState", a.Marked(), "", a.Base()+location("search")) })
}

func (address) Mark(place string, anew bool) {
	// A browser may refuse, as after very many in a short time. Back then skips this place.
	_ = try(func() {
		global.Get("history").Call(map[bool]string{true: "pushState", false: "replaceState"}[anew], place, "")
	})
}

func (address) Marked() string {
	if state := global.Get("history").Get("state"); state.Type() == js.TypeString {
		return state.String()
	}
	return ""
}

func (address) Reload() { global.Get("location").Call("reload") }

func (address) OpenTab(url string) { global.Call("open", url, "_blank", "noopener") }

type worker struct {
	handle  js.Value
	receive js.Func
}

func spawn(receive func(host.Message)) host.Worker {
	f := port.Func(func(message js.Value) {
		id, op, body := port.Read(message)
		receive(host.Message{ID: id, Op: op, Body: body})
	})
	return worker{boot.Call("spawn", f), f}
}

func (w worker) Send(m host.Message) { port.Post(w.handle, m.ID, m.Op, m.Body) }

func (w worker) Stop() {
	w.handle.Call("terminate")
	w.receive.Release()
}
