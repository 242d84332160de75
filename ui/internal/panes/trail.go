package panes

import (
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// trail lists the kept sets that the answer has been traced back to. The newest comes down from its cell in the table.
func (d *Detail) trail(r widget.Rect) {
	u, trail := d.U, d.P.Trail()
	titles, tiles, height := 0.0, 90.0, 32.0
	for i := range trail {
		tile := d.footprint(&trail[i])
		titles = max(titles, theme.Strong.Width(trail[i].Title)+14)
		tiles = max(tiles, d.TileWidth(tile)+10)
		if tile.Sketch.Drawn() {
			height = stage.SketchHeight + 6
		}
	}
	titles = min(titles, r.W*0.3)
	tiles = min(tiles, r.W*0.42)
	scroll := widget.Scroll{ID: "trail", Name: "Scroll the way back", Content: widget.Point{Y: float64(len(trail)) * height}}
	scroll.Follow = widget.Rect{Y: scroll.Content.Y - height, W: 1, H: height}
	u.Add(widget.Region{Node: host.Node{ID: "trail/list", Role: "list", Name: "The way back"}, Rect: r, Passive: true})
	u.Scroll(r, scroll, func(content widget.Rect) {
		for i, end := widget.Visible(content.Y, height, len(trail), r.Y, r.Bottom()); i < end; i++ {
			step := &trail[i]
			line := widget.Rect{X: r.X, Y: content.Y + float64(i)*height, W: r.W, H: height - 4}
			d.mirrorFootprint(line, step, i)
			title := line.CutLeft(titles).Inset(2, 0)
			d.twoLines(title, step.Title, theme.Strong, u.Theme.Ink)
			d.drawFootprint(line.CutLeft(tiles), step, i == len(trail)-1)
			line.CutLeft(10)
			d.twoLines(line, step.Gain, theme.Body, u.Theme.Muted)
		}
	})
}

// twoLines writes a text in the middle of r, in the largest type at which it fits when wrapped.
func (d *Detail) twoLines(r widget.Rect, text string, face font.Face, ink theme.Colour) {
	for face.Size > 9 && widget.Height(text, face, r.W) > r.H+2 {
		face.Size--
	}
	d.U.Paragraph(r.Centre().Around(r.W, min(widget.Height(text, face, r.W), r.H+2)), text, face, ink)
}

func (d *Detail) footprint(step *trace.Footprint) stage.Tile {
	var state []trace.Status
	for _, v := range step.Bag {
		state = append(state, trace.Status{Vertex: v, Name: d.P.Run.Vertex(v), Open: true})
	}
	return d.Tile(&step.Piece, d.Sketch(slices.Clip(state))).Tinted(d.U.Theme.Kept)
}

func (d *Detail) drawFootprint(slot widget.Rect, step *trace.Footprint, newest bool) {
	tile := d.footprint(step)
	if !newest {
		d.DrawTile(slot, tile)
		return
	}
	tile = tile.Lit(d.U.Theme.Kept)
	arrival := widget.Between(d.Clock(), 0, 1)
	if arrival == 1 || d.TableSlot.Empty() {
		d.DrawTile(slot, tile)
		return
	}
	d.U.Above(func() { d.DrawTile(d.TableSlot.Centre().Towards(slot.Centre(), arrival).Around(slot.W, slot.H), tile) })
}

func (d *Detail) mirrorFootprint(r widget.Rect, step *trace.Footprint, i int) {
	run := d.P.Run
	region := widget.Region{
		Node: host.Node{ID: "trail/" + strconv.Itoa(i), Parent: "trail/list", Role: "listitem", Name: step.Title + ": " + run.Describe(&step.Piece), Hint: step.Gain},
		Rect: r,
	}
	if step.Cell >= 0 && step.Piece.Index >= 0 {
		region.Click = func() { d.P.Seek(run.VerdictOf(step.Cell, step.Piece.Index)) }
	}
	d.U.Add(region)
}
