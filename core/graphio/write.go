package graphio

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/goccy/go-json"

	"repsets/core/graph"
)

// Format is a format that [Write] knows.
type Format struct {
	Name      string // "graphml"
	Title     string // "GraphML"
	Extension string // ".graphml"
}

type writer struct {
	Format
	write func(w *bufio.Writer, f *File)
}

func writers() []writer {
	return []writer{
		{Format{"edges", "Edge list", ".txt"}, writeEdges},
		{Format{"json", "Node-link JSON", ".json"}, writeNodeLink},
		{Format{"dot", "DOT", ".dot"}, writeDOT},
		{Format{"graphml", "GraphML", ".graphml"}, writeGraphML},
		{Format{"gr", "PACE", ".gr"}, writeGR},
		{Format{"stp", "SteinLib", ".stp"}, writeSTP},
	}
}

// Formats lists the formats that can be written.
func Formats() []Format {
	var formats []Format
	for _, w := range writers() {
		formats = append(formats, w.Format)
	}
	return formats
}

// Write writes f in the format of that name. Every format keeps labels,
// weights, direction and terminals; all but "edges" and "gr" keep positions;
// "gr" and "stp" keep a decomposition.
func Write(w io.Writer, f *File, format string) error {
	var names []string
	for _, known := range writers() {
		if known.Name == format {
			if err := f.checkWritable(format); err != nil {
				return err
			}
			out := bufio.NewWriter(w)
			known.write(out, f)
			return out.Flush()
		}
		names = append(names, known.Name)
	}
	return fmt.Errorf("the format %q is none of those that can be written: %s", format, strings.Join(names, ", "))
}

func (f *File) checkWritable(format string) error {
	n := f.Graph.N()
	outside := func(vertices []int) bool {
		return slices.ContainsFunc(vertices, func(v int) bool { return v < 0 || v >= n })
	}
	switch {
	case is(format, "edges", "gr", "stp") && slices.Contains(f.Graph.Labels, ""):
		return fmt.Errorf("a vertex has an empty label, which the format %s cannot hold", format)
	case len(f.Positions) > 0 && len(f.Positions) != n:
		return fmt.Errorf("there are %d positions for %d vertices", len(f.Positions), n)
	case outside(f.Terminals), f.Decomposition != nil && slices.ContainsFunc(f.Decomposition.Bags, outside):
		return fmt.Errorf("a terminal or a member of a bag is not one of the %d vertices", n)
	}
	return f.Graph.Validate()
}

func (f *File) terminalSet() []bool {
	terminal := make([]bool, f.Graph.N())
	for _, v := range f.Terminals {
		terminal[v] = true
	}
	return terminal
}

func mapLabels(f *File, quote func(string) string) []string {
	quoted := make([]string, f.Graph.N())
	for v, label := range f.Graph.Labels {
		quoted[v] = quote(label)
	}
	return quoted
}

// writeEdges puts what is not an edge in comments, which other programs skip.
func writeEdges(w *bufio.Writer, f *File) {
	g, names := f.Graph, mapLabels(f, quoteField)
	fmt.Fprintln(w, edgeListMark)
	if g.Directed {
		fmt.Fprintln(w, "# directed")
	}
	next := 0 // the edges alone give the vertices before this one, in order
	for _, e := range g.Edges {
		for _, v := range [2]int{e.U, e.V} {
			if v == next {
				next++
			} else if v > next {
				next = -1
			}
		}
	}
	if next != g.N() {
		for _, label := range g.Labels {
			fmt.Fprintf(w, "# vertex: %q\n", label)
		}
	}
	weighted := g.Weighted()
	for _, e := range g.Edges {
		if fmt.Fprint(w, names[e.U], " ", names[e.V]); weighted {
			fmt.Fprint(w, " ", e.W)
		}
		fmt.Fprintln(w)
	}
	for _, v := range f.Terminals {
		fmt.Fprintf(w, "# terminal: %q\n", g.Labels[v])
	}
}

