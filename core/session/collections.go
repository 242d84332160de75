package session

import (
	"repsets/core/document"
	"repsets/core/sepcoll"
)

// The questions of the Lab's bench for separating collections.
const (
	Build Op[Bench, Built]    = "build"
	Sweep Op[Bench, []Sample] = "sweep"
)

// MaxUniverse is the largest n that the bench takes.
const MaxUniverse = 24

// The constructions, by the names that a document gives them. The first is the default.
const (
	Verified    = ""
	Random      = "random"
	Hashed      = "hashed"
	Split       = "split"
	Lopsided    = "lopsided"
	AllSets     = "all-sets"
	Complements = "all-complements"
)

// Bench is the bench's settings.
type Bench struct {
	document.Collection
	Seed uint64 `json:"seed"`
}

// Built is a collection, less the sets that were removed by hand.
type Built struct {
	Size       int     `json:"size"`
	X          float64 `json:"x"`
	Pairs      int64   `json:"pairs"`
	ErrorBound float64 `json:"error_bound"` // of the construction
	// Sets is the first thousand, and then the first few others that separate A from B.
	Sets []BuiltSet `json:"sets"`
	// Hash lists the value of each element under each hash function that Sets uses.
	Hash      [][]int `json:"hash,omitempty"`
	Functions int     `json:"functions,omitempty"`
	Values    int     `json:"values,omitempty"`

	Chi, ChiPrime, Both int // |χ(A)|, |χ′(B)| and their intersection
	// Checked says that every pair was tried, and Unseparated is one that failed.
	Checked     bool          `json:"checked"`
	Unseparated *sepcoll.Pair `json:"unseparated,omitempty"`
}

// BuiltSet is a set with its origin.
type BuiltSet struct {
	Index    int           `json:"index"`
	Members  []int         `json:"members"`
	Gain     int64         `json:"gain"` // the pairs that it is the first to separate, if Checked
	For      *sepcoll.Pair `json:"for,omitempty"`
	Function int           `json:"function,omitempty"`
	Inner    []int         `json:"inner,omitempty"` // the hash values whose preimage it is
	Parts    []Interval    `json:"parts,omitempty"`
}

// Interval is a part of a split universe, with its share of p and of q.
type Interval struct{ From, To, P, Q int }

// Sample is a collection's measures at one x. Measured is zero where it was too large to build.
type Sample struct {
	X                 float64
	Measured, Formula sepcoll.Measures
}
