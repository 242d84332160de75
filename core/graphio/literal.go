package graphio

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/goccy/go-json"

	"repsets/core/internal/textfile"
)

// value is a piece of Python, Sage, Mathematica or JSON: a word, a string, a list in brackets, or two values with a sign between them.
type value struct {
	// text is a word or a string, the sign of a pair, or the name before the bracket of a call.
	text  string
	items []value
	line  int32
	// kind is the opening bracket, or one of those below.
	kind byte
}

const (
	aWord   = 'w'
	aString = 's'
	aPair   = 'p'
)

// mostValues bounds the tree. It allows the largest graph a weight on every edge, and a matrix of 3,000 rows.
const mostValues = 10_000_000

var (
	// literalStart is a bracket, perhaps after "name =" or the name of a function.
	literalStart = regexp.MustCompile(`^(?:(?:(?:let|var|const) +)?[\pL_][\w.]* *:?= *(?:[\w.]+ *)?[\[({]|(?:\w+\.)*(?:Graph|DiGraph|[mM]atrix|array|\w*AdjacencyGraph|add_?\w*(?:[eE]dge|[nN]ode)\w*)[\[(]|[\[({])`)
	// literalSigns has each sign before those that it starts with.
	literalSigns = []string{"<->", "->", `\[UndirectedEdge]`, `\[DirectedEdge]`, "\uf3d4", "\uf3d5", "→", "↔", ":=", ":", "="}
)

// isLiteral tells code from a line of graph6, and from a table whose first name has brackets.
func isLiteral(text string) bool {
	l := &lines{text: withoutImports(text)}
	if !l.nextData() {
		return false
	}
	start := literalStart.FindString(l.rest[:min(len(l.rest), 200)])
	if len(start) != 1 {
		return start != ""
	}
	inside := l.rest[1:]
	if end := strings.IndexAny(inside, ")]}"); end >= 0 {
		inside = inside[:end]
	}
	_, sixBits := parseSixBit(l.rest)
	return l.rest == start || !sixBits && strings.ContainsAny(inside, ",:[({>;→↔\\")
}

// literalParser builds the tree. The first fault sticks in err, and empties the text.
type literalParser struct {
	text        string
	line        int32
	depth, size int
	err         error
	// open holds the items of the lists that are not closed yet, so that each list is allocated once.
	open []value
}

// parseLiteral gives the values that stand in a text, as one list with no bracket.
func parseLiteral(text string) (value, error) {
	p := &literalParser{text: text, line: 1}
	all := p.list(value{line: 1}, 0)
	return all, p.err
}

func (p *literalParser) fail(err error) {
	if p.err == nil {
		p.err = atLine(int(p.line), err)
	}
	p.text = ""
}

// skip passes spaces and comments, and the signs in also.
func (p *literalParser) skip(also string) {
	for p.text != "" {
		n := 1
		switch c := p.text[0]; {
		case c == '\n':
			p.line++
		case c == '#' || strings.HasPrefix(p.text, "//"):
			comment, _, _ := strings.Cut(p.text, "\n")
			n = len(comment)
		case strings.HasPrefix(p.text, "\u00a0"):
			n = 2
		case c > ' ' && strings.IndexByte(also, c) < 0:
			return
		}
		p.text = p.text[n:]
	}
}

// list reads items up to the closing bracket, or with 0 to the end. Inside a bracket, semicolons end the rows of a matrix.
func (p *literalParser) list(v value, closing byte) value {
	if p.depth++; p.depth > textfile.MaxDepth+1 {
		p.fail(textfile.ErrTooDeep)
	}
	start, row := len(p.open), len(p.open)
	endRow := func() {
		p.open = append(p.open[:row], value{items: slices.Clone(p.open[row:]), line: p.line, kind: '['})
		row++
	}
	for p.skip(","); p.text != "" && (p.text[0] != closing || closing == 0); p.skip(",") {
		if p.text[0] != ';' {
			item := p.item()
			p.open = append(p.open, item)
		} else if p.text = p.text[1:]; closing != 0 {
			endRow()
		}
	}
	if row > start && row < len(p.open) {
		endRow()
	}
	if p.text != "" {
		p.text = p.text[1:]
	} else if closing != 0 {
		p.line = v.line
		p.fail(fmt.Errorf("this line's %q is never closed", v.kind))
	}
	v.items, p.open = slices.Clone(p.open[start:]), p.open[:start]
	p.depth--
	return v
}

