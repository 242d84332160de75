package sieve

import (
	"slices"
	"strconv"

	"repsets/core/field"
	"repsets/core/internal/subset"
	"repsets/core/matroid"
	"repsets/core/trace"
)

// Linear is the sieve of the paper's section 3, for a linear matroid of rank p+q.
//
// A set's vector lists the p×p minors of its columns. By Laplace's expansion, the
// determinant of A's columns beside Y's is linear in that vector. So if A's
// vector is a combination of kept ones and A fits Y, one of those fits Y too. The
// kept vectors are independent, so at most C(p+q, p) sets stay. Each set costs
// O(C(p+q, p)²) field operations.
type Linear struct {
	meter   Meter
	matroid *matroid.Matroid
	explain bool

	wedges map[[2]int]*wedge // by rank and p
	basis  field.Basis
	family Family
	// Unless the sieve explains itself, it contracts the elements that all the sets
	// share. That shortens the vectors, and changes no dependence among them.
	common     []int32
	contracted [][]uint64 // their columns, in echelon form and with −1 at the pivot
	pivots     []int
	column     []uint64

	kept     []int
	residues []trace.Vector
}

// NewLinear makes a sieve for m. The q of its families is m's rank less their p.
func NewLinear(meter Meter, m *matroid.Matroid, explain bool) *Linear {
	return &Linear{meter: meter, matroid: m, explain: explain, wedges: map[[2]int]*wedge{}, column: make([]uint64, m.Rank())}
}

// Sift implements [Sieve].
func (l *Linear) Sift(f Family, _ int, kept []int) []int {
	l.family, l.kept, l.residues = f, l.kept[:0], nil
	if f.Len() == 0 || f.P > l.matroid.Rank() || !l.contract() {
		return kept
	}
	l.reserveBasis()
	w := l.wedge()
	dimension := len(w.from)
	l.basis.Reset(l.matroid.Field(), dimension, l.explain)
	for i := 0; i < f.Len() && l.basis.Rank() < dimension; i++ {
		l.meter.Tick(l.cost(dimension))
		if l.basis.Add(l.vector(w, i)) {
			l.keep(i)
		}
	}
	return append(kept, l.kept...)
}

// cost is the work of judging one set.
func (l *Linear) cost(dimension int) int {
	work := dimension*(l.basis.Rank()+l.family.P*l.family.P)/8 + 1
	if f := l.matroid.Field(); f.Order() != f.Characteristic() {
		return work * 64
	}
	return work
}

// reserveBasis stops the run before it starts on a basis that may not fit.
func (l *Linear) reserveBasis() {
	dimension := subset.Count(l.matroid.Rank()-len(l.common), l.family.P-len(l.common))
	bytes := subset.Times(min(int64(l.family.Len()), dimension)+2, dimension, 8)
	if l.matroid.Field().Order() == 2 {
		bytes /= 32
	}
	l.meter.Reserve(bytes)
}

func (l *Linear) keep(i int) {
	l.kept = append(l.kept, i)
	if l.explain {
		residue, pivot := l.basis.Residue()
		l.residues = append(l.residues, trace.Vector{Residue: shown(residue), Pivot: int64(pivot)})
	}
}

func (l *Linear) wedge() *wedge {
	rank, p := l.matroid.Rank()-len(l.common), l.family.P-len(l.common)
	key := [2]int{rank, p}
	if l.wedges[key] == nil {
		l.meter.Reserve(wedgeBytes(rank, p))
		l.wedges[key] = newWedge(l.meter, l.matroid.Field(), rank, p)
	}
	return l.wedges[key]
}

// contract prepares for the family's common elements, and reports whether they are independent.
func (l *Linear) contract() bool {
	l.common, l.contracted, l.pivots = l.common[:0], l.contracted[:0], l.pivots[:0]
	if l.explain {
		return true
	}
	l.common = l.family.Common(l.common)
	f := l.matroid.Field()
	for _, e := range l.common {
		column := l.reduced(e)
		pivot := slices.IndexFunc(column, func(x uint64) bool { return x != 0 })
		if pivot < 0 {
			return false
		}
		scaled := make([]uint64, len(column))
		f.AddScaled(scaled, column, f.Neg(f.Inv(column[pivot])))
		l.contracted, l.pivots = append(l.contracted, scaled), append(l.pivots, pivot)
	}
	return true
}

// reduced is e's column, cleared at the pivots of the contracted elements.
func (l *Linear) reduced(e int32) []uint64 {
	l.meter.Tick(len(l.pivots) * len(l.column) / 16)
	copy(l.column, l.matroid.Column(int(e)))
	for i, pivot := range l.pivots {
		l.matroid.Field().AddScaled(l.column, l.contracted[i], l.column[pivot])
	}
	return l.column
}

// vector is the minors of set i.
func (l *Linear) vector(w *wedge, i int) []uint64 {
	j := 0
	for _, e := range l.family.Set(i) {
		if slices.Contains(l.common, e) {
			continue
		}
		column := w.matrix[j][:0]
		for r, x := range l.reduced(e) {
			if !slices.Contains(l.pivots, r) {
				column = append(column, x)
			}
		}
		j++
	}
	return w.minors()
}

// shown copies as much of a vector as a trace holds.
func shown(vector []uint64) []uint64 {
	return slices.Clone(vector[:min(len(vector), trace.MaxCoordinates)])
}

// mostColumnsShown is the largest ground set whose whole matrix goes into a trace.
const mostColumnsShown = 64

// Describe implements [Sieve].
func (l *Linear) Describe(head *trace.Head) {
	m := l.matroid
	space := &trace.Space{Field: m.Field().String(), Binary: m.Field().Order() == 2, Dimension: subset.Count(m.Rank(), head.P)}
	for r := range m.Rank() {
		space.Rows = append(space.Rows, strconv.Itoa(r+1))
	}
	for rows := range subset.All(m.Rank(), head.P) {
		if space.Minors = append(space.Minors, slices.Clone(rows)); len(space.Minors) == trace.MaxCoordinates {
			break
		}
	}
	if m.Len() <= mostColumnsShown {
		for e := range m.Len() {
			space.Matrix = append(space.Matrix, m.Column(e))
		}
	}
	head.Space = space
}

// Explain implements [Sieve].
func (l *Linear) Explain(i int, index []int, c *trace.Candidate) {
	c.Vector = &trace.Vector{}
	for _, e := range l.family.Set(i) {
		c.Vector.Columns = append(c.Vector.Columns, l.matroid.Column(int(e)))
	}
	var vector []uint64
	if l.family.P <= l.matroid.Rank() {
		vector = l.vector(l.wedge(), i)
	}
	c.Vector.Minors = shown(vector)
	if at, kept := slices.BinarySearch(l.kept, i); kept {
		c.Vector.Residue, c.Vector.Pivot = l.residues[at].Residue, l.residues[at].Pivot
		return
	}
	if !slices.ContainsFunc(vector, func(x uint64) bool { return x != 0 }) {
		c.Remark = "Its columns are dependent, so its vector is zero and no Y fits it."
		return
	}
	// The kept vectors are independent, so the combination is the one that Sift met, of earlier sets only.
	l.basis.Add(vector)
	for at, coefficient := range l.basis.Combination() {
		if coefficient != 0 {
			c.Vector.Sum = append(c.Vector.Sum, trace.Term{Candidate: index[l.kept[at]], Coefficient: coefficient})
		}
	}
}
