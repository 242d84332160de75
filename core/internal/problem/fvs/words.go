package fvs

import (
	"fmt"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/english"
)

func words() bags.Words {
	return bags.Words{
		Table:   "F[node, vertices that stay]",
		Each:    "for each node, and each part of its bag to stay:",
		Last:    "answer ← the fewest removals at the root",
		Cell:    func(v bags.View) (string, string) { return v.List(stays), v.Set(stays) + " staying" },
		Meaning: meaning,
		Why:     why,
		Marks:   [4]bags.MarkWords{removed: {Tag: "✕", Words: "removed"}, stays: {Words: "staying"}},
		Shape:   forest,
		Counted: new(removed),
	}
}

func meaning(v bags.View) string {
	return fmt.Sprintf("forests that can stay so far, with %s from the bag", v.Set(stays))
}

// forest is what stays of the graph so far.
func forest(v bags.View, taken []int) trace.Shape {
	staying := slices.DeleteFunc(slices.Clone(v.Past.Vertices), func(u int) bool {
		_, found := slices.BinarySearch(taken, u)
		return found
	})
	return v.Induced(append(staying, v.With(stays)...))
}

func why(at bags.Site) string {
	switch at.Kind {
	case treedec.Introduce:
		if at.MarkV == stays {
			return fmt.Sprintf("In this cell %s stays. It has no edges yet, and starts as a tree of its own.", at.V)
		}
		return fmt.Sprintf("In this cell %s is removed. That adds 1 to the weight, and none of its edges will matter.", at.V)
	case treedec.IntroduceEdge:
		if at.MarkU == stays && at.MarkV == stays {
			return fmt.Sprintf("Both %s and %s stay, so the edge does too. A forest that already connects them would get a cycle, and ends here.", at.U, at.V)
		}
		return "An end of the edge is removed, so the edge goes with it and the forests pass on as they are."
	case treedec.Forget:
		return fmt.Sprintf("Whether %s stayed no longer matters, only what it connected, so the forests of both cases now compete.", at.V)
	case treedec.Join:
		return "The halves meet only in the bag, whose removed vertices count once. A pair that connects two vertices twice closes a cycle and is left behind."
	}
	return "A cell fixes which vertices of the bag stay, and lists forests that can stay so far. The weight counts the vertices removed."
}

func answer(o bags.Outcome) problem.Answer {
	req, set := o.Request, o.Taken
	say := trace.Say{
		What: fmt.Sprintf("Removing %s, %s, leaves no cycle, and no fewer will do.",
			english.Counted(len(set), "vertex", "vertices"), english.Braces(set, func(v int) string { return req.Graph.Labels[v] })),
		Why: "Every forest that was dropped had a stand-in that removed no more, so no smaller set was lost.",
	}
	if len(set) == 0 {
		say = trace.Say{What: "The graph has no cycle, so no vertex has to go.", Why: "It is a forest already."}
	}
	inSet := make([]bool, req.Graph.N())
	for _, v := range set {
		inSet[v] = true
	}
	var cut trace.Shape
	for _, e := range req.Graph.Edges {
		if inSet[e.U] || inSet[e.V] {
			cut.Edges = append(cut.Edges, [2]int{e.U, e.V})
		}
	}
	a := o.Answer(say,
		trace.Mark{Role: trace.RoleFuture, Shape: cut, Legend: "edges that go with it"},
		trace.Mark{Role: trace.RoleKept, Shape: trace.Shape{Vertices: set}, Legend: "feedback vertex set"})
	a.Vertices = set
	return a
}
