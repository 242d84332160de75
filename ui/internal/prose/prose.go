// Package prose reads and draws the text of lessons and exercises, with its bold parts, terms and formulas.
package prose

import (
	"cmp"
	"slices"
	"strings"
)

// Span is a stretch of text in one style.
type Span struct {
	Text string
	Bold bool
	// Term is the entry of the glossary that it stands for.
	Term string
	script
}

// script says how part of a formula stands to the line. Its zero value is plain text.
type script struct {
	// shrink is how much smaller the type is, and rise how far above the line it stands, both in ems.
	shrink, rise float64
	// under sets it below or above the span before, and not after it. centred lines their middles up.
	under, centred bool
	// spoken stands before it when it is read out.
	spoken string
}

// Text is a paragraph.
type Text []Span

// Marked reads **bold** parts and [[terms]], which may be written [[shown|term]].
func Marked(source string) Text {
	var text Text
	for i, part := range strings.Split(source, "**") {
		bold := i%2 == 1
		for part != "" {
			plain, rest, _ := strings.Cut(part, "[[")
			inside, after, _ := strings.Cut(rest, "]]")
			shown, term, _ := strings.Cut(inside, "|")
			text = append(text, Span{Text: plain, Bold: bold}, Span{Text: shown, Bold: bold, Term: cmp.Or(term, shown)})
			part = after
		}
	}
	return slices.DeleteFunc(text, func(s Span) bool { return s.Text == "" })
}

// Plain takes a text as it is.
func Plain(source string) Text {
	if source == "" {
		return nil
	}
	return Text{{Text: source}}
}

// Formulas reads only the formulas in a text.
func Formulas(source string) Text { return Plain(source).WithFormulas() }

// WithFormulas sets what stands between dollar signs as a formula. What it does not understand stays as it was written.
func (t Text) WithFormulas() Text {
	var text Text
	for _, span := range t {
		for rest := span.Text; rest != ""; {
			before, formula, after := cutFormula(rest)
			for _, part := range append(Text{{Text: before}}, formula...) {
				part.Bold, part.Term = span.Bold, span.Term
				text = append(text, part)
			}
			rest = after
		}
	}
	return slices.DeleteFunc(text, func(s Span) bool { return s.Text == "" })
}

// String is the text as it is read out.
func (t Text) String() string {
	var spoken strings.Builder
	for i, span := range t {
		if i > 0 && t[i-1].spoken != "" && span.spoken == "" && !strings.ContainsAny(span.Text[:min(1, len(span.Text))], " .,:;") {
			spoken.WriteString(" ")
		}
		spoken.WriteString(span.spoken + span.Text)
	}
	return strings.ReplaceAll(spoken.String(), "\u00a0", " ")
}

// Opening is the text as far as it can be written on a plain line, with an ellipsis for the rest.
func (t Text) Opening() string {
	end := slices.IndexFunc(t, func(s Span) bool { return s.script != script{} })
	if end < 0 {
		return t.String()
	}
	plain := t[:end].String()
	return strings.TrimRight(plain[:strings.LastIndex(plain, " ")+1], " ") + " …"
}
