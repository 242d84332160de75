package panes

import (
	"slices"

	"repsets/core/solve"
	"repsets/ui/internal/chart"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// chart compares the methods row by row: the largest family beside its bound
// or, along a decomposition, the size of each node's whole table.
func (s *Panes) chart(r widget.Rect) {
	t, run := s.u.Theme, s.p.Run
	o, alongTree := &run.Outline, len(run.Outline.Tree) > 0
	c := chart.Chart{Title: "Largest family in each row", Cursor: -1}
	if alongTree {
		c.Title = "Table size along the tree"
	}
	bound := chart.Series{Name: "C(p+q, p)", Colour: t.Ink, Dashed: true}
	for _, row := range o.Rows {
		c.Labels, bound.Values = append(c.Labels, row.Label), append(bound.Values, float64(row.Bound))
	}
	if s.p.InCell() {
		c.Cursor = float64(o.Cells[s.p.Cell].Row)
	}
	styles := map[solve.Method]chart.Series{
		solve.None: {Colour: t.Dropped.Ink, Marker: "✕"}, solve.Separating: {Colour: t.Second.Ink, Marker: "▲"},
		solve.Linear: {Colour: t.First.Ink, Marker: "■"}, solve.Witness: {Colour: t.Kept.Ink, Marker: "●"},
	}
	for _, method := range []solve.Method{solve.None, solve.Separating, solve.Linear, solve.Witness} {
		if !slices.Contains(run.Info.Methods, method) {
			continue
		}
		series, sizes := styles[method], s.app.Sizes(method)
		switch series.Name = words.Capital(string(method)); {
		case sizes.Failed:
			series.Name += " (out of reach)"
		case !sizes.Ready:
			series.Name += "…"
		}
		for i, row := range sizes.Rows {
			if i == len(c.Labels) { // Auto may stop before the plain program does
				c.Labels = append(c.Labels, "")
			}
			size := row.Largest
			if alongTree {
				size = row.Total
			}
			series.Values = append(series.Values, float64(size))
		}
		c.Series = append(c.Series, series)
	}
	if !alongTree && slices.ContainsFunc(bound.Values, func(v float64) bool { return v > 0 }) {
		c.Series = append(c.Series, bound)
	}
	c.Draw(s.u, r)
}
