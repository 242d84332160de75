package bags

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/core/treedec"
)

// Words is how a trace speaks of a problem.
type Words struct {
	Table string // "S[t, Z]"
	Each  string // the first line of the pseudocode, which names the states
	Last  string // its last line
	// Cell names a state, briefly for the table and fully as a title.
	Cell func(v View) (label, title string)
	// Why gives the reason for a cell's candidates.
	Why func(at Site) string
	// Tags, if not nil, writes beside the bag's vertices, by their marks.
	Tags map[Mark]string
	// Shape draws a partial solution.
	Shape func(v View, taken []int) trace.Shape

	// Counted is the mark of the vertices that a solution takes, where it takes vertices and not edges.
	Counted *Mark
}

// View is a state, in the graph's own vertices.
type View struct {
	Graph *graph.Graph
	Bag   []int  // with Graph.N() for ★
	Marks []Mark // of each vertex of Bag
	// Past is the vertices that have been forgotten and the edges that have been introduced.
	Past trace.Shape
}

// With lists the vertices of the bag that have a mark.
func (v View) With(m Mark) []int {
	var vertices []int
	for i, u := range v.Bag {
		if v.Marks[i] == m {
			vertices = append(vertices, u)
		}
	}
	return vertices
}

// Name is the label of a vertex, or ★.
func (v View) Name(u int) string { return name(v.Graph, u) }

// Set writes the vertices that have a mark: "{a, b}".
func (v View) Set(m Mark) string { return prune.Braces(v.With(m), v.Name) }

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
		if _, second := slices.BinarySearch(shape.Vertices, e[1]); first && second {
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
	Vertex       int
	U, V         string
	MarkU, MarkV Mark // in the cell's state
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
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = name(g, v)
	}
	return prune.Join(names, separator, slots)
}

// glued is what stands between the vertices of a block: nothing if each is one character.
func glued(g *graph.Graph, vertices []int) string {
	if slices.ContainsFunc(vertices, func(v int) bool { return utf8.RuneCountInString(name(g, v)) != 1 }) {
		return " "
	}
	return ""
}

func edgeNames(g *graph.Graph, edges [][2]int, most int) string {
	names := make([]string, len(edges))
	for i, e := range edges {
		names[i] = name(g, e[0]) + "–" + name(g, e[1])
	}
	return prune.Join(names, ", ", most)
}

// The lines of the pseudocode.
const (
	lineDecompose = 0
	lineGather    = 2
	lineJudge     = 4
	lineAnswer    = 5
)

func (s *solver) code() []string {
	judge := "    keep F if its vector is independent of the kept"
	if s.Method == problem.None {
		judge = "    keep F unless a kept one connects the same"
	}
	return []string{
		"decompose the graph, and make the tree nice", s.Words.Each,
		"  N ← introduce, forget or join the forests below",
		"  for F in N, lightest first:", judge, s.Words.Last,
	}
}

// label says what a node does: "introduce c".
func (p *Plan) label(at *Node) string {
	switch at.Kind {
	case treedec.Introduce:
		return "introduce " + p.Graph.Labels[at.Vertex]
	case treedec.IntroduceEdge:
		return "edge " + edgeNames(p.Graph, [][2]int{ends(p.Graph, at.Edge)}, 3)
	case treedec.Forget:
		return "forget " + p.Graph.Labels[at.Vertex]
	case treedec.Join:
		return "join"
	}
	return "leaf"
}

// fits says what a forest does with a completion.
func (g Goal) fits() string {
	return [...]string{Tree: "makes a tree", Tour: "makes one cycle", Connected: "makes one component", Acyclic: "closes no cycle"}[g]
}

func (g Goal) promise() string {
	return fmt.Sprintf("So whatever %s with it does the same with one of those, which weighs no more.", g.fits())
}

// Answer wraps a solution up, with the last scene. The caller adds the witness.
func (p *Plan) Answer(run *problem.Run, req *problem.Request, solution Solution, say trace.Say, marks ...trace.Mark) problem.Answer {
	a := problem.Answer{Found: solution.Found, Value: solution.Weight, Scene: trace.Scene{Say: say, Line: lineAnswer}}
	if req.Method == problem.Auto {
		a.Route = fmt.Sprintf("dynamic program at width %d", p.Width())
	}
	if at := solution.emptyAt; at != nil {
		a.Scene.Nodes = []int{at.Index}
		a.Scene.Say.Why = fmt.Sprintf("No partial solution gets past the node “%s”, and pruning never drops the last one that could be completed.", p.label(at))
	}
	if run.Trace != nil {
		a.Scene.Picture.Graph = marks
	}
	return a
}
