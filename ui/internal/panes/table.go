package panes

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	tableID    = "table"
	headHeight = 22
)

func (s *Panes) rowHeight() float64 { return s.u.Target(27) + 3 }

// TableHeight is what the table pane would like to have.
func (s *Panes) TableHeight() float64 {
	const frame = 48
	switch r := s.p.Run; {
	case r == nil || len(r.Outline.Cells) == 0:
		return frame + 60
	case len(r.Outline.Tree) > 0:
		if len(r.Outline.Cells) < 4*len(r.Outline.Rows) { // a few cells to a node fit on one line
			return frame + s.tileHeight() - 4
		}
		return frame + 2*s.tileHeight() - 4
	default:
		return frame + float64(min(len(r.Outline.Columns), 1))*headHeight + float64(len(r.Outline.Rows))*s.rowHeight()
	}
}

// Table shows how many sets each cell was offered and kept: all rows, or for a decomposition the current node's.
func (s *Panes) Table(r widget.Rect) {
	run, title, note := s.p.Run, "Table", "kept / candidates · click a cell to jump to it"
	if run != nil && run.Outline.Table != "" {
		title += " " + run.Outline.Table
	}
	if r.W < 620 {
		note = "kept / candidates"
	}
	r = s.u.Pane(r, tableID, title, note, nil)
	if run == nil || len(run.Outline.Cells) == 0 {
		s.vacant(r, tableID, "")
		return
	}
	s.u.Add(widget.Region{Node: host.Node{ID: tableID, Role: "grid", Name: title, TabStop: true}, Rect: r, Passive: true, Key: s.tableKey})
	if len(run.Outline.Tree) > 0 {
		s.tiles(r)
	} else {
		s.grid(r)
	}
}

// tableKey moves by cell and by row.
func (s *Panes) tableKey(k widget.Key) bool {
	d := k.Arrow()
	if d == (widget.Point{}) || !s.p.Live() {
		return false
	}
	stride := player.ByCell
	if d.Y != 0 {
		stride = player.ByRow
	}
	if d.X+d.Y > 0 {
		s.jump(s.p.Run.Next(s.p.Wanted(), stride))
	} else {
		s.jump(s.p.Run.Previous(s.p.Wanted(), stride))
	}
	return true
}

// column is where a cell stands in its row.
func (s *Panes) column(cell int) int {
	o := &s.p.Run.Outline
	if len(o.Columns) > 0 {
		return o.Cells[cell].Column
	}
	first, _ := s.p.Run.CellsOf(o.Cells[cell].Row)
	return cell - first
}

