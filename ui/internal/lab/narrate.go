package lab

import (
	"fmt"
	"strconv"
	"strings"

	"repsets/core/graph"
	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// current is the set that is being added or was clicked, or nil.
func (l Collections) current() *session.BuiltSet {
	if b := l.Desk.Builder; b.Current() >= 0 && b.Current() < len(b.Built.Sets) {
		return &b.Built.Sets[b.Current()]
	}
	return nil
}

// Footer is the narration of the bench, over the same controls that step a run.
func (l Collections) Footer() panes.Footer {
	footer := panes.Footer{Stage: l.Stage, Options: widget.Bar{panes.Speed(l.Desk.Stepper())}}
	if l.Desk.Builder.Built != nil {
		footer.Say = l.say
		footer.Responses = l.responses()
	}
	return footer
}

func standing(b *app.Built) string {
	switch {
	case b.Unseparated != nil:
		return "not separating"
	case b.Checked:
		return "verified"
	case len(b.Of.Removed) > 0:
		return "too large to check"
	case b.ErrorBound > 0:
		return "error ≤ " + words.Chance(b.ErrorBound) + " for each pair"
	}
	return "separating by construction"
}

func (l Collections) say() trace.Say {
	b := l.Desk.Builder.Built
	c := b.Of
	switch set := l.current(); {
	case l.Desk.Builder.About == app.AboutSet && set != nil:
		return l.saySet(set)
	case len(c.A)+len(c.B) > 0 && (l.Desk.Builder.About == app.AboutPair || len(c.Removed) == 0):
		say := trace.Say{
			What: fmt.Sprintf("χ(A) ∩ χ′(B) has %s, for A = %s and B = %s.", words.Count(b.Both, "set"), letters(c.A), letters(c.B)),
			Why:  fmt.Sprintf("A lies in %s, and B is avoided by %s. A set that does both separates A from B.", words.Count(b.Chi, "set"), words.Number(b.ChiPrime)),
		}
		if b.Both == 0 {
			say.Why = "No set contains A and avoids B, so this is not a separating collection."
		}
		return say
	case b.Unseparated != nil:
		return trace.Say{
			What: fmt.Sprintf("A = %s and B = %s are no longer separated.", letters(b.Unseparated.A), letters(b.Unseparated.B)),
			Why:  "No set that is left contains A and avoids B. Pruning with it could drop the only set that fits Y = B.",
		}
	case len(c.Removed) > 0 && b.Checked:
		return trace.Say{What: fmt.Sprintf("Without %s, every pair is still separated.", words.Count(len(c.Removed), "set")), Why: "Other sets do the same work. Remove more."}
	}
	return trace.Say{
		What: fmt.Sprintf("%s for the %s of %d and %d elements: %s.", words.Count(b.Size-len(c.Removed), "set"), words.Count(b.Pairs, "pair"), c.P, c.Q, standing(b)),
		Why:  "For each A and each B apart from it, some set contains A and avoids B. Pick A and B, click a set, or press Play to watch it being built.",
	}
}

func (l Collections) saySet(set *session.BuiltSet) trace.Say {
	b := l.Desk.Builder.Built
	say := trace.Say{What: fmt.Sprintf("Set %d is %s", set.Index+1, letters(set.Members))}
	switch {
	case set.For != nil:
		say.What += fmt.Sprintf(", made for A = %s and B = %s.", letters(set.For.A), letters(set.For.B))
		say.Why = "No earlier set separates that pair."
	case b.Functions > 0:
		values := make([]string, len(set.Inner))
		for i, v := range set.Inner {
			values[i] = strconv.Itoa(v)
		}
		say.What += fmt.Sprintf(": all that hash function %d of %d sends into %s.", set.Function+1, b.Functions, words.Set(values))
		say.Why = fmt.Sprintf("Some function keeps A ∪ B apart, so one collection on %d values serves all %d elements.", b.Values, b.Of.N)
	case len(set.Parts) > 0:
		var intervals []string
		for _, part := range set.Parts {
			intervals = append(intervals, graph.Name(part.From)+"–"+graph.Name(part.To-1))
		}
		say.What += ": one small set from each of the intervals " + strings.Join(intervals, ", ") + "."
		say.Why = "Each interval has a collection for its own share of A and B, shown beside it."
	case b.Of.Construction == session.Random:
		say.What += "."
		say.Why = fmt.Sprintf("It took each element with chance %.2f.", b.X)
	default:
		say.What += "."
	}
	if b.Checked {
		done := int64(0)
		for _, s := range b.Sets[:l.Desk.Builder.Current()+1] {
			done += s.Gain
		}
		say.Why = strings.TrimSpace(fmt.Sprintf("%s It adds %s, which makes %s of %s.", say.Why, words.Count(set.Gain, "pair"), words.Number(done), words.Number(b.Pairs)))
	}
	return say
}

// responses offers to look at the pair that a removal has left unseparated.
func (l Collections) responses() widget.Bar {
	b := l.Desk.Builder.Built
	if b == nil || b.Unseparated == nil || l.Desk.Builder.About != app.AboutWhole {
		return nil
	}
	return widget.Bar{widget.Button{ID: "collection/pair", Label: "Show the pair", Do: func() {
		l.Desk.Builder.Change(edit.SetPair(b.Unseparated.A, b.Unseparated.B), app.AboutPair)
	}}}
}
