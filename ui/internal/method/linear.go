package method

import (
	"fmt"
	"slices"

	"repsets/core/trace"
	"repsets/ui/internal/words"
)

// terms lists the kept candidates of which the candidate's vector is a combination.
func terms(v Verdict) (kept []int) {
	if v.Candidate.Vector == nil {
		return servers(v)
	}
	for _, term := range v.Candidate.Vector.Sum {
		kept = append(kept, term.Candidate)
	}
	slices.Sort(kept)
	return kept
}

func linearHint(v Verdict) string {
	if v.Head.Space != nil && v.Head.Space.Binary {
		return "Can you add up the vectors of some kept candidates, with 1 + 1 = 0, to get its vector?"
	}
	return "Is its vector a combination of the vectors of the kept candidates?"
}

func linearKeep(v Verdict) (reason, why string) {
	switch {
	case v.Index == 0:
		return "nothing is kept yet", v.whyKept()
	case v.Y != nil:
		why = v.whyKept()
	default:
		why = "This method asks only whether the vector is new, so it may keep a " + v.Noun + " that no Y needs. That is safe, and the limit still holds."
	}
	return "its vector is no combination of the kept ones", why
}

func linearDrop(v Verdict) (reason, why string) {
	if v.Candidate.Vector == nil {
		return witnessDrop(v)
	}
	kept := terms(v)
	how := "the sum of"
	if slices.ContainsFunc(v.Candidate.Vector.Sum, func(t trace.Term) bool { return t.Coefficient != 1 }) {
		how = "a combination of"
	}
	switch {
	case len(kept) == 0:
		return "its vector is 0 in every column", "It fits no Y at all, so it cannot be part of a solution."
	case len(kept) == 1 && how == "the sum of":
		reason = "its vector equals that of " + candidates(kept)
	case len(kept) == 1:
		reason = "its vector is a multiple of that of " + candidates(kept)
	case len(kept) > mostListed:
		reason = fmt.Sprintf("its vector is %s %s", how, words.Count(len(kept), "kept one"))
	default:
		reason = fmt.Sprintf("its vector is %s %s", how, candidates(kept))
	}
	if v.StandIn == nil || len(v.Y.Names) == 0 {
		return reason, v.swap()
	}
	other := "one of them"
	if len(kept) == 1 {
		other = "the kept one"
	}
	return reason, fmt.Sprintf("That holds in every column. It fits Y = %s, so %s is not 0 there either: candidate %d%s.",
		v.Y.Label, other, v.StandIn.Index+1, v.whichWeighs())
}

func (v Verdict) whichWeighs() string {
	if !v.Weighted {
		return ""
	}
	return fmt.Sprintf(", of weight %v", v.StandIn.Weight)
}
