// Package words adds to package english what only the page needs: numbers set for reading, and plurals of the nouns that a trace names.
package words

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"repsets/internal/english"
)

// Number writes n with its thousands set apart: 4,389.
func Number[T int | int64](n T) string {
	s := strconv.FormatInt(int64(n), 10)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Short writes n in at most five characters: 812, 12k, 3.4M.
func Short[T int | int64](n T) string {
	x := float64(n)
	if x < 10_000 {
		return strconv.Itoa(int(n))
	}
	for _, unit := range []string{"k", "M", "G", "T", "P", "E"} {
		if x /= 1000; x < 9.95 {
			return strconv.FormatFloat(x, 'f', 1, 64) + unit
		} else if x < 999.5 {
			return strconv.Itoa(int(math.Round(x))) + unit
		}
	}
	return "∞"
}

// Plural is the plural of a noun.
func Plural(noun string) string {
	if stem, ok := strings.CutSuffix(noun, "vertex"); ok {
		return stem + "vertices"
	}
	if head, tail, ok := strings.Cut(noun, " of "); ok {
		return Plural(head) + " of " + tail
	}
	if strings.HasSuffix(noun, "py") || strings.HasSuffix(noun, "ly") || strings.HasSuffix(noun, "ry") {
		return noun[:len(noun)-1] + "ies"
	}
	if strings.HasSuffix(noun, "ch") {
		return noun + "es"
	}
	return noun + "s"
}

// Count writes "1 path" or "3 paths".
func Count[T int | int64](n T, noun string) string {
	return Number(n) + " " + english.Plural(int(min(n, 2)), noun, Plural(noun))
}

// Set writes {a, b, c}, or ∅.
func Set(names []string) string {
	if len(names) == 0 {
		return "∅"
	}
	return "{" + english.Join(names, ", ") + "}"
}

// Capital starts s with a capital, unless its first word is a name from
// mathematics or a file's, such as k, or the name of a problem.
func Capital(s string) string {
	first, _, _ := strings.Cut(s, " ")
	if first != "a" && utf8.RuneCountInString(first) < 2 || strings.ContainsAny(first, "-.") {
		return s
	}
	r, size := utf8.DecodeRuneInString(s)
	return string(unicode.ToUpper(r)) + s[size:]
}

// Sentence makes a sentence of an error's text.
func Sentence(s string) string { return Capital(strings.TrimSuffix(s, ".")) + "." }

// Chance writes a small probability as a power of two.
func Chance(p float64) string {
	if p > 1.0/1024 {
		return strconv.FormatFloat(p, 'g', 2, 64)
	}
	return "2" + english.Superscript(-int(1e-6-math.Log2(p)))
}
