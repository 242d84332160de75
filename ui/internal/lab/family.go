package lab

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/gonum/stat/combin"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	// mostTyped is the most sets that the page shows as text.
	mostTyped = 2000
	// mostTightQ keeps the size of Bollobás' example from overflowing before it is compared with that.
	mostTightQ = 16
)

// Lists is the panes in which sets of elements are typed or clicked together.
type Lists struct{ *draft }

// Family is the pane with the family, which can also be generated.
func (l Lists) Family(r widget.Rect) {
	u, lab := l.U, &l.Desk.Doc.Lab
	family, names := &lab.Family, groundOf(&lab.Families)
	r = u.Pane(r, "family", "Family", "", widget.Bar{widget.Menu{Button: widget.Button{ID: "family/generate", Name: "Generate", Label: "Generate ▾"}, Items: l.generators}})
	keep := func(label, value string) widget.Button {
		return widget.Button{Name: "Keep " + value, Label: label, On: (family.Keep == "max") == (value == "max"), Do: func() { l.Desk.Do(edit.SetBest(value)) }}
	}
	u.CutBar(&r, widget.Bar{widget.Choice{ID: "family/best", Name: "Best weight", Options: []widget.Button{keep("Lightest", "min"), keep("Heaviest", "max")}}})
	l.addPicked(&r, "set", names, edit.AddSet)
	if len(family.Sets) > mostTyped {
		u.CutText(&r, "family/large", words.Count(len(family.Sets), "set")+", which is too many to edit here.", theme.Body, u.Theme.Muted)
		return
	}
	var weight func(int) string
	if len(family.Weights) > 0 {
		weight = func(i int) string { return family.Weights[i].String() }
	}
	l.hint(&r, names.hintFor(family))
	l.typed(r, widget.Field{ID: "family/sets", Name: "Sets", Value: names.format(family.Sets, weight), Multiline: true}, parseFamily)
}

func parseFamily(from *document.Document, text string) (edit.Action, error) {
	t, err := parseSets(&from.Lab.Families, text)
	if err != nil {
		return edit.Action{}, err
	}
	weights, err := weightsOf(t.lists)
	return edit.SetFamily(t.sets, weights).Naming(t.names), err
}

// hintFor says how to type a family, and points out a likely slip in the one that has been typed.
func (g ground) hintFor(family *solve.Family) string {
	if len(family.Weights) == 0 && g.looksWeighted(family.Sets) {
		return "The numbers here count as elements. For a weight, put : before it."
	}
	if g.looksRunTogether(family.Sets) {
		return "Each set here has one element. To give a set more, put spaces between them, as in “a b”."
	}
	return "A set on each line, then : and its weight."
}

// looksRunTogether reports whether each set is one element with a name of several characters, as when ab is typed for {a, b}.
func (g ground) looksRunTogether(sets [][]int) bool {
	for _, set := range sets {
		if len(set) != 1 || utf8.RuneCountInString(g.word(set[0])) < 2 {
			return false
		}
	}
	return len(sets) > 0
}

// looksWeighted reports whether each set ends in a number and has no other, as when the colon before the weights is left out.
func (g ground) looksWeighted(sets [][]int) bool {
	isNumber := func(e int) bool { return strings.Trim(g.word(e), "0123456789") == "" }
	for _, set := range sets {
		if len(set) < 2 || slices.IndexFunc(set, isNumber) != len(set)-1 {
			return false
		}
	}
	return len(sets) > 0
}

// addPicked offers to add the elements that have been clicked.
func (l Lists) addPicked(r *widget.Rect, noun string, names ground, add func(set []int) edit.Action) {
	set, label := slices.Sorted(slices.Values(l.picked)), "Add a "+noun+" by clicking"
	if len(set) > 0 {
		label = "Add " + strings.TrimSpace(names.format([][]int{set}, nil))
	}
	widget.Button{ID: "lists/add", Name: "Add " + noun, Label: label, Primary: len(set) > 0, Disabled: len(set) == 0, Do: func() {
		l.picked = nil
		l.Desk.Do(add(set))
	}}.Draw(l.U, r.CutBottom(l.U.Unit()))
	r.CutBottom(6)
}

func (l Lists) generators() []widget.Item {
	lab := &l.Desk.Doc.Lab
	if len(lab.Families.Specs) == 0 || lab.Families.Specs[0].Validate() != nil {
		return []widget.Item{{Label: "Mend the matroid first"}}
	}
	item := func(label string, action edit.Action) widget.Item {
		return widget.Item{Label: label, Do: func() { l.Desk.Do(action) }}
	}
	var items []widget.Item
	for p := 2; p <= 4; p++ {
		items = append(items, item(fmt.Sprintf("12 random sets of %d", p), edit.GenerateFamily(p, 12)))
	}
	for p := 2; p <= 3; p++ {
		items = append(items, item(fmt.Sprintf("All sets of %d (up to 200)", p), edit.GenerateFamily(p, 200)))
	}
	for p := 2; p <= 3; p++ {
		tight := item(fmt.Sprintf("Bollobás' tight example, p = %d", p), edit.Bollobas(p))
		tight.Disabled = lab.Family.Q > mostTightQ || combin.Binomial(p+lab.Family.Q, p) > mostTyped
		items = append(items, tight)
	}
	return append(items, item("Drop the dependent sets", edit.DropDependentSets()), item("Clear", edit.SetFamily(nil, nil)))
}

// Blocks is the pane with the blocks.
func (l Lists) Blocks(r widget.Rect) {
	lab := &l.Desk.Doc.Lab
	names := groundOf(&lab.Search)
	r = l.U.Pane(r, "blocks", "Blocks", words.Count(len(lab.Blocks), "block"), nil)
	l.addPicked(&r, "block", names, edit.AddBlock)
	if len(lab.Blocks) > mostTyped {
		l.U.CutText(&r, "blocks/large", "There are too many blocks to edit here.", theme.Body, l.U.Theme.Muted)
		return
	}
	l.hint(&r, "A block on each line: all of one size, and disjoint.")
	l.typed(r, widget.Field{ID: "blocks/text", Name: "Blocks", Value: names.format(lab.Blocks, nil), Multiline: true}, parseBlocks)
}

func parseBlocks(from *document.Document, text string) (edit.Action, error) {
	t, err := parseSets(&from.Lab.Search, text)
	return edit.SetBlocks(t.sets).Naming(t.names), cmp.Or(err, refuseNotes(t.lists, "block"))
}
