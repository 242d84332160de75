//go:build js && wasm

// Package render paints a display list with ebiten.
package render

import (
	"image"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// Renderer keeps the sprites and buffers that frames share.
type Renderer struct {
	atlas    atlas
	target   *ebiten.Image
	scale    float64
	vertices []ebiten.Vertex
	indices  []uint32 // the same for every batch: two triangles a quad
	colour   rgba
}

type rgba struct{ r, g, b, a float32 }

// New returns a Renderer that asks fallback for the characters that the font lacks.
func New(fallback func(r rune, em float64) *image.Alpha) *Renderer {
	r := &Renderer{}
	texture := ebiten.NewImageWithOptions(image.Rect(0, 0, atlasSize, atlasSize), &ebiten.NewImageOptions{Unmanaged: true})
	r.atlas = atlas{image: texture, faces: map[font.Face]*glyphs{}, fallback: fallback, full: r.flush}
	r.atlas.reset()
	return r
}

// Draw paints a frame on a screen that has deviceScale pixels to the CSS pixel.
func (r *Renderer) Draw(screen *ebiten.Image, frame widget.Frame, deviceScale float64) {
	screen.Fill(frame.Background)
	r.target, r.scale = screen, deviceScale*frame.Zoom
	for i := range frame.Ops {
		op := &frame.Ops[i]
		r.setColour(op.Colour)
		switch op.Kind {
		case widget.OpBox:
			r.box(op)
		case widget.OpLine:
			width := op.Width * r.scale
			r.along(op, r.atlas.shape(shape{kind: strip, size: int32(width) + 4, width: int32(width*4 + 0.5)}), 1)
		case widget.OpArrow:
			r.along(op, r.atlas.shape(shape{kind: arrowhead, size: int32(op.To.Sub(op.From).Length()*r.scale) + 1}), 0)
		case widget.OpTriangle:
			r.triangle(op)
		case widget.OpText:
			r.text(op)
		case widget.OpClip:
			r.flush()
			x0, y0, x1, y1 := r.pixels(op.Rect)
			r.target = screen.SubImage(image.Rect(int(x0), int(y0), int(x1), int(y1))).(*ebiten.Image)
		}
	}
	r.flush()
}

func (r *Renderer) setColour(c theme.Colour) {
	r.colour = rgba{float32(c.R) / 255, float32(c.G) / 255, float32(c.B) / 255, float32(c.A) / 255}
}

func (r *Renderer) flush() {
	quads := len(r.vertices) / 4
	for q := uint32(len(r.indices) / 6); q < uint32(quads); q++ {
		r.indices = append(r.indices, 4*q, 4*q+1, 4*q+2, 4*q+1, 4*q+3, 4*q+2)
	}
	if quads > 0 && !r.target.Bounds().Empty() {
		r.target.DrawTriangles32(r.vertices, r.indices[:6*quads], r.atlas.image,
			&ebiten.DrawTrianglesOptions{Filter: ebiten.FilterLinear, DisableMipmaps: true})
	}
	r.vertices = r.vertices[:0]
}

// next makes room for a quad's corners: top left, top right, bottom left, bottom right.
func (r *Renderer) next(sx0, sy0, sx1, sy1 float32) *[4]ebiten.Vertex {
	n := len(r.vertices)
	if cap(r.vertices) < n+4 {
		r.vertices = slices.Grow(r.vertices, n+1024)
	}
	r.vertices = r.vertices[:n+4]
	q := (*[4]ebiten.Vertex)(r.vertices[n:])
	c := r.colour
	q[0].ColorR, q[0].ColorG, q[0].ColorB, q[0].ColorA = c.r, c.g, c.b, c.a
	q[1].ColorR, q[1].ColorG, q[1].ColorB, q[1].ColorA = c.r, c.g, c.b, c.a
	q[2].ColorR, q[2].ColorG, q[2].ColorB, q[2].ColorA = c.r, c.g, c.b, c.a
	q[3].ColorR, q[3].ColorG, q[3].ColorB, q[3].ColorA = c.r, c.g, c.b, c.a
	q[0].SrcX, q[0].SrcY, q[1].SrcX, q[1].SrcY = sx0, sy0, sx1, sy0
	q[2].SrcX, q[2].SrcY, q[3].SrcX, q[3].SrcY = sx0, sy1, sx1, sy1
	return q
}

func (r *Renderer) quad(x0, y0, x1, y1, sx0, sy0, sx1, sy1 float32) {
	if x1 <= x0 || y1 <= y0 {
		return
	}
	q := r.next(sx0, sy0, sx1, sy1)
	q[0].DstX, q[0].DstY, q[1].DstX, q[1].DstY = x0, y0, x1, y0
	q[2].DstX, q[2].DstY, q[3].DstX, q[3].DstY = x0, y1, x1, y1
}

// pixels snaps a rectangle to the device's pixels, which keeps its sides sharp at any scale.
func (r *Renderer) pixels(b widget.Rect) (x0, y0, x1, y1 float32) {
	snap := func(v float64) float32 { return float32(math.Floor(v*r.scale + 0.5)) }
	return snap(b.X), snap(b.Y), snap(b.Right()), snap(b.Bottom())
}

// box draws a circle as one sprite, and any other box by stretching the middle of a small one.
func (r *Renderer) box(op *widget.Op) {
	x0, y0, x1, y1 := r.pixels(op.Rect)
	key := shape{kind: disc}
	if op.Width > 0 {
		key.width = int32(4 * max(op.Width*r.scale, 1))
		if op.Width == 1 {
			key.width &^= 3 // a hairline fills whole pixels
		}
	}
	if op.Radius == 0 && op.Width == 0 && x1 > x0 && y1 > y0 {
		s := r.atlas.shape(shape{kind: disc, size: 2})
		r.quad(x0, y0, x1, y1, s.x+1, s.y+1, s.x+1, s.y+1)
		return
	}
	if op.Rect.W == op.Rect.H && op.Radius*2 >= op.Rect.W {
		key.radius = max(int32(op.Radius*r.scale+0.5), 1)
		key.size = 2 * key.radius
		s, c := r.atlas.shape(key), op.Rect.Centre().Times(r.scale)
		x, y := float32(math.Floor(c.X+0.5))-s.w/2, float32(math.Floor(c.Y+0.5))-s.h/2
		r.quad(x, y, x+s.w, y+s.h, s.x, s.y, s.x+s.w, s.y+s.h)
		return
	}
	x1, y1 = max(x1, x0+1), max(y1, y0+1)
	key.radius = min(max(int32(op.Radius*r.scale+0.5), (key.width+3)/4), int32(min(x1-x0, y1-y0)/2))
	key.size = 2*key.radius + 2
	s, c := r.atlas.shape(key), float32(key.radius)
	xs, ys := [4]float32{x0, x0 + c, x1 - c, x1}, [4]float32{y0, y0 + c, y1 - c, y1}
	from := [3][2]float32{{0, c}, {c + 1, c + 1}, {c + 2, s.w}}
	for row := range 3 {
		for col := range 3 {
			if row != 1 || col != 1 || key.width == 0 {
				r.quad(xs[col], ys[row], xs[col+1], ys[row+1], s.x+from[col][0], s.y+from[row][0], s.x+from[col][1], s.y+from[row][1])
			}
		}
	}
}

// triangle is a quad of one colour with two corners the same.
func (r *Renderer) triangle(op *widget.Op) {
	s := r.atlas.shape(shape{kind: disc, size: 2})
	q := r.next(s.x+1, s.y+1, s.x+1, s.y+1)
	third := widget.Point{X: op.Rect.X, Y: op.Rect.Y}
	for i, corner := range [4]widget.Point{op.From, op.To, third, third} {
		q[i].DstX = float32(corner.X * r.scale)
		q[i].DstY = float32(corner.Y * r.scale)
	}
}

// along stretches a sprite, less a margin at both ends, from op.From to op.To.
func (r *Renderer) along(op *widget.Op, s *sprite, margin float32) {
	a, b := op.From.Times(r.scale), op.To.Times(r.scale)
	side := b.Sub(a).Unit().Normal().Times(float64(s.h) / 2)
	q := r.next(s.x+margin, s.y, s.x+s.w-margin, s.y+s.h)
	q[0].DstX, q[0].DstY, q[1].DstX, q[1].DstY = float32(a.X+side.X), float32(a.Y+side.Y), float32(b.X+side.X), float32(b.Y+side.Y)
	q[2].DstX, q[2].DstY, q[3].DstX, q[3].DstY = float32(a.X-side.X), float32(a.Y-side.Y), float32(b.X-side.X), float32(b.Y-side.Y)
}

func (r *Renderer) text(op *widget.Op) {
	face := font.Face{Size: op.Face.Size * r.scale, Bold: op.Face.Bold}
	g := r.atlas.glyphs(face)
	x, baseline := op.From.X*r.scale, float32(math.Floor(op.From.Y*r.scale+0.5))
	for _, c := range op.Text {
		whole := math.Floor(x)
		s := r.atlas.glyph(g, c, int((x-whole)*(phases-0.001)))
		left, top := float32(whole)+s.dx, baseline+s.dy
		r.quad(left, top, left+s.w, top+s.h, s.x, s.y, s.x+s.w, s.y+s.h)
		x += s.advance
	}
}
