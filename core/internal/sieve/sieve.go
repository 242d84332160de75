// Package sieve holds the three ways of computing a representative family.
//
// A subfamily q-represents a family of p-sets when every Y of at most q elements
// that some set fits is also fitted by a kept set that is no worse. (A set fits
// Y when the two are disjoint and their union is independent.) All three sieves
// read the sets best first and keep a set unless those kept before it cover for
// it, so none of them needs to know the weights:
//
//   - The witness method looks for a Y that fits the set and no kept one.
//   - The separating method looks for a set of a separating collection that
//     contains it and no kept one.
//   - The linear method asks whether its vector of minors is independent of the kept ones.
//
// [Methods] lists them. Nothing else in the core names a sieve.
package sieve

import (
	"context"
	"slices"

	"repsets/core/trace"
)

// Sieve prunes one family after another, in the same memory.
type Sieve interface {
	// Sift appends to kept the places in f of a q-representative subfamily, in rising order.
	Sift(f Family, stage Stage, kept []int) []int
}

// Stage is a row of a dynamic program.
type Stage struct {
	// Number tells the rows apart. Different ones make independent random choices.
	Number int
	Q      int
}

// Explainer is a sieve that was made to give its reasons.
type Explainer interface {
	Sieve
	// Describe adds to a cell's head what the last Sift worked with.
	Describe(head *trace.Head)
	// Explain adds the evidence for the last Sift's verdict on set i. The
	// evidence calls the set in place j by the number index[j].
	Explain(i int, index []int, c *trace.Candidate)
}

// Separator is an [Explainer] that works with a separating collection.
type Separator interface {
	// Separate counts χ′(y), and finds in it a set that contains set i of the family, if there is one. With i < 0 it only counts.
	Separate(i int, y []int32, index []int) (avoiding int, between *trace.Column)
}

// Meter is a budget of time and memory. Its methods do not return once that is spent.
type Meter interface {
	Tick(work int)  // in units of some ten nanoseconds
	Spend(work int) // in operations, for the statistics
	Reserve(bytes int64)
	Must(err error)
	Context() context.Context
}

// Family is distinct sets of P elements each, best first.
type Family struct {
	P        int
	Elements []int32 // the sets, one after another, in any order
	Order    []int32 // which of them belong to the family, and in what order
}

// Len is the number of sets.
func (f Family) Len() int { return len(f.Order) }

// Set is the set in place i.
func (f Family) Set(i int) []int32 {
	at := int(f.Order[i]) * f.P
	return f.Elements[at : at+f.P]
}

// Common appends to common the elements that all the sets have. No Y that
// matters holds one of them.
func (f Family) Common(common []int32) []int32 {
	if f.Len() == 0 {
		return common
	}
	if f.P > longestScanned {
		return f.commonByCounting(common)
	}
	for at, e := range f.Set(0) {
		i := f.Len() - 1
		for i > 0 && (f.Set(i)[at] == e || slices.Contains(f.Set(i), e)) {
			i--
		}
		if i == 0 {
			common = append(common, e)
		}
	}
	return common
}

// longestScanned is the size of set up to which searching it for each element beats a map.
const longestScanned = 256

func (f Family) commonByCounting(common []int32) []int32 {
	uses := map[int]int{}
	for i := range f.Len() {
		for _, e := range f.Set(i) {
			uses[int(e)]++
		}
	}
	for _, e := range f.Set(0) {
		if uses[int(e)] == f.Len() {
			common = append(common, e)
		}
	}
	return common
}

// renaming numbers the few elements of a large universe that one family uses.
type renaming struct {
	// local holds one more than each element's number, so that 0 means none.
	local  []int32
	global []int32
}

func (r *renaming) reset() {
	for _, e := range r.global {
		r.local[e] = 0
	}
	r.global = r.global[:0]
}

// find gives e's number, or −1.
func (r *renaming) find(e int32) int32 {
	if int(e) >= len(r.local) {
		return -1
	}
	return r.local[e] - 1
}

// add gives e's number, which is the next one if it had none.
func (r *renaming) add(e int32) int32 {
	if int(e) >= len(r.local) {
		r.local = extend(r.local, int(e)+1-len(r.local))
	}
	if r.local[e] == 0 {
		r.global = append(r.global, e)
		r.local[e] = int32(len(r.global))
	}
	return r.local[e] - 1
}

// extend appends n zeros to s.
func extend[T any](s []T, n int) []T { return append(s, make([]T, n)...) }
