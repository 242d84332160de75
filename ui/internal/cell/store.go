package cell

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	storeID = "store"
	// mostPlaces is the largest bound whose unused places are drawn.
	mostPlaces = 36
	// arrived is the share of the animation after which the kept sets are in their places, and set out for the table.
	arrived = 0.4
)

// store shows the kept sets in the places that the bound allows, and sends them up into the table.
func (c *Pane) store(r widget.Rect) {
	u, p := c.U, c.P
	kept, clock := p.Kept, c.Clock()
	c.storeCaption(&r)
	c.gone(&r)

	sketch := c.Sketch(kept.State)
	size := widget.Point{X: 110, Y: 34}
	if sketch.Drawn() {
		size.Y = stage.SketchHeight + 8
	}
	for i := range kept.Pieces {
		size.X = max(size.X, c.TileWidth(c.Tile(&kept.Pieces[i], sketch))+22)
	}
	places := len(kept.Pieces)
	if most, err := strconv.Atoi(p.Head.Limit[strings.LastIndex(p.Head.Limit, " ")+1:]); err == nil && most <= mostPlaces {
		places = max(places, most)
	}
	across := max(int(r.W/size.X), 1)
	size.X = min(r.W/float64(across), size.X+40)
	slotIn := func(area widget.Rect, i int) widget.Rect {
		return widget.Rect{X: area.X + float64(i%across)*size.X, Y: area.Y + float64(i/across)*size.Y, W: size.X - 6, H: size.Y - 5}
	}
	height := math.Ceil(float64(places)/float64(across)) * size.Y
	shelf := r.CutTop(height)
	u.Add(widget.Region{Node: host.Node{ID: "store/list", Role: "list", Name: "Stored in " + p.Head.Title}, Rect: shelf, Passive: true})
	if lines := int((r.H - 30) / size.Y); lines > 0 {
		c.leftOut(r, across*lines, sketch, slotIn)
	}
	slots := make([]widget.Rect, places)
	u.Scroll(shelf, widget.Scroll{ID: storeID, Name: "Kept sets", Content: widget.Point{Y: height}}, func(content widget.Rect) {
		for i := range slots {
			slots[i] = slotIn(content, i)
			if i >= len(kept.Pieces) || clock < arrived {
				u.DashedBox(slots[i], 1, u.Theme.Edge)
			}
		}
		if clock >= arrived || height > shelf.H {
			c.storedPieces(slots, sketch, 1)
		}
	})
	if clock < arrived && height <= shelf.H { // On their way they are not cut off at the shelf's edge.
		c.storedPieces(slots, sketch, widget.Between(clock, 0, arrived))
	}
	if clock < 1 && clock > arrived {
		u.Above(func() { u.Magnify(c.magnifier, func() { c.sendUp(slots[:len(kept.Pieces)], shelf, sketch, clock) }) })
	}
}

func (c *Pane) storeCaption(r *widget.Rect) {
	p := c.P
	text := words.Count(p.Kept.Count, p.Run.Outline.Noun) + " kept."
	if p.Head.Limit != "" {
		text += " The bound for this cell is " + strings.NewReplacer(" = ", "\u00a0=\u00a0", ", ", ",\u00a0").Replace(p.Head.Limit) + "."
	}
	if len(p.Kept.Pieces) < p.Kept.Count {
		text += fmt.Sprintf(" These are the first %d.", len(p.Kept.Pieces))
	}
	*r = r.Inset(2, 0)
	c.U.CutText(r, "store/bound", text, theme.Lead, c.U.Theme.Ink)
}

// gone draws at the bottom of r a bar that shares the candidates out by their verdicts.
func (c *Pane) gone(r *widget.Rect) {
	u, t := c.U, c.U.Theme
	cell := c.P.Run.Outline.Cells[c.P.Cell]
	if cell.Kept == cell.Candidates || r.H < 130 {
		return
	}
	labels := r.CutBottom(22)
	bar := r.CutBottom(12)
	r.CutBottom(6)
	unit := bar.W / float64(cell.Candidates)
	for i, share := range []struct {
		count int
		text  string
		fill  theme.Colour
		ink   theme.Colour
	}{
		{cell.Kept, "✓ " + words.Number(cell.Kept) + " kept", t.Kept.Ink, t.Kept.Ink},
		{player.Drops(cell), "✕ " + words.Number(player.Drops(cell)) + " pruned", t.Dropped.Ink, t.Dropped.Ink},
		{cell.Duplicates, "= " + words.Count(cell.Duplicates, "duplicate"), t.Edge, t.Muted},
	} {
		if share.count > 0 {
			u.Fill(bar.CutLeft(unit*float64(share.count)).Inset(1, 0), 3, share.fill)
			written := u.Text(labels, share.text, theme.Small, share.ink, widget.Left)
			u.Note("store/share/"+strconv.Itoa(i), "note", share.text, written)
			labels.CutLeft(written.W + 16)
		}
	}
}

