package view

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/ui/internal/app"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/lights"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// pickMode says what a click on a vertex of the graph does, other than editing.
type pickMode int

const (
	pickNothing pickMode = iota
	pickTerminals
	pickOrder
)

const (
	// mostUnitWeights is the most edges that are labelled although they all weigh 1.
	mostUnitWeights = 60
	// mostExact is the most vertices that the exact decomposition takes.
	mostExact = 20
)

// graphPane is the pane in which the graph is drawn.
type graphPane struct {
	*shell
	stage  *stage.Stage
	desk   *app.Desk
	canvas *canvas.Canvas
	pick   pickMode
	text   graphText
}

func newGraphPane(s *shell, st *stage.Stage) *graphPane {
	return &graphPane{shell: s, stage: st, desk: st.Desk, canvas: canvas.New(stage.VertexTopic)}
}

// startPicking ends Try Y, which also takes the clicks on vertices.
func (g *graphPane) startPicking(mode pickMode) {
	g.desk.Player.StopTrying()
	g.pick = mode
}

func (g *graphPane) stopPicking() { g.pick = pickNothing }

// subject is the part of a canvas's subject that the graph and the pattern have in common.
func subject(st *stage.Stage, name string, part edit.Part) canvas.Subject {
	desk := st.Desk
	s := canvas.Subject{
		Name: name, Figure: st.Figure, Drawing: part.Of(desk.Doc), Progress: lights.Progress(st), Arrangement: desk.Layouts.Version(), Tell: desk.Notices.Tell,
		Pointable: st.P.Run != nil && len(st.P.Nodes()) > 0,
		Empty:     "Click to add a vertex. Drag from a vertex for an edge.",
		Edit:      func(change func(editor.Board) error) { desk.Do(edit.Draw(part, change)) },
		Move: func(gesture string, change func([]graph.Point)) {
			desk.Do(edit.MoveVertices(part, change).During(gesture))
		},
	}
	if st.Locked {
		s.Edit, s.Move = nil, nil
	}
	return s
}

// look adds to the run's highlights what the document itself marks.
func (g *graphPane) look(t *theme.Theme) *canvas.Look {
	d := g.desk.Doc
	look := lights.Graph(g.stage, t, &d.Graph.Graph)
	if g.desk.Info.Uses(solve.UsesTerminals) && len(d.Terminals) > 0 {
		look.Squares = d.Terminals
		look.Legend = append(look.Legend, canvas.Key{Text: "terminal", Vertex: &canvas.VertexLook{}, Square: true})
	}
	if g.pick == pickOrder {
		for i, v := range d.Order {
			look.Tag(trace.Tag{Vertex: v, Text: strconv.Itoa(i + 1)})
		}
	}
	return look
}

// visible is the graph as it is drawn: whole, or else the surroundings of what is highlighted.
func (g *graphPane) visible(t *theme.Theme) (*document.Drawing, *canvas.Look, *app.Excerpt) {
	drawing, look := &g.desk.Doc.Graph, g.look(t)
	if session.Drawable(&drawing.Graph) {
		return drawing, look, nil
	}
	e := g.desk.Layouts.Surroundings(look.Marked(app.MostFocus))
	if e == nil {
		e = &app.Excerpt{}
	}
	return &e.Drawing, look.Within(&e.Graph, e.Index), e
}

