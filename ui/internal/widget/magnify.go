package widget

// Magnifier maps between what a view draws and where that appears: Factor times as large, about Origin.
type Magnifier struct {
	Origin Point
	Factor float64
}

func (m Magnifier) point(p Point) Point { return m.Origin.Towards(p, m.Factor) }

// ToScreen is where a rectangle that is drawn under the magnifier appears.
func (m Magnifier) ToScreen(r Rect) Rect {
	corner := m.point(Point{r.X, r.Y})
	return Rect{corner.X, corner.Y, r.W * m.Factor, r.H * m.Factor}
}

// FromScreen is its inverse.
func (m Magnifier) FromScreen(r Rect) Rect { return Magnifier{m.Origin, 1 / m.Factor}.ToScreen(r) }

// Magnify calls draw, and enlarges all that it has painted and added. draw must add no text field.
func (u *UI) Magnify(m Magnifier, draw func()) {
	if m.Factor == 1 {
		draw()
		return
	}
	ops, regions, clip := len(u.ops), len(u.regions), u.clip
	u.clip = m.FromScreen(clip)
	u.magnified = true
	draw()
	u.magnified = false
	u.clip = clip
	for i := ops; i < len(u.ops); i++ {
		op := &u.ops[i]
		op.Rect = m.ToScreen(op.Rect)
		op.From = m.point(op.From)
		op.To = m.point(op.To)
		op.Radius *= m.Factor
		op.Face.Size *= m.Factor
		if op.Width > 1 { // A hairline stays one.
			op.Width *= m.Factor
		}
	}
	for i := regions; i < len(u.regions); i++ {
		u.regions[i].Rect = m.ToScreen(u.regions[i].Rect)
	}
}
