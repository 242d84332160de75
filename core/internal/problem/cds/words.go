package cds

import (
	"fmt"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/internal/problem/bags"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/english"
)

const undominated bags.Fault = "%s not dominated"

func words() bags.Words {
	return bags.Words{
		Table: "C[node, chosen, dominated]",
		Each:  "for each node, and each way to mark its bag:",
		Last:  "answer ← the smallest set at the root",
		Cell: func(v bags.View) (string, string) {
			return v.Spell("?", "•", "✓"), fmt.Sprintf("%s chosen, %s dominated", v.Set(chosen), v.Set(dominated))
		},
		Why:     why,
		Meaning: meaning,
		Marks: [4]bags.MarkWords{
			waiting:   {Tag: "?", Words: "not dominated yet"},
			chosen:    {Tag: "•", Words: "chosen"},
			dominated: {Tag: "✓", Words: "dominated"},
		},
		Faults: map[bags.Fault]trace.Say{undominated: {
			What: "%s has no chosen neighbour",
			Why:  "No edge of %s is still to come, so nothing could dominate it later.",
		}},
		Shape: func(v bags.View, taken []int) trace.Shape {
			return v.Induced(slices.Concat(taken, v.With(chosen)))
		},
		Counted: new(chosen),
	}
}

func meaning(v bags.View) string {
	return fmt.Sprintf("sets that choose %s from the bag, and dominate %s there and all that is forgotten", v.Set(chosen), v.Set(dominated))
}

func why(at bags.Site) string {
	switch at.Kind {
	case treedec.Introduce:
		if at.MarkV == chosen {
			return fmt.Sprintf("Here %s is chosen. That adds 1 to the weight, and it starts as a component of its own.", at.V)
		}
		return fmt.Sprintf("Here %s is not chosen, so it waits for an edge to a chosen vertex.", at.V)
	case treedec.IntroduceEdge:
		switch {
		case at.MarkU == chosen && at.MarkV == chosen:
			return fmt.Sprintf("Both %s and %s are chosen, so the edge connects their components at no cost.", at.U, at.V)
		case at.MarkU == chosen:
			return fmt.Sprintf("%s is chosen, so the edge dominates %s, whether or not it was dominated before.", at.U, at.V)
		case at.MarkV == chosen:
			return fmt.Sprintf("%s is chosen, so the edge dominates %s, whether or not it was dominated before.", at.V, at.U)
		}
		return fmt.Sprintf("Neither %s nor %s is chosen, so the edge changes nothing.", at.U, at.V)
	case treedec.Forget:
		return fmt.Sprintf("Nothing can reach %s from now on. It must be dominated, or chosen and connected to the bag, unless the set is finished.", at.V)
	case treedec.Join:
		return "Both halves choose the same vertices of the bag, which count once. Their connections add up, and either half may dominate a vertex."
	}
	return "A vertex of the bag is chosen (•), is dominated by a chosen neighbour (✓), or waits for one (?). The weight counts chosen vertices."
}

func answer(o bags.Outcome) problem.Answer {
	g, set := o.Request.Graph, o.Taken
	if !o.Found {
		return o.Answer(trace.Say{What: "No connected set dominates the graph, because the graph is not connected."})
	}
	say := trace.Say{
		What: fmt.Sprintf("A smallest connected dominating set has %s: %s.",
			english.Counted(len(set), "vertex", "vertices"), english.Braces(set, func(v int) string { return g.Labels[v] })),
		Why: "It is connected, and every other vertex has a neighbour in it. Each dropped forest had a stand-in that was no larger.",
	}
	var whole bags.View
	for _, e := range g.Edges {
		whole.Past.Edges = append(whole.Past.Edges, [2]int{e.U, e.V})
	}
	a := o.Answer(say, trace.Mark{Role: trace.RoleKept, Shape: whole.Induced(set), Legend: "connected dominating set"})
	a.Vertices = set
	return a
}
