package cell

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"repsets/core/trace"
	"repsets/ui/host"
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
		return "if left out: "
	case len(f.g.Moves[failed].Gained.Edges) > 0:
		return "if taken: "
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
