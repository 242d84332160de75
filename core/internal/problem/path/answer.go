package path

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/english"
)

// shortcutLine is the line that the method auto puts before the pseudocode.
const shortcutLine = 0

func (in instance) answerLine() int { return in.Narration.JudgeLine + 1 }

func (in instance) begin() {
	if !in.run.Trace.On() {
		return
	}
	gather, order, answer := "for u next to v", "for A in N:", "any path"
	if in.graph.Directed {
		gather = "for arcs u→v"
	}
	if in.Weighted {
		order = "for A in N, cheapest first:"
		answer = "the cheapest path"
	}
	var code []string
	if in.pruner.Method.Name == problem.Auto {
		code = append(code, "search first, and stop if that settles it")
	}
	in.Narration = Narration{GatherLine: len(code) + 1, JudgeLine: len(code) + 3}
	code = append(code,
		"for p = 2 … k+1, for each vertex v:",
		"  N ← paths in D[p−1, u] + v, "+gather,
		"  "+order,
		"    "+in.pruner.Method.Rule,
		"answer ← "+answer+" in D[k+1, ·]")
	in.run.Trace.Begin(trace.Heading{Code: code, Table: "D[p, v]", Noun: "path", Weighted: in.Weighted, Columns: in.graph.Labels})
}

func edges(n int) string { return english.Counted(n, "edge", "edges") }

func (in instance) found(path []int, weight graph.Weight, why string) problem.Answer {
	a := problem.Answer{Found: true, Vertices: path, Value: graph.Weight(in.k) * graph.One}
	what := fmt.Sprintf("%s is a path of %s.", Label(in.graph, path), edges(in.k))
	if in.Weighted {
		a.Value = weight
		a.ErrorBound = in.pruner.ErrorBound()
		what = fmt.Sprintf("The cheapest path of %s is %s, of weight %v.", edges(in.k), Label(in.graph, path), weight)
	}
	a.Scene = in.scene("Answer", trace.Say{What: what, Why: why}, in.answerLine(), trace.Mark{Role: trace.RoleKept, Legend: "the answer"}, path)
	return a
}

// none answers that there is no path, for the cause given.
func (in instance) none(cause, why string, longest []int) problem.Answer {
	say := trace.Say{What: fmt.Sprintf("There is no path of %s: %s.", edges(in.k), cause), Why: why}
	return problem.Answer{
		ErrorBound: in.pruner.ErrorBound(),
		Scene:      in.scene("No such path", say, in.answerLine(), trace.Mark{Role: trace.RoleCurrent, Legend: "the longest path found"}, longest),
	}
}

func (in instance) tooFewVertices() problem.Answer {
	n := in.graph.N()
	why := "A path never repeats a vertex. Add vertices and edges."
	if n > 1 {
		why = fmt.Sprintf("A path never repeats a vertex. Lower k to %d or less, or add vertices.", n-1)
	}
	return in.none(fmt.Sprintf("it needs %d vertices, and the graph has %d", uint64(in.k)+1, n), why, nil)
}

// onlyShorter answers for a table whose last row that is not empty holds longest.
func (in instance) onlyShorter(longest []int) problem.Answer {
	if len(longest) < 2 {
		return in.none("the graph has no edges", "Add some edges.", nil)
	}
	why := fmt.Sprintf("No kept path extends to row p = %d. Had there been a path of %s, every row would hold a stand-in for its first p vertices.",
		len(longest)+1, edges(in.k))
	return in.none("the longest one found has "+edges(len(longest)-1), why, longest)
}

func (in instance) sayPruning() string {
	stats := in.run.Stats
	return fmt.Sprintf("The table kept %d of its %d candidates, and no cell held more than %d.", stats.Kept, stats.Candidates, stats.LargestFamily)
}

// scene shows a path, unless that is empty, with the given mark and a table of its edges.
func (in instance) scene(title string, say trace.Say, line int, mark trace.Mark, path []int) trace.Scene {
	scene := trace.Scene{Say: say}
	if in.run.Trace == nil {
		return scene
	}
	scene.Title = title
	scene.Line = line
	if len(path) == 0 {
		return scene
	}
	mark.Shape = trace.Walk(path, false)
	scene.Picture.Graph = []trace.Mark{mark}
	scene.Facts = [][]string{{"step", "edge", "weight", "so far"}}
	var total graph.Weight
	for i := 1; i < len(path); i++ {
		arc, _ := in.out.Find(path[i-1], path[i])
		total += in.weight(arc)
		scene.Facts = append(scene.Facts, []string{fmt.Sprint(i), Label(in.graph, path[i-1:i+1]), arc.W.String(), total.String()})
	}
	if !in.Weighted {
		for i := range scene.Facts {
			scene.Facts[i] = scene.Facts[i][:2]
		}
	}
	return scene
}
