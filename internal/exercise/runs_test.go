package exercise_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise"
	"repsets/internal/exercise/sheet"
)

// These tests answer each exercise from the solver's run, which shares no code with its judge.

// solved is the cell of a run that does an exercise.
type solved struct {
	trace.Replay
	candidates []trace.Candidate
}

func run(t *testing.T, e exercise.Exercise) solved {
	t.Helper()
	where := e.(exercise.Runnable).Run()
	if _, err := document.Encode(where.Document); err != nil {
		t.Fatal(err)
	}
	var tracer trace.Tracer
	if _, err := solve.Solve(t.Context(), where.Document.Request(), solve.Options{Tracer: &tracer}); err != nil {
		t.Fatal(err)
	}
	o := tracer.Outline()
	var s solved
	for i, c := range o.Cells {
		row := o.Rows[c.Row]
		if where.Node != 0 && row.Node != where.Node || where.Cell != "" && where.Cell != row.Label+", "+o.Columns[c.Column] {
			continue
		}
		s.Replay = tracer.Replay(i)
		for k := range c.Candidates {
			candidate := s.Candidate(k)
			if where.Node != 0 {
				candidate.Label = groups(s.Head.Bag, candidate.Forest)
			}
			s.candidates = append(s.candidates, candidate)
		}
	}
	if len(s.candidates) == 0 {
		t.Fatal("the run has no such cell")
	}
	return s
}

// groups writes the parts into which a forest divides some vertices.
func groups(vertices []int, forest [][2]int) string {
	least := map[int]int{}
	for _, v := range vertices {
		least[v] = v
	}
	for range vertices {
		for _, e := range forest {
			least[e[0]] = min(least[e[0]], least[e[1]])
			least[e[1]] = least[e[0]]
		}
	}
	var names []string
	for _, first := range slices.Sorted(slices.Values(vertices)) {
		if group := slices.DeleteFunc(slices.Sorted(slices.Values(vertices)), func(v int) bool { return least[v] != first }); len(group) > 0 {
			names = append(names, english.Braces(group, graph.Name))
		}
	}
	return strings.Join(names, " ")
}

func (s solved) labelled(label string) *trace.Candidate {
	if i := slices.IndexFunc(s.candidates, func(c trace.Candidate) bool { return c.Label == label }); i >= 0 {
		return &s.candidates[i]
	}
	return nil
}

func (s solved) last() trace.Candidate { return s.candidates[len(s.candidates)-1] }

func accepted(t *testing.T, e exercise.Exercise, a sheet.Answer) {
	t.Helper()
	if fault := e.Check(a); fault != nil {
		t.Errorf("the run's answer %v is refused: %v", a, fault.Say)
	}
}

func letters(set []int, between string) string {
	return strings.Join(english.Names(set, graph.Name), between)
}

func TestGatherListsTheRunsCandidates(t *testing.T) {
	each(t, []string{"gather"}, func(t *testing.T, e exercise.Exercise) {
		s := run(t, e)
		ticked := 0
		accepted(t, e, fill(e, func(blank sheet.Cell) string {
			if label, ok := strings.CutPrefix(blank.Text, "Weight of "); ok {
				return s.labelled(label).Weight.String()
			}
			if slices.ContainsFunc(s.candidates, func(c trace.Candidate) bool { return "Extend "+c.Parents[0].Label == blank.Text }) {
				ticked++
				return sheet.Yes
			}
			return ""
		}))
		if ticked != len(s.candidates) {
			t.Errorf("the sheet offers %d of the %d candidates", ticked, len(s.candidates))
		}
	})
}

func TestRepresentKeepsWhatTheRunKeeps(t *testing.T) {
	each(t, []string{"represent"}, func(t *testing.T, e exercise.Exercise) {
		s := run(t, e)
		accepted(t, e, fill(e, func(blank sheet.Cell) string {
			if s.labelled(strings.TrimPrefix(blank.Text, "Keep ")).Verdict == trace.Kept {
				return sheet.Yes
			}
			return ""
		}))
	})
}

func TestTheRunsProofsAreAccepted(t *testing.T) {
	each(t, []string{"witness", "cases", "verdict"}, func(t *testing.T, e exercise.Exercise) {
		s := run(t, e)
		if s.last().Verdict == trace.Kept {
			accepted(t, e, sheet.Answer{"verdict": "Keep", "y": letters(s.last().Witness, " ")})
			return
		}
		// The run's proof may leave out a case that it has met in another order, so its sets are used in a full one.
		a := sheet.Answer{"verdict": "Drop"}
		var prove func(id string, y []int)
		prove = func(id string, y []int) {
			outcome, err := s.Challenge(trace.Y{Elements: y})
			if err != nil || outcome.Index == len(s.candidates)-1 {
				t.Fatalf("nothing stands in for Y = %v: %v", y, err)
			}
			onward := slices.DeleteFunc(slices.Clone(outcome.StandIn.Set), func(e int) bool { return len(y) == 2 || slices.Contains(s.last().Set, e) })
			a["server"+id], a["unless"+id] = letters(outcome.StandIn.Set, ""), letters(onward, " ")
			for _, e := range onward {
				prove(fmt.Sprint(id, "/", e), append(slices.Clip(y), e))
			}
		}
		prove("", nil)
		accepted(t, e, a)
	})
}

