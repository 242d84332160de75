package editor

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"repsets/core/graph"
	"repsets/internal/notation"
)

var (
	plainName = regexp.MustCompile(`^[\pL\pN_][\pL\pN_.']*$`)
	// plainLine is a name, perhaps a second, and perhaps a weight. A name that is not plain stands in quotation marks.
	plainLine = regexp.MustCompile(`^("(?:[^"\\]|\\.)+"|[\pL\pN_][\pL\pN_.']*)(?:(\s*->\s*|[\s,]+)("(?:[^"\\]|\\.)+"|[\pL\pN_][\pL\pN_.']*)(?:[\s,:]+([^\s,]+(?:,\d+)?))?)?$`)
)

// Format writes a graph with an edge on each line, and then the vertices that are on none.
func Format(g *graph.Graph) string {
	name := func(v int) string {
		if plainName.MatchString(g.Labels[v]) {
			return g.Labels[v]
		}
		return strconv.Quote(g.Labels[v])
	}
	var text strings.Builder
	sign, weighted := map[bool]string{false: " ", true: " -> "}[g.Directed], g.Weighted()
	for _, e := range g.Edges {
		if fmt.Fprint(&text, name(e.U), sign, name(e.V)); weighted {
			fmt.Fprint(&text, " ", e.W)
		}
		text.WriteByte('\n')
	}
	for v, arcs := range g.Around() {
		if len(arcs) == 0 {
			fmt.Fprintln(&text, name(v))
		}
	}
	return text.String()
}

// Typed is what a text says. A line that cannot be taken does not keep the others from counting.
type Typed struct {
	graph graph.Graph
	index map[string]int
	// lineOf has the line of each edge.
	lineOf map[[2]int]int
	lines  []line
	// Line is the first faulty one, from 1, and Fault says why. Rest has all of those and the comments, as they were typed.
	Line  int
	Fault error
	Rest  string
}

// line is one line of a text, with the names on it in their order.
type line struct {
	text   string
	names  []string
	faulty bool
}

// Parse reads what Format writes, and also edges with signs. An arrow makes the graph directed.
func Parse(text string, directed bool) *Typed {
	t := &Typed{index: map[string]int{}, lineOf: map[[2]int]int{}}
	lines := strings.Split(text, "\n")
	parsed, faults := make([][]notation.Statement, len(lines)), make([]error, len(lines))
	for i, line := range lines {
		parsed[i], faults[i] = parseLine(strings.TrimSpace(line))
		for _, s := range parsed[i] {
			directed = directed || slices.ContainsFunc(s.Links, func(l notation.Link) bool { return l.Way >= notation.Forwards })
		}
	}
	t.graph.Directed = directed
	for i, text := range lines {
		var names []string
		for _, s := range parsed[i] {
			faults[i] = errors.Join(faults[i], t.add(s, i+1))
			names = append(names, s.Names...)
		}
		t.lines = append(t.lines, line{text: text, names: names, faulty: faults[i] != nil})
		if faults[i] != nil && t.Fault == nil {
			t.Line, t.Fault = i+1, faults[i]
		}
		if faults[i] != nil || strings.HasPrefix(strings.TrimSpace(text), "#") {
			t.Rest += text + "\n"
		}
	}
	return t
}

func parseLine(line string) ([]notation.Statement, error) {
	if line == "" || line[0] == '#' {
		return nil, nil
	}
	parts := plainLine.FindStringSubmatch(line)
	if parts == nil {
		parts = plainLine.FindStringSubmatch(notation.WithoutRemark(line))
	}
	if parts == nil || notation.HasArrow(parts[4]) {
		all, err := notation.Statements(line)
		if err != nil {
			return nil, errors.New("write two names and perhaps a weight, as in a b 3")
		}
		return all, nil
	}
	s := notation.Statement{Names: []string{parts[1]}, Weight: parts[4]}
	if parts[3] != "" {
		s.Names = append(s.Names, parts[3])
		s.Links = []notation.Link{{Way: map[bool]notation.Way{true: notation.Forwards}[notation.HasArrow(parts[2])]}}
	}
	for i, name := range s.Names {
		if plain, err := strconv.Unquote(name); err == nil && name[0] == '"' {
			s.Names[i] = plain
		}
	}
	return []notation.Statement{s}, nil
}

func (t *Typed) vertex(name string) int {
	if _, known := t.index[name]; !known {
		t.index[name] = t.graph.N()
		t.graph.Labels = append(t.graph.Labels, name)
	}
	return t.index[name]
}

func (t *Typed) add(s notation.Statement, line int) error {
	weight := graph.One
	if s.Weight != "" {
		var err error
		if weight, _, err = parseWeight(s.Weight); err != nil {
			return err
		}
	}
	t.vertex(s.Names[0])
	for i, link := range s.Links {
		u, v := t.vertex(s.Names[i]), t.vertex(s.Names[i+1])
		if link.Way == notation.Backwards {
			u, v = v, u
		}
		if err := t.join(u, v, weight, line); err != nil {
			return err
		}
		if link.Way == notation.Both && t.graph.Directed {
			if err := t.join(v, u, weight, line); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *Typed) join(u, v int, weight graph.Weight, line int) error {
	key := t.graph.Key(u, v)
	switch earlier := t.lineOf[key]; {
	case u == v:
		return errors.New("an edge needs two different ends")
	case earlier > 0:
		return fmt.Errorf("that edge is on line %d already", earlier)
	}
	t.lineOf[key] = line
	t.graph.Edges = append(t.graph.Edges, graph.Edge{U: u, V: v, W: weight})
	return nil
}

// Graph is the typed graph, with its vertices in the order in which they were named.
func (t *Typed) Graph() *graph.Graph { return &t.graph }

// Retype makes the drawing the typed graph. Vertices are known by their names, and keep their places.
// While a line is faulty nothing is removed, since that line may be the one that had it.
func (b Board) Retype(t *Typed) {
	for v, name := range slices.Backward(b.Labels) {
		if _, typed := t.index[name]; !typed && t.Fault == nil {
			b.RemoveVertex(v)
		}
	}
	kept, place := b.N(), map[string]int{}
	for v, name := range b.Labels {
		place[name] = v
	}
	for _, name := range t.graph.Labels {
		if _, known := place[name]; !known {
			place[name] = b.N()
			b.Labels = append(b.Labels, name)
		}
	}
	old := b.Edges
	b.Directed, b.Edges = t.graph.Directed, []graph.Edge{}
	listed := map[[2]int]bool{}
	for _, e := range t.graph.Edges {
		e.U, e.V = place[t.graph.Labels[e.U]], place[t.graph.Labels[e.V]]
		b.Edges, listed[b.Key(e.U, e.V)] = append(b.Edges, e), true
	}
	for _, e := range old {
		if t.Fault != nil && !listed[b.Key(e.U, e.V)] {
			b.Edges = append(b.Edges, e)
		}
	}
	if kept == 0 || b.N()-kept > mostAvoided {
		_, ring := graph.Cycle(b.N())
		b.Positions = append(b.Positions, ring[kept:]...)
	}
	for v := len(b.Positions); v < b.N(); v++ {
		b.Positions = append(b.Positions, b.place(v))
	}
}