func (g *graphPane) draw(r widget.Rect) {
	u, desk := g.u, g.desk
	if g.pick == pickTerminals && !desk.Info.Uses(solve.UsesTerminals) || g.pick == pickOrder && !desk.Info.Uses(solve.UsesDecomposition) {
		g.stopPicking()
	}
	drawing, look, excerpt := g.visible(u.Theme)
	s := subject(g.stage, "Graph", edit.TheGraph)
	s.Drawing = drawing
	s.Look = look
	s.Copy = g.copyPiece
	s.Weighted = desk.Info.Uses(solve.UsesWeights)
	if run := desk.Player.Run; s.Weighted && (drawing.Weighted() || len(drawing.Edges) <= mostUnitWeights && (run == nil || run.Outline.Weighted)) {
		s.EdgeText = func(i int) string { return drawing.Edges[i].W.String() }
	}
	whole := func(v int) int { return v }
	if excerpt != nil {
		s.Edit, s.Move, s.Pointable = nil, nil, false
		s.Empty = "Laying the graph out…"
		whole = func(v int) int { return excerpt.Whole[v] }
	}
	g.takeClicks(&s, whole)

	tools := g.tools(excerpt == nil, r.W)
	if g.stage.Locked {
		s.Actions, tools = nil, nil
	}
	if desk.Sealed {
		s.Fixed, s.Edit, s.Move, s.Actions, tools = true, nil, nil, nil, nil
	}
	r = u.Pane(r, "graph", "Graph", "", tools)
	if excerpt != nil {
		text := fmt.Sprintf("Too large to draw whole: here are %s of its %s.", words.Number(drawing.N()), words.Count(desk.Doc.Graph.N(), "vertex"))
		u.CutText(&r, "graph/excerpt", text, theme.Small, u.Theme.Muted)
	}
	if g.text.on && s.Edit != nil && len(drawing.Positions) == drawing.N() {
		g.cutText(&r)
	}
	legend := u.Unit()
	if desk.Info.Uses(solve.UsesDecomposition) { // The bag and its two sides take a line of their own.
		legend = 48
	}
	strip := r.CutBottom(legend)
	g.canvas.Show(u, r.Inset(-6, 0), s)
	g.footer(strip)
}

// tools leaves to the menu what a narrow pane has no room for.
func (g *graphPane) tools(editable bool, width float64) widget.Bar {
	var tools widget.Bar
	if editable {
		tools = append(tools, g.canvas.ToolChoice("Tool"))
	}
	if g.presenting {
		return append(tools, panes.UndoRedo(g.desk)[0])
	}
	tools = append(tools, panes.UndoRedo(g.desk)...)
	if editable && (width > 415 || g.u.Touch) {
		tools = append(tools, widget.Button{ID: "graph/as-text", Name: "Edit as text", Label: "Text", Tip: "Edit as text", State: "pressed", On: g.text.on, Do: g.toggleText})
	}
	if width > 480 || !editable {
		tools = append(tools, widget.Button{ID: "graph/fit", Label: "Fit", Tip: "Fit the drawing to the pane", Do: g.canvas.Fit})
	}
	return append(tools, widget.Menu{Button: widget.Button{ID: "graph/more", Name: "Graph menu", Label: "⋯"}, Items: g.items})
}

// takeClicks says what clicks do in the current mode. whole gives the graph's index of a vertex that is drawn.
func (g *graphPane) takeClicks(s *canvas.Subject, whole func(int) int) {
	p := g.desk.Player
	s.Actions = func(v int) []canvas.Action { return g.actions(whole(v)) }
	switch drawing := s.Drawing; {
	case p.Trial.On && p.CanTry():
		s.PickVertex = func(v int) { p.TryVertex(whole(v)) }
		if p.Head.Ask != trace.AskVertices {
			s.Connect = func(u, v int) { p.TryEdge(whole(u), whole(v)) }
			s.PickEdge = func(i int) { s.Connect(drawing.Edges[i].U, drawing.Edges[i].V) }
		}
	case g.pick == pickTerminals:
		s.PickVertex = func(v int) { g.desk.Do(edit.ToggleTerminal(whole(v))) }
	case g.pick == pickOrder:
		s.PickVertex = func(v int) { g.desk.Eliminate(whole(v)) }
	}
}

func (g *graphPane) actions(v int) (actions []canvas.Action) {
	if g.desk.Info.Uses(solve.UsesTerminals) {
		actions = append(actions, canvas.Action{Label: "Terminal", Key: "t", Do: func() { g.desk.Do(edit.ToggleTerminal(v)) }})
	}
	if p := g.desk.Player; p.CanTry() && p.Head.Ask == trace.AskVertices {
		actions = append(actions, canvas.Action{Label: "Try in Y", Key: "y", Do: func() {
			p.TryVertex(v)
			g.canvas.Deselect()
		}})
	}
	return actions
}

