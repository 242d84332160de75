package cell

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	bandTitle = 18
	// largestEntry is the largest that is written out. Over a large field only "not 0" can be read anyway.
	largestEntry = 999
	// leastFurther is how many Ys stand beside the coordinates, where there are so many.
	leastFurther = 2
)

// entries is the evidence of the linear method: the grid with det(A, Y) in place
// of each mark, the coordinates first, and under it the elimination.
type entries struct {
	*columns
	// coordinates is how many of the columns on screen are coordinates.
	coordinates int
	lines       widget.Rect // It is where the elimination has been drawn.
}

func newEntries(l *lineup, width float64) *entries {
	pitch := 21.0
	for _, row := range l.grid.Rows {
		for _, x := range row.Entries {
			if x > 99 && x <= largestEntry {
				pitch = 29
			}
		}
	}
	alike := l.alike()
	needed := l.where(func(i int) bool { return alike(i) && l.grid.Columns[i].Coordinate })
	further := l.where(func(i int) bool { return alike(i) && !l.grid.Columns[i].Coordinate })
	// Of the further Ys, those that the focus fits say most.
	slices.SortStableFunc(further, func(a, b int) int { return l.misses(a) - l.misses(b) })
	beside := further[:min(len(further), leastFurther)]
	e := &entries{columns: newColumns(l, width, pitch, slices.Concat(needed, beside), further)}
	if e.width() > width { // Then the coordinates at which the verdict's vectors are all 0 give way.
		used := slices.DeleteFunc(slices.Clone(needed), l.unused)
		e.columns = newColumns(l, width, pitch, slices.Concat(used, beside), needed)
	}
	for _, column := range e.chosen {
		if l.grid.Columns[column].Coordinate {
			e.coordinates++
		}
	}
	return e
}

// unused reports whether the focus and all that is taken from it are 0 in a column.
func (l *lineup) unused(column int) bool {
	return !slices.ContainsFunc(l.essential(), func(i int) bool {
		row := player.RowOf(l.grid, i)
		return row != nil && len(row.Entries) > 0 && row.Entries[column] != 0
	})
}

// standIns reports whether the coordinates only stand in for Ys: a candidate can be 1 at one that it does not fit.
func (e *entries) standIns() bool {
	return slices.ContainsFunc(e.grid.Rows, func(row trace.GridRow) bool {
		return len(row.Entries) > 0 && slices.ContainsFunc(e.chosen, func(column int) bool { return row.Entries[column] != 0 && !row.Fits[column] })
	})
}

func (l *lineup) misses(column int) int {
	if l.fits(column) {
		return 0
	}
	return 1
}

// alike picks, in a cell of forests, the Ys that have the right number of edges to make a tree of the focus.
// In the other columns, the focus and all that is taken from it are 0.
func (l *lineup) alike() func(column int) bool {
	row := player.RowOf(l.grid, l.focus)
	if l.P.Head.Ask != trace.AskForest || row == nil || !l.judging(l.focus) {
		return func(int) bool { return true }
	}
	edges := len(l.P.Head.Bag) - 1 - len(row.Piece.Forest)
	return func(column int) bool { return len(l.grid.Columns[column].Y.Edges) == edges }
}

// steps is the elimination, unless the verdict is being held back.
func (e *entries) steps() []trace.Subtraction {
	if !e.judging(e.focus) || e.P.Asking() {
		return nil
	}
	return e.grid.Elimination
}

func (e *entries) size() (width, head float64, footLines int) {
	return e.width(), max(e.headHeight+bandTitle, e.cornerHeight()) + 2, max(len(e.steps()), 1)
}

func (e *entries) legend() []key {
	rule := "in the field " + e.P.Head.Space.Field
	if _, err := strconv.Atoi(strings.Trim(e.P.Head.Space.Field, "GF()")); err == nil {
		rule = "modulo " + strings.Trim(e.P.Head.Space.Field, "GF()")
	}
	keys := []key{{text: "not 0: " + e.P.Head.Verb + " Y"}, {text: rule}}
	if e.Desk.Sealed {
		return keys
	}
	if !e.U.Printing {
		keys = append(keys, key{text: "click an entry to open it"})
	}
	if e.hasRings() {
		keys = slices.Insert(keys, 1, key{func(at widget.Point) { e.U.Ring(at, 5.5, 1.5, e.U.Theme.Muted) }, "fits, no entry needed"})
	}
	if limit := e.P.Head.Limit; limit != "" {
		keys = append(keys, key{text: "at most " + limit + " stay"})
	}
	return keys
}

