package widget

// Gap is the space between controls, and between panes.
const Gap = 8

// Bar is a row of controls that wraps onto more rows where it must.
type Bar []Control

// Spring takes up what its row has to spare.
type Spring struct{}

// Width implements Control.
func (Spring) Width(*UI) float64 { return 0 }

// Draw implements Control.
func (Spring) Draw(*UI, Rect) {}

// Stretch is a control that takes up what its row has to spare.
type Stretch struct{ Control }

// Custom is a control that a view draws itself.
type Custom struct {
	W     float64
	Paint func(Rect)
}

// Width implements Control.
func (c Custom) Width(*UI) float64 { return c.W }

// Draw implements Control.
func (c Custom) Draw(_ *UI, r Rect) { c.Paint(r) }

const barGap = 6

// Width is that of the bar on one row.
func (b Bar) Width(u *UI) float64 {
	w := 0.0
	for _, c := range b {
		w += c.Width(u) + barGap
	}
	return max(w-barGap, 0)
}

func (b Bar) rows(u *UI, width float64) []Bar {
	var rows []Bar
	start, used := 0, 0.0
	for i, c := range b {
		w := c.Width(u)
		if i > start && used+w > width+0.5 && w > 0 {
			rows, start, used = append(rows, b[start:i]), i, 0
		}
		used += w + barGap
	}
	if start < len(b) {
		rows = append(rows, b[start:])
	}
	return rows
}

// Height is that of the bar when it wraps at the width.
func (b Bar) Height(u *UI, width float64) float64 {
	return max(float64(len(b.rows(u, width)))*(u.Unit()+barGap)-barGap, 0)
}

// Draw lays the bar out from the top of r.
func (b Bar) Draw(u *UI, r Rect) {
	for i, row := range b.rows(u, r.W) {
		line := Rect{r.X, r.Y + float64(i)*(u.Unit()+barGap), r.W, u.Unit()}
		spare, takers := max(r.W-row.Width(u), 0), 0.0
		for _, c := range row {
			if elastic(c) {
				takers++
			}
		}
		for _, c := range row {
			w := c.Width(u)
			if elastic(c) {
				w += spare / takers
			}
			c.Draw(u, line.CutLeft(w))
			line.CutLeft(barGap)
		}
	}
}

func elastic(c Control) bool {
	switch c.(type) {
	case Spring, Stretch:
		return true
	}
	return false
}

// CutBar draws the bar at the top of r, and removes it and a gap from r.
func (u *UI) CutBar(r *Rect, b Bar) {
	if len(b) > 0 {
		b.Draw(u, r.CutTop(b.Height(u, r.W)))
		r.CutTop(barGap)
	}
}
