package view

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/app"
)

// notes lists the texts in the mirror whose ids start with a prefix.
func (u *user) notes(prefix string) (texts []string) {
	for _, n := range u.browser.Mirror.Nodes {
		if strings.HasPrefix(n.ID, prefix) {
			texts = append(texts, strings.ReplaceAll(n.Text, "\u00a0", " "))
		}
	}
	return texts
}

var noteOfUnion = regexp.MustCompile(`^(S\d+) ∪ (T\d+) = \{(.*)\}: taken by candidate (\d+)$`)

func TestTheProductOnScreenIsThatOfTheListsOnScreen(t *testing.T) {
	for _, name := range []string{"cheap-path-hashed", "cheap-path-split"} {
		u := newUser(t)
		u.example(name)
		p, cell := u.app.Desk.Player, u.richestCell()
		verdicts := map[trace.Verdict]int{}
		for step := p.Run.VerdictOf(cell, 0); step < p.Run.EndOf(cell); step++ {
			u.seek(step)
			verdicts[p.Candidate.Verdict]++
			if p.Candidate.Verdict != trace.Duplicate {
				u.checkProduct()
			}
		}
		if verdicts[trace.Kept] < 2 || verdicts[trace.Dropped] == 0 {
			t.Errorf("%s has the verdicts %v", name, verdicts)
		}
	}
}

func (u *user) checkProduct() {
	u.Helper()
	p, lists, inPart := u.app.Desk.Player, map[string][]string{}, map[byte]int{}
	for _, text := range u.notes("block/set/") {
		name, members, _ := strings.Cut(text, " = ")
		lists[name] = strings.FieldsFunc(members, func(r rune) bool { return strings.ContainsRune("{}, ∅", r) })
		inPart[name[0]]++
	}
	unions, takes := u.notes("block/union/"), false
	for _, text := range unions {
		says := noteOfUnion.FindStringSubmatch(text)
		want := slices.Concat(lists[says[1]], lists[says[2]], p.Run.Elements(p.Candidate.Chi.Block.Shared))
		slices.Sort(want)
		lacks := slices.ContainsFunc(p.Run.Elements(p.Candidate.Set), func(e string) bool { return !slices.Contains(want, e) })
		if says[3] != strings.Join(want, ", ") || lacks {
			u.Fatalf("for %s, the lists %v give %q", p.Candidate.Label, lists, text)
		}
		takes = takes || says[4] == fmt.Sprint(p.Index+1)
	}
	if len(unions) == 0 || len(unions) != inPart['S']*inPart['T'] || takes != (p.Candidate.Verdict == trace.Kept) {
		u.Fatalf("%s is %s, with the lists %v and the product %q", p.Candidate.Label, p.Candidate.Verdict, lists, unions)
	}
}

func TestPredictHidesWhoTakesEachUnion(t *testing.T) {
	u := newUser(t)
	u.example("cheap-path-split")
	u.press("Predict")
	unions := u.notes("block/union/")
	if len(unions) == 0 || slices.ContainsFunc(unions, func(text string) bool { return !strings.HasSuffix(text, "?") }) {
		t.Errorf("the product says %q", unions)
	}
}

func TestARefusedCollectionCanBeChangedAndTheChoiceIsSaved(t *testing.T) {
	u := newUser(t)
	u.example("cheap-path-hashed")
	u.openFile("long.txt", longPath(70))
	u.press("Separating", "Collection that prunes", "Greedy")
	u.expect("status", "greedy collection")
	u.press("Collection that prunes", "Split")
	u.expect("status", "The cheapest path of 4 edges is")
	if d, err := document.FromLink(document.Link(u.app.Desk.Snapshot())); err != nil || d.Request().Collection != solve.SplitCollection {
		t.Errorf("the link has %+v, %v", d, err)
	}
}

func longPath(n int) string {
	var text strings.Builder
	for v := range n - 1 {
		fmt.Fprintf(&text, "v%d v%d\n", v, v+1)
	}
	return text.String()
}

func TestHashedRunsOnEveryPathExample(t *testing.T) {
	for _, e := range app.Examples() {
		req := e.Request()
		if !strings.HasSuffix(req.Problem, "path") || req.K == 0 {
			continue
		}
		for req.K = 1; req.K <= 4; req.K++ {
			req.Method, req.Collection = solve.None, ""
			want, _ := solve.Solve(t.Context(), req, solve.Options{})
			req.Method, req.Collection = solve.Separating, solve.HashedCollection
			got, err := solve.Solve(t.Context(), req, solve.Options{Memory: 256 << 20})
			if err != nil || got.Found != want.Found || got.Found && *got.Value != *want.Value || got.ErrorBound != 0 {
				t.Errorf("%s at k = %d: got %+v, %v, want %+v", e.Name, req.K, got, err, want)
			}
		}
	}
}

func TestTheChartOfWorkHasEachRunsOwnCount(t *testing.T) {
	u := newUser(t)
	u.example("cheap-path-separating")
	u.press("Compare", "Work against k")
	chart := u.node("Chart: Operations, on a log scale").Hint
	for name, way := range map[string]solve.Request{
		"Witness": {Method: solve.Witness}, "Linear": {Method: solve.Linear}, "None": {Method: solve.None},
		"Separating": {Method: solve.Separating}, "Separating, split": {Method: solve.Separating, Collection: solve.SplitCollection},
	} {
		way.Problem, way.Graph = "cheap-path", &u.app.Desk.Doc.Graph.Graph
		want := name + ` ×\d+\.\d:`
		for way.K = 1; way.K < way.Graph.N(); way.K++ {
			result, err := solve.Solve(t.Context(), way, solve.Options{})
			if err != nil {
				t.Fatal(err)
			}
			want += fmt.Sprint(" ", result.Stats.Work)
		}
		if !regexp.MustCompile(want + `\.`).MatchString(chart) {
			t.Errorf("the chart lacks %q: %s", want, chart)
		}
	}
	if !strings.Contains(chart, "slope ×2.619") {
		t.Errorf("the chart lacks the paper's slope: %s", chart)
	}
}

func TestTheSeparatorsAreChosenBesideTheDecompositionAndSayTheirCost(t *testing.T) {
	u := newUser(t)
	u.example("tree-balanced")
	u.seek(1)
	u.expect("status", "W = {s, v} cuts the tree into 3 pieces")
	u.expect("status", "bags of up to 3 vertices in place of 2")
	u.press("Decomposition of the pattern", "Balanced, c = 4")
	u.expect("status", "k/c = 7/4")
	u.press("Decomposition of the pattern", "Narrowest")
	u.seek(1)
	if strings.Contains(u.says("status"), "cuts the tree") {
		t.Error("the separators are still in use")
	}
}
