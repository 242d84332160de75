package equivalent

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/internal/subset"
)

// ends names a cell: the tails and the heads of its sets, as bits.
//
// A set's vector in the direct sum is the tensor product of its vectors in the
// four matroids. In a partition matroid that is a single 1, at its heads or its
// tails. So sets with different ends have no coordinate in common, and can be
// pruned apart.
type ends struct{ tails, heads uint64 }

// row is the cells whose sets have the same number of arcs.
type row struct {
	size  int
	cells []cell
	// sets lists each set's arcs by rising tails. They form disjoint paths that avoid the root.
	sets *prune.Batch
}

type cell struct {
	ends
	from, to int32 // its sets
	shown    int32 // its index in the trace, or −1
}

// move reaches a cell by adding an arc to the sets of a cell in the row before.
type move struct {
	ends
	cell, arc int32
}

// byTable improves on best, which need not have arcs, and returns the optimum.
func (p *part) byTable(best solution) solution {
	p.showMatroids()
	p.tabled = true
	finisher := p.newFinisher(best)
	r := &row{cells: []cell{{to: 1, shown: -1}}, sets: prune.NewBatch(p.run, 0)}
	r.sets.Add(0, nil)
	for ; len(r.cells) > 0; r = p.extend(r) {
		finisher.completeAll(r)
	}
	p.showCompletion(finisher)
	return finisher.best
}

// extend fills the row after prev.
func (p *part) extend(prev *row) *row {
	next := &row{size: prev.size + 1, sets: prune.NewBatch(p.run, prev.size+1)}
	batch, judge, moves := prune.NewBatch(p.run, next.size), &sieve{part: p}, p.moves(prev)
	doing := fmt.Sprintf("sets of %d common arcs", next.size)
	for len(moves) > 0 {
		count := 1
		for count < len(moves) && moves[count].ends == moves[0].ends {
			count++
		}
		own := moves[:count]
		moves = moves[count:]
		if p.gather(batch, prev, own); batch.Len() == 0 {
			continue
		}
		kept, from := judge.prune(batch, own[0].ends), next.sets.Len()
		for _, i := range kept {
			next.sets.Add(batch.Weight(i), batch.Set(i))
		}
		p.run.Count(batch.Len(), len(kept))
		shown := p.recordCell(prev, own, len(next.cells) == 0, batch.Len(), len(kept))
		if next.cells = append(next.cells, cell{own[0].ends, int32(from), int32(next.sets.Len()), int32(shown)}); len(next.cells)%256 == 0 {
			p.run.Report(float64(prev.size)/float64(p.own.N()-1), doing)
		}
	}
	return next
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
						visit(move{ends{c.tails | 1<<u, c.heads | 1<<arc.To}, int32(i), int32(arc.Edge)})
					}
				}
			}
		}
	}
	count := 0
	each(func(move) { count++ })
	p.run.Reserve(int64(count) * 24)
	moves := make([]move, 0, count)
	each(func(m move) { moves = append(moves, m) })
	slices.SortFunc(moves, func(a, b move) int {
		p.run.Tick(1)
		return cmp.Or(cmp.Compare(a.tails, b.tails), cmp.Compare(a.heads, b.heads), int(a.arc-b.arc))
	})
	return moves
}

// gather fills b with the candidates of the cell that the moves reach: each kept
// set of a move's cell with the move's arc, unless that closes a cycle.
func (p *part) gather(b *prune.Batch, prev *row, moves []move) {
	b.Reset(prev.size + 1)
	for _, m := range moves {
		source, arc := prev.cells[m.cell], p.own.Edges[m.arc]
		for i := int(source.from); i < int(source.to); i++ {
			p.run.Tick(2 + prev.size)
			if set := prev.sets.Set(i); p.pathFrom(arc.V, set, source.tails)>>arc.U&1 == 0 {
				b.Add(prev.sets.Weight(i)+arc.W, set, m.arc)
			}
		}
	}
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

// withinReach is false where the table is sure to outgrow the run's memory. Every
// subset of a set of common arcs has a cell of its own, so one large set proves that.
func (p *part) withinReach() bool {
	if p.own.N() > 64 {
		return false
	}
	var taken ends
	size, pathOf := 0, subset.First(p.own.N())
	for _, e := range p.own.Edges {
		if e.U == p.root || e.V == p.root || taken.tails>>e.U&1 != 0 || taken.heads>>e.V&1 != 0 || pathOf[e.U] == pathOf[e.V] {
			continue
		}
		size, taken = size+1, ends{taken.tails | 1<<e.U, taken.heads | 1<<e.V}
		joined := pathOf[e.V]
		for v := range pathOf {
			if pathOf[v] == joined {
				pathOf[v] = pathOf[e.U]
			}
		}
	}
	bytesPerCell := 32 + 8 + 4*(size/2)
	return subset.Times(subset.Count(size, size/2), 2*int64(bytesPerCell)) <= p.run.Memory // Two rows are held at once.
}

func (p *part) tooLarge() error {
	return &problem.LimitError{Cause: fmt.Sprintf("the strong component of %q has %d vertices, and its table would not fit in %d MB of memory; %s",
		p.own.Labels[0], p.own.N(), p.run.Memory>>20, p.run.Advice)}
}
