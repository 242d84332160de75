package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// say prints a paragraph.
func (b *bench) say(format string, args ...any) { fmt.Fprintf(b.out, format+"\n\n", args...) }

func (b *bench) list(title string, items []string) {
	if len(items) > 0 {
		b.say("## %s\n\n- %s", title, strings.Join(items, "\n- "))
	}
}

// table prints its rows as they come, and ends when the function that it returns is called.
func (b *bench) table(columns ...string) (end func()) {
	b.row(columns...)
	fmt.Fprintln(b.out, "|"+strings.Repeat("---|", len(columns)))
	return func() { fmt.Fprintln(b.out) }
}

func (b *bench) row(cells ...string) { fmt.Fprintf(b.out, "| %s |\n", strings.Join(cells, " | ")) }

func (b *bench) fault(format string, args ...any) {
	b.faults = append(b.faults, fmt.Sprintf(format, args...))
}

func (b *bench) target(met bool, goal, format string, args ...any) {
	verdict := "met"
	if !met {
		verdict = "**MISSED**"
	}
	b.targets = append(b.targets, fmt.Sprintf("%s: %s: %s", verdict, goal, fmt.Sprintf(format, args...)))
}

// allWithin is the target that every one of the runs answers in that many seconds.
func (b *bench) allWithin(what string, seconds float64, runs []run) {
	if len(runs) == 0 {
		return
	}
	goal := fmt.Sprintf("%s within %v s and %d GB", what, seconds, runs[0].caps.memory/gigabyte)
	late := slices.DeleteFunc(slices.Clone(runs), func(r run) bool { return r.within(seconds) })
	if len(late) > 0 {
		var names []string
		for _, r := range late {
			names = append(names, fmt.Sprintf("%s (%s)", r.name, r.time()))
		}
		b.target(false, goal, "%d of %d; not %s", len(runs)-len(late), len(runs), strings.Join(names, ", "))
		return
	}
	largest := slices.MaxFunc(runs, func(r, s run) int { return cmp.Compare(r.Peak, s.Peak) })
	b.target(true, goal, "%d of %[1]d, at most %s s and %s MB", len(runs), slowest(runs).time(), largest.megabytes())
}

func slowest(runs []run) run {
	return slices.MaxFunc(runs, func(r, s run) int { return cmp.Compare(r.Seconds, s.Seconds) })
}
