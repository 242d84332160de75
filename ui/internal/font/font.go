// Package font measures and rasterises the one typeface of the page, DejaVu Sans.
package font

import (
	"image"
	"math"
	"strings"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
)

// Face is a size, in pixels to the em, and a weight.
type Face struct {
	Size float64
	Bold bool
}

// weight is one font file with the advances looked up so far, in ems.
type weight struct {
	font   *sfnt.Font
	buffer sfnt.Buffer
	ascii  [128]float64
	others map[rune]float64
}

var regular, bold = load(dejavusans.TTF), load(dejavusansbold.TTF)

// Files gives the two font files, for a document that embeds them.
func Files() (regular, bold []byte) { return dejavusans.TTF, dejavusansbold.TTF }

func load(ttf []byte) *weight {
	f, err := sfnt.Parse(ttf)
	if err != nil {
		panic("the embedded font is damaged: " + err.Error())
	}
	w := &weight{font: f, others: map[rune]float64{}}
	for r := range w.ascii {
		w.ascii[r] = w.lookUp(rune(r))
	}
	return w
}

func (f Face) weight() *weight {
	if f.Bold {
		return bold
	}
	return regular
}

// index is 0 for a character that the font lacks. Control characters show as spaces.
func (w *weight) index(r rune) sfnt.GlyphIndex {
	if unicode.IsControl(r) {
		r = ' '
	}
	i, _ := w.font.GlyphIndex(&w.buffer, r)
	return i
}

func (w *weight) lookUp(r rune) float64 {
	const em = 2048
	i := w.index(r)
	advance, err := w.font.GlyphAdvance(&w.buffer, i, fixed.I(em), xfont.HintingNone)
	if i == 0 || err != nil {
		return 1 // the browser draws it, and most such characters are an em wide
	}
	return float64(advance) / 64 / em
}

func (w *weight) advance(r rune) float64 {
	if r < 128 {
		return w.ascii[r]
	}
	return w.rareAdvance(r)
}

func (w *weight) rareAdvance(r rune) float64 {
	a, ok := w.others[r]
	if !ok {
		a = w.lookUp(r)
		w.others[r] = a
	}
	return a
}

// Has reports whether the font has a glyph for r.
func (f Face) Has(r rune) bool { return f.weight().index(r) != 0 }

// Advance is the width of one character.
func (f Face) Advance(r rune) float64 { return f.weight().advance(r) * f.Size }

// Width is the width of a line of text.
func (f Face) Width(s string) float64 {
	w, ems := f.weight(), 0.0
	for _, r := range s {
		ems += w.advance(r)
	}
	return ems * f.Size
}

// Line is the distance between the baselines of a paragraph.
func (f Face) Line() float64 { return math.Round(f.Size * 1.36) }

// fitting is the length in bytes of the longest prefix of s that is at most width wide.
func (f Face) fitting(s string, width float64) int {
	w, ems := f.weight(), (width+0.01)/f.Size
	for i, r := range s {
		if ems -= w.advance(r); ems < 0 {
			return i
		}
	}
	return len(s)
}

// Elide shortens s to the width, ending it with … if it has to.
func (f Face) Elide(s string, width float64) string {
	if f.fitting(s, width) == len(s) {
		return s
	}
	room := width - f.Advance('…')
	if room < 0 {
		return ""
	}
	return strings.TrimRight(s[:f.fitting(s, room)], " ") + "…"
}

// Shrink is f, made as much smaller as s needs to fit the width, but no smaller than least.
func (f Face) Shrink(s string, width, least float64) Face {
	if w := f.Width(s); w > width {
		f.Size = max(min(least, f.Size), math.Floor(f.Size*width/w))
	}
	return f
}

// Wrap breaks s into lines at spaces and newlines, and inside a word only if that is too long for a line.
func (f Face) Wrap(s string, width float64) []string {
	var lines []string
	for rest := range strings.SplitSeq(s, "\n") {
		for {
			end := f.fitting(rest, max(width, 2*f.Size))
			if end == len(rest) {
				break
			}
			if space := strings.LastIndexByte(rest[:end+1], ' '); space > 0 {
				end = space
			}
			lines, rest = append(lines, rest[:end]), strings.TrimLeft(rest[end:], " ")
		}
		lines = append(lines, rest)
	}
	return lines
}

// Raster draws r with its origin at (shift, 0), on an image whose bounds are
// relative to that baseline. It returns nil for a glyph without ink.
func (f Face) Raster(r rune, shift float64) *image.Alpha {
	w := f.weight()
	outline, err := w.font.LoadGlyph(&w.buffer, w.index(r), fixed.Int26_6(f.Size*64), nil)
	if err != nil || len(outline) == 0 {
		return nil
	}
	b := outline.Bounds()
	bounds := image.Rect(b.Min.X.Floor(), b.Min.Y.Floor(), b.Max.X.Ceil()+1, b.Max.Y.Ceil())
	pen := vector.NewRasterizer(bounds.Dx(), bounds.Dy())
	for _, segment := range outline {
		var x, y [3]float32
		for i, p := range segment.Args {
			x[i] = float32(p.X)/64 + float32(shift) - float32(bounds.Min.X)
			y[i] = float32(p.Y)/64 - float32(bounds.Min.Y)
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			pen.MoveTo(x[0], y[0])
		case sfnt.SegmentOpLineTo:
			pen.LineTo(x[0], y[0])
		case sfnt.SegmentOpQuadTo:
			pen.QuadTo(x[0], y[0], x[1], y[1])
		case sfnt.SegmentOpCubeTo:
			pen.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	ink := image.NewAlpha(bounds)
	pen.Draw(ink, bounds, image.Opaque, image.Point{})
	return ink
}
