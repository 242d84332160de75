package document

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/goccy/go-json"

	"repsets/core/internal/textfile"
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
	object, err := textfile.Measure(text)
	if err != nil {
		return nil, err
	}
	return decode(object)
}

func decode(object *textfile.Object) (*Document, error) {
	// The version comes first, since a newer document may have any shape.
	switch version, err := strconv.ParseFloat(object.Value("repsets"), 64); {
	case err == nil && version > Version:
		return nil, fmt.Errorf("the document cannot be opened: %w (format %v; this one reads up to %d)", ErrNewer, version, Version)
	case err != nil || version < 1:
		return nil, errors.New(`the file is not a RepSets document: it lacks a version, such as "repsets": 1`)
	}
	d := &Document{}
	if err := object.Decode(d); err != nil {
		return nil, err
	}
	if err := d.validate(); err != nil {
		return nil, err
	}
	return d, nil
}
