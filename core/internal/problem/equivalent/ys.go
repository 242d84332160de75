package equivalent

import (
	"cmp"
	"fmt"
	"iter"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// way is one of the two branchings. A Y has a part for each: the arcs that it has
// beside the common ones. It also lists the arcs of both parts in its Edges.
type way int

const (
	outwards way = iota
	inwards
)

// along gives an arc's ends in the order in which a search from the root meets them.
func (w way) along(tail, head int) (from, to int) {
	if w == inwards {
		return head, tail
	}
	return tail, head
}

// served is the vertices that need no arc of Y in a branching: the root, and those that the common arcs lead to.
func (o *opened) served(w way) uint64 {
	if w == inwards {
		return o.tails | 1<<o.root
	}
	return o.heads | 1<<o.root
}

func newY(out, in [][2]int) trace.Y {
	y := trace.Y{Parts: []trace.Y{outwards: {Edges: out}, inwards: {Edges: in}}}
	for _, pair := range slices.Concat(out, in) {
		if !slices.Contains(y.Edges, pair) {
			y.Edges = append(y.Edges, pair)
		}
	}
	return y
}

// local gives the numbers that two vertices of the whole graph have in the part, or −1.
func (p *part) local(pair [2]int) (u, v int) {
	return slices.Index(p.vertices, pair[0]), slices.Index(p.vertices, pair[1])
}

// arcsOf finds the arcs of y in the part, and reports whether it has them all.
func (p *part) arcsOf(y trace.Y) (arcs []int, all bool) {
	for _, pair := range y.Edges {
		u, v := p.local(pair)
		arcs = append(arcs, slices.IndexFunc(p.own.Edges, func(e graph.Edge) bool { return e.U == u && e.V == v }))
	}
	return arcs, !slices.Contains(arcs, -1)
}

func (o *opened) ys() cell.Ys {
	return cell.Ys{
		Fits: func(y trace.Y) func(i int) bool {
			return func(i int) bool { return o.missed(i, y, outwards) == 0 && o.missed(i, y, inwards) == 0 }
		},
		Verb: "makes both branchings with",
		All:  o.completions(nil, nil), Count: -1,
		Near: func(i int) iter.Seq[trace.Y] { return o.completions(o.set(i), nil) },
		Draw: func(i int, _ []int, random *rand.Rand) trace.Y {
			for y := range o.completions(o.set(i), random) {
				return y
			}
			return newY(nil, nil)
		},
		Check: o.checkY, Name: o.nameY, Hint: o.hint,
		Key: func(y trace.Y) string { return fmt.Sprint(y.Parts) },
	}
}

// missed is the vertices that a candidate and one part of y do not connect with the root, in that part's direction.
func (o *opened) missed(i int, y trace.Y, w way) uint64 {
	sources := o.sourcesIn(o.set(i), w)
	for _, pair := range y.Parts[w].Edges {
		if from, to := w.along(o.local(pair)); o.served(w)>>to&1 == 0 {
			sources[to] |= 1 << from
		}
	}
	return o.unreached(sources)
}

// sourcesIn gives, for each vertex, those from which some arcs lead a search to it.
func (p *part) sourcesIn(arcs []int32, w way) []uint64 {
	sources := make([]uint64, p.own.N())
	for _, i := range arcs {
		from, to := w.along(p.own.Edges[i].U, p.own.Edges[i].V)
		sources[to] |= 1 << from
	}
	return sources
}

// unreached is the vertices that a search from the root does not come to.
func (p *part) unreached(sources []uint64) uint64 {
	reached := uint64(1) << p.root
	for before := uint64(0); before != reached; {
		p.run.Tick(len(sources) / 4)
		before = reached
		for v, from := range sources {
			if from&reached != 0 {
				reached |= 1 << v
			}
		}
	}
	return (1<<len(sources) - 1) &^ reached
}

// completions yields the Ys that complete a set. For the empty set it yields those
// that any arcs with the cell's ends might complete. If random is not nil, it shuffles them.
func (o *opened) completions(set []int32, random *rand.Rand) iter.Seq[trace.Y] {
	return func(yield func(trace.Y) bool) {
		for out := range o.branchings(set, outwards, random) {
			possible := false
			for in := range o.branchings(set, inwards, random) {
				possible = true
				if !yield(newY(out, in)) {
					return
				}
			}
			if !possible {
				return
			}
		}
	}
}

// branchings yields each way to give every vertex that is not served one arc, so that a branching
// can hold them and the set. It backs out as soon as a vertex is cut off, so no choice is in vain.
func (o *opened) branchings(set []int32, w way, random *rand.Rand) iter.Seq[[][2]int] {
	return func(yield func([][2]int) bool) {
		sources := o.sourcesIn(subset.Convert[int32](subset.First(len(o.edges))), w)
		for v, from := range o.sourcesIn(set, w) {
			sources[v] = cmp.Or(from, sources[v])
		}
		var choose func(needy []int, chosen [][2]int) bool
		choose = func(needy []int, chosen [][2]int) bool {
			if o.unreached(sources) != 0 {
				return true
			}
			if len(needy) == 0 {
				return yield(slices.Clone(chosen))
			}
			v := needy[0]
			defer func(all uint64) { sources[v] = all }(sources[v])
			options := members(sources[v])
			if random != nil {
				random.Shuffle(len(options), func(a, b int) { options[a], options[b] = options[b], options[a] })
			}
			for _, u := range options {
				sources[v] = 1 << u
				tail, head := w.along(o.vertices[u], o.vertices[v])
				if !choose(needy[1:], append(chosen, [2]int{tail, head})) {
					return false
				}
			}
			return true
		}
		choose(members((1<<o.own.N()-1)&^o.served(w)), nil)
	}
}

// checkY refuses arcs outside the part. Of a Y that is just arcs, it gives each branching those that it can use.
func (o *opened) checkY(y trace.Y) (trace.Y, error) {
	given := len(y.Parts) > 0
	if given && len(y.Parts) != 2 {
		return y, problem.Refuse("Y has %d parts, but needs one for each of the two branchings", len(y.Parts))
	}
	var parts [2][][2]int
	for _, w := range []way{outwards, inwards} {
		pairs := y.Edges
		if given {
			pairs = y.Parts[w].Edges
		}
		for _, pair := range pairs {
			if err := o.checkArc(pair, given); err != nil {
				return y, err
			}
			if _, to := w.along(o.local(pair)); given || o.served(w)>>to&1 == 0 {
				parts[w] = append(parts[w], pair)
			}
		}
		slices.SortFunc(parts[w], func(a, b [2]int) int {
			_, toA := w.along(a[0], a[1])
			_, toB := w.along(b[0], b[1])
			return toA - toB
		})
	}
	return newY(parts[outwards], parts[inwards]), nil
}

// checkArc refuses a pair that is no arc of the part. A coordinate may also tie any of its vertices to the root.
func (o *opened) checkArc(pair [2]int, coordinate bool) error {
	if min(pair[0], pair[1]) < 0 || max(pair[0], pair[1]) >= o.graph.N() {
		return problem.Refuse("Y has an arc from vertex %d to %d, but there are %d, numbered from 0", pair[0], pair[1], o.graph.N())
	}
	u, v := o.local(pair)
	_, isArc := o.arcsOf(trace.Y{Edges: [][2]int{pair}})
	if isArc || coordinate && min(u, v) >= 0 && (u == o.root) != (v == o.root) {
		return nil
	}
	return problem.Refuse("%s is not an arc inside the component %s: pick arcs that are", o.pairNames([][2]int{pair})[0], o.name())
}

// complete gives y, or else the lightest arcs that make both branchings with a candidate, and the answer outside the part.
func (o *opened) complete(i int, y *trace.Y) (cell.Rest, bool) {
	if y == nil {
		f := o.newFinisher(solution{})
		out := f.branching(o.set(i), o.heads, false)
		in := f.branching(o.set(i), o.tails, true)
		if out == nil || in == nil {
			return cell.Rest{}, false
		}
		common := func(arc int) bool { return slices.Contains(o.set(i), int32(arc)) }
		y = new(newY(o.pairs(slices.DeleteFunc(out, common)), o.pairs(slices.DeleteFunc(in, common))))
	}
	arcs, inGraph := o.arcsOf(*y)
	if !inGraph {
		return cell.Rest{}, false
	}
	outside := slices.DeleteFunc(slices.Clone(o.chosen), func(arc int) bool { return slices.Contains(o.edges, arc) })
	arcs = slices.Concat(o.inWhole(arcs), outside)
	rest := cell.Rest{Y: *y, Weight: weigh(o.graph, arcs)}
	for _, arc := range arcs {
		rest.Shape.Edges = append(rest.Shape.Edges, [2]int{o.graph.Edges[arc].U, o.graph.Edges[arc].V})
	}
	return rest, true
}
