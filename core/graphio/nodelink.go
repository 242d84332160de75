package graphio

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-json"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
)

// nodeLink is the JSON that NetworkX and d3 write.
type nodeLink struct {
	Directed scalar
	Nodes    []jsonNode
	Edges    []jsonEdge
	Links    []jsonEdge
}

type jsonNode struct {
	ID, Label, Name, X, Y, Pos, Terminal scalar
}

type jsonEdge struct {
	Source, Target, Weight scalar
	Value, Cost, Length    scalar
}

// scalar is any JSON value as its own text, so that 1.10 stays exact and an id may be a number or a tuple.
type scalar string

// UnmarshalJSON keeps data as it is, and null as nothing.
func (s *scalar) UnmarshalJSON(data []byte) error {
	if data = bytes.TrimSpace(data); string(data) != "null" {
		*s = scalar(data)
	}
	return nil
}

func (s scalar) quoted() bool { return len(s) >= 2 && s[0] == '"' }

func (s scalar) String() string {
	switch {
	case s.quoted() && !bytes.ContainsRune([]byte(s), '\\'):
		return string(s[1 : len(s)-1])
	case s.quoted():
		var text string
		if json.Unmarshal([]byte(s), &text) == nil {
			return text
		}
	case s != "" && (s[0] == '[' || s[0] == '{'):
		var compact bytes.Buffer
		if json.Compact(&compact, []byte(s)) == nil {
			return compact.String()
		}
	}
	return string(s)
}

func readNodeLink(b *builder, text string) error {
	object, err := textfile.Measure(quoteNaN(text))
	switch {
	case err != nil:
		return err
	case object.Length("nodes") > graph.MaxVertices:
		return errManyVertices
	case !isNodeLink(object):
		if err := readLiteral(b, text); err != nil {
			return fmt.Errorf(`the JSON is not a node-link graph, with objects under "nodes" and "edges", nor any other that is read: %w`, err)
		}
		b.Format = "json"
		return nil
	case cmp.Or(object.Value("edges"), object.Value("links")) == "":
		b.notice(`the JSON has no "edges" or "links", so the graph has none`)
	}
	var file nodeLink
	if err := object.Decode(&file); err != nil {
		return err
	}
	key, edges := "edges", file.Edges
	if len(file.Links) > 0 {
		if key, edges = "links", file.Links; len(file.Edges) > 0 {
			return errors.New(`the JSON has both "edges" and "links"; keep one of them`)
		}
	}
	s, err := statedSense(file.Directed.String())
	if err != nil {
		return atLine(object.Line("directed", -1), err)
	}
	b.Graph.Directed, b.keepIDs = s == oneWay, true
	for i, node := range file.Nodes {
		if err := node.add(b, i); err != nil {
			return atLine(object.Line("nodes", i), fmt.Errorf("node %d: %w", i+1, err))
		}
	}
	find := endFinder(b, file.Nodes, edges)
	for i, edge := range edges {
		if err := edge.add(b, find, s); err != nil {
			return atLine(object.Line(key, i), fmt.Errorf("edge %d: %w", i+1, err))
		}
	}
	if len(edges) == 0 || b.weighed > 0 && b.opt.Weight == "" {
		return nil
	}
	return readOtherNumbers(b, object.Value(key))
}

// readOtherNumbers looks among the attributes that jsonEdge lacks: for the one that was asked for, or on the first edge for any to offer.
func readOtherNumbers(b *builder, list string) error {
	decoder := json.NewDecoder(strings.NewReader(list[1:]))
	edges := make([]map[string]scalar, 1)
	var err error
	if b.opt.Weight == "" {
		err = decoder.Decode(&edges[0])
	} else {
		err = json.Unmarshal([]byte(list), &edges)
	}
	if err != nil { // The list has been decoded once before, so this is not expected.
		return errors.New("the edges must be a list of objects")
	}
	for i := 0; i < min(len(edges), len(b.Graph.Edges)) && err == nil; i++ {
		for _, name := range slices.Sorted(maps.Keys(edges[i])) {
			if !is(name, "weight", "value", "cost", "length") {
				err = cmp.Or(err, b.describeEdge(i, name, edges[i][name].String()))
			}
		}
	}
	return err
}

