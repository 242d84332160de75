package view

import (
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const (
	leastCardWidth = 330
	thumbnailWidth = 116
)

// gallery is the dialog of the examples, and the ways to start a graph of one's own.
type gallery struct{ *shell }

func (g gallery) show() {
	g.open(widget.Dialog{ID: "examples", Title: "Examples", Width: 1180, Body: func(r *widget.Rect) {
		g.u.CutBar(r, widget.Bar{
			widget.Button{ID: "examples/blank", Label: "Blank canvas", Do: g.newGraph},
			widget.Button{ID: "examples/generate", Label: "Generate…", Tip: "A grid, or a random, complete, cyclic or tree-shaped graph", Do: g.showGenerator},
		})
		across := max(int((r.W+gap)/(leastCardWidth+gap)), 1)
		width := (r.W+gap)/float64(across) - gap
		for row := range slices.Chunk(app.Examples(), across) {
			height := 0.0
			for _, e := range row {
				height = max(height, cardHeight(e, width))
			}
			line := r.CutTop(height)
			r.CutTop(gap)
			for _, e := range row {
				g.card(line.CutLeft(width), e)
				line.CutLeft(gap)
			}
		}
	}})
}

var captionFace = font.Face{Size: 12}

func cardHeight(e app.Example, width float64) float64 {
	text := width - thumbnailWidth - 28
	return max(17+widget.Height(e.Title, theme.Strong, text)+widget.Height(e.Note, captionFace, text)+18, 108)
}

func (g gallery) card(r widget.Rect, e app.Example) {
	u, t, id := g.u, g.u.Theme, "example/"+e.Name
	if !u.Sees(r) {
		return
	}
	info, _ := solve.Lookup(e.Problem) // A test plays every example.
	border := t.Border
	if u.Hovered(id) {
		border = t.Current.Ink
	}
	u.Card(r, 9, t.Panel, border)
	u.Add(widget.Region{
		Node: host.Node{ID: id, Role: "button", Name: e.Title, Hint: info.Title + ". " + e.Note, TabStop: true},
		Rect: r, Click: func() { g.openExample(e.Document) },
	})
	r = r.Inset(8, 8)
	picture := r.CutLeft(thumbnailWidth)
	u.Fill(picture, 6, t.Well)
	thumbnail(u, picture.Inset(11, 11), e.Document)
	r.CutLeft(12)
	u.Text(r.CutTop(17), info.Title, font.Face{Size: 12, Bold: true}, t.Current.Ink, widget.Left)
	r.CutTop(u.Paragraph(r, e.Title, theme.Strong, t.Ink) + 2)
	u.Paragraph(r, e.Note, captionFace, t.Muted)
}

func (g gallery) openExample(d *document.Document) {
	g.showDesk()
	g.app.ShowExample(d)
}

func (g gallery) newGraph() {
	g.showDesk()
	g.app.NewGraph("", document.Drawing{Graph: graph.Graph{Directed: g.app.Desk.Doc.Graph.Directed}})
	g.bench().graph.canvas.Tool = canvas.Draw
}
