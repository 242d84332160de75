package exercise_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/internal/exercise"
	"repsets/internal/exercise/exercisetest"
	"repsets/internal/exercise/sheet"
)

const seeds = 40

// each runs a test on many instances of some kinds.
func each(t *testing.T, kinds []string, test func(t *testing.T, e exercise.Exercise)) {
	for _, kind := range kinds {
		t.Run(kind, func(t *testing.T) {
			for seed := range uint64(seeds) {
				if test(t, exercisetest.Pose(t, kind, seed)); t.Failed() {
					t.Fatalf("with the seed %d", seed)
				}
			}
		})
	}
}

func blanks(e exercise.Exercise, a sheet.Answer) []sheet.Cell {
	page := e.Sheet(a)
	return page.Blanks()
}

// cited fails unless all that a remark lights is on the sheet.
func cited(t *testing.T, e exercise.Exercise, a sheet.Answer, remark *sheet.Remark) {
	t.Helper()
	page := e.Sheet(a)
	var ids []string
	if page.Tree != nil {
		ids = slices.Clone(page.Tree.Labels)
	}
	for _, table := range page.Tables {
		for _, c := range slices.Concat(table.Rows...) {
			ids = append(ids, c.ID)
		}
	}
	for _, id := range remark.Lit {
		if !slices.Contains(ids, id) {
			t.Errorf("%q lights %q, which is not on the sheet", remark.What, id)
		}
	}
	if said := remark.What + remark.Why; remark.What == "" || remark.Why == "" || strings.Contains(said, "%!") || strings.Count(said, "$")%2 == 1 {
		t.Errorf("a remark reads %q", remark.Say)
	}
}

func TestTheWorkedSolutionIsRightAndCanBeEntered(t *testing.T) {
	each(t, exercise.Kinds(), func(t *testing.T, e exercise.Exercise) {
		moves := e.Solution()
		for i, move := range moves {
			cited(t, e, exercise.Worked(moves[:i+1]), move.Remark)
		}
		worked := exercise.Worked(moves)
		entered := sheet.Answer{}
		for _, blank := range blanks(e, worked) {
			entered[blank.ID] = worked[blank.ID]
			for _, option := range worked.List(blank.ID) {
				if blank.Options != nil && !slices.Contains(blank.Options, option) {
					t.Errorf("%s has no option %q", blank.Text, option)
				}
			}
		}
		if fault := e.Check(entered); fault != nil {
			t.Errorf("the solution %v is refused: %v", entered, fault.Say)
		}
		if len(e.Hints()) < 2 {
			t.Errorf("the hints are %q", e.Hints())
		}
	})
}

// fill answers every blank by a rule, and then those that this has opened.
func fill(e exercise.Exercise, rule func(blank sheet.Cell) string) sheet.Answer {
	a := sheet.Answer{}
	for range 4 {
		for _, blank := range blanks(e, a) {
			if _, filled := a[blank.ID]; !filled {
				a[blank.ID] = rule(blank)
			}
		}
	}
	return a
}

// always gives the same answer wherever it can, and otherwise takes one end of the options.
func always(word, typed string, end int) func(sheet.Cell) string {
	return func(blank sheet.Cell) string {
		switch {
		case slices.Contains(blank.Options, word):
			return word
		case blank.Options != nil:
			return blank.Options[end*(len(blank.Options)-1)]
		}
		return typed
	}
}

func TestNoRoteAnswerPasses(t *testing.T) {
	rules := map[string]func(sheet.Cell) string{
		"nothing": func(sheet.Cell) string { return "" }, "always Keep": always("Keep", "1", 0), "always Drop": always("Drop", "0", 0),
		"the first option": always("", "1", 0), "the last option": always("", "2", 1),
		"every option": func(blank sheet.Cell) string { return strings.Join(append(slices.Clone(blank.Options), "1"), " ") },
	}
	each(t, exercise.Kinds(), func(t *testing.T, e exercise.Exercise) {
		for name, rule := range rules {
			a := fill(e, rule)
			if fault := e.Check(a); fault == nil {
				t.Errorf("%s passes: %v", name, a)
			} else {
				cited(t, e, a, fault)
			}
		}
	})
}

