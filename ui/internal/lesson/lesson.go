// Package lesson reads lessons and takes a student through them. A step
// shows part of a real run, or an exercise on a sheet. No file holds the answer
// to either, and docs/lessons.md describes the file.
package lesson

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/internal/exercise"
	"repsets/internal/jsonfault"
	"repsets/ui/internal/app"
	"repsets/ui/internal/prose"
)

const (
	// Version is the newest format that this package reads, and the one that new lessons have.
	Version = 2
	marker  = `"repsets_lesson"`
	maxSize = 4 << 20
)

// Lesson is a file's content.
type Lesson struct {
	Version int    `json:"repsets_lesson"`
	ID      string `json:"id"` // under which progress is remembered
	Title   string `json:"title"`
	Summary string `json:"summary,omitempty"`
	Steps   []Step `json:"steps,omitempty"`
	// Homework has the student type a name, go on past a wrong answer, and save a hand-in.
	Homework bool `json:"homework,omitempty"`
	// Glossary adds terms to the built-in ones.
	Glossary []Term `json:"glossary,omitempty"`
}

// Step is one screen of a lesson.
type Step struct {
	Text string `json:"text"`
	// Example or Document is what to show. A step with neither goes on with the one before.
	Example  string          `json:"example,omitempty"`
	Document json.RawMessage `json:"document,omitempty"`
	Set      *Settings       `json:"set,omitempty"`
	Go       *Place          `json:"go,omitempty"`
	// Show is "table", "compare", "work" or empty: what there is beside the input and the candidates.
	Show string `json:"show,omitempty"`
	Task *Task  `json:"task,omitempty"`
	// Panes, if not nil, lists all that is on screen. The student can then only step on, as far as Until.
	Panes []string `json:"panes,omitempty"`
	// Until is also as far as a clicker walks the run, and By is "cell" or "row" if it takes longer strides.
	Until *Place `json:"until,omitempty"`
	By    string `json:"by,omitempty"`
	// Exercise takes the place of all the above but the text.
	Exercise *Exercise `json:"exercise,omitempty"`
	// Key is what hand-ins call the step. The editor gives every task one, and a file may leave it out.
	Key string `json:"key,omitempty"`

	document *document.Document // what Example, Document and Set come to
	key      string             // under which a hand-in has the answer
}

// The panes that a step can ask for.
const (
	GraphPane = "graph"
	TablePane = "table"
	CellPane  = "cell"
	TreePane  = "tree"
)

// Shown is the document that the step shows. It must not be changed.
func (s *Step) Shown() *document.Document { return s.document }

// Asks reports whether the step has something to answer.
func (s *Step) Asks() bool { return s.Task != nil || s.Exercise != nil && !s.Exercise.Worked }

func (s *Step) guided() bool { return s.Panes != nil || s.Exercise != nil }

// Settings overrides some of a document's. Zero changes nothing.
type Settings struct {
	Problem string       `json:"problem,omitempty"`
	Method  solve.Method `json:"method,omitempty"`
	K       int          `json:"k,omitempty"`
	X       float64      `json:"x,omitempty"`
}

// Term is an entry of the glossary.
type Term struct {
	Term    string `json:"term"`
	Meaning string `json:"meaning"`
}

// Is reports whether a file means to be a lesson.
func Is(data []byte) bool { return mentions(data, marker) }

// mentions finds a word in a file, even if that is in UTF-16. Of a file that is too large to be a lesson it reads only the top.
func mentions(data []byte, word string) bool {
	const top = 1 << 12
	if len(data) >= maxSize {
		data = data[:top]
	}
	return bytes.Contains(bytes.ReplaceAll(data, []byte{0}, nil), []byte(word))
}

// Encode writes a lesson with a step on each line.
func Encode(l *Lesson) ([]byte, error) {
	head := *l
	head.Steps = nil
	data, err := json.Marshal(&head)
	if err != nil {
		return nil, err
	}
	var steps [][]byte
	for i := range l.Steps {
		step, err := json.Marshal(&l.Steps[i])
		if err != nil {
			return nil, err
		}
		steps = append(steps, step)
	}
	data = slices.Concat(bytes.TrimSuffix(data, []byte("}")), []byte(",\"steps\":[\n"), bytes.Join(steps, []byte(",\n")), []byte("\n]}\n"))
	if len(data) >= maxSize {
		return nil, fmt.Errorf("a lesson may have %d MB, and this one would have more; use a smaller graph", maxSize>>20)
	}
	return data, nil
}

// Parse reads a lesson. Its error names the line or the step.
func Parse(data []byte) (*Lesson, error) {
	l, err := ParseDraft(data)
	if err == nil && len(l.Steps) == 0 {
		return nil, errIncomplete
	}
	return l, err
}

