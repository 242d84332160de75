package graphio

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/graph"
)

// matrixShape is how an adjacency matrix lies in its table.
type matrixShape struct {
	n        int
	title    int      // rows above it
	header   []string // the vertices' names, if its first row gives them
	rowNames bool     // each row starts with its vertex's name
}

// isAbsent reports whether an entry of a matrix says that there is no edge.
func isAbsent(entry string) bool {
	return strings.Trim(entry, "0.,") == "" || entry[0] == '0' && is(strings.Trim(entry, "0.,"), "e+") ||
		(entry[0] < '0' || entry[0] > '9') && is(entry, "-", "–", "inf", "infinity", "∞", "na", "nan")
}

func areEntries(fields []string) bool {
	return !slices.ContainsFunc(fields, func(f string) bool { return !isAbsent(f) && !isNumber(f) })
}

// matrixShape reports whether the table is an adjacency matrix, and where that lies.
func (t *table) matrixShape() (matrixShape, bool) {
	if t.b.opt.Format != "" && t.b.opt.Format != "matrix" || t.konect.kind != "" {
		return matrixShape{}, false
	}
	widest := 0
	for _, r := range t.top {
		widest = max(widest, len(r.fields))
	}
	total := t.count(widest + 20)
	for title := range min(len(t.top)-1, 20) {
		if shape, ok := t.namedMatrix(title, total-title); ok {
			return shape, true
		}
		if _, header := namedColumns(t.top[title].fields); header && t.b.opt.Format == "" {
			break
		}
		if shape, ok := t.plainMatrix(title, total-title); ok {
			return shape, true
		}
		if t.isData(t.top[title].fields) {
			break
		}
	}
	return matrixShape{}, false
}

// isData reports whether a row could be an edge or a row of entries. No title is.
func (t *table) isData(fields []string) bool {
	n := len(fields)
	switch {
	case n < 2:
		return false
	case n == t.width:
		return n <= 3 || strings.ContainsAny(strings.Join(fields, ""), "0123456789")
	}
	return areEntries(fields) || n > 2 && areEntries(fields[1:])
}

// withoutTotals is the table without its last row, and perhaps column, if those are a matrix's totals.
func (t *table) withoutTotals() *table {
	isTotal := func(name string) bool { return is(name, "total", "totals", "sum", "grand total", "all") }
	text := strings.TrimRight(t.text, " \t\n,;")
	end := strings.LastIndexByte(text, '\n') + 1
	last := rows{text: text[end:], separator: t.separator}
	if len(t.top) < 3 || !last.next() || !isTotal(last.fields[0]) {
		return t
	}
	shorter := t.rows
	shorter.text = text[:end]
	if header := t.top[0].fields; isTotal(header[len(header)-1]) {
		shorter.most = len(header) - 1
	}
	trimmed := newTable(t.b, shorter)
	notices, others := t.b.Notices, t.b.others
	shape, isMatrix := trimmed.matrixShape()
	t.b.Notices, t.b.others = notices, others
	if !isMatrix || !shape.rowNames {
		return t
	}
	t.b.notice("left out the totals under %.40q", last.fields[0])
	return trimmed
}

