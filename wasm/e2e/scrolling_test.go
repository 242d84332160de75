package e2e

import (
	"fmt"
	"math"
	"testing"

	"repsets/core/document"
	"repsets/wasm/internal/drive"
)

// openArticle shows a long page with an embed near its top, and waits for the embed to start.
func openArticle(t *testing.T, screen drive.Screen) *drive.Page {
	t.Helper()
	p := tab(t, screen)
	p.Visit(site + "manifest.webmanifest") // Any document of the same origin will do.
	p.Do(`document.head.innerHTML = '<meta name="viewport" content="width=device-width">';
		document.body.innerHTML = '<iframe width="760" height="640" style="margin:100px 0 4000px" src="./?compact#` + document.Link(example(t, "cycle-first")) + `"></iframe>'`)
	p.Until(`frames[0].document.getElementById("loading").hidden && frames[0].document.querySelector("[role=status]").textContent.includes("k-Cycle")`)
	return p
}

// inEmbed is where the first node of a role lies in the article's window.
func inEmbed(p *drive.Page, role string) drive.Node {
	return drive.Eval[drive.Node](p, fmt.Sprintf(`(() => {
		const frame = document.querySelector("iframe").getBoundingClientRect();
		const box = frames[0].document.querySelector("[role=%s]").getBoundingClientRect();
		return {x: frame.x + box.x, y: frame.y + box.y, w: box.width, h: box.height};
	})()`, role))
}

func TestTheWheelPassesAnEmbedUntilItIsClicked(t *testing.T) {
	p := openArticle(t, drive.Laptop)
	overGraph := func() drive.Point { return inEmbed(p, "application").Centre() }
	p.Wheel(overGraph(), 30)
	p.Until("scrollY === 30")

	before := inEmbed(p, "option")
	p.Click(before.Centre())
	p.Wheel(overGraph(), 200)
	p.Wait("the zoom", func() bool { return inEmbed(p, "option").X != before.X })

	p.Hover(drive.Point{X: 1200, Y: 300})
	p.Wheel(overGraph(), 20)
	p.Until("scrollY === 50")
}

func TestASwipePassesAnEmbedUntilItIsTapped(t *testing.T) {
	p := openArticle(t, drive.Tablet)
	swipeUp := func() {
		from := inEmbed(p, "application").At(0.02, 0.9)
		p.Drag(from, drive.Point{X: from.X, Y: from.Y - 12}, drive.Point{X: from.X, Y: from.Y - 30}, drive.Point{X: from.X, Y: from.Y - 50})
	}
	// The drawing is measured against its pane, which moves with the article.
	drawingY := func() float64 { return math.Round(inEmbed(p, "option").Y - inEmbed(p, "application").Y) }
	before := drawingY()
	swipeUp()
	p.Until("scrollY > 0")
	if after := drawingY(); after != before {
		t.Errorf("scrolling has moved the drawing from %v to %v", before, after)
	}

	p = openArticle(t, drive.Tablet)
	p.Click(inEmbed(p, "status").Centre())
	p.Frames(3)
	swipeUp()
	p.Wait("the pan", func() bool { return drawingY() != before })
	if scrolled := drive.Eval[float64](p, "scrollY"); scrolled != 0 {
		t.Errorf("the article has scrolled by %v", scrolled)
	}
}
