//go:build js && wasm

// App is the page.
package main

import (
	"log"

	"repsets/ui"
	"repsets/wasm/internal/browser"
)

func main() {
	if err := ui.Run(browser.New()); err != nil {
		log.Fatal(err)
	}
}
