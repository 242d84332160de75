package field

import (
	"fmt"
	"math/bits"
)

// Extension is GF(p^degree). It fails unless p is prime and p^degree ≤ 2⁶³.
// The same arguments always give the same modulus.
func Extension(p uint64, degree int) (*Field, error) {
	f, err := Prime(p)
	if err != nil {
		return nil, err
	}
	if degree < 1 || degree > f.largestDegree() {
		return nil, fmt.Errorf("GF(%d^%d) is out of range: the degree must lie between 1 and %d", p, degree, f.largestDegree())
	}
	return f.extend(degree), nil
}

// Large is a field that contains f and is large enough to draw random matrices
// from: f itself if that is an extension already, and otherwise its extension
// of 2⁴⁸ elements or more, or failing that its largest, which has over 2³¹.
func (f *Field) Large() *Field {
	if f.degree > 1 {
		return f
	}
	degree, largest := 1, f.largestDegree()
	// Over GF(2) a higher degree costs nothing.
	for order := f.prime; degree < largest && (order < 1<<48 || f.prime == 2); order *= f.prime {
		degree++
	}
	return f.extend(degree)
}

func (f *Field) largestDegree() int {
	degree := 1
	for order := f.prime; order <= 1<<63/f.prime; order *= f.prime {
		degree++
	}
	return degree
}

// extend tries one modulus after another; about one in degree is irreducible.
func (f *Field) extend(degree int) *Field {
	e := &Field{prime: f.prime, degree: degree, order: f.prime}
	for range degree - 1 {
		e.order *= f.prime
	}
	for degree > 1 && !e.isField() {
		e.tail = (e.tail + e.prime + 1) % e.order
	}
	return e
}

// isField is Rabin's test of the modulus: x^(p^d) = x, and x^(p^e) − x is a unit
// for each proper divisor e of d.
func (f *Field) isField() bool {
	x, power := f.prime, f.prime
	var differences []uint64
	for e := 1; e <= f.degree; e++ {
		if power = f.Pow(power, f.prime); e < f.degree && f.degree%e == 0 {
			differences = append(differences, f.Add(power, f.Neg(x)))
		}
	}
	if power != x {
		return false
	}
	for _, d := range differences {
		if f.Pow(d, f.order-1) != 1 {
			return false
		}
	}
	return true
}

// timesX multiplies by x in characteristic 2.
func (f *Field) timesX(a uint64) uint64 {
	return a<<1&(f.order-1) ^ f.tail&-(a>>(f.degree-1))
}

func (f *Field) mulBits(a, b uint64) (product uint64) {
	for ; b != 0; a, b = f.timesX(a), b>>1 {
		product ^= a & -(b & 1)
	}
	return product
}

// addScaledBits multiplies by c four bits at a time, from a table.
func (f *Field) addScaledBits(dst, src []uint64, c uint64) {
	var table [16][16]uint64
	for t := range table {
		for nibble := uint(1); nibble < 16; nibble++ {
			if nibble&(nibble-1) == 0 {
				table[t][nibble], c = c, f.timesX(c)
			} else {
				low := uint(1) << bits.TrailingZeros(nibble)
				table[t][nibble] = table[t][low] ^ table[t][nibble-low]
			}
		}
	}
	for i, x := range src {
		sum := dst[i]
		for t := 0; x != 0; t, x = t+1, x>>4 {
			sum ^= table[t&15][x&15]
		}
		dst[i] = sum
	}
}

// mostDigits is the largest degree of an extension of odd characteristic.
const mostDigits = 39

// digits writes a's coefficients into buffer, as far as the last that is not 0.
func (f *Field) digits(a uint64, buffer *[mostDigits]uint64) []uint64 {
	n := 0
	for ; a != 0; n++ {
		a, buffer[n] = a/f.prime, a%f.prime
	}
	return buffer[:n]
}

func (f *Field) addDigits(a, b uint64) (sum uint64) {
	for unit := uint64(1); a|b != 0; a, b, unit = a/f.prime, b/f.prime, unit*f.prime {
		sum += reduce(a%f.prime+b%f.prime, f.prime) * unit
	}
	return sum
}

func (f *Field) negDigits(a uint64) (negative uint64) {
	for unit := uint64(1); a != 0; a, unit = a/f.prime, unit*f.prime {
		negative += reduce(f.prime-a%f.prime, f.prime) * unit
	}
	return negative
}

// mulDigits reduces coefficients only at the end: as p^d ≤ 2⁶³, the sums fit in a word.
func (f *Field) mulDigits(a, b uint64) (product uint64) {
	var aBuffer, bBuffer, tailBuffer [mostDigits]uint64
	var sums [2 * mostDigits]uint64
	bDigits, tail := f.digits(b, &bBuffer), f.digits(f.tail, &tailBuffer)
	for i, c := range f.digits(a, &aBuffer) {
		accumulate(sums[i:], bDigits, c)
	}
	for i := 2*f.degree - 2; i >= f.degree; i-- {
		accumulate(sums[i-f.degree:], tail, sums[i]%f.prime)
	}
	for i := f.degree - 1; i >= 0; i-- {
		product = product*f.prime + sums[i]%f.prime
	}
	return product
}

// accumulate adds c × src to dst as plain integers.
func accumulate(dst, src []uint64, c uint64) {
	dst = dst[:len(src)]
	for len(src) >= 4 && len(dst) >= 4 {
		dst[0] += c * src[0]
		dst[1] += c * src[1]
		dst[2] += c * src[2]
		dst[3] += c * src[3]
		dst, src = dst[4:], src[4:]
	}
	for i, x := range src {
		dst[i] += c * x
	}
}
