package graphio

import (
	"regexp"
	"slices"
	"strings"
)

var imports = regexp.MustCompile(`^(?:\s*(?:import [\w.]+(?: as \w+)?|from [\w.]+ import [^\n]*)[ \t]*\n)+`)

// withoutImports blanks the lines of Python at the top of a text that import something.
func withoutImports(text string) string {
	head := imports.FindString(text[:min(len(text), 4096)])
	if head == "" {
		return text
	}
	return strings.Repeat("\n", strings.Count(head, "\n")) + text[len(head):]
}

// methodOf is the name of a call, without its object, its capitals and its underscores.
func methodOf(v value) string {
	if v.kind != '(' {
		return ""
	}
	return strings.ToLower(strings.ReplaceAll(v.text[strings.LastIndex(v.text, ".")+1:], "_", ""))
}

func isAddition(v value) bool { return strings.HasPrefix(methodOf(v), "add") }

// script reads the lines that build a graph in NetworkX or Sage, such as G = nx.Graph() and G.add_edge(1, 2).
func (r *codeReader) script(calls []value) error {
	for _, call := range calls {
		if call.isEntry() {
			call = call.items[1]
		}
		var err error
		switch method, n := methodOf(call), len(call.items); {
		case is(method, "graph", "digraph") && n == 0:
			r.sense = senseOf(method == "digraph")
		case method == "addedge" && n >= 2:
			err = atLine(int(call.line), r.addEdge(call))
		case is(method, "addedges", "addedgesfrom", "addweightededgesfrom") && n == 1 && call.items[0].isList() && call.items[0].text == "":
			err = r.edges(call.items[0].items)
		case is(method, "addnode", "addvertex") && n >= 1:
			err = r.vertices(value{items: call.items[:1]})
		case is(method, "addnodesfrom", "addvertices") && n == 1 && call.items[0].isList() && call.items[0].text == "":
			err = r.vertices(call.items[0])
		default:
			err = call.fault("%.40q does not add vertices or edges that are written out, and code is never run", call.text)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *codeReader) addEdge(call value) error {
	items := slices.Clone(call.items[:min(len(call.items), 3)])
	if len(items) == 3 && items[2].isEntry() {
		items[2] = value{items: call.items[2:], kind: '{'}
	}
	return r.edge(value{items: items})
}
