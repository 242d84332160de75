// Package problem is what the catalogue and the problems agree on: the request
// that comes in, the run that it is solved in, and the answer that goes out.
// Each problem is a package below this one that exports a [Solver].
package problem

import (
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/treedec"
)

// Method is a way of pruning.
type Method string

// The methods. All but Auto run the plain dynamic program and nothing else.
const (
	Auto       Method = "auto"
	Witness    Method = "witness"
	Separating Method = "separating"
	Linear     Method = "linear"
	None       Method = "none"
)

// Collection names the separating collections that the method Separating prunes with.
type Collection string

// The collections.
const (
	// CheapestCollection takes, for each family, whichever of the first three is estimated to cost least.
	CheapestCollection Collection = ""
	GreedyCollection   Collection = "greedy"
	RandomCollection   Collection = "random"
	SplitCollection    Collection = "split"
	HashedCollection   Collection = "hashed"
)

// Validate refuses a name that no collection has.
func (c Collection) Validate() error {
	switch c {
	case CheapestCollection, GreedyCollection, RandomCollection, SplitCollection, HashedCollection:
		return nil
	}
	return Refuse("there is no collection %.40q; there are greedy, random, split and hashed", c)
}

// MethodInfo describes a method to a user.
type MethodInfo struct {
	Name    Method // on the command line: "witness"
	Title   string // in the page: "Witness"
	About   string // what it does: "drops only duplicates"
	Uniform bool   // it needs a uniform matroid
}

// Request is one instance of one problem. A problem ignores the fields that it has no use for.
type Request struct {
	Problem string  `json:"problem"`
	Method  Method  `json:"method,omitempty"` // Auto if empty
	K       int     `json:"k,omitempty"`
	X       float64 `json:"x,omitempty"` // density of separating collections; 0 lets the problem choose
	Seed    uint64  `json:"seed,omitempty"`

	Graph     *graph.Graph `json:"graph,omitempty"`
	Pattern   *graph.Graph `json:"pattern,omitempty"`
	Terminals []int        `json:"terminals,omitempty"`

	// The graph's decomposition is Decomposition if given, else the one that
	// eliminates the vertices of Order first and the rest by Heuristic
	// ("min-fill", "min-degree", "exact", or empty for the best of them).
	Decomposition *treedec.Decomposition `json:"decomposition,omitempty"`
	Order         []int                  `json:"order,omitempty"`
	Heuristic     string                 `json:"heuristic,omitempty"`

	// Matroids holds one matroid for blocks and for a family, several for an intersection.
	Matroids []matroid.Spec `json:"matroids,omitempty"`
	Names    []string       `json:"names,omitempty"` // of their elements, for narration; numbers if empty
	Blocks   [][]int        `json:"blocks,omitempty"`
	Family   *Family        `json:"family,omitempty"`

	Collection Collection `json:"collection,omitempty"` // for the method Separating
	// Balance is the c of the paper's separators, which cut a tree of k vertices into pieces of
	// at most k/c. With 0 the pattern gets a decomposition of least width.
	Balance int `json:"balance,omitempty"`
	// Tabled makes Auto fill the tables of a decomposition that is narrow enough, even where a search would be quicker. Steiner Tree ignores it.
	Tabled bool `json:"tabled,omitempty"`
}

// Family is a weighted family of sets to be reduced to a Q-representative one.
type Family struct {
	Sets    [][]int        `json:"sets"`
	Weights []graph.Weight `json:"weights,omitempty"`
	Q       int            `json:"q"`
	Keep    string         `json:"keep,omitempty"` // "min" (the default) or "max"
}
