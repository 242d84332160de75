package export

import (
	"bytes"
	"fmt"
	"image/color"
	"strings"

	"repsets/core/graph"
)

type tikz struct {
	bytes.Buffer
	origin graph.Point
	unit   float64 // points to a unit of the drawing
}

// TikZ draws the figure as a tikzpicture that needs no library, and that pdflatex compiles whatever the labels are.
func TikZ(f Figure) []byte {
	low, high := f.bounds()
	// An edge comes out at about 2 cm, unless that would pass TeX's largest length.
	w := &tikz{origin: low, unit: min(0.5, 8000/max(high.X-low.X, high.Y-low.Y, 1))}
	strokes := f.strokes()
	for _, s := range strokes {
		if s.Band.A > 0 {
			w.curve(f.Vertices[s.U].At, f.Vertices[s.V].At, s, w.pen(s.Band, bandWidth, false)+", line cap=round")
		}
	}
	for _, s := range strokes {
		if w.curve(s.from, s.to, s, w.pen(orBlack(s.Stroke), s.Width, s.Dashed)); s.head != nil {
			fmt.Fprintf(w, "  \\path[%s] %s -- %s -- %s -- cycle;\n", ink("fill", orBlack(s.Stroke)), w.point(s.head[0]), w.point(s.head[1]), w.point(s.head[2]))
		}
	}
	for _, s := range strokes {
		if f.Weighted && s.Label != "" {
			w.text(s.Label, s.middle, smallSize, "fill=white, inner sep=1pt")
		}
	}
	for _, v := range f.Vertices {
		w.vertex(v)
	}
	opening := "% Needs \\usepackage{tikz}.\n\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt]\n"
	if strings.Contains(w.String(), texCharacter) {
		opening += texCharacterDefinition
	}
	return []byte(opening + w.String() + "\\end{tikzpicture}\n")
}

// ink gives the options for "draw", "fill" or "text".
func ink(kind string, c color.NRGBA) string {
	options := fmt.Sprintf("%s={rgb,255:red,%d;green,%d;blue,%d}", kind, c.R, c.G, c.B)
	if c.A < 255 {
		options += fmt.Sprintf(", %s opacity=%s", kind, number(float64(c.A)/255))
	}
	return options
}

func (w *tikz) length(units float64) string { return number(units*w.unit) + "pt" }

func (w *tikz) point(p graph.Point) string {
	return "(" + number((p.X-w.origin.X)*w.unit) + "," + number((p.Y-w.origin.Y)*w.unit) + ")"
}

func (w *tikz) pen(c color.NRGBA, width float64, dashed bool) string {
	options := ink("draw", c) + ", line width=" + w.length(width)
	if dashed {
		options += ", dashed"
	}
	return options
}

func (w *tikz) curve(from, to graph.Point, s stroke, options string) {
	way := "--"
	if s.bent {
		// The cubic that equals a quadratic has its controls two thirds of the way to the quadratic's.
		control := func(end graph.Point) string {
			return w.point(graph.Point{X: (end.X + 2*s.control.X) / 3, Y: (end.Y + 2*s.control.Y) / 3})
		}
		way = ".. controls " + control(from) + " and " + control(to) + " .."
	}
	fmt.Fprintf(w, "  \\path[%s] %s %s %s;\n", options, w.point(from), way, w.point(to))
}

func (w *tikz) vertex(v Vertex) {
	if v.Halo.A > 0 {
		w.outline(v, haloRadius, w.pen(v.Halo, haloWidth, v.HaloDashed))
	}
	w.outline(v, radius, w.pen(orBlack(v.Stroke), 2, false)+", "+ink("fill", v.Fill))
	at, size, colour := v.caption()
	if w.text(v.Label, at, size, ink("text", orBlack(colour))); v.Tag != "" {
		w.text(v.Tag, v.tagAt(), smallSize, "text=black")
	}
}

func (w *tikz) outline(v Vertex, r float64, options string) {
	shape := "circle"
	if v.Square {
		shape = "rectangle, rounded corners=" + w.length(4)
	}
	fmt.Fprintf(w, "  \\node[%s, minimum size=%s, %s] at %s {};\n", shape, w.length(2*r), options, w.point(v.At))
}

func (w *tikz) text(text string, at graph.Point, size float64, options string) {
	fmt.Fprintf(w, "  \\node[%s, font=\\sffamily\\fontsize{%s}{%[2]s}\\selectfont] at %s {%s};\n",
		options, w.length(size), w.point(at), tex(oneLine(text)))
}
