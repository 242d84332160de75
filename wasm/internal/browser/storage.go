//go:build js && wasm

package browser

import (
	"syscall/js"

	"repsets/ui/host"
)

// storage is the name of a Web Storage object. Where storage is blocked, even getting at that throws.
type storage string

func (s storage) use(f func(store js.Value)) error {
	return try(func() {
		store := global.Get("Reflect").Call("get", global, string(s))
		if !store.Truthy() {
			panic(js.Error{Value: global.Get("Error").New()})
		}
		f(store)
	})
}

func (s storage) Get(key string) (value string, ok bool) {
	_ = s.use(func(store js.Value) { // blocked storage holds nothing
		if item := store.Call("getItem", key); !item.IsNull() {
			value, ok = item.String(), true
		}
	})
	return value, ok
}

func (s storage) Set(key, value string) error {
	err := s.use(func(store js.Value) { store.Call("setItem", key, value) })
	if err != nil && err.Error() == "QuotaExceededError" {
		return host.ErrFull
	}
	return err
}

func (s storage) Delete(key string) {
	_ = s.use(func(store js.Value) { store.Call("removeItem", key) })
}

func (s storage) Keys() (keys []string) {
	_ = s.use(func(store js.Value) {
		for i := range store.Length() {
			keys = append(keys, store.Call("key", i).String())
		}
	})
	return keys
}

// localStorage is the storage that outlives the tab. It implements host.Persister.
type localStorage struct {
	storage
	window            *window
	asked, persistent bool
}

func newLocalStorage(w *window) *localStorage {
	s := &localStorage{storage: "localStorage", window: w}
	s.consult("persisted")
	return s
}

// Persist asks once in a visit, and not before the user has touched the page: merely opening a link brings no question.
func (s *localStorage) Persist() {
	activation := global.Get("navigator").Get("userActivation")
	untouched := activation.Truthy() && !activation.Get("hasBeenActive").Bool()
	if s.asked || s.persistent || untouched {
		return
	}
	s.asked = true
	s.consult("persist")
}

func (s *localStorage) Persistent() bool { return s.persistent }

// consult calls a method of the browser's StorageManager that answers whether the storage is persistent.
func (s *localStorage) consult(method string) {
	manager := global.Get("navigator").Get("storage")
	if !manager.Truthy() || !manager.Get(method).Truthy() { // A page served by plain HTTP has none.
		return
	}
	await(manager.Call(method), func(answer js.Value, ok bool) {
		if ok && answer.Truthy() {
			s.persistent = true
			s.window.emit(host.Event{Kind: host.Stored})
		}
	})
}
