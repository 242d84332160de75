package export

import (
	"fmt"
	"image/color"
	"regexp"
	"strings"

	"repsets/core/graph"
)

// Figure is a graph with its highlights, where it lies in a picture. TikZ draws it as nodes and edges, and not as loose shapes.
type Figure struct {
	Directed bool
	Radius   float64 // of a vertex
	Vertices []Vertex
	Edges    []Edge
}

// Vertex is a disc, or a square, with its label inside and its tag beside it.
type Vertex struct {
	Label, Tag         string
	At                 graph.Point
	Square             bool
	Fill, Stroke, Text color.NRGBA
	// Halo, unless it is zero, is the colour of a ring around it.
	Halo       color.NRGBA
	HaloDashed bool
}

// Edge runs from vertex U to vertex V.
type Edge struct {
	U, V         int
	Label        string
	Stroke       color.NRGBA
	Width        float64
	Dashed, Bent bool
	// Band, unless it is zero, is the colour of a wide stroke underneath.
	Band color.NRGBA
}

var plainName = regexp.MustCompile(`^[A-Za-z0-9]{1,20}$`)

// figure draws each vertex as a node that is named after it, and each edge between those names.
func (w *tikz) figure(f *Figure, prefix string) {
	size := max(0.86*f.Radius, 1)
	w.define("vertex", fmt.Sprintf("circle, minimum size=%s, line width=%s, %s", length(2*f.Radius/scaleOf(size)), length(2), typeface(size, true)))
	w.define("square", "rectangle, rounded corners="+length(4))
	w.define("edge", map[bool]string{true: "-stealth", false: "-"}[f.Directed])
	w.define("weight", "fill=white, inner sep=1pt, text="+w.colour(w.muted)+", "+typeface(max(0.74*f.Radius, 11), false))
	names := make([]string, len(f.Vertices))
	for i, v := range f.Vertices {
		names[i] = fmt.Sprintf("%svertex-%d", prefix, i+1)
		if plainName.MatchString(v.Label) {
			names[i] = prefix + v.Label
		}
		w.vertex(names[i], v, f.Radius)
	}
	for _, e := range f.Edges {
		what, options := "edge", "edge, "+w.pen(e.Stroke, e.Width, e.Dashed)
		if e.Band.A > 0 {
			what = "edge on " + w.colour(e.Band)
			options += fmt.Sprintf(", preaction={draw=%s, solid, -, line width=%s}", w.colour(e.Band), length(0.72*f.Radius))
		}
		way := map[bool]string{true: "to[bend left=20]", false: "--"}[e.Bent]
		if e.Label != "" {
			way += " node[weight] {" + tex(oneLine(e.Label)) + "}"
		}
		fmt.Fprintf(&w.body, "  \\draw[%s] (%s) %s (%s);\n", w.style(e.Stroke, what, options), names[e.U], way, names[e.V])
	}
}

func (w *tikz) vertex(name string, v Vertex, radius float64) {
	if v.Halo.A > 0 {
		options := fmt.Sprintf("circle, minimum size=%s, %s", length(2.6*radius+4), w.pen(v.Halo, 2, v.HaloDashed))
		fmt.Fprintf(&w.body, "  \\node[%s] at %s {};\n", w.style(v.Halo, "halo", options), point(v.At))
	}
	styles := []string{w.style(v.Stroke, "vertex", fmt.Sprintf("vertex, draw=%s, fill=%s, text=%s", w.colour(v.Stroke), w.colour(v.Fill), w.colour(v.Text)))}
	if v.Square {
		styles = append(styles, "square")
	}
	label := tex(oneLine(v.Label))
	if len([]rune(v.Label)) > 2 { // It would blow the vertex up.
		styles = append(styles, "label={[weight]below:{"+label+"}}")
		label = ""
	}
	if v.Tag != "" {
		styles = append(styles, "label={[weight]above right:{"+tex(oneLine(v.Tag))+"}}")
	}
	fmt.Fprintf(&w.body, "  \\node[%s] (%s) at %s {%s};\n", strings.Join(styles, ", "), name, point(v.At), label)
}
