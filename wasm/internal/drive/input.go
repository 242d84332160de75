package drive

import (
	"math"
	"strings"
	"time"

	"github.com/chromedp/cdproto/input"
)

// Press clicks a node of the mirror, or taps it on a touch screen.
func (p *Page) Press(role, pattern string) {
	p.t.Helper()
	p.apartFromLast(p.Find(role, pattern).Centre())
	p.Click(p.Find(role, pattern).Centre())
}

// apartFromLast waits until a click at a point would not make a double click with the one before.
func (p *Page) apartFromLast(at Point) {
	const reach, interval = 12, 450 * time.Millisecond // Both are a little more than the page's.
	if math.Hypot(at.X-p.liftedAt.X, at.Y-p.liftedAt.Y) < reach {
		time.Sleep(time.Until(p.lifted.Add(interval)))
	}
}

// Choose opens a menu and picks an item, scrolling down to it if need be.
func (p *Page) Choose(menu, item string) {
	p.t.Helper()
	p.Press("button", menu)
	p.Reach(p.Find("menu", "~"), "menuitem", item)
}

// Reach presses a node inside an area, which it scrolls until the node is there.
func (p *Page) Reach(area Node, role, pattern string) {
	p.t.Helper()
	p.Wait(role+" "+pattern, func() bool {
		if found := p.All(role, pattern); len(found) > 0 && found[0].H >= 20 {
			return true
		}
		p.Wheel(area.At(0.5, 0.7), area.H/3)
		p.Frames(2)
		return false
	})
	p.Press(role, pattern)
}

func (p *Page) mouse(kind input.DispatchMouseEventType, at Point, buttons int64) {
	p.t.Helper()
	if err := p.engine.mouse(kind, at, buttons); err != nil {
		p.fail("%s: %v", kind, err)
	}
}

// Touch puts fingers down, moves them, or with no points lifts them.
func (p *Page) Touch(kind input.DispatchTouchEventType, fingers ...Point) {
	p.t.Helper()
	points := []*input.TouchPoint{}
	for i, f := range fingers {
		points = append(points, &input.TouchPoint{X: f.X, Y: f.Y, ID: new(float64(i + 1))})
	}
	Call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
}

// Hover moves the mouse.
func (p *Page) Hover(at Point) { p.mouse(input.DispatchMouseEventTypeMouseMoved, at, 0) }

// Click clicks, or taps on a touch screen.
func (p *Page) Click(at Point) {
	p.t.Helper()
	p.Drag(at)
}

// Drag presses at the first point, goes through the others and lets go, by mouse or by finger.
func (p *Page) Drag(points ...Point) {
	p.t.Helper()
	defer func() { p.lifted, p.liftedAt = time.Now(), points[len(points)-1] }()
	if p.screen.Touch {
		p.Touch(input.DispatchTouchEventTypeTouchStart, points[0])
		for _, at := range points[1:] {
			p.Touch(input.DispatchTouchEventTypeTouchMove, at)
		}
		p.Touch(input.DispatchTouchEventTypeTouchEnd)
		return
	}
	p.mouse(input.DispatchMouseEventTypeMousePressed, points[0], 1)
	for _, at := range points[1:] {
		p.mouse(input.DispatchMouseEventTypeMouseMoved, at, 1)
	}
	p.mouse(input.DispatchMouseEventTypeMouseReleased, points[len(points)-1], 0)
}

// Wheel scrolls down by so many pixels.
func (p *Page) Wheel(at Point, down float64) {
	p.t.Helper()
	// Chromium demands a DeltaX, and one of zero would not be sent.
	Call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: input.DispatchMouseEventTypeMouseWheel, X: at.X, Y: at.Y, DeltaX: 1e-6, DeltaY: down})
}

// Keys presses keys by their DOM names, each perhaps with "Ctrl+" or "Shift+" before it.
func (p *Page) Keys(keys ...string) {
	p.t.Helper()
	codes := map[string]int64{
		"Backspace": 8, "Tab": 9, "Enter": 13, "Escape": 27, " ": 32, "PageUp": 33, "PageDown": 34, "End": 35, "Home": 36,
		"ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40, "Delete": 46, "a": 65,
	}
	for _, key := range keys {
		params := input.DispatchKeyEventParams{Type: input.DispatchKeyEventTypeKeyDown}
		for prefix, bit := range map[string]int64{"Ctrl+": 2, "Shift+": 8} {
			if strings.Contains(key, prefix) {
				key, params.Modifiers = strings.Replace(key, prefix, "", 1), params.Modifiers|bit
			}
		}
		if params.Key, params.WindowsVirtualKeyCode = key, codes[key]; len(key) == 1 && params.Modifiers&2 == 0 {
			params.Text = key
		}
		Call(p, input.DispatchKeyEvent, params)
		params.Type, params.Text = input.DispatchKeyEventTypeKeyUp, ""
		Call(p, input.DispatchKeyEvent, params)
	}
}

// Type replaces what the focused field holds.
func (p *Page) Type(text string) {
	p.t.Helper()
	p.Until(`document.activeElement.role === "textbox"`)
	p.Keys("Ctrl+a")
	Call(p, input.InsertText, input.InsertTextParams{Text: text})
}

// Fill clicks a field, types into it and presses Enter.
func (p *Page) Fill(name, text string) {
	p.t.Helper()
	p.Press("textbox", name)
	p.Type(text)
	p.Keys("Enter")
}

// TabTo presses Tab until the node has the focus.
func (p *Page) TabTo(role, name string) {
	p.t.Helper()
	for range 120 {
		if found := p.All(role, name); len(found) > 0 && found[0].Focused {
			return
		}
		p.Keys("Tab")
	}
	p.fail("Tab never reaches %s %s", role, name)
}
