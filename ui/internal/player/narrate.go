package player

import (
	"cmp"
	"fmt"
	"strconv"

	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/ui/internal/method"
	"repsets/ui/internal/words"
)

// Say is the narration of what is on screen. The run words its own scenes and
// moves. A verdict is worded by its method, from the evidence.
func (p *Player) Say() trace.Say {
	if say, ok := p.sayCloser(); ok {
		return say
	}
	switch {
	case p.Failure != nil:
		return refusal("This step cannot be shown.", p.Failure)
	case p.Choice.On:
		return p.sayChoice()
	case p.Trial.Shown:
		return p.sayTrial()
	case p.Asking():
		return trace.Say{What: p.describeFocus() + ": keep or drop?", Why: p.Method().Hint(p.verdict())}
	case p.Quiz.Exhausted:
		return p.sayScore()
	case p.Travelling() >= 0:
		return p.Sources.Moves[p.Travelling()].Say
	}
	switch p.Kind {
	case Intro:
		return p.sayIntro()
	case Scene, WayBack:
		return p.Scene.Say
	case Open:
		return p.sayOpen()
	case Judge:
		return p.sayVerdict()
	case Store:
		return p.sayStore()
	default:
		return p.Head.Say
	}
}

func refusal(what string, failure *session.Failure) trace.Say {
	return trace.Say{What: what, Why: words.Sentence(failure.Cause)}
}

func (p *Player) describeFocus() string { return p.Run.Describe(PieceOf(p.Candidate, p.Index)) }

func (p *Player) sayIntro() trace.Say {
	r := p.Run
	what := r.Info.Title + ": find " + r.Info.Asks
	if r.Info.Uses(solve.UsesK) {
		what += ", with k = " + strconv.Itoa(r.Doc.K)
	}
	return trace.Say{What: what + ".", Why: cmp.Or(r.Doc.Note, "Press the space bar to play, or step with the arrow keys.")}
}

func (p *Player) sayOpen() trace.Say {
	nouns := words.Plural(p.Run.Outline.Noun)
	say := trace.Say{What: fmt.Sprintf("Next cell: %s.", cmp.Or(p.Head.Meaning, p.Head.Title))}
	switch sources := p.Sources.Sources; {
	case p.Sources.Recurrence == trace.Product:
		say.Why = "Each set on the left is paired with each one along the top."
	case p.Sources.Recurrence == trace.Transition:
		say.Why = "Each set of the table before moves to the new table, or is left behind."
	case len(sources) > 0 && sources[0].Cell >= 0:
		say.Why = fmt.Sprintf("Its candidates come from the %s kept in %s.", nouns, words.Count(len(sources), "earlier cell"))
		if p.Head.Method != string(solve.None) {
			say.Why += " Nothing that was dropped there is looked at again."
		}
	default:
		say.Why = "Its candidates are lined up on the right, the best first."
	}
	return say
}

func (p *Player) verdict() method.Verdict {
	example := p.Example()
	v := method.Verdict{
		Head: p.Head, Candidate: p.Candidate, Index: p.Index, Grid: p.Grid(), Row: RowOf(p.Grid(), p.Index),
		Noun: p.Run.Outline.Noun, Weighted: p.Run.Outline.Weighted, Y: example.Column, Set: example.Set,
	}
	if example.StandIn != nil {
		v.StandIn = &example.StandIn.Piece
	}
	return v
}

func (p *Player) sayVerdict() trace.Say {
	say := p.Method().Say(p.verdict(), p.describeFocus())
	switch right, answered := p.Quiz.answers[p.Step]; {
	case right:
		say.What = "Right. " + say.What
	case answered:
		say.What = "Not quite. " + say.What
	}
	return say
}

func (p *Player) sayStore() trace.Say {
	cell := p.Run.Outline.Cells[p.Cell]
	noun := p.Run.Outline.Noun
	if p.hurrying() { // The sentence stands still while the cells fly by.
		return trace.Say{
			What: "The table fills: these cells show nothing new.",
			Why:  "Play shows only the highlights, and slows down for those. Pause and use the arrows for every step.",
		}
	}
	say := trace.Say{What: fmt.Sprintf("Store %s of %s in the table.", words.Number(cell.Kept), words.Count(cell.Candidates, noun))}
	gone := sayGone(Drops(cell), cell.Duplicates)
	switch {
	case gone == "" && cell.Kept == 1:
		say.What = fmt.Sprintf("Store the one %s in the table.", noun)
		say.Why = "It had no rival, so there was nothing to prune."
	case gone == "":
		say.What = fmt.Sprintf("Store all %s in the table.", words.Count(cell.Kept, noun))
		say.Why = "The method dropped none of them."
	default:
		say.Why = gone + " From here on, what is stored stands for them all."
	}
	return say
}

// sayGone counts real drops and duplicates apart. It is empty if there are neither.
func sayGone(dropped, duplicates int) string {
	drops := words.Number(dropped) + " " + english.Plural(dropped, "was", "were") + " pruned"
	repeats := words.Number(duplicates) + " " + english.Plural(duplicates, "was a duplicate", "were duplicates")
	switch {
	case dropped > 0 && duplicates > 0:
		return drops + ", and " + repeats + "."
	case dropped > 0:
		return drops + "."
	case duplicates > 0:
		return repeats + "."
	}
	return ""
}

func (p *Player) sayScore() trace.Say {
	if q := p.Quiz; q.Asked > 0 {
		return trace.Say{What: fmt.Sprintf("No questions are left: you got %d of %d.", q.Right, q.Asked), Why: "Change the graph or the method for new ones."}
	}
	return trace.Say{What: "There is nothing to predict from here on.", Why: "Every verdict that is left is plain. Go back, or choose a method or an example that prunes."}
}
