package graphio

import (
	"errors"
	"strings"
)

// readHCP reads a TSPLIB file of type HCP: lines "KEY : value", then the edges.
func readHCP(b *builder, text string) error {
	l := &lines{text: text}
	adjacency, sized := false, false
	for l.next() {
		key, value := tsplibEntry(l.rest)
		switch l.rest = value; {
		case is(key, "type") && !hasPrefix(value, "hcp"):
			l.fail("the TSPLIB type is %.40q, and only HCP lists the edges of a graph", value)
		case is(key, "dimension") && !sized:
			l.check(b.numbered(1, l.vertexCount()))
			sized = true
		case is(key, "edge_data_format"):
			adjacency = is(value, "adj_list")
		case is(key, "edge_data_section") && !sized:
			l.fail("the edges come before DIMENSION")
		case is(key, "edge_data_section"):
			readHCPEdges(b, l, adjacency)
			return l.err
		}
	}
	if l.err == nil {
		return errors.New("the file has no EDGE_DATA_SECTION")
	}
	return l.err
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
