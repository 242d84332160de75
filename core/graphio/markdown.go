package graphio

import (
	"cmp"
	"strings"
)

// isRule reports whether a line is the one under the head of a Markdown table.
func isRule(line string) bool {
	return strings.Trim(line, "|-: \t") == "" && strings.Contains(line, "|") && strings.Contains(line, "-")
}

func isMarkdown(text string) bool {
	for l := (&lines{text: text}); l.number < 40 && l.next(); {
		if isRule(l.rest) {
			return true
		}
	}
	return false
}

// readMarkdown takes the rule, the outer bars and the emphasis off a table, and reads what is left. Its lines keep their numbers.
func readMarkdown(b *builder, text string) error {
	var plain strings.Builder
	for line := range strings.Lines(strings.NewReplacer("**", "", "`", "").Replace(text)) {
		if line = strings.TrimSpace(line); !isRule(line) {
			plain.WriteString(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"))
		}
		plain.WriteByte('\n')
	}
	b.opt.Format, b.opt.Header = "", cmp.Or(b.opt.Header, "yes")
	err := readRows(b, rows{text: plain.String(), separator: '|'})
	b.Format = "markdown"
	return err
}
