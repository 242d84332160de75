package solve

import "repsets/core/internal/problem"

type (
	// Request is one instance of one problem; docs/library.md lists its fields.
	Request = problem.Request
	// Family is the input of the problem "reduce".
	Family = problem.Family
	// Method is a way of pruning.
	Method = problem.Method
	// Collection names the separating collections that the method Separating prunes with.
	Collection = problem.Collection
	// MethodInfo describes a method.
	MethodInfo = problem.MethodInfo
	// Info describes a problem.
	Info = problem.Info
	// Stats counts the work of a run.
	Stats = problem.Stats
	// InputError refuses a request, and may offer a Fix.
	InputError = problem.InputError
	// Fix is a change that would mend a refused request.
	Fix = problem.Fix
	// LimitError says that time or memory ran out, and what to lower.
	LimitError = problem.LimitError
)

// The methods. Auto may take any exact shortcut; the others run the plain dynamic program.
const (
	Auto       = problem.Auto
	Witness    = problem.Witness
	Separating = problem.Separating
	Linear     = problem.Linear
	None       = problem.None
)

// The collections; docs/pruning.md compares them.
const (
	CheapestCollection = problem.CheapestCollection
	GreedyCollection   = problem.GreedyCollection
	RandomCollection   = problem.RandomCollection
	SplitCollection    = problem.SplitCollection
	HashedCollection   = problem.HashedCollection
)

// What a problem reads from a request; see Info.Uses.
const (
	UsesGraph         = problem.UsesGraph
	UsesWeights       = problem.UsesWeights
	UsesK             = problem.UsesK
	UsesPattern       = problem.UsesPattern
	UsesTerminals     = problem.UsesTerminals
	UsesDecomposition = problem.UsesDecomposition
	UsesMatroids      = problem.UsesMatroids
	UsesBlocks        = problem.UsesBlocks
	UsesFamily        = problem.UsesFamily
	UsesBalance       = problem.UsesBalance
)
