package method

import (
	"fmt"
	"slices"

	"repsets/core/trace"
	"repsets/ui/internal/words"
)

// Verdict is a candidate with all the evidence that is on screen for it.
type Verdict struct {
	Head      *trace.Head
	Candidate *trace.Candidate
	Index     int
	Grid      *trace.Grid
	Row       *trace.GridRow
	Noun      string
	Weighted  bool
	// Y is the column that the sentences use as their example, and StandIn the
	// kept candidate that serves it after a drop. Either may be nil.
	Y       *trace.GridColumn
	StandIn *trace.Piece
	// Set, if not nil, is a set of the separating collection that lies between the candidate and Y.
	Set *trace.Column
}

// Say words a verdict on the candidate of that name.
func (m *Method) Say(v Verdict, name string) trace.Say {
	verb, word := "Drop", m.drop
	switch v.Candidate.Verdict {
	case trace.Kept:
		verb, word = "Keep", m.keep
	case trace.Duplicate:
		word = duplicate
	default:
	}
	reason, why := word(v)
	if v.Candidate.Remark != "" && !v.repeatsADrop() {
		why = v.Candidate.Remark
	}
	return trace.Say{What: fmt.Sprintf("%s %s: %s.", verb, name, reason), Why: why}
}

// repeatsADrop reports whether the candidate is a duplicate of one that was not kept either.
func (v Verdict) repeatsADrop() bool {
	dropped := func(row trace.GridRow) bool {
		return row.Piece.Index == v.Candidate.Twin && row.Piece.Verdict != trace.Kept
	}
	return v.Candidate.Verdict == trace.Duplicate && slices.ContainsFunc(v.Grid.Rows, dropped)
}

func duplicate(v Verdict) (reason, why string) {
	reason = fmt.Sprintf("it repeats candidate %d", v.Candidate.Twin+1)
	switch {
	case !v.repeatsADrop():
		return reason, "The two fit exactly the same Ys, and the earlier one is no worse."
	case v.StandIn == nil:
		return reason, "The two fit exactly the same Ys. That one was dropped, so whatever stands in for it stands in for this one too."
	}
	return reason, fmt.Sprintf("The two fit exactly the same Ys, and that one was dropped too. For Y = %s, candidate %d stands in for both.", v.Y.Label, v.StandIn.Index+1)
}

// served counts the columns in which the candidate is the first kept one to fit.
func (v Verdict) served() (count int) {
	for _, column := range v.Grid.Columns {
		if column.Server == v.Index {
			count++
		}
	}
	return count
}

// swap says how the stand-in does the dropped candidate's work for the example.
func (v Verdict) swap() string {
	if v.StandIn == nil {
		return v.Head.Promise
	}
	if v.Head.Q == 0 && len(v.Y.Names) == 0 {
		return fmt.Sprintf("Candidate %d, %s, does as well%s.", v.StandIn.Index+1, v.StandIn.Label, v.weights())
	}
	return fmt.Sprintf("If the rest uses Y = %s, swap in candidate %d, %s: it %s that Y too%s.", v.Y.Label, v.StandIn.Index+1, v.StandIn.Label, v.Head.Verb, v.weights())
}

func (v Verdict) weights() string {
	switch {
	case !v.Weighted:
		return ""
	case v.StandIn.Weight == v.Candidate.Weight:
		return ", and weighs the same"
	}
	return fmt.Sprintf(", and weighs %v, not %v", v.StandIn.Weight, v.Candidate.Weight)
}

// whyKept says what the kept candidate does for the example. It never calls it needed, since a later one may be as good.
func (v Verdict) whyKept() string {
	switch {
	case v.Index == 0:
		return "The first candidate is as good as any in the cell, so it serves every Y that it fits."
	case v.Y == nil:
		return "Keeping one set too many costs time, but never the right answer."
	}
	why := fmt.Sprintf("If the rest uses Y = %s, this %s fits, and none that was kept before it does.", v.Y.Label, v.Noun)
	if v.Head.Ask == trace.AskVertices && len(v.Y.Names) > 0 {
		why += " Any vertices count as a Y, whether or not edges lead there."
	}
	return why
}

// servers lists the kept candidates that serve the Ys which the candidate fits.
func servers(v Verdict) (kept []int) {
	for i, column := range v.Grid.Columns {
		if v.Row != nil && v.Row.Fits[i] {
			kept = append(kept, column.Server)
		}
	}
	return kept
}

func witnessHint(v Verdict) string {
	return "Look up each column that has a ring on its line. Is there one in which no earlier " + v.Noun + " has a ✓?"
}

func witnessKeep(v Verdict) (reason, why string) {
	switch served := v.served(); {
	case v.Index == 0:
		reason = "nothing is kept yet"
	case v.Y == nil:
		reason = "it may still be needed"
	case served > 1 && v.Grid.Scope != trace.SomeY:
		reason = fmt.Sprintf("it is the first to fit %s, such as %s", words.Count(served, "Y"), v.Y.Label)
	default:
		reason = "it is the first to fit Y = " + v.Y.Label
	}
	return reason, v.whyKept()
}

func witnessDrop(v Verdict) (reason, why string) {
	earlier := "an earlier " + v.Noun
	switch fitting := v.Grid.Fitting; {
	case v.Head.Q == 0:
		reason = "nothing is left to add, so one " + v.Noun + " is enough"
	case fitting == 0:
		reason = "it fits no Y at all"
	case fitting == 1:
		reason = "the one Y that it fits is served by " + earlier
	case fitting > 1:
		reason = fmt.Sprintf("each of the %s that it fits is served by %s", words.Count(fitting, "Y"), earlier)
	default:
		reason = "every Y that it fits is served by " + earlier
	}
	return reason, v.swap()
}

func noneHint(Verdict) string {
	return "Without pruning only duplicates go. Does it repeat an earlier candidate?"
}

func noneKeep(v Verdict) (reason, why string) {
	if v.Y == nil && v.Grid.Scope != trace.SomeY {
		return "it is new to this cell", "It is the first in no column, so the method Witness would drop it. Without pruning only duplicates go."
	}
	return "it is new to this cell", v.whyKept()
}