func signAt(text string) string {
	if text == "" || !strings.ContainsRune("<-\\:=", rune(text[0])) && text[0] < 0x80 {
		return ""
	}
	for _, sign := range literalSigns {
		if strings.HasPrefix(text, sign) {
			return sign
		}
	}
	return ""
}

// item reads a value, or two with a sign between them.
func (p *literalParser) item() value {
	left := p.value()
	p.skip("")
	sign := signAt(p.text)
	if sign == "" {
		return left
	}
	p.text = p.text[len(sign):]
	p.skip("")
	return value{text: sign, items: []value{left, p.value()}, line: left.line, kind: aPair}
}

func (p *literalParser) value() value {
	v := value{line: p.line, kind: aWord}
	if p.size++; p.size > mostValues {
		p.fail(errors.New("the file is past the limit of 10,000,000 values"))
	}
	if p.text != "" && (p.text[0] == '"' || p.text[0] == '\'') {
		v.kind, v.text = aString, p.quoted()
		return v
	}
	n := 0
	for n < len(p.text) && p.text[n] > ' ' && strings.IndexByte(",;()[]{}\"'#", p.text[n]) < 0 && signAt(p.text[n:]) == "" {
		n++
	}
	v.text, p.text = p.text[:n], p.text[n:]
	if bracket := strings.Index("([{", p.text[:min(len(p.text), 1)]); bracket >= 0 && p.text != "" {
		v.kind, p.text = p.text[0], p.text[1:]
		return p.list(v, ")]}"[bracket])
	}
	if n == 0 {
		p.fail(fmt.Errorf("a name, a number or a list is expected at %.20q", p.text))
	}
	return v
}

func (p *literalParser) quoted() string {
	end, escaped := 1, false
	for ; end < len(p.text) && p.text[end] != p.text[0] && p.text[end] != '\n'; end++ {
		if p.text[end] == '\\' {
			end, escaped = end+1, true
		}
	}
	if end >= len(p.text) || p.text[end] == '\n' {
		p.fail(errors.New("a quotation mark is never closed"))
		return ""
	}
	text := p.text[1:end]
	p.text = p.text[end+1:]
	var plain string
	if escaped && json.Unmarshal([]byte(`"`+strings.ReplaceAll(text, `\'`, "'")+`"`), &plain) == nil {
		return plain
	}
	return text
}

func (v value) isList() bool { return v.kind == '(' || v.kind == '[' || v.kind == '{' }

func (v value) isEntry() bool {
	return v.kind == aPair && (v.text == ":" || v.text == "=" || v.text == ":=")
}

func (v value) isDict() bool { return v.kind == '{' && (len(v.items) == 0 || v.items[0].isEntry()) }

// get is the value under the first of those keys that a dict, or a call's options, has.
func (v value) get(keys ...string) (found value, ok bool) {
	for _, key := range keys {
		for _, item := range v.items {
			if item.kind == aPair && is(item.items[0].text, key) && !item.items[0].isList() {
				return item.items[1], true
			}
		}
	}
	return value{}, false
}

// String is the value as a name or a number. A tuple is written as Python does, and a call such as float('inf') as its argument.
func (v value) String() string {
	switch {
	case v.kind == aWord || v.kind == aString:
		return v.text
	case v.text != "" && len(v.items) == 1:
		return v.items[0].String()
	}
	parts := make([]string, len(v.items))
	for i, item := range v.items {
		parts[i] = item.String()
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

// number is the text of a weight, which is empty for None.
func (v value) number() string {
	if v.kind == aWord && is(v.text, "none", "null") {
		return ""
	}
	return v.String()
}

func (v value) fault(format string, args ...any) error {
	return atLine(int(v.line), fmt.Errorf(format, args...))
}

func every(values []value, test func(v value) bool) bool {
	return !slices.ContainsFunc(values, func(v value) bool { return !test(v) })
}
