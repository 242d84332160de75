package graphio

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/graph"
)

// integers reads a line of up to most whole numbers, and gives nil for any other line.
func integers(line string, most int) (numbers []int) {
	for word := range strings.FieldsSeq(line) {
		n, err := strconv.ParseUint(word, 10, 31)
		if err != nil || len(numbers) == most {
			return nil
		}
		numbers = append(numbers, int(n))
	}
	return numbers
}

// countedReader reads contest input and the OR-Library's Steiner problems: "n m" or "n", the edges, and perhaps terminals.
type countedReader struct {
	*lines
	b *builder
	// m is −1 if it is not given.
	n, m int
	// least and most are the extremes among the vertices' numbers, and width counts the fields of an edge.
	least, most, width int
}

func readCounted(b *builder, text string) error {
	r := &countedReader{lines: &lines{text: text}, b: b, m: -1, least: 1}
	b.fit = possible
	if !r.header() {
		return fmt.Errorf(`%w, whose first line is "n m" or "n"`, errUnfit)
	}
	header := r.number
	for len(b.Graph.Edges) != r.m && r.nextData() {
		r.edge()
	}
	terminals := r.terminals()
	found := len(b.Graph.Edges)
	if r.m < 0 && r.most > r.n && r.n == found { // The one number counts the edges.
		r.n, r.m = r.most+1-r.least, found
	}
	switch {
	case r.err != nil:
		return r.err
	case r.m >= 0 && r.m != found:
		return promised(header, "edge", r.m, found)
	case r.most-r.least >= r.n:
		return fmt.Errorf("line %d: the header promises %d vertices, but they are numbered from %d to %d", header, r.n, r.least, r.most)
	}
	if err := b.numbered(r.least, r.n); err != nil {
		return atLine(header, err)
	}
	for i := range b.Graph.Edges {
		b.Graph.Edges[i].U -= r.least
		b.Graph.Edges[i].V -= r.least
	}
	for _, v := range terminals {
		b.details[v-r.least].terminal = true
	}
	r.rate(header, terminals != nil)
	return nil
}

func (r *countedReader) header() bool {
	if !r.nextData() {
		return false
	}
	counts := integers(r.rest, 2)
	if ahead := *r.lines; len(counts) == 1 && ahead.nextData() && len(integers(ahead.rest, 1)) == 1 {
		counts, *r.lines = append(counts, integers(ahead.rest, 1)...), ahead
	}
	if len(counts) == 0 || counts[0] == 0 {
		return false
	}
	if r.n = counts[0]; len(counts) == 2 {
		r.m = counts[1]
	}
	return true
}

func (r *countedReader) vertex() int {
	word := r.word()
	v, err := strconv.ParseUint(word, 10, 31)
	if err != nil || r.m >= 0 && int(v) > r.n {
		r.fail("vertex %.40q is not a number up to %d", word, r.n)
	}
	r.least, r.most = min(r.least, int(v)), max(r.most, int(v))
	return int(v)
}

func (r *countedReader) edge() {
	r.check(r.b.edge(r.vertex(), r.vertex(), unstated))
	r.width = max(r.width, 2)
	if r.err == nil && r.rest != "" && !r.comment() {
		r.width = 3
		r.check(r.b.weigh(r.b.lastEdge(), r.word()))
	}
	r.end()
}

// terminals reads what may follow the edges: a count on a line of its own, and so many vertices.
func (r *countedReader) terminals() (list []int) {
	if !r.nextData() {
		return nil
	}
	line, count := r.number, integers(r.rest, 1)
	if count == nil {
		r.fail("the file goes on after the %s that its header promises", plural(r.m, "edge"))
		return nil
	}
	for r.rest = ""; len(list) <= graph.MaxVertices && r.err == nil && (r.rest != "" || r.nextData()); {
		list = append(list, r.vertex())
	}
	if r.err == nil {
		r.err = promised(line, "terminal", count[0], len(list))
	}
	return list
}

// rate leaves to a table the first line that could well be an edge, or the size of a matrix.
func (r *countedReader) rate(header int, hasTerminals bool) {
	edges := r.b.Graph.Edges
	asEdge := func(e graph.Edge) bool { return r.b.Graph.Key(e.U, e.V) == r.b.Graph.Key(r.n-r.least, r.m-r.least) }
	switch {
	case len(edges) == 0, r.m < 0 && r.width == r.n && len(edges) == r.n:
	case r.m < 0, r.width == 3 && len(edges) > 1, hasTerminals:
		r.b.fit = sure
	case r.width == 3, r.m >= r.n && r.m > 2, r.m > 2 && slices.ContainsFunc(edges, asEdge):
		r.b.fit = likely
	}
	if r.b.opt.Format == "" {
		r.b.notice("line %d was read as the size of the graph, which has %d vertices", header, r.n)
	}
}
