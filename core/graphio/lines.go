package graphio

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"repsets/core/graph"
)

// lines reads the formats that have one record to a line, a word at a time.
// The first fault sticks in err and ends the reading, so that a record's
// grammar can be written without a check after every word.
type lines struct {
	text   string // after this line
	rest   string // of this line
	number int
	// comments counts those that nextData has passed.
	comments int
	err      error
}

// next moves to the next line that is not blank.
func (l *lines) next() bool {
	for l.err == nil && l.text != "" {
		l.rest, l.text, _ = strings.Cut(l.text, "\n")
		l.number++
		if l.rest = strings.TrimSpace(l.rest); l.rest != "" {
			return true
		}
	}
	return false
}

// nextData moves to the next line that is neither blank nor a comment.
func (l *lines) nextData() bool {
	for l.next() {
		if !l.comment() {
			return true
		}
		l.comments++
	}
	return false
}

// token takes the next word, from a later line if this one has no more.
func (l *lines) token() string {
	if l.rest == "" && !l.nextData() {
		return ""
	}
	return l.word()
}

// check records err, unless that is nil, as this line's fault.
func (l *lines) check(err error) {
	if l.err == nil {
		l.err = atLine(l.number, err)
	}
}

func (l *lines) fail(format string, args ...any) { l.check(fmt.Errorf(format, args...)) }

// word takes the next word of the line, which is empty at its end.
func (l *lines) word() (word string) {
	word, l.rest = cutWord(l.rest)
	return word
}

// cutWord splits text, which starts with no space, at its first run of spaces.
func cutWord(text string) (word, rest string) {
	for i, r := range text {
		if (r <= ' ' || r >= utf8.RuneSelf) && unicode.IsSpace(r) {
			return text[:i], strings.TrimLeftFunc(text[i:], unicode.IsSpace)
		}
	}
	return text, ""
}

// numeric reports whether the rest of the line starts with a digit.
func (l *lines) numeric() bool { return l.rest != "" && '0' <= l.rest[0] && l.rest[0] <= '9' }

// comment reports whether the rest of the line is a comment that starts with a sign.
func (l *lines) comment() bool { return isComment(l.rest) }

func isComment(line string) bool {
	return line != "" && (line[0] == '#' || line[0] == '%' || strings.HasPrefix(line, "//"))
}

// end requires that the line says no more.
func (l *lines) end() {
	if l.rest != "" && !l.comment() {
		l.fail("the line should end before %.40q", l.rest)
	}
}

// count takes a whole number, and fails with tooMany if that is above most.
func (l *lines) count(what string, most int, tooMany error) int {
	word := l.word()
	n, err := strconv.ParseUint(word, 10, 31)
	switch {
	case word == "":
		l.fail("the number of %s is missing", what)
	case errors.Is(err, strconv.ErrSyntax):
		l.fail("the number of %s is %.40q, which is not a whole number", what, word)
	case err != nil || int(n) > most:
		l.fail("the file claims %.40s %s: %w", word, what, tooMany)
	default:
		return int(n)
	}
	return 0
}

func (l *lines) vertexCount() int { return l.count("vertices", graph.MaxVertices, errManyVertices) }

func (l *lines) edgeCount() int { return l.count("edges", graph.MaxEdges, errManyEdges) }

// index takes a number from 1 to n, and counts it from 0.
func (l *lines) index(what string, n int) int {
	word := l.word()
	i, err := strconv.Atoi(word)
	switch {
	case word == "":
		l.fail("a %s is missing", what)
	case err != nil || i < 1 || i > n:
		l.fail("%s %.40q is not a number from 1 to %d", what, word, n)
	default:
		return i - 1
	}
	return 0
}

// edge takes "u v" or "u v weight".
func (l *lines) edge(b *builder, s sense) {
	u, v := l.index("vertex", b.Graph.N()), l.index("vertex", b.Graph.N())
	if l.check(b.edge(u, v, s)); l.err == nil && !l.comment() {
		l.check(b.weigh(b.lastEdge(), l.word()))
	}
	l.end()
}

// label takes the comment `label 3 "name"`, by which a numbered format keeps
// names. Any other comment says nothing.
func (l *lines) label(b *builder) {
	if l.word() != "label" {
		return
	}
	v, errV := strconv.Atoi(l.word())
	name, errName := strconv.Unquote(l.rest)
	if errV == nil && errName == nil && 1 <= v && v <= b.Graph.N() && utf8.ValidString(name) {
		b.details[v-1].name = strings.Clone(name)
	}
}

// promised compares the count that a header gives with what the file holds.
func promised(line int, noun string, claimed, found int) error {
	if claimed == found {
		return nil
	}
	return fmt.Errorf("line %d: the header promises %s, but the file has %d", line, plural(claimed, noun), found)
}