func (g *graphPane) footer(r widget.Rect) {
	u, d := g.u, g.desk.Doc
	var bar widget.Bar
	var hint string
	// One ID for Mark and for Done leaves the keyboard's focus where it is.
	done := widget.Button{ID: "pick", Name: "Done picking", Label: "Done", Do: g.stopPicking}
	switch {
	case g.pick == pickOrder:
		hint = "Click vertices to eliminate them."
		bar = widget.Bar{widget.Button{ID: "pick/clear", Name: "Clear the order", Label: "Clear", Disabled: len(d.Order) == 0, Do: func() { g.desk.Eliminate(d.Order[0]) }}, done}
	case g.pick == pickTerminals:
		hint = "Click vertices to make them terminals, or not."
		bar = widget.Bar{done}
	case g.desk.Info.Uses(solve.UsesTerminals) && !g.canvas.Busy() && !g.presenting && !g.desk.Sealed && !g.app.Embedded:
		bar = widget.Bar{widget.Button{ID: "pick", Name: "Mark terminals", Label: "□ Mark", Tip: "Mark terminals", Do: func() { g.startPicking(pickTerminals) }}}
	}
	if len(bar) > 0 {
		side := r.CutRight(bar.Width(u))
		bar.Draw(u, side.CutBottom(u.Unit()))
		r.CutRight(4)
	}
	if hint != "" {
		u.Text(r.Inset(2, 0), hint, theme.Small.Shrink(hint, r.W-4, 10), u.Theme.Muted, widget.Left)
		return
	}
	g.canvas.Footer(u, r)
}

// drawingItems is what the menus of the graph and of the pattern both have.
func drawingItems(desk *app.Desk, part edit.Part) []widget.Item {
	drawing := part.Of(desk.Doc)
	return []widget.Item{
		{Label: "Directed", Checkable: true, On: drawing.Directed, Do: func() { desk.Do(edit.FlipDirection(part)) }},
		{Label: "Automatic layout", Disabled: !session.Drawable(&drawing.Graph), Do: func() { desk.Layouts.LayOut(part) }},
	}
}

func (g *graphPane) items() []widget.Item {
	weights := []widget.Item{
		{Label: "Random weights", Do: func() { g.desk.Do(edit.RandomWeights()) }},
		{Label: "Remove the weights", Do: func() { g.desk.Do(edit.RemoveWeights()) }},
	}
	fresh := []widget.Item{{Label: "Generate…", Do: gallery{g.shell}.showGenerator}, {Label: "Clear", Do: gallery{g.shell}.newGraph}}
	text := []widget.Item{{Label: "Edit as text", Checkable: true, On: g.text.on, Disabled: !session.Drawable(&g.desk.Doc.Graph.Graph), Do: g.toggleText}}
	return slices.Concat(text, drawingItems(g.desk, edit.TheGraph), weights, g.canvas.SelectItems(), g.canvas.ViewItems(), fresh)
}

func (g *graphPane) orderItems() []widget.Item {
	d := g.desk.Doc
	own := d.Decomposition == nil && len(d.Order) == 0
	by := func(label, detail, heuristic string) widget.Item {
		return widget.Item{Label: label, Detail: detail, Checkable: true, On: own && d.Heuristic == heuristic, Do: func() {
			g.stopPicking()
			g.desk.Do(edit.SetHeuristic(heuristic))
		}}
	}
	exact := by("Exact", fmt.Sprintf("up to %d vertices", mostExact), treedec.Exact)
	exact.Disabled = d.Graph.N() > mostExact
	return []widget.Item{
		by("Best we find", "", ""), by("Min-fill", "fewest new edges", treedec.MinFill), by("Min-degree", "smallest bag", treedec.MinDegree), exact,
		{Label: "My own order", Detail: "click the vertices", Checkable: true, On: len(d.Order) > 0, Do: func() {
			g.startPicking(pickOrder)
			g.bench().layout.show(graphID)
		}},
		{Label: "Load a .td file…", Checkable: true, On: d.Decomposition != nil, Do: g.app.Files.Pick},
	}
}
