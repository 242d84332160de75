// Package field is arithmetic and Gaussian elimination over finite fields.
//
// An element of a [Field] of order q is a uint64 below q. In a prime field it is
// a residue. In GF(p^d) its digits in base p are the coefficients of a
// polynomial, so 0 … p−1 mean the same there as in GF(p), and a matrix over
// GF(p) is already one over each extension.
//
// A [Basis] tells of one vector after another whether it is independent of those
// before, and if not, what combination of them it is. [BitBasis] does so over
// GF(2), 64 coordinates at a time.
package field

import (
	"fmt"
	"math/bits"
)

// Field is a finite field of at most 2⁶³ elements. It never changes, so goroutines may share it.
type Field struct {
	prime  uint64
	degree int
	order  uint64
	tail   uint64 // x^degree, as an element
}

// Prime is GF(p). It fails unless p is a prime below 2⁶³.
func Prime(p uint64) (*Field, error) {
	if p >= 1<<63 {
		return nil, fmt.Errorf("the modulus %d is above the limit of 2⁶³", p)
	}
	if next := nextPrime(p); next >= 1<<63 {
		return nil, fmt.Errorf("the modulus %d is not prime, and nor is any from there to the limit of 2⁶³", p)
	} else if next != p {
		return nil, fmt.Errorf("the modulus %d is not prime; the next prime is %d", p, next)
	}
	return &Field{prime: p, degree: 1, order: p}, nil
}

// AtLeast is the smallest prime field with n elements or more.
func AtLeast(n uint32) *Field {
	p := nextPrime(uint64(n))
	return &Field{prime: p, degree: 1, order: p}
}

// Order is the number of elements.
func (f *Field) Order() uint64 { return f.order }

// Characteristic is the prime of which the order is a power.
func (f *Field) Characteristic() uint64 { return f.prime }

// String names the field: "GF(11)" or "GF(2^63)".
func (f *Field) String() string {
	if f.degree == 1 {
		return fmt.Sprintf("GF(%d)", f.prime)
	}
	return fmt.Sprintf("GF(%d^%d)", f.prime, f.degree)
}

// Int is the integer n as an element.
func (f *Field) Int(n int64) uint64 {
	if n %= int64(f.prime); n < 0 {
		n += int64(f.prime)
	}
	return uint64(n)
}

// Add is a + b.
func (f *Field) Add(a, b uint64) uint64 {
	switch {
	case f.prime == 2:
		return a ^ b
	case f.degree > 1:
		return f.addDigits(a, b)
	}
	return reduce(a+b, f.prime)
}

// reduce takes a number below 2p to its residue.
func reduce(n, p uint64) uint64 { return min(n, n-p) }

// Neg is −a.
func (f *Field) Neg(a uint64) uint64 {
	switch {
	case f.prime == 2:
		return a
	case f.degree > 1:
		return f.negDigits(a)
	}
	return reduce(f.prime-a, f.prime)
}

// Mul is a × b. It takes O(d²) in an extension of degree d.
func (f *Field) Mul(a, b uint64) uint64 {
	switch {
	case f.degree > 1 && f.prime == 2:
		return f.mulBits(a, b)
	case f.degree > 1:
		return f.mulDigits(a, b)
	case f.prime < 1<<32:
		return a * b % f.prime
	}
	high, low := bits.Mul64(a, b)
	_, product := bits.Div64(high, low, f.prime)
	return product
}

// Pow is aⁿ, in O(log n) multiplications.
func (f *Field) Pow(a, n uint64) uint64 {
	power := uint64(1)
	for ; n > 0; n, a = n/2, f.Mul(a, a) {
		if n%2 == 1 {
			power = f.Mul(power, a)
		}
	}
	return power
}

// Inv is 1/a, for a ≠ 0.
func (f *Field) Inv(a uint64) uint64 { return f.Pow(a, f.order-2) }

// AddScaled adds c × src to dst, which is at least as long. It is several times
// faster than a loop over Mul and Add.
func (f *Field) AddScaled(dst, src []uint64, c uint64) {
	dst = dst[:len(src)]
	switch p := f.prime; {
	case c == 0:
	case p == 2 && c == 1:
		xor(dst, src)
	case f.degree == 1 && p < 1<<32:
		// Shoup's trick: c/p is worked out once, and estimates each quotient to within 1.
		ratio := c << 32 / p
		for i, x := range src {
			dst[i] = reduce(dst[i]+reduce(c*x-(ratio*x>>32)*p, p), p)
		}
	case f.degree == 1:
		ratio, _ := bits.Div64(c, 0, p)
		for i, x := range src {
			quotient, _ := bits.Mul64(ratio, x)
			dst[i] = reduce(dst[i]+reduce(c*x-quotient*p, p), p)
		}
	case p == 2 && len(src) > 4:
		f.addScaledBits(dst, src, c)
	case p > 2 && len(src) > 2:
		f.addScaledDigits(dst, src, c)
	default:
		for i, x := range src {
			if x != 0 {
				dst[i] = f.Add(dst[i], f.Mul(c, x))
			}
		}
	}
}
