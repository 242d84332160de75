package session

import (
	"bytes"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/graphio"
	"repsets/core/layout"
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
}

// Options settles what a file leaves open.
type Options = graphio.Options

// Opened is a file that has been read, with positions if it is Drawable.
type Opened struct {
	document.Opened
	// Bags says instead that the file is a tree decomposition, for OpenBags.
	Bags bool `json:"bags,omitempty"`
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
	Readable []string         `json:"readable"`
	Writable []graphio.Format `json:"writable"`
}

func (s *Session) serveFiles() {
	serve(s, Open, open)
	serve(s, OpenBags, openBags)
	serve(s, Write, func(e Export) ([]byte, error) {
		var out bytes.Buffer
		d := e.Document
		err := graphio.Write(&out, &graphio.File{Graph: &d.Graph.Graph, Positions: d.Graph.Positions, Terminals: d.Terminals, Decomposition: d.Decomposition}, e.Format)
		return out.Bytes(), err
	})
	serve(s, Lay, func(l Layout) ([]graph.Point, error) { return layout.Auto(l.Graph, l.Seed), nil })
	serve(s, KnownFormats, func(bool) (Formats, error) { return Formats{graphio.Readable(), graphio.Formats()}, nil })
}

func open(f File) (Opened, error) {
	if graphio.IsDecomposition(f.Data) {
		return Opened{Bags: true}, nil
	}
	opened, err := document.Open(f.Data, f.Options)
	if err != nil {
		return Opened{}, err
	}
	if g := &opened.Document.Graph; opened.Kind == document.KindGraph && (Drawable(&g.Graph) || g.Positions != nil) {
		g.Positions = layout.Normalise(&g.Graph, g.Positions)
	}
	return Opened{Opened: *opened}, nil
}

func openBags(f File) (treedec.Decomposition, error) {
	d, err := graphio.ReadDecomposition(f.Data, f.Graph)
	if err != nil {
		return treedec.Decomposition{}, err
	}
	return *d, d.Validate(f.Graph)
}
