// Repsets solves problems by representative families, and reads and converts
// the files that they come in. Run "repsets help" for its commands.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"repsets/core/solve"
)

// The exit codes.
const (
	exitAnswer = 0 // "no" included
	exitFault  = 1
	exitInput  = 2
	exitLimit  = 3
)

// console is the process as a command sees it.
type console struct {
	in          io.Reader
	out, err    io.Writer
	interactive bool // err is a terminal, where a line of progress can be redrawn
	limitHeap   func(bytes int64)
}

func main() {
	info, err := os.Stderr.Stat()
	os.Exit(run(os.Args[1:], &console{
		in: os.Stdin, out: os.Stdout, err: os.Stderr,
		interactive: err == nil && info.Mode()&os.ModeCharDevice != 0,
		limitHeap:   func(bytes int64) { debug.SetMemoryLimit(max(bytes, 64<<20)) }, // any less only makes the collector thrash
	}))
}

type command struct {
	name, arguments, purpose string
	least, most              int // arguments
	flags                    func(f *flags)
	run                      func(c *console, f *flags, args []string) error
}

func (cmd command) usage() string {
	return strings.TrimSpace("repsets " + cmd.name + " " + cmd.arguments)
}

func commands() []command {
	return []command{
		{"solve", "[PROBLEM] FILE", "solve a problem; a document names its own", 1, 2, (*flags).forSolve, runSolve},
		{"reduce", "FILE", "find a representative family of a given family", 1, 1, (*flags).forRun, runReduce},
		{"decompose", "FILE", "find a tree decomposition, as PACE .td", 1, 1, (*flags).forDecompose, runDecompose},
		{"info", "FILE", "say what a file holds", 1, 1, (*flags).forInfo, runInfo},
		{"convert", "FILE --to FORMAT", "write a graph in another format", 1, 1, (*flags).forConvert, runConvert},
		{"notices", "", "print the licences of the software that is built in", 0, 0, func(*flags) {}, runNotices},
	}
}

// run carries out one command line and gives its exit code.
func run(args []string, c *console) int {
	if len(args) == 0 {
		printOverview(c.err)
		return exitInput
	}
	if slices.Contains([]string{"help", "--help", "-help", "-h"}, args[0]) {
		if len(args) == 1 {
			printOverview(c.out)
			return exitAnswer
		}
		args = []string{args[1], "--help"}
	}
	err := dispatch(args, c)
	if err == nil {
		return exitAnswer
	}
	cause := err.Error()
	if e, ok := errors.AsType[*fs.PathError](err); ok { // Writing has failed.
		cause = e.Path + ": " + systemCause(e)
	}
	fmt.Fprintln(c.err, "repsets:", printable(cause))
	return exitCode(err)
}

func dispatch(args []string, c *console) error {
	i := slices.IndexFunc(commands(), func(cmd command) bool { return cmd.name == args[0] })
	if i < 0 {
		return refuse(`there is no command %q; see "repsets help"`, args[0])
	}
	cmd, f := commands()[i], newFlags()
	cmd.flags(f)
	switch args, err := f.parse(args[1:]); {
	case errors.Is(err, flag.ErrHelp):
		printHelp(c.out, cmd, f)
		return nil
	case err != nil:
		return refuse(`%v; see "repsets help %s"`, err, cmd.name)
	case len(args) < cmd.least || len(args) > cmd.most:
		return refuse(`usage: %s; see "repsets help %s"`, cmd.usage(), cmd.name)
	default:
		return cmd.run(c, f, args)
	}
}

// refuse makes the error for bad input or usage.
func refuse(format string, args ...any) error {
	return &solve.InputError{Cause: fmt.Sprintf(format, args...)}
}

func exitCode(err error) int {
	var input *solve.InputError
	var limit *solve.LimitError
	switch {
	case errors.As(err, &input):
		return exitInput
	case errors.As(err, &limit), errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		return exitLimit
	}
	return exitFault
}

func (c *console) notice(format string, args ...any) {
	fmt.Fprintln(c.err, "notice:", printable(fmt.Sprintf(format, args...)))
}
