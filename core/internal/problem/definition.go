package problem

import (
	"repsets/core/graph"
	"repsets/core/trace"
)

// Input is a set of the things that a problem reads from a request.
type Input uint

// The inputs.
const (
	UsesGraph Input = 1 << iota
	UsesWeights
	UsesK
	UsesPattern
	UsesTerminals
	UsesDecomposition
	UsesMatroids
	UsesBlocks
	UsesFamily
	UsesBalance
)

// Direction says which graphs a problem takes.
type Direction int

// The directions.
const (
	EitherWay Direction = iota
	OnlyUndirected
	OnlyDirected
)

// Info describes a problem to a user.
type Info struct {
	Name      string // on the command line: "cheap-path"
	Title     string // in the page: "Cheapest k-Path"
	Asks      string // "the lightest path of k edges"
	Inputs    Input
	Direction Direction
	MinK      int
	Methods   []Method // Auto first, then the one to teach with
	// Growth is the base b of the paper's bound of bᵏ on the work, or 0 if it has none that the method Separating meets.
	Growth float64
}

// Uses reports whether the problem reads in.
func (i Info) Uses(in Input) bool { return i.Inputs&in != 0 }

// Solver is the code of a problem.
//
// Solve is called once the request has passed the checks that its Info implies: the
// method is offered; the graph and pattern are present, valid, not empty and of
// the right direction; K ≥ MinK; terminals are distinct vertices; and no
// solution's weight can exceed graph.MaxWeight. It makes the remaining checks
// itself, and refuses with an [InputError].
type Solver struct {
	Solve func(run *Run, req *Request) (Answer, error)
	// Verify checks a found answer against the request, sharing no code with Solve.
	Verify func(req *Request, a Answer) error
}

// Answer is a solution, or the word that there is none. The field that holds
// the witness is not nil, even where the witness is empty.
type Answer struct {
	Found    bool
	Value    graph.Weight // a count c is c × graph.One
	Vertices []int
	Edges    [][2]int
	Mapping  []int // the image of each pattern vertex
	Chosen   []int // indices of elements, blocks or sets

	ErrorBound float64 // the chance that a "no" or an optimum is wrong
	Route      string  // which way Auto took, in a few words

	// Scene is the last step: the answer, or why there is none. Its Say is
	// always filled in, the rest only for a traced run.
	Scene trace.Scene
}
