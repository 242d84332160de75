package graphio

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"repsets/core/internal/textfile"
)

// graphmlReader reads GraphML, and yEd's labels and positions in it. Nested graphs are flattened.
type graphmlReader struct {
	*xml.Decoder
	b        *builder
	names    map[string]string // of the keys, by id
	defaults map[string]string // of the edge attributes that we read, by name
	graphs   int
}

// describe takes an attribute of the node or edge being read.
type describe func(name, text string) error

func readGraphML(b *builder, text string) error {
	if err := measureXML(text); err != nil {
		return err
	}
	r := &graphmlReader{Decoder: xml.NewDecoder(strings.NewReader(text)), b: b, names: map[string]string{}, defaults: map[string]string{}}
	r.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil } // already decoded
	r.Entity = xml.HTMLEntity
	_, err := r.children(func(root xml.StartElement) error {
		if !is(root.Name.Local, "graphml") {
			return fmt.Errorf("the file is XML with the root <%.40s>, and only GraphML is read", root.Name.Local)
		}
		return r.each(r.topLevel)
	})
	if e, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return atLine(e.Line, fmt.Errorf("the XML is malformed: %.100s", e.Msg))
	}
	switch {
	case !errors.Is(err, io.EOF):
		return atLine(r.line(), err)
	case r.graphs == 0:
		return errors.New("the GraphML has no <graph>")
	case r.graphs > 1:
		b.notice("read the first of the file's %d graphs", r.graphs)
	}
	b.flip()
	return b.checkDeclared()
}

// measureXML refuses a file past the limits, long before parsing would.
func measureXML(text string) error {
	depth, nodes, edges := 0, 0, 0
	for _, tag, found := strings.Cut(text, "<"); found; _, tag, found = strings.Cut(tag, "<") {
		switch {
		case strings.HasPrefix(tag, "!--"):
			_, tag, _ = strings.Cut(tag, "-->")
		case strings.HasPrefix(tag, "![CDATA["):
			_, tag, _ = strings.Cut(tag, "]]>")
		case strings.HasPrefix(tag, "/"):
			depth--
		case !strings.HasPrefix(tag, "!") && !strings.HasPrefix(tag, "?"):
			if depth >= textfile.MaxDepth {
				return atLine(textfile.LineAt(text, len(text)-len(tag)), textfile.ErrTooDeep)
			}
			if hasPrefix(tag, "node") && len(tag) > 4 && tag[4] <= ' ' {
				nodes++
			} else if hasPrefix(tag, "edge") && len(tag) > 4 && tag[4] <= ' ' {
				edges++
			}
			if tag = tagEnd(tag); !strings.HasPrefix(tag, "/") {
				depth++
			}
		}
	}
	return withinLimits(nodes, edges)
}

// tagEnd skips to the "/>" or ">" that ends a tag.
func tagEnd(tag string) string {
	var quote byte
	for i := range len(tag) {
		switch c := tag[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '/' || c == '>':
			return tag[i:]
		}
	}
	return ""
}

func (r *graphmlReader) line() int {
	line, _ := r.InputPos()
	return line
}

// children visits the elements inside the current one, and gives its own text. visit must read its element to the end.
func (r *graphmlReader) children(visit func(e xml.StartElement) error) (string, error) {
	var text []byte
	for {
		token, err := r.Token()
		switch t := token.(type) {
		case xml.StartElement:
			err = visit(t)
		case xml.CharData:
			if len(text) > 0 || len(bytes.TrimSpace(t)) > 0 {
				text = append(text, t...)
			}
		case xml.EndElement:
			return string(text), nil
		}
		if err != nil {
			return "", err
		}
	}
}

func (r *graphmlReader) each(visit func(e xml.StartElement) error) error {
	_, err := r.children(visit)
	return err
}

func attribute(e xml.StartElement, name string) (value string, ok bool) {
	for _, a := range e.Attr {
		if is(a.Name.Local, name) {
			return a.Value, true
		}
	}
	return "", false
}

func valueOf(e xml.StartElement, name string) string {
	value, _ := attribute(e, name)
	return value
}

