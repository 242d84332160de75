package drive

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/goccy/go-json"
)

// Reporter is the part of testing.TB that a Page needs.
type Reporter interface {
	Helper()
	Fatalf(format string, args ...any)
	Cleanup(func())
}

// patience is long, because a busy machine draws in software very slowly. Nothing that works waits for it.
const patience = 120 * time.Second

// Screen is a size of page.
type Screen struct {
	W, H  int
	Scale float64
	Touch bool
}

// The screens that the page is made for.
var (
	Projector = Screen{1280, 720, 1, false}
	Laptop    = Screen{1440, 900, 1, false}
	Tablet    = Screen{820, 1180, 1, true}
	Phone     = Screen{390, 844, 1, true}
)

// Page is a tab.
type Page struct {
	t      Reporter
	engine engine
	ctx    context.Context // Only a tab of Chromium has one.
	screen Screen
	// Close closes the tab early.
	Close func()

	// lifted is when the last click ended, and liftedAt where.
	lifted   time.Time
	liftedAt Point

	lock    sync.Mutex
	console []string
}

// Open gives a tab in a profile of its own, which shares no storage with any other.
func (b *Browser) Open(t Reporter, screen Screen) *Page {
	return newPage(b.ctx, t, screen, chromedp.WithNewBrowserContext(), chromedp.WithNewWindow(true))
}

// Sibling gives another tab in the same profile.
func (p *Page) Sibling() *Page { return newPage(p.ctx, p.t, p.screen, chromedp.WithNewWindow(true)) }

func newPage(parent context.Context, t Reporter, screen Screen, options ...chromedp.ContextOption) *Page {
	t.Helper()
	ctx, cancel := chromedp.NewContext(parent, options...)
	t.Cleanup(cancel)
	p := &Page{t: t, engine: devTools{ctx}, ctx: ctx, Close: cancel}
	if err := chromedp.Do(ctx); err != nil {
		t.Fatalf("opening a tab: %v", err)
	}
	messages := chromedp.Console(ctx)
	go func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			p.lock.Lock()
			p.console = append(p.console, message.Text)
			p.lock.Unlock()
		}
	}()
	p.Resize(screen)
	// Software drawing is slow, so only the tests that are about animation have it.
	p.Prefer("prefers-reduced-motion", "reduce")
	return p
}

// Context is the tab's, for listening to its events.
func (p *Page) Context() context.Context { return p.ctx }

// Call sends a command of the DevTools protocol.
func Call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	if err != nil {
		p.fail("%s: %v", command.Method, err)
	}
	return result
}

func must[T any](p *Page, what string, action chromedp.Action[T]) T {
	p.t.Helper()
	result, err := run(p.ctx, action)
	if err != nil {
		p.fail("%s: %v", what, err)
	}
	return result
}

// Eval gives the value of a JavaScript expression, waiting for it if it is a promise.
func Eval[T any](p *Page, expression string) T {
	p.t.Helper()
	value, err := evaluate[T](p, expression)
	if err != nil {
		p.fail("evaluating %s: %v", expression, err)
	}
	return value
}

func evaluate[T any](p *Page, expression string) (value T, err error) {
	data, err := p.engine.evaluate(expression)
	if err != nil {
		return value, err
	}
	err = json.Unmarshal(data, &value)
	return value, err
}

// Do runs JavaScript for its effect.
func (p *Page) Do(script string) {
	p.t.Helper()
	Eval[bool](p, "(async () => {"+script+"; return true})()")
}

// fail says what the page showed, and leaves a picture of it.
func (p *Page) fail(format string, args ...any) {
	p.t.Helper()
	text := fmt.Sprintf(format, args...)
	if shown, err := evaluate[string](p, `[...document.querySelectorAll("[role=status],[role=alert]")].map(e => e.textContent).join(" | ")`); err == nil {
		text += "\nthe page says: " + shown
	}
	if picture, err := p.engine.screenshot(); err == nil {
		if file, err := os.CreateTemp("", "repsets-*.png"); err == nil {
			_, _ = file.Write(picture) // the failure is reported either way
			file.Close()
			text += "\nscreenshot: " + file.Name()
		}
	}
	p.t.Fatalf("%s\nconsole: %s", text, strings.Join(p.Console(), "\n"))
}

// Console is what the page has logged.
func (p *Page) Console() []string {
	p.lock.Lock()
	defer p.lock.Unlock()
	return slices.Clip(p.console)
}

// Resize changes the screen, also while a page is open.
func (p *Page) Resize(s Screen) {
	p.t.Helper()
	p.screen = s
	options := []chromedp.EmulateViewportOption{chromedp.EmulateScale(s.Scale)}
	if s.Touch {
		options = append(options, chromedp.EmulateTouch, chromedp.EmulateMobile)
	}
	must(p, "resizing", chromedp.EmulateViewport(int64(s.W), int64(s.H), options...))
}

// Prefer sets system preferences, given as pairs of a media feature and its value, and clears the others.
func (p *Page) Prefer(pairs ...string) {
	var features []*emulation.MediaFeature
	for i := 0; i < len(pairs); i += 2 {
		features = append(features, &emulation.MediaFeature{Name: pairs[i], Value: pairs[i+1]})
	}
	Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
}

// Before has a script run ahead of every page that the tab loads.
func (p *Page) Before(script string) {
	Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
}

// Visit loads a URL without waiting for the application.
func (p *Page) Visit(url string) {
	p.t.Helper()
	if err := p.engine.navigate(url); err != nil {
		p.fail("loading %.80s: %v", url, err)
	}
}

// Load opens the application, and waits until it has solved what it shows.
func (p *Page) Load(url string) *Page {
	p.t.Helper()
	p.Visit(url)
	p.Ready()
	return p
}

// Reload loads the page again, and waits likewise.
func (p *Page) Reload() {
	p.t.Helper()
	must(p, "reloading", chromedp.Reload())
	p.Ready()
}

// Ready waits until the application has started and is not solving.
func (p *Page) Ready() {
	p.t.Helper()
	p.Until(`document.getElementById("loading")?.hidden && !/^Solving/.test(document.querySelector("[role=status]")?.textContent ?? "Solving")`)
}

// Wait polls until done reports true.
func (p *Page) Wait(what string, done func() bool) {
	p.t.Helper()
	for start := time.Now(); !done(); time.Sleep(15 * time.Millisecond) {
		if time.Since(start) > patience {
			p.fail("waited in vain for %s", what)
		}
	}
}

// Until waits for a JavaScript expression to be true, across reloads if need be.
func (p *Page) Until(expression string) {
	p.t.Helper()
	p.Wait(expression, func() bool {
		ok, err := evaluate[bool](p, "(async () => Boolean("+expression+"))()")
		return err == nil && ok
	})
}

// Frames waits until n more frames have begun.
func (p *Page) Frames(n int) {
	p.t.Helper()
	p.Do(fmt.Sprintf("for (let i = 0; i < %d; i++) await new Promise(requestAnimationFrame)", n))
}

// Screenshot is the page as a PNG.
func (p *Page) Screenshot() []byte {
	p.t.Helper()
	p.Frames(3)
	picture, err := p.engine.screenshot()
	if err != nil {
		p.fail("taking a screenshot: %v", err)
	}
	return picture
}

// Upload chooses files in the page's file picker.
func (p *Page) Upload(paths ...string) {
	p.t.Helper()
	must(p, "choosing a file", chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), paths))
}
