package graphio

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"repsets/core/internal/textfile"
)

// markOf tells a format by the mark that its files bear. It is empty for a text with none, and
// an error names a format that is known but not read.
func markOf(text string) (string, error) {
	first := firstLine(text)
	word, rest := cutWord(first)
	switch {
	case strings.HasPrefix(text, edgeListMark):
		return "edges", nil
	case textfile.IsObject(text):
		return "json", nil
	case (first == "{" || strings.HasPrefix(first, `{"`)) && strings.Contains(text, `"nodes"`):
		return "", errors.New("line 1: a comment stands before the JSON, which allows none")
	case isXML(text):
		return xmlMark(text), nil
	case isMatrixMarket(text):
		return "mtx", nil
	case isDOT(text):
		return "dot", nil
	case isGML(text):
		return "gml", nil
	case isMermaid(first):
		return "mermaid", nil
	case is(word, "33D32945"):
		return "stp", nil
	case is(word, "section") && is(rest, "graph", "comment", "comments"):
		return "gr", nil
	case isTD(first):
		return "", errors.New("the file is a tree decomposition, not a graph; open its graph first")
	case is(word, "*vertices", "*network"):
		return "pajek", nil
	case isSparse6(first):
		return "sparse6", nil
	case unreadFormat(text) != "":
		return "", fmt.Errorf("the file is in the format %s, which is not read; save it as GraphML or as an edge list", unreadFormat(text))
	case isLiteral(text):
		return "code", nil
	case isGraph6(text):
		return "graph6", nil
	case isMarkdown(text):
		return "markdown", nil
	}
	return headerMark(text), nil
}

// unreadFormat names the format of a text, if that is one which we know and do not read.
func unreadFormat(text string) string {
	first := firstLine(text)
	word, rest := cutWord(first)
	switch {
	case word == "LEDA.GRAPH":
		return "LEDA"
	case is(strings.TrimSuffix(word, ","), "dl") && (rest == "" || hasPrefix(rest, "n") && strings.Contains(rest, "=")):
		return "UCINET DL"
	case word == "(tlp":
		return "Tulip"
	case hasPrefix(word, "nodedef>"):
		return "GDF"
	case is(first, "*node data", "*tie data"):
		return "VNA"
	case strings.HasPrefix(word, `\begin{`) || strings.HasPrefix(word, `\documentclass`):
		return "LaTeX"
	case isLGL(text):
		return "LGL"
	}
	return ""
}

// isLGL looks for lines "# name", each over that vertex's neighbours with perhaps their weights.
func isLGL(text string) bool {
	var heads, neighbours []string
	for l := (&lines{text: text}); len(heads)+len(neighbours) < sampled && l.next(); {
		switch word := l.word(); {
		case word == "#" && l.rest != "" && !strings.Contains(l.rest, " "):
			heads = append(heads, l.rest)
		case len(heads) > 0 && (l.rest == "" || isNumber(l.rest) && !strings.Contains(l.rest, " ")):
			neighbours = append(neighbours, word)
		default:
			return false
		}
	}
	return len(heads) > 1 && slices.ContainsFunc(heads, func(head string) bool { return slices.Contains(neighbours, head) })
}

func isXML(text string) bool {
	text = strings.TrimSpace(text)
	return slices.ContainsFunc([]string{"<?xml", "<graph", "<!", "<html", "<gexf", "<svg", "<gxl", "<mx"}, func(start string) bool { return hasPrefix(text, start) })
}

// xmlMark leaves to GraphML's reader all that is not GEXF, and that names the root which it does not know.
func xmlMark(text string) string {
	if head := text[:min(len(text), 4096)]; strings.Contains(head, "<gexf") && !strings.Contains(head, "<graphml") {
		return "gexf"
	}
	return "graphml"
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
			return is(key, "graph") && value == "[" && !strings.HasPrefix(strings.TrimSpace(r.text), "{") // That is Mathematica's.
		}
	}
	return false
}

// headerMark looks for the header of a DIMACS or TSPLIB file, even in the wrong place, where its reader explains the fault.
func headerMark(text string) string {
	l := &lines{text: text}
	for seen := 0; seen < 20 && l.next(); {
		key, value := tsplibEntry(l.rest)
		if isRemark(key) || l.comment() {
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
		case is(key, "edge_data_section", "edge_data_format", "edge_weight_type", "node_coord_section"),
			is(key, "dimension") && strings.Contains(l.rest, ":") && isDigits(value):
			return "hcp"
		}
	}
	return ""
}
