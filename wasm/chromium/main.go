// Chromium finds the browser that the tests will use, installs it where it can, and otherwise says how to.
package main

import (
	"fmt"
	"os"

	"repsets/wasm/internal/drive"
)

func main() {
	path, err := drive.Install()
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	fmt.Println("The browser tests use", path)
}
