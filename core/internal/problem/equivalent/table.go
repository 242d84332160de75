package equivalent

import (
	"cmp"
	"fmt"
	"iter"
	"math/bits"
	"slices"

	"repsets/core/internal/prune"
)

// byTable is the recurrence. It improves on best, which need not have arcs, and returns the optimum.
func (p *part) byTable(best solution) solution {
	p.showMatroids()
	p.tabled = true
	finisher := p.newFinisher(best)
	for r := p.firstRow(); len(r.cells) > 0; r = p.nextRow(r) {
		finisher.completeAll(r)
	}
	p.showCompletion(finisher)
	return finisher.best
}

// nextRow fills the cells whose sets have one arc more than those of prev.
func (p *part) nextRow(prev *row) *row {
	next := p.newRow(prev.size + 1)
	candidates := prune.NewBatch(p.run, next.size)
	reducer := &reducer{part: p}
	for moves := range byCell(p.moves(prev)) {
		p.gather(candidates, prev, moves)
		kept := reducer.reduce(candidates, moves[0].ends)
		p.store(next, prev, moves, candidates, kept)
	}
	return next
}

// gather fills b with the candidates of the cell that the moves reach: each kept
// set of a move's cell with the move's arc, unless that closes a cycle.
func (p *part) gather(b *prune.Batch, prev *row, moves []move) {
	b.Reset(prev.size + 1)
	for _, m := range moves {
		source := prev.cells[m.source]
		for i := int(source.from); i < int(source.to); i++ {
			p.run.Tick(2 + prev.size)
			set := prev.sets.Set(i)
			if !p.closesCycle(set, source.tails, m.arc) {
				b.Add(prev.sets.Weight(i)+p.own.Edges[m.arc].W, set, m.arc)
			}
		}
	}
}

// ends names a cell: the tails and the heads of its sets, as bits.
//
// A set's vector in the direct sum is the tensor product of its vectors in the
// four matroids. In a partition matroid that is a single 1, at its heads or its
// tails. So sets with different ends have no coordinate in common, and can be
// pruned apart.
type ends struct{ tails, heads uint64 }

func (e ends) with(tail, head int) ends { return ends{e.tails | 1<<tail, e.heads | 1<<head} }

// row is the cells whose sets have the same number of arcs.
type row struct {
	size  int
	cells []family
	// sets lists each set's arcs by rising tails. They form disjoint paths that avoid the root.
	sets *prune.Batch
}

// family is a cell of a row.
type family struct {
	ends
	// Its sets are those of the row in this range, lightest first.
	from, to int32
	// index is its place in the trace, or −1.
	index int32
}

// move reaches a cell by adding an arc to the sets of a source, which is a cell of the row before.
type move struct {
	ends
	source, arc int32
}

// moveBytes is the size of a move.
const moveBytes = 24

func (p *part) newRow(size int) *row { return &row{size: size, sets: prune.NewBatch(p.run, size)} }

// firstRow holds just the empty set.
func (p *part) firstRow() *row {
	r := p.newRow(0)
	r.sets.Add(0, nil)
	r.cells = []family{{to: 1, index: -1}}
	return r
}

// Cells are so quick to fill that only one in reportEvery looks at the clock.
const reportEvery = 256

// store adds a cell to next, unless it has no candidates.
func (p *part) store(next, prev *row, moves []move, candidates *prune.Batch, kept []int) {
	if candidates.Len() == 0 {
		return
	}
	filled := family{ends: moves[0].ends, from: int32(next.sets.Len()), index: -1}
	for _, i := range kept {
		next.sets.Add(candidates.Weight(i), candidates.Set(i))
	}
	filled.to = int32(next.sets.Len())
	p.run.Count(candidates.Len(), len(kept))
	if p.run.Trace.On() {
		filled.index = int32(p.record(recorded{p, filled, next, prev, moves}, candidates.Len()))
	}
	next.cells = append(next.cells, filled)
	if len(next.cells)%reportEvery == 0 {
		p.run.Report(float64(prev.size)/float64(p.own.N()-1), fmt.Sprintf("sets of %d common arcs", next.size))
	}
}

// moves lists the ways to add an arc to a cell of prev, sorted by the cell
// reached. Arcs come in the order of their tails, so no set is made twice.
func (p *part) moves(prev *row) []move {
	out := p.own.Out()
	each := func(visit func(move)) {
		for i, c := range prev.cells {
			p.run.Tick(len(out) / 2)
			for u := bits.Len64(c.tails); u < len(out); u++ {
				for _, arc := range out[u] {
					if u != p.root && arc.To != p.root && c.heads>>arc.To&1 == 0 {
						visit(move{c.with(u, arc.To), int32(i), int32(arc.Edge)})
					}
				}
			}
		}
	}
	count := 0
	each(func(move) { count++ })
	p.run.Reserve(int64(count) * moveBytes)
	moves := make([]move, 0, count)
	each(func(m move) { moves = append(moves, m) })
	slices.SortFunc(moves, func(a, b move) int {
		p.run.Tick(1)
		return cmp.Or(cmp.Compare(a.tails, b.tails), cmp.Compare(a.heads, b.heads), int(a.arc-b.arc))
	})
	return moves
}

// byCell yields the runs of sorted moves that reach the same cell.
func byCell(moves []move) iter.Seq[[]move] {
	return func(yield func([]move) bool) {
		for start, end := 0, 0; start < len(moves); start = end {
			for end < len(moves) && moves[end].ends == moves[start].ends {
				end++
			}
			if !yield(moves[start:end]) {
				return
			}
		}
	}
}

// closesCycle reports whether a set with those tails leads from an arc's head back to its tail.
func (p *part) closesCycle(set []int32, tails uint64, arc int32) bool {
	e := p.own.Edges[arc]
	return p.pathFrom(e.V, set, tails)>>e.U&1 != 0
}

// pathFrom is the vertices to which the arcs of set lead from v, with v itself.
func (p *part) pathFrom(v int, set []int32, tails uint64) uint64 {
	path := uint64(1) << v
	for tails>>v&1 != 0 {
		v = p.after(v, set, tails)
		path |= 1 << v
	}
	return path
}

// after is the head of the arc of set whose tail is v.
func (p *part) after(v int, set []int32, tails uint64) int {
	return p.own.Edges[set[bits.OnesCount64(tails&(1<<v-1))]].V
}
