package path

import (
	"math"
	"slices"

	"repsets/core/graph"
)

// noWalk is the weight of a walk that does not exist.
const noWalk = graph.Weight(math.MaxInt64)

// The most entries, and the most work, for one table of walks.
const (
	mostWalkEntries = 1 << 23
	mostWalkWork    = 1 << 27
)

// walks bounds the weight of paths from below by that of walks, which may repeat
// vertices, though not by turning straight back.
//
// Walks like to circle among a few cheap edges. To stop that, each visit to v can
// be charged a toll. A path pays each toll at most once, so its weight is at least
// that of the cheapest walk, tolls included, less the sum of all tolls. This is
// the Lagrangian relaxation of "no vertex twice".
type walks struct {
	*Program
	k        int
	toll     []graph.Weight
	allTolls graph.Weight
	// from[r][v] is about the walks of r more edges from v. Past its last row,
	// each edge counts as the lightest.
	from     [][]onward
	lightest graph.Weight
}

// onward is the cheapest walk from a vertex, and the cheapest that sets out another way.
type onward struct {
	best, second   graph.Weight
	next, nextElse int32
}

func (o onward) notTo(v int) (graph.Weight, int) {
	if int(o.next) == v {
		return o.second, int(o.nextElse)
	}
	return o.best, int(o.next)
}

func newWalks(d *Program, k int) *walks {
	n := d.graph.N()
	w := &walks{Program: d, k: k, toll: make([]graph.Weight, n), lightest: noWalk}
	for _, e := range d.graph.Edges {
		w.lightest = min(w.lightest, d.weight(graph.Arc{W: e.W}))
	}
	w.from = make([][]onward, 1+min(k, mostWalkEntries/n, mostWalkWork/w.size()))
	d.run.Reserve(int64(len(w.from)) * int64(n) * 24)
	for r := range w.from {
		w.from[r] = make([]onward, n)
	}
	w.fill()
	return w
}

// size is the work of one pass over the graph.
func (d *Program) size() int { return d.graph.N() + 2*len(d.graph.Edges) }

// fill computes the table for the current tolls, in O(k(n + m)).
func (w *walks) fill() {
	for r := 1; r < len(w.from); r++ {
		shorter := w.from[r-1]
		for v, arcs := range w.out {
			o := onward{noWalk, noWalk, -1, -1}
			for _, arc := range arcs {
				rest, _ := shorter[arc.To].notTo(v)
				if weight := rest.Plus(w.weight(arc) + w.toll[arc.To]); weight < o.best {
					o = onward{weight, o.best, int32(arc.To), o.next}
				} else if weight < o.second {
					o.second = weight
					o.nextElse = int32(arc.To)
				}
			}
			w.from[r][v] = o
			w.run.Tick(1 + len(arcs)/2)
		}
	}
}

// bound is the least that a path of k edges can weigh if its first p vertices end
// in before and v, and cost that much with their tolls.
func (w *walks) bound(cost graph.Weight, p, before, v int) graph.Weight {
	edges, known := w.k+1-p, len(w.from)-1
	rest, _ := w.from[min(edges, known)][v].notTo(before)
	if edges > known && rest != noWalk {
		rest = rest.Plus(graph.Weight(edges-known) * w.lightest)
	}
	cost = cost.Plus(rest)
	if cost == noWalk {
		return noWalk
	}
	return cost - w.allTolls
}

// boundAfter is bound for path with v added, which then has the given weight.
func (w *walks) boundAfter(path []int32, v int, weight graph.Weight) graph.Weight {
	cost := weight + w.toll[v]
	for _, u := range path {
		cost += w.toll[u]
	}
	return w.bound(cost, len(path)+1, int(path[len(path)-1]), v)
}

// cheapest is the cheapest walk of k edges, and the bound that it gives on every path.
func (w *walks) cheapest() (walk []int, bound graph.Weight) {
	start, bound := 0, noWalk
	for v, toll := range w.toll {
		if b := w.bound(toll, 1, -1, v); b < bound {
			start = v
			bound = b
		}
	}
	if bound == noWalk {
		return nil, bound
	}
	walk = append(walk, start)
	for before := -1; len(walk) <= w.k; before = walk[len(walk)-2] {
		_, next := w.from[w.k+1-len(walk)][walk[len(walk)-1]].notTo(before)
		walk = append(walk, next)
	}
	return walk, bound
}

// The limits of raising tolls.
const (
	fewestRaises = 64
	mostRaises   = 600
	mostOfTolls  = graph.MaxWeight / 64 // so that no sum overflows
)

// raiseTolls looks for the tolls that give the highest bound, by subgradient steps
// towards the record: they go up where the cheapest walk comes twice, and down where
// it does not come. It stops after that many rounds, or once the record is safe.
func (w *walks) raiseTolls(record *record, rounds int) {
	target := record.limit + record.grain
	if len(w.from) <= w.k || record.limit > mostOfTolls || record.grain > mostOfTolls {
		return
	}
	bestTolls, best := slices.Clone(w.toll), graph.Weight(-1)
	heading, excess := make([]int64, len(w.toll)), make([]int64, len(w.toll))
	caution, stale := 0, 0
	for range min(rounds, mostRaises) {
		walk, bound := w.cheapest()
		stale++
		if bound > best {
			best = bound
			stale = 0
			copy(bestTolls, w.toll)
		} else if stale == 12 {
			caution++
			stale = 0
		}
		if best > record.limit || caution > mostCaution || !w.step(walk, heading, excess, (target-bound)>>caution) {
			break
		}
		w.fill()
	}
	w.toll = bestTolls
	w.allTolls = 0
	for _, toll := range w.toll {
		w.allTolls += toll
	}
	w.fill()
}

// mostCaution is how often the step may be halved. After that it no longer moves a toll by much.
const mostCaution = 14

// unit is one visit, in the fixed-point numbers of a heading.
const unit = 256

// step moves the tolls so as to raise the bound by about gain. Where this walk
// would undo the last step, it turns aside instead (Camerini, Fratta and
// Maffioli), which damps the zigzag between rival walks.
func (w *walks) step(walk []int, heading, excess []int64, gain graph.Weight) bool {
	for v := range excess {
		excess[v] = -unit
	}
	for _, v := range walk {
		excess[v] += unit
	}
	w.project(excess)
	w.project(heading)
	against, length := max(-dot(excess, heading), 0), max(dot(heading, heading), 1)
	for v := range heading {
		heading[v] = excess[v] + heading[v]*against*3/(2*length)
	}
	stride := gain / graph.Weight(max(dot(heading, heading)/unit, unit))
	w.allTolls = 0
	for v, h := range heading {
		w.toll[v] = max(w.toll[v]+stride*graph.Weight(h), 0)
		w.allTolls = w.allTolls.Plus(w.toll[v])
	}
	return stride > 0 && w.allTolls <= mostOfTolls
}

// project takes out of a direction whatever would make a toll negative.
func (w *walks) project(direction []int64) {
	for v, toll := range w.toll {
		if toll == 0 {
			direction[v] = max(direction[v], 0)
		}
	}
}

func dot(a, b []int64) (sum int64) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}