func (s *Panes) grid(r widget.Rect) {
	u, run, o := s.u, s.p.Run, &s.p.Run.Outline
	labels, columns, cellWidth := 0.0, len(o.Columns), u.Target(56)
	for row := range o.Rows[:min(len(o.Rows), 400)] {
		first, end := run.CellsOf(row)
		if labels = max(labels, theme.Body.Width(o.Rows[row].Label)+14); len(o.Columns) == 0 {
			columns = max(columns, end-first)
			for _, c := range o.Cells[first:min(end, first+8)] {
				cellWidth = max(cellWidth, min(theme.Small.Width(c.Label)+78, 260))
			}
		}
	}
	for _, name := range o.Columns[:min(columns, len(o.Columns), 40)] {
		cellWidth = max(cellWidth, min(theme.Strong.Width(name)*0.85+10, 110))
	}
	labels = min(labels, r.W/3)
	cellWidth = max(cellWidth, min((r.W-labels)/float64(max(columns, 1)), 190))
	var heads widget.Rect
	if len(o.Columns) > 0 {
		heads = r.CutTop(headHeight)
		heads.CutLeft(labels)
	}
	names, height := r.CutLeft(labels), s.rowHeight()
	if !u.Touch { // a few rows too many are squeezed in rather than scrolled to
		height = widget.Clamp(math.Floor(r.H/float64(len(o.Rows))), 23, height)
	}
	scroll := widget.Scroll{ID: tableID + "/scroll", Content: widget.Point{X: float64(columns) * cellWidth, Y: float64(len(o.Rows)) * height}}
	at := min(s.p.Cell, len(o.Cells)-1)
	scroll.Follow = widget.Rect{X: float64(s.column(at)) * cellWidth, Y: float64(o.Cells[at].Row) * height, W: cellWidth, H: height}

	u.Scroll(r, scroll, func(content widget.Rect) {
		left, right := widget.Visible(content.X, cellWidth, columns, r.X, r.Right())
		top, bottom := widget.Visible(content.Y, height, len(o.Rows), r.Y, r.Bottom())
		for row := top; row < bottom; row++ {
			line := widget.Rect{X: content.X, Y: content.Y + float64(row)*height, W: content.W, H: height - 3}
			slot := func(column int) widget.Rect {
				return widget.Rect{X: line.X + float64(column)*cellWidth, Y: line.Y, W: cellWidth - 3, H: line.H}
			}
			for column := left; column < right && len(o.Columns) > 0; column++ {
				u.Label(slot(column).Centre(), "·", theme.Body, u.Theme.Edge) // where a cell has no candidates
			}
			s.mirrorRow(row, line)
			for cell, end := run.CellsOf(row); cell < end; cell++ {
				if column := s.column(cell); column >= left && column < right {
					s.cell(slot(column), cell)
				}
			}
		}
	})
	offset := u.Offset(scroll.ID)
	u.Clip(heads, func() {
		for column, end := widget.Visible(heads.X-offset.X, cellWidth, len(o.Columns), heads.X, heads.Right()); column < end; column++ {
			slot := widget.Rect{X: heads.X - offset.X + float64(column)*cellWidth, Y: heads.Y, W: cellWidth - 3, H: heads.H - 2}
			u.Text(slot, o.Columns[column], theme.Strong.Shrink(o.Columns[column], slot.W, 10), u.Theme.Muted, widget.Centre)
		}
	})
	u.Clip(names, func() {
		for row, end := widget.Visible(names.Y-offset.Y, height, len(o.Rows), names.Y, names.Bottom()); row < end; row++ {
			slot := widget.Rect{X: names.X + 2, Y: names.Y - offset.Y + float64(row)*height, W: names.W - 8, H: height - 3}
			u.Text(slot, o.Rows[row].Label, theme.Body.Shrink(o.Rows[row].Label, slot.W, 11), u.Theme.Muted, widget.Left)
		}
	})
}

func rowID(row int) string { return "row/" + strconv.Itoa(row) }

func (s *Panes) mirrorRow(row int, r widget.Rect) {
	s.u.Add(widget.Region{Node: host.Node{ID: rowID(row), Parent: tableID, Role: "row", Name: s.p.Run.Outline.Rows[row].Label}, Rect: r, Passive: true})
}

func (s *Panes) tileHeight() float64 { return s.u.Target(40) + 4 }

// tiles shows the cells of one node.
func (s *Panes) tiles(r widget.Rect) {
	run, o := s.p.Run, &s.p.Run.Outline
	row := o.Cells[min(s.p.Cell, len(o.Cells)-1)].Row
	node := s.u.PointedAt(nodeTopic)
	if scene := s.p.Shown; scene != nil && len(scene.Tree) > 0 {
		s.vacant(r, tableID, "First the graph is decomposed. Then each bag gets a table, with a cell for each way that a solution can meet the bag.")
		return
	} else if scene != nil && node < 0 && len(scene.Nodes) > 0 {
		node = scene.Nodes[len(scene.Nodes)-1]
	}
	if i := s.rowOf(node); i >= 0 {
		row = i
	}
	first, end := run.CellsOf(row)
	width := 64.0
	for _, c := range o.Cells[first:min(end, first+200)] {
		width = max(width, min(theme.Small.Width(c.Label)*1.12+14, 220))
	}
	across, height := max(int(r.W/width), 1), s.tileHeight()
	width = r.W / float64(across)
	lines := (end - first + across - 1) / across
	scroll := widget.Scroll{ID: tableID + "/tiles", Content: widget.Point{Y: float64(lines)*height - 4}}
	if s.p.Cell >= first && s.p.Cell < end {
		scroll.Follow = widget.Rect{Y: float64((s.p.Cell-first)/across) * height, W: 1, H: height - 4}
	}
	s.mirrorRow(row, r)
	s.u.Scroll(r, scroll, func(content widget.Rect) {
		top, bottom := widget.Visible(content.Y, height, lines, r.Y, r.Bottom())
		for i := top * across; i < min(bottom*across, end-first); i++ {
			s.cell(widget.Rect{X: r.X + float64(i%across)*width, Y: content.Y + float64(i/across)*height, W: width - 4, H: height - 4}, first+i)
		}
	})
}

