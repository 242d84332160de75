package prune

import (
	"iter"
	"sync/atomic"

	"repsets/core/internal/problem"
)

// sharedFrom is the counted work in a row from which its other cells repay waking more workers.
const sharedFrom = 1 << 18

// Fill prunes that many cells, and yields in order what is kept of each one that has candidates.
// A traced cell is yielded as soon as it has been pruned, so that it can be recorded.
//
// The cells of a row are independent, so several workers may call gather at once, each with
// a batch and a [Batch.Run] of its own. The result is the same as with one.
func (r *Row) Fill(cells int, gather func(b *Batch, cell int)) iter.Seq2[int, *Batch] {
	return func(yield func(int, *Batch) bool) {
		run := r.pruner.run
		alone := run.Workers == 1 || run.Trace.On()
		next := 0
		for start := run.Stats.Work; next < cells && (alone || run.Stats.Work-start < sharedFrom); next++ {
			if kept := r.fillCell(next, gather); kept != nil && !yield(next, kept) {
				return
			}
		}
		for i, kept := range r.fillTogether(next, cells, gather) {
			if kept != nil && !yield(next+i, kept) {
				return
			}
		}
	}
}

// fillCell gives nil for a cell without candidates.
func (r *Row) fillCell(cell int, gather func(b *Batch, cell int)) *Batch {
	b := r.pruner.batch
	gather(b, cell)
	if b.Len() == 0 {
		return nil
	}
	return b.Pick(r.Prune(b))
}

// fillTogether lets each worker claim the next cell, until none is left.
func (r *Row) fillTogether(from, to int, gather func(b *Batch, cell int)) []*Batch {
	if from == to {
		return nil
	}
	pr := r.pruner
	if pr.Method.Algebraic {
		pr.matroids(r.P + r.Q) // The workers then only read it.
	}
	kept := make([]*Batch, to-from)
	var claimed atomic.Int64
	pr.run.Parallel(func(_ int, own *problem.Run) {
		row := Row{Stage: r.Stage, P: r.P, pruner: pr.fork(own)}
		for i := int(claimed.Add(1)) - 1; i < len(kept); i = int(claimed.Add(1)) - 1 {
			kept[i] = row.fillCell(from+i, gather)
			if kept[i] != nil {
				kept[i].run = pr.run
			}
		}
	})
	return kept
}

// fork makes a pruner for another worker, with the same matroids and collections.
func (pr *Pruner) fork(own *problem.Run) *Pruner {
	fork := New(own, pr.config)
	fork.uniform = pr.uniform
	fork.setting.Collections.Shelf = pr.setting.Collections.Shelf
	return fork
}
