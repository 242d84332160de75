package graphio

import (
	"errors"
	"fmt"
	"strings"

	"repsets/internal/notation"
)

// arrowsFit tells typed edges from a table whose names have hyphens, as in "Saint-Denis Clermont-Ferrand" or "user-1 17".
func arrowsFit(text string) (f fit, fits bool) {
	stem, hyphenated, numbered, count := "", true, true, 0
	fits = mostLines(text, func(line string) bool {
		all, err := notation.Statements(line[:min(len(line), 1<<22)])
		if err != nil || len(all) == 0 || len(all[0].Links) == 0 {
			_, heading := notation.CutLabel(line)
			return heading && err == nil || strings.Contains(line, "->") && !strings.ContainsAny(line, "\",;\t{")
		}
		s := all[0]
		if count++; count == 1 {
			stem = s.Names[0]
		}
		dashed := s.Links[0].Way == notation.Unstated
		hyphenated = hyphenated && dashed && len(all) == 2
		numbered = numbered && dashed && s.Weight != "" && s.Names[0] == stem && len(stem) > 1 && isDigits(s.Names[1])
		return true
	})
	if count > 1 && (hyphenated || numbered) {
		return possible, fits
	}
	return sure, fits
}

// readArrows reads edges as people type them: "a-b 3", "a -> b: 2" or "1-2, 2-3". A name alone on a line is a vertex.
func readArrows(b *builder, text string) error {
	var fits bool
	if b.fit, fits = arrowsFit(text); !fits && b.opt.Format == "" {
		return errUnfit
	}
	l, weights := &lines{text: text}, decimals{b: b}
	for l.next() {
		if l.comment() {
			b.Graph.Directed = b.Graph.Directed || saysDirected(l.rest)
			continue
		}
		all, err := notation.Statements(l.rest)
		l.check(err)
		for i := 0; i < len(all) && l.err == nil; i++ {
			if l.check(addStatement(b, all[i])); l.err == nil && len(all[i].Links) > 0 {
				l.err = weights.weigh(b.lastEdge(), l.number, all[i].Weight)
			}
		}
	}
	if l.err != nil {
		return l.err
	}
	trusted := b.opt.Format != "" || strings.Contains(text, `"`)
	for _, name := range b.Graph.Labels {
		word, more := cutWord(name)
		if _, known := b.index.find(word); known && more != "" && !trusted {
			return fmt.Errorf("%.40q could be one name or several; put it in quotation marks, or commas between them", name)
		}
	}
	return weights.finish()
}

func addStatement(b *builder, s notation.Statement) error {
	if len(s.Links) > 1 && s.Weight != "" {
		return errors.New("a weight follows a chain of several edges; give each edge a line")
	}
	_, err := b.vertex(s.Names[0])
	for i := 0; i < len(s.Links) && err == nil; i++ {
		if way := s.Links[i].Way; way == notation.Backwards {
			err = b.join(s.Names[i+1], s.Names[i], oneWay)
		} else {
			err = b.join(s.Names[i], s.Names[i+1], [...]sense{notation.Both: twoWay, notation.Forwards: oneWay}[way])
		}
	}
	return err
}
