package cell

import (
	"repsets/core/internal/problem"
	"repsets/core/trace"
)

// Table is the cells that a run has put in its trace.
type Table struct {
	run   *problem.Run
	cells map[int]func() *Cell // by their indices in the trace
}

// NewTable makes an empty table.
func NewTable(run *problem.Run) *Table {
	return &Table{run: run, cells: map[int]func() *Cell{}}
}

// Record adds a filled cell to the trace's current row. It returns the cell's
// index, or −1 if the trace is off. describe is called whenever the cell is opened.
func (t *Table) Record(counts trace.Cell, describe func() *Cell) int {
	var index int
	index = t.run.Trace.Cell(counts, func() trace.Replay { return t.open(index).replay() })
	if index >= 0 {
		t.cells[index] = describe
	}
	return index
}

// opened is a cell with the run's verdicts on its candidates.
type opened struct {
	*Cell
	table *Table
	index int

	verdicts []trace.Verdict
	twins    map[int]int // the earlier candidate that each duplicate repeats
	distinct []int
	kept     []int
}

// keyWork is the work of telling whether a candidate is a duplicate, in the units of [problem.Run.Tick].
const keyWork = 20

func (t *Table) open(index int) *opened {
	c := &opened{Cell: t.cells[index](), table: t, index: index, twins: map[int]int{}}
	first := map[string]int{}
	for i := range c.Weights {
		t.run.Tick(keyWork)
		if c.Key != nil {
			key := c.Key(i)
			if twin, seen := first[key]; seen {
				c.twins[i] = twin
				c.verdicts = append(c.verdicts, trace.Duplicate)
				continue
			}
			first[key] = i
		}
		c.distinct = append(c.distinct, i)
		if c.Kept(i) {
			c.kept = append(c.kept, i)
			c.verdicts = append(c.verdicts, trace.Kept)
		} else {
			c.verdicts = append(c.verdicts, trace.Dropped)
		}
	}
	return c
}

func (c *opened) piece(i int) trace.Piece {
	d := c.Describe(i)
	return trace.Piece{
		Index: i, Label: d.Label, Weight: c.Weights[i], Verdict: c.verdicts[i],
		Set: d.Set, Shape: d.Shape, Tags: d.Tags, Forest: d.Forest,
	}
}

// family lists the first few of the given candidates.
func (c *opened) family(members []int, most int) trace.Family {
	family := trace.Family{Cell: c.index, Title: c.Title, Bag: c.Bag, State: c.State, Count: len(members), Pieces: []trace.Piece{}}
	for _, i := range members[:min(len(members), most)] {
		family.Pieces = append(family.Pieces, c.piece(i))
	}
	return family
}

// check refuses a number that is no candidate's.
func (c *opened) check(i int) error {
	if i < 0 || i >= len(c.Weights) {
		return problem.Refuse("there is no candidate %d: those of %s are numbered from 1 to %d", i+1, c.Title, len(c.Weights))
	}
	return nil
}
