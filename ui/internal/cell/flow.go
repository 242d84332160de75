package cell

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	sourcesID = "sources"
	targetsID = "targets"

	cardTitle    = 26
	cardPadding  = 5
	leastBetween = 22
	tileGap      = 3
	// mostArrows is as many as can be followed when they cross.
	mostArrows = 6
)

// flow is the gathering of a cell whose candidates each come from one kept set:
// the sources on the left, the new sets on the right, and the way between them.
type flow struct {
	*Pane
	g *trace.Gathering
	// whole says that both sides are whole tables, so that every move gets its arrow.
	whole bool
	// In a narrow pane the remarks are raised, and if that is not enough the sets go by their labels.
	raised, labelled bool
	now, settled     []float64
	// movesOf lists the moves of each source's piece, and moveTo is the move that makes each target's.
	movesOf map[trace.Place][]int
	moveTo  map[trace.Place]int

	left, right widget.Rect
	columns     int
	pitch       float64
	// These are where the pieces have been drawn.
	from, to map[trace.Place]widget.Rect
}

func newFlow(c *Pane, r widget.Rect) *flow {
	f := &flow{
		Pane: c, g: c.P.Sources, whole: c.P.Sources.Recurrence == trace.Transition,
		movesOf: map[trace.Place][]int{}, moveTo: map[trace.Place]int{}, from: map[trace.Place]widget.Rect{}, to: map[trace.Place]widget.Rect{},
	}
	f.now, f.settled = c.progress()
	for i, move := range f.g.Moves {
		for _, from := range move.From {
			f.movesOf[from] = append(f.movesOf[from], i)
		}
		if move.Reason == "" {
			f.moveTo[landing(move)] = i
		}
	}
	f.layOut(r)
	return f
}

func landing(move trace.Move) trace.Place {
	return trace.Place{Family: move.Target, Piece: move.Made.Index}
}

func (f *flow) layOut(r widget.Rect) {
	cramped := func() bool { return f.widest(f.g.Sources, true)+f.widest(f.g.Targets, false)+leastBetween > r.W }
	f.raised = cramped()
	f.labelled = cramped()
	sourceWidth, targetWidth := f.widest(f.g.Sources, true), max(f.widest(f.g.Targets, false), min(r.W/5, 150))
	between := widget.Clamp(r.W-sourceWidth-targetWidth, leastBetween, 44)
	if f.whole {
		between = widget.Clamp(r.W-sourceWidth-targetWidth-60, leastBetween, 220)
	}
	room := r.W - between
	f.columns = 1
	if !f.whole {
		f.columns = widget.Clamp(int((room-targetWidth+widget.Gap)/(sourceWidth+widget.Gap)), 1, max(len(f.g.Sources), 1))
	}
	wanted := float64(f.columns)*(sourceWidth+widget.Gap) - widget.Gap
	stretch := min(room/(wanted+targetWidth), 1.3)
	if spare := room - stretch*(wanted+targetWidth); f.whole {
		r = r.Inset(spare/2, 0)
	}
	f.right = r.CutRight(targetWidth * stretch)
	f.left = r.CutLeft(wanted * stretch)

	tallest := 1
	for _, source := range f.g.Sources {
		tallest = max(tallest, len(source.Pieces))
	}
	f.pitch = widget.Clamp(math.Floor((r.H-cardTitle-cardPadding)/float64(tallest)), 23, 34)
	if f.sketch(f.P.Head.State).Drawn() {
		f.pitch = stage.SketchHeight + tileGap
	}
	if f.raised {
		f.pitch += stage.RaisedLine - 3
	}
}

func (f *flow) sketch(state []trace.Status) stage.Sketch {
	if f.labelled {
		return f.Sketch(nil)
	}
	return f.Sketch(state)
}

// widest is the width that the cards of some families need.
func (f *flow) widest(families []trace.Family, sources bool) float64 {
	width := 96.0
	for i, family := range families {
		sketch := f.sketch(family.State)
		if f.titled(family) && (sources || f.whole) {
			width = max(width, theme.Strong.Width(family.Title)*0.9+theme.Small.Width(family.Gain)*0.9+14)
		}
		for j := range family.Pieces {
			tile := f.Tile(&family.Pieces[j], sketch)
			if sources {
				tile.Raised = f.raised
				tile.Remark = cmp.Or(f.reasons(trace.Place{Family: i, Piece: j}, nil), "sent")
			}
			width = max(width, f.TileWidth(tile))
		}
	}
	return width + 2*cardPadding
}

