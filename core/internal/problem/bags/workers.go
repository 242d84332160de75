package bags

import (
	"slices"

	"repsets/core/internal/problem"
)

// worker fills one cell at a time, and reuses its memory.
type worker struct {
	Options
	reducer reducer

	// The last cell was offered so many candidates, with so many distinct forests.
	offered, distinct int
	// lightest holds the lightest candidate with each forest, in the order of forests.
	lightest []entry
	forests  index
	unions   []union

	// Tables keep their entries in slabs of slabSize. No table uses the spare ones.
	slabSize int
	spare    [][]entry
}

func (s *solver) newWorker() *worker {
	w := &worker{Options: s.Options}
	w.reducer.minors.coordinates = s.coords
	// A pruned cell has at most 2ʷ entries, so several fit and little of a slab is wasted.
	w.slabSize = 256 + 4<<max(s.Width(), 0)
	return w
}

const (
	// parallelFrom is the work in one node that repays waking the other workers.
	parallelFrom = 30_000
	// A table is shared out in about this many parts, so that the workers finish together.
	parts = 256
	// A part has at least this many cells, so that claiming it costs little beside filling it.
	smallestPart = 4
)

// fillTable carries out the agenda, on all workers if it is long enough.
func (s *solver) fillTable(st *step) *table {
	tab := &table{cells: make([]family, s.agenda.cells()), slabs: make([][][]entry, len(s.workers))}
	s.claimed.Store(0)
	if len(s.workers) > 1 && s.agenda.work > parallelFrom {
		s.run.Parallel(func(worker int, own *problem.Run) { s.fillParts(own, worker, st, tab) })
		s.run.Tick(int(min(s.agenda.work, 1<<20)))
	} else {
		s.fillParts(s.run, 0, st, tab)
	}
	tab.cells = slices.DeleteFunc(tab.cells, func(c family) bool { return len(c.entries) == 0 })
	for _, c := range tab.cells {
		tab.entries += len(c.entries)
	}
	s.sets.commit(s.run, tab)
	s.recordRow(st.Node)
	return tab
}

// fillParts is one worker's share of fillTable. It claims a few cells at a time, until none is left.
func (s *solver) fillParts(run *problem.Run, worker int, st *step, tab *table) {
	w := s.workers[worker]
	size := len(tab.cells)/parts + smallestPart
	for end := 0; end < len(tab.cells); {
		end = int(s.claimed.Add(int64(size)))
		for c := end - size; c < min(end, len(tab.cells)); c++ {
			recipes := s.agenda.recipesOf(c)
			kept := w.fillCell(run, st, recipes)
			run.Count(w.offered, len(kept))
			run.Tick(recipeWork + len(kept))
			tab.cells[c] = family{recipes[0].To, w.keep(kept, &tab.slabs[worker], run.Trace.On())}
			if run.Trace.On() {
				s.recordCell(st, tab.cells[c], recipes, w)
			}
		}
	}
}

// keep copies entries into a table's slabs or, if they are to last, into memory of their own.
func (w *worker) keep(entries []entry, slabs *[][]entry, lasting bool) []entry {
	if lasting || len(entries) > w.slabSize {
		return slices.Clone(entries)
	}
	if n := len(*slabs); n == 0 || len((*slabs)[n-1])+len(entries) > w.slabSize {
		*slabs = append(*slabs, w.emptySlab())
	}
	slab := &(*slabs)[len(*slabs)-1]
	*slab = append(*slab, entries...)
	return (*slab)[len(*slab)-len(entries):]
}

func (w *worker) emptySlab() []entry {
	if len(w.spare) == 0 {
		return make([]entry, 0, w.slabSize)
	}
	slab := w.spare[len(w.spare)-1]
	w.spare = w.spare[:len(w.spare)-1]
	return slab[:0]
}

// release hands a table's memory back for the next one.
func (s *solver) release(tab *table) {
	for worker, slabs := range tab.slabs {
		s.workers[worker].spare = append(s.workers[worker].spare, slabs...)
	}
}
