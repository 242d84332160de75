// Package pdf writes pictures as the pages of a PDF, in which text stays text.
package pdf

import (
	"bytes"
	"strings"
	"unicode"

	"codeberg.org/go-pdf/fpdf"

	"repsets/internal/picture"
)

const (
	family = "dejavu"
	// points is how many a unit of a picture takes, as a CSS pixel does.
	points = 0.75
)

// Writer is a PDF that is being made.
type Writer struct {
	file *fpdf.Fpdf
	// alpha is the opacity that was last set on this page.
	alpha uint8
}

// New begins one.
func New(book picture.Book) *Writer {
	file := fpdf.New("P", "pt", "A4", "")
	file.SetTitle(book.Title, true)
	file.SetCreator("RepSets", true)
	file.SetAutoPageBreak(false, 0)
	file.AddUTF8FontFromBytes(family, "", book.Regular)
	file.AddUTF8FontFromBytes(family, "B", book.Bold)
	return &Writer{file: file}
}

// Add appends a page that has the picture's size.
func (w *Writer) Add(p *picture.Picture) error {
	f := w.file
	f.AddPageFormat("P", fpdf.SizeType{Wd: p.W * points, Ht: p.H * points})
	f.TransformBegin()
	f.TransformScale(100*points, 100*points, 0, 0)
	w.alpha = 255
	f.SetFillColor(int(p.Background.R), int(p.Background.G), int(p.Background.B))
	f.Rect(0, 0, p.W, p.H, "F")
	for i := range p.Shapes {
		w.draw(&p.Shapes[i])
	}
	f.TransformEnd()
	return f.Error()
}

func (w *Writer) draw(s *picture.Shape) {
	f := w.file
	if s.Colour.A != w.alpha {
		w.alpha = s.Colour.A
		f.SetAlpha(float64(w.alpha)/255, "Normal")
	}
	r, g, b := int(s.Colour.R), int(s.Colour.G), int(s.Colour.B)
	if s.Width > 0 {
		f.SetDrawColor(r, g, b)
		f.SetLineWidth(s.Width)
	} else {
		f.SetFillColor(r, g, b)
		f.SetTextColor(r, g, b)
	}
	if s.Kind == picture.Text {
		f.SetFont(family, map[bool]string{true: "B"}[s.Bold], s.Size)
	}
	// What is set inside a clip is forgotten at its end, so the clip comes last.
	if c := s.Clip; c != nil {
		f.ClipRect(c[0].X, c[0].Y, c[1].X-c[0].X, c[1].Y-c[0].Y, false)
		defer f.ClipEnd()
	}
	switch at := s.Points; s.Kind {
	case picture.Box:
		x, y, width, height, radius := s.Path()
		w.box(x, y, width, height, radius)
		f.DrawPath(map[bool]string{true: "D", false: "F"}[s.Width > 0])
	case picture.Line:
		f.Line(at[0].X, at[0].Y, at[1].X, at[1].Y)
	case picture.Triangle:
		f.Polygon([]fpdf.PointType{fpdf.PointType(at[0]), fpdf.PointType(at[1]), fpdf.PointType(at[2])}, "F")
	default:
		f.Text(at[0].X, at[0].Y, strings.Map(printable, s.Text))
	}
}

// box traces a rectangle with round corners.
func (w *Writer) box(x, y, width, height, radius float64) {
	const pull = 0.4477 // A cubic curve is nearly a quarter circle if its controls lie this far from the corner.
	f, near := w.file, pull*radius
	right, bottom := x+width, y+height
	f.MoveTo(x+radius, y)
	f.LineTo(right-radius, y)
	f.CurveBezierCubicTo(right-near, y, right, y+near, right, y+radius)
	f.LineTo(right, bottom-radius)
	f.CurveBezierCubicTo(right, bottom-near, right-near, bottom, right-radius, bottom)
	f.LineTo(x+radius, bottom)
	f.CurveBezierCubicTo(x+near, bottom, x, bottom-near, x, bottom-radius)
	f.LineTo(x, y+radius)
	f.CurveBezierCubicTo(x, y+near, x+near, y, x+radius, y)
	f.ClosePath()
}

// printable replaces what the library cannot encode.
func printable(r rune) rune {
	switch {
	case unicode.IsControl(r):
		return ' '
	case r > unicode.ReplacementChar:
		return unicode.ReplacementChar
	}
	return r
}

// Bytes ends the PDF.
func (w *Writer) Bytes() ([]byte, error) {
	var out bytes.Buffer
	err := w.file.Output(&out)
	return out.Bytes(), err
}
