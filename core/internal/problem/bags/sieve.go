package bags

import (
	"math/bits"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// sieve fills one cell at a time: it gathers the candidates, keeps the lightest
// for each forest, and prunes those. It reuses its memory.
type sieve struct {
	goal   Goal
	method problem.Method
	below  graph.Weight

	entries []entry // one for each forest
	forests index
	offered int
	// witness, in a replay, hears of each candidate and of the entries that it was made from.
	witness func(e entry, r recipe, i, j int)

	unions []union
	pruner pruner

	slabSize int
	spare    [][]entry // slabs that no table uses
}

func (s *solver) newSieve() *sieve {
	return &sieve{goal: s.Goal, method: s.Method, below: s.Below, slabSize: 256 + 4<<max(s.Width(), 0), pruner: pruner{minors: minors{coordinates: s.coords}}}
}

// sift gives what a cell keeps. That is valid until the next call.
func (sv *sieve) sift(run *problem.Run, st *step, recipes []recipe) []entry {
	// A cell that only passes on another's forests has nothing to prune.
	if r := recipes[0]; len(recipes) == 1 && st.Kind != treedec.Join && !r.Take && !r.Link && !r.Finish {
		if from := &st.from[0].cells[r.from[0]]; from.state.With(Open)&^r.To.With(Open) == 0 {
			sv.offered = len(from.entries)
			return from.entries
		}
	}
	sv.gather(run, st, recipes)
	if sv.method == problem.None {
		return sv.entries
	}
	return sv.pruner.prune(run, sv.entries, recipes[0].To.With(Open), sv.slack(st))
}

// slack is how many times their bound the forests of a size may number before they are pruned.
// Auto waits, as a rule, for the node that forgets a vertex, where the vectors are half as long.
func (sv *sieve) slack(st *step) int {
	switch {
	case sv.method != problem.Auto || sv.goal == Tour: // pairings span far less than the bound
		return 0
	case st.Kind == treedec.Forget:
		return 1
	}
	return 4
}

func (sv *sieve) gather(run *problem.Run, st *step, recipes []recipe) {
	sv.entries, sv.offered = sv.entries[:0], 0
	sv.forests.reset(len(st.from[0].cells[recipes[0].from[0]].entries) + len(recipes))
	for _, r := range recipes {
		if st.Kind == treedec.Join {
			sv.glue(run, st, r)
		} else {
			sv.extend(run, st, r)
		}
	}
}

// extend offers what a move makes of each entry of a cell.
func (sv *sieve) extend(run *problem.Run, st *step, r recipe) {
	from := &st.from[0].cells[r.from[0]]
	open := from.state.With(Open)
	if r.Link {
		open |= st.ends
	}
	u, v := st.ends.first(), (st.ends & (st.ends - 1)).first()
	run.Tick(len(from.entries))
	for i, e := range from.entries {
		ok := true
		if r.Take {
			e.weight, e.plus = e.weight+st.weight, st.element
		}
		if r.Link {
			e.forest, ok = e.forest.link(u, v)
		}
		if !ok && !sv.allowsCycles(r) || e.weight >= sv.below {
			continue
		}
		if e.forest, ok = sv.close(e.forest, open, r.Move); ok {
			sv.offer(e, r, i, 0)
		}
	}
}

// glue offers the union of each entry of one cell with each of another.
func (sv *sieve) glue(run *problem.Run, st *step, r recipe) {
	left, right := &st.from[0].cells[r.from[0]], &st.from[1].cells[r.from[1]]
	open := left.state.With(Open) | right.state.With(Open)
	closes := r.Finish || open != r.To.With(Open)
	// The side with fewer entries has, as a rule, fewer edges to add.
	many, few, swapped := left.entries, right.entries, len(left.entries) < len(right.entries)
	if swapped {
		many, few = few, many
	}
	for j, b := range few {
		run.Tick(2 * len(many))
		for _, u := range sv.unite(many, b.forest, sv.allowsCycles(r)) {
			a := &many[u.from]
			e, ok := entry{u.forest, a.weight + b.weight, a.set, b.set}, true
			if closes {
				e.forest, ok = sv.close(e.forest, open, r.Move)
			}
			switch {
			case !ok || e.weight >= sv.below:
			case swapped:
				sv.offer(e, r, j, u.from)
			default:
				sv.offer(e, r, u.from, j)
			}
		}
	}
}

// union is a forest that grew from an entry of a cell.
type union struct {
	forest partition
	from   int
}

// unite is partition.glue for a whole cell. It adds one edge at a time to all
// the forests, in a loop with no branch for the processor to guess.
func (sv *sieve) unite(entries []entry, other partition, cycles bool) []union {
	unions := slices.Grow(sv.unions[:0], len(entries))[:len(entries)]
	sv.unions = unions
	for i := range entries {
		unions[i] = union{entries[i].forest, i}
	}
	for rest := nonzero(uint64(other ^ apart)); rest != 0; rest &= rest - 1 {
		u := bits.TrailingZeros64(rest) / 4
		v, alive := int(other.block(u)), 0
		for _, x := range unions {
			forest, fresh := x.forest.link(u, v)
			unions[alive] = union{forest, x.from}
			alive += oneIf(fresh) | oneIf(cycles)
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

func (sv *sieve) allowsCycles(r recipe) bool { return r.Finish || sv.goal == Connected }

// close takes out of a forest the slots that a move leaves no longer open, and reports whether it may.
func (sv *sieve) close(forest partition, open Slots, move Move) (partition, bool) {
	if move.Finish {
		return apart, forest.connects(open)
	}
	for closed := open &^ move.To.With(Open); closed != 0; closed &= closed - 1 {
		var attached bool
		if forest, attached = forest.leave(closed.first()); !attached && sv.goal != Acyclic {
			return forest, false
		}
	}
	return forest, true
}

func (sv *sieve) offer(e entry, r recipe, i, j int) {
	sv.offered++
	if sv.witness != nil {
		sv.witness(e, r, i, j)
	}
	if at, fresh := sv.forests.add(uint64(e.forest)); fresh {
		sv.entries = append(sv.entries, e)
	} else if e.weight < sv.entries[at].weight {
		sv.entries[at] = e
	}
}

// store copies entries into the last of a table's slabs or a new one, or, if they are to last, into memory of their own.
func (sv *sieve) store(entries []entry, slabs *[][]entry, lasting bool) []entry {
	if lasting || len(entries) > sv.slabSize {
		return slices.Clone(entries)
	}
	if n := len(*slabs); n == 0 || len((*slabs)[n-1])+len(entries) > sv.slabSize {
		if len(sv.spare) == 0 {
			sv.spare = append(sv.spare, make([]entry, sv.slabSize))
		}
		*slabs, sv.spare = append(*slabs, sv.spare[len(sv.spare)-1][:0]), sv.spare[:len(sv.spare)-1]
	}
	slab := &(*slabs)[len(*slabs)-1]
	*slab = append(*slab, entries...)
	return (*slab)[len(*slab)-len(entries):]
}
