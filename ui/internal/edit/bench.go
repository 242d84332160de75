package edit

import (
	"repsets/core/document"
	"repsets/core/solve"
)

// Bench is the kind of input that a document is about.
type Bench int

// The benches. All but the first are in the Lab.
const (
	Graphs Bench = iota
	Families
	Collections
	Search
	BenchCount
)

// String is the name under which a bench's work is stored.
func (b Bench) String() string { return [...]string{"graphs", "families", "collections", "search"}[b] }

// BenchOf is the bench that a document shows.
func BenchOf(d *document.Document) Bench {
	if d.Lab.Collection.Open {
		return Collections
	}
	return BenchFor(d.Problem)
}

// BenchFor is the bench that holds a problem's input. An unknown problem is left to its run to refuse.
func BenchFor(problem string) Bench {
	info, _ := solve.Lookup(problem)
	switch {
	case info.Uses(solve.UsesFamily):
		return Families
	case info.Uses(solve.UsesMatroids):
		return Search
	}
	return Graphs
}

// Matroids is the matroids that a document's problem reads.
func Matroids(d *document.Document) *document.Matroids {
	if BenchFor(d.Problem) == Families {
		return &d.Lab.Families
	}
	return &d.Lab.Search
}
