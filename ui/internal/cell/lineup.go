package cell

import (
	"math"
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/subset"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/method"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const (
	lineupID = "lineup"
	listID   = "candidates"
	// A line of text is as high as there is room for, between these.
	leastLine, comfortableLine, mostLine = 17, 22, 32
)

// evidence is the picture that a method draws beside the candidates.
// The rectangles that it gets all span its own columns, and lead is the strip to their left.
type evidence interface {
	// size is its width, the height of its heading, and how many lines it would like under the candidates.
	size() (width, head float64, footLines int)
	legend() []key
	// back and front draw what lies under and over all lines. span runs from the heading to the foot.
	back(span widget.Rect)
	front()
	head(lead, r widget.Rect)
	line(r widget.Rect, candidate int)
	foot(lead, r widget.Rect)
}

// lineup is the candidates of a cell, best first, each on a line with its evidence.
// Where they do not all fit, the ones that the verdict rests on stay and others are folded away.
type lineup struct {
	*Pane
	grid    *trace.Grid
	example player.Example
	cited   []int
	focus   int
	decided int
	sketch  stage.Sketch

	// These are the widths of the columns to the left of the evidence.
	number, label, weight, verdict float64
	height                         float64 // It is that of a line.
	shown                          []int
	// at is where the evidence of each candidate on screen has been drawn.
	at map[int]widget.Rect
}

func newLineup(c *Pane, grid *trace.Grid) *lineup {
	p := c.P
	return &lineup{
		Pane: c, grid: grid, example: p.Example(), cited: p.Cited(), focus: p.Focus(), decided: p.Decided(),
		sketch: c.OpenSketch(p.Head.State), at: map[int]widget.Rect{},
	}
}

func (l *lineup) count() int { return l.P.Run.Outline.Cells[l.P.Cell].Candidates }

func (l *lineup) lead() float64 { return l.number + l.label + l.weight + l.verdict }

// piece is a candidate, or nil until it has been fetched.
func (l *lineup) piece(i int) *trace.Piece {
	if row := player.RowOf(l.grid, i); row != nil {
		return &row.Piece
	}
	return player.PieceOf(l.P.Run.Candidate(l.P.Cell, i), i)
}

// judging reports whether the step is about the verdict on that candidate.
func (l *lineup) judging(i int) bool {
	return i == l.focus && l.P.Kind == player.Judge && !l.P.Choice.On && !l.P.Trial.Shown
}

func (l *lineup) measureLead(width float64) {
	l.number = theme.Small.Width(strconv.Itoa(l.count())) + 12
	l.label = 48
	l.verdict = 66
	for _, row := range l.grid.Rows {
		l.label = max(l.label, l.sketch.Width(row.Piece.Label)+8)
		if weight := l.WeightText(&row.Piece); weight != "" {
			l.weight = max(l.weight, theme.Body.Width(weight)+14)
		}
	}
	if width < narrow {
		l.verdict = 22
	}
	if l.P.Choice.On {
		l.verdict = max(l.verdict, 26)
	}
	l.label = min(l.label, width*0.42)
}

func (l *lineup) evidence(width float64) evidence {
	switch l.picture() {
	case method.Sets:
		return newSets(l, width)
	case method.Entries:
		return newEntries(l, width)
	default:
		return newMarks(l, width)
	}
}

func (l *lineup) draw(r widget.Rect) {
	l.measureLead(r.W)
	l.setStrip(&r)
	if l.picture() == method.Sets && l.P.Head.Collections[0].Blocks > 0 {
		l.drawWithBlock(r)
		return
	}
	e := l.evidence(r.W - l.lead() - 4)
	l.tools(&r, e.legend())
	l.magnified(r, l.small(r, e), func(r widget.Rect) {
		if l.magnifier.Factor != 1 {
			e = l.evidence(r.W - l.lead() - 4)
		}
		l.drawWith(r, e)
	})
}

// small reports whether all columns, all kept candidates and a few more would still fit in r when magnified.
// That does not depend on the verdict, so the size stays the same throughout the cell.
func (l *lineup) small(r widget.Rect, e evidence) bool {
	_, head, _ := e.size()
	line, column, columns := float64(comfortableLine), 24.0, l.grid.Total
	if l.sketch.Drawn() {
		line, column = stage.SketchHeight, l.sketch.Width("")*0.6
	}
	if l.picture() == method.Sets {
		columns = int64(l.P.Head.Collections[0].Size)
	}
	lines := min(l.count(), l.P.Run.Outline.Cells[l.P.Cell].Kept+2)
	tall := head + float64(lines)*line + comfortableLine
	if l.picture() == method.Entries {
		tall += comfortableLine
	}
	return columns >= 0 && tall*magnification <= r.H && (l.lead()+float64(columns)*column)*magnification <= r.W
}

func (l *lineup) drawWith(r widget.Rect, e evidence) {
	u := l.U
	width, head, footLines := e.size()
	foot := l.fit(r.H-head, footLines)

	across := widget.Scroll{ID: lineupID + "/across", Content: widget.Point{X: l.lead() + width + 4}}
	u.Scroll(r, across, func(content widget.Rect) {
		span := widget.Rect{X: content.X + l.lead(), Y: content.Y, W: width, H: min(head+float64(len(l.shown))*l.height+foot, content.H)}
		whole := widget.Rect{X: content.X, Y: span.Y, W: max(l.lead()+width+4, min(content.W, narrow/2)), H: span.H}
		e.back(span)
		top := whole.CutTop(head)
		bottom := whole.CutBottom(foot)
		e.head(top.CutLeft(l.lead()), widget.Rect{X: span.X, Y: top.Y, W: width, H: top.H})
		l.lines(whole, e, width)
		e.foot(bottom.CutLeft(l.lead()), widget.Rect{X: span.X, Y: bottom.Y, W: width, H: bottom.H})
		e.front()
	})
}

// fit chooses the candidates to show in that much room and the height of their lines. It returns the height left for the foot.
func (l *lineup) fit(room float64, footLines int) (foot float64) {
	least, comfortable, most := float64(leastLine), float64(comfortableLine), float64(mostLine)
	if l.sketch.Drawn() {
		least, comfortable, most = stage.SketchHeight-7, stage.SketchHeight, stage.SketchHeight+18
	}
	essential := l.essential()
	// The foot gets its further lines only where the cited candidates leave room.
	footLine := float64(comfortableLine)
	spare := int((room - float64(len(essential))*min(comfortable, least+4) - footGap) / footLine)
	if footLines > 0 {
		foot = float64(widget.Clamp(spare, 1, footLines))*footLine + footGap
	}
	room -= foot

	lines := max(int(room/comfortable), len(essential), 1)
	switch {
	case l.count() <= lines:
		l.shown = subset.First(l.count())
	case l.memory.unfolded || l.P.Hides():
		l.shown = subset.First(l.count())
		l.height = max(comfortable, l.U.Target(0)*0.75)
		return foot
	default:
		l.shown = l.fill(essential, lines)
	}
	l.height = widget.Clamp(math.Floor(room/float64(len(l.shown))), least, most)
	return foot
}

// essential lists the candidates that must be on screen.
func (l *lineup) essential() []int {
	essential := append([]int{l.focus}, l.cited...)
	if set := l.ActiveSet(); set != nil && set.TakenBy >= 0 && set.TakenBy < l.decided && l.U.PointedAt(stage.SetTopic) < 0 {
		essential = append(essential, set.TakenBy)
	}
	if !l.P.Asking() && l.picture() == method.Entries {
		for _, step := range l.grid.Elimination {
			essential = append(essential, step.Candidate)
		}
	}
	if outcome := l.P.Trial.Outcome; outcome != nil && l.example.Column != nil {
		// The best candidate for the user's Y is the first that fits it, kept or not.
		if at := slices.IndexFunc(l.grid.Rows, func(row trace.GridRow) bool { return row.Fits[l.example.Index] }); at >= 0 {
			essential = append(essential, l.grid.Rows[at].Piece.Index)
		}
	}
	slices.Sort(essential)
	return slices.Compact(essential)
}

// fill adds to the essential candidates until there are that many: the kept ones so far, and then the nearest to the focus.
func (l *lineup) fill(essential []int, lines int) []int {
	shown := slices.Clone(essential)
	add := func(i int) {
		if len(shown) < lines && i >= 0 && i < l.count() && !slices.Contains(shown, i) {
			shown = append(shown, i)
		}
	}
	for _, row := range l.grid.Rows {
		if row.Piece.Index < min(l.focus, l.decided) && row.Piece.Verdict == trace.Kept {
			add(row.Piece.Index)
		}
	}
	add(l.focus + 1)
	for i := l.focus - 1; i >= max(l.focus-lines, 0); i-- {
		add(i)
	}
	for i := range lines {
		add(l.focus + i)
	}
	slices.Sort(shown)
	return shown
}

func (l *lineup) lines(r widget.Rect, e evidence, width float64) {
	u, p := l.U, l.P
	scroll := widget.Scroll{ID: lineupID, Content: widget.Point{Y: float64(len(l.shown)) * l.height}}
	if !p.Choice.On || p.Choice.Audit != nil { // While the user ticks, the list must not move under the pointer.
		scroll.Follow = widget.Rect{Y: float64(slices.Index(l.shown, l.focus)) * l.height, W: 1, H: l.height}
	}
	list := widget.Rect{X: r.X, Y: r.Y, W: l.lead(), H: r.H}
	u.Add(widget.Region{Node: host.Node{ID: listID, Role: "listbox", Name: "Candidates", TabStop: !p.Choice.On}, Rect: list, Passive: true, Key: l.listKey})
	clear(l.memory.lined)
	u.Scroll(r, scroll, func(content widget.Rect) {
		first, end := widget.Visible(content.Y, l.height, len(l.shown), r.Y, r.Bottom()-1)
		for place := first; place < end; place++ {
			i := l.shown[place]
			line := widget.Rect{X: r.X, Y: content.Y + float64(place)*l.height, W: r.W, H: l.height}
			l.at[i] = widget.Rect{X: line.X + l.lead(), Y: line.Y, W: width, H: line.H}
			if piece := l.piece(i); piece != nil {
				l.lineOf(line, piece, e)
			}
			if place > 0 && l.shown[place-1] != i-1 {
				u.Stroke([]widget.Point{{X: line.X + 2, Y: line.Y}, {X: line.X + l.lead() - 8, Y: line.Y}}, 1, 3, u.Theme.Edge)
			}
		}
	})
}

// lineOf draws a candidate and its evidence. Only the one being judged moves, so the others are copied from frame to frame.
func (l *lineup) lineOf(line widget.Rect, piece *trace.Piece, e evidence) {
	draw := func() {
		l.candidate(line, piece)
		e.line(l.at[piece.Index], piece.Index)
	}
	l.memory.lined[piece.Index] = l.magnifier.ToScreen(widget.Rect{X: line.X + l.number, Y: line.Y, W: l.label + l.weight, H: line.H})
	l.U.Section("line/"+strconv.Itoa(piece.Index), draw)
}

// listKey walks the candidates with up and down.
func (l *lineup) listKey(k widget.Key) bool {
	by := int(k.Arrow().Y)
	if by != 0 {
		l.P.Seek(l.P.Run.VerdictOf(l.P.Cell, widget.Clamp(l.focus+by, 0, l.count()-1)))
	}
	return by != 0
}

func (l *lineup) candidate(line widget.Rect, piece *trace.Piece) {
	u, t, p, i := l.U, l.U.Theme, l.P, piece.Index
	id := "candidate/" + strconv.Itoa(i)
	revealed := 1.0
	if l.judging(i) {
		revealed = l.VerdictIn()
	}
	if i >= l.decided {
		revealed = 0
	}
	l.backdrop(line.Inset(0, 1), piece, revealed, u.Hovered(id))

	region := widget.Region{
		Node: host.Node{ID: id, Parent: listID, Role: "option", Name: p.Run.Describe(piece), State: "selected", On: l.judging(i)},
		Rect: widget.Rect{X: line.X, Y: line.Y, W: l.lead(), H: line.H}, Topic: widget.Topic{Kind: stage.CandidateTopic, Index: i},
		Click: func() { p.Visit(p.Run.VerdictOf(p.Cell, i)) },
	}
	ink := t.Ink
	if i >= l.decided && !l.judging(i) && !p.Hides() {
		ink = t.Muted
	}
	u.Text(line.CutLeft(l.number).Inset(6, 0), strconv.Itoa(i+1), theme.Small, t.Muted, widget.Right)
	moved := l.arrival(line, i)
	l.sketch.Draw(line.CutLeft(l.label).Moved(moved), piece, ink)
	u.Text(line.CutLeft(l.weight).Moved(moved), l.WeightText(piece), theme.Body, ink, widget.Centre)
	switch verdict := line.CutLeft(l.verdict).Inset(3, 0); {
	case p.Choice.On:
		region.Node = host.Node{ID: id, Role: "checkbox", Name: region.Name, State: "checked", On: slices.Contains(p.Choice.Keep, i), TabStop: true}
		region.Click = func() { p.Choose(i) }
		l.checkbox(verdict, region.On)
	case i < l.decided:
		region.Name += ": " + string(piece.Verdict)
		u.Text(verdict, l.verdictText(piece), font.Face{Size: 13, Bold: true}, theme.Fade(l.Hue(piece.Verdict).Ink, revealed), widget.Left)
	case l.judging(i):
		u.Text(verdict, "?", theme.Strong, t.Current.Ink, widget.Centre)
	}
	u.Add(region)
}

// arrival is how far a candidate still is from its line, on its way from where it was gathered.
func (l *lineup) arrival(slot widget.Rect, i int) widget.Point {
	from, known := l.memory.landed[i]
	if !known || l.P.Kind != player.Judge || l.P.Index > 0 {
		return widget.Point{}
	}
	from = l.magnifier.FromScreen(from)
	way := widget.Point{X: from.X - slot.X, Y: from.Centre().Y - slot.Centre().Y}
	return way.Times(1 - widget.Between(l.VerdictClock(), 0, 0.45))
}

func (l *lineup) backdrop(box widget.Rect, piece *trace.Piece, revealed float64, hovered bool) {
	u, t, i := l.U, l.U.Theme, piece.Index
	// These are a little transparent, so that a column's shade runs through them.
	switch audit, hue := l.P.Choice.Audit, l.Hue(piece.Verdict); {
	case l.judging(i):
		u.Card(box, 6, theme.Fade(theme.Mix(t.Current.Soft, hue.Soft, revealed), 0.75), theme.Mix(t.Current.Ink, hue.Ink, revealed))
	case audit != nil && !audit.Representative && audit.Victim == i:
		u.Card(box, 6, theme.Fade(t.Dropped.Soft, 0.75), t.Dropped.Ink)
	case len(l.cited) > 0 && l.cited[0] == i:
		u.Card(box, 6, theme.Fade(t.Kept.Soft, 0.75), t.Kept.Band)
	case slices.Contains(l.cited, i):
		box.W = l.lead() - 2
		u.Fill(box, 6, t.Kept.Soft)
	case hovered:
		u.Fill(box, 6, theme.Fade(t.Well, 0.75))
	}
}

func (l *lineup) verdictText(piece *trace.Piece) string {
	sign, word := "✕", " drop"
	switch piece.Verdict {
	case trace.Kept:
		sign, word = "✓", " keep"
	case trace.Duplicate:
		sign, word = "=", " same"
	default:
	}
	if l.verdict < 50 {
		return sign
	}
	return sign + word
}

func (l *lineup) checkbox(r widget.Rect, on bool) {
	t, box := l.U.Theme, r.CutLeft(20).Centre().Around(17, 17)
	if !on {
		l.U.Card(box, 4, t.Panel, t.Muted)
		return
	}
	l.U.Fill(box, 4, t.Kept.Ink)
	l.U.Text(box, "✓", theme.Small, t.OnInk, widget.Centre)
	if r.W > 36 {
		l.U.Text(r.Inset(3, 0), "keep", theme.Small, t.Kept.Ink, widget.Left)
	}
}

// arrowUp draws an arrow in one column from the focus to an earlier candidate, as far as it has grown.
func (l *lineup) arrowUp(x float64, to int, grown float64) {
	from, hasFrom := l.at[l.focus]
	target, hasTarget := l.at[to]
	if !hasFrom || !hasTarget || grown == 0 {
		return
	}
	start := widget.Point{X: x, Y: from.Centre().Y - 6}
	tip := start.Towards(widget.Point{X: x, Y: target.Centre().Y + min(l.height/2-1, 9)}, grown)
	if start.Y-tip.Y > 2 {
		base := widget.Point{X: x, Y: min(tip.Y+7, start.Y)}
		l.U.Line(start, base, 1.5, l.U.Theme.Dropped.Ink)
		l.U.Arrow(base, tip, l.U.Theme.Dropped.Ink)
	}
}
