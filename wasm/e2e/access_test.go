package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math"
	"slices"
	"testing"

	"github.com/chromedp/cdproto/input"

	"repsets/core/document"
	"repsets/wasm/internal/drive"
)

func TestKeyboardAlone(t *testing.T) {
	p := open(t)
	p.TabTo("button", "File")
	p.Keys("Enter")
	p.Until(`document.activeElement.ariaLabel === "New graph"`)
	p.Keys("Enter")
	p.Says("empty")
	p.TabTo("application", "Graph editor")
	p.Keys("Enter", "e", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "e") // a, and an edge to a new b
	p.Keys("e", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "e")
	p.Keys("e", "n", "e") // from c round to a
	p.Find("option", "edge c–a")
	p.Keys("n", "n", "n", "w")
	p.Type("4")
	p.Keys("Enter")
	p.Until(`document.activeElement.role === "application"`)
	p.Keys("p", "r")
	p.Type("top")
	p.Keys("Enter")
	p.TabTo("textbox", "k")
	p.Type("2")
	p.Keys("Enter")
	p.TabTo("button", "Last step")
	p.Keys("Enter")
	p.Says("(a–top–b|b–top–a), of weight 2")

	p.Keys("PageUp", "?")
	p.Find("dialog", "Keys and settings")
	p.Keys("Escape")
	p.Until(`document.activeElement.ariaLabel === "Last step"`)
	p.Find("gridcell", "~^p = 2, a: 2 kept of 2")
	for _, key := range []string{"F5", "F11", "F12", "Tab", "Ctrl+l", "Ctrl+v", "Ctrl++", "Ctrl+-"} {
		name, ctrl := key, len(key) > 5
		if ctrl {
			name = key[5:]
		}
		if !drive.Eval[bool](p, fmt.Sprintf(`document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {key: %q, ctrlKey: %v, bubbles: true, cancelable: true}))`, name, ctrl)) {
			t.Errorf("the page keeps %s from the browser", key)
		}
	}
}

func TestTouchAlone(t *testing.T) {
	p := tab(t, drive.Phone).Load(site)
	p.Choose("File", "New graph")
	drawSquare(p)
	join(p, "a", "c")

	p.Touch(input.DispatchTouchEventTypeTouchStart, vertex(p, "d"))
	p.Find("menu", "Graph actions")
	p.Touch(input.DispatchTouchEventTypeTouchEnd)
	p.Press("menuitem", "Delete")
	p.Gone("option", "vertex d")

	before, middle := vertex(p, "b").X-vertex(p, "a").X, p.Find("application", "Graph editor").At(0.4, 0.85)
	fingers := func(apart float64) []drive.Point {
		return []drive.Point{{X: middle.X - apart, Y: middle.Y}, {X: middle.X + apart, Y: middle.Y}}
	}
	p.Touch(input.DispatchTouchEventTypeTouchStart, fingers(100)...)
	p.Touch(input.DispatchTouchEventTypeTouchMove, fingers(75)...)
	p.Touch(input.DispatchTouchEventTypeTouchMove, fingers(50)...)
	p.Touch(input.DispatchTouchEventTypeTouchEnd)
	p.Wait("the pinch", func() bool { return math.Abs(vertex(p, "b").X-vertex(p, "a").X-before/2) < 5 })

	for range 3 {
		p.Press("button", "Decrease k")
	}
	p.End()
	p.Says("path of 2 edges .* of weight 2")
	if n := len(p.All("option", "~^vertex")); n != 3 {
		t.Errorf("there are %d vertices; a gesture has added some", n)
	}
}

func inspect(t *testing.T, p *drive.Page, screen drive.Screen, where string) {
	t.Helper()
	roles := []string{"button", "tab", "radio", "slider", "textbox", "menuitem", "checkbox", "gridcell", "treeitem"}
	controls := slices.DeleteFunc(p.Mirror(), func(n drive.Node) bool { return !slices.Contains(roles, n.Role) })
	if len(controls) == 0 {
		t.Errorf("%s has no controls", where)
	}
	for i, a := range controls {
		if a.X < 0 || a.Y < 0 || a.X+a.W > float64(screen.W) || a.Y+a.H > float64(screen.H) {
			t.Errorf("%s: %+v is off the screen", where, a)
		}
		if screen.Touch && a.Role != "gridcell" && a.Role != "treeitem" && a.W < 43 {
			t.Errorf("%s: %+v is too small for a finger", where, a)
		}
		for _, b := range controls[:i] {
			if min(a.X+a.W, b.X+b.W) > max(a.X, b.X) && min(a.Y+a.H, b.Y+b.H) > max(a.Y, b.Y) {
				t.Errorf("%s: %q overlaps %q", where, a.Name, b.Name)
			}
		}
	}
}

