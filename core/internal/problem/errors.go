package problem

import (
	"fmt"

	"repsets/core/matroid"
)

// InputError refuses a request, and may offer a way to mend it.
type InputError struct {
	Cause string
	Fix   *Fix
}

func (e *InputError) Error() string { return e.Cause }

// Refuse makes an InputError that offers no fix.
func Refuse(format string, args ...any) *InputError {
	return &InputError{Cause: fmt.Sprintf(format, args...)}
}

// Offer attaches a fix.
func (e *InputError) Offer(fix Fix) *InputError {
	e.Fix = &fix
	return e
}

// Fix is a change to a request. Fields left at zero change nothing.
type Fix struct {
	Label            string         `json:"label"` // for a button: "Set k to 7"
	Problem          string         `json:"problem,omitempty"`
	Method           Method         `json:"method,omitempty"`
	K                int            `json:"k,omitempty"`
	FlipDirection    bool           `json:"flip_direction,omitempty"`
	OwnDecomposition bool           `json:"own_decomposition,omitempty"` // forget Decomposition and Order
	Matroids         []matroid.Spec `json:"matroids,omitempty"`
	Blocks           [][]int        `json:"blocks,omitempty"`
}

// LimitError says that a run has run out of time or memory, or surely would, and what to lower.
type LimitError struct {
	Cause string
}

func (e *LimitError) Error() string { return e.Cause }
