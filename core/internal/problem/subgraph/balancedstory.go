package subgraph

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/english"
)

// balance changes to the plan by the paper's separators, and says what that costs.
func (in *instance) balance(c int) {
	narrowest, w := in.plan, newSeparator(in.pattern, c)
	in.plan = in.planOf(w.nice())
	in.begin()
	costs := fmt.Sprintf("bags of up to %s in place of %d, and an estimated %.2g times the work of the narrowest decomposition",
		english.Counted(in.plan.width+1, "vertex", "vertices"), narrowest.width+1, in.plan.cost/narrowest.cost)
	if in.run.Trace == nil && in.run.Warn != nil {
		in.run.Warn(fmt.Sprintf("the separators for c = %d make %s", c, costs))
	}
	in.run.Trace.Scene(func() trace.Scene {
		scene := trace.Scene{Title: "Balanced separators", Facts: [][]string{
			{"decomposition", "largest bag", "smaller side of a join", "estimated work"},
			in.plan.facts(fmt.Sprintf("balanced, c = %d", c)),
			narrowest.facts("narrowest"),
		}}
		scene.Picture.Pattern = in.cutBy(w)
		scene.Say.What = fmt.Sprintf("W = %s cuts the tree into %s, each with fewer than k/c = %d/%d vertices.",
			in.names(w.vertices()), english.Counted(len(w.pieces()), "piece", "pieces"), in.pattern.N(), c)
		if len(w.pieces()) == 0 {
			scene.Say.What = fmt.Sprintf("W is the whole tree, since a piece must have fewer than k/c = %d/%d vertices.", in.pattern.N(), c)
		}
		scene.Say.Why = "A join multiplies two families. The pieces are joined one at a time, so one of the two is always small. The price is " + costs + "."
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
		marks = append(marks, trace.Mark{Role: trace.RoleGroup, Shape: shape})
	}
	return append(marks, trace.Mark{Role: trace.RoleBag, Shape: trace.Shape{Vertices: w.vertices()}, Legend: "W"})
}

func (p *plan) facts(name string) []string {
	joins := "no join"
	if side := p.smallerSide(); side > 0 {
		joins = "up to " + strconv.Itoa(side)
	}
	return []string{name, strconv.Itoa(p.width + 1), joins, english.Roughly(p.cost)}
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
