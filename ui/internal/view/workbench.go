package view

import (
	"slices"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/lab"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/widget"
)

// These are the ids of the panes that other code asks for.
const (
	graphID  = "graph"
	detailID = "detail"
	lessonID = "lesson"
)

// workbench is the panes of one desk, with all that they remember.
type workbench struct {
	*shell
	stage  *stage.Stage
	layout layout

	graph   *graphPane
	pattern *patternPane
	table   *panes.Table
	tree    *panes.Tree
	detail  *panes.Detail
	lab     *lab.Lab

	// openings is the desk's count when the panes last looked.
	openings int
	// showsCode puts the pseudocode where the decomposition is, on a screen that has room for only one.
	showsCode bool
	// turned says that a swap has brought the input to the top.
	turned bool
}

func newWorkbench(s *shell, desk *app.Desk) *workbench {
	st := stage.New(s.u, desk)
	b := &workbench{
		shell: s, stage: st, layout: newLayout(s), openings: desk.Openings,
		graph: newGraphPane(s, st), table: &panes.Table{Stage: st}, tree: panes.NewTree(st), detail: panes.NewDetail(st), lab: lab.New(st),
	}
	b.graph.text = newGraphText(desk, false)
	b.pattern = newPatternPane(b.graph)
	return b
}

// follow forgets what belonged to the document before, once another has been opened. It also leaves the clicks to a mode that has begun.
func (b *workbench) follow() {
	if p := b.stage.P; p.Trial.On || p.Choice.On {
		b.graph.stopPicking()
	}
	if desk := b.stage.Desk; b.openings != desk.Openings {
		b.openings = desk.Openings
		b.graph.stopPicking()
		b.graph.text = newGraphText(desk, b.graph.text.on)
		b.lab.Forget()
	}
}

// followSwap brings the input to the top while a swap is played on it, and then the cell again, where panes are behind tabs.
func (b *workbench) followSwap(input pane) {
	switch swapping := b.stage.P.Closer.Lens == player.SwapLens; {
	case swapping && !b.turned && b.layout.hides(input.id):
		b.turned = true
		b.layout.show(input.id)
	case !swapping && b.turned:
		b.turned = false
		b.layout.show(detailID)
	}
}

func (b *workbench) shortcut(k widget.Key) bool {
	return b.graph.canvas.Shortcut(k) || b.pattern.canvas.Shortcut(k) || b.lab.Shortcut(k)
}

func (b *workbench) draw(r widget.Rect) {
	footer := b.footer()
	bottom := r.CutBottom(footer.Height(r.W))
	r.CutBottom(gap)
	var first []pane
	if b.lessons.Lesson() != nil && !b.presenting { // The presenter's bar has the lesson under it.
		first = b.placeLesson(&r)
	}
	sp := b.spread(r)
	b.followSwap(sp.input[0])
	b.layout.draw(r, sp, first)
	b.u.Section("footer", func() { footer.Draw(bottom) })
}

// placeLesson draws the lesson at the top of r if the panes stand side by side. Otherwise it returns the lesson as one more pane.
func (b *workbench) placeLesson(r *widget.Rect) []pane {
	c := course{b.shell}
	if b.layout.form(*r) == stacked {
		return []pane{{id: lessonID, title: "Lesson", draw: c.pane}}
	}
	box := r.CutTop(min(c.height(r.W), r.H*0.4))
	r.CutTop(gap)
	b.u.Section(lessonID, func() { c.pane(box) })
	return nil
}

// runFooter has the narration and the controls of the desk itself.
func (b *workbench) runFooter() panes.Footer {
	if b.stage.Desk.Bench() == edit.Collections {
		return b.lab.Collections.Footer()
	}
	return panes.RunFooter(b.stage)
}

func (b *workbench) footer() panes.Footer {
	footer := b.runFooter()
	if b.author.Draft != nil && !b.app.Learning() && !b.presenting {
		footer.Extra = append(footer.Extra, b.recorder()...)
	}
	if b.lessonChecksChoice() {
		footer.Responses = slices.DeleteFunc(footer.Responses, panes.IsCheck)
	}
	footer.Bare = b.presenting && b.lessons.Lesson() != nil && !b.controlled
	if b.offersCourse() {
		b.offerCourse(&footer)
	}
	switch {
	case b.app.Embedded && !b.presenting:
		footer.Options = nil
	case !b.presenting && b.u.Screen.W > 900:
		footer.Extra = append(footer.Extra, widget.Button{ID: "present", Label: "Present", Tip: "Large type, full screen, fewer panes (F)", Do: b.togglePresenting})
	}
	return footer
}

// lessonChecksChoice reports whether the lesson's own Check is the one for Be the pruner.
func (b *workbench) lessonChecksChoice() bool {
	run := b.lessons
	return run.Lesson() != nil && run.Step().Task != nil && run.Step().Task.Kind == lesson.Prune && !run.Passed
}

// offersCourse reports whether this is the opening screen of somebody who has neither drawn nor taken a lesson.
func (b *workbench) offersCourse() bool {
	desk, p := b.stage.Desk, b.stage.P
	untouched := desk.Bench() == edit.Graphs && !desk.History.CanUndo() && p.Live() && p.Step == 0
	return b.newcomer && untouched && !b.app.Learning() && !b.presenting && b.author.Draft == nil
}

// offerCourse puts the offer in the place of the narration's second sentence.
func (b *workbench) offerCourse(footer *panes.Footer) {
	what := b.stage.P.Say().What
	footer.Say = func() trace.Say {
		return trace.Say{What: what, Why: "New to this? The course teaches you to do it all by hand."}
	}
	footer.Responses = widget.Bar{widget.Button{ID: "course", Label: "Start the course", Do: func() { b.lessons.Start(lesson.BuiltIn()[0]) }}}
}

