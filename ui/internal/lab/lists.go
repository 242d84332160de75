package lab

import (
	"cmp"
	"slices"
)

// list is the words of one set, block, class or row, and what follows its colon.
type list struct {
	line  int
	words []item
	note  string
}

// readLists finds the lists in a text. Each has a line or brackets of its own, or is parted from the next more strongly than its words are.
func readLists(text string) ([]list, error) {
	items, err := scan(text)
	if err != nil {
		return nil, err
	}
	return listsInEach(splitAt(items, lineGap))
}

// split cuts items wherever cuts holds for two neighbours.
func split(items []item, cuts func(before, after item) bool) (pieces [][]item) {
	start := 0
	for i := range items {
		if i+1 == len(items) || cuts(items[i], items[i+1]) {
			pieces = append(pieces, items[start:i+1])
			start = i + 1
		}
	}
	return pieces
}

func splitAt(items []item, g gap) [][]item {
	return split(items, func(_, after item) bool { return after.gap == g })
}

func listsInEach(pieces [][]item) (all []list, err error) {
	for _, piece := range pieces {
		lists, err := listsIn(piece)
		if err != nil {
			return nil, err
		}
		all = append(all, lists...)
	}
	return all, nil
}

// listsIn reads one or more items.
func listsIn(items []item) ([]list, error) {
	if slices.ContainsFunc(items, item.isBrackets) {
		return listsInBrackets(items)
	}
	noted := split(items, func(before, _ item) bool { return before.note != "" })
	if len(noted) == 1 {
		return listsOfWords(items)
	}
	for _, piece := range noted[1:] {
		if piece[0].gap == spaceGap && piece[len(piece)-1].note == "" {
			return nil, atLine(piece[0].line, "%.30q is too much after the colon, which takes one number", piece[0].word)
		}
	}
	return listsInEach(noted)
}

func listsInBrackets(items []item) (all []list, err error) {
	for _, it := range items {
		if !it.isBrackets() {
			return nil, atLine(it.line, "%.30q stands outside the brackets; a number for a set goes after a colon, as in {a,b}:3", it.word)
		}
		lists := []list{{line: it.line}}
		if len(it.inside) > 0 {
			if lists, err = listsIn(it.inside); err != nil {
				return nil, err
			}
		}
		if it.note != "" && (len(lists) > 1 || lists[0].note != "") {
			return nil, atLine(it.line, "it is unclear which set %.20q belongs to; each set takes one number of its own", it.note)
		}
		lists[0].note = cmp.Or(it.note, lists[0].note)
		all = append(all, lists...)
	}
	return all, nil
}

// listsOfWords reads "a, b" as one list and "a b, c d" as two. It refuses "a b, c", which could be either.
func listsOfWords(words []item) ([]list, error) {
	strongest := spaceGap
	for _, word := range words[1:] {
		strongest = max(strongest, word.gap)
	}
	pieces := splitAt(words, strongest)
	if len(pieces) == len(words) {
		return []list{{words[0].line, words, words[len(words)-1].note}}, nil
	}
	for _, piece := range pieces {
		if len(piece) == 1 {
			return nil, atLine(piece[0].line, "it is unclear what %.30q belongs to; use one kind of separator, or brackets", piece[0].word)
		}
	}
	return listsInEach(pieces)
}
