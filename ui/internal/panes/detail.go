// Package panes draws what stands around the cell: the table, the
// decomposition, the pseudocode, the narration with its controls, and what takes
// the cell's place between cells. A pane is a function of the player's step. None
// knows a problem by name; what it shows follows from what the trace holds.
package panes

import (
	"strconv"

	"repsets/core/solve"
	"repsets/ui/internal/cell"
	"repsets/ui/internal/method"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const detailID = "detail"

// Detail is the pane that says most about the step: a cell, a scene's facts,
// the way back, the comparison of the methods, or what the run came to.
type Detail struct {
	*stage.Stage
	cell *cell.Pane
}

// NewDetail returns that pane for a stage.
func NewDetail(s *stage.Stage) *Detail { return &Detail{s, cell.New(s)} }

// Draw fills r.
func (d *Detail) Draw(r widget.Rect) {
	p := d.P
	switch {
	case d.Desk.Solver.Best != nil && !p.Live():
		d.salvaged(d.frame(r, "The best so far"), d.Desk.Solver.Best.Result)
	case p.Run == nil && d.Desk.Info.Uses(solve.UsesGraph):
		d.help(d.frame(r, "How to draw"))
	case p.Run == nil:
		d.Vacant(d.frame(r, "Pruning"), detailID, "")
	case p.Comparing:
		c := comparison{d.Stage}
		c.draw(d.frameWith(r, "Compare", c.charts()))
	case p.InCell():
		d.cell.Draw(r)
	case p.AtEnd():
		d.summary(d.frame(r, "Answer"))
	case len(p.Trail()) > 0:
		d.trail(d.frame(r, "The way back"))
	case p.Kind == player.Scene && len(p.Scene.Facts) > 0:
		d.facts(d.frame(r, p.Scene.Title), p.Scene.Facts)
	default:
		primer{d.Stage}.draw(d.frame(r, "The idea"))
	}
}

// frame draws the pane with its tools at the bottom, where a cell has them too, and returns the room between.
func (d *Detail) frame(r widget.Rect, title string) widget.Rect { return d.frameWith(r, title, nil) }

func (d *Detail) frameWith(r widget.Rect, title string, heading widget.Bar) widget.Rect {
	r = d.U.Pane(r, detailID, title, "", heading)
	var tools widget.Bar
	if m, err := method.Named(d.Desk.Doc.Method); err == nil && m.HasDensity {
		tools = cell.CollectionControls(d.Stage)
	}
	if d.P.Run != nil && len(d.P.Run.Outline.Cells) > 0 {
		tools = append(tools, cell.Compare(d.P))
	}
	if len(tools) > 0 && !d.Desk.Sealed {
		line := r.CutBottom(tools.Height(d.U, r.W) - d.U.Unit() + d.U.PillHeight())
		r.CutBottom(4)
		tools.Draw(d.U, line.CutRight(min(tools.Width(d.U), line.W)))
	}
	return r
}

type section struct{ heading, text string }

// prose shows headed paragraphs.
func (d *Detail) prose(r widget.Rect, id string, sections ...section) {
	u := d.U
	u.Column(r.Inset(2, 2), widget.Scroll{ID: id, Name: "Explanation"}, func(r *widget.Rect) {
		for i, s := range sections {
			u.Text(r.CutTop(21), s.heading, theme.Strong, u.Theme.Ink, widget.Left)
			u.CutText(r, id+strconv.Itoa(i), s.text, theme.Lead, u.Theme.Muted)
		}
	})
}

func (d *Detail) help(r widget.Rect) {
	d.prose(r, "help/",
		section{"Draw", "Click empty space to add a vertex. Drag from a vertex to another, or to empty space, for an edge."},
		section{"Change", "Draw or click a vertex or an edge, and type its name or weight. Move drags vertices, and Shift+drag selects with a box."},
		section{"Or bring a graph", "Press Text and type it, drop a file on the page, paste one, or take one from Examples."})
}