// spread is the desk's panes, and the shares of a wide screen that their columns start with.
func (b *workbench) spread(r widget.Rect) spread {
	desk := b.stage.Desk
	sp := spread{output: b.output(r), inputShare: 0.33}
	switch desk.Bench() {
	case edit.Collections:
		c := b.lab.Collections
		sp.inputShare = 0.37
		sp.input = []pane{{id: "settings", title: "Settings", draw: c.Settings, height: c.SettingsHeight}, {id: "plot", title: "Plot", draw: c.Plot}}
		sp.output = []pane{{id: "sets", title: "Sets", draw: c.Sets}}
	case edit.Families:
		sp.inputShare, sp.middleShare = 0.25, 0.19
		sp.input = []pane{{id: "matroid", title: "Matroid", draw: b.lab.Matroids.Draw}}
		sp.middle = []pane{{id: "family", title: "Family", draw: b.lab.Lists.Family}}
	case edit.Search:
		sp.inputShare, sp.middleShare = 0.25, 0.175
		sp.input = []pane{{id: "matroid", title: "Matroid", draw: b.lab.Matroids.Draw}}
		if desk.Info.Uses(solve.UsesBlocks) {
			sp.middle = []pane{{id: "blocks", title: "Blocks", draw: b.lab.Lists.Blocks}}
		}
		sp.middle = append(sp.middle, b.code(nil, 70)...) // Its lines wrap in a narrow column.
	default:
		b.addGraphPanes(&sp, b.layout.form(r) == columns)
	}
	return sp
}

func (b *workbench) addGraphPanes(sp *spread, wide bool) {
	desk, run := b.stage.Desk, b.stage.P.Run
	sp.input = []pane{{id: graphID, title: "Graph", draw: b.graph.draw}}
	// Auto may answer without a table. The room then goes to the graph, which is all there is to see.
	shortcut := run != nil && len(run.Outline.Cells) == 0 && run.Result.Method == solve.Auto
	switch {
	case desk.Info.Uses(solve.UsesPattern):
		sp.inputShare, sp.middleShare = 0.28, 0.19
		sp.middle = []pane{{id: "pattern", title: "Pattern", draw: b.pattern.draw}}
		if !shortcut {
			sp.middle = append(sp.middle, b.treePane(b.pattern.plans(), 0))
		}
		sp.input = append(sp.input, b.code(nil, 0)...)
	case desk.Info.Uses(solve.UsesDecomposition) && (!shortcut || len(run.Outline.Tree) > 0):
		sp.input = append(sp.input, b.treeOrCode(wide)...)
	default:
		sp.input = append(sp.input, b.code(nil, 0)...)
	}
	if b.graph.text.on {
		sp.inputShare = 0.47 - sp.middleShare/2
	}
	if shortcut {
		sp.inputShare = 0.68 - sp.middleShare
		sp.output = append(sp.output, sp.input[1:]...)
		sp.input = sp.input[:1]
	}
}

// output is the table over the cell.
func (b *workbench) output(r widget.Rect) []pane {
	detail := pane{id: detailID, title: "Cell", draw: b.detail.Draw}
	run := b.stage.P.Run
	hidden := b.lessons.Lesson() != nil && b.lessons.Step().Show != "table" && !b.presenting
	if hidden || run != nil && len(run.Outline.Cells) == 0 {
		b.stage.TableSlot = widget.Rect{}
		return []pane{detail}
	}
	// Two rows show a cell and its sources. More are added as far as the cell can spare the room.
	rows := widget.Clamp(int((r.H-460)/27), 2, 8)
	if b.stage.P.AtEnd() || len(b.stage.P.Trail()) > 0 {
		rows = max(rows, 6)
	}
	if b.layout.hides("table") {
		b.stage.TableSlot = widget.Rect{}
	}
	return []pane{{id: "table", title: "Table", draw: b.table.Draw, height: func(float64) float64 { return b.table.Height(rows) }}, detail}
}

// code is the pane with the pseudocode, unless a lesson needs the room or the run has none.
func (b *workbench) code(tools widget.Bar, extraHeight float64) []pane {
	if run := b.stage.P.Run; b.lessons.Lesson() != nil || run != nil && len(run.Outline.Code) == 0 {
		return nil
	}
	code := panes.Code{Stage: b.stage}
	return []pane{{
		id: "code", title: "Code",
		draw:   func(r widget.Rect) { code.Draw(r, tools) },
		height: func(float64) float64 { return code.Height() + extraHeight },
	}}
}

func (b *workbench) treePane(tools widget.Bar, height float64) pane {
	tree := pane{id: "tree", title: "Tree", draw: func(r widget.Rect) { b.tree.Draw(r, tools) }}
	if height > 0 {
		tree.height = func(float64) float64 { return height }
	}
	return tree
}

// treeOrCode is the decomposition and the pseudocode. Under the graph of a wide screen they take turns.
func (b *workbench) treeOrCode(wide bool) []pane {
	const treeHeight = 172
	order := widget.Menu{Button: widget.Button{ID: "tree/order", Name: "Elimination order", Label: "Order ▾"}, Items: b.graph.orderItems}
	code := b.code(nil, 0)
	if !wide || code == nil {
		return append([]pane{b.treePane(widget.Bar{order}, treeHeight)}, code...)
	}
	flip := widget.Button{ID: "tree/flip", Name: "Show the algorithm", Label: "Code", Do: func() { b.showsCode = !b.showsCode }}
	if b.showsCode {
		flip.Name, flip.Label = "Show the decomposition", "Decomposition"
		return b.code(widget.Bar{flip}, 6)
	}
	return []pane{b.treePane(widget.Bar{order, flip}, treeHeight)}
}
