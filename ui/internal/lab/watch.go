package lab

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/internal/app"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// subject says what the narration of the bench for collections is about.
type subject int

const (
	aboutWhole subject = iota
	aboutPair
	aboutSet
)

// watch is the position in the building of a collection. At zero it is all there, with no set picked.
type watch struct {
	at       int  // the current set, counted from 1
	building bool // the sets after it are not there yet
	about    subject
	playing  bool
	since    time.Time
}

func (l *Lab) current() *session.BuiltSet {
	if b := l.app.Built; b != nil && l.watch.at > 0 && l.watch.at <= len(b.Sets) {
		return &b.Sets[l.watch.at-1]
	}
	return nil
}

func (l *Lab) shown() int {
	if l.watch.building {
		return min(l.watch.at, len(l.app.Built.Sets))
	}
	return len(l.app.Built.Sets)
}

// Steps is the stepping of the bench for collections: one step for each set, and a last with them all.
func (l *Lab) Steps() panes.Steps {
	steps := panes.Steps{Playing: l.watch.playing}
	if l.app.Built == nil {
		return steps
	}
	steps.Count = len(l.app.Built.Sets) + 1
	if steps.At = steps.Count - 1; l.watch.building {
		steps.At = l.watch.at - 1
	}
	steps.Seek = func(step int) {
		if l.watch = (watch{}); step < steps.Count-1 {
			l.watch = watch{at: max(step, 0) + 1, building: true, about: aboutSet, since: l.u.Now}
		}
	}
	steps.Next, steps.Previous = func() { steps.Seek(steps.At + 1) }, func() { steps.Seek(steps.At - 1) }
	steps.TogglePlay = func() {
		if !l.watch.building {
			steps.Seek(0)
		}
		l.watch.playing = !steps.Playing
	}
	return steps
}

// Tick plays on, and reports whether anything has changed.
func (l *Lab) Tick() bool {
	if !l.watch.playing || l.app.Built == nil || l.u.Now.Sub(l.watch.since) < 900*time.Millisecond {
		return false
	}
	l.Steps().Next()
	l.watch.playing = l.watch.building && l.app.Bench() == app.Collections
	return true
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

// Say is the narration of the bench for collections.
func (l *Lab) Say() trace.Say {
	b := l.app.Built
	c := b.Of
	switch set := l.current(); {
	case l.watch.about == aboutSet && set != nil:
		return l.saySet(set)
	case len(c.A)+len(c.B) > 0 && (l.watch.about == aboutPair || len(c.Removed) == 0):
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

func (l *Lab) saySet(set *session.BuiltSet) trace.Say {
	b := l.app.Built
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
		for _, s := range b.Sets[:l.watch.at] {
			done += s.Gain
		}
		say.Why = strings.TrimSpace(fmt.Sprintf("%s It adds %s, which makes %s of %s.", say.Why, words.Count(set.Gain, "pair"), words.Number(done), words.Number(b.Pairs)))
	}
	return say
}

// Responses offers to look at the pair that a removal has left unseparated.
func (l *Lab) Responses() widget.Bar {
	b := l.app.Built
	if b == nil || b.Unseparated == nil || l.watch.about != aboutWhole {
		return nil
	}
	return widget.Bar{widget.Button{Label: "Show the pair", Do: func() {
		l.watch.about = aboutPair
		l.app.Set(func(d *document.Document) { d.Lab.Collection.A, d.Lab.Collection.B = b.Unseparated.A, b.Unseparated.B })
	}}}
}
