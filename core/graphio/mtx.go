package graphio

import (
	"fmt"
	"math"
	"strings"
)

func isMatrixMarket(text string) bool {
	banner := bannerOf(text)
	return len(banner) == 5 && is(banner[0], "%%MatrixMarket", "%MatrixMarket")
}

func bannerOf(text string) []string {
	line, _, _ := strings.Cut(strings.TrimSpace(text[:min(len(text), 1024)]), "\n")
	return strings.Fields(line)
}

// readMatrixMarket reads a square matrix, as its entries with their places or as a list of all of them by columns.
func readMatrixMarket(b *builder, text string) error {
	if !isMatrixMarket(text) {
		return fmt.Errorf(`%w, whose first line is like "%%%%MatrixMarket matrix coordinate real general"`, errUnfit)
	}
	banner, l := bannerOf(text), &lines{text: text}
	if is(banner[3], "complex") || !is(banner[4], "general", "symmetric") {
		return fmt.Errorf("line 1: a matrix that is %.20s and %.20s has no weights for a graph", banner[3], banner[4])
	}
	general := is(banner[4], "general")
	b.twice = general
	l.nextData()
	header, n := l.number, l.vertexCount()
	if columns := l.vertexCount(); columns != n {
		l.fail("the matrix has %d rows and %d columns, but an adjacency matrix is square", n, columns)
	}
	l.check(b.numbered(1, n))
	if is(banner[2], "array") {
		readColumns(b, l, general)
	} else {
		claimed := l.count("entries", math.MaxInt32, errManyEdges)
		l.check(withinLimits(n, claimed/map[bool]int{true: 2, false: 1}[general]))
		for l.nextData() {
			l.edge(b, map[bool]sense{false: twoWay}[general])
		}
		if l.err == nil {
			l.err = promised(header, "value", claimed, len(b.Graph.Edges))
		}
	}
	if general && l.err == nil {
		b.fold("the matrix is")
	}
	return l.err
}

// readColumns reads every entry, or of a symmetric matrix those from the diagonal down.
func readColumns(b *builder, l *lines, general bool) {
	for v := 0; v < b.Graph.N() && l.err == nil; v++ {
		for u := map[bool]int{false: v}[general]; u < b.Graph.N() && l.err == nil; u++ {
			if entry := l.token(); entry == "" {
				l.fail("the file ends in column %d of the matrix", v+1)
			} else if !isAbsent(entry) {
				l.check(b.weighted(u, v, map[bool]sense{false: twoWay}[general], entry))
			}
		}
	}
	if l.token() != "" {
		l.fail("the file goes on after the matrix")
	}
}
