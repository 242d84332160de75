package cell

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/english"
)

var errNoVectors = errors.New("only the method Linear works with determinants")

// nameY writes "Y = {a, g}".
func (c *opened) nameY(y trace.Y) string {
	label, _ := c.Ys.Name(y)
	return "Y = " + label
}

// Weighed writes a set with its weight, where weights count: "c–e–d (weight 5)".
func Weighed(piece trace.Piece, weighted bool) string {
	if !weighted {
		return piece.Label
	}
	return fmt.Sprintf("%s (weight %v)", piece.Label, piece.Weight)
}

func (c *opened) weighed(piece trace.Piece) string { return Weighed(piece, c.Weighted) }

func (r *replayed) promise() string {
	kept := "a kept " + r.Noun
	switch {
	case r.Weighted && r.Heaviest:
		kept += " that weighs no less"
	case r.Weighted:
		kept += " that costs no more"
	}
	one, many := "element", "elements"
	if r.head.Ask == trace.AskVertices {
		one, many = "vertex", "vertices"
	}
	switch {
	case r.judge == nil:
		return fmt.Sprintf("Only a %s on the very same %s as a kept one is dropped.", r.Noun, many)
	case r.head.Q == 0:
		return fmt.Sprintf("Nothing remains to be added, so %s is all that is needed.", kept)
	case r.head.Q == 1:
		return fmt.Sprintf("Whichever %s finishes this %s, %s %s it too.", one, r.Noun, kept, r.Ys.Verb)
	}
	return fmt.Sprintf("Whichever %d %s finish this %s, %s %s them too.", r.head.Q, many, r.Noun, kept, r.Ys.Verb)
}

func (c *opened) sayOutcome(y trace.Y, o trace.Outcome) trace.Say {
	named, verb := c.nameY(y), c.Ys.Verb
	if o.Best == nil {
		say := trace.Say{What: fmt.Sprintf("No %s of %s %s %s, kept or not.", c.Noun, c.Title, verb, named)}
		if c.Ys.Hint != nil {
			say.Why = c.Ys.Hint(y)
		}
		say.Why = cmp.Or(say.Why, fmt.Sprintf("This Y completes nothing here, so no kept %s has to answer for it.", c.Noun))
		return say
	}
	best := fmt.Sprintf("%s %s %s", o.Best.Label, verb, named)
	if c.Weighted {
		best = fmt.Sprintf("The best %s that %s %s is %s (weight %v)", c.Noun, verb, named, o.Best.Label, o.Best.Weight)
	}
	switch {
	case o.StandIn == nil || c.better(o.Best.Weight, o.StandIn.Weight):
		return trace.Say{What: best + ".", Why: cmp.Or(c.WhyMissing, c.sayUnserved())}
	case o.Best.Verdict == trace.Kept:
		return trace.Say{
			What: best + ", and it was kept.",
			Why:  fmt.Sprintf("Whichever Y you pick, no %s that was dropped does better than the kept ones.", c.Noun),
		}
	case c.Weighted:
		return trace.Say{
			What: best + ".",
			Why:  fmt.Sprintf("It was dropped, and nothing is lost: the kept %s %s Y too, at the same weight.", o.StandIn.Label, verb),
		}
	}
	return trace.Say{
		What: best + ", but was dropped.",
		Why:  fmt.Sprintf("Nothing is lost: the kept %s %s Y too.", o.StandIn.Label, verb),
	}
}

func (c *opened) sayUnserved() string {
	return fmt.Sprintf("No kept %s does as well: a random choice has failed this Y. Try another seed.", c.Noun)
}

