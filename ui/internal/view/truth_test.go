package view

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/subset"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/player"
)

// These tests hold what a screen says to the rest of that screen, and to the definition.

// numbersAfter lists the numbers that the first group of a pattern finds in a text.
func numbersAfter(pattern, text string) (numbers []int) {
	if found := regexp.MustCompile(pattern).FindStringSubmatch(text); found != nil {
		for _, digits := range regexp.MustCompile(`\d+`).FindAllString(found[1], -1) {
			number, _ := strconv.Atoi(digits)
			numbers = append(numbers, number)
		}
	}
	return numbers
}

func TestAScreenGivesOneBoundForItsCell(t *testing.T) {
	u, screens := newUser(t), 0
	eachRun(u, func(where string) {
		p, cell := u.app.Desk.Player, u.richestCell()
		u.seek(p.Run.VerdictOf(cell, 0))
		if method := p.Run.Result.Method; method == solve.Separating || method == solve.None || !u.has("Be the pruner") {
			return // These have a limit of their own, or none.
		}
		legend := numbersAfter(`at most C\(.*? = (\d+) stay`, u.onScreen()) // It is left out where there is no room.
		u.press("Be the pruner")
		for i := range p.Run.Outline.Cells[cell].Candidates {
			p.Choose(i)
		}
		p.Check()
		u.refresh()
		enough := numbersAfter(`(\d+) always suffice`, u.says("status"))
		p.StopTrying()
		u.seek(p.Run.EndOf(cell))
		stored := numbersAfter(`The bound for this cell is .*?= (\d+)\.`, u.onScreen())
		for _, limit := range slices.Concat(legend, stored) {
			screens++
			if !slices.Equal(enough, []int{limit}) {
				t.Errorf("%s: at most %d stay, and %v always suffice", where, limit, enough)
			}
		}
	})
	if screens < 50 {
		t.Errorf("only %d screens gave a limit", screens)
	}
}

// eachDiscard goes to every drop and duplicate of the cells that have most of each.
func (u *user) eachDiscard(visit func(p *player.Player)) {
	p := u.app.Desk.Player
	cells := p.Run.Outline.Cells
	repeating := slices.MaxFunc(cells, func(a, b trace.Cell) int { return a.Duplicates - b.Duplicates })
	for _, cell := range []int{u.richestCell(), slices.Index(cells, repeating)} {
		for i := range min(cells[cell].Candidates, 24) {
			u.seek(p.Run.VerdictOf(cell, i))
			if p.Candidate.Verdict != trace.Kept {
				visit(p)
			}
		}
	}
}

func TestTheStandInOnScreenIsOneThatTheNarrationNames(t *testing.T) {
	u, repeats := newUser(t), 0
	eachRun(u, func(where string) {
		u.eachDiscard(func(p *player.Player) {
			standIn, say := p.Example().StandIn, p.Say()
			if standIn == nil {
				return
			}
			if p.Candidate.Verdict == trace.Duplicate {
				repeats++
			}
			shown := standIn.Piece.Index + 1
			grounds := numbersAfter(`candidates? (\d.*)`, say.What)
			named := numbersAfter(`(?i)candidate (\d+)`, say.Why)
			switch twin := player.RowOf(p.Grid(), p.Candidate.Twin); {
			case p.Candidate.Verdict == trace.Duplicate && twin.Piece.Verdict != trace.Kept:
				grounds = named // The twin is gone too, so the narration must say who is left.
			case grounds == nil: // The verdict rests on no candidates in particular.
				grounds = []int{shown}
			}
			if !slices.Contains(grounds, shown) || named != nil && named[0] != shown {
				t.Errorf("%s shows candidate %d as the stand-in, and says %q", where, shown, say)
			}
		})
	})
	if repeats < 100 {
		t.Errorf("only %d duplicates had a stand-in", repeats)
	}
}

// With two sets of one weight, the first has a witness although the second could take its place.
func TestNothingSaysThatAKeptSetIsNeeded(t *testing.T) {
	overstated := regexp.MustCompile(`must be kept|must stay|is needed|only A will do`)
	check := func(where, text string) {
		if found := overstated.FindString(text); found != "" {
			t.Errorf("%s says %q", where, found)
		}
	}
	for _, term := range lesson.Glossary() {
		check(term.Term, term.Meaning)
	}
	for _, l := range lesson.Shipped() {
		check(l.ID, l.Summary)
		for _, step := range l.Steps {
			check(l.ID, step.Text)
		}
	}
	u := newUser(t)
	eachRun(u, func(where string) {
		p, cell := u.app.Desk.Player, u.richestCell()
		u.seek(0)
		check(where, u.onScreen())
		for i := range min(p.Run.Outline.Cells[cell].Candidates, 4) {
			if u.seek(p.Run.VerdictOf(cell, i)); p.Candidate.Verdict == trace.Kept {
				check(where, u.says("status"))
			}
		}
	})
}

// lectureAt presents a step of the lecture, counted from 1.
func lectureAt(t *testing.T, number int) *user {
	t.Helper()
	u := newUser(t)
	u.present(lesson.Lecture(), 0)
	u.lessons.GoTo(number - 1)
	u.refresh()
	return u
}

func TestTheLectureShowsWhichSixSetsStay(t *testing.T) {
	u := lectureAt(t, 13)
	if u.has("Stored in S") || !u.app.Desk.Player.Choice.On {
		t.Fatal("the question gives its answer away")
	}
	u.keys("PageDown")
	var stored []string
	for _, n := range u.browser.Mirror.Nodes {
		if n.Parent == "store/list" {
			stored = append(stored, regexp.MustCompile(`\{.*\}`).FindString(n.Name))
		}
	}
	if got := strings.Join(stored, ""); u.lessons.Index != 12 || got != "{a, b}{a, c}{a, d}{b, c}{b, d}{c, d}" {
		t.Errorf("a click leads to step %d, with %q stored", u.lessons.Index+1, got)
	}
}

func TestTheLectureAnswersWhatAHundredVerticesGive(t *testing.T) {
	const others, p = 99, 5 // The last row that step 3 shows has paths of 5 vertices, one of which is fixed.
	if text, sets := lesson.Lecture().Steps[3].Text, subset.Count(others, p-1); !strings.HasPrefix(text, "Millions") || sets < 2e6 || sets >= 1e9 {
		t.Errorf("a cell would keep %d paths, and the lecture says %q", sets, text)
	}
}

func TestTheYsThatTheLectureNamesDoWhatItSays(t *testing.T) {
	u := lectureAt(t, 5)
	p := u.app.Desk.Player
	var paths []string
	for _, row := range p.Grid().Rows {
		paths = append(paths, row.Piece.Label)
	}
	firstToAvoid := func(y string) int {
		return slices.IndexFunc(paths, func(path string) bool { return !strings.ContainsAny(path, y) })
	}
	got := fmt.Sprint(paths[0], " ", firstToAvoid("ac"), firstToAvoid("cd"))
	if got != "c–d–b 1 -1" {
		t.Errorf("the lightest path, and the first to avoid each Y, are %s", got)
	}
	for _, part := range []string{"with c or d", "For {a, c}, a heavier path", "No path here avoids {c, d}"} {
		if !strings.Contains(u.lessons.Step().Text, part) {
			t.Errorf("the step does not say %q", part)
		}
	}
}