func (r *graphmlReader) topLevel(e xml.StartElement) error {
	switch {
	case is(e.Name.Local, "key"):
		name := strings.ToLower(cmp.Or(valueOf(e, "attr.name"), valueOf(e, "id")))
		r.names[valueOf(e, "id")] = name
		return r.each(func(child xml.StartElement) error {
			text, err := r.children(r.skip)
			if is(child.Name.Local, "default") && is(valueOf(e, "for"), "edge", "all", "") && is(name, append(spareNames(), "weight")...) {
				r.defaults[name] = text
			}
			return err
		})
	case is(e.Name.Local, "graph"):
		if r.graphs++; r.graphs == 1 {
			r.b.Graph.Directed = is(valueOf(e, "edgedefault"), "directed")
			return r.graph(e)
		}
	}
	return r.Skip()
}

func (r *graphmlReader) skip(xml.StartElement) error { return r.Skip() }

func (r *graphmlReader) graph(e xml.StartElement) error {
	s := unstated
	if usual := valueOf(e, "edgedefault"); usual != "" {
		s = senseOf(is(usual, "directed"))
	}
	return r.each(func(e xml.StartElement) error {
		switch {
		case is(e.Name.Local, "node"):
			return r.node(e)
		case is(e.Name.Local, "edge"):
			return r.edge(e, s)
		case is(e.Name.Local, "hyperedge"):
			return errors.New("a hyperedge has no place in a graph")
		}
		return r.Skip()
	})
}

func (r *graphmlReader) node(e xml.StartElement) error {
	id, ok := attribute(e, "id")
	if !ok {
		return errors.New("a node has no id")
	}
	v, err := r.b.declare(id)
	if err != nil {
		return err
	}
	return r.contents(func(name, text string) error {
		r.b.describeVertex(v, name, text)
		return nil
	})
}

func (r *graphmlReader) edge(e xml.StartElement, usual sense) error {
	source, hasSource := attribute(e, "source")
	target, hasTarget := attribute(e, "target")
	if !hasSource || !hasTarget {
		return errors.New("an edge needs a source and a target")
	}
	s, err := statedSense(valueOf(e, "directed"))
	if err := cmp.Or(err, r.b.refer(source, target, cmp.Or(s, usual), r.line())); err != nil {
		return err
	}
	edge := r.b.lastEdge()
	take := func(name, text string) error { return r.b.describeEdge(edge, name, text) }
	for _, name := range append(spareNames(), "weight") {
		err = cmp.Or(err, take(name, cmp.Or(valueOf(e, name), r.defaults[name])))
	}
	if err != nil {
		return err
	}
	return r.contents(take)
}

// contents reads the data and the nested graphs of a node or an edge.
func (r *graphmlReader) contents(take describe) error {
	return r.each(func(e xml.StartElement) error {
		switch {
		case is(e.Name.Local, "graph"):
			return r.graph(e)
		case is(e.Name.Local, "data"):
			text, err := r.children((&yEdGraphics{r: r, take: take}).read)
			if key := valueOf(e, "key"); err == nil {
				return take(cmp.Or(r.names[key], key), text)
			}
			return err
		}
		return r.Skip()
	})
}

// yEdGraphics finds the first label and the first rectangle among yEd's graphics.
type yEdGraphics struct {
	r                *graphmlReader
	take             describe
	labelled, placed bool
}

func (y *yEdGraphics) read(e xml.StartElement) error {
	if is(e.Name.Local, "geometry", "rectd") && !y.placed {
		middle := func(start, extent string) (float64, bool) {
			from, ok := coordinate(valueOf(e, start))
			size, _ := coordinate(valueOf(e, extent))
			return from + size/2, ok
		}
		across, hasX := middle("x", "width")
		down, hasY := middle("y", "height")
		if y.placed = hasX && hasY; y.placed { // the one kind of GraphML whose y grows downwards
			return cmp.Or(y.take("x", decimal(across)), y.take("y", decimal(-down)), y.r.Skip())
		}
	}
	text, err := y.r.children(y.read)
	if text = cmp.Or(text, valueOf(e, "text")); err != nil || y.labelled || text == "" || !is(e.Name.Local, "nodelabel", "edgelabel", "label", "label.text") {
		return err
	}
	y.labelled = true
	return y.take("label", text)
}
