package graphio

import (
	"errors"
	"strings"
)

// readGR reads either of the formats that PACE calls .gr.
func readGR(b *builder, text string) error {
	if format, _ := markOf(text); format == "stp" || hasPrefix(firstLine(text), "section") {
		return readSTP(b, text)
	}
	return readDIMACS(b, text)
}

// readDIMACS reads a line "p kind n m" and then edges: "e u v", "a u v w" or, as PACE has them, "u v".
func readDIMACS(b *builder, text string) error {
	l := &lines{text: text}
	header, claimed, listed := 0, 0, twoWay
	for l.next() {
		keyword := ""
		if !l.numeric() {
			keyword = l.word()
		}
		switch {
		case isRemark(keyword) || isComment(keyword):
			l.label(b)
		case is(keyword, "p") && header > 0:
			l.fail("a second header; the first is on line %d", header)
		case is(keyword, "p"):
			kind := l.word()
			if b.Graph.Directed = is(kind, "sp", "max", "arc"); !is(kind, "tw") {
				listed = unstated
			}
			l.check(b.numbered(1, l.vertexCount()))
			header, claimed = l.number, l.edgeCount()
			l.end()
		case header == 0:
			l.fail(`a header such as "p edge 5 7" must come first`)
		case is(keyword, "", "e"):
			l.edge(b, listed)
		case is(keyword, "a"):
			l.edge(b, oneWay)
		case !is(keyword, "n", "v", "d", "x"): // these say things of vertices that no problem reads
			l.fail("a line cannot start with %.40q", keyword)
		}
	}
	found := len(b.Graph.Edges)
	switch {
	case l.err != nil:
		return l.err
	case header == 0:
		return errors.New(`the file has no header such as "p edge 5 7"`)
	case found > 0 && b.Format == "dimacs" && (claimed == 2*found || found == 2*claimed):
		// Colouring benchmarks disagree on whether an edge counts once or at both ends.
		b.notice("%v", promised(header, "edge", claimed, found))
		return nil
	}
	return promised(header, "edge", claimed, found)
}

// firstLine is the first line that is neither blank nor a comment of a line-based format.
func firstLine(text string) string {
	for l := (&lines{text: text}); l.next(); {
		if word, _ := cutWord(l.rest); !l.comment() && !isRemark(word) {
			return l.rest
		}
	}
	return ""
}

// isRemark reports whether a word starts a comment of DIMACS: a c, perhaps with a rule after it.
func isRemark(word string) bool { return is(strings.TrimRight(word, "-=*#_:"), "c") }
