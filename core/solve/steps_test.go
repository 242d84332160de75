package solve_test

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"testing"

	"github.com/goccy/go-json"

	"repsets/core/solve"
	"repsets/core/trace"
)

// frozenRun is a request with the fingerprint of its steps under each method, as they were first released.
type frozenRun struct {
	Name    string                  `json:"name"`
	Steps   map[solve.Method]string `json:"steps"`
	Request solve.Request           `json:"request"`
}

// fingerprint sums up the order of a run's scenes, cells and candidates, and the verdicts.
func fingerprint(t *testing.T, req solve.Request) string {
	t.Helper()
	var tracer trace.Tracer
	if _, err := solve.Solve(t.Context(), req, solve.Options{Tracer: &tracer}); err != nil {
		return "refused"
	}
	outline := tracer.Outline()
	hash := sha256.New()
	fmt.Fprintln(hash, outline.Scenes)
	steps := len(outline.Scenes)
	for index, cell := range outline.Cells {
		fmt.Fprintln(hash, cell.Row, cell.Column, cell.Candidates, cell.Kept)
		replay := tracer.Replay(index)
		for i := range cell.Candidates {
			c := replay.Candidate(i)
			fmt.Fprintln(hash, c.Set, c.Forest, c.Weight, c.Verdict, c.Twin)
		}
		steps += 1 + cell.Candidates
	}
	return fmt.Sprintf("%d %.6x", steps, hash.Sum(nil))
}

// Links and lessons store a step's number, so a change to these would open them on another candidate.
func TestStepsKeepTheirNumbers(t *testing.T) {
	data, err := os.ReadFile("testdata/steps.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(data) {
		var run frozenRun
		if err := json.Unmarshal(line, &run); err != nil {
			t.Fatal(err)
		}
		for method, want := range run.Steps {
			run.Request.Method = method
			if got := fingerprint(t, run.Request); got != want {
				t.Errorf("%s by %s has the steps %q, and had %q", run.Name, method, got, want)
			}
		}
	}
}
