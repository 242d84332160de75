package server

import (
	"bytes"

	"repsets/core/document"
	"repsets/core/document/anyfile"
	"repsets/core/graph"
	"repsets/core/graphio"
	"repsets/core/layout"
	"repsets/core/session"
	"repsets/core/treedec"
)

func (s *Server) serveFiles() {
	serve(s, session.Open, open)
	serve(s, session.OpenBags, openBags)
	serve(s, session.Write, func(e session.Export) ([]byte, error) {
		var out bytes.Buffer
		d := e.Document
		err := graphio.Write(&out, &graphio.File{Graph: &d.Graph.Graph, Positions: d.Graph.Positions, Terminals: d.Terminals, Decomposition: d.Decomposition}, e.Format)
		return out.Bytes(), err
	})
	serve(s, session.Lay, func(l session.Layout) ([]graph.Point, error) { return layout.Auto(l.Graph, l.Seed), nil })
	serve(s, session.KnownFormats, func(bool) (session.Formats, error) {
		formats := session.Formats{Readable: graphio.Readable()}
		for _, format := range graphio.Formats() {
			formats.Writable = append(formats.Writable, session.Format(format))
		}
		return formats, nil
	})
}

func open(f session.File) (session.Opened, error) {
	if graphio.IsDecomposition(f.Data) {
		return session.Opened{Bags: true}, nil
	}
	opened, err := anyfile.Open(f.Data, graphio.Options(f.Options))
	if err != nil {
		return session.Opened{}, err
	}
	if g := &opened.Document.Graph; opened.Kind == document.KindGraph && (session.Drawable(&g.Graph) || g.Positions != nil) {
		g.Positions = layout.Normalise(&g.Graph, g.Positions)
	}
	return session.Opened{Opened: *opened}, nil
}

func openBags(f session.File) (treedec.Decomposition, error) {
	d, err := graphio.ReadDecomposition(f.Data, f.Graph)
	if err != nil {
		return treedec.Decomposition{}, err
	}
	return *d, d.Validate(f.Graph)
}
