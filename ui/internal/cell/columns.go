package cell

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"repsets/core/trace"
	"repsets/internal/subset"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	gridID   = "grid"
	nameLine = 13
	// mostStacked is the most names that head a column. A larger Y gets a number, and is spelt out when pointed at.
	mostStacked = 7
)

// columns is the Ys of a grid that are on screen, and how they are headed. The marks and the entries both stand in them.
type columns struct {
	*lineup
	chosen []int // These are indices into the grid's columns.
	pitch  float64
	// drawn heads each column with a sketch of its Y, and joined with its names on one line. Otherwise they are stacked.
	drawn, joined bool
	headHeight    float64
	x             float64 // It is where the first column starts.
}

// newColumns shows the needed columns, and then as many of the further ones as there is room for.
func newColumns(l *lineup, width, leastPitch float64, needed, further []int) *columns {
	c := &columns{lineup: l}
	if l.example.Column != nil && !slices.Contains(needed, l.example.Index) {
		needed = append(needed, l.example.Index)
	}
	lines, joinedPitch := 1, leastPitch
	letters := true
	for _, i := range slices.Concat(needed, further) {
		column := l.grid.Columns[i]
		lines = max(lines, len(column.Names))
		joinedPitch = max(joinedPitch, font.Face{Size: 13, Bold: true}.Width(strings.Join(column.Names, ""))+4)
		for _, name := range column.Names[:min(len(column.Names), mostStacked)] {
			leastPitch = max(leastPitch, min(font.Face{Size: 12}.Width(name)+4, 70))
			letters = letters && utf8.RuneCountInString(name) == 1
		}
	}
	if drawnPitch := l.sketch.Width("") + 6; l.sketch.Drawn() && float64(len(needed))*drawnPitch <= width {
		c.drawn = true
		leastPitch = drawnPitch
	}
	c.chosen = needed
	for _, i := range further {
		if len(c.chosen) < max(int(width/leastPitch), 1) && !slices.Contains(needed, i) {
			c.chosen = append(c.chosen, i)
		}
	}
	slices.Sort(c.chosen)
	c.pitch = widget.Clamp(math.Floor(width/float64(max(len(c.chosen), 1))), leastPitch, max(leastPitch+30, 56))
	c.joined = !c.drawn && (letters && joinedPitch <= c.pitch || lines == 1)
	switch {
	case c.drawn:
		c.headHeight = stage.SketchHeight + 4
	case c.joined || lines > mostStacked:
		c.headHeight = 22
	default:
		c.headHeight = float64(lines)*nameLine + 7
	}
	return c
}

func (c *columns) width() float64 { return c.pitch * float64(len(c.chosen)) }

// slot is the part of a strip that lies in the column at that place.
func (c *columns) slot(place int, strip widget.Rect) widget.Rect {
	return widget.Rect{X: c.x + float64(place)*c.pitch, Y: strip.Y, W: c.pitch, H: strip.H}
}

// fits reports whether the focus fits a column.
func (l *lineup) fits(column int) bool {
	row := player.RowOf(l.grid, l.focus)
	return row != nil && row.Fits[column]
}

// where lists the grid's columns that pass a test.
func (l *lineup) where(test func(column int) bool) []int {
	return slices.DeleteFunc(subset.First(len(l.grid.Columns)), func(column int) bool { return !test(column) })
}

// shade marks the column that the narration is about, and the one that is pointed at.
func (c *columns) shade(span widget.Rect) {
	u := c.U
	c.x = span.X
	for place, i := range c.chosen {
		if c.drawn && place > 0 { // A line tells one row of vertices from the next.
			u.Fill(widget.Rect{X: c.slot(place, span).X, Y: span.Y + 4, W: 1, H: span.H - 4}, 0, u.Theme.Faint)
		}
		switch {
		case c.example.Column != nil && i == c.example.Index:
			u.Fill(c.slot(place, span), 5, theme.Mix(u.Theme.Y.Soft, u.Theme.Y.Band, 0.35))
		case i == u.PointedAt(stage.ColumnTopic):
			u.Fill(c.slot(place, span), 5, u.Theme.Y.Soft)
		}
	}
	u.Add(widget.Region{Node: host.Node{ID: gridID, Role: "grid", Name: "Who serves each Y", Hint: c.scope(), TabStop: true}, Rect: span, Passive: true, Key: c.key})
}

// key tries the Y of the next column with left and right, and opens the focus's entry there with Enter.
func (c *columns) key(k widget.Key) bool {
	place := -1
	if c.example.Column != nil {
		place = slices.Index(c.chosen, c.example.Index)
	}
	switch by := int(k.Arrow().X); {
	case by != 0 && len(c.chosen) > 0:
		c.P.Try(c.grid.Columns[c.chosen[widget.Clamp(place+by, 0, len(c.chosen)-1)]].Y)
	case k.Name == "Enter" && place >= 0 && c.P.Head.Space != nil:
		c.P.OpenEntry(c.focus, c.example.Column.Y)
	default:
		return c.listKey(k)
	}
	return true
}

// scope says which of the cell's Ys the columns are.
func (c *columns) scope() string {
	shown, total := int64(len(c.chosen)), c.grid.Total
	all := "very many Ys"
	if total >= 0 {
		all = words.Count(total, "Y")
	}
	whole := c.grid.Scope == trace.EveryY && len(c.chosen) == len(c.grid.Columns)
	fitting := 0
	for _, i := range c.chosen {
		if c.fits(i) {
			fitting++
		}
	}
	switch {
	case total == 1 && shown == 1:
		return "There is just one."
	case whole && shown == total:
		return fmt.Sprintf("All %d are shown.", shown)
	case whole: // Some columns are coordinates that are no Ys.
		return "All are shown."
	case int64(fitting) == shown && shown == c.grid.Fitting:
		return fmt.Sprintf("Of %s, the %d that candidate %d fits.", all, shown, c.focus+1)
	case shown >= total && total >= 0:
		return "Some are shown."
	}
	return fmt.Sprintf("%d of %s are shown.", shown, all)
}

