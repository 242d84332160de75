package panes

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// mostListed is the largest universe whose columns list all their members.
const mostListed = 64

// collection is the evidence of the separating method: the collection as a
// membership matrix, and under it the sets that each candidate lies in.
type collection struct {
	*Panes
	layout  listLayout
	area    widget.Rect // its X and W are those of the columns
	round   int
	columns []trace.Column
	pitch   float64
	lit     *trace.Candidate // whose χ is lit up
	y       []int
}

func (s *Panes) newCollection(area widget.Rect, l listLayout) *collection {
	p := s.p
	c := &collection{Panes: s, layout: l, area: area, y: p.Trial.Y.Elements}
	if spots, _, _ := s.spots(); len(spots) > 0 {
		c.lit = cmp.Or(p.Run.Cached(p.Cell, s.u.PointedAt(candidateTopic)), spots[0].candidate)
		if p.Trial.Shown {
			c.lit = spots[len(spots)-1].candidate
		}
	}
	if c.lit != nil && c.lit.Chi != nil {
		c.round = c.lit.Chi.Round
	}
	c.choose(int(area.W / 12))
	c.pitch = min(math.Floor(area.W/float64(max(len(c.columns), 1))), 22)
	return c
}

// choose picks the columns that matter: the set that separates the user's Y,
// those of the current candidate, and then those of the rows nearest to it.
func (c *collection) choose(room int) {
	p := c.p
	add := func(columns ...trace.Column) {
		for _, column := range columns {
			if len(c.columns) < room && column.Round == c.round && !slices.ContainsFunc(c.columns, func(k trace.Column) bool { return k.Index == column.Index }) {
				c.columns = append(c.columns, column)
			}
		}
	}
	if o := p.Trial.Outcome; o != nil && o.Separator != nil {
		c.round = o.Separator.Round
		add(*o.Separator)
	}
	// Rows are taken in blocks, so that the columns stand still from one step to the next.
	const block = 8
	start := max(p.Index, 0) / block * block
	for _, most := range []int{max(room/block, 1), room} {
		for k := range session.PageSize {
			i := start + k
			if k >= block { // then upwards, and only then further down
				if i = start + block - 1 - k; i < 0 {
					i = k
				}
			}
			if candidate := p.Run.Cached(p.Cell, i); candidate != nil && candidate.Chi != nil {
				add(candidate.Chi.Columns[:min(most, len(candidate.Chi.Columns))]...)
			}
		}
	}
	slices.SortFunc(c.columns, func(a, b trace.Column) int { return a.Index - b.Index })
}

func (c *collection) avoidsY(column trace.Column) bool {
	return len(c.y) > 0 && editor.Avoids(column.Members, c.y)
}

func (c *collection) slot(k int, r widget.Rect) widget.Rect {
	return widget.Rect{X: c.area.X + float64(k)*c.pitch, Y: r.Y, W: c.pitch, H: r.H}
}

// elements is the matrix's rows: all if they fit, or else those of the lit candidate and of Y first.
func (c *collection) elements(room int) []int {
	var first []int
	if c.lit != nil {
		first = c.lit.Set
	}
	all := slices.Concat(first, c.y)
	for e := range min(c.p.Run.Ground(), room) {
		if c.p.Run.Ground() <= mostListed {
			all = append(all, e)
		}
	}
	var rows []int
	for _, e := range all {
		if len(rows) < room && !slices.Contains(rows, e) {
			rows = append(rows, e)
		}
	}
	slices.Sort(rows)
	return rows
}

