package view

import (
	"fmt"
	"math"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/ui/internal/widget"
)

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
	made.Directed = g.arrowed
	if g.weighted {
		made.RandomWeights(9, seed)
	}
	return title, document.Drawing{Graph: *made, Positions: positions}
}

const (
	mostGenerated = 20_000
	mostComplete  = 100
)

func (g generator) columns() int { return int(math.Ceil(float64(g.n) / float64(g.rows))) }

func (s gallery) showGenerator() {
	u, g := s.u, &s.generator
	if g.kind == "" {
		*g = generator{kind: "Random", n: 10, m: 18, rows: 3, seed: 1, weighted: true}
	}
	g.arrowed = s.app.Desk.Doc.Graph.Directed
	number := func(id, label string, value *int, least, most int) widget.Control {
		*value = widget.Clamp(*value, least, most)
		return widget.Number{ID: "generator/" + id, Label: label, Value: *value, Min: least, Max: most, Set: func(v int) { *value = v }}
	}
	s.open(widget.Dialog{ID: "generator", Title: "Generate a graph", Width: 560, Body: func(r *widget.Rect) {
		kinds := widget.Choice{ID: "generator/kind", Name: "Kind of graph"}
		for _, kind := range []string{"Grid", "Random", "Complete", "Cycle", "Tree"} {
			kinds.Options = append(kinds.Options, widget.Button{Label: kind, On: kind == g.kind, Do: func() { g.kind = kind }})
		}
		u.CutBar(r, widget.Bar{kinds})
		var sizes widget.Bar
		switch g.kind {
		case "Grid":
			sizes = widget.Bar{
				widget.Number{ID: "generator/rows", Label: "rows", Value: g.rows, Min: 1, Max: 140, Set: func(rows int) { g.n, g.rows = rows*g.columns(), rows }},
				widget.Number{ID: "generator/columns", Label: "columns", Value: g.columns(), Min: 1, Max: mostGenerated / g.rows, Set: func(columns int) { g.n = g.rows * columns }},
			}
		case "Complete":
			sizes = widget.Bar{number("n", "vertices", &g.n, 1, mostComplete)}
		case "Random":
			sizes = widget.Bar{number("n", "vertices", &g.n, 1, mostGenerated), number("m", "edges", &g.m, 0, 10*mostGenerated)}
		default:
			sizes = widget.Bar{number("n", "vertices", &g.n, 1, mostGenerated)}
		}
		u.CutBar(r, append(sizes, number("seed", "seed", &g.seed, 0, 999_999_999)))
		u.CutBar(r, widget.Bar{
			widget.Toggle("generator/weights", "Random weights", g.weighted, func() { g.weighted = !g.weighted }),
			widget.Toggle("generator/directed", "Directed", g.arrowed, func() { g.arrowed = !g.arrowed }), widget.Spring{},
			widget.Button{ID: "generator/go", Label: "Generate", Primary: true, Do: func() {
				s.showDesk()
				s.app.NewGraph(g.graph())
			}},
		})
	}})
}
