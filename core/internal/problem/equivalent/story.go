package equivalent

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// The lines of the pseudocode.
const (
	componentLine = 0
	gatherLine    = 2
	judgeLine     = 3
	completeLine  = 4
	betweenLine   = 5
)

// mostFacts is the most rows in a scene's table.
const mostFacts = 200

func (in *instance) begin() {
	if !in.run.Trace.On() {
		return
	}
	judge := "keep it if its vector is independent"
	if in.method == problem.None {
		judge = "keep it: nothing is pruned"
	}
	ground := make([]string, len(in.graph.Edges))
	for i := range ground {
		ground[i] = arcName(in.graph, i)
	}
	in.run.Trace.Begin(trace.Heading{
		Code: []string{
			"for each strong component, with a root:",
			"  for each size, and that many tails and heads:",
			"    for each kept set + one arc, lightest first:",
			"      " + judge,
			"  complete each kept set to two branchings",
			"answer ← the best, and arcs between components",
		},
		Table: "D[tails → heads]", Noun: "arc set", Weighted: in.weighted, Ground: ground,
	})
}

func arcName(g *graph.Graph, i int) string {
	return g.Labels[g.Edges[i].U] + "→" + g.Labels[g.Edges[i].V]
}

func arcNames(g *graph.Graph, arcs []int) string {
	if len(arcs) == 0 {
		return "none"
	}
	names := make([]string, len(arcs))
	for at, i := range arcs {
		names[at] = arcName(g, i)
	}
	return english.Join(names, ", ")
}

func arcCount(n int) string { return english.Counted(n, "arc", "arcs") }

// size writes a number of arcs, with their weight where weights count.
func (in *instance) size(arcs int, weight graph.Weight) string {
	if in.weighted {
		return fmt.Sprintf("%s of weight %v", arcCount(arcs), weight)
	}
	return arcCount(arcs)
}

// markArcs marks arcs of the whole graph. It makes no mark of none.
func (in *instance) markArcs(role trace.Role, legend string, arcs []int) []trace.Mark {
	if len(arcs) == 0 {
		return nil
	}
	mark := trace.Mark{Role: role, Legend: legend}
	for _, i := range arcs {
		mark.Shape.Edges = append(mark.Shape.Edges, [2]int{in.graph.Edges[i].U, in.graph.Edges[i].V})
	}
	return []trace.Mark{mark}
}

// others lists the numbers below n that are not among some, which are rising.
func others(n int, some []int) []int {
	return slices.DeleteFunc(subset.First(n), func(i int) bool {
		_, found := slices.BinarySearch(some, i)
		return found
	})
}

// groups marks the strong components, those that nothing enters first.
func (in *instance) groups() (marks []trace.Mark) {
	for _, members := range slices.Backward(in.strong.Members()) {
		marks = append(marks, trace.Mark{Role: trace.RoleGroup, Shape: trace.Shape{Vertices: members}})
	}
	return marks
}

func (in *instance) showComponents() {
	in.run.Trace.Scene(func() trace.Scene {
		scene := trace.Scene{Title: "Strong components", Line: componentLine, Facts: [][]string{{"component", "vertices"}}}
		scene.Picture.Graph = in.groups()
		for i, mark := range scene.Picture.Graph[:min(in.strong.Count, mostFacts)] {
			scene.Facts = append(scene.Facts, []string{fmt.Sprint(i + 1), english.Join(in.graph.Names(mark.Shape.Vertices), ", ")})
		}
		scene.Say = trace.Say{
			What: fmt.Sprintf("The graph falls into %d strong components.", in.strong.Count),
			Why:  "Inside one, every vertex reaches every other, and must go on doing so. Each can be thinned on its own.",
		}
		if in.strong.Count == 1 {
			scene.Say = trace.Say{What: "The graph is one strong component: every vertex reaches every other.", Why: "As many arcs as can be spared will go, and it must stay that way."}
		}
		return scene
	})
}

func (in *instance) showBetween(chosen []int) {
	if len(chosen) > 0 {
		in.run.Trace.Scene(func() trace.Scene { return in.betweenScene(chosen) })
	}
}

func (in *instance) betweenScene(chosen []int) trace.Scene {
	pair := func(i int) [2]int {
		return [2]int{in.strong.Of[in.graph.Edges[i].U], in.strong.Of[in.graph.Edges[i].V]}
	}
	gone := slices.DeleteFunc(others(len(in.graph.Edges), chosen), func(i int) bool { return pair(i)[0] == pair(i)[1] })
	scene := trace.Scene{Title: "Between components", Line: betweenLine, Facts: [][]string{{"arc", "verdict"}}}
	scene.Picture.Graph = slices.Concat(in.groups(), in.markArcs(trace.RoleDropped, "not needed", gone), in.markArcs(trace.RoleKept, "needed", chosen))
	scene.Say = trace.Say{
		What: fmt.Sprintf("Of the %s between components, %d must stay.", arcCount(len(chosen)+len(gone)), len(chosen)),
		Why:  "One arc, the lightest, is enough from one component to another, and none is needed where a way leads through a third.",
	}
	serving := make(map[[2]int]int, len(chosen))
	for _, i := range chosen {
		serving[pair(i)] = i
	}
	for _, i := range chosen[:min(len(chosen), mostFacts/2)] {
		scene.Facts = append(scene.Facts, []string{arcName(in.graph, i), "✓ stays"})
	}
	for _, i := range gone[:min(len(gone), mostFacts/2)] {
		verdict := "✕ a way leads through a third component"
		if other, found := serving[pair(i)]; found {
			verdict = "✕ " + arcName(in.graph, other) + " does the same"
		}
		scene.Facts = append(scene.Facts, []string{arcName(in.graph, i), verdict})
	}
	return scene
}

func (in *instance) found(arcs []int) problem.Answer {
	slices.Sort(arcs)
	g := in.graph
	gone := others(len(in.graph.Edges), arcs)
	a := problem.Answer{Found: true, Value: weigh(g, arcs), Edges: make([][2]int, len(arcs))}
	for at, i := range arcs {
		a.Edges[at] = [2]int{g.Edges[i].U, g.Edges[i].V}
	}
	a.Route = in.route()
	a.Scene.Say.What = fmt.Sprintf("Keep %s, and let %d go: %s.", in.size(len(arcs), a.Value), len(gone), arcNames(g, gone))
	if len(gone) == 0 {
		a.Scene.Say.What = fmt.Sprintf("No arc can go: the answer is the whole graph, with %s.", in.size(len(arcs), a.Value))
	}
	a.Scene.Say.Why = "Every vertex still reaches all that it reached before."
	if in.run.Stats.Candidates > 0 {
		a.Scene.Say.Why += fmt.Sprintf(" The table kept %d of its %d candidates.", in.run.Stats.Kept, in.run.Stats.Candidates)
	}
	if in.run.Trace != nil {
		a.Scene.Title = "Answer"
		a.Scene.Line = betweenLine
		a.Scene.Picture.Graph = slices.Concat(in.markArcs(trace.RoleDropped, "the arcs that go", gone), in.markArcs(trace.RoleKept, "the answer", arcs))
		a.Scene.Facts = [][]string{
			{"", "arcs", "weight"},
			{"stay", fmt.Sprint(len(arcs)), a.Value.String()},
			{"go", fmt.Sprint(len(gone)), weigh(g, gone).String()},
		}
	}
	return a
}

func (in *instance) route() string {
	switch {
	case in.method != problem.Auto:
		return ""
	case in.strong.Count == in.graph.N():
		return "transitive reduction"
	case in.tabled:
		return "branch and bound, then dynamic program"
	}
	return "branch and bound"
}
