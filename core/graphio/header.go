package graphio

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"repsets/core/graph"
)

// columns says where an edge list keeps things; −1 is nowhere.
type columns struct {
	source, target, weight, kind int
	header                       []string
	// doubtful is a first row that may have been a header, should its words turn out to be on no other edge.
	doubtful *row
}

// namedColumns reads a row as a header, and reports whether it names both ends of an edge.
func namedColumns(fields []string) (columns, bool) {
	plain := strings.NewReplacer(" ", "", "_", "", "-", "", ".", "")
	find := func(names ...string) int {
		for _, name := range names {
			if i := slices.IndexFunc(fields[:min(len(fields), 100)], func(f string) bool {
				f, _, _ = strings.Cut(f, "(") // a unit
				return is(plain.Replace(f), name, name+"id", name+"node", name+"nodeid", name+"vertex", name+"name")
			}); i >= 0 {
				return i
			}
		}
		return -1
	}
	c := columns{
		source: find("source", "from", "src", "origin", "start", "tail"),
		target: find("target", "to", "dst", "dest", "destination", "end", "head"),
		weight: find("weight", "weights", "edgeweight", "cost", "length", "distance", "value", "w"),
		kind:   find("type"),
		header: fields,
	}
	if c.source < 0 && c.target < 0 && len(fields) > 2 { // Alone, two such words may well be an edge.
		c.source, c.target = find("u", "v1", "node1", "vertex1"), find("v", "v2", "node2", "vertex2")
		if c.source == 0 && c.target == 1 {
			c.source = -1 // Where they stand first anyway, the other columns decide whether this is a header.
		}
	}
	if c.source >= 0 && c.target >= 0 {
		return c, true
	}
	c.source, c.target = 0, 1
	if len(fields) > 2 && c.weight != 2 && (fields[0] == "" || len(fields) > 3 && is(fields[0], "id", "index", "edge")) {
		c.source, c.target = 1, 2
	}
	if c.weight <= c.target {
		c.weight = -1
	}
	return c, false
}

// findColumns passes whatever stands above the first edge.
func (t *table) findColumns() columns {
	plain := columns{source: 0, target: 1, weight: 2, kind: -1}
	if t.b.opt.Header == "no" || len(t.top) == 0 {
		return plain
	}
	for i, r := range t.top[:min(len(t.top), 20)] {
		if c, ok := namedColumns(r.fields); ok && t.fits(c, i) {
			t.skipTitle(i)
			t.skip(1)
			return t.findWeight(c, t.top[i+1:])
		}
	}
	title := 0
	for title < min(len(t.top)-1, 20) && t.isTitle(title) {
		title++
	}
	t.skipTitle(title)
	first, below := t.top[title], t.top[title+1:]
	switch text := strings.Join(first.fields, " "); {
	case len(first.fields) == 2 && is(first.fields[0], "source", "target") && is(first.fields[1], "weight") && t.b.opt.Header == "":
		t.err = atLine(first.line, errors.New("the header names only one end of an edge; it needs both source and target"))
	case t.b.opt.Header == "yes" || t.isHeader(title):
		t.skip(1)
		c, _ := namedColumns(first.fields)
		if c.weight < 0 && t.b.opt.Header == "" {
			t.b.notice("line %d: %.40q was read as a header; --header no makes it an edge", first.line, text)
			t.b.offerHeader("no")
		}
		return t.findWeight(c, below)
	case (t.width > 2 || len(first.fields) > 2) && t.isCounts(first.fields):
		t.skip(1)
		t.b.notice("line %d: %q was read as the numbers of vertices and edges; --header no makes it an edge", first.line, text)
	case len(below) > 3 && t.separator != ' ' && t.isCounts(first.fields):
		t.doubtHeader(first)
	case len(below) > 2 && !slices.ContainsFunc(first.fields, isNumber):
		plain.doubtful = &first
	}
	return plain
}

func (t *table) doubtHeader(r row) {
	t.b.offerHeader("yes")
	t.b.notice("line %d: %.40q was read as an edge; if it is a title or a header, remove it or use --header yes", r.line, strings.Join(r.fields, " "))
}

// fits reports whether row i, whose words name those columns, can head the rows below it.
func (t *table) fits(c columns, i int) bool {
	if i == len(t.top)-1 {
		return t.separator != ' '
	}
	width := usualWidth(t.top[i+1:])
	return len(c.header) >= width-1 && (t.separator != ' ' || max(c.source, c.target) < max(width, 2)) &&
		!t.recurs(i, c.source, c.target) && !slices.ContainsFunc(c.header, isNumber)
}

