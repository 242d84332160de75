package lab

import (
	"fmt"
	"math"
	"slices"

	"repsets/core/sepcoll"
	"repsets/core/session"
	"repsets/ui/internal/app"
	"repsets/ui/internal/chart"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// Collections is the panes of the bench for separating collections.
type Collections struct{ *stage.Stage }

type construction struct{ name, title, detail string }

func constructions() []construction {
	return []construction{
		{session.Verified, "Verified", "greedy, checked on every pair"},
		{session.Random, "Random", "each element with chance x"},
		{session.Hashed, "Hashed", "universe reduction"},
		{session.Split, "Split", "interval by interval"},
		{session.Lopsided, "Lopsided", "universal, at x = p/(p+q)"},
		{session.AllSets, "All p-sets", "the extreme x → 0"},
		{session.Complements, "All complements", "the extreme x → 1"},
	}
}

func (l Collections) rebuild(action edit.Action) { l.Desk.Builder.Change(action, app.AboutWhole) }

func (l Collections) settings() widget.Bar {
	c := l.Desk.Doc.Lab.Collection
	number := func(name string, value, least, most int, action func(int) edit.Action) widget.Control {
		return widget.Number{ID: "collection/" + name, Label: name, Value: value, Min: least, Max: most, Set: func(v int) { l.rebuild(action(v)) }}
	}
	title := c.Construction
	for _, known := range constructions() {
		if known.name == c.Construction {
			title = known.title
		}
	}
	bar := widget.Bar{
		number("n", c.N, 1, session.MaxUniverse, edit.SetUniverse),
		number("p", c.P, 0, session.MaxUniverse-c.Q, edit.SetSizeOfA),
		number("q", c.Q, 0, session.MaxUniverse-c.P, edit.SetSizeOfB),
		widget.Menu{Button: widget.Button{ID: "collection/construction", Name: "Construction", Label: title + " ▾", Min: 110}, Items: func() (items []widget.Item) {
			for _, known := range constructions() {
				items = append(items, widget.Item{Label: known.title, Detail: known.detail, Checkable: true, On: known.name == c.Construction, Do: func() {
					l.rebuild(edit.SetConstruction(known.name))
				}})
			}
			return items
		}},
	}
	if c.Construction == session.Split {
		bar = append(bar, number("s", max(c.S, 1), 1, max(c.P+c.Q, 1), edit.SetPartSize))
	}
	return bar
}

func (l Collections) slider() widget.Slider {
	text := fmt.Sprintf("x = %.2f", l.density())
	return widget.Slider{
		ID: "collection/x", Name: "x", Label: text, Text: text, Value: l.density(), Min: 0.05, Max: 0.95, Step: 0.05, Length: 130,
		Set: func(x float64) { l.rebuild(edit.SetCollectionDensity(x)) },
	}
}

// density is the bench's x, which a document may leave to the construction.
func (l Collections) density() float64 {
	c := l.Desk.Doc.Lab.Collection
	if c.X == 0 && c.P > 0 && c.Q > 0 {
		return float64(c.P) / float64(c.P+c.Q)
	}
	return widget.Clamp(c.X, 0.05, 0.95)
}

// SettingsHeight is what Settings takes at a width.
func (l Collections) SettingsHeight(width float64) float64 {
	return 50 + l.settings().Height(l.U, width-24)
}

// Settings is the pane with n, p, q and the construction.
func (l Collections) Settings(r widget.Rect) {
	l.settings().Draw(l.U, l.U.Pane(r, "settings", "Separating collection", "", nil))
}

// Plot is the pane that sets size and degree against x, measured beside the formula. It has the slider for x.
func (l Collections) Plot(r widget.Rect) {
	u, t, c, samples := l.U, l.U.Theme, l.Desk.Doc.Lab.Collection, l.Desk.Builder.Sweep()
	r = u.Pane(r, "plot", "The trade-off in x", "dashed: the formula", nil)
	l.slider().Draw(u, r.CutTop(u.Target(26)))
	if len(samples) == 0 {
		text := "Measuring…"
		if samples != nil {
			text = "This construction cannot be measured at these sizes."
		}
		u.CutText(&r, "plot/waiting", text, theme.Body, t.Muted)
		return
	}
	plot := chart.Chart{Title: "Against x:", Cursor: l.density()*20 - 1, Series: []chart.Series{
		{Name: "size", Colour: t.First.Ink, Marker: "■"}, {Name: "degree |χ(A)|", Colour: t.Second.Ink, Marker: "▲"},
		{Name: "size × degree", Colour: t.Ink, Marker: "●"},
		{Colour: t.First.Ink, Dashed: true}, {Colour: t.Second.Ink, Dashed: true}, {Colour: t.Ink, Dashed: true},
	}}
	for _, s := range samples {
		plot.Labels = append(plot.Labels, fmt.Sprintf("%.2f", s.X))
		m, f := s.Measured, s.Formula
		for i, v := range []float64{m.Size, m.Degree, m.Size * m.Degree, f.Size, f.Degree, f.Size * f.Degree} {
			plot.Series[i].Values = append(plot.Series[i].Values, v)
		}
	}
	// The formula runs away at both ends, and would flatten the part that matters.
	plot.Top = 30 * slices.Min(plot.Series[5].Values)
	for _, v := range plot.Series[2].Values {
		plot.Top = max(plot.Top, v)
	}
	if f := (sepcoll.Params{N: c.N, P: c.P, Q: c.Q, X: l.density()}).Formula(); c.P+c.Q > 0 && f.Size > 0 {
		text := fmt.Sprintf("Formula here: size %.4g, degree %.4g. Their product is %.3f to the power p+q.", f.Size, f.Degree, math.Pow(f.Size*f.Degree, 1/float64(c.P+c.Q)))
		note := r.CutBottom(widget.Height(text, theme.Small, r.W) + 2)
		u.CutText(&note, "plot/formula", text, theme.Small, t.Muted)
	}
	plot.Draw(u, r)
}
