package steiner

import (
	"fmt"

	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/core/treedec"
)

func (in instance) words() bags.Words {
	return bags.Words{
		Table: "S[t, Z]",
		Each:  "for each node t, leaves first, and Z ⊆ bag(t):",
		Last:  "answer ← the lightest tree at the root",
		Cell:  func(v bags.View) (string, string) { return v.List(used), "Z = " + v.Set(used) },
		Why:   in.why,
		Shape: func(v bags.View, taken []int) trace.Shape { return bags.EdgeShape(v.Graph, taken, v.With(used)...) },
	}
}

func (in instance) why(at bags.Site) string {
	switch at.Kind {
	case treedec.Introduce:
		switch {
		case in.terminal[at.Vertex]:
			return fmt.Sprintf("%s is a terminal, so every Z holds it. It has no edges yet, and starts as a component of its own.", at.V)
		case at.MarkV == used:
			return fmt.Sprintf("This Z says that the tree will use %s. It has no edges yet, and starts as a component of its own.", at.V)
		}
		return fmt.Sprintf("%s is no terminal, so the tree may do without it: the forests pass on as they are.", at.V)
	case treedec.IntroduceEdge:
		if at.MarkU == used && at.MarkV == used {
			return fmt.Sprintf("Each forest may leave the edge out, or pay for it to connect %s and %s, unless that would close a cycle.", at.U, at.V)
		}
		return fmt.Sprintf("The edge needs both %s and %s in Z, so here it is left out and the forests pass on as they are.", at.U, at.V)
	case treedec.Forget:
		return fmt.Sprintf("Nothing can reach %s from now on. A forest that uses it must already connect it to Z, or be the finished tree.", at.V)
	case treedec.Join:
		return "The two branches share only the bag. Forests with the same Z are united and their weights added, unless they close a cycle."
	}
	return "Z is the part of the bag that the tree will use. Its cell lists ways to connect the terminals forgotten so far to Z."
}

func answer(run *problem.Run, req *problem.Request, plan *bags.Plan, solution bags.Solution) problem.Answer {
	if !solution.Found {
		return plan.Answer(run, req, solution, trace.Say{What: "No tree connects the terminals: they lie in different components."})
	}
	tree := bags.EdgeShape(req.Graph, solution.Taken, req.Terminals...)
	say := trace.Say{
		What: fmt.Sprintf("The lightest tree through the %s weighs %v, with %s.",
			prune.Counted(len(req.Terminals), "terminal", "terminals"), solution.Weight, prune.Counted(len(tree.Edges), "edge", "edges")),
		Why: "Every forest that was dropped had a stand-in that weighed no more, so no lighter tree was lost.",
	}
	a := plan.Answer(run, req, solution, say, trace.Mark{Role: trace.RoleKept, Shape: tree, Legend: "Steiner tree"})
	a.Edges = tree.Edges
	return a
}