func TestNoSingleClickPasses(t *testing.T) {
	each(t, exercise.Kinds(), func(t *testing.T, e exercise.Exercise) {
		for _, blank := range blanks(e, nil) {
			for _, option := range append(slices.Clone(blank.Options), "") {
				if a := (sheet.Answer{blank.ID: blank.Pressed(nil, option)}); e.Check(a) == nil {
					t.Errorf("%v passes", a)
				}
			}
		}
	})
}

// A slip is one press or one number away from the solution. Few are right too, and the rest are each told what is wrong with them.
func TestASlipGetsItsOwnCounterexample(t *testing.T) {
	each(t, exercise.Kinds(), func(t *testing.T, e exercise.Exercise) {
		worked := exercise.Worked(e.Solution())
		said := map[string]bool{}
		for _, blank := range blanks(e, worked) {
			for _, option := range append(slices.Clone(blank.Options), "") {
				slip := worked.With(sheet.Answer{blank.ID: blank.Pressed(worked, option)})
				if blank.Kind == sheet.Number {
					slip[blank.ID] = "77"
				}
				fault := e.Check(slip)
				if fault == nil && (blank.Kind == sheet.Tick || blank.Kind == sheet.Bit || blank.Kind == sheet.Number) {
					t.Errorf("%q is not judged", blank.Text)
				}
				if fault != nil {
					cited(t, e, slip, fault)
					said[fmt.Sprint(fault.Say, fault.Lit)] = true
				}
			}
		}
		if len(said) < 2 {
			t.Errorf("every slip is told %v", said)
		}
	})
}

func TestAnyTextIsJudgedWithoutAFault(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	junk := []string{"", "0", "1", "-3", "NaN", "1/0", "0/0", "1e999", "99999999999999999999", "z", "a a a", "\x00", "$", "Keep Drop"}
	each(t, exercise.Kinds(), func(t *testing.T, e exercise.Exercise) {
		worked := exercise.Worked(e.Solution())
		for range 20 {
			a := fill(e, func(blank sheet.Cell) string {
				if r.IntN(3) > 0 {
					return worked[blank.ID]
				}
				words := slices.Concat(junk, blank.Options, blank.Options, blank.Options)
				r.Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
				return strings.Join(words[:1+r.IntN(6)], " ")
			})
			if fault := e.Check(a); fault != nil {
				cited(t, e, a, fault)
			}
		}
	})
}

func TestPracticeIsFreshAndFitsOnPaper(t *testing.T) {
	for _, skill := range exercise.Skills() {
		for _, kind := range skill.Kinds {
			distinct := map[string]bool{}
			for seed := range uint64(seeds) {
				e := exercisetest.Pose(t, kind, seed)
				page := e.Sheet(exercise.Worked(e.Solution()))
				if page.Figure != nil && page.Figure.N() > 8 || slices.ContainsFunc(page.Tables, func(table sheet.Table) bool { return len(table.Rows) > 10 }) {
					t.Errorf("%s with the seed %d is too large", kind, seed)
				}
				if again := exercisetest.Pose(t, kind, seed); fmt.Sprint(again.Sheet(nil).Tables) != fmt.Sprint(e.Sheet(nil).Tables) {
					t.Errorf("%s differs with the same seed %d", kind, seed)
				}
				distinct[fmt.Sprint(page.Figure, page.Tables)] = true
			}
			if len(distinct) < seeds/2 {
				t.Errorf("%d seeds give only %d exercises of the kind %s", seeds, len(distinct), kind)
			}
		}
	}
}

func TestAnUnknownKindIsNamed(t *testing.T) {
	if _, err := exercise.New("essay", 1); err == nil || !strings.Contains(err.Error(), `"essay"; the kinds are bridge, cases`) {
		t.Errorf("got %v", err)
	}
}
