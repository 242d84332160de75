//go:build js && wasm

package browser

import (
	"slices"
	"strings"
	"syscall/js"

	"repsets/ui/host"
	"repsets/wasm/internal/browser/port"
)

// files turns picked, dropped and pasted data into events, and saves downloads.
type files struct {
	window *window
	picker js.Value
}

func newFiles(w *window) *files {
	f := &files{w, document.Call("createElement", "input")}
	f.picker.Set("type", "file")
	f.picker.Set("hidden", true)
	f.picker.Set("multiple", true) // a graph with its decomposition
	document.Get("body").Call("append", f.picker)
	listen(f.picker, "change", func(js.Value) {
		f.readAll(f.picker.Get("files"))
		f.picker.Set("value", "") // or choosing the same file again would go unheard
	})
	listen(global, "dragover", func(e js.Value) { e.Call("preventDefault") })
	listen(global, "drop", func(e js.Value) { f.receive(e, e.Get("dataTransfer"), "The dropped text") })
	listen(global, "paste", func(e js.Value) { f.receive(e, e.Get("clipboardData"), "The pasted text") })
	return f
}

// receive opens what was dropped or pasted. Text that lands in a field is left to the browser.
func (f *files) receive(e, transfer js.Value, name string) {
	if !transfer.Truthy() {
		return
	}
	text, list := transfer.Call("getData", "text/plain").String(), transfer.Get("files")
	switch {
	case list.Length() > 0 && !picturesOf(text, list):
		e.Call("preventDefault")
		f.readAll(list)
	case !isField(e.Get("target")):
		e.Call("preventDefault")
		if text != "" {
			f.window.emit(host.Event{Kind: host.File, Text: name, Data: []byte(text), Size: int64(len(text))})
		}
	}
}

// picturesOf reports whether the files only show the text, as when cells are copied from a spreadsheet.
// A file manager does the opposite: its text only names the files.
func picturesOf(text string, list js.Value) bool {
	for i := range list.Length() {
		file := list.Index(i)
		if !strings.HasPrefix(file.Get("type").String(), "image/") || strings.Contains(text, file.Get("name").String()) {
			return false
		}
	}
	return text != ""
}

// readAll reads one file after another, in the order of their names.
func (f *files) readAll(list js.Value) {
	queue := make([]js.Value, list.Length())
	for i := range queue {
		queue[i] = list.Index(i)
	}
	slices.SortFunc(queue, func(a, b js.Value) int { return strings.Compare(a.Get("name").String(), b.Get("name").String()) })
	f.read(queue)
}

func (f *files) read(queue []js.Value) {
	if len(queue) == 0 {
		return
	}
	e := host.Event{Kind: host.File, Text: queue[0].Get("name").String(), Size: int64(queue[0].Get("size").Float())}
	finish := func(buffer js.Value, ok bool) {
		if ok {
			e.Data = port.Bytes(global.Get("Uint8Array").New(buffer))
		}
		f.window.emit(e)
		f.read(queue[1:])
	}
	if e.Size > host.MaxFile {
		finish(js.Undefined(), false)
		return
	}
	await(queue[0].Call("arrayBuffer"), finish)
}

func (f *files) Pick() { f.picker.Call("click") }

func blob(mime string, data []byte) js.Value {
	options := global.Get("Object").New()
	options.Set("type", mime)
	return global.Get("Blob").New(global.Get("Array").Call("of", port.Array(data)), options)
}

// urlOf names a blob for long enough to download it.
func urlOf(blob js.Value) js.Value {
	urls := global.Get("URL")
	url := urls.Call("createObjectURL", blob)
	global.Call("setTimeout", urls.Get("revokeObjectURL"), 60_000, url)
	return url
}

func download(name string, url js.Value) {
	link := document.Call("createElement", "a")
	link.Set("href", url)
	link.Set("download", name)
	link.Call("click")
}

func (*files) Save(name, mime string, data []byte) { download(name, urlOf(blob(mime, data))) }

func (*files) Copy(text string, done func(ok bool)) {
	clipboard := global.Get("navigator").Get("clipboard")
	if !clipboard.Truthy() { // as on a page served by plain HTTP
		done(false)
		return
	}
	await(clipboard.Call("writeText", text), func(_ js.Value, ok bool) { done(ok) })
}
