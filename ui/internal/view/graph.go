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
	"repsets/ui/internal/editor"
	"repsets/ui/internal/panes"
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

// subject is the part of a canvas's subject that the graph and the pattern have in common.
func (s *Screen) subject(name string, part app.Part, board func(*document.Document) editor.Board) canvas.Subject {
	a := s.app
	return canvas.Subject{
		Name: name, Drawing: part(a.Doc), Progress: s.panes.Growth(), Arrangement: a.Arrangements, Tell: a.Tell,
		Empty: "Click to add a vertex. Drag from a vertex for an edge.",
		Edit: func(change func(editor.Board) error) {
			a.Edit(func(d *document.Document) error { return change(board(d)) })
		},
		Move: func(gesture string, change func([]graph.Point)) {
			a.Arrange(gesture, func(d *document.Document) { change(part(d).Positions) })
		},
	}
}

// graphLook adds to the run's highlights what the document itself marks.
func (s *Screen) graphLook(t *theme.Theme) *canvas.Look {
	d := s.app.Doc
	look := s.panes.GraphLook(t, &d.Graph.Graph)
	if s.app.Info.Uses(solve.UsesTerminals) && len(d.Terminals) > 0 {
		look.Squares = d.Terminals
		look.Legend = append(look.Legend, canvas.Key{Text: "terminal", Vertex: &canvas.VertexLook{}, Square: true})
	}
	if s.pick == pickOrder {
		for i, v := range d.Order {
			look.Tag(trace.Tag{Vertex: v, Text: strconv.Itoa(i + 1)})
		}
	}
	return look
}

// visible is the graph as it is drawn: whole, or else the surroundings of what is highlighted.
func (s *Screen) visible(t *theme.Theme) (*document.Drawing, *canvas.Look, *app.Excerpt) {
	g, look := &s.app.Doc.Graph, s.graphLook(t)
	if session.Drawable(&g.Graph) {
		return g, look, nil
	}
	e := s.app.Surroundings(look.Marked(app.MostFocus))
	if e == nil {
		e = &app.Excerpt{}
	}
	return &e.Drawing, look.Within(&e.Graph, e.Index), e
}

func (s *Screen) graphPane(r widget.Rect) {
	u, a, c := s.u, s.app, s.graph
	if s.pick == pickTerminals && !a.Info.Uses(solve.UsesTerminals) || s.pick == pickOrder && !a.Info.Uses(solve.UsesDecomposition) {
		s.pick = pickNothing
	}
	subject := s.subject("Graph", app.TheGraph, editor.Main)
	drawing, look, excerpt := s.visible(u.Theme)
	subject.Drawing, subject.Look, subject.Weighted = drawing, look, a.Info.Uses(solve.UsesWeights)
	if run := a.Player.Run; subject.Weighted && (drawing.Weighted() || len(drawing.Edges) <= 60 && (run == nil || run.Outline.Weighted)) {
		subject.EdgeText = func(i int) string { return drawing.Edges[i].W.String() }
	}
	whole := func(v int) int { return v }
	tools := append(widget.Bar{c.ToolChoice("Tool")}, panes.UndoRedo(a)...)
	if excerpt != nil {
		subject.Edit, subject.Move, subject.Empty, whole = nil, nil, "Laying the graph out…", func(v int) int { return excerpt.Whole[v] }
		tools = tools[1:]
	}
	if !s.presenting || r.W > 600 {
		tools = append(tools, widget.Button{Label: "Fit", Tip: "Fit the drawing to the pane", Do: c.Fit})
	}
	tools = append(tools, widget.Menu{Button: widget.Button{Name: "Graph menu", Label: "⋯"}, Items: s.graphItems})
	s.picks(&subject, whole)

	r = u.Pane(r, "graph", "Graph", "", tools)
	if excerpt != nil {
		text := fmt.Sprintf("Too large to draw whole: here are %s of its %s.", words.Number(drawing.N()), words.Count(a.Doc.Graph.N(), "vertex"))
		u.CutText(&r, "graph/excerpt", text, theme.Small, u.Theme.Muted)
	}
	strip := r.CutBottom(u.Unit())
	c.Show(u, r.Inset(-6, 0), subject)
	s.graphFooter(strip)
}

