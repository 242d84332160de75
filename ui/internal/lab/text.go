package lab

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/internal/english"
	"repsets/ui/internal/edit"
)

// ground names the elements of some matroids.
type ground []string

func groundOf(m *document.Matroids) ground {
	names := make(ground, edit.GroundSize(m))
	for e := range names {
		if names[e] = strconv.Itoa(e); e < len(m.Names) && strings.TrimSpace(m.Names[e]) != "" {
			names[e] = m.Names[e]
		}
	}
	return names
}

// plainName is a name that needs no quotation marks: letters, digits or symbols, perhaps with dashes between them and primes after them.
var plainName = regexp.MustCompile(`^-?[\pL\pN\pM\p{So}_]+(?:[-–][\pL\pN\pM\p{So}_]+)*['’′]*$`)

// key is a name as it is looked up: with _ for its spaces.
func key(name string) string { return strings.Join(strings.Fields(name), "_") }

// word is an element's name as it is typed.
func (g ground) word(e int) string {
	if e >= len(g) {
		return strconv.Itoa(e)
	}
	if word := key(g[e]); plainName.MatchString(word) {
		return word
	}
	return strconv.Quote(g[e])
}

// namesakes stands in an index for a name that several elements have.
const namesakes = -1

func (g ground) index() map[string]int {
	index := make(map[string]int, len(g))
	for e, name := range g {
		if _, taken := index[key(name)]; taken {
			e = namesakes
		}
		index[key(name)] = e
	}
	return index
}

