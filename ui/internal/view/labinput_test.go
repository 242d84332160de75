package view

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"repsets/ui/host"
)

func (u *user) labRank() int { return u.app.Desk.Doc.Lab.Families.Specs[0].Rank }

func (u *user) expectRank(want int) {
	u.Helper()
	if got := u.labRank(); got != want {
		u.Fatalf("the rank is %d, want %d", got, want)
	}
}

// allTriples is the 20 triples of six elements, as Python prints them.
func allTriples() string { return strings.ReplaceAll(fmt.Sprint(combin.Combinations(6, 3)), " ", ", ") }

func TestTextPastedAgainInTheLabIsTaken(t *testing.T) {
	for _, c := range []struct{ example, field, text, want string }{
		{"reduce-weighted", "Sets", "{a,b}:3, {c,d}:4", "a b : 3\nc d : 4\n"},
		{"reduce-weighted", "Names of the elements", "[x, y]", "x y c d e f g"},
		{"reduce-weighted", "Classes", "(a b c): 2, (d e f g)", "a b c : 2\nd e f g : 1\n"},
		{"reduce-weighted", "Blocks", "[[a, b], [c, d]]", "a b\nc d\n"},
		{"reduce-matrix", "Matrix", "[[1,0,0,1,1,1], [0,1,1,0,1,2]]", "1 0 0 1 1 1 \n0 1 1 0 1 2 \n"},
		{"reduce-matrix", "Prime", "7", "7"},
	} {
		t.Run(c.field, func(t *testing.T) {
			u := newUser(t)
			u.example(c.example)
			switch c.field {
			case "Names of the elements":
				u.press("Rename the elements")
			case "Classes":
				u.press("Kind of matroid", "Partition")
			case "Blocks":
				u.openFile("blocks.json", `{"matroid": {"kind": "uniform", "size": 4, "rank": 4}, "names": ["a", "b", "c", "d"], "blocks": [[0, 2]], "k": 1}`)
			}
			before := u.node(c.field).Field.Value
			for round := range 2 {
				u.fill(c.field, c.text)
				if got := u.node(c.field).Field.Value; got != c.want {
					t.Fatalf("in round %d the field holds %q, want %q", round, got, c.want)
				}
				u.press("Undo")
				if got := u.node(c.field).Field.Value; got != before {
					t.Fatalf("after Undo the field holds %q, want %q", got, before)
				}
			}
		})
	}
}

func TestSetsPastedAgainAfterClearAreTaken(t *testing.T) {
	u := newUser(t)
	u.press("Lab")
	u.fill("Sets", "a b")
	u.press("Generate", "Clear")
	u.fill("Sets", "a b")
	if got := u.node("Sets").Field.Value; got != "a b\n" {
		t.Errorf("the field holds %q", got)
	}
}

func TestTypingThatEscapeEndedDoesNotUndoLaterChanges(t *testing.T) {
	u := newUser(t)
	u.press("Lab")
	id := u.node("Sets").ID
	u.send(host.Event{Kind: host.Focus, Node: id}, host.Event{Kind: host.TextChange, Node: id, Text: "a b"}, host.Event{Kind: host.KeyDown, Node: id, Key: "Escape"})
	u.fill("elements", "9")
	u.fill("Sets", "a c")
	if size := u.app.Desk.Doc.Lab.Families.Specs[0].Size; size != 9 {
		t.Errorf("there are %d elements, want 9", size)
	}
}

func TestRetypingAMatrixKeepsTheNames(t *testing.T) {
	u := newUser(t)
	u.openFile("m.json", `{"matroid": {"kind": "linear", "prime": 2, "rows": [[1, 1, 1]]}, "names": ["x", "y", "z"], "sets": [[0]], "q": 0}`)
	u.typeIn("Matrix", "1 0 1\n0 1 1")
	if got := u.app.Desk.Doc.Lab.Families.Names; !slices.Equal(got, []string{"x", "y", "z"}) {
		t.Errorf("the names are %q", got)
	}
}

