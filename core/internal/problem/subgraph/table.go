package subgraph

import (
	"slices"

	"repsets/core/internal/prune"
)

// table is the cells of one step that are not empty, in the order of their bags' images.
type table struct {
	*step
	images []int32 // of the bag, cell after cell
	starts []int32 // of each cell's sets, and the end of the last
	// sets lists the images of step.forgotten in that order, so a set spells out its own embedding.
	sets  *prune.Batch
	shown []int // each cell's index in the trace, while that is on
}

// unit is the table below a leaf: one cell, whose family is {∅}.
func (in *instance) unit() *table {
	t := &table{step: &step{}, starts: []int32{0, 1}, sets: prune.NewBatch(in.run, 0)}
	t.sets.Add(0, nil)
	return t
}

func (t *table) cells() int { return len(t.starts) - 1 }

func (t *table) size(cell int) int { return int(t.starts[cell+1] - t.starts[cell]) }

func (t *table) image(cell int) []int32 { return t.images[cell*len(t.bag):][:len(t.bag)] }

// mapping is the embedding of the first set, in a table that has placed all k vertices.
func (t *table) mapping(k int) []int {
	mapping := make([]int, k)
	for i, x := range t.bag {
		mapping[x] = int(t.image(0)[i])
	}
	for i, x := range t.forgotten {
		mapping[x] = int(t.sets.Set(0)[i])
	}
	return mapping
}

// move is one way to reach a cell: the images of step.placed, and then the cells
// of the left and the right table that agree with them.
type move []int32

func (m move) images() []int32 { return m[:len(m)-2] }
func (m move) left() int       { return int(m[len(m)-2]) }
func (m move) right() int      { return int(m[len(m)-1]) }

// stage is a step at work.
type stage struct {
	*instance
	*step
	row         *prune.Row
	left, right *table
	key         []int // the place in placed of each vertex of the bag
	moves       records
	batch       *prune.Batch // of the cell being filled
}

// cellsPerReport spaces out the looks at the clock, since most cells take less time than one.
const cellsPerReport = 64

// fill makes the table of step i.
func (in *instance) fill(i int, left, right *table) *table {
	s := in.plan.steps[i]
	st := &stage{instance: in, step: s, left: left, right: right, row: in.pruner.Row(len(s.forgotten), in.toCome(s)), key: places(s.placed, s.bag)}
	st.batch = prune.NewBatch(in.run, st.row.P)
	defer func() { st.batch = nil }() // The trace holds on to st.
	st.findMoves()
	st.recordRow()
	t := &table{step: s, starts: []int32{0}, sets: prune.NewBatch(in.run, st.row.P)}
	doing := st.title()
	for from, to := range st.moves.groups(st.key) {
		st.gather(st.batch, from, to, nil)
		if st.batch.Len() == 0 {
			continue
		}
		kept := st.row.Prune(st.batch)
		t.add(st.moves.at(from), st.key, st.batch, kept, st.recordCell(from, to))
		if st.row.Q == 0 && len(kept) > 0 {
			break // The whole pattern is placed, so any set is an answer.
		}
		if t.cells()%cellsPerReport == 0 {
			in.run.Report((float64(i)+float64(to)/float64(st.moves.len()))/float64(len(in.plan.steps)), doing)
		}
	}
	return t
}

// gather fills b with the candidates of the cell that the given moves reach: the
// product left • right of each move, with the image of the vertex that is
// forgotten here. Unless it is nil, note hears where each candidate came from.
func (st *stage) gather(b *prune.Batch, from, to int, note func(operands)) {
	b.Reset(st.row.P)
	for at := from; at < to; at++ {
		m := move(st.moves.at(at))
		for l := st.left.starts[m.left()]; l < st.left.starts[m.left()+1]; l++ {
			st.run.Tick(st.row.P)
			a := st.left.sets.Set(int(l))
			if !disjoint(a, m.images()) {
				continue
			}
			for r := st.right.starts[m.right()]; r < st.right.starts[m.right()+1]; r++ {
				st.run.Tick(1)
				more := st.right.sets.Set(int(r))
				if !disjoint(more, a) || !disjoint(more, m.images()) {
					continue
				}
				if st.gone >= 0 {
					more = m[st.gone : st.gone+1] // The right table is the unit.
				}
				b.Add(0, a, more...)
				if note != nil {
					note(operands{int32(at), l, r})
				}
			}
		}
	}
}

func disjoint(a, b []int32) bool {
	for _, v := range a {
		if slices.Contains(b, v) {
			return false
		}
	}
	return true
}

// add stores the kept sets of the cell that a move reaches. shown is its index in the trace, or −1.
func (t *table) add(m move, key []int, batch *prune.Batch, kept []int, shown int) {
	if len(kept) == 0 {
		return
	}
	for _, at := range key {
		t.images = append(t.images, m[at])
	}
	for _, i := range kept {
		t.sets.Add(0, batch.Set(i))
	}
	t.starts = append(t.starts, int32(t.sets.Len()))
	if shown >= 0 {
		t.shown = append(t.shown, shown)
	}
}
