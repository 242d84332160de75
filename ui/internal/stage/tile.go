package stage

import (
	"repsets/core/trace"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// Tile is a piece on a small card, with its weight and perhaps a remark. It looks the same wherever it travels.
type Tile struct {
	Piece  *trace.Piece
	Sketch Sketch
	// Remark stands at the right, in RemarkInk.
	Remark string
	// Raised puts the remark on a line of its own at the top, for a pane that is too narrow to have it beside.
	Raised bool
	// Roomy keeps the place of a remark free even while there is none, so that the weight stands still.
	Roomy             bool
	RemarkInk         theme.Colour
	Fill, Border, Ink theme.Colour
}

const (
	tilePadding = 7
	// RaisedLine is the height that a raised remark takes.
	RaisedLine = 13
)

var remarkFace = font.Face{Size: 12}

// Tile returns a plain one.
func (s *Stage) Tile(piece *trace.Piece, sketch Sketch) Tile {
	t := s.U.Theme
	return Tile{Piece: piece, Sketch: sketch, Fill: t.Panel, Border: t.Border, Ink: t.Ink, RemarkInk: t.Muted}
}

// Tinted is the tile on a hue's background.
func (t Tile) Tinted(hue theme.Hue) Tile {
	t.Fill = hue.Soft
	t.RemarkInk = hue.Ink
	return t
}

// Lit is the tile tinted and outlined.
func (t Tile) Lit(hue theme.Hue) Tile {
	t.Border = hue.Ink
	return t.Tinted(hue)
}

// TileWidth is the least that shows the tile whole.
func (s *Stage) TileWidth(t Tile) float64 {
	width := t.Sketch.Width(t.Piece.Label) + 2*tilePadding
	if weight := s.WeightText(t.Piece); weight != "" {
		width += theme.Body.Width(weight) + 10
	}
	switch {
	case t.Raised:
		width = max(width, remarkFace.Width(t.Remark)*0.8+2*tilePadding)
	case t.Remark != "":
		width += remarkFace.Width(t.Remark) + 8
	}
	return width
}

// WeightText is empty where weights do not count.
func (s *Stage) WeightText(piece *trace.Piece) string {
	if !s.P.Run.Outline.Weighted {
		return ""
	}
	return piece.Weight.String()
}

// DrawTile draws a tile in r.
func (s *Stage) DrawTile(r widget.Rect, t Tile) {
	u := s.U
	u.Card(r, 6, t.Fill, t.Border)
	r = r.Inset(tilePadding, 0)
	if t.Raised {
		u.Text(r.CutTop(RaisedLine), t.Remark, font.Face{Size: 11}.Shrink(t.Remark, r.W, 8), t.RemarkInk, widget.Right)
		t.Remark, t.Roomy = "", false
	}
	weight := s.WeightText(t.Piece)
	weightWidth := 0.0
	if weight != "" {
		weightWidth = theme.Body.Width(weight) + 10
	}
	t.Sketch.Draw(r.CutLeft(min(t.Sketch.Width(t.Piece.Label), r.W-weightWidth)), t.Piece, t.Ink)
	slot := r.CutLeft(weightWidth)
	if t.Remark == "" && !t.Roomy {
		slot.W += r.W
	}
	u.Text(slot, weight, theme.Body, theme.Fade(u.Theme.Muted, float64(t.Ink.A)/255), widget.Right)
	r.CutLeft(4)
	u.Text(r, t.Remark, remarkFace.Shrink(t.Remark, r.W, 9), t.RemarkInk, widget.Right)
}
