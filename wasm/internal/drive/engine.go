package drive

import (
	"context"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// engine is what a Page can ask of every browser.
type engine interface {
	navigate(url string) error
	// evaluate gives the value of an expression as JSON, waiting for it if it is a promise.
	evaluate(expression string) ([]byte, error)
	mouse(kind input.DispatchMouseEventType, at Point, buttons int64) error
	screenshot() ([]byte, error)
}

// devTools is a tab of Chromium.
type devTools struct{ ctx context.Context }

func run[T any](ctx context.Context, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func (d devTools) navigate(url string) error {
	_, err := run(d.ctx, chromedp.Navigate(url))
	return err
}

func (d devTools) evaluate(expression string) ([]byte, error) {
	return run(d.ctx, chromedp.Evaluate[[]byte](expression, chromedp.EvalAwaitPromise))
}

func (d devTools) mouse(kind input.DispatchMouseEventType, at Point, buttons int64) error {
	params := input.DispatchMouseEventParams{Type: kind, X: at.X, Y: at.Y, Buttons: buttons}
	if kind != input.DispatchMouseEventTypeMouseMoved || buttons != 0 {
		params.Button, params.ClickCount = input.MouseButtonLeft, 1
	}
	ctx, cancel := context.WithTimeout(d.ctx, patience)
	defer cancel()
	_, err := chromedp.Call(ctx, input.DispatchMouseEvent, params)
	return err
}

func (d devTools) screenshot() ([]byte, error) { return run(d.ctx, chromedp.CaptureScreenshot()) }
