// Package graphio reads and writes the files that graphs come in.
//
// [Read] tells the format from the content and takes a file as people save it,
// in any common encoding and with any line ends. Where a file can be read in
// two ways, it either refuses it or says in a notice which way it took;
// [Readings] lists the ways, and [Options] chooses one. Reading takes time linear in the file's size.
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
	// Undirected makes an edge of every arc.
	Undirected bool
	// Weight names the attribute or the column that has the weights, or is "none".
	Weight string
}

// Reading is a way to read a file.
type Reading struct {
	Title   string // such as "as an adjacency matrix"
	Options Options
}

type reader struct {
	format, title string
	read          func(b *builder, text string) error
	// unmarked says that files of the format look like tables, so that only reading one tells.
	unmarked bool
}

func readers() []reader {
	return []reader{
		{"edges", "an edge list", readTable, false},
		{"csv", "an edge list", readTable, false},
		{"tsv", "an edge list", readTable, false},
		{"matrix", "an adjacency matrix", readMatrix, false},
		{"json", "JSON", readNodeLink, false},
		{"dot", "DOT", readDOT, false},
		{"graphml", "GraphML", readGraphML, false},
		{"gml", "GML", readGML, false},
		{"graph6", "graph6", readGraph6, false},
		{"digraph6", "digraph6", readGraph6, false},
		{"dimacs", "DIMACS", readDIMACS, false},
		{"gr", "PACE", readGR, false},
		{"stp", "SteinLib", readSTP, false},
		{"hcp", "TSPLIB", readTSPLIB, false},
		{"tsp", "TSPLIB", readTSPLIB, false},
		{"lists", "adjacency lists", readLists, true},
		{"arrows", "edges with signs between their ends", readArrows, true},
		{"metis", "METIS", readMETIS, true},
		{"counted", "contest input, with its size first", readCounted, true},
		{"tgf", "TGF", readTGF, true},
		{"sif", "SIF", readSIF, true},
		{"code", "code", readLiteral, false},
		{"pairs", "a list of edges in brackets", readLiteral, false},
		{"markdown", "a Markdown table", readMarkdown, false},
		{"mermaid", "Mermaid", readMermaid, false},
		{"mtx", "Matrix Market", readMatrixMarket, false},
		{"pajek", "Pajek", readPajek, false},
		{"gexf", "GEXF", readGEXF, false},
		{"sparse6", "sparse6", readSparse6, false},
	}
}

func readerOf(format string) reader { return readers()[slices.Index(Readable(), format)] }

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
	a := read(data, opt)
	if a.err != nil {
		return nil, a.err
	}
	return new(a.File), nil
}

// Readings lists the ways to read a file, and is empty if there is no choice. The one that [Read] takes
// comes first, unless that refuses the file. Its notices or its error name the others.
func Readings(data []byte, opt Options) []Reading {
	switch a := read(data, opt); {
	case a.builder == nil || len(a.others) == 0:
		return nil
	case a.err != nil:
		return a.others
	default:
		return slices.Insert(a.others, 0, Reading{"as " + readerOf(a.Format).title, opt})
	}
}

func read(data []byte, opt Options) attempt {
	if err := opt.check(); err != nil {
		return attempt{err: err}
	}
	text, notices, err := textfile.Decode(data, opt.Encoding)
	if err != nil {
		return attempt{err: err}
	}
	if strings.TrimSpace(text) == "" {
		return attempt{err: errors.New("the file is empty")}
	}
	a := choose(text, opt)
	a.Notices = append(notices, a.Notices...)
	return a
}

func (o Options) check() error {
	switch {
	case o.Format != "" && !slices.Contains(Readable(), o.Format):
		return fmt.Errorf("the format %q is none of %s", o.Format, strings.Join(Readable(), ", "))
	case o.Directed && o.Undirected:
		return errors.New("a graph cannot be both directed and undirected")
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
