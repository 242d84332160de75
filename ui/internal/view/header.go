package view

import (
	"cmp"
	"fmt"
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/font"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// header draws the top of the page in the roomiest form that fits.
func (s *Screen) header() {
	u, r := s.u, s.u.Screen
	logoFace := font.Face{Size: 18, Bold: true}
	logo := widget.Bar{widget.Custom{W: logoFace.Width("RepSets") + 6, Paint: func(r widget.Rect) { u.Text(r.Inset(2, 0), "RepSets", logoFace, u.Theme.Ink, widget.Left) }}}
	tabs, spring, width := widget.Bar{s.mainTabs()}, widget.Bar{widget.Spring{}}, r.W-2*gap
	examples := widget.Bar{widget.Button{Label: "Examples", Do: s.showExamples}}
	tools := widget.Bar{
		widget.Menu{Button: widget.Button{Label: "File"}, Items: s.fileItems},
		widget.Button{Label: "Share", Do: s.showShare},
		widget.Button{Name: "Keys and settings", Label: "?", Tip: "Keys, theme and glossary (?)", Do: s.showKeys},
	}
	var rows []widget.Bar
	for form := 0; form < 6 && (form == 0 || slices.ContainsFunc(rows, func(b widget.Bar) bool { return b.Width(u) > width })); form++ {
		switch settings := s.settings([...]room{spacious, plain, tight, plain, tight, tight}[form]); {
		case form < 3:
			rows = []widget.Bar{slices.Concat(logo, tabs, spring, settings, spring, examples, tools)}
		case form < 5:
			rows = []widget.Bar{slices.Concat(logo, tabs, spring, examples, tools), settings}
		default:
			for i, control := range settings { // on a phone the menus fill their rows
				if _, ok := control.(widget.Menu); ok {
					settings[i] = widget.Stretch{Control: control}
				}
			}
			first := min(len(settings), 1)
			if len(settings) == 2 {
				first = 2
			}
			rows = []widget.Bar{slices.Concat(tabs, spring, tools), slices.Concat(examples, settings[:first]), settings[first:]}
		}
	}
	s.headerHeight = 8
	for _, row := range rows {
		if len(row) > 0 {
			s.headerHeight += row.Height(u, width) + 6
		}
	}
	bar := r.CutTop(s.headerHeight)
	u.Fill(bar, 0, u.Theme.Panel)
	u.Fill(widget.Rect{Y: bar.Bottom() - 1, W: bar.W, H: 1}, 0, u.Theme.Border)
	bar = bar.Inset(gap, 0)
	bar.CutTop(7)
	for _, row := range rows {
		u.CutBar(&bar, row)
	}
}

func (s *Screen) mainTabs() widget.Choice {
	learning, inLab := s.listing || s.lessons.Lesson != nil, s.app.Bench() != app.Graphs
	if inLab && !learning {
		s.lastBench = s.app.Bench()
	}
	goTo := func(bench app.Bench) func() {
		return func() {
			s.listing = false
			s.lessons.Leave()
			s.app.Show(bench)
		}
	}
	return widget.Choice{Name: "Parts", Tabs: true, Options: []widget.Button{
		{Label: "Solve", On: !learning && !inLab, Do: goTo(app.Graphs)},
		{Label: "Lab", On: !learning && inLab, Do: goTo(s.lastBench)},
		{Label: "Lessons", On: learning, Do: func() { s.lessons.Leave(); s.listing, s.app.Player.Playing = true, false }},
	}}
}

// room says how much the settings may spread out.
type room int

const (
	spacious room = iota
	plain
	tight
)

// settings is the bench or problem, its parameter and the method.
func (s *Screen) settings(space room) widget.Bar {
	a, info := s.app, s.app.Info
	if s.listing {
		return nil
	}
	bar := widget.Bar{s.problemMenu()}
	switch {
	case a.Bench() == app.Collections:
		return bar
	case info.Uses(solve.UsesK):
		bar = append(bar, widget.Number{Label: "k", Value: a.Doc.K, Min: min(info.MinK, a.Doc.K), Max: graph.MaxVertices, Set: func(k int) {
			a.Set(func(d *document.Document) { d.K = k })
		}})
	case info.Uses(solve.UsesFamily):
		bar = append(bar, widget.Number{Label: "q", Value: a.Doc.Lab.Family.Q, Max: 64, Set: func(q int) {
			a.Set(func(d *document.Document) { d.Lab.Family.Q = q })
		}})
	}
	if space == spacious {
		bar = append(bar, widget.Caption("  prune by"))
	}
	return append(bar, s.methodControl(space == tight))
}

// caption says in a few words what is being run, for a presentation, which has no header.
func (s *Screen) caption() string {
	info, d := s.app.Info, s.app.Doc
	switch {
	case s.app.Bench() == app.Collections:
		return "Separating collections"
	case info.Uses(solve.UsesK):
		return fmt.Sprintf("%s, k = %d · %s", info.Title, d.K, d.Method)
	}
	return fmt.Sprintf("%s · %s", info.Title, d.Method)
}

// problemMenu lists the problems on graphs, or in the Lab its benches.
func (s *Screen) problemMenu() widget.Control {
	a, bench := s.app, s.app.Bench()
	item := func(info solve.Info) widget.Item {
		return widget.Item{Label: info.Title, Detail: info.Asks, Checkable: true, On: info.Name == a.Doc.Problem && bench != app.Collections, Do: func() { a.SetProblem(info.Name) }}
	}
	if bench == app.Graphs {
		return widget.Menu{Button: widget.Button{Name: "Problem", Label: cmp.Or(a.Info.Title, "Problem") + " ▾", Tip: words.Capital(a.Info.Asks)}, Items: func() (items []widget.Item) {
			for _, info := range solve.Problems() {
				if !info.Uses(solve.UsesFamily) {
					items = append(items, item(info))
				}
			}
			return items
		}}
	}
	title := [...]string{app.Families: "Families", app.Collections: "Collections", app.Search: a.Info.Title}[bench]
	return widget.Menu{Button: widget.Button{Name: "Bench", Label: "Bench: " + title + " ▾"}, Items: func() []widget.Item {
		items := []widget.Item{
			{Label: "Families", Detail: "prune a family in a matroid", Checkable: true, On: bench == app.Families, Do: func() { a.Show(app.Families) }},
			{Label: "Collections", Detail: "build and query a separating collection", Checkable: true, On: bench == app.Collections, Do: func() { a.Show(app.Collections) }},
		}
		for _, info := range solve.Problems() {
			if info.Uses(solve.UsesMatroids) && !info.Uses(solve.UsesFamily) {
				items = append(items, item(info))
			}
		}
		return items
	}}
}

func (s *Screen) methodControl(asMenu bool) widget.Control {
	a, current := s.app, cmp.Or(s.app.Doc.Method, solve.Auto)
	choice := widget.Choice{Name: "Method"}
	for _, m := range []struct {
		method solve.Method
		tip    string
	}{
		{solve.Witness, "Keep a set if some Y needs it"},
		{solve.Separating, "Keep a set if it takes a free set of a collection"},
		{solve.Linear, "Keep a set if its vector is independent"},
		{solve.None, "Drop only duplicates"},
		{solve.Auto, "The fastest exact route, with shortcuts"},
	} {
		if slices.Contains(a.Info.Methods, m.method) {
			choice.Options = append(choice.Options, widget.Button{Label: words.Capital(string(m.method)), Tip: m.tip, On: m.method == current, Do: func() {
				a.Set(func(d *document.Document) { d.Method = m.method })
			}})
		}
	}
	if !asMenu {
		return choice
	}
	return widget.Menu{Button: widget.Button{Name: "Method", Label: words.Capital(string(current)) + " ▾"}, Items: func() (items []widget.Item) {
		for _, b := range choice.Options {
			items = append(items, widget.Item{Label: b.Label, Detail: b.Tip, Checkable: true, On: b.On, Do: b.Do})
		}
		return items
	}}
}
