//go:build js && wasm

// Worker is the solver of the page, run in a Web Worker. It imports core alone,
// because ebiten cannot start without a document.
package main

import (
	"runtime/debug"

	"repsets/core/session/server"
	"repsets/wasm/internal/browser/port"
)

func main() {
	// WebAssembly memory never shrinks, so garbage must not pile up far past a run's budget.
	debug.SetMemoryLimit(5 << 28)
	debug.SetGCPercent(300)
	port.Serve(server.New().Ask)
	select {}
}
