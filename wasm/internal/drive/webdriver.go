package drive

import (
	"fmt"

	"github.com/chromedp/cdproto/input"
	"github.com/goccy/go-json"
)

// command is a command of WebDriver, by its name in Firefox's Marionette and by its HTTP request.
type command struct{ name, method, path string }

var (
	navigateTo     = command{"Navigate", "POST", "/url"}
	executeScript  = command{"ExecuteScript", "POST", "/execute/sync"}
	performActions = command{"PerformActions", "POST", "/actions"}
	takeScreenshot = command{"TakeScreenshot", "GET", "/screenshot"}
	setWindowRect  = command{"SetWindowRect", "POST", "/window/rect"}
)

// webDriver is a window of Firefox or WebKit. It sends a command with its parameters, and gives the answer's value. Both are JSON.
type webDriver func(c command, parameters string) ([]byte, error)

func newWebDriverPage(t Reporter, send webDriver) *Page {
	t.Helper()
	if _, err := send(setWindowRect, fmt.Sprintf(`{"width": %d, "height": %d}`, Laptop.W, Laptop.H)); err != nil {
		t.Fatalf("sizing the window: %v", err)
	}
	return &Page{t: t, engine: send, screen: Laptop}
}

func quote(s string) []byte {
	data, _ := json.Marshal(s) // A string always marshals.
	return data
}

func (send webDriver) navigate(url string) error {
	_, err := send(navigateTo, fmt.Sprintf(`{"url": %s}`, quote(url)))
	return err
}

func (send webDriver) evaluate(expression string) ([]byte, error) {
	return send(executeScript, fmt.Sprintf(`{"script": %s, "args": []}`, quote("return ("+expression+")")))
}

func (send webDriver) mouse(kind input.DispatchMouseEventType, at Point, _ int64) error {
	actions := fmt.Sprintf(`{"type": "pointerMove", "duration": 0, "x": %.0f, "y": %.0f}`, at.X, at.Y)
	switch kind {
	case input.DispatchMouseEventTypeMousePressed:
		actions += `, {"type": "pointerDown", "button": 0}`
	case input.DispatchMouseEventTypeMouseReleased:
		actions += `, {"type": "pointerUp", "button": 0}`
	}
	_, err := send(performActions, `{"actions": [{"type": "pointer", "id": "mouse", "parameters": {"pointerType": "mouse"}, "actions": [`+actions+`]}]}`)
	return err
}

func (send webDriver) screenshot() (picture []byte, err error) {
	data, err := send(takeScreenshot, `{"full": false}`)
	if err != nil {
		return nil, err
	}
	err = json.Unmarshal(data, &picture)
	return picture, err
}

// valueOf unwraps an answer.
func valueOf(data []byte) ([]byte, error) {
	var answer struct {
		Value json.RawMessage `json:"value"`
	}
	err := json.Unmarshal(data, &answer)
	return answer.Value, err
}
