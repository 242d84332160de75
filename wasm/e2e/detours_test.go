package e2e

import (
	"fmt"
	"testing"

	"repsets/wasm/internal/drive"
)

// These are the detours for which the browser itself has to play its part. The fake host has all the others.

const counting = `{"repsets_lesson": 2, "id": "count", "title": "Count", "homework": true, "steps": [
	{"text": "One", "example": "path-first", "task": {"kind": "number", "of": "value", "ask": "How long?"}},
	{"text": "Two", "task": {"kind": "choice", "options": ["this", "that"], "right": 1, "ask": "Which?"}},
	{"text": "Three"}]}`

func beginCounting(t *testing.T) *drive.Page {
	t.Helper()
	p := open(t)
	p.Upload(write(t, "count.json", counting))
	p.Press("textbox", "Your name")
	p.Type("Ann")
	p.Press("button", "Begin")
	return p
}

func TestAnAnswerFollowsToASecondTabAndThroughAReload(t *testing.T) {
	first := beginCounting(t)
	second := first.Sibling().Load(site)
	second.Press("tab", "Lessons")
	second.Press("button", "Count")
	second.Press("button", "Begin")
	second.Press("textbox", "Your answer")
	second.Type("5")
	first.Wait("the other tab's answer", func() bool { return first.Find("textbox", "Your answer").Text == "5" })
	first.Press("button", "Check my answer")
	second.Find("alert", "~^✓ Right")
	second.Reload()
	second.Find("alert", "~^✓ Right")
}

// The four events are made at once, so they are a double click however long the page takes over the first.
func TestADoubleClickOnCheckShowsTheVerdict(t *testing.T) {
	p := beginCounting(t)
	p.Press("button", "Go on")
	p.Press("button", "this")
	at := p.Find("button", "Check my answer").Centre()
	p.Do(fmt.Sprintf(`["pointerdown", "pointerup", "pointerdown", "pointerup"]
		.map(type => new PointerEvent(type, {clientX: %v, clientY: %v, bubbles: true, cancelable: true}))
		.forEach(e => document.getElementById("mirror").dispatchEvent(e))`, at.X, at.Y))
	p.Find("alert", "~^✓ Right")
	p.Find("heading", "Count · 2 of 3 · Ann")
}

func TestLeavingFullScreenClosesOnlyTheQRCode(t *testing.T) {
	p := open(t)
	p.Press("tab", "Lessons")
	p.Press("button", "Give the lecture")
	p.Until(`document.fullscreenElement !== null`)
	p.Press("button", "Show the QR code")
	p.Find("img", "QR code")
	p.Do(`document.exitFullscreen()`)
	p.Gone("img", "QR code")
	p.Press("button", "Full screen")
	p.Until(`document.fullscreenElement !== null`)
	p.Find("button", "Stop presenting")
}
