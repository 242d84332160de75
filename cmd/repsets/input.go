package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"syscall"

	"repsets/core/document"
	"repsets/core/document/anyfile"
	"repsets/core/graph"
	"repsets/core/graphio"
)

// read gives a file's bytes, but only enough of an overlong one to have it refused.
func (c *console) read(path string) ([]byte, error) {
	var data bytes.Buffer
	source := c.in
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, inFile(path, err)
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil {
			if info.Size() > graphio.MaxBytes {
				return nil, refuse("%s: the file is past the limit of 64 MB", path)
			}
			data.Grow(int(info.Size()) + bytes.MinRead)
		}
		source = file
	} else if c.in = nil; source == nil {
		return nil, refuse("only one file can be - (standard input)")
	}
	_, err := data.ReadFrom(io.LimitReader(source, graphio.MaxBytes+1))
	return data.Bytes(), inFile(path, err)
}

// inFile makes err, unless that is nil, a refusal that names the file.
func inFile(path string, err error) error {
	if err == nil {
		return nil
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return refuse("%s: %s", fileName(path), systemCause(e))
	}
	return refuse("%s: %v", fileName(path), err)
}

// systemCause says why the system cannot open, read or write a file. A rare cause keeps the system's own words.
func systemCause(e *fs.PathError) string {
	if info, err := os.Stat(e.Path); err == nil && info.IsDir() {
		return "it is a folder, not a file"
	}
	switch {
	case errors.Is(e, fs.ErrNotExist), errors.Is(e, syscall.ENOTDIR):
		return "there is no such file or folder"
	case errors.Is(e, fs.ErrPermission):
		return "you have no permission to use the file"
	case errors.Is(e, syscall.ENOSPC):
		return "the disk is full"
	}
	return "the system cannot use the file: " + e.Err.Error()
}

func fileName(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}

func (c *console) open(path string, opt graphio.Options) (*document.Opened, error) {
	data, err := c.read(path)
	if err != nil {
		return nil, err
	}
	opened, err := anyfile.Open(data, opt)
	if err != nil {
		return nil, inFile(path, err)
	}
	for _, notice := range opened.Notices {
		c.notice("%s: %s", fileName(path), notice)
	}
	if g := &opened.Document.Graph; opt.Directed && !g.Directed && opened.Kind == document.KindDocument {
		g.Directed = true
		for _, e := range g.Edges {
			g.Edges = append(g.Edges, graph.Edge{U: e.V, V: e.U, W: e.W})
		}
		c.notice("%s: the graph is directed, so each undirected edge became two opposite arcs", fileName(path))
	}
	if g := &opened.Document.Graph; opt.Undirected && g.Directed {
		g.Directed = false
		if _, merged := g.Simplify(); merged > 0 {
			c.notice("%s: the graph is undirected, so opposite arcs were merged into the lighter", fileName(path))
		}
	}
	return opened, nil
}

// openGraph opens a file that must hold a graph.
func (c *console) openGraph(path string, opt graphio.Options) (*document.Document, error) {
	opened, err := c.open(path, opt)
	switch {
	case err != nil:
		return nil, err
	case opened.Kind == document.KindMatroids:
		return nil, refuse("%s holds matroids, not a graph", fileName(path))
	}
	return opened.Document, nil
}

// attach gives d's graph the terminals and the decomposition that the flags name.
func (c *console) attach(d *document.Document, f *flags) (err error) {
	if f.given["terminals"] {
		if d.Terminals, err = findTerminals(&d.Graph.Graph, f.terminals); err != nil {
			return err
		}
	}
	if !f.given["td"] {
		return nil
	}
	data, err := c.read(f.td)
	if err != nil {
		return err
	}
	if d.Decomposition, err = graphio.ReadDecomposition(data, &d.Graph.Graph); err == nil {
		d.Order, err = nil, d.Decomposition.Validate(&d.Graph.Graph)
	}
	return inFile(f.td, err)
}

// findTerminals reads labels as one row of CSV, so that quotation marks can protect a comma.
func findTerminals(g *graph.Graph, list string) ([]int, error) {
	reader := csv.NewReader(strings.NewReader(list))
	reader.TrimLeadingSpace, reader.LazyQuotes = true, true
	labels, err := reader.Read()
	if err != nil {
		return nil, refuse("--terminals needs a list of labels, such as a,b")
	}
	index := make(map[string]int, g.N())
	for v, label := range g.Labels {
		index[label] = v
	}
	var terminals []int
	for _, label := range labels {
		v, ok := index[label]
		if !ok {
			v, ok = index[strings.TrimSpace(label)]
		}
		if !ok {
			return nil, refuse("the terminal %q is not a vertex of the graph", label)
		}
		terminals = append(terminals, v)
	}
	slices.Sort(terminals)
	return slices.Compact(terminals), nil
}
