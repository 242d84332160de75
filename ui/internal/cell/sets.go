package cell

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/subset"
	"repsets/ui/host"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/font"
	"repsets/ui/internal/method"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	leastSetPitch = 13
	memberLine    = 11
	// mostMembers is the most elements that the sets' heading has a line for.
	mostMembers = 9
)

// sets is the evidence of the separating method: a column for each set of the
// collection, headed by its elements, and a mark for each candidate that lies in it.
type sets struct {
	*lineup
	columns  []trace.Column
	elements []int
	active   *trace.Column
	pitch, x float64
}

func newSets(l *lineup, width float64) *sets {
	s := &sets{lineup: l, columns: l.P.Sets(), active: l.ActiveSet()}
	s.columns = s.columns[:min(len(s.columns), max(int(width/leastSetPitch), len(s.ofFocus()), 1))]
	slices.SortFunc(s.columns, func(a, b trace.Column) int { return a.Index - b.Index })
	s.pitch = widget.Clamp(math.Floor(width/float64(max(len(s.columns), 1))), leastSetPitch, 40)

	// The elements of the focus and of Y come first, in case there are too many for all.
	for _, e := range slices.Concat(s.piece(s.focus).Set, l.P.Trial.Y.Elements, subset.First(min(l.P.Run.Ground(), mostMembers))) {
		if len(s.elements) < mostMembers && !slices.Contains(s.elements, e) {
			s.elements = append(s.elements, e)
		}
	}
	slices.Sort(s.elements)
	return s
}

// chi is the evidence for the focus. It is empty for a duplicate, and until it has been fetched.
func (l *lineup) chi() *trace.Chi {
	if c := l.P.Run.Cached(l.P.Cell, l.focus); c != nil && c.Chi != nil {
		return c.Chi
	}
	return &trace.Chi{}
}

// ofFocus lists the sets that contain the focus, as far as the trace has them.
func (l *lineup) ofFocus() []trace.Column { return l.chi().Columns }

func (s *sets) size() (width, head float64, footLines int) {
	return s.pitch * float64(len(s.columns)), max(float64(len(s.elements)+1)*memberLine+6, 50), 1
}

func (s *sets) legend() []key {
	u, t := s.U, s.U.Theme
	return []key{
		{func(at widget.Point) { u.Disc(at, 5.5, t.Kept.Ink) }, "takes it"},
		{func(at widget.Point) { u.Ring(at, 5.5, 1.5, t.Muted) }, "lies in it"},
	}
}

func (s *sets) slot(place int, strip widget.Rect) widget.Rect {
	return widget.Rect{X: s.x + float64(place)*s.pitch, Y: strip.Y, W: s.pitch, H: strip.H}
}

func (s *sets) back(span widget.Rect) {
	u, t, y := s.U, s.U.Theme, s.P.Trial.Y.Elements
	s.x = span.X
	u.Add(widget.Region{Node: host.Node{ID: "collection", Role: "img", Name: "Collection: " + s.caption(true)}, Rect: span, Passive: true})
	outlined := cmp.Or(s.active, s.example.Set)
	for place, set := range s.columns {
		switch {
		case outlined != nil && set.Index == outlined.Index:
			u.Card(s.slot(place, span), 4, t.Second.Soft, t.Second.Ink)
		case len(y) > 0 && editor.Avoids(set.Members, y):
			u.Fill(s.slot(place, span).Inset(1, 0), 4, t.Y.Soft)
		}
	}
}

func (s *sets) caption(long bool) string {
	all := s.P.Head.Collections
	this := all[min(s.P.Round(), len(all)-1)]
	if !long {
		return fmt.Sprintf("%d of %s", len(s.columns), words.Count(this.Size, "set"))
	}
	if s.Desk.Sealed {
		return words.Count(this.Size, "set") + fmt.Sprintf(", of which %d are shown as columns.", len(s.columns))
	}
	text := fmt.Sprintf("%s at x\u00a0=\u00a0%.2f, ", words.Count(this.Size, "set"), this.X)
	if this.Verified {
		text += "verified."
	} else {
		text += "random: error ≤ " + words.Chance(this.ErrorBound) + "."
	}
	if len(all) > 1 {
		text += fmt.Sprintf(" Round %d of %d.", s.P.Round()+1, len(all))
	}
	if len(s.columns) < this.Size {
		return text + fmt.Sprintf(" Each column is one; %d are shown.", len(s.columns))
	}
	return text + " Each column is one."
}

