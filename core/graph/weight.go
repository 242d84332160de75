package graph

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Weight is a decimal held exactly, as a count of billionths, so that sums and
// comparisons come out the same on every platform.
type Weight int64

const (
	// One is the weight of an edge that was given none.
	One Weight = 1_000_000_000
	// MaxWeight bounds every weight, and every sum of weights that a run may form.
	MaxWeight Weight = 9_000_000_000 * One

	places = 9
)

// ErrNotNumber is wrapped by ParseWeight's error when the text is no decimal at all.
var ErrNotNumber = errors.New("is not a number")

// ParseWeight reads a decimal ≥ 0 such as "3", "0.25" or "1.5e-3". Digits past
// the ninth place are rounded half up, which rounded reports.
func ParseWeight(s string) (w Weight, rounded bool, err error) {
	if w, ok := shortDecimal(s); ok {
		return w, false, nil
	}
	digits, shift, negative, ok := splitDecimal(s)
	switch {
	case !ok:
		return 0, false, fmt.Errorf("weight %.40q %w", s, ErrNotNumber)
	case digits == "":
		return 0, false, nil
	case negative:
		return 0, false, fmt.Errorf("weight %.40s is negative; weights must be 0 or more", s)
	}
	whole := len(digits) + shift + places // how many digits count billionths or more
	if whole > 19 {
		return 0, false, tooHeavy(s)
	}
	var units uint64
	for i := range whole {
		units *= 10
		if i < len(digits) {
			units += uint64(digits[i] - '0')
		}
	}
	if whole >= 0 && whole < len(digits) && digits[whole] >= '5' {
		units++
	}
	if units > uint64(MaxWeight) {
		return 0, false, tooHeavy(s)
	}
	return Weight(units), strings.Trim(digits[min(max(whole, 0), len(digits)):], "0") != "", nil
}

// shortDecimal is the quick way for the usual weight: a digit, and up to eight more digits or one point.
func shortDecimal(s string) (w Weight, ok bool) {
	unit, fraction := One, false
	for i := range min(len(s), places) {
		switch digit := Weight(s[i] - '0'); {
		case s[i] == '.' && i > 0 && !fraction:
			fraction = true
		case digit > 9:
			return 0, false
		case fraction:
			unit /= 10
			w += digit * unit
		default:
			w = 10*w + digit*One
		}
	}
	return w, s != "" && len(s) <= places
}

func tooHeavy(s string) error {
	return fmt.Errorf("weight %.40s is above the limit of %v; divide all weights by a common factor", s, MaxWeight)
}

// splitDecimal writes s as ±digits × 10^shift, with no leading zeros in digits.
func splitDecimal(s string) (digits string, shift int, negative, ok bool) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		negative, s = s[0] == '-', s[1:]
	}
	if i := strings.IndexAny(s, "eE"); i >= 0 {
		exponent, err := strconv.ParseInt(s[i+1:], 10, 24)
		if err != nil && !errors.Is(err, strconv.ErrRange) {
			return "", 0, false, false
		}
		shift, s = int(exponent), s[:i]
	}
	integer, fraction, _ := strings.Cut(s, ".")
	digits = integer + fraction
	if digits == "" || strings.ContainsFunc(digits, func(r rune) bool { return r < '0' || r > '9' }) {
		return "", 0, false, false
	}
	return strings.TrimLeft(digits, "0"), shift - len(fraction), negative, true
}

// String gives the shortest decimal that is exactly w.
func (w Weight) String() string {
	sign, units := "", uint64(w)
	if w < 0 {
		sign, units = "-", -units
	}
	text := sign + strconv.FormatUint(units/uint64(One), 10)
	if fraction := units % uint64(One); fraction != 0 {
		text += "." + strings.TrimRight(strconv.FormatUint(fraction+uint64(One), 10)[1:], "0")
	}
	return text
}

// Plus adds two weights ≥ 0, and sticks at math.MaxInt64 where + would wrap around.
func (w Weight) Plus(x Weight) Weight {
	if w > math.MaxInt64-x {
		return math.MaxInt64
	}
	return w + x
}

// MarshalJSON writes w as an exact JSON number.
func (w Weight) MarshalJSON() ([]byte, error) { return []byte(w.String()), nil }

// UnmarshalJSON reads a JSON number ≥ 0.
func (w *Weight) UnmarshalJSON(data []byte) (err error) {
	*w, _, err = ParseWeight(string(data))
	return err
}