// ringed reports whether a ring stands for an entry. Without a square there is no determinant, and a duplicate is never given one.
func (e *entries) ringed(row *trace.GridRow, column int) bool {
	return row.Fits[column] && (row.Piece.Verdict == trace.Duplicate || row.Entries[column] == 0)
}

// hasRings reports whether any row of the grid has a ring. It looks at them all, so that the legend holds still.
func (e *entries) hasRings() bool {
	for i := range e.grid.Rows {
		row := &e.grid.Rows[i]
		if len(row.Entries) > 0 && slices.ContainsFunc(e.chosen, func(column int) bool { return e.ringed(row, column) }) {
			return true
		}
	}
	return false
}

func (e *entries) back(span widget.Rect) {
	u := e.U
	band := widget.Rect{X: span.X, Y: span.Y, W: e.pitch * float64(e.coordinates), H: span.H}
	u.Fill(band, 6, theme.Fade(u.Theme.Current.Soft, 0.55))
	span.CutTop(bandTitle)
	e.shade(span)
}

func (e *entries) head(lead, r widget.Rect) {
	e.U.Section("grid/head", func() {
		t := e.U.Theme
		e.corner(lead)
		titles := r.CutTop(bandTitle)
		count := words.Count(e.grid.Coordinates, "Y")
		switch {
		case e.P.Head.Ask == trace.AskForest && e.judging(e.focus) && len(e.chosen) > 0:
			count = words.Count(e.coordinates, "Y") + " of " + words.Count(len(e.grid.Columns[e.chosen[0]].Y.Edges), "edge")
		case int64(e.coordinates) < e.grid.Coordinates:
			count = fmt.Sprintf("%d of %s", e.coordinates, count)
		}
		vector := []string{"the vector: " + count + " that decide all others", "the vector: " + count, "the vector", "vector"}
		others := []string{"any other Y is a combination of those", "other Ys follow from those", "other Ys"}
		if e.standIns() {
			vector[0], vector[1] = "the vector: 1 where these make a tree", "the vector: 1 for a tree"
			others = []string{"each real Y is a combination of those", "real Ys follow from those", "real Ys"}
		}
		e.title(titles.CutLeft(e.pitch*float64(e.coordinates)), true, t.Current.Ink, vector...)
		e.title(titles, false, t.Muted, others...)
		e.heads(r)
	})
}

// title writes the first of the texts that fits.
func (e *entries) title(r widget.Rect, bold bool, ink theme.Colour, texts ...string) {
	for _, text := range texts {
		if face := (font.Face{Size: 13, Bold: bold}).Shrink(text, r.W-4, 11); face.Width(text) <= r.W-4 {
			e.U.Text(r, text, face, ink, widget.Centre)
			e.U.Note("grid/title/"+strconv.FormatBool(bold), "note", texts[0], r)
			return
		}
	}
}

func entryText(x uint64) string {
	if x > largestEntry {
		return "∗"
	}
	return strconv.FormatUint(x, 10)
}

// box draws one entry. Those that are not 0 stand out, and most among the coordinates.
func (e *entries) box(slot widget.Rect, x uint64, coordinate bool, opacity float64) {
	u, t := e.U, e.U.Theme
	ink := t.Muted
	if x != 0 {
		fill := t.Muted
		if coordinate {
			fill = t.Ink
		}
		ink = t.Panel
		u.Fill(slot.Centre().Around(min(e.pitch-2, 30), min(slot.H-3, 28)), 4, theme.Fade(fill, opacity))
	}
	u.Label(slot.Centre(), entryText(x), font.Face{Size: min(slot.H-6, 13), Bold: x != 0 && x < 10}, theme.Fade(ink, opacity))
}

func (e *entries) line(r widget.Rect, i int) {
	row := player.RowOf(e.grid, i)
	if row == nil || len(row.Entries) == 0 {
		return
	}
	id := e.mirrorLine(r, row)
	if !slices.ContainsFunc(e.chosen, func(column int) bool { return row.Fits[column] || row.Entries[column] != 0 }) {
		e.elsewhere(r, row)
		return
	}
	// Only the kept candidates and the current one are in play.
	opacity := 0.4
	if i == e.focus || slices.Contains(e.cited, i) || i < e.decided && row.Piece.Verdict == trace.Kept || e.P.Trial.Shown {
		opacity = 1
	}
	for place, column := range e.chosen {
		slot, y := e.slot(place, r), e.grid.Columns[column]
		region := e.columnRegion(slot, column)
		if e.ringed(row, column) {
			e.U.Ring(slot.Centre(), 6, 1.75, theme.Fade(e.U.Theme.Muted, opacity))
			region.Node = host.Node{ID: id + "/" + strconv.Itoa(column), Parent: id, Role: "gridcell", Name: "fits " + y.Label}
			e.U.Add(region)
			continue
		}
		if y.NoEntries || row.Piece.Verdict == trace.Duplicate {
			continue
		}
		e.box(slot, row.Entries[column], y.Coordinate, opacity)
		region.Node = host.Node{ID: id + "/" + strconv.Itoa(column), Parent: id, Role: "gridcell", Name: strconv.FormatUint(row.Entries[column], 10) + " at " + y.Label}
		region.Click = func() { e.P.OpenEntry(i, y.Y) }
		e.U.Add(region)
	}
}

