package field

import "math/bits"

// scaler multiplies by one element c of an extension of odd characteristic.
//
// That is a linear map of the d coefficients, whose matrix has the rows c·xⁱ. A
// row's coefficients lie side by side in lanes, which are wide enough that a
// whole product adds up without a carry. So it takes O(d) word operations, once
// the matrix has been made in O(d²).
type scaler struct {
	*Field
	width uint // of a lane, in bits
	rows  [mostDigits]lanes
}

// lanes has room for any field of at most 2⁶³ elements. The highest coefficient comes first.
type lanes [5]uint64

func (f *Field) laneWidth() uint {
	return uint(bits.Len64(uint64(f.degree)*(f.prime-1)*(f.prime-1) + f.prime))
}

// addScaledDigits is AddScaled by a scaler.
func (f *Field) addScaledDigits(dst, src []uint64, c uint64) {
	s := scaler{Field: f, width: f.laneWidth()}
	var power, tailBuffer [mostDigits]uint64
	f.digits(c, &power)
	tail := f.digits(f.tail, &tailBuffer)
	for i := f.degree - 1; i >= 0; i-- {
		s.rows[i] = s.pack(power[:f.degree])
		top := power[f.degree-1]
		copy(power[1:f.degree], power[:])
		power[0] = 0
		for j, t := range tail {
			power[j] = (power[j] + top*t) % f.prime
		}
	}
	for i, x := range src {
		if x != 0 {
			dst[i] = s.plus(dst[i], s.times(x))
		}
	}
}

func (s *scaler) pack(coefficients []uint64) (row lanes) {
	word, shift := 0, uint(0)
	for i := len(coefficients) - 1; i >= 0; i, shift = i-1, shift+s.width {
		if shift+s.width > 64 {
			word, shift = word+1, 0
		}
		row[word] |= coefficients[i] << (shift & 63)
	}
	return row
}

// fraction is a/order, rounded up to 64 binary places. Each multiplication by p
// then carries out one digit of a, the highest first, with no more dividing.
func (f *Field) fraction(a uint64) uint64 {
	fraction, _ := bits.Div64(a, f.order-1, f.order)
	return fraction
}

// times is c·a, with its coefficients not yet reduced.
func (s *scaler) times(a uint64) lanes {
	var digit, w0, w1, w2, w3, w4 uint64
	rest, p, rows := s.fraction(a), s.prime, s.rows[:s.degree]
	for i := range rows {
		row := &rows[i]
		digit, rest = bits.Mul64(rest, p)
		w0, w1, w2, w3, w4 = w0+digit*row[0], w1+digit*row[1], w2+digit*row[2], w3+digit*row[3], w4+digit*row[4]
	}
	return lanes{w0, w1, w2, w3, w4}
}

// plus is a + b.
func (s *scaler) plus(a uint64, b lanes) (sum uint64) {
	var digit uint64
	rest, p, mask, left := s.fraction(a), s.prime, uint64(1)<<s.width-1, s.degree
	inverse, perWord := ^uint64(0)/p, int(64/s.width)
	for _, word := range b {
		for range min(left, perWord) {
			digit, rest = bits.Mul64(rest, p)
			digit += word & mask
			quotient, _ := bits.Mul64(digit, inverse) // too low by at most 1
			sum, word = sum*p+reduce(digit-quotient*p, p), word>>(s.width&63)
		}
		left -= perWord
	}
	return sum
}
