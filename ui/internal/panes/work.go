package panes

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/chart"
	"repsets/ui/internal/font"
	"repsets/ui/internal/method"
	"repsets/ui/internal/widget"
)

// work charts the counted work against k. On its scale a growth of bᵏ is a straight line, so slopes can be compared with the paper's.
func (c comparison) work(r widget.Rect) {
	u, info, lines := c.U, c.P.Run.Info, c.Desk.Comparison.Work()
	plot := chart.Chart{Title: "Operations, on a log scale", Cursor: -1}
	var split []float64
	points := 2
	for _, line := range lines {
		series := c.workSeries(line)
		plot.Series = append(plot.Series, series)
		points = max(points, len(line.Work))
		if line.Collection == solve.SplitCollection {
			split = series.Values
		}
	}
	for i := range points {
		plot.Labels = append(plot.Labels, strconv.Itoa(info.MinK+i))
	}
	plot.Labels[0] = "k = " + plot.Labels[0]
	if at := c.Desk.Doc.K - info.MinK; at < points {
		plot.Cursor = float64(at)
	}
	plot.Bottom, plot.Top = scaleOf(plot.Series)
	plot.Series = append(plot.Series, chart.Series{
		Name: fmt.Sprintf("The paper's slope ×%v", info.Growth), Colour: u.Theme.Ink, Dashed: true, Values: slope(split, info.Growth, points),
	})

	status, face := c.workStatus(lines), font.Face{Size: 12}
	box := r.CutBottom(max(widget.Height(status, face, r.W), 2*face.Line()))
	u.Paragraph(box, status, face, u.Theme.Muted)
	u.Note("work/status", "paragraph", status, box)
	plot.Draw(u, r)
}

func (c comparison) workSeries(line *app.WorkLine) chart.Series {
	m, _ := method.Named(line.Method) // The catalogue has named it.
	series := chart.Series{Name: m.Title, Colour: m.Hue(c.U.Theme).Ink, Marker: m.Marker}
	if line.Collection != solve.CheapestCollection {
		series.Name += ", " + method.CollectionName(line.Collection)
	}
	if line.Collection == solve.SplitCollection {
		series.Colour = c.U.Theme.Current.Ink
		series.Marker = "◆"
	}
	for _, work := range line.Work {
		series.Values = append(series.Values, float64(work))
	}
	if factor := growth(series.Values); factor > 0 {
		series.Name += fmt.Sprintf(" ×%.1f", factor)
	}
	return series
}

// growthSteps is how many steps of k a line's growth is taken over.
const growthSteps = 3

// growth is the mean factor from one value to the next, in the last steps up to the largest. It is 0 if there are none.
func growth(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	last := slices.Index(values, slices.Max(values))
	first := max(last-growthSteps, 0)
	if first == last || values[first] == 0 {
		return 0
	}
	return math.Pow(values[last]/values[first], 1/float64(last-first))
}

// slope is that many values that grow by a factor, through the largest of some others.
func slope(through []float64, factor float64, points int) (values []float64) {
	if len(through) == 0 {
		return nil
	}
	at := slices.Index(through, slices.Max(through))
	for i := range points {
		values = append(values, through[at]*math.Pow(factor, float64(i-at)))
	}
	return values
}

// scaleOf is the power of ten under the least value, and the largest value.
func scaleOf(all []chart.Series) (bottom, top float64) {
	var values []float64
	for _, series := range all {
		values = append(values, series.Values...)
	}
	if len(values) == 0 {
		return 0, 0
	}
	return math.Pow(10, math.Floor(math.Log10(slices.Min(values)))), slices.Max(values)
}

func (c comparison) workStatus(lines []*app.WorkLine) string {
	const key = "× is how many times more work each further k costs, near the top of a line. "
	for _, line := range lines {
		if line.Counting {
			return key + fmt.Sprintf("Counting k = %d…", c.P.Run.Info.MinK+len(line.Work))
		}
	}
	if slices.ContainsFunc(lines, func(line *app.WorkLine) bool { return line.Failed }) {
		return key + "A line ends early where its next run needs more than a few seconds, or too much memory."
	}
	return key + "A small graph soon runs out of paths, and pruning cannot pay. For a larger one, see Examples, Generate."
}
