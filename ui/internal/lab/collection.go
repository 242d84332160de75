package lab

import (
	"fmt"
	"math"
	"slices"

	"repsets/core/document"
	"repsets/core/sepcoll"
	"repsets/core/session"
	"repsets/ui/internal/chart"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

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

// rebuild changes how the collection is made, after which no set of the old one is still removed.
func (l *Lab) rebuild(gesture string, change func(c *document.Collection)) {
	l.watch = watch{}
	l.app.Adjust(gesture, func(d *document.Document) error {
		c := &d.Lab.Collection
		change(c)
		c.P = min(c.P, c.N)
		c.Q = min(c.Q, c.N-c.P)
		inRange := func(set []int, most int) []int {
			set = slices.DeleteFunc(set, func(e int) bool { return e >= c.N })
			return set[:min(len(set), most)]
		}
		c.A, c.B, c.Removed = inRange(c.A, c.P), inRange(c.B, c.Q), nil
		return nil
	})
}

func (l *Lab) settings() widget.Bar {
	c := l.app.Doc.Lab.Collection
	number := func(name string, value, least, most int, field func(*document.Collection) *int) widget.Control {
		return widget.Number{Label: name, Value: value, Min: least, Max: most, Set: func(v int) {
			l.rebuild("", func(c *document.Collection) { *field(c) = v })
		}}
	}
	title := c.Construction
	for _, known := range constructions() {
		if known.name == c.Construction {
			title = known.title
		}
	}
	bar := widget.Bar{
		number("n", c.N, 1, session.MaxUniverse, func(c *document.Collection) *int { return &c.N }),
		number("p", c.P, 0, c.N, func(c *document.Collection) *int { return &c.P }),
		number("q", c.Q, 0, c.N-c.P, func(c *document.Collection) *int { return &c.Q }),
		widget.Menu{Button: widget.Button{Name: "Construction", Label: title + " ▾", Min: 110}, Items: func() (items []widget.Item) {
			for _, known := range constructions() {
				items = append(items, widget.Item{Label: known.title, Detail: known.detail, Checkable: true, On: known.name == c.Construction, Do: func() {
					l.rebuild("", func(c *document.Collection) { c.Construction, c.S = known.name, max(c.S, 2) })
				}})
			}
			return items
		}},
	}
	if c.Construction == session.Split {
		bar = append(bar, number("s", max(c.S, 1), 1, max(c.P+c.Q, 1), func(c *document.Collection) *int { return &c.S }))
	}
	text := fmt.Sprintf("x = %.2f", l.density())
	return append(bar, widget.Stretch{Control: widget.Slider{
		Name: "x", Label: text, Text: text, Value: l.density(), Min: 0.05, Max: 0.95, Step: 0.05, Length: 130,
		Set: func(x float64) { l.rebuild("x", func(c *document.Collection) { c.X = x }) },
	}})
}

// density is the bench's x, which a document may leave to the construction.
func (l *Lab) density() float64 {
	c := l.app.Doc.Lab.Collection
	if c.X == 0 && c.P > 0 && c.Q > 0 {
		return float64(c.P) / float64(c.P+c.Q)
	}
	return widget.Clamp(c.X, 0.05, 0.95)
}

// SettingsHeight is what Settings takes at a width.
func (l *Lab) SettingsHeight(width float64) float64 { return 50 + l.settings().Height(l.u, width-24) }

// Settings is the pane with n, p, q, x and the construction.
func (l *Lab) Settings(r widget.Rect) {
	l.settings().Draw(l.u, l.u.Pane(r, "settings", "Separating collection", "", nil))
}

// Plot is the pane that sets size and degree against x, measured beside the formula.
func (l *Lab) Plot(r widget.Rect) {
	u, t, c, samples := l.u, l.u.Theme, l.app.Doc.Lab.Collection, l.app.Sweep()
	r = u.Pane(r, "plot", "The trade-off in x", "dashed: the formula", nil)
	if samples == nil {
		u.CutText(&r, "plot/waiting", "Measuring…", theme.Body, t.Muted)
		return
	}
	plot := chart.Chart{Title: "Against x:", Cursor: l.density()*20 - 1, Series: []chart.Series{
		{Name: "size", Colour: t.First.Ink, Marker: "■"}, {Name: "degree |χ(A)|", Colour: t.Second.Ink, Marker: "▲"},
		{Name: "size × degree", Colour: t.Ink, Dashed: true}, {Colour: t.First.Ink, Dashed: true}, {Colour: t.Second.Ink, Dashed: true},
	}}
	for _, s := range samples {
		plot.Labels = append(plot.Labels, fmt.Sprintf("%.2f", s.X))
		for i, v := range []float64{s.Measured.Size, s.Measured.Degree, s.Formula.Size * s.Formula.Degree, s.Formula.Size, s.Formula.Degree} {
			plot.Series[i].Values = append(plot.Series[i].Values, v)
		}
	}
	// The formula runs away at both ends, and would flatten the part that matters.
	plot.Top = 30 * slices.Min(plot.Series[2].Values)
	for _, v := range plot.Series[0].Values {
		plot.Top = max(plot.Top, v)
	}
	if f := (sepcoll.Params{N: c.N, P: c.P, Q: c.Q, X: l.density()}).Formula(); c.P+c.Q > 0 && f.Size > 0 {
		text := fmt.Sprintf("Formula here: size %.4g, degree %.4g. Their product is %.3f to the power p+q.", f.Size, f.Degree, math.Pow(f.Size*f.Degree, 1/float64(c.P+c.Q)))
		note := r.CutBottom(widget.Height(text, theme.Small, r.W) + 2)
		u.CutText(&note, "plot/formula", text, theme.Small, t.Muted)
	}
	plot.Draw(u, r)
}