func (s *sets) head(lead, r widget.Rect) {
	s.U.Section("sets/head", func() {
		s.names(&lead)
		s.members(r)
		lead.CutRight(4)
		face, text := font.Face{Size: 12}, "The collection: "+s.caption(true)
		if widget.Height(text, face, lead.W) > lead.H {
			text = s.caption(false)
		}
		s.U.Paragraph(lead, text, face, s.U.Theme.Muted)
	})
}

// names writes the elements at the right of lead, and cuts them off.
func (s *sets) names(lead *widget.Rect) {
	u, t := s.U, s.U.Theme
	width := 0.0
	for _, e := range s.elements {
		width = max(width, font.Face{Size: 11, Bold: true}.Width(s.P.Run.Element(e)))
	}
	strip := lead.CutRight(min(width, 70) + 4)
	strip.CutRight(3)
	strip.CutTop(memberLine + 3)
	for _, e := range s.elements {
		face, ink := font.Face{Size: 11}, t.Muted
		switch {
		case slices.Contains(s.P.Trial.Y.Elements, e):
			face.Bold, ink = true, t.Y.Ink
		case slices.Contains(s.piece(s.focus).Set, e):
			face.Bold, ink = true, t.Current.Ink
		}
		u.Text(strip.CutTop(memberLine), s.P.Run.Element(e), face, ink, widget.Right)
	}
}

func (s *sets) members(r widget.Rect) {
	u, t, focus := s.U, s.U.Theme, s.piece(s.focus).Set
	for place, set := range s.columns {
		slot := s.slot(place, r)
		u.Add(s.setRegion(slot, set))
		number := strconv.Itoa(set.Index + 1)
		if top := slot.CutTop(memberLine + 3); (font.Face{Size: 10}).Width(number) < s.pitch {
			u.Label(top.Centre(), number, font.Face{Size: 10}, t.Muted)
		}
		for _, e := range s.elements {
			fill := theme.Mix(t.Well, t.Faint, 0.3)
			switch {
			case !slices.Contains(set.Members, e):
			case slices.Contains(focus, e) && editor.Holds(set.Members, focus):
				fill = t.Current.Ink
			default:
				fill = t.Edge
			}
			u.Fill(slot.CutTop(memberLine).Centre().Around(min(s.pitch-4, 18), memberLine-2), 0, fill)
		}
	}
}

// setRegion lights a set when it is pointed at, and opens the grid on its rectangle when it is clicked.
func (l *lineup) setRegion(r widget.Rect, set trace.Column) widget.Region {
	name := "set " + strconv.Itoa(set.Index+1)
	members := words.Set(l.P.Run.Elements(set.Members))
	return widget.Region{
		Node: host.Node{ID: "set/" + strconv.Itoa(set.Index), Role: "option", Name: name, Hint: members},
		Rect: r, Tip: name + " = " + members + ". Click for its rectangle in the grid.", Topic: widget.Topic{Kind: stage.SetTopic, Index: set.Index},
		Click: func() {
			l.P.Look(player.SetLens, set.Index)
			l.P.WantGrid(true)
		},
	}
}

// tried is how many of the columns the focus has been tried against so far.
func (s *sets) tried() float64 {
	return widget.Clamp(s.VerdictClock()/0.55, 0, 1) * float64(len(s.columns))
}

func (s *sets) line(r widget.Rect, i int) {
	u, t, piece := s.U, s.U.Theme, s.piece(i)
	judging, tried := s.judging(i), float64(len(s.columns))
	if judging {
		tried = s.tried()
	}
	for place, set := range s.columns {
		slot := s.slot(place, r)
		region := s.setRegion(slot, set)
		region.Node, region.Tip = host.Node{ID: fmt.Sprint("set/", set.Index, "/", i)}, ""
		u.Add(region)
		switch at := slot.Centre(); {
		case i >= s.decided && !judging, float64(place) >= tried, !editor.Holds(set.Members, piece.Set):
			u.Fill(at.Around(2, 2), 0, t.Faint)
		case i >= s.decided:
			u.Ring(at, 5.5, 1.75, t.Current.Ink)
		case set.TakenBy == i:
			u.Disc(at, 5.5, t.Kept.Ink)
		case judging && piece.Verdict != trace.Kept:
			u.Ring(at, 5.5, 1.75, t.Dropped.Ink)
		default:
			u.Ring(at, 5.5, 1.5, t.Muted)
		}
	}
	if tried < float64(len(s.columns)) {
		u.Outline(widget.Rect{X: s.x + max(tried-1, 0)*s.pitch, Y: r.Y, W: s.pitch, H: r.H}, 4, 2, t.Current.Ink)
	}
}

