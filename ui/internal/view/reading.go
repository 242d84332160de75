package view

import (
	"cmp"
	"fmt"

	"repsets/core/graph"
	"repsets/core/session"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// askReading shows each way to read a file as a card, and opens the one that is clicked.
func (s fileDialogs) askReading(f app.Incoming, question *session.Opened) (stillOpen func() bool) {
	const cardWidth, cardHeight = 250, 250
	u, choices := s.u, question.Choices
	s.dirty = true
	s.open(widget.Dialog{ID: "reading", Title: "Which graph is meant?", Width: 36 + (cardWidth+gap)*float64(widget.Clamp(len(choices), 2, 3)), Body: func(r *widget.Rect) {
		u.CutText(r, "reading/why", f.Name+": "+app.Explain(question.Notices), theme.Body, u.Theme.Ink)
		across := max(int((r.W+gap)/(cardWidth-60)), 1)
		across = min(across, max(len(choices), 2))
		var row widget.Rect
		for i := range choices {
			if i%across == 0 {
				row = r.CutTop(cardHeight)
				r.CutTop(gap)
			}
			s.readingCard(row.CutLeft((r.W+gap)/float64(across)-gap), i, &choices[i], func() { s.openAs(f, choices[i].Options) })
			row.CutLeft(gap)
		}
		u.CutBar(r, widget.Bar{
			widget.Button{ID: "reading/options", Label: "Other options…", Do: func() { s.askOptions(f) }},
			widget.Spring{}, widget.Button{ID: "reading/cancel", Label: "Cancel", Do: s.close},
		})
	}})
	return func() bool { return s.dialogID == "reading" || s.dialogID == "options" }
}

// listNotices shows in full what was said of each of several files.
func (s fileDialogs) listNotices(notices []app.Notice) {
	u := s.u
	s.open(widget.Dialog{ID: "opened", Title: "About these files", Width: 620, Text: true, Body: func(r *widget.Rect) {
		for i, n := range notices {
			id, ink := fmt.Sprint("opened/", i), u.Theme.Ink
			if n.Error {
				ink = u.Theme.Dropped.Ink
			}
			u.CutText(r, id, n.Text, theme.Body, ink)
			if n.Action != "" {
				u.CutBar(r, widget.Bar{widget.Button{ID: id + "/action", Label: n.Action, Do: n.Do}})
			}
		}
	}})
}

func (s fileDialogs) readingCard(r widget.Rect, i int, choice *session.Choice, open func()) {
	u, d := s.u, &choice.Drawing
	id, title := fmt.Sprint("reading/", i), "Open "+choice.Title
	counts := words.Count(d.N(), "vertex") + ", " + words.Count(len(d.Edges), map[bool]string{false: "edge", true: "arc"}[d.Directed])
	if d.Weighted() {
		var total graph.Weight
		for _, e := range d.Edges {
			total = total.Plus(e.W)
		}
		counts += fmt.Sprint(", weighing ", total)
	}
	border := u.Theme.Border
	if u.Hovered(id) {
		border = u.Theme.Current.Ink
	}
	u.Card(r, 10, u.Theme.Panel, border)
	u.Add(widget.Region{Node: host.Node{ID: id, Role: "button", Name: title, Hint: counts, TabStop: true}, Rect: r, Click: open})
	r = r.Inset(10, 8)
	u.Text(r.CutBottom(20), counts, theme.Small.Shrink(counts, r.W, 10), u.Theme.Muted, widget.Centre)
	u.Paragraph(r.CutTop(40), title, theme.Strong, u.Theme.Current.Ink)
	if len(d.Positions) == 0 {
		u.Text(r, "too large to sketch", theme.Small, u.Theme.Muted, widget.Centre)
		return
	}
	labelledGraph(u, r.Inset(16, 14), d)
}

func (s fileDialogs) openAs(f app.Incoming, options session.Options) {
	f.Options, f.Settled = options, true
	s.showDesk()
	s.app.Files.Open(f)
}

// askOptions lets the user settle what a file leaves open, and reads it again.
func (s fileDialogs) askOptions(f app.Incoming) {
	u, opt := s.u, &f.Options
	setting := func(r *widget.Rect, id, name string, value *string, choices ...string) {
		row := r.CutTop(u.Unit())
		r.CutTop(6)
		u.Text(row.CutLeft(row.W/2), name, theme.Body, u.Theme.Ink, widget.Left)
		widget.Menu{Button: widget.Button{ID: "options/" + id, Name: name, Label: cmp.Or(*value, "by content") + " ▾"}, Items: func() (items []widget.Item) {
			for _, choice := range append([]string{""}, choices...) {
				items = append(items, widget.Item{Label: cmp.Or(choice, "by content"), Checkable: true, On: choice == *value, Do: func() { *value = choice }})
			}
			return items
		}}.Draw(u, row)
	}
	s.open(widget.Dialog{ID: "options", Title: "How to read " + f.Name, Width: 440, Body: func(r *widget.Rect) {
		setting(r, "format", "Format", &opt.Format, s.app.Files.Formats().Readable...)
		setting(r, "encoding", "Encoding", &opt.Encoding, "utf-8", "utf-16le", "utf-16be", "windows-1252", "windows-1250", "windows-1251", "macintosh")
		setting(r, "header", "Header row", &opt.Header, "yes", "no")
		setting(r, "decimal", "Decimal mark", &opt.Decimal, ".", ",")
		row := r.CutTop(u.Unit())
		r.CutTop(6)
		u.Text(row.CutLeft(row.W/2), "Weights from", theme.Body, u.Theme.Ink, widget.Left)
		widget.Field{ID: "options/weight", Name: "Attribute or column of the weights, or none", Value: opt.Weight, Change: func(text string) { opt.Weight = text }}.Draw(u, row)
		u.CutBar(r, widget.Bar{
			widget.Toggle("options/directed", "Directed", opt.Directed, func() { opt.Directed, opt.Undirected = !opt.Directed, false }),
			widget.Toggle("options/undirected", "Undirected", opt.Undirected, func() { opt.Directed, opt.Undirected = false, !opt.Undirected }),
			widget.Spring{}, widget.Button{ID: "options/open", Label: "Open", Primary: true, Do: func() { s.openAs(f, *opt) }},
		})
	}})
}
