package graphio

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"repsets/core/graph"
)

func (t *table) readEdges() error {
	c := t.findColumns()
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
		if t.separator == ' ' && c.header == nil && t.b.opt.Header != "no" {
			fields, s = withoutNotation(fields)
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
	}
	if edges := t.b.Graph.Edges; c.doubtful != nil && len(edges) > 0 && !slices.ContainsFunc(edges[1:], func(e graph.Edge) bool { return min(e.U, e.V) < 2 }) {
		t.doubtHeader(*c.doubtful)
	}
	if t.b.opt.Header != "no" {
		t.noticeLookalikes()
	}
	if surplus > 0 {
		t.b.notice("ignored %s after the third, which gave the weights", plural(surplus, "column"))
	}
	return t.err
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
	}
	if err := t.b.join(field(c.source), field(c.target), s); err != nil {
		return atLine(t.line, err)
	}
	err := t.weights.weigh(t.b.lastEdge(), t.line, field(c.weight))
	if t.separator == ' ' && errors.Is(err, graph.ErrNotNumber) {
		return fmt.Errorf("%w; a name with spaces needs quotation marks", err)
	}
	return err
}

func isArrow(word string) bool { return word == "->" || word == "→" || word == "--" || word == "-" }

// withoutNotation reduces "a -> b 3" and NetworkX's "a b {'weight': 3}" to "a b 3".
func withoutNotation(fields []string) ([]string, sense) {
	switch {
	case len(fields) < 3:
	case isArrow(fields[1]):
		s := senseOf(fields[1] == "->" || fields[1] == "→")
		return slices.Delete(fields, 1, 2), s
	case strings.HasPrefix(fields[2], "{") && strings.HasSuffix(fields[len(fields)-1], "}"):
		_, weight, _ := strings.Cut(strings.Join(fields[2:], ""), "'weight':")
		return append(fields[:2], weight[:max(strings.IndexAny(weight, ",}"), 0)]), unstated
	}
	return fields, unstated
}