// foot names the candidate that has taken each set so far.
func (s *sets) foot(lead, r widget.Rect) {
	u, t := s.U, s.U.Theme
	s.footCaption(lead, &r, "taken by #")
	for place, set := range s.columns {
		text, ink := "–", t.Muted
		if set.TakenBy >= 0 && set.TakenBy < s.decided && (!s.judging(set.TakenBy) || float64(place) < s.tried()) {
			text, ink = strconv.Itoa(set.TakenBy+1), t.Kept.Ink
		}
		u.Text(s.slot(place, r), text, font.Face{Size: 12, Bold: len(text) == 1}.Shrink(text, s.pitch-1, 6), ink, widget.Centre)
	}
}

// front points from each set that contains a dropped candidate to the one that took it.
func (s *sets) front() {
	if !s.judging(s.focus) || !s.P.Discarding() || s.P.Candidate.Verdict != trace.Dropped {
		return
	}
	grown := widget.Between(s.VerdictClock(), 0.5, 0.85)
	for place, set := range s.columns {
		if editor.Holds(set.Members, s.P.Candidate.Set) {
			s.arrowUp(s.slot(place, widget.Rect{}).Centre().X, set.TakenBy, grown)
		}
	}
}

// setStrip draws above the line-up what a separating collection adds to it, and cuts that from r:
// the set that separates the user's Y, and over the grid the sets that contain the focus.
func (l *lineup) setStrip(r *widget.Rect) {
	if l.P.Method().Picture != method.Sets || l.P.Hides() {
		return
	}
	if set := l.P.Separator(); set != nil && l.P.Trial.Shown {
		l.separation(r, set)
		return
	}
	if l.picture() == method.Sets || len(l.ofFocus()) == 0 {
		return
	}
	u, t := l.U, l.U.Theme
	line := r.CutTop(24).Inset(2, 0)
	r.CutTop(2)
	line.CutLeft(u.Text(line, fmt.Sprintf("Sets that contain candidate %d:", l.focus+1), theme.Small, t.Muted, widget.Left).W + 6)
	listed := l.ofFocus()
	if active := l.ActiveSet(); active != nil && l.P.Closer.Lens == player.SetLens && !slices.ContainsFunc(listed, func(set trace.Column) bool { return set.Index == l.P.Closer.Index }) {
		listed = append([]trace.Column{*active}, listed...)
	}
	for _, set := range listed {
		text := words.Set(l.P.Run.Elements(set.Members))
		if len(listed) > 3 || len(set.Members) > 7 {
			text = cmp.Or(method.UnionName(l.chi(), set), strconv.Itoa(set.Index+1))
		}
		width := max(theme.Small.Width(text)+12, 26)
		if width > line.W {
			return
		}
		chip, border := line.CutLeft(width).Inset(0, 1), t.Second.Band
		if active := l.ActiveSet(); active != nil && active.Index == set.Index {
			border = t.Second.Ink
		}
		line.CutLeft(4)
		u.Card(chip, 6, t.Second.Soft, border)
		u.Text(chip, text, theme.Small, t.Ink, widget.Centre)
		u.Add(l.setRegion(chip, set))
	}
}

// separation draws why a Y is safe: A inside a set F, Y outside it, and the candidate that took F.
func (l *lineup) separation(r *widget.Rect, set *trace.Column) {
	u, t, p := l.U, l.U.Theme, l.P
	best, taker := p.Trial.Outcome.Best, l.piece(set.TakenBy)
	if best == nil || taker == nil {
		return
	}
	name := func(elements []int) string { return words.Set(p.Run.Elements(slices.Sorted(slices.Values(elements)))) }
	parts := []struct {
		text string
		hue  theme.Hue
	}{
		{"A = " + name(best.Set), t.Current}, {"⊆", theme.Hue{}}, {"F = " + name(set.Members), t.Second},
		{"apart from", theme.Hue{}}, {"Y = " + name(p.Trial.Y.Elements), t.Y},
		{"F taken by", theme.Hue{}}, {fmt.Sprintf("%d: %s", taker.Index+1, taker.Label), t.Kept},
	}
	top, sentence := *r, ""
	line := r.CutTop(26)
	for _, part := range parts {
		width := theme.Small.Width(part.text) + 10
		if width > line.W {
			line = r.CutTop(26)
		}
		chip := line.CutLeft(width).Inset(0, 2)
		u.Card(chip, 6, part.hue.Soft, part.hue.Ink)
		u.Text(chip, part.text, theme.Small.Shrink(part.text, chip.W, 9), t.Ink, widget.Centre)
		sentence += part.text + " "
	}
	top.H = r.Y - top.Y
	u.Note("separation", "paragraph", sentence[:len(sentence)-1], top)
	r.CutTop(2)
}
