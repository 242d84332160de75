package subgraph

import (
	"fmt"
	"slices"

	"repsets/core/trace"
	"repsets/internal/english"
)

// balance changes to the plan by the paper's separators, and says what that costs.
func (in *instance) balance(c int) {
	narrowest, w := in.plan, newSeparator(in.pattern, c)
	in.plan = in.planOf(w.nice())
	in.begin()
	costs := fmt.Sprintf("bags of up to %s in place of %d, and about %.2g times the work",
		english.Counted(in.plan.width+1, "vertex", "vertices"), narrowest.width+1, in.plan.cost/narrowest.cost)
	if in.run.Trace == nil && in.run.Warn != nil {
		in.run.Warn(fmt.Sprintf("against the narrowest decomposition, the separators for c = %d make %s", c, costs))
	}
	in.run.Trace.Scene(func() trace.Scene {
		scene := trace.Scene{Title: "Balanced separators", Facts: [][]string{
			{"decomposition", "largest bag", "smaller side of a join", "estimated work"},
			narrowest.facts("narrowest"),
		}}
		if c > 2 {
			scene.Facts = append(scene.Facts, in.balancedFacts(c-1))
		}
		scene.Facts = append(scene.Facts, in.plan.facts(fmt.Sprintf("balanced, c = %d (this run)", c)), in.balancedFacts(c+1))
		scene.Picture.Pattern = in.cutBy(w)
		scene.Say.What = fmt.Sprintf("W = %s cuts the tree into %s, each with fewer than k/c = %d/%d vertices.",
			in.names(w.vertices()), english.Counted(len(w.pieces()), "piece", "pieces"), in.pattern.N(), c)
		if len(w.pieces()) == 0 {
			scene.Say.What = fmt.Sprintf("W is the whole tree, since a piece must have fewer than k/c = %d/%d vertices.", in.pattern.N(), c)
		}
		scene.Say.Why = "Pieces are joined one at a time, so one side of a join is always small. That makes " + costs + "."
		return scene
	})
}

// cutBy marks each piece, and W.
func (in *instance) cutBy(w *separator) (marks []trace.Mark) {
	for _, piece := range w.pieces() {
		shape := trace.Shape{Vertices: piece}
		for _, e := range in.pattern.Edges {
			if slices.Contains(piece, e.U) && slices.Contains(piece, e.V) {
				shape.Edges = append(shape.Edges, [2]int{e.U, e.V})
			}
		}
		marks = append(marks, trace.Mark{Role: trace.RoleSecond, Shape: shape})
	}
	return append(marks, trace.Mark{Role: trace.RoleAnchor, Shape: trace.Shape{Vertices: w.vertices()}, Legend: "W"})
}

func (in *instance) balancedFacts(c int) []string {
	return in.planOf(newSeparator(in.pattern, c).nice()).facts(fmt.Sprintf("balanced, c = %d", c))
}

func (p *plan) facts(name string) []string {
	joins := "no join"
	if side := p.smallerSide(); side > 0 {
		joins = "up to " + english.Counted(side, "vertex", "vertices")
	}
	return []string{name, english.Counted(p.width+1, "vertex", "vertices"), joins, english.Roughly(p.cost)}
}

// smallerSide is the most vertices that the smaller side of a join has forgotten.
func (p *plan) smallerSide() (most int) {
	for _, s := range p.steps {
		if s.gone < 0 {
			most = max(most, min(len(p.steps[s.left].forgotten), len(p.steps[s.right].forgotten)))
		}
	}
	return most
}
