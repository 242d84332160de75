//go:build js && wasm

package render

import (
	"image"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"repsets/ui/internal/font"
)

const (
	atlasSize = 2048
	phases    = 3 // horizontal positions of a glyph within a pixel
)

// sprite is a white shape in the atlas.
type sprite struct {
	x, y, w, h float32 // in the atlas
	dx, dy     float32 // from a glyph's origin to its top left corner
	advance    float64 // of a glyph
	ready      bool
}

type shapeKind uint8

const (
	disc shapeKind = iota
	strip
	arrowhead
)

// shape names a sprite that is not a glyph. Sizes are in pixels, and widths in quarters of one.
type shape struct {
	kind                shapeKind
	size, radius, width int32
}

type recentShape struct {
	key shape
	sprite
}

// glyphs is the sprites of one face at one device size.
type glyphs struct {
	face   font.Face
	ascii  [128][phases]sprite
	others map[rune]*[phases]sprite
}

// atlas holds every sprite in one texture, so that a frame is one batch of
// triangles for each clip rectangle, however shapes and text interleave.
type atlas struct {
	image    *ebiten.Image
	x, y     int // where the next sprite goes
	shelf    int // the height of the row being filled
	shapes   map[shape]sprite
	recent   [16]recentShape // saves most look-ups in shapes
	faces    map[font.Face]*glyphs
	fallback func(r rune, em float64) *image.Alpha
	full     func() // called before the sprites are thrown away
}

func (a *atlas) reset() {
	a.x, a.y, a.shelf = 0, 0, 0
	a.shapes, a.recent = map[shape]sprite{}, [16]recentShape{}
	for _, g := range a.faces {
		g.ascii = [128][phases]sprite{}
		clear(g.others)
	}
}

// add stores ink with a clear pixel all round, so that filtering picks up no neighbour.
func (a *atlas) add(ink *image.Alpha) sprite {
	if ink == nil {
		return sprite{ready: true}
	}
	b := ink.Bounds()
	w, h := min(b.Dx()+2, atlasSize), min(b.Dy()+2, atlasSize)
	if a.x+w > atlasSize {
		a.x, a.y, a.shelf = 0, a.y+a.shelf, 0
	}
	if a.y+h > atlasSize {
		a.full()
		a.reset()
	}
	pixels := make([]byte, 4*w*h)
	for y := range h - 2 {
		for x, alpha := range ink.Pix[y*ink.Stride:][:w-2] {
			p := pixels[4*((y+1)*w+x+1):]
			p[0], p[1], p[2], p[3] = alpha, alpha, alpha, alpha
		}
	}
	a.image.SubImage(image.Rect(a.x, a.y, a.x+w, a.y+h)).(*ebiten.Image).WritePixels(pixels)
	s := sprite{float32(a.x + 1), float32(a.y + 1), float32(w - 2), float32(h - 2), float32(b.Min.X), float32(b.Min.Y), 0, true}
	a.x, a.shelf = a.x+w, max(a.shelf, h)
	return s
}

func (a *atlas) glyphs(face font.Face) *glyphs {
	g := a.faces[face]
	if g == nil {
		g = &glyphs{face: face, others: map[rune]*[phases]sprite{}}
		a.faces[face] = g
	}
	return g
}

func (a *atlas) glyph(g *glyphs, r rune, phase int) *sprite {
	var slot *[phases]sprite
	if r < 128 {
		slot = &g.ascii[r]
	} else if slot = g.others[r]; slot == nil {
		slot = new([phases]sprite)
		g.others[r] = slot
	}
	if !slot[phase].ready {
		if g.face.Has(r) {
			slot[phase] = a.add(g.face.Raster(r, float64(phase)/phases))
		} else {
			slot[phase] = a.add(a.fallback(r, g.face.Size))
		}
		slot[phase].advance = g.face.Advance(r)
	}
	return &slot[phase]
}

func (a *atlas) shape(key shape) *sprite {
	recent := &a.recent[(key.size+3*key.width)&15]
	if !recent.ready || recent.key != key {
		s, ok := a.shapes[key]
		if !ok {
			s = a.add(key.raster())
			a.shapes[key] = s
		}
		recent.key, recent.sprite = key, s
	}
	return &recent.sprite
}

// raster shades each pixel by how far inside the shape its centre lies.
func (s shape) raster() *image.Alpha {
	size, radius, width := float64(s.size), float64(s.radius), float64(s.width)/4
	ink := image.NewAlpha(image.Rect(0, 0, int(s.size), int(s.size)))
	cover := func(depth float64) float64 { return max(0, min(1, depth+0.5)) }
	for i := range ink.Pix {
		x, y := float64(i%ink.Stride)+0.5-size/2, float64(i/ink.Stride)+0.5-size/2
		var c float64
		switch s.kind {
		case disc: // a square with round corners
			flat := size/2 - radius
			depth := radius - math.Hypot(max(math.Abs(x)-flat, 0), max(math.Abs(y)-flat, 0))
			if c = cover(depth); radius == 0 {
				c = 1
			} else if width > 0 {
				c -= cover(depth - width)
			}
		case strip:
			c = cover(width/2 - math.Abs(y))
		case arrowhead:
			c = cover(((size/2-x)*0.4 - math.Abs(y)) * 0.93)
		}
		ink.Pix[i] = uint8(255*c + 0.5)
	}
	return ink
}
