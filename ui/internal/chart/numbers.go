package chart

import (
	"slices"
	"strconv"

	"repsets/ui/host"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	numbersLine = 20
	// leastPlot is the height under which lines say less than the numbers alone.
	leastPlot = 110
)

// DrawWithNumbers draws the chart with a table of its values. One with a single label is drawn as bars.
func (c Chart) DrawWithNumbers(u *widget.UI, r widget.Rect) {
	c.mirror(u, r)
	u.Text(r.CutTop(20).Inset(2, 0), c.Title, theme.Small, u.Theme.Ink, widget.Left)
	names := 0.0
	for _, s := range c.Series {
		names = max(names, theme.Small.Width(s.Name)+38)
	}
	if len(c.Labels) == 1 {
		c.bars(u, r, names)
		return
	}
	heads, columns := c.columns(r.W - names)
	tableWidth := names + float64(len(heads))*columns
	tableHeight := float64(len(c.Series)+1) * numbersLine
	var table widget.Rect
	if r.W-tableWidth > 300 {
		table = r.CutRight(tableWidth)
		r.CutRight(12)
	} else {
		table = r.CutBottom(min(tableHeight, r.H))
	}
	if r.H >= leastPlot*0.7 {
		c.plot(u, r)
	} else {
		table.Y = r.Y
	}
	c.table(u, table, names, heads, columns)
}

// columns heads the table: with every label if they fit in the width, and otherwise with two summaries.
func (c Chart) columns(width float64) (heads []string, pitch float64) {
	pitch = 44
	for _, label := range c.Labels {
		pitch = max(pitch, theme.Tiny.Width(label)+10)
	}
	if float64(len(c.Labels))*pitch <= width {
		return c.Labels, pitch
	}
	return []string{"most", "in all"}, 60
}

func (c Chart) table(u *widget.UI, r widget.Rect, names float64, heads []string, pitch float64) {
	t := u.Theme
	line := r.CutTop(numbersLine)
	line.CutLeft(names)
	for _, head := range heads {
		u.Text(line.CutLeft(pitch), head, theme.Tiny, t.Muted, widget.Right)
	}
	for i, s := range c.Series {
		line = r.CutTop(numbersLine)
		u.Fill(widget.Rect{X: line.X, Y: line.Y, W: names + pitch*float64(len(heads)), H: 1}, 0, t.Border)
		values, text := s.Values, s.Name+":"
		if len(heads) != len(c.Labels) && len(values) > 0 {
			values = []float64{slices.Max(values), sum(values)}
		}
		whole := line
		s.key(u, line.CutLeft(names))
		u.Text(line, s.Missing, theme.Small.Shrink(s.Missing, line.W, 9), t.Muted, widget.Left)
		for _, v := range values {
			text += " " + words.Short(int64(v))
			u.Text(line.CutLeft(pitch), words.Short(int64(v)), theme.Small, t.Ink, widget.Right)
		}
		u.Note("chart/numbers/"+strconv.Itoa(i), "note", text+s.excuse(), whole)
	}
}

func (s Series) excuse() string {
	if s.Missing == "" {
		return ""
	}
	return " " + s.Missing
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

// bars draws the first value of each series as a bar with its number.
func (c Chart) bars(u *widget.UI, r widget.Rect, names float64) {
	longest := 1.0
	for _, s := range c.Series {
		if len(s.Values) > 0 {
			longest = max(longest, s.Values[0])
		}
	}
	height := widget.Clamp(r.H/float64(len(c.Series)), 16, 38)
	for i, s := range c.Series {
		line := r.CutTop(height)
		whole, text := line, s.Missing
		s.key(u, line.CutLeft(names))
		if len(s.Values) > 0 {
			text = words.Short(int64(s.Values[0]))
			bar := line.CutLeft(max((line.W-50)*s.Values[0]/longest, 2)).Inset(0, height/6)
			if s.Dashed {
				u.DashedBox(bar, 1.5, s.Colour)
			} else {
				u.Fill(bar, 4, s.Colour)
			}
			line.CutLeft(8)
		}
		u.Text(line, text, theme.Body, u.Theme.Ink, widget.Left)
		u.Add(widget.Region{Node: host.Node{ID: "chart/bar/" + strconv.Itoa(i), Role: "note", Text: s.Name + ": " + text}, Rect: whole, Passive: true})
	}
}
