package panes

import (
	"math"
	"slices"
	"strconv"

	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const listID = "candidates"

// evidence draws the reasons of one method. Each rectangle that it gets for a
// row or a heading spans the same columns.
type evidence interface {
	// above draws what goes over the list, and cuts that from r.
	above(r *widget.Rect)
	heading(r widget.Rect)
	// row draws a candidate's evidence; decided says that its verdict is known.
	row(r widget.Rect, i int, c *trace.Candidate, decided bool)
	// below draws what goes under the list, and cuts that from r.
	below(r *widget.Rect)
}

// listed is what the list of candidates is showing. When that changes, it starts from the top.
type listed struct {
	run       *player.Run
	cell      int
	rowHeight float64
}

// listLayout is the widths of the list's columns.
type listLayout struct {
	number, label, weight, verdict float64
	height                         float64 // of a row
	stacked                        bool    // the evidence has a line of its own
}

func (l listLayout) lead() float64 { return l.number + l.label + l.weight + l.verdict }

// evidenceIn is the part of a row that is left for the evidence.
func (l listLayout) evidenceIn(r widget.Rect) widget.Rect {
	if l.stacked {
		r.CutLeft(l.number)
	} else {
		r.CutLeft(l.lead())
	}
	r.CutRight(6)
	return r
}

// onPage lists the fetched candidates around the current one, by which the columns are measured.
func (s *Panes) onPage() []*trace.Candidate {
	var page []*trace.Candidate
	for i := max(s.p.Index, 0) / session.PageSize * session.PageSize; len(page) < session.PageSize; i++ {
		c := s.p.Run.Cached(s.p.Cell, i)
		if c == nil {
			break
		}
		page = append(page, c)
	}
	return page
}

func (s *Panes) layOutList(width float64) listLayout {
	p := s.p
	l := listLayout{number: max(theme.Small.Width(strconv.Itoa(p.Run.Outline.Cells[p.Cell].Candidates))+16, 30), label: 84, verdict: 72, height: s.u.Target(26)}
	for _, c := range s.onPage() {
		l.label = max(l.label, theme.Body.Width(c.Label)+12)
		if p.Run.Outline.Weighted {
			l.weight = max(l.weight, theme.Body.Width(c.Weight.String())+16, 56)
		}
	}
	if s.drawsForests() {
		l.label, l.height = max(forestWidth(len(p.Head.Bag))+8, 64), 46
	}
	fixed := l.lead() - l.label
	if l.stacked = width-l.lead() < 110 && width < 480; l.stacked {
		l.label, l.height = width-fixed, max(l.height, 26)+24
		if !s.drawsForests() {
			l.height = 50
		}
	} else {
		l.label = min(l.label, max(width*0.55-fixed, width-fixed-260, 110))
	}
	return l
}

func (s *Panes) candidates(r widget.Rect) {
	u, p := s.u, s.p
	l, count := s.layOutList(r.W), p.Run.Outline.Cells[p.Cell].Candidates
	s.standIn = -1
	if _, standIn, ok := p.Example(); ok {
		s.standIn = standIn
	}
	var e evidence
	switch columns := l.evidenceIn(r); {
	case p.Pruner.On:
		e = s.newMembership(columns)
	case len(p.Head.Collections) > 0:
		e = s.newCollection(columns, l)
	case p.Head.Space != nil:
		e = s.newVectors(columns, l)
	default:
		e = s.newMembership(columns)
	}
	if !s.drawsForests() {
		e.above(&r)
	} else if r.H > 2*l.height+120 && !p.Pruner.On { // a forest's small matrix borrows the strip while a minor is pointed at
		if v, linear := e.(*vectors); linear && v.pointed >= 0 {
			v.drawMatrix(r.CutTop(62), 12)
		} else {
			s.derivation(r.CutTop(62))
		}
	}
	e.below(&r)
	s.headings(r.CutTop(headHeight), l, e)

	r.H = max(math.Floor(r.H/l.height)*l.height, min(r.H, l.height)) // whole rows, so that following leaves no sliver
	scroll := widget.Scroll{ID: listID + "/scroll", Content: widget.Point{Y: float64(count) * l.height}}
	follow := max(p.Index, 0)
	if o := p.Trial.Outcome; p.Trial.Shown && o != nil && o.StandIn != nil {
		follow = o.Index
	} else if a := p.Pruner.Audit; a != nil && !a.Representative {
		follow = a.Victim
	}
	scroll.Follow = widget.Rect{Y: float64(follow) * l.height, W: 1, H: min(2*l.height, r.H)}
	if here := (listed{p.Run, p.Cell, l.height}); here != s.listed {
		s.listed = here
		u.Rewind(scroll.ID)
	}
	u.Add(widget.Region{Node: host.Node{ID: listID, Role: "listbox", Name: "Candidates", TabStop: !p.Pruner.On}, Rect: r, Passive: true, Key: s.listKey})
	u.Scroll(r, scroll, func(content widget.Rect) {
		for i, end := widget.Visible(content.Y, l.height, count, r.Y, r.Bottom()); i < end; i++ {
			if c := p.Run.Candidate(p.Cell, i); c != nil {
				s.candidate(widget.Rect{X: r.X, Y: content.Y + float64(i)*l.height, W: r.W, H: l.height}, l, e, i, c)
			}
		}
	})
}

// listKey walks the candidates with up and down, and the minors with Shift and left or right.
func (s *Panes) listKey(k widget.Key) bool {
	p, d := s.p, k.Arrow()
	switch {
	case d.Y != 0:
		s.jump(p.Run.StepOf(p.Cell, widget.Clamp(p.Index+int(d.Y), -1, p.Run.Outline.Cells[p.Cell].Candidates-1)))
	case d.X != 0 && k.Shift && p.Head.Space != nil:
		s.minor = widget.Clamp(s.minor+int(d.X), -1, len(p.Head.Space.Minors)-1)
	default:
		return false
	}
	return true
}

func (s *Panes) headings(r widget.Rect, l listLayout, e evidence) {
	u := s.u
	e.heading(l.evidenceIn(r))
	if l.stacked {
		return
	}
	r.CutLeft(l.number)
	title := "candidate"
	if s.drawsForests() {
		title = "forest"
	}
	u.Text(r.CutLeft(l.label), title, theme.Small, u.Theme.Muted, widget.Left)
	if l.weight > 0 {
		u.Text(r.CutLeft(l.weight), "weight", theme.Small, u.Theme.Muted, widget.Centre)
	}
}

// backs reports whether candidate i is one that the step on screen relies on.
func (s *Panes) backs(i int) bool {
	p := s.p
	if o := p.Trial.Outcome; o != nil && o.StandIn != nil {
		return o.Index == i
	}
	if p.Kind != player.Judge || p.Decided() <= p.Index || p.Trial.Shown {
		return false
	}
	c := p.Candidate
	if c.Verdict == trace.Duplicate {
		return c.Twin == i
	}
	if c.Vector != nil {
		return slices.ContainsFunc(c.Vector.Sum, func(t trace.Term) bool { return t.Candidate == i })
	}
	return s.standIn == i
}

func verdictText(v trace.Verdict) string {
	switch v {
	case trace.Kept:
		return "✓ keep"
	case trace.Duplicate:
		return "✕ same"
	default:
		return "✕ drop"
	}
}

func (s *Panes) candidate(r widget.Rect, l listLayout, e evidence, i int, c *trace.Candidate) {
	u, t, p := s.u, s.u.Theme, s.p
	id, current, decided := "candidate/"+strconv.Itoa(i), i == p.Index && !p.Pruner.On, i < p.Decided() || p.Trial.Shown
	hue, shown, box := s.hue(c.Verdict), 1.0, r.Inset(0, 1)
	switch audit := p.Pruner.Audit; {
	case current:
		if shown = s.verdictIn(); !decided {
			shown = 0
		}
		u.Card(box, 6, theme.Mix(t.Current.Soft, hue.Soft, shown), theme.Mix(t.Current.Ink, hue.Ink, shown))
	case audit != nil && !audit.Representative && audit.Victim == i:
		u.Card(box, 6, t.Dropped.Soft, t.Dropped.Ink)
	case s.backs(i) && c.Verdict == trace.Kept:
		u.Fill(box, 6, t.Kept.Soft)
	case s.backs(i) || u.Hovered(id):
		u.Fill(box, 6, t.Well)
	}

	line, reasons, ink := r, l.evidenceIn(r), t.Ink
	if l.stacked {
		line.CutBottom(24)
		reasons = reasons.CutBottom(26)
	}
	if !decided && !current && !p.Pruner.On {
		ink = t.Muted
	}
	u.Text(line.CutLeft(l.number).Inset(7, 0), strconv.Itoa(i+1), theme.Small, t.Muted, widget.Right)
	if label := line.CutLeft(l.label); s.drawsForests() {
		s.forest(label, p.Head.Bag, c.Forest, ink, 1)
	} else if text := u.Text(label, c.Label, theme.Body.Shrink(c.Label, label.W-6, 11), ink, widget.Left); decided && c.Verdict != trace.Kept {
		u.Fill(widget.Rect{X: text.X, Y: text.Centre().Y + 1, W: text.W * shown, H: 1}, 0, theme.Fade(hue.Ink, 0.8*min(1, 9*shown)))
	}
	if l.weight > 0 {
		u.Text(line.CutLeft(l.weight), c.Weight.String(), theme.Body, ink, widget.Centre)
	}
	node := host.Node{ID: id, Parent: listID, Role: "option", Name: p.Run.Describe(c), State: "selected", On: current}
	click := func() { s.jump(p.Run.StepOf(p.Cell, i)) }
	switch verdict := line.CutLeft(l.verdict).Inset(4, 0); {
	case p.Pruner.On:
		node.Role, node.State, node.On, node.TabStop, node.Parent = "checkbox", "checked", slices.Contains(p.Pruner.Keep, i), true, ""
		click = func() { p.Choose(i) }
		s.checkbox(verdict, node.On)
	case decided:
		u.Text(verdict, verdictText(c.Verdict), font.Face{Size: 13, Bold: true}, theme.Fade(hue.Ink, shown), widget.Left)
		node.Name += ": " + string(c.Verdict)
	case current:
		u.Text(verdict, "?", theme.Strong, t.Current.Ink, widget.Centre)
	}
	e.row(reasons, i, c, decided)
	u.Add(widget.Region{Node: node, Rect: r, Topic: widget.Topic{Kind: candidateTopic, Index: i}, Click: click})
}

func (s *Panes) checkbox(r widget.Rect, on bool) {
	t, box := s.u.Theme, r.CutLeft(20).Centre().Around(18, 18)
	if !on {
		s.u.Card(box, 4, t.Panel, t.Edge)
		return
	}
	s.u.Fill(box, 4, t.Kept.Ink)
	s.u.Text(box, "✓", theme.Small, t.OnInk, widget.Centre)
	s.u.Text(r.Inset(3, 0), "keep", theme.Small, t.Kept.Ink, widget.Left)
}
