package jsonfault

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"
)

// deepest bounds the recursion. It is past the depth of any file that is read.
const deepest = 1000

// value is a value in the JSON, with its place.
type value struct {
	start int
	// text is all of the value, or the opening bracket of a list or an object.
	text []byte
	// field names the nearest field around the value, and inList says that a list lies between the two.
	field  []byte
	inList bool
}

// walker reads JSON by itself, since the decoder words its faults for programmers.
type walker struct {
	data  []byte
	at    int
	visit func(value)
	// open holds the offsets of the brackets that are not closed yet.
	open []int
}

// walk visits the values in the order in which they start, up to the first fault.
func walk(data []byte, visit func(value)) error {
	w := &walker{data: data, visit: visit}
	if err := w.value(nil, false); err != nil {
		return err
	}
	if w.skipSpace(); w.at < len(data) {
		return w.expected("nothing more")
	}
	return nil
}

func (w *walker) skipSpace() {
	for w.at < len(w.data) && strings.IndexByte(" \t\r\n", w.data[w.at]) >= 0 {
		w.at++
	}
}

// sees skips spaces, and reports whether c comes next.
func (w *walker) sees(c byte) bool {
	w.skipSpace()
	return w.at < len(w.data) && w.data[w.at] == c
}

// takes also passes c.
func (w *walker) takes(c byte) bool {
	seen := w.sees(c)
	if seen {
		w.at++
	}
	return seen
}

// word is the text up to the next space or sign.
func (w *walker) word() []byte {
	end := w.at
	for end < len(w.data) && strings.IndexByte(" \t\r\n,:[]{}\"/#", w.data[end]) < 0 {
		end++
	}
	return w.data[w.at:end]
}

func (w *walker) value(field []byte, inList bool) error {
	w.skipSpace()
	start := w.at
	switch word := w.word(); {
	case w.takes('['), w.takes('{'):
		w.visit(value{start, w.data[start:w.at], field, inList})
		return w.inside(start, field)
	case w.sees('"'):
		if err := w.text(); err != nil {
			return err
		}
	case isNumber(string(word)), string(word) == "true", string(word) == "false", string(word) == "null":
		w.at += len(word)
	default:
		return w.expected("a number, a text in \" \", a list, an object, true, false or null")
	}
	w.visit(value{start, w.data[start:w.at], field, inList})
	return nil
}

// inside reads the rest of the list or object whose bracket is at start.
func (w *walker) inside(start int, field []byte) (err error) {
	if w.open = append(w.open, start); len(w.open) > deepest {
		return w.fault(start, "its brackets are nested too deep")
	}
	isList := w.data[start] == '['
	closing := w.data[start] + 2 // In ASCII, 2 separates a bracket from its mate.
	for first := true; !w.takes(closing); first = false {
		comma := w.at
		if !first && !w.takes(',') {
			return w.expected(fmt.Sprintf(`a comma or "%c"`, closing))
		}
		if w.sees(closing) {
			return w.fault(comma, fmt.Sprintf(`a comma stands before "%c"; remove it`, closing))
		}
		if !isList {
			if field, err = w.name(); err != nil {
				return err
			}
		}
		if err := w.value(field, isList); err != nil {
			return err
		}
	}
	w.open = w.open[:len(w.open)-1]
	return nil
}

// name reads a field's name and its colon.
func (w *walker) name() ([]byte, error) {
	if !w.sees('"') {
		return nil, w.expected(`a field's name in " "`)
	}
	start := w.at
	if err := w.text(); err != nil {
		return nil, err
	}
	name := w.data[start+1 : w.at-1]
	if !w.takes(':') {
		return nil, w.expected(fmt.Sprintf("a colon after %.40q", name))
	}
	return name, nil
}

// text reads a text in quotation marks.
func (w *walker) text() error {
	for w.at++; w.at < len(w.data); w.at++ {
		switch c := w.data[w.at]; {
		case c == '"':
			w.at++
			return nil
		case c == '\n' || c == '\r':
			return w.fault(w.at, `a quotation mark is never closed; a new line in a text is written \n`)
		case c < ' ':
			return w.fault(w.at, `a text holds a tab or another control character; a tab is written \t`)
		case c == '\\' && w.at+1 < len(w.data):
			if w.at++; !isEscape(w.data[w.at:]) {
				return w.fault(w.at, `a text holds a lone backslash; write it twice, as \\`)
			}
		}
	}
	return w.fault(w.at, "it ends inside a text, so it may be cut short")
}

// isEscape reports whether a backslash may stand before rest.
func isEscape(rest []byte) bool {
	if rest[0] == 'u' {
		return len(rest) > 4 && len(bytes.Trim(rest[1:5], "0123456789abcdefABCDEF")) == 0
	}
	return strings.IndexByte(`"\/bfnrt`, rest[0]) >= 0
}

func isNumber(text string) bool {
	digits := func() bool {
		before := len(text)
		text = strings.TrimLeft(text, "0123456789")
		return len(text) < before
	}
	sign := func(signs string) bool {
		found := text != "" && strings.IndexByte(signs, text[0]) >= 0
		if found {
			text = text[1:]
		}
		return found
	}
	sign("-")
	if !sign("0") && !digits() || sign(".") && !digits() {
		return false
	}
	if sign("eE") {
		sign("+-")
		return digits() && text == ""
	}
	return text == ""
}

// expected is the fault that something else comes next.
func (w *walker) expected(what string) error {
	rest := w.data[w.at:]
	switch {
	case len(rest) == 0 && len(w.open) == 0:
		return w.fault(0, "it is empty")
	case len(rest) == 0:
		open := w.open[len(w.open)-1]
		return fmt.Errorf(`line %d: the JSON ends before this line's "%c" is closed, so it may be cut short`, lineAt(w.data, open), w.data[open])
	case rest[0] == '#' || bytes.HasPrefix(rest, []byte("//")) || bytes.HasPrefix(rest, []byte("/*")):
		return fmt.Errorf("line %d: there is a comment, and JSON allows none; remove it", lineAt(w.data, w.at))
	}
	if r, _ := utf8.DecodeRune(rest); strings.ContainsRune("'‘’“”„", r) {
		return w.fault(w.at, fmt.Sprintf(`it has the quotation mark %c, and only " is allowed`, r))
	}
	found := w.word()
	if len(found) == 0 {
		found = rest[:1]
	}
	shown := fmt.Sprintf("%.20q", found)
	if rest[0] == '"' {
		shown = "a quotation mark"
	}
	return w.fault(w.at, fmt.Sprintf("it has %s where it needs %s", shown, what))
}

func (w *walker) fault(offset int, cause string) error {
	return fmt.Errorf("line %d: the JSON is malformed: %s", lineAt(w.data, offset), cause)
}