func TestTheRankFollowsPAndQ(t *testing.T) {
	u := newUser(t)
	u.press("Lab", "Witness")
	u.fill("Sets", allTriples())
	u.fill("q", "3")
	u.expectRank(6)
	u.press("Last step")
	u.expect("status", "The whole family of 20 sets is kept, for q = 3.")
	u = u.reopen(true)
	u.fill("q", "1")
	u.expectRank(4)
	u.press("Generate", "Clear")
	u.press("Generate", "12 random sets of 4")
	if u.expectRank(5); len(u.app.Desk.Doc.Lab.Family.Sets) != 12 {
		t.Errorf("the sets are %v", u.app.Desk.Doc.Lab.Family.Sets)
	}
	u.fill("q", "6")
	u.expectRank(7)
	u.typeIn("Sets", "p q r s\nt u v w")
	u.expectRank(8)
	u.fill("elements", "12")
	u.expectRank(10)
	u.press("Kind of matroid", "Partition", "Kind of matroid", "Uniform")
	u.expectRank(10)
}

func TestARankThatTheUserSetStays(t *testing.T) {
	u := newUser(t)
	u.press("Lab", "Witness")
	u.fill("rank", "4")
	u.typeIn("Sets", "a b c\nd e f") // On the way, p + q is 4.
	u.expectRank(4)
	u.fill("q", "1") // Now p + q is the rank.
	u = u.reopen(true)
	u.fill("q", "3")
	u.expectRank(4)
	u.press("Last step")
	u.expect("status", "for q = 1.")
	u.expect("status", "q is lowered from 3 to 1: the matroid has rank 4")
}

func TestAStoredRankOpensAsItIs(t *testing.T) {
	u := newUser(t)
	u.openFile("old.json", `{"repsets": 1, "problem": "reduce", "method": "witness", "step": 7, "lab": {
		"families": {"matroids": [{"kind": "uniform", "size": 7, "rank": 5}]}, "family": {"q": 3, "sets": `+allTriples()+`}}}`)
	if u.expectRank(5); u.app.Desk.Snapshot().Step != 7 {
		t.Errorf("it opens on step %d", u.app.Desk.Snapshot().Step)
	}
	u.press("Last step")
	u.expect("status", "10 of the 20 sets represent the whole family, for q = 2.")
}

func TestSetsThatGoWithAnElementAreCounted(t *testing.T) {
	u := newUser(t)
	u.example("reduce-bollobas")
	u.press("Decrease elements")
	if n := u.app.Notices.Current(); n == nil || !strings.HasPrefix(n.Text, "2 sets held a removed element") {
		t.Errorf("the notice is %v", n)
	}
}

func TestSetsThatCannotBeReadSurviveAReload(t *testing.T) {
	const text = "a b\n{c, d"
	u := newUser(t)
	u.press("Lab")
	u.fill("Sets", text)
	u = u.reload()
	if got := u.node("Sets").Field.Value; got != text || !strings.Contains(u.onScreen(), "never closed") {
		t.Errorf("after a reload the field has %q", got)
	}
}

func TestLettersThatAreRunTogetherArePointedOut(t *testing.T) {
	for text, want := range map[string]bool{"ab\nac\nbc": true, "ab: 3\nac: 1": true, "a\nb": false, "Oslo Rome\nOslo Bern": false} {
		u := newUser(t)
		u.press("Lab")
		if u.fill("Sets", text); strings.Contains(u.onScreen(), "put spaces between") != want {
			t.Errorf("for %q the warning is not %v", text, want)
		}
	}
}

func TestWeightsWithoutAColonArePointedOut(t *testing.T) {
	for text, want := range map[string]bool{"a b 3\nb c 1": true, "a b : 3\nb c : 1": false, "1 2\n2 3": false} {
		u := newUser(t)
		u.press("Lab")
		if u.fill("Sets", text); strings.Contains(u.onScreen(), "count as elements") != want {
			t.Errorf("for %q the warning is not %v", text, want)
		}
	}
}
