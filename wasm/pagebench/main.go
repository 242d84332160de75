// Pagebench measures the page's targets in a real Chromium. `make bench` runs it.
// A missed target is reported; only a wrong value or a failure is an error.
package main

import (
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"repsets/wasm/internal/drive"
)

// bench is one run of all the measurements.
type bench struct {
	browser   *drive.Browser
	dist, url string
	data      string
	drawing   string // how the browser draws
	cleanups  []func()
}

func main() {
	data := flag.String("data", "", "the folder of public inputs; without it the protein network is left out")
	only := flag.String("only", "", "run only the measurements whose names contain this")
	flag.Parse()
	b := &bench{data: *data}
	defer b.cleanUp(0)
	b.start()
	fmt.Print("\n## page\n\n| Measure | Figure | Target | |\n|---|---|---|---|\n")
	for _, m := range []struct {
		name  string
		run   func()
		blind bool
	}{
		{name: "sizes", run: b.sizes}, {name: "start", run: b.startUp}, {name: "idle", run: b.idle},
		{name: "frames", run: b.frames, blind: true}, {name: "frames", run: b.frames},
		{name: "jumps", run: b.jumps, blind: true}, {name: "jumps", run: b.jumps},
		{name: "edits", run: b.edits}, {name: "small", run: b.smallRuns}, {name: "memory", run: b.memory},
		{name: "marking", run: b.marking}, {name: "yeast", run: b.yeast}, {name: "wasm", run: b.againstNative},
	} {
		if kept := len(b.cleanups); strings.Contains(m.name, *only) {
			b.launch(m.blind)
			m.run()
			b.cleanUp(kept)
		}
	}
}

// launch starts a browser. Headless Chromium draws in software, on every core,
// and so interrupts the code that is being timed. A blind one takes the page's
// WebGL calls but draws nothing, which leaves the processor as a GPU would.
func (b *bench) launch(blind bool) {
	var flags []string
	if b.drawing = "software drawing"; blind {
		b.drawing, flags = "drawing off", []string{"disable-gl-drawing-for-tests"}
	}
	var err error
	b.browser, err = drive.Launch(flags...)
	b.check(err)
	b.Cleanup(b.browser.Close)
}

func (b *bench) start() {
	var err error
	b.dist, err = os.MkdirTemp("", "repsets-bench")
	b.check(err)
	b.Cleanup(func() { os.RemoveAll(b.dist) })
	b.check(drive.Pack(b.dist, ""))
	server := httptest.NewServer(http.FileServer(http.Dir(filepath.Join(b.dist, "site"))))
	b.Cleanup(server.Close)
	b.url = server.URL + "/"
}

// Helper implements drive.Reporter.
func (*bench) Helper() {}

// Cleanup implements drive.Reporter.
func (b *bench) Cleanup(f func()) { b.cleanups = append(b.cleanups, f) }

// Fatalf implements drive.Reporter.
func (b *bench) Fatalf(format string, args ...any) {
	fmt.Fprintf(os.Stderr, "bench: "+format+"\n", args...)
	b.cleanUp(0)
	os.Exit(1)
}

func (b *bench) cleanUp(keep int) {
	for _, f := range slices.Backward(b.cleanups[keep:]) {
		f()
	}
	b.cleanups = b.cleanups[:keep]
}

func (b *bench) check(err error) {
	if err != nil {
		b.Fatalf("%v", err)
	}
}

func report(measure string, figure, target float64, unit string) {
	verdict := "met"
	if figure > target {
		verdict = "MISSED"
	}
	fmt.Printf("| %s | %.3g%s | ≤ %g%s | %s |\n", measure, figure, unit, target, unit, verdict)
}

func percentile(values []float64, p int) float64 {
	return slices.Sorted(slices.Values(values))[(len(values)-1)*p/100]
}
