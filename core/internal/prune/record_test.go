package prune

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/internal/sieve"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// faulty is a sieve that loses the last set that it should keep.
type faulty struct{ sieve.Sieve }

func (f faulty) Sift(family sieve.Family, stage sieve.Stage, kept []int) []int {
	kept = f.Sieve.Sift(family, stage, kept)
	return kept[:len(kept)-1]
}

// unsoundCell prunes the pairs of four elements, all of which q = 2 needs, by a method that has been made faulty.
func unsoundCell(t *testing.T, method problem.Method, universe int) trace.Replay {
	t.Helper()
	run := newRun(t)
	run.Trace = &trace.Tracer{}
	pruner := New(run, Config{Method: method, Universe: universe})
	pruner.sieve = faulty{pruner.sieve}
	gather := func(b *Batch) {
		for set := range subset.All(4, 2) {
			b.Add(graph.Weight(b.Len()), subset.Convert[int32]([]int{universe - 1 - set[0], universe - 1 - set[1]}))
		}
	}
	b := NewBatch(run, 2)
	gather(b)
	row := pruner.Row(2, 2)
	row.Prune(b)
	row.Record(trace.Cell{}, gather, func(*Candidates) Story {
		return Story{Name: strconv.Itoa, Cell: cell.Cell{
			Title: "S", Noun: "set",
			Head:     func() trace.Head { return trace.Head{} },
			Describe: func(i int) trace.Candidate { return trace.Candidate{Label: strconv.Itoa(i)} },
		}}
	})
	return run.Trace.Replay(0)
}

func TestAnUnsoundMethodIsExposedInEveryWay(t *testing.T) {
	kept := subset.First(5)
	for _, method := range []problem.Method{problem.Witness, problem.Separating, problem.Linear} {
		for _, universe := range []int{6, 5000} {
			replay := unsoundCell(t, method, universe)
			if replay.Candidate(5).Verdict != trace.Dropped || len(replay.Rejudged) != 6 {
				t.Fatalf("%s: the plain method keeps %v", method, replay.Rejudged)
			}
			y := trace.Y{Elements: []int{universe - 2, universe - 1}}
			audit, err := replay.Audit(kept)
			if err != nil || audit.Representative || audit.Victim != 5 || !slices.Equal(audit.Y.Elements, y.Elements) {
				t.Errorf("%s among %d: the audit is %+v, %v", method, universe, audit, err)
			}
			outcome, err := replay.Challenge(y)
			if err != nil || outcome.Best.Label != "5" || outcome.StandIn != nil || !strings.Contains(outcome.Say.Why, "No kept set") {
				t.Errorf("%s among %d: trying Y gives %+v, %v", method, universe, outcome, err)
			}
			grid, err := replay.Grid(trace.GridView{Focus: 5, Width: 20, Y: &y})
			unserved := slices.IndexFunc(grid.Columns, func(c trace.GridColumn) bool { return c.Server < 0 })
			if err != nil || unserved < 0 || !grid.Rows[5].Fits[unserved] {
				t.Errorf("%s among %d: the grid is %+v, %v", method, universe, grid, err)
			}
			if _, err := replay.Cases(5); err == nil {
				t.Errorf("%s among %d: the drop has a proof", method, universe)
			}
		}
	}
}

func TestAnUnknownMethodStopsTheRun(t *testing.T) {
	err := problem.Guard(func() { New(newRun(t), Config{Method: "guess"}) })
	if err == nil || !strings.Contains(err.Error(), `no method "guess"`) {
		t.Errorf("got %v", err)
	}
}