func (r *replayed) sayEntry(i int, y trace.Y, entry trace.Entry) trace.Say {
	pair := fmt.Sprintf("%s and %s", r.Describe(i).Label, r.nameY(y))
	if len(entry.Squares) == 0 {
		return trace.Say{
			What: fmt.Sprintf("%s have no determinant.", pair),
			Why:  "Their columns do not make a square: a determinant needs as many columns as the matrix has rows.",
		}
	}
	value := strconv.FormatUint(entry.Value, 10)
	if len(entry.Squares) > 1 {
		var factors []string
		for _, square := range entry.Squares {
			factors = append(factors, strconv.FormatUint(square.Determinant, 10))
		}
		value = english.Join(factors, " × ") + " = " + value
	}
	say := trace.Say{What: fmt.Sprintf("The determinant of %s is %s, in %v.", pair, value, r.linear.Field)}
	switch {
	case entry.Value != 0 && r.Ys.Fits(y)(i):
		say.Why = "That is not 0, so their columns are independent, and the two fit."
	case entry.Value != 0:
		say.Why = "That is not 0, so their columns are independent. This Y is a coordinate of the vectors, but the rest of no solution."
	case r.Ys.Fits(y)(i):
		say.Why = "Their columns are dependent in this matrix, although the two fit."
	default:
		say.Why = "Their columns are dependent, so the two do not fit."
	}
	return say
}

func (c *opened) saySwap(swap trace.Swap) trace.Say {
	dropped, kept := swap.Dropped, swap.Kept
	switch {
	case kept.Index < 0 && swap.Y.Label == "":
		return trace.Say{
			What: fmt.Sprintf("No Y was found that %s fits.", dropped.Label),
			Why:  fmt.Sprintf("A %s that fits no Y is part of no solution, so nothing has to take its place.", c.Noun),
		}
	case kept.Index < 0:
		return trace.Say{What: fmt.Sprintf("%s %s Y = %s.", dropped.Label, c.Ys.Verb, swap.Y.Label), Why: c.sayUnserved()}
	case !swap.Whole:
		return trace.Say{
			What: fmt.Sprintf("No whole solution through %s was found.", dropped.Label),
			Why:  fmt.Sprintf("If there were one with Y = %s, candidate %d, %s, would do as well: it %s Y too.", swap.Y.Label, kept.Index+1, c.weighed(kept), c.Ys.Verb),
		}
	}
	say := trace.Say{
		What: fmt.Sprintf("Swap %s for candidate %d, %s: it is still a solution.", dropped.Label, kept.Index+1, kept.Label),
		Why:  fmt.Sprintf("All that the rest asks of a %s is that it %s Y = %s, and both do.", c.Noun, c.Ys.Verb, swap.Y.Label),
	}
	if twin, isDuplicate := c.twins[dropped.Index]; isDuplicate && twin == kept.Index {
		say.Why = "The rest cannot tell the two apart: they fit just the same Ys."
	}
	switch {
	case c.Weighted && swap.After == swap.Before:
		say.What = fmt.Sprintf("Swap %s for candidate %d, %s: the solution still weighs %v.", dropped.Label, kept.Index+1, kept.Label, swap.After)
	case c.Weighted:
		say.What = fmt.Sprintf("Swap %s for candidate %d, %s: the solution weighs %v, not %v.", dropped.Label, kept.Index+1, kept.Label, swap.After, swap.Before)
	}
	return say
}

func (c *opened) sayFootprint(footprint trace.Footprint, origin Origin) trace.Say {
	say := trace.Say{What: fmt.Sprintf("The answer passes through %s, kept in %s.", c.weighed(footprint.Piece), c.Title)}
	if origin.Gain != "" {
		say.What = fmt.Sprintf("The answer gains %s from %s, kept in %s.", origin.Gain, c.weighed(footprint.Piece), c.Title)
	}
	var sources []string
	for _, from := range origin.From {
		source := c.table.open(from.Cell)
		sources = append(sources, fmt.Sprintf("%s of %s", source.Describe(source.kept[from.Place]).Label, source.Title))
	}
	say.Why = fmt.Sprintf("It was made from %s, so the way back goes on there.", english.List(sources, "and"))
	if len(sources) == 0 {
		say.Why = "It was made from no earlier cell, so this branch of the way back ends here."
	}
	return say
}
