package panes

import (
	"slices"

	"repsets/ui/internal/chart"
	"repsets/ui/internal/method"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/widget"
)

// comparison sets the methods side by side, row by row: the largest family
// beside its bound or, along a decomposition, the size of each node's whole table.
type comparison struct{ *stage.Stage }

// charts is the choice between the two charts, where the problem has a k for the second.
func (c comparison) charts() widget.Bar {
	p := c.P
	if !c.hasWork() || c.Desk.Sealed {
		return nil
	}
	return widget.Bar{widget.Choice{ID: "charts", Name: "Chart", Options: []widget.Button{
		{Label: "Sets kept", On: !p.ChartsWork, Do: func() { p.ChartsWork = false }},
		{Label: "Work against k", On: p.ChartsWork, Do: func() { p.ChartsWork = true }},
	}}}
}

func (c comparison) hasWork() bool { return c.P.Run.Info.Growth > 0 }

func (c comparison) draw(r widget.Rect) {
	if c.P.ChartsWork && c.hasWork() {
		c.work(r)
		return
	}
	run := c.P.Run
	o := &run.Outline
	alongTree := len(o.Tree) > 0
	plot := chart.Chart{Title: "Sets in the fullest cell of each row", Cursor: -1}
	switch {
	case alongTree:
		plot.Title = "Sets in the table of each node"
	case len(o.Cells) == 1:
		plot.Title = "Sets kept"
	}
	bound := chart.Series{Name: "Linear's bound", Colour: c.U.Theme.Ink, Dashed: true}
	for _, row := range o.Rows {
		plot.Labels = append(plot.Labels, row.Label)
		bound.Values = append(bound.Values, float64(row.Bound))
	}
	if c.P.InCell() {
		plot.Cursor = float64(o.Cells[c.P.Cell].Row)
	}
	for _, m := range method.All {
		if m.Marker != "" && slices.Contains(run.Info.Methods, m.Name) {
			series := c.series(m, alongTree)
			plot.Series = append(plot.Series, series)
			for len(plot.Labels) < len(series.Values) { // Auto may stop before the plain program does.
				plot.Labels = append(plot.Labels, "")
			}
		}
	}
	if !alongTree && slices.ContainsFunc(bound.Values, func(v float64) bool { return v > 0 }) {
		plot.Series = append(plot.Series, bound)
	}
	plot.DrawWithNumbers(c.U, r)
}

func (c comparison) series(m *method.Method, alongTree bool) chart.Series {
	series := chart.Series{Name: m.Title, Colour: m.Hue(c.U.Theme).Ink, Marker: m.Marker}
	sizes := c.Desk.Comparison.Sizes(m.Name)
	switch {
	case sizes.Failure != nil && sizes.Failure.Refused:
		series.Missing = "does not apply here"
	case sizes.Failure != nil:
		series.Missing = "out of reach"
	case !sizes.Ready:
		series.Missing = "counting"
	}
	for _, row := range sizes.Rows {
		size := row.Largest
		if alongTree {
			size = row.Total
		}
		series.Values = append(series.Values, float64(size))
	}
	return series
}
