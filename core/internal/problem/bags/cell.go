package bags

import (
	"fmt"
	"slices"
	"strconv"
	"sync"

	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/english"
)

// opened is a cell whose candidates have been made again.
type opened struct {
	*recorded
	candidates []candidate
	// open lists the vertices that the forests lie on.
	open []int
	// sizes lists the numbers of edges that the forests have, in rising order.
	sizes []int
	// whole is the state with its past. Only a drawing needs that, so it is found late.
	whole func() View
}

func (c *recorded) open() *opened {
	o := &opened{recorded: c, candidates: c.makeAgain(), open: c.brief().With(Open), whole: c.lateView()}
	for _, made := range o.candidates {
		if p := made.forest.edges(); !slices.Contains(o.sizes, p) {
			o.sizes = append(o.sizes, p)
		}
	}
	slices.Sort(o.sizes)
	return o
}

// brief shows the cell's state without its past.
func (c *recorded) brief() View { return c.view(c.Node, c.state, trace.Shape{}) }

func (c *recorded) lateView() func() View {
	return sync.OnceValue(func() View { return c.view(c.Node, c.state, c.past(c.Node)) })
}

func (c *recorded) title() string {
	_, title := c.Words.Cell(c.brief())
	return title
}

// describe tells the trace what the cell is.
func (c *recorded) describe() *cell.Cell {
	o := c.open()
	kept := map[partition]bool{}
	for _, e := range c.entries {
		kept[e.forest] = true
	}
	described := &cell.Cell{
		Title: c.title(), Bag: o.open, State: c.statuses(c.brief()), Head: o.head,
		Noun: "forest", Weighted: true,
		Describe:   o.describer(),
		Key:        func(i int) string { return strconv.FormatUint(uint64(o.candidates[i].forest), 16) },
		Kept:       func(i int) bool { return kept[o.candidates[i].forest] },
		Repeats:    "makes the same connections in the bag and weighs no more, and the rest of the graph sees only the bag.",
		Ys:         o.ys(),
		Recurrence: o.recurrence,
		Complete:   func(i int, y *trace.Y) (cell.Rest, bool) { return o.complete(i, y, mostClimbed) },
		Glance:     func(i int) (cell.Rest, bool) { return o.complete(i, nil, mostGlanced) },
	}
	owed := c.owed(c.brief())
	for _, made := range o.candidates {
		described.Weights = append(described.Weights, made.weight+owed)
	}
	if c.Method != problem.None {
		described.Judge = func() cell.Judge { return cell.Linear(c.run, o.vectors()) }
	}
	return described
}

// describer gives the function that draws a candidate and what it was made from.
func (o *opened) describer() func(i int) trace.Candidate {
	var pasts [2]func() trace.Shape
	for side := range o.arity() {
		pasts[side] = sync.OnceValue(func() trace.Shape { return o.past(&o.Nodes[o.Children[side]]) })
	}
	return func(i int) trace.Candidate {
		made := o.candidates[i]
		piece := o.draw(o.whole(), made.entry)
		c := trace.Candidate{Label: piece.Label, Shape: piece.Shape, Forest: piece.Forest}
		for side := range o.arity() {
			parent := o.parent(made.recipe, side)
			from := o.draw(o.view(parent.Node, parent.state, pasts[side]()), parent.stored(made.forests[side]))
			c.Parents = append(c.Parents, trace.Parent{Cell: parent.index, Label: from.Label, Shape: from.Shape, Forest: from.Forest})
		}
		return c
	}
}

// rank is the rank of the graphic matroid on the open vertices.
func (o *opened) rank() int { return max(len(o.open)-1, 0) }

func (o *opened) head() trace.Head {
	largest := o.sizes[len(o.sizes)-1]
	head := trace.Head{
		Note: o.note(), Method: string(o.Method), Say: o.sayGathering(),
		Meaning: o.Words.Meaning(o.brief()), YMeaning: o.Goal.yMeaning(), Promise: o.Goal.promise(),
		GatherLine: lineGather, JudgeLine: lineJudge,
		P: largest, Q: o.rank() - largest, Bound: int64(o.offset(slots)), Limit: o.limit(),
		Picture: o.picture(o.Node, o.whole()),
	}
	for _, made := range o.candidates {
		for side := range o.arity() {
			head.Sources = append(head.Sources, o.parent(made.recipe, side).index)
		}
	}
	slices.Sort(head.Sources)
	head.Sources = slices.Clone(slices.Compact(head.Sources))
	if len(o.open) > 1 {
		head.Ask = trace.AskForest
	}
	return head
}

// limit works the bound out: "C(3, 2) = 3", or "C(3, 1) + C(3, 2) = 6".
func (o *opened) limit() string {
	if len(o.sizes) == 1 {
		return english.Binomial(o.rank(), o.sizes[0])
	}
	terms := english.Names(o.sizes, func(p int) string { return fmt.Sprintf("C(%d, %d)", o.rank(), p) })
	return fmt.Sprintf("%s = %d", english.Join(terms, " + "), o.offset(slots))
}

// note is like "forests of 2 edges · at most 3 stay".
func (o *opened) note() string {
	low, high := o.sizes[0], o.sizes[len(o.sizes)-1]
	sizes := english.Counted(low, "edge", "edges")
	if low < high {
		sizes = fmt.Sprintf("%d to %d edges", low, high)
	}
	if o.Method == problem.None {
		return fmt.Sprintf("forests of %s · only duplicates go", sizes)
	}
	return fmt.Sprintf("forests of %s · at most %s", sizes, english.Counted(o.offset(slots), "stays", "stay"))
}
