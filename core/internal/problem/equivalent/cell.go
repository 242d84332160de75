package equivalent

import (
	"fmt"
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// recorded is what the trace remembers of a cell: enough to fill it again.
type recorded struct {
	*part
	family
	row, prev *row
	moves     []move
}

// record adds a cell to the trace, and before the first cell its row.
func (p *part) record(c recorded, candidates int) int {
	if len(c.row.cells) == 0 {
		p.run.Trace.Row(trace.Row{Label: p.rowLabel(c.row.size), Bound: p.bound(c.row.size)})
	}
	return p.table.Record(trace.Cell{Label: p.endsName(c.ends), Candidates: candidates, Kept: int(c.to - c.from)}, c.describe)
}

// bound is the dimension of the two graphic matroids' vectors for sets of that many arcs.
func (p *part) bound(size int) int64 {
	return subset.Times(subset.Count(p.own.N()-1, size), subset.Count(p.own.N()-1, size))
}

// opened is a cell whose candidates have been made again. They are numbered by their places in the reducer's order.
type opened struct {
	recorded
	batch   *prune.Batch
	reducer *reducer
}

func (o *opened) set(i int) []int32 { return o.batch.Set(o.reducer.order[i]) }

// lacking is how many more arcs each branching needs.
func (o *opened) lacking() int { return o.own.N() - 1 - o.row.size }

// describe tells the trace what the cell is.
func (c recorded) describe() *cell.Cell {
	o := &opened{recorded: c, batch: prune.NewBatch(c.run, 0), reducer: &reducer{part: c.part}}
	c.gather(o.batch, c.prev, c.moves)
	o.reducer.sort(o.batch)
	kept := c.row.places(c.family)
	described := &cell.Cell{
		Title: "D[" + c.endsName(c.ends) + "]", Head: o.head,
		Noun: "set of arcs", Weighted: c.weighted,
		Describe: o.candidate,
		Kept: func(i int) bool {
			_, stored := kept[key(o.set(i))]
			return stored
		},
		Ys: o.ys(), Recurrence: o.recurrence, Origin: o.origin, Complete: o.complete,
	}
	for _, i := range o.reducer.order {
		described.Weights = append(described.Weights, o.batch.Weight(i))
	}
	if c.method != problem.None {
		described.Judge = func() cell.Judge { return cell.Linear(c.run, o.vectors()) }
	}
	return described
}

func key(set []int32) string { return fmt.Sprint(set) }

// places finds the sets of a cell by their keys.
func (r *row) places(f family) map[string]int {
	places := map[string]int{}
	for i := f.from; i < f.to; i++ {
		places[key(r.sets.Set(int(i)))] = int(i - f.from)
	}
	return places
}

// source is the cell from which a set came.
func (o *opened) source(set []int32) family {
	at := slices.IndexFunc(o.moves, func(m move) bool { return m.arc == set[len(set)-1] })
	return o.prev.cells[o.moves[at].source]
}

func (o *opened) candidate(i int) trace.Candidate {
	set := o.set(i)
	c := trace.Candidate{Label: o.label(set, o.ends), Set: o.inWhole(subset.Convert[int](set)), Shape: o.shape(set, o.ends)}
	if parent := set[:len(set)-1]; len(parent) > 0 {
		source := o.source(set)
		c.Parents = []trace.Parent{{Cell: int(source.index), Label: o.label(parent, source.ends), Shape: o.shape(parent, source.ends)}}
	}
	return c
}

func (o *opened) origin(i int) cell.Origin {
	set := o.set(i)
	arc := set[len(set)-1]
	origin := cell.Origin{Gain: o.gain(arc), Gained: o.gained(arc)}
	if parent := set[:len(set)-1]; len(parent) > 0 {
		source := o.source(set)
		origin.From = []cell.Ref{{Cell: int(source.index), Place: o.prev.places(source)[key(parent)]}}
	}
	return origin
}

func (o *opened) gained(arc int32) trace.Shape {
	e := o.graph.Edges[o.edges[arc]]
	return trace.Walk([]int{e.U, e.V}, false)
}

// recurrence has a source for each move.
func (o *opened) recurrence() cell.Recurrence {
	recurrence := cell.Recurrence{Kind: trace.Extension}
	for _, m := range o.moves {
		source := cell.Source{Cell: int(o.prev.cells[m.source].index), Gain: "+ " + o.weighed(arcName(o.own, int(m.arc)), o.own.Edges[m.arc].W)}
		if o.prev.size == 0 {
			source.Title = "no arcs yet"
			source.Count = 1
			source.Piece = func(int) trace.Piece { return trace.Piece{Label: "∅"} }
		}
		recurrence.Sources = append(recurrence.Sources, source)
	}
	places := map[string]int{}
	for i := range o.batch.Len() {
		places[key(o.set(i))] = i
	}
	recurrence.Moves = func(from []cell.Held) []trace.Move { return []trace.Move{o.moveOf(from[0], places)} }
	return recurrence
}

func (o *opened) moveOf(held cell.Held, places map[string]int) trace.Move {
	m := o.moves[held.Family]
	source := o.prev.cells[m.source]
	set := o.prev.sets.Set(int(source.from) + held.Piece)
	grown := append(slices.Clip(set), m.arc)
	move := trace.Move{Gained: o.gained(m.arc)}
	move.Made = trace.Piece{Weight: held.Set.Weight + o.own.Edges[m.arc].W, Shape: o.shape(grown, o.ends)}
	if o.closesCycle(set, source.tails, m.arc) {
		move.Reason = "closes a cycle"
		move.Made.Label = held.Set.Label + " + " + arcName(o.own, int(m.arc))
	} else {
		move.Made.Index = places[key(grown)]
		move.Made.Label = o.label(grown, o.ends)
	}
	move.Say = o.sayMove(held.Set, m.arc, move)
	return move
}
