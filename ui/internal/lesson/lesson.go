// Package lesson reads lessons and takes a student through them. A step
// shows part of a real run, or an exercise on a sheet. No file holds the answer
// to either, and docs/lessons.md describes the file.
package lesson

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/goccy/go-json"

	"repsets/assets"
	"repsets/core/document"
	"repsets/core/solve"
	"repsets/internal/exercise"
	"repsets/ui/internal/app"
	"repsets/ui/internal/prose"
)

const (
	version = 2
	marker  = `"repsets_lesson"`
	maxSize = 4 << 20
)

// Lesson is a file's content.
type Lesson struct {
	Version int    `json:"repsets_lesson"`
	ID      string `json:"id"` // under which progress is remembered
	Title   string `json:"title"`
	Summary string `json:"summary"`
	Steps   []Step `json:"steps"`
	// Glossary adds terms to the built-in ones.
	Glossary []Term `json:"glossary"`
}

// Step is one screen of a lesson.
type Step struct {
	Text string `json:"text"`
	// Example or Document is what to show. A step with neither goes on with the one before.
	Example  string          `json:"example"`
	Document json.RawMessage `json:"document"`
	Set      *Settings       `json:"set"`
	Go       *Place          `json:"go"`
	// Show is "table", "compare" or empty: what there is beside the input and the candidates.
	Show string `json:"show"`
	Task *Task  `json:"task"`
	// Panes, if not nil, lists all that is on screen. The student can then only step on, as far as Until.
	Panes []string `json:"panes"`
	Until *Place   `json:"until"`
	// Exercise takes the place of all the above but the text.
	Exercise *Exercise `json:"exercise"`

	document *document.Document // what Example, Document and Set come to
}

// The panes that a step can ask for.
const (
	GraphPane = "graph"
	TablePane = "table"
	CellPane  = "cell"
)

func (s *Step) guided() bool { return s.Panes != nil || s.Exercise != nil }

// Settings overrides some of a document's. Zero changes nothing.
type Settings struct {
	Problem string       `json:"problem"`
	Method  solve.Method `json:"method"`
	K       int          `json:"k"`
	X       float64      `json:"x"`
}

// Term is an entry of the glossary.
type Term struct {
	Term    string `json:"term"`
	Meaning string `json:"meaning"`
}

// Is reports whether a file means to be a lesson.
func Is(data []byte) bool {
	return len(data) < maxSize && bytes.Contains(bytes.ReplaceAll(data, []byte{0}, nil), []byte(marker))
}

// Parse reads a lesson. Its error names the line or the step.
func Parse(data []byte) (*Lesson, error) {
	data = bytes.TrimPrefix(data, []byte("\xef\xbb\xbf"))
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		return nil, errors.New("a lesson must be saved as UTF-8")
	}
	var l Lesson
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(&l)
	switch {
	case l.Version > version:
		return nil, document.ErrNewer
	case err != nil:
		return nil, locate(data, err)
	case l.ID == "" || l.Title == "" || len(l.Steps) == 0:
		return nil, errors.New(`a lesson needs an "id", a "title" and some "steps"`)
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

func locate(data []byte, err error) error {
	offset := int64(-1)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	} else if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset = mismatch.Offset
	}
	if offset < 0 {
		return err
	}
	return fmt.Errorf("line %d: %w", 1+bytes.Count(data[:min(int(offset), len(data))], []byte("\n")), err)
}

func (l *Lesson) prepare(s *Step, before *document.Document) (err error) {
	switch s.document = before; {
	case s.Example != "":
		if s.document = app.FindExample(s.Example); s.document == nil {
			return fmt.Errorf("there is no example %q", s.Example)
		}
	case len(s.Document) > 0:
		if s.document, err = document.Decode(s.Document); err != nil {
			return err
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
	return s.validate()
}

func (s *Step) validate() error {
	if err := cmp.Or(s.Go.validate(), s.Until.validate()); err != nil {
		return err
	}
	for _, pane := range s.Panes {
		if !slices.Contains([]string{GraphPane, TablePane, CellPane}, pane) {
			return fmt.Errorf(`"panes" has %q, but may have only graph, table and cell`, pane)
		}
	}
	switch {
	case !slices.Contains([]string{"", "table", "compare"}, s.Show):
		return fmt.Errorf(`"show" is %q, but must be table or compare`, s.Show)
	case s.Panes != nil && len(s.Panes) == 0:
		return errors.New(`"panes" is empty`)
	case s.Until != nil && s.Panes == nil:
		return errors.New(`"until" needs "panes"`)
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

// Meaning is what the lesson's or the built-in glossary says of a term, or empty.
func (l *Lesson) Meaning(term string) string {
	for _, t := range slices.Concat(l.Glossary, Glossary()) {
		if strings.EqualFold(t.Term, term) {
			return t.Meaning
		}
	}
	return ""
}

func builtIn(name string) []byte {
	data, err := assets.Files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return data
}

// Glossary is the built-in terms.
var Glossary = sync.OnceValue(func() (terms []Term) {
	if err := json.Unmarshal(builtIn("glossary.json"), &terms); err != nil {
		panic("the built-in glossary is damaged: " + err.Error())
	}
	return terms
})

// BuiltIn is the course, in order.
var BuiltIn = sync.OnceValue(func() (lessons []*Lesson) {
	files, _ := fs.Glob(assets.Files, "lessons/*.json") // the pattern is well formed
	for _, file := range files {
		l, err := Parse(builtIn(file))
		if err != nil {
			panic("the built-in " + file + " is damaged: " + err.Error())
		}
		lessons = append(lessons, l)
	}
	return lessons
})