// isNodeLink reports whether the JSON has lists of objects under the names that NetworkX and d3 use.
func isNodeLink(object *textfile.Object) bool {
	found := false
	for _, key := range []string{"nodes", "edges", "links"} {
		list := object.Value(key)
		first := strings.TrimLeft(strings.TrimPrefix(list, "["), " \t\n")
		if strings.HasPrefix(list, "[") && first != "" && (first[0] != '{' && first[0] != ']' || strings.HasPrefix(strings.TrimLeft(first[1:], " \t\n"), `"data"`) && object.Value("links") == "") {
			return false
		}
		found = found || list != ""
	}
	return found && cmp.Or(object.Value("adjacency"), object.Value("arcs")) == ""
}

// quoteNaN makes strings of the words NaN and Infinity, which Python writes although JSON has none.
func quoteNaN(text string) string {
	if !strings.Contains(text, "NaN") && !strings.Contains(text, "Infinity") {
		return text
	}
	return stringOrNaN.ReplaceAllStringFunc(text, func(found string) string {
		if found[0] == '"' {
			return found
		}
		return `"` + found + `"`
	})
}

var stringOrNaN = regexp.MustCompile(`"(?:[^"\\\n]|\\.)*"?|NaN|-?Infinity`)

// statedSense reads the value of a flag called "directed".
func statedSense(text string) (sense, error) {
	switch {
	case text == "":
		return unstated, nil
	case is(text, "true", "1"):
		return oneWay, nil
	case is(text, "false", "0"):
		return twoWay, nil
	}
	return unstated, fmt.Errorf("directed is %.40q, but must be true or false, or 1 or 0", text)
}

func (n jsonNode) add(b *builder, place int) error {
	v, err := b.declare(cmp.Or(n.ID, n.Name, scalar(strconv.Itoa(place))).String())
	if err != nil {
		return err
	}
	var pos []float64
	if n.Pos != "" && json.Unmarshal([]byte(n.Pos), &pos) == nil && len(pos) >= 2 {
		n.X, n.Y = cmp.Or(n.X, scalar(decimal(pos[0]))), cmp.Or(n.Y, scalar(decimal(0-pos[1]))) // NetworkX draws y upwards
	}
	b.describeVertex(v, "label", cmp.Or(n.Label, n.Name).String())
	b.describeVertex(v, "x", n.X.String())
	b.describeVertex(v, "y", n.Y.String())
	b.describeVertex(v, "terminal", n.Terminal.String())
	return nil
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// endFinder chooses how edges name their ends: by id or, in d3's older way, by place in the list of nodes.
func endFinder(b *builder, nodes []jsonNode, edges []jsonEdge) func(end scalar) (int, error) {
	if nodes == nil {
		return func(end scalar) (int, error) { return b.vertex(end.String()) }
	}
	byID := func(end scalar) (int, error) {
		if v, ok := b.index.find(end.String()); ok {
			return v, nil
		}
		return 0, fmt.Errorf("%.40s is not among the nodes", string(end))
	}
	byPlace := func(end scalar) (int, error) {
		v, err := strconv.ParseUint(string(end), 10, 31)
		if err != nil || int(v) >= len(nodes) {
			return byID(end)
		}
		return int(v), nil
	}
	if slices.ContainsFunc(nodes, func(n jsonNode) bool { return n.ID != "" && !n.ID.quoted() }) ||
		slices.ContainsFunc(edges, func(e jsonEdge) bool { return e.Source.quoted() || e.Target.quoted() }) ||
		!slices.ContainsFunc(b.Graph.Labels, func(id string) bool { return !isDigits(id) }) {
		return byID
	}
	return byPlace
}

func (e jsonEdge) add(b *builder, find func(scalar) (int, error), s sense) error {
	if e.Source == "" || e.Target == "" {
		return errors.New(`it needs a "source" and a "target"`)
	}
	u, errU := find(e.Source)
	v, errV := find(e.Target)
	if err := cmp.Or(errU, errV, b.edge(u, v, s)); err != nil {
		return err
	}
	if e.Weight != "" && is(b.opt.Weight, "", "weight") {
		return b.describeEdge(b.lastEdge(), "weight", e.Weight.String())
	}
	return cmp.Or(
		b.describeEdge(b.lastEdge(), "value", e.Value.String()),
		b.describeEdge(b.lastEdge(), "cost", e.Cost.String()),
		b.describeEdge(b.lastEdge(), "length", e.Length.String()))
}
