package lab

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/ui/internal/edit"
)

// ground names the elements of some matroids.
type ground []string

func groundOf(m *document.Matroids) ground {
	names := make(ground, edit.GroundSize(m))
	for e := range names {
		if names[e] = strconv.Itoa(e); e < len(m.Names) {
			names[e] = m.Names[e]
		}
	}
	return names
}

// word is an element's name as it is typed: without spaces.
func (g ground) word(e int) string {
	if e >= len(g) {
		return strconv.Itoa(e)
	}
	return strings.Join(strings.Fields(g[e]), "_")
}

func (g ground) index() map[string]int {
	index := make(map[string]int, len(g))
	for e := range g {
		index[g.word(e)] = e
	}
	return index
}

// format writes a list to a line, each followed by " : " and its note if there is one.
func (g ground) format(lists [][]int, note func(i int) string) string {
	var text strings.Builder
	for i, list := range lists {
		for k, e := range list {
			if k > 0 {
				text.WriteByte(' ')
			}
			text.WriteString(g.word(e))
		}
		if len(list) == 0 {
			text.WriteString("∅")
		}
		if note != nil {
			text.WriteString(" : " + note(i))
		}
		text.WriteByte('\n')
	}
	return text.String()
}

// line is a list of elements and what follows its colon.
type line struct {
	number   int
	elements []int
	note     string
}

// parse reads what format writes. It also takes braces and commas, and skips blank lines.
func (g ground) parse(text string) ([]line, error) {
	var lines []line
	index := g.index()
	for i, raw := range listsOf(text) {
		l := line{number: i + 1, elements: []int{}}
		raw, l.note = cutNote(index, raw)
		for token := range strings.FieldsSeq(raw) {
			for _, name := range namesIn(index, token) {
				e, known := index[name]
				if !known {
					return nil, fmt.Errorf("line %d: there is no element %.30q; Rename, beside the elements, changes their names", l.number, name)
				} else if slices.Contains(l.elements, e) {
					return nil, fmt.Errorf("line %d: %.30q is there twice", l.number, name)
				}
				l.elements = append(l.elements, e)
			}
		}
		lines = append(lines, l)
	}
	return lines, nil
}

// setBreak is where one set in braces ends and the next begins.
var setBreak = regexp.MustCompile(`\}[\s,;]*\{`)

// listsOf gives each list with the index of its line, which may have several in braces.
func listsOf(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for i, raw := range strings.Split(text, "\n") {
			for _, list := range setBreak.Split(raw, -1) {
				if strings.TrimSpace(raw) != "" && !yield(i, list) {
					return
				}
			}
		}
	}
}

func cutNote(index map[string]int, raw string) (list, note string) {
	if colon := strings.LastIndex(raw, ":"); colon >= 0 && !isName(index, wordAt(raw, colon)) {
		return raw[:colon], strings.TrimSpace(raw[colon+1:])
	}
	return raw, ""
}

func namesIn(index map[string]int, token string) []string {
	if isName(index, token) {
		return []string{token}
	}
	return strings.FieldsFunc(token, func(r rune) bool { return strings.ContainsRune("{},;∅", r) })
}

// adopting is the ground with the names in the text that it lacks. They go to elements that the text does not use, and then to new ones.
func (g ground) adopting(text string) ground {
	index, used := g.index(), make([]bool, len(g))
	var fresh []string
	for _, raw := range listsOf(text) {
		raw, _ = cutNote(index, raw)
		for token := range strings.FieldsSeq(raw) {
			for _, name := range namesIn(index, token) {
				if e, known := index[name]; known {
					used[e] = true
				} else if len(fresh) < mostEdited && !slices.Contains(fresh, name) {
					fresh = append(fresh, name)
				}
			}
		}
	}
	slices.SortFunc(fresh, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	names := slices.Clone(g)
	for e := 0; e < len(g) && len(fresh) > 0; e++ {
		if !used[e] {
			names[e], fresh = fresh[0], fresh[1:]
		}
	}
	return append(names, fresh[:min(len(fresh), max(mostEdited-len(g), 0))]...)
}

// parseNames reads new names for the first elements. The others keep old ones.
func (g ground) parseNames(text string) (ground, error) {
	names := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("{},;", r) })
	for e, name := range names {
		if slices.Contains(names[:e], name) {
			return nil, fmt.Errorf("%.30q is there twice", name)
		}
	}
	if len(names) > len(g) {
		return nil, fmt.Errorf("there are %d elements, and this names %d", len(g), len(names))
	}
	for _, old := range slices.Concat(g[len(names):], g) {
		if len(names) < len(g) && !slices.Contains(names, old) {
			names = append(names, old)
		}
	}
	return names, nil
}

