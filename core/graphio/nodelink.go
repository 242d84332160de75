package graphio

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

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
	object, err := textfile.Measure(text)
	switch {
	case err != nil:
		return err
	case cmp.Or(object.Value("nodes"), object.Value("edges"), object.Value("links")) == "":
		return errors.New(`the JSON is not a node-link graph: it has no "nodes", "edges" or "links"`)
	case object.Length("nodes") > graph.MaxVertices:
		return errManyVertices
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
	return nil
}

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
	if e.Weight != "" {
		return b.weigh(b.lastEdge(), e.Weight.String())
	}
	return cmp.Or(
		b.describeEdge(b.lastEdge(), "value", e.Value.String()),
		b.describeEdge(b.lastEdge(), "cost", e.Cost.String()),
		b.describeEdge(b.lastEdge(), "length", e.Length.String()))
}
