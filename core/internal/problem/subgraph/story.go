package subgraph

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// The lines of the pseudocode.
const (
	introduceLine = 1
	forgetLine    = 2
	joinLine      = 3
	judgeLine     = 4
	answerLine    = 5
)

func (in *instance) begin() {
	heading := trace.Heading{
		Code: []string{
			"for each node t, for each image φ of its bag:",
			"  introduce α: φ must keep α's edges in the bag",
			"  forget α: A ∈ D[child, φ + α→β] + β, for any β",
			"  join: A ∈ D[left, φ] • D[right, φ]",
			"  " + in.pruner.Method.Rule,
			"answer ← any set in the last table",
		},
		Table: "D[t, φ]", Noun: "partial copy",
	}
	if in.plan != nil {
		heading.Tree = in.plan.tree
		heading.OfPattern = true
		heading.Note = fmt.Sprintf("its width is %d", in.plan.width)
	}
	in.run.Trace.Begin(heading)
}

// embedding is the images of some pattern vertices.
type embedding struct {
	of     []int
	images []int32
}

func (e embedding) and(more embedding) embedding {
	return embedding{slices.Concat(e.of, more.of), slices.Concat(e.images, more.images)}
}

// label writes an embedding: "x→a, y→d".
func (in *instance) label(e embedding) string {
	if len(e.of) == 0 {
		return "∅"
	}
	pairs := make([]string, len(e.of))
	for i, x := range e.of {
		pairs[i] = in.pattern.Labels[x] + "→" + in.graph.Labels[e.images[i]]
	}
	return english.Join(pairs, ", ")
}

// shape is the part of the graph that e covers.
func (in *instance) shape(e embedding) trace.Shape {
	shape := trace.Shape{Vertices: subset.Convert[int](e.images)}
	for _, edge := range in.pattern.Edges {
		if u, v := slices.Index(e.of, edge.U), slices.Index(e.of, edge.V); u >= 0 && v >= 0 {
			shape.Edges = append(shape.Edges, in.asDrawn(shape.Vertices[u], shape.Vertices[v]))
		}
	}
	return shape
}

// asDrawn turns an edge the way that the graph has it.
func (in *instance) asDrawn(u, v int) [2]int {
	if in.drawn.after != nil && !in.drawn.joins(u, v) {
		return [2]int{v, u}
	}
	return [2]int{u, v}
}

func (in *instance) tags(e embedding) []trace.Tag {
	tags := make([]trace.Tag, len(e.of))
	for i, x := range e.of {
		tags[i] = trace.Tag{Vertex: int(e.images[i]), Text: in.pattern.Labels[x]}
	}
	return tags
}

func (in *instance) names(vertices []int) string {
	return english.Braces(vertices, func(x int) string { return in.pattern.Labels[x] })
}

// later lists the pattern vertices that are still to come.
func (in *instance) later(bag, forgotten []int) []int {
	return slices.DeleteFunc(subset.First(in.pattern.N()), func(x int) bool {
		return slices.Contains(bag, x) || slices.Contains(forgotten, x)
	})
}

// marks shows where each pattern vertex stands.
func (in *instance) marks(bag, forgotten []int) []trace.Mark {
	return slices.DeleteFunc([]trace.Mark{
		{Role: trace.RoleFuture, Shape: trace.Shape{Vertices: in.later(bag, forgotten)}, Legend: "to come"},
		{Role: trace.RolePast, Shape: trace.Shape{Vertices: forgotten}, Legend: "forgotten"},
		{Role: trace.RoleBag, Shape: trace.Shape{Vertices: bag}, Legend: "the bag"},
	}, func(m trace.Mark) bool { return len(m.Shape.Vertices) == 0 })
}

