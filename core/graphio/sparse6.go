package graphio

import (
	"errors"
	"math/bits"
	"strings"

	"repsets/core/graph"
)

func parseSparse6(line string) (g sixBit, ok bool) {
	code, marked := strings.CutPrefix(strings.TrimPrefix(line, ">>sparse6<<"), ":")
	g, ok = parseSixBit(code)
	return g, ok && marked && !g.directed
}

func isSparse6(line string) bool {
	_, ok := parseSparse6(line)
	return ok || strings.HasPrefix(line, ">>sparse6<<")
}

// readSparse6 reads the first graph of a file. Each record is a bit that moves on to the next vertex,
// and a number: a later vertex to jump to, or else a neighbour.
func readSparse6(b *builder, text string) error {
	l := &lines{text: text}
	l.nextData()
	g, ok := parseSparse6(l.rest)
	switch {
	case !ok:
		return atLine(l.number, errors.New("sparse6 has a colon, and then only the characters from ? to ~"))
	case g.n > graph.MaxVertices:
		return atLine(l.number, errManyVertices)
	}
	if graphs := 1 + countEdgeLines(l.text); graphs > 1 {
		b.notice("read the first of the file's %d graphs", graphs)
	}
	n := int(g.n)
	width, at := max(bits.Len(uint(max(n, 1)-1)), 1), 0
	take := func(count int) (value int) {
		for range count {
			value = value<<1 | int(g.matrix[at/6]-'?')>>(5-at%6)&1
			at++
		}
		return value
	}
	err := b.numbered(0, n)
	for v := 0; err == nil && at+1+width <= 6*len(g.matrix); {
		v += take(1)
		switch u := take(width); {
		case u >= n || v >= n: // The rest pads the last character.
			return nil
		case u > v:
			v = u
		default:
			err = b.edge(u, v, twoWay)
		}
	}
	return atLine(l.number, err)
}
