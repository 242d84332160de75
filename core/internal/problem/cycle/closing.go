package cycle

import (
	"fmt"
	"slices"

	"repsets/core/internal/problem/path"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

const (
	mostShown  = 2  // failed searches from one start that get a scene each
	mostListed = 40 // attempts in a scene's table
)

// closing tells of the attempts to close the kept paths from one start.
type closing struct {
	*instance
	start int
	row   *path.Row
	time  int
	had   func(v int) bool
}

// showClosing records that the first paths of row failed to close, and perhaps the next one did.
func (in *instance) showClosing(u int, row *path.Row, failed int, closed bool) {
	if !in.run.Trace.On() {
		return
	}
	c := closing{in, u, row, in.clock, in.snapshot()}
	if in.long {
		for i := range min(failed, mostShown) {
			in.run.Trace.Scene(func() trace.Scene { return c.attempt(i) })
		}
	}
	if closed {
		in.run.Trace.Scene(func() trace.Scene { return c.attempt(failed) })
	} else {
		in.run.Trace.Scene(func() trace.Scene { return c.giveUp(failed) })
	}
}

// attempts tabulates the last few of the first n attempts, and returns the last one's path.
func (c closing) attempts(n int) (facts [][]string, last []int32) {
	facts = [][]string{{"kept path", "way back"}}
	if n > mostListed {
		facts = append(facts, []string{fmt.Sprintf("%d earlier ones", n-mostListed), "✕ none"})
	}
	for kept := range keptPaths(c.row) {
		n--
		if n < 0 {
			break
		}
		last = kept
		if n >= mostListed {
			continue
		}
		way := "✕ none"
		if back, closed := c.close(kept, c.time); closed {
			way = "✓ " + path.Label(c.graph, c.way(kept, back))
		}
		facts = append(facts, []string{path.Label(c.graph, subset.Convert[int](kept)), way})
	}
	return facts, last
}

// way is the whole way back, with both ends.
func (c closing) way(kept []int32, back []int) []int {
	return slices.Concat([]int{int(kept[len(kept)-1])}, back, []int{c.start})
}

// attempt shows the i-th kept path being closed, or not.
func (c closing) attempt(i int) trace.Scene {
	facts, kept := c.attempts(i + 1)
	back, closed := c.close(kept, c.time)
	walk := subset.Convert[int](kept)
	label, start, end := path.Label(c.graph, walk), c.graph.Labels[c.start], c.graph.Labels[walk[c.k-1]]
	scene := trace.Scene{Title: "Closing the cycle", Line: closeLine, Facts: facts}
	var marks []trace.Mark
	if c.long && len(c.reached) > 1 {
		marks = append(marks, trace.Mark{Role: trace.RoleCurrent, Shape: c.searchTree(), Legend: "reached by the search"})
	}
	marks = append(marks, trace.Mark{Role: trace.RoleKept, Shape: trace.Walk(walk, false), Legend: "the kept path"})
	switch {
	case !closed:
		scene.Say.What = fmt.Sprintf("%s does not close: from %s there is no way back to %s.", label, end, start)
		scene.Say.Why = fmt.Sprintf("The search may not cross the path, and so cannot leave %s at all.", end)
		if len(c.reached) > 1 {
			scene.Say.Why = fmt.Sprintf("The search may not cross the path, and so reaches only %s.", english.Join(c.graph.Names(c.reached[1:]), ", "))
		}
	case c.long:
		scene.Say.What = fmt.Sprintf("%s closes: the search finds the way back %s.", label, path.Label(c.graph, c.way(kept, back)))
		scene.Say.Why = fmt.Sprintf("The way back avoids the path, so the two make a cycle of %d vertices.", c.k+len(back))
	default:
		scene.Say.What = fmt.Sprintf("%s closes: an edge leads from %s back to %s.", label, end, start)
		scene.Say.Why = fmt.Sprintf("Any path of %d vertices from %s to %s would do, which is why its cell kept so few.", c.k, start, end)
	}
	if closed {
		marks = append(marks, trace.Mark{Role: trace.RoleY, Shape: trace.Shape{Vertices: back, Edges: trace.Walk(c.way(kept, back), false).Edges}, Legend: "the way back"})
	}
	if len(marks) < trace.MaxHighlights {
		marks = append(c.outOfPlay(c.had), marks...)
	}
	if len(marks) < trace.MaxHighlights {
		marks = append(marks, startMark(c.start))
	}
	scene.Picture.Graph = marks
	return scene
}

func (c closing) searchTree() trace.Shape {
	tree := trace.Shape{Vertices: slices.Clone(c.reached[1:])}
	for _, v := range tree.Vertices {
		tree.Edges = append(tree.Edges, [2]int{c.from[v], v})
	}
	return tree
}

// giveUp shows the start being taken out, after that many paths failed to close.
func (c closing) giveUp(failed int) trace.Scene {
	name := c.graph.Labels[c.start]
	scene := trace.Scene{Title: "No cycle from " + name, Line: removeLine}
	scene.Picture.Graph = append(c.outOfPlay(c.had), trace.Mark{Role: trace.RoleDropped, Shape: trace.Shape{Vertices: []int{c.start}}, Legend: "taken out"})
	switch failed {
	case 0:
		scene.Say.What = fmt.Sprintf("No kept path from %s grows to %d vertices, so %s is taken out.", name, c.row.P, name)
	case 1:
		scene.Say.What = fmt.Sprintf("The one kept path does not close, so %s is taken out.", name)
	default:
		scene.Say.What = fmt.Sprintf("None of the %d kept paths closes, so %s is taken out.", failed, name)
	}
	if failed > 0 {
		scene.Facts, _ = c.attempts(failed)
	}
	scene.Say.Why = fmt.Sprintf("No cycle of %d vertices passes through %s. Vertices that this leaves as dead ends go with it.", c.k, name)
	if c.long {
		scene.Say.Why = fmt.Sprintf("If there are long cycles, the shortest of them avoids %s. Vertices that this leaves as dead ends go with it.", name)
	}
	return scene
}
