package cell

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	productID  = "product"
	pairingGap = 16
)

// pairing is the grid of two sources: a row for each set of the left one, and a column for each of the right.
type pairing struct {
	*Pane
	left, right *trace.Family
	moves       []int
	// box is where it lies in the scrolled area, and slot the size of one square.
	box  widget.Rect
	slot widget.Point
	// margin is the width of the left sets, and brief says that the squares have no room for what they make.
	margin float64
	brief  bool
}

// pairings groups the moves of the gathering on screen by their two sources.
func (c *Pane) pairings() []*pairing {
	g := c.P.Sources
	var all []*pairing
	for i, move := range g.Moves {
		left, right := &g.Sources[move.From[0].Family], &g.Sources[move.From[1].Family]
		at := slices.IndexFunc(all, func(p *pairing) bool { return p.left == left && p.right == right })
		if at < 0 {
			at = len(all)
			all = append(all, &pairing{Pane: c, left: left, right: right})
		}
		all[at].moves = append(all[at].moves, i)
	}
	return all
}

// product draws the gathering of a cell whose candidates each come from two kept sets.
func (c *Pane) product(r widget.Rect) {
	u, g := c.U, c.P.Sources
	if g.Omitted > 0 {
		text := fmt.Sprintf("Only the first sets are listed; %s more are glued in the same way.", words.Count(g.Omitted, "pair"))
		u.Text(r.CutBottom(18), text, theme.Small.Shrink(text, r.W, 9), u.Theme.Muted, widget.Left)
	}
	pairings := c.pairings()
	scroll := widget.Scroll{ID: productID}
	var next widget.Point
	for _, p := range pairings { // They stand side by side as far as they fit.
		p.measure(r, len(pairings))
		if next.X > 0 && next.X+p.box.W > r.W {
			next = widget.Point{Y: scroll.Content.Y + pairingGap}
		}
		p.box = p.box.Moved(next)
		next.X = p.box.Right() + pairingGap
		scroll.Content = widget.Point{X: max(scroll.Content.X, p.box.Right()), Y: max(scroll.Content.Y, p.box.Bottom())}
		if move := c.P.Travelling(); slices.Contains(p.moves, move) {
			scroll.Follow = p.square(g.Moves[move].From[0].Piece, g.Moves[move].From[1].Piece)
		}
	}
	now, settled := c.progress()
	u.Add(widget.Region{Node: host.Node{ID: "sources/region", Role: "region", Name: "Sources", TabStop: true}, Rect: r, Passive: true, Key: c.movesKey})
	u.Scroll(r, scroll, func(content widget.Rect) {
		for i, p := range pairings {
			p.box = p.box.Moved(widget.Point{X: content.X, Y: content.Y})
			p.drawHeads(i)
			for _, move := range p.moves {
				p.drawSquare(move, now[move], settled[move], r)
			}
			for _, move := range p.moves {
				p.drawHalves(move, now[move])
			}
		}
	})
}

// measure makes the squares as large as lets the grid fit in its share of r, within what stays legible.
func (p *pairing) measure(r widget.Rect, sharers int) {
	widest := func(family *trace.Family) (width float64) {
		for i := range family.Pieces {
			width = max(width, p.TileWidth(p.Tile(&family.Pieces[i], p.Sketch(family.State))))
		}
		return width
	}
	sketch := p.Sketch(p.P.Head.State)
	least, whole := max(widest(p.right), 44), 0.0
	for _, i := range p.moves {
		move := &p.P.Sources.Moves[i]
		whole = max(whole, p.TileWidth(p.Tile(&move.Made, sketch))-6)
		least = max(least, cornerFace.Width("✕ "+move.Reason)*0.85+12)
	}
	p.margin = max(widest(p.left), 96) + tileGap
	across, down := float64(len(p.right.Pieces)), float64(len(p.left.Pieces)+1)
	p.brief = !sketch.Drawn() && p.margin+across*(whole+tileGap) > r.W
	height := 26.0
	switch {
	case sketch.Drawn():
		least, height = max(least, whole), 46
	case !p.brief:
		least, height = max(least, whole), 40
	}
	p.slot.X = widget.Clamp(math.Floor((r.W/float64(sharers)-p.margin)/across), least+tileGap, least+60)
	p.slot.Y = widget.Clamp(math.Floor((r.H/float64(sharers)-widget.Gap)/down), height+tileGap, height+28)
	p.box = widget.Rect{W: p.margin + across*p.slot.X - tileGap, H: down*p.slot.Y - tileGap}
}

