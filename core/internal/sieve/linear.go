package sieve

import (
	"slices"

	"repsets/core/field"
	"repsets/core/matroid"
	"repsets/internal/subset"
)

// linear is the sieve of the paper's section 3, for linear matroids of rank p+q.
//
// A set's vector lists the p×p minors of its columns. By Laplace's expansion, the
// determinant of A's columns beside Y's is linear in that vector. So if A's
// vector is a combination of kept ones and A fits Y, one of those fits Y too. The
// kept vectors are independent, so at most C(p+q, p) sets stay. Each set costs
// O(C(p+q, p)²) field operations.
//
// To fit in ℓ matroids at once is to fit in their direct sum. Its matrix is block
// diagonal, so the minors that can differ from 0 are the products of one minor
// from each matroid. The vector is that tensor product, with C(p+q, p)^ℓ coordinates.
type linear struct {
	Setting
	factors map[int][]*factor // by p+q
	basis   basis             // one of the next two
	plain   field.Basis
	packed  packedBasis
	product Tensor
	common  []int32
}

// basis keeps a vector if it is independent of those that it has.
type basis interface {
	Add(vector []uint64) bool
	Rank() int
}

func newLinear(setting Setting) *linear {
	return &linear{Setting: setting, factors: map[int][]*factor{}}
}

// Sift implements [Sieve].
func (l *linear) Sift(f Family, stage Stage, kept []int) []int {
	if f.Len() == 0 {
		return kept
	}
	// Contracting the elements that all the sets share shortens the vectors, and changes no dependence among them.
	l.common = f.Common(l.common[:0])
	factors := l.factorsOf(f.P + stage.Q)
	dimension := int64(1)
	for _, m := range factors {
		if f.P > m.Rank() || !m.contract(l.common) {
			return kept
		}
		dimension = subset.Times(dimension, subset.Count(m.Rank()-len(l.common), f.P-len(l.common)))
	}
	l.product.Field = LargestField(l.Matroids(f.P + stage.Q))
	l.resetBasis(f.Len(), dimension)
	for i := 0; i < f.Len() && l.basis.Rank() < int(dimension); i++ {
		l.Meter.Tick(l.cost(int(dimension), f.P))
		elimination := l.basis.Rank() * (int(dimension) - l.basis.Rank())
		l.Meter.Spend(elimination)
		if l.basis.Add(l.vector(factors, f.Set(i))) {
			l.Meter.Spend(elimination) // The new pivot is cleared from the other vectors.
			kept = append(kept, i)
		}
	}
	return kept
}

func (l *linear) vector(factors []*factor, set []int32) []uint64 {
	vector := factors[0].minors(set)
	for _, m := range factors[1:] {
		vector = l.product.Of(vector, m.minors(set))
	}
	return vector
}

func (l *linear) factorsOf(rank int) []*factor {
	if l.factors[rank] == nil {
		for _, m := range l.Matroids(rank) {
			l.factors[rank] = append(l.factors[rank], &factor{Matroid: m, meter: l.Meter, wedges: map[[2]int]*Wedge{}, powers: newVandermonde(m)})
		}
	}
	return l.factors[rank]
}

// largeBasis is the number of bytes from which a basis is let go before the next is made, so that the two need not fit together.
const largeBasis = 16 << 20

// resetBasis stops the run before it starts on a basis that may not fit.
func (l *linear) resetBasis(sets int, dimension int64) {
	bytes := subset.Times(min(int64(sets), dimension)+2, dimension, 8)
	if l.product.Field.Order() == 2 {
		bytes /= 32 // Its rows are packed.
	}
	if bytes > largeBasis {
		l.plain = field.Basis{}
		l.packed = packedBasis{}
	}
	l.Meter.Reserve(bytes)
	if f := l.product.Field; packs(f) && dimension >= shortestPacked {
		l.packed.Reset(f, int(dimension))
		l.basis = &l.packed
	} else {
		l.plain.Reset(f, int(dimension), false)
		l.basis = &l.plain
	}
}

// extensionCost is about how many times slower an extension field multiplies than a prime field.
const extensionCost = 64

