package view

import (
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
)

// walks reports whether the edges hold a path that starts at a vertex and goes on through exactly the given ones.
func walks(edges []graph.Edge, from int, through []int) bool {
	for i, next := range through {
		joined := slices.ContainsFunc(edges, func(e graph.Edge) bool { return e.U == from && e.V == next || e.U == next && e.V == from })
		if joined && walks(edges, next, slices.Delete(slices.Clone(through), i, i+1)) {
			return true
		}
	}
	return len(through) == 0
}

func TestADropIsExplainedWithAYThatAPathCanReallyTake(t *testing.T) {
	u, walkable := newUser(t), 0
	u.example("cheap-path-first")
	u.use(solve.Witness)
	p, g := u.app.Desk.Player, u.app.Desk.Doc.Request().Graph
	p.WantGrid(true)
	for step := range p.Run.EndOf(len(p.Run.Outline.Cells) - 1) {
		u.seek(step)
		if !p.Discarding() || p.Candidate.Verdict != trace.Dropped || p.Head.Q == 0 {
			continue
		}
		names := strings.Split(p.Candidate.Label, "–")
		end := slices.Index(g.Labels, names[len(names)-1])
		possible := slices.ContainsFunc(p.Grid().Columns, func(c trace.GridColumn) bool {
			return !slices.ContainsFunc(c.Y.Elements, func(v int) bool { return slices.Contains(p.Candidate.Set, v) }) && walks(g.Edges, end, c.Y.Elements)
		})
		if !possible {
			continue
		}
		walkable++
		if y := p.Example().Column; !walks(g.Edges, end, y.Y.Elements) {
			t.Errorf("the drop of %s is explained with %s, which no path takes from there", p.Candidate.Label, y.Label)
		}
	}
	if walkable < 10 {
		t.Errorf("only %d drops could go on to a whole path", walkable)
	}
}
