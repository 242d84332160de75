// Package cell explains the cells of a dynamic program, whatever the problem.
//
// A cell has a matrix. It has a row for each candidate, best first, a column for
// each completion Y, and a mark where the two fit. Some of the candidates
// represent the cell when they have a best marked row in every column. A method
// of pruning finds such candidates without writing the matrix down.
//
// A run prunes by whatever packed code is fastest, and leaves in a [Table] a
// function that describes each cell again as a [Cell]:
//
//   - its candidates, and which of them the run kept;
//   - its [Ys], with the test whether a candidate fits one, from the definition;
//   - the [Recurrence] that made the candidates from the kept sets of other cells;
//   - a [Judge], which prunes them again in the plainest way and gives its reasons.
//
// From those this package answers all that a trace can be asked. Trying a Y,
// auditing a choice and marking the matrix use only the Ys. They never ask the
// judge, so they would expose a method that drops too much.
package cell

import (
	"cmp"
	"iter"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// Cell is what a problem says about one cell. Its candidates are numbered from 0
// in the order of judging, best weight first.
//
// A cell is also opened just to list its kept sets, so it should leave all other work to its functions.
type Cell struct {
	Title string
	// Bag and State describe a cell of a tree decomposition, as in [trace.Head].
	Bag   []int
	State []trace.Status
	// Head gives the rest of the head. Its Promise has a default.
	Head func() trace.Head

	Noun     string // what a candidate is: "path"
	Weighted bool
	Heaviest bool // heavier is better

	// Weights has the weight of each candidate.
	Weights []graph.Weight
	// Describe gives a candidate's Label, Set, Shape, Tags, Forest and Parents.
	Describe func(i int) trace.Candidate
	// Key is equal for two candidates just when the later is a duplicate. It is nil if there are none.
	Key func(i int) string
	// Kept reports whether the run kept a candidate. It is not asked about duplicates.
	Kept func(i int) bool
	// Repeats, if not empty, says why a duplicate is not needed. It follows "Candidate 3".
	Repeats string

	Ys Ys
	// Judge makes the method that pruned the cell. It is nil if only duplicates were dropped.
	Judge func() Judge

	Recurrence func() Recurrence
	// Origin says how a candidate was made.
	Origin func(i int) Origin
	// Complete searches, within a budget, for the rest of a solution through a
	// candidate. Unless y is nil, the rest must be one that the cell sees as y.
	// Complete is nil where there is no problem around the cell, so that any Y is a whole rest.
	Complete func(i int, y *trace.Y) (rest Rest, found bool)
	// Glance, if not nil, is a search for any rest that gives up much sooner. Every grid
	// of a drop looks for one, so a problem whose Complete can take long must have it.
	Glance func(i int) (rest Rest, found bool)

	// Best, if not nil, finds the best of all the cell's partial solutions that
	// fit y, even if it never was a candidate. It gives nil if none beats standIn,
	// which may be nil itself.
	Best func(y trace.Y, standIn *trace.Candidate) *trace.Candidate
	// WhyMissing says why that one may have no stand-in, if the problem discards partial solutions by a bound.
	WhyMissing string
}

// Ys is the completions of a cell: all that the rest of a solution can ask of a candidate.
type Ys struct {
	// Fits gives the test whether a candidate fits y, straight from the definition.
	Fits func(y trace.Y) func(i int) bool
	// Verb says that it does, between a candidate and a Y: "avoids", "makes a tree with".
	Verb string

	// All yields each Y once, always in the same order, and each in memory of its own.
	All iter.Seq[trace.Y]
	// Count is how many those are, or −1 if that is not known.
	Count int64
	// Near yields those that a candidate fits, and may yield others. If it is nil, All serves.
	Near func(i int) iter.Seq[trace.Y]
	// Draw, if not nil, guesses a Y that fits a candidate and few of its rivals.
	// It is for cells with too many Ys to list, and it may guess wrong.
	Draw func(i int, rivals []int, random *rand.Rand) trace.Y

	// Check refuses a user's Y, or puts it in the form in which All would yield it.
	Check func(y trace.Y) (trace.Y, error)
	// Name gives the Label and the Names of a [trace.GridColumn].
	Name func(y trace.Y) (label string, names []string)
	// Key is equal for two Ys that are one column. If it is nil, they must be written alike.
	Key func(y trace.Y) string
	// Hint, if not nil, says why y fits no candidate. It may give "".
	Hint func(y trace.Y) string
	// Element names an element. It is nil unless to fit is just to share no element with Y.
	Element func(e int) string
}

// Judge is a method of pruning that gives its reasons. [Linear] makes one.
type Judge interface {
	// Sift is given the candidates that are not duplicates, and returns those to keep.
	Sift(distinct []int) (kept []int)
	// Describe adds to the head what Sift worked with.
	Describe(head *trace.Head)
	// Explain adds the evidence for Sift's verdict to candidate i.
	Explain(i int, c *trace.Candidate)
}

// Separator is a [Judge] that can name the set of a separating collection which lies between a candidate and a Y.
type Separator interface {
	// Separate counts the sets that avoid y, and finds one of them that contains candidate i. With i < 0 it only counts.
	Separate(i int, y trace.Y) (avoiding int, between *trace.Column)
}

// Order lists the indices of weights, best first. Equal weights stay in their order.
func Order(weights []graph.Weight, heaviest bool) []int {
	order := subset.First(len(weights))
	slices.SortStableFunc(order, func(i, j int) int {
		if heaviest {
			return cmp.Compare(weights[j], weights[i])
		}
		return cmp.Compare(weights[i], weights[j])
	})
	return order
}

// better reports whether the weight a is strictly better than b.
func (c *Cell) better(a, b graph.Weight) bool {
	if c.Heaviest {
		return a > b
	}
	return a < b
}
