// Package anneal improves an elimination order by simulated annealing.
//
// It works on the elimination tree, in which a vertex's parent is the first of
// its later neighbours. The one move is a rotation: a vertex and its parent
// change places in the order. The vertex gets the bag that its parent had, the
// parent gets a new one, and no other bag changes, so a move costs about as much
// as reading a few bags.
//
// All arithmetic is in integers, so a seed gives the same order everywhere.
package anneal

import (
	"context"
	"math/bits"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
)

// Bit is the unit of a cost, which is a logarithm: a bag that costs Bit more takes twice the time.
const Bit = 8

// Model is what a dynamic program pays for a bag. The zero Model asks for the least width instead.
type Model struct {
	// Own is what each vertex adds to the cost of a bag, and Shared what more
	// it adds where it is in several of the branches that are joined there.
	Own, Shared []int32
	// MaxWidth is never passed. The order to improve must keep to it.
	MaxWidth int
}

// Search is a graph, and how its orders are to be improved.
type Search struct {
	Graph  graph.Adjacency
	Model  Model
	Random *rand.Rand
	Effort int64 // in units of some ten nanoseconds
	// Floor, if not 0, is a width at which the search for the least one ends.
	Floor int
}

const (
	stages    = 16 // temperatures in one cooling
	maxRounds = 24 // by which a small graph has long since settled
)

// Improve takes an order as the later neighbours of each vertex, the parent
// first, and gives a better one or nil. It cools the best order so far again
// and again, each time more slowly, until the effort is spent.
func (s Search) Improve(ctx context.Context, later [][]int) (order []int) {
	best := newTree(s.Graph, s.Model, later)
	score, n := best.score(), int64(len(later))
	t := best.clone()
	work := int64(0)
	for round, length := 0, 2000*n; work < s.Effort && round < maxRounds && ctx.Err() == nil; round++ {
		if left := s.Effort - work; left < 2*length {
			length = left
		}
		for stage := range stages {
			energy := energies(score.top, stage, round)
			for end := work + length/stages + 1; work < end && ctx.Err() == nil; {
				work += t.sweep(s.Random, energy, score.top-6*Bit, end-work)
				// A copy costs a few sweeps, so small gains wait for the last stages.
				if now := t.score(); now.width < score.width || stage >= stages-4 && work >= end && now.less(score) {
					best, score, order = t.clone(), now, t.order()
					work += 10 * n
				}
				if s.Floor > 0 && score.width <= Bit*s.Floor {
					return order
				}
			}
		}
		t, length = best.clone(), length+length/2
		work += 10 * n
	}
	return order
}

// score ranks trees: by width where that is the aim, and then by the time that all the bags take.
type score struct {
	width int
	top   int32  // the cost of the dearest bag
	bulk  uint64 // the sum of the times, where the dearest bag takes 2⁴⁰
}

func (a score) less(b score) bool {
	if a.width != b.width {
		return a.width < b.width
	}
	top := max(a.top, b.top)
	return halve(a.bulk, top-a.top) < halve(b.bulk, top-b.top)
}

// halve divides x by 2 for each Bit of cost, and interpolates between.
func halve(x uint64, cost int32) uint64 {
	x >>= cost / Bit
	return x - x/(2*Bit)*uint64(cost%Bit)
}

func (t *tree) score() score {
	sc := score{top: slices.Max(t.cost)}
	for _, cost := range t.cost {
		sc.bulk += halve(1<<40, sc.top-cost)
	}
	if t.Own == nil {
		sc.width = int(sc.top)
	}
	return sc
}

// energyUnit is the rise in energy that is accepted half of the time.
const energyUnit = 1024

// energies gives the energy of a bag by its cost. It grows slowly everywhere,
// steeply near the cost of the dearest bag, and the faster the later the stage.
func energies(top int32, stage, round int) []int64 {
	cold := int64(energyUnit/4) << (round % 3)
	for range stage {
		cold += cold / 4
	}
	const over = 3 * Bit // how far a bag may pass the dearest
	energy := make([]int64, top+over+1)
	for cost := range int32(len(energy)) {
		energy[cost] = cold*int64(cost)/(8*Bit) + int64(halve(uint64(cold)<<4, top+over-cost))
	}
	return energy
}

// allowance turns a uniform r into about −log₂(r / 2⁶⁴) units of energy.
func allowance(r uint64) int64 {
	return int64(bits.LeadingZeros64(r))*energyUnit + int64(r>>8%energyUnit)
}

// sweep offers each vertex a rotation, unless the work reaches most first, and
// gives its work. Vertices whose bags cost less than cheap get few offers.
func (t *tree) sweep(random *rand.Rand, energy []int64, cheap int32, most int64) int64 {
	t.work = int64(len(t.parent))
	for range t.parent {
		if t.next++; int(t.next) == len(t.parent) {
			t.next = 0
		}
		v := t.next
		w := t.parent[v]
		if w < 0 || len(t.children[v])+len(t.children[w]) > maxChildren {
			continue
		}
		r := random.Uint64()
		// Some vertices are passed over, or a sweep would undo its own free moves.
		if r%4 == 0 || max(t.cost[v], t.cost[w]) < cheap && r>>2%8 != 0 {
			continue
		}
		if t.try(v, w, energy, allowance(r)); t.work >= most+int64(len(t.parent)) {
			break
		}
	}
	return t.work
}
