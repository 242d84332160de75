package blocks

import (
	"fmt"
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// family is the kept sets of a row, with the index of their cell in the trace, or −1.
type family struct {
	*prune.Batch
	cell int
}

// record adds row i, which has just been pruned, to the trace, and returns its cell's index.
func (in *instance) record(row *prune.Row, i int, prev family) int {
	in.run.Trace.Row(trace.Row{Label: fmt.Sprintf("i = %d", i), Bound: row.Bound()})
	return row.Record(trace.Cell{Label: in.count(i)},
		func(b *prune.Batch) { in.gather(b, prev.Batch, i) },
		func(c *prune.Candidates) prune.Story { return story{in, c, prev, i}.tell() })
}

// story tells of the cell D[i].
type story struct {
	*instance
	candidates *prune.Candidates
	prev       family
	i          int
}

func (s story) tell() prune.Story {
	return prune.Story{Name: s.name, Cell: cell.Cell{
		Title: fmt.Sprintf("D[%d]", s.i), Head: s.head, Noun: "set",
		Describe: s.describe, Recurrence: s.recurrence, Origin: s.origin, Complete: s.complete,
	}}
}

func (s story) head() trace.Head {
	count, missing := s.candidates.Len(), s.k-s.i
	head := trace.Head{
		Meaning:    fmt.Sprintf("sets of %s that are independent%s", s.count(s.i), s.where()),
		YMeaning:   english.The(missing*s.size, "element", "elements") + " that may still be added",
		GatherLine: gatherLine, JudgeLine: judgeLine,
	}
	head.Say.What = fmt.Sprintf("Start with the %s that %s independent%s.", s.count(count), english.Plural(count, "is", "are"), s.where())
	if s.i > 1 {
		head.Sources = []int{s.prev.cell}
		head.Say.What = fmt.Sprintf("Extend the %s by one %s: %s independent%s.", english.Counted(s.prev.Len(), "kept set", "kept sets"),
			s.noun(), english.Counted(count, "union is", "unions are"), s.where())
	}
	head.Say.Why = fmt.Sprintf("Each still needs %d more, and must stay independent with %s. However many sets there are, %d are enough for that.",
		missing, english.Plural(missing, "it", "them"), s.dimension(s.i))
	if missing == 0 {
		head.Say.Why = "They are complete, so one of them is enough."
		head.YMeaning = "nothing, since no element remains to be added"
	}
	if len(s.oracles) > 1 && s.pruner.Method.Algebraic {
		head.Promise = fmt.Sprintf("Whichever elements complete this set%s, they complete a kept set too.", s.where())
	}
	return head
}

// split gives the kept set that candidate i was made from, and the block that it gained.
func (s story) split(i int) (before []int32, block int) {
	set := s.candidates.Set(i)
	return set[:len(set)-s.size], s.blockOf[set[len(set)-1]]
}

func (s story) describe(i int) trace.Candidate {
	c := trace.Candidate{Label: s.label(s.blocksOf(s.candidates.Set(i)))}
	if before, _ := s.split(i); s.i > 1 {
		c.Parents = []trace.Parent{{Cell: s.prev.cell, Label: s.label(s.blocksOf(before))}}
	}
	return c
}

func (s story) recurrence() cell.Recurrence {
	kept := cell.Source{Cell: s.prev.cell, Title: "D[0]", Count: 1, Piece: func(int) trace.Piece { return trace.Piece{Label: "∅"} }}
	blocks := cell.Source{Cell: -1, Title: "The " + s.noun() + "s", Count: len(s.blocks), Piece: func(b int) trace.Piece {
		return trace.Piece{Label: s.label([]int{b}), Set: s.blocks[b]}
	}}
	return cell.Recurrence{Kind: trace.Product, Sources: []cell.Source{kept, blocks}, Pairs: [][2]int{{0, 1}}, Moves: s.moves}
}

// moves adds one block to one kept set.
func (s story) moves(from []cell.Held) []trace.Move {
	before, block := from[0].Set, from[1].Set
	union := slices.Concat(before.Set, block.Set)
	set := subset.Convert[int32](union)
	label := s.label(slices.Compact(s.blocksOf(set)))
	move := trace.Move{Made: trace.Piece{Index: s.candidates.Find(set), Label: label, Set: union}}
	switch {
	case move.Made.Index >= 0:
		move.Say.What = fmt.Sprintf("%s takes %s and becomes %s.", before.Label, block.Label, label)
		move.Say.Why = fmt.Sprintf("The union is independent%s, so it is a candidate.", s.where())
	case slices.Contains(before.Set, block.Set[0]):
		move.Made.Set = before.Set
		move.Reason = "has it"
		move.Say.What = fmt.Sprintf("%s already has %s, so the pair is left behind.", before.Label, block.Label)
		move.Say.Why = fmt.Sprintf("No %s may be chosen twice.", s.noun())
	case s.independent(union):
		move.Reason = "made before"
		move.Say.What = fmt.Sprintf("%s and %s make %s, which an earlier pair has made.", before.Label, block.Label, label)
		move.Say.Why = "Each union is listed once, in whatever order its parts were chosen."
	default:
		m := slices.IndexFunc(s.oracles, func(independent func([]int) bool) bool { return !independent(union) })
		move.Reason = "dependent"
		if len(s.oracles) > 1 {
			move.Reason += " in " + prune.MatroidName(m)
		}
		move.Say.What = fmt.Sprintf("%s with %s is %s, so the pair is left behind.", before.Label, block.Label, move.Reason)
		move.Say.Why = fmt.Sprintf("By that matroid's rule, a set is independent if %s.", rule(s.req.Matroids[m]))
	}
	return []trace.Move{move}
}

func (s story) origin(i int) cell.Origin {
	before, block := s.split(i)
	origin := cell.Origin{Gain: fmt.Sprintf("the %s %s", s.noun(), s.blockName(block)), Elements: s.blocks[block]}
	if s.i > 1 {
		origin.From = []cell.Ref{{Cell: s.prev.cell, Place: s.prev.Index(before)}}
	}
	return origin
}

// complete searches for the blocks that make a solution of candidate i.
func (s story) complete(i int, y *trace.Y) (cell.Rest, bool) {
	set := s.candidates.Set(i)
	options := slices.DeleteFunc(subset.First(len(s.blocks)), func(b int) bool {
		return y != nil && slices.ContainsFunc(s.blocks[b], func(e int) bool { return !slices.Contains(y.Elements, e) })
	})
	finder := search{instance: s.instance, budget: leastPatience, chosen: s.blocksOf(set), union: subset.Convert[int](set)}
	if !finder.extend(options) {
		return cell.Rest{}, false
	}
	return cell.Rest{Y: trace.Y{Elements: slices.Sorted(slices.Values(finder.union[len(set):]))}}, true
}
