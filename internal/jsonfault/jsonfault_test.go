package jsonfault

import (
	"bytes"
	standard "encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/goccy/go-json"
)

var errOwn = errors.New("a colour is not known")

type colour string

func (*colour) UnmarshalJSON([]byte) error { return errOwn }

type file struct {
	K      int
	Seed   uint64
	X      float64
	On     bool
	Title  string
	Sets   [][]int
	Steps  []*file
	Marks  map[string]int
	Colour colour
}

func strictly(data []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	return decoder.Decode(new(file))
}

func TestExplain(t *testing.T) {
	const malformed = "the JSON is malformed: "
	for _, c := range [][2]string{
		{"{\n\n\n\"k\": \"three\"}", `line 4: "k" must be a whole number, but is the text "three"`},
		{"\n\n     {\"on\":true,\"k\":2.5,\n\"x\":1}", `line 3: "k" must be a whole number, but is 2.5`},
		{`{"k": 99999999999999999999}`, `line 1: "k" must be a whole number from -9223372036854775808 to 9223372036854775807, but is 99999999999999999999`},
		{`{"seed": -1}`, `line 1: "seed" must be a whole number from 0 to 18446744073709551615, but is -1`},
		{`{"x": 1e999}`, `line 1: "x" must be a number between -1e308 and 1e308, but is 1e999`},
		{`{"x": [1]}`, `line 1: "x" must be a number, but is a list`},
		{`{"on": "yes"}`, `line 1: "on" must be true or false, but is the text "yes"`},
		{`{"title": {"a":1}}`, `line 1: "title" must be a text in quotation marks, but is an object`},
		{"{\"sets\": [[1],\n2]}", `line 2: an entry of "sets" must be a list in [ ], but is 2`},
		{"{\"steps\": [{\"k\": 1},\n{\"k\": true}]}", `line 2: "k" must be a whole number, but is true`},
		{`{"steps": [7]}`, `line 1: an entry of "steps" must be an object in { }, but is 7`},
		{`{"marks": {"ann": "A"}}`, `line 1: "ann" must be a whole number, but is the text "A"`},
		{`[1]`, `line 1: the JSON must be an object in { }, but is a list`},
		{`{"colour": 1}`, errOwn.Error()},
		{" ", "line 1: " + malformed + "it is empty"},
		{"{\n\"sets\": [[1],\n[2]", `line 2: the JSON ends before this line's "[" is closed, so it may be cut short`},
		{"{\n\"title\": \"ab", "line 2: " + malformed + "it ends inside a text, so it may be cut short"},
		{"{\"k\": 1\n\"x\": 2}", "line 2: " + malformed + `it has a quotation mark where it needs a comma or "}"`},
		{"{\"k\": 1,\n}", "line 1: " + malformed + `a comma stands before "}"; remove it`},
		{`{"k" 1}`, "line 1: " + malformed + `it has "1" where it needs a colon after "k"`},
		{`{k: 1}`, "line 1: " + malformed + `it has "k" where it needs a field's name in " "`},
		{`{'k': 1}`, "line 1: " + malformed + `it has the quotation mark ', and only " is allowed`},
		{`{"title": "\sum"}`, "line 1: " + malformed + `a text holds a lone backslash; write it twice, as \\`},
		{"{\n\"k\": 1 // one\n}", "line 2: there is a comment, and JSON allows none; remove it"},
		{strings.Repeat("[", 1<<20), "line 1: " + malformed + "its brackets are nested too deep"},
	} {
		data := []byte(c[0])
		for _, err := range []error{json.Unmarshal(data, new(file)), strictly(data)} {
			if got := Explain(data, err); got == nil || got.Error() != c[1] {
				t.Errorf("%.60q gives %v, want %s", data, got, c[1])
			}
		}
	}
	if err := Explain([]byte("{"), nil); err != nil {
		t.Errorf("no error gives %v", err)
	}
}

func TestUnknownFields(t *testing.T) {
	for text, want := range map[string]string{
		"{\"title\": \"kay\",\n\"kay\": [1,\n2]}":         `line 2: the field "kay" is not known there`,
		"{\"marks\": {\"ann\": 1},\n\"ann\": 2}":          `line 1 or 2: the field "ann" is not known there`,
		"{" + strings.Repeat("\"z\": 1,\n", 9) + `"k":1}`: `line 1, 2, 3, 4, 5 or later: the field "z" is not known there`,
	} {
		if got := Explain([]byte(text), strictly([]byte(text))); got == nil || got.Error() != want {
			t.Errorf("%q gives %v, want %s", text, got, want)
		}
	}
}

// FuzzSyntax holds the walker to the standard library's idea of JSON.
func FuzzSyntax(f *testing.F) {
	for _, text := range []string{`{"k": [-0.5e+3, "\u00e9\n", null, {}, []], "x": 1e999}`, "01", "1.", "-", `"\u12g4"`, "[,]", "{} {}"} {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if fault := Syntax(data); len(data) < deepest && (fault == nil) != standard.Valid(data) {
			t.Fatalf("%q gives %v", data, fault)
		}
		if err := Explain(data, strictly(data)); err != nil && (err.Error() == "the JSON is malformed" || strings.HasSuffix(err.Error(), "but is not")) {
			t.Fatalf("%q is refused without a cause", data)
		}
	})
}
