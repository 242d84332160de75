package cell

import (
	"slices"

	"repsets/core/field"
	"repsets/core/trace"
)

// span is a basis of the kept vectors of one block, packed or not.
type span struct {
	first, count int // its coordinates
	kept         []int
	packed       bool
	bits         field.BitBasis
	basis        field.Basis
}

func newSpan(f *field.Field, packed bool, first, count int) *span {
	s := &span{first: first, count: count, packed: packed}
	if packed {
		s.bits.Reset(count, true)
	} else {
		s.basis.Reset(f, count, true)
	}
	return s
}

// cost is the work of one add, in the units of [problem.Run.Tick].
func (s *span) cost() int {
	words := s.count
	if s.packed {
		words = field.Words(s.count)
	}
	return 1 + words*(len(s.kept)+1)/8
}

func (s *span) at(vector []uint64, k int) uint64 {
	if s.packed {
		return vector[k/64] >> (k % 64) & 1
	}
	return vector[k]
}

func (s *span) add(vector []uint64) (independent bool) {
	if s.packed {
		return s.bits.Add(vector)
	}
	return s.basis.Add(vector)
}

func (s *span) residue() (left []uint64, pivot int) {
	if s.packed {
		return s.bits.Residue()
	}
	return s.basis.Residue()
}

// taken lists the multiples of the kept vectors that the last add took away.
func (s *span) taken() []trace.Term {
	var terms []trace.Term
	note := func(j int, coefficient uint64) {
		if j < len(s.kept) && coefficient != 0 {
			terms = append(terms, trace.Term{Candidate: s.kept[j], Coefficient: coefficient})
		}
	}
	if s.packed {
		for _, j := range s.bits.Combination() {
			note(j, 1)
		}
		return terms
	}
	for j, coefficient := range s.basis.Combination() {
		note(j, coefficient)
	}
	return terms
}

// Determinant is the determinant of a square matrix, which it leaves unchanged. It takes O(n³).
func Determinant(f *field.Field, columns [][]uint64) uint64 {
	n := len(columns)
	matrix := slices.Collect(slices.Chunk(slices.Concat(columns...), max(n, 1)))
	determinant := uint64(1)
	for r := range n {
		found := slices.IndexFunc(matrix[r:], func(column []uint64) bool { return column[r] != 0 })
		if found < 0 {
			return 0
		}
		if found > 0 {
			matrix[r], matrix[r+found] = matrix[r+found], matrix[r]
			determinant = f.Neg(determinant)
		}
		pivot := matrix[r]
		determinant = f.Mul(determinant, pivot[r])
		scale := f.Neg(f.Inv(pivot[r]))
		for _, column := range matrix[r+1:] {
			f.AddScaled(column[r:], pivot[r:], f.Mul(column[r], scale))
		}
	}
	return determinant
}
