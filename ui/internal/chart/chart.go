// Package chart draws line charts on a logarithmic scale.
package chart

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// Series is one line. Values below 1 are gaps, and one without a name stays out of the legend.
type Series struct {
	Name   string
	Values []float64
	Colour theme.Colour
	Dashed bool
	Marker string // drawn at each point, so that colour is not the only cue
	// Missing says why there are no values.
	Missing string
}

// Chart is several series over the same labels.
type Chart struct {
	Title  string
	Labels []string
	Series []Series
	Cursor float64 // the index to mark, or −1
	Top    float64 // if set, larger values are left out
	Bottom float64 // if set, the power of ten at which the scale starts, in place of 1
}

// Draw draws the chart in r, and puts its numbers in the mirror.
func (c Chart) Draw(u *widget.UI, r widget.Rect) {
	c.mirror(u, r)
	c.legend(u, &r)
	c.plot(u, r)
}

func (c Chart) mirror(u *widget.UI, r widget.Rect) {
	u.Add(widget.Region{Node: host.Node{ID: "chart", Role: "img", Name: "Chart: " + c.Title, Hint: c.describe()}, Rect: r, Passive: true})
}

func (c Chart) plot(u *widget.UI, r widget.Rect) {
	t := u.Theme
	top := 2.0
	for _, s := range c.Series {
		for _, v := range s.Values {
			top = max(top, v)
		}
	}
	if c.Top > 0 {
		top = min(top, max(c.Top, 2))
	}
	bottom := max(c.Bottom, 1)
	top = max(top, 2*bottom) * 1.25
	axis := r.CutBottom(18)
	r.CutTop(4)
	scale := r.CutLeft(42)
	plot := r.Inset(16, 4)
	x := func(i float64) float64 { return plot.X + plot.W*i/float64(max(len(c.Labels)-1, 1)) }
	y := func(v float64) float64 { return plot.Bottom() - plot.H*math.Log(v/bottom)/math.Log(top/bottom) }

	last := math.Inf(1)
	for decade := bottom; decade < top; decade *= 10 {
		for _, v := range []float64{decade, 2 * decade, 5 * decade} {
			if v < top && last-y(v) >= 16 && (v == decade || y(decade)-y(10*decade) >= 56) {
				last = y(v)
				u.Fill(widget.Rect{X: r.X, Y: last, W: r.W, H: 1}, 0, t.Border)
				u.Text(widget.Rect{X: scale.X, Y: last - 8, W: scale.W - 5, H: 16}, words.Short(int64(min(v, 1e18))), theme.Tiny, t.Muted, widget.Right)
			}
		}
	}
	free := axis.X
	for i, label := range c.Labels {
		label = theme.Tiny.Elide(label, 110)
		w := theme.Tiny.Width(label)
		if left := min(x(float64(i))-w/2, axis.Right()-w); left >= free {
			u.Text(widget.Rect{X: left, Y: axis.Y, W: w, H: axis.H}, label, theme.Tiny, t.Muted, widget.Left)
			free = left + w + 16
		}
	}
	if c.Cursor >= 0 {
		u.Fill(widget.Rect{X: x(c.Cursor) - 3, Y: r.Y, W: 6, H: r.H}, 3, theme.Fade(t.Current.Band, 0.7))
	}
	for _, s := range c.Series {
		s.draw(u, bottom, top, max(len(s.Values)/int(max(plot.W/2, 1)), 1), plot.W/float64(len(c.Labels)) > 18, func(i int, v float64) widget.Point {
			return widget.Point{X: x(float64(i)), Y: y(v)}
		})
	}
}

// draw takes the largest of each stride values, which keeps the peaks of a long series.
func (s Series) draw(u *widget.UI, bottom, top float64, stride int, markers bool, at func(int, float64) widget.Point) {
	var line []widget.Point
	for i := 0; i < len(s.Values); i += stride {
		if v := slices.Max(s.Values[i:min(i+stride, len(s.Values))]); v >= bottom && v <= top {
			line = append(line, at(i, v))
		}
	}
	u.Stroke(line, 2, s.dash(), s.Colour)
	for _, p := range line {
		if markers {
			u.Label(p, s.Marker, theme.Small, s.Colour)
		}
	}
}

func (s Series) dash() float64 {
	if s.Dashed {
		return 5
	}
	return 0
}

func (c Chart) legend(u *widget.UI, r *widget.Rect) {
	line := r.CutTop(20)
	line.CutLeft(u.Text(line.Inset(2, 0), c.Title, theme.Small, u.Theme.Ink, widget.Left).W + 18)
	for _, s := range c.Series {
		if s.Name == "" {
			continue
		}
		w := theme.Small.Width(s.Name) + 42
		if w-12 > line.W {
			line = r.CutTop(19).Inset(2, 0)
		}
		s.key(u, line.CutLeft(w))
	}
}

// key draws a sample of the line, and its name.
func (s Series) key(u *widget.UI, slot widget.Rect) {
	sample := slot.CutLeft(24)
	u.Stroke([]widget.Point{{X: sample.X, Y: sample.Centre().Y}, {X: sample.Right(), Y: sample.Centre().Y}}, 2, s.dash(), s.Colour)
	u.Label(sample.Centre(), s.Marker, theme.Small, s.Colour)
	slot.CutLeft(5)
	u.Text(slot, s.Name, theme.Small, u.Theme.Muted, widget.Left)
}

func (c Chart) describe() string {
	var text strings.Builder
	for _, s := range c.Series {
		text.WriteString(s.Name + ":")
		for _, v := range s.Values[:min(len(s.Values), 60)] {
			text.WriteString(" " + strconv.FormatFloat(v, 'f', 0, 64))
		}
		text.WriteString(s.excuse() + ". ")
	}
	return text.String()
}