// picks says what clicks do in the current mode. whole gives the graph's index of a vertex that is drawn.
func (s *Screen) picks(subject *canvas.Subject, whole func(int) int) {
	p := s.app.Player
	subject.Actions = func(v int) (actions []canvas.Action) {
		if v = whole(v); s.app.Info.Uses(solve.UsesTerminals) {
			actions = append(actions, canvas.Action{Label: "Terminal", Key: "t", Do: func() { s.toggleTerminal(v) }})
		}
		if p.CanTry() && p.Head.Ask == trace.AskVertices {
			actions = append(actions, canvas.Action{Label: "Try in Y", Key: "y", Do: func() { p.TryVertex(v); s.graph.Deselect() }})
		}
		return actions
	}
	switch drawing := subject.Drawing; {
	case p.Trial.On && p.CanTry():
		subject.PickVertex = func(v int) { p.TryVertex(whole(v)) }
		if p.Head.Ask != trace.AskVertices {
			subject.Connect = func(u, v int) { p.TryEdge(whole(u), whole(v)) }
			subject.PickEdge = func(i int) { subject.Connect(drawing.Edges[i].U, drawing.Edges[i].V) }
		}
	case s.pick == pickTerminals:
		subject.PickVertex = func(v int) { s.toggleTerminal(whole(v)) }
	case s.pick == pickOrder:
		subject.PickVertex = func(v int) { s.eliminate(whole(v)) }
	}
}

func (s *Screen) toggleTerminal(v int) {
	s.app.Set(func(d *document.Document) { d.Terminals = editor.Toggle(d.Terminals, v) })
}

// eliminate puts v next in the user's order, or takes the order back to before v. The run opens on that elimination.
func (s *Screen) eliminate(v int) {
	s.app.Set(func(d *document.Document) {
		if i := slices.Index(d.Order, v); i >= 0 {
			d.Order = d.Order[:i]
		} else {
			d.Order = append(d.Order, v)
		}
		if d.Decomposition = nil; d.Method == solve.Auto {
			d.Method = s.app.Info.Methods[1]
		}
	})
	s.app.Player.Expire(len(s.app.Doc.Order))
}

func (s *Screen) graphFooter(r widget.Rect) {
	u, a := s.u, s.app
	var bar widget.Bar
	done, hint := widget.Button{ID: "pick/done", Name: "Done picking", Label: "Done", Do: func() { s.pick = pickNothing }}, ""
	switch {
	case s.pick == pickOrder:
		hint, bar = "Click vertices to eliminate them.", widget.Bar{widget.Button{Name: "Clear the order", Label: "Clear", Disabled: len(a.Doc.Order) == 0, Do: func() { s.eliminate(a.Doc.Order[0]) }}, done}
	case s.pick == pickTerminals:
		hint, bar = "Click vertices to make them terminals, or not.", widget.Bar{done}
	case a.Info.Uses(solve.UsesTerminals) && !s.graph.Busy() && !s.presenting && !a.Embedded:
		bar = widget.Bar{widget.Button{ID: "pick/done", Name: "Mark terminals", Label: "□ Mark", Tip: "Mark terminals", Do: func() { s.pick = pickTerminals }}}
	}
	if len(bar) > 0 {
		bar.Draw(u, r.CutRight(bar.Width(u)))
		r.CutRight(4)
	}
	if hint != "" {
		u.Text(r.Inset(2, 0), hint, theme.Small.Shrink(hint, r.W-4, 10), u.Theme.Muted, widget.Left)
	} else {
		s.graph.Footer(u, r)
	}
}

func (s *Screen) layOutItem(part app.Part) widget.Item {
	a := s.app
	return widget.Item{Label: "Automatic layout", Disabled: !session.Drawable(&part(a.Doc).Graph), Do: func() {
		a.Lay(&part(a.Doc).Graph, func(positions []graph.Point) {
			a.Arrange("", func(d *document.Document) { part(d).Positions = positions })
		})
	}}
}

func (s *Screen) directedItem(part app.Part) widget.Item {
	a := s.app
	return widget.Item{Label: "Directed", Checkable: true, On: part(a.Doc).Directed, Do: func() {
		merged := 0
		if a.Set(func(d *document.Document) { merged = editor.Board{Drawing: part(d)}.FlipDirection() }); merged > 0 {
			a.Tell("Merged " + words.Count(merged, "pair of opposite arcs") + ", each into the lighter of the two.")
		}
	}}
}

func (s *Screen) graphItems() []widget.Item {
	a := s.app
	return slices.Concat([]widget.Item{
		s.directedItem(app.TheGraph), s.layOutItem(app.TheGraph),
		{Label: "Random weights", Do: func() { a.Set(func(d *document.Document) { d.Seed++; d.Graph.RandomWeights(9, d.Seed) }) }},
		{Label: "Remove the weights", Do: func() { a.Set(func(d *document.Document) { d.Graph.RandomWeights(1, 0) }) }},
	}, s.graph.ViewItems(), []widget.Item{{Label: "Generate…", Do: s.showGenerator}, {Label: "Clear", Do: s.newGraph}})
}