// recurs reports whether a field of row i, in one of those columns, is a vertex further down.
func (t *table) recurs(i int, columns ...int) bool {
	first := t.top[i].fields
	return countRows(t.top[i+1:], func(fields []string) bool {
		return !slices.Equal(fields, first) && slices.ContainsFunc(columns, func(c int) bool {
			return c < len(first) && slices.Contains(fields[:min(len(fields), 2)], first[c])
		})
	}) > 0
}

// isTitle reports whether row i is words that cannot be an edge like those below.
func (t *table) isTitle(i int) bool {
	fields := t.top[i].fields
	if len(fields) == t.width || t.width < 2 || isNumber(fields[0]) || t.recurs(i, 0, 1) ||
		len(fields) > 2 && isNumber(fields[len(fields)-1]) && t.recurs(i, len(fields)-2) {
		return false
	}
	return len(fields) == 1 || len(fields) > 2 && !isNumber(fields[2]) && !isArrow(fields[1]) && !strings.HasPrefix(fields[2], "{") ||
		numericColumn(t.top[len(t.top)/2:], 0)
}

// isHeader reports whether row i has words over columns of numbers, or names that differ only in a final 1 and 2.
func (t *table) isHeader(i int) bool {
	fields, below := t.top[i].fields, t.top[i+1:]
	if len(fields) < 2 || slices.ContainsFunc(fields, isNumber) || t.recurs(i, 0, 1) {
		return false
	}
	stem, _ := strings.CutSuffix(fields[0], "1")
	numberedLikewise := countRows(below, func(f []string) bool { return strings.HasPrefix(f[0], stem) }) > 0
	return len(fields) > 2 && (numericColumn(below, 2) || is(fields[2], "weight")) ||
		numericColumn(below, 0) && numericColumn(below, 1) ||
		len(below) > 0 && (len(stem) > 1 || stem == "V" || stem == "X") && fields[0] == stem+"1" && fields[1] == stem+"2" && !numberedLikewise
}

// isCounts reports whether the row just ahead could be "n m", or Matrix Market's "n n m".
func (t *table) isCounts(fields []string) bool {
	if len(fields) == 3 && fields[0] == fields[1] {
		fields = fields[1:]
	}
	if len(fields) != 2 || !isDigits(fields[0]) {
		return false
	}
	n, _ := strconv.Atoi(fields[0])
	m, err := strconv.Atoi(fields[1])
	if err != nil || m < 2 || m > graph.MaxEdges || m < len(t.top)-1 {
		return false
	}
	within := func(f string) bool { v, err := strconv.Atoi(f); return err == nil && v <= n }
	return countRows(t.top[1:], func(f []string) bool { return len(f) > 1 && within(f[0]) && within(f[1]) }) == len(t.top)-1 &&
		t.count(m+1) == m+1
}

// numericColumn reports whether column c holds numbers, but for blanks and a rare slip.
func numericColumn(top []row, c int) bool {
	filled := countRows(top, func(fields []string) bool { return c < len(fields) && fields[c] != "" })
	numbers := countRows(top, func(fields []string) bool { return c < len(fields) && isNumber(fields[c]) })
	return numbers > 0 && numbers >= filled-filled/10
}

// findWeight settles the weights of a table whose header names none.
func (t *table) findWeight(c columns, below []row) columns {
	if name := t.b.opt.Weight; name != "" {
		c.weight = slices.IndexFunc(c.header, func(column string) bool { return is(column, name) })
		t.b.chosen = c.weight >= 0
		return c
	}
	if c.weight >= 0 {
		return c
	}
	var numeric []int
	for i, name := range c.header[:min(len(c.header), 100)] {
		if i != c.source && i != c.target && !is(name, "", "id", "key", "index") && numericColumn(below, i) {
			numeric = append(numeric, i)
		}
	}
	if len(numeric) == 1 && len(c.header) == 3 {
		c.weight = numeric[0]
		t.b.notice("the column %.40q was taken for the weights; --weight none undoes that", c.header[c.weight])
		t.b.offerWeight(noWeights)
		return c
	}
	for _, i := range numeric {
		t.b.noteUnused(c.header[i])
	}
	return c
}
