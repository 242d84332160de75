package player

import (
	"math/rand/v2"
	"testing"

	"repsets/core/trace"
)

// listing is a random outline with its steps written out one by one.
type listing struct {
	outline trace.Outline
	steps   []Position
	// marked lists the steps that a bookmark's Step counts.
	marked []int
	ends   map[Stride]map[int]bool
}

func (l *listing) add(kind Kind, index int, marked bool) {
	if marked {
		l.marked = append(l.marked, len(l.steps))
	}
	l.steps = append(l.steps, Position{kind, len(l.steps), len(l.outline.Cells), index})
}

func (l *listing) addScene() {
	l.add(Scene, len(l.outline.Scenes), true)
	l.outline.Scenes = append(l.outline.Scenes, len(l.outline.Cells))
}

func (l *listing) addCell(cell trace.Cell) {
	if cell.Candidates > 1 {
		l.add(Open, 0, false)
		for i := range min(cell.Candidates-1, 3) {
			l.add(Move, i, false)
		}
	}
	l.add(Gathered, 0, true)
	for i := range cell.Candidates {
		l.add(Judge, i, true)
	}
	l.add(Store, 0, false)
	l.outline.Cells = append(l.outline.Cells, cell)
	l.ends[ByCell][len(l.steps)-1] = true
}

func randomListing(seed uint64) *listing {
	rng, l := rand.New(rand.NewPCG(seed, 0)), &listing{ends: map[Stride]map[int]bool{ByCell: {}, ByRow: {}}}
	scenes := func() {
		for rng.IntN(3) == 0 {
			l.addScene()
		}
	}
	l.add(Intro, 0, true)
	for row := range rng.IntN(5) {
		scenes()
		l.outline.Rows = append(l.outline.Rows, trace.Row{})
		for range rng.IntN(4) {
			l.addCell(trace.Cell{Row: row, Candidates: rng.IntN(7)})
		}
		l.ends[ByRow][len(l.steps)-1] = true
	}
	scenes()
	l.outline.WayBack = rng.IntN(3)
	for i := range l.outline.WayBack {
		l.add(WayBack, i, false)
	}
	l.addScene()
	return l
}

func TestTimelineHasTheStepsOfItsOutline(t *testing.T) {
	for seed := range uint64(200) {
		l := randomListing(seed)
		timeline := NewTimeline(&l.outline)
		if timeline.Steps != len(l.steps) {
			t.Fatalf("seed %d: %d steps, want %d", seed, timeline.Steps, len(l.steps))
		}
		for step, want := range l.steps {
			if got := timeline.At(step); got != want {
				t.Fatalf("seed %d: step %d is %+v, want %+v", seed, step, got, want)
			}
			for _, by := range []Stride{Highlights, EveryStep, ByCell, ByRow} {
				stop := func(s int) bool { return by <= EveryStep || !l.steps[s].InCell() || l.ends[by][s] }
				next, previous := min(step+1, len(l.steps)-1), max(step-1, 0)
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

func TestBookmarksCountOnlyTheStepsOfVersion1(t *testing.T) {
	for seed := range uint64(200) {
		l := randomListing(seed)
		timeline := NewTimeline(&l.outline)
		for mark, step := range l.marked {
			if got := timeline.Find(Bookmark{Step: mark}); got != step {
				t.Fatalf("seed %d: the bookmark %d leads to step %d, want %d", seed, mark, got, step)
			}
		}
		for step := range l.steps {
			if got := timeline.Find(timeline.Bookmark(step)); got != step {
				t.Fatalf("seed %d: the bookmark of step %d leads to %d", seed, step, got)
			}
		}
		for _, far := range []Bookmark{{len(l.marked), 0}, {1<<63 - 1, 0}, {1, 1<<63 - 1}} {
			if got := timeline.Find(far); got != len(l.steps)-1 {
				t.Fatalf("seed %d: %v leads to step %d, want the last", seed, far, got)
			}
		}
		if got := timeline.Find(Bookmark{1, -1 << 63}); got != 0 {
			t.Fatalf("seed %d: the least offset leads to step %d", seed, got)
		}
	}
}
