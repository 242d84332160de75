package textfile

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/goccy/go-json"

	"repsets/core/graph"
	"repsets/internal/jsonfault"
)

// Object is a JSON object that has been measured, but not decoded.
type Object struct {
	text    string
	members map[string]member // by key, in lower case
}

type member struct {
	start, end int // of the value
	length     int // of a list that is not empty
}

// IsObject reports whether text starts as a JSON object does.
func IsObject(text string) bool {
	inside, opened := strings.CutPrefix(strings.TrimSpace(text), "{")
	inside = strings.TrimSpace(inside)
	return opened && (inside == "" || inside[0] == '"' || inside == "}")
}

// Measure finds the members of the object in text. In one pass that builds
// nothing, it refuses deep nesting, overlong lists and unbalanced brackets.
func Measure(text string) (*Object, error) {
	o := &Object{text, map[string]member{}}
	var (
		stack       []member // the open brackets
		key, quoted string
		current     member
	)
	for i := 0; i < len(text); i++ {
		switch c := text[i]; c {
		case '"':
			end := stringEnd(text, i)
			if end < 0 {
				return nil, o.malformed()
			}
			quoted, i = text[i+1:end], end
		case ':':
			if len(stack) == 1 {
				key, current = strings.ToLower(quoted), member{start: i + 1}
			}
		case '{', '[':
			if stack = append(stack, member{start: i, length: 1}); len(stack) > MaxDepth {
				return nil, o.errorAt(i, ErrTooDeep)
			}
		case ',', '}', ']':
			if len(stack) == 0 || c != ',' && text[stack[len(stack)-1].start] != c-2 { // in ASCII, 2 separates a bracket from its mate
				return nil, o.malformed()
			}
			top := &stack[len(stack)-1]
			if len(stack) == 1 {
				current.end = i
				o.members[key] = current
			}
			if c != ',' {
				current.length, stack = top.length, stack[:len(stack)-1]
			} else if top.length++; top.length > graph.MaxEdges {
				return nil, o.errorAt(top.start, errors.New("a list is past the limit of 2,000,000 entries"))
			}
		}
	}
	if len(stack) > 0 {
		return nil, o.malformed()
	}
	return o, nil
}

// stringEnd is the offset of the quotation mark that closes the one at start, or −1.
func stringEnd(text string, start int) int {
	for i := start + 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i
		}
	}
	return -1
}

// malformed explains unbalanced brackets or quotation marks by the first fault in the text, which may be what upset them.
func (o *Object) malformed() error { return jsonfault.Syntax([]byte(o.text)) }

func (o *Object) errorAt(offset int, err error) error {
	return fmt.Errorf("line %d: %w", LineAt(o.text, offset), err)
}

// Value is the text of the member with that key, or empty if there is none.
func (o *Object) Value(key string) string {
	m := o.members[key]
	return strings.TrimSpace(o.text[m.start:m.end])
}

// Keys lists the keys of the members, in lower case and sorted.
func (o *Object) Keys() []string { return slices.Sorted(maps.Keys(o.members)) }

// Length counts the entries of the list with that key; an empty list counts 1.
func (o *Object) Length(key string) int { return o.members[key].length }

// Line is the line on which entry index of the list with that key starts.
func (o *Object) Line(key string, index int) int {
	m := o.members[key]
	i, depth := m.start, 0
	for ; i < m.end && index >= 0; i++ {
		switch o.text[i] {
		case '"':
			i = max(i, stringEnd(o.text, i))
		case '{', '[':
			if depth++; depth == 1 {
				index--
			}
		case '}', ']':
			depth--
		case ',':
			if depth == 1 {
				index--
			}
		}
	}
	return LineAt(o.text, len(o.text)-len(strings.TrimLeft(o.text[i:], " \t\n")))
}

// Decode fills target, a pointer to a struct. Its error names the line and the field.
func (o *Object) Decode(target any) error {
	data := []byte(o.text)
	return jsonfault.Explain(data, json.Unmarshal(data, target))
}

// Check gives the first error that check has for a value, with the value's line. The field is the nearest one around the value.
func (o *Object) Check(check func(field, text string) error) error {
	return jsonfault.Check([]byte(o.text), check)
}
