package graphio

import (
	"errors"
	"fmt"
	"math/bits"
	"strings"

	"gonum.org/v1/gonum/graph/encoding/digraph6"
	"gonum.org/v1/gonum/graph/encoding/graph6"

	"repsets/core/graph"
)

// sixBit is a line of graph6 or digraph6, in which each character holds six bits.
type sixBit struct {
	code     string // without the optional heading
	directed bool
	n        int64
	matrix   string // the part of code after n
}

// parseSixBit reports whether word is written in those characters; its length may still be wrong.
func parseSixBit(word string) (g sixBit, ok bool) {
	g.code = strings.TrimPrefix(strings.TrimPrefix(word, ">>graph6<<"), ">>digraph6<<")
	g.matrix, g.directed = strings.CutPrefix(g.code, "&")
	if g.matrix == "" || strings.ContainsFunc(g.matrix, func(r rune) bool { return r < '?' || r > '~' }) {
		return g, false
	}
	digits := 1
	if rest, long := strings.CutPrefix(g.matrix, "~~"); long {
		g.matrix, digits = rest, 6
	} else if rest, long := strings.CutPrefix(g.matrix, "~"); long {
		g.matrix, digits = rest, 3
	}
	if len(g.matrix) < digits {
		return g, false
	}
	for i := range digits {
		g.n = g.n<<6 | int64(g.matrix[i]-'?')
	}
	g.matrix = g.matrix[digits:]
	return g, true
}

func (g sixBit) valid() bool {
	if g.directed {
		return g.n <= graph.MaxVertices && digraph6.IsValid(digraph6.Graph(g.code))
	}
	return g.n <= graph.MaxVertices && graph6.IsValid(graph6.Graph(g.code))
}

// readGraph6 reads the first graph of a file in graph6 or digraph6.
func readGraph6(b *builder, text string) error {
	l := &lines{text: text}
	for l.next() && l.comment() {
		continue
	}
	g, ok := parseSixBit(l.word())
	edges := 0
	for i := range len(g.matrix) {
		edges += bits.OnesCount8(g.matrix[i] - '?')
	}
	switch {
	case !ok:
		return atLine(l.number, errors.New("graph6 and digraph6 have only the characters from ? to ~"))
	case g.n > graph.MaxVertices:
		return atLine(l.number, errManyVertices)
	case !g.valid():
		return atLine(l.number, fmt.Errorf("%.20q is not an edge, and as graph6 it has the wrong length for its %d vertices", g.code, g.n))
	case edges > graph.MaxEdges:
		return atLine(l.number, errManyEdges)
	case l.rest != "":
		b.notice("line %d was read as graph6, and %.20q after it ignored; for an edge list, use --format edges", l.number, l.rest)
	}
	if graphs := 1 + countEdgeLines(l.text); graphs > 1 {
		b.notice("read the first of the file's %d graphs", graphs)
	}
	return g.add(b)
}

func (g sixBit) add(b *builder) error {
	has := graph6.Graph(g.code).HasEdgeBetween
	if b.Format, b.Graph.Directed = "graph6", g.directed; g.directed {
		b.Format, has = "digraph6", digraph6.Graph(g.code).HasEdgeFromTo
	}
	err := b.numbered(0, int(g.n))
	// The pairs come in the order of their bits, so that those of an empty character need no look-up.
	bit := 0
	for u := range g.n {
		partners := u
		if g.directed {
			partners = g.n
		}
		for v := int64(0); v < partners && err == nil; v, bit = v+1, bit+1 {
			if g.matrix[bit/6] == '?' || !has(u, v) {
				continue
			}
			ends := b.Graph.Key(int(u), int(v))
			err = b.edge(ends[0], ends[1], senseOf(g.directed))
		}
	}
	return err
}

// isGraph6 reports whether each of the first lines is a graph, with at most some numbers after it.
func isGraph6(text string) bool {
	l, seen := &lines{text: text}, 0
	for seen < 50 && l.next() {
		if l.comment() {
			continue
		}
		g, ok := parseSixBit(l.word())
		if remark, _ := cutWord(l.rest); !ok || remark != "" && (!isNumber(remark) || !g.valid()) {
			return false
		}
		seen++
	}
	return seen > 0
}
