// Browsers finds the browsers that the tests will use, installs them where it can, and otherwise says how to.
package main

import (
	"fmt"
	"os"
	"strings"

	"repsets/wasm/internal/drive"
)

func main() {
	paths, err := drive.Install()
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	fmt.Println("The browser tests use", strings.Join(paths, ", "))
}
