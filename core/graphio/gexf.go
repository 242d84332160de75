package graphio

import (
	"cmp"
	"encoding/xml"
	"errors"
)

// gexfReader reads GEXF, as Gephi saves it. Nested nodes are flattened, and times are ignored.
type gexfReader struct {
	*xmlReader
	b *builder
	// titles names the attributes, by their class and id.
	titles map[[2]string]string
	usual  sense
}

func readGEXF(b *builder, text string) error {
	r := &gexfReader{b: b, titles: map[[2]string]string{}}
	err := readXML(text, "gexf", func(x *xmlReader) error {
		r.xmlReader = x
		return x.each(r.element)
	})
	if err != nil {
		return err
	}
	b.flip()
	return cmp.Or(b.checkDeclared(), b.checkNotEmpty())
}

func (r *gexfReader) element(e xml.StartElement) error {
	switch e.Name.Local {
	case "graph":
		r.b.Graph.Directed = is(valueOf(e, "defaultedgetype"), "directed")
		r.usual = senseOf(r.b.Graph.Directed)
		return r.each(r.element)
	case "nodes", "edges":
		return r.each(r.element)
	case "attributes":
		return r.each(func(a xml.StartElement) error {
			r.titles[[2]string{valueOf(e, "class"), valueOf(a, "id")}] = valueOf(a, "title")
			return r.Skip()
		})
	case "node":
		return r.node(e)
	case "edge":
		return r.edge(e)
	}
	return r.Skip()
}

func (r *gexfReader) node(e xml.StartElement) error {
	v, err := declareNode(r.b, e)
	if err != nil {
		return err
	}
	r.b.describeVertex(v, "label", valueOf(e, "label"))
	return r.values("node", func(name, text string) error {
		r.b.describeVertex(v, name, text)
		return nil
	})
}

func (r *gexfReader) edge(e xml.StartElement) error {
	source, hasSource := attribute(e, "source")
	target, hasTarget := attribute(e, "target")
	if !hasSource || !hasTarget {
		return errors.New("an edge needs a source and a target")
	}
	s := r.usual
	if kind := valueOf(e, "type"); kind != "" {
		s = senseOf(is(kind, "directed"))
	}
	if err := r.b.refer(source, target, s, r.line()); err != nil {
		return err
	}
	edge := r.b.lastEdge()
	take := func(name, text string) error { return r.b.describeEdge(edge, name, text) }
	return cmp.Or(take("weight", valueOf(e, "weight")), take("label", valueOf(e, "label")), r.values("edge", take))
}

// values reads what is inside a node or an edge.
func (r *gexfReader) values(class string, take describe) error {
	return r.each(func(e xml.StartElement) error {
		switch e.Name.Local {
		case "attvalues":
			return r.values(class, take)
		case "attvalue":
			id := cmp.Or(valueOf(e, "for"), valueOf(e, "id"))
			return cmp.Or(take(cmp.Or(r.titles[[2]string{class, id}], id), valueOf(e, "value")), r.Skip())
		case "position":
			return cmp.Or(take("x", valueOf(e, "x")), take("y", valueOf(e, "y")), r.Skip())
		}
		return r.element(e)
	})
}
