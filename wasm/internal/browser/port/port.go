//go:build js && wasm

// Package port carries messages between the page and a worker, as {id, op, body}.
package port

import "syscall/js"

// Bytes copies a Uint8Array into Go.
func Bytes(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

// Array copies data into a new Uint8Array.
func Array(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// Read takes a message apart.
func Read(message js.Value) (id int, op string, body []byte) {
	return message.Get("id").Int(), message.Get("op").String(), Bytes(message.Get("body"))
}

// Post sends a message to target, which has a postMessage method.
func Post(target js.Value, id int, op string, body []byte) {
	message := js.Global().Get("Object").New()
	message.Set("id", id)
	message.Set("op", op)
	message.Set("body", Array(body))
	target.Call("postMessage", message)
}

// Func wraps a callback that takes one argument and lives as long as the page.
func Func(f func(js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		f(append(args, js.Undefined())[0])
		return nil
	})
}

// Serve lets ask answer the questions that come to this worker. worker.js delivers them.
func Serve(ask func(op string, body []byte, send func(kind string, body []byte))) {
	js.Global().Set("ask", Func(func(message js.Value) {
		id, op, body := Read(message)
		ask(op, body, func(kind string, body []byte) { Post(js.Global(), id, kind, body) })
	}))
}
