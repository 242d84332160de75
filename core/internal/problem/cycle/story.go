package cycle

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/components"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/path"
	"repsets/core/trace"
	"repsets/internal/english"
)

// The lines of the pseudocode.
const (
	startLine  = 0
	gatherLine = 2
	judgeLine  = 3
	closeLine  = 4
	removeLine = 5
)

func (in *instance) begin() {
	if !in.run.Trace.On() {
		return
	}
	gather, closing := "    for each path A in D[p−1, w] + v, w next to v:", "  if a path in D[k, v] ends next to u: answer"
	if in.graph.Directed {
		gather = "    for each path A in D[p−1, w] + v, arc w→v:"
		closing = "  if a path in D[k, v] has an arc v→u: answer"
	}
	if in.long {
		closing = "  for A in D[k, v]: search from v to u around A"
	}
	in.run.Trace.Begin(trace.Heading{
		Code: []string{
			"for each start u:", "  for p = 2 … k, for each vertex v:", gather,
			"      " + in.pruner.Method.Rule, closing, "  if none closes, take u out of the graph",
		},
		Table: "D[p, v]", Noun: "path", Columns: in.graph.Labels,
	})
}

func vertices(n int) string { return english.Counted(n, "vertex", "vertices") }

func (in *instance) sought() string {
	if in.long {
		return "at least " + vertices(in.k)
	}
	return vertices(in.k)
}

func componentsRule(g *graph.Graph, k int) string {
	if g.Directed {
		return fmt.Sprintf("A cycle stays inside one strong component (vertices that all reach each other), and that must have %d vertices or more.", k)
	}
	return fmt.Sprintf("A cycle enters no dead end, and lies in a connected part of %d vertices or more.", k)
}

func autoRule(long bool) string {
	if long {
		return "A cycle stays inside one strong component, and on one side of every cut vertex. Parts that are too small are set aside."
	}
	return "A cycle stays in one strong component and on one side of every cut vertex. Parts too small, or with the wrong cycle lengths, go."
}

// showBoard shows what is left before the first start, unless that is the whole graph in one piece.
func (in *instance) showBoard(rule string) {
	if !in.run.Trace.On() || in.left == in.graph.N() && len(in.board.graph.Edges) == len(in.graph.Edges) {
		return
	}
	has, left := in.snapshot(), in.left
	in.run.Trace.Scene(func() trace.Scene {
		scene := trace.Scene{Title: "Where a cycle can lie", Line: startLine, Facts: [][]string{{"part", "vertices"}}}
		scene.Say = trace.Say{What: fmt.Sprintf("A cycle of %s can use only %d of the %d vertices.", in.sought(), left, in.graph.N()), Why: rule}
		switch left {
		case 0:
			scene.Say.What = fmt.Sprintf("No part of the graph can hold a cycle of %s.", in.sought())
		case in.graph.N():
			scene.Say.What = fmt.Sprintf("A cycle of %s can use only %d of the %d edges.", in.sought(), len(in.board.graph.Edges), len(in.graph.Edges))
		}
		scene.Picture.Graph = in.outOfPlay(has)
		var strong components.Strong
		strong.Find(keepEdges(in.board.graph, func(_ int, e graph.Edge) bool { return has(e.U) && has(e.V) }).Out(), nil)
		for _, part := range strong.Members() {
			if has(part[0]) {
				scene.Picture.Graph = append(scene.Picture.Graph, trace.Mark{Role: trace.RoleGroup, Shape: trace.Shape{Vertices: part}})
				scene.Facts = append(scene.Facts, []string{fmt.Sprint(len(scene.Facts)), english.Join(in.graph.Names(part), ", ")})
			}
		}
		return scene
	})
}

func (in *instance) showHardStarts(hard []int) {
	in.run.Trace.Scene(func() trace.Scene {
		return trace.Scene{
			Title: "A search first", Line: startLine,
			Say: trace.Say{
				What: fmt.Sprintf("A short search found no cycle, and left %s undecided.", english.Counted(len(hard), "start", "starts")),
				Why:  "They have too many paths to try one by one, so the table takes over and prunes by Witness.",
			},
			Picture: trace.Picture{Graph: []trace.Mark{{Role: trace.RoleStart, Shape: trace.Shape{Vertices: hard}, Legend: "starts that remain"}}},
		}
	})
}

