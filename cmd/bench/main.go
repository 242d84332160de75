// Bench measures the built command against its targets, and checks every value.
//
//	go run ./cmd/bench -command dist/repsets [-data DIR] [SUITE...]
//
// It prints Markdown. A missed target is reported as MISSED; only a wrong value
// or a crash makes it fail. DIR holds cases.tsv, dense/expect.tsv, treewidth/widths.tsv and the
// files that those name.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"time"
)

type suite struct {
	name, title string
	needsData   bool
	run         func(b *bench)
}

func suites() []suite {
	return []suite{
		{"growth", "Growth with k", false, growth},
		{"collections", "Growth with k under each separating collection", false, collections},
		{"balanced", "k-Tree by balanced separators", false, balanced},
		{"cases", "Public instances", true, cases},
		{"dense", "Wide graphs", false, dense},
		{"decompose", "Decompositions", true, decompose},
		{"generated", "Generated inputs of the same kinds", false, generated},
		{"applications", "Cycles, equivalent graphs, patterns and matroids", false, applications},
		{"scaling", "Ten times the vertices", false, scaling},
		{"pruning", "What pruning gains", false, pruning},
		{"files", "Large files", false, files},
	}
}

// pageSuite is measured in a browser, by another program that gets the same arguments.
const pageSuite = "page"

// bench is one sitting: what it runs, where its inputs go, and what it has found.
type bench struct {
	command, data string
	scratch       string
	out           io.Writer
	targets       []string
	faults        []string // wrong values and crashes
}

func main() {
	if len(os.Args) > 1 && os.Args[1] == watchArgument {
		os.Exit(watchMain(os.Args[2:]))
	}
	b := &bench{out: os.Stdout}
	flag.StringVar(&b.command, "command", "dist/repsets", "the built command")
	flag.StringVar(&b.data, "data", "", "the folder of public instances")
	flag.Parse()
	chosen, err := choose(flag.Args())
	if err == nil {
		err = b.sit(chosen)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// choose gives the named suites, or all of them if there are no names.
func choose(names []string) ([]suite, error) {
	var known []string
	for _, s := range suites() {
		known = append(known, s.name)
	}
	for _, name := range names {
		if name != pageSuite && !slices.Contains(known, name) {
			return nil, fmt.Errorf("there is no suite %q; there are %v", name, known)
		}
	}
	return slices.DeleteFunc(suites(), func(s suite) bool { return len(names) > 0 && !slices.Contains(names, s.name) }), nil
}

func (b *bench) sit(chosen []suite) (err error) {
	if len(chosen) == 0 {
		return nil
	}
	if _, err := os.Stat(b.command); err != nil {
		return err
	}
	if b.scratch, err = os.MkdirTemp("", "repsets-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	start := time.Now()
	b.say("# The command\n\n%s/%s, %d cores, %s. Times are wall seconds of the whole process; memory is its peak resident set.",
		runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	for _, s := range chosen {
		if b.say("## %s (`%s`)", s.title, s.name); s.needsData && b.data == "" {
			b.say("Skipped: it needs the folder of public instances (`make bench DATA=…`).")
			continue
		}
		s.run(b)
	}
	b.list("Targets", b.targets)
	b.list("Faults", b.faults)
	if b.say("Measured in %.0f s.", time.Since(start).Seconds()); len(b.faults) > 0 {
		return fmt.Errorf("faults: %d", len(b.faults))
	}
	return nil
}
