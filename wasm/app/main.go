//go:build js && wasm

// App is the page.
package main

import (
	"log"
	"runtime/debug"

	"repsets/ui"
	"repsets/wasm/internal/browser"
)

func main() {
	debug.SetGCPercent(300) // a collection runs inside some frame, so have them seldom
	if err := ui.Run(browser.New()); err != nil {
		log.Fatal(err)
	}
}
