package graphio

import (
	"fmt"
	"strings"
)

// readMETIS reads "n m", perhaps with a code for the weights, and then a line of neighbours for each vertex.
func readMETIS(b *builder, text string) error {
	l := &lines{text: text}
	b.fit, b.twice = possible, true
	l.nextData()
	l.comments = 0
	header, counts := l.number, integers(l.rest, 4)
	if len(counts) < 2 || counts[0] == 0 {
		return fmt.Errorf(`%w, whose first line is "n m"`, errUnfit)
	}
	counts = append(counts, 0, 0)
	n, m, code := counts[0], counts[1], counts[2]
	if strings.Trim(fmt.Sprint(code), "01") != "" || code > 111 {
		return fmt.Errorf("line %d: the code %d is not up to three digits 0 or 1", header, code)
	}
	if err := withinLimits(n, m); err != nil {
		return atLine(header, err)
	}
	// A vertex without neighbours has a blank line. Where none is needed, blank lines mean nothing.
	blanksCount := countEdgeLines(l.text) < n
	l.check(b.numbered(1, n))
	for u := 0; l.nextData(); u++ {
		if blanksCount {
			u = l.number - header - 1 - l.comments
		}
		if u >= n {
			l.fail("the header promises %d vertices, but there are more lines", n)
		}
		for range min(code/100+code/10%10*max(counts[3], 1), len(l.rest)) { // No problem reads a vertex's size or weights.
			l.word()
		}
		for l.err == nil && l.rest != "" {
			if l.check(b.edge(u, l.index("vertex", b.Graph.N()), unstated)); code%10 == 1 && l.err == nil {
				l.check(b.weigh(b.lastEdge(), l.word()))
			}
		}
	}
	if l.err != nil {
		return l.err
	}
	if u, v, found := b.unmatched(); found {
		return fmt.Errorf("vertex %d lists %d, which does not list it likewise", u+1, v+1)
	}
	if b.halve(); m > 0 {
		b.fit = likely
	}
	return promised(header, "edge", m, len(b.Graph.Edges))
}
