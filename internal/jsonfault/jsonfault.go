// Package jsonfault says in a user's words why some JSON could not be decoded.
package jsonfault

import (
	"bytes"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/goccy/go-json"

	"repsets/internal/english"
)

// Explain turns the error from decoding data into a sentence with the line and the field. It gives nil for nil.
// An error from a type's own UnmarshalJSON is taken to be in a user's words, and comes back as it is.
func Explain(data []byte, err error) error {
	if err == nil {
		return nil
	}
	if fault := Syntax(data); fault != nil {
		return fault
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return wrongType(data, mismatch)
	}
	if quoted, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return unknownField(data, quoted)
	}
	if _, ok := errors.AsType[*json.SyntaxError](err); ok || strings.HasPrefix(err.Error(), "json: ") {
		return errors.New("the JSON is malformed")
	}
	return err
}

// Syntax explains the first place where data is not JSON. It gives nil if there is none.
func Syntax(data []byte) error { return walk(data, func(value) {}) }

// Check gives the first error that check has for a value in data, with the value's line.
// The field is the nearest one around the value. The text of a list or an object is its opening bracket.
func Check(data []byte, check func(field, text string) error) (first error) {
	_ = walk(data, func(v value) { // The values before a fault of syntax are checked all the same.
		if first != nil {
			return
		}
		if err := check(string(v.field), string(v.text)); err != nil {
			first = fmt.Errorf("line %d: %w", lineAt(data, v.start), err)
		}
	})
	return first
}

func lineAt(data []byte, offset int) int { return 1 + bytes.Count(data[:offset], []byte("\n")) }

// culprit is the value that a mismatch is about. The error's offset is just after the text of that value.
// Unmarshal counts it from the start of data, but a Decoder leaves out the spaces that data starts with.
func culprit(data []byte, mismatch *json.UnmarshalTypeError) (found value) {
	spaces := len(data) - len(bytes.TrimLeft(data, " \t\r\n"))
	path := strings.ToLower(mismatch.Field)
	_ = walk(data, func(v value) { // The syntax has been checked.
		past := v.start + len(v.text) - int(mismatch.Offset)
		if found.text != nil || past != 0 && past != spaces {
			return
		}
		if spaces == 0 || isLike(string(v.text), mismatch.Value) && strings.Contains(path, strings.ToLower(string(v.field))) {
			found = v
		}
	})
	return found
}

// isLike reports whether a value's text fits the decoder's description of it.
func isLike(text, description string) bool {
	switch text[0] {
	case '"':
		return description == "string"
	case '[':
		return description == "array"
	case '{':
		return description == "object"
	case 't', 'f':
		return description == "bool"
	}
	return description == "number" || description == "number "+text
}

func wrongType(data []byte, mismatch *json.UnmarshalTypeError) error {
	found := culprit(data, mismatch)
	if found.text == nil {
		line := lineAt(data, min(max(int(mismatch.Offset), 0), len(data)))
		return fmt.Errorf("line %d: a value must be %s, but is not", line, wanted(mismatch.Type, "?"))
	}
	subject := "the JSON"
	if found.field != nil {
		subject = fmt.Sprintf("%.40q", found.field)
	}
	if found.inList {
		subject = "an entry of " + subject
	}
	text := string(found.text)
	return fmt.Errorf("line %d: %s must be %s, but is %s", lineAt(data, found.start), subject, wanted(mismatch.Type, text), described(text))
}

// wanted describes the values of a type. It names their range if the text is a number outside it.
func wanted(t reflect.Type, text string) string {
	whole := strings.Trim(text, "-0123456789") == ""
	switch kind := t.Kind(); {
	case kind == reflect.Pointer:
		return wanted(t.Elem(), text)
	case kind == reflect.Bool:
		return "true or false"
	case kind == reflect.String:
		return "a text in quotation marks"
	case kind == reflect.Slice || kind == reflect.Array:
		return "a list in [ ]"
	case kind == reflect.Struct || kind == reflect.Map:
		return "an object in { }"
	case kind > reflect.Uintptr && isNumber(text):
		return "a number between -1e308 and 1e308"
	case kind > reflect.Uintptr:
		return "a number"
	case !whole:
		return "a whole number"
	case kind >= reflect.Uint:
		return fmt.Sprintf("a whole number from 0 to %d", ^uint64(0)>>(64-t.Bits()))
	}
	most := int64(^uint64(0) >> (65 - t.Bits()))
	return fmt.Sprintf("a whole number from %d to %d", -most-1, most)
}

func described(text string) string {
	switch {
	case text == "[":
		return "a list"
	case text == "{":
		return "an object"
	case text[0] == '"':
		return fmt.Sprintf(`the text "%.40s"`, text[1:len(text)-1])
	}
	return fmt.Sprintf("%.40s", text)
}

// mostPlaces is the most lines that are named for one unknown field.
const mostPlaces = 5

// unknownField names each line that has the field, since the decoder does not say which of them it means.
func unknownField(data []byte, quoted string) error {
	name, _ := strconv.Unquote(quoted) // The decoder has quoted it.
	var lines []string
	line, counted := 1, 0
	_ = walk(data, func(v value) { // The syntax has been checked.
		if v.inList || string(v.field) != name || len(lines) > mostPlaces {
			return
		}
		line += bytes.Count(data[counted:v.start], []byte("\n"))
		counted = v.start
		if number := strconv.Itoa(line); len(lines) == 0 || lines[len(lines)-1] != number {
			lines = append(lines, number)
		}
	})
	if len(lines) == 0 {
		return fmt.Errorf("the field %.40q is not known", name)
	}
	if len(lines) > mostPlaces {
		lines[mostPlaces] = "later"
	}
	return fmt.Errorf("line %s: the field %.40q is not known there", english.List(lines, "or"), name)
}
