// Package exercisetest turns an answer into what a student presses and types, for the tests that work the page.
package exercisetest

import (
	"strings"
	"testing"

	"repsets/internal/exercise"
	"repsets/internal/exercise/sheet"
)

// Pose makes an exercise, or ends the test.
func Pose(t *testing.T, kind string, seed uint64) exercise.Exercise {
	t.Helper()
	e, err := exercise.New(kind, seed)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// Input is a press on the node of the mirror with that role and name, and then Text if it is a text field.
type Input struct{ Role, Name, Text string }

// Inputs enters an answer on an empty sheet, in reading order.
func Inputs(e exercise.Exercise, a sheet.Answer) []Input {
	page := e.Sheet(a)
	spoken := strings.NewReplacer("$", "", "_", "")
	var inputs []Input
	for _, blank := range page.Blanks() {
		if a[blank.ID] == "" {
			continue
		}
		switch blank.Kind {
		case sheet.Number:
			inputs = append(inputs, Input{"textbox", blank.Text, a[blank.ID]})
		case sheet.Walk:
			inputs = append(inputs, Input{Role: "button", Name: blank.Text})
			for _, v := range a.List(blank.ID) {
				inputs = append(inputs, Input{Role: "button", Name: "vertex " + v})
			}
		case sheet.One, sheet.Some:
			role := map[sheet.Kind]string{sheet.One: "radio", sheet.Some: "checkbox"}[blank.Kind]
			for _, option := range a.List(blank.ID) {
				inputs = append(inputs, Input{Role: role, Name: blank.Text + ": " + spoken.Replace(option)})
			}
		default:
			inputs = append(inputs, Input{Role: "checkbox", Name: blank.Text})
		}
	}
	return inputs
}

// Solution enters the worked answer.
func Solution(e exercise.Exercise) []Input { return Inputs(e, exercise.Worked(e.Solution())) }
