package steiner

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/english"
)

func (in instance) words() bags.Words {
	return bags.Words{
		Table:   "S[node, vertices in the tree]",
		Each:    "for each node, and each part of its bag to use:",
		Last:    "answer ← the lightest tree at the root",
		Marks:   [4]bags.MarkWords{unused: {Words: "not in the tree"}, used: {Words: "in the tree"}},
		Cell:    func(v bags.View) (string, string) { return v.List(used), v.Set(used) + " in the tree" },
		Meaning: meaning,
		Why:     in.why,
		Shape:   func(v bags.View, taken []int) trace.Shape { return bags.EdgeShape(v.Graph, taken, v.With(used)...) },
	}
}

func meaning(v bags.View) string {
	if len(v.With(used)) == 0 {
		return "trees that use no vertex of the bag: not yet begun, or finished"
	}
	return fmt.Sprintf("forests that use just %s of the bag, and tie every forgotten terminal to it", v.Set(used))
}

func (in instance) why(at bags.Site) string {
	switch at.Kind {
	case treedec.Introduce:
		switch {
		case in.terminal[at.Vertex]:
			return fmt.Sprintf("%s is a terminal, so the tree must use it. It has no edges yet, and starts as a component of its own.", at.V)
		case at.MarkV == used:
			return fmt.Sprintf("In this cell the tree will use %s. It has no edges yet, and starts as a component of its own.", at.V)
		}
		return fmt.Sprintf("%s is no terminal, so the tree may do without it: the forests pass on as they are.", at.V)
	case treedec.IntroduceEdge:
		if at.MarkU == used && at.MarkV == used {
			return fmt.Sprintf("Each forest may leave the edge out, or pay for it to connect %s and %s, unless that would close a cycle.", at.U, at.V)
		}
		return fmt.Sprintf("The edge needs both %s and %s in the tree, so here it is left out and the forests pass on as they are.", at.U, at.V)
	case treedec.Forget:
		return fmt.Sprintf("Nothing can reach %s from now on. A forest that uses it must already connect it to the bag, or be the finished tree.", at.V)
	case treedec.Join:
		return "The two halves meet only in the bag, so their connections add up. A pair that connects two vertices twice closes a cycle and is left behind."
	}
	return "A cell fixes which vertices of the bag the tree will use, and lists ways to connect the terminals forgotten so far to them."
}

const noTree = "No tree connects the terminals: they lie in different components."

func sayTree(req *problem.Request, weight graph.Weight, tree trace.Shape) string {
	return fmt.Sprintf("The lightest tree through the %s weighs %v, with %s.",
		english.Counted(len(req.Terminals), "terminal", "terminals"), weight, english.Counted(len(tree.Edges), "edge", "edges"))
}

func answer(run *problem.Run, req *problem.Request, plan *bags.Plan, solution bags.Solution) problem.Answer {
	if !solution.Found {
		return plan.Answer(run, req, solution, trace.Say{What: noTree})
	}
	tree := bags.EdgeShape(req.Graph, solution.Taken, req.Terminals...)
	say := trace.Say{
		What: sayTree(req, solution.Weight, tree),
		Why:  "Every forest that was dropped had a stand-in that weighed no more, so no lighter tree was lost.",
	}
	a := plan.Answer(run, req, solution, say, trace.Mark{Role: trace.RoleKept, Shape: tree, Legend: "Steiner tree"})
	a.Edges = tree.Edges
	return a
}
