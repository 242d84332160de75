package graphio

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// table is an edge list or an adjacency matrix, with any separator.
type table struct {
	rows
	b       *builder
	top     []row
	width   int // of most rows at the top
	weights decimals
	konect  konect
	// Lines such as "#tag,#other" are comments by rule, but look like edges.
	doubtful, firstDoubtful int
}

// edgeListMark starts the edge lists that we write. It says that every row is an
// edge with spaces between its fields, whatever the labels look like.
const edgeListMark = "# RepSets edge list"

func readTable(b *builder, text string) error {
	if strings.HasPrefix(text, edgeListMark) && b.opt.Format == "" {
		b.opt.Format, b.opt.Header = "edges", "no"
	}
	if err := readRows(b, separate(text, b.opt.Format)); err != nil || strings.HasPrefix(text, edgeListMark) {
		return err
	}
	return b.checkNotEmpty()
}

func readMatrix(b *builder, text string) error {
	if isLiteral(text) {
		return readLiteral(b, text)
	}
	return readTable(b, text)
}

func newTable(b *builder, r rows) *table {
	t := &table{rows: r, b: b, konect: konectOf(r.text)}
	t.top, t.comment = t.sample(), t.readComment
	t.width, t.weights = usualWidth(t.top), decimals{b: b, separator: t.separator}
	return t
}

func readRows(b *builder, r rows) error {
	t := newTable(b, r).withoutTotals()
	read := t.readEdges
	b.Format = "csv"
	switch shape, isMatrix := t.matrixShape(); {
	case isMatrix:
		b.Format, read = "matrix", func() error { return t.readMatrix(shape) }
	case b.opt.Format == "matrix":
		return errors.New("the table is not an adjacency matrix: it needs as many rows of numbers as columns")
	case t.separator == ' ':
		b.Format = "edges"
	case t.separator == '\t':
		b.Format = "tsv"
	}
	if err := read(); err != nil {
		return err
	}
	if t.doubtful > 0 {
		b.notice("line %d: skipped %s like this as comments; put a name that starts with #, %% or // in quotation marks",
			t.firstDoubtful, plural(t.doubtful, "line"))
	}
	return t.weights.finish()
}

// separate finds the separator: the first of those that the format allows to split most rows.
func separate(text, format string) rows {
	if first, rest, _ := strings.Cut(text, "\n"); hasPrefix(first, "sep=") && len(first) == 5 && first[4] != '"' {
		return rows{text: rest, separator: first[4], read: 1}
	}
	spaced := rows{text: text, separator: ' '}
	choices := "\t;,|"
	switch format {
	case "edges":
		return spaced
	case "tsv":
		return rows{text: text, separator: '\t'}
	case "csv":
		choices = ";,|"
	}
	best, most := spaced, 0
	for _, separator := range []byte(choices) {
		r := rows{text: text, separator: separator}
		top := r.sample()
		split := 0
		for _, row := range top {
			if len(row.fields) > 1 || row.blanks > 0 && separator != '\t' {
				split++
			}
		}
		if 2*split >= len(top) && split > most+most/2 {
			best, most = r, split
		}
	}
	if format != "csv" && (best.separator == '\t' || best.separator == ',') && isSpaced(spaced.sample(), best) {
		return spaced
	}
	return best
}

// isSpaced recognises the tables that only seem to have another
// separator: "a b 1,5", "a b {'x': 1, 'y': 2}", and words with spaces here and tabs there.
func isSpaced(top []row, rival rows) bool {
	rivals, width := rival.sample(), usualWidth(top)
	if rival.separator == ',' {
		return 4*countRows(top, func(fields []string) bool {
			return (len(fields) == 3 && isNumber(fields[2]) || len(fields) > 2 && strings.HasPrefix(fields[2], "{")) && !strings.Contains(fields[0]+fields[1], ",")
		}) > 3*len(top)
	}
	regular := func(fields []string) bool { return len(fields) == width }
	numeric := func(fields []string) bool { return regular(fields) && allNumbers(fields) }
	return usualWidth(rivals) < width && countRows(top, numeric) == len(top) ||
		countRows(top, regular) == len(top) && countRows(rivals, func(fields []string) bool { return len(fields) == usualWidth(rivals) }) < len(top)
}

func countRows(top []row, matches func(fields []string) bool) (n int) {
	for _, r := range top {
		if matches(r.fields) {
			n++
		}
	}
	return n
}

// usualWidth is the commonest number of fields, and of equals the one that gets there last.
func usualWidth(top []row) (width int) {
	seen := map[int]int{}
	for _, r := range top {
		if seen[len(r.fields)]++; seen[len(r.fields)] >= seen[width] {
			width = len(r.fields)
		}
	}
	return width
}

func allNumbers(fields []string) bool {
	return !slices.ContainsFunc(fields, func(f string) bool { return !isNumber(f) })
}

func saysDirected(comment string) bool {
	key, value := cutWord(strings.TrimSpace(comment[1:]))
	return is(key, "directed") && (value == "" || hasPrefix(value, "graph"))
}

// readComment takes from comments what an edge list has no other place for.
func (t *table) readComment(line string) {
	key, value := cutWord(strings.TrimSpace(line[1:]))
	switch {
	case saysDirected(line):
		t.b.Graph.Directed = true
	case key == "vertex:" || key == "terminal:":
		if name, err := strconv.Unquote(value); err == nil && utf8.ValidString(name) {
			v, err := t.b.vertex(name)
			if t.err = atLine(t.line, err); err == nil && key == "terminal:" {
				t.b.details[v].terminal = true
			}
		}
	case t.separator != ' ' && len(line) > 1 && line[1] != ' ' && t.width > 1 && strings.Count(line, string(t.separator)) == t.width-1:
		if t.doubtful++; t.doubtful == 1 {
			t.firstDoubtful = t.line
		}
	}
}

// skipTitle passes the first n rows, and says so.
func (t *table) skipTitle(n int) {
	if n > 0 {
		t.skip(n)
		t.b.notice("line %d: skipped %s above the table, starting %.40q", t.top[0].line, plural(n, "line"), strings.Join(t.top[0].fields, " "))
	}
}
