package view

import (
	"cmp"
	"slices"

	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/font"
	"repsets/ui/internal/method"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// mostQ is the largest q that the field takes.
const mostQ = 64

// header is the top of the page.
type header struct {
	*shell
	height float64
}

// room says how much the settings may spread out.
type room int

const (
	spacious room = iota
	plain
	tight
)

func (h *header) draw() {
	u, width := h.u, h.u.Screen.W-2*gap
	rows := h.rows(width)
	h.height = 8
	for _, row := range rows {
		if len(row) > 0 {
			h.height += row.Height(u, width) + 6
		}
	}
	bar := widget.Rect{W: u.Screen.W, H: h.height}
	u.Fill(bar, 0, u.Theme.Panel)
	u.Fill(widget.Rect{Y: bar.Bottom() - 1, W: bar.W, H: 1}, 0, u.Theme.Border)
	bar = bar.Inset(gap, 0)
	bar.CutTop(7)
	for _, row := range rows {
		u.CutBar(&bar, row)
	}
}

// rows is the header in the roomiest form that fits the width.
func (h *header) rows(width float64) []widget.Bar {
	u, spring := h.u, widget.Bar{widget.Spring{}}
	logoFace := font.Face{Size: 18, Bold: true}
	logo := widget.Bar{widget.Custom{W: logoFace.Width("RepSets") + 6, Paint: func(r widget.Rect) { u.Text(r.Inset(2, 0), "RepSets", logoFace, u.Theme.Ink, widget.Left) }}}
	tabs := widget.Bar{h.tabs()}
	examples := widget.Bar{widget.Button{ID: "examples", Label: "Examples", Do: gallery{h.shell}.show}}
	tools := widget.Bar{
		widget.Menu{Button: widget.Button{ID: "file", Label: "File"}, Items: fileDialogs{h.shell}.menu},
		widget.Button{ID: "share", Label: "Share", Do: sharing{h.shell}.showStep},
		widget.Button{ID: "help", Name: "Keys and settings", Label: "?", Tip: "Keys, theme and glossary (?)", Do: help{h.shell}.showKeys},
	}
	if l := h.lessons.Lesson(); !h.listing && l != nil && l == h.author.Draft && !h.lessons.Reviewing() {
		examples = widget.Bar{widget.Button{ID: "preview/end", Name: "Back to the editor", Label: "↩ Editor", Primary: true, Do: func() { h.turnTo(editorLeaf) }}}
		if h.lessons.Guided() || h.asksName() {
			return []widget.Bar{slices.Concat(tabs, spring, examples)}
		}
	}
	if h.listing || h.lessons.Guided() || h.asksName() { // No desk is on screen to be saved or shared.
		return []widget.Bar{slices.Concat(logo, tabs, spring, tools[len(tools)-1:])}
	}
	for _, space := range []room{spacious, plain, tight} {
		if row := slices.Concat(logo, tabs, spring, h.settings(space), spring, examples, tools); row.Width(u) <= width {
			return []widget.Bar{row}
		}
	}
	top := slices.Concat(logo, tabs, spring, examples, tools)
	for _, space := range []room{plain, tight} {
		if settings := h.settings(space); max(top.Width(u), settings.Width(u)) <= width {
			return []widget.Bar{top, settings}
		}
	}
	settings := h.settings(tight)
	for i, control := range settings { // On a phone the menus fill their rows.
		if _, ok := control.(widget.Menu); ok {
			settings[i] = widget.Stretch{Control: control}
		}
	}
	first := min(len(settings), 1)
	if len(settings) == 2 {
		first = 2
	}
	return []widget.Bar{slices.Concat(tabs, spring, tools), slices.Concat(examples, settings[:first]), settings[first:]}
}

func (h *header) tabs() widget.Choice {
	learning := h.listing || h.app.Learning()
	inLab := h.app.Desk.Bench() != edit.Graphs
	solveTab := func() {
		h.showDesk()
		h.app.Show(edit.Graphs)
	}
	labTab := func() {
		h.showDesk()
		h.app.ShowLab()
	}
	return widget.Choice{ID: "parts", Name: "Parts", Tabs: true, Options: []widget.Button{
		{Label: "Solve", On: !learning && !inLab, Do: solveTab},
		{Label: "Lab", On: !learning && inLab, Do: labTab},
		{Label: "Lessons", On: learning, Do: h.listLessons},
	}}
}

// settings is the bench or problem, its parameter and the method.
func (h *header) settings(space room) widget.Bar {
	desk := h.app.Desk
	bar := widget.Bar{h.problemMenu()}
	switch info, d := desk.Info, desk.Doc; {
	case desk.Bench() == edit.Collections:
		return bar
	case info.Uses(solve.UsesK):
		bar = append(bar, widget.Number{ID: "parameter/k", Label: "k", Value: d.K, Min: min(info.MinK, d.K), Max: graph.MaxVertices, Set: func(k int) { desk.Do(edit.SetK(k)) }})
	case info.Uses(solve.UsesFamily):
		bar = append(bar, widget.Number{ID: "parameter/q", Label: "q", Value: d.Lab.Family.Q, Max: mostQ, Set: func(q int) { desk.Do(edit.SetQ(q)) }})
	}
	if space == spacious {
		bar = append(bar, widget.Caption("prune by"))
	}
	return append(bar, h.methodControl(space == tight))
}

func methodTitle(desk *app.Desk) string {
	if m, err := method.Named(desk.Doc.Method); err == nil {
		return m.Title
	}
	return "Method" // The run says that the document names an unknown one.
}

// problemMenu lists the problems on graphs, or in the Lab its benches. In a lesson, those that would leave its input are off.
func (h *header) problemMenu() widget.Control {
	a, desk := h.app, h.app.Desk
	bench := desk.Bench()
	problems := func(wanted func(edit.Bench) bool) (items []widget.Item) {
		for _, info := range solve.Problems() {
			if its := edit.BenchFor(info.Name); wanted(its) {
				items = append(items, widget.Item{
					Label: info.Title, Detail: info.Asks, Checkable: true, On: its == bench && info.Name == desk.Doc.Problem,
					Disabled: a.Learning() && its != bench, Do: func() { a.SetProblem(info.Name) },
				})
			}
		}
		return items
	}
	if bench == edit.Graphs {
		button := widget.Button{ID: "problem", Name: "Problem", Label: cmp.Or(desk.Info.Title, "Problem") + " ▾", Tip: words.Capital(desk.Info.Asks)}
		return widget.Menu{Button: button, Items: func() []widget.Item { return problems(func(b edit.Bench) bool { return b != edit.Families }) }}
	}
	other := func(label, detail string, to edit.Bench) widget.Item {
		return widget.Item{Label: label, Detail: detail, Checkable: true, On: bench == to, Disabled: a.Learning(), Do: func() { a.Show(to) }}
	}
	title := [...]string{edit.Families: "Families", edit.Collections: "Collections", edit.Search: desk.Info.Title}[bench]
	return widget.Menu{Button: widget.Button{ID: "problem", Name: "Bench", Label: "Bench: " + title + " ▾"}, Items: func() []widget.Item {
		return append([]widget.Item{
			other("Families", "prune a family in a matroid", edit.Families),
			other("Collections", "build and query a separating collection", edit.Collections),
		}, problems(func(b edit.Bench) bool { return b == edit.Search })...)
	}}
}

func (h *header) methodControl(asMenu bool) widget.Control {
	desk := h.app.Desk
	choice := widget.Choice{ID: "method", Name: "Method"}
	for _, m := range method.All {
		if slices.Contains(desk.Info.Methods, m.Name) {
			on := m.Name == cmp.Or(desk.Doc.Method, solve.Auto)
			choice.Options = append(choice.Options, widget.Button{ID: string(m.Name), Label: m.Title, Tip: words.Capital(m.About), On: on, Do: func() { desk.Do(edit.SetMethod(m.Name)) }})
		}
	}
	if !asMenu {
		return choice
	}
	return widget.Menu{Button: widget.Button{ID: "method", Name: "Method", Label: methodTitle(desk) + " ▾"}, Items: func() (items []widget.Item) {
		for _, b := range choice.Options {
			items = append(items, widget.Item{Label: b.Label, Detail: b.Tip, Checkable: true, On: b.On, Do: b.Do})
		}
		return items
	}}
}
