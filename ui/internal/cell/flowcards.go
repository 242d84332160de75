package cell

import (
	"fmt"
	"math"
	"slices"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// followed is the move that the scrolling keeps in view: the one that travels, or else the cell's first.
func (f *flow) followed() int {
	if move := f.P.Travelling(); move >= 0 || !f.whole {
		return move
	}
	return slices.IndexFunc(f.g.Moves, func(m trace.Move) bool { return m.Target == f.g.Own })
}

func (f *flow) drawSources() {
	// Each card goes into the column that is shortest so far.
	cards := make([]widget.Rect, len(f.g.Sources))
	heights := make([]float64, f.columns)
	width := (f.left.W+widget.Gap)/float64(f.columns) - widget.Gap
	for i, source := range f.g.Sources {
		column := slices.Index(heights, slices.Min(heights))
		cards[i] = widget.Rect{X: float64(column) * (width + widget.Gap), Y: heights[column], W: width, H: f.cardHeight(f.titled(source), float64(len(source.Pieces)))}
		heights[column] = cards[i].Bottom() + cardPadding
	}
	scroll := widget.Scroll{ID: sourcesID, Content: widget.Point{Y: slices.Max(heights) - cardPadding}}
	if move := f.followed(); move >= 0 && len(f.g.Moves[move].From) > 0 {
		from := f.g.Moves[move].From[0]
		scroll.Follow = f.rowIn(cards[from.Family], f.titled(f.g.Sources[from.Family]), float64(from.Piece)).Inset(0, -f.pitch)
		if f.P.Travelling() < 0 {
			scroll.Follow = cards[from.Family]
		}
	}
	f.U.Scroll(f.left, scroll, func(content widget.Rect) {
		for i := range f.g.Sources {
			f.drawSource(cards[i].Moved(widget.Point{X: content.X, Y: content.Y}), i)
		}
	})
	if len(f.g.Sources) == 0 {
		f.Vacant(f.left, sourcesID, "Nothing comes before this cell.")
	}
}

func (f *flow) drawCard(card widget.Rect, family trace.Family, border theme.Colour) {
	u, t := f.U, f.U.Theme
	u.Card(card, 8, theme.Mix(t.Well, t.Panel, 0.4), border)
	if !f.titled(family) {
		return
	}
	head := card.CutTop(cardTitle).Inset(cardPadding+2, 0)
	// The title and the gain shrink alike until they fit.
	scale := widget.Clamp((head.W-6)/(theme.Strong.Width(family.Title)+theme.Small.Width(family.Gain)), 0.7, 1)
	head.CutLeft(u.Text(head, family.Title, font.Face{Size: math.Floor(14 * scale), Bold: true}, t.Ink, widget.Left).W + 4)
	u.Text(head, family.Gain, font.Face{Size: math.Floor(13 * scale)}, t.Current.Ink, widget.Right)
}

func (f *flow) drawSource(card widget.Rect, i int) {
	u, source := f.U, f.g.Sources[i]
	id := fmt.Sprint("source/", i)
	f.drawCard(card, source, u.Theme.Border)
	u.Add(widget.Region{
		Node: host.Node{ID: id, Parent: "sources/region", Role: "list", Name: source.Title, Hint: source.Gain},
		Rect: card, Passive: true,
	})
	sketch := f.sketch(source.State)
	for j := range source.Pieces {
		place := trace.Place{Family: i, Piece: j}
		row := f.rowIn(card, f.titled(source), float64(j))
		f.from[place] = row
		if row.Meet(f.left).Empty() {
			continue
		}
		f.DrawTile(row, f.sourceTile(place, sketch, f.now))
		name := f.P.Run.Describe(&source.Pieces[j])
		if remark := f.sourceTile(place, sketch, f.settled).Remark; remark != "" {
			name += ": " + remark
		}
		region := widget.Region{Node: host.Node{ID: fmt.Sprint(id, "/", j), Parent: id, Role: "listitem", Name: name}, Rect: row}
		u.Add(f.moveRegion(region, f.mainMove(place)))
	}
}

// active reports whether a move is the one that travels, or is pointed at.
func (f *flow) active(move int) bool {
	return move == f.P.Travelling() || move == f.U.PointedAt(stage.MoveTopic)
}

// mainMove is the move of a source's piece that bears most on the cell, or −1 if it has none.
func (f *flow) mainMove(piece trace.Place) int {
	best := -1
	for _, i := range f.movesOf[piece] {
		if best < 0 || f.g.Moves[i].Target == f.g.Own && f.g.Moves[best].Target != f.g.Own {
			best = i
		}
	}
	return best
}

// sourceTile is a kept set: green while it waits, and then marked as sent or left behind.
func (f *flow) sourceTile(place trace.Place, sketch stage.Sketch, progress []float64) stage.Tile {
	t, moves := f.U.Theme, f.movesOf[place]
	tile := f.Tile(pieceAt(f.g.Sources, place), sketch)
	sent := slices.ContainsFunc(moves, func(i int) bool { return progress[i] > 0 && f.g.Moves[i].Reason == "" })
	waiting := slices.ContainsFunc(moves, func(i int) bool { return progress[i] <= 0.5 && f.g.Moves[i].Target == f.g.Own })
	tile.Remark = f.reasons(place, progress)
	tile.Roomy = true
	tile.Raised = f.raised
	switch active := slices.ContainsFunc(moves, f.active); {
	case active && slices.ContainsFunc(moves, func(i int) bool { return f.active(i) && f.g.Moves[i].Reason != "" && progress[i] > 0.5 }):
		tile = tile.Lit(t.Dropped)
	case active:
		tile = tile.Lit(t.Current)
	case tile.Remark != "" && !sent:
		tile = tile.Tinted(t.Dropped)
	case waiting:
		tile = tile.Tinted(t.Kept)
	}
	switch {
	case tile.Remark != "":
		tile.RemarkInk = t.Dropped.Ink
	case sent && !f.whole:
		tile.Remark = "sent"
	}
	return tile
}

// opening is how much of its row a target's piece has. In a list that is still filling, a row opens as its set sets out.
func (f *flow) opening(place trace.Place) float64 {
	move, made := f.moveTo[place]
	switch {
	case f.whole || !made && !slices.Contains(f.settled, 0):
		return 1
	case !made:
		return 0
	case move == f.P.Travelling():
		return min(3*f.now[move], 1)
	}
	return f.settled[move]
}

func (f *flow) drawTargets() {
	rows := map[trace.Place]widget.Rect{}
	cards := make([]widget.Rect, len(f.g.Targets))
	top := 0.0
	for i, target := range f.g.Targets {
		titled := f.whole && f.titled(target)
		cards[i] = widget.Rect{Y: top, W: f.right.W}
		used := 0.0
		for j := range target.Pieces {
			place := trace.Place{Family: i, Piece: j}
			rows[place] = f.rowIn(cards[i], titled, used)
			used += f.opening(place)
		}
		cards[i].H = f.cardHeight(titled, used)
		top = cards[i].Bottom() + cardPadding
	}
	scroll := widget.Scroll{ID: targetsID, Content: widget.Point{Y: top - cardPadding}, Follow: cards[f.g.Own]}
	scroll.Follow.H = min(scroll.Follow.H, f.right.H)
	if move := f.P.Travelling(); move >= 0 {
		scroll.Follow = rows[landing(f.g.Moves[move])]
	} else if !f.whole {
		scroll.Follow = widget.Rect{W: 1, H: 1}
	}
	f.U.Scroll(f.right, scroll, func(content widget.Rect) {
		origin := widget.Point{X: content.X, Y: content.Y}
		for i, target := range f.g.Targets {
			switch {
			case f.whole && i == f.g.Own:
				f.drawCard(cards[i].Moved(origin), target, f.U.Theme.Current.Ink)
			case f.whole:
				f.drawCard(cards[i].Moved(origin), target, f.U.Theme.Border)
			}
			for j := range target.Pieces {
				place := trace.Place{Family: i, Piece: j}
				f.to[place] = rows[place].Moved(origin)
				f.drawTarget(place)
			}
		}
	})
}

func (f *flow) drawTarget(place trace.Place) {
	u, t := f.U, f.U.Theme
	row, target := f.to[place], f.g.Targets[place.Family]
	move, made := f.moveTo[place]
	own := place.Family == f.g.Own
	if !made {
		move = -1
	}
	if own {
		f.memory.landed[place.Piece] = f.magnifier.ToScreen(row.Within(f.right))
	}
	if row.Meet(f.right).Empty() {
		return
	}
	tile := f.Tile(&target.Pieces[place.Piece], f.sketch(target.State))
	switch {
	case made && f.now[move] < 1:
		row.H *= f.opening(place)
		if row.H > 4 {
			u.DashedBox(row, 1.5, t.Current.Ink)
		}
	case f.opening(place) == 0:
	case made && f.active(move):
		f.DrawTile(row, tile.Lit(t.Current))
	case !own && target.Cell > f.P.Cell:
		tile.Ink = theme.Fade(t.Ink, 0.45) // Its cell is still to come.
		f.DrawTile(row, tile)
	default:
		f.DrawTile(row, tile)
	}
	if made && f.settled[move] == 1 || !made && f.opening(place) == 1 {
		node := host.Node{ID: fmt.Sprint("target/", place.Family, "/", place.Piece), Role: "listitem", Name: f.P.Run.Describe(tile.Piece), Hint: target.Title}
		if own {
			node.Parent = "targets/list"
			node.State = "current"
			node.On = made && move == f.P.Travelling()
		}
		u.Add(f.moveRegion(widget.Region{Node: node, Rect: f.to[place]}, move))
	}
}
