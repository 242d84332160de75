package view

import (
	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/lab"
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
	b.pattern = newPatternPane(b.graph)
	return b
}

// follow forgets what belonged to the document before, once another has been opened.
func (b *workbench) follow() {
	if desk := b.stage.Desk; b.openings != desk.Openings {
		b.openings = desk.Openings
		b.graph.stopPicking()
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
	var lesson []pane
	if b.lessons.Lesson() != nil {
		lesson = b.placeLesson(&r)
	}
	sh := b.sheet(r)
	b.followSwap(sh.input[0])
	b.layout.draw(r, sh, lesson)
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

func (b *workbench) footer() panes.Footer {
	footer := panes.RunFooter(b.stage)
	if b.stage.Desk.Bench() == edit.Collections {
		footer = b.lab.Collections.Footer()
	}
	switch {
	case b.app.Embedded && !b.presenting:
		footer.Options = nil
	case !b.presenting && b.u.Screen.W > 900:
		footer.Extra = append(footer.Extra, widget.Button{ID: "present", Label: "Present", Tip: "Large type, full screen, fewer panes (F)", Do: b.togglePresenting})
	}
	return footer
}

// sheet is the desk's panes, and the shares of a wide screen that their columns start with.
func (b *workbench) sheet(r widget.Rect) sheet {
	desk := b.stage.Desk
	sh := sheet{output: b.output(r), inputShare: 0.33}
	switch desk.Bench() {
	case edit.Collections:
		c := b.lab.Collections
		sh.inputShare = 0.37
		sh.input = []pane{{id: "settings", title: "Settings", draw: c.Settings, height: c.SettingsHeight}, {id: "plot", title: "Plot", draw: c.Plot}}
		sh.output = []pane{{id: "sets", title: "Sets", draw: c.Sets}}
	case edit.Families:
		sh.inputShare, sh.middleShare = 0.25, 0.19
		sh.input = []pane{{id: "matroid", title: "Matroid", draw: b.lab.Matroids.Draw}}
		sh.middle = []pane{{id: "family", title: "Family", draw: b.lab.Lists.Family}}
	case edit.Search:
		sh.inputShare, sh.middleShare = 0.25, 0.175
		sh.input = []pane{{id: "matroid", title: "Matroid", draw: b.lab.Matroids.Draw}}
		if desk.Info.Uses(solve.UsesBlocks) {
			sh.middle = []pane{{id: "blocks", title: "Blocks", draw: b.lab.Lists.Blocks}}
		}
		sh.middle = append(sh.middle, b.code(nil, 70)...) // Its lines wrap in a narrow column.
	default:
		b.addGraphPanes(&sh, b.layout.form(r) == columns)
	}
	return sh
}

func (b *workbench) addGraphPanes(sh *sheet, wide bool) {
	desk, run := b.stage.Desk, b.stage.P.Run
	sh.input = []pane{{id: graphID, title: "Graph", draw: b.graph.draw}}
	// Auto may answer without a table. The room then goes to the graph, which is all there is to see.
	shortcut := run != nil && len(run.Outline.Cells) == 0 && run.Result.Method == solve.Auto
	switch {
	case desk.Info.Uses(solve.UsesPattern):
		sh.inputShare, sh.middleShare = 0.28, 0.19
		sh.middle = []pane{{id: "pattern", title: "Pattern", draw: b.pattern.draw}}
		if !shortcut {
			sh.middle = append(sh.middle, b.treePane(nil, 0))
		}
		sh.input = append(sh.input, b.code(nil, 0)...)
	case desk.Info.Uses(solve.UsesDecomposition) && (!shortcut || len(run.Outline.Tree) > 0):
		sh.input = append(sh.input, b.treeOrCode(wide)...)
	default:
		sh.input = append(sh.input, b.code(nil, 0)...)
	}
	if shortcut {
		sh.inputShare = 0.68 - sh.middleShare
		sh.output = append(sh.output, sh.input[1:]...)
		sh.input = sh.input[:1]
	}
}

// output is the table over the cell.
func (b *workbench) output(r widget.Rect) []pane {
	detail := pane{id: detailID, title: "Cell", draw: b.detail.Draw}
	run := b.stage.P.Run
	hidden := b.lessons.Lesson() != nil && b.lessons.Step().Show != "table"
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