// rowOf is the row of a node of the decomposition, or −1.
func (s *Panes) rowOf(node int) int {
	if node < 0 {
		return -1
	}
	return slices.IndexFunc(s.p.Run.Outline.Rows, func(r trace.Row) bool { return r.Node == node })
}

// counts is what a cell shows at this step.
func (s *Panes) counts(cell int) string {
	c, p := s.p.Run.Outline.Cells[cell], s.p
	kept := words.Short(c.Kept)
	switch {
	case cell > p.Cell || cell == p.Cell && !p.InCell():
		return ""
	case cell == p.Cell && p.Decided() < c.Candidates:
		kept = "…"
		if so, ok := p.Run.KeptAmong(cell, p.Decided()); ok {
			kept = words.Short(len(so))
		}
	}
	return kept + " / " + words.Short(c.Candidates)
}

// feeds reports whether the candidate on show, or else the current cell, comes from the cell.
func (s *Panes) feeds(cell int) bool {
	p := s.p
	if !p.InCell() {
		return false
	}
	c := p.Candidate
	if i := s.u.PointedAt(candidateTopic); i >= 0 {
		c = p.Run.Cached(p.Cell, i)
	}
	if c == nil {
		return slices.Contains(p.Head.Sources, cell)
	}
	return slices.ContainsFunc(c.Parents, func(parent trace.Parent) bool { return parent.Cell == cell })
}

func (s *Panes) cell(r widget.Rect, cell int) {
	u, t, run := s.u, s.u.Theme, s.p.Run
	c, text, current := run.Outline.Cells[cell], s.counts(cell), s.p.InCell() && cell == s.p.Cell
	id, face, ink, state := "cell/"+strconv.Itoa(cell), theme.Body, t.Ink, "not filled yet"
	switch {
	case current:
		u.Fill(r, 6, t.Panel)
		u.Outline(r, 6, 2.5, t.Current.Ink)
		face, ink, state = theme.Strong, t.Current.Ink, "being filled, "+text
	case text == "":
		u.Fill(r, 6, t.Well)
	default:
		depth := math.Log1p(float64(c.Kept)) / math.Log1p(float64(max(run.Result.Stats.LargestFamily, c.Kept, 2)))
		u.Fill(r, 6, theme.Mix(t.Kept.Soft, t.Kept.Band, depth*depth*0.85))
		state = fmt.Sprintf("%d kept of %d", c.Kept, c.Candidates)
	}
	if !current && (u.Hovered(id) || s.feeds(cell)) {
		u.Outline(r, 6, 1.5, t.Current.Ink)
	}
	inner := r.Inset(4, 1)
	switch label := (font.Face{Size: 13, Bold: true}); {
	case c.Label == "":
	case len(run.Outline.Tree) > 0:
		u.Text(inner.CutTop(inner.H/2).Moved(widget.Point{Y: 1}), c.Label, label.Shrink(c.Label, inner.W, 10), t.Ink, widget.Centre)
		face.Size = 13
	case len(run.Outline.Columns) == 0:
		u.Text(inner.CutLeft(inner.W-62).Inset(2, 0), c.Label, theme.Small, t.Muted, widget.Left)
	}
	u.Text(inner, text, face.Shrink(text, inner.W, 9), ink, widget.Centre)
	u.Add(widget.Region{
		Node: host.Node{ID: id, Parent: rowID(c.Row), Role: "gridcell", Name: run.CellName(cell) + ": " + state, State: "selected", On: current},
		Rect: r, Topic: widget.Topic{Kind: cellTopic, Index: cell}, Click: func() { s.jump(run.StepOf(cell, -1)) },
	})
}
