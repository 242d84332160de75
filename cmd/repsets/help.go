package main

import (
	"flag"
	"fmt"
	"io"
	"text/tabwriter"

	"repsets/core/solve"
)

func newTable(w io.Writer) *tabwriter.Writer { return tabwriter.NewWriter(w, 0, 0, 2, ' ', 0) }

func printOverview(w io.Writer) {
	t := newTable(w)
	fmt.Fprint(t, "RepSets solves graph and matroid problems by representative families.\n\nCommands:\n")
	for _, cmd := range commands() {
		fmt.Fprintf(t, "  %s\t%s\n", cmd.usage(), cmd.purpose)
	}
	printProblems(t)
	fmt.Fprint(t, `
For example:
  printf 'a b 2\nb c 1\nc d 4\nb d 1\n' | repsets solve cheap-path - --k 2

FILE may be - for standard input. "repsets help COMMAND" lists a command's flags.
The exit code is 0 for any answer, 2 for bad input and 3 for a limit of time or memory.
`)
	t.Flush()
}

func printProblems(w io.Writer) {
	fmt.Fprint(w, "\nProblems:\n")
	for _, info := range solve.Problems() {
		needs := ""
		switch {
		case info.Uses(solve.UsesK):
			needs = " (--k)"
		case info.Uses(solve.UsesPattern):
			needs = " (--pattern)"
		case info.Uses(solve.UsesTerminals):
			needs = " (--terminals)"
		}
		fmt.Fprintf(w, "  %s\t%s%s\n", info.Name, info.Asks, needs)
	}
}

func printHelp(w io.Writer, cmd command, f *flags) {
	t := newTable(w)
	fmt.Fprintf(t, "%s: %s\n", cmd.usage(), cmd.purpose)
	if cmd.name == "solve" {
		printProblems(t)
	}
	heading := "\nFlags, which may follow the arguments:\n"
	f.set.VisitAll(func(one *flag.Flag) {
		fmt.Fprint(t, heading)
		heading = ""
		value, usage := flag.UnquoteUsage(one)
		fmt.Fprintf(t, "  --%s %s\t%s\n", one.Name, value, usage)
	})
	t.Flush()
}
