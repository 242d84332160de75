package lesson

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/goccy/go-json"
	"golang.org/x/text/unicode/norm"

	"repsets/core/document"
	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
	"repsets/internal/jsonfault"
	"repsets/ui/internal/player"
)

// Response is what a student has answered at a step. It never says whether that was right.
type Response struct {
	Sheet sheet.Answer `json:"sheet,omitempty"`
	// Text is a number or an option. Option is the place of that, from 1, in case it is reworded later.
	Text   string `json:"text,omitempty"`
	Option int    `json:"option,omitempty"`
	// Cell is the one in which Y was picked or Keep was ticked.
	Cell    int            `json:"cell,omitempty"`
	Y       *trace.Y       `json:"y,omitempty"`
	Keep    []int          `json:"keep,omitempty"`
	Guesses []player.Guess `json:"guesses,omitempty"`
	// Document is the input as the student has changed it.
	Document json.RawMessage `json:"document,omitempty"`
}

// Empty reports whether nothing has been answered.
func (r *Response) Empty() bool {
	return len(r.Sheet)+len(r.Text)+len(r.Keep)+len(r.Guesses)+len(r.Document) == 0 && r.Y == nil
}

func (r *Response) equal(other *Response) bool {
	mine, _ := json.Marshal(r) // Every field can be encoded.
	theirs, _ := json.Marshal(other)
	return bytes.Equal(mine, theirs)
}

// Edited is the step's document with those of the student's changes that its task allows.
func (s *Step) Edited(r *Response) (*document.Document, error) {
	if s.Task == nil || !s.Task.Edits() || len(r.Document) == 0 {
		return s.document, nil
	}
	theirs, err := document.Decode(r.Document)
	if err != nil {
		return nil, err
	}
	d := s.document.Clone()
	switch s.Task.Kind {
	case Answer:
		theirs.Problem = d.Problem
		d = theirs
	case Order:
		d.Order, d.Decomposition = theirs.Order, nil
	default:
		d.Lab.Collection, d.Seed = theirs.Lab.Collection, theirs.Seed
	}
	_, err = document.Encode(d)
	return d, err
}

// Canonical is a name as it is compared, and as it seeds an exercise: capitals and spacing do not count.
func Canonical(name string) string {
	return strings.ToLower(strings.Join(strings.Fields(norm.NFC.String(name)), " "))
}

const (
	handInVersion = 1
	handInMarker  = `"repsets_handin"`
	// LongestName is the most characters that a student's name may have.
	LongestName = 80
)

// HandIn is a student's answers to a lesson.
type HandIn struct {
	Version int    `json:"repsets_handin"`
	Lesson  string `json:"lesson"` // its ID
	Title   string `json:"title"`
	Name    string `json:"name"`
	Saved   int64  `json:"saved"` // Unix milliseconds
	// Answers has a response for the key of each step that was answered.
	Answers map[string]Response `json:"answers"`
}

// IsHandIn reports whether a file means to be a hand-in.
func IsHandIn(data []byte) bool { return mentions(data, handInMarker) }

// ParseHandIn reads a hand-in.
func ParseHandIn(data []byte) (*HandIn, error) {
	data = bytes.TrimPrefix(data, []byte("\xef\xbb\xbf"))
	if !IsHandIn(data) {
		return nil, errors.New("it is not a hand-in")
	}
	if len(data) >= maxSize {
		return nil, fmt.Errorf("it is too large: a hand-in must have less than %d MB", maxSize>>20)
	}
	var h HandIn
	err := json.Unmarshal(data, &h)
	switch {
	case h.Version > handInVersion:
		return nil, document.ErrNewer
	case err != nil:
		return nil, fmt.Errorf("it is damaged: %w", jsonfault.Explain(data, err))
	case h.Lesson == "" || Canonical(h.Name) == "" || h.Answers == nil:
		return nil, errors.New("it is damaged: it lacks its lesson, its name or its answers")
	case len([]rune(h.Name)) > LongestName:
		return nil, fmt.Errorf("it is damaged: its name has more than %d characters", LongestName)
	}
	return &h, nil
}
