// Package graphio reads and writes the files that graphs come in.
//
// [Read] tells the format from the content and takes a file as people save it,
// in any common encoding and with any line ends. Where a file can be read in
// two ways, it either refuses it or says in a notice which way it took, and
// [Options] chooses the other. Reading takes time linear in the file's size.
package graphio

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
	"repsets/core/treedec"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = textfile.MaxBytes

// File is a graph and what came with it.
type File struct {
	Graph *graph.Graph
	// Positions has a point for every vertex, or is nil. It is in the file's
	// own units, with y growing downwards.
	Positions     []graph.Point
	Terminals     []int
	Decomposition *treedec.Decomposition // checked for form only
	Format        string
	Notices       []string // what was guessed, dropped or changed
}

// Options settles what a file leaves open. The zero value lets the content decide.
type Options struct {
	// Directed makes the graph directed. An edge whose file gives it no
	// direction runs as written; one that is undirected becomes two arcs.
	Directed bool
	Format   string // one of [Readable]
	Encoding string // such as "utf-8" or "windows-1250"
	Header   string // "yes" or "no": whether a table's first row is a header
	Decimal  string // "." or ",": a table's decimal mark
}

type reader struct {
	format string
	read   func(b *builder, text string) error
}

func readers() []reader {
	return []reader{
		{"edges", readTable}, {"csv", readTable}, {"tsv", readTable}, {"matrix", readTable},
		{"json", readNodeLink}, {"dot", readDOT}, {"graphml", readGraphML}, {"gml", readGML},
		{"graph6", readGraph6}, {"digraph6", readGraph6},
		{"dimacs", readDIMACS}, {"gr", readGR}, {"stp", readSTP}, {"hcp", readHCP},
	}
}

// Readable names the formats that [Read] knows.
func Readable() []string {
	var names []string
	for _, r := range readers() {
		names = append(names, r.format)
	}
	return names
}

// Read reads a graph in any of the [Readable] formats. It drops loops and
// merges parallel edges into the lightest, with a notice. An error names the
// line and the cause.
func Read(data []byte, opt Options) (*File, error) {
	if err := opt.check(); err != nil {
		return nil, err
	}
	text, notices, err := textfile.Decode(data, opt.Encoding)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the file is empty")
	}
	b := &builder{opt: opt, File: File{Graph: &graph.Graph{Edges: []graph.Edge{}}, Format: opt.Format, Notices: notices}}
	if b.Format == "" {
		if b.Format, err = detect(text); err != nil {
			return nil, err
		}
	}
	if err := readers()[slices.Index(Readable(), b.Format)].read(b, text); err != nil {
		return nil, err
	}
	return b.finish()
}

func (o Options) check() error {
	switch {
	case o.Format != "" && !slices.Contains(Readable(), o.Format):
		return fmt.Errorf("the format %q is none of %s", o.Format, strings.Join(Readable(), ", "))
	case o.Header != "" && o.Header != "yes" && o.Header != "no":
		return fmt.Errorf("header is %q, but must be yes or no", o.Header)
	case o.Decimal != "" && o.Decimal != "." && o.Decimal != ",":
		return fmt.Errorf(`the decimal mark is %q, but must be "." or ","`, o.Decimal)
	}
	return nil
}

// atLine puts the line in front of err, unless that is nil.
func atLine(line int, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("line %d: %w", line, err)
}

// is reports whether word is one of the choices, in any letter case.
func is(word string, choices ...string) bool {
	return slices.ContainsFunc(choices, func(c string) bool { return strings.EqualFold(word, c) })
}

func hasPrefix(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' }

func isDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
