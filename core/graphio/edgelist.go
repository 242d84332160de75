package graphio

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
	"repsets/internal/notation"
)

func (t *table) readEdges() error {
	text, c := t.text, t.findColumns()
	if column, err := strconv.Atoi(t.b.opt.Weight); err == nil && c.header == nil && column > 2 && column <= t.width {
		c.weight, t.b.chosen = column-1, true
	}
	if strings.Count(t.text, "\n") >= graph.MaxEdges && countEdgeLines(t.text) > graph.MaxEdges {
		return errManyEdges
	}
	if _, named := namedColumns(c.header); !named && t.b.opt.Format == "" && t.isFlawedMatrix() {
		return fmt.Errorf("the table, of %d columns, looks like an adjacency matrix, but one must be square, with the same names "+
			"along the top as down the side; if it is an edge list, use --format %s", t.width, t.b.Format)
	}
	surplus := 0
	for t.next() {
		if slices.Equal(t.fields, c.header) {
			continue // two files, one after the other
		}
		fields, s := t.fields, unstated
		attributes := ""
		if c.header == nil && t.b.opt.Header != "no" {
			fields, attributes = t.cutAttributes(fields)
			if t.separator == ' ' {
				fields, s = withoutArrow(fields)
			}
		}
		if len(fields) > max(len(c.header), 3) {
			if len(fields) > t.width || c.header != nil {
				return atLine(t.line, fmt.Errorf("the row has %d fields, which is more than the others; "+
					"put quotation marks around a name or number that holds the separator", len(fields)))
			}
			surplus = t.width - 3
		}
		if err := t.addEdge(c, fields, s); err != nil {
			return err
		}
		if err := describeByDict(t.b, attributes); err != nil {
			return atLine(t.line, err)
		}
	}
	if err := cmp.Or(t.err, t.checkNames(text), t.konect.finish(t.b)); err != nil {
		return err
	}
	if edges := t.b.Graph.Edges; c.doubtful != nil && len(edges) > 0 && !slices.ContainsFunc(edges[1:], func(e graph.Edge) bool { return min(e.U, e.V) < 2 }) {
		t.doubtHeader(*c.doubtful)
	}
	if t.b.opt.Header != "no" {
		t.noticeLookalikes()
	}
	if surplus > 0 && t.b.opt.Weight == "" {
		t.b.notice("ignored %s after the third, which gave the weights; --weight 4 takes the fourth", plural(surplus, "column"))
		t.b.offer("with the fourth column as the weight", func(opt *Options) { opt.Weight = "4" })
	}
	return nil
}

// checkNames refuses a name that has kept part of some notation, unless it is in quotation marks or the user has named the format.
func (t *table) checkNames(text string) error {
	i := slices.IndexFunc(t.b.Graph.Labels, func(name string) bool {
		opened := (strings.ContainsAny(name[:min(len(name), 1)], "[{") || strings.Contains(name, "(")) && !strings.ContainsAny(name, ")]}")
		closed := strings.ContainsAny(name[max(len(name)-1, 0):], ")]}") && !strings.ContainsAny(name, "([{") && t.separator == ' '
		return opened || closed || notation.IsSign(name) || t.separator == ' ' && (notation.HasArrow(name) || strings.HasSuffix(name, ":") || strings.HasSuffix(name, ","))
	})
	if i < 0 || t.b.opt.Format != "" || strings.Contains(text, `"`+t.b.Graph.Labels[i]) {
		return nil
	}
	name := t.b.Graph.Labels[i]
	t.b.offerFormat(t.b.Format)
	return atLine(textfile.LineAt(text, max(strings.Index(text, name), 0)),
		fmt.Errorf("%.40q would be a vertex, with its sign or bracket; if it is one, put it in quotation marks or use --format %s", name, t.b.Format))
}

// noticeLookalikes points out two names that were probably meant as one.
func (t *table) noticeLookalikes() {
	seen := map[string]string{}
	for _, label := range t.b.Graph.Labels {
		if len(label) < 3 || isDigits(label) {
			continue
		}
		key := strings.ToLower(strings.Join(strings.Fields(label), " "))
		if other, ok := seen[key]; ok {
			t.b.notice("%.40q and %.40q are two vertices, though they differ only in letter case or spacing", other, label)
			return
		}
		seen[key] = label
	}
}

// countEdgeLines counts, much faster than reading them, the lines that are neither blank nor comments.
func countEdgeLines(text string) (n int) {
	for line := range strings.Lines(text) {
		if line = strings.TrimLeft(line, " \t\n,;"); line != "" && !isComment(line) {
			n++
		}
	}
	return n
}

func (t *table) addEdge(c columns, fields []string, s sense) error {
	field := func(i int) string {
		if i < 0 || i >= len(fields) {
			return ""
		}
		return fields[i]
	}
	if field(c.source) == "" || field(c.target) == "" {
		return atLine(t.line, fmt.Errorf("an edge needs two vertices, but the row is %.40q", strings.Join(fields, string(t.separator))))
	}
	if kind := field(c.kind); is(kind, "directed", "undirected") {
		s = senseOf(is(kind, "directed"))
	} else if kind != "" && len(t.b.Graph.Edges) == 0 {
		t.b.guessDirection(false, fmt.Sprintf("line %d: the type %.40q is neither Directed nor Undirected", t.line, kind))
	}
	if err := t.b.join(t.konect.name(0, field(c.source)), t.konect.name(1, field(c.target)), s); err != nil {
		return atLine(t.line, err)
	}
	err := t.weights.weigh(t.b.lastEdge(), t.line, field(c.weight))
	if t.separator == ' ' && errors.Is(err, graph.ErrNotNumber) {
		return fmt.Errorf("%w; a name with spaces needs quotation marks", err)
	}
	return err
}

func isArrow(word string) bool { return word == "->" || word == "→" || word == "--" || word == "-" }

// withoutArrow reduces "a -> b 3" to "a b 3".
func withoutArrow(fields []string) ([]string, sense) {
	if len(fields) < 3 || !isArrow(fields[1]) {
		return fields, unstated
	}
	s := senseOf(fields[1] == "->" || fields[1] == "→")
	return slices.Delete(fields, 1, 2), s
}

// cutAttributes takes the dict off NetworkX's "a b {'weight': 3}".
func (t *table) cutAttributes(fields []string) (ends []string, dict string) {
	if len(fields) < 3 || !strings.HasPrefix(fields[2], "{") || !strings.HasSuffix(fields[len(fields)-1], "}") {
		return fields, ""
	}
	return fields[:2], strings.Join(fields[2:], string(t.separator))
}

// describeByDict gives the last edge the attributes in a dict, if there is one.
func describeByDict(b *builder, dict string) error {
	if len(dict) <= len("{}") {
		return nil
	}
	all, err := parseLiteral(dict)
	if err != nil {
		return errors.Unwrap(err) // Its line is not the file's.
	}
	return (&codeReader{b: b}).describe(all.items[0])
}
