package export

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/vector"

	"repsets/core/graph"
	"repsets/internal/picture"
	"repsets/ui/internal/font"
	"repsets/ui/internal/widget"
)

// Painter turns pictures into pixels. It remembers glyphs, so one painter should do all frames of a film.
type Painter struct {
	// Scale is how many pixels a unit takes.
	Scale float64
	// Glyph draws a character that the font lacks. It may give nil.
	Glyph func(r rune, em float64) *image.Alpha

	pen    vector.Rasterizer
	glyphs map[glyph]*image.Alpha
	canvas *image.RGBA
}

type glyph struct {
	face  font.Face
	r     rune
	shift int // in quarters of a pixel
}

// Paint draws a picture.
func (p *Painter) Paint(pic *picture.Picture) *image.RGBA {
	whole := image.NewRGBA(image.Rect(0, 0, int(math.Ceil(pic.W*p.Scale)), int(math.Ceil(pic.H*p.Scale))))
	draw.Draw(whole, whole.Rect, image.NewUniform(pic.Background), image.Point{}, draw.Src)
	for i := range pic.Shapes {
		s := &pic.Shapes[i]
		p.canvas = whole
		if c := s.Clip; c != nil {
			p.canvas = whole.SubImage(image.Rectangle{Min: p.pixel(c[0]), Max: p.pixel(c[1])}).(*image.RGBA)
		}
		switch s.Kind {
		case picture.Box:
			p.box(s)
		case picture.Line:
			from, to := widget.Point(s.Points[0]), widget.Point(s.Points[1])
			side := to.Sub(from).Unit().Normal().Times(s.Width / 2)
			p.polygon(s.Colour, from.Add(side), to.Add(side), to.Sub(side), from.Sub(side))
		case picture.Triangle:
			p.polygon(s.Colour, widget.Point(s.Points[0]), widget.Point(s.Points[1]), widget.Point(s.Points[2]))
		default:
			p.text(s)
		}
	}
	return whole
}

func (p *Painter) pixel(at graph.Point) image.Point {
	return image.Pt(int(math.Round(at.X*p.Scale)), int(math.Round(at.Y*p.Scale)))
}

// box lies on whole pixels. Only its corners are smoothed, so that a large one costs little.
func (p *Painter) box(s *picture.Shape) {
	r := image.Rectangle{Min: p.pixel(s.Points[0]), Max: p.pixel(s.Points[1])}
	r.Max = image.Pt(max(r.Max.X, r.Min.X+1), max(r.Max.Y, r.Min.Y+1))
	radius := min(s.Radius*p.Scale, float64(min(r.Dx(), r.Dy()))/2)
	width := math.Inf(1)
	if s.Width > 0 {
		width = max(math.Round(s.Width*p.Scale), 1)
	}
	corner := int(math.Ceil(radius))
	inner := r.Inset(corner)
	if s.Width > 0 {
		inner = r.Inset(max(corner, int(width)))
	} else {
		draw.Draw(p.canvas, inner, image.NewUniform(s.Colour), image.Point{}, draw.Over)
	}
	seen := r.Intersect(p.canvas.Rect)
	for y := seen.Min.Y; y < seen.Max.Y; y++ {
		for x := seen.Min.X; x < seen.Max.X; x++ {
			if image.Pt(x, y).In(inner) {
				x = inner.Max.X - 1
				continue
			}
			depth := depthIn(r, radius, float64(x)+0.5, float64(y)+0.5)
			p.blend(x, y, s.Colour, widget.Clamp(depth+0.5, 0, 1)*widget.Clamp(width-depth+0.5, 0, 1))
		}
	}
}

// depthIn is how far a point lies inside a rectangle with round corners.
func depthIn(r image.Rectangle, radius, x, y float64) float64 {
	across := radius - min(x-float64(r.Min.X), float64(r.Max.X)-x)
	down := radius - min(y-float64(r.Min.Y), float64(r.Max.Y)-y)
	if across > 0 && down > 0 {
		return radius - math.Sqrt(across*across+down*down)
	}
	return radius - max(across, down)
}

func (p *Painter) blend(x, y int, c color.NRGBA, coverage float64) {
	share := int(coverage * float64(c.A))
	pixel := p.canvas.Pix[p.canvas.PixOffset(x, y):]
	for i, value := range [3]uint8{c.R, c.G, c.B} {
		pixel[i] = uint8((int(pixel[i])*(255-share) + int(value)*share + 127) / 255)
	}
}

func (p *Painter) polygon(c color.NRGBA, corners ...widget.Point) {
	var bounds image.Rectangle
	for _, at := range corners {
		pixel := p.pixel(graph.Point(at))
		bounds = bounds.Union(image.Rectangle{Min: pixel, Max: pixel}.Inset(-1))
	}
	bounds = bounds.Intersect(p.canvas.Rect)
	if bounds.Empty() {
		return
	}
	p.pen.Reset(bounds.Dx(), bounds.Dy())
	trace := p.pen.MoveTo
	for _, at := range corners {
		trace(float32(at.X*p.Scale)-float32(bounds.Min.X), float32(at.Y*p.Scale)-float32(bounds.Min.Y))
		trace = p.pen.LineTo
	}
	p.pen.ClosePath()
	p.pen.Draw(p.canvas, bounds, image.NewUniform(c), image.Point{})
}

func (p *Painter) text(s *picture.Shape) {
	face, ink := font.Face{Size: s.Size * p.Scale, Bold: s.Bold}, image.NewUniform(s.Colour)
	x, baseline := s.Points[0].X*p.Scale, p.pixel(s.Points[0]).Y
	for _, r := range s.Text {
		whole := math.Floor(x)
		if mask := p.mask(glyph{face, r, int(4 * (x - whole))}); mask != nil {
			draw.DrawMask(p.canvas, mask.Rect.Add(image.Pt(int(whole), baseline)), ink, image.Point{}, mask, mask.Rect.Min, draw.Over)
		}
		x += face.Advance(r)
	}
}

func (p *Painter) mask(g glyph) *image.Alpha {
	mask, known := p.glyphs[g]
	if known {
		return mask
	}
	if g.face.Has(g.r) {
		mask = g.face.Raster(g.r, float64(g.shift)/4)
	} else {
		mask = p.Glyph(g.r, g.face.Size)
	}
	if p.glyphs == nil {
		p.glyphs = map[glyph]*image.Alpha{}
	}
	p.glyphs[g] = mask
	return mask
}