func TestNoControlOverlapsOrLeavesTheScreen(t *testing.T) {
	for _, screen := range []drive.Screen{drive.Projector, drive.Tablet, drive.Phone} {
		t.Run(fmt.Sprint(screen.W), func(t *testing.T) {
			p := tab(t, screen).Load(site)
			p.Press("button", "Next step") // Until then a phone offers the course in the place of Predict.
			for _, name := range []string{"First step", "Previous step", "Play", "Next step", "Last step", "Predict", "Examples", "File", "Share"} {
				p.Find("button", name)
			}
			for name, step := range map[string]int{"cheap-path-separating": 60, "steiner-tree-join": 120, "subgraph-first": 30, "reduce-graphic": 6, "matroid-blocks-pairs": 12} {
				d := example(t, name)
				d.Step = step
				p.Do(`location.hash = "` + document.Link(d) + `"`)
				p.Until(`location.hash === ""`)
				p.Find("region", "~")
				p.Says("^[^S]|^S[^o]") // It is no longer solving.
				inspect(t, p, screen, name)
				for _, pane := range p.All("tab", "~")[3:] {
					p.Click(pane.Centre())
					inspect(t, p, screen, name+", "+pane.Name)
				}
			}
			for _, name := range []string{"Examples", "File", "Share", "Keys and settings"} {
				p.Press("button", name)
				p.Gone("tab", "Solve")
				inspect(t, p, screen, name)
				p.Keys("Escape")
			}
			p.Press("tab", "Lab")
			p.Choose("Bench", "Collections")
			p.Says("verified")
			inspect(t, p, screen, "collections")
			p.Press("tab", "Lessons")
			inspect(t, p, screen, "lessons")
		})
	}
}

func screenshot(t *testing.T, p *drive.Page) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(p.Screenshot()))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func brightness(picture image.Image, x, y float64) int {
	r, g, b, _ := picture.At(int(x), int(y)).RGBA()
	return int(r+g+b) / 3 >> 8
}

func TestSharpAndOnTargetAsTheScaleChanges(t *testing.T) {
	p := tab(t, drive.Screen{W: 1280, H: 720, Scale: 1.25}).Load(site)
	for i, scale := range []float64{1.25, 2, 1} {
		p.Resize(drive.Screen{W: 1280, H: 720, Scale: scale})
		p.Until(fmt.Sprintf(`document.querySelector("canvas").width === %v`, 1280*scale))
		p.Press("button", "Next step")
		p.Step(fmt.Sprint(i+2, " /"))
		// The button's left side is where the mirror says, and goes from white to blue within one pixel.
		play, picture := p.Find("button", "Play"), screenshot(t, p)
		x, y := math.Round(play.X*scale), play.Centre().Y*scale
		if outside, inside := brightness(picture, x-1, y), brightness(picture, x, y); outside < 250 || inside > 100 {
			t.Errorf("at scale %v the side of Play goes from %d to %d", scale, outside, inside)
		}
	}
}

func TestThemeFollowsTheSystemAndAClickerPresents(t *testing.T) {
	p := open(t)
	light := brightness(screenshot(t, p), 2, 400)
	p.Prefer("prefers-color-scheme", "dark")
	p.Wait("the dark theme", func() bool { return brightness(screenshot(t, p), 2, 400) < 60 })
	if light < 200 {
		t.Errorf("the light theme has brightness %d", light)
	}

	small := p.Find("button", "Play").H
	p.Press("button", "Present")
	p.Until("document.fullscreenElement")
	p.Keys("PageDown", "PageDown", "PageUp")
	p.Step("2 /")
	if len(p.All("region", "~^(Graph|Cell|Table|Algorithm)")) != 2 || p.Find("button", "Play").H <= small {
		t.Errorf("the presentation has the panes %v, or no larger type", p.All("region", "~"))
	}
	p.Press("button", "Stop presenting")
	p.Find("tab", "Solve")
}

func TestAnIdlePageDrawsNothing(t *testing.T) {
	p := open(t)
	drawn := func() int { p.Frames(20); return drive.Eval[int](p, "repsets.frames.length") }
	p.Wait("twenty frames in which nothing is drawn", func() bool {
		before := drawn()
		return before > 0 && drawn() == before
	})
}
