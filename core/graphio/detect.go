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
