package bags

import (
	"slices"
	"strings"
	"unicode/utf8"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/english"
)

// Words is how a trace speaks of a problem.
type Words struct {
	// Table names the table: "H[node, degrees]".
	Table string
	// Each is the line of the pseudocode that names the states, and Last its last line.
	Each, Last string
	Marks      [4]MarkWords
	// Faults says each fault as a clause, and why it rules a move out. Both have %s for the vertex.
	Faults map[Fault]trace.Say
	// Cell names a state, briefly for the table and fully as a title.
	Cell func(v View) (label, title string)
	// Meaning says what the partial solutions of a state are.
	Meaning func(v View) string
	// Why gives the reason for a cell's candidates.
	Why func(at Site) string
	// Shape draws a partial solution.
	Shape func(v View, taken []int) trace.Shape

	// Counted is the mark of the vertices that a solution takes, where it takes vertices and not edges.
	Counted *Mark
}

// MarkWords says what a mark means. Tag, if not empty, is drawn beside the vertices that have it.
type MarkWords struct{ Tag, Words string }

// View is a state, in the graph's own vertices.
type View struct {
	Graph *graph.Graph
	// Bag has Graph.N() for ★, and Marks has the mark of each of its vertices.
	Bag   []int
	Marks []Mark
	// Past is the vertices that have been forgotten and the edges that have been introduced.
	Past trace.Shape
}

// With lists the vertices of the bag that have a mark. Those with OpenTail are Open too.
func (v View) With(m Mark) []int {
	var vertices []int
	for i, u := range v.Bag {
		if v.Marks[i] == m || m == Open && v.Marks[i] == OpenTail {
			vertices = append(vertices, u)
		}
	}
	return vertices
}

// Name is the label of a vertex, or ★.
func (v View) Name(u int) string { return name(v.Graph, u) }

// Set writes the vertices that have a mark: "{a, b}", or "nothing".
func (v View) Set(m Mark) string {
	if len(v.With(m)) == 0 {
		return "nothing"
	}
	return english.Braces(v.With(m), v.Name)
}

// List writes the vertices that have a mark: "a b".
func (v View) List(m Mark) string { return list(v.Graph, v.With(m), " ") }

// Spell writes the whole bag, each vertex with the suffix of its mark: "a¹ b² c⁰".
func (v View) Spell(suffixes ...string) string {
	words := make([]string, len(v.Bag))
	for i, u := range v.Bag {
		words[i] = v.Name(u) + suffixes[v.Marks[i]]
	}
	if len(words) == 0 {
		return "∅"
	}
	return strings.Join(words, " ")
}

// Induced is the vertices with the edges among them that have been introduced.
func (v View) Induced(vertices []int) trace.Shape {
	shape := trace.Shape{Vertices: slices.Sorted(slices.Values(vertices))}
	for _, e := range v.Past.Edges {
		_, first := slices.BinarySearch(shape.Vertices, e[0])
		_, second := slices.BinarySearch(shape.Vertices, e[1])
		if first && second {
			shape.Edges = append(shape.Edges, e)
		}
	}
	return shape
}

// EdgeShape is the shape of some edges of g, and of more vertices.
func EdgeShape(g *graph.Graph, edges []int, more ...int) trace.Shape {
	shape := trace.Shape{Vertices: slices.Clone(more), Edges: make([][2]int, len(edges))}
	for i, e := range edges {
		shape.Edges[i] = ends(g, e)
		shape.Vertices = append(shape.Vertices, shape.Edges[i][:]...)
	}
	slices.Sort(shape.Vertices)
	shape.Vertices = slices.Compact(shape.Vertices)
	return shape
}

// Site is what a node does, as one of its cells sees it.
type Site struct {
	Kind treedec.Kind
	// The vertex that is introduced or forgotten is V; the ends of an edge are U and V.
	Vertex int
	U, V   string
	// These are their marks in the cell's state.
	MarkU, MarkV Mark
}

func ends(g *graph.Graph, edge int) [2]int { return [2]int{g.Edges[edge].U, g.Edges[edge].V} }

func name(g *graph.Graph, v int) string {
	if v == g.N() {
		return "★"
	}
	return g.Labels[v]
}

func list(g *graph.Graph, vertices []int, separator string) string {
	if len(vertices) == 0 {
		return "∅"
	}
	return strings.Join(english.Names(vertices, func(v int) string { return name(g, v) }), separator)
}

// spacer is what stands between the vertices of a block: nothing if each is one character.
func spacer(g *graph.Graph, vertices []int) string {
	if slices.ContainsFunc(vertices, func(v int) bool { return utf8.RuneCountInString(name(g, v)) != 1 }) {
		return " "
	}
	return ""
}

func edgeNames(g *graph.Graph, edges [][2]int) []string {
	names := make([]string, len(edges))
	for i, e := range edges {
		names[i] = list(g, e[:], "–")
	}
	return names
}
