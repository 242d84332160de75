package export

import (
	"bytes"
	"fmt"
	"html"
	"image/color"

	"repsets/core/graph"
	"repsets/internal/picture"
)

// SVG writes a picture.
func SVG(p *picture.Picture) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" width="%[1]s" height="%[2]s" font-family="DejaVu Sans, Verdana, sans-serif" xml:space="preserve">`+"\n",
		number(p.W), number(p.H))
	fmt.Fprintf(&out, `<rect width="%s" height="%s"%s/>`+"\n", number(p.W), number(p.H), paint("fill", p.Background))
	clips := map[[2]graph.Point]int{}
	for i := range p.Shapes {
		s := &p.Shapes[i]
		style := paint("fill", s.Colour)
		if s.Width > 0 {
			style = fmt.Sprintf(` fill="none"%s stroke-width="%s"`, paint("stroke", s.Colour), number(s.Width))
		}
		if c := s.Clip; c != nil {
			if clips[*c] == 0 {
				clips[*c] = len(clips) + 1
				fmt.Fprintf(&out, `<clipPath id="clip%d"><rect %s/></clipPath>`+"\n", clips[*c], rectangle(c[0].X, c[0].Y, c[1].X-c[0].X, c[1].Y-c[0].Y))
			}
			style += fmt.Sprintf(` clip-path="url(#clip%d)"`, clips[*c])
		}
		out.WriteString(element(s, style) + "\n")
	}
	out.WriteString("</svg>\n")
	return out.Bytes()
}

func element(s *picture.Shape, style string) string {
	switch at := s.Points; s.Kind {
	case picture.Box:
		x, y, w, h, radius := s.Path()
		return fmt.Sprintf(`<rect %s rx="%s"%s/>`, rectangle(x, y, w, h), number(radius), style)
	case picture.Line:
		return fmt.Sprintf(`<path d="M%s L%s"%s/>`, pair(at[0]), pair(at[1]), style)
	case picture.Triangle:
		return fmt.Sprintf(`<polygon points="%s %s %s"%s/>`, pair(at[0]), pair(at[1]), pair(at[2]), style)
	default:
		if s.Bold {
			style += ` font-weight="bold"`
		}
		place := fmt.Sprintf(`x="%s"`, number(at[0].X))
		if isLabel(s) {
			place = fmt.Sprintf(`x="%s" text-anchor="middle"`, number((at[0].X+at[1].X)/2))
		}
		return fmt.Sprintf(`<text %s y="%s" font-size="%s"%s>%s</text>`, place, number(at[0].Y), number(s.Size), style, html.EscapeString(s.Text))
	}
}

// isLabel reports whether a text is short enough to be kept by its middle, so that it stays in place in another font.
func isLabel(s *picture.Shape) bool { return len([]rune(s.Text)) <= 3 }

func rectangle(x, y, w, h float64) string {
	return fmt.Sprintf(`x="%s" y="%s" width="%s" height="%s"`, number(x), number(y), number(max(w, 0)), number(max(h, 0)))
}

// paint gives the attributes for a fill or a stroke.
func paint(kind string, c color.NRGBA) string {
	attributes := fmt.Sprintf(` %s="#%02x%02x%02x"`, kind, c.R, c.G, c.B)
	if c.A < 255 {
		attributes += fmt.Sprintf(` %s-opacity="%s"`, kind, number(float64(c.A)/255))
	}
	return attributes
}

func pair(p graph.Point) string { return number(p.X) + "," + number(p.Y) }
