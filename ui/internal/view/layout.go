package view

import (
	"slices"

	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const gap = widget.Gap

// pane is a part of the page that can stand beside others or behind a tab.
type pane struct {
	name   string
	draw   func(widget.Rect)
	height float64 // that it would like, or 0 for whatever is left
}

// sheet is the panes of a bench, as the columns of a wide screen.
type sheet struct{ input, middle, output []pane }

func (s *Screen) sheet(width float64) sheet {
	info, code := s.app.Info, pane{"Code", s.panes.Code, s.panes.CodeHeight()}
	table, detail := pane{"Table", s.panes.Table, s.panes.TableHeight()}, pane{"Pruning", s.panes.Detail, 0}
	sh := sheet{input: []pane{{"Graph", s.graphPane, 0}, code}, output: []pane{table, detail}}
	switch s.app.Bench() {
	case app.Collections:
		return sheet{input: []pane{{"Settings", s.lab.Settings, s.lab.SettingsHeight(width)}, {"Plot", s.lab.Plot, 0}}, output: []pane{{"Sets", s.lab.Sets, 0}}}
	case app.Families:
		return sheet{input: []pane{{"Matroid", s.lab.Matroids, 0}}, middle: []pane{{"Family", s.lab.Family, 0}}, output: []pane{detail}}
	case app.Search:
		if sh.input, sh.middle = []pane{{"Matroid", s.lab.Matroids, 0}}, []pane{{"Code", s.panes.Code, 0}}; info.Uses(solve.UsesBlocks) {
			code.height += 70 // its lines wrap in a narrow column
			sh.middle = []pane{{"Blocks", s.lab.Blocks, 0}, code}
		}
	default:
		if info.Uses(solve.UsesPattern) {
			sh.middle = append(sh.middle, pane{"Pattern", s.patternPane, 0})
		}
		if info.Uses(solve.UsesPattern | solve.UsesDecomposition) {
			sh.middle = append(sh.middle, pane{"Tree", s.treePane, 0})
		}
	}
	sh.input, sh.middle, sh.output = slices.DeleteFunc(sh.input, s.needless), slices.DeleteFunc(sh.middle, s.needless), slices.DeleteFunc(sh.output, s.needless)
	return sh
}

// needless reports whether a pane gives up its room: to a lesson, or because a shortcut has left it nothing to show.
func (s *Screen) needless(p pane) bool {
	run, learning := s.app.Player.Run, s.lessons.Lesson != nil
	switch p.name {
	case "Code":
		return learning
	case "Table":
		return learning && s.lessons.Step().Show != "table" || run != nil && len(run.Outline.Cells) == 0
	case "Tree": // only for a graph too large to be drawn by hand, so that none moves under the pen
		return run != nil && len(run.Outline.Tree) == 0 && s.app.Doc.Graph.N() > 30 && !s.app.Info.Uses(solve.UsesPattern)
	}
	return false
}

// page lays the whole screen out.
func (s *Screen) page() {
	r, bare := s.u.Screen, s.presenting || s.app.Embedded
	if !bare {
		s.u.Section("header", s.header)
		r.CutTop(s.headerHeight)
	}
	r = r.Inset(gap, gap)
	if s.listing {
		s.notice(&r)
		s.lessonList(r)
	} else {
		s.bench(r, bare)
	}
	if s.dialog != nil {
		s.dialog()
	}
}

func (s *Screen) show() panes.Show {
	show := s.panes.Show()
	if s.app.Bench() == app.Collections {
		if show = (panes.Show{Steps: s.lab.Steps(), Responses: s.lab.Responses()}); s.app.Built != nil {
			show.Say = s.lab.Say
		}
	}
	switch {
	case s.app.Embedded && !s.presenting:
		show.Options = nil
	case !s.presenting && s.u.Screen.W > 900:
		show.Extra = append(show.Extra, widget.Button{Label: "Present", Tip: "Large type, full screen, one pane (F)", Do: s.togglePresenting})
	}
	return show
}

func (s *Screen) bench(r widget.Rect, bare bool) {
	show := s.show()
	footer := r.CutBottom(s.panes.FooterHeight(r.W, show))
	r.CutBottom(gap)
	wide, tall := r.W >= 1000 && r.H >= 330 && !bare, r.W >= 700 && r.H >= 700 && !bare
	var first []pane
	if s.lessons.Lesson != nil {
		if height := s.lessonHeight(r.W); wide || tall {
			s.lessonPane(r.CutTop(min(height, r.H*0.4)))
			r.CutTop(gap)
		} else {
			first = []pane{{"Lesson", s.lessonPane, 0}}
		}
	}
	switch {
	case wide:
		s.columns(r)
	case tall:
		s.rows(r)
	default:
		s.notice(&r)
		s.stacked(r, first, bare)
	}
	s.u.Section("footer", func() { s.panes.Footer(footer, show) })
}

// columns is the layout of a laptop or a projector.
func (s *Screen) columns(r widget.Rect) {
	inputWidth, middleWidth := r.W*0.37, 0.0
	if sh := s.sheet(inputWidth); len(sh.middle) > 0 {
		inputWidth, middleWidth = r.W*0.335, r.W*0.22
		if s.app.Bench() != app.Graphs {
			inputWidth, middleWidth = r.W*0.27, r.W*0.2
		}
	}
	sh := s.sheet(inputWidth)
	s.column(r.CutLeft(inputWidth), sh.input)
	if r.CutLeft(gap); middleWidth > 0 {
		s.column(r.CutLeft(middleWidth), sh.middle)
		r.CutLeft(gap)
	}
	s.notice(&r) // here it moves nothing that the user may be drawing on
	s.column(r, sh.output)
}

// rows is the layout of a tablet held upright.
func (s *Screen) rows(r widget.Rect) {
	top := r.CutTop(r.H * 0.39)
	r.CutTop(gap)
	sh := s.sheet(top.W * 0.56)
	if others := slices.Concat(sh.middle, sh.input[1:]); len(others) > 0 {
		sh.input[0].draw(top.CutLeft(top.W * 0.56))
		top.CutLeft(gap)
		s.tabs(top, "Side panes", others, nil)
	} else {
		sh.input[0].draw(top)
	}
	s.notice(&r)
	s.column(r, sh.output)
}

// stacked is the layout of a phone, a slide or a presentation: one pane, or the input beside one.
func (s *Screen) stacked(r widget.Rect, first []pane, bare bool) {
	sh := s.sheet(r.W)
	all := slices.Concat(first, sh.input[:1], sh.middle, sh.output, sh.input[1:])
	if r.W >= 720 {
		both := pane{"Both", func(r widget.Rect) {
			sh.input[0].draw(r.CutLeft(r.W * 0.42))
			r.CutLeft(gap)
			sh.output[len(sh.output)-1].draw(r)
		}, 0}
		if s.presenting {
			all = append(all, both)
		} else {
			all = slices.Insert(all, len(first), both)
		}
	}
	var exit widget.Bar
	if s.presenting {
		exit = widget.Bar{widget.Button{Name: "Stop presenting", Label: "✕", Tip: "Stop presenting (Esc)", Do: s.togglePresenting}}
	} else if bare {
		exit = widget.Bar{widget.Button{Name: "Open in RepSets", Label: "↗", Tip: "Open in RepSets", Do: func() { s.app.Host.Address.OpenTab(s.app.Link(false)) }}}
	}
	s.tabs(r, "Panes", all, exit)
}

// column stacks panes. One that asks for a height gets it as far as that leaves the others room.
func (s *Screen) column(r widget.Rect, panes []pane) {
	left, elastic := r.H-gap*float64(len(panes)-1), 0.0
	for i, p := range panes {
		if p.height == 0 {
			elastic++
		} else if p.name != "Settings" {
			panes[i].height = min(p.height, r.H*0.385)
		}
		left -= panes[i].height
	}
	for _, p := range panes {
		if p.height == 0 {
			p.height = left / elastic
		}
		box := r.CutTop(p.height)
		s.u.Section(p.name, func() { p.draw(box) })
		r.CutTop(gap)
	}
}

// tabs shows one of the panes under a row of tabs, with extra at the right of that row.
func (s *Screen) tabs(r widget.Rect, name string, panes []pane, extra widget.Bar) {
	current := max(slices.IndexFunc(panes, func(p pane) bool { return p.name == s.chosen[name] }), 0)
	if len(panes) > 1 || len(extra) > 0 {
		choice := widget.Choice{Name: name, Tabs: true}
		for i, p := range panes {
			choice.Options = append(choice.Options, widget.Button{Label: p.name, On: i == current, Do: func() { s.chosen[name] = p.name }})
		}
		row := r.CutTop(s.u.Unit())
		r.CutTop(4)
		end := row.CutRight(extra.Width(s.u))
		choice.Draw(s.u, row.CutLeft(min(choice.Width(s.u), row.W)))
		if s.presenting && row.W > 200 {
			s.u.Text(row.Inset(12, 0), s.caption(), theme.Body, s.u.Theme.Muted, widget.Right)
		}
		extra.Draw(s.u, end)
	}
	panes[current].draw(r)
}

// notice shows the current notice at the top of r, and cuts it off.
func (s *Screen) notice(r *widget.Rect) {
	u, n := s.u, s.app.Notice
	if n == nil {
		return
	}
	hue, buttons := u.Theme.Current, widget.Bar{widget.Button{Name: "Dismiss", Label: "✕", Do: func() { s.app.Notice = nil }}}
	if n.Error {
		hue = u.Theme.Dropped
	}
	if n.Action != "" {
		buttons = slices.Insert(buttons, 0, widget.Control(widget.Button{ID: "notice/action", Label: n.Action, Do: n.Do}))
	}
	face, width := theme.Body, r.W-buttons.Width(u)-32
	if widget.Height(n.Text, face, width) > 60 {
		face = theme.Small
	}
	height := min(widget.Height(n.Text, face, width), max(r.H/3, 40))
	box := r.CutTop(max(height, u.Unit()) + 12)
	r.CutTop(gap)
	u.Card(box, 10, hue.Soft, hue.Ink)
	box = box.Inset(6, 6)
	side := box.CutRight(buttons.Width(u))
	text := widget.Rect{X: box.X + 8, Y: box.Centre().Y - height/2, W: width, H: height}
	u.Paragraph(text, n.Text, face, u.Theme.Ink)
	u.Note("notice", "alert", n.Text, text)
	buttons.Draw(u, side.Centre().Around(side.W, u.Unit()))
}
