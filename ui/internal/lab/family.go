package lab

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat/combin"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// mostTyped is the most sets that the page shows as text.
const mostTyped = 2000

// Family is the pane in which the family is typed, clicked together or generated.
func (l *Lab) Family(r widget.Rect) {
	u, a := l.u, l.app
	family, names := &a.Doc.Lab.Family, groundOf(&a.Doc.Lab.Families)
	r = u.Pane(r, "family", "Family", "", widget.Bar{widget.Menu{Button: widget.Button{Name: "Generate", Label: "Generate ▾"}, Items: l.generators}})
	keep := func(label, value string) widget.Button {
		return widget.Button{Name: "Keep " + value, Label: label, On: (family.Keep == "max") == (value == "max"), Do: func() {
			a.Set(func(d *document.Document) { d.Lab.Family.Keep = value })
		}}
	}
	u.CutBar(&r, widget.Bar{
		widget.Choice{Name: "Best weight", Options: []widget.Button{keep("Lightest", "min"), keep("Heaviest", "max")}},
	})
	l.addPicked(&r, "set", names, func(d *document.Document, set []int) {
		f := &d.Lab.Family
		if f.Sets = append(f.Sets, set); len(f.Weights) > 0 {
			f.Weights = append(f.Weights, graph.One)
		}
	})
	if len(family.Sets) > mostTyped {
		u.CutText(&r, "family/large", words.Count(len(family.Sets), "set")+", which is too many to edit here.", theme.Body, u.Theme.Muted)
		return
	}
	var weight func(int) string
	if len(family.Weights) > 0 {
		weight = func(i int) string { return family.Weights[i].String() }
	}
	l.hint(&r, "A set on each line, then : and its weight.")
	l.typed(r, "Sets", names.format(family.Sets, weight), true, func(d *document.Document, text string) (err error) {
		d.Lab.Family.Sets, d.Lab.Family.Weights, err = names.parseFamily(text)
		return err
	})
}

// addPicked offers to add the elements that have been clicked.
func (l *Lab) addPicked(r *widget.Rect, noun string, names ground, add func(d *document.Document, set []int)) {
	set, label := slices.Sorted(slices.Values(l.picked)), "Add a "+noun+" of clicked elements"
	if len(set) > 0 {
		label = "Add " + strings.TrimSpace(names.format([][]int{set}, nil))
	}
	widget.Button{Name: "Add " + noun, Label: label, Primary: len(set) > 0, Disabled: len(set) == 0, Do: func() {
		l.picked = nil
		l.app.Set(func(d *document.Document) { add(d, set) })
	}}.Draw(l.u, r.CutBottom(l.u.Unit()))
	r.CutBottom(6)
}

func (l *Lab) generators() []widget.Item {
	a, lab := l.app, &l.app.Doc.Lab
	if len(lab.Families.Specs) == 0 || lab.Families.Specs[0].Validate() != nil {
		return []widget.Item{{Label: "Mend the matroid first"}}
	}
	spec, q := lab.Families.Specs[0], lab.Family.Q
	var items []widget.Item
	fill := func(label string, p, most int) {
		items = append(items, widget.Item{Label: label, Do: func() {
			a.Set(func(d *document.Document) {
				d.Seed++
				d.Lab.Family.Sets, d.Lab.Family.Weights = generate(spec, p, most, d.Seed)
			})
		}})
	}
	for p := 2; p <= 4; p++ {
		fill(fmt.Sprintf("12 random sets of %d", p), p, 12)
	}
	for p := 2; p <= 3; p++ {
		fill(fmt.Sprintf("All sets of %d (up to 200)", p), p, 200)
	}
	for p := 2; p <= 3; p++ {
		items = append(items, widget.Item{
			Label: fmt.Sprintf("Bollobás' tight example, p = %d", p), Disabled: q > 16 || combin.Binomial(p+min(q, 16), p) > mostTyped,
			Do: func() { a.Set(func(d *document.Document) { bollobas(d, p) }) },
		})
	}
	return append(items,
		widget.Item{Label: "Drop the dependent sets", Do: func() { a.Set(func(d *document.Document) { keepSets(&d.Lab.Family, spec.Oracle()) }) }},
		widget.Item{Label: "Clear", Do: func() { a.Set(func(d *document.Document) { d.Lab.Family.Sets, d.Lab.Family.Weights = nil, nil }) }})
}

// Blocks is the pane in which the blocks are typed or clicked together.
func (l *Lab) Blocks(r widget.Rect) {
	lab := &l.app.Doc.Lab
	names := groundOf(&lab.Search)
	r = l.u.Pane(r, "blocks", "Blocks", words.Count(len(lab.Blocks), "block"), nil)
	l.addPicked(&r, "block", names, func(d *document.Document, block []int) { d.Lab.Blocks = append(d.Lab.Blocks, block) })
	if len(lab.Blocks) > mostTyped {
		return
	}
	l.hint(&r, "A block on each line: all of one size, and disjoint.")
	l.typed(r, "Blocks", names.format(lab.Blocks, nil), true, func(d *document.Document, text string) (err error) {
		d.Lab.Blocks, _, err = names.parseFamily(text)
		return err
	})
}
