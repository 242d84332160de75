package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/input"

	"repsets/wasm/internal/drive"
)

// The DevTools protocol gives each modifier key a bit.
const (
	altKey  = 1
	ctrlKey = 2
)

// strike presses a key as some layout or input method reports it.
func strike(p *drive.Page, key input.DispatchKeyEventParams) {
	key.Type = input.DispatchKeyEventTypeKeyDown
	drive.Call(p, input.DispatchKeyEvent, key)
	key.Type = input.DispatchKeyEventTypeKeyUp
	drive.Call(p, input.DispatchKeyEvent, key)
}

func clickWith(p *drive.Page, at drive.Point, button input.MouseButton, modifiers int64) {
	click := input.DispatchMouseEventParams{X: at.X, Y: at.Y, Button: button, ClickCount: 1, Modifiers: modifiers}
	click.Type = input.DispatchMouseEventTypeMousePressed
	drive.Call(p, input.DispatchMouseEvent, click)
	click.Type = input.DispatchMouseEventTypeMouseReleased
	drive.Call(p, input.DispatchMouseEvent, click)
}

func TestKeysGoOnWorkingAfterAField(t *testing.T) {
	p := open(t)
	p.Fill("k", "3")
	p.Ready()
	p.Keys("Home", "PageDown", "ArrowRight")
	p.Step("3 /")
	p.Keys("Tab")
	if !p.Find("button", "Increase k").Focused {
		t.Error("Tab does not go on from the field")
	}

	p.Press("option", "edge a–b")
	p.Press("button", "Edit weight")
	p.Type("7")
	p.Keys("Tab")
	if next := p.Find("textbox", "~^Weight of"); !next.Focused || next.Name == "Weight of edge a–b" {
		t.Errorf("Tab from a weight leads to %+v", next)
	}
	p.Keys("Enter")
	p.Gone("textbox", "~^Weight of")
	if weight := p.Find("option", "edge a–b").Hint; weight != "7" {
		t.Errorf("the weight is %s", weight)
	}
}

func TestOtherLayoutsAltAndInputMethods(t *testing.T) {
	p := open(t)
	before := p.Find("option", "edge a–b").Hint
	weigh(p, "a–b", "77")
	strike(p, input.DispatchKeyEventParams{Key: "я", Code: "KeyZ", Modifiers: ctrlKey})
	if weight := p.Find("option", "edge a–b").Hint; weight != before {
		t.Errorf("after Ctrl+Z on a Russian layout the weight is %s, want %s", weight, before)
	}

	p.Press("option", "vertex a")
	p.Press("button", "Rename")
	p.Type("東")
	strike(p, input.DispatchKeyEventParams{Key: "Enter", Code: "Enter", WindowsVirtualKeyCode: 229})
	if len(p.All("textbox", "Name of vertex a")) == 0 {
		t.Fatal("the Enter that ends a word has committed the field")
	}
	p.Keys("Enter")
	p.Find("option", "vertex 東")

	strike(p, input.DispatchKeyEventParams{Key: "f", Code: "KeyF", Modifiers: altKey})
	if len(p.All("button", "Stop presenting")) > 0 {
		t.Error("Alt+F has started presenting")
	}
}

func TestOnlyAPlainClickAddsAVertex(t *testing.T) {
	p := tab(t, drive.Projector)
	p.Before(`Object.defineProperty(navigator, "platform", {value: "MacIntel"})`)
	p.Load(site)
	p.Choose("File", "New graph")
	p.Says("empty")
	at := p.Find("application", "Graph editor").Centre()
	clickWith(p, at, input.MouseButtonMiddle, 0)
	if len(p.All("option", "~^vertex")) > 0 {
		t.Error("the middle button has added a vertex")
	}
	clickWith(p, at, input.MouseButtonLeft, ctrlKey)
	if len(p.All("menu", "Graph actions")) == 0 {
		t.Error("Ctrl+click on a Mac has opened no menu")
	}
}

// pasteBeside pastes text and a file together, and reports whether the page left that to the browser.
func pasteBeside(p *drive.Page, text, name, mime, content string) bool {
	return drive.Eval[bool](p, fmt.Sprintf(`(() => {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", %q);
		clipboardData.items.add(new File([%q], %q, {type: %q}));
		return document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
	})()`, text, content, name, mime))
}

func TestPasteTakesTheTextBesideAPicture(t *testing.T) {
	p := open(t)
	pasteBeside(p, "north\tsouth\t3\r\nsouth\teast\t4\r\n", "image.png", "image/png", "pixels")
	p.Find("option", "edge north–south")

	// A file manager puts the file's name beside the file.
	pasteBeside(p, "roads.txt", "roads.txt", "text/plain", "up down\n")
	p.Find("option", "edge up–down")
	pasteBeside(p, "photo.png", "photo.png", "image/png", "")
	p.Find("alert", `~^photo\.png`)

	p.Press("textbox", "k")
	if !pasteBeside(p, "3", "image.png", "image/png", "pixels") {
		t.Error("a copied cell is kept from the field")
	}
}

func TestPersistentStorageIsAskedForAtTheFirstEdit(t *testing.T) {
	p := tab(t, drive.Projector)
	p.Before(`window.asked = 0; navigator.storage.persist = () => new Promise(answer => { window.asked++; window.answer = answer })`)
	p.Load(site)
	p.Choose("File", "Recent drawings…")
	p.Find("paragraph", "~seven days")
	p.Keys("Escape")
	for _, weight := range []string{"7", "8"} {
		weigh(p, "a–b", weight)
		p.Choose("File", "Recent drawings…")
		p.Until(`asked > 0`)
		p.Ready()
		p.Do(`answer(true)`) // The browser takes its time, and the list is open by then.
		p.Find("paragraph", "~has agreed")
		p.Keys("Escape", "Escape")
	}
	if asked := drive.Eval[int](p, "asked"); asked != 1 {
		t.Errorf("the page has asked %d times", asked)
	}
}