func TestCandidatesTakeTheSetsThatTheyDoInTheRun(t *testing.T) {
	each(t, []string{"take"}, func(t *testing.T, e exercise.Exercise) {
		a := sheet.Answer{}
		for i, c := range run(t, e).candidates {
			a[fmt.Sprint("verdict/", i)] = map[trace.Verdict]string{trace.Kept: "Keep", trace.Dropped: "Drop"}[c.Verdict]
			for _, column := range c.Chi.Columns {
				if column.TakenBy == i {
					a[fmt.Sprint("takes/", i)] += fmt.Sprintf(" $F_%d$", column.Index+1)
				}
			}
		}
		accepted(t, e, a)
	})
}

func TestTheRunsSeparatorsMakeADropSafe(t *testing.T) {
	each(t, []string{"safe"}, func(t *testing.T, e exercise.Exercise) {
		s := run(t, e)
		victim := s.candidates[e.(exercise.Runnable).Run().Candidate-1]
		accepted(t, e, fill(e, func(blank sheet.Cell) string {
			y := int(blank.Text[len(blank.Text)-2] - 'a')
			column := victim.Chi.Columns[slices.IndexFunc(victim.Chi.Columns, func(c trace.Column) bool { return !slices.Contains(c.Members, y) })]
			if strings.HasPrefix(blank.Text, "Set") {
				return fmt.Sprintf("$F_%d$", column.Index+1)
			}
			return letters(s.candidates[column.TakenBy].Set, "")
		}))
	})
}

func TestASumIsTheRunsSum(t *testing.T) {
	each(t, []string{"dependent", "forest-sum"}, func(t *testing.T, e exercise.Exercise) {
		s, worked := run(t, e), exercise.Worked(e.Solution())
		a := sheet.Answer{"server": worked["server"]}
		for _, term := range s.last().Vector.Sum {
			a[fmt.Sprint("add/", term.Candidate)] = sheet.Yes
		}
		accepted(t, e, a)
	})
}

// vectorsOn reads the vectors that a sheet prints, by the names of their sets.
func vectorsOn(page sheet.Sheet) map[string]string {
	vectors := map[string]string{}
	for _, table := range page.Tables {
		for _, row := range table.Rows {
			name := ""
			for _, c := range row {
				switch {
				case strings.HasPrefix(c.ID, "vector/"):
					vectors[name] += c.Text
				case strings.HasPrefix(c.Text, "{"):
					name = c.Text
				}
			}
		}
	}
	return vectors
}

func TestASheetAndItsRunGiveASetTheSameVector(t *testing.T) {
	compared := 0
	each(t, exercise.Kinds(), func(t *testing.T, e exercise.Exercise) {
		vectors := vectorsOn(e.Sheet(nil))
		if _, runnable := e.(exercise.Runnable); !runnable || len(vectors) == 0 {
			return
		}
		s := run(t, e)
		for name, want := range vectors {
			got := ""
			for _, minor := range s.labelled(name).Vector.Minors {
				got += fmt.Sprint(minor)
			}
			if compared++; got != want {
				t.Errorf("%s has the vector %s on the sheet, and %s in the run", name, want, got)
			}
		}
	})
	if compared < 2*5*seeds {
		t.Errorf("only %d vectors were compared", compared)
	}
}

func TestAForestsCoordinatesAreTheRuns(t *testing.T) {
	each(t, []string{"meaning"}, func(t *testing.T, e exercise.Exercise) {
		grid, err := run(t, e).Grid(trace.GridView{Width: 100})
		if err != nil {
			t.Fatal(err)
		}
		a := sheet.Answer{}
		for k, column := range grid.Columns[:grid.Coordinates] {
			a[fmt.Sprint("y/", k)] = strings.Join(column.Names, " ")
			a[fmt.Sprint("bit/", k)] = fmt.Sprint(grid.Rows[0].Entries[k])
		}
		accepted(t, e, a)
	})
}

func TestTablesAreTheRuns(t *testing.T) {
	each(t, []string{"introduce", "edge", "forget", "join"}, func(t *testing.T, e exercise.Exercise) {
		s := run(t, e)
		accepted(t, e, fill(e, func(blank sheet.Cell) string {
			if best := s.labelled(strings.TrimPrefix(blank.Text, "Weight of ")); best != nil {
				return best.Weight.String()
			}
			return ""
		}))
	})
}

func TestAnEntryHasTheRunsEdges(t *testing.T) {
	each(t, []string{"entry"}, func(t *testing.T, e exercise.Exercise) {
		a := sheet.Answer{}
		for _, edge := range run(t, e).labelled(e.Sheet(nil).Tables[0].Rows[0][1].Text).Shape.Edges {
			a["edges"] += " " + letters(slices.Sorted(slices.Values(edge[:])), "–")
		}
		accepted(t, e, a)
	})
}