// leftOut lists under the kept sets as many of the others as there is room for, the pruned ones first.
func (c *Pane) leftOut(r widget.Rect, room int, sketch stage.Sketch, slotIn func(widget.Rect, int) widget.Rect) {
	u, p := c.U, c.P
	var pieces []*trace.Piece
	for _, verdict := range []trace.Verdict{trace.Dropped, trace.Duplicate} {
		for i := range session.PageSize {
			if candidate := p.Run.Cached(p.Cell, i); candidate != nil && candidate.Verdict == verdict && len(pieces) < room {
				pieces = append(pieces, player.PieceOf(candidate, i))
			}
		}
	}
	if len(pieces) == 0 {
		return
	}
	text := "Not stored"
	if cell := p.Run.Outline.Cells[p.Cell]; len(pieces) < cell.Candidates-cell.Kept {
		text += ", among others"
	}
	r.CutTop(6)
	u.Text(r.CutTop(24), text, theme.Body, u.Theme.Muted, widget.Left)
	for i, piece := range pieces {
		tile := c.Tile(piece, sketch)
		tile.Ink = u.Theme.Muted
		tile.Remark = "="
		if piece.Verdict == trace.Dropped {
			tile = tile.Tinted(u.Theme.Dropped)
			tile.Remark = "✕"
		}
		c.DrawTile(slotIn(r, i), tile)
		u.Add(c.pieceRegion(slotIn(r, i), host.Node{ID: "left out/" + strconv.Itoa(i), Role: "note", Name: p.Run.Describe(piece) + ": " + string(piece.Verdict)}, piece))
	}
}

// pieceRegion lights a candidate on the graph when it is pointed at, and goes back to its verdict when it is clicked.
func (c *Pane) pieceRegion(r widget.Rect, node host.Node, piece *trace.Piece) widget.Region {
	return widget.Region{
		Node: node, Rect: r, Topic: widget.Topic{Kind: stage.CandidateTopic, Index: piece.Index},
		Click: func() { c.P.Seek(c.P.Run.VerdictOf(c.P.Cell, piece.Index)) },
	}
}

func (c *Pane) storedPieces(slots []widget.Rect, sketch stage.Sketch, arrival float64) {
	for i := range c.P.Kept.Pieces {
		c.storedPiece(i, slots[i], sketch, arrival)
	}
}

// storedPiece draws a kept set on its way from its line in the grid to its place.
func (c *Pane) storedPiece(i int, slot widget.Rect, sketch stage.Sketch, arrival float64) {
	u, piece := c.U, &c.P.Kept.Pieces[i]
	at := slot
	if line, known := c.memory.lined[piece.Index]; known {
		at = c.magnifier.FromScreen(line).Towards(slot, arrival)
		at.W = slot.W
	}
	id := "stored/" + strconv.Itoa(i)
	tile := c.Tile(piece, sketch).Tinted(u.Theme.Kept)
	tile.Border = u.Theme.Kept.Band
	if u.Hovered(id) {
		tile = tile.Lit(u.Theme.Kept)
	}
	c.DrawTile(at, tile)
	u.Add(c.pieceRegion(slot, host.Node{ID: id, Parent: "store/list", Role: "listitem", Name: c.P.Run.Describe(piece)}, piece))
}

// sendUp draws copies of the kept sets on their way into the table's cell, one after another.
func (c *Pane) sendUp(slots []widget.Rect, view widget.Rect, sketch stage.Sketch, clock float64) {
	if c.TableSlot.Empty() {
		return
	}
	for i, slot := range slots {
		start := arrived + 0.25*float64(i)/float64(len(slots))
		progress := widget.Between(clock, start, start+0.35)
		if progress == 0 || progress == 1 || slot.Meet(view).Empty() {
			continue
		}
		tile := c.Tile(&c.P.Kept.Pieces[i], sketch).Lit(c.U.Theme.Kept)
		opacity := min(4*(1-progress), 1)
		tile.Fill = theme.Fade(tile.Fill, opacity)
		tile.Border = theme.Fade(tile.Border, opacity)
		tile.Ink = theme.Fade(tile.Ink, opacity)
		c.DrawTile(slot.Centre().Towards(c.magnifier.FromScreen(c.TableSlot).Centre(), progress).Around(c.TileWidth(tile), slot.H), tile)
	}
}
