package bags

import (
	"math/bits"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// gather makes the candidates of a cell, and gives the lightest with each forest.
func (w *worker) gather(run *problem.Run, st *step, recipes []recipe) []entry {
	first := st.source(recipes[0], 0).entries
	if st.passesOn(recipes) {
		w.offered = len(first)
		w.distinct = len(first)
		return first
	}
	w.offered = 0
	w.lightest = w.lightest[:0]
	w.forests.reset(len(first) + len(recipes))
	for _, r := range recipes {
		if st.Kind == treedec.Join {
			w.glueAll(run, st, r)
		} else {
			w.extendAll(run, st, r)
		}
	}
	w.distinct = len(w.lightest)
	return w.lightest
}

// source is the cell of one child that a recipe starts from.
func (st *step) source(r recipe, side int) *family { return &st.from[side].cells[r.from[side]] }

// passesOn reports whether a cell gets just the forests of one other, and so has nothing to prune.
func (st *step) passesOn(recipes []recipe) bool {
	r := recipes[0]
	if len(recipes) > 1 || st.Kind == treedec.Join || r.Take || r.Connect || r.Finish {
		return false
	}
	return st.source(r, 0).state.With(Open)&^r.To.With(Open) == 0
}

func (w *worker) offer(e entry) {
	w.offered++
	at, fresh := w.forests.add(uint64(e.forest))
	if fresh {
		w.lightest = append(w.lightest, e)
	} else if e.weight < w.lightest[at].weight {
		w.lightest[at] = e
	}
}

// extendAll offers what a move makes of each entry of a cell.
func (w *worker) extendAll(run *problem.Run, st *step, r recipe) {
	from := st.source(r, 0)
	open := from.state.With(Open)
	run.Tick(len(from.entries))
	for _, e := range from.entries {
		e, result := st.extend(e, open, r.Move)
		if result == goesOn && e.weight < w.Below {
			w.offer(e)
		}
	}
}

// glueAll offers the union of each entry of one cell with each of another. It
// does what [step.glue] does to each pair, but for a whole cell at a time.
func (w *worker) glueAll(run *problem.Run, st *step, r recipe) {
	left, right := st.source(r, 0), st.source(r, 1)
	open := left.state.With(Open) | right.state.With(Open)
	closes := r.Finish || open != r.To.With(Open)
	// The side with fewer entries has, as a rule, fewer edges to add.
	many, few := left.entries, right.entries
	if len(many) < len(few) {
		many, few = few, many
	}
	for _, b := range few {
		run.Tick(2 * len(many))
		for _, u := range w.unite(many, b.forest, st.allowsCycles(r.Move)) {
			a := &many[u.from]
			e := entry{u.forest, a.weight + b.weight, a.set, b.set}
			result := goesOn
			if closes {
				e.forest, result = st.close(e.forest, open, r.Move)
			}
			if result == goesOn && e.weight < w.Below {
				w.offer(e)
			}
		}
	}
}

// union is a forest that grew from an entry of a cell.
type union struct {
	forest partition
	from   int
}

// unite is [partition.union] for a whole cell, less the unions that have a cycle
// unless cycles is set. It adds one edge at a time to all the forests, in a loop
// with no branch for the processor to guess. BenchmarkGlue shows what that gains.
func (w *worker) unite(entries []entry, other partition, cycles bool) []union {
	w.unions = slices.Grow(w.unions[:0], len(entries))[:len(entries)]
	unions := w.unions
	for i := range entries {
		unions[i] = union{entries[i].forest, i}
	}
	for rest := nonzero(uint64(other ^ apart)); rest != 0; rest &= rest - 1 {
		u := bits.TrailingZeros64(rest) / 4
		v := int(other.block(u))
		alive := 0
		for _, x := range unions {
			unions[alive] = union{x.forest.connect(u, v), x.from}
			alive += oneIf(!x.forest.together(u, v)) | oneIf(cycles)
		}
		unions = unions[:alive]
	}
	return unions
}

func oneIf(b bool) int {
	if b {
		return 1
	}
	return 0
}
