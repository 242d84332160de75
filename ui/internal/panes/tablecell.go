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
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// filled reports whether a cell has its kept sets at the step on screen.
func (t *Table) filled(cell int) bool {
	return cell < t.P.Cell || cell == t.P.Cell && t.P.Kind == player.Store
}

// counts is what a cell shows at this step.
func (t *Table) counts(cell int) string {
	p, c := t.P, t.P.Run.Outline.Cells[cell]
	switch {
	case t.filled(cell):
		return words.Short(c.Kept) + " of " + words.Short(c.Candidates)
	case cell > p.Cell || !p.InCell():
		return ""
	case p.Gathering() && !p.Pruning():
		return "gathering"
	}
	if kept, ok := p.Run.KeptAmong(cell, p.Decided()); ok && !p.Hides() {
		return words.Short(kept) + " so far"
	}
	return "pruning"
}

// feeds reports whether what is on show comes from the cell: the set that travels, the candidate, or else the whole current cell.
func (t *Table) feeds(cell int) bool {
	p := t.P
	if !p.InCell() || p.Kind == player.Store {
		return false
	}
	if move := p.Travelling(); move >= 0 {
		return slices.ContainsFunc(p.Sources.Moves[move].From, func(from trace.Place) bool { return p.Sources.Sources[from.Family].Cell == cell })
	}
	if p.Gathering() {
		return slices.ContainsFunc(p.Sources.Sources, func(source trace.Family) bool { return source.Cell == cell })
	}
	if c := p.Run.Cached(p.Cell, t.U.PointedAt(stage.CandidateTopic)); c != nil {
		return slices.ContainsFunc(c.Parents, func(parent trace.Parent) bool { return parent.Cell == cell })
	}
	return false
}

func (t *Table) cell(r widget.Rect, cell int) {
	u, th, p := t.U, t.U.Theme, t.P
	c, text, current := p.Run.Outline.Cells[cell], t.counts(cell), p.InCell() && cell == p.Cell
	id, face, ink, state := "cell/"+strconv.Itoa(cell), theme.Body, th.Ink, "not filled yet"
	fill := th.Well
	switch {
	case t.filled(cell):
		depth := math.Log1p(float64(c.Kept)) / math.Log1p(float64(max(p.Run.Result.Stats.LargestFamily, c.Kept, 2)))
		fill = theme.Mix(th.Kept.Soft, th.Kept.Band, depth*depth*0.85)
		state = fmt.Sprintf("%d kept of %d", c.Kept, c.Candidates)
		if current { // It turns green as the sets arrive.
			fill = theme.Mix(th.Panel, fill, widget.Between(t.Clock(), 0.65, 1))
		}
	case current:
		fill, face, ink, state = th.Panel, theme.Strong, th.Current.Ink, "being filled, "+text
	}
	u.Fill(r, 6, fill)
	switch {
	case current:
		u.Outline(r, 6, 2.5, th.Current.Ink)
	case slices.ContainsFunc(p.Trail(), func(step trace.Footprint) bool { return step.Cell == cell }):
		u.Outline(r, 6, 2.5, th.Kept.Ink)
		face = theme.Strong
	case u.Hovered(id) || t.feeds(cell):
		u.Outline(r, 6, 1.75, th.Current.Ink)
	}
	if cell == t.current() {
		t.TableSlot = r
	}
	inner := r.Inset(4, 1)
	switch label := (font.Face{Size: 13, Bold: true}); {
	case c.Label == "":
	case len(p.Run.Outline.Tree) > 0:
		u.Text(inner.CutTop(inner.H/2).Moved(widget.Point{Y: 1}), c.Label, label.Shrink(c.Label, inner.W, 9), th.Ink, widget.Centre)
		face.Size = 12
	case len(p.Run.Outline.Columns) == 0:
		name := inner.CutLeft(inner.W-66).Inset(2, 0)
		u.Text(name, c.Label, theme.Small.Shrink(c.Label, name.W, 8), th.Muted, widget.Left)
	}
	u.Text(inner, text, face.Shrink(text, inner.W, 9), ink, widget.Centre)
	u.Add(widget.Region{
		Node: host.Node{ID: id, Parent: rowID(c.Row), Role: "gridcell", Name: p.Run.CellName(cell) + ": " + state, State: "selected", On: current},
		Rect: r, Click: func() { p.Visit(p.Run.StartOf(cell)) },
	})
	if u.Hovered(id) && t.filled(cell) && !current {
		u.Above(func() { t.contents(r, cell) })
	}
}