var cornerFace = font.Face{Size: 11, Bold: true}

// square is that of a left and a right piece. With −1 for either it is a heading.
func (p *pairing) square(left, right int) widget.Rect {
	square := widget.Rect{X: p.box.X + p.margin + float64(right)*p.slot.X, Y: p.box.Y + float64(left+1)*p.slot.Y, W: p.slot.X - tileGap, H: p.slot.Y - tileGap}
	if right < 0 {
		square.X, square.W = p.box.X, p.margin-tileGap
	}
	return square
}

// lower is the part of a square under the line for its number or its reason.
func (p *pairing) lower(square widget.Rect) widget.Rect {
	if p.brief {
		return square
	}
	square.CutTop(widget.Clamp(square.H-stage.SketchHeight, 10, 14))
	return square
}

// active is the move that travels or is pointed at, if it is one of this grid's.
func (p *pairing) active() *trace.Move {
	for _, i := range []int{p.U.PointedAt(stage.MoveTopic), p.P.Travelling()} {
		if slices.Contains(p.moves, i) {
			return &p.P.Sources.Moves[i]
		}
	}
	return nil
}

func (p *pairing) drawHeads(number int) {
	u, t := p.U, p.U.Theme
	corner := p.square(-1, -1).Inset(3, 2)
	names := [2]string{"↓ " + p.left.Title, "→ " + p.right.Title}
	if len(p.P.Head.State) > 0 {
		names = [2]string{"↓ left branch", "→ right branch"}
	}
	upper := corner.CutTop(corner.H / 2)
	face := font.Face{Size: min(upper.H+1, 13)}
	u.Text(upper, names[1], face.Shrink(names[1], upper.W, 8), t.Second.Ink, widget.Left)
	u.Text(corner, names[0], face.Shrink(names[0], corner.W, 8), t.First.Ink, widget.Left)

	for side, family := range []*trace.Family{p.left, p.right} {
		hue := [2]theme.Hue{t.First, t.Second}[side]
		for i := range family.Pieces {
			square := p.square(i, -1)
			if side == 1 {
				square = p.square(-1, i)
			}
			border := hue.Soft
			if move := p.active(); move != nil && move.From[side].Piece == i {
				border = hue.Ink
			}
			u.Card(square, 6, hue.Soft, border)
			p.DrawTile(p.lower(square), stage.Tile{Piece: &family.Pieces[i], Sketch: p.Sketch(family.State), Ink: hue.Ink})
			name := [2]string{"left: ", "right: "}[side] + p.P.Run.Describe(&family.Pieces[i])
			id := fmt.Sprint("source/", number, "/", side, "/", i)
			u.Add(widget.Region{Node: host.Node{ID: id, Parent: "sources/region", Role: "listitem", Name: name, Hint: family.Title}, Rect: square, Passive: true})
		}
	}
}