var (
	errIncomplete = errors.New(`a lesson needs an "id", a "title" and some "steps"`)
	errTooLarge   = fmt.Errorf("the lesson is too large: it must have less than %d MB", maxSize>>20)
)

// ParseDraft is like [Parse], but takes a lesson that has no steps yet.
func ParseDraft(data []byte) (*Lesson, error) {
	if len(data) >= maxSize {
		return nil, errTooLarge
	}
	data = bytes.TrimPrefix(data, []byte("\xef\xbb\xbf"))
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		return nil, errors.New("a lesson must be saved as UTF-8")
	}
	var l Lesson
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&l)
	switch {
	case l.Version > Version:
		return nil, document.ErrNewer
	case err != nil:
		return nil, jsonfault.Explain(data, err)
	case l.ID == "" || l.Title == "":
		return nil, errIncomplete
	}
	var current *document.Document
	for i := range l.Steps {
		if err := l.prepare(&l.Steps[i], current); err != nil {
			return nil, fmt.Errorf("step %d: %w", i+1, err)
		}
		current = l.Steps[i].document
	}
	return &l, nil
}

// WithDocument is a copy of a step that shows d, which must be what its Example or Document holds.
func (s Step) WithDocument(d *document.Document) *Step {
	s.document = d
	return &s
}

func (l *Lesson) prepare(s *Step, before *document.Document) (err error) {
	switch s.document = before; {
	case s.Example != "":
		if s.document = app.FindExample(s.Example); s.document == nil {
			return fmt.Errorf("there is no example %q", s.Example)
		}
	case len(s.Document) > 0:
		if s.document, err = document.Decode(s.Document); err != nil {
			return fmt.Errorf(`in its "document": %w`, err)
		}
	case before == nil && s.Exercise == nil:
		return errors.New(`the first step needs an "example" or a "document"`)
	}
	if set := s.Set; set != nil && s.document != nil {
		d := s.document.Clone()
		d.Problem, d.Method, d.K, d.X, d.Note = cmp.Or(set.Problem, d.Problem), cmp.Or(set.Method, d.Method), cmp.Or(set.K, d.K), cmp.Or(set.X, d.X), ""
		if _, err := document.Encode(d); err != nil {
			return err
		}
		s.document = d
	}
	for _, span := range l.Read(s.Text) {
		if span.Term != "" && l.Meaning(span.Term) == "" {
			return fmt.Errorf("the glossary has no term %q", span.Term)
		}
	}
	s.key = cmp.Or(s.Key, keyOf(s))
	return s.validate()
}

func (s *Step) validate() error {
	if err := cmp.Or(s.Go.validate(), s.Until.validate()); err != nil {
		return err
	}
	for _, pane := range s.Panes {
		if !slices.Contains([]string{GraphPane, TreePane, TablePane, CellPane}, pane) {
			return fmt.Errorf(`"panes" has %q, but may have only graph, tree, table and cell`, pane)
		}
	}
	switch {
	case !slices.Contains([]string{"", "table", "compare", "work"}, s.Show):
		return fmt.Errorf(`"show" is %q, but must be table, compare or work`, s.Show)
	case s.Panes != nil && len(s.Panes) == 0:
		return errors.New(`"panes" is empty`)
	case !slices.Contains([]string{"", "cell", "row"}, s.By):
		return fmt.Errorf(`"by" is %q, but must be cell or row`, s.By)
	case s.Task != nil && s.guided():
		return errors.New(`a "task" needs the whole page, so it cannot go with "panes" or an "exercise"`)
	case s.Task != nil:
		return s.Task.validate()
	case s.Exercise != nil:
		return exercise.Known(s.Exercise.Kind)
	}
	return nil
}

// Read takes a text of the lesson apart. The first version had no formulas, so its dollar signs stay as they are.
func (l *Lesson) Read(text string) prose.Text {
	if l.Version < 2 {
		return prose.Marked(text)
	}
	return prose.Marked(text).WithFormulas()
}

// Formulas is like Read, for a text that has nothing else to mark.
func (l *Lesson) Formulas(text string) prose.Text {
	if l.Version < 2 {
		return prose.Plain(text)
	}
	return prose.Formulas(text)
}

// Meaning is what the lesson's or the built-in glossary says of a term, or empty.
func (l *Lesson) Meaning(term string) string {
	for _, t := range slices.Concat(l.Glossary, Glossary()) {
		if strings.EqualFold(t.Term, term) {
			return t.Meaning
		}
	}
	return ""
}
