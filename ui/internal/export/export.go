// Package export writes what is on screen for use elsewhere: a step as SVG, TikZ
// or pixels, and tables as CSV. Labels stay text wherever the format has text.
package export

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"repsets/core/graph"
	"repsets/internal/picture"
	"repsets/ui/internal/widget"
)

// arrowSpread is half the width of an arrowhead, as a share of its length.
const arrowSpread = 0.42

// Trace turns a frame of that size into a picture. It leaves out what cannot be seen, and clips only what sticks out.
func Trace(frame widget.Frame, w, h float64) *picture.Picture {
	p := &picture.Picture{W: w, H: h, Background: frame.Background}
	clip := widget.Rect{W: w, H: h}
	for i := range frame.Ops {
		op := &frame.Ops[i]
		if op.Kind == widget.OpClip {
			clip = op.Rect
			continue
		}
		shape := shapeOf(op)
		bounds := boundsOf(&shape)
		seen := bounds.Meet(clip)
		if seen.Empty() || op.Colour.A == 0 {
			continue
		}
		if seen.W < bounds.W-1 || seen.H < bounds.H-1 {
			shape.Clip = &[2]graph.Point{{X: clip.X, Y: clip.Y}, {X: clip.Right(), Y: clip.Bottom()}}
		}
		p.Shapes = append(p.Shapes, shape)
	}
	return p
}

func shapeOf(op *widget.Op) picture.Shape {
	s := picture.Shape{Colour: op.Colour, Width: op.Width}
	corners := []widget.Point{op.From, op.To}
	switch op.Kind {
	case widget.OpBox:
		s.Kind, s.Radius = picture.Box, op.Radius
		corners = []widget.Point{{X: op.Rect.X, Y: op.Rect.Y}, {X: op.Rect.Right(), Y: op.Rect.Bottom()}}
	case widget.OpLine:
		s.Kind = picture.Line
	case widget.OpArrow:
		side := op.To.Sub(op.From).Normal().Times(arrowSpread)
		s.Kind = picture.Triangle
		corners = []widget.Point{op.From.Add(side), op.From.Sub(side), op.To}
	case widget.OpTriangle:
		s.Kind = picture.Triangle
		corners = append(corners, widget.Point{X: op.Rect.X, Y: op.Rect.Y})
	default:
		s.Kind, s.Text, s.Size, s.Bold = picture.Text, oneLine(op.Text), op.Face.Size, op.Face.Bold
		corners[1] = op.From.Add(widget.Point{X: op.Face.Width(op.Text)})
	}
	for _, p := range corners {
		s.Points = append(s.Points, graph.Point{X: rounded(p.X), Y: rounded(p.Y)})
	}
	return s
}

func boundsOf(s *picture.Shape) widget.Rect {
	low, high := s.Points[0], s.Points[0]
	for _, p := range s.Points {
		low = graph.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = graph.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	r := widget.Rect{X: low.X, Y: low.Y, W: high.X - low.X, H: high.Y - low.Y}
	switch s.Kind {
	case picture.Line:
		return r.Inset(-s.Width/2, -s.Width/2)
	case picture.Text:
		return widget.Rect{X: r.X, Y: r.Y - 0.76*s.Size, W: r.W, H: 0.96 * s.Size}
	default:
		return r
	}
}

func rounded(x float64) float64 { return math.Round(x*100) / 100 }

func number(x float64) string { return strconv.FormatFloat(rounded(x), 'f', -1, 64) }

// oneLine puts a space for each control character.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}
