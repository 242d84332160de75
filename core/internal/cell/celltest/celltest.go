// Package celltest looks for unsound drops in a trace. It imports no solver, so a
// problem's own tests can use it on a run that they have damaged from within.
package celltest

import (
	"slices"
	"testing"

	"repsets/core/trace"
)

// Exposed counts the cells that fail their audit. Trying the audit's Y must show the dropped set that wins.
func Exposed(t *testing.T, tracer *trace.Tracer) (cells int) {
	t.Helper()
	for c := range tracer.Outline().Cells {
		replay := tracer.Replay(c)
		var kept []int
		for _, piece := range replay.Kept().Pieces {
			kept = append(kept, piece.Index)
		}
		audit, err := replay.Audit(kept)
		if err != nil {
			t.Fatal(err)
		}
		if audit.Representative {
			continue
		}
		cells++
		outcome, err := replay.Challenge(audit.Y)
		if err != nil || outcome.Best.Verdict != trace.Dropped || outcome.StandIn != nil && outcome.StandIn.Weight <= outcome.Best.Weight {
			t.Errorf("cell %d fails at %v, but trying that gives %+v, %v", c, audit.Y, outcome, err)
		}
		if slices.Equal(kept, replay.Rejudged) {
			t.Errorf("cell %d is judged again just as unsoundly", c)
		}
	}
	return cells
}
