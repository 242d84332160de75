package session

import (
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/treedec"
)

// The questions about files and drawings. They are asked of a worker so that the page carries no parser.
const (
	Open         Op[File, Opened]                = "open"
	OpenBags     Op[File, treedec.Decomposition] = "open-bags"
	Write        Op[Export, []byte]              = "write"
	Lay          Op[Layout, []graph.Point]       = "layout"
	KnownFormats Op[bool, Formats]               = "formats"
)

const (
	drawnVertices = 1500
	drawnEdges    = 6000
)

// Drawable reports whether a graph is small enough for the page to draw it whole.
func Drawable(g *graph.Graph) bool { return g.N() <= drawnVertices && len(g.Edges) <= drawnEdges }

// File is a file to be read. A decomposition also needs its Graph.
type File struct {
	Data    []byte       `json:"data"`
	Options Options      `json:"options"`
	Graph   *graph.Graph `json:"graph,omitempty"`
	// Preview asks for the Choices, if the file can be read in several ways.
	Preview bool `json:"preview,omitempty"`
}

// Options is graphio.Options, which the page cannot import without the parsers.
type Options struct {
	Directed                          bool
	Format, Encoding, Header, Decimal string
	Undirected                        bool
	Weight                            string
}

// Opened is a file that has been read, with positions if it is Drawable.
type Opened struct {
	document.Opened
	// Bags says instead that the file is a tree decomposition, for OpenBags.
	Bags bool `json:"bags,omitempty"`
	// Choices, if there are any, stand in the place of the document. Notices then says why there is a choice.
	Choices []Choice `json:"choices,omitempty"`
}

// CutFlag takes off the last clause of a reader's notice if that names a flag, as the notice of every choice does.
func CutFlag(notice string) (finding string, found bool) {
	if end := strings.LastIndex(notice, "; "); end >= 0 && strings.Contains(notice[end:], " --") {
		return notice[:end], true
	}
	return notice, false
}

// SortNotices parts the notices that name another reading from the rest.
func SortNotices(notices []string) (choices, rest []string) {
	for _, notice := range notices {
		if _, found := CutFlag(notice); found {
			choices = append(choices, notice)
		} else {
			rest = append(rest, notice)
		}
	}
	return choices, rest
}

// Choice is one way to read a file.
type Choice struct {
	Title   string  `json:"title"`
	Options Options `json:"options"`
	// Drawing has positions only if it is small.
	Drawing document.Drawing `json:"drawing"`
}

// Export is a document whose graph is to be written in a format.
type Export struct {
	Document *document.Document `json:"document"`
	Format   string             `json:"format"`
}

// Layout is a graph to be laid out.
type Layout struct {
	Graph *graph.Graph `json:"graph"`
	Seed  uint64       `json:"seed"`
}

// Formats is what the worker can read and write.
type Formats struct {
	Readable []string `json:"readable"`
	Writable []Format `json:"writable"`
}

// Format is a graphio.Format.
type Format struct{ Name, Title, Extension string }