func (p *pairing) drawSquare(i int, now, settled float64, view widget.Rect) {
	u, t, move := p.U, p.U.Theme, &p.P.Sources.Moves[i]
	square := p.square(move.From[0].Piece, move.From[1].Piece)
	if move.Reason == "" {
		p.memory.landed[move.Made.Index] = p.magnifier.ToScreen(p.lower(square).Within(view))
	}
	if square.Meet(view).Empty() {
		return
	}
	left, right := pieceAt(p.P.Sources.Sources, move.From[0]), pieceAt(p.P.Sources.Sources, move.From[1])
	name := left.Label + " with " + right.Label
	switch {
	case settled == 0:
	case move.Reason != "":
		name += ": ✕ " + move.Reason
	default:
		name += ": " + p.P.Run.Describe(&move.Made)
	}
	node := host.Node{ID: "pair/" + strconv.Itoa(i), Parent: "sources/region", Role: "listitem", Name: name, State: "current", On: i == p.P.Travelling()}
	u.Add(p.moveRegion(widget.Region{Node: node, Rect: square}, i))

	hue, fill := t.Current, t.Panel
	switch {
	case now < 1:
		fill = theme.Mix(t.Well, t.Panel, 0.4)
	case move.Reason != "":
		hue, fill = t.Dropped, t.Dropped.Soft
	case move == p.active():
		fill = t.Current.Soft
	}
	u.Card(square, 6, fill, t.Border)
	if move == p.active() {
		u.Outline(square, 6, 2.5, hue.Ink)
	}
	if now == 1 {
		p.drawMade(square, move, left, right)
	}
}

// drawMade is what a pair becomes, with its place among the candidates or the reason that it has none.
func (p *pairing) drawMade(square widget.Rect, move *trace.Move, left, right *trace.Piece) {
	u, t := p.U, p.U.Theme
	corner := widget.Rect{X: square.X + 6, Y: square.Y + 2, W: square.W - 12, H: 13}
	body := p.lower(square).Inset(7, 0)
	reason := "✕ " + move.Reason
	switch {
	case p.brief && move.Reason != "":
		u.Text(square, reason, cornerFace.Shrink(reason, corner.W, 8), t.Dropped.Ink, widget.Centre)
		return
	case p.brief:
		u.Text(square, "#"+strconv.Itoa(move.Made.Index+1), theme.Strong, t.Ink, widget.Centre)
		return
	case move.Reason != "":
		u.Text(corner, reason, cornerFace.Shrink(reason, corner.W, 8), t.Dropped.Ink, widget.Right)
	default:
		u.Text(corner, "#"+strconv.Itoa(move.Made.Index+1), font.Face{Size: 11}, t.Muted, widget.Right)
		body.CutRight(u.Text(body, p.WeightText(&move.Made), theme.Body, t.Ink, widget.Right).W + 2)
	}
	sketch := p.Sketch(p.P.Head.State)
	if !sketch.Drawn() {
		sketch.Draw(body, &move.Made, t.Ink)
		return
	}
	sketch.Arches(body, left.Forest, t.First.Ink)
	// Where both halves make the same connection, neither may hide the other.
	sketch.Arches(body.Moved(widget.Point{Y: -2}), right.Forest, t.Second.Ink)
	sketch.Vertices(body, 1)
}

// drawHalves is a pair on its way: the left set slides along its row, and the right one down its column.
func (p *pairing) drawHalves(i int, now float64) {
	if now <= 0 || now >= 1 {
		return
	}
	t, move := p.U.Theme, p.P.Sources.Moves[i]
	row, column := move.From[0].Piece, move.From[1].Piece
	for side, head := range []widget.Rect{p.square(row, -1), p.square(-1, column)} {
		hue := [2]theme.Hue{t.First, t.Second}[side]
		family := [2]*trace.Family{p.left, p.right}[side]
		at := p.lower(head.Towards(p.square(row, column), now))
		piece, sketch := pieceAt(p.P.Sources.Sources, move.From[side]), p.Sketch(family.State)
		// In a crowd only the arches move, or a dot in place of a label.
		switch {
		case i == p.P.Travelling() || len(p.P.Sources.Moves) == 1:
			p.DrawTile(at, stage.Tile{Piece: piece, Sketch: sketch, Fill: theme.Fade(hue.Soft, 1-now*now), Border: hue.Ink, Ink: hue.Ink})
		case sketch.Drawn():
			sketch.Arches(at.Inset(7, 0), piece.Forest, hue.Ink)
		default:
			p.U.Disc(at.Centre(), 6, hue.Ink)
		}
	}
}
