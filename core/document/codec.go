package document

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/goccy/go-json"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
	"repsets/internal/jsonfault"
)

// ErrNewer is matched by the error for a document or link that a later release wrote.
var ErrNewer = errors.New("it comes from a newer version of RepSets")

// Encode writes d as JSON of the current [Version]. It refuses what [Decode] would.
func Encode(d *Document) ([]byte, error) {
	if err := d.validate(); err != nil {
		return nil, err
	}
	current := *d
	current.Version = Version
	return json.Marshal(&current)
}

// Decode reads what [Encode] wrote. Every index in the result is in range, and
// every number is finite; but the work may be unfinished, so that solving it can
// still be refused.
func Decode(data []byte) (*Document, error) {
	text, _, err := textfile.Decode(data, "")
	if err != nil {
		return nil, err
	}
	d, err := measureAndDecode(text)
	if err != nil {
		return nil, firstCause(text, err)
	}
	return d, nil
}

func measureAndDecode(text string) (*Document, error) {
	object, err := textfile.Measure(text)
	if err != nil {
		return nil, err
	}
	return decode(object)
}

// firstCause puts a fault of syntax in the place of err, since a comment or a missing comma makes sound fields look wrong or absent.
func firstCause(text string, err error) error {
	if errors.Is(err, textfile.ErrTooDeep) {
		return err
	}
	return cmp.Or(jsonfault.Syntax([]byte(text)), err)
}

// fill decodes object into target, and finds the line of a faulty weight, which a weight's own error lacks.
func fill[T Document | matroidFile](object *textfile.Object, target *T) error {
	err := object.Decode(target)
	if err == nil {
		return nil
	}
	return cmp.Or(object.Check(checkWeight), err)
}

func checkWeight(field, text string) error {
	switch field = strings.ToLower(field); {
	case field != "w" && field != "weights", text == "[" || text == "{":
		return nil
	case text[0] == '"':
		return fmt.Errorf("a weight must be a number, but is the text %.40s", text)
	}
	_, _, err := graph.ParseWeight(text)
	return err
}

func decode(object *textfile.Object) (*Document, error) {
	// The version comes first, since a newer document may have any shape.
	switch version, err := strconv.ParseFloat(object.Value("repsets"), 64); {
	case err == nil && version > Version:
		return nil, fmt.Errorf("the document cannot be opened: %w (format %v; this one reads up to %d)", ErrNewer, version, Version)
	case (err != nil || version < 1) && object.Value("repsets") != "":
		return nil, fmt.Errorf(`line %d: the version "repsets" must be a whole number such as 1, but is %.40s`, object.Line("repsets", -1), object.Value("repsets"))
	case err != nil:
		return nil, errors.New(`the file is not a RepSets document: it lacks a version, such as "repsets": 1`)
	}
	d := &Document{}
	if err := fill(object, d); err != nil {
		return nil, err
	}
	if err := d.validate(); err != nil {
		return nil, err
	}
	return d, nil
}
