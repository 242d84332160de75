package player

import (
	"math/rand/v2"
	"testing"

	"repsets/core/trace"
)

// TestTimeline compares with the steps of random outlines, listed one by one.
func TestTimeline(t *testing.T) {
	for seed := range uint64(200) {
		rng, outline := rand.New(rand.NewPCG(seed, 0)), &trace.Outline{}
		steps := []Position{{Index: -1}}
		scenes := func() {
			for rng.IntN(3) == 0 {
				steps = append(steps, Position{Kind: Scene, Step: len(steps), Scene: len(outline.Scenes), Cell: len(outline.Cells), Index: -1})
				outline.Scenes = append(outline.Scenes, len(outline.Cells))
			}
		}
		ends := map[Stride]map[int]bool{ByCell: {}, ByRow: {}}
		for row := range rng.IntN(5) {
			scenes()
			outline.Rows = append(outline.Rows, trace.Row{})
			for range rng.IntN(4) {
				cell := trace.Cell{Row: row, Candidates: rng.IntN(4)}
				steps = append(steps, Position{Kind: Gather, Step: len(steps), Cell: len(outline.Cells), Index: -1})
				for i := range cell.Candidates {
					steps = append(steps, Position{Kind: Judge, Step: len(steps), Cell: len(outline.Cells), Index: i})
				}
				outline.Cells, ends[ByCell][len(steps)-1] = append(outline.Cells, cell), true
			}
			ends[ByRow][len(steps)-1] = true
		}
		scenes()

		timeline := NewTimeline(outline)
		if timeline.Steps != len(steps) {
			t.Fatalf("seed %d: %d steps, want %d", seed, timeline.Steps, len(steps))
		}
		for step, want := range steps {
			if got := timeline.At(step); got != want {
				t.Fatalf("seed %d: step %d is %+v, want %+v", seed, step, got, want)
			}
			for _, by := range []Stride{ByCandidate, ByCell, ByRow} {
				stop := func(s int) bool { return by == ByCandidate || !steps[s].InCell() || ends[by][s] }
				next, previous := min(step+1, len(steps)-1), max(step-1, 0)
				for !stop(next) {
					next++
				}
				for !stop(previous) {
					previous--
				}
				if timeline.Next(step, by) != next || timeline.Previous(step, by) != previous {
					t.Fatalf("seed %d: by %v from %d the stops are %d and %d, want %d and %d",
						seed, by, step, timeline.Previous(step, by), timeline.Next(step, by), previous, next)
				}
			}
		}
	}
}
