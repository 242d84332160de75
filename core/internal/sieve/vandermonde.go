package sieve

import (
	"slices"

	"repsets/core/field"
	"repsets/core/matroid"
)

// vandermonde gives a set's vector in other coordinates, for a matrix whose columns are (1, a, a², …) for distinct points a.
//
// The p×p minors are then one common factor, which is not 0, times the Schur polynomials of the set's points
// for the shapes that fit a p×q box. Over any field those span the same space as the products of up to
// q coefficients of ∏(x + a), by the dual Jacobi–Trudi identity. So the products are dependent just when
// the minors are, and each takes one multiplication where a minor takes about p+q.
type vandermonde struct {
	modulus
	points                []uint64
	coefficients, product []uint64
	starts                []int
}

// newVandermonde is nil unless the matrix has that form, over a prime field in which a product fits a word.
func newVandermonde(m *matroid.Matroid) *vandermonde {
	f := m.Field()
	if m.Rank() < 2 || f.Order() != f.Characteristic() || f.Order() >= smallPrimes {
		return nil
	}
	v := &vandermonde{modulus: newModulus(f.Order())}
	for e := range m.Len() {
		if !arePowers(f, m.Column(e)) {
			return nil
		}
		v.points = append(v.points, m.Column(e)[1])
	}
	if len(slices.Compact(slices.Sorted(slices.Values(v.points)))) < len(v.points) {
		return nil
	}
	return v
}

func arePowers(f *field.Field, column []uint64) bool {
	power := uint64(1)
	for _, x := range column {
		if x != power {
			return false
		}
		power = f.Mul(power, column[1])
	}
	return true
}

// vector is that of a set with its common elements contracted, in memory that the next call reuses.
// Contracting leaves a matrix of the same form, but for a factor in each column.
func (v *vandermonde) vector(set, common []int32, q int) []uint64 {
	v.expand(set, common)
	m, product := v.modulus, v.product[:0]
	product = append(product, 1)
	// Among the products of the last degree, those from starts[i] on use no coefficient before number i.
	v.starts = extend(v.starts[:0], len(v.coefficients))
	for range q {
		end := len(product)
		for i, c := range v.coefficients {
			lower := product[v.starts[i]:end]
			v.starts[i] = len(product)
			for _, x := range lower {
				product = append(product, m.of(x*c))
			}
		}
	}
	v.product = product
	return product
}

// expand works out the coefficients of ∏(x + a), without the leading 1.
func (v *vandermonde) expand(set, common []int32) {
	v.coefficients = v.coefficients[:0]
	for _, e := range set {
		if slices.Contains(common, e) {
			continue
		}
		v.coefficients = append(v.coefficients, 0)
		before := uint64(1)
		for i, c := range v.coefficients {
			v.coefficients[i] = v.of(c + before*v.points[e])
			before = c
		}
	}
}
