// Package english writes the numbers, lists and sets that narration and errors mention.
package english

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"repsets/internal/subset"
)

// Plural is one if n is 1, and otherwise many.
func Plural(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// Counted is n with its noun: "1 vertex", "2 vertices".
func Counted(n int, one, many string) string {
	return fmt.Sprint(n, " ", Plural(n, one, many))
}

// The is n with its noun, after "the": "the vertex", "the 2 vertices".
func The(n int, one, many string) string { return "the " + Plural(n, one, Counted(n, one, many)) }

// Ordinal names the item at an index from 0: "1st", "2nd".
func Ordinal(index int) string {
	n := index + 1
	suffix := "th"
	if last := n % 10; last >= 1 && last <= 3 && n/10%10 != 1 {
		suffix = []string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + suffix
}

// longestList is the most names that are written out, which is about what one line holds.
const longestList = 14

// Join puts a separator between names. Of a very long list it gives only the two ends.
func Join(names []string, separator string) string {
	if len(names) <= longestList {
		return strings.Join(names, separator)
	}
	start := strings.Join(names[:longestList/2], separator)
	end := strings.Join(names[len(names)-(longestList-1)/2:], separator)
	return start + separator + "…" + separator + end
}

// List writes "a, b and c", with the given word before the last name.
func List(names []string, conjunction string) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	last := len(names) - 1
	return Join(names[:last], ", ") + " " + conjunction + " " + names[last]
}

// Names gives the name of each element.
func Names(set []int, name func(e int) string) []string {
	names := make([]string, len(set))
	for i, e := range set {
		names[i] = name(e)
	}
	return names
}

// Braces writes a set: "{a, g}", or "∅".
func Braces(set []int, name func(e int) string) string {
	if len(set) == 0 {
		return "∅"
	}
	return "{" + Join(Names(set, name), ", ") + "}"
}

// Superscript writes an exponent: "²", "⁻³⁰".
func Superscript(n int) string {
	const plain = "-0123456789"
	raised := []rune("⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
	return strings.Map(func(r rune) rune { return raised[strings.IndexRune(plain, r)] }, strconv.Itoa(n))
}

// Roughly writes a count of any size: "4096", or "3.1 × 10¹²".
func Roughly(n float64) string {
	if n < 1e7 {
		return strconv.FormatFloat(n, 'f', 0, 64)
	}
	digits, power, _ := strings.Cut(strconv.FormatFloat(min(n, math.MaxFloat64), 'e', 1, 64), "e")
	exponent, _ := strconv.Atoi(power)
	return digits + " × 10" + Superscript(exponent)
}

// Binomial works out a binomial coefficient: "C(5, 2) = 10". It leaves out a value that is too large to compute.
func Binomial(n, k int) string {
	value := subset.Count(n, k)
	if value == math.MaxInt64 {
		return fmt.Sprintf("C(%d, %d)", n, k)
	}
	return fmt.Sprintf("C(%d, %d) = %d", n, k, value)
}

// Link is what stands between the ends of an edge, or of an arc.
func Link(directed bool) string {
	if directed {
		return "→"
	}
	return "–"
}
