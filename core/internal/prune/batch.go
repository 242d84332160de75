package prune

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
)

// Batch is a list of weighted sets of one size: the candidates of a cell, or
// what was kept of them. A set's elements are distinct, and stay in the order
// they were given in, so a set can spell out its own partial solution.
type Batch struct {
	run      *problem.Run
	p        int
	elements []int32
	weights  []graph.Weight
}

// NewBatch makes an empty batch of p-sets, which grows within the run's memory.
func NewBatch(run *problem.Run, p int) *Batch { return &Batch{run: run, p: p} }

// Run is the run of whoever fills b.
func (b *Batch) Run() *problem.Run { return b.run }

// Reset empties b for sets of p elements, and keeps its memory.
func (b *Batch) Reset(p int) {
	b.p = p
	b.elements = b.elements[:0]
	b.weights = b.weights[:0]
}

// Add appends the union of set and more, which are disjoint.
func (b *Batch) Add(weight graph.Weight, set []int32, more ...int32) {
	if len(b.elements)+b.p > cap(b.elements) || len(b.weights) == cap(b.weights) {
		b.Grow(b.Len()/2 + 8)
	}
	b.elements = append(append(b.elements, set...), more...)
	b.weights = append(b.weights, weight)
}

// Grow makes room for n more sets.
func (b *Batch) Grow(n int) {
	b.run.Reserve(int64(b.Len()+n) * int64(4*b.p+8))
	b.elements = slices.Grow(b.elements, n*b.p)
	b.weights = slices.Grow(b.weights, n)
}

// Len is the number of sets.
func (b *Batch) Len() int { return len(b.weights) }

// Set is set i, in b's own memory.
func (b *Batch) Set(i int) []int32 { return b.elements[i*b.p : (i+1)*b.p : (i+1)*b.p] }

// Weight is the weight of set i.
func (b *Batch) Weight(i int) graph.Weight { return b.weights[i] }

// Index is the first place of the set that has just these elements in this order, or −1. It takes O(Len).
func (b *Batch) Index(set []int32) int {
	for i := range b.Len() {
		if slices.Equal(b.Set(i), set) {
			return i
		}
	}
	return -1
}

// Pick copies the given sets into a batch of their own.
func (b *Batch) Pick(indices []int) *Batch {
	picked := NewBatch(b.run, b.p)
	picked.Grow(len(indices))
	for _, i := range indices {
		picked.Add(b.weights[i], b.Set(i))
	}
	return picked
}
