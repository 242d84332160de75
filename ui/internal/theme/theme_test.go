package theme

import (
	"math"
	"testing"
)

// contrast is WCAG's ratio.
func contrast(a, b Colour) float64 {
	luminance := func(c Colour) (l float64) {
		for i, channel := range []uint8{c.R, c.G, c.B} {
			x := float64(channel) / 255
			if x > 0.04045 {
				x = math.Pow((x+0.055)/1.055, 2.4)
			} else {
				x /= 12.92
			}
			l += x * [...]float64{0.2126, 0.7152, 0.0722}[i]
		}
		return l + 0.05
	}
	return max(luminance(a)/luminance(b), luminance(b)/luminance(a))
}

func TestContrastMeetsAA(t *testing.T) {
	for name, th := range map[string]*Theme{"light": Light(), "dark": Dark()} {
		need := func(ratio float64, ink, ground Colour) {
			if got := contrast(ink, ground); got < ratio {
				t.Errorf("%s: %s on %s has contrast %.2f, want %.1f", name, CSS(ink), CSS(ground), got, ratio)
			}
		}
		inks, grounds := []Colour{th.Ink, th.Muted}, []Colour{th.Page, th.Panel, th.Well}
		for i := range 6 {
			hue := th.Series(i)
			inks, grounds = append(inks, hue.Ink), append(grounds, hue.Soft)
			need(4.5, th.OnInk, hue.Ink)
			need(4.5, th.Ink, hue.Band)
		}
		for _, ink := range inks {
			for _, ground := range grounds {
				need(4.5, ink, ground)
			}
		}
		need(3, th.Edge, th.Panel)
	}
}
