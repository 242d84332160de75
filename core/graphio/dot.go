package graphio

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// dotReader walks the syntax tree of the text that a dotScanner prepared.
type dotReader struct {
	*dotScanner
	b                 *builder
	mentioned         []int // the vertices of all statements so far
	unescape, caption *strings.Replacer
	// members has the vertices of each subgraph that has a name, which may be opened again.
	members map[string][]int
	member  map[membership]bool
}

type membership struct {
	subgraph string
	vertex   int
}

// These are the key under which the defaults say whether a new node is a terminal, and the most keys that they have besides those that are read.
const nodeTerminal, mostAttributes = "node terminal", 12

func readDOT(b *builder, text string) error {
	s, err := scanDOT(text)
	if err != nil {
		return err
	}
	file, err := dot.ParseBytes(s.out)
	if err != nil {
		return explainDOT(err, text, s.out)
	}
	if len(file.Graphs) > 1 {
		b.notice("read the first of the file's %d graphs", len(file.Graphs))
	}
	r := &dotReader{
		dotScanner: s, b: b, members: map[string][]int{}, member: map[membership]bool{},
		unescape: strings.NewReplacer(`\\`, `\`, `\"`, `"`, "\\\n", ""),
		caption:  strings.NewReplacer(`\\`, `\`, `\"`, `"`, "\\\n", "", `\n`, " ", `\l`, " ", `\r`, " "),
	}
	b.Graph.Directed, b.keepIDs = file.Graphs[0].Directed, true
	err = r.block(file.Graphs[0].Stmts, nil)
	b.flip()
	return err
}

// explainDOT rewords the parser's error, which speaks of the prepared text.
func explainDOT(err error, text string, prepared []byte) error {
	if before, _, _ := strings.Cut(string(prepared), "->"); strings.HasPrefix(err.Error(), "undirected graph") {
		return atLine(1+strings.Count(before, "\n"), errors.New(`an undirected graph has "->"; write "--", or call it a digraph`))
	}
	place, _, _ := strings.Cut(err.Error(), ":")
	l := &lines{text: text}
	for wanted, _ := strconv.Atoi(place); l.number < wanted && l.next(); {
		continue
	}
	if strings.Contains(err.Error(), "end-of-file") {
		return atLine(l.number, errors.New("the DOT ends before its braces and brackets are closed"))
	}
	return atLine(l.number, fmt.Errorf("the DOT is malformed at %.60q", l.rest))
}

// block reads the statements between two braces, under the edge attributes in force there.
func (r *dotReader) block(statements []ast.Stmt, defaults map[string]string) (err error) {
	var chain []int // edges that wait for their attributes
	for _, statement := range statements {
		switch s := statement.(type) {
		case *ast.NodeStmt:
			err = r.nodeStatement(s, defaults)
		case *ast.Subgraph:
			_, err = r.subgraph(s, defaults)
		case *ast.AttrStmt:
			if s.Kind == ast.EdgeKind {
				defaults = r.attributes(defaults, s.Attrs)
			} else if terminal, ok := r.attributes(nil, s.Attrs)["terminal"]; ok && s.Kind == ast.NodeKind {
				outer := defaults
				defaults = map[string]string{}
				maps.Copy(defaults, outer)
				defaults[nodeTerminal] = terminal
			}
		case *ast.EdgeStmt:
			if chain, err = r.edgeStatement(s, chain, defaults); err == nil && (len(s.Attrs) == 0 || s.Attrs[0].Key != dotContinues) {
				chain, err = chain[:0], r.describe(chain, r.attributes(defaults, s.Attrs))
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// attributes lays those that we read over the defaults, which stay as they are.
func (r *dotReader) attributes(defaults map[string]string, list []*ast.Attr) map[string]string {
	all, copied := defaults, false
	for _, a := range list {
		name := strings.ToLower(r.names(a.Key)[0])
		if !is(name, "pos", "terminal", "label") && !is(name, r.b.weightNames()...) && (len(all) >= mostAttributes || !isNumber(r.names(a.Val)[0])) {
			continue
		}
		if !copied {
			all, copied = map[string]string{}, true
			maps.Copy(all, defaults)
		}
		all[name] = r.names(a.Val)[0]
	}
	return all
}

// subgraph reads one, and gives the vertices that it has by now, perhaps with repeats.
func (r *dotReader) subgraph(s *ast.Subgraph, defaults map[string]string) ([]int, error) {
	start := len(r.mentioned)
	err := r.block(s.Stmts, defaults)
	if s.ID == "" {
		return r.mentioned[start:], err
	}
	name := r.names(s.ID)[0]
	for _, v := range r.mentioned[start:] {
		if key := (membership{name, v}); !r.member[key] {
			r.member[key], r.members[name] = true, append(r.members[name], v)
		}
	}
	return r.members[name], err
}

func (r *dotReader) nodeStatement(s *ast.NodeStmt, defaults map[string]string) error {
	vertices, err := r.vertices(s.Node, defaults)
	attributes := r.attributes(nil, s.Attrs)
	x, rest, _ := strings.Cut(strings.TrimSuffix(attributes["pos"], "!"), ",")
	y, _, _ := strings.Cut(rest, ",")
	for _, v := range vertices {
		if label := attributes["label"]; !strings.Contains(label, `\N`) && len(vertices) == 1 {
			r.b.describeVertex(v, "label", r.caption.Replace(label))
		}
		if x != "" {
			r.b.describeVertex(v, "x", x)
			r.b.describeVertex(v, "y", y)
		}
		if terminal, ok := attributes["terminal"]; ok {
			r.b.describeVertex(v, "terminal", terminal)
		}
	}
	return err
}

// vertices reads one end of an edge, and gives the vertices in it.
func (r *dotReader) vertices(end ast.Vertex, defaults map[string]string) ([]int, error) {
	start := len(r.mentioned)
	switch end := end.(type) {
	case *ast.Subgraph:
		members, err := r.subgraph(end, defaults)
		if end.ID == "" {
			members = slices.Compact(slices.Sorted(slices.Values(members)))
		}
		return members, err
	case *ast.Node:
		for _, id := range r.names(end.ID) {
			if strings.Contains(id, `\`) {
				id = r.unescape.Replace(id)
			}
			known := r.b.Graph.N()
			v, err := r.b.vertex(id)
			if err != nil {
				return nil, err
			}
			if terminal := defaults[nodeTerminal]; v == known && terminal != "" {
				r.b.describeVertex(v, "terminal", terminal)
			}
			r.mentioned = append(r.mentioned, v)
		}
	}
	return r.mentioned[start:], nil
}

// edgeStatement adds the statement's edges to the graph and to chain.
func (r *dotReader) edgeStatement(s *ast.EdgeStmt, chain []int, defaults map[string]string) ([]int, error) {
	from, err := r.vertices(s.From, defaults)
	for link := s.To; link != nil && err == nil; link = link.To {
		var to []int
		to, err = r.vertices(link.Vertex, defaults)
		if len(to) == 0 {
			from = nil
		}
		for _, u := range from {
			for _, v := range to {
				if err := r.b.edge(u, v, senseOf(link.Directed)); err != nil {
					return nil, err
				}
				chain = append(chain, r.b.lastEdge())
			}
		}
		from = to
	}
	return chain, err
}

func (r *dotReader) describe(edges []int, attributes map[string]string) error {
	if len(attributes) == 0 {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(attributes)) {
		for i := 0; name != nodeTerminal && i < len(edges); i++ {
			if err := r.b.describeEdge(edges[i], name, attributes[name]); err != nil {
				return err
			}
		}
	}
	return nil
}