// meaning says what a Y is, and which of them the columns are.
func (c *columns) meaning() string {
	text := "Y: " + c.P.Head.YMeaning + ". "
	if slices.ContainsFunc(c.chosen, c.splitByMatroid) {
		return text + "A split column has one Y for each matroid, from the top down."
	}
	return text + c.scope()
}

func (c *columns) splitByMatroid(column int) bool {
	parts := c.grid.Columns[column].Y.Parts
	return len(parts) > 0 && len(parts[0].Elements) > 0
}

// corner says what a Y is, in the room above the candidates' names.
func (c *columns) corner(r widget.Rect) {
	u := c.U
	text := c.meaning()
	u.Note("grid/meaning", "paragraph", text, r)
	r.CutRight(6)
	for _, text := range []string{text, "Y: " + c.P.Head.YMeaning + ".", c.scope(), "Y:"} {
		for _, size := range []float64{13, 12, 11} {
			if face := (font.Face{Size: size}); widget.Height(text, face, r.W) <= r.H+2 {
				u.Paragraph(r, text, face, u.Theme.Y.Ink)
				return
			}
		}
	}
}

// cornerHeight is what the corner would like to have.
func (c *columns) cornerHeight() float64 {
	return min(widget.Height(c.meaning(), font.Face{Size: 12}, c.lead()-6), 48)
}

// heads draws each column's Y at the bottom of r. A click on one tries it.
func (c *columns) heads(r widget.Rect) {
	u := c.U
	r = r.CutBottom(c.headHeight)
	u.Add(widget.Region{Node: host.Node{ID: gridID + "/heads", Parent: gridID, Role: "row"}, Rect: r, Passive: true})
	for place, i := range c.chosen {
		column, slot := c.grid.Columns[i], c.slot(place, r)
		lit := c.example.Column != nil && i == c.example.Index
		c.drawY(slot, column, i, lit)
		region := c.columnRegion(slot, i)
		region.Node = host.Node{ID: "column/" + strconv.Itoa(i), Parent: gridID + "/heads", Role: "columnheader", Name: "Y = " + column.Label, State: "selected", On: lit}
		region.Tip = "Try Y = " + column.Label
		u.Add(region)
	}
}

func (c *columns) columnRegion(r widget.Rect, column int) widget.Region {
	region := widget.Region{Rect: r, Topic: widget.Topic{Kind: stage.ColumnTopic, Index: column}}
	if c.P.CanTry() {
		region.Click = func() { c.P.Try(c.grid.Columns[column].Y) }
	}
	return region
}

func (c *columns) drawY(slot widget.Rect, column trace.GridColumn, number int, lit bool) {
	u, ink := c.U, c.U.Theme.Y.Ink
	switch {
	case c.drawn:
		box := slot.Centre().Around(c.sketch.Width(""), slot.H)
		c.sketch.Arches(box, column.Y.Edges, ink)
		c.sketch.Vertices(box, 1)
	case len(column.Names) == 0:
		u.Label(slot.CutBottom(22).Centre(), "∅", theme.Small, ink)
	case len(column.Names) > mostStacked || c.headHeight < float64(len(column.Names))*nameLine && !c.joined:
		u.Label(slot.Centre(), "Y"+strconv.Itoa(number+1), font.Face{Size: 12, Bold: lit}, ink)
	case c.joined:
		text := strings.Join(column.Names, "")
		u.Text(slot, text, font.Face{Size: 13, Bold: lit}.Shrink(text, slot.W, 9), ink, widget.Centre)
	default:
		slot.CutBottom(4)
		c.partRules(slot, column.Y)
		for _, name := range slices.Backward(column.Names) {
			u.Text(slot.CutBottom(nameLine), name, font.Face{Size: 12, Bold: lit}.Shrink(name, slot.W, 8), ink, widget.Centre)
		}
	}
}

// partRules sets off the stacked names of a Y that differs from one matroid to the next.
func (c *columns) partRules(slot widget.Rect, y trace.Y) {
	for m := len(y.Parts) - 1; m > 0; m-- {
		slot.CutBottom(float64(len(y.Parts[m].Elements)+len(y.Parts[m].Edges)) * nameLine)
		c.U.Fill(widget.Rect{X: slot.X + 3, Y: slot.Y + slot.H, W: slot.W - 6, H: 1}, 0, c.U.Theme.Y.Ink)
	}
}

// mirrorLine adds a candidate's line to the grid in the mirror, and returns its id.
func (c *columns) mirrorLine(r widget.Rect, row *trace.GridRow) string {
	id := "grid/" + strconv.Itoa(row.Piece.Index)
	c.U.Add(widget.Region{Node: host.Node{ID: id, Parent: gridID, Role: "row", Name: row.Piece.Label}, Rect: r, Passive: true})
	return id
}

// serves reports whether a candidate is known, at the step on screen, to be the first kept one in a column.
func (c *columns) serves(candidate, column int) bool {
	if !c.P.Hides() {
		return c.grid.Columns[column].Server == candidate && candidate < c.decided
	}
	for _, chosen := range c.P.Choice.Keep {
		if row := player.RowOf(c.grid, chosen); row != nil && row.Fits[column] {
			return chosen == candidate
		}
	}
	return false
}
