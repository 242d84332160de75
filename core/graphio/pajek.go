package graphio

import (
	"errors"
	"strings"
)

// pajekReader reads Pajek's sections: *Vertices, and then edges or arcs as pairs, as lists or as a matrix.
type pajekReader struct {
	*lines
	b       *builder
	section string
	row     int // of a matrix
}

func readPajek(b *builder, text string) error {
	r := &pajekReader{lines: &lines{text: text}, b: b}
	for r.nextData() {
		if !strings.HasPrefix(r.rest, "*") {
			r.record()
			continue
		}
		switch section := strings.ToLower(r.word()); {
		case section == "*network" && r.section == "":
		case section == "*vertices" && r.section == "":
			r.section = section
			r.check(b.numbered(1, r.vertexCount()))
		case r.section != "" && is(section, "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix"):
			r.section, r.row = section, 0
		case r.section != "" && is(section, "*network", "*partition", "*vector", "*permutation", "*cluster"):
			b.notice("line %d: read the file's first network, and nothing from %s on", r.number, section)
			r.text = ""
		default:
			r.fail("the section %.40q is not known here", section)
		}
	}
	switch {
	case r.err == nil && r.section == "":
		return errors.New("the file has no *Vertices")
	case r.err == nil && r.section == "*matrix":
		if r.row < b.Graph.N() {
			r.fail("the matrix ends after %s", plural(r.row, "row"))
		}
		b.fold("the matrix is")
	}
	return r.err
}

func (r *pajekReader) record() {
	b, n := r.b, r.b.Graph.N()
	s := senseOf(strings.HasPrefix(r.section, "*arcs"))
	switch r.section {
	case "":
		r.fail("*Vertices must come first")
	case "*vertices":
		r.vertex()
	case "*edges", "*arcs":
		u, v := r.index("vertex", n), r.index("vertex", n)
		weight := r.word()
		if weight != "" && isLetter(weight[0]) && r.rest != "" { // It is the name of a style, before its value.
			weight = ""
		}
		r.check(b.weighted(u, v, s, weight))
	case "*matrix":
		b.twice = true
		entries := strings.Fields(r.rest)
		if len(entries) != n || r.row == n {
			r.fail("the matrix must have %d rows of %[1]d numbers", n)
		}
		for v := 0; v < n && r.err == nil; v++ {
			if !isAbsent(entries[v]) {
				r.check(b.weighted(r.row, v, unstated, entries[v]))
			}
		}
		r.row++
	default:
		for u := r.index("vertex", n); r.err == nil && r.rest != ""; {
			r.check(b.edge(u, r.index("vertex", n), s))
		}
	}
}

func (r *pajekReader) vertex() {
	v := r.index("vertex", r.b.Graph.N())
	var label string
	if rest, quoted := strings.CutPrefix(r.rest, `"`); !quoted {
		label = r.word()
	} else if label, rest, quoted = strings.Cut(rest, `"`); quoted {
		r.rest = strings.TrimSpace(rest)
	} else {
		r.fail("a quotation mark is never closed")
	}
	if r.err == nil {
		r.b.describeVertex(v, "label", label)
		r.b.describeVertex(v, "x", r.word())
		r.b.describeVertex(v, "y", r.word())
	}
}
