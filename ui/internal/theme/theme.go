// Package theme gives each meaning its colour, in light and in dark, and names the sizes of type.
package theme

import (
	"fmt"
	"image/color"

	"repsets/ui/internal/font"
)

// Colour is not premultiplied. The zero Colour is "none".
type Colour = color.NRGBA

// Hue is the three strengths of a colour that has a meaning.
type Hue struct {
	Ink  Colour // text and lines
	Band Colour // wide strokes
	Soft Colour // backgrounds
}

// Theme is a set of colours. Text in any Ink, or in Muted, meets WCAG AA on
// Page, Panel, Well and every Soft.
type Theme struct {
	Page, Panel, Well Colour // behind the panes, a pane, an empty slot in a pane
	Border            Colour
	Ink, Muted        Colour // text
	Edge, Faint       Colour // a graph's edges; what is out of play
	OnInk             Colour // text on a Hue's Ink

	Current, Kept, Dropped, Y Hue
	First, Second             Hue // two parts of one whole
}

// The sizes of type.
var (
	Headline = font.Face{Size: 19, Bold: true}
	Title    = font.Face{Size: 16, Bold: true}
	Lead     = font.Face{Size: 15}
	Body     = font.Face{Size: 14}
	Strong   = font.Face{Size: 14, Bold: true}
	Small    = font.Face{Size: 13}
	Tiny     = font.Face{Size: 11}
)

// Light is the theme for a lit room.
func Light() *Theme {
	return &Theme{
		Page: rgb(0xf3f4f7), Panel: rgb(0xffffff), Well: rgb(0xf1f3f7), Border: rgb(0xd9dee6),
		Ink: rgb(0x1b2230), Muted: rgb(0x535e70), Edge: rgb(0x8691a3), Faint: rgb(0xd3d9e2), OnInk: rgb(0xffffff),
		Current: hue(0x0066aa, 0xa9d0ee, 0xe1eef8),
		Kept:    hue(0x007354, 0xa5dcc8, 0xe2f3ed),
		Dropped: hue(0xb24300, 0xf5c4a3, 0xfcede3),
		Y:       hue(0xa0287f, 0xebb7dc, 0xf8e6f2),
		First:   hue(0x5b47c2, 0xc9c1f3, 0xeeebfc),
		Second:  hue(0x7d6200, 0xefd87c, 0xfaf3d6),
	}
}

// Dark is the theme for a dark one.
func Dark() *Theme {
	return &Theme{
		Page: rgb(0x11151c), Panel: rgb(0x1b212b), Well: rgb(0x252c38), Border: rgb(0x38414f),
		Ink: rgb(0xe9edf3), Muted: rgb(0xaab4c4), Edge: rgb(0x778397), Faint: rgb(0x394352), OnInk: rgb(0x10141b),
		Current: hue(0x6cb8f5, 0x28567c, 0x1c3349),
		Kept:    hue(0x5ad1a8, 0x1f5c4a, 0x19362f),
		Dropped: hue(0xffa066, 0x74401f, 0x3e2a1e),
		Y:       hue(0xf194d6, 0x6f3060, 0x3c2338),
		First:   hue(0xb6a9ff, 0x4a408e, 0x2c2950),
		Second:  hue(0xe6c653, 0x63541b, 0x37321b),
	}
}

// Series is the i-th hue for things that only need telling apart.
func (t *Theme) Series(i int) Hue {
	return [...]Hue{t.First, t.Second, t.Current, t.Kept, t.Y, t.Dropped}[i%6]
}

// Names gives each colour a name that says what it means.
func (t *Theme) Names() map[Colour]string {
	names := map[Colour]string{t.Well: "well", t.Border: "border", t.Ink: "ink", t.Muted: "muted", t.Edge: "plain", t.Faint: "faint", t.Panel: "paper"}
	for name, h := range map[string]Hue{"current": t.Current, "kept": t.Kept, "dropped": t.Dropped, "Y": t.Y, "first": t.First, "second": t.Second} {
		names[h.Ink], names[h.Band], names[h.Soft] = name, name+"Band", name+"Soft"
	}
	return names
}

func hue(ink, band, soft uint32) Hue { return Hue{rgb(ink), rgb(band), rgb(soft)} }

func rgb(hex uint32) Colour {
	return Colour{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

// Mix is a at t = 0 and b at t = 1.
func Mix(a, b Colour, t float64) Colour {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*t + 0.5) }
	return Colour{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: mix(a.A, b.A)}
}

// Fade makes c more transparent: unchanged at 1, invisible at 0.
func Fade(c Colour, opacity float64) Colour {
	c.A = uint8(float64(c.A) * opacity)
	return c
}

// CSS writes an opaque colour for a style sheet.
func CSS(c Colour) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }
