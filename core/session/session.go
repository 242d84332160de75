// Package session is what the page and its worker say to each other, as JSON.
// It is a seam between two parts of RepSets; other programs should call package solve.
package session

import (
	"repsets/core/solve"
	"repsets/core/trace"
)

// Op names a question that takes an In and is answered by an Out.
type Op[In, Out any] string

// The kinds of message that a worker sends. A question gets any number of
// Progressed, and then one Answered or one Failed.
const (
	Answered   = "answer"   // the Op's Out
	Failed     = "failure"  // a Failure
	Progressed = "progress" // a Progress
)

// Failure is an error on its way to the page.
type Failure struct {
	Cause string     `json:"cause"`
	Fix   *solve.Fix `json:"fix,omitempty"`
	// Refused says that the request does not apply to its input, so that no more time or memory would help.
	Refused bool `json:"refused,omitempty"`
}

func (f *Failure) Error() string { return f.Cause }

// Progress says how far a run is.
type Progress struct {
	Done  float64 `json:"done"`
	Doing string  `json:"doing"`
	// Warning says why the run may never finish.
	Warning string `json:"warning,omitempty"`
	// A message with a Best says nothing else.
	Best *Best `json:"best,omitempty"`
}

// Best is the best solution that an unfinished run has found.
type Best struct {
	Result  *solve.Result `json:"result"`
	Picture trace.Picture `json:"picture"`
}
