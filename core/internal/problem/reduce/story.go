package reduce

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/internal/cell"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// The lines of the pseudocode.
const (
	gatherLine = 0
	judgeLine  = 2
	answerLine = 3
)

// mostFacts is the most kept sets that the last scene lists.
const mostFacts = 500

func (in *instance) weighted() bool { return len(in.Weights) > 0 }

func (in *instance) label(i int) string {
	return english.Braces(slices.Sorted(slices.Values(in.Sets[i])), in.name)
}

// order is the order in which the sets are judged.
func (in *instance) order() string {
	switch {
	case !in.weighted():
		return "in the order given"
	case in.heaviest():
		return "heaviest first"
	}
	return "lightest first"
}

func (in *instance) record() {
	tracer := in.run.Trace
	if !tracer.On() {
		return
	}
	ground := make([]string, in.Universe)
	for e := range ground {
		ground[e] = in.name(e)
	}
	tracer.Begin(trace.Heading{
		Code:  []string{"S ← the family of sets", "for A in S, " + in.order() + ":", "  " + in.pruner.Method.Rule, "answer ← the kept sets"},
		Table: "S", Noun: "set", Weighted: in.weighted(), Ground: ground, Note: string(in.req.Matroids[0].Kind) + " matroid",
	})
	tracer.Row(trace.Row{Label: fmt.Sprintf("p = %d", in.row.P), Bound: in.row.Bound()})
	if len(in.Sets) > 0 {
		in.row.Record(trace.Cell{Label: "S"}, func(b *prune.Batch) { *b = *in.Batch(in.run) }, in.tell)
	}
}

func (in *instance) tell(c *prune.Candidates) prune.Story {
	return prune.Story{Name: in.name, Cell: cell.Cell{
		Title: "S", Head: in.head, Noun: "set", Weighted: in.weighted(),
		Describe:   func(i int) trace.Candidate { return trace.Candidate{Label: in.label(c.Gathered[i])} },
		Recurrence: func() cell.Recurrence { return in.recurrence(c) },
	}}
}

// recurrence only moves the given sets into the order of judging.
func (in *instance) recurrence(c *prune.Candidates) cell.Recurrence {
	given := cell.Source{Cell: -1, Title: "The given sets", Count: len(in.Sets), Piece: func(k int) trace.Piece {
		i := slices.Index(c.Gathered, k)
		return trace.Piece{Label: in.label(k), Weight: c.Weight(i), Set: subset.Convert[int](c.Set(i))}
	}}
	moves := func(from []cell.Held) []trace.Move {
		i := slices.Index(c.Gathered, from[0].Piece)
		return []trace.Move{{Made: trace.Piece{Index: i}, Say: trace.Say{
			What: fmt.Sprintf("%s becomes candidate %d.", cell.Weighed(from[0].Set, in.weighted()), i+1),
			Why:  fmt.Sprintf("The sets are judged %s, so a kept set is at least as good as any later one.", in.order()),
		}}}
	}
	return cell.Recurrence{Kind: trace.Extension, Sources: []cell.Source{given}, Moves: moves}
}

func (in *instance) head() trace.Head {
	head := trace.Head{
		Meaning:    fmt.Sprintf("the given sets of %s", elements(in.row.P)),
		YMeaning:   english.The(in.row.Q, "element", "elements") + " that may be added to a set",
		GatherLine: gatherLine, JudgeLine: judgeLine,
	}
	head.Say.What = fmt.Sprintf("The family S has %s of %s, to be judged %s.", sets(len(in.Sets)), elements(in.row.P), in.order())
	head.Say.Why = fmt.Sprintf("Whenever one of them can be completed by a Y of up to %s, a kept one must do as well.", elements(in.row.Q))
	if lowered := in.lowering(); lowered != "" {
		head.Say.Why = fmt.Sprintf("Here %s. %s", lowered, head.Say.Why)
		head.Note = fmt.Sprintf("p = %d, q = %d (the rank is only %d)", in.row.P, in.row.Q, in.row.P+in.row.Q)
	}
	return head
}

// lowering says why the run's q is below the one that was asked for. It is empty if the two are the same.
func (in *instance) lowering() string {
	if in.row.Q == in.Q || len(in.Sets) == 0 {
		return ""
	}
	rank := in.row.P + in.row.Q
	cause := fmt.Sprintf("the matroid has rank %d", rank)
	if rank == in.Universe {
		cause = "the matroid has only " + elements(rank)
	}
	return fmt.Sprintf("q is lowered from %d to %d: %s, so no larger Y fits a set of %d", in.Q, in.row.Q, cause, in.row.P)
}

func sets(n int) string { return english.Counted(n, "set", "sets") }

func elements(n int) string { return english.Counted(n, "element", "elements") }

func (in *instance) lastScene(kept []int) trace.Scene {
	scene := trace.Scene{Say: in.sayKept(len(kept))}
	if in.run.Trace == nil {
		return scene
	}
	scene.Title = "The kept sets"
	scene.Line = answerLine
	scene.Facts = [][]string{{"number", "set"}}
	if in.weighted() {
		scene.Facts[0] = append(scene.Facts[0], "weight")
	}
	for _, i := range kept[:min(len(kept), mostFacts)] {
		fact := []string{strconv.Itoa(i + 1), in.label(i)}
		if in.weighted() {
			fact = append(fact, in.Weights[i].String())
		}
		scene.Facts = append(scene.Facts, fact)
	}
	if len(kept) > mostFacts {
		scene.Title = fmt.Sprintf("The first %d kept sets", mostFacts)
	}
	return scene
}

func (in *instance) sayKept(kept int) trace.Say {
	total, p, q := len(in.Sets), in.row.P, in.row.Q
	if total == 0 {
		return trace.Say{What: "The family is empty, so there is nothing to keep.", Why: "Add some sets, all of one size."}
	}
	say := trace.Say{What: fmt.Sprintf("%d of the %s %s the whole family, for q = %d.", kept, sets(total), english.Plural(kept, "represents", "represent"), q)}
	if kept == total {
		say.What = fmt.Sprintf("The whole family of %s is kept, for q = %d.", sets(total), q)
	}
	bound := english.Binomial(p+q, p)
	switch {
	case in.row.Bound() > 1e15:
		say.Why = fmt.Sprintf("No family needs more than C(%d, %d) sets.", p+q, p)
	case int64(kept) > in.row.Bound():
		say.Why = fmt.Sprintf("At most %s are needed, but this method does not promise so few.", bound)
	case int64(kept) == in.row.Bound():
		say.Why = fmt.Sprintf("That meets the bound %s: no family needs more, however large it is.", bound)
	default:
		say.Why = fmt.Sprintf("No family needs more than %s, however large it is.", bound)
	}
	if lowered := in.lowering(); lowered != "" {
		say.Why = fmt.Sprintf("Here %s. %s", lowered, say.Why)
	}
	return say
}
