package graphio

import (
	"cmp"
	"encoding/xml"
	"errors"
	"strings"
)

// graphmlReader reads GraphML, with yEd's graphics and Graphonline's attributes. Nested graphs are flattened.
type graphmlReader struct {
	*xmlReader
	b        *builder
	names    map[string]string // of the keys, by id
	defaults map[string]string // of the edge attributes that we read, by name
	graphs   int
	// terminal is the default for the nodes.
	terminal string
	// plain counts the edges that yEd draws without an arrow, and strange the elements of a graph that were passed over.
	plain, strange int
}

func readGraphML(b *builder, text string) error {
	r := &graphmlReader{b: b, names: map[string]string{}, defaults: map[string]string{}}
	err := readXML(text, "graphml", func(x *xmlReader) error {
		r.xmlReader = x
		return r.each(r.topLevel)
	})
	switch {
	case err != nil:
		return err
	case r.graphs == 0:
		return errors.New("the GraphML has no <graph>")
	case r.strange > 0 && b.Graph.N() == 0:
		return b.checkNotEmpty()
	case r.graphs > 1:
		b.notice("read the first of the file's %d graphs", r.graphs)
	}
	if b.Graph.Directed && r.plain > 0 && r.plain == len(b.Graph.Edges) && !b.opt.Directed {
		b.guessDirection(false, "no edge is drawn with an arrow")
		b.opt.Undirected = true
	}
	b.flip()
	return b.checkDeclared()
}

func (r *graphmlReader) topLevel(e xml.StartElement) error {
	switch {
	case is(e.Name.Local, "key"):
		name := strings.ToLower(cmp.Or(valueOf(e, "attr.name"), valueOf(e, "id")))
		r.names[valueOf(e, "id")] = name
		return r.each(func(child xml.StartElement) error {
			text, err := r.children(r.skip)
			switch owner := valueOf(e, "for"); {
			case !is(child.Name.Local, "default"):
			case name == "terminal" && is(owner, "node", "all", ""):
				r.terminal = text
			case is(owner, "edge", "all", "") && is(name, r.b.weightNames()...):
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

func (r *graphmlReader) graph(e xml.StartElement) error {
	s := unstated
	if usual := valueOf(e, "edgedefault"); usual != "" {
		s = senseOf(is(usual, "directed"))
	}
	return r.parts(s)
}

func (r *graphmlReader) parts(s sense) error {
	return r.each(func(e xml.StartElement) error {
		switch {
		case is(e.Name.Local, "nodes", "edges"):
			return r.parts(s)
		case is(e.Name.Local, "node"):
			return r.node(e)
		case is(e.Name.Local, "edge"):
			return r.edge(e, s)
		case is(e.Name.Local, "hyperedge"):
			return errors.New("a hyperedge has no place in a graph")
		case !is(e.Name.Local, "data", "desc"):
			r.strange++
		}
		return r.Skip()
	})
}

func (r *graphmlReader) node(e xml.StartElement) error {
	v, err := declareNode(r.b, e)
	if err != nil {
		return err
	}
	r.b.describeVertex(v, "terminal", r.terminal)
	r.b.describeVertex(v, "label", valueOf(e, "mainText"))
	if down, ok := coordinate(valueOf(e, "positionY")); ok {
		r.b.describeVertex(v, "x", valueOf(e, "positionX"))
		r.b.describeVertex(v, "y", decimal(-down))
	}
	return r.contents(func(name, text string) error {
		r.b.describeVertex(v, name, text)
		return nil
	})
}

func (r *graphmlReader) edge(e xml.StartElement, usual sense) error {
	source, hasSource := attribute(e, "source")
	target, hasTarget := attribute(e, "target")
	if !hasSource && !hasTarget {
		source, hasSource = attribute(e, "vertex1")
		target, hasTarget = attribute(e, "vertex2")
	}
	if !hasSource || !hasTarget {
		return errors.New("an edge needs a source and a target")
	}
	s, err := statedSense(cmp.Or(valueOf(e, "directed"), valueOf(e, "isDirect")))
	if err := cmp.Or(err, r.b.refer(source, target, cmp.Or(s, usual), r.line())); err != nil {
		return err
	}
	edge := r.b.lastEdge()
	take := func(name, text string) error { return r.b.describeEdge(edge, name, text) }
	for _, name := range r.b.weightNames() {
		if !is(valueOf(e, "useWeight"), "false") {
			err = cmp.Or(err, take(name, cmp.Or(valueOf(e, name), r.defaults[name])))
		}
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
	if is(e.Name.Local, "arrows") && valueOf(e, "source") == "none" && valueOf(e, "target") == "none" {
		y.r.plain++
	}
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