// format writes a list to a line, each followed by " : " and its note if there is one.
func (g ground) format(lists [][]int, note func(i int) string) string {
	var text strings.Builder
	words := map[int]string{} // Each is worked out once, since this runs in every frame.
	for i, list := range lists {
		for k, e := range list {
			if k > 0 {
				text.WriteByte(' ')
			}
			if words[e] == "" {
				words[e] = g.word(e)
			}
			text.WriteString(words[e])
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

// checkName refuses a new name that holds punctuation, unless it is in quotation marks.
func checkName(name item) error {
	if name.quoted || plainName.MatchString(name.word) {
		return nil
	}
	return atLine(name.line, "%.30q is not understood; a name with punctuation needs quotation marks", name.word)
}

// elements looks up the names in each list.
func (g ground) elements(lists []list) (sets [][]int, err error) {
	index := g.index()
	for _, l := range lists {
		set := []int{}
		for _, name := range l.words {
			switch e, known := index[key(name.word)]; {
			case !known:
				return nil, cmp.Or(checkName(name), atLine(name.line, "there is no element %.30q; Rename, beside the elements, changes their names", name.word))
			case e == namesakes:
				return nil, atLine(name.line, "several elements are called %.30q; Rename, beside the elements, changes their names", name.word)
			case slices.Contains(set, e):
				return nil, atLine(name.line, "%.30q is there twice", name.word)
			default:
				set = append(set, e)
			}
		}
		sets = append(sets, set)
	}
	return sets, nil
}

// adopting is the ground with the names in the lists that it lacks. They go to elements that the lists do not use, and then to new ones.
func (g ground) adopting(lists []list) (ground, error) {
	index, seen := g.index(), map[string]bool{}
	var fresh []string
	for _, l := range lists {
		for _, name := range l.words {
			if _, known := index[key(name.word)]; !known && !seen[key(name.word)] {
				if err := checkName(name); err != nil {
					return nil, err
				}
				fresh = append(fresh, name.word)
			}
			if seen[key(name.word)] = true; len(seen) > max(mostEdited, len(g)) {
				return nil, atLine(name.line, "%.30q is one element too many; the Lab edits up to %d", name.word, mostEdited)
			}
		}
	}
	slices.SortFunc(fresh, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
	names := slices.Clone(g)
	for e := 0; e < len(g) && len(fresh) > 0; e++ {
		if !seen[key(g[e])] {
			names[e], fresh = fresh[0], fresh[1:]
		}
	}
	return append(names, fresh...), nil
}

// parseNames reads new names for the first elements. The others keep old ones.
func (g ground) parseNames(text string) (ground, error) {
	items, err := scan(text)
	if err != nil {
		return nil, err
	}
	for len(items) == 1 && items[0].isBrackets() && items[0].note == "" {
		items = items[0].inside
	}
	if len(items) > len(g) {
		return nil, fmt.Errorf("there are %d elements, and this names %d", len(g), len(items))
	}
	var names ground
	index, taken := g.index(), map[string]bool{}
	for _, it := range items {
		name := it.word
		switch e, known := index[key(name)]; {
		case it.isBrackets() || it.note != "":
			return nil, atLine(it.line, "a name with brackets or a colon needs quotation marks")
		case taken[key(name)]:
			return nil, atLine(it.line, "%.30q is there twice", name)
		case !known && checkName(it) != nil:
			return nil, checkName(it)
		case known && e != namesakes && !it.quoted:
			name = g[e] // It keeps its spaces.
		}
		names = append(names, name)
		taken[key(name)] = true
	}
	for _, old := range slices.Concat(g[len(names):], g) {
		if len(names) < len(g) && !taken[key(old)] {
			names = append(names, old)
			taken[key(old)] = true
		}
	}
	if len(names) < len(g) {
		return nil, fmt.Errorf("there are %d elements, and each needs a name of its own", len(g))
	}
	return names, nil
}

// weightsOf is nil if no list has a weight. Otherwise a list without one weighs 1.
func weightsOf(lists []list) (weights []graph.Weight, err error) {
	if !slices.ContainsFunc(lists, func(l list) bool { return l.note != "" }) {
		return nil, nil
	}
	for _, l := range lists {
		w, _, err := graph.ParseWeight(cmp.Or(l.note, "1"))
		if err != nil {
			return nil, atLine(l.line, "%w", err)
		}
		weights = append(weights, w)
	}
	return weights, nil
}

// refuseNotes is for lists that take no number. The noun names one of them.
func refuseNotes(lists []list, noun string) error {
	for _, l := range lists {
		if l.note != "" {
			return atLine(l.line, "a %s has no weight; remove the colon and %.20q", noun, l.note)
		}
	}
	return nil
}

// typedSets is what the text of a family or of some blocks says.
type typedSets struct {
	lists []list
	names ground
	sets  [][]int
}

// parseSets reads sets of the matroids' elements. Those of a lone uniform matroid are all alike, so they can take the text's own names.
func parseSets(m *document.Matroids, text string) (t typedSets, err error) {
	if t.lists, err = readLists(text); err != nil {
		return t, err
	}
	if t.names = groundOf(m); edit.IsLoneUniform(m) {
		if t.names, err = t.names.adopting(t.lists); err != nil {
			return t, err
		}
	}
	t.sets, err = t.names.elements(t.lists)
	return t, err
}

func (g ground) parseClasses(text string) (classes [][]int, capacities []int, err error) {
	lists, err := readLists(text)
	if err != nil {
		return nil, nil, err
	}
	if classes, err = g.elements(lists); err != nil {
		return nil, nil, err
	}
	seen := make([]bool, len(g))
	for i, l := range lists {
		capacity, err := strconv.Atoi(cmp.Or(l.note, "1"))
		if err != nil || capacity < 0 || capacity > graph.MaxVertices {
			return nil, nil, atLine(l.line, "the capacity %.20q is not a whole number from 0 to 200,000", l.note)
		}
		for _, e := range classes[i] {
			if seen[e] {
				return nil, nil, atLine(l.line, "%q is already in another class", g[e])
			}
			seen[e] = true
		}
		capacities = append(capacities, capacity)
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
	lists, err := readLists(text)
	if err = cmp.Or(err, refuseNotes(lists, "row")); err != nil {
		return nil, err
	}
	if len(lists) == 0 || len(lists[0].words) == 0 {
		return nil, errors.New("the matrix has no first row")
	}
	rows := make([][]int64, len(lists))
	for i, l := range lists {
		if width := len(lists[0].words); len(l.words) != width {
			return nil, atLine(l.line, "a row has %s, but the first has %d", english.Counted(len(l.words), "entry", "entries"), width)
		}
		for _, entry := range l.words {
			x, err := parseWhole(entry.word)
			if err != nil {
				return nil, atLine(entry.line, "%w", err)
			}
			rows[i] = append(rows[i], x)
		}
	}
	return rows, nil
}

func parseWhole(text string) (int64, error) {
	x, err := strconv.ParseInt(strings.ReplaceAll(strings.TrimSpace(text), "−", "-"), 10, 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, fmt.Errorf("%.24q has too many digits", text)
	case err != nil:
		return 0, fmt.Errorf("%.24q is not a whole number", text)
	}
	return x, nil
}
