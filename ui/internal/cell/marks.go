package cell

import (
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/subset"
	"repsets/ui/host"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// leastMarkPitch keeps two marks apart.
const leastMarkPitch = 14

// marks is the grid "Who serves each Y": a mark where a candidate fits a Y, and a tick for the first kept one in each column.
type marks struct {
	*columns
	// set is the set of a separating collection whose rectangle is shaded, or nil.
	set *trace.Column
}

func newMarks(l *lineup, width float64) *marks {
	needed, further := l.where(l.fits), subset.First(len(l.grid.Columns))
	switch {
	case l.P.Hides():
		needed = further
	case l.sketch.Drawn() || len(needed) == 0:
	case float64(len(further))*leastMarkPitch > width && l.P.Kind == player.Judge:
		further = nil // Some of the others would say less than none.
	}
	return &marks{newColumns(l, width, leastMarkPitch, needed, further), l.ActiveSet()}
}

func (m *marks) size() (width, head float64, footLines int) {
	return m.width(), max(m.headHeight, m.cornerHeight()) + 2, 1
}

func (m *marks) legend() []key {
	t := m.U.Theme
	keys := []key{
		{func(at widget.Point) { m.U.Ring(at, 5.5, 1.5, t.Muted) }, "fits: " + m.P.Head.Verb + " Y"},
		{func(at widget.Point) { m.tick(at, 14, 1) }, "serves: the first kept that fits"},
	}
	if m.set != nil {
		keys = slices.Insert(keys, 0, key{func(at widget.Point) { m.U.Fill(at.Around(14, 14), 2, t.Second.Band) }, "inside the set, apart from Y"})
	}
	if limit := m.P.Head.Limit; limit != "" && !m.Desk.Sealed {
		keys = append(keys, key{text: "at most " + limit + " stay"})
	}
	return keys
}

func (m *marks) tick(at widget.Point, size, opacity float64) {
	t := m.U.Theme
	m.U.Fill(at.Around(size, size), 4, theme.Fade(t.Kept.Ink, opacity))
	m.U.Label(at, "✓", font.Face{Size: min(size-3, 13)}, theme.Fade(t.OnInk, opacity))
}

func (m *marks) back(span widget.Rect) { m.shade(span) }

func (m *marks) head(lead, r widget.Rect) {
	m.U.Section("grid/head", func() {
		m.corner(lead)
		m.heads(r)
	})
}

func (m *marks) line(r widget.Rect, i int) {
	u, t, row := m.U, m.U.Theme, player.RowOf(m.grid, i)
	if row == nil {
		return
	}
	id := m.mirrorLine(r, row)
	inSet := m.set != nil && editor.Holds(m.set.Members, row.Piece.Set)
	revealed, ring := 1.0, t.Muted
	if m.judging(i) {
		revealed, ring = m.VerdictIn(), t.Current.Ink
		if i < m.decided && row.Piece.Verdict != trace.Kept {
			ring = theme.Mix(ring, t.Dropped.Ink, revealed)
		}
	}
	if i >= m.decided && !m.judging(i) && !m.P.Hides() {
		ring = theme.Mix(t.Faint, t.Edge, 0.6) // Its turn is still to come.
	}
	size := min(m.pitch-2, m.height-3, 20)
	for place, column := range m.chosen {
		slot := m.slot(place, r)
		if inSet && editor.Avoids(m.set.Members, m.grid.Columns[column].Y.Elements) {
			u.Fill(slot, 0, theme.Fade(t.Second.Band, 0.8))
		}
		region := m.columnRegion(slot, column)
		region.ID = id + "/" + strconv.Itoa(column)
		if !row.Fits[column] {
			u.Fill(slot.Centre().Around(2, 2), 0, t.Faint)
			u.Add(region)
			continue
		}
		region.Node = host.Node{ID: region.ID, Parent: id, Role: "gridcell", Name: "fits " + m.grid.Columns[column].Label}
		serves := m.serves(i, column)
		if !serves || revealed < 1 {
			u.Ring(slot.Centre(), min(size/2-1, 6), 1.75, ring)
		}
		if serves {
			region.Name = "serves " + m.grid.Columns[column].Label
			m.tick(slot.Centre(), size, revealed)
		}
		u.Add(region)
	}
}

// foot names the candidate that serves each column so far.
func (m *marks) foot(lead, r widget.Rect) {
	u, t := m.U, m.U.Theme
	m.footCaption(lead, &r, "served by #")
	for place, column := range m.chosen {
		text, ink := "–", t.Muted
		for _, row := range m.grid.Rows {
			if i := row.Piece.Index; m.serves(i, column) && (!m.judging(i) || m.VerdictIn() > 0) {
				text, ink = strconv.Itoa(i+1), t.Kept.Ink
			}
		}
		u.Text(m.slot(place, r), text, font.Face{Size: 13, Bold: true}.Shrink(text, m.pitch-1, 7), ink, widget.Centre)
	}
}

// front points from each Y that a dropped candidate fits to the one that serves it.
func (m *marks) front() {
	if !m.judging(m.focus) || !m.P.Discarding() {
		return
	}
	grown := widget.Between(m.VerdictClock(), 0.2, 0.75)
	for place, column := range m.chosen {
		if m.fits(column) && m.P.Candidate.Verdict == trace.Dropped {
			m.arrowUp(m.slot(place, widget.Rect{}).Centre().X, m.grid.Columns[column].Server, grown)
		}
	}
}