// cost is the work of judging one set.
func (l *linear) cost(dimension, p int) int {
	work := dimension*(l.basis.Rank()+p*p)/8 + 1
	if f := l.product.Field; f.Order() != f.Characteristic() {
		return work * extensionCost
	}
	return work
}

// LargestField is the field that holds the entries of all the matroids. Each must be over it, or over its prime field.
func LargestField(matroids []*matroid.Matroid) *field.Field {
	largest := matroids[0].Field()
	for _, m := range matroids {
		if m.Field().Order() > largest.Order() {
			largest = m.Field()
		}
	}
	return largest
}

// Tensor multiplies vectors, in memory that it reuses.
type Tensor struct {
	Field          *field.Field
	product, spare []uint64
}

// Of is a ⊗ b, which lists b times each coordinate of a. The last product may be the next a.
func (t *Tensor) Of(a, b []uint64) []uint64 {
	t.product, t.spare = t.spare, t.product
	t.product = extend(t.product[:0], len(a)*len(b))
	for at, x := range a {
		t.Field.AddScaled(t.product[at*len(b):][:len(b)], b, x)
	}
	return t.product
}

// factor computes minors in one matroid, with some elements contracted.
type factor struct {
	*matroid.Matroid
	meter  Meter
	wedges map[[2]int]*Wedge // by rank and p
	powers *vandermonde      // takes their place if it is not nil

	common     []int32
	contracted [][]uint64 // their columns, in echelon form and with −1 at the pivot
	pivots     []int
	column     []uint64
	// columns has what the contraction leaves of the column of each element in names.
	names   renaming
	columns []uint64
}

// contract takes the given elements out of all later sets, and reports whether they are independent.
func (m *factor) contract(common []int32) bool {
	m.common = common
	m.contracted = m.contracted[:0]
	m.pivots = m.pivots[:0]
	m.names.reset()
	m.columns = m.columns[:0]
	f := m.Field()
	for _, e := range common {
		column := m.reduced(e)
		pivot := slices.IndexFunc(column, func(x uint64) bool { return x != 0 })
		if pivot < 0 {
			return false
		}
		scaled := make([]uint64, len(column))
		f.AddScaled(scaled, column, f.Neg(f.Inv(column[pivot])))
		m.contracted = append(m.contracted, scaled)
		m.pivots = append(m.pivots, pivot)
	}
	return true
}

// reduced is e's column, cleared at the pivots of the contracted elements.
func (m *factor) reduced(e int32) []uint64 {
	m.meter.Tick(len(m.pivots) * m.Rank() / 16)
	m.column = append(m.column[:0], m.Column(int(e))...)
	for i, pivot := range m.pivots {
		m.Field().AddScaled(m.column, m.contracted[i], m.column[pivot])
	}
	return m.column
}

// remainder is e's column without the contracted elements. It is worked out once for each family.
func (m *factor) remainder(e int32) []uint64 {
	rank := m.Rank() - len(m.common)
	at := int(m.names.add(e)) * rank
	if at == len(m.columns) {
		for r, x := range m.reduced(e) {
			if !slices.Contains(m.pivots, r) {
				m.columns = append(m.columns, x)
			}
		}
	}
	return m.columns[at:][:rank]
}

// minors is a set's vector, or one that stands for it, in memory that the next call reuses.
func (m *factor) minors(set []int32) []uint64 {
	rank, p := m.Rank()-len(m.common), len(set)-len(m.common)
	if m.powers != nil {
		vector := m.powers.vector(set, m.common, rank-p)
		m.meter.Spend(p*p/2 + len(vector))
		return vector
	}
	w := m.wedges[[2]int{rank, p}]
	if w == nil {
		w = NewWedge(m.meter, m.Field(), rank, p)
		m.wedges[[2]int{rank, p}] = w
	}
	j := 0
	for _, e := range set {
		if !slices.Contains(m.common, e) {
			copy(w.Matrix[j], m.remainder(e))
			j++
		}
	}
	m.meter.Spend(w.Cost())
	return w.Minors()
}
