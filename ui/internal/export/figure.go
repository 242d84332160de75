// Package export writes what is on screen for use elsewhere: the graph as SVG
// or TikZ, and the table as CSV. Labels stay text in each.
package export

import (
	"image/color"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"repsets/core/graph"
)

// Figure is a graph with its highlights. A colour left at zero is not drawn,
// except that strokes and text are then black.
type Figure struct {
	Directed bool
	Weighted bool // show the edges' labels
	Vertices []Vertex
	Edges    []Edge
}

// Vertex is a disc, or a square, with its label inside and its tag beside it.
type Vertex struct {
	Label, Tag               string
	At                       graph.Point
	Square                   bool
	Fill, Stroke, Text, Halo color.NRGBA
	HaloDashed               bool
}

// Edge runs from vertex U to vertex V.
type Edge struct {
	U, V   int
	Label  string
	Stroke color.NRGBA
	Width  float64 // 2 if 0
	Dashed bool
	Band   color.NRGBA // a wide, translucent stroke underneath
}

// Sizes, in the units of a drawing.
const (
	radius     = 19
	haloRadius = 26
	haloWidth  = 3
	bandWidth  = 16
	bend       = 26 // how far the control point of a bent arc lies from the straight line
	labelSize  = 17
	smallSize  = 13
	glyphWidth = 0.62 // of an average letter, in font sizes
)

// stroke is the line of an edge: a quadratic curve from the rim of one vertex to that of the other.
type stroke struct {
	Edge
	from, control, to graph.Point
	bent              bool
	middle            graph.Point
	head              []graph.Point // the corners of the arrowhead, if there is one
}

// strokes lays out the edges. Opposite arcs bend apart.
func (f *Figure) strokes() []stroke {
	arcs := make(map[[2]int]bool, len(f.Edges))
	for _, e := range f.Edges {
		arcs[[2]int{e.U, e.V}] = f.Directed
	}
	var strokes []stroke
	for _, e := range f.Edges {
		u, v := f.Vertices[e.U], f.Vertices[e.V]
		s := stroke{Edge: e, bent: arcs[[2]int{e.V, e.U}], control: between(u.At, v.At)}
		if s.Width == 0 {
			s.Width = 2
		}
		if s.bent {
			s.control = step(s.control, across(towards(u.At, v.At)), bend)
		}
		s.from, s.to = u.rim(s.control), v.rim(s.control)
		s.middle = between(between(s.from, s.to), s.control)
		if f.Directed {
			back, length := towards(v.At, s.control), 8+2*s.Width
			base := step(s.to, back, length)
			s.head = []graph.Point{s.to, step(base, across(back), 0.45*length), step(base, across(back), -0.45*length)}
			s.to = step(s.to, back, length-1)
		}
		strokes = append(strokes, s)
	}
	return strokes
}

// rim is where a line to p leaves v.
func (v *Vertex) rim(p graph.Point) graph.Point {
	d, r := towards(v.At, p), float64(radius)
	if v.Halo.A > 0 {
		r = haloRadius + 1
	}
	if v.Square {
		r /= max(math.Abs(d.X), math.Abs(d.Y))
	}
	return step(v.At, d, r)
}

// caption says where the label goes, and how large: inside the vertex if it fits, else below it.
func (v *Vertex) caption() (at graph.Point, size float64, colour color.NRGBA) {
	if size = min(labelSize, labelSize*(2*radius-8)/textWidth(v.Label, labelSize)); size >= 11 {
		return v.At, size, v.Text
	}
	return graph.Point{X: v.At.X, Y: v.At.Y + haloRadius + smallSize/2 + 1}, smallSize, color.NRGBA{}
}

// tagAt is the middle of the tag, which stands above and to the right.
func (v *Vertex) tagAt() graph.Point {
	return graph.Point{X: v.At.X + radius + textWidth(v.Tag, smallSize)/2, Y: v.At.Y - haloRadius}
}

func textWidth(text string, size float64) float64 {
	return glyphWidth * size * float64(utf8.RuneCountInString(text))
}

func between(a, b graph.Point) graph.Point {
	return graph.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}
}

func step(p, direction graph.Point, length float64) graph.Point {
	return graph.Point{X: p.X + direction.X*length, Y: p.Y + direction.Y*length}
}

func across(d graph.Point) graph.Point { return graph.Point{X: d.Y, Y: -d.X} }

func towards(a, b graph.Point) graph.Point {
	length := math.Hypot(b.X-a.X, b.Y-a.Y)
	if length == 0 {
		return graph.Point{X: 1}
	}
	return graph.Point{X: (b.X - a.X) / length, Y: (b.Y - a.Y) / length}
}

// bounds is a rectangle around everything that is drawn.
func (f *Figure) bounds() (low, high graph.Point) {
	const margin = haloRadius + smallSize + 8
	for i, v := range f.Vertices {
		if i == 0 {
			low, high = v.At, v.At
		}
		_, size, _ := v.caption()
		half := max(margin, textWidth(v.Label, size)*0.6)
		low = graph.Point{X: min(low.X, v.At.X-half), Y: min(low.Y, v.At.Y-margin)}
		high = graph.Point{X: max(high.X, v.At.X+max(half, haloRadius+textWidth(v.Tag, smallSize)*1.2)), Y: max(high.Y, v.At.Y+margin)}
	}
	return low, high
}

func orBlack(c color.NRGBA) color.NRGBA {
	if c == (color.NRGBA{}) {
		return color.NRGBA{A: 255}
	}
	return c
}

func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

// oneLine puts a space for each control character.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}
