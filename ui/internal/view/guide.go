package view

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/ui/host"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/font"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/worksheet"
)

// guide is the screen of a step that shows only what it is about: its text, a sheet or a few panes, and what to press next.
type guide struct {
	*shell
	// board draws the sheet of attempt.
	board   *worksheet.Board
	attempt *lesson.Attempt
}

// guideWidth is the least at which pictures stand beside tables.
const guideWidth = 860

var guideFace = font.Face{Size: 16}

func (g *guide) draw(r widget.Rect) {
	u, run := g.u, g.lessons
	if g.attempt != run.Attempt {
		g.attempt = run.Attempt
		g.board = worksheet.New(u)
		u.Rewind(lessonTextID)
	}
	if g.presenting {
		presenter{g.shell}.cutBar(&r, nil)
	}
	footer := guideFooter{g.shell}
	bottom := r.CutBottom(footer.height(r.W))
	r.CutBottom(gap)
	onSheet := run.Attempt != nil && !run.Running
	switch wide := r.W >= guideWidth && r.H >= 340; {
	case wide:
		g.cutTextCard(&r)
		if onSheet {
			g.board.Draw(g.sheetCard(r), g.work())
		} else {
			g.panesSideBySide(r)
		}
	case onSheet:
		g.column(g.sheetCard(r))
	default:
		g.panesBehindTabs(r)
	}
	footer.draw(bottom)
}

func (g *guide) cutTextCard(r *widget.Rect) {
	g.textCard(r.CutTop(min(g.u.Measure(r.W-28, g.text)+14, r.H*0.36)))
	r.CutTop(gap)
}

// panesBehindTabs starts on the pane that says most. On a very low screen the text is behind a tab too.
func (g *guide) panesBehindTabs(r widget.Rect) {
	panes := g.panes()
	slices.Reverse(panes)
	if r.H >= 480 && len(panes) > 0 {
		g.cutTextCard(&r)
	} else {
		panes = slices.Insert(panes, 0, pane{id: lessonID, title: "Lesson", draw: g.textCard})
	}
	g.bench().layout.tabs(r, widget.Choice{ID: "panes", Name: "Panes"}, panes, nil)
}

func (g *guide) textCard(r widget.Rect) {
	g.u.Card(r, 10, g.u.Theme.Panel, g.u.Theme.Current.Ink)
	g.u.Column(r.Inset(14, 7), widget.Scroll{ID: lessonTextID, Name: "Lesson text"}, g.text)
}

func (g *guide) text(r *widget.Rect) {
	if !g.presenting { // The presenter's bar has the title.
		g.head(r)
	}
	face := guideFace
	if r.W < guideWidth-28 {
		face = theme.Lead
	}
	g.lessonText(r, face)
}

func (g *guide) head(r *widget.Rect) {
	run := g.lessons
	var bar widget.Bar
	switch {
	case run.Skill() != nil:
		bar = g.exerciseNumber()
	case !run.Reviewing():
		if run.Attempt != nil && run.Attempt.Worked == nil {
			bar = widget.Bar{widget.Pill{ID: "lesson/reset", Name: "Reset the step", Label: "Clear", Tip: "Empty the sheet", Do: run.Reset}}
		}
		// Back has the same place at every step, so that pressing it again never hits Clear.
		bar = append(bar, widget.Pill{ID: "lesson/back", Name: "Lesson back", Label: "‹ Back", Tip: "The step before", Disabled: run.Index == 0, Do: run.Back})
	}
	head := r.CutTop(g.u.PillHeight())
	bar.Draw(g.u, head.CutRight(bar.Width(g.u)))
	head.CutRight(gap)
	g.lessonTitle(head)
}

// exerciseNumber names the exercise of the practice, and takes the number of another.
func (g *guide) exerciseNumber() widget.Bar {
	run := g.lessons
	shown := strconv.FormatUint(run.Attempt.Seed, 10)
	open := func(text string) {
		switch number, err := strconv.ParseUint(strings.TrimSpace(text), 10, 64); {
		case err != nil || number >= lesson.PracticeNumbers:
			g.app.Notices.Complain("", fmt.Errorf("there is no exercise “%.20s”; they are numbered from 0 to %d", text, lesson.PracticeNumbers-1))
		case number != run.Attempt.Seed:
			run.PractiseNumber(*run.Skill(), number)
		}
	}
	field := widget.Field{ID: "lesson/number", Name: "Number of the exercise", Value: shown, Centred: true, Commit: open}
	return widget.Bar{widget.Custom{W: 104, Paint: func(r widget.Rect) {
		r.H = g.u.PillHeight() // The line is lower than a bar of buttons.
		g.u.Text(r.CutLeft(32), "No.", theme.Body, g.u.Theme.Muted, widget.Left)
		field.Draw(g.u, r)
	}}}
}

