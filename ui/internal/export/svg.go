package export

import (
	"bytes"
	"fmt"
	"image/color"
	"strings"

	"repsets/core/graph"
)

type svg struct {
	bytes.Buffer
	escape *strings.Replacer
}

// SVG draws the figure on white.
func SVG(f Figure) []byte {
	w := &svg{escape: strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")}
	low, high := f.bounds()
	x, y, width, height := number(low.X), number(low.Y), number(max(high.X-low.X, 1)), number(max(high.Y-low.Y, 1))
	fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="%s %s %s %s" width="%[3]s" height="%[4]s" `+
		`font-family="DejaVu Sans, Verdana, sans-serif" text-anchor="middle">`+"\n"+
		`<rect x="%[1]s" y="%[2]s" width="%[3]s" height="%[4]s" fill="#ffffff"/>`+"\n", x, y, width, height)
	strokes := f.strokes()
	for _, s := range strokes {
		if s.Band.A > 0 {
			w.curve(f.Vertices[s.U].At, f.Vertices[s.V].At, s, paint("stroke", s.Band)+` stroke-linecap="round"`, bandWidth)
		}
	}
	for _, s := range strokes {
		w.edge(s)
	}
	for _, s := range strokes {
		if f.Weighted && s.Label != "" {
			w.weight(s)
		}
	}
	for _, v := range f.Vertices {
		w.vertex(v)
	}
	w.WriteString("</svg>\n")
	return w.Bytes()
}

// paint gives the attributes for a fill or a stroke.
func paint(kind string, c color.NRGBA) string {
	switch c.A {
	case 0:
		return fmt.Sprintf(` %s="none"`, kind)
	case 255:
		return fmt.Sprintf(` %s="#%02x%02x%02x"`, kind, c.R, c.G, c.B)
	}
	return fmt.Sprintf(` %s="#%02x%02x%02x" %[1]s-opacity="%[5]s"`, kind, c.R, c.G, c.B, number(float64(c.A)/255))
}

func dashes(dashed bool) string {
	if dashed {
		return ` stroke-dasharray="7 5"`
	}
	return ""
}

func pair(p graph.Point) string { return number(p.X) + "," + number(p.Y) }

func (w *svg) curve(from, to graph.Point, s stroke, style string, width float64) {
	way := "L"
	if s.bent {
		way = "Q" + pair(s.control) + " "
	}
	fmt.Fprintf(w, `<path d="M%s %s%s" fill="none"%s stroke-width="%s"/>`+"\n", pair(from), way, pair(to), style, number(width))
}

func (w *svg) edge(s stroke) {
	w.curve(s.from, s.to, s, paint("stroke", orBlack(s.Stroke))+dashes(s.Dashed), s.Width)
	if s.head != nil {
		fmt.Fprintf(w, `<polygon points="%s %s %s"%s/>`+"\n", pair(s.head[0]), pair(s.head[1]), pair(s.head[2]), paint("fill", orBlack(s.Stroke)))
	}
}

func (w *svg) weight(s stroke) {
	width := textWidth(s.Label, smallSize) + 6
	fmt.Fprintf(w, `<rect x="%s" y="%s" width="%s" height="18" rx="5" fill="#ffffff"/>`+"\n", number(s.middle.X-width/2), number(s.middle.Y-9), number(width))
	w.text(s.Label, s.middle, smallSize, color.NRGBA{})
}

func (w *svg) vertex(v Vertex) {
	if v.Halo.A > 0 {
		w.outline(v, haloRadius, ` fill="none"`+paint("stroke", v.Halo)+dashes(v.HaloDashed), haloWidth)
	}
	w.outline(v, radius, paint("fill", v.Fill)+paint("stroke", orBlack(v.Stroke)), 2)
	at, size, colour := v.caption()
	if w.text(v.Label, at, size, colour); v.Tag != "" {
		w.text(v.Tag, v.tagAt(), smallSize, color.NRGBA{})
	}
}

func (w *svg) outline(v Vertex, r float64, style string, width int) {
	if v.Square {
		fmt.Fprintf(w, `<rect x="%s" y="%s" width="%s" height="%[3]s" rx="4"`, number(v.At.X-r), number(v.At.Y-r), number(2*r))
	} else {
		fmt.Fprintf(w, `<circle cx="%s" cy="%s" r="%s"`, number(v.At.X), number(v.At.Y), number(r))
	}
	fmt.Fprintf(w, `%s stroke-width="%d"/>`+"\n", style, width)
}

// text centres by moving the baseline, since many programs ignore dominant-baseline.
func (w *svg) text(text string, at graph.Point, size float64, colour color.NRGBA) {
	fmt.Fprintf(w, `<text x="%s" y="%s" font-size="%s"%s>%s</text>`+"\n",
		number(at.X), number(at.Y+0.35*size), number(size), paint("fill", orBlack(colour)), w.escape.Replace(oneLine(text)))
}
