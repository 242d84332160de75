package app

import (
	"cmp"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/ui/internal/stepper"
)

// stepsOfSearch is the most steps, after the question, of a run in which Auto searches in place of filling a decomposition's tables.
const stepsOfSearch = 3

// OpensInTable reports whether a document names a step that Auto has only if it fills a decomposition's tables.
func OpensInTable(d *document.Document) bool {
	return cmp.Or(d.Method, solve.Auto) == solve.Auto && d.Step > stepsOfSearch && d.Step != stepper.Last
}
