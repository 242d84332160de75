package cell

import (
	"math"

	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// ends is where a move starts and lands, held inside their lists. ok is false for one that has no way to show.
func (f *flow) ends(i int) (from, to widget.Rect, ok bool) {
	move := f.g.Moves[i]
	if len(move.From) == 0 {
		return from, to, false
	}
	from = f.from[move.From[0]]
	to, listed := f.to[landing(move)]
	if !listed || move.Reason != "" {
		to = widget.Rect{X: f.right.X, Y: f.right.Bottom(), W: f.right.W, H: from.H}
	}
	inView := !from.Meet(f.left).Empty() && !to.Meet(f.right).Empty()
	return from.Within(f.left), to.Within(f.right), move.Reason == "" && (inView || f.active(i) || f.now[i] < 1)
}

// drawWay is the arrow from a set to what it becomes. It stays when the set has landed, so a still picture tells the same.
func (f *flow) drawWay(i int) {
	u, t := f.U, f.U.Theme
	from, to, ok := f.ends(i)
	if !ok || f.settled[i] == 0 {
		return
	}
	start := widget.Point{X: from.Right(), Y: from.Centre().Y}
	end := widget.Point{X: to.X - 1, Y: to.Centre().Y}
	points := widget.Swerve(start, end)
	if f.left.Right()-from.Right() > 40 { // It runs along the gap between two rows, so as to cross out none of the sets on its way.
		lane := from.Bottom() + tileGap/2.0
		points = append([]widget.Point{start, {X: start.X + 9, Y: lane}}, widget.Swerve(widget.Point{X: f.left.Right(), Y: lane}, end)...)
	}
	switch {
	case f.active(i):
		u.Route(points, 2.5, 0, t.Current.Ink)
	case f.g.Moves[i].Target == f.g.Own:
		u.Route(points, 1.75, 0, theme.Fade(t.Current.Ink, f.now[i]))
	default:
		u.Route(points, 1, 0, theme.Fade(t.Edge, 0.7))
	}
}

// drawTraveller is a set on its way. It gains its new part halfway, or is turned back.
func (f *flow) drawTraveller(i int) {
	t, move, progress := f.U.Theme, f.g.Moves[i], f.now[i]
	if len(move.From) == 0 {
		return
	}
	from, to, _ := f.ends(i)
	if f.from[move.From[0]].Meet(f.left).Empty() && move.Reason != "" {
		return // It is turned back out of sight.
	}
	source := f.g.Sources[move.From[0].Family]
	tile := f.Tile(pieceAt(f.g.Sources, move.From[0]), f.sketch(source.State)).Lit(t.Current)
	if move.Reason != "" {
		if progress > 0.5 {
			tile = tile.Lit(t.Dropped)
		}
		f.DrawTile(from.Moved(widget.Point{X: 36 * math.Sin(math.Pi*progress)}), tile)
		return
	}
	if progress > 0.5 {
		tile = f.Tile(&move.Made, f.sketch(f.g.Targets[move.Target].State)).Lit(t.Current)
	}
	at := from.Towards(to, progress)
	at.W = max(at.W, f.TileWidth(tile))
	f.U.Fill(at.Moved(widget.Point{X: 2, Y: 3}), 7, theme.Colour{A: 40})
	f.DrawTile(at, tile)
}
