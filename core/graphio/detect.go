package graphio

import (
	"errors"
	"strings"

	"repsets/core/internal/textfile"
)

// detect tells the format from the first lines. Whatever is nothing else is a
// table, and readTable tells which kind.
func detect(text string) (string, error) {
	first := firstLine(text)
	word, rest := cutWord(first)
	switch {
	case strings.HasPrefix(text, edgeListMark):
		return "edges", nil
	case textfile.IsObject(text):
		return "json", nil
	case first == "{" || strings.HasPrefix(first, `{"`):
		return "", errors.New("line 1: a comment stands before the JSON, which allows none")
	case isXML(text):
		return "graphml", nil
	case isDOT(text):
		return "dot", nil
	case isGML(text):
		return "gml", nil
	case isGraph6(text):
		return "graph6", nil
	case strings.HasPrefix(first, ">>sparse6<<") || strings.HasPrefix(first, ":") && isGraph6(first[1:]):
		return "", errors.New("the file is in sparse6, which is not read; save it as graph6")
	case strings.HasPrefix(first, "[") && strings.HasSuffix(strings.TrimSpace(text), "]") && strings.ContainsAny(text, `{,`):
		return "", errors.New(`the file is a JSON list, but a graph in JSON is an object with "nodes" and "edges"`)
	case is(word, "33D32945"):
		return "stp", nil
	case is(word, "section") && is(rest, "graph", "comment", "comments"):
		return "gr", nil
	case isTD(first):
		return "", errors.New("the file is a tree decomposition, not a graph; open its graph first")
	case hasPrefix(first, "*vertices") || hasPrefix(first, "*network"):
		return "", errors.New("the file is in Pajek's format, which is not read; save it as GraphML or GML")
	}
	return detectHeader(text), nil
}

func isXML(text string) bool {
	text = strings.TrimSpace(text)
	return hasPrefix(text, "<?xml") || hasPrefix(text, "<graphml") || hasPrefix(text, "<!") || hasPrefix(text, "<html") || hasPrefix(text, "<gexf") || hasPrefix(text, "<svg")
}

// isDOT looks for "strict digraph name {", of which the first and third words may be missing.
func isDOT(text string) bool {
	s := &dotScanner{text: text}
	word := func() string {
		s.skipSpace()
		id, _ := s.identifier() // a sign is no word
		return id
	}
	kind := word()
	if is(kind, "strict") {
		kind = word()
	}
	if !is(kind, "graph", "digraph") {
		return false
	}
	word()
	return s.follows('{')
}

// isGML looks for "graph [" after a few pairs such as Creator and Version.
func isGML(text string) bool {
	r := &gmlReader{text: text}
	for range 10 {
		key, _ := r.token() // an error gives no token
		if value, _ := r.token(); value == "[" || value == "" {
			return is(key, "graph") && value == "["
		}
	}
	return false
}

// detectHeader looks for the header of a DIMACS or TSPLIB file, even in the wrong place, where its reader explains the fault.
func detectHeader(text string) string {
	l := &lines{text: text}
	for seen := 0; seen < 20 && l.next(); {
		key, value := tsplibEntry(l.rest)
		if is(key, "c") || l.comment() {
			continue
		}
		seen++
		kind, counts := cutWord(value)
		vertices, edges := cutWord(counts)
		switch problem := is(key, "p") && !isDigits(kind) && edges != "" && isDigits(strings.TrimPrefix(vertices, "-")); {
		case problem && is(kind, "tw"):
			return "gr"
		case problem && (seen == 1 || is(kind, "edge", "edges", "col", "sp")):
			return "dimacs"
		case is(key, "edge_data_section", "edge_data_format", "edge_weight_type"),
			is(key, "dimension") && strings.Contains(l.rest, ":") && isDigits(value):
			return "hcp"
		}
	}
	return "edges"
}
