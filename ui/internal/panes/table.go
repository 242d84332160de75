package panes

import (
	"math"
	"strconv"

	"repsets/ui/host"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const (
	tableID    = "table"
	headHeight = 20
)

// Table is the pane that shows how many sets each cell was offered and kept: all rows, or for a decomposition the current node's.
type Table struct{ *stage.Stage }

func (t *Table) rowHeight() float64 { return t.U.Target(24) + 3 }

// Height is what it would like to have, with at most so many rows in view.
func (t *Table) Height(mostRows int) float64 {
	const frame = 46
	switch r := t.P.Run; {
	case r == nil || len(r.Outline.Cells) == 0:
		return frame + headHeight + float64(mostRows)*t.rowHeight()
	case len(r.Outline.Tree) > 0:
		return t.tileHeight() + 12
	default:
		return frame + float64(min(len(r.Outline.Columns), 1))*headHeight + float64(min(len(r.Outline.Rows), mostRows))*t.rowHeight()
	}
}

// Draw fills r.
func (t *Table) Draw(r widget.Rect) {
	t.TableSlot = widget.Rect{}
	run, title, note := t.P.Run, "Table", "kept of candidates · point at a cell to see inside, click to go there"
	if run != nil && run.Outline.Table != "" {
		title += " " + run.Outline.Table
	}
	if r.W < 640 || t.Desk.Sealed || t.U.Printing {
		note = "kept of candidates"
	}
	if run != nil && len(run.Outline.Tree) > 0 && r.H < 100 {
		r = t.strip(r, title)
	} else {
		r = t.U.Pane(r, tableID, title, note, nil)
	}
	if run == nil || len(run.Outline.Cells) == 0 {
		t.Vacant(r, tableID, "")
		return
	}
	t.U.Add(widget.Region{Node: host.Node{ID: tableID, Role: "grid", Name: title, TabStop: true}, Rect: r, Passive: true, Key: t.tableKey})
	if len(run.Outline.Tree) > 0 {
		t.tiles(r)
	} else {
		t.grid(r)
	}
}

// strip is the pane where it has room for only one line of cells, which then stand beside its name.
func (t *Table) strip(r widget.Rect, title string) widget.Rect {
	head, _ := t.U.Panel(r, host.Node{ID: "pane/" + tableID, Name: title}, r.H-16)
	name := head.CutLeft(92).Inset(2, 0)
	t.U.Text(name.CutTop(20), "Table", theme.Title, t.U.Theme.Ink, widget.Left)
	t.U.Text(name.CutTop(16), "of this node", theme.Small, t.U.Theme.Muted, widget.Left)
	head.CutRight(6) // A scroll bar may stand there.
	return head
}

// tableKey moves by cell and by row.
func (t *Table) tableKey(k widget.Key) bool {
	d := k.Arrow()
	if d == (widget.Point{}) || !t.P.Live() {
		return false
	}
	stride := player.ByCell
	if d.Y != 0 {
		stride = player.ByRow
	}
	if d.X+d.Y > 0 {
		t.P.Seek(t.P.Run.Next(t.P.Step, stride))
	} else {
		t.P.Seek(t.P.Run.Previous(t.P.Step, stride))
	}
	return true
}

// column is where a cell stands in its row.
func (t *Table) column(cell int) int {
	o := &t.P.Run.Outline
	if len(o.Columns) > 0 {
		return o.Cells[cell].Column
	}
	first, _ := t.P.Run.CellsOf(o.Cells[cell].Row)
	return cell - first
}

func (t *Table) grid(r widget.Rect) {
	u, run, o := t.U, t.P.Run, &t.P.Run.Outline
	labels, columns, cellWidth := 0.0, len(o.Columns), u.Target(64)
	for row := range o.Rows[:min(len(o.Rows), 400)] {
		first, end := run.CellsOf(row)
		if labels = max(labels, theme.Body.Width(o.Rows[row].Label)+14); len(o.Columns) == 0 {
			columns = max(columns, end-first)
			for _, c := range o.Cells[first:min(end, first+8)] {
				cellWidth = max(cellWidth, min(theme.Small.Width(c.Label)+84, 300))
			}
		}
	}
	for _, name := range o.Columns[:min(columns, len(o.Columns), 40)] {
		cellWidth = max(cellWidth, min(theme.Strong.Width(name)*0.85+10, 110))
	}
	if run.Result.Stats.LargestFamily > 50 { // Its counts have three digits or more.
		cellWidth = max(cellWidth, 80)
	}
	labels = min(labels, r.W/3)
	cellWidth = max(cellWidth, min((r.W-labels)/float64(max(columns, 1)), 190))
	var heads widget.Rect
	if len(o.Columns) > 0 {
		heads = r.CutTop(headHeight)
		heads.CutLeft(labels)
	}
	names, height := r.CutLeft(labels), t.rowHeight()
	if squeezed := math.Floor(r.H / float64(len(o.Rows))); !u.Touch && squeezed >= 22 { // A few rows too many are squeezed in rather than scrolled to.
		height = min(squeezed, height)
		if squeezed >= 2*height { // The table has a pane to itself.
			height = min(squeezed, 64)
		}
	} else {
		r.H = max(math.Floor(r.H/height+0.01), 1) * height // Following the run then leaves no sliver of a row.
		names.H = r.H
	}
	scroll := widget.Scroll{ID: tableID + "/scroll", Content: widget.Point{X: float64(columns) * cellWidth, Y: float64(len(o.Rows)) * height}}
	at := t.current()
	scroll.Follow = widget.Rect{X: float64(t.column(at)) * cellWidth, Y: float64(o.Cells[at].Row) * height, W: cellWidth, H: height}
	if t.Desk.Sealed && !t.P.InCell() {
		scroll.Follow.X = 0
	}
	if r.H >= 2*height { // The row before holds the sources.
		scroll.Follow.Y -= height
		scroll.Follow.H += height
	}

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
			t.mirrorRow(row, line)
			for cell, end := run.CellsOf(row); cell < end; cell++ {
				if column := t.column(cell); column >= left && column < right {
					t.cell(slot(column), cell)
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

// current is the cell that the table keeps in view.
func (t *Table) current() int {
	if trail := t.P.Trail(); len(trail) > 0 && trail[len(trail)-1].Cell >= 0 {
		return trail[len(trail)-1].Cell
	}
	return min(t.P.Cell, len(t.P.Run.Outline.Cells)-1)
}

func rowID(row int) string { return "row/" + strconv.Itoa(row) }

func (t *Table) mirrorRow(row int, r widget.Rect) {
	t.U.Add(widget.Region{Node: host.Node{ID: rowID(row), Parent: tableID, Role: "row", Name: t.P.Run.Outline.Rows[row].Label}, Rect: r, Passive: true})
}

func (t *Table) tileHeight() float64 { return t.U.Target(36) + 4 }

// tiles shows the cells of one node.
func (t *Table) tiles(r widget.Rect) {
	run, o := t.P.Run, &t.P.Run.Outline
	row := o.Cells[t.current()].Row
	node := t.U.PointedAt(stage.NodeTopic)
	if scene := t.P.Scene; scene != nil && len(scene.Tree) > 0 {
		t.Vacant(r, tableID, "Each bag will get a table, with a cell for each way that a solution can meet it.")
		return
	} else if scene != nil && node < 0 && len(scene.Nodes) > 0 {
		node = scene.Nodes[len(scene.Nodes)-1]
	}
	if i := run.RowOfNode(node); i >= 0 {
		row = i
	}
	first, end := run.CellsOf(row)
	width := 76.0
	for _, c := range o.Cells[first:min(end, first+200)] {
		width = max(width, min(theme.Small.Width(c.Label)*1.12+14, 220))
	}
	across, height := max(int(r.W/width), 1), t.tileHeight()
	width = min(r.W/float64(across), width+20)
	lines := (end - first + across - 1) / across
	scroll := widget.Scroll{ID: tableID + "/tiles", Content: widget.Point{Y: float64(lines)*height - 4}}
	if at := t.current(); at >= first && at < end {
		scroll.Follow = widget.Rect{Y: float64((at-first)/across) * height, W: 1, H: height - 4}
	}
	t.mirrorRow(row, r)
	t.U.Scroll(r, scroll, func(content widget.Rect) {
		top, bottom := widget.Visible(content.Y, height, lines, r.Y, r.Bottom())
		for i := top * across; i < min(bottom*across, end-first); i++ {
			t.cell(widget.Rect{X: r.X + float64(i%across)*width, Y: content.Y + float64(i/across)*height, W: width - 4, H: height - 4}, first+i)
		}
	})
}
