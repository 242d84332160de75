package main

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/goccy/go-json"

	"repsets/core/solve"
)

// reduction is the JSON of the problem "reduce".
type reduction struct {
	Problem    string       `json:"problem"`
	Method     solve.Method `json:"method"`
	Kept       []int        `json:"kept"`
	Summary    string       `json:"summary"`
	ErrorBound float64      `json:"error_bound"`
	Stats      solve.Stats  `json:"stats"`
}

func (c *console) printResult(r *solve.Result, info solve.Info, asJSON bool) error {
	family := info.Uses(solve.UsesFamily)
	chosen := []int{}
	if r.Chosen != nil {
		chosen = append(chosen, *r.Chosen...)
	}
	switch {
	case asJSON && family:
		return json.NewEncoder(c.out).Encode(&reduction{r.Problem, r.Method, chosen, r.Summary, r.ErrorBound, r.Stats})
	case asJSON:
		return json.NewEncoder(c.out).Encode(r)
	}
	t := newTable(c.out)
	fmt.Fprint(t, printable(r.Summary), "\n\n")
	if family {
		fmt.Fprintf(t, "kept\t%s\n", joinEach(chosen, " ", strconv.Itoa))
	} else {
		for _, row := range answerRows(r) {
			fmt.Fprintf(t, "%s\t%s\n", row[0], row[1])
		}
	}
	if fmt.Fprintf(t, "method\t%s", r.Method); r.Route != "" {
		fmt.Fprintf(t, " (%s)", r.Route)
	}
	if r.Width != nil {
		fmt.Fprintf(t, "\nwidth\t%d", *r.Width)
	}
	if r.ErrorBound > 0 && !r.Unproved {
		fmt.Fprintf(t, "\nerror bound\t%.2g", r.ErrorBound)
	}
	s := r.Stats
	fmt.Fprintf(t, "\nwork\t%d candidates, %d kept, largest family %d, %.3f s\n", s.Candidates, s.Kept, s.LargestFamily, s.Seconds)
	return t.Flush()
}

func answerRows(r *solve.Result) [][2]string {
	if !r.Found {
		return [][2]string{{"found", "no"}}
	}
	rows := [][2]string{{"found", "yes"}, {"value", r.Value.String()}}
	if r.Unproved {
		rows = append(rows, [2]string{"optimal", "not proved"})
	}
	if r.Vertices != nil {
		rows = append(rows, [2]string{"vertices", joinEach(*r.Vertices, " ", word)})
	}
	if r.Edges != nil {
		rows = append(rows, [2]string{"edges", joinEach(*r.Edges, ", ", func(e [2]string) string { return word(e[0]) + " " + word(e[1]) })})
	}
	if r.Mapping != nil {
		image := func(u string) string { return word(u) + " → " + word(r.Mapping[u]) }
		rows = append(rows, [2]string{"mapping", joinEach(slices.Sorted(maps.Keys(r.Mapping)), ", ", image)})
	}
	if r.Chosen != nil {
		rows = append(rows, [2]string{"chosen", joinEach(*r.Chosen, " ", strconv.Itoa)})
	}
	return rows
}

func joinEach[T any](items []T, separator string, text func(T) string) string {
	if len(items) == 0 {
		return "(none)"
	}
	parts := make([]string, len(items))
	for i, item := range items {
		parts[i] = text(item)
	}
	return strings.Join(parts, separator)
}

// word quotes a label that would not stand as one word in a list.
func word(label string) string {
	if label == "" || strings.ContainsFunc(label, func(r rune) bool { return r == ' ' || r == ',' || r == '"' || !unicode.IsPrint(r) }) {
		return strconv.Quote(label)
	}
	return label
}

// printable keeps a user's text from steering the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