// elsewhere stands in for a line of zeros, which would look like a vector that is 0.
func (e *entries) elsewhere(r widget.Rect, row *trace.GridRow) {
	text := "fits none of these Ys"
	switch edges := len(row.Piece.Forest); {
	case e.P.Head.Ask == trace.AskForest && edges != len(e.piece(e.focus).Forest):
		arches := words.Count(edges, "arch")
		if edges == 0 {
			arches = "no arch"
		}
		text = "has " + arches + ", so its vector is at other Ys"
	case int64(e.coordinates) < e.grid.Coordinates:
		text = "its vector is at other Ys"
	}
	if theme.Small.Width(text)*0.8 > r.W {
		text = "·"
	}
	e.U.Text(r, text, theme.Small.Shrink(text, r.W, 10), e.U.Theme.Muted, widget.Centre)
}

// progress is how many kept rows have been taken away so far, with a fraction for the one on its way.
func (e *entries) progress() float64 {
	return widget.Clamp((e.VerdictClock()-0.1)/0.65, 0, 1) * float64(len(e.steps()))
}

// foot is the elimination: what is left after each kept row. Where the lines are too few, the early ones give way.
func (e *entries) foot(lead, r widget.Rect) {
	u, t, steps := e.U, e.U.Theme, e.steps()
	e.footRule(&lead, &r)
	e.lines = r
	if len(steps) == 0 {
		e.foldButton(&lead)
		return
	}
	room, done := max(int(r.H/comfortableLine), 1), int(e.progress())
	first := max(min(done+1, len(steps))-room, 0)
	for k := first; k < min(first+room, len(steps)); k++ {
		label, line := lead.CutTop(comfortableLine), r.CutTop(comfortableLine)
		if k == first {
			e.foldButton(&label)
		}
		text := "that " + e.stepText(steps[k]) + " ="
		switch {
		case k == 0:
			text = "#" + strconv.Itoa(e.focus+1) + " " + e.stepText(steps[k]) + " ="
		case k == first && k < done:
			text = fmt.Sprint("after ", k+1, ":")
		}
		u.Note("elimination/"+strconv.Itoa(k), "note", text+" "+e.leftText(steps[k]), label)
		if k > done {
			continue
		}
		u.Text(label.Inset(3, 0), text, theme.Small.Shrink(text, label.W-6, 8), t.Ink, widget.Right)
		if k < done {
			for place, column := range e.chosen {
				e.box(e.slot(place, line), steps[k].Left[column], e.grid.Columns[column].Coordinate, 1)
			}
		} else {
			e.lines = line
		}
	}
}

// stepText names a subtraction: "+ #3" where 1 + 1 = 0, and otherwise "− 4·#3".
func (e *entries) stepText(step trace.Subtraction) string {
	name := "#" + strconv.Itoa(step.Candidate+1)
	switch {
	case step.More > 0:
		return "− " + words.Number(step.More+1) + " more"
	case e.P.Head.Space.Binary:
		return "+ " + name
	case step.Coefficient == 1:
		return "− " + name
	}
	return "− " + entryText(step.Coefficient) + "·" + name
}

func (e *entries) leftText(step trace.Subtraction) string {
	var texts []string
	for _, column := range e.chosen {
		texts = append(texts, entryText(step.Left[column]))
	}
	return strings.Join(texts, " ")
}

// front is the kept row that is on its way down to be taken away.
func (e *entries) front() {
	steps, progress := e.steps(), e.progress()
	if int(progress) >= len(steps) || progress == 0 {
		return
	}
	step := steps[int(progress)]
	from, shown := e.at[step.Candidate]
	row := player.RowOf(e.grid, step.Candidate)
	if !shown || row == nil {
		return
	}
	at := from.Towards(e.lines, widget.Between(progress-float64(int(progress)), 0, 0.8))
	e.U.Card(at, 6, theme.Fade(e.U.Theme.Kept.Soft, 0.92), e.U.Theme.Kept.Ink)
	for place, column := range e.chosen {
		e.box(e.slot(place, at), row.Entries[column], e.grid.Columns[column].Coordinate, 1)
	}
}
