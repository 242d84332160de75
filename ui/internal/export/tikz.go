package export

import (
	"bytes"
	"fmt"
	"image/color"
	"maps"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/internal/picture"
	"repsets/ui/internal/theme"
)

// texPoints is how many a unit of a picture takes. A whole step is then about as wide as a slide.
const texPoints = 0.38

// tikz gathers the colours and styles of a picture as they are used, so that they can stand at its top.
type tikz struct {
	body    bytes.Buffer
	known   map[color.NRGBA]string
	colours map[string]color.NRGBA
	muted   color.NRGBA
	// styles has the name for each list of options, and definitions has those in order.
	styles      map[string]string
	uses        map[string]int
	definitions []string
	texts       int
}

// TikZ writes a picture, with some graphs on top, as a tikzpicture. It needs no library, and pdflatex compiles it whatever the labels are.
func TikZ(p *picture.Picture, t *theme.Theme, figures []Figure) []byte {
	w := &tikz{known: t.Names(), muted: t.Muted, colours: map[string]color.NRGBA{}, styles: map[string]string{}, uses: map[string]int{}}
	fmt.Fprintf(&w.body, "  \\useasboundingbox (0,0) rectangle %s;\n", point(graph.Point{X: p.W, Y: p.H}))
	for i := range p.Shapes {
		w.shape(&p.Shapes[i])
	}
	for i := range figures {
		w.body.WriteString("  % Each vertex is a node with its own name, so moving it moves its edges.\n")
		w.figure(&figures[i], strings.Repeat("pattern-", i))
	}
	var out bytes.Buffer
	fmt.Fprintf(&out, "%% Needs \\usepackage{tikz}. The colours and styles are at the top.\n\\begin{tikzpicture}[x=%vpt, y=-%[1]vpt, inner sep=0pt]\n", texPoints)
	if strings.Contains(w.body.String(), texCharacter) {
		out.WriteString(texCharacterDefinition)
	}
	for _, name := range slices.Sorted(maps.Keys(w.colours)) {
		c := w.colours[name]
		fmt.Fprintf(&out, "  \\definecolor{%s}{RGB}{%d,%d,%d}\n", name, c.R, c.G, c.B)
	}
	fmt.Fprintf(&out, "  \\tikzset{\n    %s}\n%s\\end{tikzpicture}\n", strings.Join(w.definitions, ",\n    "), w.body.String())
	return out.Bytes()
}

// colour names one after its meaning, where it has one.
func (w *tikz) colour(c color.NRGBA) string {
	c.A = 255
	if w.known[c] == "" {
		w.known[c] = fmt.Sprintf("tint%02X%02X%02X", c.R, c.G, c.B)
	}
	w.colours[w.known[c]] = c
	return w.known[c]
}

// define gives a style its options, unless it has some.
func (w *tikz) define(name, options string) {
	if w.uses[name]++; w.uses[name] == 1 {
		w.definitions = append(w.definitions, name+"/.style={"+options+"}")
	}
}

// style names a list of options after its colour and what it draws.
func (w *tikz) style(c color.NRGBA, what, options string) string {
	if c.A < 255 {
		options += ", opacity=" + number(float64(c.A)/255)
	}
	if w.styles[options] == "" {
		name := w.colour(c) + " " + what
		if w.uses[name] > 0 {
			w.uses[name]++
			name += fmt.Sprint(" ", w.uses[name])
		}
		w.styles[options] = name
		w.define(name, options)
	}
	return w.styles[options]
}

func length(units float64) string { return number(units*texPoints) + "pt" }

func point(p graph.Point) string { return "(" + pair(p) + ")" }

// scaleOf is how much type of 10 pt must shrink to have a size. TeX's own fonts come in only a few sizes.
func scaleOf(size float64) float64 { return rounded(size * texPoints / 10) }

func typeface(size float64, bold bool) string {
	return fmt.Sprintf(`font=\sffamily%s\fontsize{10}{12}\selectfont, scale=%v`, map[bool]string{true: `\bfseries`}[bold], scaleOf(size))
}

func (w *tikz) pen(c color.NRGBA, width float64, dashed bool) string {
	return "draw=" + w.colour(c) + ", line width=" + length(width) + map[bool]string{true: ", densely dashed"}[dashed]
}

func (w *tikz) shape(s *picture.Shape) {
	command := w.command(s)
	if c := s.Clip; c != nil {
		command = fmt.Sprintf(`\begin{scope} \clip %s rectangle %s; %s \end{scope}`, point(c[0]), point(c[1]), command)
	}
	w.body.WriteString("  " + command + "\n")
}

func (w *tikz) command(s *picture.Shape) string {
	at := s.Points
	if s.Kind == picture.Text {
		return w.text(s)
	}
	style := ""
	if s.Width > 0 {
		style = w.style(s.Colour, "line", w.pen(s.Colour, s.Width, false))
	} else {
		style = w.style(s.Colour, "fill", "fill="+w.colour(s.Colour))
	}
	switch s.Kind {
	case picture.Box:
		x, y, width, height, radius := s.Path()
		if radius > 0 {
			style += ", rounded corners=" + length(radius)
		}
		return fmt.Sprintf(`\path[%s] %s rectangle %s;`, style, point(graph.Point{X: x, Y: y}), point(graph.Point{X: x + width, Y: y + height}))
	case picture.Line:
		return fmt.Sprintf(`\path[%s] %s -- %s;`, style, point(at[0]), point(at[1]))
	default:
		return fmt.Sprintf(`\path[%s] %s -- %s -- %s -- cycle;`, style, point(at[0]), point(at[1]), point(at[2]))
	}
}

func (w *tikz) text(s *picture.Shape) string {
	w.texts++
	style := w.style(s.Colour, "text", "text="+w.colour(s.Colour)+", "+typeface(s.Size, s.Bold))
	at, anchor := s.Points[0], "base west"
	if isLabel(s) {
		at.X, anchor = (at.X+s.Points[1].X)/2, "base"
	}
	return fmt.Sprintf(`\node[%s, anchor=%s] (text-%d) at %s {%s};`, style, anchor, w.texts, point(at), tex(s.Text))
}
