package bags

import (
	"cmp"
	"iter"
	"slices"

	"repsets/core/trace"
	"repsets/core/treedec"
)

// row is what the trace remembers of a node. Its cells are in the order of the table's.
type row []*recorded

// recorded is what the trace remembers of a cell: enough to fill it again.
type recorded struct {
	*solver
	*step
	family
	recipes []recipe
	// The run offered it so many candidates, with so many distinct forests.
	offered, distinct int
	// index is its place in the trace, or −1 if the trace was full.
	index int
}

// recordCell remembers a cell that a worker has just filled.
func (s *solver) recordCell(st *step, filled family, recipes []recipe, w *worker) {
	if len(filled.entries) > 0 {
		c := &recorded{solver: s, step: st, family: filled, recipes: slices.Clone(recipes), offered: w.offered, distinct: w.distinct}
		s.filled = append(s.filled, c)
	}
}

// recordRow adds the cells of a node to the trace.
func (s *solver) recordRow(at *Node) {
	if !s.run.Trace.On() {
		return
	}
	s.run.Trace.Row(trace.Row{Label: s.label(at), Node: at.Index, Bound: 1 << max(len(s.bag(at))-1, 0)})
	s.sets.fixed = s.sets.length
	for _, c := range s.filled.inOrder() {
		label, _ := s.Words.Cell(c.brief())
		counts := trace.Cell{Label: label, Candidates: c.offered, Kept: len(c.entries), Duplicates: c.offered - c.distinct}
		c.index = s.table.Record(counts, c.describe)
	}
	s.rows = append(s.rows, s.filled)
	s.filled = nil
}

// inOrder lists the cells as the trace does, those with the fewest open vertices first.
func (r row) inOrder() row {
	views := make(map[State]View, len(r))
	for _, c := range r {
		views[c.state] = c.brief()
	}
	return slices.SortedFunc(slices.Values(r), func(a, b *recorded) int {
		x, y := views[a.state], views[b.state]
		return cmp.Or(
			cmp.Compare(a.state.With(Open).Len(), b.state.With(Open).Len()),
			slices.Compare(x.With(Open), y.With(Open)),
			slices.Compare(x.Marks, y.Marks))
	})
}

// parent is the cell of one child that a recipe starts from.
func (c *recorded) parent(r recipe, side int) *recorded {
	return c.rows[c.Children[side]][r.from[side]]
}

// pairs counts the pairs that a join tries.
func (c *recorded) pairs() (pairs int) {
	for _, r := range c.recipes {
		pairs += len(c.source(r, 0).entries) * len(c.source(r, 1).entries)
	}
	return pairs
}

// descent says what a candidate was made from: a recipe, and a forest of each of its cells.
type descent struct {
	recipe
	forests [2]partition
}

// candidate is a partial solution that was offered to a cell.
type candidate struct {
	entry
	descent
}

// makeAgain makes a cell's candidates, one at a time and with none of the
// run's shortcuts. They come in the order in which the run judged them: lightest
// first, and otherwise as their forests first appeared.
func (c *recorded) makeAgain() []candidate {
	c.run.Reserve(int64(c.offered) * candidateBytes)
	candidates := make([]candidate, 0, c.offered)
	appeared := map[partition]int{}
	for _, r := range c.recipes {
		for a, b := range c.sources(r) {
			c.run.Tick(recipeWork)
			e, result := c.apply(r, a, b)
			if result != goesOn {
				continue
			}
			if _, seen := appeared[e.forest]; !seen {
				appeared[e.forest] = len(appeared)
			}
			candidates = append(candidates, candidate{entry: e, descent: descent{r, [2]partition{a.forest, b.forest}}})
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.weight, b.weight), appeared[a.forest]-appeared[b.forest])
	})
	return candidates
}

// A candidate takes about candidateBytes, with its share of the map.
const candidateBytes = 96

// sources yields what a recipe starts from, in the order of the run: each entry of
// its cell or, at a join, each pair of a left and a right entry.
func (st *step) sources(r recipe) iter.Seq2[entry, entry] {
	left := st.source(r, 0).entries
	right := []entry{{}}
	if st.Kind == treedec.Join {
		right = st.source(r, 1).entries
	}
	return func(yield func(a, b entry) bool) {
		for n := range len(left) * len(right) {
			i := n % len(left)
			j := n / len(left)
			if len(left) < len(right) {
				i = n / len(right)
				j = n % len(right)
			}
			if !yield(left[i], right[j]) {
				return
			}
		}
	}
}

// apply carries a recipe out on what [step.sources] yields.
func (st *step) apply(r recipe, a, b entry) (entry, fate) {
	open := st.source(r, 0).state.With(Open)
	if st.Kind == treedec.Join {
		return st.glue(a, b, open|st.source(r, 1).state.With(Open), r.Move)
	}
	return st.extend(a, open, r.Move)
}

// stored is the entry that the run kept for a forest.
func (c *family) stored(forest partition) entry {
	return c.entries[slices.IndexFunc(c.entries, func(e entry) bool { return e.forest == forest })]
}
