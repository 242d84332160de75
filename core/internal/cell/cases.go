package cell

import (
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/trace"
)

// mostCases is the size at which a proof is cut. The whole of one may have p^q cases.
const mostCases = 400

// cases proves that every Y which avoids candidate i also avoids a set kept before it.
// It goes breadth first, so that a proof that is cut is still even.
func (r *replayed) cases(i int) (trace.Case, error) {
	if err := r.check(i); err != nil {
		return trace.Case{}, err
	}
	if r.Ys.Element == nil || r.verdicts[i] == trace.Kept {
		return trace.Case{}, problem.Refuse("only a dropped set whose Ys just have to avoid it has a proof by cases")
	}
	var kept []trace.Piece
	for _, j := range r.keptBefore(i) {
		kept = append(kept, r.piece(j))
	}
	dropped := r.Describe(i).Set
	outside := make([][]int, len(kept)) // Only these elements of a kept set can be in Y.
	for at, piece := range kept {
		outside[at] = slices.DeleteFunc(slices.Clone(piece.Set), func(e int) bool { return slices.Contains(dropped, e) })
	}

	type open struct {
		*trace.Case
		chosen []int // the elements that Y is known to hold
	}
	var root trace.Case
	queue := []open{{Case: &root}}
	for at := 0; at < len(queue); at++ {
		c := queue[at]
		r.table.run.Tick(fitWork * len(kept))
		standIn, choices := fewestChoices(outside, c.chosen)
		if standIn < 0 {
			return trace.Case{}, problem.Refuse("no kept %s avoids %s: a random choice has failed it, so try another seed", r.Noun, r.nameY(trace.Y{Elements: c.chosen}))
		}
		c.Kept = kept[standIn]
		if len(c.chosen) == r.head.Q || len(choices) == 0 {
			continue
		}
		if len(queue)+len(choices) > mostCases {
			c.Cut = true
			continue
		}
		c.Branches = make([]trace.Case, len(choices))
		for b, e := range choices {
			c.Branches[b] = trace.Case{Element: e, Name: r.Ys.Element(e)}
			queue = append(queue, open{&c.Branches[b], append(slices.Clip(c.chosen), e)})
		}
	}
	return root, nil
}

// fewestChoices finds the first of the smallest sets that avoid the chosen elements. It gives −1 if none avoids them.
func fewestChoices(sets [][]int, chosen []int) (best int, choices []int) {
	best = -1
	for at, set := range sets {
		if best >= 0 && len(set) >= len(choices) {
			continue
		}
		if !slices.ContainsFunc(chosen, func(e int) bool { return slices.Contains(set, e) }) {
			best = at
			choices = set
		}
	}
	return best, choices
}
