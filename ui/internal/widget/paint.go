package widget

import (
	"math"

	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
)

// OpKind says what an Op paints.
type OpKind uint8

// The kinds of Op.
const (
	OpBox      OpKind = iota // Rect with corners of Radius; filled, or its outline if Width > 0
	OpLine                   // From to To, Width wide
	OpArrow                  // a head with its base at From and its tip at To
	OpText                   // Text with its baseline starting at From
	OpTriangle               // From, To and the corner of Rect, filled
	OpClip                   // later ops stay inside Rect
)

// Op is one entry of a frame's display list.
type Op struct {
	Kind          OpKind
	Colour        theme.Colour
	Rect          Rect
	From, To      Point
	Radius, Width float64
	Face          font.Face
	Text          string
}

// Align places text in its rectangle.
type Align int

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// Fill paints a rectangle with round corners.
func (u *UI) Fill(r Rect, radius float64, c theme.Colour) { u.Outline(r, radius, 0, c) }

// Outline paints the border of a rectangle, inside it.
func (u *UI) Outline(r Rect, radius, width float64, c theme.Colour) {
	if c.A > 0 && !r.Empty() && u.clip.sees(r.X, r.Y, r.X+r.W, r.Y+r.H, 0) {
		u.ops = append(u.ops, Op{Kind: OpBox, Rect: r, Radius: radius, Width: width, Colour: c})
	}
}

// Card paints a filled rectangle with a thin border.
func (u *UI) Card(r Rect, radius float64, fill, border theme.Colour) {
	u.Fill(r, radius, fill)
	u.Outline(r, radius, 1, border)
}

// Disc paints a filled circle.
func (u *UI) Disc(at Point, radius float64, c theme.Colour) { u.Ring(at, radius, 0, c) }

// Ring paints a circle's outline.
func (u *UI) Ring(at Point, radius, width float64, c theme.Colour) {
	u.Outline(at.Around(2*radius, 2*radius), radius, width, c)
}

// DashedRing paints a circle of dashes.
func (u *UI) DashedRing(at Point, radius, width float64, c theme.Colour) {
	dashes := math.Max(6, math.Round(radius*0.8))
	on := func(turn float64) Point {
		sin, cos := math.Sincos(2 * math.Pi * turn / dashes)
		return at.Add(Point{cos, sin}.Times(radius))
	}
	for i := 0.0; i < dashes; i++ {
		u.Line(on(i), on(i+0.55), width, c)
	}
}

// Line paints a segment with flat ends.
func (u *UI) Line(from, to Point, width float64, c theme.Colour) {
	if c.A > 0 && u.clip.sees(smaller(from.X, to.X), smaller(from.Y, to.Y), larger(from.X, to.X), larger(from.Y, to.Y), width) {
		u.ops = append(u.ops, Op{Kind: OpLine, From: from, To: to, Width: width, Colour: c})
	}
}

// Stroke paints the segments between the points, as dashes if dash > 0.
func (u *UI) Stroke(points []Point, width, dash float64, c theme.Colour) {
	phase := 0.0 // how far into the pattern the segment starts
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		length := b.Sub(a).Length()
		if dash == 0 || length > 4000 {
			u.Line(a, b, width, c)
			continue
		}
		for start := -phase; start < length; start += 1.7 * dash {
			if end := min(start+dash, length); end > 0 {
				u.Line(a.Towards(b, max(start, 0)/length), a.Towards(b, end/length), width, c)
			}
		}
		phase = math.Mod(phase+length, 1.7*dash)
	}
}

// Curve samples the quadratic curve from a to b that bends towards control.
func Curve(a, control, b Point) []Point {
	points := make([]Point, 13)
	for i := range points {
		t := float64(i) / float64(len(points)-1)
		points[i] = a.Towards(control, t).Towards(control.Towards(b, t), t)
	}
	return points
}

// Arrow paints an arrowhead.
func (u *UI) Arrow(base, tip Point, c theme.Colour) {
	if c.A > 0 && u.clip.Inset(-20, -20).Contains(tip) {
		u.ops = append(u.ops, Op{Kind: OpArrow, From: base, To: tip, Colour: c})
	}
}

// Text paints one line, centred vertically in r and elided to its width. It returns where the text lies.
func (u *UI) Text(r Rect, s string, face font.Face, c theme.Colour, align Align) Rect {
	if s == "" || r.W <= 0 || u.clip.Empty() || !u.clip.sees(r.X, r.Y, r.X+r.W, r.Y+r.H, face.Size) {
		return Rect{r.X, r.Y, 0, r.H}
	}
	width := face.Width(s)
	if width > r.W+0.01 {
		s = face.Elide(s, r.W)
		width = face.Width(s)
	}
	r.X += (r.W - width) * float64(align) / 2
	r.W = width
	u.ops = append(u.ops, Op{Kind: OpText, From: Point{r.X, r.Centre().Y + 0.36*face.Size}, Face: face, Text: s, Colour: c})
	return r
}

// Label paints a short text centred on a point.
func (u *UI) Label(at Point, s string, face font.Face, c theme.Colour) {
	u.Text(at.Around(face.Width(s), face.Line()), s, face, c, Centre)
}

// Paragraph paints wrapped text from the top of r, eliding it where r ends, and returns the height it took.
func (u *UI) Paragraph(r Rect, s string, face font.Face, c theme.Colour) float64 {
	lines := face.Wrap(s, r.W)
	if room := max(int((r.H+2)/face.Line()), 1); len(lines) > room {
		lines[room-1] += " " + lines[room] + "…"
		lines = lines[:room]
	}
	for i, line := range lines {
		u.Text(Rect{r.X, r.Y + float64(i)*face.Line(), r.W, face.Line()}, line, face, c, Left)
	}
	return float64(len(lines)) * face.Line()
}

// Height is what Paragraph takes when it has all the room it wants.
func Height(s string, face font.Face, width float64) float64 {
	return float64(len(face.Wrap(s, width))) * face.Line()
}

// Sees reports whether any of r would be drawn.
func (u *UI) Sees(r Rect) bool { return u.clip.sees(r.X, r.Y, r.Right(), r.Bottom(), 0) }

// Clip keeps what draw paints, and the regions it adds, inside r.
func (u *UI) Clip(r Rect, draw func()) {
	outer := u.clip
	u.setClip(r.Meet(outer))
	draw()
	u.setClip(outer)
}

func (u *UI) setClip(r Rect) {
	u.clip = r
	u.ops = append(u.ops, Op{Kind: OpClip, Rect: r})
}

// CutText draws a paragraph at the top of r, puts it in the mirror, and removes it and a gap from r.
func (u *UI) CutText(r *Rect, id, s string, face font.Face, c theme.Colour) {
	box := r.CutTop(Height(s, face, r.W))
	u.Paragraph(box, s, face, c)
	u.Note(id, "paragraph", s, box)
	r.CutTop(Gap)
}
