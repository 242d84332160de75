package cell

import "repsets/core/trace"

// challenge sets the best partial solution that fits y beside the best kept one that does.
func (r *replayed) challenge(given trace.Y) (trace.Outcome, error) {
	y, err := r.Ys.Check(given)
	if err != nil {
		return trace.Outcome{}, err
	}
	fits := r.Ys.Fits(y)
	outcome := trace.Outcome{Index: r.first(r.kept, fits)}
	if outcome.Index >= 0 {
		outcome.StandIn = new(r.candidate(outcome.Index))
	}
	best := r.bestFit(fits)
	if best >= 0 {
		outcome.Best = new(r.candidate(best))
	}
	if outsider := r.outsider(y, outcome); outsider != nil {
		outcome.Best = outsider
		best = -1
	}
	r.separate(best, y, &outcome)
	outcome.Say = r.sayOutcome(y, outcome)
	return outcome, nil
}

// bestFit is the best candidate that fits, or −1. Of equally good ones it prefers
// one that was dropped, which shows a stand-in at work.
func (r *replayed) bestFit(fits func(i int) bool) int {
	best := r.first(r.distinct, fits)
	if best < 0 {
		return -1
	}
	for i := best; i < len(r.Weights) && r.Weights[i] == r.Weights[best]; i++ {
		if r.verdicts[i] == trace.Dropped && fits(i) {
			return i
		}
	}
	return best
}

// outsider is a partial solution that fits y and beats every candidate that does, if the problem knows one.
func (r *replayed) outsider(y trace.Y, o trace.Outcome) *trace.Candidate {
	if r.Best == nil {
		return nil
	}
	other := r.Best(y, o.StandIn)
	if other == nil || o.Best != nil && !r.better(other.Weight, o.Best.Weight) {
		return nil
	}
	other.Verdict = trace.Dropped
	other.Remark = "It was never a candidate here: it, or a part of it, went earlier."
	return other
}

// separate adds the set of the collection that contains the best candidate and
// avoids y. Whoever took that set is the reason for a drop, and so the stand-in to show.
func (r *replayed) separate(best int, y trace.Y, o *trace.Outcome) {
	separator, ok := r.judge.(Separator)
	if !ok {
		return
	}
	o.Avoiding, o.Separator = separator.Separate(best, y)
	if o.Separator != nil && r.verdicts[o.Separator.TakenBy] == trace.Kept {
		o.Index = o.Separator.TakenBy
		o.StandIn = new(r.candidate(o.Index))
	}
}