func (c *collection) above(r *widget.Rect) {
	u, t := c.u, c.u.Theme
	if c.layout.stacked {
		u.Text(r.CutTop(18), c.caption(), theme.Small.Shrink(c.caption(), r.W, 10), t.Muted, widget.Left)
	}
	room := widget.Clamp(int((r.H-headHeight-3*c.layout.height)/10), 0, 14)
	if room = min(room, c.p.Run.Ground()); c.p.Run.Ground() > mostListed {
		room = min(room, c.p.Head.P+c.p.Head.Q)
	}
	pitch := widget.Clamp(math.Floor((r.H-headHeight-6*c.layout.height)/float64(max(room, 1))), 10, 14)
	block := r.CutTop(max(float64(room)*pitch+4, min(54, r.H/4)))
	rows := c.elements(room)
	u.Add(widget.Region{Node: host.Node{ID: "collection", Role: "img", Name: "Collection: " + c.caption()}, Rect: block, Passive: true})
	for k, column := range c.columns {
		slot, ink := c.slot(k, block), t.Edge
		if c.avoidsY(column) {
			u.Fill(slot, 3, t.Y.Band)
		}
		if c.lit != nil && editor.Holds(column.Members, c.lit.Set) {
			ink = t.Current.Ink
		}
		if o := c.p.Trial.Outcome; o != nil && o.Separator != nil && o.Separator.Index == column.Index {
			u.Outline(slot.Inset(-1, -1), 4, 2, t.Ink)
		}
		for j, e := range rows {
			fill := theme.Mix(t.Well, t.Faint, 0.3)
			if slices.Contains(column.Members, e) {
				fill = ink
			}
			u.Fill(widget.Point{X: slot.Centre().X, Y: block.Y + 2 + (float64(j)+0.5)*pitch}.Around(min(c.pitch-4, 10), pitch-2), 0, fill)
		}
	}
	for j, e := range rows {
		face, ink := font.Face{Size: min(pitch, 12)}, t.Muted
		if slices.Contains(c.y, e) {
			face.Bold, ink = true, t.Y.Ink
		} else if c.lit != nil && slices.Contains(c.lit.Set, e) {
			face.Bold, ink = true, t.Current.Ink
		}
		width := min(c.area.X-block.X-2, c.nameWidth(rows))
		u.Text(widget.Rect{X: c.area.X - width - 3, Y: block.Y + 2 + float64(j)*pitch, W: width, H: pitch}, c.p.Run.Element(e), face, ink, widget.Right)
	}
	if !c.layout.stacked {
		side := block.CutLeft(c.area.X-block.X-c.nameWidth(rows)-8).Inset(2, 0)
		if side.H > 50 {
			u.Text(side.CutTop(20), "Collection F", theme.Strong, t.Ink, widget.Left)
		}
		u.Paragraph(side, c.caption(), theme.Small, t.Muted)
	}
}

func (c *collection) nameWidth(rows []int) (width float64) {
	for _, e := range rows {
		width = max(width, font.Face{Size: 12, Bold: true}.Width(c.p.Run.Element(e)))
	}
	return widget.Clamp(width, 16, 70)
}

func (c *collection) caption() string {
	all := c.p.Head.Collections
	this := all[min(c.round, len(all)-1)]
	text := fmt.Sprintf("%s at x = %.2f, ", words.Count(this.Size, "set"), this.X)
	if this.Verified {
		text += "verified."
	} else {
		text += "random: error ≤ " + words.Chance(this.ErrorBound) + "."
	}
	if len(all) > 1 {
		text += fmt.Sprintf(" Round %d of %d.", c.round+1, len(all))
	}
	if len(c.columns) < this.Size {
		return text + fmt.Sprintf(" The columns are %d that matter here.", len(c.columns))
	}
	return text + " One in each column."
}

func (c *collection) heading(r widget.Rect) {
	u, t := c.u, c.u.Theme
	word := func(text string, ink theme.Colour) {
		if r.W > theme.Small.Width(text) {
			r.CutLeft(u.Text(r, text, theme.Small, ink, widget.Left).W + 12)
		}
	}
	word("χ(A):", t.Muted)
	word("● takes a free set", t.Kept.Ink)
	word("○ already taken", t.Muted)
	if len(c.y) > 0 {
		word("▮ χ′(Y)", t.Y.Ink)
	}
}

func (c *collection) row(r widget.Rect, i int, candidate *trace.Candidate, decided bool) {
	u, t := c.u, c.u.Theme
	for k, column := range c.columns {
		slot := c.slot(k, r)
		if c.avoidsY(column) {
			u.Fill(slot, 0, theme.Fade(t.Y.Band, 0.35))
		}
		switch at := slot.Centre(); {
		case !decided && i != c.p.Index || candidate.Chi == nil || !editor.Holds(column.Members, candidate.Set):
			u.Disc(at, 1, t.Faint)
		case !decided:
			u.Ring(at, 5.5, 1.5, t.Current.Ink)
		case column.TakenBy == i:
			u.Disc(at, 5.5, t.Kept.Ink)
		case i == c.p.Index && candidate.Verdict != trace.Kept:
			u.Ring(at, 5.5, 1.5, t.Dropped.Ink)
		default:
			u.Ring(at, 5.5, 1.5, t.Muted)
		}
	}
}

func (*collection) below(*widget.Rect) {}
