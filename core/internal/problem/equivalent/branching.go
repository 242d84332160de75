package equivalent

import (
	"math"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/internal/subset"
)

// completion is a set of common arcs with the two branchings that hold it.
type completion struct {
	common, out, in []int
	weight          graph.Weight
	// origin is where the trace has the common arcs.
	origin cell.Ref
}

// finisher completes kept sets, and remembers the best.
type finisher struct {
	*part
	best         solution
	improvements []completion
	// These are the least weights of an arc into each vertex and out of it, or 0 at the root.
	into, outOf []graph.Weight
	arcs        []arc
}

func (p *part) newFinisher(best solution) *finisher {
	f := &finisher{part: p, best: best}
	f.into = slices.Repeat([]graph.Weight{graph.MaxWeight}, p.own.N())
	f.outOf = slices.Clone(f.into)
	for _, e := range p.own.Edges {
		f.into[e.V] = min(f.into[e.V], e.W)
		f.outOf[e.U] = min(f.outOf[e.U], e.W)
	}
	f.into[p.root] = 0
	f.outOf[p.root] = 0
	return f
}

// completeAll completes each set F of r for which w(F) + w(X) + w(Y) could beat the best so far.
func (f *finisher) completeAll(r *row) {
	for _, c := range r.cells {
		f.run.Tick(len(f.into))
		var rest graph.Weight
		for v := range f.into {
			if c.heads>>v&1 == 0 {
				rest = rest.Plus(f.into[v])
			}
			if c.tails>>v&1 == 0 {
				rest = rest.Plus(f.outOf[v])
			}
		}
		for i := int(c.from); i < int(c.to) && (f.best.arcs == nil || r.sets.Weight(i).Plus(rest) < f.best.weight); i++ {
			f.complete(r.sets.Set(i), c.ends, cell.Ref{Cell: int(c.index), Place: i - int(c.from)})
		}
	}
}

func (f *finisher) complete(common []int32, at ends, origin cell.Ref) {
	out := f.branching(common, at.heads, false)
	if out == nil {
		return
	}
	in := f.branching(common, at.tails, true)
	if in == nil {
		return
	}
	both := slices.Concat(out, in)
	slices.Sort(both)
	both = slices.Compact(both)
	if weight := weigh(f.own, both); weight < f.best.weight {
		f.best = solution{both, weight}
		f.improvements = append(f.improvements, completion{subset.Convert[int](common), out, in, weight, origin})
	}
}

// branching is the lightest out-branching that holds common, whose heads are
// served, or nil. With the arcs reversed, it is the lightest in-branching.
func (f *finisher) branching(common []int32, served uint64, reversed bool) []int {
	f.run.Tick(8 * len(f.own.Edges))
	f.arcs = f.arcs[:0]
	for i, e := range f.own.Edges {
		if reversed {
			e.U, e.V = e.V, e.U
		}
		if served>>e.V&1 == 0 || slices.Contains(common, int32(i)) {
			f.arcs = append(f.arcs, arc{e.U, e.V, e.W, i})
		}
	}
	return edmonds(f.arcs, f.own.N(), f.root)
}

// arc is an arc of a contracted graph, with a number that its maker knows it by.
type arc struct {
	from, to int
	weight   graph.Weight
	number   int
}

// edmonds gives the numbers of the arcs of a lightest out-branching, or nil if
// there is none. Each vertex takes its lightest entering arc; each cycle that this
// makes is contracted, and is later opened where an arc enters it. It takes O(nm).
func edmonds(arcs []arc, n, root int) []int {
	entering := slices.Repeat([]int{-1}, n)
	for i, a := range arcs {
		if best := entering[a.to]; a.to != root && (best < 0 || a.weight < arcs[best].weight) {
			entering[a.to] = i
		}
	}
	entering[root] = math.MaxInt
	if slices.Contains(entering, -1) {
		return nil
	}
	if merged, count := mergeCycles(arcs, entering, root); count < n {
		contracted := make([]arc, 0, len(arcs))
		for i, a := range arcs {
			if merged[a.from] != merged[a.to] && a.to != root {
				contracted = append(contracted, arc{merged[a.from], merged[a.to], a.weight - arcs[entering[a.to]].weight, i})
			}
		}
		chosen := edmonds(contracted, count, merged[root])
		if chosen == nil {
			return nil
		}
		for _, i := range chosen {
			entering[arcs[i].to] = i
		}
	}
	numbers := slices.Delete(entering, root, root+1)
	for v, i := range numbers {
		numbers[v] = arcs[i].number
	}
	return numbers
}

// mergeCycles numbers the vertices afresh, with one number for each cycle of entering arcs.
func mergeCycles(arcs []arc, entering []int, root int) (merged []int, count int) {
	merged = slices.Repeat([]int{-1}, len(entering))
	seenFrom := make([]int, len(entering))
	for start := range entering {
		v := start
		for ; v != root && seenFrom[v] == 0; v = arcs[entering[v]].from {
			seenFrom[v] = start + 1
		}
		if seenFrom[v] == start+1 {
			for ; merged[v] < 0; v = arcs[entering[v]].from {
				merged[v] = count
			}
			count++
		}
	}
	for v := range merged {
		if merged[v] < 0 {
			merged[v] = count
			count++
		}
	}
	return merged, count
}
