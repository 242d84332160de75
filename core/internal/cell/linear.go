package cell

import (
	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/trace"
)

// Vectors is what the linear method needs to know about a cell.
//
// The candidate A has the entry det(A, Y) in the column Y. A few of the columns,
// the coordinates, determine all others, and A's vector is its entries there.
type Vectors struct {
	Field *field.Field
	Space *trace.Space
	// Vector gives a candidate's vector. The next call may overwrite it.
	Vector func(i int) []uint64
	// Packed says that the field is GF(2), and that a vector has 64 coordinates in each word.
	Packed bool
	// Block, if not nil, says that a candidate's vector is 0 outside these
	// coordinates, and Vector gives only them. Two blocks are the same or apart.
	Block func(i int) (first, count int)
	// Columns gives the matrix's columns at a candidate's elements.
	Columns func(i int) [][]uint64

	// Coordinate is the Y whose column is coordinate k of the vectors, up to a factor that is not 0.
	Coordinate func(k int) trace.Y
	// Det gives the entries in the column y. It gives nil if y is too small to have any.
	Det func(y trace.Y) func(i int) uint64
	// Squares gives the matrices whose determinants multiply to an entry, with
	// Determinant left at 0. It gives none where A and Y do not make a square.
	Squares func(i int, y trace.Y) []trace.Square
}

// Linear is the judge that keeps a candidate when its vector is independent of those kept before it.
func Linear(run *problem.Run, vectors Vectors) Judge {
	return &linear{Vectors: vectors, run: run, spans: map[int]*span{}, residues: map[int]residue{}}
}

type linear struct {
	Vectors
	run      *problem.Run
	spans    map[int]*span   // by the first coordinate of their block
	residues map[int]residue // of the kept candidates
}

// residue is what is left of a kept candidate's vector, once multiples of earlier ones are taken away.
type residue struct {
	shown []uint64
	pivot int // the first coordinate that is not 0
	taken []trace.Term
}

// Sift implements [Judge].
func (l *linear) Sift(distinct []int) (kept []int) {
	for _, i := range distinct {
		s := l.span(i)
		if len(s.kept) == s.count {
			continue
		}
		l.run.Tick(s.cost())
		if !s.add(l.Vector(i)) {
			continue
		}
		left, pivot := s.residue()
		l.residues[i] = residue{shown: l.shown(s, left), pivot: s.first + pivot, taken: s.taken()}
		s.kept = append(s.kept, i)
		kept = append(kept, i)
	}
	return kept
}

// span is the span of the kept vectors in candidate i's block.
func (l *linear) span(i int) *span {
	first, count := 0, int(l.Space.Dimension)
	if l.Block != nil {
		first, count = l.Block(i)
	}
	if l.spans[first] == nil {
		l.spans[first] = newSpan(l.Field, l.Packed, first, count)
	}
	return l.spans[first]
}

// shown puts the vector of a block in its place among the coordinates that a trace holds.
func (l *linear) shown(s *span, vector []uint64) []uint64 {
	shown := make([]uint64, min(l.Space.Dimension, trace.MaxCoordinates))
	for k := s.first; k < min(s.first+s.count, len(shown)); k++ {
		shown[k] = s.at(vector, k-s.first)
	}
	return shown
}

// terms lists the multiples of earlier kept vectors that elimination takes away from candidate i's.
func (l *linear) terms(i int) []trace.Term {
	if left, kept := l.residues[i]; kept {
		return left.taken
	}
	// The kept vectors are independent, so this is the combination that Sift met.
	s := l.span(i)
	s.add(l.Vector(i))
	return s.taken()
}

// Describe implements [Judge].
func (l *linear) Describe(head *trace.Head) { head.Space = l.Space }

// Explain implements [Judge].
func (l *linear) Explain(i int, c *trace.Candidate) {
	c.Vector = &trace.Vector{Columns: l.Columns(i), Minors: l.shown(l.span(i), l.Vector(i))}
	if left, kept := l.residues[i]; kept {
		c.Vector.Residue = left.shown
		c.Vector.Pivot = int64(left.pivot)
		return
	}
	if c.Verdict == trace.Duplicate {
		return
	}
	c.Vector.Sum = l.terms(i)
	if len(c.Vector.Sum) == 0 {
		c.Remark = "Its columns are dependent, so its vector is zero and no Y fits it."
	}
}
