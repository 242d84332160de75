package prune

import (
	"fmt"
	"strings"
)

// Plural is one if n is 1, and otherwise many.
func Plural(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// Counted is n with its noun: "1 vertex", "2 vertices".
func Counted(n int, one, many string) string { return fmt.Sprint(n, " ", Plural(n, one, many)) }

// Join joins names, and puts … for the middle ones if there are more than most, which is at least 3.
func Join(names []string, separator string, most int) string {
	if len(names) > most {
		head, tail := names[:most/2], names[len(names)-(most-1)/2:]
		return strings.Join(head, separator) + separator + "…" + separator + strings.Join(tail, separator)
	}
	return strings.Join(names, separator)
}

// Braces writes a set: "{a, g}", or "∅".
func Braces(set []int, name func(e int) string) string {
	if len(set) == 0 {
		return "∅"
	}
	names := make([]string, len(set))
	for i, e := range set {
		names[i] = name(e)
	}
	return "{" + Join(names, ", ", 10) + "}"
}
