package player

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/words"
)

// Say is the narration of what is on screen. The run words its own scenes and
// cells; the verdicts are worded here, from their evidence.
func (p *Player) Say() trace.Say {
	switch {
	case p.Run.Broken != nil:
		return trace.Say{What: "This step cannot be shown.", Why: words.Sentence(p.Run.Broken.Cause)}
	case p.Pruner.On:
		return p.sayChoice()
	case p.Trial.Shown:
		return p.sayTrial()
	case p.Quiz.Asking:
		return p.sayQuestion()
	case p.Quiz.On && p.Quiz.Exhausted:
		return p.sayScore()
	case p.Kind == Intro:
		return p.sayIntro()
	case p.Kind == Scene:
		return p.sayScene()
	case p.Kind == Gather:
		return p.Head.Say
	}
	say := p.sayVerdict()
	if p.Quiz.Answered(p.Step) {
		say.What = map[bool]string{true: "Right. ", false: "Not quite. "}[p.Quiz.WasRight(p.Step)] + say.What
	}
	return say
}

func (p *Player) sayIntro() trace.Say {
	r := p.Run
	what := r.Info.Title + ": find " + r.Info.Asks
	if r.Info.Uses(solve.UsesK) {
		what += ", with k = " + strconv.Itoa(r.Doc.K)
	}
	return trace.Say{What: what + ".", Why: cmp.Or(r.Doc.Note, "Press Play or the space bar, or step with the arrow keys.")}
}

func (p *Player) sayScene() trace.Say {
	say, stats := p.Shown.Say, p.Run.Result.Stats
	if !p.AtEnd() {
		return say
	}
	if dropped := stats.Candidates - stats.Kept; dropped > 0 && p.Run.Result.Method != solve.None {
		say.Why += " Pruning dropped " + words.Count(dropped, "set") + "."
	}
	say.Why = strings.TrimSpace(say.Why)
	return say
}

// Describe names a candidate, with its weight where weights count.
func (r *Run) Describe(c *trace.Candidate) string {
	if r.Outline.Weighted {
		return fmt.Sprintf("%s (weight %v)", c.Label, c.Weight)
	}
	return c.Label
}

// DescribeY writes out a completion.
func (r *Run) DescribeY(y trace.Y, ask trace.Ask) string {
	names, link := r.Elements(y.Elements), "–"
	if ask == trace.AskArcs {
		link = "→"
	}
	for _, e := range y.Edges {
		names = append(names, r.Vertex(e[0])+link+r.Vertex(e[1]))
	}
	return "Y = " + words.Set(names)
}

// Sum writes a combination of rows: "row 2 + 3·row 5", or "2 + 3·5" without the word.
func Sum(terms []trace.Term, word string) string {
	const most = 6
	var parts []string
	for _, t := range terms[:min(len(terms), most)] {
		part := word + strconv.Itoa(t.Candidate+1)
		if t.Coefficient != 1 {
			part = strconv.FormatUint(t.Coefficient, 10) + "·" + part
		}
		parts = append(parts, part)
	}
	if len(terms) > most {
		parts = append(parts, "…")
	}
	return cmp.Or(strings.Join(parts, " + "), "0")
}

func (p *Player) element() string {
	if p.Head.Ask == trace.AskVertices {
		return "vertex"
	}
	return "element"
}

func (p *Player) sayVerdict() trace.Say {
	c, verb := p.Candidate, "Drop"
	reason, why := p.whyDropped()
	if c.Verdict == trace.Kept {
		verb = "Keep"
		reason, why = p.whyKept()
	}
	return trace.Say{What: fmt.Sprintf("%s %s: %s.", verb, p.Run.Describe(c), reason), Why: cmp.Or(c.Remark, why)}
}

func (p *Player) whyKept() (reason, why string) {
	c, noun := p.Candidate, p.Run.Outline.Noun
	switch {
	case p.Head.Method == string(solve.None):
		return "it is new to this cell", "Without pruning only duplicates go, so the families grow as fast as there are " + words.Plural(noun) + "."
	case c.Chi != nil && c.Chi.Took > 0:
		return fmt.Sprintf("it lies in %s of the collection, and takes the %s still free", words.Count(c.Chi.Size, "set"), words.Number(c.Chi.Took)),
			"Each set stands for every Y that avoids it. The first " + noun + " inside a set serves all those Ys, so later ones need not."
	case p.Index == 0:
		return "nothing is kept yet", "The first candidate is as good as any in the cell, so nothing can stand in for it."
	case c.Vector != nil:
		return "its vector is not a combination of the kept ones", "Elimination leaves something over, so some Y may fit this " + noun + " and none of those before it."
	case c.Witness != nil:
		return fmt.Sprintf("%s avoids it and meets every %s kept so far", p.Run.DescribeY(trace.Y{Elements: c.Witness}, ""), noun),
			"If the rest of the solution uses that Y, none of the earlier ones will do, and this one may be needed."
	}
	return "it may still be needed", "Keeping one set too many costs time, but never the right answer."
}

