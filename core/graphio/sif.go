package graphio

import (
	"fmt"
	"strings"
)

// isRelation reports whether a word is one that Cytoscape and its users put between two names.
func isRelation(word string) bool {
	return is(word, "pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "activates", "inhibits", "binds") || hasPrefix(word, "interact")
}

// readSIF reads Cytoscape's simple interactions: a name, a relation, and one name or more. Tabs, if there are any, separate them.
func readSIF(b *builder, text string) error {
	l := &lines{text: text}
	b.fit = possible
	split, guessing := strings.Fields, b.opt.Format == ""
	if strings.Contains(text, "\t") {
		split = func(line string) []string { return strings.FieldsFunc(line, func(c rune) bool { return c == '\t' }) }
	}
	relations := map[string]bool{}
	count, known, linked := 0, true, false
	for l.nextData() {
		fields := split(l.rest)
		if len(fields) == 2 || len(fields) > 2 && guessing && (!isLetter(fields[1][0]) || len(relations) > sampled) {
			l.fail("a line needs a name, a relation and another name")
			break
		}
		before := b.Graph.N()
		_, err := b.vertex(strings.TrimSpace(fields[0]))
		if l.check(err); len(fields) == 1 {
			continue
		}
		count++
		relations[fields[1]], known = true, known && isRelation(fields[1])
		linked = linked || b.Graph.N() == before
		for _, name := range fields[2:] {
			l.check(b.join(strings.TrimSpace(fields[0]), strings.TrimSpace(name), unstated))
		}
	}
	if l.err != nil || !guessing {
		return l.err
	}
	for relation := range relations {
		if _, isName := b.index.find(relation); isName {
			return errUnfit
		}
	}
	switch {
	case count > 0 && known:
		b.fit = sure
	case !linked || 2*len(relations) > count:
		return fmt.Errorf("%w, whose middle column repeats a few relations", errUnfit)
	}
	return nil
}