func (g *guide) sheetCard(r widget.Rect) widget.Rect {
	g.u.Card(r, 10, g.u.Theme.Panel, g.u.Theme.Border)
	g.u.Add(widget.Region{Node: host.Node{ID: "pane/sheet", Role: "region", Name: "Exercise"}, Rect: r, Passive: true})
	return r.Inset(14, 9)
}

func (g *guide) work() worksheet.Work {
	a := g.attempt
	answer, remark, mood := g.lessons.Sheet()
	work := worksheet.Work{Sheet: a.Sheet(answer), Answer: answer, Remark: remark, Hue: hueOfMood(g.u.Theme, mood), Solved: mood == lesson.Right}
	if a.Worked == nil && !g.lessons.Passed && !g.lessons.Reviewing() {
		work.Write = g.lessons.Write
		work.Enter = g.lessons.Check
	}
	return work
}

func hueOfMood(t *theme.Theme, mood lesson.Mood) theme.Hue {
	return [...]theme.Hue{lesson.Neutral: t.Current, lesson.Wrong: t.Dropped, lesson.Right: t.Kept}[mood]
}

// column has the text and the sheet in one scrolling column. A remark brings the sheet into view.
func (g *guide) column(view widget.Rect) {
	u, work := g.u, g.work()
	body := func(r *widget.Rect) {
		g.text(r)
		r.CutTop(gap)
		g.board.Cut(r, work)
	}
	scroll := widget.Scroll{ID: lessonTextID, Name: "Lesson text", Content: widget.Point{X: g.board.Width(view.W, work), Y: u.Measure(view.W, body)}}
	if work.Remark != nil && len(work.Remark.Lit)+len(work.Remark.Marks) > 0 {
		top := u.Measure(view.W, g.text)
		scroll.Follow = widget.Rect{Y: top, W: 1, H: min(scroll.Content.Y-top, view.H)}
	}
	u.Scroll(view, scroll, func(content widget.Rect) {
		content.W = view.W
		body(&content)
	})
}

// panes lists those that the step asks for. The run of an exercise has its cell, and its graph if it has one.
func (g *guide) panes() []pane {
	b, names := g.bench(), g.lessons.Step().Panes
	if names == nil {
		names = []string{lesson.GraphPane, lesson.CellPane}
	}
	b.stage.TableSlot = widget.Rect{}
	var panes []pane
	add := func(name string, p pane) {
		draw := p.draw
		p.draw = func(r widget.Rect) { g.u.Inert(func() { draw(r) }) }
		if slices.Contains(names, name) {
			panes = append(panes, p)
		}
	}
	switch desk := b.stage.Desk; {
	case desk.Info.Uses(solve.UsesGraph):
		add(lesson.GraphPane, pane{id: graphID, title: "Graph", draw: b.graph.draw})
	case g.lessons.Attempt == nil && slices.ContainsFunc(edit.Matroids(desk.Doc).Specs, func(m matroid.Spec) bool { return m.Kind == matroid.KindGraphic }):
		add(lesson.GraphPane, pane{id: graphID, title: "Graph", draw: b.lab.Matroids.Draw})
	}
	add(lesson.TreePane, b.treePane(nil, 0))
	add(lesson.TablePane, pane{id: "table", title: "Table", draw: b.table.Draw})
	add(lesson.CellPane, pane{id: detailID, title: "Cell", draw: b.detail.Draw})
	return panes
}

func (g *guide) panesSideBySide(r widget.Rect) {
	if !g.lessons.Ready() { // The run is not yet at the step that the text is about.
		return
	}
	panes := g.panes()
	if len(panes) > 1 && panes[0].id == graphID {
		side := r.CutLeft(r.W * 0.33)
		r.CutLeft(gap)
		if len(panes) > 2 && panes[1].id == lesson.TreePane {
			panes[1].draw(side.CutBottom(side.H * 0.36))
			side.CutBottom(gap)
			panes = slices.Delete(panes, 1, 2)
		}
		panes[0].draw(side)
		panes = panes[1:]
	}
	if len(panes) > 1 {
		panes[0].draw(r.CutTop(min(g.bench().table.Height(3), r.H*0.4)))
		r.CutTop(gap)
		panes = panes[1:]
	}
	for _, p := range panes {
		p.draw(r)
	}
}
