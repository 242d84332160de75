package view

import (
	"fmt"
	"math"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

func (s *Screen) showExamples() {
	u := s.u
	s.open(widget.Dialog{Title: "Examples", Width: 1120, Body: func(r *widget.Rect) {
		group := func(title string, bar widget.Bar) {
			label := widget.Rect{X: r.X, Y: r.Y, W: 215, H: u.Unit()}
			rest := *r
			if r.W > 700 {
				rest.CutLeft(label.W + gap)
			} else {
				label = r.CutTop(26)
				rest = *r
			}
			u.Text(label, title, theme.Strong.Shrink(title, label.W, 12), u.Theme.Ink, widget.Left)
			bar.Draw(u, rest)
			r.CutTop(bar.Height(u, rest.W) + 6)
		}
		group("Your own", widget.Bar{
			widget.Button{Label: "Blank canvas", Do: func() { s.close(); s.newGraph() }},
			widget.Button{Label: "Generate…", Tip: "A grid, or a random, complete, cyclic or tree-shaped graph", Do: s.showGenerator},
		})
		for _, info := range solve.Problems() {
			var bar widget.Bar
			for _, e := range app.Examples() {
				if e.Problem == info.Name {
					bar = append(bar, widget.Button{ID: "example/" + e.Name, Label: e.Title, Tip: e.Note, Do: func() { s.showExample(e.Document) }})
				}
			}
			if len(bar) > 0 {
				group(info.Title, bar)
			}
		}
	}})
}

func (s *Screen) showExample(d *document.Document) {
	s.close()
	s.lessons.Leave()
	s.listing, s.pick, s.panes.Comparing = false, pickNothing, false
	s.app.ShowExample(d)
}

// generator is the settings of the dialog that makes graphs.
type generator struct {
	kind              string
	n, m, rows, seed  int
	weighted, arrowed bool
}

func (g generator) graph() (string, document.Drawing) {
	var made *graph.Graph
	var positions []graph.Point
	title, seed := fmt.Sprintf("%s of %d", g.kind, g.n), uint64(g.seed)
	switch g.kind {
	case "Grid":
		made, positions = graph.Grid(g.rows, g.columns())
		title = fmt.Sprintf("Grid %d × %d", g.rows, g.columns())
	case "Complete":
		made, positions = graph.Complete(min(g.n, mostComplete))
	case "Cycle":
		made, positions = graph.Cycle(g.n)
	case "Tree":
		made = graph.Tree(g.n, seed)
	default:
		made = graph.Random(g.n, g.m, g.arrowed, seed)
	}
	if made.Directed = g.arrowed; g.weighted {
		made.RandomWeights(9, seed)
	}
	return title, document.Drawing{Graph: *made, Positions: positions}
}

const (
	mostGenerated = 20_000
	mostComplete  = 100
)

func (g generator) columns() int { return int(math.Ceil(float64(g.n) / float64(g.rows))) }

func (s *Screen) showGenerator() {
	u, g := s.u, &s.generator
	if g.kind == "" {
		*g = generator{kind: "Random", n: 10, m: 18, rows: 3, seed: 1, weighted: true}
	}
	g.arrowed = s.app.Doc.Graph.Directed
	number := func(label string, value *int, least, most int) widget.Control {
		*value = widget.Clamp(*value, least, most)
		return widget.Number{Label: label, Value: *value, Min: least, Max: most, Set: func(v int) { *value = v }}
	}
	s.open(widget.Dialog{Title: "Generate a graph", Width: 560, Body: func(r *widget.Rect) {
		kinds := widget.Choice{Name: "Kind of graph"}
		for _, kind := range []string{"Grid", "Random", "Complete", "Cycle", "Tree"} {
			kinds.Options = append(kinds.Options, widget.Button{Label: kind, On: kind == g.kind, Do: func() { g.kind = kind }})
		}
		u.CutBar(r, widget.Bar{kinds})
		var sizes widget.Bar
		switch g.kind {
		case "Grid":
			sizes = widget.Bar{
				widget.Number{Label: "rows", Value: g.rows, Min: 1, Max: 140, Set: func(rows int) { g.n, g.rows = rows*g.columns(), rows }},
				widget.Number{Label: "columns", Value: g.columns(), Min: 1, Max: mostGenerated / g.rows, Set: func(columns int) { g.n = g.rows * columns }},
			}
		case "Complete":
			sizes = widget.Bar{number("vertices", &g.n, 1, mostComplete)}
		case "Random":
			sizes = widget.Bar{number("vertices", &g.n, 1, mostGenerated), number("edges", &g.m, 0, 10*mostGenerated)}
		default:
			sizes = widget.Bar{number("vertices", &g.n, 1, mostGenerated)}
		}
		u.CutBar(r, append(sizes, number("seed", &g.seed, 0, 999_999_999)))
		u.CutBar(r, widget.Bar{
			widget.Toggle("Random weights", g.weighted, func() { g.weighted = !g.weighted }),
			widget.Toggle("Directed", g.arrowed, func() { g.arrowed = !g.arrowed }), widget.Spring{},
			widget.Button{Label: "Generate", Primary: true, Do: func() {
				s.close()
				s.lessons.Leave()
				s.listing, s.pick = false, pickNothing
				s.app.NewGraph(g.graph())
			}},
		})
	}})
}
