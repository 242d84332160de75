package e2e

import (
	"bytes"
	"image/color"
	"image/png"
	"strings"
	"testing"

	"repsets/wasm/internal/drive"
)

func TestFirefox(t *testing.T) { smoke(t, drive.OpenFirefox(t)) }

// smoke loads the site, steps to the first example's answer, and then draws a graph and solves that.
// Browsers differ over sandboxes, so it ends in one.
func smoke(t *testing.T, p *drive.Page) {
	p.Load(site)
	p.Step("1 /")
	p.Press("button", "Next step")
	p.Step("2 /")
	expectAnswer(t, p)

	p.Choose("File", "New graph")
	p.Says("empty")
	drawSquare(p)
	p.Press("button", "Decrease k")
	p.Press("button", "Decrease k")
	if answer := p.End(); !strings.Contains(answer, "of weight 3") {
		t.Errorf("the square ends with %q", answer)
	}
	p.Wait("a vertex on the canvas", func() bool { return isPainted(t, p, p.Find("option", "vertex a")) })

	solveInASandbox(t, p)
}

// isPainted reports whether the screen has more than a flat colour across the middle of a node.
// The mirror alone would be right even if WebGL drew nothing.
func isPainted(t *testing.T, p *drive.Page, n drive.Node) bool {
	picture, err := png.Decode(bytes.NewReader(p.Screenshot()))
	if err != nil {
		t.Fatal(err)
	}
	scale := drive.Eval[float64](p, "devicePixelRatio")
	colours := map[color.Color]bool{}
	for x := n.X; x < n.X+n.W; x++ {
		colours[picture.At(int(x*scale), int(n.Centre().Y*scale))] = true
	}
	return len(colours) > 2
}