// isSerial reports whether the fields count up from 0 or 1.
func isSerial(fields []string) bool {
	first := map[string]int{"1": 1}[fields[0]]
	for i, name := range fields {
		if name != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

// isFlawedMatrix reports whether a table that is no matrix has too many numbers to be an edge list.
func (t *table) isFlawedMatrix() bool {
	numeric := countRows(t.top, func(fields []string) bool { return len(fields) > 3 && areEntries(fields[1:len(fields)-1]) })
	return 2*numeric > len(t.top) && (t.width > 5 || len(t.top) <= t.width+2)
}

// namedMatrix looks for names along the top that are repeated down the side, in any order.
func (t *table) namedMatrix(title, height int) (matrixShape, bool) {
	n, header, below := height-1, t.top[title].fields, t.top[title+1:]
	if len(header) != n && len(header) != n+1 || n < 2 || n < 4 && len(header) == n && areEntries(header) {
		return matrixShape{}, false
	}
	names := header[len(header)-n:]
	matching := countRows(below, func(fields []string) bool { return len(fields) <= n+1 && is(fields[0], names...) })
	distinct := len(slices.Compact(slices.Sorted(slices.Values(names)))) == n
	shape := matrixShape{n: n, title: title, header: names, rowNames: true}
	switch {
	case matching < len(below) || !distinct || countRows(below, func(f []string) bool { return areEntries(f[1:]) }) == 0:
		return shape, false
	case areEntries(names) && len(header) > n && t.b.opt.Header != "yes":
		return shape, t.b.opt.Header != "no" && t.numbersAreNames(header, below)
	}
	return shape, header[0] == "" || n > 3 || countRows(below, func(f []string) bool { return len(f) == n+1 && areEntries(f[1:]) }) == n
}

// numbersAreNames decides on a first row of numbers that matches the first
// column, as the names do, but as the entries of any symmetric matrix do too.
func (t *table) numbersAreNames(header []string, below []row) bool {
	corner := header[0]
	if isNumber(corner) {
		return false
	}
	for i, r := range below {
		if i+1 < len(r.fields) && r.fields[i+1] != corner {
			return true // the corner is not part of the diagonal
		}
	}
	if !isSerial(header[1:]) {
		return false
	}
	t.b.offerHeader("no")
	t.b.notice("the first row and column were read as names; --header no makes them entries of the matrix")
	return true
}

// plainMatrix looks for a square of numbers with names along the top, down the side, or nowhere.
func (t *table) plainMatrix(title, height int) (matrixShape, bool) {
	shape, body := matrixShape{n: height, title: title}, t.top[title:]
	switch first := body[0].fields; {
	case len(first) == height-1 && first[0] != "" && (!areEntries(first) || t.b.opt.Header == "yes"):
		shape.n, shape.header, body = height-1, first, body[1:]
	case len(first) == height-1 && height > 3 && isSerial(first) && t.b.opt.Header == "" && isAbsent(body[1].fields[0]):
		shape.n, shape.header, body = height-1, first, body[1:]
	case len(first) == height && first[0] == "" && !areEntries(first):
		return shape, false // names along the top that those down the side do not match
	case len(first) == height+1 && !areEntries(first[:1]):
		shape.rowNames = true
	}
	zeroDiagonal, bits, ragged := true, true, 0
	for i, r := range body {
		entries := r.fields
		if shape.rowNames {
			entries = entries[1:]
		}
		entries = append(slices.Clip(entries), make([]string, min(r.blanks, max(shape.n-len(entries), 0)))...)
		// A large square with a ragged row is a matrix with a slip, which readMatrix will name.
		if len(entries) != shape.n && shape.n > 3 && i > 0 && ragged <= shape.n/10 {
			ragged++
			continue
		}
		if len(entries) != shape.n || shape.n <= 3 && !areEntries(entries) {
			return shape, false
		}
		zeroDiagonal = zeroDiagonal && isAbsent(entries[i])
		bits = bits && strings.Trim(strings.Join(entries, ""), "01") == ""
	}
	return shape, t.chooseMatrix(shape, body, zeroDiagonal, bits)
}

// chooseMatrix decides on a square table, which if small could as well be an edge list.
func (t *table) chooseMatrix(shape matrixShape, body []row, zeroDiagonal, bits bool) bool {
	_, edgeHeader := namedColumns(shape.header)
	switch {
	case t.b.opt.Format == "matrix":
		return true
	case edgeHeader || shape.n < 2:
		return false
	case shape.n == 2 && t.saysDirected():
		t.b.doubtTable("matrix", shape.n)
		return false
	case shape.n > 3:
		return zeroDiagonal || 2*countRows(body, areEntries) > len(body) || shape.rowNames && areEntries(body[0].fields[1:])
	case zeroDiagonal:
		t.b.doubtTable(map[byte]string{' ': "edges", '\t': "tsv"}[t.separator], shape.n)
	case bits:
		t.b.doubtTable("matrix", shape.n)
	}
	return zeroDiagonal
}

// doubtTable names the reading of a small square that was not taken.
func (b *builder) doubtTable(other string, n int) {
	if other == "matrix" {
		b.notice("the table could be a %d × %[1]d adjacency matrix, but was read as an edge list; --format matrix reads it so", n)
	} else {
		other = cmp.Or(other, "csv")
		b.notice("the table could be an edge list, but was read as a %d × %[1]d adjacency matrix; --format %s reads it so", n, other)
	}
	b.offerFormat(other)
}

// saysDirected looks for that comment above the first row.
func (t *table) saysDirected() bool {
	for l := (&lines{text: t.text}); l.next() && l.comment(); {
		if saysDirected(l.rest) {
			return true
		}
	}
	return false
}

func (t *table) readMatrix(shape matrixShape) error {
	t.comment = nil
	t.b.opt.Directed = t.b.opt.Directed || t.saysDirected()
	t.skipTitle(shape.title)
	if err := t.matrixVertices(shape); err != nil {
		return atLine(t.line, err)
	}
	seen := make([]bool, shape.n)
	t.b.twice = !t.b.opt.Directed
	for u := 0; t.next(); u++ {
		from, entries := u, t.fields
		if shape.rowNames {
			v, known := t.b.index.find(entries[0])
			if !known {
				v = slices.IndexFunc(t.b.Graph.Labels, func(name string) bool { return is(name, entries[0]) })
				known = v >= 0
			}
			if !known || seen[v] {
				return atLine(t.line, fmt.Errorf("the row %.40q is repeated, or has no column of that name", entries[0]))
			}
			from, entries, seen[v] = v, entries[1:], true
		}
		if len(entries) > shape.n || len(entries)+t.blanks < shape.n {
			return atLine(t.line, fmt.Errorf("the row has %s, but the matrix has %d rows", plural(len(entries), "number"), shape.n))
		}
		if err := t.matrixRow(from, entries); err != nil {
			return err
		}
	}
	if t.err != nil {
		return t.err
	}
	err := t.weights.finish()
	t.weights.waiting = nil
	if err != nil {
		return err
	}
	if edges := t.b.Graph.Edges; len(edges) <= graph.MaxEdges || isBalanced(edges) {
		t.b.fold("the matrix is")
	}
	return withinLimits(shape.n, len(t.b.Graph.Edges))
}

// isBalanced reports whether as many entries lie above the diagonal as below, which a symmetric matrix needs.
func isBalanced(entries []graph.Edge) bool {
	above := 0
	for _, e := range entries {
		above += cmp.Compare(e.V, e.U)
	}
	return above == 0
}

func (t *table) matrixVertices(shape matrixShape) error {
	names := shape.header
	switch {
	case names != nil:
		t.skip(1)
	case shape.rowNames:
		ahead := t.rows
		for ahead.fields = nil; ahead.next(); {
			names = append(names, ahead.fields[0])
		}
	default:
		return t.b.numbered(1, shape.n)
	}
	for _, name := range names {
		if _, err := t.b.declare(name); err != nil {
			return err
		}
	}
	return nil
}

func (t *table) matrixRow(u int, entries []string) error {
	for v, entry := range entries {
		if entry == "0" || isAbsent(entry) {
			continue
		}
		if err := t.b.edge(u, v, unstated); err != nil {
			return atLine(t.line, err)
		}
		if err := t.weights.weigh(t.b.lastEdge(), t.line, entry); err != nil {
			return err
		}
	}
	return nil
}