// wordAt is the run of characters around position i that has no space in it.
func wordAt(s string, i int) string {
	return strings.Fields(s[strings.LastIndexAny(s[:i], " \t")+1:])[0]
}

func isName(index map[string]int, token string) bool {
	_, ok := index[token]
	return ok
}

func (g ground) parseFamily(text string) (sets [][]int, weights []graph.Weight, err error) {
	lines, err := g.parse(text)
	if err != nil {
		return nil, nil, err
	}
	weighted := slices.ContainsFunc(lines, func(l line) bool { return l.note != "" })
	for _, l := range lines {
		if sets = append(sets, l.elements); !weighted {
			continue
		}
		w, _, err := graph.ParseWeight(cmp.Or(l.note, "1"))
		if err != nil {
			return nil, nil, fmt.Errorf("line %d: %w", l.number, err)
		}
		weights = append(weights, w)
	}
	return sets, weights, nil
}

func (g ground) parseClasses(text string) (classes [][]int, capacities []int, err error) {
	lines, err := g.parse(text)
	if err != nil {
		return nil, nil, err
	}
	seen := make([]bool, len(g))
	for _, l := range lines {
		capacity, err := strconv.Atoi(cmp.Or(l.note, "1"))
		if err != nil || capacity < 0 || capacity > graph.MaxVertices {
			return nil, nil, fmt.Errorf("line %d: the capacity %.20q is not a whole number from 0 to 200,000", l.number, l.note)
		}
		for _, e := range l.elements {
			if seen[e] {
				return nil, nil, fmt.Errorf("line %d: %q is already in another class", l.number, g[e])
			}
			seen[e] = true
		}
		classes, capacities = append(classes, l.elements), append(capacities, capacity)
	}
	if e := slices.Index(seen, false); e >= 0 {
		return nil, nil, fmt.Errorf("the element %q is in no class", g[e])
	}
	return classes, capacities, nil
}

func formatMatrix(rows [][]int64) string {
	width := 0
	for _, row := range rows {
		for _, x := range row {
			width = max(width, len(strconv.FormatInt(x, 10)))
		}
	}
	var text strings.Builder
	for _, row := range rows {
		for _, x := range row {
			fmt.Fprintf(&text, "%*d ", width, x)
		}
		text.WriteByte('\n')
	}
	return text.String()
}

func parseMatrix(text string) ([][]int64, error) {
	var rows [][]int64
	for i, raw := range strings.Split(strings.ReplaceAll(text, "−", "-"), "\n") {
		var row []int64
		for token := range strings.FieldsFuncSeq(raw, func(r rune) bool { return strings.ContainsRune(" \t\r,;[]", r) }) {
			x, err := strconv.ParseInt(token, 10, 64)
			if err != nil {
				return nil, fmt.Errorf("line %d: %.20q is not a whole number", i+1, token)
			}
			row = append(row, x)
		}
		if len(rows) > 0 && len(row) > 0 && len(row) != len(rows[0]) {
			return nil, fmt.Errorf("line %d has %d entries, but the first row has %d", i+1, len(row), len(rows[0]))
		} else if len(row) > 0 {
			rows = append(rows, row)
		}
	}
	if len(rows) == 0 {
		return nil, errors.New("the matrix has no rows")
	}
	return rows, nil
}
