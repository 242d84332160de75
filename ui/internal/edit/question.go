package edit

import (
	"bytes"

	"repsets/core/document"
	"repsets/core/solve"
)

// Question is a document with what d asks and the step that it is at, but with no input and no title.
func Question(d *document.Document) *document.Document {
	question := &document.Document{}
	copyQuestion(question, d)
	return question
}

// WithQuestion is d's input under the question of another document. It shares memory with d.
func WithQuestion(d, question *document.Document) *document.Document {
	asked := *d
	copyQuestion(&asked, question)
	if info, err := solve.Lookup(asked.Problem); err == nil {
		supplyInput(&asked, info)
	}
	return &asked
}

func copyQuestion(to, from *document.Document) {
	to.Note = from.Note
	to.Problem = from.Problem
	to.Method = from.Method
	to.K = from.K
	to.X = from.X
	to.Seed = from.Seed
	to.Collection = from.Collection
	to.Balance = from.Balance
	to.Heuristic = from.Heuristic
	to.Step = from.Step
	to.Offset = from.Offset
	to.Mode = from.Mode
}

// SameInput reports whether two documents differ at most in their titles and questions.
func SameInput(a, b *document.Document) bool {
	first, err := encodeInput(a)
	if err != nil {
		return false
	}
	second, err := encodeInput(b)
	return err == nil && bytes.Equal(first, second)
}

// encodeInput includes all that the choice of a problem would supply, since that is no work of the user's.
func encodeInput(d *document.Document) ([]byte, error) {
	input := WithQuestion(d, &document.Document{})
	input.Title = ""
	for _, info := range solve.Problems() {
		supplyInput(input, info)
	}
	return document.Encode(input)
}
