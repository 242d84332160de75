package cell_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// Package tracetest checks every answer on small cells. These tests are about the budgets of large ones, and about refusals.

// family is the cell of some random sets of 4 out of 60 elements, with q = 5. It has 5 million Ys.
func family(t *testing.T, method solve.Method, sets int) (replay trace.Replay, kept []int) {
	t.Helper()
	const universe, used = 60, 16
	random := rand.New(rand.NewPCG(1, 1))
	given := &solve.Family{Q: 5}
	for range sets {
		given.Sets = append(given.Sets, random.Perm(used)[:4])
	}
	var tracer trace.Tracer
	req := solve.Request{Problem: "reduce", Method: method, Family: given, Matroids: []matroid.Spec{{Kind: matroid.KindUniform, Size: universe, Rank: 9}}}
	result, err := solve.Solve(t.Context(), req, solve.Options{Tracer: &tracer})
	if err != nil {
		t.Fatal(err)
	}
	return tracer.Replay(0), *result.Chosen
}

func lastDropped(replay trace.Replay, candidates int) int {
	i := candidates - 1
	for replay.Candidate(i).Verdict != trace.Dropped {
		i--
	}
	return i
}

func TestAnAuditOfTooManyYsSaysThatItSampled(t *testing.T) {
	replay, kept := family(t, solve.Witness, 200)
	if audit, err := replay.Audit(kept); err != nil || !audit.Representative || audit.Sampled == 0 {
		t.Errorf("the kept sets get %+v, %v", audit, err)
	}
	if audit, err := replay.Audit(kept[:len(kept)/2]); err != nil || audit.Representative || !replay.Fits(audit.Y)(audit.Victim) {
		t.Errorf("half of them get %+v, %v", audit, err)
	}
}

func TestALargeGridShowsTheWitnessAndTheGivenY(t *testing.T) {
	replay, kept := family(t, solve.Witness, 200)
	focus := kept[len(kept)-1]
	y := trace.Y{Elements: []int{59, 3}}
	grid, err := replay.Grid(trace.GridView{Focus: focus, Width: 12, Y: &y})
	if err != nil || grid.Scope != trace.SomeY || grid.Total != subset.Count(60, 5) || grid.Fitting != -1 || len(grid.Columns) != 12 {
		t.Fatalf("got %+v, %v", grid, err)
	}
	first, second := grid.Columns[0], grid.Columns[1]
	if !slices.Equal(first.Y.Elements, replay.Candidate(focus).Witness) || first.Server != focus || second.Label != "{3, 59}" {
		t.Errorf("the first columns are %+v and %+v", first, second)
	}
}

func TestALongEliminationIsFoldedAndStillEndsInZeros(t *testing.T) {
	replay, _ := family(t, solve.Linear, 300)
	focus := lastDropped(replay, 300)
	small := trace.Y{Elements: []int{59}}
	grid, err := replay.Grid(trace.GridView{Focus: focus, Width: 12, Y: &small})
	if err != nil || len(grid.Elimination) != trace.MaxPieces || grid.Coordinates != subset.Count(9, 4) {
		t.Fatalf("got %d steps and %d coordinates, %v", len(grid.Elimination), grid.Coordinates, err)
	}
	last := grid.Elimination[trace.MaxPieces-1]
	if trace.MaxPieces+last.More != len(replay.Candidate(focus).Vector.Sum) || slices.Max(last.Left) != 0 {
		t.Errorf("the last step is %+v", last)
	}
	for _, column := range grid.Columns {
		if column.NoEntries != (len(column.Y.Elements) < 5) {
			t.Errorf("the column %+v is marked wrongly", column)
		}
	}
}

func TestALargeProofIsCut(t *testing.T) {
	// Ten disjoint sets leave one free whichever nine elements Y has, but the proof of that has 2¹⁰ − 1 cases.
	given := &solve.Family{Q: 9, Sets: slices.Collect(slices.Chunk(subset.First(22), 2))}
	var tracer trace.Tracer
	req := solve.Request{Problem: "reduce", Family: given, Matroids: []matroid.Spec{{Kind: matroid.KindUniform, Size: 22, Rank: 22}}}
	if _, err := solve.Solve(t.Context(), req, solve.Options{Tracer: &tracer}); err != nil {
		t.Fatal(err)
	}
	root, err := tracer.Replay(0).Cases(10)
	if err != nil {
		t.Fatal(err)
	}
	cases := []trace.Case{root}
	for at := 0; at < len(cases); at++ {
		cases = append(cases, cases[at].Branches...)
	}
	if len(cases) > 400 || root.Cut || !cases[len(cases)-1].Cut {
		t.Errorf("the proof has %d cases, and the last is %+v", len(cases), cases[len(cases)-1])
	}
}

func TestALargeGatheringCountsWhatItLeavesOut(t *testing.T) {
	g, _ := graph.Complete(12)
	var tracer trace.Tracer
	if _, err := solve.Solve(t.Context(), solve.Request{Problem: "path", Method: solve.None, K: 4, Graph: g}, solve.Options{Tracer: &tracer}); err != nil {
		t.Fatal(err)
	}
	gathering := tracer.Replay(len(tracer.Outline().Cells) - 1).Gathering()
	// Each of the 11 other ends has a kept path for each choice of 3 more vertices.
	if total := 11 * int(subset.Count(11, 3)); len(gathering.Moves) != 11*trace.MaxPieces || len(gathering.Moves)+gathering.Omitted != total {
		t.Errorf("%d moves are listed and %d omitted, of %d", len(gathering.Moves), gathering.Omitted, total)
	}
}

func TestBadQuestionsAreRefused(t *testing.T) {
	replay, _ := family(t, solve.Witness, 5)
	refusal := func(_ trace.Grid, err error) error { return err }
	_, noVectors := replay.Entry(0, trace.Y{})
	_, keptSwap := replay.Swap(0, nil)
	_, keptCases := replay.Cases(0)
	_, outside := replay.Audit([]int{5})
	for want, err := range map[string]error{
		"no candidate 0":         refusal(replay.Grid(trace.GridView{Focus: -1})),
		"there are 60":           refusal(replay.Grid(trace.GridView{Y: &trace.Y{Elements: []int{60}}})),
		"one for each matroid":   refusal(replay.Grid(trace.GridView{Y: &trace.Y{Parts: make([]trace.Y, 2)}})),
		"only the method Linear": noVectors,
		"candidate 1 was kept":   keptSwap,
		"only a dropped set":     keptCases,
		"numbered from 1 to 5":   outside,
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
