package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"regexp"
	"strconv"
	"strings"
	"time"

	"repsets/core/graphio"
	"repsets/core/solve"
)

// flags holds the flags of every command; each command defines those that it takes.
type flags struct {
	set   *flag.FlagSet
	given map[string]bool

	read                          graphio.Options
	k, balanced                   int
	x                             float64
	seed                          uint64
	method, collection, heuristic string
	pattern, terminals, td, trace string
	to                            string
	timeout                       time.Duration
	memory                        int64
	json                          bool
}

func newFlags() *flags {
	f := &flags{set: flag.NewFlagSet("", flag.ContinueOnError), given: map[string]bool{}, memory: solve.DefaultMemory}
	f.set.SetOutput(io.Discard)
	return f
}

// parse lets flags stand before, between and after the arguments, which it returns.
func (f *flags) parse(words []string) (args []string, err error) {
	for len(words) > 0 {
		if err := f.set.Parse(words); errors.Is(err, flag.ErrHelp) {
			return nil, err
		} else if err != nil {
			return nil, flagFault(err)
		}
		rest := f.set.Args()
		if taken := len(words) - len(rest); len(rest) == 0 || taken > 0 && words[taken-1] == "--" {
			args = append(args, rest...)
			break
		}
		args, words = append(args, rest[0]), rest[1:]
	}
	f.set.Visit(func(given *flag.Flag) { f.given[given.Name] = true })
	return args, nil
}

// flagFault rewords an error of package flag, which has no other way to tell its faults apart.
func flagFault(err error) error {
	message := err.Error()
	if name, ok := strings.CutPrefix(message, "flag provided but not defined: -"); ok {
		return fmt.Errorf("there is no flag --%s", name)
	}
	if name, ok := strings.CutPrefix(message, "flag needs an argument: -"); ok {
		return fmt.Errorf("--%s needs a value", name)
	}
	if word, ok := strings.CutPrefix(message, "bad flag syntax: "); ok {
		return fmt.Errorf("%q is not a flag; write --name or --name=value", word)
	}
	parts := badValue.FindStringSubmatch(message)
	if parts == nil {
		return err
	}
	boolean, value, name, cause := parts[1] != "", parts[2], parts[3], parts[4]
	switch {
	case boolean:
		cause = "write the flag alone, or with =true or =false"
	case cause == "value out of range":
		cause = "the number is too large"
	case cause == "parse error" && name == "x":
		cause = "write a number such as 0.5"
	case cause == "parse error":
		cause = "write a whole number such as 3"
	}
	return fmt.Errorf("--%s cannot be %s: %s", name, value, cause)
}

var badValue = regexp.MustCompile(`^invalid (boolean )?value (".*") for (?:flag )?-(\w+): (.*)$`)

func (f *flags) forReading() {
	f.set.BoolVar(&f.read.Directed, "directed", false, "read the graph as directed")
	f.set.BoolVar(&f.read.Undirected, "undirected", false, "read the graph as undirected")
	f.set.StringVar(&f.read.Weight, "weight", "", "take the weights from the attribute or column of this `NAME`, or from none")
	f.set.StringVar(&f.read.Format, "format", "", "read FILE in this `FORMAT`: "+strings.Join(graphio.Readable(), ", "))
	f.set.StringVar(&f.read.Encoding, "encoding", "", "read FILE in the encoding of this `NAME`, such as windows-1250")
	f.set.StringVar(&f.read.Header, "header", "", "whether a table's first row is a header: `yes|no`")
	f.set.StringVar(&f.read.Decimal, "decimal", "", "a table's decimal `MARK`: . or ,")
}

func (f *flags) forSearch() {
	f.set.Uint64Var(&f.seed, "seed", 0, "the seed `N` of every random choice")
	f.set.Func("timeout", "give up after this `TIME`, such as 10s or 5m", func(text string) (err error) {
		if f.timeout, err = time.ParseDuration(text); err != nil || f.timeout <= 0 {
			return errors.New("write a time such as 10s or 5m")
		}
		return nil
	})
}

func (f *flags) forRun() {
	f.forSearch()
	f.forJSON()
	f.set.StringVar(&f.method, "method", "", "prune by the method `M`: auto (the default), witness, separating, linear or none")
	f.set.StringVar(&f.collection, "collection", "", "let the method separating use the collection `C`: greedy, random, split or hashed (default: the cheapest)")
	f.set.Float64Var(&f.x, "x", 0, "the density `X` of separating collections, between 0 and 1")
	f.set.StringVar(&f.trace, "trace", "", "write every step of the run to `FILE`, as JSON")
	f.set.Func("memory", "give up past this `SIZE`, such as 512MB (default 4GB)", func(text string) (err error) {
		f.memory, err = parseSize(text)
		return err
	})
}

func (f *flags) forJSON() { f.set.BoolVar(&f.json, "json", false, "print JSON") }

func (f *flags) forAttachments() {
	f.set.StringVar(&f.terminals, "terminals", "", "the terminals' labels, as a list `a,b`")
	f.set.StringVar(&f.td, "td", "", "use the tree decomposition in this PACE .td `FILE`")
}

func (f *flags) forSolve() {
	f.forReading()
	f.forRun()
	f.forAttachments()
	f.set.IntVar(&f.k, "k", 0, "the size `N` of what is sought")
	f.set.StringVar(&f.pattern, "pattern", "", "look for the graph in this `FILE`")
	f.set.IntVar(&f.balanced, "balanced", 0, "cut a tree by the paper's balanced separators, into pieces of under 1/`C` of it")
}

func (f *flags) forDecompose() {
	f.forReading()
	f.forSearch()
	f.set.StringVar(&f.heuristic, "heuristic", "", "use only the heuristic of this `NAME`: min-fill, min-degree or exact")
}

func (f *flags) forInfo() {
	f.forReading()
	f.forJSON()
}

func (f *flags) forConvert() {
	f.forReading()
	f.forAttachments()
	f.set.StringVar(&f.to, "to", "", "the `FORMAT` to write: "+strings.Join(writable(), ", "))
}

func writable() []string {
	var names []string
	for _, format := range graphio.Formats() {
		names = append(names, format.Name)
	}
	return names
}

// context ends at the timeout, if there is one.
func (f *flags) context() (context.Context, context.CancelFunc) {
	interrupted, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	context.AfterFunc(interrupted, stop) // A second interrupt ends the process.
	if f.timeout <= 0 {
		return interrupted, stop
	}
	ctx, cancel := context.WithTimeout(interrupted, f.timeout)
	return ctx, func() {
		cancel()
		stop()
	}
}

// parseSize reads "4GB", "1.5G" or "512MiB", all in powers of 1024.
func parseSize(text string) (int64, error) {
	text = strings.ToUpper(text)
	number := strings.TrimRight(text, "KMGTIB ")
	unit := strings.TrimSuffix(strings.TrimSuffix(strings.TrimSpace(text[len(number):]), "B"), "I")
	shift, known := map[string]int{"": 0, "K": 10, "M": 20, "G": 30, "T": 40}[unit]
	size, err := strconv.ParseFloat(number, 64)
	if size *= float64(int64(1) << shift); err != nil || !known || !(size >= 1<<20 && size <= 1<<60) {
		return 0, errors.New("write a size of 1MB or more, such as 512MB or 4GB")
	}
	return int64(size), nil
}
