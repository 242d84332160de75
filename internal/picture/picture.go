// Package picture is a drawing that no longer depends on the page: a list of shapes, from the bottom up.
// Every export of a step is written from one, in the page or in its worker.
package picture

import (
	"image/color"

	"repsets/core/graph"
	"repsets/core/session"
)

// Picture has its origin at the top left.
type Picture struct {
	W, H       float64
	Background color.NRGBA
	Shapes     []Shape
}

// Kind says what a shape is.
type Kind int

// The kinds of shape.
const (
	Box      Kind = iota // It has two opposite corners, and is filled unless it has a Width.
	Line                 // It has two ends.
	Triangle             // It has three corners, and is filled.
	Text                 // It has the two ends of its baseline.
)

// Shape is one thing that is drawn.
type Shape struct {
	Kind   Kind          `json:"k"`
	Colour color.NRGBA   `json:"c"`
	Points []graph.Point `json:"p"`
	// Width is that of a line, or of a box's outline, which lies inside it.
	Width  float64 `json:"w,omitempty"`
	Radius float64 `json:"r,omitempty"`
	Text   string  `json:"t,omitempty"`
	Size   float64 `json:"s,omitempty"`
	Bold   bool    `json:"b,omitempty"`
	// Clip, if not nil, has two opposite corners of all that can be seen of the shape.
	Clip *[2]graph.Point `json:"clip,omitempty"`
}

// Path is the middle of a box's outline, or the edge of its fill, with the radius of the corners there.
func (s *Shape) Path() (x, y, w, h, radius float64) {
	low, high := s.Points[0], s.Points[1]
	w, h = high.X-low.X-s.Width, high.Y-low.Y-s.Width
	return low.X + s.Width/2, low.Y + s.Width/2, w, h, max(min(s.Radius-s.Width/2, w/2, h/2), 0)
}

// Book begins a PDF. The worker has no fonts of its own.
type Book struct {
	Title         string
	Regular, Bold []byte
}

// The questions with which the page has a worker make a PDF.
const (
	BeginBook session.Op[Book, bool]    = "begin book"
	AddPage   session.Op[Picture, bool] = "add page"
	EndBook   session.Op[bool, []byte]  = "end book"
)