func (p *Player) whyDropped() (reason, why string) {
	c, noun := p.Candidate, p.Run.Outline.Noun
	why = p.Head.Promise
	if y, standIn, ok := p.Example(); ok && len(y) > 0 {
		why += fmt.Sprintf(" For %s that is %s.", p.Run.DescribeY(trace.Y{Elements: y}, ""), p.Run.Describe(p.Run.Cached(p.Cell, standIn)))
	}
	switch {
	case c.Verdict == trace.Duplicate:
		return fmt.Sprintf("it repeats row %d", c.Twin+1), "The rest of a solution cannot tell the two apart, and the earlier one is no worse."
	case c.Chi != nil && c.Chi.Size == 0:
		return "no set of the collection contains it", why
	case c.Chi != nil:
		return "every set of the collection that contains it is already taken", why
	case c.Vector != nil:
		return "its vector is " + Sum(c.Vector.Sum, "row "), why
	case p.Head.Q == 0:
		return "nothing is left to add, so one " + noun + " is enough", why
	}
	return fmt.Sprintf("no Y of up to %s avoids it and meets every kept %s", words.Count(p.Head.Q, p.element()), noun), why
}

func (p *Player) sayQuestion() trace.Say {
	hint := fmt.Sprintf("Is there a Y of up to %s that avoids it and meets every %s kept so far?", words.Count(p.Head.Q, p.element()), p.Run.Outline.Noun)
	switch {
	case p.Candidate.Chi != nil:
		hint = "Does a set of the collection contain it that no row above has taken?"
	case p.Candidate.Vector != nil:
		hint = "Is its vector a combination of the vectors of the kept rows?"
	}
	return trace.Say{What: p.Run.Describe(p.Candidate) + ": keep or drop?", Why: hint}
}

func (p *Player) sayScore() trace.Say {
	if q := p.Quiz; q.Asked > 0 {
		return trace.Say{What: fmt.Sprintf("No questions are left: you got %d of %d.", q.Right, q.Asked), Why: "Change the graph or the method for new ones."}
	}
	return trace.Say{What: "There is nothing to predict from here on.", Why: "Every verdict that is left is plain. Go back, or choose a method or an example that prunes."}
}

func (p *Player) sayTrial() trace.Say {
	switch t := &p.Trial; {
	case t.Drawing:
		return trace.Say{What: "Now pick the other end of the edge from " + p.Run.Vertex(t.Pending) + ".", Why: "Picking an edge of Y again takes it out."}
	case t.Refusal != "":
		return trace.Say{What: p.Run.DescribeY(t.Y, p.Head.Ask) + " will not do.", Why: words.Sentence(t.Refusal)}
	case t.Outcome != nil:
		say := t.Outcome.Say
		if t.Outcome.Separator != nil {
			say.Why = fmt.Sprintf("χ′(Y) has %s. Set %d contains the %s and avoids Y, so whichever took it avoids Y too.",
				words.Count(t.Outcome.Avoiding, "set"), t.Outcome.Separator.Index+1, p.Run.Outline.Noun)
		}
		return say
	case !t.Empty():
		return trace.Say{What: "Trying " + p.Run.DescribeY(t.Y, p.Head.Ask) + "…"}
	}
	what := "Pick up to " + words.Count(p.Head.Q, p.element()) + " for Y."
	switch p.Head.Ask {
	case trace.AskForest:
		what = "Draw Y: join vertices of the bag, as the part still to come might."
	case trace.AskArcs:
		what = "Pick arcs for Y."
	default:
	}
	return trace.Say{What: what, Why: "Y is what the rest of a solution uses. Try to find one that only a dropped " + p.Run.Outline.Noun + " would serve."}
}

func (p *Player) sayChoice() trace.Say {
	choice, noun := &p.Pruner, p.Run.Outline.Noun
	switch a := choice.Audit; {
	case choice.Refusal != "":
		return trace.Say{What: "This choice cannot be checked.", Why: words.Sentence(choice.Refusal)}
	case a == nil:
		return trace.Say{
			What: fmt.Sprintf("Choose the %s to keep in %s, then press Check.", words.Plural(noun), p.Head.Title),
			Why:  fmt.Sprintf("Every Y that fits some candidate must fit a chosen one that is no worse. %s chosen so far.", words.Number(len(choice.Keep))),
		}
	case a.Representative:
		why := fmt.Sprintf("The theorem says that %s always suffice, and the algorithm kept %s.", words.Number(p.Head.Bound), words.Number(p.Run.Outline.Cells[p.Cell].Kept))
		if int64(len(choice.Keep)) > p.Head.Bound {
			why += " You are over the bound, so some can go."
		}
		return trace.Say{What: fmt.Sprintf("Representative: no Y defeats your %s.", words.Count(len(choice.Keep), noun)), Why: why}
	default:
		victim := fmt.Sprintf("row %d", a.Victim+1)
		if c := p.Run.Candidate(p.Cell, a.Victim); c != nil {
			victim = p.Run.Describe(c)
		}
		return trace.Say{
			What: p.Run.DescribeY(a.Y, p.Head.Ask) + " defeats your choice.",
			Why:  "It fits " + victim + ", and none that you chose fits it and is as good.",
		}
	}
}
