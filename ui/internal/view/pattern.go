package view

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/lights"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/widget"
)

// patternPane is the pane in which the pattern is drawn, with the graph's tool.
type patternPane struct {
	graph  *graphPane
	canvas *canvas.Canvas
}

func newPatternPane(g *graphPane) *patternPane {
	p := &patternPane{g, canvas.New(stage.PatternTopic)}
	p.canvas.Rival = g.canvas
	g.canvas.Rival = p.canvas
	return p
}

func (p *patternPane) draw(r widget.Rect) {
	u, st := p.graph.u, p.graph.stage
	s := subject(st, "Pattern", edit.ThePattern)
	s.Look = lights.Pattern(st, &s.Drawing.Graph)
	r = u.Pane(r, "pattern", "Pattern", "", widget.Bar{widget.Menu{Button: widget.Button{ID: "pattern/shapes", Name: "Pattern shapes", Label: "Shapes ▾"}, Items: p.items}})
	var strip widget.Rect
	if p.canvas.Busy() {
		strip = r.CutBottom(u.Unit())
	}
	p.canvas.Tool = p.graph.canvas.Tool
	if session.Drawable(&s.Drawing.Graph) {
		p.canvas.Show(u, r.Inset(-6, 0), s)
	}
	if !strip.Empty() {
		p.canvas.Footer(u, strip)
	}
}

func (p *patternPane) items() []widget.Item {
	desk := p.graph.desk
	shape := func(label string, build func(int) (*graph.Graph, []graph.Point), n int) widget.Item {
		return widget.Item{Label: label, Do: func() { desk.Do(edit.SetPattern(edit.AsPattern(build(n)))) }}
	}
	ladder := func(n int) (*graph.Graph, []graph.Point) { return graph.Grid(2, n/2) }
	tree := func(n int) (*graph.Graph, []graph.Point) { return graph.Tree(n, uint64(desk.Layouts.Version())), nil }
	empty := func(int) (*graph.Graph, []graph.Point) { return &graph.Graph{}, nil }
	shapes := []widget.Item{
		shape("Path of 5", graph.Path, 5), shape("Star of 4", graph.Star, 4), shape("Star of 5", graph.Star, 5), shape("Random tree of 6", tree, 6),
		shape("Triangle", graph.Cycle, 3), shape("Cycle of 4", graph.Cycle, 4), shape("Cycle of 5", graph.Cycle, 5),
		shape("Ladder of 6", ladder, 6), shape("Complete on 4", graph.Complete, 4), shape("Empty", empty, 0),
		{Label: "Open a file…", Do: p.graph.app.Files.PickPattern},
	}
	return slices.Concat(shapes, drawingItems(desk, edit.ThePattern), []widget.Item{{Label: "Fit to the pane", Do: p.canvas.Fit}})
}

// plans is the choice between the pattern's decompositions, where the problem has one.
func (p *patternPane) plans() widget.Bar {
	desk := p.graph.desk
	if !desk.Info.Uses(solve.UsesBalance) || desk.Sealed {
		return nil
	}
	item := func(c int, label, detail string) widget.Item {
		return widget.Item{Label: label, Detail: detail, Checkable: true, On: c == desk.Doc.Balance, Do: func() {
			desk.Do(edit.SetBalance(c))
			if c > 0 {
				desk.Player.Expire(player.Bookmark{Step: 1}) // That step shows the cut, and what it costs.
			}
		}}
	}
	items := func() []widget.Item {
		items := []widget.Item{item(0, "Narrowest", "the smallest bags")}
		for _, c := range slices.Compact([]int{2, 3, 4, 5, max(5, desk.Doc.Balance)}) {
			items = append(items, item(c, fmt.Sprintf("Balanced, c = %d", c), fmt.Sprintf("the paper's separators: pieces of under k/%d vertices", c)))
		}
		return items
	}
	button := widget.Button{ID: "pattern/plan", Name: "Decomposition of the pattern", Label: "Narrowest ▾", Tip: "How the pattern is cut into bags"}
	if c := desk.Doc.Balance; c > 0 {
		button.Label = fmt.Sprintf("Balanced, c = %d ▾", c)
	}
	return widget.Bar{widget.Menu{Button: button, Items: items}}
}