func quoteField(label string) string {
	if label != "" && !isComment(label) && !strings.ContainsFunc(label, func(r rune) bool { return r == '"' || unicode.IsSpace(r) }) {
		return label
	}
	return `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
}

func writeNodeLink(w *bufio.Writer, f *File) {
	ids := mapLabels(f, func(label string) string {
		quoted, _ := json.Marshal(label) // a string always marshals
		return string(quoted)
	})
	comma := func(i int) string { return ","[:min(i, 1)] }
	fmt.Fprintf(w, "{\n  \"directed\": %t,\n  \"multigraph\": false,\n  \"graph\": {},\n  \"nodes\": [", f.Graph.Directed)
	for v, terminal := range f.terminalSet() {
		fmt.Fprintf(w, "%s\n    {\"id\": %s", comma(v), ids[v])
		if len(f.Positions) > 0 {
			fmt.Fprintf(w, `, "x": %s, "y": %s`, decimal(f.Positions[v].X), decimal(f.Positions[v].Y))
		}
		if terminal {
			fmt.Fprint(w, `, "terminal": true`)
		}
		fmt.Fprint(w, "}")
	}
	fmt.Fprint(w, "\n  ],\n  \"edges\": [")
	weighted := f.Graph.Weighted()
	for i, e := range f.Graph.Edges {
		if fmt.Fprintf(w, "%s\n    {\"source\": %s, \"target\": %s", comma(i), ids[e.U], ids[e.V]); weighted {
			fmt.Fprintf(w, `, "weight": %v`, e.W)
		}
		fmt.Fprint(w, "}")
	}
	fmt.Fprint(w, "\n  ]\n}\n")
}

func writeDOT(w *bufio.Writer, f *File) {
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	ids := mapLabels(f, func(label string) string { return `"` + escape.Replace(label) + `"` })
	kind, arrow := "graph", "--"
	if f.Graph.Directed {
		kind, arrow = "digraph", "->"
	}
	fmt.Fprintln(w, kind, "{")
	for v, terminal := range f.terminalSet() {
		if fmt.Fprint(w, "  ", ids[v]); len(f.Positions) > 0 {
			fmt.Fprintf(w, ` [pos="%s,%s"]`, decimal(f.Positions[v].X), decimal(0-f.Positions[v].Y))
		}
		if terminal {
			fmt.Fprint(w, " [terminal=true, shape=box]")
		}
		fmt.Fprint(w, ";\n")
	}
	weighted, attribute := f.Graph.Weighted(), dotWeightName(f.Graph)
	for _, e := range f.Graph.Edges {
		fmt.Fprintf(w, "  %s %s %s", ids[e.U], arrow, ids[e.V])
		if weighted {
			fmt.Fprintf(w, " [%s=%v, label=%[2]v]", attribute, e.W)
		}
		fmt.Fprint(w, ";\n")
	}
	fmt.Fprintln(w, "}")
}

// dotWeightName is the attribute that holds g's weights. Graphviz takes "weight" as a
// hint for the layout, adds multiples of it in 32 bits, and crashes when they overflow.
// So heavy graphs get "Weight", which Graphviz ignores and [Read] takes for the same.
func dotWeightName(g *graph.Graph) string {
	room := 1_000_000 * graph.One
	for _, e := range g.Edges {
		room -= e.W
		if room < 0 {
			return "Weight"
		}
	}
	return "weight"
}

func writeGraphML(w *bufio.Writer, f *File) {
	ids := mapLabels(f, func(label string) string {
		var escaped strings.Builder
		_ = xml.EscapeText(&escaped, []byte(label)) // a Builder never fails
		return escaped.String()
	})
	direction := "undirected"
	if f.Graph.Directed {
		direction = "directed"
	}
	fmt.Fprintf(w, `%s<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="terminal" for="node" attr.name="terminal" attr.type="boolean"/>
  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
  <graph edgedefault="%s">
`, xml.Header, direction)
	for v, terminal := range f.terminalSet() {
		if fmt.Fprintf(w, `    <node id="%s">`, ids[v]); len(f.Positions) > 0 {
			fmt.Fprintf(w, `<data key="x">%s</data><data key="y">%s</data>`, decimal(f.Positions[v].X), decimal(0-f.Positions[v].Y))
		}
		if terminal {
			fmt.Fprint(w, `<data key="terminal">true</data>`)
		}
		fmt.Fprint(w, "</node>\n")
	}
	weighted := f.Graph.Weighted()
	for _, e := range f.Graph.Edges {
		if fmt.Fprintf(w, `    <edge source="%s" target="%s">`, ids[e.U], ids[e.V]); weighted {
			fmt.Fprintf(w, `<data key="weight">%v</data>`, e.W)
		}
		fmt.Fprint(w, "</edge>\n")
	}
	fmt.Fprint(w, "  </graph>\n</graphml>\n")
}

// writeGR writes the plainest kind of .gr that holds f: PACE's "p tw", DIMACS' "p sp" or PACE 2018's sections.
func writeGR(w *bufio.Writer, f *File) {
	g, numbers := f.Graph, numbering(f.Graph)
	switch {
	case len(f.Terminals) > 0 || f.Decomposition != nil || !g.Directed && g.Weighted():
		writeSections(w, f, numbers)
		fmt.Fprint(w, "EOF\n")
		return
	case g.Directed:
		fmt.Fprintf(w, "p sp %d %d\n", g.N(), len(g.Edges))
		for _, e := range g.Edges {
			fmt.Fprintf(w, "a %d %d %v\n", numbers[e.U], numbers[e.V], e.W)
		}
	default:
		fmt.Fprintf(w, "p tw %d %d\n", g.N(), len(g.Edges))
		for _, e := range g.Edges {
			fmt.Fprintf(w, "%d %d\n", numbers[e.U], numbers[e.V])
		}
	}
	writeLabels(w, "c", g, numbers)
}

func writeSTP(w *bufio.Writer, f *File) {
	numbers := numbering(f.Graph)
	fmt.Fprint(w, "33D32945 STP File, STP Format Version 1.0\n\n")
	writeSections(w, f, numbers)
	if len(f.Positions) > 0 {
		fmt.Fprint(w, "SECTION Coordinates\n")
		for v, p := range f.Positions {
			fmt.Fprintf(w, "DD %d %s %s\n", numbers[v], decimal(p.X), decimal(p.Y))
		}
		fmt.Fprint(w, "END\n\n")
	}
	fmt.Fprint(w, "EOF\n")
}

func writeSections(w *bufio.Writer, f *File, numbers []int) {
	g, kind := f.Graph, "Edges"
	if g.Directed {
		kind = "Arcs"
	}
	fmt.Fprintf(w, "SECTION Graph\nNodes %d\n%s %d\n", g.N(), kind, len(g.Edges))
	for _, e := range g.Edges {
		fmt.Fprintf(w, "%c %d %d %v\n", kind[0], numbers[e.U], numbers[e.V], e.W)
	}
	writeLabels(w, "#", g, numbers)
	fmt.Fprintf(w, "END\n\nSECTION Terminals\nTerminals %d\n", len(f.Terminals))
	for _, v := range f.Terminals {
		fmt.Fprintf(w, "T %d\n", numbers[v])
	}
	fmt.Fprint(w, "END\n\n")
	if f.Decomposition != nil {
		fmt.Fprint(w, "SECTION Tree Decomposition\n")
		writeTD(w, f.Decomposition, numbers)
		fmt.Fprint(w, "END\n\n")
	}
}