// titled reports whether a family's card has a heading. In a whole table, a sketch shows the state by itself.
func (f *flow) titled(family trace.Family) bool { return !f.whole || !f.sketch(family.State).Drawn() }

// reasons says why a piece is left behind, by those of its moves that have come that far. With no progress it counts them all.
func (f *flow) reasons(piece trace.Place, progress []float64) string {
	for _, i := range f.movesOf[piece] {
		if reason := f.g.Moves[i].Reason; reason != "" && (progress == nil || progress[i] > 0.5) {
			return f.branch(piece, i) + "✕ " + reason
		}
	}
	return ""
}

// branch says which of a piece's moves fails, where another succeeds.
func (f *flow) branch(piece trace.Place, failed int) string {
	succeeding := slices.IndexFunc(f.movesOf[piece], func(i int) bool { return f.g.Moves[i].Reason == "" })
	switch {
	case succeeding < 0:
		return ""
	case f.g.Moves[f.movesOf[piece][succeeding]].Made.Weight > pieceAt(f.g.Sources, piece).Weight:
		return "left out: "
	case len(f.g.Moves[failed].Gained.Edges) > 0:
		return "taken: "
	}
	return "otherwise: "
}

func (f *flow) draw() {
	u := f.U
	if f.whole {
		f.caption(&f.left, "The table before")
		f.caption(&f.right, "The new table")
	} else {
		f.caption(&f.right, f.targetTitle())
	}
	if f.g.Omitted > 0 {
		text := fmt.Sprintf("Only the first sets are listed; %s more go the same way.", words.Number(f.g.Omitted))
		u.Text(f.left.CutBottom(18), text, theme.Small.Shrink(text, f.left.W, 9), u.Theme.Muted, widget.Left)
	}
	u.Add(widget.Region{Node: host.Node{ID: "sources/region", Role: "region", Name: "Sources", TabStop: true}, Rect: f.left, Passive: true, Key: f.movesKey})
	f.drawSources()
	u.Add(widget.Region{Node: host.Node{ID: "targets/list", Role: "list", Name: "Candidates"}, Rect: f.right, Passive: true})
	f.drawTargets()
	for i := range f.g.Moves {
		if f.whole || f.active(i) || len(f.g.Moves) <= mostArrows && f.P.Travelling() < 0 {
			f.drawWay(i)
		}
	}
	for i, progress := range f.now {
		if progress > 0 && progress < 1 {
			f.drawTraveller(i)
		}
	}
}

func (f *flow) targetTitle() string {
	count := words.Count(f.g.Targets[f.g.Own].Count, "candidate")
	switch {
	case !slices.Contains(f.settled, 0) && f.P.Run.Outline.Weighted:
		return count + ", best first"
	case !slices.Contains(f.settled, 0):
		return count
	case f.P.Run.Outline.Weighted:
		return "Candidates, best first"
	}
	return "Candidates"
}

func (f *flow) caption(r *widget.Rect, text string) {
	line := r.CutTop(cardTitle).Inset(2, 0)
	face := theme.Strong.Shrink(text, line.W, 10)
	if face.Width(text) > line.W {
		text = "Candidates"
	}
	f.U.Text(line, text, face, f.U.Theme.Ink, widget.Left)
}

// cardHeight is that of a card with so many rows.
func (f *flow) cardHeight(titled bool, rows float64) float64 {
	height := rows*f.pitch - tileGap + 2*cardPadding
	if titled {
		height += cardTitle - cardPadding
	}
	return height
}

// rowIn is the place of a row in its card.
func (f *flow) rowIn(card widget.Rect, titled bool, row float64) widget.Rect {
	top := card.Y + cardPadding
	if titled {
		top = card.Y + cardTitle
	}
	return widget.Rect{X: card.X + cardPadding, Y: top + row*f.pitch, W: card.W - 2*cardPadding, H: f.pitch - tileGap}
}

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
