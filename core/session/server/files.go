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
	if f.Preview && len(f.Data) <= mostPreviewed {
		if question := preview(f, opened, err); len(question.Choices) > 0 {
			return question, nil
		}
	}
	if err != nil {
		return session.Opened{}, err
	}
	if g := &opened.Document.Graph; opened.Kind == document.KindGraph && (session.Drawable(&g.Graph) || g.Positions != nil) {
		g.Positions = layout.Normalise(&g.Graph, g.Positions)
	}
	return session.Opened{Opened: *opened}, nil
}

const (
	// mostPreviewed is the size in bytes of the largest file that is read in every way, and mostSketched the most edges that are then drawn.
	mostPreviewed = 1 << 19
	mostSketched  = 400
)

// preview reads a file in each way that it can be, after the usual one has given opened or fault. It has no choices if there is no other.
func preview(f session.File, opened *document.Opened, fault error) (question session.Opened) {
	if fault != nil {
		question.Notices = []string{fault.Error()}
	} else if opened.Kind == document.KindGraph {
		question.Notices, _ = session.SortNotices(opened.Notices)
	}
	if len(question.Notices) == 0 {
		return question
	}
	for _, reading := range graphio.Readings(f.Data, graphio.Options(f.Options)) {
		file, err := graphio.Read(f.Data, reading.Options)
		if err != nil {
			continue
		}
		choice := session.Choice{Title: reading.Title, Options: session.Options(reading.Options), Drawing: document.Drawing{Graph: *file.Graph}}
		if max(file.Graph.N(), len(file.Graph.Edges)) <= mostSketched {
			choice.Drawing.Positions = layout.Normalise(file.Graph, file.Positions)
		}
		question.Choices = append(question.Choices, choice)
	}
	if fault == nil && len(question.Choices) == 1 {
		question.Choices = nil
	}
	return question
}

func openBags(f session.File) (treedec.Decomposition, error) {
	d, err := graphio.ReadDecomposition(f.Data, f.Graph)
	if err != nil {
		return treedec.Decomposition{}, err
	}
	return *d, d.Validate(f.Graph)
}
