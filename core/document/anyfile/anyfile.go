// Package anyfile opens whatever a user has, as a document. It is apart from
// package document so that the page need not carry the parsers.
package anyfile

import (
	"repsets/core/document"
	"repsets/core/graphio"
)

// Open tells by content between a document, a link, a file of matroids and a
// graph file, which it reads under opt.
func Open(data []byte, opt graphio.Options) (*document.Opened, error) {
	if opt.Format == "" {
		if opened, err := document.Open(data, opt.Encoding); opened != nil || err != nil {
			return opened, err
		}
	}
	f, err := graphio.Read(data, opt)
	if err != nil {
		return nil, err
	}
	d := &document.Document{
		Version: document.Version, Graph: document.Drawing{Graph: *f.Graph, Positions: f.Positions},
		Terminals: f.Terminals, Decomposition: f.Decomposition,
	}
	return &document.Opened{Document: d, Kind: document.KindGraph, Format: f.Format, Notices: f.Notices}, nil
}