func (s *Screen) newGraph() {
	s.graph.Tool, s.pick, s.listing = canvas.Draw, pickNothing, false
	s.app.NewGraph("", document.Drawing{Graph: graph.Graph{Directed: s.app.Doc.Graph.Directed}})
}

func (s *Screen) patternPane(r widget.Rect) {
	u, a, c := s.u, s.app, s.pattern
	subject := s.subject("Pattern", app.ThePattern, func(d *document.Document) editor.Board { return editor.Board{Drawing: &d.Pattern} })
	subject.Look = s.panes.PatternLook(&a.Doc.Pattern.Graph)
	r = u.Pane(r, "pattern", "Pattern", "", widget.Bar{widget.Menu{Button: widget.Button{Name: "Pattern shapes", Label: "Shapes ▾"}, Items: s.patternItems}})
	var strip widget.Rect
	if c.Busy() {
		strip = r.CutBottom(u.Unit())
	}
	if c.Tool = s.graph.Tool; session.Drawable(&a.Doc.Pattern.Graph) {
		c.Show(u, r.Inset(-6, 0), subject)
	}
	if !strip.Empty() {
		c.Footer(u, strip)
	}
}

func (s *Screen) patternItems() []widget.Item {
	a := s.app
	shape := func(label string, g *graph.Graph, positions []graph.Point) widget.Item {
		return widget.Item{Label: label, Do: func() {
			a.Arrangements++
			a.Set(func(d *document.Document) { d.Pattern = app.AsPattern(g, positions) })
		}}
	}
	ready := func(label string, build func(int) (*graph.Graph, []graph.Point), n int) widget.Item {
		g, positions := build(n)
		return shape(label, g, positions)
	}
	ladder := func(n int) (*graph.Graph, []graph.Point) { return graph.Grid(2, n/2) }
	return []widget.Item{
		ready("Path of 5", graph.Path, 5), ready("Star of 4", graph.Star, 4), ready("Star of 5", graph.Star, 5),
		shape("Random tree of 6", graph.Tree(6, uint64(a.Arrangements)), nil),
		ready("Triangle", graph.Cycle, 3), ready("Cycle of 4", graph.Cycle, 4), ready("Cycle of 5", graph.Cycle, 5),
		ready("Ladder of 6", ladder, 6), ready("Complete on 4", graph.Complete, 4), shape("Empty", &graph.Graph{}, nil),
		{Label: "Open a file…", Do: func() { a.Pick(true) }}, s.directedItem(app.ThePattern), s.layOutItem(app.ThePattern),
		{Label: "Fit to the pane", Do: s.pattern.Fit},
	}
}

func (s *Screen) treePane(r widget.Rect) {
	var tools widget.Bar
	if s.app.Info.Uses(solve.UsesDecomposition) {
		tools = widget.Bar{widget.Menu{Button: widget.Button{Name: "Elimination order", Label: "Order ▾"}, Items: s.orderItems}}
	}
	s.panes.Tree(r, tools)
}

func (s *Screen) orderItems() []widget.Item {
	a := s.app
	own := a.Doc.Decomposition == nil && len(a.Doc.Order) == 0
	by := func(label, detail, heuristic string) widget.Item {
		return widget.Item{Label: label, Detail: detail, Checkable: true, On: own && a.Doc.Heuristic == heuristic, Do: func() {
			s.pick = pickNothing
			a.Set(func(d *document.Document) { d.Heuristic, d.Order, d.Decomposition = heuristic, nil, nil })
		}}
	}
	exact := by("Exact", "up to 20 vertices", treedec.Exact)
	exact.Disabled = a.Doc.Graph.N() > 20
	return []widget.Item{
		by("Best we find", "", ""), by("Min-fill", "fewest new edges", treedec.MinFill), by("Min-degree", "smallest bag", treedec.MinDegree), exact,
		{Label: "My own order", Detail: "click the vertices", Checkable: true, On: len(a.Doc.Order) > 0, Do: func() { s.pick, s.chosen["Panes"] = pickOrder, "Graph" }},
		{Label: "Load a .td file…", Checkable: true, On: a.Doc.Decomposition != nil, Do: func() { a.Pick(false) }},
	}
}
