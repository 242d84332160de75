package blocks

import (
	"fmt"
	"slices"

	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/internal/subset"
	"repsets/core/matroid"
	"repsets/core/trace"
)

// tensor prunes sets of p elements in the direct sum of ℓ matroids of rank k.
//
// The sum's matrix is block diagonal, so a minor of a set's copies is 0 unless it
// takes p rows from each matroid, and is then the product of ℓ small minors. The
// vector therefore has C(k, p)^ℓ coordinates that matter, not C(kℓ, pℓ).
type tensor struct {
	judge
	plain *prune.Row // drops nothing
	field *field.Field
	// laplace[j] lists, for one set of j+1 rows after another, each of its rows
	// with the place of the other j among the sets of that size.
	laplace [][]cofactor
	rowSets [][]int // of p rows, in lexicographic order

	basis       field.Basis
	from, to    []uint64
	vector, old []uint64
}

type cofactor struct{ row, minor int }

func newTensor(j judge, plain *prune.Row) *tensor {
	t := &tensor{judge: j, plain: plain, field: j.factors[0].Field(), rowSets: [][]int{{}}}
	for _, m := range j.factors {
		if m.Field().Order() > t.field.Order() {
			t.field = m.Field()
		}
	}
	for size := 1; size <= plain.P; size++ {
		smaller, terms := t.rowSets, []cofactor(nil)
		t.rowSets = nil
		for rows := range subset.All(plain.P+plain.Q, size) {
			for at, row := range rows {
				minor, _ := slices.BinarySearchFunc(smaller, slices.Concat(rows[:at], rows[at+1:]), slices.Compare)
				terms = append(terms, cofactor{row, minor})
			}
			t.rowSets = append(t.rowSets, slices.Clone(rows))
		}
		t.laplace = append(t.laplace, terms)
	}
	return t
}

// Bound is the number of coordinates.
func (t *tensor) Bound() int64 {
	return subset.Times(slices.Repeat([]int64{t.plain.Bound()}, len(t.factors))...)
}

// Prune keeps the sets whose vectors are independent of those kept before.
func (t *tensor) Prune(b *prune.Batch) []int {
	kept := t.sift(b, false, func() {})
	t.run.Count(b.Len(), len(kept))
	t.basis = field.Basis{}
	return kept
}

func (t *tensor) sift(b *prune.Batch, explain bool, onKeep func()) (kept []int) {
	dimension := int(t.Bound())
	t.run.Reserve(int64(min(b.Len(), dimension)) * int64(dimension) * 8)
	t.basis.Reset(t.field, dimension, explain)
	slowness := 1
	if t.field.Order() != t.field.Characteristic() {
		slowness = 16
	}
	for i := 0; i < b.Len() && len(kept) < dimension; i++ {
		if t.run.Tick(slowness * dimension * (len(kept) + 8) / 8); t.basis.Add(t.product(b.Set(i))) {
			kept = append(kept, i)
			onKeep()
		}
	}
	return kept
}

// product is a set's vector, in memory that the next call reuses.
func (t *tensor) product(set []int32) []uint64 {
	t.vector = append(t.vector[:0], 1)
	for _, m := range t.factors {
		minors := t.minors(m, set)
		t.vector, t.old = t.old, t.vector
		t.vector = append(t.vector[:0], make([]uint64, len(t.old)*len(minors))...)
		for at, x := range t.old {
			t.field.AddScaled(t.vector[at*len(minors):][:len(minors)], minors, x)
		}
	}
	return t.vector
}

// minors is a set's vector in one matroid, by expansion along one column after another.
func (t *tensor) minors(m *matroid.Matroid, set []int32) []uint64 {
	t.to = append(t.to[:0], 1)
	for j, e := range set {
		t.from, t.to = t.to, t.from[:0]
		column := m.Column(int(e))
		for terms := range slices.Chunk(t.laplace[j], j+1) {
			var sum uint64
			for _, c := range terms {
				sum = t.field.Add(t.field.Neg(sum), t.field.Mul(column[c.row], t.from[c.minor])) // The signs alternate.
			}
			t.to = append(t.to, sum)
		}
	}
	return t.to
}

// Replay adds the verdicts and their evidence to a replay that drops nothing.
func (t *tensor) Replay(b *prune.Batch, story prune.Story) trace.Replay {
	c := &cell{tensor: newTensor(t.judge, t.plain), batch: b, plain: t.plain.Replay(b, story), name: story.Name}
	c.kept = c.sift(b, true, func() {
		residue, pivot := c.basis.Residue()
		c.residues = append(c.residues, trace.Vector{Residue: shown(residue), Pivot: int64(pivot)})
	})
	head := c.plain.Head
	head.Method, head.Bound, head.Space = string(problem.Linear), t.Bound(), t.space()
	return trace.Replay{Head: head, Candidate: c.candidate, Challenge: c.challenge, Audit: c.audit}
}

func shown(vector []uint64) []uint64 {
	return slices.Clone(vector[:min(len(vector), trace.MaxCoordinates)])
}

// column is an element's columns in all the matroids, one above the other.
func (t *tensor) column(e int) (column []uint64) {
	for _, m := range t.factors {
		column = append(column, m.Column(e)...)
	}
	return column
}

// mostColumns is the largest ground set whose whole matrix is shown.
const mostColumns = 64

func (t *tensor) space() *trace.Space {
	space := &trace.Space{Field: t.field.String(), Binary: t.field.Order() == 2, Dimension: t.Bound(), Minors: [][]int{nil}}
	for m, factor := range t.factors {
		var longer [][]int
		for _, above := range space.Minors {
			for _, rows := range t.rowSets[:min(len(t.rowSets), trace.MaxCoordinates-len(longer))] {
				minor := slices.Clone(above)
				for _, r := range rows {
					minor = append(minor, len(space.Rows)+r)
				}
				longer = append(longer, minor)
			}
		}
		space.Minors = longer
		for r := range factor.Rank() {
			space.Rows = append(space.Rows, fmt.Sprintf("%s·%d", matroidName(m), r+1))
		}
	}
	if n := t.factors[0].Len(); n <= mostColumns {
		for e := range n {
			space.Matrix = append(space.Matrix, t.column(e))
		}
	}
	return space
}
