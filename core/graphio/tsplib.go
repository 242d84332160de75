package graphio

import (
	"errors"
	"strings"

	"repsets/core/graph"
)

// tsplibReader reads TSPLIB's lines "KEY : value" and its sections, for the types HCP, TSP and ATSP.
type tsplibReader struct {
	*lines
	b *builder
	// kind, rule and layout are the TYPE, the EDGE_WEIGHT_TYPE and the format of the edges or weights.
	kind, rule, layout string
	// sized, placed and listed say that the dimension, the points and the edges have been read.
	sized, placed, listed bool
}

func readTSPLIB(b *builder, text string) error {
	r := &tsplibReader{lines: &lines{text: text}, b: b}
	for r.next() {
		key, value := tsplibEntry(r.rest)
		r.rest = value
		r.entry(strings.ToUpper(key))
	}
	if r.err == nil && !r.listed {
		return errors.New("the file has no EDGE_DATA_SECTION, EDGE_WEIGHT_SECTION or NODE_COORD_SECTION")
	}
	b.flip()
	return r.err
}

func (r *tsplibReader) entry(key string) {
	switch {
	case key == "TYPE":
		if r.kind = strings.ToUpper(r.word()); !is(r.kind, "HCP", "TSP", "ATSP") {
			r.fail("the TSPLIB type is %.40q, and only HCP, TSP and ATSP are read", r.kind)
		}
	case key == "DIMENSION" && !r.sized:
		r.check(r.b.numbered(1, r.vertexCount()))
		r.sized = true
	case key == "EDGE_WEIGHT_TYPE":
		r.rule = strings.ToUpper(r.word())
	case key == "EDGE_DATA_FORMAT" || key == "EDGE_WEIGHT_FORMAT":
		r.layout = strings.ToUpper(r.word())
	case strings.HasPrefix(key, "FIXED_EDGES"):
		r.fail("the file has fixed edges, which a tour must use, and no problem here can require that; remove that section to go without them")
	case key == "EOF":
		r.text = ""
	case strings.HasSuffix(key, "_SECTION"):
		r.section(key)
	case r.listed && r.b.Format == "tsp" && isNumber(key):
		r.fail("there are more numbers than DIMENSION allows")
	}
}

func (r *tsplibReader) section(key string) {
	n := r.b.Graph.N()
	complete := key == "EDGE_WEIGHT_SECTION" || key == "NODE_COORD_SECTION" && r.kind != "HCP" && r.rule != "EXPLICIT"
	switch {
	case !r.sized:
		r.fail("the edges come before DIMENSION")
	case r.listed && (complete || key == "EDGE_DATA_SECTION"):
		r.fail("the edges have been given already")
	case complete && int64(n)*int64(n-1)/2 > graph.MaxEdges:
		r.check(errManyEdges)
	case key == "EDGE_DATA_SECTION":
		r.b.Format, r.listed = "hcp", true
		readHCPEdges(r.b, r.lines, r.layout == "ADJ_LIST")
	case key == "EDGE_WEIGHT_SECTION":
		r.b.Format = "tsp"
		r.matrix()
	case key == "NODE_COORD_SECTION" || key == "DISPLAY_DATA_SECTION":
		if r.points(); complete {
			r.b.Format = "tsp"
			r.joinPoints()
		}
	default:
		r.fail("the section %.40q is not read", key)
	}
}

func tsplibEntry(line string) (key, value string) {
	key, value = cutWord(strings.Replace(line, ":", " ", 1))
	return key, strings.TrimSpace(value)
}

// readHCPEdges reads pairs, or each vertex and its neighbours up to a −1. Line ends mean nothing here.
func readHCPEdges(b *builder, l *lines, adjacency bool) {
	from := -1
	for l.err == nil && (l.rest != "" || l.next()) {
		word, _ := cutWord(l.rest)
		switch closing := word == "-1" || is(word, "eof"); {
		case l.comment():
			l.rest = ""
		case closing && from < 0:
			return
		case closing && adjacency:
			l.word()
			from = -1
		case closing:
			l.fail("the last edge has only one end")
		case from < 0:
			from = l.index("vertex", b.Graph.N())
		default:
			if l.check(b.edge(from, l.index("vertex", b.Graph.N()), twoWay)); !adjacency {
				from = -1
			}
		}
	}
	l.fail("the file ends before the −1 that closes its edges")
}