// outOfPlay marks the vertices that are off the board, if any are.
func (in *instance) outOfPlay(has func(v int) bool) []trace.Mark {
	var gone []int
	for v := range in.graph.N() {
		if !has(v) {
			gone = append(gone, v)
		}
	}
	if gone == nil {
		return nil
	}
	return []trace.Mark{{Role: trace.RoleFuture, Shape: trace.Shape{Vertices: gone}, Legend: "out of play"}}
}

func startMark(u int) trace.Mark {
	return trace.Mark{Role: trace.RoleStart, Shape: trace.Shape{Vertices: []int{u}}, Legend: "the start"}
}

// mostDimmed is the largest graph whose cells show the vertices out of play, which costs a list for each start.
const mostDimmed = 1000

// tell announces the start u, and words its table.
func (in *instance) tell(u int) {
	in.table.Narration = path.Narration{Quiet: true}
	if !in.run.Trace.On() {
		return
	}
	name, has, now := in.graph.Labels[u], in.snapshot(), in.clock
	narration := path.Narration{GatherLine: gatherLine, JudgeLine: judgeLine, RowPrefix: "from " + name + ": ", Quiet: true}
	narration.Cycle = &path.Cycle{Length: in.k, Long: in.long, Close: func(kept []int32) ([]int, bool) { return in.close(kept, now) }}
	if in.graph.N() <= mostDimmed {
		narration.Marks = in.outOfPlay(has)
	}
	narration.Marks = append(narration.Marks, startMark(u))
	if in.long && in.pruner.Method.Name != problem.None {
		narration.Promise = "Whichever q vertices come next on the cycle, a kept path avoids them too."
	}
	in.table.Narration = narration
	why := fmt.Sprintf("A cycle of %d vertices through %s is such a path and one more edge, from its end back to %s.", in.k, name, name)
	if in.long {
		why = fmt.Sprintf("However long the cycle is, a kept path need only leave room for the %d vertices after those. A search finds the rest.", in.k)
	}
	in.run.Trace.Scene(func() trace.Scene {
		return trace.Scene{
			Title: "Start at " + name, Line: startLine,
			Say:     trace.Say{What: fmt.Sprintf("Start at %s, and grow paths of %d vertices from it.", name, in.k), Why: why},
			Picture: trace.Picture{Graph: append(in.outOfPlay(has), startMark(u))},
		}
	})
}

// round writes a cycle with its first vertex again at the end.
func (in *instance) round(cycle []int) string {
	return path.Label(in.graph, append(slices.Clip(cycle), cycle[0]))
}

func (in *instance) found(cycle []int, why string) problem.Answer {
	a := problem.Answer{Found: true, Vertices: cycle, Value: graph.Weight(len(cycle)) * graph.One}
	a.Scene.Say = trace.Say{What: fmt.Sprintf("%s is a cycle of %s.", in.round(cycle), vertices(len(cycle))), Why: why}
	if in.run.Trace != nil {
		a.Scene.Title = "Answer"
		a.Scene.Line = closeLine
		a.Scene.Picture.Graph = []trace.Mark{{Role: trace.RoleKept, Shape: trace.Walk(cycle, true), Legend: "the answer"}}
		a.Scene.Facts = [][]string{{"cycle", "vertices", "asked for"}, {in.round(cycle), fmt.Sprint(len(cycle)), in.sought()}}
	}
	return a
}

func (in *instance) none(cause, why string) problem.Answer {
	return problem.Answer{ErrorBound: in.pruner.ErrorBound(), Scene: trace.Scene{
		Title: "No such cycle", Line: removeLine,
		Say: trace.Say{What: fmt.Sprintf("There is no cycle of %s: %s.", in.sought(), cause), Why: why},
	}}
}

func (in *instance) tooFewVertices() problem.Answer {
	return in.none(fmt.Sprintf("the graph has only %d", in.graph.N()), "A cycle never repeats a vertex. Lower k, or add vertices and edges.")
}

// exhausted answers for an empty board.
func (in *instance) exhausted() problem.Answer {
	if in.starts == 0 {
		return in.none("no part of the graph can hold one", "Every vertex was ruled out by the shape of the graph alone, so no table was needed.")
	}
	return in.none("no kept path closes", fmt.Sprintf("After %s no vertex is left. %s", english.Counted(in.starts, "start", "starts"), in.sayPruning()))
}

func (in *instance) sayPruning() string {
	stats := in.run.Stats
	return fmt.Sprintf("The tables kept %d of their %d candidates; the largest cell held %d.", stats.Kept, stats.Candidates, stats.LargestFamily)
}