// showIntroductions shows the nodes between step i and the one before, which have no tables.
func (in *instance) showIntroductions(i int) {
	s, first := in.plan.steps[i], 0
	if i > 0 {
		first = in.plan.steps[i-1].node + 1
	}
	if first == s.node {
		return
	}
	in.run.Trace.Scene(func() trace.Scene {
		scene := trace.Scene{Title: "Introduce", Line: introduceLine, Facts: [][]string{{"node", "bag"}}}
		var introduced, forgotten []int
		for at := first; at < s.node; at++ {
			node, what := in.plan.tree[at], "leaf"
			if node.Kind == trace.Introduce {
				what = "introduce " + in.pattern.Labels[node.About[0]]
			}
			introduced = append(introduced, node.About...)
			scene.Nodes = append(scene.Nodes, at)
			scene.Facts = append(scene.Facts, []string{what, in.names(node.Bag)})
		}
		bag, start := in.plan.tree[s.node-1].Bag, "Start a branch at a leaf, and introduce"
		if in.plan.tree[first].Kind != trace.Leaf {
			start = "Introduce"
			forgotten = in.plan.steps[i-1].forgotten
		}
		scene.Picture.Pattern = append(in.marks(bag, forgotten), trace.Mark{Role: trace.RoleAnchor, Shape: trace.Shape{Vertices: introduced}})
		scene.Say.What = fmt.Sprintf("%s %s: the bag is now %s.", start, english.Join(in.pattern.Names(introduced), ", "), in.names(bag))
		scene.Say.Why = "A vertex in the bag may go to any free vertex of the graph that keeps the pattern's edges. The next table tries them all."
		return scene
	})
}

// traceBack adds the way back from the first set of the last table, which passes one cell of every step.
func (in *instance) traceBack(last *table) {
	if in.run.Trace.On() {
		in.pruner.Table.WayBack(len(in.plan.steps), answerLine, cell.Ref{Cell: last.shown[0]})
	}
}

func (in *instance) found(mapping []int, why string) problem.Answer {
	whole := embedding{subset.First(len(mapping)), subset.Convert[int32](mapping)}
	a := problem.Answer{Found: true, Mapping: mapping, Value: graph.Weight(len(mapping)) * graph.One}
	a.Scene.Say = trace.Say{What: fmt.Sprintf("The graph has a copy of the pattern%s: %s.", in.caveat(), in.label(whole)), Why: why}
	if in.run.Trace == nil {
		return a
	}
	everything := trace.Shape{Vertices: whole.of}
	for _, e := range in.pattern.Edges {
		everything.Edges = append(everything.Edges, [2]int{e.U, e.V})
	}
	a.Scene.Title = "Answer"
	a.Scene.Line = answerLine
	a.Scene.Nodes = []int{len(in.plan.tree) - 1}
	a.Scene.Picture = trace.Picture{
		Graph:   []trace.Mark{{Role: trace.RoleKept, Shape: in.shape(whole), Legend: "the copy"}},
		Pattern: []trace.Mark{{Role: trace.RoleKept, Shape: everything}},
		Tags:    in.tags(whole),
	}
	a.Scene.Facts = [][]string{{"pattern vertex", "its image"}}
	for x, v := range mapping {
		a.Scene.Facts = append(a.Scene.Facts, []string{in.pattern.Labels[x], in.graph.Labels[v]})
	}
	return a
}

// caveat says so when only one of the two graphs has directions.
func (in *instance) caveat() string {
	if in.graph.Directed != in.pattern.Directed {
		return ", directions ignored"
	}
	return ""
}

func (in *instance) none(cause, why string) problem.Answer {
	return problem.Answer{ErrorBound: in.pruner.ErrorBound(), Scene: trace.Scene{
		Title: "No copy", Line: answerLine,
		Say: trace.Say{What: fmt.Sprintf("There is no copy of the pattern%s: %s.", in.caveat(), cause), Why: why},
	}}
}

func (in *instance) tooFewVertices() problem.Answer {
	return in.none(fmt.Sprintf("it has %d vertices, and the graph has %d", in.pattern.N(), in.graph.N()),
		"Each vertex of the pattern needs a vertex of its own in the graph.")
}

// stuck answers for a step whose table is empty.
func (in *instance) stuck(s *step) problem.Answer {
	part := slices.Sorted(slices.Values(slices.Concat(s.bag, s.forgotten)))
	cause := "no kept copy extends to " + in.names(part)
	if s.gone < 0 {
		cause = fmt.Sprintf("no kept copies of %s and %s fit together", in.names(in.plan.steps[s.left].forgotten), in.names(in.plan.steps[s.right].forgotten))
	}
	a := in.none(cause, "Had there been a copy, every table would hold a stand-in for its part. "+in.sayPruning())
	if in.run.Trace != nil {
		a.Scene.Nodes = []int{s.node}
		a.Scene.Picture.Pattern = []trace.Mark{{Role: trace.RoleDropped, Shape: trace.Shape{Vertices: part}, Legend: "could not be placed"}}
	}
	return a
}

func (in *instance) sayPruning() string {
	stats := in.run.Stats
	return fmt.Sprintf("The tables kept %d of %d candidates, and at most %d in a cell.", stats.Kept, stats.Candidates, stats.LargestFamily)
}
