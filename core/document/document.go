// Package document is what a user saves or shares: one versioned value that
// holds the drawing, the Lab, the parameters and the step on screen.
package document

import (
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/core/treedec"
)

// Version is the newest format that this package reads, and the one it writes.
const Version = 1

// Document is everything that the page shows, short of the run itself, which follows from it.
type Document struct {
	Version int    `json:"repsets"`
	Title   string `json:"title,omitempty"`
	Note    string `json:"note,omitempty"` // what to look for, in a sentence

	// Problem is the one on screen. Those with a graph read the fields down to
	// Heuristic; the others read Lab.
	Problem string       `json:"problem"`
	Method  solve.Method `json:"method,omitempty"`
	K       int          `json:"k,omitempty"`
	X       float64      `json:"x,omitempty"`
	Seed    uint64       `json:"seed,omitempty"`
	// Collection and Balance are those of [solve.Request].
	Collection solve.Collection `json:"collection,omitempty"`
	Balance    int              `json:"balance,omitempty"`
	// Step counts from 0 the question, each scene, each cell's gathering and each
	// verdict. The page has more steps between those, and Offset is how far from Step it is.
	Step   int `json:"step,omitempty"`
	Offset int `json:"offset,omitempty"`
	// Mode is "predict", "prune" or "try" to open that step with its verdicts hidden, for the reader to work out.
	Mode string `json:"mode,omitempty"`

	Graph         Drawing                `json:"graph"`
	Pattern       Drawing                `json:"pattern"`
	Terminals     []int                  `json:"terminals,omitempty"`
	Decomposition *treedec.Decomposition `json:"decomposition,omitempty"`
	Order         []int                  `json:"order,omitempty"`
	Heuristic     string                 `json:"heuristic,omitempty"`

	Lab Lab `json:"lab"`
}

// Drawing is a graph with a position for each vertex, or with none yet.
type Drawing struct {
	graph.Graph
	Positions []graph.Point `json:"positions,omitempty"`
}

// Lab is the state of the benches that have no graph problem around them.
type Lab struct {
	// The problem "reduce".
	Families Matroids     `json:"families"`
	Family   solve.Family `json:"family"`
	// The problems "matroid-intersection" and, on the first matroid, "matroid-blocks".
	Search Matroids `json:"search"`
	Blocks [][]int  `json:"blocks,omitempty"`

	Collection Collection `json:"collection"`
}

// Matroids is one or more matroids over the same elements.
type Matroids struct {
	Specs []matroid.Spec `json:"matroids,omitempty"`
	Names []string       `json:"names,omitempty"` // of the elements
	// Positions[i] places the vertices of Specs[i], if that is graphic and has been drawn.
	Positions [][]graph.Point `json:"positions,omitempty"`
	// OwnRank says that the user has set the rank of a family's uniform matroid, which the page otherwise moves with p + q.
	OwnRank bool `json:"own_rank,omitempty"`
}

// Collection is the bench for separating collections.
type Collection struct {
	Open         bool    `json:"open,omitempty"` // on screen, in place of Problem
	N            int     `json:"n,omitempty"`
	P            int     `json:"p,omitempty"`
	Q            int     `json:"q,omitempty"`
	X            float64 `json:"x,omitempty"`
	Construction string  `json:"construction,omitempty"`
	S            int     `json:"s,omitempty"` // elements of A ∪ B in each part, when splitting
	A            []int   `json:"a,omitempty"`
	B            []int   `json:"b,omitempty"`
	Removed      []int   `json:"removed,omitempty"` // sets taken out by hand
}

// Request is the run that d describes. It shares memory with d.
func (d *Document) Request() solve.Request {
	req := solve.Request{Problem: d.Problem, Method: d.Method, K: d.K, X: d.X, Seed: d.Seed, Collection: d.Collection, Balance: d.Balance}
	info, err := solve.Lookup(d.Problem)
	switch {
	case err != nil: // Solve names the unknown problem.
	case info.Uses(solve.UsesFamily):
		req.Matroids, req.Names, req.Family = d.Lab.Families.Specs, d.Lab.Families.Names, &d.Lab.Family
	case info.Uses(solve.UsesBlocks):
		req.Matroids, req.Names, req.Blocks = d.Lab.Search.Specs[:min(1, len(d.Lab.Search.Specs))], d.Lab.Search.Names, d.Lab.Blocks
	case info.Uses(solve.UsesMatroids):
		req.Matroids, req.Names = d.Lab.Search.Specs, d.Lab.Search.Names
	default:
		req.Graph, req.Pattern, req.Terminals = &d.Graph.Graph, &d.Pattern.Graph, d.Terminals
		req.Decomposition, req.Order, req.Heuristic = d.Decomposition, d.Order, d.Heuristic
	}
	return req
}
