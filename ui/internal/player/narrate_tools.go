package player

import (
	"fmt"

	"repsets/core/trace"
	"repsets/ui/internal/words"
)

// sayCloser narrates what the user has opened. ok is false if that leaves the narration to the step.
func (p *Player) sayCloser() (say trace.Say, ok bool) {
	switch swap := p.Swap(); {
	case swap.Value != nil:
		say = swap.Value.Say
		if asked := p.Closer.Y; asked != nil && swap.Value.Whole && !sameY(*asked, swap.Value.Y.Y) {
			say.Why = "No solution was found for the Y before, so this is another. " + say.Why
		}
		return say, true
	case swap.Failure != nil:
		return refusal("This drop cannot be played as a swap.", swap.Failure), true
	case p.Closer.Lens == EntryLens && p.Entry().Value != nil:
		return p.Entry().Value.Say, true
	case p.Closer.Lens == EntryLens && p.Entry().Failure != nil:
		return refusal("This entry cannot be opened.", p.Entry().Failure), true
	case p.ShowsCases():
		return trace.Say{
			What: fmt.Sprintf("Drop %s: no Y that avoids it can meet every kept %s.", p.describeFocus(), p.Run.Outline.Noun),
			Why:  fmt.Sprintf("Try to build such a Y, of at most %s. Every case ends at a kept %s that Y misses, so that one can stand in.", words.Count(p.Head.Q, p.element()), p.Run.Outline.Noun),
		}, true
	}
	return trace.Say{}, false
}

func (p *Player) element() string {
	if p.Head.Ask == trace.AskVertices {
		return "vertex"
	}
	return "element"
}

func (p *Player) sayTrial() trace.Say {
	t := &p.Trial
	noun := p.Run.Outline.Noun
	switch {
	case t.Drawing:
		return trace.Say{What: "Now pick the other end of the edge from " + p.Run.Vertex(t.Pending) + ".", Why: "Picking an edge of Y again takes it out."}
	case t.Refusal != "":
		return trace.Say{What: p.Run.DescribeY(t.Y, p.Head.Ask) + " will not do.", Why: words.Sentence(t.Refusal)}
	case t.Outcome != nil && t.Outcome.Separator != nil:
		return trace.Say{What: t.Outcome.Say.What, Why: fmt.Sprintf(
			"χ′(Y) has %s. Set %d contains the %s and avoids Y, so candidate %d, which took it, avoids Y too.",
			words.Count(t.Outcome.Avoiding, "set"), t.Outcome.Separator.Index+1, noun, t.Outcome.Separator.TakenBy+1)}
	case t.Outcome != nil:
		return t.Outcome.Say
	case t.Made:
		return trace.Say{What: "Trying " + p.Run.DescribeY(t.Y, p.Head.Ask) + "…"}
	}
	say := trace.Say{Why: "Y is what the rest of a solution uses. See what it rules out, and which " + noun + " serves it."}
	switch p.Head.Ask {
	case trace.AskForest:
		say.What = "Draw Y: join vertices of the bag, as the part still to come might."
	case trace.AskArcs:
		say.What = "Pick arcs for Y, or click a column."
	default:
		say.What = "Pick up to " + words.Count(p.Head.Q, p.element()) + " for Y, or click a column."
	}
	return say
}

func (p *Player) sayChoice() trace.Say {
	choice := &p.Choice
	audit := choice.Audit
	switch {
	case choice.Refusal != "":
		return trace.Say{What: "This choice cannot be checked.", Why: words.Sentence(choice.Refusal)}
	case audit == nil:
		return trace.Say{
			What: fmt.Sprintf("Tick the %s to keep in %s, then press Check.", words.Plural(p.Run.Outline.Noun), p.Head.Title),
			Why:  fmt.Sprintf("Every Y that fits some candidate must fit a chosen one that is no worse. %s chosen so far.", words.Number(len(choice.Keep))),
		}
	case audit.Representative:
		return p.sayRepresentative()
	}
	victim := fmt.Sprintf("candidate %d", audit.Victim+1)
	if piece := PieceOf(p.Run.Candidate(p.Cell, audit.Victim), audit.Victim); piece != nil {
		victim = p.Run.Describe(piece)
	}
	return trace.Say{
		What: p.Run.DescribeY(audit.Y, p.Head.Ask) + " defeats your choice.",
		Why:  "It fits " + victim + ", and none that you chose fits it and is as good.",
	}
}

func (p *Player) sayRepresentative() trace.Say {
	chosen := words.Count(len(p.Choice.Keep), p.Run.Outline.Noun)
	if sampled := p.Choice.Audit.Sampled; sampled > 0 {
		return trace.Say{
			What: fmt.Sprintf("None of the %s tried defeats your %s.", words.Count(sampled, "Y"), chosen),
			Why:  "This cell has too many Ys to try them all, so that is a sample and no proof.",
		}
	}
	why := fmt.Sprintf("The theorem says that %s always suffice, and the algorithm kept %s.", words.Number(p.Head.Bound), words.Number(p.Run.Outline.Cells[p.Cell].Kept))
	if int64(len(p.Choice.Keep)) > p.Head.Bound {
		why += " You are over the bound, so some can go."
	}
	return trace.Say{What: fmt.Sprintf("Representative: no Y defeats your %s.", chosen), Why: why}
}
