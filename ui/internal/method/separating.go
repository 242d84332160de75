package method

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/ui/internal/words"
)

// takers lists the kept candidates that have taken the sets which contain the candidate.
func takers(v Verdict) (kept []int) {
	if v.Candidate.Chi == nil {
		return servers(v)
	}
	for _, set := range v.Candidate.Chi.Columns {
		if set.TakenBy >= 0 {
			kept = append(kept, set.TakenBy)
		}
	}
	slices.Sort(kept)
	return slices.Compact(kept)
}

func (v Verdict) inBlocks() bool { return v.Candidate.Chi != nil && v.Candidate.Chi.Block != nil }

func separatingHint(v Verdict) string {
	if v.inBlocks() {
		return "Each box is a union of one set from each list. Is one still free, with no kept candidate inside it?"
	}
	return "Its rings mark the sets of the collection that contain it. Is one of those still free, with no green dot above?"
}

func separatingKeep(v Verdict) (reason, why string) {
	chi := v.Candidate.Chi
	if chi == nil || chi.Took == 0 {
		return witnessKeep(v)
	}
	reason = fmt.Sprintf("it lies in %s of the collection, and takes the %s still free", words.Count(chi.Size, "set"), words.Number(chi.Took))
	switch {
	case v.Index == 0 && v.inBlocks():
		return reason, "The collection is never written out. A union contains this " + v.Noun + " just when each of its sets contains the piece in its part."
	case v.Index == 0:
		return reason, "The collection is made beforehand, so that for each candidate and each Y that it fits, one of its sets contains the candidate and avoids Y."
	case v.Y == nil && v.Grid.Scope != trace.SomeY:
		return reason, "No Y really needs it, but this method never looks at the Ys. It keeps a few too many, and decides quickly."
	}
	return reason, "Each set of the collection stands for every Y that avoids it. The first candidate inside it fits all those Ys, and no later one is better."
}

func separatingDrop(v Verdict) (reason, why string) {
	chi := v.Candidate.Chi
	switch {
	case chi == nil:
		return witnessDrop(v)
	case chi.Size == 0:
		return "no set of the collection contains it", v.Head.Promise
	case chi.Size == 1:
		reason = "the one set that contains it is taken"
	default:
		reason = fmt.Sprintf("all %s that contain it are taken", words.Count(chi.Size, "set"))
	}
	if kept := takers(v); len(chi.Columns) == chi.Size && len(kept) <= mostListed {
		reason += ", by " + candidates(kept)
	}
	if v.Set != nil && v.StandIn != nil && v.inBlocks() {
		return reason, fmt.Sprintf("Every Y that it fits is avoided by one of those. For Y = %s take %s: candidate %d took it, so avoids Y too%s.",
			v.Y.Label, UnionName(chi, *v.Set), v.StandIn.Index+1, v.weights())
	}
	if v.Set != nil && v.StandIn != nil {
		return reason, fmt.Sprintf("Take Y = %s. Set %d contains this %s and avoids Y, so candidate %d, which took that set, avoids Y too%s.",
			v.Y.Label, v.Set.Index+1, v.Noun, v.StandIn.Index+1, v.weights())
	}
	return reason, "Any Y that it fits is avoided by one of those sets, and so by the " + v.Noun + " that took that set, which is no worse."
}

// mostListed is the most candidates that a sentence names. Beyond that it counts them, and the picture shows which.
const mostListed = 6

// candidates writes "candidate 2" or "candidates 1, 3 and 4".
func candidates(indices []int) string {
	numbers := make([]string, len(indices))
	for i, index := range indices {
		numbers[i] = strconv.Itoa(index + 1)
	}
	return english.Plural(len(indices), "candidate ", "candidates ") + english.List(numbers, "and")
}
